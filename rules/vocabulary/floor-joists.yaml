format: 1
topic: floor-framing

kinds:
  floor_joist: {label: floor joist, plural: floor joists, question: "Does the work include floor joists?"}

facts:
  floor_joist:
    size:
      about: Nominal size of the sawn joist, or engineered for an I-joist or composite lumber
      label: Size
      question: What size are the joists?
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, engineered, truss, steel, other]
      spellings:
        {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337],
         engineered: [I-joist, I joists, TJI, LVL, LSL, PSL], truss: [floor truss], steel: [cold-formed steel]}
    spacing:
      about: Spacing of the joists, center to center
      label: Spacing
      question: How far apart are the joists, center to center?
      unit: in
      plausible: 6 in to 48 in
    species:
      about: Species group of the lumber
      label: Species
      question: What species is the joist lumber?
      one_of: [douglas-fir-larch, hem-fir, southern-pine, spruce-pine-fir, northern-species, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, D.Fir-L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        northern-species: [Northern, North Species]
    grade:
      about: Grade of the lumber. For a grade that is not among these, give the species as other
      label: Grade
      question: What grade is the joist lumber?
      one_of: [select-structural, No. 1, No. 2, No. 3]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2, No. 1 and No. 2]
      design_choice: yes
    span:
      about: Clear span of the joists between the faces of their supports
      label: Span
      question: What is the longest clear span of the joists?
      unit: ft
      plausible: 2 ft to 40 ft
    live_load:
      about: Design live load on the floor. Only sleeping areas and attics may be designed for less than living areas
      label: Live load
      question: What live load is the floor designed for?
      unit: psf
      plausible: 10 psf to 150 psf
    dead_load:
      about: Design dead load of the floor
      label: Dead load
      question: What dead load is the floor designed for?
      unit: psf
      plausible: 4 psf to 60 psf
    end_bearing:
      about: Least length of bearing at an end of the joists
      label: End bearing
      question: How long is the shortest bearing at an end of the joists?
      unit: in
      plausible: 0.5 in to 12 in
    bears_on:
      about: What the end with the least bearing rests on. A ribbon strip is a 1x4 with the joists nailed to the studs
      label: Bears on
      question: What do the ends of the joists rest on?
      one_of: [wood-or-metal, masonry-or-concrete, hangers, ribbon-strip]
      spellings: {wood-or-metal: [wood, metal, steel], masonry-or-concrete: [masonry, concrete], hangers: [joist hangers]}
    sleeping_area:
      about: The joists carry only sleeping areas, or an attic with a fixed stair
      label: Sleeping area only
      question: Do the joists carry only sleeping areas, or an attic with a fixed stair?
      type: boolean

cross_checks:
  - id: living-area-load
    title: A floor that is not a sleeping area has the live load of one
    for: floor_joist
    when: not sleeping_area
    expect: live_load > 30 psf
    hint: The longer spans serve only sleeping areas and attics. Check the live load.
