format: 1

cross_checks:
  - id: load-on-nonbearing-wall
    title: A wall that is said to bear no load is given one
    for: wall
    when: vertical_load > 100 plf
    expect: load_bearing
    hint: This is more than a gable or a top plate weighs. If the wall carries it, the limits for load-bearing walls were not applied.

  - id: roof-on-nonbearing-wall
    title: A wall that is said to bear no load carries a roof or a floor
    for: wall
    when: roof_tributary_width > 4 ft or floor_tributary_width > 2 ft or concentrated_loads
    expect: load_bearing
    hint: If it carries them, the limits for load-bearing walls were not applied.

  - id: bearing-wall-without-load
    title: A load-bearing wall is given almost no load
    for: wall
    when: load_bearing
    expect: [vertical_load >= 70 plf, factored_vertical_load >= 70 plf]
    hint: Check whether a load for each inch of wall was given, or 0 for a load that is not known yet.

  - id: factored-loads
    title: A factored load is less than the unfactored one
    for: wall
    expect: [factored_vertical_load >= vertical_load, factored_wind_pressure >= wind_pressure]
    hint: Check whether the two were swapped.

  - id: wall-within-building
    title: A wall is taller or longer than the building
    for: wall
    expect:
      - height <= building.height + 10 ft
      - height <= building.ridge_height + 10 ft
      - story_height <= building.height + 10 ft
      - length <= 2 * (building.length + building.width)
      - distance_from_corner <= max(building.length, building.width) / 2
    hint: Check whether meters were typed for feet, or feet for inches.

  - id: wall-within-story
    title: A wall is much taller than its story
    for: wall
    when: [not masonry_gable_end, not taller_by_wall_chapter, not tall_studs_justified, story_height >= 5 ft]
    expect: height <= 1.2 * story_height
    hint: A story's height includes the wall and the floor on it. Check whether the two were swapped.

  - id: wind-area-within-wall
    title: A wall collects wind from more area than it has
    for: wall
    expect: wind_tributary_area <= 1.1 * length * height
    hint: A larger area lowers the pressure. Check whether square feet were given as square meters.

  - id: opening-within-wall
    title: An opening is larger than its wall
    for: opening
    expect: [width <= wall.length, height <= wall.height]
    hint: Check whether feet were typed for inches, and which wall the opening is in.

  - id: openings-within-wall
    title: The openings of a wall add up to more than the wall
    for: wall
    when: count(opening) > 1
    expect: sum(width * height for opening) <= length * height
    hint: Check the sizes, and whether an opening is listed twice or in the wrong wall.

  - id: bolt-end-distances
    title: The least distance of a bolt from the end of the plate is more than the greatest
    for: wall
    expect: least_anchor_bolt_end_distance <= greatest_anchor_bolt_end_distance
    hint: Check whether the two were swapped.

  - id: member-within-building
    title: A member spans farther than the building, or carries glass that is longer than it is
    for: member
    expect:
      - span <= 1.5 * max(building.length, building.width)
      - lite_length <= span + 1 in
    hint: A longer span is allowed more deflection. Check whether feet were typed for inches.

  - id: very-stiff-member
    title: A member is said to deflect far less than members of its span do
    for: member
    when: span >= 8 ft
    expect: deflection >= span / 2000
    hint: Check whether a deflection in feet was given as inches, or one in inches as millimeters.

  - id: eave-to-ridge
    title: The height from the eave to the ridge is less than their two heights give
    for: building
    expect: eave_to_ridge_height >= ridge_height - eave_height - 1 ft
    hint: A taller roof needs more wall bracing. Check the three heights.

  - id: joist-within-building
    title: A floor joist spans farther than the building
    for: floor_joist
    expect: span <= 1.1 * max(building.length, building.width)
    hint: Check the span and the size of the building, on which other tables depend.

  - id: wall-line-within-building
    title: A braced wall line does not fit the building
    for: braced_wall_line
    expect:
      - bracing_length <= 1.25 * max(building.length, building.width)
      - spacing <= 1.25 * max(building.length, building.width)
      - story_height <= building.height + 2 ft
      - stories_above <= building.stories
    hint: Check whether feet were typed for inches, or the bracing of several lines was given for one.
