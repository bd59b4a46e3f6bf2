format: 1
topic: bale-top

facts:
  wall:
    roof_bearing_width:
      about: Width of the roof-bearing assembly across the wall
      unit: in
    roof_bearing_nominal_thickness:
      about: Nominal thickness of the roof-bearing assembly's lumber (2 in for a 2x6)
      unit: in
    roof_bearing_nominal_depth:
      about: Nominal depth of the roof-bearing assembly's lumber (6 in for a 2x6)
      unit: in
    roof_bearing_panel:
      about: The panels that close the roof-bearing assembly into a box
      one_of: [plywood, osb, other, none]
    roof_bearing_panel_thickness:
      about: Thickness of the roof-bearing assembly's panels
      unit: in
    roof_bearing_nail_size:
      about: Pennyweight of the nails in those panels (8 for 8d)
      type: integer
    roof_bearing_nail_spacing:
      about: Spacing of the nails in the roof-bearing assembly's panels
      unit: in
    roof_bearing_joints_blocked:
      about: Every panel joint in the roof-bearing assembly is blocked
      type: boolean
    roof_bearing_spliced:
      about: The lumber of the roof-bearing assembly has a break along the wall
      type: boolean
    roof_bearing_strap_capacity:
      about: Allowable wind or seismic tension of the metal strap across each break (0 lb for none)
      unit: lb
    roof_framing_fastened:
      about: Roof and ceiling framing is fixed to the assembly as the code's fastening schedule says
      type: boolean
    roof_bearing_form:
      about: Form of the roof-bearing assembly (doubled-plates is a doubled plate along each edge of the wall)
      one_of: [doubled-plates, box-beam, other, none]
    roof_bearing_continuous:
      about: The roof-bearing assembly runs unbroken along the top of the wall
      type: boolean
    roof_bearing_cross_spacing:
      about: Greatest spacing of the cross members between the doubled plates
      unit: in
