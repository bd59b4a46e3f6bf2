format: 1

analyses:
  - title: Pushover of a mud-plastered panel
    clause: RBSM Analysis
    solver: rigid-body-springs
    for: wall
    gives: panel_analysed_strength
    note: >-
      The second coat is modelled as rigid hexagons joined by springs, filling a rigid, pinned frame up to the height of the
      load. Rails and bamboos are evenly spaced, and resist only up and down. The drifts are smaller than in the tests.
    inputs:
      length: panel_clear_length
      height: panel_load_height
      thickness: nakanuri_thickness
      compressive_strength: nakanuri_strength
      modulus: coat_modulus
      poisson_ratio: coat_poisson_ratio
      tensile_strength: coat_tensile_strength
      cohesion: coat_cohesion
      friction_angle: coat_friction_angle
      crushing_closure: coat_crushing_closure
      frame_bond: coat_frame_bond
      rails: nuki_count
      rail_strength: nuki_link_strength
      rail_yield_slip: nuki_yield_slip
      dowel_rows: mawatashi_count
      dowel_strength: mawatashi_strength
      dowel_stiffness: mawatashi_stiffness
      block_size: pushover_block_size
      greatest_drift: pushover_drift
      steps: pushover_steps

values:
  wall:
    coat_share_of_tested:
      clause: Figure 15
      about: Strength of the second coat, as a share of that tested
      formula: min(1, nakanuri_strength / 0.54 MPa)
      note: The paper has one mud. A weaker one is taken as weaker in tension and shear too, and a stronger one gains nothing there.
    coat_modulus: {clause: Figure 15, about: Elastic modulus of the second coat, unit: MPa, formula: 200 MPa}
    coat_poisson_ratio: {clause: Figure 15, about: Poisson's ratio of the second coat, formula: "0.167"}
    coat_tensile_strength:
      clause: Figure 15
      about: Tensile strength of the second coat
      unit: MPa
      formula: 0.098 MPa * coat_share_of_tested
    coat_cohesion:
      clause: Figure 15
      about: Shear strength of the second coat under no pressure
      unit: MPa
      formula: 0.2 MPa * coat_share_of_tested
    coat_friction_angle:
      clause: Figure 15
      about: Friction angle of the second coat
      unit: deg
      formula: 37 deg
      evidence: unconfirmed
      note: The paper's text gives none. This is an assumption.
    coat_crushing_closure:
      clause: Figure 12
      about: How far a joint closes after it yields, before it carries nothing
      unit: mm
      formula: 2 mm - 100 mm * 0.54 MPa / coat_modulus
      evidence: unconfirmed
      note: >-
        The test pieces, 100 mm high, fell away after shortening about 2 mm; their elastic part is taken off. It stands in
        for the paper's limiting strain of 0.005, which depends on the size of the paper's blocks, and that is not given.
    coat_frame_bond:
      clause: Figure 17
      about: Strength of the joint with the frame in tension and shear, as a share of the coat's
      formula: "0.01"
    nuki_link_strength:
      clause: Figure 16
      about: Load along a rail at which the mud yields
      unit: kN/m
      formula: 0.54 MPa * coat_share_of_tested * nuki_thickness
    nuki_yield_slip: {clause: Figure 16, about: Slip across a rail at which the mud yields, unit: mm, formula: 3 mm}
    mawatashi_stiffness: {clause: RBSM Analysis, about: Dowel stiffness of one end of a bamboo, unit: kN/mm, formula: 0.07 kN/mm}
    pushover_block_size:
      clause: Figure 14
      about: Width of a block, across its flats
      unit: mm
      formula: 200 mm
      evidence: unconfirmed
      note: The paper's mesh was in a lost figure.
    pushover_drift:
      clause: Test Results
      about: Drift at which the run ends
      formula: 1 / 50
      note: The wider panels had all reached their greatest load by this drift, and the narrow ones had begun to swell.
    pushover_steps: {clause: RBSM Analysis, about: Number of steps to that drift, formula: "40", evidence: unconfirmed}

rules:
  - id: analysed-strength
    clause: RBSM Analysis
    title: The analysed peak is not far below the strength from the equations
    for: wall
    when: stated(panel_analysed_strength)
    require: panel_analysed_strength >= 0.75 * panel_strength
    own_check: true
    evidence: unconfirmed
    note: The paper sets no such limit. The analysis is within 25% of the tests, so a peak lower than that casts doubt on the equations.
