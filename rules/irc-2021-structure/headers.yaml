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

values:
  header:
    tabulated_exterior_header:
      clause: Table R602.7(1)
      about: The table covers the header's lumber and what it carries
      formula: >-
        size in ["2x4", "2x6", "2x8", "2x10", "2x12"] and species != "other"
        and grade in ["select-structural", "No. 1", "No. 2"] and supports not in ["one-floor", "two-floors", "other"]
    header_snow_load:
      clause: Table R602.7(1)
      about: Ground snow load at which the table is read (note e)
      unit: psf
      formula: >-
        if site.ground_snow_load >= 30 psf or building.roof_live_load <= 20 psf then site.ground_snow_load
        else review("With less than 30 psf of ground snow, Table R602.7(1) serves only a roof live load of up to 20 psf (note e).")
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

rules:
  - id: exterior-header-span
    clause: Table R602.7(1)
    title: A header in an exterior bearing wall spans no farther than the table allows
    for: header
    when: [exterior, supports != "nothing"]
    require: >-
      if tabulated_exterior_header then span <= exterior_header_span
      else review("Table R602.7(1) does not cover this lumber or this load. Check the header against a design or the maker's tables.")
    evidence: read

  - id: exterior-header-jacks
    clause: R602.7.5
    title: Each end of a header in an exterior bearing wall has enough jack studs
    for: header
    when: [exterior, supports != "nothing", tabulated_exterior_header]
    require: jack_studs >= exterior_header_jacks or (framing_anchors and exterior_header_jacks == 1)
    note: Approved framing anchors may take the place of a single jack stud (note d of Table R602.7(1)).
    evidence: read

  - id: interior-header-span
    clause: Table R602.7(2)
    title: A header in an interior bearing wall spans no farther than the table allows
    for: header
    when: [not exterior, supports != "nothing"]
    review: Check the span and the jack studs against Table R602.7(2), which this pack does not hold.
    shows: span
    evidence: read

not_encoded:
  - {clause: R602.7, about: "Porch headers, box headers, the framing of single and rim board headers, headers in nonbearing walls, and full-height studs beside headers"}
  - {clause: R602, about: "The rest of wood wall framing: grading, studs, plates, fastening, sheathing, notches and holes, cripple walls, anchorage and simplified bracing"}

checklist:
  topics:
    framing:
      lines:
        headers: {for: header, asks: [size, plies, span, jack_studs], by_eye: true}
