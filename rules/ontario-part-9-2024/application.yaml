format: 1

values:
  building:
    house:
      clause: 9.1.1.1
      about: The building is a dwelling and not an accessory building
      formula: accessory_use == "none"

  room:
    sleeping_room:
      clause: 9.10.19.3
      about: The room is used for sleeping
      formula: use in ["bedroom", "sleeping-loft"]
    in_basement:
      clause: 9.5.3.1
      about: The room is in a basement
      formula: story.level == "basement"

  story:
    has_bedroom:
      clause: 9.9.10.1.(1)
      about: A room on the storey is used for sleeping
      formula: any(sleeping_room for room)

rules:
  - id: part-9-storeys
    clause: 1.3.3.3.(1)
    title: A building of more than three storeys is outside Part 9
    for: building
    document: Ontario Building Code, Division A
    when: stories > 3
    review: Part 9 covers buildings of at most three storeys. Check this one under Parts 3 to 6.
    shows: stories
    evidence: read

  - id: part-9-area
    clause: 1.3.3.3.(1)
    title: A building of more than 600 m2 is outside Part 9
    for: building
    document: Ontario Building Code, Division A
    when: building_area > 600 m2
    review: Part 9 covers a building area of at most 600 m2. Check this building under Parts 3 to 6.
    shows: building_area
    evidence: read

  - id: several-dwellings
    clause: 9.10.9.16
    title: The building has more than one dwelling unit
    for: building
    own_check: true
    when: [house, dwelling_units > 1 or (itemized(room) and any(in_secondary_suite for room))]
    review: >-
      These rules are for a single dwelling unit. Check the fire and sound separations between the units, the shared exits,
      stairs and guards, the alarms in common spaces, and the rooms and ventilation of each unit.
    shows: dwelling_units
    evidence: read

  - id: work-shown
    clause: 9.1.1.1
    title: The plans show each kind of element that is checked, or say that there is none
    for: building
    own_check: true
    require:
      - listed(story)
      - listed(room)
      - listed(wall)
      - listed(door)
      - listed(window)
      - listed(area_well)
      - listed(stair)
      - listed(ramp)
      - listed(guard)
      - listed(alarm)
      - listed(attic)
      - listed(ventilation_system)
    note: The rules for a kind that is left out cannot run.
    evidence: read

not_encoded:
  - {clause: Part 11, about: "The allowances for work on a building that is at least five years old. What is listed is checked as new work"}
  - {clause: 9.1.1.2 to 9.1.1.11, about: "Signs, overhead wires, radon areas, flood plains, factory-built houses and other special cases"}
  - {clause: Other provisions, about: "Every clause not named in a rule, among them Division C (permits and inspections), plumbing, sewage systems, heating and energy efficiency"}
