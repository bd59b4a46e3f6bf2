format: 1

tables:
  wall_cantilevers:
    clause: Table R502.3.3(1)
    title: Cantilevers of floor joists under an exterior bearing wall and a roof
    evidence: read
    keys:
      size: {like: floor_cantilever.size}
      spacing: {unit: in, match: next-up}
      snow_load: {unit: psf, match: interpolate}
      width: {unit: ft, match: interpolate}
    columns:
      length: {unit: in, limit: maximum, rises_with: size, falls_with: [spacing, snow_load]}
      uplift: {unit: lb, limit: minimum}
    note: Widths and snow loads are interpolated (note h). The table is blank in some cases, which go to review.
    grid: tables/wall-cantilevers.csv

  balcony_cantilevers:
    clause: Table R502.3.3(2)
    title: Cantilevers of floor joists under a balcony
    evidence: read
    keys:
      size: {like: floor_cantilever.size}
      spacing: {unit: in, match: next-up}
      snow_load: {unit: psf, match: interpolate}
    columns:
      length: {unit: in, limit: maximum, rises_with: size, falls_with: [spacing, snow_load]}
      uplift: {unit: lb, limit: minimum}
    note: Snow loads are interpolated (note f).
    grid: tables/balcony-cantilevers.csv

values:
  floor_cantilever:
    nominal_joist_depth:
      clause: R502.3.3
      about: Nominal depth of the joists, which they may always cantilever
      unit: in
      formula: >-
        if size == "2x6" then 6 in else if size == "2x8" then 8 in else if size == "2x10" then 10 in else if size == "2x12"
        then 12 in else 0 in
    cantilever_lumber:
      clause: R502.3.3
      about: The cantilever tables are based on lumber no better than this
      formula: species != "other" and grade != "No. 3"
    tabulated_cantilever:
      clause: R502.3.3
      about: A cantilever table covers the joists and their load
      formula: >-
        size in ["2x8", "2x10", "2x12"] and cantilever_lumber and joist_count >= 3 and (carries == "balcony" or (carries ==
        "wall-and-roof" and live_load <= 40 psf and building.roof_live_load <= 20 psf))
    cantilever_limit:
      clause: R502.3.3
      about: Longest cantilever that the tables give
      unit: in
      formula: >-
        if carries == "balcony" then balcony_cantilevers.length(size, spacing, site.ground_snow_load) else
        wall_cantilevers.length(size, spacing, site.ground_snow_load, building.width)
      stricter: lower
    back_span_ratio:
      clause: R502.3.3
      about: Least ratio of the back span to the cantilever
      formula: if carries == "balcony" then 2 else 3
    cantilever_uplift:
      clause: R502.3.3
      about: Uplift at the far end of the back span, which a longer back span reduces
      unit: lb
      formula: >-
        (if carries == "balcony" then balcony_cantilevers.uplift(size, spacing, site.ground_snow_load) else
        wall_cantilevers.uplift(size, spacing, site.ground_snow_load, building.width)) * min(1, back_span_ratio * length /
        back_span)
      stricter: higher

rules:
  - id: floor-cantilever-length
    clause: R502.3.3
    title: Floor joists cantilever no farther than their depth, or than the tables allow
    for: floor_cantilever
    require: >-
      if length <= nominal_joist_depth then length <= nominal_joist_depth else if tabulated_cantilever then length <=
      cantilever_limit else review("The cantilever tables do not cover these joists or this load. Check the cantilever
      against a design.")
    evidence: read

  - id: floor-cantilever-back-span
    clause: R502.3.3
    title: A cantilever has a long enough back span
    for: floor_cantilever
    when:
      - length > nominal_joist_depth
      - tabulated_cantilever
    require: back_span >= back_span_ratio * length
    evidence: read

  - id: floor-cantilever-uplift
    clause: R502.3.3
    title: The far end of the back span is held down
    for: floor_cantilever
    when:
      - length > nominal_joist_depth
      - tabulated_cantilever
    require: uplift_connection >= cantilever_uplift
    evidence: read

  - id: floor-cantilever-blocking
    clause: R502.3.3
    title: A cantilever has a rim joist, and blocking at its support
    for: floor_cantilever
    when:
      - length > nominal_joist_depth
      - tabulated_cantilever
    require:
      - rim_joist
      - blocked or (length <= 24 in and not site.high_seismic_framing)
    correction: Show a full-depth rim joist at the free end, and solid blocking over the support.
    evidence: read

  - id: floor-cantilever-seismic
    clause: Table R502.3.3(1)
    title: Where earthquakes govern, a cantilever under a wall does not make the building irregular
    for: floor_cantilever
    when:
      - carries == "wall-and-roof"
      - building.seismic_framing
    review: If the wall is braced, check the cantilever against item 1 of R301.2.2.6 (note f).
    shows: length
    evidence: read

  - id: floor-opening-framing
    clause: R502.10
    title: A floor opening is framed with header and trimmer joists
    for: floor_opening
    require: >-
      if engineered then review("Check the opening against the design or the maker's details.") else header_plies >= (if
      header_span > 4 ft then 2 else 1) and trimmer_plies >= (if header_span > 4 ft or bearing_distance > 3 ft then 2 else
      1)
    correction: >-
      Frame the opening with a header and trimmers, doubled where the header is long or far from the bearing of the
      trimmers.
    evidence: read

  - id: floor-opening-strength
    clause: R502.10
    title: The header and trimmers of a wide opening carry their load
    for: floor_opening
    when:
      - header_span > 4 ft
      - not engineered
    unless: sized_for_load
    review: Check that the header and trimmers are big enough for the joists that frame into them.
    evidence: read
