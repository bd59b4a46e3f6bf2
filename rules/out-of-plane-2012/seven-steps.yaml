format: 1

# The whole load acts at mid-height, where the cracked wall hinges. Each end of each skin takes a quarter of it.
values:
  wall:
    skin_reaction:
      clause: "4.3.4a"
      document: &king King, Design of Straw Bale Buildings
      edition: "2006"
      about: Reaction at each end of each skin
      unit: lb
      formula: strip_load * height / 4
      stricter: higher

    staple_row_capacity:
      clause: "4.3.4a(A)"
      document: *king
      edition: "2006"
      about: Allowable pull on the staples at one end of one skin
      unit: lb
      formula: staple_pullout_capacity * strip_width / staple_spacing
      stricter: lower

    plaster_shear_stress:
      clause: "4.3.4a(B)"
      document: *king
      edition: "2006"
      about: Shear stress in a skin at the plate
      unit: psi
      formula: 1.5 * skin_reaction / (strip_width * skin_thickness)
      stricter: higher

    allowable_plaster_shear:
      clause: "4.3.4a(B)"
      document: *king
      edition: "2006"
      about: Allowable shear stress in the plaster
      unit: psi
      formula: 1.1 psi * sqrt(skin_strength / 1 psi)
      stricter: lower

    reaction_spread:
      clause: "4.3.4a(C)"
      document: *king
      edition: "2006"
      about: Height of plaster next to the plate that takes the reaction
      unit: in
      formula: 6 in
      note: The book gives this height as the judgement of three engineers, not as a measurement.

    plaster_bending_stress:
      clause: "4.3.4a(C)"
      document: *king
      edition: "2006"
      about: Bending stress in a skin as a cantilever from the plate
      unit: psi
      formula: skin_reaction * reaction_spread / 2 / (strip_width * skin_thickness^2 / 6)
      stricter: higher
      note: The book prints 74 psi for its example, having rounded 33.3 lb/in to 33. Unrounded it is 75 psi.

    allowable_plaster_bending:
      clause: "4.3.4a(C)"
      document: *king
      edition: "2006"
      about: Allowable bending stress in the plaster
      unit: psi
      formula: 1.6 psi * sqrt(skin_strength / 1 psi)
      stricter: lower

    bale_shear_stress:
      clause: "4.3.4a(D)"
      document: *king
      edition: "2006"
      about: Diagonal tension in a bale, and shear between straw and plaster
      unit: psi
      formula: 2 * skin_reaction / (strip_width * min(bale_height, bale_thickness))
      stricter: higher
      note: >-
        The book divides by the height of a bale that is as thick as it is high. Equilibrium calls for the thickness, so
        the lesser of the two is used.

    bond_tension_stress:
      clause: "4.3.4a(E)"
      document: *king
      edition: "2006"
      about: Tension between straw and plaster next to the plate
      unit: psi
      formula: skin_reaction / (strip_width * reaction_spread)
      stricter: higher

    hinge_force:
      clause: "4.3.4a(F)"
      document: *king
      edition: "2006"
      about: Unfactored tension in one skin, and compression in the other, at mid-height
      unit: lb
      formula: skin_reaction * height / (bale_thickness + skin_thickness)
      stricter: higher

    mesh_tension_stress:
      clause: "4.3.4a(F)"
      document: *king
      edition: "2006"
      about: Tension in the mesh at mid-height under the factored load
      unit: ksi
      formula: factored_strip_load * height^2 / (4 * (bale_thickness + skin_thickness) * strip_steel_area)
      stricter: higher
      note: The book prints 63 ksi for its example, having rounded the wire area to 0.018 in2. Unrounded it is 62.35 ksi.

    plaster_compression_stress:
      clause: "4.3.4a(G)"
      document: *king
      edition: "2006"
      about: Compression on half the thickness of a skin at mid-height
      unit: psi
      formula: hinge_force / (strip_width * skin_thickness / 2)
      stricter: higher

    allowable_plaster_compression:
      clause: "4.3.4a(G)"
      document: *king
      edition: "2006"
      about: Allowable compression in the plaster
      unit: psi
      formula: 0.33 * skin_strength
      stricter: lower

    residential_height:
      clause: "4.3.4"
      document: *king
      edition: "2006"
      about: Greatest height that note 2 calls residential in scale
      unit: ft
      formula: 9 ft

rules:
  - id: staple-tension
    clause: "4.3.4a(A)"
    document: *king
    edition: "2006"
    title: "Step A: the staples hold the skin to the plates"
    for: wall
    require: skin_reaction <= staple_row_capacity
    within: welded_mesh
    correction: The staples take {found}, and can hold {limit}. Set them closer or use stronger ones.
    evidence: read
    note: The book accepts its own example past this limit, by judgement, at a load far above service.

  - id: plaster-shear
    clause: "4.3.4a(B)"
    document: *king
    edition: "2006"
    title: "Step B: the plaster carries the shear at the plates"
    for: wall
    require: plaster_shear_stress <= allowable_plaster_shear
    correction: >-
      The shear in the plaster at the plates is {found}, and the method allows {limit}. Thicken or strengthen the plaster.
    evidence: read

  - id: plaster-bending
    clause: "4.3.4a(C)"
    document: *king
    edition: "2006"
    title: "Step C: the plaster carries the bending at the plates"
    for: wall
    require: plaster_bending_stress <= allowable_plaster_bending
    correction: >-
      The bending stress in the plaster at the plates is {found}, and the method allows {limit}. Thicken or strengthen the
      plaster.
    evidence: read
    note: The book accepts its own example past this limit, by judgement, at a load far above service.

  - id: bale-tension
    clause: "4.3.4a(D)"
    document: *king
    edition: "2006"
    title: "Step D: tension in the bales and shear in their bond to the plaster"
    for: wall
    review: The method knows no capacity for this stress. Decide whether the bales and their bond can carry it.
    shows: bale_shear_stress
    evidence: read
    note: The book finds 2.2 psi in its example, and thinks that more than a bale alone can carry.

  - id: tensile-bond
    clause: "4.3.4a(E)"
    document: *king
    edition: "2006"
    title: "Step E: tension in the bond between straw and plaster"
    for: wall
    review: The method knows no capacity for this stress. Decide whether the bond can carry it.
    shows: bond_tension_stress
    evidence: read
    note: The book finds 2.8 psi in its example, and reports no such failure in tests.

  - id: mesh-tension
    clause: "4.3.4a(F)"
    document: *king
    edition: "2006"
    title: "Step F: the mesh does not yield at mid-height"
    for: wall
    require: mesh_tension_stress <= mesh_yield_strength
    correction: The stress in the mesh is {found}, and must be {limit}. Add steel to the mesh, or shorten the span.
    evidence: read
    note: The book's own example yields here, at a load far above service. The book gives no verdict on it.

  - id: plaster-compression
    clause: "4.3.4a(G)"
    document: *king
    edition: "2006"
    title: "Step G: the plaster does not crush at mid-height"
    for: wall
    require: plaster_compression_stress <= allowable_plaster_compression
    within: welded_mesh
    correction: The compression in the plaster is {found}, and the method allows {limit}. Thicken or strengthen the plaster.
    evidence: read

  - id: through-ties
    clause: "4.3.4a(D)"
    document: *king
    edition: "2006"
    title: A very tall wall has ties through the bales
    for: wall
    when: height > residential_height
    unless: skins_tied_through
    review: The book holds ties essential in a very tall wall, and names no height. Decide whether this wall needs them.
    shows: height
    evidence: read
    note: Step D names no height, so this project asks above the residential scale of 4.3.4, note 2. The tested walls were about 8 ft high.
