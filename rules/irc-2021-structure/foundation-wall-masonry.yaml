format: 1

tables:
  plain_masonry_walls:
    clause: Table R404.1.1(1)
    title: Nominal thickness of plain masonry foundation walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
      units: {one_of: [hollow-masonry, solid-masonry, grouted-masonry]}
    columns:
      thickness: {unit: in, limit: minimum, rises_with: backfill}
    notes:
      s: The table names only solid units here. Grouted ones are taken to serve as well, as they do under heavier loads.
      t: The next row allows a thinner wall of solid or grouted units, under more backfill.
    note: Where no plain wall is permitted, the wall must be reinforced or designed (note e).
    grid: tables/plain-masonry-walls.csv

  masonry_walls_8_in:
    clause: Table R404.1.1(2)
    title: Vertical bars in 8 in masonry foundation walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/masonry-walls-8-in.csv

  masonry_walls_10_in:
    clause: Table R404.1.1(3)
    title: Vertical bars in 10 in masonry foundation walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/masonry-walls-10-in.csv

  masonry_walls_12_in:
    clause: Table R404.1.1(4)
    title: Vertical bars in 12 in masonry foundation walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/masonry-walls-12-in.csv

values:
  foundation_wall:
    plain_masonry_in_scope:
      clause: R404.1.2.1
      about: The wall is low enough for the table of plain masonry, and within the limits for earthquakes (R404.1.4.1)
      formula: if site.high_seismic_foundations then height <= 8 ft and backfill_height <= 4 ft else height <= 9 ft
    least_plain_masonry:
      clause: R404.1.2.1
      about: Least nominal thickness of a plain wall
      unit: in
      formula: >-
        max(plain_masonry_walls(height, backfill_height, site.soil_class, construction), if site.high_seismic_foundations then 8 in else 6 in)
      stricter: higher
    plain_masonry_serves:
      clause: R404.1.2.1
      about: The wall is thick enough to need no vertical bars for the soil
      formula: plain_masonry_in_scope and nominal_thickness >= least_plain_masonry
    tabulated_masonry_bar_area:
      clause: R404.1.2.1
      about: Area of the bar that the table gives
      unit: in2
      formula: >-
        bar_area(numbered_bar(
        if nominal_thickness >= 12 in then masonry_walls_12_in.bar(height, backfill_height, site.soil_class)
        else if nominal_thickness == 10 in then masonry_walls_10_in.bar(height, backfill_height, site.soil_class)
        else if nominal_thickness == 8 in then masonry_walls_8_in.bar(height, backfill_height, site.soil_class)
        else review("No table covers a reinforced masonry wall this thin. It needs a design.")))
    tabulated_masonry_bar_spacing:
      clause: R404.1.2.1
      about: Spacing that the table gives
      unit: in
      formula: >-
        if nominal_thickness >= 12 in then masonry_walls_12_in.spacing(height, backfill_height, site.soil_class)
        else if nominal_thickness == 10 in then masonry_walls_10_in.spacing(height, backfill_height, site.soil_class)
        else if nominal_thickness == 8 in then masonry_walls_8_in.spacing(height, backfill_height, site.soil_class)
        else review("No table covers a reinforced masonry wall this thin. It needs a design.")
    least_bar_depth:
      clause: R404.1.2.1
      about: Least distance from the soil side to the center of the vertical bars
      unit: in
      formula: if nominal_thickness >= 12 in then 8.75 in else if nominal_thickness == 10 in then 6.75 in else 5 in
    greatest_masonry_bar_spacing:
      clause: R404.1.2.1
      about: Greatest spacing of the wall's vertical bars, which for another size must give as much steel (note b)
      unit: in
      formula: >-
        if bar_area(vertical_bar) == tabulated_masonry_bar_area then tabulated_masonry_bar_spacing
        else min(tabulated_masonry_bar_spacing * bar_area(vertical_bar) / tabulated_masonry_bar_area, if site.high_seismic_foundations then 48 in else 72 in)
      stricter: lower

rules:
  - id: masonry-wall
    clause: R404.1.2.1
    title: A masonry foundation wall is thick enough, or has the vertical bars, for its height, backfill and soil
    for: foundation_wall
    when: [unit_masonry_wall, not wall_needs_design]
    require: >-
      if plain_masonry_serves or (plain_masonry_in_scope and vertical_bar == "none") then nominal_thickness >= least_plain_masonry
      else vertical_bar != "none" and vertical_spacing <= greatest_masonry_bar_spacing
    evidence: read

  - id: masonry-wall-bar-position
    clause: R404.1.2.1
    title: The bars that a masonry wall needs are Grade 60, and stand toward its inside face
    for: foundation_wall
    when: [unit_masonry_wall, not wall_needs_design, vertical_bar != "none"]
    require:
      - bar_depth >= least_bar_depth or plain_masonry_serves
      - steel_grade == "grade-60" or plain_masonry_serves
    note: This is note c of each table of reinforced masonry.
    evidence: read

  - id: seismic-masonry-wall-top-bars
    clause: R404.1.4.1
    title: Where earthquakes govern, a masonry foundation wall has two horizontal bars near its top
    for: foundation_wall
    when: [site.high_seismic_foundations, unit_masonry_wall, not wall_needs_design]
    require: horizontal_bars >= 2
    evidence: read

  - id: seismic-masonry-stem-steel
    clause: R404.1.4.1
    title: Where earthquakes govern, even a low masonry wall has vertical bars
    for: foundation_wall
    when: [site.high_seismic_foundations, unit_masonry_wall, not wall_needs_design, plain_masonry_in_scope]
    require: has_least_vertical_steel
    correction: Add the vertical bars that this seismic design category requires, in grouted cells and tied to the footing's steel.
    evidence: read
