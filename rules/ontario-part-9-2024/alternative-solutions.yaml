format: 1

# Division C was read in a third party's copy that does not state its edition (buildingcodeapp.vercel.app).

values:
  wall:
    alternative_construction:
      clause: 1.2.1.1.(1)
      document: &division-a Ontario Building Code, Division A
      about: No acceptable solution of Division B describes the way the wall is built
      formula: construction in ["straw-bale", "mud-plastered-frame", "other"]
      note: The list is this project's. A wall stated as "other" may turn out to have an acceptable solution, as a log wall may.

rules:
  - id: alternative-wall
    clause: 1.2.1.1.(1)(b)
    document: *division-a
    title: A wall of straw bales, cob, hemp or the like needs approval as an alternative solution
    for: wall
    when: alternative_construction
    review: >-
      Part 9 does not describe this wall. Decide whether the applicant has shown that it performs at least as well as the
      acceptable solutions that it replaces. The alternative-solution document sets out the loads and the evidence.
    shows: height
    evidence: read

obligations:
  - id: alternative-solution-analysis
    clause: 2.1.1.1.(1)(a)
    document: &division-c Ontario Building Code, Division C
    title: Name the acceptable solutions that the wall replaces, with their objectives and functional statements
    category: submittal
    for: wall
    when: alternative_construction
    raises: [alternative-solution]
    evidence: unconfirmed
  - id: alternative-solution-evidence
    clause: 2.1.1.1.(1)(b)
    document: *division-c
    title: Show by past performance, tests or another evaluation that the wall performs at least as well as they do
    category: submittal
    after: [alternative-solution]
    evidence: unconfirmed
  - id: alternative-solution-limits
    clause: 2.1.1.1.(2)
    document: *division-c
    title: State the assumptions, the limits, the tests and studies relied on, and any commissioning, operation or upkeep that the wall needs
    category: submittal
    after: [alternative-solution]
    evidence: unconfirmed
  - id: alternative-wall-design
    clause: 9.4.1.1.(1)
    title: Submit a structural design of the wall and its connections, under Part 4 or by good engineering practice
    category: design
    for: wall
    when: alternative_construction
    evidence: read

checklist:
  topics:
    documents:
      lines:
        products:
          rules: [alternative-solution-analysis, alternative-solution-evidence, alternative-solution-limits, alternative-wall-design]

assessment:
  title: Alternative solution
  rule: alternative-wall
  opening: >-
    Part 9 does not describe these walls. They comply only as an alternative solution, which must perform at least as well as
    the acceptable solutions of Division B that it replaces (Division A, 1.2.1.1.(1)(b)). Each demand below follows from the
    loads of Part 4. Each capacity comes from a published method, which is evidence and is not law.
  closing: >-
    The objectives and functional statements of Supplementary Standard SA-1 are not listed here. Whether to accept the
    alternative solution is for the building official to decide.
  describes: [construction, height, load_bearing, bale_thickness, plaster, plaster_thickness, plaster_strength, mesh]
  methods: [dick-2002, csa-a23.3-94, out-of-plane-2012, bale-lintels, mud-wall-shear]
  sections:
    - title: Snow and gravity loads
      clause: 4.1.3.2, 4.1.6
      replaces: the studs of Subsection 9.23.10
      values:
        building.roof_snow_load: Snow and rain on the roof
        wall.dead_load_on_wall: Dead load D, at the foot of the wall
        wall.floor_live_load_on_wall: Live load L, from floors
        wall.snow_load_on_wall: Snow load S
        wall.factored_vertical_load: Greatest factored load
      rules: [dick-2002/skin-compression, dick-2002/design-load, dick-2002/tie-strength, csa-a23.3-94]
      unproved: Ask for the wall's resistance to the factored load, with the slenderness of its skins.
    - title: Wind on the face of the wall
      clause: 4.1.7
      replaces: the studs of Subsection 9.23.10
      values:
        building.external_velocity_pressure: Velocity pressure, Iw q Ce Ct
        wall.wind_pressure: Specified net pressure W
        wall.factored_wind_pressure: Factored net pressure
      rules: [dick-2002/flexural-tension, dick-2002/bond-shear, dick-2002/bond-margin, dick-2002/wind-deflection, out-of-plane-2012]
      unproved: Ask for the wall's strength and deflection under this pressure.
    - title: Racking
      clause: 4.1.7, 4.1.8
      replaces: the bracing of Subsection 9.23.13
      values:
        building.wind_across_ridge: Specified wind across the ridge
        building.end_zone_wind_across_ridge: The same, in the end zones
        building.wind_along_ridge: Specified wind along the ridge
        building.end_zone_wind_along_ridge: The same, in the end zones
      rules: [mud-wall-shear]
      unproved: Ask how the building resists wind and earthquake along its walls. The earthquake load is not worked out here.
    - title: Uplift and anchorage
      clause: 4.1.3.2.(5)
      replaces: the anchorage of Subsection 9.23.6
      values:
        building.upward_roof_wind: Specified suction on the roof
        wall.factored_uplift: Factored uplift, less the dead load
      rules: [ontario-loads-2024/uplift]
      unproved: Ask for the design of the ties and anchors. Where the uplift is negative, the dead load holds the roof down.
    - title: Openings
      replaces: the lintels of Subsection 9.23.12
      rules: [bale-lintels]
      unproved: Ask for the design of the lintels and of their supports.
    - title: Heat, air and moisture
      replaces: the insulation and barriers of Section 9.25, and the protection from rain of Subsection 9.27.2
      unproved: Ask for the wall's thermal resistance, and for how it keeps out rain, stops air and dries.
    - title: Fire
      replaces: the fire blocks of Subsection 9.10.16, the finishes of Subsection 9.10.17, and any rating that Article 9.10.15.5 asks for
      unproved: Ask for fire tests of a like wall.
