format: 1

cross_checks:
  - id: rooms-within-story
    title: The rooms of a story add up to more than the story
    for: story
    expect: sum(floor_area for room where use not in ["garage", "sleeping-loft", "sunroom"]) <= 1.15 * floor_area
    hint: Check the areas and their units, and whether a room is listed twice or on the wrong story.

  - id: room-within-story
    title: A room is larger than its story or its building
    for: room
    when: use not in ["garage", "sunroom"]
    expect:
      - floor_area <= 1.05 * story.floor_area
      - least_width <= 1.5 * max(building.length, building.width)
    hint: Check the figure and its unit.

  - id: room-width-and-area
    title: A room is wider than its area allows
    for: room
    expect: least_width ^ 2 <= 1.3 * floor_area
    hint: Check whether the longer side was given as the least width, or square meters as square feet.

  - id: long-thin-room
    title: A room's area and width would make it as long and thin as a corridor
    for: room
    when: use in ["bedroom", "dining"]
    expect: floor_area <= 6 * least_width ^ 2
    hint: Check the area and its unit.

  - id: headroom-areas-in-order
    title: More floor is said to lie under a high ceiling than under a lower one, or than the room has
    for: room
    expect:
      - area_5_ft_high <= 1.02 * floor_area
      - area_6_ft_8_high <= 1.02 * floor_area
      - area_7_ft_high <= 1.02 * floor_area
      - loft_area_over_7_ft <= 1.02 * floor_area
      - area_6_ft_8_high <= area_5_ft_high
      - area_7_ft_high <= area_5_ft_high
      - area_7_ft_high <= area_6_ft_8_high
    hint: Check whether two of the areas were swapped.

  - id: headroom-under-flat-ceiling
    title: A headroom is greater than the height of the room's flat ceiling
    for: room
    when: ceiling_form == "flat"
    expect:
      - obstruction_height <= ceiling_height + 1 in
      - shower_headroom <= ceiling_height + 6 in
      - fixture_headroom <= ceiling_height + 1 in
      - tub_headroom <= ceiling_height + 6 in
    hint: Check both figures. If the ceiling slopes, say so.

  - id: ceiling-within-building
    title: A ceiling is higher than the building or its story
    for: room
    expect: [ceiling_height <= building.height + 2 ft, ceiling_height <= story.greatest_ceiling_height + 1 in]
    hint: Check whether feet were typed for inches.

  - id: beam-spacings
    title: The clear space between beams is more than their spacing on center
    for: room
    when: beam_center_spacing > 0 in
    expect: beam_clear_spacing <= beam_center_spacing
    hint: Check whether the two were swapped.

  - id: hallway-ceiling-step
    title: The step in a hallway's ceiling is less than the two ceiling heights give
    for: room
    expect: ceiling_step >= open_to.ceiling_height - ceiling_height - 1 in
    hint: A tall room beside a hallway may need its own smoke alarm. Check the step.

  - id: nap-area-without-child-care
    title: Children in care nap in a room, but the dwelling is said not to be used for child care
    for: room
    when: nap_area
    expect: building.child_care
    hint: If it is, the rules for child care were not applied.
