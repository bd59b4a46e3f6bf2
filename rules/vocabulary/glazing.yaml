format: 1
topic: glazing

kinds:
  glazed_panel:
    label: glazed panel
    plural: glazed panels
    question: Is there glass in or beside a door, near the floor, in a guard, or at a tub, shower, pool or stair?
  skylight:
    label: skylight
    plural: skylights
    question: Does the work include skylights or sloped glazing?

facts:
  glazed_panel:
    part_of:
      label: Part of
      question: Is the glass in a window or wall, a door, a guard, or a shower or tub enclosure?
      about: >-
        What the glass is part of (window is any fixed or opening panel in a wall; a shower door belongs to its
        enclosure)
      one_of: [window, door, guard, shower-or-tub-enclosure]
      spellings: {window: [sidelight, wall], guard: [railing], shower-or-tub-enclosure: [shower door, shower, tub]}
      design_choice: no
    safety_glazing:
      label: Safety glazing
      question: Is it safety glazing, such as tempered or laminated glass?
      about: The pane is safety glazing, tested for human impact
      type: boolean
      also_called: [tempered]
      design_choice: yes
    impact_class:
      label: Impact class
      question: Which category of 16 CFR 1201, or class of ANSI Z97.1, does it meet?
      about: Its category under 16 CFR 1201, or its class under ANSI Z97.1
      one_of: [category-i, category-ii, class-a, class-b]
      spellings: {category-i: [I], category-ii: [II], class-a: [A], class-b: [B]}
    sliding_door:
      label: Sliding patio door
      question: Is it in a sliding patio door?
      about: The pane is in a sliding patio door
      type: boolean
    pane_area:
      label: Area of the pane
      question: What is the exposed area of the largest single pane?
      about: Exposed area of the largest single pane
      unit: ft2
      plausible: 0.02 ft2 to 200 ft2
      design_choice: no
    pane_width:
      label: Width of the pane
      question: How wide is the glazed opening in its narrower direction?
      about: Width of the glazed opening in its narrower direction
      unit: in
      plausible: 0.5 in to 15 ft
      design_choice: no
    bottom_height:
      label: Height of the bottom edge
      question: How high above the floor or walking surface is the bottom edge of the glass?
      about: Height of the bottom edge of the glass above the floor or walking surface
      unit: in
      plausible: 0 in to 30 ft
    top_height:
      label: Height of the top edge
      question: How high above the floor is the top edge of the glass?
      about: Height of the top edge of the glass above the floor
      unit: in
      plausible: 6 in to 40 ft
      at_least: bottom_height
      design_choice: no
    walkway_distance:
      label: Distance to a walking surface
      question: How far is the glass, horizontally, from the nearest walking surface?
      about: Horizontal distance from the glass to the nearest walking surface
      unit: in
      plausible: 0 in to 50 ft
      design_choice: no
    beside_door:
      label: Position beside a door
      question: Is the glass near a door, and if so where?
      about: >-
        Where it stands to the nearest door. It is in the plane of the closed door; on an angled wall at the hinge side
        of a door that swings toward it; on any other angled wall; behind a wall or permanent barrier; beside the door
        of a closet at most 3 ft deep; or beside the fixed panel of a patio door
      one_of: [no-door, in-plane, hinge-side, other-side, behind-barrier, shallow-closet, fixed-patio-panel]
      design_choice: no
    door_distance:
      label: Distance to the door
      question: How far is the glass from the edge of the door?
      about: Distance from the glass to the edge of the door
      unit: in
      plausible: 0 in to 50 ft
    beside_water:
      label: At a tub, shower or pool
      question: Is the glass in a wall or fence around or next to a tub, shower, sauna, spa or pool?
      about: The glass is in a wall, enclosure or fence around or next to a tub, shower, sauna, steam room, spa or pool
      type: boolean
    water_distance:
      label: Distance to the water
      question: How far is the glass, horizontally, from the edge of the tub, shower or pool?
      about: Horizontal distance from the glass to the edge of the tub, shower or pool
      unit: in
      plausible: 0 in to 100 ft
    height_above_standing:
      label: Height above the standing surface
      question: >-
        How high is its bottom edge above the highest surface that one stands on there, such as the floor of the tub?
      about: Height of the bottom edge of the glass above the highest surface that a person stands on there, such as the floor of the tub
      unit: in
      plausible: 0 in to 30 ft
      at_most: bottom_height
    beside_stair:
      label: At a stair or ramp
      question: Is the glass near a stair, a ramp or one of their landings?
      about: The glass is near a stair, a ramp or one of their landings
      type: boolean
    stair_distance:
      label: Distance to the stair
      question: How far is the glass, horizontally, from the stair, the ramp or a landing between flights?
      about: Horizontal distance from the glass to the stair, the ramp or a landing between flights
      unit: in
      plausible: 0 in to 50 ft
    height_above_stair:
      label: Height above the stair
      question: How high is its bottom edge above the stair, ramp or landing beside it?
      about: Height of the bottom edge of the glass above the stair, ramp or landing beside it
      unit: in
      plausible: 0 in to 30 ft
    at_bottom_landing:
      label: At the bottom landing
      question: Is the glass beside the bottom landing, ahead of the lowest nosing?
      about: The glass is beside the landing at the foot of a stair, within the half circle ahead of the lowest nosing
      type: boolean
    bottom_tread_distance:
      label: Distance to the bottom tread
      question: How far is the glass, horizontally, from the lowest nosing?
      about: Horizontal distance from the glass to the lowest nosing
      unit: in
      plausible: 0 in to 50 ft
    behind_guard:
      label: Behind a guard
      question: Does a guard that meets the code stand between the landing and the glass?
      about: A guard that meets the code protects the glass
      type: boolean
      default: false
      assumed: no guard protects the glass
    guard_distance:
      label: Distance to the guard
      question: How far is the glass from the guard that protects it?
      about: Distance from the glass to the guard that protects it
      unit: in
      plausible: 0 in to 20 ft
    has_rail:
      label: Protective rail
      question: Is there a rail across the glass, at least 1 1/2 in deep, that holds 50 lb per foot without touching it?
      about: A level rail at least 1 1/2 in deep crosses the glass, and holds 50 lb per foot without touching it
      type: boolean
      default: false
      assumed: no rail protects the glass
    rail_height:
      label: Height of the rail
      question: How high is the rail above the walking surface?
      about: Height of the protective rail above the walking surface
      unit: in
      plausible: 12 in to 72 in
    decorative:
      label: Decorative glass
      question: Is it decorative glass, such as leaded or carved glass?
      about: The glass is decorative glazing as the code defines it
      type: boolean
      default: false
      assumed: the glass is not decorative
    backed_or_block:
      label: Glass block, louver or backed mirror
      question: Is it glass block, a louvered window, or a mirror or panel on a continuous backing?
      about: It is glass unit masonry, a louvered window, or a mirror or panel on a continuous backing
      type: boolean
      default: false
      assumed: it is not glass block, a louver or a backed mirror
    structural_baluster:
      label: Structural glass baluster
      question: Does the glass itself hold up the guard?
      about: The glass is a structural baluster panel, and not infill
      type: boolean
    top_rail_stays:
      label: Top rail stays if a panel breaks
      question: Is there a top rail or handrail, carried by three panels or otherwise held if one breaks?
      about: An attached top rail or handrail rests on at least three panels, or otherwise stays in place if one fails
      type: boolean
    equal_ply_laminated:
      label: Laminated of equal plies
      question: Is the glass laminated of two or more plies of the same thickness and type?
      about: The glass is laminated of two or more plies of the same thickness and type
      type: boolean

  skylight:
    glazing:
      label: Glazing
      question: What is the skylight's inner or only pane made of?
      about: What the inner or only pane is made of (a plastic must be approved)
      one_of: [laminated, tempered, heat-strengthened, wired, rigid-plastic, other]
    outer_pane:
      label: Outer pane
      question: What is its outer pane made of, if it has one?
      about: What the outer pane is made of, if there is one
      one_of: [none, laminated, tempered, heat-strengthened, wired, rigid-plastic, other]
    pane_area:
      label: Area of the pane
      question: What is the area of the glass?
      about: Area of the pane
      unit: ft2
      plausible: 0.3 ft2 to 200 ft2
      design_choice: no
    top_height:
      label: Height of the glass
      question: How high is the top of the glass above the walking surface?
      about: Height of the top of the glass above the walking surface
      unit: ft
      plausible: 3 ft to 60 ft
      design_choice: no
    glass_thickness:
      label: Thickness of the glass
      question: What is the nominal thickness of the inner pane?
      about: Nominal thickness of the inner pane
      unit: in
      plausible: 0.05 in to 1.5 in
      design_choice: no
    interlayer:
      label: Thickness of the interlayer
      question: How thick is the interlayer of the laminated glass?
      about: Thickness of the interlayer
      unit: in
      plausible: 0.005 in to 0.2 in
    tilt_from_vertical:
      label: Tilt from the vertical
      question: How far does the glass lean from the vertical?
      about: Tilt from the vertical
      unit: deg
      plausible: 0 deg to 90 deg
    screened:
      label: Retention screen
      question: Is there a screen under the glass to catch it if it breaks?
      about: A screen that meets the code lies under all of the glass
      type: boolean
    in_low_greenhouse:
      label: In a low greenhouse
      question: Is it in a greenhouse whose ridge is at most 20 ft above grade?
      about: It is in a greenhouse whose ridge is at most 20 ft above grade
      type: boolean
      default: false
      assumed: it is not in a greenhouse
    roof_slope:
      label: Slope of the roof
      question: What is the slope of the roof at the skylight?
      about: Slope of the roof
      unit: deg
      plausible: 0 deg to 85 deg
      design_choice: no
    curb_height:
      label: Curb height
      question: How far does the curb rise above the roof (0 in if there is none)?
      about: Height of the curb above the roof (0 in if there is none)
      unit: in
      plausible: 0, or 1 in to 36 in
    curb_waived:
      label: Lower curb allowed
      question: Do the maker's instructions allow a lower curb, or is the glazing built in place?
      about: The maker's instructions specify another mounting, or it is not a unit skylight
      type: boolean
      default: false
      assumed: the skylight is a unit whose maker allows no lower curb
