format: 1

tables:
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
  floor_joist:
    tabulated_lumber:
      clause: R502.3
      about: The span tables list the joist's size, species and grade
      formula: size in ["2x6", "2x8", "2x10", "2x12"] and species != "other" and grade not in ["stud", "other"]
    living_area_span:
      clause: Table R502.3.1(2)
      about: Longest span under a live load of 40 psf
      unit: ft
      formula: floor_joists_40_psf.span(spacing, species, grade, dead_load, size)
      stricter: lower

rules:
  - id: floor-joist-span
    clause: Table R502.3.1(2)
    title: A floor joist spans no farther than the table allows
    for: floor_joist
    require: >-
      if not tabulated_lumber or live_load > 40 psf or dead_load > 20 psf or spacing > 24 in
      then review("The span tables do not cover this lumber, load or spacing. Check the span against the AWC span tables, the maker's tables or a design (R502.3).")
      else if live_load <= 30 psf and span > living_area_span
      then review("The span is too long for a living area. If the joists carry only a sleeping area or an attic with a fixed stair, check it against Table R502.3.1(1).")
      else span <= living_area_span
    note: A spacing or a dead load between those of the table takes the next one up.
    evidence: read

  - id: floor-joist-long-bearing
    clause: Table R502.3.1(2)
    title: A joist whose tabulated span depends on it has 2 in of end bearing
    for: floor_joist
    when: [tabulated_lumber, 30 psf < live_load <= 40 psf, dead_load <= 20 psf, spacing <= 24 in, "floor_joists_40_psf.needs_long_bearing(spacing, species, grade, dead_load, size)"]
    require: end_bearing >= 2 in
    evidence: read

  - id: floor-seismic-dead-load
    clause: R301.2.2.2
    title: Where earthquakes govern, a floor weighs no more than 10 psf
    for: floor_joist
    when: >-
      site.seismic_design_category in ["D0", "D1", "D2"] or (site.seismic_design_category == "C" and building.townhouse)
    require: dead_load <= 10 psf
    note: Note b of Table R502.3.1(2) calls up this limit, which is on the floor's average dead load.
    evidence: read

not_encoded:
  - {clause: Table R502.3.1(1), about: The longer spans of joists under sleeping areas and attics. A joist that needs them goes to review}
  - {clause: R502, about: "The rest of wood floor framing: grading, cantilevers, bearing, lateral restraint, notches and holes, fastening, openings and trusses"}

checklist:
  topics:
    framing:
      lines:
        floor-joists: {for: floor_joist, asks: [size, spacing, span], rules: [floor-seismic-dead-load]}
