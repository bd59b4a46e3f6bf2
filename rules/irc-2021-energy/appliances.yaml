format: 1

values:
  appliance:
    heats_water:
      clause: N1108.2.3
      about: It is a water heater
      formula: equipment in ["water-heater", "solar-water-heater"]
    conditions_space:
      clause: M1401.3
      about: It heats or cools the house
      formula: not heats_water and equipment != "other"
    tall_passage:
      clause: M1305.1.2
      about: The passage is high enough to be longer than usual
      formula: passage_height >= 6 ft

rules:
  - id: appliances-shown
    clause: M1305.1
    own_check: true
    title: The documents show the appliances, or say that there are none
    for: building
    when: new_dwelling
    require: listed(appliance)
    evidence: read

  - id: equipment-sizing
    clause: M1401.3
    title: Heating and cooling equipment is sized to calculated loads
    for: building
    when: [new_dwelling or stated(equipment_sized_to_loads), envelope_exemption != "unconditioned"]
    require: equipment_sized_to_loads
    correction: The equipment is not sized to calculated loads. Submit the loads (Manual J) and the choice of equipment (Manual S).
    evidence: read

  - id: appliance-working-space
    clause: M1305.1
    title: An appliance has room to be serviced
    for: appliance
    unless: location == "attic" and serviced_from_opening
    require: [working_depth >= 30 in, working_width >= 30 in]
    evidence: read

  - id: appliance-room-access
    clause: M1305.1.1
    title: The way to an appliance in a room is wide enough
    for: appliance
    when: location == "room"
    require: passage_width >= 24 in
    evidence: read

  - id: attic-appliance-opening
    clause: M1305.1.2
    title: The opening to an appliance in an attic is large enough
    for: appliance
    when: location == "attic"
    require: [access_width >= 20 in, access_length >= 30 in]
    evidence: read

  - id: attic-appliance-passage
    clause: M1305.1.2
    title: The passage to an appliance in an attic is large enough, short enough and floored
    for: appliance
    when: location == "attic"
    unless: serviced_from_opening
    require:
      - passage_height >= 30 in
      - passage_width >= 22 in
      - walkway_width >= 24 in
      - passage_length <= (if tall_passage then 50 ft else 20 ft)
    evidence: read

  - id: under-floor-appliance-opening
    clause: M1305.1.3
    title: The opening to an appliance under a floor is large enough
    for: appliance
    when: location == "under-floor"
    require: [access_width >= 22 in, access_length >= 30 in]
    evidence: read

  - id: under-floor-appliance-passage
    clause: M1305.1.3
    title: The passage to an appliance under a floor is large enough and short enough
    for: appliance
    when: location == "under-floor"
    unless: serviced_from_opening
    require: [passage_height >= 30 in, passage_width >= 22 in, passage_length <= 20 ft or tall_passage]
    evidence: read

  - id: water-heater-straps
    clause: M1307.2
    title: A water heater is strapped against earthquakes
    for: appliance
    when:
      - heats_water
      - site.seismic_design_category in ["D0", "D1", "D2"] or (site.seismic_design_category == "C" and building.townhouse)
    require: seismic_straps
    correction: The water heater is not anchored against earthquakes. Show its straps or anchors.
    evidence: read

  - id: garage-ignition-height
    clause: M1307.3
    title: A source of ignition in a garage is high enough above the floor
    for: appliance
    when: [location == "garage", ignition_source]
    unless: vapor_ignition_resistant
    require: ignition_height >= 18 in
    evidence: read

  - id: appliance-impact
    clause: M1307.3.1
    title: An appliance in a garage is protected from vehicles
    for: appliance
    when: location == "garage" or stated(safe_from_vehicles)
    require: safe_from_vehicles
    correction: A vehicle could strike the appliance. Move it, or protect it with a bollard or another approved barrier.
    evidence: read

obligations:
  - id: load-calculations
    clause: N1103.7
    title: Heating and cooling loads (Manual J) and the choice of equipment (Manual S), or other approved calculations
    category: submittal
    for: appliance
    when: conditions_space
    evidence: read
  - id: appliance-installation
    clause: M1307.1
    title: Appliances are installed and anchored as listed, with their clearances, and can be taken out by the way that leads to them
    category: inspection
    for: appliance
    evidence: read
  - id: appliance-light-and-outlet
    clause: M1305.1.2.1
    title: An appliance in an attic has a switched light and a receptacle
    category: inspection
    for: appliance
    when: location == "attic"
    evidence: read
  - id: under-floor-appliance-light
    clause: M1305.1.3.3
    title: An appliance under a floor has a switched light and a receptacle
    category: inspection
    for: appliance
    when: location == "under-floor"
    evidence: read
  - id: under-floor-appliance-support
    clause: M1305.1.3.1
    title: An appliance under a floor stands on a raised slab, or hangs clear of the ground
    category: inspection
    for: appliance
    when: location == "under-floor"
    evidence: read
