format: 1

tables:
  wall_panel_wind_speeds:
    clause: Table R602.3(3)
    title: Wind speeds that wood panel wall sheathing may resist
    evidence: read
    keys:
      panel: {one_of: [light, heavy]}
      spacing: {unit: in, match: next-up}
      exposure: {like: site.exposure_category}
    columns:
      speed: {unit: mph, limit: maximum, falls_with: [spacing, exposure]}
    note: Light is 3/8 in, rated 24/0, with 6d nails. Heavy is 7/16 in, rated 24/16, with 8d nails.
    grid: |2
            | exposure | B   | C   | D
      panel | spacing  |
      light | 16       | 140 | 115 | 110
            | 24       | NP  | NP  | NP
      heavy | 16       | 170 | 140 | 135
            | 24       | 140 | 115 | 110

values:
  stud_wall:
    nail_penetration:
      clause: Table R602.3(3)
      about: Length of the nail that is left in the stud
      unit: in
      formula: (if nail == "6d" then 2 in else if nail == "8d" then 2.5 in else 3 in) - sheathing_thickness
    wall_panel_class:
      clause: Table R602.3(3)
      about: The row of the table that the panels and their nails meet
      formula: >-
        if nail == "other" then review("Check the fasteners against Table R602.3(2) and the wind pressure.") else if
        nail_penetration >= 1.75 in and sheathing_thickness >= 7/16 in and (span_rating in ["24/16", "32/16", "40/20", "48/24", "siding-24"] or
        (span_rating == "siding-16" and spacing <= 16 in)) then "heavy" else "light"
    wall_panel_field_spacing:
      clause: Table R602.3(3)
      about: Greatest spacing of the nails between the edges of wood panels
      unit: in
      formula: 12 in

rules:
  - id: wall-sheathing-panel
    clause: Table R602.3(3)
    title: Wood panel wall sheathing is thick enough, and rated for walls
    for: stud_wall
    when:
      - exterior_studs
      - sheathing == "wood-panel"
    require:
      - sheathing_thickness >= 3/8 in
      - span_rating not in ["16/0", "20/0"]
    correction: The wall panels are too light. Use panels with the thickness and the span rating of a row of the table.
    evidence: read

  - id: wall-sheathing-nail-length
    clause: Table R602.3(3)
    title: The nails of wood panel wall sheathing reach far enough into the studs
    for: stud_wall
    when: [exterior_studs, sheathing == "wood-panel", nail != "other"]
    require: nail_penetration >= 1.5 in
    correction: The nails reach {found} into the studs. Use larger nails, which reach {limit}.
    evidence: read

  - id: wall-sheathing-wind
    clause: Table R602.3(3)
    title: Wood panel wall sheathing suits the wind and the stud spacing
    for: stud_wall
    when:
      - exterior_studs
      - sheathing == "wood-panel"
    require: site.ultimate_wind_speed <= wall_panel_wind_speeds(wall_panel_class, spacing, site.exposure_category)
    correction: >-
      The sheathing is too light for the wind at this stud spacing. Use thicker panels with larger nails, or closer studs.
    evidence: read

  - id: wall-sheathing-nailing
    clause: Table R602.3(3)
    title: Wood panel wall sheathing is nailed closely enough
    for: stud_wall
    when: [exterior_studs, sheathing == "wood-panel"]
    require:
      - edge_nail_spacing <= 6 in
      - field_nail_spacing <= wall_panel_field_spacing
    evidence: read

  - id: board-sheathing-nailing
    clause: Table R602.3(1)
    title: Fiberboard or gypsum wall sheathing is fastened closely enough
    for: stud_wall
    when: [exterior_studs, 'sheathing in ["fiberboard", "gypsum"]']
    require:
      - edge_nail_spacing <= (if sheathing == "fiberboard" then 3 in else 7 in)
      - field_nail_spacing <= (if sheathing == "fiberboard" then 6 in else 7 in)
    evidence: read

  - id: other-wall-sheathing
    clause: R602.3
    title: Other wall sheathing resists the wind pressure
    for: stud_wall
    when:
      - exterior_studs
      - sheathing not in ["wood-panel", "none"]
    review: Check that the sheathing is rated for the wind pressure on the wall.
    evidence: read

  - id: wall-uplift-path
    clause: R602.3.5
    title: The wind's uplift is carried down an exterior wall that bears the roof
    for: stud_wall
    when:
      - exterior_studs
      - supports in ["roof", "one-floor-and-roof", "two-floors-and-roof"]
    unless: >-
      site.ultimate_wind_speed <= 115 mph and site.exposure_category == "B" and tan(building.roof_slope) >= 5:12 and
      building.width <= 32 ft
    require: net_uplift <= 100 plf or uplift_path
    correction: >-
      Show approved connectors, or sheathing designed for uplift, from the top of the braced panels down to where the uplift
      is small.
    evidence: read
