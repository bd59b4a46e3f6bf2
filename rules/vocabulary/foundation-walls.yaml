format: 1
topic: foundations

kinds:
  foundation_wall: {label: foundation wall, plural: foundation walls, question: "Does the work include basement, crawl space or stem walls?"}
  retaining_wall: {label: retaining wall, plural: retaining walls, question: "Does the work include retaining walls that carry no building?"}

facts:
  foundation_wall:
    construction:
      label: Construction
      question: What is the foundation wall built of?
      about: What the wall is built of (concrete is a flat wall in removable forms, and flat-icf one in forms that stay in place)
      one_of: [concrete, flat-icf, waffle-grid, screen-grid, hollow-masonry, solid-masonry, grouted-masonry, rubble-stone, pier-and-curtain, precast, wood, other]
      spellings:
        concrete: [poured concrete, cast in place, cast-in-place concrete]
        hollow-masonry: [hollow CMU, hollow block]
        grouted-masonry: [grouted CMU, grouted block]
    thickness:
      label: Thickness
      question: How thick is the wall?
      about: Nominal thickness of the wall, or of its thinner part where a shelf for veneer is more than 24 in tall or 4 in deep
      unit: in
      plausible: 3 in to 30 in
    height:
      label: Height
      question: How tall is the wall between its supports?
      about: Unsupported height of the wall
      unit: ft
      plausible: 1 ft to 20 ft
      design_choice: no
    backfill_height:
      label: Unbalanced backfill
      question: How much higher is the ground outside than the floor or ground inside?
      about: Height of the ground outside above the inside slab or ground, or above the footing if that is lower and no slab touches the wall
      unit: ft
      plausible: 0, or 3 in to 20 ft
      at_most: height
      design_choice: no
    supported_top_and_bottom:
      label: Lateral support
      question: Is the wall permanently held sideways at both its top and its bottom?
      about: Floors or slabs hold the wall sideways at both its top and its bottom
      type: boolean
    hydrostatic_pressure:
      label: Hydrostatic pressure
      question: Does ground water press on the wall?
      about: Ground water presses on the wall
      type: boolean
      optional: true
    engineered:
      label: Engineered wall
      question: Is the wall designed by an engineer or to a standard, in place of the code's tables?
      about: The wall is designed by an engineer, or to ACI 318, ACI 332, PCA 100 or TMS 402, in place of the code's tables
      type: boolean
      default: false
      assumed: it follows the code's tables
    wall_above:
      label: Wall above
      question: Are the walls above of light frame with siding, with stucco or with brick veneer, or of concrete or masonry?
      about: Construction of the walls above grade (light-frame is for siding and other light coverings)
      one_of: [light-frame, stucco, brick-veneer, concrete, masonry]
      spellings:
        light-frame: [wood frame, siding]
        stucco: [lath and plaster]
        brick-veneer: [masonry veneer, stone veneer]
        masonry: [CMU]
    wall_above_thickness:
      label: Thickness of the wall above
      question: How thick is the wall that the foundation wall carries?
      about: Thickness of the wall in the story above, without any veneer
      unit: in
      plausible: 3 in to 30 in
      design_choice: no
    height_above_grade:
      label: Height above grade
      question: How far does the wall rise above the finished grade, where that is highest?
      about: Least height of the top of the wall above the finished grade
      unit: in
      plausible: 0, or 1 in to 12 ft
    vertical_bar:
      label: Vertical bar size
      question: What size are the vertical bars, if there are any?
      about: Size of the vertical bars
      one_of: [none, No. 3, No. 4, No. 5, No. 6, No. 7, No. 8]
    vertical_spacing:
      label: Vertical bar spacing
      question: How far apart are the vertical bars?
      about: Spacing of the vertical bars, center to center
      unit: in
      plausible: 4 in to 10 ft
    steel_grade:
      label: Steel grade
      question: What grade is the reinforcing steel?
      about: Grade of the reinforcing steel
      one_of: [grade-40, grade-60]
      spellings: {grade-40: ["40", Gr 40], grade-60: ["60", Gr 60]}
      design_choice: yes
    bar_position:
      label: Bar position
      question: Are the vertical bars at the center of the concrete wall, or near its inside face?
      about: Where the vertical bars stand in a concrete wall (inside-face is with 1 1/4 in of cover)
      one_of: [center, inside-face]
      spellings: {center: [centered, centerline]}
    bar_depth:
      label: Depth to the bars
      question: How far are the centers of the vertical bars from the soil side of the masonry?
      about: Distance d from the soil side of a masonry wall to the center of its vertical bars
      unit: in
      plausible: 1.5 in to 16 in
    horizontal_bars:
      label: Number of horizontal bars
      question: How many horizontal bars of No. 4 or larger does the wall have?
      about: Horizontal bars of No. 4 or larger. In concrete, count one in the top 12 in and those spread evenly below it. In masonry, count those in the top 12 in
      type: integer
      plausible: 0 to 20
      design_choice: yes
    concrete_strength:
      label: Concrete strength
      question: What is the specified compressive strength of the concrete?
      about: Specified compressive strength of the concrete at 28 days
      unit: psi
      plausible: 1500 psi to 10000 psi
      design_choice: yes
    air_content:
      label: Air content
      question: What is the total air content of the concrete?
      about: Total air content of the concrete, by volume
      unit: "%"
      plausible: 0, or 1% to 12%
      design_choice: yes
    exposed_to_weather:
      label: Exposed to the weather
      question: Is any of the wall's concrete exposed to the weather?
      about: Some of the wall's concrete is exposed to the weather
      type: boolean
    encloses:
      label: Space enclosed
      question: Does the wall enclose a basement or other usable space below grade, a crawl space, or neither?
      about: What the wall encloses below grade (basement is any habitable or usable space)
      one_of: [basement, crawl-space, nothing]
    drain:
      label: Foundation drain
      question: Is there a drain at or below the top of the footing, with an approved outlet?
      about: A drain runs at or below the top of the footing, or below the slab, to an approved outlet
      type: boolean
    moisture_protection:
      label: Moisture protection
      question: Is the outside of the wall dampproofed or waterproofed below grade?
      about: Treatment of the outside of the wall from grade down to the footing, with a material that the code lists for it
      one_of: [none, dampproofing, waterproofing]
      design_choice: yes
    parged:
      label: Parging
      question: Is the masonry parged with 3/8 in of cement, or is the coating approved for bare masonry?
      about: The masonry has 3/8 in of portland cement parging, or the coating is approved for bare masonry
      type: boolean

  retaining_wall:
    backfill_height:
      label: Unbalanced fill
      question: How much higher is the ground behind the wall than in front?
      about: Height of the ground behind the wall above the ground in front
      unit: in
      plausible: 6 in to 30 ft
      at_most: height
      design_choice: no
    height:
      label: Height
      question: How tall is the wall?
      about: Height of the wall
      unit: in
      plausible: 6 in to 30 ft
      design_choice: no
    supported_at_top:
      label: Support at the top
      question: Is the top of the wall held sideways?
      about: The top of the wall is held sideways
      type: boolean
      default: false
      assumed: its top is not held sideways
    other_lateral_loads:
      label: Other lateral loads
      question: Does the wall resist any load besides the soil, such as a driveway, a building or a fence?
      about: The wall resists lateral loads besides the soil, as from a driveway, a building or a fence
      type: boolean
    engineered:
      label: Engineered wall
      question: Is there an engineered design for the wall?
      about: An engineered design covers the wall
      type: boolean
      default: false
      assumed: it has no engineered design

cross_checks:
  - id: backfill-within-wall
    title: The backfill is higher than the foundation wall
    for: foundation_wall
    expect: backfill_height <= height
    hint: Check whether the two were swapped.

  - id: spacing-without-bars
    title: A wall that has no vertical bars is given a spacing for them
    for: foundation_wall
    when: vertical_spacing > 0 in
    expect: vertical_bar != "none"
    hint: Give the size of the bars, or leave out their spacing.
