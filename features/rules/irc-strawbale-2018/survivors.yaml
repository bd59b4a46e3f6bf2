format: 1
survivors:
  irc-strawbale-2018:
    - provision: value wall.thickest_plaster
      change: lower 0 in to -0.1 in in if inside_plaster == "none" then 0 in else inside_plaster_thickness (formula)
      reason: The greater of the two faces is taken, and the other face is never below zero.
    - provision: value wall.thickest_plaster
      change: lower 0 in to -0.1 in in if outside_plaster == "none" then 0 in else outside_plaster_thickness (formula)
      reason: The greater of the two faces is taken, and the other face is never below zero.
