format: 1

rules:
  - id: on-end-bales
    clause: AS102
    title: Bales stand on end in nonstructural walls only
    for: wall
    when: structural_wall
    require: bale_orientation != "on-end"
    correction: The bales stand on end in a structural wall. Lay them flat or on edge.
    evidence: read

  - id: running-bond
    clause: AS102
    title: Where running bond is called for, the head joints are offset by a quarter of a bale
    for: wall
    when:
      - bale_bond == "running"
      - (structural_wall and mesh == "none") or rated_by_appendix
    require: bale_overlap >= bale_length / 4
    correction: The head joints are offset by {found}. Offset them by {limit}.
    note: AS106.5 and AS107.1 call for running bond.
    evidence: unconfirmed

  - id: bale-size
    clause: AS103.2
    title: Bales are high and thick enough
    for: wall
    require:
      - bale_height >= 12 in
      - bale_thickness >= 12 in
    note: The clause gives way where another allows or demands a different size.
    evidence: read

  - id: tie-material
    clause: AS103.3
    title: Ties are of synthetic fiber, natural fiber or metal
    for: wall
    require: bale_ties != "other"
    correction: Use bales tied with synthetic fiber, natural fiber or metal.
    evidence: read

  - id: tie-position
    clause: AS103.3
    title: Ties lie near the untied faces and close together
    for: wall
    require:
      - 3 in <= bale_tie_inset <= 6 in
      - bale_tie_spacing <= 12 in
    evidence: unconfirmed

  - id: bale-moisture
    clause: AS103.4
    title: Bales are dry when the first finish goes on
    for: wall
    require: bale_moisture <= 20%
    correction: The bales may hold {found} moisture. Specify {limit} when the first finish goes on.
    evidence: unconfirmed

  - id: bale-density
    clause: AS103.5
    title: Bales are dense enough
    for: wall
    require: bale_dry_density >= 6.5 pcf
    correction: The bales have a dry density of {found}. Specify {limit}.
    note: Dry density is the bale's weight, less its moisture, over its volume.
    evidence: unconfirmed

  - id: straw
    clause: AS103.7
    title: The straw is wheat, rice, rye, barley or oat
    for: wall
    unless: straw == "other-cereal"
    require: straw in ["wheat", "rice", "rye", "barley", "oat"]
    correction: Use bales of wheat, rice, rye, barley or oat straw.
    evidence: read

  - id: other-straw
    clause: AS103.8
    title: Another cereal needs approval
    for: wall
    when: straw == "other-cereal"
    review: The building official decides whether the dry stems of this cereal may be used.
    evidence: read

values:
  wall:
    bale_r_value:
      clause: AS108
      about: R-value of the bales, in hour square feet degrees Fahrenheit for each Btu
      formula: r_per_inch(bale_orientation) * bale_thickness / 1 in
      stricter: lower
      evidence: unconfirmed

tables:
  r_per_inch:
    clause: AS108
    title: R-value for each inch of bale
    evidence: unconfirmed
    keys:
      orientation: {match: exact}
    columns:
      r_value: {type: number}
    rows:
      - [flat, 1.55]
      - [on-edge, 1.85]
