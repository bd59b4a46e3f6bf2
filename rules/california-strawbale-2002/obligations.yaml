format: 1

obligations:
  - id: structural-design
    clause: 18944.40(e), (f)
    title: The structure and its foundations are designed for the loads of the state building code
    category: design
    for: wall
    evidence: read

  - id: multistory-design
    clause: 18944.40(c)
    title: A licensed civil engineer or architect calculates and designs a load-bearing building of several stories
    category: design
    for: wall
    when: load_bearing and building.stories > 1
    evidence: read

  - id: licensed-plans
    clause: "18944.32"
    title: A licensed architect or civil engineer supervises the plans, as the licensing laws require outside conventional wood framing
    category: submittal
    after: [structural-design]
    evidence: read

  - id: anchorage-approval
    clause: 18944.40(g)(1), (3)(A)
    title: The engineer or architect approves the lateral anchorage and decides whether uplift anchors are needed
    category: design
    after: [structural-design]
    evidence: read

  - id: moisture-test
    clause: 18944.35(d)
    title: Five random bales are metered at their centers as they are laid, and the readings averaged
    category: test
    for: wall
    evidence: read

  - id: density-test
    clause: 18944.35(e)
    title: The dry density of load-bearing bales is calculated with the weight of their moisture taken off
    category: test
    for: wall
    when: load_bearing
    evidence: read

  - id: bale-condition
    clause: 18944.35(a) to (c), (f)
    title: Bales are rectangular, uniform along each wall and tightly tied, and part bales match whole ones
    category: inspection
    for: wall
    evidence: read

  - id: bales-kept-dry
    clause: 18944.40(p)
    title: Bales are kept dry until the roof covers them
    category: inspection
    for: wall
    evidence: read

  - id: barrier-sealed
    clause: 18944.40(h)(2)
    title: Joints and penetrations of the moisture barrier under the bales are sealed
    category: inspection
    for: wall
    evidence: read

  - id: bale-laying
    clause: 18944.40(i)(1), (3)
    title: The first course is impaled on the foundation bars, pins miss the head joints, and flakes fill only gaps under 6 in
    category: inspection
    for: wall
    evidence: read

  - id: whole-corner-bales
    clause: 18944.40(i)(5)
    title: Only full-length bales stand at the corners of load-bearing walls
    category: inspection
    for: wall
    when: load_bearing and bale_corner
    evidence: read

  - id: plate-nailing
    clause: 18944.40(j)(2)
    title: Doubled plates have 16d nails staggered at 16 in, four at each lap, intersection and end of a 2x6 cross member, and joined corners
    category: inspection
    for: wall
    when: load_bearing and roof_bearing_form == "doubled-plates"
    evidence: read

  - id: retightening
    clause: 18944.40(g)(3)(B)
    title: Nuts, straps or cables are tightened again after the bales settle and before the finishes go on
    category: inspection
    for: wall
    when: load_bearing
    evidence: read

  - id: faces-protected
    clause: 18944.40(l)(1), (m)(1)
    title: Both faces are protected from weather, impact, flame, animals and long wetting
    category: inspection
    for: wall
    evidence: read

  - id: junction-lath
    clause: 18944.40(m)(3)
    title: Where bales meet other materials, galvanized expanded metal lath or its equivalent laps at least 6 in onto the bales
    category: inspection
    for: wall
    evidence: read

  - id: electrical-boxes
    clause: 18944.40(n)(2)
    title: Electrical boxes are fixed to wood stakes driven at least 12 in into the bales, or by equivalent means
    category: inspection
    for: wall
    when: wiring != "none"
    evidence: read
