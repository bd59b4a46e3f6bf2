format: 1

tables:
  least_plaster_strength:
    clause: Table AS106.6.1
    title: Least compressive strength of structural plaster
    evidence: unconfirmed
    keys:
      plaster: {match: exact}
    columns:
      strength: {unit: psi}
    rows:
      - [clay, 100]
      - [soil-cement, 1000]
      - [lime, 600]
      - [cement-lime, 1000]
      - [cement, 1400]

rules:
  - id: structural-plastered
    clause: AS106.1
    title: A structural wall is plastered
    for: wall
    when: structural_wall
    require: plastered_both_faces
    correction: This wall carries load or braces the building. Plaster both of its faces.
    evidence: read

  - id: wall-dead-load
    clause: AS106.3
    title: A structural wall is not too heavy
    for: wall
    when: structural_wall
    require: self_weight <= 60 psf
    correction: The wall weighs {found}. Lighten it to {limit}.
    note: Read only in a text taken to be that of 2021.
    evidence: unconfirmed

  - id: foundation
    clause: AS106.4
    title: The foundation follows the code or an engineered design
    for: wall
    when: structural_wall
    unless: foundation_engineered
    review: Check the foundation against Chapter 4, or against Figure AS105.1(1) or (2), which were not seen.
    evidence: unconfirmed

  - id: structural-stacking
    clause: AS106.5
    title: Bales lie flat or on edge, and in running bond under unreinforced plaster
    for: wall
    when: structural_wall
    require:
      - bale_orientation in ["flat", "on-edge"]
      - bale_bond == "running" or mesh != "none"
    correction: Lay the bales flat or on edge, and in running bond unless the plaster has mesh.
    note: Read only in a text taken to be that of 2021.
    evidence: unconfirmed

  - id: plaster-strength
    clause: Table AS106.6.1
    title: Structural plaster is strong enough
    for: wall
    when: structural_wall
    require:
      - inside_plaster_strength >= least_plaster_strength(inside_plaster)
      - outside_plaster_strength >= least_plaster_strength(outside_plaster)
    correction: The plaster has a strength of {found}. Specify {limit}.
    evidence: unconfirmed

  - id: structural-membrane
    clause: AS106.8
    title: No membrane lies between the straw and structural plaster
    for: wall
    when: structural_wall
    unless: skin_ties_engineered
    require: not membrane_under_plaster
    correction: >-
      Remove the membrane from under the structural plaster, or submit an engineered design that ties the two skins
      together.
    evidence: read

  - id: plaster-support
    clause: AS106.10
    title: Each plaster skin is supported along its bottom edge
    for: wall
    when: structural_wall
    require: >-
      plaster_support in ["stem-wall", "slab"]
      or (plaster_support in ["wood-floor", "steel-angle"] and plaster_support_engineered)
    within: plaster_support != "other"
    correction: >-
      Support each plaster skin along its whole bottom edge on the stem wall or the slab. A wood floor or a steel angle
      needs an engineered design, and a weep screed is no support.
    note: A weep screed is no support. A wood floor also follows Figure AS105.1(2), which was not seen.
    evidence: read

  - id: vertical-load-transfer
    clause: AS106.11
    title: The load on top bears directly on the plaster skins
    for: wall
    when: bearing_wall
    unless: load_transfer_engineered
    require: load_bears_on_plaster
    correction: Make the load on top bear directly on both plaster skins, or submit an engineered design for its transfer.
    note: The bearing is shown in Figure AS105.1(3), which was not seen.
    evidence: read

  - id: lateral-load-transfer
    clause: AS106.11
    title: Load along the wall passes into the mesh
    for: wall
    when: shear_wall
    review: Compare the top of the wall with the AS105.1 figures. Neither they nor the end of this clause were seen.
    evidence: read

  - id: post-and-beam
    clause: AS106.15
    title: Post-and-beam with bale infill
    for: wall
    when: post_and_beam
    review: This clause was not obtained. Check the frame and its infill against it.
    evidence: unconfirmed
