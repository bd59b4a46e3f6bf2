format: 1

# Where the plan, the structure and the mechanical work each speak of the same thing.

cross_checks:
  - id: listed-fireplace
    title: A fireplace is listed, but the dwelling is said to have none
    for: fireplace
    when: stated(construction)
    expect: building.fireplace
    hint: One of the two is wrong. A fireplace may call for carbon monoxide alarms.

  - id: listed-fuel-appliance
    title: An appliance burns fuel, but the dwelling is said to have none that does
    for: appliance
    when: ['fuel != "electric"', 'location in ["room", "attic", "under-floor"]']
    expect: building.fuel_fired_appliance
    hint: One of the two is wrong. An appliance anywhere in the dwelling calls for carbon monoxide alarms.

  - id: listed-ventilation
    title: A whole-house ventilation system is listed, but the dwelling is said to have none
    for: building
    when: itemized(ventilation_system)
    expect: whole_house_ventilation
    hint: One of the two is wrong. If the system is there, remove the answer that says it is not.

  - id: appliance-in-no-garage
    title: An appliance stands in a garage, but the dwelling is said to have none attached
    for: appliance
    when: ['location == "garage"', 'building.accessory_use == "none"']
    expect: building.attached_garage
    hint: If the garage is attached, its separation from the dwelling was not checked.

  - id: ventilated-bedrooms
    title: The ventilation is sized for fewer bedrooms than the plans list
    for: building
    when: [itemized(ventilation_system), 'work == "new"']
    expect: sum(bedrooms for ventilation_system) >= count(room where use == "bedroom")
    hint: More bedrooms need more outdoor air. Check the count.

  - id: conditioned-area-and-stories
    title: The conditioned floor area is a small part of the stories' area
    for: building
    when: ['work == "new"', 'accessory_use == "none"']
    expect: conditioned_floor_area >= sum(floor_area for story where level == "above-grade") / 3
    hint: A smaller area needs less ventilation. Check whether square meters were given as square feet, or one story for all.

  - id: termites-heavy-but-harmless
    title: Termite infestation is very heavy, but the site is said to need no protection
    for: site
    when: very_heavy_termites
    expect: termite_hazard
    hint: One of the two is wrong. Very heavy infestation also excuses the insulation at a slab's edge.
