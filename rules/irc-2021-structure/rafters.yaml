format: 1

values:
  rafter:
    tabulated_span:
      clause: R802.4.1
      about: Span in the table, before any factor for raised ties
      unit: ft
      stricter: lower
      formula: >-
        if site.ground_snow_load <= 20 psf then (if ceiling_attached
        then rafters_20_psf_with_ceiling.span(spacing, species, grade, dead_load, size)
        else rafters_20_psf.span(spacing, species, grade, dead_load, size))
        else if site.ground_snow_load <= 30 psf then (if ceiling_attached
        then rafters_30_psf_with_ceiling.span(spacing, species, grade, dead_load, size)
        else rafters_30_psf.span(spacing, species, grade, dead_load, size))
        else if site.ground_snow_load <= 50 psf then (if ceiling_attached
        then rafters_50_psf_with_ceiling.span(spacing, species, grade, dead_load, size)
        else rafters_50_psf.span(spacing, species, grade, dead_load, size))
        else if site.ground_snow_load <= 70 psf then (if ceiling_attached
        then rafters_70_psf_with_ceiling.span(spacing, species, grade, dead_load, size)
        else rafters_70_psf.span(spacing, species, grade, dead_load, size))
        else review("The rafter tables stop at a ground snow load of 70 psf. The rafters need a design (R301.2.3).")
    spans_beyond_table:
      clause: R802.4.1
      about: The table says only that the rafter spans more than 26 ft
      formula: >-
        if site.ground_snow_load <= 20 psf then (if ceiling_attached
        then rafters_20_psf_with_ceiling.spans_farther(spacing, species, grade, dead_load, size)
        else rafters_20_psf.spans_farther(spacing, species, grade, dead_load, size))
        else if site.ground_snow_load <= 30 psf then (if ceiling_attached
        then rafters_30_psf_with_ceiling.spans_farther(spacing, species, grade, dead_load, size)
        else rafters_30_psf.spans_farther(spacing, species, grade, dead_load, size))
        else if site.ground_snow_load <= 50 psf then (if ceiling_attached
        then false
        else rafters_50_psf.spans_farther(spacing, species, grade, dead_load, size))
        else false
    span_factor:
      clause: R802.4.1
      about: Factor for raised ties
      stricter: lower
      formula: >-
        if tie_height == 0 in then 1
        else if tie_height <= ridge_rise / 3 then raised_tie_factor(ridge_rise / tie_height)
        else review("The ties are above the bottom third of the roof, where the span tables stop. The rafters need a design.")
    longest_span:
      clause: R802.4.1
      about: Longest span
      unit: ft
      stricter: lower
      formula: tabulated_span * span_factor
    actual_depth:
      clause: R802.3
      about: Depth of the rafter as it is sawn
      unit: in
      formula: sawn_rafter_depth(size)
    ridge_carries_load:
      clause: R802.3
      about: The ridge rests on a beam or a wall
      formula: ridge in ["beam", "wall"]

tables:
  sawn_rafter_depth:
    clause: R802.3
    title: Actual depth of each size of rafter (the lumber standard's dressed sizes)
    evidence: read
    keys:
      size: {like: rafter.size}
    columns:
      depth: {unit: in, rises_with: size}
    grid: |
      size | depth
      2x4  | 3.5
      2x6  | 5.5
      2x8  | 7.25
      2x10 | 9.25
      2x12 | 11.25
      2x14 | 13.25

rules:
  - id: rafter-span
    clause: R802.4.1
    title: A rafter spans no farther than the table allows
    for: rafter
    cites_table: true
    require: >-
      if size in ["2x14", "engineered", "other"] or species in ["northern-species", "other"] or dead_load > 20 psf or spacing > 24 in
      then review("The span tables do not cover this lumber, load or spacing. Check the span against the AWC span tables, the maker's tables or a design.")
      else if span > longest_span and spans_beyond_table
      then review("The table says only that this rafter spans more than 26 ft. Check the span against the AWC span tables.")
      else span <= longest_span
    note: A spacing, a load or a tie height between those of the tables takes the next one up. Spans are measured level.
    evidence: read

  - id: rafter-ridge-board
    clause: R802.3
    title: A ridge board is as deep as the cut end of the rafter
    for: rafter
    when: ridge == "board"
    require: ridge_board_depth >= actual_depth / cos(slope)
    evidence: read

  - id: rafter-low-slope-ridge
    clause: R802.4.4
    title: Under a pitch of 3:12, the ridge is a beam or rests on a wall
    for: rafter
    when: tan(slope) < 3 / 12
    require: ridge_carries_load
    correction: The pitch is too low for a ridge board. Design the ridge, hips and valleys as beams.
    evidence: read

  - id: rafter-ridge-beam
    clause: R802.3
    title: A ridge beam is designed
    for: rafter
    when: ridge == "beam"
    review: No table sizes a ridge beam. Check it against its design, and that a wall or column carries each end.
    evidence: read

  - id: rafter-ridge-connection
    clause: R802.4.2
    title: Rafters that meet at a ridge board have collar ties or ridge straps
    for: rafter
    when: ridge == "board"
    require: ridge_connection != "none"
    correction: Nothing holds opposite rafters together at the ridge. Add collar ties or ridge straps.
    evidence: read

  - id: rafter-collar-tie-spacing
    clause: R802.4.6
    title: Collar ties, or the straps in their place, are close enough together
    for: rafter
    when:
      - ridge == "board"
      - ridge_connection != "none"
    require: collar_tie_spacing <= 4 ft
    evidence: read

  - id: rafter-purlin-braces
    clause: R802.4.5
    title: Purlin braces are close, short and steep enough
    for: rafter
    when: purlins
    require:
      - purlin_brace_spacing <= 4 ft
      - purlin_brace_length <= 8 ft
      - purlin_brace_slope >= 45 deg
    evidence: read

  - id: rafter-bearing
    clause: R802.6
    title: A rafter has enough bearing
    for: rafter
    require: end_bearing >= (if bears_on_masonry then 3 in else 1 1/2 in)
    evidence: read

obligations:
  - id: ridge-beam-design
    clause: R802.3
    title: A design for the ridge beam, with a wall or column under each end
    category: design
    for: rafter
    when: ridge == "beam"
    evidence: read

  - id: roof-framing-workmanship
    clause: R802.4.2
    title: >-
      Rafters and ceiling joists are grade-marked, lined up at the ridge, lapped, nailed, blocked and bridged, with hips,
      valleys, purlins and openings framed, and notches and holes kept within their limits
    category: inspection
    for: rafter
    evidence: read

checklist:
  topics:
    roof:
      lines:
        rafters:
          for: rafter
          asks: [size, spacing, span]
          says: ["Size and spacing suit the span and the snow load, with ties or a ridge beam", "collar ties {rafter-collar-tie-spacing} apart"]
          covers: [R801, R804]
          by_eye: true
