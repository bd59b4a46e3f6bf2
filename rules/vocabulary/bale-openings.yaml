format: 1
topic: bale-openings

facts:
  opening:
    corner_distance:
      about: Distance from the opening to the nearest outside corner
      unit: in
    corner_distance_approved:
      about: A licensed engineer or architect approved the opening's distance from the corner
      type: boolean
      default: false
    spanned_by:
      about: What carries the wall or roof load above the opening
      one_of: [structural-frame, lintel, roof-bearing-beam, no-load-above, nothing]
    lintel_length:
      about: Overall length of the lintel with its bearings
      unit: ft
    lintel_centered:
      about: The lintel is centered over the opening
      type: boolean
    lintel_span:
      about: Span of the plastered bales over the opening between the centres of their supports
      unit: mm
    lintel_depth:
      about: Depth of the plastered bales over the opening
      unit: mm
    lintel_load:
      about: All the unfactored load over the opening, taken as one load at midspan
      unit: kN
    lintel_safety_factor:
      about: Safety factor that the designer puts on the mean strength of the bales over the opening
      type: number
      min: 1
    lintel_steel_area:
      about: Area of the steel mesh that runs along the span on the underside of the bales
      unit: mm2
      default: 0 mm2
    lintel_support_length:
      about: Length along the wall on which the plastered bales over the opening bear at the shorter of their two supports
      unit: mm
    loaded_length:
      about: Length along the wall on which the load over the opening bears
      unit: mm
    loaded_edge_thickness:
      about: Thickness of the plaster on each face where the load over the opening bears
      unit: mm
    inside_loaded_edge_thickness:
      about: Thickness of the inside plaster where the load bears
      unit: mm
      same_as: loaded_edge_thickness
    outside_loaded_edge_thickness:
      about: Thickness of the outside plaster where the load bears
      unit: mm
      same_as: loaded_edge_thickness
