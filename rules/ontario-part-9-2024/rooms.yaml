format: 1

values:
  building:
    year_round_house:
      clause: 9.5.1.0A
      about: The limits on rooms and doorways apply
      formula: house and not seasonal
    may_have_den:
      clause: 9.5.3A.1
      about: A living space that is listed may be other than the living room
      formula: work != "new" or count(room where use == "living") > 1

  room:
    living_room:
      clause: 9.5.3A.1
      about: The room is the living room, and not a den or recreation room
      formula: use == "living" and (living_use == "living-room" or not (stated(living_use) or building.may_have_den))
    combination_room:
      clause: 9.5.1.2
      about: The room is combined with another space
      formula: combined or has(borrows_from)
    least_room_area:
      clause: 9.5.3A to 9.5.3D
      about: Least floor area of the room
      unit: m2
      formula: >-
        if use == "living" then (if combined and building.sleeps_two then 11 m2 else 13.5 m2) else if use == "dining" then
        (if combination_room then 3.25 m2 else 7 m2) else if use == "kitchen" then (if building.sleeps_two then 3.7 m2 else
        4.2 m2) else if combination_room then 4.2 m2 else if built_in_cabinets then 6 m2 else 7 m2
      stricter: higher
    counted_area:
      clause: Table 9.5.3.1
      about: Floor area of a bedroom less the parts under a very low ceiling
      unit: m2
      formula: if ceiling_form == "flat" then floor_area else if ceiling_height < 1400 mm then area_1400_mm_high else floor_area
      stricter: lower
    least_master_area:
      clause: 9.5.3D.2
      about: Least floor area of the room as the master bedroom
      unit: m2
      formula: if combination_room then least_room_area else if built_in_cabinets then 8.8 m2 else 9.8 m2
      stricter: higher
    master_sized:
      clause: 9.5.3D.2
      about: The bedroom is large enough to be the master bedroom, with the ceiling height that this area needs
      formula: >-
        counted_area >= least_master_area and (not judged_by_area or area_2300_mm_high >= 0.5 * least_master_area or
        area_2100_mm_high >= least_master_area)

rules:
  - id: living-area
    clause: 9.5.3A.1
    title: The living room is large enough
    for: room
    when: [building.year_round_house, living_room]
    unless: >-
      building.sleeps_two and combined and review("A combined living, dining, bedroom and kitchen space may meet 9.5.3E.1
      instead.")
    require: floor_area >= least_room_area
    note: By 9.5.1.3 a smaller room is allowed if it is shown to be adequate for its use.
    evidence: read

  - id: dining-area
    clause: 9.5.3B.1
    title: The dining room is large enough
    for: room
    when: [building.year_round_house, use == "dining"]
    require: floor_area >= least_room_area
    note: By 9.5.1.3 a smaller room is allowed if it is shown to be adequate for its use.
    evidence: read

  - id: kitchen-area
    clause: 9.5.3C.1
    title: The kitchen is large enough
    for: room
    when: [building.year_round_house, use == "kitchen"]
    require: floor_area >= least_room_area
    note: By 9.5.1.3 a smaller room is allowed if it is shown to be adequate for its use.
    evidence: read

  - id: bedroom-area
    clause: 9.5.3D.1
    title: A bedroom is large enough
    for: room
    when: [building.year_round_house, sleeping_room]
    require: counted_area >= least_room_area
    correction: The floor area of the bedroom is {found}. Enlarge it to {limit}, not counting the closet.
    note: By 9.5.1.3 a smaller room is allowed if it is shown to be adequate for its use.
    evidence: read

  - id: master-bedroom-area
    clause: 9.5.3D.2
    title: One bedroom is large enough to be the master bedroom
    for: building
    when: [year_round_house, work == "new", any(sleeping_room for room)]
    require: any(master_sized for room where sleeping_room)
    correction: No bedroom is large enough to be the master bedroom. Enlarge one.
    note: By 9.5.1.3 a smaller room is allowed if it is shown to be adequate for its use.
    evidence: read

  - id: combination-opening
    clause: 9.5.1.2.(1)
    title: A room that depends on another is open enough to it
    for: room
    when: [building.year_round_house, has(borrows_from)]
    require: [shared_opening_area >= 3 m2, shared_wall_open >= 40%]
    evidence: read

  - id: hallway-width
    clause: 9.5.4.1
    title: A hallway is wide enough
    for: room
    when: [building.year_round_house, use == "hallway"]
    require: least_width >= (if bedroom_hall_with_exit then 710 mm else 860 mm)
    correction: The hallway is {found} wide. Widen it to {limit}.
    evidence: read

obligations:
  - id: grab-bar-blocking
    clause: 9.5.2.4
    title: The stud walls of the main bathroom are reinforced for future grab bars at the toilet, shower and tub
    category: inspection
    when: [year_round_house, work == "new"]
    evidence: read

not_encoded:
  - {clause: 9.5.3D.4 to 9.5.3F, about: "Sleeping rooms outside dwelling units, camps, the total area of a studio, and the bathroom and its door"}
