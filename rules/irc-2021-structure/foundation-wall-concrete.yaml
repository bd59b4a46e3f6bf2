format: 1

values:
  foundation_wall:
    flat_wall:
      clause: R404.1.3.1
      about: The wall is of solid concrete with flat faces
      formula: construction in ["concrete", "flat-icf"]
    plain_concrete_serves:
      clause: Table R404.1.2(8)
      about: The tables ask for no vertical bars, counting what they allow for stronger concrete (notes l and m)
      formula: >-
        if not flat_wall then construction == "waffle-grid" and nominal_thickness == 8 in and not_required(waffle_walls_8_in.spacing(height, backfill_height, site.soil_class))
        else not_required(flat_concrete_walls.spacing(height, backfill_height, site.soil_class, nominal_thickness))
        or (concrete_strength >= 4000 psi and flat_concrete_walls.thinner_if_strong(height, backfill_height, site.soil_class, nominal_thickness + 2 in))
        or (concrete_strength >= 3500 psi and flat_concrete_walls.plain_if_strong(height, backfill_height, site.soil_class, nominal_thickness))
      note: This table allows a plain wall wherever the tables for centered bars do.
    tabulated_concrete_bar_area:
      clause: R404.1.3.2
      about: Area of the bar that the table gives
      unit: in2
      formula: >-
        bar_area(numbered_bar(
        if construction == "screen-grid" then screen_walls_6_in.bar(height, backfill_height, site.soil_class)
        else if not flat_wall and nominal_thickness == 6 in then waffle_walls_6_in.bar(height, backfill_height, site.soil_class)
        else if not flat_wall then waffle_walls_8_in.bar(height, backfill_height, site.soil_class)
        else if bar_position == "inside-face" then flat_concrete_walls.bar(height, backfill_height, site.soil_class, nominal_thickness)
        else if nominal_thickness == 6 in then concrete_walls_6_in.bar(height, backfill_height, site.soil_class)
        else if nominal_thickness == 8 in then concrete_walls_8_in.bar(height, backfill_height, site.soil_class)
        else concrete_walls_10_in.bar(height, backfill_height, site.soil_class)))
    tabulated_concrete_bar_spacing:
      clause: R404.1.3.2
      about: Spacing that the table gives
      unit: in
      formula: >-
        if construction == "screen-grid" and nominal_thickness == 6 in then screen_walls_6_in.spacing(height, backfill_height, site.soil_class)
        else if construction == "waffle-grid" and nominal_thickness == 6 in then waffle_walls_6_in.spacing(height, backfill_height, site.soil_class)
        else if construction == "waffle-grid" and nominal_thickness == 8 in then waffle_walls_8_in.spacing(height, backfill_height, site.soil_class)
        else if not flat_wall or nominal_thickness < 6 in then review("No table covers a wall of this form and thickness. It needs a design.")
        else if bar_position == "inside-face" then flat_concrete_walls.spacing(height, backfill_height, site.soil_class, nominal_thickness)
        else if nominal_thickness == 6 in then concrete_walls_6_in.spacing(height, backfill_height, site.soil_class)
        else if nominal_thickness == 8 in then concrete_walls_8_in.spacing(height, backfill_height, site.soil_class)
        else concrete_walls_10_in.spacing(height, backfill_height, site.soil_class)
    equal_steel_spacing:
      clause: R404.1.3.3.7.6
      about: Spacing at which the wall's own bars and grade give as much steel as the table
      unit: in
      formula: >-
        tabulated_concrete_bar_spacing * bar_area(vertical_bar) / tabulated_concrete_bar_area
        * (if steel_grade == "grade-40" then 2 / 3 else 1)
    greatest_concrete_bar_spacing:
      clause: R404.1.3.3.7.6
      about: Greatest spacing of the wall's vertical bars
      unit: in
      formula: >-
        min(48 in, if flat_wall then max(equal_steel_spacing, floor(equal_steel_spacing / 1 in + 0.5) * 1 in)
        else floor(equal_steel_spacing / 12 in) * 12 in)
      stricter: lower
      note: The code's table of other spacings rounds to the nearest inch. In a grid wall the bars stand in cores that are 12 in apart.

rules:
  - id: concrete-wall-vertical-steel
    clause: R404.1.3.2
    title: A concrete foundation wall has the vertical bars that its height, backfill and soil need
    for: foundation_wall
    when: [cast_wall, not wall_needs_design]
    require: >-
      if plain_concrete_serves then true
      else vertical_bar != "none" and vertical_spacing <= greatest_concrete_bar_spacing
    evidence: read

  - id: concrete-wall-bar-crowding
    clause: R404.1.3.3.7.6
    title: The vertical bars of a concrete wall are at least half its thickness apart
    for: foundation_wall
    when: [cast_wall, not wall_needs_design, vertical_bar != "none"]
    require: vertical_spacing >= thickness / 2
    evidence: read

  - id: thin-icf-wall-steel
    clause: Table R404.1.2(2)
    title: A 6 in wall in forms that stay in place always has vertical bars
    for: foundation_wall
    when: [construction == "flat-icf", not wall_needs_design, nominal_thickness == 6 in]
    require: has_least_vertical_steel or (vertical_bar != "none" and not plain_concrete_serves)
    correction: Add the vertical bars that note g of the table requires in a wall of this kind.
    evidence: read

  - id: concrete-wall-horizontal-steel
    clause: Table R404.1.2(1)
    title: A concrete foundation wall has a horizontal bar near its top, and others at its middle or its third points
    for: foundation_wall
    when: [cast_wall, not wall_needs_design]
    require: horizontal_bars >= (if height <= 8 ft then 2 else 3)
    evidence: read

  - id: concrete-wall-under-heavy-wall
    clause: R404.1.3.2
    title: A concrete foundation wall under a concrete or masonry wall has the steel that the wall above needs
    for: foundation_wall
    when: [cast_wall, not wall_needs_design, 'wall_above in ["concrete", "masonry"]']
    review: >-
      Under a concrete wall, check the steel against R608.6 and R404.1.3.2.1 as well. The wall must be designed in seismic design
      categories D0 to D2, and in a townhouse in C (R404.1.3.4). The tables do not speak of walls under masonry.
    evidence: read

  - id: seismic-concrete-wall-strength
    clause: R404.1.3.3.1
    title: Where earthquakes govern, a foundation wall is of stronger concrete
    for: foundation_wall
    when: [site.high_seismic_foundations, cast_wall]
    require: concrete_strength >= 3000 psi
    evidence: read

  - id: seismic-concrete-wall-grade
    clause: R404.1.3.3.7.1
    title: Where earthquakes govern, the steel of a concrete foundation wall is Grade 60
    for: foundation_wall
    when: [site.high_seismic_foundations, cast_wall]
    require: steel_grade == "grade-60"
    evidence: read

  - id: seismic-concrete-wall-steel
    clause: R404.1.4.2
    title: Where earthquakes govern, only a low concrete wall with little backfill goes without vertical bars
    for: foundation_wall
    when: [site.high_seismic_foundations, cast_wall, not wall_needs_design]
    unless: height <= 8 ft and backfill_height <= 4 ft and thickness >= (if height <= 4 ft 6 in then 6 in else 7.5 in)
    require: has_least_vertical_steel or (vertical_bar != "none" and not plain_concrete_serves)
    correction: Add the vertical bars that this seismic design category requires.
    evidence: read
