format: 1

values:
  wall:
    mesh_required:
      clause: AS104.4.2
      about: A table, the uplift or the plaster itself calls for mesh
      formula: >-
        reinforced_out_of_plane or uplift_on_mesh > 0 plf
        or inside_plaster == "soil-cement" or outside_plaster == "soil-cement"
        or (bearing_wall and (bearing.needs_mesh(inside_plaster) or bearing.needs_mesh(outside_plaster)))
        or (shear_wall and braced_panel.mesh(braced_panel_type) != "none")
      evidence: unconfirmed

obligations:
  - id: bale-shape
    clause: AS103.1
    title: The bales are rectangular
    category: inspection
    for: wall
    evidence: read

  - id: uniform-bales
    clause: AS103.2
    title: Bale height and thickness are uniform along each continuous wall
    category: inspection
    for: wall
    evidence: read

  - id: ties-hold
    clause: AS103.3
    title: The ties hold each bale at its required density
    category: inspection
    for: wall
    evidence: read

  - id: broken-ties
    clause: AS103.3
    title: Broken ties are replaced
    category: inspection
    for: wall
    evidence: unconfirmed

  - id: moisture-test
    clause: AS103.4
    title: A meter tests the moisture of a random 5% of the bales, and of at least 10, for the first finish coat
    category: test
    for: building
    evidence: unconfirmed

  - id: density-test
    clause: AS103.5
    title: The dry density of a random 2% of the bales, and of at least 5, is measured
    category: test
    for: building
    evidence: unconfirmed

  - id: part-bales
    clause: AS103.6
    title: Part bales are retied like whole ones
    category: inspection
    for: wall
    evidence: unconfirmed

  - id: soil-cement-materials
    clause: AS104.4.4.1
    title: Soil-cement plaster is mixed from sand, cement and soil that is free of organic matter
    category: inspection
    for: wall
    when: inside_plaster == "soil-cement" or outside_plaster == "soil-cement"
    evidence: unconfirmed

  - id: cement-plaster-standard
    clause: AS104.4.8
    title: Cement plaster follows ASTM C926
    category: inspection
    for: wall
    when: inside_plaster == "cement" or outside_plaster == "cement"
    evidence: unconfirmed

  - id: seal-outside
    clause: AS105.6.3
    title: Penetrations are sealed on the outside
    category: inspection
    for: wall
    when: exterior
    evidence: unconfirmed

  - id: seal-inside
    clause: AS105.6.3
    title: Penetrations are sealed on the inside too
    category: inspection
    for: wall
    when: exterior and site.cold_climate
    evidence: unconfirmed

  - id: anchor-inspection
    clause: AS105.7
    title: The building official inspects the sill anchors
    category: inspection
    for: wall
    evidence: unconfirmed

  - id: mesh-inspection
    clause: AS105.7
    title: The building official inspects the required mesh and its fixing
    category: inspection
    for: wall
    when: mesh_required
    raises: [required-mesh]
    evidence: unconfirmed

  - id: pin-inspection
    clause: AS105.7
    title: The building official inspects the pins
    category: inspection
    for: wall
    when: out_of_plane_method == "pins"
    evidence: unconfirmed

  - id: voids
    clause: AS105.8
    title: Voids are at most 4 in wide, and are stuffed before the finish goes on
    category: inspection
    for: wall
    evidence: unconfirmed

  - id: plaster-cube-test
    clause: AS106.6.1
    title: Cubes of structural plaster, 2 in on a side, are tested to ASTM C109
    category: test
    for: building
    when: structural_bale_walls and plaster_test_requested
    evidence: unconfirmed

  - id: straight-bales
    clause: AS106.7
    title: Straw bulges at most 3/4 in over any 2 ft of one bale's face
    category: inspection
    for: wall
    when: structural_wall
    evidence: read

  - id: straight-wall
    clause: AS106.7
    title: The wall face bulges at most 2 in from the vertical plane over any 8 ft
    category: inspection
    for: wall
    when: structural_wall
    evidence: read

  - id: flush-bales
    clause: AS106.7
    title: The faces of neighboring bales are at most 3/8 in out of line
    category: inspection
    for: wall
    when: structural_wall
    evidence: read

  - id: diagonal-staples
    clause: AS106.9.2
    title: Staples are driven diagonally over the crossings of the mesh
    category: inspection
    for: wall
    when: mesh_rules_apply
    evidence: unconfirmed

  - id: mesh-embedded
    clause: AS106.9.4
    title: Required mesh is embedded in the plaster except where stapled (in the middle third, by the 2013 draft)
    category: inspection
    after: [required-mesh]
    evidence: unconfirmed

  - id: precompression
    clause: AS106.12.1
    title: A uniform load of at least 100 plf compresses the wall before it is plastered
    category: inspection
    for: wall
    when: bearing_wall
    evidence: unconfirmed

  - id: rated-wall-gaps
    clause: AS107.1
    title: Gaps in a rated assembly are stuffed with straw-clay
    category: inspection
    for: wall
    when: clay_assembly or cement_assembly
    evidence: unconfirmed

  - id: one-hour-mix
    clause: AS107.1.1
    title: The plaster of the one-hour assembly is 3 parts clay, 2 parts chopped straw and 6 parts sand
    category: inspection
    for: wall
    when: clay_assembly
    evidence: unconfirmed
