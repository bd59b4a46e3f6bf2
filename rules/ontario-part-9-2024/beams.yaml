format: 1

tables:
  floor_beams:
    clause: Tables 9.23.4.2.-H to -J
    title: Spans of built-up beams under one, two or three floors
    evidence: read
    keys:
      floors: {type: integer}
      species: {like: header.species}
      grade: {like: header.grade}
      supported_length: {unit: m, match: interpolate}
      size: {like: header.size}
      plies: {type: integer}
    columns:
      span: {unit: m, limit: maximum, rises_with: [size, plies], falls_with: [floors, grade, supported_length]}
    grid: tables/floor-beams.csv

  steel_floor_beams:
    clause: Table 9.23.4.3
    title: Spans of steel beams under one or two floors
    evidence: read
    keys:
      floors: {type: integer}
      section: {like: header.steel_section}
      supported_length: {unit: m, match: next-up}
    columns:
      span: {unit: m, limit: maximum, falls_with: [floors, supported_length]}
    grid: tables/steel-floor-beams.csv

  steel_roof_beams:
    clause: Tables 9.23.4.3.-A to -J
    title: Spans of steel beams under a roof and one floor
    evidence: read
    keys:
      veneer: {type: boolean}
      snow_load: {unit: kPa, match: next-up}
      section: {like: header.steel_section}
      roof_length: {unit: m, match: next-up}
      floor_length: {unit: m, match: next-up}
    columns:
      span: {unit: m, limit: maximum, falls_with: [snow_load, roof_length, floor_length]}
    grid: tables/steel-roof-beams.csv

values:
  header:
    steel_beam:
      clause: 9.23.4.3
      about: A steel section is named
      formula: stated(steel_section)
    floors_only:
      clause: 9.23.4.2.(3)
      about: The member carries floors and no roof
      formula: supports in ["one-floor", "two-floors", "three-floors"]
    floors_carried:
      clause: 9.23.4.2.(3)
      about: Floors on a beam that carries no roof
      formula: if supports == "one-floor" then 1 else if supports == "two-floors" then 2 else 3
    built_up:
      clause: 9.23.4.2.(3)
      about: The member has the size and the plies of a built-up beam
      formula: not steel_beam and size in ["2x8", "2x10", "2x12"] and plies >= 3
    floor_beam:
      clause: 9.23.4.2.(3)
      about: The member is a built-up floor beam
      formula: floors_only and built_up
    other_floor_beam:
      clause: 9.23.8.1
      about: The member is a steel beam under a floor, or a wood floor beam that is not in a stud wall
      formula: >-
        if steel_beam then floors_only or supports in ["roof-ceiling-and-one-center-bearing-floor", "roof-ceiling-and-one-clear-span-floor"]
        else floors_only and bears_on != "wall-studs"
    topping:
      clause: 9.23.4.4
      about: Thickness of the concrete topping on the floors carried
      unit: mm
      formula: if stated(concrete_topping) or building.topped_floors then concrete_topping else 0 mm
    topping_factor:
      clause: 9.23.4.4.(3)
      about: Factor on the span for a concrete topping
      formula: >-
        if topping == 0 mm then 1 else if topping <= 51 mm then 0.8
        else review("Under more than 51 mm of concrete, the beam needs a design under Part 4 (9.23.4.4).")
    next_supported_length:
      clause: 9.23.4.2.(3)
      about: Supported length of the table's next row
      unit: m
      formula: 0.6 m * ceil(supported_length / 0.6 m)
    tabulated_beam_span:
      clause: 9.23.4.2.(3)
      about: Span in the table's next row
      unit: m
      stricter: lower
      formula: topping_factor * floor_beams(floors_carried, species, grade, next_supported_length, size, plies)
    interpolated_beam_span:
      clause: 9.23.4.2.(3)
      about: Span between two rows of the table
      unit: m
      stricter: lower
      formula: topping_factor * floor_beams(floors_carried, species, grade, supported_length, size, plies)
      note: The note that allows interpolation was read only in the 2012 code.
      evidence: unconfirmed
    longest_beam_span:
      clause: 9.23.4.2.(3)
      about: Longest span of a built-up floor beam
      unit: m
      stricter: lower
      formula: >-
        if supported_length == next_supported_length or (stated(span) and span <= tabulated_beam_span)
        then tabulated_beam_span else interpolated_beam_span
    least_beam_bearing:
      clause: 9.23.8.1
      about: End bearing that the notes to the beam tables ask for
      unit: mm
      stricter: higher
      formula: >-
        if supports == "one-floor" then (if plies == 3 and supported_length > 4.2 m then 114 mm else 76 mm)
        else if supports == "two-floors" then (if plies == 3 or supported_length > 3 m then 114 mm else 76 mm)
        else (if plies == 3 and supported_length > 4.2 m then 152 mm else 114 mm)
      note: The notes were read only in the 2012 code.
      evidence: unconfirmed

rules:
  - id: floor-beam-span
    clause: 9.23.4.2.(3)
    title: A built-up floor beam spans no farther than the table allows
    for: header
    when: floor_beam
    require: >-
      if species in ["southern-pine", "other"] or grade in ["No. 3", "stud", "other"] or plies > 5 or supported_length > 6 m
      then review("The beam tables do not cover this lumber or this length of joists. The beam needs a design under Part 4 (9.4.1.1).")
      else span <= longest_beam_span
    evidence: read

  - id: steel-beam-span
    clause: 9.23.4.3
    title: A steel beam spans no farther than the table allows
    for: header
    when: steel_beam
    require: >-
      if not top_braced or topping > 0 mm
      then review("The tables serve only a beam whose top flange is held sideways, under a floor with no concrete. It needs a design under Part 4.")
      else if supports in ["one-floor", "two-floors"] then span <= steel_floor_beams(floors_carried, steel_section, supported_length)
      else if supports in ["roof-ceiling-and-one-center-bearing-floor", "roof-ceiling-and-one-clear-span-floor"] and not building.heavy_roofing
      then span <= steel_roof_beams(carries_veneer, building.tabulated_snow_load, steel_section, supported_roof_length, supported_length)
      else review("The steel beam tables do not cover this load. The beam needs a design under Part 4 (9.4.1.1).")
    note: The steel is at least Grade 350W. A length or a snow load between those of the table takes the next one up.
    evidence: read

  - id: beam-bearing
    clause: 9.23.8.1
    title: The ends of a floor beam have enough bearing
    for: header
    when: floor_beam or other_floor_beam
    unless: bears_on == "girder-hangers"
    require: end_bearing >= (if floor_beam then least_beam_bearing else 3.5 in)
    note: The code's 89 mm is taken as 3 1/2 in, the width of a stud wall.
    evidence: read
