format: 1

tables:
  live_loads:
    clause: Table R301.5
    title: Least uniform live load
    evidence: read
    keys:
      use: {match: exact}
    columns:
      load: {unit: psf}
    rows:
      - [attic-without-storage, 10 psf]
      - [attic-with-storage, 20 psf]
      - [habitable-attic, 30 psf]
      - [sleeping, 30 psf]
      - [living, 40 psf]
      - [deck, 40 psf]
      - [stair, 40 psf]
      - [fire-escape, 40 psf]
      - [garage, 50 psf]
  seismic_order:
    clause: R301.2.2.1
    title: The seismic design categories, from the mildest
    evidence: read
    keys:
      category: {match: exact}
    columns:
      place: {type: number}
    rows: [[A, 1], [B, 2], [C, 3], [D0, 4], [D1, 5], [D2, 6], [E, 7]]

values:
  design_load:
    least_roof_load:
      clause: Table R301.6
      about: Least live load on a roof
      unit: psf
      formula: >-
        if building.roof_slope >= 45 deg or tributary_area > 600 ft2 then 12 psf
        else if building.roof_slope >= atan(1 / 3) then (if tributary_area > 200 ft2 then 14 psf else 16 psf)
        else if tributary_area > 200 ft2 then 16 psf else 20 psf
      stricter: higher
      evidence: read

rules:
  - id: design-snow-load
    clause: R301.2
    title: The plans are designed for the site's snow load
    for: design_criteria
    require: ground_snow_load >= site.ground_snow_load
    evidence: read

  - id: design-wind-speed
    clause: R301.2.1
    title: The plans are designed for the site's wind speed
    for: design_criteria
    require: wind_speed >= site.ultimate_wind_speed
    evidence: read

  - id: design-wind-exposure
    clause: R301.2.1.4
    title: The plans are designed for the site's wind exposure
    for: design_criteria
    require: >-
      exposure_category == "D" or site.exposure_category == "B" or (exposure_category == "C" and site.exposure_category
      == "C")
    correction: The plans assume a more sheltered wind exposure than the site has. Design for the site's exposure.
    evidence: read

  - id: design-seismic-category
    clause: R301.2.2.1
    title: The plans are designed for the site's seismic design category
    for: design_criteria
    require: seismic_order(seismic_design_category) >= seismic_order(site.seismic_design_category)
    correction: >-
      The plans assume a lower seismic design category than the site's. Design for the site's category, or show how the
      code allows it to be lowered.
    evidence: read

  - id: design-frost-depth
    clause: R301.2
    title: The plans are designed for the site's frost depth
    for: design_criteria
    require: frost_depth >= site.frost_depth
    evidence: read

  - id: design-live-load
    clause: R301.5
    title: A floor, attic, deck or stair is designed for its live load
    for: design_load
    when: use != "roof"
    require: live_load >= live_loads(use)
    evidence: read

  - id: design-roof-load
    clause: R301.6
    title: A roof is designed for its live load
    for: design_load
    when: use == "roof"
    require: live_load >= least_roof_load
    note: The snow load governs where it is greater.
    evidence: read

  - id: part-calculations
    clause: R301.1.3
    title: A part outside the code's tables has an engineered design
    for: engineered_part
    require: calculations
    correction: This part is outside the code's tables. Provide an engineered design for it.
    evidence: read

obligations:
  - id: part-design
    clause: R301.1.3
    title: Each structural part outside the code's tables is designed by accepted engineering practice
    category: design
    for: engineered_part
    evidence: read

not_encoded:
  - {clause: R301.2, about: "The maps, and how a site's wind, exposure, snow and seismic values are found. The plans' own values are checked only if they are listed"}
  - {clause: R301.2.1, about: "Wind pressures on cladding, windows and doors, the design of sunrooms, and the conversion of wind speeds"}
  - {clause: R301.4, about: "Dead loads, which are taken as stated"}
  - {clause: R301.5, about: "Concentrated loads on guards, handrails, treads and garage floors"}
  - {clause: R301.1, about: "The use of other standards in place of the code, and construction other than platform or balloon framing"}
  - {clause: R301.8, about: "That lumber sizes are nominal unless the plans say otherwise"}
