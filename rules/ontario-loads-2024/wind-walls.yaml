format: 1

tables:
  wall_coefficient:
    clause: Figure 4.1.7.6.-B
    title: CgCp for single walls and wall cladding
    note: The code prints a graph without numbers. These are SkyCiv's readings of it, to one decimal.
    evidence: unconfirmed
    keys:
      area: {match: interpolate-log, unit: m2}
    columns:
      pressure: {}
      suction: {}
      end_suction: {}
    rows:
      - [1, 1.8, -1.8, -2.1]
      - [50, 1.3, -1.5, -1.5]

values:
  wall:
    cladding_area:
      clause: Figure 4.1.7.6.-B
      about: Tributary area at which the curves are read. They are level below 1 m2 and above 50 m2
      unit: m2
      formula: min(max(wind_tributary_area, 1 m2), 50 m2)
      within: exterior
      stricter: lower
      evidence: unconfirmed
    wall_suction_coefficient:
      clause: Figure 4.1.7.6.-B
      about: CgCp for suction. A wall that reaches into an end zone takes that zone's value throughout
      formula: >-
        if distance_from_corner >= building.end_zone_z then wall_coefficient.suction(cladding_area)
        else if building.wall_rib_depth > 1 m then -2.8
        else wall_coefficient.end_suction(cladding_area)
      stricter: lower
      evidence: unconfirmed
    external_wind_pressure:
      clause: 4.1.7.6.(3)
      about: Pressure on the outside face
      unit: kPa
      formula: building.external_velocity_pressure * wall_coefficient.pressure(cladding_area)
      stricter: higher
      evidence: unconfirmed
    external_wind_suction:
      clause: 4.1.7.6.(3)
      about: Suction on the outside face
      unit: kPa
      formula: -building.external_velocity_pressure * wall_suction_coefficient
      stricter: higher
      evidence: unconfirmed
    internal_wind_pressure:
      clause: 4.1.7.7.(1)
      about: Suction on the inside face, which adds to the pressure outside
      unit: kPa
      formula: -building.least_internal_pressure
      stricter: higher
      evidence: unconfirmed
    inward_wind_pressure:
      clause: 4.1.7.3.(3)
      about: Net pressure that pushes the wall in
      unit: kPa
      formula: external_wind_pressure + internal_wind_pressure
      stricter: higher
      evidence: unconfirmed
    outward_wind_pressure:
      clause: 4.1.7.3.(3)
      about: Net pressure that pulls the wall out
      unit: kPa
      formula: external_wind_suction + building.greatest_internal_pressure
      stricter: higher
      evidence: unconfirmed
    wind_pressure:
      clause: 4.1.7.3.(3)
      about: The greater net pressure, with the importance factor for strength
      unit: kPa
      formula: max(inward_wind_pressure, outward_wind_pressure)
      note: A deflection worked from this pressure errs on the safe side. The code allows the serviceability pressure for it.
      stricter: higher
      evidence: unconfirmed
    serviceability_wind_pressure:
      clause: Table 4.1.7.3
      about: The greater net pressure, with the importance factor for serviceability
      unit: kPa
      formula: wind_pressure * wind_importance.serviceability(building.importance) / wind_importance.ultimate(building.importance)
      stricter: higher
      evidence: read
    factored_wind_pressure:
      clause: Table 4.1.3.2.-A
      about: Net pressure as the principal load (case 4)
      unit: kPa
      formula: 1.4 * wind_pressure
      stricter: higher
      evidence: read
