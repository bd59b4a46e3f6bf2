format: 1

facts:
  wall:
    bale_modulus: {unit: psi, about: Modulus of elasticity of the bales}
    mesh_steel_area: {unit: in2/ft, about: "Area of the vertical mesh wires in one face, for each unit of wall length"}
    mesh_yield_strength: {unit: ksi, about: Yield strength of the mesh wire}
    staple_pullout_capacity: {unit: lb, about: Allowable pull-out load of one staple}
    skins_tied_through: {type: boolean, default: false, about: Ties through the bales join the mesh of the two faces at the courses}

    panel_clear_length: {unit: mm, about: Clear distance between the two columns of the mud-plastered panel}
    panel_load_height: {unit: mm, about: Height above the sill at which the shear load acts on the mud-plastered panel}
    panel_shear_load: {unit: kN, about: Unfactored wind or earthquake load along the mud-plastered panel}
    panel_safety_factor: {type: number, min: 1, about: Safety factor that the designer puts on the mean shear strength of the panel}
    arakabe_thickness: {unit: mm, about: "Specified thickness of the first coat of mud (arakabe), which covers the bamboo lattice"}
    nakanuri_thickness: {unit: mm, about: "Dry thickness of the second coat of mud (nakanuri), both faces added together"}
    nakanuri_strength: {unit: MPa, about: Compressive strength of the second coat of mud (nakanuri)}
    nuki_count: {type: integer, about: Number of horizontal rails (nuki) in the panel}
    nuki_thickness: {unit: mm, about: Thickness of a horizontal rail (nuki)}
    mawatashi_count: {type: integer, about: Number of horizontal bamboos (mawatashi) let into the columns}
    mawatashi_strength: {unit: kN, about: Dowel strength of a bamboo (mawatashi) where it enters the frame}

  opening:
    lintel_span: {unit: mm, about: Span of the plastered bales over the opening between the centres of their supports}
    lintel_depth: {unit: mm, about: Depth of the plastered bales over the opening}
    lintel_load: {unit: kN, about: "All the unfactored load over the opening, taken as one load at midspan"}
    lintel_safety_factor: {type: number, min: 1, about: Safety factor that the designer puts on the mean strength of the bales over the opening}
    lintel_steel_area:
      unit: mm2
      default: 0 mm2
      about: Area of the steel mesh that runs along the span on the underside of the bales
    lintel_support_length: {unit: mm, about: Length along the wall on which the plastered bales over the opening bear at the shorter of their two supports}
    loaded_length: {unit: mm, about: Length along the wall on which the load over the opening bears}
    loaded_edge_thickness: {unit: mm, about: Thickness of the plaster on each face where the load over the opening bears}
    inside_loaded_edge_thickness: {unit: mm, same_as: loaded_edge_thickness, about: Thickness of the inside plaster where the load bears}
    outside_loaded_edge_thickness: {unit: mm, same_as: loaded_edge_thickness, about: Thickness of the outside plaster where the load bears}
