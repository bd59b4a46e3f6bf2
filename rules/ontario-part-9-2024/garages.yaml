format: 1

rules:
  - id: garage-air-barrier
    clause: 9.10.9.18.(4)
    title: An air barrier seals the garage from the house
    for: building
    when: [house, attached_garage]
    require: garage_air_barrier
    correction: Show an air barrier that seals the garage from the house against gas and exhaust fumes.
    evidence: read

  - id: garage-door-closer
    clause: 9.10.13.15.(1)
    title: The door from the garage closes by itself
    for: door
    when: from_garage
    require: self_closing
    correction: The door between the garage and the house has no closer. Add a self-closing device.
    evidence: read

  - id: garage-door-seal
    clause: 9.10.13.15.(1)
    title: The door from the garage is weatherstripped
    for: door
    when: from_garage
    require: weatherstripped
    correction: Make the door between the garage and the house tight-fitting and weatherstripped.
    evidence: read

  - id: garage-into-bedroom
    clause: 9.10.13.15.(2)
    title: The garage does not open into a bedroom
    for: building
    when: [house, attached_garage]
    require: not garage_opens_into_bedroom and not any(from_garage and room.sleeping_room for door where stated(room))
    correction: A door leads from the garage into a bedroom. Move it to another room.
    evidence: read

obligations:
  - id: garage-floor-slope
    clause: 9.35.2.2
    title: The floor of the attached garage slopes to drain to the outdoors
    category: inspection
    when: [house, attached_garage]
    evidence: read
