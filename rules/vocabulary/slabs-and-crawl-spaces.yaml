format: 1
topic: foundations

kinds:
  slab: {label: slab on the ground, plural: slabs on the ground, question: "Does the work include concrete slabs on the ground?"}
  crawl_space: {label: crawl space, plural: crawl spaces, question: "Does the work include a crawl space?"}

facts:
  slab:
    use:
      label: Use
      question: "Where is the slab: in the house, in a garage or elsewhere?"
      about: What the slab is the floor of (interior is any basement or room of the house, and flatwork a drive, walk or patio that will stay open)
      one_of: [interior, garage, carport, porch, unheated-storage, unheated-accessory, flatwork]
      spellings: {interior: [basement, living space], porch: [steps], flatwork: [patio, driveway, walk]}
    thickness:
      label: Thickness
      question: How thick is the slab?
      about: Thickness of the slab
      unit: in
      plausible: 1.5 in to 18 in
    area:
      label: Area
      question: What is the area of the slab?
      about: Floor area of the slab
      unit: ft2
      plausible: 5 ft2 to 20000 ft2
      design_choice: no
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
    steel_troweled:
      label: Steel-troweled finish
      question: Does the slab have a steel-troweled finish?
      about: The slab has a steel-troweled finish
      type: boolean
      default: false
      assumed: it is not steel troweled
    below_grade:
      label: Below grade
      question: Is the slab below grade?
      about: The slab is below grade
      type: boolean
    base_thickness:
      label: Base course
      question: How thick is the base of sand, gravel or crushed stone?
      about: Thickness of the base course of clean graded sand, gravel or crushed stone
      unit: in
      plausible: 0, or 1 in to 36 in
    fill:
      label: Fill
      question: Does the slab rest on fill of sand or gravel, on earth fill, or on none?
      about: The fill under the slab and its base
      one_of: [none, sand-or-gravel, earth]
    fill_depth:
      label: Depth of fill
      question: How deep is the fill under the slab?
      about: Greatest depth of the fill under the slab
      unit: in
      plausible: 0, or 2 in to 15 ft
    vapor_retarder_mils:
      label: Vapor retarder thickness in mils
      question: How many mils thick is the vapor retarder under the slab (0 for none)?
      about: Thickness in mils of the vapor retarder under the slab
      type: number
      plausible: 0, or 2 to 60
      design_choice: yes
    vapor_retarder_class_a:
      label: Class A vapor retarder
      question: Does the vapor retarder meet Class A of ASTM E1745?
      about: The vapor retarder meets Class A of ASTM E1745
      type: boolean
    post_tensioned:
      label: Post-tensioned
      question: Is the slab post-tensioned?
      about: The slab is post-tensioned
      type: boolean
      default: false
      assumed: it is not post-tensioned

  crawl_space:
    area:
      label: Area
      question: What is the area of the crawl space?
      about: Floor area of the crawl space
      unit: ft2
      plausible: 10 ft2 to 20000 ft2
      design_choice: no
    ventilation:
      label: Moisture control
      question: Is the crawl space vented, or closed with an exhaust fan, conditioned air, a dehumidifier or use as a plenum?
      about: "How the crawl space is kept dry: by vents to the outside, or closed with one of the other means"
      one_of: [vented, exhaust-fan, conditioned-air, dehumidifier, plenum, none]
    vent_area:
      label: Net vent area
      question: What is the net free area of all the vents together?
      about: Net free area of all the vents together
      unit: ft2
      plausible: 0, or 0.1 ft2 to 150 ft2
    vent_corner_distance:
      label: Distance from a corner to a vent
      question: What is the farthest that an outside corner is from a vent?
      about: Greatest distance from an outside corner to the nearest vent
      unit: ft
      plausible: 0 ft to 60 ft
    radon_vent:
      label: Radon vent
      question: Does a radon vent run from under the ground cover?
      about: A radon vent or system draws from between the ground cover and the soil
      type: boolean
    slab_floor:
      label: Concrete floor
      question: Does the crawl space have a concrete floor at least 2 in thick?
      about: The crawl space has a concrete floor at least 2 in thick
      type: boolean
      default: false
      assumed: the crawl space has no concrete floor
    cross_ventilated:
      label: Cross ventilation
      question: Are the vents placed so that air crosses the space?
      about: The vents are placed so that air crosses the space
      type: boolean
    ground_cover:
      label: Ground cover
      question: Is all the ground covered with a Class I vapor retarder?
      about: All the ground is covered with a Class I vapor retarder
      type: boolean
      design_choice: yes
    airflow:
      label: Airflow
      question: How much air does the exhaust fan or the supply move?
      about: Continuous exhaust, or supply of conditioned air
      unit: cfm
      plausible: 0, or 1 cfm to 1000 cfm
      design_choice: yes
    air_pathway:
      label: Air pathway
      question: Does a duct or grille join the crawl space to the house?
      about: A duct or transfer grille joins the crawl space to the common area of the house
      type: boolean
    walls_insulated:
      label: Insulated walls
      question: Are the walls around the crawl space insulated as the energy chapter requires?
      about: The walls around the crawl space are insulated as the energy chapter requires
      type: boolean
    dehumidifier_pints:
      label: Dehumidifier capacity in pints per day
      question: How many pints a day can the dehumidifier remove?
      about: Water that the dehumidifier can remove, in pints a day
      type: number
      plausible: 10 to 500
      design_choice: yes
    bare_floor_insulation:
      label: Bare floor insulation
      question: Is air-permeable insulation between the joists left without a Class I or II vapor retarder on its underside?
      about: Air-permeable insulation between the joists faces the ground with no continuous vapor retarder of 1.5 perms or less
      type: boolean
    access:
      label: Access
      question: Is the access opening in the floor or in a perimeter wall?
      about: Where the access opening is
      one_of: [floor, wall, wall-under-door, none]
    access_width:
      label: Shorter side of the access
      question: What is the shorter side of the access opening?
      about: Shorter side of the access opening, and of any areaway outside it
      unit: in
      plausible: 8 in to 6 ft
    access_length:
      label: Longer side of the access
      question: What is the longer side of the access opening?
      about: Longer side of the access opening, and of any areaway outside it
      unit: in
      plausible: 8 in to 8 ft

cross_checks:
  - id: crawl-access-sides
    title: The shorter side of a crawl space's access is longer than its longer side
    for: crawl_space
    expect: access_width <= access_length
    hint: Check whether the two were swapped.
