format: 1

tables:
  bar_area:
    clause: R404.1.3.3.7.6
    title: Areas of reinforcing bars, for finding an equal area of steel
    evidence: read
    keys:
      bar: {like: foundation_wall.vertical_bar}
    columns:
      area: {unit: in2, rises_with: bar}
    note: These are the standard nominal areas, which the code does not print. Those of No. 4 to No. 6 give its table of other spacings.
    grid: |
      bar   | area
      none  | 0
      No. 3 | 0.11
      No. 4 | 0.20
      No. 5 | 0.31
      No. 6 | 0.44
      No. 7 | 0.60
      No. 8 | 0.79

  numbered_bar:
    clause: R404.1.3.3.7.6
    title: The bar that each number in the tables of foundation walls stands for
    evidence: read
    keys:
      number: {type: integer}
    columns:
      bar: {like: foundation_wall.vertical_bar}
    grid: |
      number | bar
      4      | No. 4
      5      | No. 5
      6      | No. 6
      7      | No. 7

values:
  foundation_wall:
    cast_wall:
      clause: R404.1.3
      about: The wall is of concrete that is cast in place
      formula: construction in ["concrete", "flat-icf", "waffle-grid", "screen-grid"]
    unit_masonry_wall:
      clause: R404.1.2
      about: The wall is of concrete or clay masonry units
      formula: construction in ["hollow-masonry", "solid-masonry", "grouted-masonry"]
    nominal_thickness:
      clause: R404.1.3.1
      about: Nominal thickness
      note: A wall may be 1/2 in thinner than its nominal size (Table R608.3).
      unit: in
      formula: floor((thickness + 0.5 in) / 2 in) * 2 in
    wall_needs_design:
      clause: R404.1.1
      about: The wall is outside the code's tables
      formula: >-
        engineered or (backfill_height > 48 in and not supported_top_and_bottom)
        or ((site.high_water_table or stated(hydrostatic_pressure)) and hydrostatic_pressure)
        or construction in ["pier-and-curtain", "precast", "wood", "other"]
    least_for_wall_above:
      clause: R404.1.5
      about: Thickness that the wall above calls for, which in masonry under brick veneer is at least 8 in
      unit: in
      formula: if unit_masonry_wall and wall_above == "brick-veneer" then max(wall_above_thickness, 8 in) else wall_above_thickness
    has_least_vertical_steel:
      clause: R404.1.4
      about: The wall has vertical bars of at least No. 4, at most 48 in apart
      formula: vertical_bar not in ["none", "No. 3"] and vertical_spacing <= 48 in

rules:
  - id: foundation-wall-design
    clause: R404.1.1
    title: A foundation wall that is outside the tables is designed
    for: foundation_wall
    when: wall_needs_design
    review: >-
      Check the wall against its design. One is needed where ground water presses on the wall, where more than 48 in of backfill bears on
      a wall that is not held at its top and bottom, and for precast walls (R404.5). Check a pier and curtain wall against R404.1.5.3,
      and a wood foundation against R404.2.
    evidence: read

  - id: foundation-wall-under-wall
    clause: R404.1.5
    title: A foundation wall is as thick as the wall that it carries
    for: foundation_wall
    when: cast_wall or unit_masonry_wall
    unless: engineered
    require: >-
      if unit_masonry_wall and wall_above == "masonry" and nominal_thickness == 8 in and thickness < wall_above_thickness <= 10 in
      then review("An 8 in masonry wall may carry a 10 in cavity wall that is at most 20 ft tall, with its gables.")
      else max(thickness, nominal_thickness) >= least_for_wall_above
    correction: The foundation wall is {found} thick. Make it {limit} thick, to carry the wall above.
    evidence: read

  - id: foundation-wall-above-grade
    clause: R404.1.6
    title: A foundation wall rises far enough above the finished grade
    for: foundation_wall
    when: construction != "wood"
    require: height_above_grade >= (if wall_above == "brick-veneer" then 4 in else 6 in)
    evidence: read

  - id: rubble-stone-wall
    clause: R404.1.8
    title: A rubble stone wall is thick, holds back little and light soil, and stands where earthquakes are mild
    for: foundation_wall
    when: [construction == "rubble-stone", not wall_needs_design]
    require:
      - thickness >= 16 in
      - backfill_height <= 8 ft
      - site.soil_class in ["GW", "GP", "SW", "SP"] or backfill_height == 0 ft
      - not site.high_seismic_foundations
      - not (site.seismic_design_category == "C" and building.townhouse)
    note: The soil may press with at most 30 psf for each foot of depth, which the wall tables give for these four classes.
    evidence: read

  - id: retaining-wall-design
    clause: R404.4
    title: A tall or loaded retaining wall is designed
    for: retaining_wall
    require: >-
      if engineered then review("Check that the design covers overturning, sliding, soil pressure and uplift, with a safety factor of 1.5 on the first two.")
      else (backfill_height <= 48 in or supported_at_top) and (height <= 24 in or not other_lateral_loads)
    correction: Provide an engineered design for the retaining wall.
    evidence: read

obligations:
  - id: foundation-wall-calculations
    clause: R404.1.1
    title: The design of each foundation wall that is outside the tables is handed in
    category: design
    for: foundation_wall
    when: [wall_needs_design, 'construction not in ["pier-and-curtain", "wood"] or engineered']
    evidence: read

  - id: foundation-wall-workmanship
    clause: R404.1
    title: >-
      Steel is in its place with its cover, laps and added bars at openings, masonry is in running bond with Type M or S mortar, sills
      are at least 2x4, and a wall that will hold 4 ft of backfill or more is braced or tied to the floor first
    category: inspection
    for: foundation_wall
    evidence: read
