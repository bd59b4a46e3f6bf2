format: 1

# A riser is taken to be rounded by at most 1/16 in.
cross_checks:
  - id: treads-counted-for-risers
    title: The risers fall one short of the rise of the flight
    for: stair
    when: rise <= (risers + 1) * (riser_height + 1/16 in)
    expect: rise <= risers * (riser_height + 1/16 in)
    hint: Perhaps the treads were counted, which are one fewer than the risers. If not, the risers are taller than stated.

  - id: risers-short-of-rise
    title: The risers do not add up to the rise of the flight
    for: stair
    expect: rise <= (risers + 1) * (riser_height + 1/16 in)
    hint: There are more risers than stated, or they are taller, or the rise is that of more than one flight.

  - id: risers-beyond-rise
    title: The risers add up to more than the rise of the flight
    for: stair
    expect:
      - rise >= 0.85 * (risers - 1) * riser_height
      - rise >= risers * (riser_height - riser_variation - 3/8 in)
    hint: The rise is greater than stated, or the risers vary more, or the count is that of more than one flight.

  - id: stair-within-building
    title: A stair's headroom or rise does not fit the building
    for: stair
    when: setting == "interior"
    expect: [headroom <= building.height + 2 ft, rise <= building.height + 2 ft, rise <= served_height + 1 in]
    hint: Check whether feet were typed for inches.

  - id: stair-widths
    title: A stair is wider at its handrails than above them
    for: stair
    expect: width_at_handrail <= width + 3 in
    hint: Check whether the two widths were swapped, or only one of them was changed.

  - id: riser-variations
    title: Some of the risers are said to vary more than all of them
    for: stair
    expect:
      - other_riser_variation <= riser_variation
      - variation_without_tall_ends <= riser_variation
      - variation_without_short_bottom <= riser_variation
    hint: Check whether two of the figures were swapped.

  - id: nosings-agree
    title: The figures for the nosings contradict each other
    for: stair
    expect:
      - least_nosing <= greatest_nosing
      - greatest_nosing - least_nosing <= nosing_variation + 1/16 in
      - flight_nosing_variation <= nosing_variation
    hint: Check whether the least and the greatest were swapped, and the variation between them.

  - id: tread-depths-in-order
    title: A tread is said to be deeper at its narrower measure
    for: stair
    expect: [narrow_end_depth <= walkline_tread_depth, tread_depth <= projected_tread_depth]
    hint: Check whether the two depths were swapped.

  - id: open-risers-reach-the-top
    title: The highest open riser is said to be far below the top of the flight
    for: stair
    when: open_risers
    expect: open_riser_height >= 0.5 * rise - riser_height
    hint: Measure from the floor or ground to the highest gap, and not the height of one gap.

  - id: handrail-section
    title: The handrail's sizes contradict each other
    for: stair
    when: handrails >= 1
    expect:
      - handrail_perimeter >= 2 * handrail_width
      - handrail_recess <= handrail_width / 2
      - handrail_projection >= handrail_wall_gap + handrail_width - 1/2 in or not handrail_beside_wall
    hint: A rail projects by its gap from the wall and its own width together. Check the section of the rail.

  - id: stair-serves
    title: A required way out, or an indoor stair, is said to serve only the grounds or an unused space
    for: stair
    expect:
      - not required_egress or serves not in ["grounds", "crawl-space", "nonhabitable-attic"]
      - setting == "exterior" or serves != "grounds"
    hint: If it serves the building, the rules for stairs were not applied.

  - id: ramp-serves
    title: A ramp to the egress door is said to serve only the grounds
    for: ramp
    when: serves_egress_door
    expect: serves == "building"
    hint: If it serves the building, the rules for ramps were not applied.

  - id: guard-openings
    title: Part of a guard is said to have a larger opening than the whole of it
    for: guard
    expect: opening_above_second_riser <= opening
    hint: Check whether the two figures were swapped.

  - id: door-swings-over-landing
    title: A door is said to swing over the steps, but there is a full landing at the top
    for: stair
    when: door_at_top == "swings-over"
    expect: top_landing_depth < 30 in
    hint: Check whether the floor on the far side of the door was given as the landing.
