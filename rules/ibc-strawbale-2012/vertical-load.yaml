format: 1

tables:
  bearing_walls:
    clause: Table 2405.14
    title: Allowable vertical load on plastered walls
    evidence: read
    keys:
      plaster: {match: exact}
    columns:
      least_thickness: {unit: in}
      least_strength: {unit: psi}
      allowed: {unit: plf}
    rows:
      - [clay, 1 1/2 in, 100, 400]  # wall A; the scan drops the 1 of 1-1/2, but its arithmetic uses 1.5
      - [soil-cement, 1 in, 1000, 800]  # wall B
      - [lime, 7/8 in, 600, 500]  # wall C
      - [cement-lime, 7/8 in, 1000, 800]  # wall D
      - [cement, 7/8 in, 1400, 800]  # wall E

values:
  wall:
    allowable_vertical_load:
      clause: Table 2405.14
      about: Greatest dead and live load on top of the wall
      unit: plf
      formula: min(bearing_walls.allowed(inside_plaster), bearing_walls.allowed(outside_plaster))
      stricter: lower
      evidence: read

rules:
  - id: vertical-load
    clause: Table 2405.14
    title: A load-bearing wall carries no more than its plaster allows
    for: wall
    when: load_bearing
    require: vertical_load <= allowable_vertical_load
    evidence: read

  - id: plaster-thickness
    clause: Table 2405.14
    title: The plaster of a load-bearing wall is thick enough on each face
    for: wall
    when: load_bearing
    require:
      - inside_plaster_thickness >= bearing_walls.least_thickness(inside_plaster)
      - outside_plaster_thickness >= bearing_walls.least_thickness(outside_plaster)
    evidence: read

  - id: plaster-strength
    clause: Table 2405.14
    title: The plaster of a load-bearing wall is strong enough on each face
    for: wall
    when: load_bearing
    require:
      - inside_plaster_strength >= bearing_walls.least_strength(inside_plaster)
      - outside_plaster_strength >= bearing_walls.least_strength(outside_plaster)
    evidence: read
