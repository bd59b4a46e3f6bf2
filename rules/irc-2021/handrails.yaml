format: 1

values:
  stair:
    has_handrail:
      clause: R311.7.8
      about: The rules for stairs apply and the flight has a handrail
      formula: stairway and handrails >= 1
      evidence: read
    needs_handrail:
      clause: R311.7.8
      about: The flight has enough risers to need a handrail
      formula: stairway and risers >= 4
      evidence: read
    has_required_handrail:
      clause: R311.7.8
      about: The flight needs a handrail and has one
      formula: needs_handrail and handrails >= 1
      evidence: read

rules:
  - id: stair-handrail
    clause: R311.7.8
    title: A flight of four or more risers has a handrail
    for: stair
    when: needs_handrail
    require: handrails >= 1
    correction: The flight has no handrail. Add one on at least one side.
    evidence: read

  - id: handrail-height
    clause: R311.7.8.1
    title: A handrail is at the right height
    for: stair
    when: has_handrail
    require: 34 in <= handrail_height <= 38 in
    note: A volute, turnout or easing over the lowest tread is allowed, and a transition fitting may be higher.
    evidence: read

  - id: handrail-projection
    clause: R311.7.8.2
    title: A handrail does not project too far into the stair
    for: stair
    when: has_handrail
    require: handrail_projection <= (if handrail_passes_nosing then 6 1/2 in else 4 1/2 in)
    evidence: read

  - id: handrail-clearance
    clause: R311.7.8.3
    title: A handrail stands clear of the wall
    for: stair
    when: has_handrail and handrail_beside_wall
    require: handrail_wall_gap >= 1 1/2 in
    evidence: read

  - id: handrail-continuity
    clause: R311.7.8.4
    title: A handrail runs the whole flight
    for: stair
    when: has_handrail
    require: handrail_break in ["unbroken", "newel", "bottom-volute", "top-volute"]
    correction: The handrail is interrupted. Run it for the full length of the flight.
    evidence: read

  - id: handrail-ends
    clause: R311.7.8.4
    title: The ends of a handrail are not left open
    for: stair
    when: has_handrail
    require: handrail_ends != "open"
    correction: The ends of the handrail are open. Return them to a wall or guard, or end them at a post.
    evidence: read

  - id: handrail-round-grip
    clause: R311.7.8.5
    title: A round handrail can be grasped (Type I)
    for: stair
    when: has_required_handrail and handrail_grip == "round"
    require: 1 1/4 in <= handrail_width <= 2 in
    evidence: read

  - id: handrail-small-grip
    clause: R311.7.8.5
    title: A small shaped handrail can be grasped (Type I)
    for: stair
    when: has_required_handrail and handrail_grip == "shaped" and handrail_perimeter <= 6 1/4 in
    require: [handrail_perimeter >= 4 in, handrail_width <= 2 1/4 in]
    evidence: read

  - id: handrail-large-grip
    clause: R311.7.8.5
    title: A large shaped handrail has finger recesses (Type II)
    for: stair
    when: has_required_handrail and handrail_grip == "shaped" and handrail_perimeter > 6 1/4 in
    require: [handrail_recess >= 5/16 in, 1 1/4 in <= handrail_width <= 2 3/4 in]
    evidence: read

  - id: handrail-other-grip
    clause: R311.7.8.5
    title: A handrail of another section is as easy to grasp
    for: stair
    when: has_required_handrail and handrail_grip == "other"
    review: Decide whether the handrail is as easy to grasp as one of Type I or Type II.
    evidence: read

not_encoded:
  - {clause: R311.7.8.5, about: "The edge radius of a handrail, and where on its section a finger recess lies"}
  - {clause: "R311.7.5.4, R311.7.8.6", about: Outdoor treads and handrails of plastic composite}
