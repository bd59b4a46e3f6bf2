format: 1

tables:
  wind_bracing:
    clause: Table R602.10.3(1)
    title: Length of bracing along each braced wall line, for wind
    evidence: read
    keys:
      wind_speed: {unit: mph, match: next-up}
      stories_above: {type: integer}
      spacing: {unit: ft, match: interpolate}
      method: {like: braced_wall_line.method}
    columns:
      length: {unit: ft, limit: minimum, rises_with: [wind_speed, stories_above, spacing], falls_with: method}
    notes:
      b: Let-in bracing needs gypsum board on at least one side, with its edge fasteners no more than 8 in apart.
    note: >-
      The lengths are for Exposure B, a mean roof height of 30 ft, 10 ft walls and two braced wall lines. They are interpolated
      between spacings (note a), and a spacing under 10 ft takes the 10 ft row. Each wind speed is the top of a range, so a speed
      takes the first that holds it. With three or more parallel lines, their average spacing may be used (note c). The table shows
      the story as a picture; the copy that was read gives only the pictures' order, which the lengths bear out.
    grid: tables/wind-bracing.csv

  bracing_exposure_factor:
    clause: Table R602.10.3(2)
    title: Wind bracing factor for exposure (item 1)
    evidence: read
    keys:
      stories: {type: integer}
      exposure: {like: site.exposure_category}
    columns:
      factor: {rises_with: [stories, exposure]}
    grid: |
      exposure | B    | C    | D
      stories  |
      1        | 1.00 | 1.20 | 1.50
      2        | 1.00 | 1.30 | 1.60
      3        | 1.00 | 1.40 | 1.70

  bracing_roof_factor:
    clause: Table R602.10.3(2)
    title: Wind bracing factor for the roof's height from eave to ridge (item 2)
    evidence: read
    keys:
      stories_above: {type: integer}
      roof_height: {unit: ft, match: interpolate}
    columns:
      factor: {limit: minimum, rises_with: roof_height}
    grid: |
      roof_height   | <= 5 | 10   | 15   | 20
      stories_above |
      0             | 0.70 | 1.00 | 1.30 | 1.60
      1             | 0.85 | 1.00 | 1.15 | 1.30
      2             | 0.90 | 1.00 | 1.10 | NP

  bracing_story_factor:
    clause: Table R602.10.3(2)
    title: Wind bracing factor for story height (item 3)
    evidence: read
    keys:
      story_height: {unit: ft, match: interpolate}
    columns:
      factor: {rises_with: story_height}
    note: A story lower than 8 ft takes the 8 ft factor.
    grid: |
      story_height | factor
      <= 8         | 0.90
      9            | 0.95
      10           | 1.00
      11           | 1.05
      12           | 1.10

  bracing_lines_factor:
    clause: Table R602.10.3(2)
    title: Wind bracing factor for the number of braced wall lines in one direction (item 4)
    evidence: read
    keys:
      lines: {type: integer, match: band}
    columns:
      factor: {rises_with: lines}
    notes:
      c: An intermediate line may take a factor of 1.0 if the lines beside it are braced as though it were not there.
    grid: |
      lines | factor
      2     | 1.00
      3     | 1.30^c
      4     | 1.45^c
      >= 5  | 1.60^c

values:
  building:
    braced_stories:
      clause: R602.10.10.3
      about: Stories for the exposure factor. A braced cripple wall or basement that counts as a story adds one
      formula: >-
        stories + (if itemized(braced_wall_line) and any(stated(stories_above) and stories_above >= building.stories for
        braced_wall_line) then 1 else 0)
  braced_wall_line:
    bracing_wind_speed:
      clause: Table R602.10.3(1)
      about: Wind speed at which the table is read
      unit: mph
      formula: site.ultimate_wind_speed
    bracing_height:
      clause: Table R602.10.3(2)
      about: Height at which the bracing factors are read
      unit: ft
      formula: story_height
    blocking_optional:
      clause: Table R602.10.3(2)
      about: The method may go without blocking, with more bracing
      formula: method in ["WSP", "PBS", "CS-WSP"]
    cripple_bracing_factor:
      clause: R602.10.10
      about: Factor on the bracing of a cripple wall
      formula: if cripple_wall then 1.15 else 1
    bracing_provided:
      clause: R602.10.5.1
      about: Length of bracing that counts along the line
      unit: ft
      formula: if itemized(braced_wall_panel) then sum(contributing_length for braced_wall_panel) else bracing_length
    bracing_hold_down_factor:
      clause: Table R602.10.3(2)
      about: Wind bracing factor for added hold-downs in the top story (item 5)
      formula: if hold_downs and stories_above == 0 and method in ["DWB", "WSP", "SFB", "PBS", "PCP", "HPS"] then 0.80 else 1
    bracing_gypsum_factor:
      clause: Table R602.10.3(2)
      about: Wind bracing factor for gypsum board that is left off the inside face, or closely fastened (items 6 and 7)
      formula: >-
        if method == "GB" and gypsum_close_fastened then 0.7
        else if method in ["DWB", "WSP", "SFB", "PBS", "PCP", "HPS", "CS-WSP", "CS-G", "CS-SFB"] and not gypsum_inside then 1.40
        else 1
    bracing_blocking_factor:
      clause: Table R602.10.3(2)
      about: Wind bracing factor for horizontal joints that are not blocked (item 8)
      formula: if blocking_optional and not joints_blocked then 2.0 else 1
    wind_bracing_required:
      clause: R602.10.3
      about: Length of bracing that the line needs for wind
      unit: ft
      formula: >-
        wind_bracing(bracing_wind_speed, stories_above, spacing, method)
        * bracing_exposure_factor(building.braced_stories, site.exposure_category)
        * bracing_roof_factor(stories_above, building.eave_to_ridge_height)
        * bracing_story_factor(bracing_height) * bracing_lines_factor(parallel_lines)
        * bracing_hold_down_factor * bracing_gypsum_factor * bracing_blocking_factor * cripple_bracing_factor
      stricter: higher

rules:
  - id: wind-bracing-length
    clause: Table R602.10.3(1)
    title: A braced wall line has enough bracing for wind
    for: braced_wall_line
    require: >-
      if method == "engineered" then review("The bracing is engineered. Check it against the design.")
      else bracing_provided >= wind_bracing_required
    correction: The line has {found} of bracing. Provide {limit} for wind.
    note: The lengths hold only where uplift is resisted as R602.3.5 requires (R602.10.2.1).
    evidence: read

  - id: let-in-bracing-gypsum
    clause: Table R602.10.3(1)
    title: Let-in bracing has gypsum board on one side, fastened at 8 in along its edges
    for: braced_wall_line
    when: method == "LIB"
    require: [gypsum_on_one_side, gypsum_edge_spacing <= 8 in]
    correction: Fasten gypsum board to one side of the let-in bracing, with its edge fasteners as close as the table requires.
    note: This is note b of the table.
    evidence: read

  - id: let-in-bracing-finish
    clause: R602.10.4.3
    title: The inside face of a wall with let-in bracing has gypsum board or its equal
    for: braced_wall_line
    when: method == "LIB"
    require: gypsum_inside
    correction: Fasten gypsum board to the face of the wall opposite the let-in bracing. More bracing cannot take its place.
    evidence: read

  - id: bracing-joints-blocked
    clause: R602.10.4.4
    title: The horizontal joints of braced wall panels are blocked
    for: braced_wall_line
    when: method in ["SFB", "PBS", "HPS", "BV-WSP", "CS-G", "CS-SFB"]
    unless: blocking_optional
    require: joints_blocked
    correction: Block the horizontal joints of the braced wall panels.
    evidence: read
