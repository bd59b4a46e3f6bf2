format: 1

tables:
  bearing:
    clause: Table AS106.12
    title: Allowable load on top of a load-bearing wall
    evidence: unconfirmed
    keys:
      plaster: {match: exact}
    columns:
      thickness: {unit: in}
      needs_mesh: {type: boolean}
      load: {unit: plf}
    rows:
      - [clay, 1.5, no, 400]
      - [soil-cement, 1, yes, 800]
      - [lime, 0.875, yes, 500]
      - [cement-lime, 0.875, yes, 800]
      - [cement, 0.875, yes, 800]

values:
  wall:
    allowable_bearing_load:
      clause: Table AS106.12
      about: Allowable load on top of the wall, by the weaker of its two plasters
      unit: plf
      formula: min(bearing.load(inside_plaster), bearing.load(outside_plaster))
      stricter: lower
      evidence: unconfirmed

rules:
  - id: bearing-load
    clause: Table AS106.12
    title: The load on the wall is within what its plaster allows
    for: wall
    when: bearing_wall
    require: vertical_load <= allowable_bearing_load
    correction: >-
      The wall carries {found}, and its plaster allows {limit}. Reduce the load, use a stronger plaster, or carry the load
      on a frame.
    evidence: unconfirmed

  - id: bearing-plaster-thickness
    clause: Table AS106.12
    title: Load-bearing plaster is thick enough
    for: wall
    when: bearing_wall
    require:
      - inside_plaster_thickness >= bearing.thickness(inside_plaster)
      - outside_plaster_thickness >= bearing.thickness(outside_plaster)
    note: AS106.6 calls up this table.
    evidence: unconfirmed

  - id: bearing-mesh
    clause: Table AS106.12
    title: Load-bearing plaster has mesh where the table calls for it
    for: wall
    when:
      - bearing_wall
      - bearing.needs_mesh(inside_plaster) or bearing.needs_mesh(outside_plaster)
    require: mesh != "none"
    correction: This plaster needs mesh on a load-bearing wall. Add it to both faces.
    evidence: unconfirmed

  - id: concentrated-loads
    clause: AS106.12.2
    title: Point loads are spread along the wall
    for: wall
    when: bearing_wall and concentrated_loads
    review: Check that structural members spread each point load so that no part of the wall carries more than is allowed.
    shows: allowable_bearing_load
    evidence: unconfirmed

  - id: roof-bearing-box
    clause: AS106.12.3
    title: The roof-bearing assembly is a nailed box of 2x6 lumber and panels
    for: wall
    when: bearing_wall
    unless: engineered
    require:
      - roof_bearing_nominal_thickness >= 2 in
      - roof_bearing_nominal_depth >= 6 in
      - roof_bearing_panel in ["plywood", "osb"]
      - roof_bearing_panel_thickness >= 15/32 in
      - roof_bearing_nail_size >= 8
      - roof_bearing_nail_spacing <= 6 in
    correction: >-
      Build the roof-bearing assembly as a box with the lumber, the plywood or OSB and the nailing that the clause gives.
    note: The opening of the clause and item 1. The sizes are taken as least sizes.
    evidence: unconfirmed

  - id: engineered-roof-bearing
    clause: AS106.12.3
    title: The roof-bearing assembly of an engineered wall
    for: wall
    when: bearing_wall and engineered
    review: The opening of this clause was not seen. Check whether an engineered design may take the place of its box and its items.
    evidence: unconfirmed

  - id: roof-bearing-width
    clause: AS106.12.3
    title: The roof-bearing assembly is as wide as the bales
    for: wall
    when: bearing_wall
    require: roof_bearing_width >= bale_thickness
    correction: The roof-bearing assembly is {found} wide. Make it as wide as the bales, {limit}.
    note: Item 2.
    evidence: read

  - id: roof-bearing-straps
    clause: AS106.12.3
    title: A metal strap splices each break in the lumber
    for: wall
    when: bearing_wall and roof_bearing_spliced
    require: roof_bearing_strap_capacity >= (if shear_wall or braced_wall_line then 2000 lb else 500 lb)
    correction: The straps at the breaks in the roof-bearing assembly hold {found}. Use straps that hold {limit}.
    note: Item 3.
    evidence: read

  - id: roof-bearing-blocking
    clause: AS106.12.3
    title: Panel joints in the roof-bearing assembly are blocked
    for: wall
    when: bearing_wall
    require: roof_bearing_joints_blocked
    correction: Block the panel joints of the roof-bearing assembly.
    note: Item 4.
    evidence: read

  - id: roof-framing-fastening
    clause: AS106.12.3
    title: Roof and ceiling framing is fixed to the assembly
    for: wall
    when: bearing_wall
    require: roof_framing_fastened
    correction: Fasten the roof and ceiling framing to the roof-bearing assembly, as Table R602.3(1) asks.
    note: Item 5, which calls up items 2 and 6 of Table R602.3(1).
    evidence: read

  - id: headers
    clause: AS106.12.3.1
    title: The roof-bearing assembly spans the openings
    for: wall
    when:
      - bearing_wall
      - count(opening) > 0 or count(window) > 0 or count(door) > 0
    review: The span limits and header rules were not obtained. Check each opening against them.
    evidence: read
