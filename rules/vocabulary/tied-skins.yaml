format: 1

facts:
  wall:
    skin_tie_spacing: {unit: in, about: Greatest spacing each way of the ties that join the mesh of the two skins through the bales}
    skin_tie_strength: {unit: lb, about: Factored resistance of one through-tie with its fastening to the mesh}
    precompressed: {type: boolean, default: false, about: The bales are pulled down with wires before they are plastered}
    precompression_wire_spacing: {unit: ft, about: Greatest spacing of the wires that pull the bales down}
    composite_modulus: {unit: psi, about: Modulus of elasticity of plaster and straw taken as one material}

    concrete_strength: {unit: MPa, about: Specified compressive strength of the concrete}
    braced_against_sway: {type: boolean, about: The ends of the wall or of the skin between its ties are held against moving sideways}
    effective_length_factor: {type: number, default: 1, min: 0.5, about: Effective length factor k of a braced member}
    end_moment_ratio:
      type: number
      signed: true
      default: 1
      min: -1
      max: 1
      about: Smaller factored end moment over the larger (M1/M2 is positive in single curvature)
    slenderness_analysis:
      one_of: [neglected, moment-magnifier, second-order]
      default: neglected
      about: How the design allows for slenderness

    skin_as_strut: {type: boolean, default: false, about: The design treats a plaster skin as a concrete compression member}
    strut_length: {unit: in, about: Unsupported length of the skin that is treated as a compression member}
    strut_thickness: {unit: in, about: Thickness of the skin that is treated as a compression member}
    strut_strength: {unit: psi, about: Compressive strength of the skin that is treated as a compression member}
    factored_strut_load: {unit: plf, about: Factored load on the one skin that is treated as a compression member}
