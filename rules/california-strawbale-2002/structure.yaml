format: 1

values:
  wall:
    stack_height_limit:
      clause: 18944.40(c)
      about: Greatest height of load-bearing bales
      unit: ft
      formula: 5.6 * bale_thickness
      note: The statute's example for a 23 in wall, 10 ft 8 in, is rounded down from this ratio.
      stricter: lower
      evidence: read

    unsupported_length_limit:
      clause: 18944.40(d)
      about: Greatest unsupported length of a load-bearing wall
      unit: ft
      formula: 15.7 * bale_thickness
      note: The statute's example for a 23 in wall, 30 ft, is rounded down from this ratio.
      stricter: lower
      evidence: read

    cement_plastered:
      clause: 18944.40(e)
      about: Both faces have cement or cement-lime plaster
      formula: inside_plaster in ["cement", "cement-lime"] and outside_plaster in ["cement", "cement-lime"]
      evidence: read

rules:
  - id: thickness
    clause: 18944.40(b)
    title: A bale wall is thick enough
    for: wall
    require: bale_thickness >= 13 in
    evidence: read

  - id: stories
    clause: 18944.40(c)
    title: A building on load-bearing bales has one story, unless an engineer or architect designs it
    for: wall
    when: load_bearing
    unless: engineered
    require: building.stories <= 1
    evidence: read

  - id: height
    clause: 18944.40(c)
    title: Load-bearing bales are stacked no higher than their thickness allows
    for: wall
    when: load_bearing
    require: total_stack_height <= stack_height_limit
    note: The statute words its exception for engineered designs for the number of stories only.
    evidence: read

  - id: unsupported-length
    clause: 18944.40(d)
    title: A load-bearing wall runs no farther between supports than its thickness allows
    for: wall
    when: load_bearing
    require: unsupported_length <= unsupported_length_limit
    evidence: read

  - id: vertical-load
    clause: 18944.40(e)
    title: A load-bearing wall with cement or cement-lime plaster is not overloaded
    for: wall
    when: load_bearing and cement_plastered
    require: vertical_load <= 800 plf
    evidence: read

  - id: load-centered
    clause: 18944.40(e)
    title: The load on a wall with cement or cement-lime plaster acts at its center
    for: wall
    when: load_bearing and cement_plastered
    require: load_centered
    evidence: read

  - id: vertical-load-other-plaster
    clause: 18944.40(e)
    title: The load on a wall with any other plaster is justified by design
    for: wall
    when: load_bearing and not cement_plastered
    review: The statute gives no allowable load for this plaster. Decide whether the design shows that the wall carries its load.
    shows: vertical_load
    evidence: read

  - id: in-plane-shear
    clause: 18944.40(e)
    title: A wall with cement or cement-lime plaster can resist wind and earthquake along its length
    for: wall
    when: cement_plastered
    require: in_plane_shear_capacity >= 360 plf
    note: The statute words this as a strength that the wall must have. The force on the wall is not checked.
    evidence: read

  - id: roof-bearing
    clause: 18944.40(j)(1)
    title: A load-bearing wall has a continuous roof-bearing assembly
    for: wall
    when: load_bearing
    require:
      - roof_bearing_form != "none"
      - roof_bearing_continuous
    evidence: read

  - id: roof-bearing-alternative
    clause: 18944.40(j)(2)
    title: A roof-bearing assembly other than doubled 2x6 plates is rigid enough
    for: wall
    when: load_bearing and roof_bearing_form != "none"
    unless: >-
      roof_bearing_form == "doubled-plates" and roof_bearing_nominal_thickness >= 2 in
      and roof_bearing_nominal_depth >= 6 in and roof_bearing_cross_spacing <= 72 in
    review: >-
      Decide whether the assembly is as rigid vertically as doubled 2x6 plates on both edges with cross members at 72 in,
      and as rigid horizontally as a continuous double 2x4 top plate.
    evidence: read
