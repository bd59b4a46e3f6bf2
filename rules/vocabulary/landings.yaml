format: 1
topic: landings

facts:
  stair:
    door_at_top:
      label: Door at the top
      question: Is there a door at the top of the flight, and does it swing over the steps?
      about: Whether there is a door at the top of the flight and whether it swings over the steps
      one_of: [no-door, swings-away, swings-over]
    landing_width:
      label: Landing width
      question: How wide is the landing or floor at each end of the flight?
      about: Width of the landing or floor at each end of the flight
      unit: in
      plausible: 0, or 6 in to 25 ft
    top_landing_width:
      label: Top landing width
      question: How wide is the landing or floor at the top (0 in if there is none)?
      about: Width of the landing or floor at the top (0 in if none)
      unit: in
      same_as: landing_width
    bottom_landing_width:
      label: Bottom landing width
      question: How wide is the landing or floor at the bottom (0 in if there is none)?
      about: Width of the landing or floor at the bottom (0 in if none)
      unit: in
      same_as: landing_width
    landing_depth:
      label: Landing depth
      question: How deep is the landing or floor at each end of the flight?
      about: Depth of the landing or floor at each end of the flight
      unit: in
      plausible: 0, or 6 in to 22 ft
    top_landing_depth:
      label: Top landing depth
      question: How deep is the landing or floor at the top (0 in if there is none)?
      about: Depth of the landing or floor at the top (0 in if none)
      unit: in
      same_as: landing_depth
    bottom_landing_depth:
      label: Bottom landing depth
      question: How deep is the landing or floor at the bottom (0 in if there is none)?
      about: Depth of the landing or floor at the bottom (0 in if none)
      unit: in
      same_as: landing_depth
    top_landing_shape:
      label: Top landing shape
      question: Is the top landing a rectangle in a straight run, a rectangle at a turn, or another shape?
      about: Whether the top landing is a rectangle in a straight run, a rectangle at a turn, or another shape
      one_of: [straight-run, turning, irregular]
      default: straight-run
      assumed: the top landing is a rectangle in a straight run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
    bottom_landing_shape:
      label: Bottom landing shape
      question: Is the bottom landing a rectangle in a straight run, a rectangle at a turn, or another shape?
      about: Whether the bottom landing is a rectangle in a straight run, a rectangle at a turn, or another shape
      one_of: [straight-run, turning, irregular]
      default: straight-run
      assumed: the bottom landing is a rectangle in a straight run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
    irregular_landing_area:
      label: Irregular landing area
      question: What is the area of the smallest landing that is not a rectangle?
      about: Least area of a landing that is not a rectangle
      unit: ft2
      plausible: 1 ft2 to 70 ft2
    irregular_landing_depth:
      label: Irregular landing depth
      question: Along the walkline, how deep is the shallowest landing that is not a rectangle?
      about: Least depth along the walkline of a landing that is not a rectangle
      unit: in
      plausible: 6 in to 15 ft
    top_landing_drop:
      label: Drop to the top landing
      question: How far below the door's threshold is the top landing?
      about: Drop from the threshold of the door at the top to the landing
      unit: in
      plausible: 0, or 1/4 in to 3 ft
      only_if: door_at_top != "no-door"
      design_choice: no
    deck_to_grade:
      label: From a deck to the ground
      question: Does the flight lead from a deck, porch or patio to the ground?
      about: The flight leads from a deck, porch or patio to the ground
      type: boolean
      default: false
      assumed: no allowance is claimed for steps from a deck to the ground
      only_if: setting == "exterior"
    surface_slope:
      label: Slope of treads and landings
      question: What is the greatest slope of the treads and landings?
      about: Greatest slope of the treads and landings
      unit: "%"
      plausible: 0, or 0.4% to 25%
    tread_slope:
      label: Tread slope
      question: What is the greatest slope of a tread?
      about: Greatest slope of a tread
      unit: "%"
      same_as: surface_slope
    landing_slope:
      label: Landing slope
      question: What is the greatest slope of a landing?
      about: Greatest slope of a landing
      unit: "%"
      same_as: surface_slope
    landing_drains:
      label: Landing must drain
      question: Does the code require the landing to drain surface water?
      about: The code requires the landing to drain surface water
      type: boolean
      default: false
      assumed: its landings need not drain
      ask_if_stated: landing_cross_slope
    landing_cross_slope:
      label: Landing cross slope
      question: How much does the landing slope across the direction of travel?
      about: Slope of the landing across the direction of travel
      unit: "%"
      plausible: 0, or 0.4% to 25%
