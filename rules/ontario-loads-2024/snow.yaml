format: 1

tables:
  snow_importance:
    clause: Table 4.1.6.2.-A
    title: Importance factor for snow, Is
    evidence: read
    keys:
      importance: {match: exact}
    columns:
      ultimate: {}
      serviceability: {}
    rows:
      - [low, 0.8, 0.9]
      - [normal, 1.0, 0.9]
      - [high, 1.15, 0.9]
      - [post-disaster, 1.25, 0.9]

values:
  building:
    snow_unit_weight:
      clause: 4.1.6.13
      about: Specific weight of snow
      unit: kN/m3
      formula: min(4.0 kN/m3, 0.43 * site.ground_snow_1_in_50 / 1 m + 2.2 kN/m3)
      evidence: unconfirmed
    roof_near_ground:
      clause: 4.1.6.2.(2)(c)
      about: The roof is less than 1 m above the snow on the ground
      formula: mean_roof_height < 1 m + site.ground_snow_1_in_50 / snow_unit_weight
      evidence: unconfirmed
    characteristic_roof_length:
      clause: 4.1.6.2.(2)
      about: Characteristic length lc, from the building's plan dimensions
      unit: m
      formula: 2 * min(length, width) - min(length, width) ^ 2 / max(length, width)
      stricter: higher
      evidence: unconfirmed
    snow_wind_factor:
      clause: 4.1.6.2.(4)
      about: Wind exposure factor Cw
      formula: >-
        if windswept_roof == "not-claimed" or importance not in ["low", "normal"] or site.terrain != "open" or snow_accumulates
        then 1.0 else if windswept_roof == "rural" then 0.75 else 0.5
      stricter: higher
      evidence: unconfirmed
    basic_snow_factor:
      clause: 4.1.6.2.(2)
      about: Basic roof snow load factor Cb
      formula: >-
        if roof_near_ground then 1.0
        else (1 - (1 - 0.8 * snow_wind_factor)
        * exp(-max(0 m, characteristic_roof_length * snow_wind_factor ^ 2 - 70 m) / 100 m)) / snow_wind_factor
      note: This is 0.8 for any roof whose characteristic length is at most 70 m over the square of Cw.
      stricter: higher
      evidence: unconfirmed
    ordinary_slope_factor:
      clause: 4.1.6.2.(5)
      about: Slope factor Cs with no credit for a slippery roof
      formula: min(1, max(0, (70 deg - roof_slope) / 40 deg))
      stricter: higher
      evidence: unconfirmed
    snow_slope_factor:
      clause: 4.1.6.2.(5)
      about: Slope factor Cs, by Sentence (6) for a slippery roof
      formula: >-
        if solar_panels then 1
        else if slippery_roof then min(1, max(0, (60 deg - roof_slope) / 45 deg)) else ordinary_slope_factor
      note: By 4.1.6.16.(3) a roof with solar panels gets no credit for its slope.
      stricter: higher
      evidence: unconfirmed
    uniform_snow:
      clause: 4.1.6.2.(1)
      about: Snow alone, spread evenly, Ss Cb Cw Cs
      unit: kPa
      formula: site.ground_snow_1_in_50 * basic_snow_factor * snow_wind_factor * snow_slope_factor
      stricter: higher
      evidence: unconfirmed
    uniform_snow_load:
      clause: 4.1.6.2.(1)
      about: Specified uniform load of snow and rain. The rain counts for no more than the snow
      unit: kPa
      formula: snow_importance.ultimate(importance) * (uniform_snow + min(site.rain_on_snow_1_in_50, uniform_snow))
      stricter: higher
      evidence: unconfirmed

    sheltered_snow_factor:
      clause: 4.1.6.9.(4)
      about: Cb with Cw at 1.0, for the unbalanced case
      formula: if roof_near_ground then 1.0 else 1 - 0.2 * exp(-max(0 m, characteristic_roof_length - 70 m) / 100 m)
      stricter: higher
      evidence: unconfirmed
    unbalanced_snow:
      clause: 4.1.6.9
      about: Snow alone on the downwind slope of a gable with the upwind slope bare. Zero where the case does not arise
      unit: kPa
      formula: >-
        if roof_shape == "gable" and roof_slope > 15 deg
        then site.ground_snow_1_in_50 * sheltered_snow_factor * snow_slope_factor * min(1.25, 0.25 + roof_slope / 20 deg)
        else 0 kPa
      note: Sentence (3) keeps the slope factor of the uniform case, that of a slippery roof included.
      stricter: higher
      evidence: unconfirmed
    unbalanced_snow_load:
      clause: 4.1.6.9
      about: Specified load of snow and rain on the downwind slope
      unit: kPa
      formula: snow_importance.ultimate(importance) * (unbalanced_snow + min(site.rain_on_snow_1_in_50, unbalanced_snow))
      stricter: higher
      evidence: unconfirmed

    plain_roof:
      clause: 4.1.6.2.(8)
      about: The roof is flat, a shed or a gable, and snow gathers on no part of it
      formula: roof_shape != "other" and not snow_accumulates
      evidence: unconfirmed
    roof_snow_load:
      clause: 4.1.6.2.(1)
      about: The greater of the uniform and unbalanced loads, for strength
      unit: kPa
      formula: max(uniform_snow_load, unbalanced_snow_load)
      within: plain_roof
      stricter: higher
      evidence: unconfirmed
    serviceability_snow_load:
      clause: Table 4.1.6.2.-A
      about: The same load with the importance factor for serviceability
      unit: kPa
      formula: roof_snow_load * snow_importance.serviceability(importance) / snow_importance.ultimate(importance)
      stricter: higher
      evidence: read

rules:
  - id: snow-accumulation
    clause: 4.1.6.2.(8)
    title: Snow that gathers on part of a roof is allowed for
    for: building
    unless: plain_roof
    review: >-
      Check the designer's accumulation factors for this roof under 4.1.6.5 to 4.1.6.12. No snow load is worked out for
      the walls that carry it.
    shows: uniform_snow_load
    evidence: unconfirmed
