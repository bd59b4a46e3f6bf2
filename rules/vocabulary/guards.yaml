format: 1
topic: guards

# A guard is one open side, whether or not anything is built on it.
facts:
  guard:
    height:
      label: Guard height
      question: How high is the guard above the walking surface or the nosings (0 in if none is built)?
      about: Height of the guard above the walking surface or the line of the nosings
      unit: in
      plausible: 0, or 4 in to 12 ft
    drop:
      label: Drop
      question: What is the greatest drop to the floor or ground within 36 in of the open side?
      about: Greatest drop to the floor or ground within 36 in of the open side
      unit: in
      plausible: 0, or 5 in to 70 ft
      design_choice: no
    screen_only:
      label: Insect screen only
      question: Is insect screening all that closes the open side?
      about: Insect screening is all that closes the open side
      type: boolean
    on_stair:
      label: On a stair
      question: Is the guard on the open side of a stair?
      about: The guard is on the open side of a stair
      type: boolean
      default: false
      assumed: the guard is not on a stair
      ask_if_stated: triangle_opening
    serves_as_handrail:
      label: Also the handrail
      question: Is the top of the guard also the handrail?
      about: The top of the guard is also the handrail
      type: boolean
    opening:
      label: Largest opening
      question: How large a sphere can pass through the guard?
      about: Diameter of the largest sphere that passes through the guard
      unit: in
      plausible: 0, or 3/4 in to 4 ft
    opening_above_second_riser:
      label: Largest opening above the second riser
      question: Above the second riser, how large a sphere can pass through the guard?
      about: Diameter of the largest sphere that passes through the guard above the second riser
      unit: in
      same_as: opening
    triangle_opening:
      label: Triangular opening
      question: How large a sphere can pass between the riser, the tread and the bottom rail?
      about: Diameter of the largest sphere that passes between riser, tread and bottom rail
      unit: in
      plausible: 0, or 1 in to 18 in
    at_loft:
      label: At a loft
      question: Is the guard on the open side of a small loft?
      about: The guard is on the open side of a small loft
      type: boolean
      default: false
      assumed: it is not at a small loft
    loft_clear_height:
      label: Clear height of the loft
      question: What is the clear height from the loft's floor to its ceiling?
      about: Clear height from the floor of the loft to its ceiling
      unit: in
      plausible: 18 in to 16 ft
