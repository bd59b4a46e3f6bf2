format: 1

facts:
  building:
    fuel_fired_appliance: {type: boolean, about: The dwelling holds a fuel-fired appliance}
    fireplace: {type: boolean, about: The dwelling has a fireplace}
    child_care: {type: boolean, about: The dwelling is used for family home child care}
    new_garage: {type: boolean, about: The work on an existing dwelling adds an attached garage}
    commercial_power: {type: boolean, default: true, about: The building is served by commercial power}
    alarms_interconnected: {type: boolean, about: One alarm sounds all others of its kind by wire or by listed wireless link}
    alarm_power: {one_of: [wired-with-battery, wired, battery], about: How the smoke and carbon monoxide alarms are powered}

  story:
    upper_split_level:
      refers_to: story
      default: none
      about: The split level that is less than a full story above this one with no door between

  room:
    fuel_burning_appliance: {type: boolean, about: A fuel-burning appliance stands in the bedroom or its attached bathroom}
    nap_area: {type: boolean, about: Children in care sleep or nap in the room}
    ceiling_step: {unit: in, about: How much higher the ceiling is in the tallest room open to this hallway (0 if none is higher)}
    open_to: {refers_to: room, about: The tallest room that is open to this hallway}

  alarm:
    room: {refers_to: room, about: The room or hallway that the alarm is in}
    detects: {one_of: [smoke, carbon-monoxide, smoke-and-carbon-monoxide, heat], about: What the alarm detects}
    sensor:
      one_of: [ionization, ionization-with-silencer, photoelectric, cooking-nuisance-listed]
      about: The kind of smoke alarm
    cooking_distance: {unit: ft, about: Horizontal distance to the nearest fixed cooking appliance}
    bathroom_door_distance: {unit: ft, about: Horizontal distance to the nearest door of a room with a tub or shower}
    air_stream_distance: {unit: in, about: Horizontal distance to the nearest supply register or tip of a ceiling fan's blade}
    listed_for_close_use: {type: boolean, default: false, about: The alarm is listed for use close to a fixed cooking appliance}
    open_plan: {type: boolean, default: false, about: No partition stands between the kitchen or cooking area and the alarm's space}
    no_other_place: {type: boolean, default: false, about: Keeping the usual distances would prevent placing this required alarm}
