format: 1

values:
  wall:
    thickest_plaster:
      clause: AS104.4
      about: Thickness of the thicker plaster skin
      unit: in
      formula: >-
        max(if inside_plaster == "none" then 0 in else inside_plaster_thickness,
        if outside_plaster == "none" then 0 in else outside_plaster_thickness)
      stricter: higher
      evidence: unconfirmed

rules:
  - id: plaster-greatest-thickness
    clause: AS104.4
    title: Plaster is not too thick
    for: wall
    unless: engineered
    require: thickest_plaster <= 2 in
    correction: The plaster is {found} thick. Make it {limit}, or submit an engineered design.
    evidence: unconfirmed

  - id: engineered-thick-plaster
    clause: AS104.4
    title: Thicker plaster to an engineered design
    for: wall
    when: engineered and thickest_plaster > 2 in
    review: An exception for engineered plaster is reported, but it may date from 2021. Check that this edition has it.
    shows: thickest_plaster
    evidence: unconfirmed

  - id: plaster-on-straw
    clause: AS104.4.1
    title: Plaster goes straight onto the straw
    for: wall
    when: inside_plaster != "none" or outside_plaster != "none"
    unless: structural_wall
    require: not membrane_under_plaster
    correction: Remove the membrane, and put the plaster straight onto the straw.
    note: AS105.6.1 says the same. AS106.8 governs structural walls.
    evidence: unconfirmed

  - id: clay-lime-plaster
    clause: AS102
    title: Clay-lime plaster needs approval
    for: wall
    when: inside_plaster == "clay-lime" or outside_plaster == "clay-lime"
    review: >-
      This edition defines six plasters, and clay-lime is not among them. Decide whether to approve it, and which of the
      tables' plasters it is to be taken for.
    evidence: read

  - id: inside-clay
    clause: AS104.4.3
    title: Inside clay plaster is thick enough and has enough coats
    for: wall
    when: inside_plaster == "clay"
    require:
      - inside_plaster_thickness >= 1 in
      - inside_plaster_coats >= 2
    evidence: unconfirmed

  - id: outside-clay
    clause: AS104.4.3
    title: Outside clay plaster is thick enough and has enough coats
    for: wall
    when: outside_plaster == "clay"
    require:
      - outside_plaster_thickness >= 1 in
      - outside_plaster_coats >= 2
    evidence: unconfirmed

  - id: clay-in-rain
    clause: AS104.4.3
    title: Clay plaster that rain reaches has a protective finish
    for: wall
    when: exterior and outside_plaster == "clay" and rain_exposed
    require: clay_protection in ["lime-wash", "lime-plaster", "linseed-oil"]
    within: clay_protection != "other"
    correction: Rain reaches the clay plaster. Protect it with lime wash, lime plaster or linseed oil.
    note: Another finish that resists erosion needs approval.
    evidence: unconfirmed

  - id: no-cement-over-clay
    clause: AS104.4.3
    title: Clay plaster has no Portland cement finish coat
    for: wall
    when: inside_plaster == "clay" or outside_plaster == "clay"
    require: not cement_finish_coat
    correction: Remove the Portland cement finish coat from the clay plaster.
    evidence: unconfirmed

  - id: soil-cement-mix
    clause: AS104.4.4.1
    title: Soil-cement plaster holds the right share of cement
    for: wall
    when: inside_plaster == "soil-cement" or outside_plaster == "soil-cement"
    require: 10% <= soil_cement_content <= 20%
    correction: The soil-cement plaster is {found} Portland cement. Make it {limit}.
    note: AS104.4.4 was read in a copy that does not state its edition.
    evidence: unconfirmed

  - id: soil-cement-mesh
    clause: AS104.4.4.2
    title: Soil-cement plaster has lath or mesh that resists corrosion
    for: wall
    when: inside_plaster == "soil-cement" or outside_plaster == "soil-cement"
    require: mesh != "none" and mesh_corrosion_resistant
    correction: Give the soil-cement plaster a lath or mesh that resists corrosion.
    evidence: unconfirmed

  - id: inside-soil-cement
    clause: AS104.4.4.3
    title: Inside soil-cement plaster is thick enough
    for: wall
    when: inside_plaster == "soil-cement"
    require: inside_plaster_thickness >= 1 in
    evidence: unconfirmed

  - id: outside-soil-cement
    clause: AS104.4.4.3
    title: Outside soil-cement plaster is thick enough
    for: wall
    when: outside_plaster == "soil-cement"
    require: outside_plaster_thickness >= 1 in
    evidence: unconfirmed

  - id: gypsum
    clause: AS104.4.5
    title: Gypsum plaster stays indoors, on nonstructural walls
    for: wall
    when: inside_plaster == "gypsum" or outside_plaster == "gypsum"
    require:
      - not structural_wall
      - outside_plaster != "gypsum" or not exterior
    correction: Gypsum plaster may go only on the inside of a nonstructural wall. Use another plaster here.
    note: An indoor gypsum finish coat over a structural plaster is allowed. State the structural plaster for that face.
    evidence: unconfirmed

  - id: inside-lime
    clause: AS104.4.6
    title: Inside lime plaster is thick enough and has enough coats
    for: wall
    when: inside_plaster == "lime"
    require:
      - inside_plaster_thickness >= 7/8 in
      - inside_plaster_coats >= 3
    evidence: unconfirmed

  - id: outside-lime
    clause: AS104.4.6
    title: Outside lime plaster is thick enough and has enough coats
    for: wall
    when: outside_plaster == "lime"
    require:
      - outside_plaster_thickness >= 7/8 in
      - outside_plaster_coats >= 3
    evidence: unconfirmed

  - id: hydraulic-lime
    clause: AS104.4.6
    title: Lime plaster on a structural wall is hydraulic
    for: wall
    when:
      - structural_wall
      - inside_plaster == "lime" or outside_plaster == "lime"
    require: hydraulic_lime
    correction: Use a hydraulic or natural hydraulic lime in the plaster of this structural wall.
    note: From the 2013 draft.
    evidence: unconfirmed

  - id: cement-lime-mix
    clause: AS104.4.7
    title: Cement-lime plaster is a listed ASTM C926 mix
    for: wall
    when: inside_plaster == "cement-lime" or outside_plaster == "cement-lime"
    require: cement_lime_mix in ["CL", "F", "FL"]
    correction: Specify mix CL, F or FL of ASTM C926 for the cement-lime plaster.
    evidence: unconfirmed

  - id: cement-mix
    clause: AS104.4.8
    title: Every coat of cement plaster holds enough lime
    for: wall
    when: inside_plaster == "cement" or outside_plaster == "cement"
    require: lime_per_six_cement >= 1
    correction: A coat of the cement plaster has {found} parts of lime to six of cement. Give every coat {limit}.
    evidence: unconfirmed

  - id: inside-cement
    clause: AS104.4.8
    title: Inside cement plaster is not too thick
    for: wall
    when: inside_plaster == "cement"
    require: inside_plaster_thickness <= 1 1/2 in
    evidence: unconfirmed

  - id: outside-cement
    clause: AS104.4.8
    title: Outside cement plaster is not too thick
    for: wall
    when: outside_plaster == "cement"
    require: outside_plaster_thickness <= 1 1/2 in
    evidence: unconfirmed
