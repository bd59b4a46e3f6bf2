format: 1
topic: steps

facts:
  stair:
    adjacent_riser_variation:
      label: Difference between adjacent risers
      question: What is the greatest difference between two risers that follow each other?
      about: Greatest difference in height between two risers that follow each other, leaving out one that meets a sloping surface
      unit: mm
      plausible: 0 mm to 200 mm
    adjacent_tread_variation:
      label: Difference between adjacent runs
      question: What is the greatest difference in run between two treads that follow each other?
      about: Greatest difference in run between two rectangular treads that follow each other
      unit: mm
      plausible: 0 mm to 150 mm
    winders_converge:
      label: Winders meet at a point
      question: Do the winder treads meet at a centre point?
      about: The winder treads meet at a centre point, and are not merely tapered
      type: boolean
    winder_turn:
      label: Turn of the winders
      question: Through what angle does the set of winders turn?
      about: Angle through which the largest set of winders turns
      unit: deg
      plausible: 20 deg to 360 deg
    winder_angle:
      label: Angle of each winder
      question: Through what angle does each winder tread turn?
      about: Angle through which each winder tread turns
      unit: deg
      plausible: 10 deg to 90 deg
      at_most: winder_turn
    tapered_run:
      label: Run 300 mm from the handrail
      question: What is the run of the tapered or spiral treads, 300 mm from the centre of the inside handrail?
      about: Run of a tapered or spiral tread, 300 mm from the centre line of the handrail at its narrow end
      unit: mm
      plausible: 75 mm to 600 mm
      same_as: walkline_tread_depth
  ramp:
    setting:
      label: Where the ramp is
      question: Is the ramp indoors, in a garage or outdoors?
      about: Whether the ramp is indoors, in an enclosed garage or outdoors
      one_of: [interior, garage, exterior]
      design_choice: no
      topic: ramps
    rise:
      label: Rise of the ramp
      question: How far does the ramp rise between floors or landings?
      about: Greatest rise of the ramp between floors or landings
      unit: mm
      plausible: 25 mm to 5 m
      topic: ramps
    headroom:
      label: Headroom
      question: What is the least clear height over the ramp and its landings?
      about: Least clear height over the ramp and its landings
      unit: mm
      plausible: 1 m to 30 m
      topic: ramps
  guard:
    setting:
      label: Where the guard is
      question: Is the guard indoors, in a garage or outdoors?
      about: Whether the guard is indoors, in an enclosed garage or outdoors
      one_of: [interior, garage, exterior]
      design_choice: no
      topic: guards
    drop_within_1200_mm:
      label: Drop within 1.2 m
      question: What is the greatest drop to the floor or ground within 1.2 m of the open side?
      about: Greatest drop to the floor or ground within 1.2 m of the open side
      unit: mm
      plausible: 0, or 100 mm to 20 m
      at_least: drop
      design_choice: no
      topic: guards
    surface_above_ground:
      label: Height above the ground
      question: How high is the walking surface above the finished ground?
      about: Height of the walking surface that an outside guard serves above the finished ground
      unit: mm
      plausible: 0, or 100 mm to 20 m
      at_least: drop_within_1200_mm
      design_choice: no
      topic: guards
    climbable:
      label: Climbable
      question: Does any member or opening between 140 mm and 900 mm above the floor make the guard easy to climb?
      about: A member, attachment or opening between 140 mm and 900 mm above the walking surface makes the guard easy to climb
      type: boolean
      topic: guards
