format: 1
topic: exits

facts:
  building:
    egress_route:
      about: The worst route from any part of a dwelling to its egress door
      one_of: [direct, through-carport, through-garage, obstructed]
    levels_without_exit:
      about: Number of habitable levels and basements that have no egress door, stair or ramp
      type: integer
    has_remote_level:
      about: A habitable level or basement is more than one story from an egress door
      type: boolean
    remote_level_travel:
      about: Longest travel to a stair or ramp on a level more than one story from an egress door
      unit: ft

  door:
    egress_door:
      about: This is the one required egress door of its dwelling
      type: boolean
    side_hinged:
      about: The door swings on hinges at its side
      type: boolean
    clear_width:
      about: Clear width of the doorway with the door open at 90 degrees
      unit: in
    clear_height:
      about: Clear height of the doorway above the threshold
      unit: in
    keyless_exit:
      about: The door opens from inside with no key or special knowledge
      type: boolean
    leads_to_public_way:
      about: The door opens onto a public way, or a yard or court that leads to one
      type: boolean
    swings_out:
      about: The door swings over the outside landing or steps (ignore storm and screen doors)
      type: boolean
    landing_width:
      about: Width of the landing or floor on each side of the door
      unit: in
    inside_landing_width:
      about: Width of the landing or floor inside the door
      unit: in
      same_as: landing_width
    outside_landing_width:
      about: Width of the landing outside the door (0 in if none)
      unit: in
      same_as: landing_width
    landing_depth:
      about: Depth of the landing or floor on each side of the door
      unit: in
    inside_landing_depth:
      about: Depth of the landing or floor inside the door
      unit: in
      same_as: landing_depth
    outside_landing_depth:
      about: Depth of the landing outside the door (0 in if none)
      unit: in
      same_as: landing_depth
    outside_landing_slope:
      about: Slope of the landing outside the door
      unit: "%"
    inside_step_down:
      about: Drop from the top of the threshold to the floor inside
      unit: in
    outside_step_down:
      about: Drop from the top of the threshold to the landing outside
      unit: in
    risers_in_place_of_landing:
      about: Number of risers that start right outside the door with no landing
      type: integer
      default: 0
    way_to_grade:
      about: How one gets from the outside landing to the ground
      one_of: [at-grade, stair, ramp, no-way]
    sole_way_to_balcony:
      about: The door opens onto a balcony that is reached only by a door
      type: boolean
      default: false
    balcony_area:
      about: Area of the balcony outside the door
      unit: ft2
    bulkhead_stair:
      about: The basement bulkhead stair that the door opens onto
      refers_to: stair
      default: none
