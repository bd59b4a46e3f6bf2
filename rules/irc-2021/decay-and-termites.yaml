format: 1

values:
  exposed_wood:
    safe_clearance:
      clause: R317.1
      about: Clearance at which the wood needs no protection
      unit: in
      formula: >-
        if location == "crawl-space-joist" then 18 in else if location == "crawl-space-girder" then 12 in else if
        location in ["crawl-space-column", "on-foundation-wall"] then 8 in else if location == "siding-over-ground" then
        6 in else if location == "siding-over-paving" then 2 in else if location == "basement-column" then 1 in else 1/2
        in
      stricter: higher
      evidence: read
    liable_to_decay:
      clause: R317.1
      about: The wood is where the code calls for protection from decay
      formula: >-
        if location in ["on-slab", "under-permeable-floor", "against-basement-wall"] then not moisture_barrier else if
        location == "in-weather" then not site.weather_decay_exempt else clearance < safe_clearance or (location ==
        "basement-column" and not moisture_barrier)
      evidence: read
  site:
    termite_level_given:
      clause: R318.4
      about: The files say whether the infestation is very heavy
      formula: stated(very_heavy_termites)
      evidence: read
    termite_area:
      clause: R318.1
      about: The site is subject to termite damage
      formula: (termite_level_given and very_heavy_termites) or ((asks_criteria or stated(termite_hazard)) and termite_hazard)
      evidence: read

rules:
  - id: decay-protection
    clause: R317.1
    title: Wood that is liable to decay is treated or naturally durable
    for: exposed_wood
    when:
      - location != "in-ground"
      - liable_to_decay
    require: protection != "none"
    correction: The wood is liable to decay where it is. Use preservative-treated or naturally durable wood.
    evidence: read

  - id: ground-contact
    clause: R317.1.2
    title: Wood in the ground is treated for ground contact
    for: exposed_wood
    when: location == "in-ground"
    require: protection == "treated-for-ground-contact"
    correction: Use wood that is pressure treated for ground contact.
    evidence: read

  - id: treated-wood-fasteners
    clause: R317.3.1
    title: Fasteners in treated wood resist corrosion
    for: exposed_wood
    when: protection in ["treated", "treated-for-ground-contact"]
    require: fasteners != "other"
    correction: Use hot-dip galvanized, stainless steel, silicon bronze or copper fasteners in the treated wood.
    evidence: read

  - id: termite-protection
    clause: R318.1
    title: A building where termites do damage is protected from them
    for: building
    when: site.termite_area or (stated(termite_protection) and site.termite_hazard)
    require: termite_protection not in ["none", "shield-only"]
    correction: >-
      Protect the building from termites by one of the code's methods. A shield on the foundation wall is not enough
      alone.
    evidence: read

  - id: foam-termites
    clause: R318.4
    title: Where termites are very heavy, foam plastic is kept from the ground
    for: foam_plastic
    when:
      - site.termite_level_given or ((site.asks_criteria or stated(termite_exposure)) and site.termite_hazard)
      - site.very_heavy_termites
      - termite_exposure != "none"
    unless: termite_protected
    require:
      - termite_exposure != "below-grade"
      - earth_clearance >= 6 in
    evidence: read

obligations:
  - id: treated-wood-marks
    clause: R317.2
    title: Treated wood bears a quality mark, and its cuts and holes are treated on the site
    category: inspection
    for: exposed_wood
    when: protection in ["treated", "treated-for-ground-contact"]
    evidence: read

not_encoded:
  - {clause: R317, about: "Wood that is not listed, wood that stays under water, connectors, fasteners in fire-retardant wood and wood foundations, and plastic composites"}
  - {clause: R318, about: "How termite protection is applied. Without a structure pack, it is asked for only if the site is said to be subject to termite damage"}
