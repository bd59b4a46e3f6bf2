# The checks that stand behind Table 2405.14. They are not clauses of the proposal, so they cite the calculations.
format: 1

tables:
  plaster_basis:
    clause: Buckling and crushing
    document: &calculations Donahue, Allowable Vertical Loads
    title: Modulus and safety factor that the calculations take for each plaster
    evidence: read
    keys:
      plaster: {match: exact}
    columns:
      modulus: {unit: psi}
      safety_factor: {}
    rows:  # the modulus of natural hydraulic lime stands for every hard plaster
      - [clay, 3000, 8]
      - [soil-cement, 1200000, 10]
      - [lime, 1200000, 10]
      - [cement-lime, 1200000, 10]
      - [cement, 1200000, 10]

values:
  wall:
    inside_skin_inertia:
      clause: Buckling and crushing
      document: *calculations
      about: Moment of inertia of one foot of wall, with both skins like the inside one
      unit: in^4
      formula: 1 ft * ((bale_thickness + 2 * inside_plaster_thickness)^3 - bale_thickness^3) / 12
      stricter: lower
      evidence: read

    outside_skin_inertia:
      clause: Buckling and crushing
      document: *calculations
      about: Moment of inertia of one foot of wall, with both skins like the outside one
      unit: in^4
      formula: 1 ft * ((bale_thickness + 2 * outside_plaster_thickness)^3 - bale_thickness^3) / 12
      stricter: lower
      evidence: read

    buckling_load:
      clause: Buckling and crushing
      document: *calculations
      about: Euler buckling load of one foot of wall, with both skins like the less stiff one
      unit: lb
      formula: >-
        pi^2 * min(plaster_basis.modulus(inside_plaster) * inside_skin_inertia,
        plaster_basis.modulus(outside_plaster) * outside_skin_inertia) / height^2
      stricter: lower
      evidence: read

    buckling_load_with_shear:
      clause: Buckling and crushing
      document: *calculations
      about: Buckling load of one foot of wall once the bales' shear flexibility is counted, for information
      unit: lb
      formula: 1 / (1 / buckling_load + 1 / (50 psi * bale_thickness * 1 ft))
      note: >-
        The calculations leave shear out of buckling, and no rule uses this figure. It is Engesser's correction, with the
        shear modulus of 50 psi from Donahue's out-of-plane calculations. In three of the four worked walls it falls
        below the crushing load, and in all four it stays far above Table 2405.14.
      stricter: lower
      evidence: unconfirmed

    inside_skin_crushing_load:
      clause: Buckling and crushing
      document: *calculations
      about: Load that crushes one foot of the inside skin, counting no strength beyond that of Table 2405.14
      unit: lb
      formula: min(inside_plaster_strength, bearing_walls.least_strength(inside_plaster)) * inside_plaster_thickness * 1 ft
      stricter: lower
      evidence: read

    outside_skin_crushing_load:
      clause: Buckling and crushing
      document: *calculations
      about: Load that crushes one foot of the outside skin, counting no strength beyond that of Table 2405.14
      unit: lb
      formula: min(outside_plaster_strength, bearing_walls.least_strength(outside_plaster)) * outside_plaster_thickness * 1 ft
      stricter: lower
      evidence: read

    crushing_load:
      clause: Buckling and crushing
      document: *calculations
      about: Load that crushes one foot of wall, with both skins like the weaker one
      unit: lb
      formula: 2 * min(inside_skin_crushing_load, outside_skin_crushing_load)
      stricter: lower
      evidence: read

    crushing_capacity:
      clause: Buckling and crushing
      document: *calculations
      about: Crushing load over its safety factor, which backs the lower load that Table 2405.14 allows
      unit: plf
      formula: >-
        2 * min(inside_skin_crushing_load / plaster_basis.safety_factor(inside_plaster),
        outside_skin_crushing_load / plaster_basis.safety_factor(outside_plaster)) / 1 ft
      note: The scan shows the thickness squared. The printed results need the thickness times two, for the two skins.
      stricter: lower
      evidence: read

    staple_transfer_capacity:
      clause: Load transfer
      document: *calculations
      about: Load that the staples of both skins take from the top plate
      unit: plf
      formula: 2 * 75 lb / staple_spacing
      stricter: lower
      evidence: read

rules:
  - id: buckling
    clause: Buckling and crushing
    document: *calculations
    title: A load-bearing wall would crush before it buckled, as Table 2405.14 assumes
    for: wall
    when: load_bearing
    require: buckling_load >= crushing_load
    correction: The wall would buckle before it crushed. Lower it or use thicker bales.
    evidence: read

  - id: staple-transfer
    clause: Load transfer
    document: *calculations
    title: The staples at the top plate pass the load into the plaster
    for: wall
    when: load_bearing
    within: mesh != "none"
    require: vertical_load <= staple_transfer_capacity
    correction: >-
      The wall carries {found}, and the staples at the top plate can pass {limit}. Set them closer, or reduce the load.
    note: >-
      The calculations show no other load path, so a wall without mesh goes to review. Their 75 lb is for a staple of
      evaluation report ESR-1539. Its size is not legible in the scan, so the staples' rating is asked for as a submittal.
    evidence: read

obligations:
  - id: staple-rating
    clause: Load transfer
    document: *calculations
    title: Evidence that each staple at the top plate, with the mesh that it holds, is rated for at least 75 lb (as in ESR-1539)
    category: submittal
    for: wall
    when: [load_bearing, mesh != "none"]
    evidence: read
