format: 1
topic: bale-finishes

facts:
  wall:
    cladding:
      about: Finish other than plaster on both faces (tight-panel is a solid panel tight against the bales)
      one_of: [none, tight-panel, other]
      default: none
    inside_cladding:
      about: Finish other than plaster on the inside face
      one_of: [none, tight-panel, other]
      same_as: cladding
    outside_cladding:
      about: Finish other than plaster on the outside face
      one_of: [none, tight-panel, other]
      same_as: cladding
    top_exposed:
      about: Nothing but plaster would cover the top of the bales
      type: boolean
    top_plaster_thickness:
      about: Thickness of the plaster on top of the bales
      unit: in
    truth_window:
      about: Which faces have a patch left unfinished to show the straw
      one_of: [none, inside, outside, both]
    truth_window_weathertight:
      about: The outside truth window has a weathertight cover
      type: boolean
    truth_window_airtight:
      about: The inside truth window has an airtight cover
      type: boolean
    wood_behind_plaster:
      about: Wood at the outside face of the bales is plastered over
      type: boolean
    plastered_wood_width:
      about: Greatest width of the wood behind the outside plaster
      unit: in
    plastered_wood_durable:
      about: The wood behind the outside plaster is treated or naturally durable
      type: boolean
      default: false
    plastered_wood_barrier:
      about: What parts the wood from the outside plaster
      one_of: [two-layers-grade-d, no-15-felt, other, none]
