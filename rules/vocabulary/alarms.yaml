format: 1
topic: alarms

facts:
  building:
    fuel_fired_appliance:
      about: The dwelling holds a fuel-fired appliance
      type: boolean
    fireplace:
      about: The dwelling has a fireplace
      type: boolean
    child_care:
      about: The dwelling is used for family home child care
      type: boolean
    new_garage:
      about: The work on an existing dwelling adds an attached garage
      type: boolean
    commercial_power:
      about: The building is served by commercial power
      type: boolean
      default: true
    alarms_interconnected:
      about: One alarm sounds all others of its kind by wire or by listed wireless link
      type: boolean
    alarm_power:
      about: How the smoke and carbon monoxide alarms are powered
      one_of: [wired-with-battery, wired, battery]

  story:
    upper_split_level:
      about: The split level that is less than a full story above this one with no door between
      refers_to: story
      default: none

  room:
    fuel_burning_appliance:
      about: A fuel-burning appliance stands in the bedroom or its attached bathroom
      type: boolean
    nap_area:
      about: Children in care sleep or nap in the room
      type: boolean
    ceiling_step:
      about: How much higher the ceiling is in the tallest room open to this hallway (0 if none is higher)
      unit: in
    open_to:
      about: The tallest room that is open to this hallway
      refers_to: room
    smoke_alarm_travel:
      about: Walking distance from the bedroom door to the nearest smoke alarm outside it
      unit: ft
    co_alarm_travel:
      about: Distance from the bedroom door to the nearest carbon monoxide alarm outside it
      unit: ft

  alarm:
    room:
      about: The room or hallway that the alarm is in
      refers_to: room
    detects:
      about: What the alarm detects
      one_of: [smoke, carbon-monoxide, smoke-and-carbon-monoxide, heat]
    sensor:
      about: The kind of smoke alarm
      one_of: [ionization, ionization-with-silencer, photoelectric, cooking-nuisance-listed]
    cooking_distance:
      about: Horizontal distance to the nearest fixed cooking appliance
      unit: ft
    bathroom_door_distance:
      about: Horizontal distance to the nearest door of a room with a tub or shower
      unit: ft
    air_stream_distance:
      about: Horizontal distance to the nearest supply register or tip of a ceiling fan's blade
      unit: in
    listed_for_close_use:
      about: The alarm is listed for use close to a fixed cooking appliance
      type: boolean
      default: false
    open_plan:
      about: No partition stands between the kitchen or cooking area and the alarm's space
      type: boolean
      default: false
    no_other_place:
      about: Keeping the usual distances would prevent placing this required alarm
      type: boolean
      default: false
