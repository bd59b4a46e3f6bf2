format: 1

checklist:
  # With a scope, a line stays open until each of its kinds is listed or the line is ticked.
  scopes:
    new-dwelling: {leaves_out: [foundations-shown]}
    addition: {leaves_out: [foundations-shown]}
    alteration: {leaves_out: [foundations-shown]}
    accessory-building: {leaves_out: [foundations-shown]}
  topics:
    site:
      lines:
        grading:
          says: ["The ground falls {grade-fall.grade_fall} near the foundation", "paving slopes {paving-slope} away from it"]
          for: site
          asks: [grade_fall]
    foundations:
      lines:
        soil-and-concrete: {for: site, asks: [soil_class, soil_bearing_pressure]}
        footings: {for: footing, asks: [width, thickness, depth], typical: {exterior: yes}}
        foundation-walls: {for: foundation_wall, asks: [construction, thickness, height, backfill_height, vertical_bar, vertical_spacing]}
        foundation-drainage: {for: foundation_wall, asks: [drain, moisture_protection], typical: {encloses: basement}}
        slab:
          says: ["{slab-thickness} thick", "a base course of {slab-base} below grade", a vapor retarder]
          for: slab
          asks: [use, thickness, base_thickness, vapor_retarder_mils]
        crawl-space: {for: crawl_space, asks: [area, ventilation, vent_area, ground_cover]}
    decks:
      lines:
        deck-footings: {for: deck, asks: [footing_shape, footing_size, footing_depth, post_size, post_height]}
        deck-beams: {for: deck, asks: [beam_plies, beam_size, beam_span]}
        deck-joists: {for: deck, asks: [species, joist_size, joist_spacing, joist_span, joist_cantilever]}
        deck-ledger: {for: deck, asks: [ledger_fastener, ledger_fastener_spacing, lateral_ties]}
