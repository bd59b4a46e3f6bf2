format: 1

rules:
  - id: steel-wall-design
    clause: R603
    title: A wall of cold-formed steel is checked by a person
    for: wall
    when: construction == "steel-frame"
    unless: stated(load_bearing) and stated(exterior) and not load_bearing and not exterior  # R603.2
    review: Check the wall against R603, AISI S230 or an engineered design.
    evidence: read

  - id: masonry-wall-design
    clause: R606
    title: A wall of masonry is checked by a person
    for: wall
    when: construction == "masonry"
    review: Check the wall against R606, TMS 402 or an engineered design.
    evidence: read

  - id: concrete-wall-design
    clause: R608
    title: A wall of concrete is checked by a person
    for: wall
    when: construction in ["concrete", "icf"]
    review: Check the wall against R608, PCA 100, ACI 318 or an engineered design.
    evidence: read

  - id: insulated-panel-wall-design
    clause: R610
    title: A wall of structural insulated panels is checked by a person
    for: wall
    when: construction == "sip"
    review: Check the wall against R610 or an engineered design.
    evidence: read

obligations:
  - id: other-wall-documents
    clause: R601.2
    title: A design, or details drawn from the code, for each wall of steel, masonry, concrete or insulated panels
    for: wall
    category: submittal
    when: construction in ["steel-frame", "masonry", "concrete", "icf", "sip"]
    evidence: read
