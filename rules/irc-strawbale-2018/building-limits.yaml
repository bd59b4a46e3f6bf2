format: 1

values:
  building:
    nonstructural_bale_walls:
      clause: AS105.2
      about: The building has a nonstructural bale wall
      formula: any(construction == "straw-bale" and not structural_wall for wall)
      evidence: read
    structural_bale_walls:
      clause: AS106.2
      about: The building has a structural bale wall
      formula: any(construction == "straw-bale" and structural_wall for wall)
      evidence: read
    bale_braced_panels:
      clause: AS106.2
      about: The building has a straw-bale braced wall panel
      formula: any(construction == "straw-bale" and shear_wall for wall)
      evidence: read

rules:
  - id: nonstructural-stories
    clause: AS105.2
    title: A building with nonstructural bale walls has one story, or two if engineered
    for: building
    when: nonstructural_bale_walls
    require: stories <= (if engineered then 2 else 1)
    correction: >-
      The building has {found} stories. With bale walls it may have {limit}. A second story needs an engineered design.
    note: Item 1, read in the 2015 text only.
    evidence: unconfirmed

  - id: nonstructural-building-height
    clause: AS105.2
    title: A building with nonstructural bale walls is low enough
    for: building
    when: nonstructural_bale_walls
    require: height <= 25 ft
    correction: The building is {found} high. With bale walls, lower it to {limit}.
    note: Item 2, read in the 2015 text only.
    evidence: unconfirmed

  - id: seismic-bracing-increase
    clause: AS105.2
    title: Conventional bracing is lengthened for the weight of the bales
    for: building
    when:
      - site.seismic_design_category in ["C", "D0", "D1", "D2"]
      - conventional_bracing or not bale_braced_panels
    require: bracing_length >= 1.6 * tabulated_seismic_bracing_length
    correction: The braced wall line has {found} of bracing. For the weight of the bales, provide {limit}.
    note: >-
      Item 4, whose value was read in the 2015 text only. Table R602.10.3(3) applies in Category C too.
      The wind table is not increased.
    evidence: unconfirmed

  - id: structural-stories
    clause: AS106.2
    title: A building with structural bale walls has one story
    for: building
    when: structural_bale_walls
    require: stories <= 1
    correction: The building has {found} stories. With structural bale walls it may have {limit}.
    note: Item 1. An engineered design makes no exception.
    evidence: read

  - id: structural-building-height
    clause: AS106.2
    title: A building with structural bale walls is low enough
    for: building
    when: structural_bale_walls
    require: height <= 25 ft
    correction: The building is {found} high. With structural bale walls, lower it to {limit}.
    note: Item 2. An engineered design makes no exception.
    evidence: read
