format: 1

tables:
  floor_live_load:
    clause: Table 4.1.5.3
    title: Uniform live load on the floors of a house
    evidence: unconfirmed
    keys:
      floor_use: {match: exact}
    columns:
      load: {unit: kPa}
    rows:
      - [dwelling, 1.9]
      - {floor_use: attic-with-stair, load: 1.4, evidence: read}
      - {floor_use: attic-without-storage, load: 0.5, evidence: read}
      - [balcony, 4.8]
      - [car-garage, 2.4]

values:
  wall:
    permanent_load_on_wall:
      clause: 4.1.4.1
      about: Weight of the roof, floors and walls that the wall carries
      unit: kN/m
      formula: >-
        wall_weight_above
        + (if roof_tributary_width > 0 m then building.roof_dead_load * roof_tributary_width else 0 kN/m)
        + (if floor_tributary_width > 0 m then building.floor_dead_load * floor_tributary_width else 0 kN/m)
      evidence: unconfirmed
    own_weight_of_wall:
      clause: 4.1.4.1
      about: Weight of the wall itself, which its foot carries
      unit: kN/m
      formula: self_weight * height
      stricter: higher
      evidence: unconfirmed
    dead_load_on_wall:
      clause: 4.1.4.1.(3)
      about: Dead load D at the foot of the wall, with 1 kPa on a dwelling's floors for partitions that are not drawn
      unit: kN/m
      formula: >-
        permanent_load_on_wall + own_weight_of_wall
        + (if floor_tributary_width > 0 m and floor_use == "dwelling" and not building.partitions_drawn
        then 1 kPa * floor_tributary_width else 0 kN/m)
      stricter: higher
      evidence: unconfirmed
    live_load_reduction:
      clause: 4.1.5.8.(4)
      about: Factor on the live load of more than 20 m2 of a dwelling's floor
      formula: if floor_use == "dwelling" then 0.3 + sqrt(9.8 m2 / max(floor_tributary_area, 20 m2)) else 1
      stricter: higher
      evidence: unconfirmed
    floor_live_load_on_wall:
      clause: 4.1.5.3
      about: Live load L from the floors
      unit: kN/m
      formula: >-
        if floor_tributary_width > 0 m then floor_live_load(floor_use) * live_load_reduction * floor_tributary_width
        else 0 kN/m
      stricter: higher
      evidence: unconfirmed
    roof_live_load_on_wall:
      clause: Table 4.1.5.3
      about: Live load L from the roof, which by 4.1.5.5.(2) never acts with snow
      unit: kN/m
      formula: 1.0 kPa * roof_tributary_width
      stricter: higher
      evidence: unconfirmed
    snow_load_on_wall:
      clause: 4.1.6.2
      about: Snow load S, with the heavier case over the whole tributary width
      unit: kN/m
      formula: if roof_tributary_width > 0 m then building.roof_snow_load * roof_tributary_width else 0 kN/m
      stricter: higher
      evidence: unconfirmed
    roof_wind_load_on_wall:
      clause: 4.1.7.6.(2)
      about: Downward wind load W, with the roof's greatest pressure over the whole tributary width
      unit: kN/m
      formula: if roof_tributary_width > 0 m then building.downward_roof_wind * roof_tributary_width else 0 kN/m
      stricter: higher
      evidence: unconfirmed

    load_case_1:
      clause: Table 4.1.3.2.-A
      about: Dead load alone
      unit: kN/m
      formula: 1.4 * dead_load_on_wall
      stricter: higher
      evidence: read
    load_case_2:
      clause: Table 4.1.3.2.-A
      about: Live load as principal, with snow or wind
      unit: kN/m
      formula: >-
        1.25 * dead_load_on_wall + 1.5 * floor_live_load_on_wall
        + max(1.0 * snow_load_on_wall, 1.5 * roof_live_load_on_wall + 0.4 * roof_wind_load_on_wall)
      stricter: higher
      evidence: read
    load_case_3:
      clause: Table 4.1.3.2.-A
      about: Snow as principal, with live load or wind
      unit: kN/m
      formula: >-
        1.25 * dead_load_on_wall + 1.5 * snow_load_on_wall
        + max(1.0 * floor_live_load_on_wall, 0.4 * roof_wind_load_on_wall)
      stricter: higher
      evidence: read
    load_case_4:
      clause: Table 4.1.3.2.-A
      about: Wind as principal, with live load or snow
      unit: kN/m
      formula: >-
        1.25 * dead_load_on_wall + 1.4 * roof_wind_load_on_wall
        + max(0.5 * (floor_live_load_on_wall + roof_live_load_on_wall), 0.5 * snow_load_on_wall)
      stricter: higher
      evidence: read
    factored_vertical_load:
      clause: 4.1.3.2
      about: Greatest factored load down on the wall, at its foot
      unit: kN/m
      formula: max(load_case_1, load_case_2, load_case_3, load_case_4)
      stricter: higher
      evidence: unconfirmed
    factored_uplift:
      clause: 4.1.3.2.(5)
      about: Factored wind uplift on top of the wall less the dead load that resists it, with the roof's greatest suction throughout
      unit: kN/m
      formula: 1.4 * building.upward_roof_wind * roof_tributary_width - 0.9 * permanent_load_on_wall
      note: The allowance for partitions is left out, since it would help. So is the wall's own weight, which lies below this joint.
      stricter: higher
      evidence: unconfirmed

rules:
  - id: uplift
    clause: 4.1.3.2.(5)
    title: A wall that the wind can lift is tied down
    for: wall
    when: [load_bearing, roof_tributary_width > 0 m, factored_uplift > 0 kN/m]
    review: Wind on the roof outweighs the dead load on this wall. Check the anchorage from the roof to the foundation.
    shows: factored_uplift
    evidence: unconfirmed
