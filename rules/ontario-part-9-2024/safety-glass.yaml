format: 1

rules:
  - id: sliding-door-glass
    clause: 9.6.1.4.(1)
    title: Glass in a sliding door is safety glass
    for: glazed_panel
    when: [part_of == "door", sliding_door]
    require: safety_glazing
    correction: Use tempered, laminated or wired safety glass in the sliding door.
    evidence: read

  - id: sidelight-glass
    clause: 9.6.1.4.(1)
    title: A wide sidelight is not of safety glass
    for: glazed_panel
    when: [part_of == "window", 'beside_door in ["in-plane", "fixed-patio-panel"]', pane_width > 500 mm]
    unless: safety_glazing
    review: A sidelight this wide needs safety glass if it could be mistaken for a door. Decide whether it could.
    evidence: read

  - id: door-glass
    clause: 9.6.1.4.(2)
    title: A large, low pane in a door is not of safety glass
    for: glazed_panel
    when: [part_of == "door", pane_area > 0.5 m2, bottom_height < 900 mm]
    unless: [safety_glazing, sliding_door]
    review: This pane needs safety glass if the door is an entrance to the dwelling unit. Check whether it is.
    evidence: read

  - id: shower-glass
    clause: 9.6.1.4.(6)
    title: Glass in a shower or bathtub enclosure is safety glass
    for: glazed_panel
    when: part_of == "shower-or-tub-enclosure"
    require: safety_glazing
    correction: Use Class A safety glazing in the shower or bathtub enclosure.
    note: Check that the glazing is Class A of CAN/CGSB-12.1.
    evidence: read

not_encoded:
  - {clause: 9.6 to 9.7.1, about: "The thickness and the standards of glass, storm doors, and panels that could be mistaken for a way out"}
