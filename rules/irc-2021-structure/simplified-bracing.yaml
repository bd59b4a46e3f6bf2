format: 1

tables:
  bracing_units:
    clause: Table R602.12.4
    title: Bracing units on each side of the rectangle
    evidence: unconfirmed
    keys:
      wind_speed: {unit: mph, match: next-up}
      roof_height: {unit: ft, match: next-up}
      stories_above: {type: integer}
      other_side: {unit: ft, match: next-up}
    columns:
      units: {limit: minimum, rises_with: [wind_speed, roof_height, stories_above, other_side]}
    note: >-
      The long and short sides have the same figures. The stories are pictures that the copy lacks, and are inferred from
      their order.
    grid: tables/bracing-units.csv

values:
  bracing_rectangle:
    framed_stories:
      clause: Table R602.12.4
      about: Number of stories, with a cripple wall or a framed walk-out basement (note b)
      formula: max(building.stories + (if base == "cripple-walls" then 1 else 0), stories_above + 1)
    unit_exposure_factor:
      clause: Table R602.12.4
      about: Factor for Exposure C (note d)
      formula: if site.exposure_category == "B" then 1 else if framed_stories == 1 then 1.2 else if framed_stories == 2 then 1.3 else 1.4

rules:
  - id: simplified-bracing-limits
    clause: R602.12
    title: The building is within the limits of simplified bracing
    for: bracing_rectangle
    require:
      - framed_stories <= 3
      - base != "wood-foundation"
      - floor_cantilever <= 24 in
      - wall_height <= 10 ft
      - building.eave_to_ridge_height <= 15 ft
      - gypsum_inside
      - site.ultimate_wind_speed <= 130 mph
      - site.exposure_category != "D"
      - not building.seismic_framing
      - sheathing != "other"
    correction: The building is outside the limits of simplified bracing. Brace it by lines and panels (R602.10).
    evidence: read

  - id: simplified-bracing-rectangle
    clause: R602.12.1
    title: The rectangle is not too long or too narrow
    for: bracing_rectangle
    require: long_side <= min(60 ft, 3 * short_side)
    correction: The rectangle is {found} long, and may be {limit}. Brace the building by lines and panels (R602.10).
    evidence: read

  - id: simplified-bracing-units
    clause: R602.12.4
    title: Each side has enough bracing units
    for: bracing_rectangle
    require:
      - long_side_units >= unit_exposure_factor * bracing_units(site.ultimate_wind_speed, building.eave_to_ridge_height, stories_above, short_side)
      - short_side_units >= unit_exposure_factor * bracing_units(site.ultimate_wind_speed, building.eave_to_ridge_height, stories_above, long_side)
    evidence: read

  - id: simplified-bracing-layout
    clause: R602.12.5
    title: Bracing units are spread along the walls
    for: bracing_rectangle
    require:
      - corner_distance <= 12 ft
      - unit_gap <= 20 ft
      - longest_unbraced_wall <= 8 ft
    evidence: read
