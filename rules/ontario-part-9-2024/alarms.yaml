format: 1

values:
  alarm:
    smoke_alarm:
      clause: 9.10.19.1
      about: The alarm detects smoke
      formula: detects in ["smoke", "smoke-and-carbon-monoxide"]
    co_alarm:
      clause: 9.32.3.9A
      about: The alarm detects carbon monoxide
      formula: detects in ["carbon-monoxide", "smoke-and-carbon-monoxide"]

  room:
    has_smoke_alarm:
      clause: 9.10.19.3
      about: The room has a smoke alarm
      formula: any(smoke_alarm for alarm)
    has_co_alarm:
      clause: 9.32.3.9A
      about: The room has a carbon monoxide alarm
      formula: any(co_alarm for alarm)

  story:
    occupied_storey:
      clause: 9.10.19.3
      about: The level is a storey or the basement of a house
      formula: building.house and level in ["above-grade", "basement", "habitable-attic"]

  building:
    co_alarms_required:
      clause: 9.32.3.9A.(1)
      about: The house needs carbon monoxide alarms
      formula: >-
        house and (fuel_fired_appliance or fireplace or attached_garage or any(fuel_appliance_shown for room) or
        any(beside_garage_or_flue for room where sleeping_room or stated(beside_garage_or_flue)))
      note: A neighbour's garage, appliance or flue counts if it shares a wall, floor or ceiling with the house.

rules:
  - id: smoke-story
    clause: 9.10.19.3.(1)
    title: Each storey has a smoke alarm
    for: story
    when: occupied_storey
    require: any(has_smoke_alarm for room where use != "garage")
    correction: There is no smoke alarm on this storey. Add one.
    evidence: read

  - id: smoke-bedroom
    clause: 9.10.19.3.(1)
    title: A sleeping room has a smoke alarm
    for: room
    when: sleeping_room
    require: has_smoke_alarm
    correction: There is no smoke alarm in this bedroom. Add one.
    evidence: read

  - id: smoke-outside-bedroom
    clause: 9.10.19.3.(1)
    title: There is a smoke alarm between the sleeping rooms and the rest of the storey
    for: room
    when: sleeping_room
    within: not entered_from.sleeping_room
    require: entered_from.has_smoke_alarm
    correction: There is no smoke alarm in the hallway or room outside this bedroom. Add one.
    evidence: read

  - id: smoke-unlisted-story
    clause: 9.10.19.3.(1)
    title: The house has more storeys than are listed
    for: building
    own_check: true
    when: [house, work == "new", 'count(story where level in ["above-grade", "habitable-attic"]) < stories']
    review: A storey that is not listed cannot be checked for alarms. List it, or check it on the plans.
    evidence: read

  - id: alarm-strobes
    clause: 9.10.19.1.(2)
    title: Smoke alarms have a visual signal
    for: building
    when: house
    require: alarm_strobes
    correction: The alarms have no visual signal. Specify smoke and carbon monoxide alarms with strobes.
    note: 9.32.3.9C.(3) asks the same of carbon monoxide alarms.
    evidence: read

  - id: alarm-power
    clause: 9.10.19.4
    title: Alarms are wired, with a battery backup
    for: building
    when: house
    unless:
      - >-
        not commercial_power and review("This is not required if the building has no electrical power at all. Check whether
        it has.")
      - work != "new" and review("Part 11 may allow less in an existing house. Check its compliance alternatives.")
    require: alarm_power == "wired-with-battery"
    correction: Wire the smoke and carbon monoxide alarms permanently, with a battery backup.
    note: 9.32.3.9C.(1) asks the same of carbon monoxide alarms.
    evidence: read

  - id: alarm-interconnection
    clause: 9.10.19.5
    title: Alarms are interconnected
    for: building
    when: [house, count(alarm where smoke_alarm) > 1]
    require: alarms_interconnected
    correction: The alarms are not interconnected. Wire them so that one sets off all of its kind.
    note: 9.32.3.9C.(1) asks the same of carbon monoxide alarms.
    evidence: read

  - id: co-outside-bedroom
    clause: 9.32.3.9A.(2)
    title: There is a carbon monoxide alarm next to each sleeping room
    for: room
    when: [sleeping_room, building.co_alarms_required]
    require: entered_from.has_co_alarm
    correction: There is no carbon monoxide alarm just outside this bedroom. Add one.
    evidence: read

  - id: co-story
    clause: 9.32.3.9A.(2)
    title: A storey with no sleeping room has a carbon monoxide alarm
    for: story
    when: [occupied_storey, not has_bedroom, building.co_alarms_required]
    require: any(has_co_alarm for room where use != "garage")
    correction: There is no carbon monoxide alarm on this storey. Add one.
    evidence: read

  - id: co-bedroom
    clause: 9.32.3.9A.(4)
    title: A bedroom near a source of fumes has a carbon monoxide alarm
    for: room
    when: [sleeping_room, building.co_alarms_required, fuel_burning_appliance or beside_garage_or_flue]
    require: has_co_alarm
    correction: >-
      This bedroom holds a fuel-burning appliance or flue, or adjoins the garage. Add a carbon monoxide alarm in the room.
    evidence: read

obligations:
  - id: alarm-installation
    clause: 9.10.19.3
    title: >-
      Smoke alarms meet CAN/ULC-S531, are on or near the ceiling and can be silenced, and strobes in bedrooms give 175 cd
    category: inspection
    when: house
    evidence: read

not_encoded:
  - {clause: 9.10.19.8, about: "A residential fire warning system in place of smoke alarms"}
