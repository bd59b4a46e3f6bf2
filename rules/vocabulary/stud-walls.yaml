format: 1
topic: wall-framing

kinds:
  stud_wall: {label: stud wall, plural: stud walls, question: "Does the work include wood stud walls? Give each type once."}

facts:
  stud_wall:
    position:
      about: Whether the wall is outside or inside, and whether it is a cripple wall on the foundation
      label: Position
      question: Is the wall exterior or interior, and is it a cripple wall on the foundation?
      one_of: [exterior, interior, exterior-cripple, interior-cripple]
    size:
      about: Nominal size of the studs
      label: Stud size
      question: What size are the studs?
      one_of: [2x3, 2x4, 3x4, 2x5, 2x6, 2x8, engineered, other]
      spellings:
        {2x3: [38x64], 2x4: [38x89], 3x4: [64x89], 2x5: [38x114], 2x6: [38x140], 2x8: [38x184],
         engineered: [LVL, LSL, PSL]}
    spacing:
      about: Spacing of the studs, center to center
      label: Stud spacing
      question: How far apart are the studs?
      unit: in
      plausible: 6 in to 48 in
    height:
      about: Greatest height of the studs between the floors, ceilings or roofs that hold them sideways
      label: Stud height
      question: How tall are the studs between their lateral supports?
      unit: ft
      plausible: 4 in to 30 ft
    supports:
      about: What the wall carries. The roof includes a ceiling or a habitable attic
      label: Supports
      question: What does the wall carry?
      one_of: [nothing, roof, one-floor-and-roof, two-floors-and-roof, one-floor, other]
      spellings: {nothing: [nonbearing, non-bearing], roof: [roof-and-ceiling]}
    grade:
      about: Grade of the studs
      label: Grade
      question: What grade are the studs?
      one_of: [select-structural, No. 1, No. 2, No. 3, construction, standard, stud, utility]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2]
      design_choice: yes
    habitable_attic:
      about: The roof that the wall carries holds a habitable attic
      label: Habitable attic
      question: Does the roof over the wall hold a habitable attic?
      type: boolean
    supported_span:
      about: Longest span of the roof or floor that the wall carries
      label: Span carried
      question: What is the longest span of the roof or floor that the wall carries?
      unit: ft
      plausible: 2 ft to 70 ft
      design_choice: no
    roof_tributary_length:
      about: Length of roof, across the wall, whose load the wall carries
      label: Roof carried
      question: What length of roof, across the wall, bears on it?
      unit: ft
      plausible: 0.5 ft to 40 ft
      design_choice: no
    stud_connectors:
      about: Connectors good for 300 lb sideways join each stud to both plates
      label: Stud connectors
      question: Do connectors good for 300 lb sideways join each stud to both plates?
      type: boolean
    gypsum_inside:
      about: Gypsum board at least 1/2 in thick lines the inside face
      label: Gypsum board inside
      question: Does gypsum board at least 1/2 in thick line the inside face?
      type: boolean
    joints_blocked:
      about: Every joint of the sheathing is over a stud or blocking
      label: Joints blocked
      question: Is every joint of the sheathing over a stud or blocking?
      type: boolean
    size_above:
      about: Nominal size of the studs in the wall above a cripple wall
      label: Studs above
      question: What size are the studs above the cripple wall?
      one_of: [2x3, 2x4, 3x4, 2x5, 2x6, 2x8]
      design_choice: no
      spellings: {2x3: [38x64], 2x4: [38x89], 3x4: [64x89], 2x5: [38x114], 2x6: [38x140], 2x8: [38x184]}
    solid_blocking:
      about: The cripple wall is built of solid blocking
      label: Solid blocking
      question: Is the cripple wall built of solid blocking?
      type: boolean
      default: false
      assumed: the cripple wall is not solid blocking
    top_plates:
      about: Number of top plates
      label: Number of top plates
      question: How many top plates does the wall have?
      type: integer
      plausible: 1 to 3
      min: 1
    plate_ties:
      about: Steel plates tie a single top plate at its corners, intersections and splices, as the code's table requires
      label: Plate ties
      question: Do steel plates tie the single top plate at its corners, intersections and splices?
      type: boolean
    plate_blocking:
      about: Solid blocking of the studs' size reinforces the double top plate
      label: Plate blocking
      question: Does solid blocking reinforce the double top plate?
      type: boolean
      default: false
      assumed: no blocking reinforces the top plates
    framing_spacing:
      about: Spacing of the joists, rafters or trusses that bear on the wall
      label: Spacing of the framing above
      question: How far apart are the joists, rafters or trusses that bear on the wall?
      unit: in
      plausible: 6 in to 96 in
    framing_offset:
      about: Greatest distance from a joist, rafter or truss to the stud beneath it
      label: Offset from the studs
      question: How far from a stud does any joist, rafter or truss bear?
      unit: in
      plausible: 0 in to 24 in
    sheathing:
      about: Sheathing on the outside of the studs. A wood panel is plywood or OSB
      label: Sheathing
      question: What sheathes the outside of the wall?
      one_of: [wood-panel, fiberboard, gypsum, other, none]
      spellings: {wood-panel: [OSB, plywood, wood structural panel, WSP]}
    sheathing_thickness:
      about: Nominal thickness of the sheathing
      label: Sheathing thickness
      question: How thick is the wall sheathing?
      unit: in
      plausible: 1/8 in to 2 in
    span_rating:
      about: Span rating stamped on the wood panels
      label: Span rating
      question: What is the span rating of the wall panels?
      one_of: [16/0, 20/0, 24/0, wall-16, wall-24, siding-16, siding-24, 24/16, 32/16, 40/20, 48/24]
      design_choice: yes
    nail:
      about: Size of the common nails in wood panels, or other for any other fastener
      label: Nail
      question: Which common nails fasten the wall panels?
      one_of: [6d, 8d, 10d, other]
      design_choice: yes
    edge_nail_spacing:
      about: Spacing of the sheathing's fasteners along its edges
      label: Nail spacing at the edges
      question: How far apart are the sheathing's fasteners along its edges?
      unit: in
      plausible: 2 in to 16 in
    field_nail_spacing:
      about: Spacing of the sheathing's fasteners at the studs between its edges
      label: Nail spacing in the field
      question: How far apart are the sheathing's fasteners at the studs between its edges?
      unit: in
      plausible: 2 in to 24 in
    dense_lumber:
      about: The framing has a specific gravity of 0.42 or more
      label: Dense lumber
      question: Does the wall's framing have a specific gravity of 0.42 or more?
      type: boolean
    net_uplift:
      about: Wind uplift at the top of the wall, less 60 plf for each full wall above
      label: Net uplift
      question: What is the net wind uplift at the top of the wall, less 60 plf for each full wall above?
      unit: plf
      plausible: 0 plf to 1000 plf
      design_choice: no
    uplift_path:
      about: Approved connectors, or sheathing designed for it, carry the uplift down the wall
      label: Uplift load path
      question: Do approved connectors, or sheathing designed for it, carry the wind's uplift down the wall?
      type: boolean
