format: 1

renumber:
  R311: R318
  R311.7.8.1: R320.2
  R311.7.8.2: R320.3
  R311.7.8.3: R320.4
  R311.7.8.4: R320.5
  R311.7.8.5: R320.6
  R311.7.8.6: R320.7
  R311.7.10: R318.7.11
  R311.7.11: R318.7.12
  R311.7.12: R318.7.13
  R311.8.3.1: R320.2
  R312.1: R321.1

amendments:
  - replace: stair.outside_scope
    formula: >-
      serves in ["nonhabitable-attic", "crawl-space", "grounds"] or pitch_cannot_be_reduced
      or (serves == "sleeping-loft" and form in ["ordinary", "ladder"])
    note: R318.7.9 exempts an altered stair that cannot be made less steep. R315 governs the stair or ladder of a sleeping loft.

  - replace: stair-greatest-nosing
    also_unless: open_risers

  - replace: stair-nosing-variation
    title: The nosings of a flight and its top landing are even
    require: nosing_variation <= 3/8 in or flight_nosing_variation <= 3/8 in

  - replace: stair.top_landing_waived
    formula: steps_at_outside_door
    note: The top landing of an indoor flight may lie beyond a door that does not swing over the steps.

  - replace: stair-bottom-landing-width
    require: bottom_landing_width >= (if deck_to_grade and risers <= 3 and not required_egress then 36 in else width)

  - replace: stair.irregular_landing_radius
    formula: >-
      if deck_to_grade and risers <= 3 and not required_egress and (top_landing_shape != "irregular" or top_landing_waived)
      then 36 in else width

  - replace: handrail-continuity
    require: handrail_break in ["unbroken", "newel", "bottom-volute"]
    note: The flight runs from its top nosing to its bottom nosing.

rules:
  - id: garage-stair-top-landing
    clause: R318.7.6
    title: The top landing of a garage stair is at most one step below the threshold
    for: stair
    when: stairway and setting == "garage" and door_at_top != "no-door"
    require: top_landing_drop <= 7 3/4 in
    note: State 0 in where the landing is the floor beyond the door.
    evidence: read

  - id: handrail-return-gap
    clause: R320.5
    title: The returned end of a handrail leaves only a small gap
    for: stair
    when: has_handrail and handrail_ends == "returned"
    require: handrail_return_gap <= 1/4 in
    evidence: read

  - id: handrail-post-ending
    clause: R320.5
    title: A handrail that ends at a post
    for: stair
    when: has_handrail and handrail_ends == "post"
    review: This edition does not list a post among the endings of a handrail. Decide whether this one counts as a return.
    evidence: read
