format: 1
topic: bale-mesh

facts:
  wall:
    mesh:
      about: Mesh in the plaster of both faces
      one_of: [none, polypropylene-2x2, welded-wire-14-gage, welded-wire-16-gage, woven-wire-17-gage, other]
    staple_spacing:
      about: Spacing of the staples that fix the mesh at the top plate and the sill
      unit: in
    mesh_corrosion_resistant:
      about: The lath or mesh resists corrosion
      type: boolean
    mesh_galvanized:
      about: The steel mesh is galvanized
      type: boolean
    mesh_on_treated_wood:
      about: The mesh is stapled to or lies over preservative-treated wood
      type: boolean
    mesh_barrier:
      about: What parts the steel mesh from preservative-treated wood
      one_of: [grade-d, no-15-felt, other, none]
    mesh_opening:
      about: Size of the openings in the mesh
      unit: in
    mesh_lap:
      about: Least lap between sheets of mesh
      unit: in
    mesh_full_height:
      about: The mesh runs unbroken from the sill to the top member
      type: boolean
      default: false
    mesh_height_lap:
      about: Least lap where the mesh is joined between the sill and the top member
      unit: in
    staple_driving:
      about: How the mesh staples are driven
      one_of: [pneumatic, hand]
    staple_finish:
      about: How the staples resist rust
      one_of: [stainless, electro-galvanized, other-galvanized, plain]
    staple_gage:
      about: Wire gage of the staples
      type: integer
    staple_leg:
      about: Length of the legs of the staples
      unit: in
    staple_crown:
      about: Width of the crown of the staples
      unit: in
    mesh_tie_horizontal_spacing:
      about: Horizontal spacing of the ties that hold the mesh through the wall
      unit: in
    mesh_tie_vertical_spacing:
      about: Vertical spacing of the ties that hold the mesh through the wall
      unit: in
    mesh_ties_engineered:
      about: An engineer or architect substantiates the spacing of the mesh ties
      type: boolean
      default: false
