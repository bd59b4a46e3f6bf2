format: 1

tables:
  concrete_wall_backfill:
    clause: Table 9.15.4.2.-A
    title: Greatest height of the ground above the floor, against a concrete wall
    evidence: read
    keys:
      strength: {unit: MPa, match: next-down}
      thickness: {unit: mm, match: next-down}
      supported: {type: boolean}
      height: {unit: m, match: next-up}
    columns:
      backfill: {unit: m, limit: maximum, rises_with: [strength, thickness]}
    grid: |
      # Backfill and height in m, thickness in mm, strength in MPa
               | supported | no  | yes  |      |
               | height    | 3.0 | 2.5  | 2.75 | 3.0
      strength | thickness |     |      |      |
      15       | 150       | 0.8 | 1.5  | 1.5  | 1.4
               | 200       | 1.2 | 2.15 | 2.15 | 2.1
               | 250       | 1.4 | 2.3  | 2.6  | 2.5
               | 300       | 1.5 | 2.3  | 2.6  | 2.85
      20       | 150       | 0.8 | 1.8  | 1.6  | 1.6
               | 200       | 1.2 | 2.3  | 2.3  | 2.2
               | 250       | 1.4 | 2.3  | 2.6  | 2.85
               | 300       | 1.5 | 2.3  | 2.6  | 2.85

  block_wall_backfill:
    clause: Table 9.15.4.2.-A
    title: Greatest height of the ground above the floor, against unreinforced concrete block
    evidence: read
    keys:
      thickness: {unit: mm, match: next-down}
      supported: {type: boolean}
    columns:
      backfill: {unit: m, limit: maximum, rises_with: thickness}
    note: The figures for a supported wall hold up to a height of 2.5 m.
    grid: |
      supported | no  | yes
      thickness |     |
      140       | 0.6 | 0.8
      190       | 0.9 | 1.2
      240       | 1.2 | 1.8
      290       | 1.4 | 2.2

  block_wall_bars:
    clause: Table 9.15.4.2.-B
    title: Greatest spacing of the vertical bars in a block wall that is supported at the top
    evidence: read
    keys:
      thickness: {unit: mm, match: next-down}
      height: {unit: m, match: next-up}
      backfill: {unit: m, match: next-up}
      bar: {like: foundation_wall.metric_bar}
    columns:
      spacing: {unit: mm, limit: maximum, rises_with: bar, falls_with: height}
    note: The code names one or two bars for each case. A greater area of steel is given the same spacing.
    grid: tables/block-wall-bars.csv

  icf_wall_bars:
    clause: Tables 9.15.4.5.-A to -C
    title: Greatest spacing of the vertical bars in a wall of flat insulating concrete forms
    evidence: read
    keys:
      thickness: {unit: mm, match: next-down}
      height: {unit: m, match: next-up}
      backfill: {unit: m, match: next-up}
      bar: {like: foundation_wall.metric_bar}
    columns:
      spacing: {unit: mm, limit: maximum, rises_with: bar}
    note: A larger bar than the code names is given the same spacing.
    grid: tables/icf-wall-bars.csv

  metric_bars:
    clause: 9.15.4.2
    title: The largest metric bar whose area each American bar has (the bar standards' areas, which the code does not print)
    evidence: read
    keys:
      american: {like: foundation_wall.vertical_bar}
    columns:
      bar: {like: foundation_wall.metric_bar}
    grid: |
      american     | bar
      none, No. 3  | none
      No. 4        | 10M
      No. 5, No. 6 | 15M
      No. 7        | 20M
      No. 8        | 25M

values:
  foundation_wall:
    block_wall:
      clause: 9.15.4.2
      about: The wall is of concrete block
      formula: construction in ["hollow-masonry", "solid-masonry", "grouted-masonry"]
    tabulated_wall:
      clause: 9.15.4.2
      about: The tables of Section 9.15 cover the wall
      formula: >-
        (block_wall or construction == "concrete" or (construction == "flat-icf" and building.stories <= 2))
        and height <= 3 m and not engineered and not hydrostatic_pressure
    from_tables:
      clause: 9.15.4.2
      about: The wall holds back earth, and is sized from the tables
      formula: backfill_height > 0 m and tabulated_wall and not building.designed_foundation
    bar:
      clause: 9.15.4.2
      about: The vertical bars, in metric sizes
      formula: if stated(metric_bar) or not stated(vertical_bar) then metric_bar else metric_bars(vertical_bar)
    needs_bar_table:
      clause: 9.15.4.2.(3)
      about: A supported block wall that is too tall or too deep in the ground for the table of unreinforced walls
      formula: >-
        block_wall and supported_top_and_bottom and thickness >= 190 mm
        and (height > 2.5 m or backfill_height > block_wall_backfill(thickness, true))
    greatest_bar_spacing:
      clause: 9.15.4.2.(3)
      about: Greatest spacing of the vertical bars
      unit: mm
      stricter: lower
      formula: >-
        if block_wall then block_wall_bars(thickness, height, backfill_height, bar) else icf_wall_bars(thickness, height, backfill_height, bar)
    below_ground_space:
      clause: 9.13.2.1.(1)
      about: The wall has ground on one side and a basement or crawl space on the other
      formula: encloses != "nothing" and backfill_height > 0 m

rules:
  - id: foundation-wall-design
    clause: 9.4.4.6
    title: A foundation wall outside the tables is designed
    for: foundation_wall
    unless: tabulated_wall
    review: >-
      The tables cover walls up to 3.0 m tall in drained earth, of concrete, of block, or of flat insulating concrete forms under
      two storeys at most. Check this wall against a design under Part 4, or against CSA S406 if it is of wood.
    evidence: read

  - id: foundation-wall-thickness
    clause: 9.15.4.2
    title: A foundation wall is no thinner than the thinnest in the table
    for: foundation_wall
    when: from_tables
    require: thickness >= (if block_wall then 140 mm else 150 mm)
    evidence: read

  - id: foundation-wall-backfill
    clause: 9.15.4.2.(1)
    title: A foundation wall is thick enough for the earth that it holds back
    for: foundation_wall
    when: [from_tables, not needs_bar_table]
    require: >-
      backfill_height <= (if not block_wall then concrete_wall_backfill(concrete_strength, thickness, supported_top_and_bottom, height)
      else if supported_top_and_bottom and height > 2.5 m then review("The table gives no figure for block this thin and this tall.")
      else block_wall_backfill(thickness, supported_top_and_bottom))
    correction: The ground stands {found} above the floor, and this wall may hold back {limit}. Thicken the wall, or have it designed.
    note: Under a wide opening the wall counts as not supported at the top (9.15.4.3.(3)). The table allows for no surcharge.
    evidence: read

  - id: foundation-wall-bars
    clause: 9.15.4.2.(3)
    title: A block wall that needs them has vertical bars that are large and close enough
    for: foundation_wall
    when: [from_tables, needs_bar_table]
    unless: not_required(greatest_bar_spacing)
    require: vertical_spacing <= greatest_bar_spacing
    note: The table is for average stable soil. Sentences (4) to (7) add bars at openings, bond beams and joint reinforcement.
    evidence: read

  - id: icf-wall-bars
    clause: 9.15.4.5.(2)
    title: A wall of insulating concrete forms has vertical bars that are large and close enough
    for: foundation_wall
    when: [from_tables, construction == "flat-icf"]
    unless: not_required(greatest_bar_spacing)
    require: vertical_spacing <= greatest_bar_spacing
    note: Sentence (1) adds horizontal 10M bars.
    evidence: read

  - id: icf-wall-support
    clause: 9.15.4.2.(2.1)
    title: A wall of insulating concrete forms is supported at its top and bottom
    for: foundation_wall
    when: [construction == "flat-icf", not engineered]
    require: supported_top_and_bottom
    correction: Support the wall sideways at both its top and its bottom.
    evidence: read

  - id: foundation-wall-concrete
    clause: 9.3.1.6
    title: The concrete of a foundation wall is strong enough
    for: foundation_wall
    when: construction in ["concrete", "flat-icf"]
    require: concrete_strength >= 15 MPa
    evidence: read

  - id: foundation-wall-above-ground
    clause: 9.15.4.6
    title: A foundation wall rises far enough above the ground
    for: foundation_wall
    require: height_above_grade >= 150 mm
    evidence: read

  - id: foundation-drain
    clause: 9.14.2.1.(1)
    title: A foundation wall around a basement or crawl space is drained
    for: foundation_wall
    when: encloses != "nothing"
    require: drain
    correction: Provide drainage at the bottom of the foundation wall, or show that it is unnecessary.
    evidence: read

  - id: drainage-layer
    clause: 9.14.2.1.(1.1)
    title: A wall that is insulated well below ground has a drainage layer
    for: foundation_wall
    when: below_ground_space
    unless: moisture_protection == "waterproofing"
    require: drainage_layer or insulation_depth <= 900 mm
    correction: Add a drainage layer against the outside of the wall, down to the footing.
    evidence: read

  - id: dampproofing
    clause: 9.13.2.1.(1)
    title: A foundation wall is dampproofed below ground
    for: foundation_wall
    when: below_ground_space
    require: moisture_protection != "none"
    correction: Dampproof the outside of the wall from the finished ground to the footing.
    evidence: read

  - id: waterproofing
    clause: 9.13.3.1
    title: A foundation wall under water pressure is waterproofed
    for: foundation_wall
    when: [below_ground_space, hydrostatic_pressure]
    require: moisture_protection == "waterproofing"
    correction: Ground water presses on the wall. Waterproof it.
    evidence: read

  - id: block-wall-parging
    clause: 9.15.6.1
    title: A block wall is parged below ground
    for: foundation_wall
    when: [block_wall, below_ground_space]
    require: parged
    correction: Parge the outside of the block below ground, and cove it over the footing.
    evidence: read

not_encoded:
  - {clause: 9.15.4.3.(3), about: "That a foundation wall counts as unsupported at its top under wide or many openings"}
  - {clause: 9.15.4.7 to 9.15.5, about: "Thinner tops of foundation walls, crack control joints, and the seats of joists and beams on block"}
