format: 1

tables:
  pin_size:
    clause: AS105.4.2
    title: Diameter of pins
    evidence: read
    keys:
      material: {match: exact}
    columns:
      diameter: {unit: in}
    rows:
      - [steel, 0.5]
      - [wood, 0.75]
      - [bamboo, 0.5]

values:
  wall:
    prescriptive_pins:
      clause: AS105.4.2
      about: Pins hold the wall out of plane, with no engineered design in place of the rules for them
      formula: out_of_plane_method == "pins" and not pins_engineered
      evidence: read

rules:
  - id: pins-provided
    clause: AS105.4.2
    title: A pinned wall has pins of steel, wood or bamboo
    for: wall
    when: prescriptive_pins
    require: pins != "none" and pin_material != "other"
    correction: The wall relies on pins. Show pins of steel, wood or bamboo.
    evidence: read

  - id: pin-diameter
    clause: AS105.4.2
    title: Pins are stout enough
    for: wall
    when: prescriptive_pins
    require: pin_diameter >= pin_size(pin_material)
    correction: The pins are {found} thick. Use pins {limit} thick.
    note: Item 1.
    evidence: read

  - id: larger-pins
    clause: AS105.4.2
    title: Pins larger than the size given
    for: wall
    when: prescriptive_pins and pin_diameter > pin_size(pin_material)
    review: Item 1 gives each diameter as a size and not as a least size. The building official decides on a larger pin.
    shows: pin_diameter
    evidence: read

  - id: pin-spacing
    clause: AS105.4.2
    title: Pins are close enough together
    for: wall
    when: prescriptive_pins
    require: pin_spacing <= 24 in
    correction: The pins are {found} apart. Space them {limit} apart.
    note: Items 2 and 3.
    evidence: read

  - id: external-pins
    clause: AS105.4.2
    title: External pins bear on the plates and are tied in pairs through the wall
    for: wall
    when: prescriptive_pins and pins in ["external", "both"]
    require:
      - pins_paired
      - pins_bear_on_plates
      - pin_tie_spacing <= 32 in
      - pin_tie_end_distance <= 8 in
    correction: >-
      Set the external pins in pairs that bear on the sill and the top plate, and tie each pair through the wall as
      closely as the clause asks.
    note: Item 2.
    evidence: read

  - id: internal-pins
    clause: AS105.4.2
    title: Internal pins run down the middle of the whole stack
    for: wall
    when: prescriptive_pins and pins in ["internal", "both"]
    require:
      - pins_in_middle_third
      - pins_full_height
      - end_courses_connected
      - pins_one_piece or pin_overlap_courses >= 1
    correction: >-
      Run the internal pins down the middle third of the bales from the top course to the bottom, lap any joints, and
      connect the end courses to their supports.
    note: Item 3.
    evidence: read
