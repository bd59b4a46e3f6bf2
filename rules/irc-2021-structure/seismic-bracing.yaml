format: 1

tables:
  seismic_bracing:
    clause: Table R602.10.3(3)
    title: Length of bracing along each braced wall line, for earthquakes
    evidence: read
    keys:
      category: {one_of: [C, D0, D1, D2]}
      stories_above: {type: integer}
      line_length: {unit: ft, match: interpolate}
      method: {like: braced_wall_line.method}
    columns:
      length: {unit: ft, limit: minimum, rises_with: [category, stories_above, line_length]}
    note: >-
      Lengths are interpolated (note a), and a line under 10 ft takes the 10 ft row. Give a line of over 50 ft as shorter
      segments (note c). The table shows the story as a picture; the copy that was read gives only the pictures' order,
      which the lengths bear out.
    grid: tables/seismic-bracing.csv

  seismic_cripple_bracing:
    clause: Table R602.10.3(3)
    title: Length of bracing along a cripple wall in seismic design category D2
    evidence: read
    keys:
      method: {like: braced_wall_line.method}
      line_length: {unit: ft, match: interpolate}
    columns:
      length: {unit: ft, limit: minimum, rises_with: line_length}
    grid: |
      line_length                              | <= 10 | 20   | 30   | 40   | 50
      method                                   |
      LIB, GB, DWB, SFB, PBS, PCP, HPS, CS-SFB | NP    | NP   | NP   | NP   | NP
      WSP, ABW, PFH, PFG                       | 7.5   | 15.0 | 22.5 | 30.0 | 37.5
      CS-WSP, CS-G, CS-PF                      | 6.4   | 12.8 | 19.1 | 25.5 | 31.9

  seismic_height_factor:
    clause: Table R602.10.3(4)
    title: Seismic bracing factor for height (item 1)
    evidence: read
    keys:
      height: {unit: ft, match: interpolate}
    columns:
      factor: {between: higher}
      least: {}
    note: >-
      The table gives one factor for each band, and note a allows interpolation. A length between the two results goes to
      review.
    grid: |
      height | factor | least
      <= 10  | 1.0    | 1.0
      12     | 1.2    | 1.2

  seismic_spacing_factor:
    clause: Table R602.10.3(4)
    title: Seismic bracing factor for the spacing of lines (items 2 and 3)
    evidence: read
    keys:
      category: {one_of: [C, D0, D1, D2]}
      spacing: {unit: ft, match: interpolate}
    columns:
      factor: {between: higher}
      least: {}
    note: >-
      The table gives one factor for each band, and note a allows interpolation. A length between the two results goes to
      review.
    grid: |
      category   | spacing | factor | least
      C          | <= 35   | 1.0    | 1.0
                 | 50      | 1.43   | 1.43
      D0, D1, D2 | <= 25   | 1.0    | 1.0
                 | 30      | 1.2    | 1.2
                 | 35      | 1.4    | 1.4

  seismic_roof_factor:
    clause: Table R602.10.3(4)
    title: Seismic bracing factor for the weight of the roof and ceiling (item 5)
    evidence: read
    keys:
      stories_above: {type: integer}
      dead_load: {unit: psf, match: interpolate}
    columns:
      factor: {between: higher}
      least: {}
    note: >-
      The table gives one factor for each band, and note a allows interpolation. A length between the two results goes to
      review.
    grid: |
      stories_above | dead_load | factor | least
      0             | <= 15     | 1.0    | 1.0
                    | 25        | 1.2    | 1.2
      1, 2          | <= 15     | 1.0    | 1.0
                    | 25        | 1.1    | 1.1

  seismic_veneer_factor:
    clause: Table R602.10.3(4)
    title: Seismic bracing factor for a townhouse in category C with veneer above the first story (item 6)
    evidence: unconfirmed
    keys:
      stories_above: {type: integer}
    columns:
      factor: {}
    note: The stories are pictures that the copy lacks, and are inferred from their order. The factor is applied to every line.
    grid: |
      stories_above | factor
      0             | 1.0
      1, 2          | 1.5

values:
  braced_wall_line:
    factored_spacing:
      clause: Table R602.10.1.3
      about: Spacing at which the seismic factor is read. One large room in a low building needs none
      unit: ft
      formula: >-
        if site.high_seismic_framing and single_large_room and building.stories <= 2 then min(line_spacing, 25 ft) else
        line_spacing
    seismic_veneer_adjustment:
      clause: Table R602.10.3(4)
      about: Factor for veneer above the first story (items 6 to 8)
      formula: >-
        if not building.veneer_above_first_story then 1 else if site.high_seismic_framing then 1.2 else
        seismic_veneer_factor(stories_above)
    seismic_gypsum_factor:
      clause: Table R602.10.3(4)
      about: Factor for gypsum board that is left off the inside face (item 9)
      formula: >-
        if method in ["DWB", "WSP", "SFB", "PBS", "PCP", "HPS", "CS-WSP", "CS-G", "CS-SFB"] and not gypsum_inside then 1.5
        else 1
    seismic_base_length:
      clause: Table R602.10.3(3)
      about: Length before the factors, with the increases for a cripple wall (R602.10.10)
      unit: ft
      formula: >-
        if cripple_wall and site.seismic_design_category == "D2" then seismic_cripple_bracing(method, length) else
        seismic_bracing(site.seismic_design_category, stories_above, length, method) * cripple_bracing_factor * (if not
        cripple_wall or building.interior_bracing_on_footings then 1 else if cripple_close_nailed then 1.5 * 0.7 else 1.5)
    seismic_bracing_required:
      clause: R602.10.3
      about: Length of bracing that the line needs for earthquakes
      unit: ft
      formula: >-
        seismic_base_length * seismic_height_factor.factor(bracing_height) *
        seismic_spacing_factor.factor(site.seismic_design_category, factored_spacing) * (if light_walls then 0.85 else 1) *
        seismic_roof_factor.factor(stories_above, building.roof_dead_load) * seismic_veneer_adjustment *
        seismic_gypsum_factor * bracing_blocking_factor
      stricter: higher
    seismic_interpolation_credit:
      clause: Table R602.10.3(4)
      about: Share of that length which is left if the factors are interpolated (note a)
      formula: >-
        seismic_height_factor.least(bracing_height) / seismic_height_factor.factor(bracing_height) *
        seismic_spacing_factor.least(site.seismic_design_category, factored_spacing) /
        seismic_spacing_factor.factor(site.seismic_design_category, factored_spacing) *
        seismic_roof_factor.least(stories_above, building.roof_dead_load) / seismic_roof_factor.factor(stories_above,
        building.roof_dead_load)

rules:
  - id: seismic-bracing-length
    clause: Table R602.10.3(3)
    title: Where earthquakes govern, a braced wall line also has enough bracing for them
    for: braced_wall_line
    when:
      - building.seismic_framing
      - method != "engineered"
    require: >-
      if site.seismic_design_category == "E" or method == "BV-WSP" or (site.seismic_design_category == "D2" and
      building.stories > 2) then review("The table does not cover this case. Check BV-WSP against its own table in
      R602.10.6.5, and anything else against an engineered design.") else if seismic_interpolation_credit *
      seismic_bracing_required <= bracing_provided < seismic_bracing_required then review("The bracing is enough only if the
      factors of Table R602.10.3(4) are interpolated within their bands (note a).") else bracing_provided >=
      seismic_bracing_required
    correction: The line has {found} of bracing. Provide {limit} for earthquakes.
    evidence: read

  - id: seismic-diaphragm-shape
    clause: Table R602.10.3(4)
    title: The floor or roof between widely spaced lines is not too long and narrow
    for: braced_wall_line
    when:
      - site.high_seismic_framing
      - method != "engineered"
      - factored_spacing > 25 ft
    require: max(length / line_spacing, line_spacing / length) <= 3
    correction: The floor or roof between the lines is too long and narrow. Add a braced wall line.
    evidence: read

  - id: seismic-veneer-bracing
    clause: R602.10.6.5
    title: Veneer above the first story is braced for strong earthquakes
    for: braced_wall_line
    when:
      - site.high_seismic_framing
      - method != "engineered"
      - building.veneer_above_first_story
    review: >-
      A townhouse needs an engineered design. A detached house needs method BV-WSP with its hold-downs and no cripple walls,
      unless its second-story veneer is within the limits for WSP and CS-WSP.
    evidence: read

  - id: seismic-cripple-method
    clause: R602.10.10.1
    title: Where earthquakes govern, a cripple wall is braced with wood panels
    for: braced_wall_line
    when:
      - cripple_wall
      - building.seismic_framing
      - site.seismic_design_category != "D2"
      - method != "engineered"
    require: method in ["WSP", "CS-WSP"]
    correction: Brace the cripple wall by method WSP or CS-WSP.
    evidence: read
