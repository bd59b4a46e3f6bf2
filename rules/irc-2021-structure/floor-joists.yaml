format: 1

tables:
  floor_joists_30_psf:
    clause: Table R502.3.1(1)
    title: Spans of floor joists under a live load of 30 psf
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: floor_joist.species}
      grade: {like: floor_joist.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: floor_joist.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
    notes:
      x: The copy that was read has 11'-1" here. The other spacings point to 11'-11".
      y: The copy that was read has 17'-1" here. The other spacings point to 17'-11".
    note: The spans are for sleeping areas and attics with a fixed stair, and hold deflection to 1/360 of the span.
    grid: tables/floor-joists-30-psf.csv

  floor_joists_40_psf:
    clause: Table R502.3.1(2)
    title: Spans of floor joists under a live load of 40 psf
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: floor_joist.species}
      grade: {like: floor_joist.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: floor_joist.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      needs_long_bearing: {has_note: a}
    notes:
      a: This span needs 2 in of bearing at each end.
    note: The spans hold deflection to 1/360 of the span. Lumber longer than 20 ft may be hard to get.
    grid: tables/floor-joists-40-psf.csv

values:
  site:
    high_seismic_framing:
      clause: R602.10.3
      about: The site is in seismic design category D0 or above
      formula: seismic_design_category in ["D0", "D1", "D2", "E"]
  building:
    seismic_framing:
      clause: R602.10.3
      about: The framing must be checked for earthquakes
      formula: site.high_seismic_framing or (site.seismic_design_category == "C" and townhouse)
  floor_joist:
    tabulated_lumber:
      clause: R502.3
      about: The span tables list the joist's size, species and grade
      formula: size in ["2x6", "2x8", "2x10", "2x12"] and species not in ["northern-species", "other"]
    lightly_loaded:
      clause: R502.3.1
      about: The joists take the table for sleeping areas and attics
      formula: live_load <= 30 psf and (not stated(sleeping_area) or sleeping_area)
      note: >-
        Joists that are said to carry other rooms take the table for 40 psf, whatever load is given (R502.3.2). If the plans do
        not say, the rule floor-joist-use asks.
    living_area_span:
      clause: Table R502.3.1(2)
      about: Longest span under a live load of 40 psf
      unit: ft
      formula: floor_joists_40_psf.span(spacing, species, grade, dead_load, size)
      stricter: lower
    sleeping_area_span:
      clause: Table R502.3.1(1)
      about: Longest span under a live load of 30 psf
      unit: ft
      formula: floor_joists_30_psf(spacing, species, grade, dead_load, size)
      stricter: lower

rules:
  - id: floor-joist-span
    clause: R502.3
    title: A floor joist spans no farther than the table allows
    for: floor_joist
    cites_table: true
    when: size not in ["truss", "steel"]
    require: >-
      if not tabulated_lumber or live_load > 40 psf or dead_load > 20 psf or spacing > 24 in then review("The span tables do
      not cover this lumber, load or spacing. Check the span against the AWC span tables, the maker's tables or a design
      (R502.3).") else span <= (if lightly_loaded then sleeping_area_span else living_area_span)
    note: A spacing or a dead load between those of the table takes the next one up.
    evidence: read

  - id: floor-joist-use
    clause: R502.3.1
    title: Joists that pass only under the table for 30 psf carry only sleeping areas or an attic
    for: floor_joist
    own_check: true
    when:
      - lightly_loaded
      - tabulated_lumber
      - dead_load <= 20 psf
      - spacing <= 24 in
      - span <= sleeping_area_span
      - >-
        span > living_area_span
        or (floor_joists_40_psf.needs_long_bearing(spacing, species, grade, dead_load, size) and end_bearing < 2 in)
    require: sleeping_area or review("Joists that carry other rooms take the table for 40 psf.")
    note: Once this is answered, the rules on the span and the bearing read the right table.
    evidence: read

  - id: floor-joist-long-bearing
    clause: Table R502.3.1(2)
    title: A joist whose tabulated span depends on it has 2 in of end bearing
    for: floor_joist
    when:
      - tabulated_lumber
      - not lightly_loaded
      - live_load <= 40 psf
      - dead_load <= 20 psf
      - spacing <= 24 in
      - floor_joists_40_psf.needs_long_bearing(spacing, species, grade, dead_load, size)
    require: end_bearing >= 2 in
    evidence: read

  - id: floor-joist-bearing
    clause: R502.6
    title: The ends of a joist have enough bearing
    for: floor_joist
    when: size != "steel"
    unless: bears_on in ["hangers", "ribbon-strip"]
    require: end_bearing >= (if bears_on == "masonry-or-concrete" then 3 in else 1.5 in)
    evidence: read

  - id: floor-seismic-dead-load
    clause: R301.2.2.2
    title: Where earthquakes govern, a floor weighs no more than 10 psf
    for: floor_joist
    when: building.seismic_framing
    require: dead_load <= 10 psf
    correction: The floor weighs {found}. Make it weigh {limit}, or provide an engineered design for earthquakes.
    note: A note to both joist tables calls up this limit, which is on the floor's average dead load.
    evidence: read

  - id: floor-truss-design
    clause: R502.11.1
    title: Floor trusses are designed
    for: floor_joist
    when: size == "truss"
    review: Check the span, the spacing and the loads against the truss design drawings.
    shows: span
    evidence: read

  - id: steel-floor
    clause: R505
    title: A floor of cold-formed steel is checked by a person
    for: floor_joist
    when: size == "steel"
    review: Check the floor against R505, AISI S230 or an engineered design.
    evidence: read

obligations:
  - id: floor-truss-drawings
    clause: R502.11.4
    title: Design drawings of the floor trusses, approved before they are installed
    for: floor_joist
    category: submittal
    when: size == "truss"
    evidence: read

  - id: engineered-floor-documents
    clause: R502.2
    title: A design, or the maker's tables and layout, for joists that are not sawn lumber
    for: floor_joist
    category: submittal
    when: size in ["engineered", "steel", "other"]
    evidence: read

  - id: floor-framing-inspection
    clause: R502.7
    title: Joists are grade-marked, lapped, nailed, held upright at their supports, and notched or bored only as R502.8 allows
    for: floor_joist
    category: inspection
    evidence: read
