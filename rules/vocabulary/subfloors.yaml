format: 1
topic: floor-framing

kinds:
  subfloor: {label: subfloor, plural: subfloors, question: "Does the work include floor sheathing?"}

facts:
  subfloor:
    material:
      about: What the floor sheathing is. Rated panels are plywood or OSB with a span rating
      label: Material
      question: What is the floor sheathing?
      one_of: [rated-panel, sanded-plywood, boards, diagonal-boards, other]
      spellings: {rated-panel: [OSB, plywood, wood structural panel]}
    span_rating:
      about: Span rating stamped on the panels
      label: Span rating
      question: What is the span rating of the floor panels?
      one_of: [16/0, 20/0, 24/0, 24/16, 32/16, 40/20, 48/24, 60/32, 16 oc, 20 oc, 24 oc, 32 oc, 48 oc]
      spellings: {16 oc: [16 o.c.], 20 oc: [20 o.c.], 24 oc: [24 o.c.], 32 oc: [32 o.c.], 48 oc: [48 o.c.]}
      design_choice: yes
    thickness:
      about: Nominal thickness of panels, or net thickness of boards
      label: Thickness
      question: How thick is the floor sheathing?
      unit: in
      plausible: 1/4 in to 3 in
    joist_spacing:
      about: Greatest spacing of the joists under the sheathing
      label: Joist spacing
      question: How far apart are the joists under the sheathing?
      unit: in
      plausible: 6 in to 72 in
    species_group:
      about: Species group of sanded plywood
      label: Species group
      question: Which species group is the sanded plywood in?
      type: integer
      plausible: 1 to 4
    topping:
      about: "What covers the sheathing: 1/4 in underlayment with offset joints, 3/4 in wood flooring across the joists, or 1 1/2 in of lightweight concrete"
      label: Topping
      question: Does underlayment, 3/4 in wood flooring or lightweight concrete cover the sheathing?
      one_of: [none, underlayment, wood-flooring, concrete]
      default: none
      assumed: no underlayment, wood flooring or concrete stiffens the subfloor
    edges_supported:
      about: The panels' edges are tongue-and-groove or blocked
      label: Edges supported
      question: Are the panels' edges tongue-and-groove or blocked?
      type: boolean
    nail:
      about: Size of the common nails, or other for any other fastener
      label: Nail
      question: Which common nails fasten the floor panels?
      one_of: [6d, 8d, 10d, other]
      design_choice: yes
    edge_nail_spacing:
      about: Spacing of the nails along supported edges
      label: Nail spacing at the edges
      question: How far apart are the nails along the panels' edges?
      unit: in
      plausible: 2 in to 16 in
    field_nail_spacing:
      about: Spacing of the nails at the supports between the edges
      label: Nail spacing in the field
      question: How far apart are the nails at the supports between the edges?
      unit: in
      plausible: 2 in to 24 in
