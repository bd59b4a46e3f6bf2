format: 1

values:
  stair:
    small_loft_access:
      clause: R311.7.11
      about: The stair serves a loft or mezzanine small enough for alternating treads or a ship's ladder
      formula: serves in ["loft", "sleeping-loft"] and served_area <= 200 ft2 and not sole_way_to_kitchen_or_bath
      evidence: read

rules:
  - id: spiral-width
    clause: R311.7.10.1
    title: A spiral stair is wide enough at and below its handrail
    for: stair
    when: stairway and form == "spiral"
    require: width_at_handrail >= 26 in
    evidence: read

  - id: spiral-treads
    clause: R311.7.10.1
    title: The treads of a spiral stair are alike and deep enough at a tight walkline
    for: stair
    when: stairway and form == "spiral"
    require: [walkline_tread_depth >= 6 3/4 in, walkline_radius <= 24 1/2 in, identical_treads]
    evidence: read

  - id: spiral-riser-height
    clause: R311.7.10.1
    title: The risers of a spiral stair are not too tall
    for: stair
    when: stairway and form == "spiral"
    require: riser_height <= 9 1/2 in
    evidence: read

  - id: spiral-headroom
    clause: R311.7.10.1
    title: A spiral stair has enough headroom
    for: stair
    when: stairway and form == "spiral"
    require: headroom >= 6 ft 6 in
    evidence: read

  - id: alternating-tread-use
    clause: R311.7.11
    title: An alternating tread device is not a required way out
    for: stair
    when: form == "alternating-tread" and not outside_scope
    unless: small_loft_access
    require: not required_egress
    correction: An alternating tread device cannot be the required way out. Provide a stair.
    evidence: read

  - id: alternating-tread-size
    clause: R311.7.11
    title: An alternating tread device has the right width, treads, risers and handrails
    for: stair
    when: form == "alternating-tread" and not outside_scope
    require:
      - width_at_handrail >= 20 in
      - tread_depth >= 5 in
      - projected_tread_depth >= 8 1/2 in
      - riser_height <= 9 1/2 in
      - handrails == 2
      - 30 in <= handrail_height <= 34 in
    evidence: read

  - id: ships-ladder-use
    clause: R311.7.12
    title: A ship's ladder is not a required way out
    for: stair
    when: form == "ships-ladder" and not outside_scope
    unless: small_loft_access
    require: not required_egress
    correction: A ship's ladder cannot be the required way out. Provide a stair.
    evidence: read

  - id: ships-ladder-size
    clause: R311.7.12
    title: A ship's ladder has the right width, treads, risers and handrails
    for: stair
    when: form == "ships-ladder" and not outside_scope
    require:
      - width_at_handrail >= 20 in
      - tread_depth >= 5 in
      - projected_tread_depth >= 8 1/2 in
      - riser_height <= 9 1/2 in
      - handrails == 2
      - 30 in <= handrail_height <= 34 in
    evidence: read

  - id: ladder-use
    clause: R311.4
    title: A plain ladder is not a required way out
    for: stair
    when: form == "ladder" and not outside_scope
    require: not required_egress
    correction: A ladder cannot be the required way out. Provide a stair.
    evidence: read

not_encoded:
  - {clause: R311.7.11, about: "The tread width, first tread and angle of an alternating tread device, and the projection, clearance, continuity and grip of its handrails"}
  - {clause: R311.7.12, about: "The projection, clearance, continuity and grip of the handrails of a ship's ladder"}
