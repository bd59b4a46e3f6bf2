format: 1
topic: bale-engineering

facts:
  wall:
    bale_modulus:
      label: Bale modulus
      question: What is the modulus of elasticity of the bales?
      about: Modulus of elasticity of the bales
      unit: psi
      plausible: 5 psi to 1000 psi
    mesh_steel_area:
      label: Mesh steel area
      question: What area of vertical mesh wire is in one face, for each foot of wall?
      about: Area of the vertical mesh wires in one face, for each unit of wall length
      unit: in2/ft
      plausible: 0, or 0.005 in2/ft to 0.1 in2/ft
    mesh_yield_strength:
      label: Mesh yield strength
      question: What is the yield strength of the mesh wire?
      about: Yield strength of the mesh wire
      unit: ksi
      plausible: 20 ksi to 120 ksi
    staple_pullout_capacity:
      label: Staple pull-out capacity
      question: What is the allowable pull-out load of one staple?
      about: Allowable pull-out load of one staple
      unit: lb
      plausible: 5 lb to 150 lb
    skins_tied_through:
      label: Skins tied through
      question: Do ties through the bales join the mesh of the two faces at the courses?
      about: Ties through the bales join the mesh of the two faces at the courses
      type: boolean
      default: false
      assumed: the skins are not tied through the bales
    skin_tie_spacing:
      label: Through-tie spacing
      question: What is the greatest spacing, each way, of the ties between the two skins?
      about: Greatest spacing each way of the ties that join the mesh of the two skins through the bales
      unit: in
      plausible: 5 in to 6 ft
    skin_tie_strength:
      label: Through-tie strength
      question: What is the factored resistance of one through-tie, with its fastening?
      about: Factored resistance of one through-tie with its fastening to the mesh
      unit: lb
      plausible: 3 lb to 1000 lb
    precompressed:
      label: Precompressed
      question: Are the bales pulled down with wires before they are plastered?
      about: The bales are pulled down with wires before they are plastered
      type: boolean
      default: false
      assumed: the bales are not precompressed
    precompression_wire_spacing:
      label: Precompression wire spacing
      question: What is the greatest spacing of the wires that pull the bales down?
      about: Greatest spacing of the wires that pull the bales down
      unit: ft
      plausible: 9 in to 16 ft
    composite_modulus:
      label: Composite modulus
      question: What is the modulus of elasticity of the plaster and straw, taken as one material?
      about: Modulus of elasticity of plaster and straw taken as one material
      unit: psi
      plausible: 500 psi to 2000000 psi
    concrete_strength:
      label: Concrete strength
      question: What is the specified compressive strength of the concrete?
      about: Specified compressive strength of the concrete
      unit: MPa
      plausible: 5 MPa to 100 MPa
    braced_against_sway:
      label: Braced against sway
      question: Are the ends of the wall, or of the skin between its ties, held against moving sideways?
      about: The ends of the wall or of the skin between its ties are held against moving sideways
      type: boolean
    effective_length_factor:
      label: Effective length factor
      question: What effective length factor, k, does the design use?
      about: Effective length factor k of a braced member
      type: number
      min: 0.5
      default: 1
      assumed: the effective length factor is 1
      plausible: 0.5 to 3
    end_moment_ratio:
      label: End moment ratio
      question: What is the smaller factored end moment over the larger (positive in single curvature)?
      about: Smaller factored end moment over the larger (M1/M2 is positive in single curvature)
      type: number
      signed: true
      min: -1
      max: 1
      default: 1
      assumed: the end moments are equal, in single curvature
      plausible: -1 to 1
    slenderness_analysis:
      label: Slenderness analysis
      question: How does the design allow for slenderness?
      about: How the design allows for slenderness
      one_of: [neglected, moment-magnifier, second-order]
      default: neglected
      assumed: the design makes no allowance for slenderness
    skin_as_strut:
      label: Skin as a strut
      question: Does the design treat a plaster skin as a concrete compression member?
      about: The design treats a plaster skin as a concrete compression member
      type: boolean
      default: false
      assumed: no skin is designed as a concrete strut
    strut_length:
      label: Strut length
      question: What is the unsupported length of the skin that is treated as a strut?
      about: Unsupported length of the skin that is treated as a compression member
      unit: in
      plausible: 5 in to 25 ft
      only_if: skin_as_strut
    strut_thickness:
      label: Strut thickness
      question: How thick is the skin that is treated as a strut?
      about: Thickness of the skin that is treated as a compression member
      unit: in
      plausible: 1/4 in to 4 in
      only_if: skin_as_strut
    strut_strength:
      label: Strut strength
      question: What is the compressive strength of the skin that is treated as a strut?
      about: Compressive strength of the skin that is treated as a compression member
      unit: psi
      plausible: 25 psi to 8000 psi
    factored_strut_load:
      label: Factored load on the strut
      question: What is the factored load on that one skin?
      about: Factored load on the one skin that is treated as a compression member
      unit: plf
      plausible: 0, or 15 plf to 15000 plf
      only_if: skin_as_strut
