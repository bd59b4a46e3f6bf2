format: 1

rules:
  - id: air-handler-motor
    clause: N1103.6.1
    title: An air handler that gives the whole-house ventilation has an electronically commutated motor
    for: ventilation_system
    when: fan == "air-handler"
    require: commutated_motor
    correction: The air handler ventilates the house without an electronically commutated motor. Specify one that has such a motor.
    evidence: read

amendments:
  - delete: [heat-recovery, needs_heat_recovery, recovers_heat, ventilation-test, lighting-controls, dryer-booster-fan, leakage_limit]
  # This edition does not tie ventilation to the air sealing.
  - replace: whole-house-ventilation
    when: [new_dwelling, envelope_exemption != "unconditioned", energy_path != "tropical"]
    unless: other_approved_ventilation
  - {replace: lighting-efficacy, require: high_efficacy_lighting >= 90%}
  - {replace: heats_water, clause: M1307.2}

  - {replace: duct_system.regulated, formula: "true", about: New ducts are regulated even where they extend an existing system}
  - replace: duct-insulation
    require: >-
      r_value >= (if not building.prescriptive_systems then 6 R
      else if location == "other-unconditioned" then (if diameter >= 3 in then 6 R else 4.2 R)
      else if diameter >= 3 in then 8 R else 6 R)
    note: On the performance and index paths, N1105.2 and N1106.2 set the figure.
  - replace: duct-leakage
    when: [location != "inside-envelope" or stated(leakage), building.prescriptive_systems]
    require: none
    review: Check the testing and the leakage of the ducts against N1103.3.3 and N1103.3.4. This pack does not hold those sections.
    evidence: unconfirmed
  - {replace: duct-test, title: "A pressure test of the ducts, where this section calls for one", evidence: unconfirmed}

  - replace: fan_efficacies
    grid: |
      fan                 | airflow    | efficacy
      hrv, erv            | any        | 1.2
      range-hood, in-line | any        | 2.8
      exhaust-fan         | 10 to < 90 | 1.4
                          | >= 90      | 2.8
  - {replace: fan-efficacy, unless: fan == "air-handler"}
  - replace: ventilation_system.rate_factor
    about: Factor for the run time
    formula: run_time_factors(run_time)
  # This edition gives the factors for intermittent running with the table alone.
  - replace: ventilation-rate
    require: airflow >= (if airflow >= table_rate or run_time < 100% then table_rate else min(table_rate, equation_rate))
    correction: The outdoor airflow is {found}. Increase it to {limit}.
