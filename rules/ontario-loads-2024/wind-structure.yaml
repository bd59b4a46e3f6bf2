format: 1

tables:
  across_ridge:
    clause: Table 4.1.7.6
    title: CgCp for the main structure, load case A
    evidence: read
    keys:
      surface: {match: exact, type: integer}
      roof_slope: {match: interpolate, unit: deg}
    columns:
      middle: {}
      end: {}
    rows:
      - [1, 0, 0.75, 1.15]
      - [1, 5, 0.75, 1.15]
      - [1, 20, 1.0, 1.5]
      - [1, 30, 1.05, 1.3]
      - [1, 45, 1.05, 1.3]
      - [1, 90, 1.05, 1.3]
      - [2, 0, -1.3, -2.0]
      - [2, 5, -1.3, -2.0]
      - [2, 20, -1.3, -2.0]
      - [2, 30, 0.4, 0.5]
      - [2, 45, 0.4, 0.5]
      - [2, 90, 1.05, 1.3]
      - [3, 0, -0.7, -1.0]
      - [3, 5, -0.7, -1.0]
      - [3, 20, -0.9, -1.3]
      - [3, 30, -0.8, -1.0]
      - [3, 45, -0.8, -1.0]
      - [3, 90, -0.7, -0.9]
      - [4, 0, -0.55, -0.8]
      - [4, 5, -0.55, -0.8]
      - [4, 20, -0.8, -1.2]
      - [4, 30, -0.7, -0.9]
      - [4, 45, -0.7, -0.9]
      - [4, 90, -0.7, -0.9]

  along_ridge:
    clause: Table 4.1.7.6
    title: CgCp for the main structure, load case B, at any roof slope
    evidence: read
    keys:
      surface: {match: exact, type: integer}
    columns:
      middle: {}
      end: {}
    rows:
      - [1, -0.85, -0.9]
      - [2, -1.3, -2.0]
      - [3, -0.7, -1.0]
      - [4, -0.85, -0.9]
      - [5, 0.75, 1.15]
      - [6, -0.55, -0.8]

values:
  building:
    end_zone_z:
      clause: Figure 4.1.7.6.-A
      about: Width z of the end zone of a gable wall, and of each wall for its own design
      unit: m
      formula: max(min(10% * min(length, width), 40% * eave_height), 4% * min(length, width), 1 m)
      stricter: higher
      evidence: unconfirmed
    end_zone_y:
      clause: Figure 4.1.7.6.-A
      about: Width y of the end zone of the side walls and roof
      unit: m
      formula: max(6 m, 2 * end_zone_z)
      note: A framed building may use the distance to its first inside frame instead.
      stricter: higher
      evidence: unconfirmed
    wind_across_ridge:
      clause: 4.1.7.3.(2)
      about: Windward less leeward pressure on the side walls (case A, 1 and 4)
      unit: kPa
      formula: external_velocity_pressure * (across_ridge.middle(1, roof_slope) - across_ridge.middle(4, roof_slope))
      stricter: higher
      evidence: unconfirmed
    end_zone_wind_across_ridge:
      clause: 4.1.7.3.(2)
      about: Windward less leeward pressure on the end zones of the side walls (case A, 1E and 4E)
      unit: kPa
      formula: external_velocity_pressure * (across_ridge.end(1, roof_slope) - across_ridge.end(4, roof_slope))
      stricter: higher
      evidence: unconfirmed
    wind_along_ridge:
      clause: 4.1.7.3.(2)
      about: Windward less leeward pressure on the gable walls (case B, 5 and 6)
      unit: kPa
      formula: external_velocity_pressure * (along_ridge.middle(5) - along_ridge.middle(6))
      stricter: higher
      evidence: unconfirmed
    end_zone_wind_along_ridge:
      clause: 4.1.7.3.(2)
      about: Windward less leeward pressure on the end zones of the gable walls (case B, 5E and 6E)
      unit: kPa
      formula: external_velocity_pressure * (along_ridge.end(5) - along_ridge.end(6))
      stricter: higher
      evidence: unconfirmed
    downward_roof_wind:
      clause: 4.1.7.6.(2)
      about: Greatest net pressure down on any part of the roof, in either load case
      unit: kPa
      formula: >-
        max(0 kPa, external_velocity_pressure
        * max(across_ridge.middle(2, roof_slope), across_ridge.end(2, roof_slope), along_ridge.middle(3))
        - least_internal_pressure)
      stricter: higher
      evidence: unconfirmed
    upward_roof_wind:
      clause: 4.1.7.6.(2)
      about: Greatest net pressure up on any part of the roof, which is on 2E in case B
      unit: kPa
      formula: greatest_internal_pressure - external_velocity_pressure * along_ridge.end(2)
      stricter: higher
      evidence: unconfirmed

  wind_surface:
    surface_coefficient:
      clause: Table 4.1.7.6
      about: CgCp on the surface. It already holds the gust factor
      formula: >-
        if wind_direction == "across-ridge"
        then (if in_end_zone then across_ridge.end(surface_number, building.roof_slope)
        else across_ridge.middle(surface_number, building.roof_slope))
        else (if in_end_zone then along_ridge.end(surface_number) else along_ridge.middle(surface_number))
      evidence: read
    surface_pressure:
      clause: 4.1.7.3.(1)
      about: External pressure on the surface, negative for a suction
      unit: kPa
      formula: building.external_velocity_pressure * surface_coefficient
      evidence: unconfirmed
    greatest_net_pressure:
      clause: 4.1.7.3.(3)
      about: External pressure less the least internal pressure, positive inward
      unit: kPa
      formula: surface_pressure - building.least_internal_pressure
      stricter: higher
      evidence: unconfirmed
    least_net_pressure:
      clause: 4.1.7.3.(3)
      about: External pressure less the greatest internal pressure, positive inward
      unit: kPa
      formula: surface_pressure - building.greatest_internal_pressure
      stricter: lower
      evidence: unconfirmed
