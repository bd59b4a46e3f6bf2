format: 1
topic: guards

# A guard is one open side, whether or not anything is built on it.
facts:
  guard:
    height:
      about: Height of the guard above the walking surface or the line of the nosings
      unit: in
    drop:
      about: Greatest drop to the floor or ground within 36 in of the open side
      unit: in
    screen_only:
      about: Insect screening is all that closes the open side
      type: boolean
    on_stair:
      about: The guard is on the open side of a stair
      type: boolean
      default: false
      ask_if_stated: triangle_opening
    serves_as_handrail:
      about: The top of the guard is also the handrail
      type: boolean
    opening:
      about: Diameter of the largest sphere that passes through the guard
      unit: in
    opening_above_second_riser:
      about: Diameter of the largest sphere that passes through the guard above the second riser
      unit: in
      same_as: opening
    triangle_opening:
      about: Diameter of the largest sphere that passes between riser, tread and bottom rail
      unit: in
    at_loft:
      about: The guard is on the open side of a small loft
      type: boolean
      default: false
    loft_clear_height:
      about: Clear height from the floor of the loft to its ceiling
      unit: in
