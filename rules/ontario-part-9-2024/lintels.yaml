format: 1

tables:
  exterior_lintels:
    clause: Tables 9.23.12.3.-A to -C
    title: Spans of two-ply lintels of No. 1 or No. 2 grade in exterior walls
    evidence: read
    keys:
      species: {like: header.species}
      load: {one_of: [ceiling, roof-edge, roof, roof-and-1, roof-and-2, roof-and-3]}
      size: {like: header.size}
      snow_load: {unit: kPa, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [load, snow_load]}
    note: The load roof-edge is at most 0.6 m of roof and ceiling. The number after roof-and counts the floors.
    grid: tables/exterior-lintels.csv

  interior_lintels:
    clause: Tables 9.23.12.3.-A to -C
    title: Spans of two-ply lintels of No. 1 or No. 2 grade in interior walls
    evidence: read
    keys:
      species: {like: header.species}
      load: {one_of: [roof-edge, ceiling, roof, roof-and-1, roof-and-2, roof-and-3]}
      size: {like: header.size}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: load}
    grid: tables/interior-lintels.csv

  ridge_beams:
    clause: Table 9.23.4.2.-L
    title: Spans of built-up ridge beams and lintels of No. 1 or No. 2 grade under a roof and ceiling only
    evidence: read
    keys:
      species: {like: header.species}
      size: {like: header.size}
      plies: {type: integer}
      snow_load: {unit: kPa, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: [size, plies], falls_with: snow_load}
    grid: tables/ridge-beams.csv

  lintel_loads:
    clause: Tables 9.23.12.3.-A to -C
    title: The row of the lintel tables for each load, and the factor for floors that span the whole building
    evidence: read
    keys:
      supports: {like: header.supports}
    columns:
      load: {one_of: [ceiling, roof-edge, roof, roof-and-1, roof-and-2, roof-and-3]}
      factor: {}
    notes:
      a: The reduction for floors that span the whole building was read only in the 2012 code.
      b: The tables have no row for floors alone, so the row that adds a roof is used.
    grid: |
      supports                                     | load         | factor
      ceiling                                      | ceiling      | 1
      gable-end                                    | roof-edge    | 1
      roof-and-ceiling                             | roof         | 1
      one-floor                                    | roof-and-1^b | 1
      two-floors                                   | roof-and-2^b | 1
      three-floors                                 | roof-and-3^b | 1
      roof-ceiling-and-one-center-bearing-floor    | roof-and-1   | 1
      roof-ceiling-and-two-center-bearing-floors   | roof-and-2   | 1
      roof-ceiling-and-three-center-bearing-floors | roof-and-3   | 1
      roof-ceiling-and-one-clear-span-floor        | roof-and-1   | 0.85^a?
      roof-ceiling-and-two-clear-span-floors       | roof-and-2   | 0.80^a?
      roof-ceiling-and-three-clear-span-floors     | roof-and-3   | 0.75^a?

values:
  header:
    lintel:
      clause: 9.23.12.3
      about: The member is a wood lintel that carries a load
      formula: not steel_beam and supports not in ["nothing", "ridge"] and not floor_beam
    lintel_lumber:
      clause: 9.23.12.3
      about: The lintel and ridge beam tables cover the species and the grade
      formula: species in ["douglas-fir-larch", "hem-fir", "spruce-pine-fir"] and grade in ["select-structural", "No. 1", "No. 2"]
    carried_span:
      clause: 9.23.12.3.(1)
      about: Longest span of the joists or rafters carried, or half that of the trusses
      unit: m
      formula: if not stated(supported_span) and building.all_spans_known then building.longest_supported_span else supported_span
    tabulated_roof_beam_span:
      clause: Table 9.23.4.2.-L
      about: Span of a built-up member under a roof, as tabulated
      unit: m
      formula: ridge_beams(species, size, plies, building.tabulated_snow_load)
    short_roof_factor:
      clause: Table 9.23.4.2.-L
      about: Increase for a short supported length, where one is stated
      formula: if supported_length <= 2.4 m then 1.25 else if supported_length <= 3.7 m then 1.10 else if supported_length <= 4.3 m then 1.05 else 1
      note: The note that allows it was read only in the 2012 code.
      evidence: unconfirmed
    longest_roof_beam_span:
      clause: Table 9.23.4.2.-L
      about: Longest span of a built-up member under a roof
      unit: m
      stricter: lower
      formula: >-
        if not stated(supported_length) then tabulated_roof_beam_span
        else if supported_length > 4.9 m then review("The table stops at a supported length of 4.9 m. The member needs a design under Part 4.")
        else if stated(span) and span <= tabulated_roof_beam_span then tabulated_roof_beam_span
        else tabulated_roof_beam_span * short_roof_factor
    tabulated_lintel_span:
      clause: 9.23.12.3
      about: Span of a two-ply lintel, with any reduction for floors that span the whole building
      unit: m
      formula: >-
        lintel_loads.factor(supports) * (if exterior then exterior_lintels(species, lintel_loads.load(supports), size, building.tabulated_snow_load)
        else interior_lintels(species, lintel_loads.load(supports), size))
    lintel_increase:
      clause: 9.23.12.3
      about: Increase for structural sheathing, and for short joists and rafters
      formula: >-
        (if exterior and structural_sheathing then 1.15 else 1)
        * (if supports in ["ceiling", "gable-end"] or carried_span > 4.3 m then 1 else if carried_span > 3.7 m then 1.05 else 1.10)
      note: The notes that allow these were read only in the 2012 code.
      evidence: unconfirmed
    longest_lintel_span:
      clause: 9.23.12.3
      about: Longest span of a lintel
      unit: m
      stricter: lower
      formula: >-
        if built_up and supports == "roof-and-ceiling" then longest_roof_beam_span
        else if stated(span) and span <= tabulated_lintel_span then tabulated_lintel_span
        else tabulated_lintel_span * lintel_increase
    stronger_than_its_row:
      clause: 9.23.12.3
      about: The lintel has more plies or less load than the row that is read, so that going past the row proves nothing
      formula: floors_only or (plies > 2 and not (built_up and supports == "roof-and-ceiling"))

rules:
  - id: lintel-span
    clause: 9.23.12.3
    title: A lintel spans no farther than the table allows
    for: header
    when: lintel
    require: >-
      if size not in ["2x4", "2x6", "2x8", "2x10", "2x12"] or plies < 2 or not lintel_lumber or supports in ["porch-roof", "porch-floor", "other"]
      then review("The lintel tables do not cover this member or this load. Check it against the maker's tables or a design under Part 4.")
      else if supports != "gable-end" and carried_span > 4.9 m
      then review("The lintel tables stop at joists of 4.9 m and trusses of 9.8 m. The lintel needs a design under Part 4.")
      else if (stronger_than_its_row and span > longest_lintel_span) or (building.heavy_roofing and span <= longest_lintel_span)
      then review("No row fits these plies, this load or heavy roofing (9.23.4.5). Check the lintel against a design.")
      else span <= longest_lintel_span
    note: The tables are for walls with studs larger than 38 x 64 mm. A snow load between those of the table takes the next one up.
    evidence: read

  - id: ridge-beam-span
    clause: 9.23.4.2.(4)
    title: A ridge beam spans no farther than the table allows
    for: header
    when: [not steel_beam, supports == "ridge"]
    require: >-
      if not built_up or not lintel_lumber or carried_span > 4.9 m or building.heavy_roofing
      then review("The table does not cover this beam, these rafters or heavy roofing. Check it against 9.23.14.8.(3) or a design under Part 4.")
      else span <= longest_roof_beam_span
    note: The roof carries no concentrated load (9.23.14.8.(2)).
    evidence: read

  - id: ridge-beam-bearing
    clause: 9.23.14.8.(1)
    title: The ends of a ridge beam have enough bearing
    for: header
    when: supports == "ridge"
    unless: bears_on == "girder-hangers"
    require: end_bearing >= 3.5 in
    note: The code's 89 mm is taken as 3 1/2 in, the width of a stud wall.
    evidence: read

  - id: built-up-lintel-bearing
    clause: Table 9.23.4.2.-L
    title: A built-up lintel that needs the table of ridge beams has two studs under each end
    for: header
    when: [built_up, supports == "roof-and-ceiling", bears_on == "wall-studs", lintel_lumber, span > tabulated_lintel_span]
    require: jack_studs >= 2
    correction: Too few studs carry the built-up lintel. Provide {limit} under each end, beside the full-height stud.
    note: The note that asks for 76 mm of bearing was read only in the 2012 code.
    evidence: unconfirmed

  - id: lintel-jack-studs
    clause: 9.23.10.6
    title: Enough studs stand under each end of a lintel
    for: header
    when: [lintel, bears_on == "wall-studs"]
    require: jack_studs >= (if span > 3 m then 2 else 1)
    correction: Too few studs carry the lintel. Provide {limit} under each end, beside the full-height stud.
    evidence: read

not_encoded:
  - {clause: 9.23.12.3.(2) and (3), about: "The deeper and shorter lintels of a loadbearing wall of 38 x 64 mm studs"}
