format: 1

tables:
  wind_importance:
    clause: Table 4.1.7.3
    title: Importance factor for wind, Iw
    evidence: read
    keys:
      importance: {match: exact}
    columns:
      ultimate: {}
      serviceability: {}
    rows:
      - [low, 0.8, 0.75]
      - [normal, 1.0, 0.75]
      - [high, 1.15, 0.75]
      - [post-disaster, 1.25, 0.75]

  hill_shape:
    clause: 4.1.7.4
    title: Speed-up of the wind over hills and escarpments
    evidence: read
    keys:
      landform: {match: exact}
    columns:
      peak: {}
      decay: {}
      upwind_reach: {}
      downwind_reach: {}
    rows:
      - [long-hill, 2.2, 3, 1.5, 1.5]
      - [escarpment, 1.3, 2.5, 1.5, 4]
      - [round-hill, 1.6, 4, 1.5, 1.5]

  internal_coefficient:
    clause: Table 4.1.7.7
    title: Internal pressure coefficient, Cpi
    evidence: read
    keys:
      envelope_openings: {match: exact}
    columns:
      least: {}
      greatest: {}
    rows:
      - [small-and-even, -0.15, 0]
      - [shut-in-storms, -0.45, 0.30]
      - [open-in-storms, -0.70, 0.70]

values:
  building:
    low_building:
      clause: 4.1.7.6.(1)
      about: The eave is at most 20 m high and lower than the smaller plan dimension
      formula: eave_height <= 20 m and eave_height < min(length, width)
      note: The code's figures draw the height to the eave.
      evidence: unconfirmed
    mean_roof_height:
      clause: 4.1.7.3.(6)
      about: Mid-height of the roof above grade
      unit: m
      formula: (eave_height + ridge_height) / 2
      stricter: higher
      evidence: unconfirmed
    wind_reference_height:
      clause: 4.1.7.3.(6)
      about: Reference height h of a low building
      unit: m
      formula: max(6 m, if roof_slope < 7 deg then eave_height else mean_roof_height)
      within: low_building
      note: A note to Figure 4.1.7.6.-A allows the eave height under a shallow roof.
      stricter: higher
      evidence: unconfirmed
    internal_reference_height:
      clause: 4.1.7.3.(7)
      about: Reference height for internal pressure
      unit: m
      formula: max(6 m, ridge_height / 2)
      within: low_building
      stricter: higher
      evidence: unconfirmed
    rough_exposure:
      clause: 4.1.7.3.(5)
      about: Rough terrain runs far enough upwind to shelter the building
      formula: site.terrain == "rough" and site.rough_terrain_reach >= max(1000 m, 20 * ridge_height)
      evidence: unconfirmed
    wind_exposure_factor:
      clause: 4.1.7.3.(5)
      about: Exposure factor Ce
      formula: >-
        if rough_exposure then max(0.7, 0.7 * (wind_reference_height / 12 m) ^ 0.3)
        else (wind_reference_height / 10 m) ^ 0.2
      note: The floor of 0.9 in open terrain never governs, because the reference height is at least 6 m.
      stricter: higher
      evidence: unconfirmed
    internal_exposure_factor:
      clause: 4.1.7.3.(7)
      about: Exposure factor for internal pressure, Cei
      formula: >-
        if rough_exposure then max(0.7, 0.7 * (internal_reference_height / 12 m) ^ 0.3)
        else (internal_reference_height / 10 m) ^ 0.2
      stricter: higher
      evidence: unconfirmed

    hill_length:
      clause: 4.1.7.4
      about: Length Lh of the hill, at least twice its height
      unit: m
      formula: max(site.hill_half_length, 2 * site.hill_height)
      evidence: unconfirmed
    hill_reach:
      clause: 4.1.7.4
      about: Distance k Lh from the crest at which the speed-up dies away
      unit: m
      formula: >-
        hill_length * (if site.distance_from_crest < 0 m then hill_shape.upwind_reach(site.landform)
        else hill_shape.downwind_reach(site.landform))
      stricter: higher
      evidence: unconfirmed
    hill_speed_up:
      clause: 4.1.7.4
      about: Share by which the hill speeds up the wind at the reference height
      formula: >-
        hill_shape.peak(site.landform) * site.hill_height / hill_length
        * max(0, 1 - abs(site.distance_from_crest) / hill_reach)
        * exp(-hill_shape.decay(site.landform) * wind_reference_height / hill_length)
      note: Beyond the hill's reach the code's formula turns negative. It is taken as zero there.
      stricter: higher
      evidence: unconfirmed
    topographic_factor:
      clause: 4.1.7.4
      about: Topographic factor Ct
      formula: >-
        if site.landform != "level" and site.hill_height / (2 * hill_length) > 0.1
        then (1 + hill_speed_up / 2.0) * (1 + hill_speed_up) else 1
      note: The article does not say which gust factor goes with the low-building coefficients. 2.0 gives the larger Ct.
      stricter: higher
      evidence: unconfirmed

    external_velocity_pressure:
      clause: 4.1.7.3.(1)
      about: Iw q Ce Ct for strength, which each CgCp multiplies
      unit: kPa
      formula: wind_importance.ultimate(importance) * site.hourly_wind_1_in_50 * wind_exposure_factor * topographic_factor
      stricter: higher
      evidence: unconfirmed
    internal_gust_factor:
      clause: 4.1.7.3.(10)
      about: Internal gust factor Cgi
      formula: if single_large_volume then 1 + 1 / sqrt(1 + internal_volume / (6950 m * envelope_opening_area)) else 2.0
      stricter: higher
      evidence: unconfirmed
    internal_gust_pressure:
      clause: 4.1.7.3.(3)
      about: Iw q Cei Ct Cgi for strength, which each Cpi multiplies
      unit: kPa
      formula: >-
        wind_importance.ultimate(importance) * site.hourly_wind_1_in_50 * internal_exposure_factor
        * topographic_factor * internal_gust_factor
      stricter: higher
      evidence: unconfirmed
    least_internal_pressure:
      clause: 4.1.7.7.(1)
      about: Least pressure inside the building, which is a suction
      unit: kPa
      formula: internal_gust_pressure * internal_coefficient.least(envelope_openings)
      stricter: lower
      evidence: unconfirmed
    greatest_internal_pressure:
      clause: 4.1.7.7.(1)
      about: Greatest pressure inside the building
      unit: kPa
      formula: internal_gust_pressure * internal_coefficient.greatest(envelope_openings)
      stricter: higher
      evidence: unconfirmed

rules:
  - id: low-building
    clause: 4.1.7.6.(1)
    title: The wind coefficients for low buildings may be used
    for: building
    unless: low_building
    review: Measured to its eave, this is not a low building, so no wind pressure is worked out. Check it under 4.1.7.5.
    shows: eave_height
    evidence: unconfirmed

  - id: low-building-ridge
    clause: 4.1.7.6.(1)
    title: The building is low at its eave but not at its ridge
    for: building
    when: low_building
    unless: ridge_height <= 20 m and ridge_height < min(length, width)
    review: >-
      The wind pressures are worked out as for a low building, because the code's figures draw the height to the eave.
      The sentence says only building height. Decide whether to accept the eave.
    shows: ridge_height
    evidence: unconfirmed
