format: 1

tables:
  porch_roof_headers:
    clause: Table R602.7(3)
    title: Spans of two-ply headers under the roof of an open porch
    evidence: read
    keys:
      size: {like: header.size}
      snow_load: {unit: psf, match: next-up}
      depth: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [snow_load, depth]}
    note: Spans are interpolated between depths (note c).
    grid: |
      snow_load | 30   |       | 50   |      | 70   |
      depth     | <= 8 | 14    | <= 8 | 14   | <= 8 | 14
      size      |
      2x6       | 7-6  | 5-8   | 6-2  | 4-8  | 5-4  | 4-0
      2x8       | 10-1 | 7-7   | 8-3  | 6-2  | 7-1  | 5-4
      2x10      | 12-4 | 9-4   | 10-1 | 7-7  | 8-9  | 6-7
      2x12      | 14-4 | 10-10 | 11-8 | 8-10 | 10-1 | 7-8

  porch_floor_headers:
    clause: Table R602.7(3)
    title: Spans of two-ply girders under the floor of an open porch
    evidence: read
    keys:
      size: {like: header.size}
      depth: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: depth}
    grid: |
      depth | <= 8  | 14
      size  |
      2x6   | 6-4   | 4-9
      2x8   | 8-5   | 6-4
      2x10  | 10-4  | 7-9
      2x12  | 11-11 | 9-0

  full_height_stud_counts:
    clause: Table R602.7.5
    title: Full-height studs at each end of a header in an exterior wall
    evidence: read
    keys:
      span: {unit: ft, match: next-up}
    columns:
      usual: {type: integer, limit: minimum, rises_with: span}
      sheltered: {type: integer, limit: minimum, rises_with: span}
    note: Sheltered means at most 115 mph in Exposure B, with jack studs and not framing anchors (note b).
    grid: |
      span | usual | sheltered
      4    | 1     | 1
      6    | 2     | 1
      8    | 2     | 1
      10   | 3     | 2
      12   | 3     | 2
      14   | 3     | 2
      16   | 4     | 2
      18   | 4     | 2

values:
  header:
    porch_header_span:
      clause: Table R602.7(3)
      about: Longest span of the porch header
      unit: ft
      formula: >-
        if supports == "porch-roof" then porch_roof_headers(size, header_snow_load, porch_depth) else
        porch_floor_headers(size, porch_depth)
      stricter: lower
    full_height_studs_needed:
      clause: Table R602.7.5
      about: Full-height studs needed at each end
      formula: >-
        if site.exposure_category == "B" and site.ultimate_wind_speed <= 115 mph and not framing_anchors then
        full_height_stud_counts.sheltered(span) else if (site.exposure_category == "B" and site.ultimate_wind_speed < 140
        mph) or (site.exposure_category == "C" and site.ultimate_wind_speed < 130 mph) then
        full_height_stud_counts.usual(span) else review("Table R602.7.5 does not cover this wind. Check the studs beside the
        opening against a design.")
      stricter: higher

rules:
  - id: porch-header-span
    clause: Table R602.7(3)
    title: A header of an open porch spans no farther than the table allows
    for: header
    when: porch_header
    require: >-
      if sawn_header and plies == 2 and (tabulated_header_grade or span > porch_header_span) then span <= porch_header_span
      else review("Table R602.7(3) does not cover this lumber or this load. Check the header against a design or the maker's
      tables.")
    evidence: read

  - id: header-full-height-studs
    clause: Table R602.7.5
    title: A header in an exterior wall has enough full-height studs at each end
    for: header
    when:
      - exterior
      - not porch_header
      - bears_on == "wall-studs"
    require: full_height_studs >= full_height_studs_needed
    correction: Too few full-height studs stand beside it. Provide {limit} at each end.
    evidence: read

  - id: girder-bearing
    clause: R502.6
    title: The ends of a girder have enough bearing
    for: header
    when: bears_on in ["posts", "masonry-or-concrete"]
    require: end_bearing >= (if bears_on == "posts" then 1.5 in else 3 in)
    evidence: read

  - id: rim-board-header
    clause: R602.7.2
    title: A rim board header is built as the figure shows
    for: header
    when: rim_board
    review: >-
      Check it against Figure R602.7.2. Each end needs as many full-height studs as half the span displaces, and a point
      load needs a design.
    evidence: read

obligations:
  - id: single-header-plates
    clause: R602.7.1
    title: A one-ply header has a flat member or a wall plate nailed to its top and bottom
    for: header
    category: inspection
    when:
      - plies == 1
      - sawn_header
      - supports != "nothing"
    evidence: read
