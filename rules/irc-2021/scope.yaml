format: 1

values:
  wall:
    covered_by_appendix:
      clause: R102.5
      about: An adopted appendix covers the way the wall is built
      formula: "false"
      note: An appendix applies only where it is adopted. A jurisdiction that adopts one replaces this value.
      evidence: read
    alternative_construction:
      clause: R104.11
      about: The code does not prescribe the way the wall is built
      formula: construction in ["straw-bale", "mud-plastered-frame", "other"] and not covered_by_appendix
      evidence: read

rules:
  - id: code-scope-stories
    clause: R101.2
    title: A building of more than three stories is outside this code
    for: building
    when: stories > 3
    review: This code covers buildings of at most three stories above grade plane. Decide which code governs this one.
    shows: stories
    evidence: read

  - id: code-scope-units
    clause: R101.2
    title: A building of more than two dwelling units that is not a townhouse is outside this code
    for: building
    when: [dwelling_units > 2, not townhouse]
    review: This code covers one- and two-family dwellings and townhouses. Decide which code governs this building.
    shows: dwelling_units
    evidence: read

  - id: alternative-wall
    clause: R104.11
    title: A wall of straw bales, mud or another material that the code does not prescribe needs approval
    for: wall
    when: alternative_construction
    review: >-
      The body of the code has no rules for this wall. Check it against an appendix that has been adopted, or decide
      whether to approve it as an alternative material. If it carries load, R301.1.3 calls for an engineered design.
    shows: height
    note: R301.1.1 allows a log wall that is built to ICC 400.
    evidence: read

obligations:
  - id: alternative-wall-design
    clause: R301.1.3
    title: An engineered design covers each bearing or bracing wall that the code does not prescribe
    category: design
    for: wall
    when: [stated(construction), alternative_construction, load_bearing or shear_wall]
    evidence: read

not_encoded:
  - {clause: R101.2, about: "The sprinklers that bring a live/work unit, a lodging house or a care facility under this code"}
  - {clause: R102.7.1, about: "Which parts of an existing building the work leaves alone. What is listed is checked as new work, unless a clause excuses it"}
