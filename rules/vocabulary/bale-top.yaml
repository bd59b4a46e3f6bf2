format: 1
topic: bale-top

facts:
  wall:
    roof_bearing_width:
      label: Assembly width
      question: How wide is the roof-bearing assembly, across the wall?
      about: Width of the roof-bearing assembly across the wall
      unit: in
      plausible: 3 in to 54 in
    roof_bearing_nominal_thickness:
      label: Assembly lumber thickness
      question: What is the nominal thickness of the roof-bearing assembly's lumber (2 in for a 2x6)?
      about: Nominal thickness of the roof-bearing assembly's lumber (2 in for a 2x6)
      unit: in
      plausible: 3/4 in to 8 in
    roof_bearing_nominal_depth:
      label: Assembly lumber depth
      question: What is the nominal depth of the roof-bearing assembly's lumber (6 in for a 2x6)?
      about: Nominal depth of the roof-bearing assembly's lumber (6 in for a 2x6)
      unit: in
      plausible: 2 in to 18 in
    roof_bearing_panel:
      label: Assembly panels
      question: What panels close the roof-bearing assembly into a box?
      about: The panels that close the roof-bearing assembly into a box
      one_of: [plywood, osb, other, none]
    roof_bearing_panel_thickness:
      label: Assembly panel thickness
      question: How thick are the panels of the roof-bearing assembly?
      about: Thickness of the roof-bearing assembly's panels
      unit: in
      plausible: 1/8 in to 1.5 in
    roof_bearing_nail_size:
      label: Assembly nail size
      question: What size are the nails in the panels of the roof-bearing assembly (8 for 8d)?
      about: Pennyweight of the nails in the roof-bearing assembly's panels (8 for 8d)
      type: integer
      plausible: 2 to 20
    roof_bearing_nail_spacing:
      label: Assembly nail spacing
      question: How far apart are the nails in the panels of the roof-bearing assembly?
      about: Spacing of the nails in the roof-bearing assembly's panels
      unit: in
      plausible: 1 in to 24 in
    roof_bearing_joints_blocked:
      label: Panel joints blocked
      question: Is every panel joint in the roof-bearing assembly blocked?
      about: Every panel joint in the roof-bearing assembly is blocked
      type: boolean
    roof_bearing_spliced:
      label: Assembly spliced
      question: Is there a break in the lumber of the roof-bearing assembly along the wall?
      about: The lumber of the roof-bearing assembly has a break along the wall
      type: boolean
    roof_bearing_strap_capacity:
      label: Splice strap capacity
      question: What is the allowable tension of the strap across each break (0 lb if there is none)?
      about: Allowable wind or seismic tension of the metal strap across each break (0 lb for none)
      unit: lb
      plausible: 0, or 100 lb to 10000 lb
      only_if: roof_bearing_spliced
    roof_framing_fastened:
      label: Roof framing fastened
      question: Is the roof and ceiling framing fixed to the assembly as the fastening schedule says?
      about: Roof and ceiling framing is fixed to the assembly as the code's fastening schedule says
      type: boolean
    roof_bearing_form:
      label: Type of assembly
      question: Is the roof-bearing assembly doubled plates, a box beam or something else?
      about: Form of the roof-bearing assembly (doubled-plates is a doubled plate along each edge of the wall)
      one_of: [doubled-plates, box-beam, other, none]
    roof_bearing_continuous:
      label: Assembly continuous
      question: Does the roof-bearing assembly run unbroken along the top of the wall?
      about: The roof-bearing assembly runs unbroken along the top of the wall
      type: boolean
    roof_bearing_cross_spacing:
      label: Cross member spacing
      question: What is the greatest spacing of the cross members between the doubled plates?
      about: Greatest spacing of the cross members between the doubled plates
      unit: in
      plausible: 8 in to 16 ft
