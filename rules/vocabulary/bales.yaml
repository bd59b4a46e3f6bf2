format: 1
topic: bales

facts:
  wall:
    bale_thickness:
      label: Bale thickness
      question: How thick are the bales across the wall, without plaster?
      about: Thickness of the bales across the wall without plaster
      unit: in
      plausible: 8 in to 54 in
      only_if: construction == "straw-bale"
    bale_height:
      label: Bale height
      question: How high is one bale, as it is laid?
      about: Height of one bale as laid
      unit: in
      plausible: 8 in to 54 in
    bale_length:
      label: Bale length
      question: How long is one whole bale?
      about: Length of one whole bale
      unit: in
      plausible: 16 in to 9 ft
    bale_orientation:
      label: How the bales are laid
      question: Are the bales laid flat, on edge or on end?
      about: How the bales are laid
      one_of: [flat, on-edge, on-end]
      only_if: construction == "straw-bale"
      design_choice: yes
    bale_bond:
      label: Bond
      question: Are the bales laid in running bond or in stack bond?
      about: How the courses overlap
      one_of: [running, stack]
    bale_dry_density:
      label: Dry density
      question: What is the dry density of the bales?
      about: Dry density of the bales
      unit: pcf
      plausible: 2 pcf to 25 pcf
      only_if: construction == "straw-bale"
    bale_moisture:
      label: Moisture content
      question: What is the moisture content of the bales?
      about: Moisture as a share of the bale's weight
      unit: "%"
      max: 100%
      plausible: 3% to 60%
    straw:
      label: Kind of straw
      question: Which plant does the straw come from?
      about: The plant that the straw comes from
      one_of: [wheat, rice, rye, barley, oat, other-cereal, other]
      only_if: construction == "straw-bale"
    bale_ties:
      label: Bale ties
      question: What are the bales tied with?
      about: What the bales are tied with
      one_of: [polypropylene, other-synthetic, natural-fiber, wire, other-metal, other]
    bale_tie_inset:
      label: Distance from a bale's face to a tie
      question: How far is each untied face of a bale from the nearest tie?
      about: Distance from each untied face of a bale to the nearest tie
      unit: in
      plausible: 1 in to 12 in
    bale_tie_spacing:
      label: Tie spacing
      question: What is the greatest distance between the ties of one bale?
      about: Greatest distance between the ties of one bale
      unit: in
      plausible: 3 in to 24 in
    bale_overlap:
      label: Bale overlap
      question: What is the least that a bale overlaps each of the two below it?
      about: Least overlap of a bale on each of the two below it
      unit: in
      plausible: 0 in to 4 ft
