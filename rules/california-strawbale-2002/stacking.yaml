format: 1

rules:
  - id: orientation
    clause: 18944.40(i)(1)
    title: Bales lie flat, or on edge in a wall that bears no load
    for: wall
    require: bale_orientation == "flat" or (bale_orientation == "on-edge" and not load_bearing)
    evidence: read

  - id: overlap
    clause: 18944.40(i)(1)
    title: Load-bearing bales overlap in running bond
    for: wall
    when: load_bearing
    within: bale_bond == "running"
    require: bale_overlap >= 12 in
    note: The statute asks for running bond where that is possible, so stack bond goes to review.
    evidence: read

  - id: pinned
    clause: 18944.40(i)(2)
    title: Pins through their centers hold the bales together
    for: wall
    unless: pins_engineered
    require: pins in ["internal", "both"]
    evidence: read

  - id: pinning
    clause: 18944.40(i)(3), (4)
    title: Each bale has two No. 4 pins, through four courses from the fourth or three from the third
    for: wall
    when: pins in ["internal", "both"]
    unless: pins_engineered
    within: pin_material == "steel"
    require:
      - pin_diameter >= 1/2 in
      - pins_per_bale >= 2
      - (first_pinned_course <= 4 and courses_per_pin >= 4) or (first_pinned_course <= 3 and courses_per_pin >= 3)
    note: Pins of another material must be an acceptable equivalent, so they go to review.
    evidence: read

  - id: corner-pins
    clause: 18944.40(i)(6)
    title: A pin stands near every corner and door opening
    for: wall
    unless: pins_engineered
    require: pin_corner_distance <= 1 ft
    evidence: read

  - id: corner-staples
    clause: 18944.40(i)(7)
    title: A bar staple joins the corner bales of every course
    for: wall
    when: bale_corner
    require:
      - corners_stapled
      - corner_staple_diameter >= 3/8 in
      - corner_staple_length >= 18 in
      - corner_staple_leg >= 6 in
    evidence: read
