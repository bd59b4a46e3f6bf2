format: 1

# Facts about egress and structure that only some states' amendments ask for.
facts:
  building:
    has_remote_level: {type: boolean, about: A habitable level or basement is more than one story from an egress door}
    remote_level_travel: {unit: ft, about: Longest travel to a stair or ramp on a level more than one story from an egress door}
    state_high_wind_design: {type: boolean, default: false, about: The building follows the state's own chapters for high wind}

  wall:
    anchor_bolt_corner_distance: {unit: in, about: Greatest distance from a corner to the nearest anchor bolt}

  member:
    spacing: {unit: in, about: Spacing of the members on center}

  stair:
    served_height: {unit: ft, about: Height of the loft or mezzanine above the floor that the stair starts from}
    variation_without_tall_ends:
      unit: in
      same_as: riser_variation
      about: Tallest riser less the shortest without a top or bottom riser that is taller than the rest
    variation_without_short_bottom:
      unit: in
      same_as: riser_variation
      about: Tallest riser less the shortest without a bottom riser that is shorter than the rest
    two_part_handrail:
      type: boolean
      default: false
      about: The only break in the handrail is where one rail ends and another starts and any rail on a wall returns to it
    handrail_part_gap: {unit: in, about: Distance between the ends of the two rails}

  guard:
    at_loft: {type: boolean, default: false, about: The guard is on the open side of a small loft}
    loft_clear_height: {unit: in, about: Clear height from the floor of the loft to its ceiling}
