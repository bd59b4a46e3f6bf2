format: 1

tables:
  cooking_clearance:
    clause: R314.3.1
    title: Least distance from a smoke alarm to a fixed cooking appliance
    evidence: read
    keys:
      sensor: {match: exact}
    columns:
      distance: {unit: ft}
    rows:
      - [ionization, 20]
      - [ionization-with-silencer, 10]
      - [photoelectric, 6]
      - [cooking-nuisance-listed, 6]

values:
  alarm:
    smoke_alarm:
      clause: R314.3
      about: The alarm detects smoke
      formula: detects in ["smoke", "smoke-and-carbon-monoxide"]
      evidence: read
    co_alarm:
      clause: R315.3
      about: The alarm detects carbon monoxide
      formula: detects in ["carbon-monoxide", "smoke-and-carbon-monoxide"]
      evidence: read

  room:
    has_smoke_alarm:
      clause: R314.3
      about: The room has a smoke alarm
      formula: any(smoke_alarm for alarm)
      evidence: read
    has_co_alarm:
      clause: R315.3
      about: The room has a carbon monoxide alarm
      formula: any(co_alarm for alarm)
      evidence: read

  story:
    occupiable_level:
      clause: R314.3
      about: The level is a story, basement or habitable attic of a dwelling
      formula: building.dwelling and level in ["above-grade", "basement", "habitable-attic"]
      evidence: read
    smoke_alarm_provided:
      clause: R314.3
      about: A room on the story has a smoke alarm
      formula: any(has_smoke_alarm for room)
      evidence: read

  building:
    co_alarms_required:
      clause: R315.2.1
      about: The dwelling needs carbon monoxide alarms
      formula: dwelling and (fuel_fired_appliance or (attached_garage and garage_opens_into_dwelling))
      evidence: read
    fuel_appliance_in_room:
      clause: R315.2.1
      about: A room of the dwelling is said to hold a fuel-burning appliance
      formula: dwelling and any(fuel_appliance_shown for room)
      evidence: read
    battery_alarms_allowed:
      clause: R314.6
      about: Alarms may run on batteries alone
      formula: not commercial_power or work != "new"
      evidence: read

rules:
  - id: smoke-bedroom
    clause: R314.3
    title: A sleeping room has a smoke alarm
    for: room
    when: sleeping_room
    require: has_smoke_alarm
    correction: There is no smoke alarm in this sleeping room. Add one.
    evidence: read

  - id: smoke-outside-bedroom
    clause: R314.3
    title: There is a smoke alarm just outside each sleeping room
    for: room
    when: sleeping_room
    require: entered_from.has_smoke_alarm
    correction: There is no smoke alarm just outside this sleeping room. Add one.
    evidence: read

  - id: smoke-inner-bedroom
    clause: R314.3
    title: A bedroom is entered from a sleeping room
    for: room
    when: [use == "bedroom", entered_from.sleeping_room]
    review: An alarm in a sleeping room is not outside the sleeping area. Check that there are alarms just outside these rooms.
    evidence: read

  - id: smoke-story
    clause: R314.3
    title: Each story has a smoke alarm
    for: story
    when: occupiable_level
    unless: has(upper_split_level) and upper_split_level.smoke_alarm_provided
    require: smoke_alarm_provided
    correction: There is no smoke alarm on this story. Add one.
    evidence: read

  - id: smoke-unlisted-story
    clause: R314.3
    own_check: true
    title: The dwelling has more stories than are listed
    for: building
    when: [dwelling, 'count(story where level == "above-grade") < stories']
    review: A story that is not listed cannot be checked for alarms. List it, or check it on the plans.
    evidence: read

  - id: smoke-tall-room
    clause: R314.3
    title: A tall room open to the bedroom hallway has a smoke alarm too
    for: room
    when: [sleeping_room, entered_from.use == "hallway", entered_from.ceiling_step >= 24 in]
    require: entered_from.open_to.has_smoke_alarm
    correction: The tall room that is open to this bedroom's hallway has no smoke alarm. Add one there.
    evidence: read

  - id: smoke-bathroom-distance
    clause: R314.3
    title: A smoke alarm stands clear of the door of a room with a tub or shower
    for: alarm
    when: smoke_alarm
    unless: no_other_place
    require: bathroom_door_distance >= 3 ft
    correction: The alarm is {found} from the door of a room with a tub or shower. Move it to {limit} away.
    evidence: read

  - id: smoke-cooking-distance
    clause: R314.3.1
    title: A smoke alarm stands clear of cooking appliances
    for: alarm
    when: smoke_alarm
    unless: no_other_place
    require: cooking_distance >= cooking_clearance(sensor)
    correction: The alarm is {found} from a cooking appliance. Move it to {limit} away.
    evidence: read

  - id: smoke-interconnection
    clause: R314.4
    title: Smoke alarms are interconnected
    for: building
    when: count(alarm where smoke_alarm) > 1
    require: alarms_interconnected
    correction: The smoke alarms are not interconnected. Connect them so that one sets off all.
    evidence: read

  - id: smoke-power
    clause: R314.6
    title: Smoke alarms are wired, with a battery backup
    for: building
    when: dwelling
    unless: alarm_power == "battery" and battery_alarms_allowed
    require: alarm_power == "wired-with-battery"
    correction: Power the smoke alarms from the building wiring, with a battery backup.
    evidence: read

  - id: co-outside-bedroom
    clause: R315.3
    title: There is a carbon monoxide alarm just outside each sleeping room
    for: room
    when: [sleeping_room, building.co_alarms_required or building.fuel_appliance_in_room]
    require: entered_from.has_co_alarm
    correction: There is no carbon monoxide alarm just outside this sleeping room. Add one.
    evidence: read

  - id: co-bedroom
    clause: R315.3
    title: A bedroom with a fuel-burning appliance has a carbon monoxide alarm
    for: room
    when: [sleeping_room, building.co_alarms_required or building.fuel_appliance_in_room, fuel_burning_appliance]
    require: has_co_alarm
    correction: This bedroom needs a carbon monoxide alarm, because of a fuel-burning appliance. Add one in the room.
    evidence: read

  - id: co-interconnection
    clause: R315.5
    title: Carbon monoxide alarms are interconnected
    for: building
    when: [co_alarms_required, count(alarm where co_alarm) > 1]
    unless:
      - work in ["alteration", "repair"] and not alarm_wiring_access
      - >-
        work == "addition" and not alarm_wiring_access
        and review("Only the alarms in existing areas are excused. Check that those in the addition are interconnected.")
    require: alarms_interconnected
    correction: The carbon monoxide alarms are not interconnected. Connect them so that one sets off all.
    evidence: read

  - id: co-power
    clause: R315.6
    title: Carbon monoxide alarms are wired, with a battery backup
    for: building
    when: co_alarms_required
    unless: alarm_power == "battery" and battery_alarms_allowed
    require: alarm_power == "wired-with-battery"
    correction: Power the carbon monoxide alarms from the building wiring, with a battery backup.
    evidence: read

not_encoded:
  - {clause: R314.2.2, about: "Which alterations, repairs and additions call for smoke alarms. All are checked as if they did"}
  - {clause: R315.2.2, about: "Which alterations, repairs and additions call for carbon monoxide alarms. All are checked as if they did"}
  - {clause: R314, about: "The listing of smoke alarms, a fire alarm system in their place, and which dwelling unit each alarm serves. Stories are checked for the whole building"}
  - {clause: R315, about: "The listing of carbon monoxide alarms, and a detection system in their place"}
