format: 1
topic: bale-engineering

facts:
  wall:
    bale_modulus:
      about: Modulus of elasticity of the bales
      unit: psi
    mesh_steel_area:
      about: Area of the vertical mesh wires in one face, for each unit of wall length
      unit: in2/ft
    mesh_yield_strength:
      about: Yield strength of the mesh wire
      unit: ksi
    staple_pullout_capacity:
      about: Allowable pull-out load of one staple
      unit: lb
    skins_tied_through:
      about: Ties through the bales join the mesh of the two faces at the courses
      type: boolean
      default: false
    skin_tie_spacing:
      about: Greatest spacing each way of the ties that join the mesh of the two skins through the bales
      unit: in
    skin_tie_strength:
      about: Factored resistance of one through-tie with its fastening to the mesh
      unit: lb
    precompressed:
      about: The bales are pulled down with wires before they are plastered
      type: boolean
      default: false
    precompression_wire_spacing:
      about: Greatest spacing of the wires that pull the bales down
      unit: ft
    composite_modulus:
      about: Modulus of elasticity of plaster and straw taken as one material
      unit: psi
    concrete_strength:
      about: Specified compressive strength of the concrete
      unit: MPa
    braced_against_sway:
      about: The ends of the wall or of the skin between its ties are held against moving sideways
      type: boolean
    effective_length_factor:
      about: Effective length factor k of a braced member
      type: number
      min: 0.5
      default: 1
    end_moment_ratio:
      about: Smaller factored end moment over the larger (M1/M2 is positive in single curvature)
      type: number
      signed: true
      min: -1
      max: 1
      default: 1
    slenderness_analysis:
      about: How the design allows for slenderness
      one_of: [neglected, moment-magnifier, second-order]
      default: neglected
    skin_as_strut:
      about: The design treats a plaster skin as a concrete compression member
      type: boolean
      default: false
    strut_length:
      about: Unsupported length of the skin that is treated as a compression member
      unit: in
    strut_thickness:
      about: Thickness of the skin that is treated as a compression member
      unit: in
    strut_strength:
      about: Compressive strength of the skin that is treated as a compression member
      unit: psi
    factored_strut_load:
      about: Factored load on the one skin that is treated as a compression member
      unit: plf
