format: 1

tables:
  exterior_headers:
    clause: Table R602.7(1)
    title: Spans and jack studs of girders and headers in exterior bearing walls
    evidence: read
    keys:
      supports: {like: header.supports}
      plies: {type: integer}
      size: {like: header.size}
      snow_load: {unit: psf, match: next-up}
      width: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: [snow_load, width]}
      jacks: {type: integer, limit: minimum, between: higher, rises_with: [snow_load, width]}
    note: >-
      The spans are for No. 2 Douglas fir-larch, hem-fir, Southern pine and spruce-pine-fir (note b). The building's width is
      taken across the ridge, and spans may be interpolated between widths (note c). Jack studs may not, so the larger number is
      used. A building narrower than 12 ft takes the 12 ft column, and a snow load between columns takes the next one up.
    grid: tables/exterior-headers.csv

  interior_headers:
    clause: Table R602.7(2)
    title: Spans and jack studs of girders and headers in interior bearing walls
    evidence: read
    keys:
      supports: {one_of: [one-floor, two-floors]}
      plies: {type: integer}
      size: {like: header.size}
      width: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: [supports, width]}
      jacks: {type: integer, limit: minimum, between: higher, rises_with: width}
    note: >-
      The lumber and the widths are as in Table R602.7(1). Spans are interpolated between widths, and jack studs take the
      larger number.
    grid: tables/interior-headers.csv

values:
  header:
    sawn_header:
      clause: R602.7
      about: The header tables list the size and the species
      formula: >-
        size in ["2x4", "2x6", "2x8", "2x10", "2x12"]
        and species in ["douglas-fir-larch", "hem-fir", "southern-pine", "spruce-pine-fir"]
    tabulated_header_grade:
      clause: R602.7
      about: The grade is at least the No. 2 on which the header tables are based
      formula: grade in ["select-structural", "No. 1", "No. 2"]
    porch_header:
      clause: Table R602.7(3)
      about: The header carries an open porch
      formula: supports in ["porch-roof", "porch-floor"]
    tabulated_exterior_header:
      clause: Table R602.7(1)
      about: The table covers the header's lumber and what it carries
      formula: >-
        sawn_header and supports not in ["one-floor", "two-floors", "other"]
    header_snow_load:
      clause: Table R602.7(1)
      about: Ground snow load at which the table is read (note e)
      unit: psf
      formula: >-
        if site.ground_snow_load >= 30 psf or building.roof_live_load <= 20 psf then site.ground_snow_load
        else review("With less than 30 psf of ground snow, the header tables serve only a roof live load of up to 20 psf.")
    unbraced_header_factor:
      clause: Table R602.7(1)
      about: Factor on the span of a deep header whose top is not braced (note f)
      formula: if size in ["2x8", "2x10", "2x12"] and not top_braced then 0.70 else 1
    exterior_header_span:
      clause: Table R602.7(1)
      about: Longest span of the header
      unit: ft
      formula: unbraced_header_factor * exterior_headers.span(supports, plies, size, header_snow_load, building.width)
      stricter: lower
    exterior_header_jacks:
      clause: Table R602.7(1)
      about: Jack studs needed at each end
      formula: exterior_headers.jacks(supports, plies, size, header_snow_load, building.width)
      stricter: higher
    tabulated_interior_header:
      clause: Table R602.7(2)
      about: The table covers the header's lumber and what it carries
      formula: sawn_header and supports in ["one-floor", "two-floors"]
    interior_header_span:
      clause: Table R602.7(2)
      about: Longest span of the header or girder
      unit: ft
      formula: unbraced_header_factor * interior_headers.span(supports, plies, size, building.width)
      stricter: lower
    interior_header_jacks:
      clause: Table R602.7(2)
      about: Jack studs needed at each end
      formula: interior_headers.jacks(supports, plies, size, building.width)
      stricter: higher

rules:
  - id: exterior-header-span
    clause: Table R602.7(1)
    title: A header in an exterior bearing wall spans no farther than the table allows
    for: header
    when:
      - exterior
      - supports != "nothing"
      - not porch_header
    require: >-
      if tabulated_exterior_header and (tabulated_header_grade or span > exterior_header_span) then span <=
      exterior_header_span else review("Table R602.7(1) does not cover this lumber or this load. Check the header against a
      design or the maker's tables.")
    evidence: read

  - id: exterior-header-jacks
    clause: R602.7.5
    title: Each end of a header in an exterior bearing wall has enough jack studs
    for: header
    when:
      - exterior
      - supports != "nothing"
      - not porch_header
      - tabulated_exterior_header
      - bears_on == "wall-studs"
      - not rim_board
    unless: framing_anchors and exterior_header_jacks == 1
    require: jack_studs >= exterior_header_jacks
    correction: Too few jack studs carry it. Provide {limit} at each end.
    note: Approved framing anchors may take the place of a single jack stud (note d of Table R602.7(1)).
    evidence: read

  - id: interior-header-span
    clause: Table R602.7(2)
    title: An interior girder or bearing header spans no farther than the table allows
    for: header
    when:
      - not exterior
      - supports != "nothing"
      - not porch_header
    require: >-
      if tabulated_interior_header and (tabulated_header_grade or span > interior_header_span) then span <=
      interior_header_span else review("Table R602.7(2) does not cover this lumber or this load. Check the header against a
      design or the maker's tables.")
    evidence: read

  - id: interior-header-jacks
    clause: R602.7.5
    title: Each end of a header in an interior bearing wall has enough jack studs
    for: header
    when:
      - not exterior
      - tabulated_interior_header
      - bears_on == "wall-studs"
    unless: framing_anchors and interior_header_jacks == 1
    require: jack_studs >= interior_header_jacks
    correction: Too few jack studs carry it. Provide {limit} at each end.
    evidence: read
