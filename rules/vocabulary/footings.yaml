format: 1
topic: foundations

kinds:
  footing: {label: wall footing, plural: wall footings, question: "Does the work include footings under walls?"}
  pad_footing: {label: pad footing, plural: pad footings, question: "Does the work include pads under columns or piers, other than those of a deck?"}

facts:
  building:
    accessory_construction:
      label: Accessory construction
      question: Is the accessory structure free-standing and of light frame, free-standing and of other construction, or attached?
      about: Whether an accessory structure is free-standing and of light frame, free-standing and of other construction, or attached
      one_of: [free-standing-light-frame, free-standing-other, attached]
    interior_bracing_on_footings:
      label: Interior bracing on footings
      question: Does every required interior braced wall panel stand over a continuous footing?
      about: Every required interior braced wall panel stands over a continuous footing, or none is required
      type: boolean

  footing:
    width:
      label: Width
      question: How wide is the footing?
      about: Width of the footing
      unit: in
      plausible: 6 in to 72 in
    thickness:
      label: Thickness
      question: How thick is the footing?
      about: Thickness of the footing
      unit: in
      plausible: 3 in to 48 in
    depth:
      label: Depth
      question: How far is the bottom of the footing below grade, where it is shallowest?
      about: Least depth of the footing's bottom below undisturbed ground, or below the top of the slab for an interior footing
      unit: in
      plausible: 0, or 4 in to 16 ft
    exterior:
      label: Exterior
      question: Is the footing under an exterior wall, or otherwise open to frost?
      about: The footing is under an exterior wall, or is otherwise open to frost
      type: boolean
    foundation_type:
      label: Foundation type
      question: Does the footing serve a turned-down slab, a slab with a stem wall, a crawl space or a basement?
      about: What the footing serves (turned-down-slab is for a footing that is cast in one piece with the slab)
      one_of: [turned-down-slab, slab, crawl-space, basement]
      spellings: {turned-down-slab: [monolithic slab, thickened slab], slab: [slab on grade]}
    stories:
      label: Stories carried
      question: How many stories stand over the footing, not counting a basement?
      about: Number of stories over the footing, not counting a basement
      type: integer
      min: 1
      plausible: 1 to 4
      at_most: building.stories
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
    building_width:
      label: Building width
      question: How wide is the building, measured at right angles to the footing?
      about: Width of the building at right angles to the footing
      unit: ft
      plausible: 5 ft to 150 ft
      at_most: max(building.length, building.width)
      design_choice: no
    wall_thickness:
      label: Foundation wall thickness
      question: How thick is the foundation wall that is centered on the footing?
      about: Thickness of the foundation wall that is centered on the footing
      unit: in
      plausible: 3 in to 30 in
      design_choice: no
    bottom_slope:
      label: Slope of the bottom
      question: What is the steepest slope of the bottom of the footing (0 if it is level or stepped)?
      about: Steepest slope of the bottom of the footing, between any steps
      unit: "%"
      plausible: 0% to 60%
      design_choice: yes
    material:
      label: Material
      question: Is the footing of concrete, of crushed stone or of something else?
      about: Material of the footing
      one_of: [concrete, crushed-stone, other]
      default: concrete
      assumed: it is of concrete
    concrete_strength:
      label: Concrete strength
      question: What is the specified compressive strength of the concrete?
      about: Specified compressive strength of the concrete at 28 days
      unit: psi
      plausible: 1500 psi to 10000 psi
      design_choice: yes
    frost_protection:
      label: Frost protection
      question: Is the footing protected from frost by its depth, by insulation, by a design to ASCE 32 or by solid rock?
      about: What protects the footing from frost (insulation is for the code's frost-protected shallow foundation)
      one_of: [depth, insulation, asce-32, solid-rock]
      default: depth
      assumed: only its depth protects it from frost
    horizontal_steel:
      label: Horizontal steel
      question: Where are the horizontal bars of the footing and its stem wall?
      about: Where the horizontal bars are. Top-and-bottom is a No. 4 or larger bar at the top of the stem wall or slab edge and another at the bottom of the footing. Middle-third is one No. 5 or two No. 4 bars in the middle third of the footing's depth
      one_of: [none, top-only, bottom-only, top-and-bottom, middle-third]
    stem_wall:
      label: Stem wall
      question: What stem wall stands on the footing?
      about: The stem wall on the footing (one-pour is concrete with no joint at the footing, and none is for a slab that is cast on it later)
      one_of: [concrete, one-pour, grouted-masonry, hollow-masonry, none]
    dowel_bar:
      label: Dowel size
      question: What size are the hooked vertical bars that rise from the footing?
      about: Size of the hooked vertical bars that rise from the footing
      one_of: [none, No. 3, No. 4, No. 5, No. 6, No. 7, No. 8]
    dowel_spacing:
      label: Dowel spacing
      question: How far apart are the vertical bars that rise from the footing?
      about: Spacing of the vertical bars that rise from the footing
      unit: in
      plausible: 6 in to 10 ft
    heated:
      label: Heated
      question: Are the spaces over and beside the footing kept at a monthly mean of 64 °F or more?
      about: The space over the footing, and any basement or crawl space that it joins, is kept at a monthly mean of 64 °F or more
      type: boolean
    vertical_insulation:
      label: Vertical insulation
      question: What is the R-value of the polystyrene on the face of the foundation?
      about: Long-term R-value below ground of the polystyrene on the face of the foundation
      unit: R
      plausible: 0, or 1 R to 40 R
      design_choice: yes
    wing_insulation:
      label: Horizontal insulation
      question: What is the R-value of the horizontal polystyrene along the walls?
      about: Long-term R-value below ground of the horizontal polystyrene along the walls
      unit: R
      plausible: 0, or 1 R to 40 R
      design_choice: yes
    corner_insulation:
      label: Corner insulation
      question: What is the R-value of the horizontal polystyrene at the corners?
      about: Long-term R-value below ground of the horizontal polystyrene at the corners
      unit: R
      plausible: 0, or 1 R to 40 R
      design_choice: yes
    wing_width:
      label: Width of horizontal insulation
      question: What is dimension A, the width of the horizontal insulation along the walls?
      about: Width of the horizontal insulation along the walls (dimension A)
      unit: in
      plausible: 0, or 6 in to 8 ft
    corner_width:
      label: Width of corner insulation
      question: What is dimension B, the width of the horizontal insulation at the corners?
      about: Width of the horizontal insulation at the corners (dimension B)
      unit: in
      plausible: 0, or 6 in to 8 ft
    corner_length:
      label: Length of corner insulation
      question: What is dimension C, the length of the corner insulation along each wall?
      about: Length of the corner insulation along each wall (dimension C)
      unit: in
      plausible: 0, or 12 in to 12 ft

  pad_footing:
    width:
      label: Width
      question: What is the shorter side or the diameter of the pad?
      about: Shorter side or diameter of the pad
      unit: in
      plausible: 6 in to 10 ft
    length:
      label: Length
      question: What is the longer side of the pad?
      about: Longer side of a rectangular pad
      unit: in
      plausible: 6 in to 15 ft
      same_as: width
    shape:
      label: Shape
      question: Is the pad rectangular or round?
      about: Shape of the pad in plan
      one_of: [rectangular, round]
      spellings: {rectangular: [square], round: [circular]}
    thickness:
      label: Thickness
      question: How thick is the pad?
      about: Thickness of the pad
      unit: in
      plausible: 3 in to 48 in
    load:
      label: Load
      question: What dead and live load does the pad carry in all?
      about: Total unfactored load on the soil under the pad
      unit: lb
      plausible: 200 lb to 100000 lb
    bearing_width:
      label: Width of the pier or base plate
      question: How wide is the pier, post or base plate on the pad?
      about: Least width of the pier, post or base plate that stands on the pad
      unit: in
      plausible: 3 in to 48 in
      design_choice: no
    exterior:
      label: Exterior
      question: Is the pad outside, or otherwise open to frost?
      about: The pad is outside, or is otherwise open to frost
      type: boolean
    depth:
      label: Depth
      question: How far is the bottom of the pad below grade?
      about: Depth of the pad's bottom below undisturbed ground
      unit: in
      plausible: 0, or 4 in to 16 ft
    concrete_strength:
      label: Concrete strength
      question: What is the specified compressive strength of the concrete?
      about: Specified compressive strength of the concrete at 28 days
      unit: psi
      plausible: 1500 psi to 10000 psi
      design_choice: yes
    frost_protection:
      label: Frost protection
      question: Is the footing protected from frost by its depth, by insulation, by a design to ASCE 32 or by solid rock?
      about: What protects the footing from frost (insulation is for the code's frost-protected shallow foundation)
      one_of: [depth, insulation, asce-32, solid-rock]
      default: depth
      assumed: only its depth protects it from frost
    tributary_area:
      label: Floor area carried
      question: How much of the first floor does the pad carry?
      about: Area of the first floor that the pad and its pier carry
      unit: ft2
      plausible: 10 ft2 to 600 ft2

cross_checks:
  - id: footing-stories
    title: A footing carries more stories than the building has
    for: footing
    expect: stories <= building.stories
    hint: A basement is not counted among the stories over a footing.

  - id: pad-sides
    title: The shorter side of a pad is longer than its longer side
    for: pad_footing
    expect: width <= length
    hint: Check whether the two were swapped.
