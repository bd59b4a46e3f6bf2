format: 1

values:
  duct_system:
    regulated:
      clause: N1110.3.2
      about: The ducts are not just an extension of an existing system
      formula: building.work == "new" or not extends_existing
    leakage_limit:
      clause: N1103.3.6
      about: Greatest total leakage
      unit: cfm
      formula: >-
        (if location == "inside-envelope" then 8 cfm else if tested_with_air_handler then 4 cfm else 3 cfm) * floor_area / 100 ft2

rules:
  - id: ducts-shown
    clause: N1103.3
    own_check: true
    title: The documents show the ducts, or say that there are none
    for: building
    when: new_dwelling
    require: listed(duct_system)
    evidence: read

  - id: duct-insulation
    clause: N1103.3.1
    title: Ducts outside the envelope have enough insulation
    for: duct_system
    when: [regulated, location != "inside-envelope"]
    require: r_value >= (if diameter >= 3 in then 8 R else 6 R)
    evidence: read

  - id: buried-ducts
    clause: N1103.3.3
    title: Ducts that are buried in ceiling insulation
    for: duct_system
    when: [regulated, location == "buried-in-attic-insulation"]
    review: >-
      Check that the ducts have R-8, with R-19 of ceiling insulation above and below them together. In the moist parts of zones 1 to 3,
      supply ducts must be wholly buried, with R-13 and a vapor retarder.
    evidence: read

  - id: duct-sealing
    clause: N1103.3.4
    title: Ducts are sealed
    for: duct_system
    when: regulated
    require: sealed
    correction: The plans do not call for sealed ducts. Specify sealing of the ducts, the air handler and the filter box.
    evidence: read

  - id: duct-leakage
    clause: N1103.3.6
    title: The ducts leak little enough
    for: duct_system
    when: [regulated, stated(leakage), building.prescriptive_systems]
    require: leakage <= leakage_limit
    evidence: read

  - id: duct-cavities
    clause: N1103.3.7
    title: Framing cavities are not used as ducts
    for: duct_system
    when: regulated
    require: not uses_framing_cavities
    correction: A stud or joist space is used as a duct or plenum. Run a duct in its place.
    evidence: read

obligations:
  - id: duct-test
    clause: N1103.3.5
    title: A pressure test of the ducts
    category: test
    for: duct_system
    when: regulated
    evidence: read
