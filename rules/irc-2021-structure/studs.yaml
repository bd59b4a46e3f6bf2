format: 1

tables:
  stud_spacings:
    clause: Table R602.3(5)
    title: Spacing of wood studs
    evidence: read
    keys:
      size: {like: stud_wall.size}
      supports: {like: stud_wall.supports}
    columns:
      spacing: {unit: in, limit: maximum}
    note: >-
      The table stops at 2x6, and a 2x8 is given the same figures. A bearing wall is sheathed on one side, or bridged (note
      a).
    grid: |
      supports | roof | one-floor-and-roof | two-floors-and-roof | one-floor | nothing
      size     |
      2x3      | NP   | NP                 | NP                  | NP        | 16
      2x4      | 24   | 16                 | NP                  | 24        | 24
      3x4      | 24   | 24                 | 16                  | 24        | 24
      2x5      | 24   | 24                 | NP                  | 24        | 24
      2x6, 2x8 | 24   | 24                 | 16                  | 24        | 24

  nonbearing_stud_heights:
    clause: Table R602.3(5)
    title: Height of studs in nonbearing walls
    evidence: read
    keys:
      size: {like: stud_wall.size}
    columns:
      height: {unit: ft, limit: maximum}
    grid: |
      size     | height
      2x3      | 10
      2x4, 3x4 | 14
      2x5      | 16
      2x6, 2x8 | 20

  tall_studs:
    clause: Table R602.3(6)
    title: Nominal depth of exterior bearing studs 11 and 12 ft tall
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      supports: {one_of: [roof, one-floor-and-roof]}
      spacing: {unit: in, match: next-up}
      wind_speed: {unit: mph, match: next-up}
      span: {unit: ft, match: next-up}
    columns:
      depth: {unit: in, limit: minimum, rises_with: [height, supports, spacing, wind_speed, span]}
    grid: |2
             |                    | wind_speed | 115 |    | 130 |    | 140 |
             |                    | span       | 12  | 24 | 12  | 24 | 12  | 24
      height | supports           | spacing    |
      11     | roof               | 12         | 4   | 4  | 4   | 4  | 4   | 4
             |                    | 16         | 4   | 4  | 4   | 6  | 4   | 6
             |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
             | one-floor-and-roof | 12         | 4   | 6  | 4   | 6  | 4   | 6
             |                    | 16         | 6   | 6  | 6   | 6  | 6   | 6
             |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
      12     | roof               | 12         | 4   | 4  | 4   | 6  | 4   | 6
             |                    | 16         | 4   | 6  | 6   | 6  | 6   | 6
             |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
             | one-floor-and-roof | 12         | 4   | 6  | 6   | 6  | 6   | 6
             |                    | 16         | 6   | 6  | 6   | 6  | 6   | 6
             |                    | 24         | 6   | 6  | 6   | 6  | 6   | DR

values:
  stud_wall:
    exterior_studs:
      clause: R602.3
      about: The wall is an outside wall
      formula: position in ["exterior", "exterior-cripple"]
    cripple_studs:
      clause: R602.9
      about: The wall is a cripple wall
      formula: position in ["exterior-cripple", "interior-cripple"]
    sawn_studs:
      clause: R602.3.1
      about: The stud tables cover the studs and their load
      formula: size not in ["engineered", "other"] and supports != "other"
    stud_depth:
      clause: R602.3.1
      about: Nominal depth of the studs
      unit: in
      formula: >-
        if size == "2x3" then 3 in else if size in ["2x4", "3x4"] then 4 in else if size == "2x5" then 5 in else if size ==
        "2x6" then 6 in else 8 in
    stud_load:
      clause: R602.9
      about: The load for which the studs are sized. A tall cripple wall counts as another story
      formula: >-
        if not cripple_studs or height <= 4 ft or supports == "nothing" then supports else if supports == "roof" then
        "one-floor-and-roof" else if supports == "one-floor-and-roof" then "two-floors-and-roof" else review("Table
        R602.3(5) has no column for this load with another story added (R602.9).")
    tall_stud_grade:
      clause: R602.3.1
      about: The lumber and the roof suit the exceptions for tall studs
      formula: grade in ["select-structural", "No. 1", "No. 2"] and not habitable_attic
    light_roof_studs:
      clause: R602.3.1
      about: The studs meet exception 2, for tall walls under little roof
      formula: >-
        tall_stud_grade and stud_depth >= 6 in and supports == "roof" and spacing <= 16 in and roof_tributary_length <= 6 ft
        and site.ground_snow_load <= 25 psf and site.ultimate_wind_speed <= 130 mph
    tall_stud_details:
      clause: Table R602.3(6)
      about: The wall has the sheathing and connectors of notes a and b
      formula: >-
        (site.ultimate_wind_speed <= 115 mph or stud_connectors) and (spacing > 16 in or (gypsum_inside and joints_blocked
        and sheathing == "wood-panel" and nail in ["8d", "10d"]))
    twelve_foot_studs:
      clause: R602.3.1
      about: The studs meet exception 3, for exterior walls up to 12 ft
      formula: >-
        tall_stud_grade and exterior_studs and height <= 12 ft and supports in ["roof", "one-floor-and-roof"] and
        supported_span <= 24 ft and site.exposure_category == "B" and site.ultimate_wind_speed <= 140 mph and
        site.ground_snow_load <= 30 psf and building.roof_live_load <= 20 psf and tall_stud_details and stud_depth >=
        tall_studs(height, supports, spacing, site.ultimate_wind_speed, supported_span)
    stud_height_limit:
      clause: R602.3.1
      about: Greatest height of the studs
      unit: ft
      formula: >-
        if supports == "nothing" then nonbearing_stud_heights(size) else if height <= 10 ft then 10 ft else if
        light_roof_studs then (if spacing <= 12 in then 20 ft else 18 ft) else if twelve_foot_studs then 12 ft else 10 ft
      stricter: lower

rules:
  - id: stud-spacing
    clause: Table R602.3(5)
    title: Studs are big enough and close enough for their load
    for: stud_wall
    require: >-
      if not sawn_studs then review("The stud table does not cover these studs or this load. Check the wall against a
      design.") else spacing <= (if position == "interior" and supports == "nothing" then 24 in else stud_spacings(size,
      stud_load))
    note: R602.5 allows 2x3 studs at 24 in in an interior nonbearing wall.
    evidence: read

  - id: stud-height
    clause: R602.3.1
    title: Studs are not too tall
    for: stud_wall
    when: sawn_studs
    require: height <= stud_height_limit
    correction: The studs are {found} tall. Make them {limit} tall, or provide an engineered design.
    evidence: read

  - id: exterior-stud-size
    clause: Table R602.3(5)
    title: An exterior wall is not of 2x3 studs
    for: stud_wall
    when: exterior_studs
    require: size != "2x3"
    correction: Use 2x4 or larger studs in an exterior wall.
    evidence: read

  - id: attic-stud-size
    clause: Table R602.3(5)
    title: 2x4 studs carry a habitable attic only under a short roof span
    for: stud_wall
    when:
      - size == "2x4"
      - supports in ["roof", "one-floor-and-roof"]
      - habitable_attic
    require: building.width <= 32 ft
    correction: The roof over the habitable attic is too wide for 2x4 studs. Use 2x6 studs, or provide a design.
    evidence: read

  - id: utility-studs
    clause: R602.3.1
    title: Utility grade studs are close, short and lightly loaded
    for: stud_wall
    when:
      - sawn_studs
      - grade == "utility"
    require:
      - spacing <= 16 in
      - supports == "nothing" or (supports == "roof" and not habitable_attic)
      - height <= (if exterior_studs or supports != "nothing" then 8 ft else 10 ft)
    correction: Utility grade is too weak for this wall. Use No. 3, standard or stud grade, or better.
    evidence: read

  - id: top-plates
    clause: R602.3.2
    title: A wall has a double top plate, or a tied single plate with the framing over the studs
    for: stud_wall
    unless: not exterior_studs and supports == "nothing"
    require: top_plates >= 2 or (plate_ties and (supports == "nothing" or framing_offset <= 1 in))
    correction: Use a double top plate, or tie the single plate and center the joists or rafters over the studs.
    evidence: read

  - id: bearing-over-studs
    clause: R602.3.3
    title: Widely spaced framing bears near the studs
    for: stud_wall
    when:
      - supports != "nothing"
      - spacing >= 24 in
      - framing_spacing > 16 in
    unless:
      - top_plates >= 3
      - top_plates == 2 and (plate_blocking or size in ["3x4", "2x6", "2x8"])
    require: framing_offset <= 5 in
    evidence: read

  - id: cripple-wall-studs
    clause: R602.9
    title: The studs of a cripple wall are no smaller than those above
    for: stud_wall
    when:
      - cripple_studs
      - sawn_studs
    require: >-
      size == size_above or (size_above != "3x4" and stud_depth >= (if size_above == "2x8" then 8 in else if size_above ==
      "2x6" then 6 in else if size_above == "2x5" then 5 in else if size_above == "2x4" then 4 in else 3 in)) or (size_above
      == "3x4" and stud_depth >= 6 in)
    correction: Use studs at least as large as those of the wall above.
    evidence: read

  - id: short-cripple-wall
    clause: R602.9
    title: A very short cripple wall is sheathed with wood panels, or is solid blocking
    for: stud_wall
    when:
      - position == "exterior-cripple"
      - height < 14 in
    require: sheathing == "wood-panel" or solid_blocking
    correction: Sheathe the cripple wall with wood structural panels, or build it of solid blocking.
    evidence: read

obligations:
  - id: wall-framing-inspection
    clause: R602.6
    title: >-
      Studs and plates are grade-marked, nailed to the fastening schedule, sheathed or bridged, and notched or bored only as
      allowed
    for: stud_wall
    category: inspection
    evidence: read
