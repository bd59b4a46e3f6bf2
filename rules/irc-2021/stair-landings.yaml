format: 1

values:
  stair:
    steps_at_outside_door:
      clause: R311.3.2
      about: The flight is a few steps outside a door that needs no landing
      formula: >-
        setting == "exterior" and door_at_top == "swings-away" and not required_egress
        and risers <= building.risers_without_landing
      evidence: read
    top_landing_waived:
      clause: R311.7.6
      about: The flight needs no landing at its top
      formula: (setting != "exterior" and door_at_top != "swings-over") or steps_at_outside_door
      evidence: read
    irregular_landing_radius:
      clause: R311.7.6
      about: Radius of the quarter circle that a landing of another shape must match, which is the required width of the landing
      unit: in
      formula: width
      stricter: higher
      evidence: read

rules:
  - id: stair-top-landing-width
    clause: R311.7.6
    title: The top landing is as wide as the flight
    for: stair
    when: stairway and top_landing_shape != "irregular"
    unless: top_landing_waived
    require: top_landing_width >= width
    evidence: read

  - id: stair-top-landing-depth
    clause: R311.7.6
    title: The top landing of a straight run is deep enough
    for: stair
    when: stairway and top_landing_shape == "straight-run"
    unless: top_landing_waived
    require: top_landing_depth >= 36 in
    evidence: read

  - id: stair-bottom-landing-width
    clause: R311.7.6
    title: The bottom landing is as wide as the flight
    for: stair
    when: stairway and bottom_landing_shape != "irregular"
    require: bottom_landing_width >= width
    evidence: read

  - id: stair-bottom-landing-depth
    clause: R311.7.6
    title: The bottom landing of a straight run is deep enough
    for: stair
    when: stairway and bottom_landing_shape == "straight-run"
    require: bottom_landing_depth >= 36 in
    evidence: read

  - id: stair-turning-landing
    clause: R311.7.6
    title: A landing at a turn is shallower than the stair is wide
    for: stair
    when:
      - stairway
      - >-
        (bottom_landing_shape == "turning" and bottom_landing_depth < min(width, required_width))
        or (top_landing_shape == "turning" and top_landing_depth < min(width, required_width) and not top_landing_waived)
    review: The clause gives a depth only for a straight run. Decide whether the landing keeps the stair's width through the turn.
    evidence: read

  - id: stair-irregular-landing
    clause: R311.7.6
    title: A landing of another shape is as large as a quarter circle as wide as the flight
    for: stair
    when:
      - stairway
      - bottom_landing_shape == "irregular" or (top_landing_shape == "irregular" and not top_landing_waived)
    require:
      - irregular_landing_area >= pi / 4 * irregular_landing_radius^2
      - irregular_landing_depth >= pi / 2 * 12 in
    note: The depth of the quarter circle is taken along the walkline of R311.7.4, 12 in from the inside of the turn.
    evidence: read

  - id: stair-tread-slope
    clause: R311.7.7
    title: Treads are nearly level
    for: stair
    when: stairway
    require: tread_slope <= 1:48
    evidence: read

  - id: stair-landing-slope
    clause: R311.7.7
    title: Landings are nearly level
    for: stair
    when: stairway
    unless: landing_drains
    require: landing_slope <= 1:48
    evidence: read

  - id: stair-draining-landing
    clause: R311.7.7
    title: A landing that must drain slopes a little more, and only along the way of travel
    for: stair
    when: stairway and landing_drains
    require: ["landing_slope <= 1:20", "landing_cross_slope <= 1:48"]
    evidence: read
