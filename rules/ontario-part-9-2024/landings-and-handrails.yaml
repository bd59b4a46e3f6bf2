format: 1

# The shared vocabulary takes a landing to be in a straight run. Here that would allow a shorter one, so it has no default.
facts:
  stair:
    top_landing_shape:
      label: Top landing shape
      question: Is the top landing a rectangle in a straight run, a rectangle at a turn of 90 degrees or more, or another shape?
      about: Whether the top landing is a rectangle in a straight run, a rectangle at a turn of 90 degrees or more, or another shape
      one_of: [straight-run, turning, irregular]
      topic: landings
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
    bottom_landing_shape:
      label: Bottom landing shape
      question: Is the bottom landing a rectangle in a straight run, a rectangle at a turn of 90 degrees or more, or another shape?
      about: Whether the bottom landing is a rectangle in a straight run, a rectangle at a turn of 90 degrees or more, or another shape
      one_of: [straight-run, turning, irregular]
      topic: landings
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]

values:
  stair:
    top_landing_waived:
      clause: 9.8.6.2
      about: The flight needs no landing at its top
      formula: door_at_top == "swings-away" and (setting == "interior" or (risers <= 3 and not required_egress))
      note: By 9.8.1.2, steps from the garage are treated here as those of a secondary entrance.
    needs_handrail:
      clause: 9.8.7.1.(3)
      about: The flight has enough risers to need a handrail
      formula: straight_or_curved and risers > (if setting == "exterior" then 3 else 2)
    has_required_handrail:
      clause: 9.8.7.1
      about: The flight needs a handrail and has one
      formula: needs_handrail and handrails >= 1
    handrail_to_grasp:
      clause: 9.8.7.2
      about: The flight has a required handrail, which on a spiral stair is that of 9.8.4.7
      formula: has_required_handrail or (form == "spiral" and handrails >= 1)

rules:
  - id: stair-top-landing
    clause: 9.8.6.3
    title: The landing at the top of a flight is large enough
    for: stair
    when: stepped
    unless: top_landing_waived
    within: not stated(top_landing_shape) or top_landing_shape != "irregular"
    require:
      - top_landing_width >= width
      - top_landing_depth >= (if top_landing_shape == "turning" then width else min(width, 860 mm))
    evidence: read

  - id: stair-bottom-landing
    clause: 9.8.6.3
    title: The landing at the bottom of a flight is large enough
    for: stair
    when: stepped
    unless: >-
      setting == "exterior" and review("An outside stair needs no bottom landing if no gate or door is in the way. Check
      that none is.")
    within: not stated(bottom_landing_shape) or bottom_landing_shape != "irregular"
    require:
      - bottom_landing_width >= width
      - bottom_landing_depth >= (if bottom_landing_shape == "turning" then width else min(width, 860 mm))
    evidence: read

  - id: stair-landing-slope
    clause: 9.8.6.3.(6)
    title: Landings are nearly level
    for: stair
    when: stepped
    require: landing_slope <= 1:50
    evidence: read

  - id: door-over-stair
    clause: 9.8.6.3.(5)
    title: No door swings over the steps
    for: stair
    when: stepped
    require: door_at_top != "swings-over"
    correction: The door swings over the steps. Reverse it, or add a landing that takes its whole swing.
    evidence: read

  - id: stair-handrail
    clause: 9.8.7.1
    title: A flight with more than a few risers has a handrail
    for: stair
    when: needs_handrail
    require: handrails >= 1
    correction: The flight has no handrail. Add one on at least one side.
    evidence: read

  - id: tapered-handrail
    clause: 9.8.7.1.(5)
    title: The handrail runs along the narrow end of tapered treads
    for: stair
    when: [has_required_handrail, winders, not winders_converge, setting != "exterior"]
    require: handrail_on_narrow_side
    correction: Put a handrail along the narrow end of the tapered treads.
    evidence: read

  - id: handrail-continuity
    clause: 9.8.7.2
    title: A handrail can be held from the bottom riser to the top
    for: stair
    when: handrail_to_grasp
    unless: >-
      handrail_break == "newel" and review("A newel post may interrupt the handrail only on the bottom tread or at a
      landing. Check where it is.")
    require: handrail_break in ["unbroken", "bottom-volute"]
    correction: The handrail is interrupted. Make it continuous from the bottom riser to the top riser.
    evidence: read

  - id: handrail-height
    clause: 9.8.7.4.(2)
    title: A handrail is at the right height
    for: stair
    when: has_required_handrail
    require: 865 mm <= handrail_height <= 1070 mm
    evidence: read

  - id: handrail-clearance
    clause: 9.8.7.5.(1)
    title: A handrail stands clear of the wall
    for: stair
    when: [handrail_to_grasp, handrail_beside_wall]
    require: handrail_wall_gap >= (if rough_wall then 60 mm else 50 mm)
    evidence: read

  - id: handrail-projection
    clause: 9.8.7.6
    title: A handrail takes little of the required width
    for: stair
    when: [private_stair, handrails >= 1]
    require: handrail_projection <= 100 mm + max(0 mm, width - 860 mm) / max(1, handrails)
    evidence: read

obligations:
  - id: handrail-fixing
    clause: 9.8.7.7
    title: Handrails end safely, and are fixed to carry the loads of the code
    category: inspection
    for: stair
    when: needs_handrail
    evidence: read
