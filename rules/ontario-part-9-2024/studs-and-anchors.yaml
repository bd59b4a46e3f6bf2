format: 1

tables:
  stud_heights:
    clause: Table 9.23.10.1
    title: Greatest unsupported height of studs
    evidence: read
    keys:
      exterior: {type: boolean}
      floors: {type: integer}
      size: {like: stud_wall.size}
      spacing: {unit: mm, match: next-up}
    columns:
      height: {unit: m, limit: maximum, rises_with: size, falls_with: [floors, spacing]}
    note: >-
      Floors are counted besides the roof. Each cell is the greatest height in any row of the code's table whose stud is no
      larger, whose spacing is no closer and whose load is no lighter. Studs laid flat are not covered.
    grid: |
      # Height in m, spacing in mm
               |        | spacing  | 300 | 400 | 600
      exterior | floors | size     |     |     |
      yes      | 0      | 2x3      | 2.4 | 2.4 | NP
               |        | 2x4, 3x4 | 3.0 | 3.0 | 3.0
               |        | 2x6, 2x8 | 3.6 | 3.6 | 3.0
               | 1      | 2x3      | NP  | NP  | NP
               |        | 2x4, 3x4 | 3.0 | 3.0 | NP
               |        | 2x6, 2x8 | 3.6 | 3.6 | 3.0
               | 2      | 2x3      | NP  | NP  | NP
               |        | 2x4      | 3.0 | NP  | NP
               |        | 3x4      | 3.0 | 3.0 | NP
               |        | 2x6, 2x8 | 3.6 | 3.6 | NP
               | 3      | 2x3      | NP  | NP  | NP
               |        | 2x4, 3x4 | NP  | NP  | NP
               |        | 2x6, 2x8 | 1.8 | NP  | NP
      no       | 0      | 2x3      | 2.4 | 2.4 | NP
               |        | 2x4, 3x4 | 3.6 | 3.6 | 3.6
               |        | 2x6, 2x8 | 4.2 | 4.2 | 3.6
               | 1      | 2x3      | NP  | NP  | NP
               |        | 2x4, 3x4 | 3.6 | 3.6 | NP
               |        | 2x6, 2x8 | 4.2 | 4.2 | NP
               | 2      | 2x3      | NP  | NP  | NP
               |        | 2x4      | 3.6 | NP  | NP
               |        | 3x4      | 3.6 | 3.6 | NP
               |        | 2x6, 2x8 | 4.2 | 4.2 | NP
               | 3      | 2x3      | NP  | NP  | NP
               |        | 2x4, 3x4 | NP  | NP  | NP
               |        | 2x6, 2x8 | 4.2 | NP  | NP

values:
  stud_wall:
    outside:
      clause: 9.23.10.1
      about: The wall is an exterior wall
      formula: position in ["exterior", "exterior-cripple"]
    floors_besides_roof:
      clause: 9.23.10.1
      about: Floors that the wall carries besides the roof. An interior wall under one floor alone shares the row for a roof
      formula: >-
        if supports == "nothing" then 0 else if supports == "one-floor" then (if outside then 1 else 0)
        else (if supports == "roof" then 0 else if supports == "one-floor-and-roof" then 1 else 2) + (if habitable_attic then 1 else 0)
    greatest_height:
      clause: Table 9.23.10.1
      about: Greatest height of the studs
      unit: m
      stricter: lower
      formula: >-
        if not outside and supports == "nothing" and size == "2x3" then 3.0 m
        else stud_heights(outside, floors_besides_roof, size, spacing_column(spacing))
  building:
    two_floors_on_frame:
      clause: 9.23.6.1.(3)
      about: Frame walls carry two floors or more, as they do under three storeys or in a walk-out basement under two
      formula: >-
        stories >= 3 or (itemized(stud_wall) and any(supports == "two-floors-and-roof" or (supports == "one-floor-and-roof" and
        habitable_attic) for stud_wall where outside))
  wall:
    on_sill:
      clause: 9.23.6.1
      about: The wall is an outside wood-frame wall whose sill rests on the foundation
      formula: exterior and construction == "wood-frame" and plate_support in ["foundation", "slab"]

rules:
  - id: stud-size
    clause: 9.23.10.1
    title: Studs are large and close enough for their height and load
    for: stud_wall
    require: >-
      if size in ["engineered", "other"] or supports == "other" or spacing > 610 mm
      then review("Table 9.23.10.1 does not cover this stud, spacing or load. The wall needs a design under Part 4 (9.4.1.1).")
      else if outside and floors_besides_roof == 0 and size in ["2x6", "2x8"] and height > greatest_height
      then review("Check this tall wall against Sentence 9.23.10.1.(2) and Span Tables 9.23.10.1.-A to -D, or a design.")
      else height <= greatest_height
    evidence: read

  - id: stud-grade
    clause: 9.3.2.2
    title: Loadbearing studs are of Stud, Standard or No. 2 grade, or better
    for: stud_wall
    when: [supports != "nothing", size != "engineered"]
    require: grade not in ["No. 3", "utility"]
    correction: The grade is too low for loadbearing studs. Use Stud, Standard or No. 2 grade, or better.
    evidence: read

  - id: top-plates
    clause: 9.23.11.3
    title: A loadbearing wall has two top plates, unless its loads bear over the studs
    for: stud_wall
    when: supports != "nothing"
    require: top_plates >= 2 or framing_offset <= 50 mm
    correction: Add a second top plate, or place the joists, rafters and trusses over the studs.
    evidence: read

  - id: wall-bracing
    clause: 9.23.13.1.(2)
    title: An exterior wall with no structural sheathing is braced in another way
    for: stud_wall
    when: outside
    unless:
      - sheathing in ["wood-panel", "fiberboard", "gypsum"]
      - gypsum_inside
    review: Check that panel cladding, diagonal lumber, a panel finish inside or a design braces the wall.
    evidence: read

  - id: frame-anchorage
    clause: 9.23.6.1.(1)
    title: No outside wall of a wood-frame building has its sill on the foundation
    for: building
    when:
      - work == "new"
      - itemized(wall)
      - any(exterior for wall)
      - all(construction == "wood-frame" and not on_sill for wall where exterior)
    review: Check that the sill under the floor is bolted to the foundation, or that the ends of the joists are set in concrete.
    evidence: read

  - id: anchor-bolt-spacing
    clause: 9.23.6.1
    title: Anchor bolts are close enough together
    for: wall
    when: on_sill
    require: >-
      if anchor_straps then review("Part 9 describes only anchor bolts and joists set in concrete. Check these anchors against a design.")
      else anchor_bolt_spacing <= (if building.two_floors_on_frame and anchor_bolt_diameter < 5/8 in then 1.7 m else 2.4 m)
    note: >-
      Sentence (3) applies where frame walls carry two floors or more. It also asks for two bolts in each
      braced panel, and one within 0.5 m of each end of the foundation.
    evidence: read

  - id: anchor-bolt-diameter
    clause: 9.23.6.1.(2)
    title: Anchor bolts are thick enough
    for: wall
    when: [on_sill, not anchor_straps]
    require: anchor_bolt_diameter >= 12.7 mm
    evidence: read

  - id: anchor-bolt-embedment
    clause: 9.23.6.1.(5)
    title: Anchor bolts go deep enough into the foundation
    for: wall
    when: [on_sill, not anchor_straps]
    require: anchor_bolt_embedment >= 100 mm
    evidence: read
