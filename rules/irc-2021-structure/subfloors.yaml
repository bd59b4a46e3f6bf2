format: 1

tables:
  subfloor_panels:
    clause: Table R503.2.1.1(1)
    title: Spans of rated panels used as subfloor
    evidence: read
    keys:
      rating: {like: subfloor.span_rating}
    columns:
      thickness: {unit: in, limit: minimum}
      span: {unit: in, limit: maximum}
      under_flooring: {unit: in, limit: maximum}
      under_concrete: {unit: in, limit: maximum}
    note: >-
      The last two columns hold notes h and i. The panels are at least 24 in wide, and run across the joists over two or
      more spans.
    grid: |
      rating           | thickness | span | under_flooring | under_concrete
      16/0, 20/0, 24/0 | 0.375     | NP   | NP             | NP
      24/16            | 0.4375    | 16   | 16             | 16
      32/16            | 0.46875   | 16   | 24             | 16
      40/20            | 0.59375   | 20   | 24             | 24
      48/24            | 0.71875   | 24   | 24             | 24
      60/32            | 0.875     | 32   | 32             | 32
      16 oc            | 0.59375   | 16   | 16             | 24
      20 oc            | 0.59375   | 20   | 20             | 24
      24 oc            | 0.71875   | 24   | 24             | 24
      32 oc            | 0.875     | 32   | 32             | 32
      48 oc            | 1.09375   | 48   | 48             | 48

  sanded_subfloors:
    clause: Table R503.2.1.1(2)
    title: Thickness of sanded plywood used as subfloor and underlayment in one
    evidence: read
    keys:
      group: {type: integer}
      spacing: {unit: in, match: next-up}
    columns:
      thickness: {unit: in, limit: minimum, rises_with: [group, spacing]}
    grid: |
      spacing | 16    | 20    | 24
      group   |
      1       | 0.5   | 0.625 | 0.75
      2, 3    | 0.625 | 0.75  | 0.875
      4       | 0.75  | 0.875 | 1

  board_subfloors:
    clause: Table R503.1
    title: Net thickness of lumber floor sheathing
    evidence: read
    keys:
      material: {one_of: [boards, diagonal-boards]}
      spacing: {unit: in, match: next-up}
    columns:
      thickness: {unit: in, limit: minimum, rises_with: spacing}
    note: Planks on beams 48 to 60 in apart need design values (notes a to c), and go to review.
    grid: |
      spacing         | 16    | 24
      material        |
      boards          | 0.625 | 0.6875
      diagonal-boards | 0.625 | 0.75

values:
  subfloor:
    single_floor:
      clause: Table R503.2.1.1(1)
      about: The panels are subfloor and underlayment in one
      formula: material == "sanded-plywood" or span_rating in ["16 oc", "20 oc", "24 oc", "32 oc", "48 oc"]
    subfloor_needs_10d:
      clause: Table R602.3(1)
      about: The panels are thick enough to need 10d nails
      formula: thickness > (if single_floor then 1 in else 0.75 in)

rules:
  - id: subfloor-span
    clause: R503.2.2
    title: Rated floor panels span no farther than their rating allows
    for: subfloor
    when: material == "rated-panel"
    require: >-
      joist_spacing <= (if topping == "wood-flooring" then subfloor_panels.under_flooring(span_rating) else if topping ==
      "concrete" then subfloor_panels.under_concrete(span_rating) else subfloor_panels.span(span_rating))
    evidence: read

  - id: subfloor-thickness
    clause: R503
    title: Floor sheathing is thick enough
    for: subfloor
    require: >-
      thickness >= (if material == "rated-panel" then subfloor_panels.thickness(span_rating) else if material ==
      "sanded-plywood" then sanded_subfloors(species_group, joist_spacing) else if material == "other" then review("The
      tables do not cover this floor sheathing. Check it against its approval.") else board_subfloors(material,
      joist_spacing))
    evidence: read

  - id: subfloor-edges
    clause: R503.2.1.1
    title: The edges of floor panels are supported
    for: subfloor
    when: material in ["rated-panel", "sanded-plywood"]
    unless:
      - topping in ["underlayment", "wood-flooring"]
      - topping == "concrete" and not single_floor
    require: edges_supported
    correction: Use tongue-and-groove panels, or block their edges.
    evidence: read

  - id: subfloor-nails
    clause: R503.2.3
    title: Floor panels have large enough nails
    for: subfloor
    when: material in ["rated-panel", "sanded-plywood"]
    require: >-
      if nail == "other" then review("Check the fasteners against Tables R602.3(1) and R602.3(2).") else nail == "10d" or
      (not subfloor_needs_10d and (nail == "8d" or (thickness <= 0.5 in and not single_floor)))
    correction: The nails are too small for these panels. Use the size that the fastening schedule gives.
    evidence: read

  - id: subfloor-nail-spacing
    clause: R503.2.3
    title: Floor panels are nailed closely enough
    for: subfloor
    when: material in ["rated-panel", "sanded-plywood"]
    require:
      - edge_nail_spacing <= 6 in
      - field_nail_spacing <= (if joist_spacing >= 48 in then 6 in else 12 in)
    evidence: read
