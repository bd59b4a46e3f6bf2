format: 1
topic: site

facts:
  site:
    location:
      about: Name of the place in the climate table
      type: text
    winter_design_temperature_f:
      about: Winter design temperature in degrees Fahrenheit
      type: number
      signed: true
      stricter: lower
    wind_design_region:
      about: The code's wind map puts the site where wind design is required
      type: boolean
    special_wind_region:
      about: The code's wind map puts the site in a special wind region
      type: boolean
    flood_hazard_area:
      about: The site is in a flood hazard area
      type: boolean
    hourly_wind_1_in_10:
      about: Hourly wind pressure with a 1 in 10 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_10]
    hourly_wind_1_in_30:
      about: Hourly wind pressure with a 1 in 30 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_30]
    hourly_wind_1_in_50:
      about: Hourly wind pressure with a 1 in 50 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_50]
    hourly_wind_1_in_100:
      about: Hourly wind pressure with a 1 in 100 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_100]
    ground_snow_1_in_50:
      about: Ground snow load Ss with a 1 in 50 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [ss]
    rain_on_snow_1_in_50:
      about: Rain load Sr that goes with the ground snow load
      unit: kPa
      stricter: higher
      also_called: [sr]
    elevation:
      about: Height of the site above sea level
      unit: m
      signed: true
      stricter: higher
    terrain:
      about: "Ground around the building: rough (suburb, town or woods on every side) or open (anything else)"
      one_of: [open, rough]
    rough_terrain_reach:
      about: Least distance in any direction over which the rough terrain runs unbroken
      unit: m
      stricter: lower
    landform:
      about: "What the building stands on or beside: level ground, a long hill or ridge, an escarpment or a round hill"
      one_of: [level, long-hill, escarpment, round-hill]
    hill_height:
      about: Height of the hill or escarpment
      unit: m
      stricter: higher
    hill_half_length:
      about: Level distance from the crest upwind to where the ground is at half the hill's height
      unit: m
    distance_from_crest:
      about: Level distance from the crest to the building, negative on the upwind slope
      unit: m
      signed: true
    ultimate_wind_speed:
      about: Ultimate design wind speed
      unit: mph
      stricter: higher
    nominal_wind_speed:
      about: Nominal (not ultimate) design wind speed, as older tables use
      unit: mph
      stricter: higher
    seismic_design_category:
      about: Seismic design category
      one_of: [A, B, C, D0, D1, D2, E]
    climate_zone:
      about: Climate zone of the energy code (4C is marine-4; leave the letter off the others)
      one_of: ["1", "2", "3", "4", marine-4, "5", "6", "7", "8"]
