format: 1

tables:
  principal_fan_capacity:
    clause: Table 9.32.3.3
    title: Normal operating exhaust capacity of the principal ventilation fan
    evidence: read
    keys:
      bedrooms: {type: integer, match: next-up}
    columns:
      least: {unit: L/s, limit: minimum, rises_with: [bedrooms]}
      most: {unit: L/s, limit: maximum, rises_with: [bedrooms]}
    grid: |
      bedrooms | least | most
      1        | 16    | 24
      2        | 18    | 28
      3        | 22    | 32
      4        | 26    | 38
      5        | 30    | 45

values:
  building:
    ventilation_by_design:
      clause: 9.32.3.1.(1)
      about: The ventilation is designed to CAN/CSA-F326 or Part 6, in place of the rest of Subsection 9.32.3
      formula: itemized(ventilation_system) and all(designed_to_standard for ventilation_system)

  ventilation_system:
    prescriptive_system:
      clause: 9.32.3.1.(1)
      about: The system follows the rules of Subsection 9.32.3
      formula: not designed_to_standard and bedrooms <= 5

  room:
    needs_exhaust_fan:
      clause: 9.32.3.7
      about: The kitchen or bathroom needs a supplemental exhaust fan
      formula: building.house and (use == "kitchen" or wet_room) and not principal_fan_intake and not building.ventilation_by_design

rules:
  - id: principal-ventilation
    clause: 9.32.3.1
    title: The house has a mechanical ventilation system
    for: building
    when: [house, work == "new"]
    unless: not commercial_power and review("A house with no electrical power needs no system. Check whether it has power.")
    require: whole_house_ventilation
    correction: The house has no principal ventilation system. Add one, and show its capacity.
    evidence: read

  - id: ventilation-unlisted
    clause: 9.32.3.3.(2)
    title: The house has a ventilation system that is not listed
    for: building
    own_check: true
    when: [house, work == "new", whole_house_ventilation, count(ventilation_system) == 0]
    review: The capacity of a system that is not listed cannot be checked. List it, or check it on the plans.
    evidence: read

  - id: designed-ventilation
    clause: 9.32.3.1.(1)
    title: The system is designed, or serves more than five bedrooms
    for: ventilation_system
    unless: prescriptive_system
    review: Check the design against CAN/CSA-F326 or Part 6.
    evidence: read

  - id: principal-fan-capacity
    clause: 9.32.3.3.(2)
    title: The principal ventilation fan is large enough for the number of bedrooms
    for: ventilation_system
    when: prescriptive_system
    require: airflow >= principal_fan_capacity.least(bedrooms)
    correction: The normal operating exhaust capacity is {found}. Provide {limit}.
    evidence: read

  - id: principal-fan-excess
    clause: 9.32.3.3.(2)
    title: The principal ventilation fan can run slowly enough for the number of bedrooms
    for: ventilation_system
    when: prescriptive_system
    require: airflow <= principal_fan_capacity.most(bedrooms)
    correction: The normal operating exhaust capacity is {found}. Use a fan that can run at {limit}.
    note: Give the normal operating exhaust capacity as the airflow, and not the highest speed.
    evidence: read

  - id: exhaust-only
    clause: 9.32.3.6
    title: The system may not both supply and exhaust air
    for: ventilation_system
    when: [prescriptive_system, 'fan not in ["hrv", "erv", "balanced"]']
    review: >-
      Check that a principal fan exhausts air and that outdoor air is supplied. An exhaust-only system is allowed only with
      forced-air distribution, no solid-fuel appliance, direct-vented fireplaces, and heating appliances that are
      direct-vented or mechanically vented.
    evidence: read

  - id: room-exhaust
    clause: 9.32.3.7
    title: A kitchen or bathroom has an exhaust fan
    for: room
    when: needs_exhaust_fan
    require: local_exhaust
    correction: The room has no exhaust to the outdoors. Add a fan, or an intake of the principal ventilation fan.
    evidence: read

  - id: room-exhaust-rate
    clause: 9.32.3.7
    title: The exhaust fan of a kitchen or bathroom is large enough
    for: room
    when: [needs_exhaust_fan, local_exhaust]
    require: exhaust_rate >= (if use == "kitchen" then 50 L/s else 25 L/s)
    evidence: read

  - id: kitchen-on-principal-fan
    clause: 9.32.3.7.(3)
    title: The principal fan exhausts the kitchen
    for: room
    when: [use == "kitchen", principal_fan_intake]
    unless: local_exhaust and exhaust_rate >= 50 L/s
    review: >-
      Check that this is the fan's only intake, or that a switch in the kitchen raises it to 2.5 times its least capacity.
    evidence: read

  - id: depressurization
    clause: 9.32.3.8
    title: Exhaust fans could spill the fumes of a fuel-fired appliance
    for: building
    when: [house, fuel_fired_appliance, natural_draft_appliance]
    review: >-
      Check that each exhaust device has a make-up air fan, or that a depressurization test is passed. Neither is needed if
      only solid-fuel appliances vent by natural draft.
    evidence: read

  - id: dryer-exhaust
    clause: 9.32.1.3.(1)
    title: A dryer exhausts to the outdoors
    for: dryer
    unless: ductless
    require: discharge == "outdoors"
    correction: The dryer does not exhaust directly to the outdoors. Run its duct outside.
    evidence: read

obligations:
  - id: ventilation-controls
    clause: 9.32.3.3.(5)
    title: A marked switch in the living area controls the principal ventilation fan
    category: inspection
    for: ventilation_system
    when: prescriptive_system
    evidence: read

not_encoded:
  - {clause: 9.32.3.4 to 9.32.3.5, about: "How outdoor air is tempered, balanced and distributed"}
  - {clause: 9.32.3.10 to 9.32.3.13, about: "Fan ratings, ducts, heat recovery ventilators, and outdoor intakes and outlets"}
