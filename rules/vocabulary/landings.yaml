format: 1
topic: landings

facts:
  stair:
    door_at_top:
      about: Whether there is a door at the top of the flight and whether it swings over the steps
      one_of: [no-door, swings-away, swings-over]
    landing_width:
      about: Width of the landing or floor at each end of the flight
      unit: in
    top_landing_width:
      about: Width of the landing or floor at the top (0 in if none)
      unit: in
      same_as: landing_width
    bottom_landing_width:
      about: Width of the landing or floor at the bottom (0 in if none)
      unit: in
      same_as: landing_width
    landing_depth:
      about: Depth of the landing or floor at each end of the flight
      unit: in
    top_landing_depth:
      about: Depth of the landing or floor at the top (0 in if none)
      unit: in
      same_as: landing_depth
    bottom_landing_depth:
      about: Depth of the landing or floor at the bottom (0 in if none)
      unit: in
      same_as: landing_depth
    top_landing_shape:
      about: Whether the top landing is a rectangle in a straight run, a rectangle at a turn, or another shape
      one_of: [straight-run, turning, irregular]
      default: straight-run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
    bottom_landing_shape:
      about: Whether the bottom landing is a rectangle in a straight run, a rectangle at a turn, or another shape
      one_of: [straight-run, turning, irregular]
      default: straight-run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
    irregular_landing_area:
      about: Least area of a landing that is not a rectangle
      unit: ft2
    irregular_landing_depth:
      about: Least depth along the walkline of a landing that is not a rectangle
      unit: in
    top_landing_drop:
      about: Drop from the threshold of the door at the top to the landing
      unit: in
    deck_to_grade:
      about: The flight leads from a deck, porch or patio to the ground
      type: boolean
      default: false
    surface_slope:
      about: Greatest slope of the treads and landings
      unit: "%"
    tread_slope:
      about: Greatest slope of a tread
      unit: "%"
      same_as: surface_slope
    landing_slope:
      about: Greatest slope of a landing
      unit: "%"
      same_as: surface_slope
    landing_drains:
      about: The code requires the landing to drain surface water
      type: boolean
      default: false
      ask_if_stated: landing_cross_slope
    landing_cross_slope:
      about: Slope of the landing across the direction of travel
      unit: "%"
