format: 1

values:
  wall:
    rated_by_appendix:
      clause: AS107.1
      about: The wall claims a fire rating as one of the appendix's two assemblies
      formula: fire_rating > 0 h and not fire_rated_otherwise
      evidence: unconfirmed
    clay_assembly:
      clause: AS107.1.1
      about: The wall is rated as the clay-plastered assembly
      formula: rated_by_appendix and inside_plaster == "clay" and outside_plaster == "clay"
      evidence: unconfirmed
    cement_assembly:
      clause: AS107.1.2
      about: The wall is rated as the cement-plastered assembly
      formula: rated_by_appendix and inside_plaster == "cement" and outside_plaster == "cement"
      evidence: unconfirmed

rules:
  - id: rated-assembly
    clause: AS107.1
    title: A rated wall is a nonload-bearing clay or cement assembly
    for: wall
    when: rated_by_appendix
    require:
      - not bearing_wall
      - clay_assembly or cement_assembly
    correction: >-
      This wall is not one of the appendix's rated assemblies, which bear no load and have clay or cement plaster on both
      faces. Change it to one, or submit a test of its rating.
    evidence: unconfirmed

  - id: rated-otherwise
    clause: AS107.1
    title: A rating by another route
    for: wall
    when: fire_rating > 0 h and fire_rated_otherwise
    review: Check the test report or other basis of the rating.
    evidence: unconfirmed

  - id: one-hour-clay
    clause: AS107.1.1
    title: The clay-plastered assembly gives one hour
    for: wall
    when: clay_assembly
    require:
      - fire_rating <= 1 h
      - bale_bond == "running"
      - bale_thickness >= 18 in
      - bale_dry_density >= 7.5 pcf
      - inside_plaster_thickness >= 1 in
      - outside_plaster_thickness >= 1 in
    correction: >-
      The wall does not match the one-hour clay assembly. Give it that assembly's bond, bale thickness, density and
      plaster thickness, and claim no more than its rating.
    evidence: unconfirmed

  - id: two-hour-cement
    clause: AS107.1.2
    title: The cement-plastered assembly gives two hours
    for: wall
    when: cement_assembly
    require:
      - fire_rating <= 2 h
      - bale_bond == "running"
      - bale_thickness >= 14 in
      - bale_dry_density >= 7.5 pcf
      - inside_plaster_thickness >= 1 in
      - outside_plaster_thickness >= 1 in
    correction: >-
      The wall does not match the two-hour cement assembly. Give it that assembly's bond, bale thickness, density and
      plaster thickness, and claim no more than its rating.
    evidence: unconfirmed

  - id: two-hour-mesh
    clause: AS107.1.2
    title: The two-hour assembly has galvanized woven mesh, stapled and pinned
    for: wall
    when: cement_assembly
    require:
      - mesh == "woven-wire-17-gage"
      - mesh_opening <= 1 1/2 in
      - mesh_galvanized
      - staple_spacing <= 6 in
      - u_pin_spacing <= 18 in
    correction: Give the two-hour assembly its galvanized woven mesh, stapled and pinned as closely as the clause asks.
    evidence: unconfirmed

  - id: two-hour-mix
    clause: AS107.1.2
    title: The plaster mix of the two-hour assembly
    for: wall
    when: cement_assembly
    review: The mix was not obtained. Check the specification against it.
    evidence: unconfirmed

  - id: rated-wall-openings
    clause: AS107.2
    title: Openings and penetrations in a rated wall
    for: wall
    when: fire_rating > 0 h
    review: Check any openings and penetrations against the code's general rules for rated walls.
    evidence: unconfirmed

  - id: fireplace-plaster
    clause: AS107.3
    title: Bales beside a fireplace or chimney are plastered
    for: wall
    when: beside_fireplace
    require: fireplace_plaster_thickness >= 3/8 in
    correction: The bales beside the fireplace or chimney have {found} of plaster. Give them {limit}.
    evidence: unconfirmed

  - id: fireplace-clearance
    clause: AS107.3
    title: The plaster keeps its distance from a fireplace or chimney
    for: wall
    when: beside_fireplace
    review: Check the clearance to combustibles of Chapter 10, measured from the face of the plaster.
    evidence: unconfirmed
