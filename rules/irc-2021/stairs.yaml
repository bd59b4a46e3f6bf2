format: 1

values:
  stair:
    exempt_bulkhead:
      clause: R311.7.10.2
      about: A covered basement bulkhead stair that the rules for stairs and door landings leave alone
      formula: form == "bulkhead" and not required_egress and rise <= 8 ft
      evidence: read
    outside_scope:
      clause: R311.7
      about: The stair serves something that the rules for stairs leave alone
      formula: serves in ["nonhabitable-attic", "crawl-space", "grounds"]
      evidence: read
    stairway:
      clause: R311.7
      about: The general rules for stairs apply
      formula: form in ["ordinary", "spiral", "bulkhead"] and not exempt_bulkhead and not outside_scope
      evidence: read
    ordinary_stairway:
      clause: R311.7
      about: The general rules for stairs apply, with no exception for a spiral
      formula: stairway and form != "spiral"
      evidence: read
    required_width:
      clause: R311.7.1
      about: Least clear width above the handrails
      unit: in
      formula: 36 in
      stricter: higher
      evidence: read

rules:
  - id: stair-width
    clause: R311.7.1
    title: A stair is wide enough above its handrails
    for: stair
    when: ordinary_stairway
    require: width >= required_width
    evidence: read

  - id: stair-width-at-handrail
    clause: R311.7.1
    title: A stair is wide enough at and below its handrails
    for: stair
    when: ordinary_stairway and handrails >= 1
    require: width_at_handrail >= (if handrails == 1 then 31 1/2 in else 27 in)
    evidence: read

  - id: stair-headroom
    clause: R311.7.2
    title: A stair has enough headroom
    for: stair
    when: ordinary_stairway
    require: headroom >= 6 ft 8 in
    evidence: read

  - id: stair-side-overhang
    clause: R311.7.2
    title: A floor opening takes only a little of the headroom at the side of a flight
    for: stair
    when: ordinary_stairway and side_overhang > 0 in
    require: side_overhang <= 4 3/4 in
    evidence: read

  - id: stair-flight-rise
    clause: R311.7.3
    title: A flight does not rise too far between landings
    for: stair
    when: stairway
    require: rise <= 151 in
    correction: The flight rises {found} between landings. Add a landing so that each flight rises {limit}.
    evidence: read

  - id: stair-riser-height
    clause: R311.7.5.1
    title: Risers are not too tall
    for: stair
    when: ordinary_stairway
    require: riser_height <= 7 3/4 in
    note: Measure without carpets, rugs or runners.
    evidence: read

  - id: stair-riser-variation
    clause: R311.7.5.1
    title: The risers of a flight are even
    for: stair
    when: stairway
    require: riser_variation <= 3/8 in
    correction: The risers differ in height by {found}. Even them out to differ by {limit}.
    evidence: read

  - id: stair-riser-slope
    clause: R311.7.5.1
    title: The face of a riser is near vertical
    for: stair
    when: stairway
    unless: open_risers
    require: riser_slope <= 30 deg
    evidence: read

  - id: stair-open-risers
    clause: R311.7.5.1
    title: Open risers well above the floor stop a 4 in sphere
    for: stair
    when: ordinary_stairway and open_risers and open_riser_height > 30 in
    require: riser_opening < 4 in
    evidence: read

  - id: stair-tread-depth
    clause: R311.7.5.2
    title: Treads are deep enough
    for: stair
    when: ordinary_stairway
    require: tread_depth >= 10 in
    note: Winders have their own limits.
    evidence: read

  - id: stair-tread-variation
    clause: R311.7.5.2
    title: The treads of a flight are even
    for: stair
    when: ordinary_stairway
    require: tread_variation <= 3/8 in
    correction: The treads differ in depth by {found}. Even them out to differ by {limit}.
    evidence: read

  - id: winder-walkline-depth
    clause: R311.7.5.2.1
    title: Winders are deep enough at the walkline
    for: stair
    when: ordinary_stairway and winders
    require: walkline_tread_depth >= 10 in
    evidence: read

  - id: winder-narrow-end
    clause: R311.7.5.2.1
    title: Winders are deep enough at their narrow end
    for: stair
    when: ordinary_stairway and winders
    require: narrow_end_depth >= 6 in
    correction: The winders are {found} deep at their narrow end. Make them {limit} deep there.
    evidence: read

  - id: winder-variation
    clause: R311.7.5.2.1
    title: The winders of a flight are even
    for: stair
    when: ordinary_stairway and winders
    require: winder_variation <= 3/8 in
    correction: The winders differ in depth by {found}. Even them out to differ by {limit}.
    note: Winders need not match the straight treads.
    evidence: read

  - id: stair-least-nosing
    clause: R311.7.5.3
    title: Shallow treads have a nosing
    for: stair
    when: stairway
    unless: tread_depth >= 11 in
    require: least_nosing >= 3/4 in
    evidence: read

  - id: stair-greatest-nosing
    clause: R311.7.5.3
    title: Nosings do not project too far
    for: stair
    when: stairway
    require: greatest_nosing <= 1 1/4 in
    evidence: read

  - id: stair-nosing-variation
    clause: R311.7.5.3
    title: The nosings are even
    for: stair
    when: stairway
    require: nosing_variation <= 3/8 in
    correction: The nosings differ by {found}. Even them out to differ by {limit}.
    evidence: read

  - id: stair-nosing-edge
    clause: R311.7.5.3
    title: The edge of a nosing is not rounded or bevelled too much
    for: stair
    when: stairway
    require: [nosing_radius <= 9/16 in, nosing_bevel <= 1/2 in]
    evidence: read
