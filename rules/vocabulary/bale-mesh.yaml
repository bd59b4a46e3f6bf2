format: 1
topic: bale-mesh

facts:
  wall:
    mesh:
      label: Mesh
      question: Which mesh is in the plaster?
      about: Mesh in the plaster of both faces
      one_of: [none, polypropylene-2x2, welded-wire-14-gage, welded-wire-16-gage, woven-wire-17-gage, other]
      design_choice: yes
    staple_spacing:
      label: Staple spacing
      question: How far apart are the staples that fix the mesh to the top plate and the sill?
      about: Spacing of the staples that fix the mesh at the top plate and the sill
      unit: in
      plausible: 1 in to 24 in
    mesh_corrosion_resistant:
      label: Mesh resists corrosion
      question: Does the lath or mesh resist corrosion?
      about: The lath or mesh resists corrosion
      type: boolean
    mesh_galvanized:
      label: Mesh galvanized
      question: Is the steel mesh galvanized?
      about: The steel mesh is galvanized
      type: boolean
    mesh_on_treated_wood:
      label: Mesh on treated wood
      question: Is the mesh stapled to, or laid over, preservative-treated wood?
      about: The mesh is stapled to or lies over preservative-treated wood
      type: boolean
    mesh_barrier:
      label: Barrier under the mesh
      question: What separates the steel mesh from the treated wood?
      about: What separates the steel mesh from preservative-treated wood
      one_of: [grade-d, no-15-felt, other, none]
    mesh_opening:
      label: Mesh opening
      question: How large are the openings in the mesh?
      about: Size of the openings in the mesh
      unit: in
      plausible: 3/8 in to 8 in
    mesh_lap:
      label: Mesh lap
      question: What is the least lap between sheets of mesh?
      about: Least lap between sheets of mesh
      unit: in
      plausible: 0 in to 24 in
    mesh_full_height:
      label: Mesh full height
      question: Does the mesh run unbroken from the sill to the top member?
      about: The mesh runs unbroken from the sill to the top member
      type: boolean
      default: false
      assumed: the mesh is joined between the sill and the top
    mesh_height_lap:
      label: Mesh lap up the wall
      question: What is the least lap where the mesh is joined between the sill and the top member?
      about: Least lap where the mesh is joined between the sill and the top member
      unit: in
      plausible: 0 in to 36 in
    staple_driving:
      label: Staples driven by
      question: Are the mesh staples driven pneumatically or by hand?
      about: How the mesh staples are driven
      one_of: [pneumatic, hand]
    staple_finish:
      label: Staple finish
      question: Are the staples stainless, galvanized or plain?
      about: How the staples resist rust
      one_of: [stainless, electro-galvanized, other-galvanized, plain]
    staple_gage:
      label: Staple gage
      question: What is the wire gage of the staples?
      about: Wire gage of the staples
      type: integer
      plausible: 8 to 23
    staple_leg:
      label: Staple leg
      question: How long are the legs of the staples?
      about: Length of the legs of the staples
      unit: in
      plausible: 1/4 in to 4 in
    staple_crown:
      label: Staple crown
      question: How wide is the crown of the staples?
      about: Width of the crown of the staples
      unit: in
      plausible: 1/8 in to 1.5 in
    mesh_tie_horizontal_spacing:
      label: Horizontal spacing of the mesh ties
      question: How far apart, along the wall, are the ties that hold the mesh through the bales?
      about: Horizontal spacing of the ties that hold the mesh through the wall
      unit: in
      plausible: 4 in to 8 ft
    mesh_tie_vertical_spacing:
      label: Vertical spacing of the mesh ties
      question: How far apart, up the wall, are the ties that hold the mesh through the bales?
      about: Vertical spacing of the ties that hold the mesh through the wall
      unit: in
      plausible: 4 in to 8 ft
    mesh_ties_engineered:
      label: Mesh ties engineered
      question: Does an engineer or architect substantiate the spacing of the mesh ties?
      about: An engineer or architect substantiates the spacing of the mesh ties
      type: boolean
      default: false
      assumed: the mesh ties are not engineered
