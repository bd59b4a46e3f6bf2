format: 1

tables:
  ceiling_joists_no_storage:
    clause: Table R802.5.1(1)
    title: Spans of ceiling joists under an attic with no storage (10 psf live, 5 psf dead)
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: ceiling_joist.species}
      grade: {like: ceiling_joist.grade}
      size: {like: ceiling_joist.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade]}
      spans_farther: {has_note: a}
    notes:
      a: The member spans more than 26 ft, and the table does not say how much more.
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/ceiling-joists-no-storage.csv

  ceiling_joists_limited_storage:
    clause: Table R802.5.1(2)
    title: Spans of ceiling joists under an attic with limited storage (20 psf live, 10 psf dead)
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: ceiling_joist.species}
      grade: {like: ceiling_joist.grade}
      size: {like: ceiling_joist.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade]}
      spans_farther: {has_note: a}
    notes:
      a: The member spans more than 26 ft, and the table does not say how much more.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/ceiling-joists-limited-storage.csv

values:
  ceiling_joist:
    light_attic:
      clause: R802.5.1
      about: The loads are within those of the table for attics with no storage
      formula: attic_use == "no-storage" and dead_load <= 5 psf
    longest_span:
      clause: R802.5.1
      about: Longest span
      unit: ft
      stricter: lower
      formula: >-
        if light_attic then ceiling_joists_no_storage.span(spacing, species, grade, size)
        else ceiling_joists_limited_storage.span(spacing, species, grade, size)
    spans_beyond_table:
      clause: R802.5.1
      about: The table says only that the joist spans more than 26 ft
      formula: >-
        if light_attic then ceiling_joists_no_storage.spans_farther(spacing, species, grade, size)
        else ceiling_joists_limited_storage.spans_farther(spacing, species, grade, size)

rules:
  - id: ceiling-joist-span
    clause: R802.5.1
    title: A ceiling joist spans no farther than the table allows
    for: ceiling_joist
    cites_table: true
    require: >-
      if attic_use == "habitable"
      then review("These joists carry a floor. List them as floor joists (R502.3.1).")
      else if size not in ["2x4", "2x6", "2x8", "2x10"] or species in ["northern-species", "other"] or dead_load > 10 psf or spacing > 24 in
      then review("The span tables do not cover this lumber, load or spacing. Check the span against the AWC span tables, the maker's tables or a design.")
      else if span > longest_span and (spans_beyond_table or (attic_use == "no-storage" and not light_attic))
      then review("The tables do not give the longest span of this joist under this load. Check it against the AWC span tables.")
      else span <= longest_span
    note: A spacing between those of the tables takes the next one up. A ceiling of over 5 psf takes the table for limited storage.
    evidence: read

  - id: ceiling-joist-bearing
    clause: R802.6
    title: A ceiling joist has enough bearing
    for: ceiling_joist
    require: end_bearing >= (if bears_on_masonry then 3 in else 1 1/2 in)
    evidence: read
