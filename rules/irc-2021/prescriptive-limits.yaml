format: 1

values:
  site:
    asks_criteria:
      clause: R301.2
      about: A design criterion that is not given is asked for, as it is whenever a structure pack is in force
      formula: stated(criteria_asked) and criteria_asked
      note: This is the pack's own setting. R301.2 lists the criteria, and does not say when to ask for them.
      evidence: read
    debris_region:
      clause: R301.2.1.2
      about: Glazing at the site must be protected from windborne debris
      formula: >-
        (stated(windborne_debris_region) or ultimate_wind_speed >= 130 mph or (stated(state) and state == "hawaii")) and
        windborne_debris_region
      note: R202 puts no such region where the wind is under 130 mph, except in Hawaii.
      evidence: read
    heavy_snow:
      clause: R301.2.3
      about: The ground snow load is beyond the code's tables
      formula: (asks_criteria or stated(ground_snow_load)) and ground_snow_load > 70 psf
      evidence: read
    wind_speeds_up:
      clause: R301.2.1.5
      about: The site has topographic effects, and the building is on or beside a hill
      formula: (asks_criteria or stated(topographic_wind_effects)) and topographic_wind_effects and landform != "level"
      evidence: read
    high_seismic:
      clause: R301.2.2
      about: The site is in one of the seismic design categories D
      formula: seismic_design_category in ["D0", "D1", "D2"]
      evidence: read
  building:
    seismic_provisions_apply:
      clause: R301.2.2
      about: The code's seismic provisions apply to the building
      formula: site.high_seismic or (site.seismic_design_category == "C" and townhouse)
      evidence: read
    irregular:
      clause: R301.2.2.6
      about: The seismic provisions apply, and the building is irregular
      formula: seismic_provisions_apply and seismic_irregularity != "none"
      evidence: read
    heavy_roof:
      clause: R301.2.2.2
      about: The seismic provisions apply, and the roof is too heavy for them
      formula: seismic_provisions_apply and roof_dead_load > (if bracing_increased_for_roof then 25 psf else 15 psf)
      evidence: read
    too_many_stories:
      clause: R301.2.2.7
      about: The seismic provisions apply, and the building has too many stories for them
      formula: >-
        seismic_provisions_apply and stories > 2 and any(construction == "sip" or (construction == "wood-frame" and
        site.seismic_design_category == "D2") for wall)
      evidence: read
  wall:
    seismic_weight_limit:
      clause: R301.2.2.2
      about: Greatest weight of the wall where the seismic provisions apply
      unit: psf
      formula: >-
        if construction == "wood-frame" then (if exterior then 15 psf else 10 psf) else if construction == "steel-frame"
        then (if exterior then 14 psf else 5 psf) else if construction == "sip" then 10 psf else if construction ==
        "masonry" then 80 psf else 85 psf
      stricter: lower
      evidence: read

rules:
  - id: snow-limit
    clause: R301.2.3
    title: A building under more snow than the code's tables cover is engineered
    for: building
    when: site.heavy_snow
    unless: engineered
    review: The ground snow load is beyond the code's tables. Check the engineered design.
    shows: site.ground_snow_load
    evidence: read

  - id: seismic-irregular
    clause: R301.2.2.6
    title: An irregular building in earthquake country is engineered
    for: building
    when: irregular
    unless: engineered
    review: The code's seismic provisions do not cover the irregular part. Check its engineered design.
    evidence: read

  - id: seismic-roof-weight
    clause: R301.2.2.2
    title: A heavy roof in earthquake country is engineered
    for: building
    when: heavy_roof
    unless: engineered
    review: >-
      The roof and ceiling weigh more than the code's seismic provisions allow for this bracing. Check the engineered
      design.
    shows: roof_dead_load
    evidence: read

  - id: seismic-stories
    clause: R301.2.2.7
    title: A tall building of wood framing or insulated panels in earthquake country is engineered
    for: building
    when: too_many_stories
    unless: engineered
    review: >-
      The building has more stories than the code's seismic provisions allow for its walls. Check the engineered design.
    shows: stories
    evidence: read

  - id: engineered-design
    clause: R301.1.3
    title: A building beyond the code's limits has an engineered design
    for: building
    when: site.heavy_snow or irregular or heavy_roof or too_many_stories
    unless: engineered
    require: calculations_submitted
    correction: The building is beyond the code's limits on snow or for earthquakes. Provide an engineered design.
    evidence: read

  - id: seismic-wall-weight
    clause: R301.2.2.2
    title: A heavy wall in earthquake country is engineered
    for: wall
    when:
      - stated(self_weight)
      - building.seismic_provisions_apply
      - construction in ["wood-frame", "steel-frame", "sip", "masonry", "concrete", "icf"]
      - self_weight > seismic_weight_limit
    unless: [engineered, building.engineered]
    review: >-
      The wall weighs more than the code's seismic provisions allow. Check its engineered design, unless the excess is
      stone or masonry veneer that meets R703.
    shows: self_weight
    evidence: read

  - id: seismic-masonry
    clause: R301.2.2.4
    title: A masonry wall in earthquake country has the added reinforcement
    for: wall
    when:
      - building.seismic_provisions_apply
      - site.high_seismic
      - construction == "masonry"
    unless: [engineered, building.engineered]
    review: Check the wall against the seismic requirements of R606.12.
    evidence: read

  - id: seismic-concrete
    clause: R301.2.2.5
    title: An outside concrete wall in earthquake country follows a concrete standard
    for: wall
    when:
      - building.seismic_provisions_apply
      - exterior
      - construction in ["concrete", "icf"]
    unless: [engineered, building.engineered]
    review: Check that the wall, if it is above grade, follows PCA 100 or is designed to ACI 318.
    evidence: read

  - id: seismic-steel
    clause: R301.2.2.8
    title: Steel framing in earthquake country follows AISI S230
    for: wall
    when:
      - building.seismic_provisions_apply
      - site.high_seismic
      - construction == "steel-frame"
    unless: [engineered, building.engineered]
    review: Check the framing against AISI S230 as well as this code.
    evidence: read

  - id: topographic-wind
    clause: R301.2.1.5
    title: A building on a hill, where the jurisdiction calls for it, is designed for faster wind
    for: building
    when: site.wind_speeds_up
    review: >-
      Decide whether the building is on the top half of an isolated hill, ridge or escarpment as the clause describes
      one. If so, check that the design wind speed was raised.
    evidence: read

  - id: debris-protection
    clause: R301.2.1.2
    title: Glazing in a windborne debris region is protected
    for: building
    when: site.debris_region
    require: debris_protection != "none"
    correction: >-
      The site is in a windborne debris region. Protect the outside glazing with impact glazing, tested shutters or wood
      panels.
    evidence: read

  - id: debris-panels
    clause: R301.2.1.2
    title: Wood panels that protect glazing are thick enough for their span
    for: building
    when:
      - site.debris_region
      - debris_protection == "wood-panels"
    require: [debris_panel_thickness >= 7/16 in, debris_panel_span <= 8 ft]
    evidence: read

  - id: accessible-units
    clause: R320.1
    title: A structure of four or more dwelling units is accessible
    for: building
    when: dwelling_units >= 4 or ((stated(townhouse_units) or (stated(townhouse) and townhouse)) and townhouse_units >= 4)
    review: Check the building against Chapter 11 of the International Building Code for Group R-3.
    shows: dwelling_units
    evidence: read

obligations:
  - id: engineered-building-design
    clause: R301.1.3
    title: What is beyond the code's limits on snow or for earthquakes is designed by accepted engineering practice
    category: design
    when: site.heavy_snow or irregular or heavy_roof or too_many_stories
    evidence: read

not_encoded:
  - {clause: R301.2.1.2, about: "The fastening of wood storm panels, and the tests of impact glazing and shutters"}
  - {clause: R301.2.1.5, about: "The wind speed on a hill. Without a structure pack, the matter is raised only if the site is said to have topographic effects"}
  - {clause: R301.2.2, about: "The weight of walls whose weight is not given, and the finding of irregularities. The weight of floors and the seismic details of veneer, chimneys and appliances are left to the other packs"}
  - {clause: R301.2.3, about: "Without a structure pack, the limit on snow at a site whose ground snow load is not given"}
