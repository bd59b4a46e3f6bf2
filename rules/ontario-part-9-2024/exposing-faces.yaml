format: 1

tables:
  glazed_openings:
    clause: Table 9.10.15.4
    title: Greatest share of an exposing building face that may be glazed. Nearer than 1.2 m, none may be
    evidence: read
    keys:
      face_area: {unit: m2, match: band}
      distance: {unit: m, match: interpolate}
    columns:
      share: {unit: "%", limit: maximum, rises_with: [distance], falls_with: [face_area]}
    grid: |
      distance    | 1.2 | 1.5 | 2   | 2.5 | 3   | 4   | 6   | 8   | 10  | 12  | 16  | 20  | >= 25
      face_area
      <= 10       | 8   | 12  | 21  | 33  | 55  | 96  | 100 | 100 | 100 | 100 | 100 | 100 | 100
      > 10 to 15  | 8   | 10  | 17  | 25  | 37  | 67  | 100 | 100 | 100 | 100 | 100 | 100 | 100
      > 15 to 20  | 8   | 10  | 15  | 21  | 30  | 53  | 100 | 100 | 100 | 100 | 100 | 100 | 100
      > 20 to 25  | 8   | 9   | 13  | 19  | 26  | 45  | 100 | 100 | 100 | 100 | 100 | 100 | 100
      > 25 to 30  | 7   | 9   | 12  | 17  | 23  | 39  | 88  | 100 | 100 | 100 | 100 | 100 | 100
      > 30 to 40  | 7   | 8   | 11  | 15  | 20  | 32  | 69  | 100 | 100 | 100 | 100 | 100 | 100
      > 40 to 50  | 7   | 8   | 10  | 14  | 18  | 28  | 57  | 100 | 100 | 100 | 100 | 100 | 100
      > 50 to 100 | 7   | 8   | 9   | 11  | 13  | 18  | 34  | 56  | 84  | 100 | 100 | 100 | 100
      > 100       | 7   | 7   | 8   | 9   | 10  | 12  | 19  | 28  | 40  | 55  | 92  | 100 | 100

  tabulated_distance:
    clause: Table 9.10.15.4
    title: The column of the table that a limiting distance reaches
    evidence: read
    keys:
      distance: {unit: m, match: next-down}
    columns:
      column: {unit: m}
    rows: [[1.2, 1.2], [1.5, 1.5], [2, 2], [2.5, 2.5], [3, 3], [4, 4], [6, 6], [8, 8], [10, 10], [12, 12], [16, 16], [20, 20]]

values:
  wall:
    exposing_face:
      clause: 9.10.15.2
      about: The wall faces a property line, a street or a building other than its own garage or shed
      formula: exterior and not faces_own_accessory
    fire_resistance_rating:
      clause: 9.10.15.5
      about: Fire-resistance rating of the wall
      unit: min
      formula: fire_rating
    limiting_distance:
      clause: 9.10.15.3A
      about: Limiting distance, halved where there is no adequate fire department and no sprinklers
      unit: m
      formula: if site.fire_department or building.sprinklered then fire_separation_distance else fire_separation_distance / 2
      note: The article names sentences that are now reserved. It is applied here to the limits on glazed openings.
      stricter: lower
    greatest_glazing:
      clause: 9.10.15.4.(1)
      about: Greatest area of glazed openings, by the table or by the square of the limiting distance
      unit: m2
      formula: >-
        if limiting_distance < 1.2 m then 0 m2 else max(limiting_distance ^ 2, glazed_openings(exposing_face_area,
        tabulated_distance(limiting_distance)) * exposing_face_area)
      stricter: lower
    interpolated_glazing:
      clause: 9.10.15.4.(1)
      about: Area of glazed openings that interpolating in the table would give
      unit: m2
      formula: >-
        if limiting_distance < 1.2 m then 0 m2 else glazed_openings(exposing_face_area, limiting_distance) *
        exposing_face_area
      stricter: lower

  building:
    known_sprinklered:
      clause: 9.10.15.4.(7)
      about: The plans say that the house is sprinklered
      formula: stated(sprinklered) and sprinklered

rules:
  - id: glazed-openings
    clause: 9.10.15.4
    title: The glazed openings suit the limiting distance
    for: wall
    when: [building.house, exposing_face]
    unless:
      - limiting_distance >= 20 m
      - >-
        exposing_face_glazing <= interpolated_glazing and review("The glazing is within the table only if one interpolates
        between its columns. Decide whether to allow that.")
      - >-
        building.known_sprinklered and exposing_face_glazing <= 2 * greatest_glazing and review("Twice the area is allowed
        if every room with glazing in this face is sprinklered. Check that each is.")
    require: exposing_face_glazing <= greatest_glazing
    correction: >-
      This side of the house has {found} of glazed openings. Reduce them to {limit}, or increase the limiting distance.
    note: Glass block may have twice the area. Subsection 3.2.3, or taking the face in portions, may also allow more.
    evidence: read

  - id: near-face-doors
    clause: 9.10.15.4.(8)
    title: A door in a wall near the property line is fire-rated
    for: wall
    when: [building.house, exposing_face, fire_separation_distance < 1.2 m, any(exterior for door)]
    review: Check that each door in this wall is a closure whose fire-protection rating suits the wall, with no wired glass.
    evidence: read

  - id: face-rating
    clause: 9.10.15.5.(2)
    title: A wall very near the property line is fire-rated
    for: wall
    when: [building.house, exposing_face, fire_separation_distance < 0.6 m]
    require: fire_resistance_rating >= 45 min
    correction: The fire-resistance rating of this wall near the property line is {found}. Provide {limit}.
    evidence: read

  - id: near-face-rating
    clause: 9.10.15.5.(1.1)
    title: A wall near the property line is fire-rated
    for: wall
    when: [building.house, exposing_face, 0.6 m <= fire_separation_distance < 1.2 m]
    require: fire_resistance_rating >= 45 min
    correction: The fire-resistance rating of this wall near the property line is {found}. Provide {limit}.
    note: The copy of the 2024 text breaks off before the figure, which is that of the 2012 code.
    evidence: unconfirmed

  - id: face-cladding
    clause: 9.10.15.5.(2)
    title: The cladding of a wall very near the property line resists fire
    for: wall
    when: [building.house, exposing_face, fire_separation_distance < 0.6 m]
    review: >-
      Check that the cladding is noncombustible, or is thin vinyl over gypsum sheathing or masonry, or that the wall is
      tested to CAN/ULC-S134.
    evidence: read

  - id: accessory-face-rating
    clause: 9.10.14.5.(4)
    title: The wall of a detached garage or shed very near the property line is fire-rated
    for: wall
    when: [not building.house, exposing_face, fire_separation_distance < 0.6 m]
    require: fire_resistance_rating >= 45 min
    correction: The fire-resistance rating of this wall near the property line is {found}. Provide {limit}.
    evidence: read

  - id: accessory-glazing
    clause: 9.10.14.4.(10)
    title: The glazed openings of a detached garage or shed suit the limiting distance
    for: wall
    when: [not building.house, exposing_face, exposing_face_glazing > 0 m2]
    unless: >-
      exposing_face_glazing <= interpolated_glazing and review("The glazing is within the table only if one interpolates
      between its columns. Decide whether to allow that.")
    require: exposing_face_glazing <= greatest_glazing
    correction: >-
      This side of the building has {found} of glazed openings. Reduce them to {limit}, or increase the limiting distance.
    note: The residential rows of Table 9.10.14.4 have the same figures as Table 9.10.15.4.
    evidence: read

  - id: party-wall
    clause: 9.10.11.2.(1)
    title: A party wall between houses is fire-rated
    for: wall
    when: townhouse_separation
    require: fire_rating >= 1 h
    evidence: read

not_encoded:
  - {clause: 9.10.16 to 9.10.17, about: "Fire blocks and flame spread"}
  - {clause: 9.10.20 to 9.10.22, about: "Access for firefighting, which is missing from the copy that was read, and clearances at cooktops"}
