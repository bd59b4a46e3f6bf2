format: 1
topic: floor-framing

# What Canadian span tables ask about framing, beyond what the American ones do.

facts:
  site:
    short_period_acceleration:
      label: Seismic acceleration, Sa(0.2)
      question: What is the seismic spectral acceleration, Sa(0.2), for the site?
      about: Seismic spectral acceleration at 0.2 s, as a share of gravity
      type: number
      stricter: higher
      plausible: 0.02 to 2.5
      topic: site

  building:
    roof_width:
      label: Whole width of the roof
      question: How wide is the whole roof, with its overhangs?
      about: Whole width of the roof in plan, with its overhangs
      unit: m
      plausible: 1.5 m to 130 m
      at_least: min(width, length)
      design_choice: no
      topic: building
    heavy_roofing:
      label: Heavy roofing
      question: Is the roofing of concrete or clay tile, or of another heavy material?
      about: The roofing is of concrete or clay tile, or of another heavy material
      type: boolean
      topic: roofs
    topped_floors:
      label: Concrete on framed floors
      question: Does any wood-framed floor have a concrete topping?
      about: Some wood-framed floor has a concrete topping
      type: boolean

  floor_joist:
    restraint:
      label: Strapping and bridging
      question: Do the joists have strapping, bridging or both, or a ceiling on wood furring?
      about: >-
        What stiffens the joists, in rows at most 2100 mm apart. A panel ceiling or furring that is fixed straight to the joists
        counts as strapping. A furred ceiling is at least 12.7 mm thick, on 19 x 89 mm furring at 600 mm or 19 x 64 mm at 400 mm
      one_of: [none, strapping, bridging, strapping-and-bridging, furred-ceiling, furred-ceiling-and-bridging]
      spellings: {strapping-and-bridging: [both, bridging and strapping], bridging: [cross bridging]}
      design_choice: yes
    concrete_topping:
      label: Concrete topping
      question: How thick is the concrete topping on the floor (0 mm for none)?
      about: Thickness of a concrete topping on the floor
      unit: mm
      plausible: 0, or 15 mm to 150 mm
      design_choice: no

  subfloor:
    panel_grade:
      label: Kind of panel
      question: Are the floor panels plywood, OSB of grade O-2 or O-1, or waferboard?
      about: Kind and Canadian grade of the panels
      one_of: [plywood, osb-o-2, osb-o-1, waferboard]
      spellings: {osb-o-2: [O-2], osb-o-1: [O-1], waferboard: [R-1]}
    panel_mark:
      label: Panel mark
      question: What CSA O325 mark do the floor panels carry?
      about: Mark of the panels under CSA O325
      one_of: [2F16, 2F20, 2F24, 1F16, 1F20, 1F24]
      spellings: {2F16: [2R32/2F16], 2F20: [2R40/2F20], 2F24: [2R48/2F24]}
      design_choice: yes
    adhered_tile:
      label: Tile set in adhesive
      question: Is the flooring ceramic tile that is set in adhesive?
      about: The flooring is ceramic tile that is set in adhesive
      type: boolean

  header:
    supported_length:
      label: Supported length
      question: What is half the sum of the joist or rafter spans on both sides of the beam?
      about: Half the sum of the spans on both sides of a beam, for the floor if it carries one. For a lintel, add the overhang
      unit: m
      plausible: 0.3 m to 13 m
      design_choice: no
      topic: wall-framing
    supported_roof_length:
      label: Supported roof length
      question: What is half the sum of the roof spans on both sides of the beam?
      about: Half the sum of the roof spans on both sides of a beam that carries a floor as well
      unit: m
      plausible: 0.3 m to 13 m
      design_choice: no
      topic: wall-framing
    supported_span:
      label: Longest span carried
      question: What is the longest span of the joists or rafters that it carries (half the span, for trusses)?
      about: Longest span of the joists or rafters that the lintel carries, or half the span of the trusses if that is more
      unit: m
      plausible: 0.3 m to 13 m
      design_choice: no
      topic: wall-framing
    structural_sheathing:
      label: Structural sheathing
      question: Is plywood or OSB at least 9.5 mm thick fastened to the lintel with two rows of fasteners?
      about: Plywood or OSB at least 9.5 mm thick has two rows of fasteners in the lintel, and one in the top plates and studs
      type: boolean
      default: false
      assumed: no extra span is claimed for structural sheathing
      topic: wall-framing
    concrete_topping:
      label: Concrete topping
      question: How thick is the concrete topping on the floors that it carries (0 mm for none)?
      about: Thickness of a concrete topping on the floors that the beam carries
      unit: mm
      plausible: 0, or 15 mm to 150 mm
      design_choice: no
      topic: wall-framing
    carries_veneer:
      label: Carries brick veneer
      question: Does the beam carry a wall with brick veneer?
      about: The beam carries an outside wall with brick veneer
      type: boolean
      topic: wall-framing
    steel_section:
      label: Steel section
      question: Which W section is the steel beam?
      about: Section of a steel beam of Grade 350W or better. Leave it out for wood, and give the size as steel for any other section
      one_of:
        [W150x22, W150x30, W150x37, W200x21, W200x27, W200x31, W200x36, W200x42, W250x24, W250x33, W250x39, W250x49,
         W310x31, W310x39, W310x45, W310x52, W310x60, W360x33, W360x39, W360x45, W360x51, W360x57]
      spellings:
        {W150x22: [W6x15, W 150x22], W150x30: [W6x20, W 150x30], W150x37: [W6x25, W 150x37], W200x21: [W8x14, W 200x21],
         W200x27: [W8x18, W 200x27], W200x31: [W8x21, W 200x31], W200x36: [W8x24, W 200x36], W200x42: [W8x28, W 200x42],
         W250x24: [W10x16, W 250x24], W250x33: [W10x22, W 250x33], W250x39: [W10x26, W 250x39], W250x49: [W10x33, W 250x49],
         W310x31: [W12x21, W 310x31], W310x39: [W12x26, W 310x39], W310x45: [W12x30, W 310x45], W310x52: [W12x35, W 310x52],
         W310x60: [W12x40, W 310x60], W360x33: [W14x22, W 360x33], W360x39: [W14x26, W 360x39], W360x45: [W14x30, W 360x45],
         W360x51: [W14x34, W 360x51], W360x57: [W14x38, W 360x57]}
      design_choice: yes
      topic: wall-framing
      optional: true

  roof:
    panel_grade:
      label: Kind of panel
      question: Are the roof panels plywood, OSB of grade O-2 or O-1, or waferboard?
      about: Kind and Canadian grade of the panels
      one_of: [plywood, osb-o-2, osb-o-1, waferboard]
      spellings: {osb-o-2: [O-2], osb-o-1: [O-1], waferboard: [R-1]}
      topic: roofs
    panel_mark:
      label: Panel mark
      question: What CSA O325 mark do the roof panels carry?
      about: Mark of the panels under CSA O325
      one_of: [2R16, 2R20, 2R24, 1R16, 1R20, 1R24]
      design_choice: yes
      topic: roofs
    walking_deck:
      label: Walking deck
      question: Is the roof used as a walking deck?
      about: The roof is flat, and is used as a walking deck
      type: boolean
      topic: roofs
