format: 1

tables:
  ventilation_rates:
    clause: Table M1505.4.3(1)
    title: Continuous whole-house ventilation
    evidence: read
    keys:
      floor_area: {unit: ft2, match: band}
      bedrooms: {type: integer, match: band}
    columns:
      airflow: {unit: cfm, limit: minimum, rises_with: [floor_area, bedrooms]}
    # The printed rows skip an area of exactly 1,500 ft2, which takes the larger rate here.
    grid: |
      bedrooms       | <= 1 | 2 to 3 | 4 to 5 | 6 to 7 | > 7
      floor_area     |      |        |        |        |
      < 1500         | 30   | 45     | 60     | 75     | 90
      1500 to 3000   | 45   | 60     | 75     | 90     | 105
      > 3000 to 4500 | 60   | 75     | 90     | 105    | 120
      > 4500 to 6000 | 75   | 90     | 105    | 120    | 135
      > 6000 to 7500 | 90   | 105    | 120    | 135    | 150
      > 7500         | 105  | 120    | 135    | 150    | 165

  run_time_factors:
    clause: Table M1505.4.3(2)
    title: Factors for ventilation that does not run all the time
    evidence: read
    keys:
      run_time: {unit: "%", match: interpolate}
    columns:
      factor: {type: number, falls_with: run_time}
    grid: |
      run_time | factor
      25       | 4
      33       | 3
      50       | 2
      66       | 1.5
      75       | 1.3
      100      | 1.0

  fan_efficacies:
    clause: Table N1103.6.2
    title: Least efficacy of whole-house ventilation fans, in cfm a watt
    evidence: read
    keys:
      fan: {like: ventilation_system.fan}
      airflow: {unit: cfm, match: band}
    columns:
      efficacy: {type: number, limit: minimum}
    grid: |
      fan                             | airflow | efficacy
      hrv, erv, balanced, air-handler | any     | 1.2
      range-hood                      | any     | 2.8
      in-line                         | any     | 3.8
      exhaust-fan                     | < 90    | 2.8
                                      | >= 90   | 3.5

values:
  site:
    needs_heat_recovery:
      clause: N1103.6.1
      about: The zone is one where ventilation must recover heat
      formula: energy_zone in ["7", "8"]

  ventilation_system:
    recovers_heat:
      clause: N1103.6.1
      about: It is a heat or energy recovery ventilator
      formula: fan in ["hrv", "erv"]
    area_served:
      clause: M1505.4.3
      about: Floor area of the dwelling unit
      unit: ft2
      formula: if stated(floor_area) then floor_area else building.conditioned_floor_area
    rate_factor:
      clause: M1505.4.3
      about: Factor for the run time, with the credit for a balanced system that is ducted to the rooms
      formula: run_time_factors(run_time) * (if ducted_to_rooms and fan in ["hrv", "erv", "balanced"] then 0.7 else 1)
    table_rate:
      clause: M1505.4.3
      about: Airflow that the table calls for
      unit: cfm
      formula: rate_factor * ventilation_rates(area_served, bedrooms)
    equation_rate:
      clause: M1505.4.3
      about: Airflow that Equation 15-1 calls for
      unit: cfm
      formula: rate_factor * (0.01 cfm * area_served / 1 ft2 + 7.5 cfm * (bedrooms + 1))
      evidence: unconfirmed
      note: The equation is a picture in the copy of this edition. It was read in the 2024 edition.

rules:
  - id: whole-house-ventilation
    clause: N1103.6
    title: A new dwelling has whole-house ventilation
    for: building
    when: [new_dwelling, envelope_regulated, energy_path != "tropical"]
    unless: >-
      other_approved_ventilation and (not site.needs_heat_recovery or count(ventilation_system) >= 1
      or review("In this zone the ventilation must recover heat. Check that the other approved means does."))
    require: [count(ventilation_system) >= 1, whole_house_ventilation or not stated(whole_house_ventilation)]
    correction: The plans show no whole-house mechanical ventilation. Add a system, and give its rate.
    evidence: read

  - id: ventilation-rate
    clause: M1505.4.3
    title: The whole-house ventilation moves enough air
    for: ventilation_system
    when: run_time >= 25%
    require: airflow >= (if airflow >= table_rate then table_rate else min(table_rate, equation_rate))
    correction: The outdoor airflow is {found}. Increase it to {limit}.
    evidence: read

  - id: ventilation-run-time
    clause: M1505.4.3
    title: The whole-house ventilation runs for long enough
    for: ventilation_system
    require: run_time >= 25%
    evidence: read

  - id: heat-recovery
    clause: N1103.6.1
    title: In the coldest zones, the ventilation recovers heat
    for: ventilation_system
    when: site.needs_heat_recovery
    require: [recovers_heat, sensible_recovery >= 65%]
    correction: The ventilation does not recover enough heat for this zone. Specify a heat or energy recovery ventilator that does.
    evidence: read

  - id: fan-efficacy
    clause: N1103.6.2
    title: The whole-house ventilation fan is efficient enough
    for: ventilation_system
    require: efficacy >= fan_efficacies(fan, airflow)
    evidence: read

obligations:
  - id: ventilation-test
    clause: N1103.6.3
    title: A test of the ventilation airflow, with a signed report
    category: test
    for: ventilation_system
    evidence: read
  - id: ventilation-controls
    clause: M1505.4.2
    title: The whole-house ventilation has a listed fan and a manual override
    category: inspection
    for: ventilation_system
    evidence: read
