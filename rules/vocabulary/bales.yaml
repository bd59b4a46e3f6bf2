format: 1
topic: bales

facts:
  wall:
    bale_thickness:
      about: Thickness of the bales across the wall without plaster
      unit: in
    bale_height:
      about: Height of one bale as laid
      unit: in
    bale_length:
      about: Length of one whole bale
      unit: in
    bale_orientation:
      about: How the bales are laid
      one_of: [flat, on-edge, on-end]
    bale_bond:
      about: How the courses overlap
      one_of: [running, stack]
    bale_dry_density:
      about: Dry density of the bales
      unit: pcf
    bale_moisture:
      about: Moisture as a share of the bale's weight
      unit: "%"
      max: 100%
    straw:
      about: The plant that the straw comes from
      one_of: [wheat, rice, rye, barley, oat, other-cereal, other]
    bale_ties:
      about: What the bales are tied with
      one_of: [polypropylene, other-synthetic, natural-fiber, wire, other-metal, other]
    bale_tie_inset:
      about: Distance from each untied face of a bale to the nearest tie
      unit: in
    bale_tie_spacing:
      about: Greatest distance between the ties of one bale
      unit: in
    bale_overlap:
      about: Least overlap of a bale on each of the two below it
      unit: in
