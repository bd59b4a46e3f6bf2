format: 1

values:
  wall:
    mesh_rules_apply:
      clause: AS106.9
      about: The wall has mesh, and is structural or relies on reinforced plaster out of plane
      formula: mesh != "none" and (structural_wall or out_of_plane_method == "reinforced-plaster")
      evidence: read
    steel_mesh:
      clause: AS106.9.3
      about: The mesh is a known steel type
      formula: mesh in ["welded-wire-14-gage", "welded-wire-16-gage", "woven-wire-17-gage"]
      evidence: unconfirmed
    uplift_per_skin:
      clause: AS106.14
      about: Uplift that one plaster skin resists
      unit: plf
      formula: if staple_spacing <= 2 in then 200 plf else if staple_spacing <= 4 in then 100 plf else 0 plf
      stricter: lower
      evidence: unconfirmed

rules:
  - id: mesh-laps
    clause: AS106.9.1
    title: Sheets of mesh overlap
    for: wall
    when: mesh_rules_apply
    require: mesh_lap >= 4 in
    correction: The sheets of mesh overlap by {found}. Lap them by {limit}.
    note: From the 2013 draft.
    evidence: unconfirmed

  - id: mesh-continuity
    clause: AS106.9.1
    title: Mesh that carries shear or high uplift is unbroken in height or has long laps
    for: wall
    when:
      - mesh_rules_apply
      - shear_wall or uplift_on_mesh > 100 plf
    unless: mesh_full_height
    require: mesh_height_lap >= 8 in
    correction: >-
      The mesh is lapped by {found} in the wall's height. Run it unbroken from the sill to the top, or lap it by {limit}.
    evidence: unconfirmed

  - id: pneumatic-staples
    clause: AS106.9.2
    title: Pneumatic staples are stout, long and proof against rust
    for: wall
    when: mesh_rules_apply and staple_driving == "pneumatic"
    require:
      - staple_finish in ["stainless", "electro-galvanized"]
      - staple_gage <= 16
      - staple_leg >= 1 1/2 in
      - staple_crown >= 7/16 in
    correction: >-
      Use stainless or electro-galvanized pneumatic staples, with the gage, the legs and the crown that the clause gives.
    note: From the 2013 draft. Its sizes are taken as least sizes.
    evidence: unconfirmed

  - id: hand-staples
    clause: AS106.9.2
    title: Hand-driven staples are stout, long and proof against rust
    for: wall
    when: mesh_rules_apply and staple_driving == "hand"
    require:
      - staple_finish != "plain"
      - staple_gage <= 15
      - staple_leg >= 7/8 in
    correction: Use galvanized hand-driven staples, with the gage and the legs that the clause gives.
    note: From the 2013 draft. Its sizes are taken as least sizes.
    evidence: unconfirmed

  - id: hand-staple-leg-in-doubt
    clause: AS106.9.2
    title: Short legs on hand-driven staples
    for: wall
    when: mesh_rules_apply and staple_driving == "hand" and 7/8 in <= staple_leg < 1 in
    review: The 2013 draft has 7/8 in legs, and 1 in is recalled for the code. Read the length in the code.
    shows: staple_leg
    evidence: unconfirmed

  - id: staples-in-treated-wood
    clause: AS106.9.2
    title: Staples in preservative-treated wood are stainless
    for: wall
    when: mesh_rules_apply and mesh_on_treated_wood
    require: staple_finish == "stainless"
    correction: Use stainless staples in preservative-treated wood.
    note: From the 2013 draft.
    evidence: unconfirmed

  - id: staple-spacing
    clause: AS106.9.2
    title: Staples are close enough together
    for: wall
    when: mesh_rules_apply
    require: staple_spacing <= 4 in
    within: structural_wall or staple_spacing <= 4 in
    correction: The staples are {found} apart. Space them {limit} apart.
    note: Table AS105.4 is recalled as allowing 6 in, so wider spacing on a nonstructural wall is left to review.
    evidence: unconfirmed

  - id: staple-spacing-in-doubt
    clause: AS106.9.2
    title: Staples more than 2 in apart at the top of the wall
    for: wall
    when: mesh_rules_apply and 2 in < staple_spacing <= 4 in
    review: The 2013 draft has 2 in at the top of the wall, and 4 in is recalled for the code. Read the spacing in the code.
    shows: staple_spacing
    evidence: unconfirmed

  - id: mesh-galvanized
    clause: AS106.9.3
    title: Steel mesh is galvanized
    for: wall
    when: mesh_rules_apply and steel_mesh
    require: mesh_galvanized
    correction: Use galvanized mesh.
    note: From the 2013 draft.
    evidence: unconfirmed

  - id: mesh-off-treated-wood
    clause: AS106.9.3
    title: Steel mesh is kept off preservative-treated wood
    for: wall
    when: mesh_rules_apply and steel_mesh and mesh_on_treated_wood
    require: mesh_barrier in ["grade-d", "no-15-felt"]
    within: mesh_barrier != "other"
    correction: Part the steel mesh from preservative-treated wood with Grade D paper or No. 15 felt.
    note: From the 2013 draft. Another barrier needs approval.
    evidence: unconfirmed

  - id: other-mesh
    clause: AS106.9.3
    title: A mesh of another type
    for: wall
    when: mesh_rules_apply and mesh == "other"
    review: If the mesh is steel, check that it is galvanized and kept off preservative-treated wood.
    evidence: unconfirmed

  - id: uplift
    clause: AS106.14
    title: The two skins resist the uplift put on them
    for: wall
    when: uplift_on_mesh > 0 plf
    require:
      - uplift_on_mesh <= 2 * uplift_per_skin
      - plastered_both_faces
      - mesh in ["polypropylene-2x2", "welded-wire-14-gage", "woven-wire-17-gage"]
    within: mesh != "other"
    correction: >-
      The plaster and its mesh cannot be relied on for this uplift. Plaster both faces over a listed mesh with closer
      staples, or tie the roof down by other means.
    note: The uplift comes from R802.11. The mesh is a type in Table AS106.13(1).
    evidence: unconfirmed
