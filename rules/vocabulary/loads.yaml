format: 1

facts:
  site:
    hourly_wind_1_in_10: {unit: kPa, stricter: higher, also_called: [q_1_10], about: Hourly wind pressure with a 1 in 10 chance of being exceeded in a year}
    hourly_wind_1_in_30: {unit: kPa, stricter: higher, also_called: [q_1_30], about: Hourly wind pressure with a 1 in 30 chance of being exceeded in a year}
    hourly_wind_1_in_50: {unit: kPa, stricter: higher, also_called: [q_1_50], about: Hourly wind pressure with a 1 in 50 chance of being exceeded in a year}
    hourly_wind_1_in_100: {unit: kPa, stricter: higher, also_called: [q_1_100], about: Hourly wind pressure with a 1 in 100 chance of being exceeded in a year}
    ground_snow_1_in_50: {unit: kPa, stricter: higher, also_called: [ss], about: Ground snow load Ss with a 1 in 50 chance of being exceeded in a year}
    rain_on_snow_1_in_50: {unit: kPa, stricter: higher, also_called: [sr], about: Rain load Sr that goes with the ground snow load}
    elevation: {unit: m, signed: true, stricter: higher, about: Height of the site above sea level}

    terrain:
      one_of: [open, rough]
      about: "Ground around the building: rough (suburb, town or woods on every side) or open (anything else)"
    rough_terrain_reach: {unit: m, stricter: lower, about: Least distance in any direction over which the rough terrain runs unbroken}
    landform:
      one_of: [level, long-hill, escarpment, round-hill]
      about: "What the building stands on or beside: level ground, a long hill or ridge, an escarpment or a round hill"
    hill_height: {unit: m, stricter: higher, about: Height of the hill or escarpment}
    hill_half_length: {unit: m, about: Level distance from the crest upwind to where the ground is at half the hill's height}
    distance_from_crest: {unit: m, signed: true, about: "Level distance from the crest to the building, negative on the upwind slope"}

  building:
    importance:
      one_of: [low, normal, high, post-disaster]
      about: Importance category (a house is normal and a school is high)
    envelope_openings:
      one_of: [small-and-even, shut-in-storms, open-in-storms]
      about: "Openings that let wind in: small and evenly spread (under 0.1% of the surface), uneven or shut in storms (an ordinary house), or large and likely to stay open"
    single_large_volume: {type: boolean, default: false, about: The building is one large undivided space with few overhead doors or other openings}
    internal_volume: {unit: m3, about: Volume inside the building}
    envelope_opening_area: {unit: m2, about: Total area of the openings in the outside walls and roof}
    wall_rib_depth: {unit: m, about: How far vertical ribs or fins stand out from the outside walls (0 m if there are none)}

    roof_shape: {one_of: [flat, shed, gable, other], about: Shape of the roof}
    slippery_roof: {type: boolean, default: false, about: The roof is slippery and unobstructed so that snow can slide right off}
    snow_accumulates:
      type: boolean
      about: "Snow can drift, slide or melt onto part of the roof: there is a lower roof, a valley, a projection or a higher building within 5 m"
    windswept_roof:
      one_of: [not-claimed, rural, north-of-treeline]
      default: not-claimed
      about: Where the building stands if its roof is open to the wind on all sides and will stay clear of obstructions for life

    roof_dead_load: {unit: kPa, about: Weight of the roof and its ceiling over each unit of plan area}
    floor_dead_load: {unit: kPa, about: Weight of a suspended floor and of the partitions drawn on it over each unit of area}
    partitions_drawn: {type: boolean, default: false, about: The drawings show every partition and the floor dead load includes them}

  wall:
    distance_from_corner: {unit: m, about: Distance from the nearest corner of the building to the nearer end of the wall (0 m if it reaches a corner)}
    wind_tributary_area: {unit: m2, about: Area of wall from which the part being checked collects wind load}
    roof_tributary_width: {unit: m, about: Plan width of roof that the wall carries with its overhang (0 m if none)}
    floor_tributary_width: {unit: m, about: Width of floor that the wall carries summed over all floors (0 m if none)}
    floor_tributary_area: {unit: m2, default: 0 m2, about: Area of floor on the part of the wall being checked if a live load reduction is claimed}
    floor_use:
      one_of: [dwelling, attic-with-stair, attic-without-storage, balcony, car-garage, other]
      about: Heaviest use of the floors that the wall carries (a car garage takes vehicles up to 4000 kg)
    wall_weight_above: {unit: kN/m, about: Weight of the walls that stand on this one (0 kN/m if none)}
    designed_by_test: {type: boolean, default: false, about: The design rests on load tests or model studies in place of established theory}

  wind_surface:
    wind_direction: {one_of: [across-ridge, along-ridge], about: "The load case: wind across the ridge (A) or along it (B)"}
    surface_number:
      type: integer
      min: 1
      max: 6
      about: "The surface: 1 windward side wall, 2 windward roof, 3 leeward roof, 4 leeward side wall, 5 windward gable, 6 leeward gable"
    in_end_zone: {type: boolean, about: The surface lies in the end zone that holds the windward corner}
