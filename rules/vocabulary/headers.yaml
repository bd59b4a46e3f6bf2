format: 1
topic: wall-framing

kinds:
  header: {label: header, plural: headers, question: "Does the work include headers or girders?"}

facts:
  header:
    size:
      about: Nominal size of each ply of sawn lumber, or engineered for composite lumber, glulam or steel
      label: Size
      question: What size is each ply of the header?
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, 4x4, 4x6, 4x8, 4x10, 4x12, 6x6, 6x8, 6x10, 6x12, engineered, other]
      written_with: plies + size
      spellings:
        {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337], 4x4: [89x89],
         4x6: [89x140], 4x8: [89x184], 4x10: [89x235], 4x12: [89x286], 6x6: [140x140], 6x8: [140x191], 6x10: [140x241],
         6x12: [140x292],
         engineered: [LVL, LSL, PSL, glulam, steel]}
    plies:
      about: Number of plies in the header
      label: Plies
      question: How many plies does the header have?
      type: integer
      min: 1
      plausible: 1 to 6
      design_choice: yes
    species:
      about: Species group of the lumber
      label: Species
      question: What species is the header lumber?
      one_of: [douglas-fir-larch, hem-fir, southern-pine, spruce-pine-fir, northern-species, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, D.Fir-L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        northern-species: [Northern, North Species]
    grade:
      about: Grade of the lumber
      label: Grade
      question: What grade is the header lumber?
      one_of: [select-structural, No. 1, No. 2, No. 3, stud, other]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2, No. 1 and No. 2]
      design_choice: yes
    span:
      about: Span of the header
      label: Span
      question: What is the span of the header?
      unit: ft
      plausible: 1 ft to 30 ft
    exterior:
      about: The header is in an exterior wall
      label: In an exterior wall
      question: Is the header in an exterior wall?
      type: boolean
    supports:
      about: What the header carries. A gable end carries at most 600 mm (2 ft) of roof and ceiling, and no rafters or trusses
      label: Supports
      question: What does the header carry?
      one_of:
        - roof-and-ceiling
        - roof-ceiling-and-one-center-bearing-floor
        - roof-ceiling-and-one-clear-span-floor
        - roof-ceiling-and-two-center-bearing-floors
        - roof-ceiling-and-two-clear-span-floors
        - roof-ceiling-and-three-center-bearing-floors
        - roof-ceiling-and-three-clear-span-floors
        - one-floor
        - two-floors
        - three-floors
        - ceiling
        - gable-end
        - ridge
        - porch-roof
        - porch-floor
        - other
        - nothing
      spellings:
        roof-ceiling-and-one-center-bearing-floor: ["roof, ceiling and one center-bearing floor"]
        roof-ceiling-and-one-clear-span-floor: ["roof, ceiling and one clear-span floor"]
        roof-ceiling-and-two-center-bearing-floors: ["roof, ceiling and two center-bearing floors"]
        roof-ceiling-and-two-clear-span-floors: ["roof, ceiling and two clear-span floors"]
        ridge: [ridge beam]
        nothing: [nonbearing, non-bearing]
    top_braced:
      about: Framing at right angles braces the top of the header. Cripple studs do not
      label: Top braced
      question: Does framing at right angles, such as joists or rafters, brace the top of the header?
      type: boolean
      design_choice: yes
    jack_studs:
      about: Least number of jack studs under an end of the header
      label: Jack studs
      question: How many jack studs are under each end of the header?
      type: integer
      plausible: 0 to 6
    framing_anchors:
      about: Approved framing anchors tie the header to the full-height studs, in place of jack studs
      label: Framing anchors
      question: Is the header carried by approved framing anchors in place of jack studs?
      type: boolean
      default: false
      assumed: no framing anchors take the place of jack studs
    bears_on:
      about: What the ends rest on. A header in a wall bears on wall studs, even where framing anchors hold it
      label: Bears on
      question: What do the ends of the header or girder rest on?
      one_of: [wall-studs, posts, masonry-or-concrete, girder-hangers]
      default: wall-studs
      assumed: the header is in a stud wall, and needs jack studs
      ask_if_stated: [end_bearing]
    end_bearing:
      about: Least length of bearing at an end of the girder
      label: End bearing
      question: How long is the shortest bearing at an end of the girder?
      unit: in
      plausible: 0.5 in to 16 in
    full_height_studs:
      about: Least number of full-height (king) studs at an end of the header
      label: Number of full-height studs
      question: How many full-height studs stand at each end of the header?
      type: integer
      plausible: 0 to 8
    porch_depth:
      about: Distance from the face of the building to the center of the porch header
      label: Porch depth
      question: How far is the porch header from the face of the building?
      unit: ft
      plausible: 2 ft to 30 ft
      design_choice: no
    rim_board:
      about: The floor's rim board serves as the header
      label: Rim board header
      question: Does the floor's rim board serve as the header?
      type: boolean
      default: false
      assumed: the header is not a rim board
