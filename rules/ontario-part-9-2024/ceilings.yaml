format: 1

values:
  room:
    day_room:
      clause: Table 9.5.3.1
      about: The room is a living room, dining room or kitchen
      formula: living_room or use in ["dining", "kitchen"]
    least_ceiling_height:
      clause: Table 9.5.3.1
      about: Least height of a level ceiling
      unit: mm
      formula: if in_secondary_suite then 1950 mm else if day_room then 2300 mm else 2100 mm
      stricter: higher
    partly_low:
      clause: Table 9.5.3.1
      about: A sloped or dropped part of the ceiling is below the least height
      formula: ceiling_form != "flat" and ceiling_height < least_ceiling_height
    judged_by_area:
      clause: Table 9.5.3.1
      about: The table says how much of the room must have the full height
      formula: partly_low and not in_secondary_suite and (day_room or sleeping_room)
    full_height_area:
      clause: Table 9.5.3.1
      about: Floor area with a ceiling at least 2100 mm high
      unit: m2
      formula: if ceiling_height >= 2100 mm then floor_area else if ceiling_form == "flat" then 0 m2 else area_2100_mm_high
      stricter: lower
    basement_space:
      clause: Table 9.5.3.1
      about: The room is basement space that has no row of its own in the table
      formula: in_basement and use in ["bathroom", "toilet", "laundry", "storage", "utility"]

  story:
    mostly_full_height:
      clause: Table 9.5.3.1
      about: Three quarters of the basement has the full ceiling height
      formula: >-
        any(ceiling_form != "flat" or ceiling_height >= 2100 mm for room) and sum(full_height_area for room) >= 0.75 *
        sum(floor_area for room)

rules:
  - id: ceiling-height
    clause: 9.5.3.1
    title: The ceiling is high enough
    for: room
    when: [building.year_round_house, 'use not in ["closet", "garage"]']
    unless:
      - judged_by_area
      - ceiling_height < least_ceiling_height and basement_space and story.mostly_full_height
      - partly_low and review("Only part of the ceiling is low. Decide whether people stand or pass under that part.")
    require: ceiling_height >= least_ceiling_height
    note: >-
      If the low point is a beam or a duct, give the height of the ceiling around it, and give the beam or duct as an
      obstruction.
    evidence: read

  - id: day-room-low-ceiling
    clause: 9.5.3.1
    title: Enough of a living room, dining room or kitchen has the full ceiling height
    for: room
    when: [building.year_round_house, judged_by_area, day_room]
    require: [area_2300_mm_high >= 0.75 * least_room_area, full_height_area >= least_room_area]
    correction: Too little of the room has the full ceiling height. Raise the ceiling over more of the floor.
    evidence: read

  - id: bedroom-low-ceiling
    clause: 9.5.3.1
    title: Enough of a bedroom has the full ceiling height
    for: room
    when: [building.year_round_house, judged_by_area, sleeping_room]
    require: area_2300_mm_high >= 0.5 * least_room_area or area_2100_mm_high >= least_room_area
    correction: Too little of the bedroom has the full ceiling height. Raise the ceiling over more of the floor.
    evidence: read

  - id: obstruction-height
    clause: 9.5.3.1
    title: Beams and ducts leave headroom
    for: room
    when: [building.year_round_house, obstructions, 'use not in ["closet", "garage"]']
    unless: >-
      (day_room or sleeping_room or wet_room) and not in_basement and not in_secondary_suite and review("A beam or duct is
      low. Decide whether the required floor area, and each place where people stand, has the full height without it.")
    require: obstruction_height >= (if in_secondary_suite then 1850 mm else if in_basement then 1950 mm else 2100 mm)
    correction: Beams or ducts leave {found} of headroom. Raise or move them to leave {limit}.
    evidence: read

  - id: garage-height
    clause: 9.5.3.3
    title: A garage has enough clear height
    for: room
    when: use == "garage"
    require: (if obstructions then obstruction_height else ceiling_height) >= 2 m
    correction: The clear height in the garage is {found}. Raise it to {limit}.
    evidence: read

not_encoded:
  - {clause: 9.5.3.1.(4), about: "That the part of a room with the full ceiling height adjoins its entrance"}
  - {clause: 9.5.3.2, about: "The height above and below a mezzanine, unless it is listed as a room"}
