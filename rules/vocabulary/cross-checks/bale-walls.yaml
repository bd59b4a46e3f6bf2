format: 1

cross_checks:
  - id: layers-within-wall
    title: The layers of a wall are thicker than the wall
    for: wall
    expect:
      - bale_thickness <= thickness
      - bale_thickness + inside_plaster_thickness + outside_plaster_thickness <= thickness + 1 in
      - arakabe_thickness + nakanuri_thickness <= thickness
    hint: Check whether the thickness of the finished wall was given for the bales, or both skins for one.

  - id: bale-heights
    title: The heights of the bales do not fit the height of their wall
    for: wall
    expect:
      - total_stack_height <= height + 1 in
      - unrestrained_stack_height <= height + 1 in
      - 2 * bale_height <= height
      - (courses_per_pin - 1) * bale_height <= height
    hint: Check whether two of the heights were swapped, and their units.

  - id: bale-overlap
    title: A bale overlaps each of the two below it by more than half its length
    for: wall
    expect: bale_overlap <= bale_length / 2 + 1 in
    hint: Give the smaller of its two overlaps.

  - id: weight-of-bale-wall
    title: A wall weighs less than its bales alone
    for: wall
    expect: self_weight >= bale_dry_density * bale_thickness
    hint: Check the weight and its unit. It includes the bales and both finishes.

  - id: plaster-strength-for-its-kind
    title: A plaster is given a strength that its kind does not reach
    for: wall
    expect:
      - inside_plaster != "clay" or inside_plaster_strength <= 600 psi
      - outside_plaster != "clay" or outside_plaster_strength <= 600 psi
      - inside_plaster != "lime" or inside_plaster_strength <= 3000 psi
      - outside_plaster != "lime" or outside_plaster_strength <= 3000 psi
    hint: Check whether kPa were given as psi, or the strength of one face was given for both.

  - id: cement-plaster-modulus
    title: A cement plaster is given a modulus that is very low for its strength
    for: wall
    when: plaster == "cement"
    expect: plaster_modulus >= 250 * plaster_strength
    hint: Check the modulus and its unit.

  - id: roof-bearing-width
    title: The roof-bearing assembly is much wider than the bales under it
    for: wall
    expect: roof_bearing_width <= bale_thickness + 8 in
    hint: Check both figures and their units.

  - id: uplift-anchors-reach
    title: The uplift anchors are too few to run the length of the wall at their spacing
    for: wall
    when: uplift_anchors >= 1
    expect: (uplift_anchors - 1) * uplift_anchor_spacing + 2 * uplift_anchor_end_distance >= length - 1 ft
    hint: There are more anchors than stated, or they are farther apart.

  - id: parapet-is-exposed
    title: A wall forms a parapet or a buttress, but is said to have no top open to the weather
    for: wall
    when: parapet_or_buttress
    expect: exposed_horizontal_surface
    hint: If its top is exposed, the rules for sloping and protecting it were not applied.

  - id: shear-wall-line
    title: A shear wall is said to stand in a line with no braced panel
    for: wall
    when: [shear_wall, not engineered]
    expect: braced_wall_line
    hint: If it braces the building, the rules for braced wall lines were not applied.

  - id: strut-within-skin
    title: The skin that is treated as a strut is longer, thicker or stronger than the wall's plaster
    for: wall
    expect:
      - strut_length <= height + 1 in
      - strut_thickness <= max(inside_plaster_thickness, outside_plaster_thickness) + 1/8 in
      - strut_strength <= 1.02 * max(inside_plaster_strength, outside_plaster_strength)
    hint: Check whether both skins were counted as one.

  - id: bale-lintel-size
    title: The bales over an opening do not fit the opening or its wall
    for: opening
    expect: [lintel_span >= width - 1 in, lintel_depth + height <= wall.height + 1 in]
    hint: The span is at least the width of the opening. Check the figures and their units.

  - id: mud-panel-within-wall
    title: A mud-plastered panel is longer than its wall
    for: wall
    expect: panel_clear_length <= length
    hint: Give the clear distance between the columns of one panel.
