format: 1
pack: ontario-wind-1997
title: Wind on the walls of low buildings, Ontario 1997
source: {document: Ontario Building Code, edition: "1997", standing: historical}
about: >-
  Part 4 wind pressure on the outside walls of a low building, under the 1997 code and the 1995 National Building Code
  behind it. No text of either code was seen. What is marked as read was read in K. J. Dick's report of March 2002 to
  the Ontario Building Code Commission, and cites the national code as the report does. The rest is recalled and
  unconfirmed. The pack supplies each wall's wind pressure and factored wind pressure. Its figures must not be mixed
  with those of later editions.

tables:
  windward_end_zone:
    clause: Figure B-7
    document: National Building Code of Canada commentaries
    edition: "1995"
    title: CpCg on end zone 1E with the wind across the ridge
    note: Dick's report uses 1.3 and gives no roof slope. The change with slope is borrowed from the 2020 national code.
    evidence: unconfirmed
    keys:
      roof_slope: {match: interpolate, unit: deg}
    columns:
      coefficient: {}
    rows:
      - [0, 1.15]
      - [5, 1.15]
      - [20, 1.5]
      - [30, 1.3]
      - [90, 1.3]

  internal_suction:
    clause: Commentary B
    document: National Building Code of Canada commentaries
    edition: "1995"
    title: Greatest internal suction Cpi and its gust factor, for categories 1 to 3
    note: Dick's report uses 0.7 and 1.0 for category 2. Which buildings fall in each category is recalled, as are the other rows.
    evidence: unconfirmed
    keys:
      envelope_openings: {match: exact}
    columns:
      coefficient: {}
      gust_factor: {}
    rows:
      - [small-and-even, 0.3, 1.0]
      - [shut-in-storms, 0.7, 1.0]
      - [open-in-storms, 0.7, 2.0]

values:
  building:
    reference_wind_pressure:
      clause: 4.1.8.1.(4)
      about: Reference velocity pressure q for the strength of members
      unit: kPa
      formula: if importance == "post-disaster" then site.hourly_wind_1_in_100 else site.hourly_wind_1_in_30
      stricter: higher
      evidence: unconfirmed
    wind_exposure_factor:
      clause: 4.1.8.1.(5)
      about: Exposure factor Ce at the mid-height of the roof
      formula: max(0.9, ((eave_height + ridge_height) / 2 / 10 m) ^ 0.2)
      stricter: higher
      evidence: unconfirmed
    wall_pressure_coefficient:
      clause: Figure B-7
      document: National Building Code of Canada commentaries
      edition: "1995"
      about: CpCg on the windward end zone, which is taken for every outside wall
      formula: windward_end_zone(roof_slope)
      within: ridge_height <= 20 m and ridge_height < min(length, width)
      note: The 1995 bounds of a low building were not seen. Those of the 2020 national code stand in for them.
      stricter: higher
      evidence: unconfirmed

  wall:
    external_wind_pressure:
      clause: 4.1.8
      document: &national National Building Code of Canada
      edition: "1995"
      about: Pressure on the outside face, q Ce CpCg
      unit: kPa
      formula: building.reference_wind_pressure * building.wind_exposure_factor * building.wall_pressure_coefficient
      within: exterior
      stricter: higher
      evidence: read
    internal_wind_pressure:
      clause: 4.1.8
      document: *national
      edition: "1995"
      about: Suction on the inside face, q Ce Cg Cpi
      unit: kPa
      formula: >-
        building.reference_wind_pressure * building.wind_exposure_factor
        * internal_suction.gust_factor(building.envelope_openings)
        * internal_suction.coefficient(building.envelope_openings)
      stricter: higher
      evidence: read
    wind_pressure:
      clause: 4.1.8
      document: *national
      edition: "1995"
      about: Net pressure on the wall, with outside pressure and inside suction acting together
      unit: psf
      formula: external_wind_pressure + internal_wind_pressure
      stricter: higher
      evidence: read
    factored_wind_pressure:
      clause: 4.1.3.2
      about: Net pressure times the load factor
      unit: psf
      formula: 1.5 * wind_pressure
      note: Dick's report applies 1.5 to wind and calls it the live-load factor. The clause number is recalled.
      stricter: higher
      evidence: unconfirmed

rules:
  - id: single-wall-coefficients
    clause: Figure B-8
    document: National Building Code of Canada commentaries
    edition: "1995"
    title: A wall that spans on its own may take a higher pressure
    for: wall
    when: exterior
    review: >-
      The pressure comes from the coefficients for the building as a whole. Decide whether those for single walls and
      cladding govern this wall: they were not obtained, and in later editions they are larger.
    shows: wind_pressure
    evidence: unconfirmed

not_encoded:
  - {clause: Figure B-7, about: "Roofs, wind along the ridge, and the lower pressure on walls outside the end zone"}
  - {clause: 4.1.8, about: "Buildings that are not low, hills, the dynamic procedure and pressure on inside walls"}
  - {clause: 4.1.8.1.(4), about: The 1-in-10 pressure allowed for cladding and deflection. The pressure for strength is used throughout}
  - {clause: Table 4.1.8.1, about: The stepped table that may replace the formula for the exposure factor}
  - {clause: 4.1.3.2, about: "Combinations of wind with other loads, and the reduction for buildings of low hazard"}
  - {clause: 4.1.7, about: Snow. State each wall's factored vertical load}
