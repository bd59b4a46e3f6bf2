format: 1

facts:
  wall:
    bale_thickness: {unit: in, about: Thickness of the bales across the wall without plaster}
    bale_height: {unit: in, about: Height of one bale as laid}
    bale_length: {unit: in, about: Length of one whole bale}
    bale_orientation: {one_of: [flat, on-edge, on-end], about: How the bales are laid}
    bale_bond: {one_of: [running, stack], about: How the courses overlap}
    bale_dry_density: {unit: pcf, about: Dry density of the bales}
    bale_moisture: {unit: "%", max: 100%, about: Moisture as a share of the bale's weight}
    straw: {one_of: [wheat, rice, rye, barley, oat, other-cereal, other], about: The plant that the straw comes from}

    plaster:
      one_of: &plasters [clay, soil-cement, lime, cement-lime, cement, gypsum, none]
      about: Plaster on both faces
    inside_plaster: {one_of: *plasters, same_as: plaster, about: Plaster on the inside face}
    outside_plaster: {one_of: *plasters, same_as: plaster, about: Plaster on the outside face}
    plaster_thickness: {unit: in, about: Thickness of the plaster on each face}
    inside_plaster_thickness: {unit: in, same_as: plaster_thickness, about: Thickness of the inside plaster}
    outside_plaster_thickness: {unit: in, same_as: plaster_thickness, about: Thickness of the outside plaster}
    plaster_strength: {unit: psi, about: Compressive strength of the plaster on both faces}
    inside_plaster_strength: {unit: psi, same_as: plaster_strength, about: Compressive strength of the inside plaster}
    outside_plaster_strength: {unit: psi, same_as: plaster_strength, about: Compressive strength of the outside plaster}
    plaster_modulus: {unit: psi, about: Modulus of elasticity of the plaster}

    mesh:
      one_of: [none, polypropylene-2x2, welded-wire-14-gage, welded-wire-16-gage, woven-wire-17-gage, other]
      about: Mesh in the plaster of both faces
    staple_spacing: {unit: in, about: Spacing of the staples that fix the mesh at the top plate and the sill}
    anchor_bolt_spacing: {unit: in, about: Greatest spacing of the anchor bolts in the sill}
    anchor_bolt_diameter: {unit: in, about: Diameter of the anchor bolts}
    anchor_bolt_embedment: {unit: in, about: Depth of the anchor bolts in the foundation}
