format: 1

rules:
  - id: stucco-netting
    clause: 18944.40(m)(2)
    title: Cement stucco is reinforced with galvanized woven wire netting
    for: wall
    when: inside_plaster == "cement" or outside_plaster == "cement"
    within: mesh in ["woven-wire-17-gage", "none"]
    require: mesh != "none" and mesh_galvanized
    note: Another mesh needs the building official's approval as an equivalent, so it goes to review.
    evidence: read

  - id: stucco-ties
    clause: 18944.40(m)(2)
    title: The netting of cement stucco is tied through the wall
    for: wall
    when: inside_plaster == "cement" or outside_plaster == "cement"
    unless: mesh_ties_engineered
    require:
      - mesh_tie_horizontal_spacing <= 24 in
      - mesh_tie_vertical_spacing <= 16 in
    evidence: read

  - id: other-wiring
    clause: 18944.40(n)(1)
    title: Wiring is NM cable, UF cable or in conduit
    for: wall
    when: wiring == "other"
    review: The statute does not name this wiring. Decide whether the California Electrical Code allows it in a bale wall.
    evidence: read

  - id: pipes-in-wall
    clause: 18944.40(o)
    title: Water and gas pipes inside the wall are sleeved
    for: wall
    when: pipes_in_wall
    require: pipes_sleeved
    evidence: read

  - id: pipes-on-wall
    clause: 18944.40(o)
    title: Water and gas pipes on the wall are parted from the bales
    for: wall
    when: pipes_on_wall
    require: pipes_isolated
    evidence: read
