format: 1

values:
  room:
    off_narrow_hall:
      clause: Table 9.5.5.1
      about: The room is off a hallway that may be narrow
      formula: stated(entered_from) and has(entered_from) and entered_from.bedroom_hall_with_exit

  door:
    narrow_door_width:
      clause: Table 9.5.5.1
      about: Width of the narrowest door that the table allows
      unit: mm
      formula: if width == 24 in then 24 in else 610 mm
      note: A stock 24 in door is 609.6 mm wide, and is taken as the 610 mm door of the table.
    least_door_width:
      clause: Table 9.5.5.1
      about: Least width of the door
      unit: mm
      formula: >-
        if (exterior and egress_door) or (width >= 810 mm and not stated(room)) or on_main_route then 810 mm
        else if (room.use in ["bathroom", "toilet", "closet"] and not exterior) or room.off_narrow_hall then narrow_door_width
        else if room.use == "utility" then 810 mm
        else 760 mm
      note: A door that is wide enough for any place is not asked where it leads.
      stricter: higher
    sized_door:
      clause: 9.5.5.1.(1)
      about: The table of door sizes applies
      formula: building.year_round_house and not (stated(sliding) and sliding)

rules:
  - id: door-width
    clause: 9.5.5.1
    title: A door is wide enough
    for: door
    when: sized_door
    unless: >-
      stated(room) and room.use == "closet" and review("The table covers a walk-in closet, but not one that is reached
      into. Check which this is.")
    require: width >= least_door_width
    correction: The door is {found} wide. Use one that is {limit} wide.
    evidence: read

  - id: door-height
    clause: 9.5.5.1
    title: A door is tall enough
    for: door
    when: sized_door
    require: height >= (if stated(room) and room.in_secondary_suite then 1890 mm else 1980 mm)
    correction: The door is {found} high. Use one that is {limit} high.
    evidence: read

  - id: travel-to-exit
    clause: 9.9.9.1
    title: A level is more than one storey from an exit door
    for: building
    when: [house, has_remote_level]
    review: >-
      Check that the level has a balcony, or a window or door with an opening 1 m high and 0.55 m wide whose sill is at most
      1 m above the floor and 7 m above the ground. The window serves only if no suite is above or below.
    evidence: read

not_encoded:
  - {clause: 9.7.3 to 9.7.6, about: "The performance of windows and doors, their resistance to forced entry, and their installation"}
  - {clause: 9.9.1 to 9.9.8, about: "Exits, other than the travel to an exit door and the windows of bedrooms"}
