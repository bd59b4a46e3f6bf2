format: 1

values:
  foam_plastic:
    thermal_barrier:
      clause: R316.4
      about: A thermal barrier, or masonry or concrete in its place, covers the foam
      formula: >-
        cover == "tested-barrier" or (cover == "gypsum" and cover_thickness >= 1/2 in) or (cover == "wood-panel" and
        cover_thickness >= 23/32 in) or (cover == "masonry-or-concrete" and cover_thickness >= 1 in)
      note: R316.5.1 allows the masonry or concrete.
      evidence: read
    ignition_barrier:
      clause: R316.5.3
      about: An ignition barrier covers the foam
      formula: >-
        (cover in ["wood-panel", "hardboard", "fiber-cement"] and cover_thickness >= 1/4 in) or (cover in ["gypsum",
        "particleboard"] and cover_thickness >= 3/8 in) or (cover == "steel" and cover_thickness >= 0.016 in) or ((cover
        == "mineral-fiber" or (cover == "cellulose" and location == "attic")) and cover_thickness >= 1 1/2 in)
      note: R316.5.4 gives the same list for a crawl space, without cellulose.
      evidence: read
    thick_spray_allowed:
      clause: R316.3
      about: It is spray foam that may be thicker than it was tested
      formula: >-
        sprayed and flame_spread <= 25 and (cover == "tested-barrier" or (cover == "gypsum" and cover_thickness >= 1/2
        in))
      evidence: read

rules:
  - id: foam-flame-spread
    clause: R316.3
    title: Foam plastic spreads flame slowly enough
    for: foam_plastic
    unless:
      - specific_approval
      - location == "door"
    require: flame_spread <= 75
    evidence: read

  - id: foam-smoke
    clause: R316.3
    title: Foam plastic gives off little enough smoke
    for: foam_plastic
    unless:
      - specific_approval
      - location in ["door", "roofing", "trim"]
    require: smoke_developed <= 450
    evidence: read

  - id: foam-thickness
    clause: R316.3.2
    title: Thick foam plastic is approved for its use
    for: foam_plastic
    unless:
      - specific_approval
      - location == "door"
      - thick_spray_allowed
    require: thickness <= 4 in
    correction: >-
      The foam is {found} thick. Show that it is approved at that thickness on a large-scale fire test, or make it
      {limit} thick.
    evidence: read

  - id: foam-thermal-barrier
    clause: R316.4
    title: A thermal barrier separates foam plastic from the inside
    for: foam_plastic
    when: location == "wall-or-ceiling"
    unless: specific_approval
    require: thermal_barrier
    correction: >-
      The foam plastic has no adequate thermal barrier. Cover it with gypsum board or another barrier, as thick as the
      clause requires.
    evidence: read

  - id: foam-roofing
    clause: R316.5.2
    title: Foam plastic in a roof lies over a wood deck or a thermal barrier
    for: foam_plastic
    when: location == "roofing"
    unless: specific_approval
    require: thermal_barrier or cover == "wood-planks" or (cover == "wood-panel" and cover_thickness >= 15/32 in)
    correction: >-
      Separate the foam plastic from the inside with a thermal barrier, or with a wood deck as thick as the clause
      requires.
    evidence: read

  - id: foam-attic
    clause: R316.5.3
    title: Foam plastic in an attic has an ignition barrier
    for: foam_plastic
    when: location == "attic"
    unless: specific_approval
    require: thermal_barrier or ignition_barrier
    correction: Cover the foam plastic with an ignition barrier, or show that it is approved without one.
    evidence: read

  - id: foam-crawl-space
    clause: R316.5.4
    title: Foam plastic in a crawl space has an ignition barrier
    for: foam_plastic
    when: location == "crawl-space"
    unless: specific_approval
    require: thermal_barrier or ignition_barrier
    correction: Cover the foam plastic with an ignition barrier, or show that it is approved without one.
    evidence: read

  - id: foam-siding
    clause: R316.5.7
    title: Foam plastic behind siding is thin, if it has no thermal barrier
    for: foam_plastic
    when: location == "siding"
    unless: [specific_approval, thermal_barrier]
    require: thickness <= 0.5 in
    evidence: read

  - id: foam-siding-conditions
    clause: R316.5.7
    title: Thin foam plastic behind siding has little potential heat, and is kept from the rooms
    for: foam_plastic
    when: [location == "siding", thickness <= 0.5 in]
    unless: [specific_approval, thermal_barrier]
    review: Check the foam's potential heat, and that it lies over the old siding or behind enough mineral fiber insulation.
    evidence: read

  - id: foam-trim
    clause: R316.5.9
    title: Exposed foam plastic trim is dense, small and sparing
    for: foam_plastic
    when: location == "trim"
    unless: specific_approval
    require: [density >= 20 pcf, thickness <= 0.5 in, trim_width <= 8 in, trim_share <= 10%]
    evidence: read

  - id: foam-finish
    clause: R316.5.10
    title: Foam plastic that is an interior finish is approved for it
    for: foam_plastic
    when: location == "interior-finish"
    require: [specific_approval, flame_spread <= 200, smoke_developed <= 450]
    evidence: read

  - id: foam-rim-joist
    clause: R316.5.11
    title: Bare foam plastic at sills, headers and rim joists is thin, light and slow to burn
    for: foam_plastic
    when: location == "rim-joist"
    unless: [specific_approval, thermal_barrier]
    require: [thickness <= 3 1/4 in, 0.5 pcf <= density <= 2 pcf, flame_spread <= 25]
    evidence: read

  - id: foam-floor
    clause: R316.5.13
    title: Foam plastic in a floor is covered by the subfloor
    for: foam_plastic
    when: location == "under-subfloor"
    unless: specific_approval
    require: thermal_barrier or (cover == "wood-panel" and cover_thickness >= 15/32 in)
    correction: >-
      Cover the foam plastic with a thermal barrier, or with a wood structural panel as thick as the clause requires.
    note: A panel of 15/32 in is a nominal 1/2 in. List an underside that faces the inside as a ceiling.
    evidence: read

not_encoded:
  - {clause: R316, about: "Foam plastic that is not listed, its labels and tests, foam in doors, masonry and sheathing, and the wind resistance of foam sheathing"}
