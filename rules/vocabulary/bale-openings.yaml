format: 1
topic: bale-openings

facts:
  opening:
    corner_distance:
      label: Distance from a corner
      question: How far is the opening from the nearest outside corner?
      about: Distance from the opening to the nearest outside corner
      unit: in
      plausible: 0 in to 60 ft
    corner_distance_approved:
      label: Corner distance approved
      question: Has an engineer or architect approved the opening's distance from the corner?
      about: A licensed engineer or architect approved the opening's distance from the corner
      type: boolean
      default: false
      assumed: no engineer or architect has approved its distance from the corner
    spanned_by:
      label: Spanned by
      question: What carries the load over the opening?
      about: What carries the wall or roof load above the opening
      one_of: [structural-frame, lintel, roof-bearing-beam, no-load-above, nothing]
    lintel_length:
      label: Lintel length
      question: How long is the lintel, with its bearings?
      about: Overall length of the lintel with its bearings
      unit: ft
      plausible: 1 ft to 40 ft
    lintel_centered:
      label: Lintel centered
      question: Is the lintel centered over the opening?
      about: The lintel is centered over the opening
      type: boolean
    lintel_span:
      label: Bale lintel span
      question: How far do the plastered bales span, between the centres of their supports?
      about: Span of the plastered bales over the opening between the centres of their supports
      unit: mm
      plausible: 300 mm to 6000 mm
    lintel_depth:
      label: Bale lintel depth
      question: How deep are the plastered bales over the opening?
      about: Depth of the plastered bales over the opening
      unit: mm
      plausible: 150 mm to 2500 mm
    lintel_load:
      label: Load over the opening
      question: What is the whole unfactored load over the opening?
      about: All the unfactored load over the opening, taken as one load at midspan
      unit: kN
      plausible: 0, or 0.2 kN to 150 kN
    lintel_safety_factor:
      label: Lintel safety factor
      question: What safety factor does the designer put on the strength of the bales over the opening?
      about: Safety factor that the designer puts on the mean strength of the bales over the opening
      type: number
      min: 1
      plausible: 1 to 10
    lintel_steel_area:
      label: Steel under the lintel
      question: What area of steel mesh runs along the underside of the bales?
      about: Area of the steel mesh that runs along the span on the underside of the bales
      unit: mm2
      default: 0 mm2
      assumed: there is no steel under the bales that span it
      plausible: 0, or 2 mm2 to 1000 mm2
    lintel_support_length:
      label: Lintel bearing length
      question: How long is the shorter of the two bearings under the plastered bales?
      about: Length along the wall on which the plastered bales over the opening bear at the shorter of their two supports
      unit: mm
      plausible: 25 mm to 2000 mm
    loaded_length:
      label: Loaded length
      question: Over what length of wall does the load above the opening bear?
      about: Length along the wall on which the load over the opening bears
      unit: mm
      plausible: 25 mm to 6000 mm
    loaded_edge_thickness:
      label: Plaster under the load
      question: How thick is the plaster on each face, where the load bears?
      about: Thickness of the plaster on each face where the load over the opening bears
      unit: mm
      plausible: 5 mm to 100 mm
    inside_loaded_edge_thickness:
      label: Inside plaster under the load
      question: How thick is the inside plaster, where the load bears?
      about: Thickness of the inside plaster where the load bears
      unit: mm
      same_as: loaded_edge_thickness
    outside_loaded_edge_thickness:
      label: Outside plaster under the load
      question: How thick is the outside plaster, where the load bears?
      about: Thickness of the outside plaster where the load bears
      unit: mm
      same_as: loaded_edge_thickness
