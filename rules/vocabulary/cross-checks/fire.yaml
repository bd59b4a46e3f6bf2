format: 1

cross_checks:
  - id: garage-door-without-garage
    title: A door leads from the garage, but the dwelling is said to have no attached garage
    for: door
    when: from_garage
    expect: building.attached_garage
    hint: If a garage is attached, its separation from the dwelling was not checked.

  - id: garage-stair-without-garage
    title: A stair is in the garage, but the dwelling is said to have no attached garage
    for: stair
    when: [setting == "garage", building.accessory_use == "none"]
    expect: building.attached_garage
    hint: If a garage is attached, its separation from the dwelling was not checked.

  - id: garage-bedroom-opening
    title: The garage opens into a bedroom, but is said not to open into the dwelling
    for: building
    when: [attached_garage, garage_opens_into_bedroom]
    expect: garage_opens_into_dwelling
    hint: If it does, the rules for openings from a garage were not applied.

  - id: garage-duct-details
    title: Ducts in the garage are described, but it is said to have none
    for: building
    when: garage_duct_outlets or garage_duct_gage > 0
    expect: garage_ducts != "none"
    hint: If there are ducts, the rules for them were not applied.

  - id: openings-and-their-share
    title: A wall's windows take up more of it than its stated share of openings
    for: wall
    when: opening_share > 0%
    expect: sum(width * height for window) <= 1.25 * opening_share * length * height * building.stories
    hint: Check whether a fraction such as 0.3 was given as a percentage.

  - id: projection-from-inside-wall
    title: An eave or a deck projects from a wall that is said to be an inside wall
    for: projection
    expect: wall.exterior
    hint: If it is an outside wall, its fire separation was not checked.

  - id: fireplace-as-appliance
    title: The dwelling has a fireplace, but is said to have no fuel-fired appliance
    for: building
    when: fireplace
    expect: fuel_fired_appliance
    hint: >-
      A gas or factory-built fireplace is an appliance, and calls for carbon monoxide alarms. Decide whether this one
      does, and if so state that there is a fuel-fired appliance.

  - id: bedroom-appliance
    title: A room holds a fuel-burning appliance, but the dwelling is said to have none
    for: room
    when: fuel_burning_appliance
    expect: building.fuel_fired_appliance
    hint: One of the two is wrong. An appliance anywhere in the dwelling calls for carbon monoxide alarms.

  - id: alarm-within-building
    title: An alarm is farther from the stove or a bathroom than the building is from corner to corner
    for: alarm
    expect:
      - cooking_distance <= 1.2 * sqrt(building.length ^ 2 + building.width ^ 2)
      - bathroom_door_distance <= 1.2 * sqrt(building.length ^ 2 + building.width ^ 2)
    hint: Check whether feet were typed for inches.
