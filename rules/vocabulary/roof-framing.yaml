format: 1
topic: roofs

kinds:
  rafter: {label: rafter, plural: rafters, question: "Does the work include rafters?"}
  ceiling_joist: {label: ceiling joist, plural: ceiling joists, question: "Does the work include ceiling joists?"}
  roof_truss: {label: roof truss, plural: roof trusses, question: "Does the work include roof trusses?"}

facts:
  rafter:
    size:
      about: Nominal size of the sawn rafter, or engineered for an I-joist or composite lumber
      label: Size
      question: What size are the rafters?
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, engineered, other]
      spellings:
        {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337],
         engineered: [I-joist, I joists, TJI, LVL, LSL, PSL]}
    spacing:
      about: Spacing of the rafters, center to center
      label: Spacing
      question: How far apart are the rafters, center to center?
      unit: in
      plausible: 6 in to 72 in
    species:
      about: Species group of the lumber. Give other for any species, or any grade, that is not listed
      label: Species
      question: What species is the rafter lumber?
      one_of: [douglas-fir-larch, hem-fir, southern-pine, spruce-pine-fir, northern-species, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, D.Fir-L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        northern-species: [Northern, North Species]
    grade:
      about: Grade of the lumber. For a grade that is not listed, such as stud or utility, give the species as other
      label: Grade
      question: What grade is the rafter lumber?
      one_of: [select-structural, No. 1, No. 2, No. 3]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2, No. 1 and No. 2]
      design_choice: yes
    end_bearing:
      about: Least length of bearing of the rafters on a wall or beam
      label: End bearing
      question: How long is the shortest bearing of the rafters on a wall or beam?
      unit: in
      plausible: 0.5 in to 12 in
    bears_on_masonry:
      about: The rafters bear directly on masonry or concrete
      label: Bearing on masonry
      question: Do the rafters bear directly on masonry or concrete?
      type: boolean
    span:
      about: Clear span of the rafters between supports, measured level
      label: Span
      question: What is the longest span of the rafters, measured level?
      unit: ft
      plausible: 2 ft to 40 ft
      caution: A rafter's span is measured level, not along the slope.
    dead_load:
      about: Design dead load of the roof
      label: Dead load
      question: What dead load are the rafters designed for?
      unit: psf
      plausible: 4 psf to 60 psf
    ceiling_attached:
      about: A ceiling is fixed to the underside of the rafters
      label: Attached ceiling
      question: Is a ceiling fixed to the underside of the rafters?
      type: boolean
    tie_height:
      about: Height of the ceiling joists or rafter ties above the top of the walls (0 in if they sit on the walls, or if there are none)
      label: Tie height
      question: How far above the top of the walls are the ceiling joists or rafter ties? Give 0 in if they sit on the walls, or if there are none.
      unit: in
      plausible: 0, or 3 in to 12 ft
    ridge_rise:
      about: Height of the ridge above the top of the walls that carry the rafters
      label: Ridge height above the walls
      question: How far above the top of the walls is the ridge?
      unit: ft
      plausible: 1 ft to 30 ft
      design_choice: no
    slope:
      about: Slope of the rafters
      label: Slope
      question: What is the pitch of the rafters?
      unit: deg
      plausible: 0 deg to 72 deg
      design_choice: no
    roof_span:
      about: Width of the roof between the outside walls that carry the rafters
      label: Roof span
      question: How wide is the roof, from one bearing wall to the other?
      unit: ft
      plausible: 4 ft to 80 ft
      design_choice: no
    ridge:
      about: What the top of the rafters meets (a board or gussets that carry no load, or a beam or wall that does)
      label: Ridge
      question: Do the rafters meet at a ridge board, at gusset plates, or on a ridge beam or bearing wall?
      one_of: [board, gussets, beam, wall]
      spellings: {board: [ridge board], beam: [ridge beam, structural ridge], wall: [bearing wall, ledger]}
    ridge_board_depth:
      about: Actual depth of the ridge board (9 1/4 in for a 2x10)
      label: Ridge board depth
      question: What is the actual depth of the ridge board?
      unit: in
      plausible: 3 in to 24 in
    ties:
      about: What ties the feet of opposite rafters together
      label: Ties
      question: Are the rafters tied across the building by ceiling joists that run beside them, or by rafter ties?
      one_of: [ceiling-joists, rafter-ties, none, other]
    tie_size:
      about: Nominal size of the rafter ties
      label: Rafter tie size
      question: What size are the rafter ties?
      one_of: [1x4, 1x6, 2x3, 2x4, 2x6, 2x8, 2x10, 2x12]
      spellings:
        {1x4: [19x89], 1x6: [19x140], 2x3: [38x64], 2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235],
         2x12: [38x286]}
    tie_spacing:
      about: Spacing of the rafter ties, center to center
      label: Rafter tie spacing
      question: How far apart are the rafter ties?
      unit: in
      plausible: 6 in to 120 in
    heel_nails:
      about: Nails in each joint of a rafter with its tie, and in each lap of the tie
      label: Number of heel joint nails
      question: How many nails join each rafter to its ceiling joist or tie?
      type: integer
      plausible: 1 to 60
      design_choice: yes
    heel_nail_size:
      about: The nails in the heel joint
      label: Heel joint nail size
      question: What nails are used in the heel joint?
      one_of: [16d-common, 10d-common, 40d-box, other]
    heel_nails_clinched:
      about: The heel joint nails are clinched
      label: Clinched nails
      question: Are the heel joint nails clinched?
      type: boolean
      default: false
      assumed: the heel joint nails are not clinched
    purlins:
      about: Purlins or struts carry the rafters part-way up, on a bearing wall
      label: Purlins
      question: Do purlins or struts support the rafters part-way up?
      type: boolean
      default: false
      assumed: no purlins support the rafters
    purlin_brace_spacing:
      about: Spacing of the braces under the purlins
      label: Purlin brace spacing
      question: How far apart are the purlin braces?
      unit: ft
      plausible: 1 ft to 16 ft
      only_if: purlins
    purlin_brace_length:
      about: Longest unbraced length of a purlin brace
      label: Purlin brace length
      question: What is the longest unbraced length of a purlin brace?
      unit: ft
      plausible: 1 ft to 20 ft
      only_if: purlins
    purlin_brace_slope:
      about: Least slope of a purlin brace from level
      label: Purlin brace slope
      question: What is the flattest slope of a purlin brace?
      unit: deg
      plausible: 10 deg to 90 deg
      only_if: purlins
    ridge_connection:
      about: What holds opposite rafters together at the ridge (collar ties count if they are 1x4 or larger and in the upper third of the attic)
      label: Ridge connection
      question: Are opposite rafters joined by ridge straps, or by collar ties of 1x4 or larger in the upper third of the attic?
      one_of: [collar-ties, ridge-straps, none]
    collar_tie_spacing:
      about: Spacing of the collar ties or ridge straps
      label: Collar tie spacing
      question: How far apart are the collar ties or ridge straps?
      unit: in
      plausible: 6 in to 144 in

  ceiling_joist:
    size:
      about: Nominal size of the sawn ceiling joist, or engineered for an I-joist or composite lumber
      label: Size
      question: What size are the ceiling joists?
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, engineered, other]
      spellings:
        {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337],
         engineered: [I-joist, I joists, TJI, LVL, LSL, PSL]}
    spacing:
      about: Spacing of the ceiling joists, center to center
      label: Spacing
      question: How far apart are the ceiling joists, center to center?
      unit: in
      plausible: 6 in to 72 in
    species:
      about: Species group of the lumber. Give other for any species, or any grade, that is not listed
      label: Species
      question: What species is the ceiling joist lumber?
      one_of: [douglas-fir-larch, hem-fir, southern-pine, spruce-pine-fir, northern-species, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, D.Fir-L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        northern-species: [Northern, North Species]
    grade:
      about: Grade of the lumber. For a grade that is not listed, such as stud or utility, give the species as other
      label: Grade
      question: What grade is the ceiling joist lumber?
      one_of: [select-structural, No. 1, No. 2, No. 3]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2, No. 1 and No. 2]
      design_choice: yes
    end_bearing:
      about: Least length of bearing of the ceiling joists on a wall or beam
      label: End bearing
      question: How long is the shortest bearing of the ceiling joists on a wall or beam?
      unit: in
      plausible: 0.5 in to 12 in
    bears_on_masonry:
      about: The ceiling joists bear directly on masonry or concrete
      label: Bearing on masonry
      question: Do the ceiling joists bear directly on masonry or concrete?
      type: boolean
    span:
      about: Clear span of the ceiling joists between supports
      label: Span
      question: What is the longest clear span of the ceiling joists?
      unit: ft
      plausible: 2 ft to 40 ft
    attic_use:
      about: Use of the space above (an attic with a fixed stair counts as habitable)
      label: Attic use
      question: Is the attic above without storage, for limited storage, or habitable or reached by a fixed stair?
      one_of: [no-storage, limited-storage, habitable]
      spellings: {no-storage: [without storage], limited-storage: [storage, with storage]}
    dead_load:
      about: Design dead load of the ceiling
      label: Dead load
      question: What dead load are the ceiling joists designed for?
      unit: psf
      plausible: 2 psf to 40 psf

  roof_truss:
    design_drawings:
      about: Truss design drawings are provided, with the loads, reactions, lumber, plates, bearings and bracing
      label: Truss design drawings
      question: Are truss design drawings provided, with loads, reactions, lumber, plates, bearings and bracing?
      type: boolean
    sealed:
      about: A registered design professional prepared the truss design drawings
      label: Sealed by a design professional
      question: Are the truss drawings sealed by a registered design professional?
      type: boolean
    design_snow_load:
      about: Ground snow load on the truss design drawings
      label: Design ground snow load
      question: What ground snow load do the truss drawings state?
      unit: psf
      plausible: 0, or 4 psf to 400 psf
    design_wind_speed:
      about: Ultimate wind speed on the truss design drawings
      label: Design wind speed
      question: What ultimate wind speed do the truss drawings state?
      unit: mph
      plausible: 70 mph to 220 mph
    span:
      about: Span of the trusses
      label: Span
      question: What is the span of the trusses?
      unit: ft
      plausible: 4 ft to 90 ft
      design_choice: no
    slope:
      about: Slope of the top chord
      label: Slope
      question: What is the pitch of the trusses?
      unit: deg
      plausible: 0 deg to 72 deg
      design_choice: no
    altered:
      about: A truss is cut, drilled or spliced, or given a load that it was not designed for
      label: Truss altered
      question: Is any truss cut, drilled or spliced, or given an added load?
      type: boolean
    alteration_approved:
      about: A registered design professional has approved the alteration or checked the added load
      label: Approval of the alteration
      question: Has a registered design professional approved the change to the truss?
      type: boolean
      only_if: altered

cross_checks:
  - id: ties-above-ridge
    title: The rafter ties are above the ridge
    for: rafter
    expect: tie_height <= ridge_rise
    hint: Measure both from the top of the walls, not from the floor.
  - id: rafter-longer-than-roof
    title: A rafter spans more than the whole roof
    for: rafter
    expect: span <= roof_span
    hint: The roof span runs from one bearing wall to the other.
