format: 1

values:
  wall:
    bales_like_the_report:
      clause: "2.2"
      about: The bales are of the report's straw and density, and are laid and wired as its were
      formula: >-
        straw == "oat" and 6.5 pcf <= bale_dry_density <= 7.5 pcf and bale_orientation == "flat"
        and precompression_wire_spacing <= 4 ft
      note: >-
        The report specifies bulk density and gives no moisture content. This project sets its range against the dry
        density, which is the lower of the two in the same bale.
      evidence: read
    theoretical_vertical_capacity:
      clause: "3.1"
      about: Load that crushes both skins (equations 1 to 3)
      unit: plf
      formula: 2 * stucco_thickness * stucco_strength
      stricter: lower
      evidence: read
    design_vertical_capacity:
      clause: "3.1"
      about: Design value that the report chose from tests and theory
      unit: plf
      formula: 2000 plf
      within: >-
        stucco_thickness >= 1.5 in and min(inside_plaster_strength, outside_plaster_strength) >= 750 psi
        and skin_tie_spacing <= 16 in and bale_thickness >= 18 in and height <= 8 ft and precompressed
        and bales_like_the_report
      note: >-
        The value was chosen for one wall, so it is not extended to a thinner, weaker, taller, less tied or uncompressed
        one, nor to other bales.
      stricter: lower
      evidence: read
    factored_wall_load:
      clause: "3.1"
      about: Factored load that bales and skins share
      unit: plf
      formula: factored_vertical_load
      stricter: higher
      evidence: read
    precompressed_bale_capacity:
      clause: "3.1"
      about: Load that precompressed bales are taken to carry
      unit: plf
      formula: 300 plf
      within: bales_like_the_report
      note: Section 2.2.2 reports an average of 400 plf for such bales after they settle.
      stricter: lower
      evidence: read
    load_on_bales:
      clause: "3.1"
      about: Share of the factored load that the bales carry
      unit: plf
      formula: if precompressed then min(precompressed_bale_capacity, factored_wall_load) else 0 plf
      stricter: lower
      evidence: read
    load_on_each_skin:
      clause: "3.1"
      about: Share of the factored load that one skin carries
      unit: plf
      formula: (factored_wall_load - load_on_bales) / 2
      stricter: higher
      evidence: read
    skin_tie_force:
      clause: "3.1"
      about: Force in one tie, 5% of the load on the length of skin that it braces
      unit: lb
      formula: 5% * load_on_each_skin * skin_tie_spacing
      stricter: higher
      evidence: read

    # These five supply the facts that csa-a23.3-94 reads.
    skin_as_strut:
      clause: "3.1"
      about: The method treats each skin as a compression member between its ties
      formula: construction == "straw-bale" and load_bearing
      evidence: read
    strut_length:
      clause: "3.1"
      about: Unsupported length of a skin, which is the spacing of its ties (equation 4)
      unit: in
      formula: skin_tie_spacing
      stricter: higher
      evidence: read
    strut_thickness:
      clause: "3.1"
      about: Thickness of the skin as a compression member
      unit: in
      formula: stucco_thickness
      stricter: lower
      evidence: read
    strut_strength:
      clause: "3.1"
      about: Strength of the skin as a compression member
      unit: psi
      formula: stucco_strength
      stricter: lower
      evidence: read
    factored_strut_load:
      clause: "3.1"
      about: Factored load on the skin as a compression member
      unit: plf
      formula: load_on_each_skin
      stricter: higher
      evidence: read

rules:
  - id: skin-compression
    clause: "3.1"
    title: The factored load does not crush the skins
    for: wall
    require: factored_wall_load <= theoretical_vertical_capacity
    correction: The factored load is {found}, and the skins can carry {limit}. Reduce the load or thicken the skins.
    note: This bound has no resistance factor. The design value is the working limit.
    evidence: read

  - id: design-load
    clause: "3.1"
    title: The factored load is within the design value
    for: wall
    require: factored_wall_load <= design_vertical_capacity
    correction: >-
      The factored load is {found}, and the method's design value is {limit}. Reduce the load, or submit other evidence of
      the wall's capacity.
    evidence: read

  - id: tie-strength
    clause: "3.1"
    title: The ties are strong enough to brace the skins
    for: wall
    within: tied_stucco_skins
    require: skin_tie_strength >= skin_tie_force
    correction: The ties hold {found}, and must hold {limit}. Use stronger ties, or set them closer.
    note: The report takes its ties to be strong enough and gives no strength for them.
    evidence: read

obligations:
  - id: bales-settle
    clause: 2.2.2
    title: The precompressed bales settle for at least 24 hours before they are plastered
    category: inspection
    for: wall
    when: precompressed
    evidence: read
  - id: ladder-bears-on-skins
    clause: 2.2.3
    title: The side members of the ladder on top of the wall bear directly on both skins
    category: inspection
    for: wall
    evidence: read
