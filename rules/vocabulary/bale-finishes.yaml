format: 1
topic: bale-finishes

facts:
  wall:
    cladding:
      label: Cladding
      question: What finish other than plaster, if any, is on both faces?
      about: Finish other than plaster on both faces (tight-panel is a solid panel tight against the bales)
      one_of: [none, tight-panel, other]
      default: none
      assumed: it has no finish other than plaster
    inside_cladding:
      label: Inside cladding
      question: What finish other than plaster, if any, is on the inside face?
      about: Finish other than plaster on the inside face
      one_of: [none, tight-panel, other]
      same_as: cladding
    outside_cladding:
      label: Outside cladding
      question: What finish other than plaster, if any, is on the outside face?
      about: Finish other than plaster on the outside face
      one_of: [none, tight-panel, other]
      same_as: cladding
    top_exposed:
      label: Top of the bales exposed
      question: Would nothing but plaster cover the top of the bales?
      about: Nothing but plaster would cover the top of the bales
      type: boolean
    top_plaster_thickness:
      label: Plaster on top
      question: How thick is the plaster on top of the bales?
      about: Thickness of the plaster on top of the bales
      unit: in
      plausible: 0, or 1/8 in to 3 in
    truth_window:
      label: Truth window
      question: Which faces, if any, have a patch left unfinished to show the straw?
      about: Which faces have a patch left unfinished to show the straw
      one_of: [none, inside, outside, both]
    truth_window_weathertight:
      label: Truth window weathertight
      question: Does the outside truth window have a weathertight cover?
      about: The outside truth window has a weathertight cover
      type: boolean
    truth_window_airtight:
      label: Truth window airtight
      question: Does the inside truth window have an airtight cover?
      about: The inside truth window has an airtight cover
      type: boolean
    wood_behind_plaster:
      label: Wood behind the plaster
      question: Is any wood at the outside face of the bales plastered over?
      about: Wood at the outside face of the bales is plastered over
      type: boolean
    plastered_wood_width:
      label: Width of plastered wood
      question: How wide is the widest wood behind the outside plaster?
      about: Greatest width of the wood behind the outside plaster
      unit: in
      plausible: 1/2 in to 24 in
      only_if: wood_behind_plaster
    plastered_wood_durable:
      label: Plastered wood durable
      question: Is the wood behind the outside plaster treated or naturally durable?
      about: The wood behind the outside plaster is treated or naturally durable
      type: boolean
      default: false
      assumed: any wood behind the plaster is untreated
    plastered_wood_barrier:
      label: Barrier over plastered wood
      question: What separates the wood at the face of the bales from the outside plaster?
      about: What separates the wood at the face of the bales from the outside plaster
      one_of: [two-layers-grade-d, no-15-felt, other, none]
