format: 1

tables:
  duct_leakage_rates:
    clause: Table N1103.3.8
    title: Greatest total leakage of ducts, for each 100 ft2 of a large system and in all for a small one
    evidence: read
    keys:
      inside: {type: boolean}
      with_air_handler: {type: boolean}
    columns:
      few_returns: {unit: cfm, limit: maximum}
      many_returns: {unit: cfm, limit: maximum}
      small_system: {unit: cfm, limit: maximum}
    grid: |
      inside | with_air_handler | few_returns | many_returns | small_system
      no     | no               | 3           | 4            | 30
             | yes              | 4           | 6            | 40
      yes    | no               | 6           | 8            | 60
             | yes              | 8           | 12           | 80

rules:
  - id: resistance-heating
    clause: N1103.7.1
    title: Electric-resistance heating is small, or there is a heat pump
    for: building
    when:
      - prescriptive_systems
      - new_dwelling
      - any(equipment == "resistance-heater" or (equipment in ["furnace", "boiler"] and fuel == "electric") for appliance)
      - site.energy_zone not in ["1", "2", "3"]
    unless: any(equipment in ["heat-pump", "ground-source-heat-pump"] for appliance)
    require: >-
      sum(heating_capacity for appliance where equipment == "resistance-heater" or (equipment in ["furnace", "boiler"] and fuel == "electric"))
      <= 2 kW * max(1, dwelling_units)
    correction: The electric-resistance heating totals {found}. Reduce it to {limit}, or put a heat pump in the largest room that is not a bedroom.
    evidence: read

  - id: altered-duct-leakage
    clause: N1111.1.2.3
    title: Ducts outside the envelope that an alteration extends
    for: duct_system
    when: [building.work == "alteration", extends_existing, location != "inside-envelope"]
    review: >-
      If the work adds or moves a quarter of the duct length, or moves a quarter of the registers, call for a test. The ducts may then leak
      12 cfm for each 100 ft2 of conditioned floor.
    evidence: read

obligations:
  - id: duct-design
    clause: N1103.3.1
    title: A design of the ducts by ACCA Manual D
    category: submittal
    for: duct_system
    when: regulated
    evidence: read
  - id: bathroom-fan-controls
    clause: N1103.6.4
    title: A bathroom fan that does not run all the time has a timer or a sensor
    category: inspection
    for: exhaust_fan
    when: [serves == "bathroom", not continuous]
    evidence: read
  - id: dryer-makeup-air
    clause: M1502.6
    title: A dryer in a closet, or one that exhausts more than 200 cfm, has makeup air
    category: inspection
    for: dryer
    unless: ductless
    evidence: read

amendments:
  - replace: water-heater-straps
    unless:
      - squat_on_raised_floor
      - suspended and installed_weight <= 50 lb
      - installed_weight <= 400 lb and bottom_above_floor <= 4 ft
    note: The exceptions are those of R301.2.2.10. A heater that they excuse must still be fastened in place.
  - replace: duct_system.regulated
    formula: building.work != "alteration" or not extends_existing
  - replace: duct_system.leakage_limit
    formula: >-
      if floor_area <= 1000 ft2 then duct_leakage_rates.small_system(location == "inside-envelope", tested_with_air_handler)
      else floor_area / 100 ft2 * (if ducted_returns >= 3
      then duct_leakage_rates.many_returns(location == "inside-envelope", tested_with_air_handler)
      else duct_leakage_rates.few_returns(location == "inside-envelope", tested_with_air_handler))
  - replace: duct-leakage
    when: [building.work == "new" or not extends_existing, stated(leakage)]
  - replace: duct-test
    when: building.work == "new" or not extends_existing
    note: No test is needed for 10 ft of duct or less, all in conditioned space.
  - replace: buried-ducts
    note: In an unvented attic with vapor diffusion ports, R-8 serves in place of R-13.
  - replace: site.needs_heat_recovery
    formula: energy_zone in ["6", "7", "8"]
  - replace: fan_efficacies
    grid: |
      fan                             | airflow     | efficacy
      hrv, erv, balanced, air-handler | any         | 1.2
      range-hood                      | any         | 2.8
      in-line                         | any         | 3.8
      exhaust-fan                     | < 90        | 2.8
                                      | 90 to < 200 | 3.5
                                      | >= 200      | 4.0
  - {replace: ventilation_system.equation_rate, evidence: read, note: none}
  - replace: exhaust-outlet
    require:
      - lot_line_distance >= 3 ft
      - opening_distance >= 3 ft or above_opening >= 1 ft
      - intake_distance >= 10 ft or above_intake >= 3 ft or combined_termination or not building.air_intakes
