format: 1
topic: alarms

facts:
  building:
    fuel_fired_appliance:
      label: Fuel-fired appliance
      question: Does the dwelling have a furnace, water heater, range or other appliance that burns fuel?
      about: The dwelling has an appliance that burns fuel
      type: boolean
      yes_if: any(fuel != "electric" and location in ["room", "attic", "under-floor"] for appliance)
    fireplace:
      label: Fireplace
      question: Does the dwelling have a fireplace?
      about: The dwelling has a fireplace
      type: boolean
      yes_if: itemized(fireplace)
    child_care:
      label: Home child care
      question: Is the dwelling used for family home child care?
      about: The dwelling is used for family home child care
      type: boolean
    new_garage:
      label: Garage added
      question: Does the work add an attached garage to an existing dwelling?
      about: The work on an existing dwelling adds an attached garage
      type: boolean
      only_if: attached_garage
    commercial_power:
      label: Commercial power
      question: Is the building served by commercial power?
      about: The building is served by commercial power
      type: boolean
      default: true
      assumed: it has commercial power
    alarms_interconnected:
      label: Alarms interconnected
      question: When one alarm sounds, do all the others of its kind?
      about: One alarm sounds all others of its kind by wire or by listed wireless link
      type: boolean
    alarm_power:
      label: Alarm power
      question: Are the alarms hard-wired, on batteries, or both?
      about: How the smoke and carbon monoxide alarms are powered
      one_of: [wired-with-battery, wired, battery]

  story:
    upper_split_level:
      label: Split level above
      question: Is a split level less than a full story above this one, with no door between? If so, which?
      about: The split level that is less than a full story above this one with no door between
      refers_to: story
      default: none
      assumed: no split level lies just above it

  room:
    fuel_burning_appliance:
      label: Fuel-burning appliance
      question: Is there a fuel-burning appliance in the bedroom or its attached bathroom?
      about: A fuel-burning appliance stands in the bedroom or its attached bathroom
      type: boolean
    nap_area:
      label: Nap area
      question: Do children in care sleep or nap in this room?
      about: Children in care sleep or nap in the room
      type: boolean
    ceiling_step:
      label: Step up in the ceiling
      question: How much higher is the ceiling of the tallest room open to this hallway (0 in if none is higher)?
      about: How much higher the ceiling is in the tallest room open to this hallway (0 if none is higher)
      unit: in
      plausible: 0, or 2.5 in to 25 ft
    open_to:
      label: Open to
      question: Which is the tallest room that is open to this hallway?
      about: The tallest room that is open to this hallway
      refers_to: room
    smoke_alarm_travel:
      label: Distance to a smoke alarm
      question: How far is the walk from the bedroom door to the nearest smoke alarm outside it?
      about: Walking distance from the bedroom door to the nearest smoke alarm outside it
      unit: ft
      plausible: 0, or 2 ft to 100 ft
    co_alarm_travel:
      label: Distance to a CO alarm
      question: How far is the bedroom door from the nearest carbon monoxide alarm outside it?
      about: Distance from the bedroom door to the nearest carbon monoxide alarm outside it
      unit: ft
      plausible: 0, or 1.5 ft to 100 ft

  alarm:
    room:
      label: Room
      question: Which room or hallway is the alarm in?
      about: The room or hallway that the alarm is in
      refers_to: room
    detects:
      label: Detects
      question: Does the alarm detect smoke, carbon monoxide, both, or heat?
      about: What the alarm detects
      one_of: [smoke, carbon-monoxide, smoke-and-carbon-monoxide, heat]
    sensor:
      label: Type of sensor
      question: Is the smoke alarm an ionization alarm, a photoelectric alarm, or one that is listed to resist nuisance alarms from cooking?
      about: The kind of smoke alarm
      one_of: [ionization, ionization-with-silencer, photoelectric, cooking-nuisance-listed]
      design_choice: yes
    cooking_distance:
      label: Distance to cooking
      question: How far is the alarm, horizontally, from the nearest fixed cooking appliance?
      about: Horizontal distance to the nearest fixed cooking appliance
      unit: ft
      plausible: 0 ft to 100 ft
    bathroom_door_distance:
      label: Distance to a bathroom door
      question: How far is the alarm, horizontally, from the nearest door of a room with a tub or shower?
      about: Horizontal distance to the nearest door of a room with a tub or shower
      unit: ft
      plausible: 0 ft to 100 ft
    air_stream_distance:
      label: Distance to a register or fan
      question: How far is the alarm from the nearest supply register or ceiling fan blade?
      about: Horizontal distance to the nearest supply register or tip of a ceiling fan's blade
      unit: in
      plausible: 0 in to 30 ft
    listed_for_close_use:
      label: Listed for use near cooking
      question: Is the alarm listed for use close to a cooking appliance?
      about: The alarm is listed for use close to a fixed cooking appliance
      type: boolean
      default: false
      assumed: the alarm is not listed for use close to cooking
    open_plan:
      label: Open to the kitchen
      question: Is the alarm's space open to the kitchen, with no partition between?
      about: No partition stands between the kitchen or cooking area and the alarm's space
      type: boolean
      default: false
      assumed: a partition stands between it and the kitchen
    no_other_place:
      label: No other place for the alarm
      question: Would keeping the usual distances from cooking and bathrooms leave no place for this required alarm?
      about: There is no place for this required alarm that keeps the usual distances
      type: boolean
      default: false
      assumed: the alarm could be placed elsewhere
