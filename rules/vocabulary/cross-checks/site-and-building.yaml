format: 1

cross_checks:
  - id: wind-pressures-in-order
    title: A rarer wind is given a lower pressure than a more common one
    for: site
    expect:
      - hourly_wind_1_in_10 <= hourly_wind_1_in_30
      - hourly_wind_1_in_10 <= hourly_wind_1_in_50
      - hourly_wind_1_in_30 <= hourly_wind_1_in_50
      - hourly_wind_1_in_50 <= hourly_wind_1_in_100
    hint: Check whether two columns of the climate table were swapped, or come from different editions.

  - id: nominal-and-ultimate-wind
    title: The nominal and ultimate wind speeds do not go together
    for: site
    expect: 0.65 * ultimate_wind_speed <= nominal_wind_speed < ultimate_wind_speed
    hint: A nominal speed is about three quarters of the ultimate one. Check whether one was given for the other.

  - id: roof-heights-in-order
    title: The heights of the eave, the ridge and the building are out of order
    for: building
    expect: [eave_height <= ridge_height, height <= ridge_height + 3 ft, eave_height <= height + 3 ft]
    hint: Check whether two of them were swapped, or one is in the wrong unit.

  - id: gable-rise
    title: The roof's slope and width do not give the height of its ridge
    for: building
    when: roof_shape == "gable"
    expect:
      - ridge_height - eave_height <= 0.75 * width * tan(roof_slope) + 3 ft
      - ridge_height - eave_height >= 0.3 * width * tan(roof_slope) - 3 ft
    hint: Check whether a pitch such as 6:12 was given as degrees, or the length and the width were swapped.

  - id: flat-roof-slope
    title: A flat roof is given a steep slope
    for: building
    when: roof_shape == "flat"
    expect: roof_slope <= 15 deg
    hint: Check the shape of the roof and its slope.

  - id: stories-and-height
    title: The number of stories does not fit the height of the building
    for: building
    expect:
      - height >= stories * 6 ft
      - height <= stories * 20 ft + 15 ft
      - ridge_height >= stories * 6 ft
      - eave_height >= (stories - 1) * 6 ft
      - eave_height <= stories * 20 ft + 15 ft
    hint: Check the count of stories, and whether meters were taken for feet.

  - id: volume-within-building
    title: The internal volume is more than the building could hold
    for: building
    expect: internal_volume <= 1.25 * length * width * (ridge_height + 10 ft)
    hint: Check whether cubic feet were given as cubic meters.

  - id: area-added-without-addition
    title: Floor area is added, but the work is not called an addition
    for: building
    when: added_floor_area > 0 ft2
    expect: work not in ["alteration", "repair"]
    hint: An alteration or a repair has allowances that an addition does not. Check the kind of work.

  - id: story-within-building
    title: A story is larger than the building
    for: story
    when: level != "basement"
    expect: [floor_area <= 2 * building.length * building.width, floor_area <= 1.1 * site.total_building_area]
    hint: Check whether square meters and square feet were mixed, or the area of all stories was given for one.

  - id: townhouse-wall
    title: A wall separates townhouses, but the building is said not to be one
    for: wall
    when: townhouse_separation
    expect: building.townhouse
    hint: If it is a townhouse, the rules for townhouses were not applied.
