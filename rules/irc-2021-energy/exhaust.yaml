format: 1

tables:
  exhaust_rates:
    clause: Table M1505.4.4
    title: Least rates of local exhaust
    evidence: read
    keys:
      room: {one_of: [kitchen, bathroom]}
      continuous: {type: boolean}
    columns:
      airflow: {unit: cfm, limit: minimum}
    grid: |
      continuous | no  | yes
      room       |     |
      kitchen    | 100 | 25
      bathroom   | 50  | 20

  exhaust_duct_lengths:
    clause: Table M1504.2
    title: Greatest length of an exhaust duct with no elbows
    evidence: read
    keys:
      flexible: {type: boolean}
      diameter: {unit: in, match: next-down}
      airflow: {unit: cfm, match: next-up}
    columns:
      length: {unit: ft, limit: maximum, rises_with: diameter, falls_with: airflow}
    grid: |
      # NR: the length has no limit.
               | airflow  | 50  | 80  | 100 | 125 | 150 | 200 | 250 | 300
      flexible | diameter |     |     |     |     |     |     |     |
      yes      | 3        | NP  | NP  | NP  | NP  | NP  | NP  | NP  | NP
               | 4        | 56  | 4   | NP  | NP  | NP  | NP  | NP  | NP
               | 5        | NR  | 81  | 42  | 16  | 2   | NP  | NP  | NP
               | 6        | NR  | NR  | 158 | 91  | 55  | 18  | 1   | NP
               | 7        | NR  | NR  | NR  | NR  | 161 | 78  | 40  | 19
               | 8        | NR  | NR  | NR  | NR  | NR  | 189 | 111 | 69
      no       | 3        | 5   | NP  | NP  | NP  | NP  | NP  | NP  | NP
               | 4        | 114 | 31  | 10  | NP  | NP  | NP  | NP  | NP
               | 5        | NR  | 152 | 91  | 51  | 28  | 4   | NP  | NP
               | 6        | NR  | NR  | NR  | 168 | 112 | 53  | 25  | 9
               | 7        | NR  | NR  | NR  | NR  | NR  | 148 | 88  | 54
               | 8        | NR  | NR  | NR  | NR  | NR  | NR  | 198 | 133

values:
  exhaust_fan:
    ducted:
      clause: M1503.3
      about: It is not a listed ductless range hood
      formula: not (serves == "kitchen" and listed_ductless)

rules:
  - id: exhaust-shown
    clause: M1505.1
    own_check: true
    title: The documents show the exhaust fans, or say that there are none
    for: building
    when: new_dwelling
    require: listed(exhaust_fan)
    evidence: read

  - id: exhaust-discharge
    clause: M1501.1
    title: Exhaust air is discharged outdoors
    for: exhaust_fan
    when: ducted
    unless: serves == "other" and discharge == "attic" and whole_house_attic_fan
    require: discharge == "outdoors"
    correction: The fan does not discharge outdoors. Duct it to the outside, and not to an attic, soffit, ridge vent or crawl space.
    evidence: read

  - id: exhaust-rate
    clause: M1505.4.4
    title: A kitchen or bathroom fan moves enough air
    for: exhaust_fan
    when: [ducted, serves != "other"]
    require: airflow >= exhaust_rates(serves, continuous)
    evidence: read

  - id: room-exhaust-rate
    clause: M1505.4.4
    title: The exhaust rate that is given for a kitchen or bathroom is high enough
    for: room
    when: [stated(exhaust_rate), 'use in ["kitchen", "bathroom", "toilet"]', exhaust_rate > 0 cfm]
    require: exhaust_rate >= exhaust_rates(if use == "kitchen" then "kitchen" else "bathroom", continuous_exhaust)
    evidence: read

  - id: range-duct
    clause: M1503.4
    title: The duct of a range hood is of steel or copper
    for: exhaust_fan
    when: [serves == "kitchen", ducted]
    within: duct != "pvc-under-slab"
    require: duct == "smooth-metal"
    correction: The duct of the range hood is not of an allowed material. Use smooth galvanized steel, stainless steel or copper.
    note: A downdraft range may have Schedule 40 PVC under a slab, on the conditions of the exception.
    evidence: read

  - id: makeup-air
    clause: M1503.6
    title: A large exhaust fan has makeup air, where it could backdraft an appliance
    for: exhaust_fan
    when: [ducted, airflow > 400 cfm, building.natural_draft_appliance]
    unless: serves == "other" and cooling_only
    require: makeup_air
    correction: The fan could backdraft a fuel-burning appliance. Supply makeup air at about its rate, through a damper.
    evidence: read

  - id: exhaust-duct-length
    clause: M1504.2
    title: An exhaust duct is short enough for its size
    for: exhaust_fan
    when: ducted
    unless:
      - flow_verified
      - stated(whole_house_attic_fan) and whole_house_attic_fan and not stated(duct_length)  # it has no duct
    require: duct_length <= exhaust_duct_lengths(duct == "flexible", duct_diameter, airflow) - 15 ft * elbows
    correction: The duct is too long for its size, its elbows and the airflow. Use a larger, smoother or shorter duct, or fewer elbows.
    evidence: read

  - id: exhaust-outlet
    clause: M1504.3
    title: An exhaust outlet stands clear of lot lines, openings and intakes
    for: exhaust_fan
    when: [ducted, discharge == "outdoors"]
    require:
      - lot_line_distance >= 3 ft
      - opening_distance >= 3 ft
      - intake_distance >= 10 ft or above_intake >= 3 ft or not building.air_intakes
    evidence: read

obligations:
  - id: range-duct-workmanship
    clause: M1503.3
    title: The duct of a range hood is airtight, has a backdraft damper and serves nothing else
    category: inspection
    for: exhaust_fan
    when: [serves == "kitchen", ducted]
    evidence: read
