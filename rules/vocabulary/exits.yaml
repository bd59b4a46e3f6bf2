format: 1
topic: exits

facts:
  building:
    egress_route:
      label: Route to the egress door
      question: Is the way to the egress door direct from every part of the dwelling, or through a garage or carport, or obstructed?
      about: The worst route from any part of a dwelling to its egress door
      one_of: [direct, through-carport, through-garage, obstructed]
    levels_without_exit:
      label: Levels without an exit
      question: How many habitable levels and basements have no egress door, stair or ramp?
      about: Number of habitable levels and basements that have no egress door, stair or ramp
      type: integer
      plausible: 0 to 5
    has_remote_level:
      label: Level far from the exit
      question: Is any habitable level or basement more than one story from an egress door?
      about: A habitable level or basement is more than one story from an egress door
      type: boolean
    remote_level_travel:
      label: Travel distance to a stair or ramp
      question: On a level more than one story from an egress door, what is the longest walk to a stair or ramp?
      about: Longest travel to a stair or ramp on a level more than one story from an egress door
      unit: ft
      plausible: 5 ft to 200 ft
      only_if: has_remote_level

  door:
    egress_door:
      label: Egress door
      question: Is this the dwelling's required egress door?
      about: This is the one required egress door of its dwelling
      type: boolean
      design_choice: no
    side_hinged:
      label: Side-hinged
      question: Does the door swing on hinges at its side?
      about: The door swings on hinges at its side
      type: boolean
    clear_width:
      label: Clear width
      question: What is the clear width of the doorway, with the door open at 90 degrees?
      about: Clear width of the doorway with the door open at 90 degrees
      unit: in
      at_most: width
      plausible: 10 in to 20 ft
    clear_height:
      label: Clear height
      question: What is the clear height of the doorway, above the threshold?
      about: Clear height of the doorway above the threshold
      unit: in
      at_most: height
      plausible: 18 in to 16 ft
    keyless_exit:
      label: Opens without a key
      question: Does the door open from inside with no key or special knowledge?
      about: The door opens from inside with no key or special knowledge
      type: boolean
    leads_to_public_way:
      label: Leads to a public way
      question: Does the door open onto a public way, or onto a yard or court that leads to one?
      about: The door opens onto a public way, or a yard or court that leads to one
      type: boolean
    swings_out:
      label: Swings out
      question: Does the door itself, not a storm or screen door, swing over the outside landing or steps?
      about: The door swings over the outside landing or steps (ignore storm and screen doors)
      type: boolean
    landing_width:
      label: Landing width
      question: How wide is the landing or floor on each side of the door?
      about: Width of the landing or floor on each side of the door
      unit: in
      plausible: 0, or 6 in to 25 ft
    inside_landing_width:
      label: Inside landing width
      question: How wide is the landing or floor inside the door?
      about: Width of the landing or floor inside the door
      unit: in
      same_as: landing_width
    outside_landing_width:
      label: Outside landing width
      question: How wide is the landing outside the door (0 in if there is none)?
      about: Width of the landing outside the door (0 in if none)
      unit: in
      same_as: landing_width
    landing_depth:
      label: Landing depth
      question: How deep is the landing or floor on each side of the door?
      about: Depth of the landing or floor on each side of the door
      unit: in
      plausible: 0, or 6 in to 22 ft
    inside_landing_depth:
      label: Inside landing depth
      question: How deep is the landing or floor inside the door?
      about: Depth of the landing or floor inside the door
      unit: in
      same_as: landing_depth
    outside_landing_depth:
      label: Outside landing depth
      question: How deep is the landing outside the door (0 in if there is none)?
      about: Depth of the landing outside the door (0 in if none)
      unit: in
      same_as: landing_depth
    outside_landing_slope:
      label: Outside landing slope
      question: How much does the landing outside the door slope?
      about: Slope of the landing outside the door
      unit: "%"
      plausible: 0, or 0.4% to 25%
    inside_step_down:
      label: Step down inside
      question: How far below the top of the threshold is the floor inside?
      about: Drop from the top of the threshold to the floor inside
      unit: in
      plausible: 0, or 1/4 in to 3 ft
    outside_step_down:
      label: Step down outside
      question: How far below the top of the threshold is the landing outside?
      about: Drop from the top of the threshold to the landing outside
      unit: in
      plausible: 0, or 1/4 in to 12 ft
    risers_in_place_of_landing:
      label: Risers with no landing
      question: How many risers start right outside the door, with no landing?
      about: Number of risers that start right outside the door with no landing
      type: integer
      default: 0
      assumed: no steps take the place of the outside landing
      plausible: 0 to 25
    way_to_grade:
      label: Way to the ground
      question: How does a person get from the outside landing to the ground?
      about: How one gets from the outside landing to the ground
      one_of: [at-grade, stair, ramp, no-way]
    sole_way_to_balcony:
      label: Only way to a balcony
      question: Does the door open onto a balcony that can be reached only through a door?
      about: The door opens onto a balcony that is reached only by a door
      type: boolean
      default: false
      assumed: it is not the only way to a balcony
    balcony_area:
      label: Balcony area
      question: How large is the balcony outside the door?
      about: Area of the balcony outside the door
      unit: ft2
      plausible: 0, or 6 ft2 to 1000 ft2
      design_choice: no
    bulkhead_stair:
      label: Bulkhead stair
      question: Which basement bulkhead stair, if any, does the door open onto?
      about: The basement bulkhead stair that the door opens onto
      refers_to: stair
      default: none
      assumed: it does not open onto a bulkhead stair
