format: 1
topic: site

facts:
  site:
    location:
      label: Place
      question: Which town, or which place in the climate table, is the site in?
      about: Name of the town, or of the place in the climate table
      type: text
      also_called: [town]
    winter_design_temperature_f:
      label: Winter design temperature (°F)
      question: What is the winter design temperature, in degrees Fahrenheit?
      about: Winter design temperature in degrees Fahrenheit
      type: number
      signed: true
      stricter: lower
      plausible: -70 to 75
    wind_design_region:
      label: Wind design required
      question: Does the code's wind map put the site where wind design is required?
      about: The code's wind map puts the site where wind design is required
      type: boolean
    special_wind_region:
      label: Special wind region
      question: Is the site in a special wind region?
      about: The code's wind map puts the site in a special wind region
      type: boolean
    flood_hazard_area:
      label: Flood hazard area
      question: Is the site in a flood hazard area?
      about: The site is in a flood hazard area
      type: boolean
    hourly_wind_1_in_10:
      label: Wind pressure, 1 in 10
      question: What is the 1-in-10-year hourly wind pressure for the site?
      about: Hourly wind pressure with a 1 in 10 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_10]
      plausible: 0.15 kPa to 1.5 kPa
    hourly_wind_1_in_30:
      label: Wind pressure, 1 in 30
      question: What is the 1-in-30-year hourly wind pressure for the site?
      about: Hourly wind pressure with a 1 in 30 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_30]
      plausible: 0.18 kPa to 1.8 kPa
    hourly_wind_1_in_50:
      label: Wind pressure, 1 in 50
      question: What is the 1-in-50-year hourly wind pressure for the site?
      about: Hourly wind pressure with a 1 in 50 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_50]
      plausible: 0.2 kPa to 2 kPa
    hourly_wind_1_in_100:
      label: Wind pressure, 1 in 100
      question: What is the 1-in-100-year hourly wind pressure for the site?
      about: Hourly wind pressure with a 1 in 100 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [q_1_100]
      plausible: 0.2 kPa to 2.2 kPa
    ground_snow_1_in_50:
      label: Ground snow load, Ss
      question: What is the 1-in-50-year ground snow load, Ss?
      about: Ground snow load Ss with a 1 in 50 chance of being exceeded in a year
      unit: kPa
      stricter: higher
      also_called: [ss]
      plausible: 0, or 0.4 kPa to 12 kPa
    rain_on_snow_1_in_50:
      label: Rain load, Sr
      question: What rain load, Sr, goes with the ground snow load?
      about: Rain load Sr that goes with the ground snow load
      unit: kPa
      stricter: higher
      also_called: [sr]
      plausible: 0, or 0.09 kPa to 1.1 kPa
    elevation:
      label: Elevation
      question: How high is the site above sea level?
      about: Height of the site above sea level
      unit: m
      signed: true
      stricter: higher
      plausible: -90 m to 4000 m
    terrain:
      label: Terrain
      question: Is the ground around the building open, or rough with buildings or woods on every side?
      about: "Ground around the building: rough (suburb, town or woods on every side) or open (anything else)"
      one_of: [open, rough]
    rough_terrain_reach:
      label: Extent of rough terrain
      question: How far does the rough terrain run unbroken, in the direction where it is shortest?
      about: Least distance in any direction over which the rough terrain runs unbroken
      unit: m
      stricter: lower
      plausible: 0, or 10 m to 50 km
    landform:
      label: Landform
      question: Does the building stand on level ground, or on or beside a hill or an escarpment?
      about: "What the building stands on or beside: level ground, a long hill or ridge, an escarpment or a round hill"
      one_of: [level, long-hill, escarpment, round-hill]
    hill_height:
      label: Hill height
      question: How high is the hill or escarpment?
      about: Height of the hill or escarpment
      unit: m
      stricter: higher
      plausible: 2 m to 2000 m
      only_if: landform != "level"
    hill_half_length:
      label: Hill half-length
      question: How far upwind of the crest has the ground dropped to half the hill's height?
      about: Level distance from the crest upwind to where the ground is at half the hill's height
      unit: m
      plausible: 3 m to 10 km
      only_if: landform != "level"
    distance_from_crest:
      label: Distance from the crest
      question: How far is the building from the crest (negative on the upwind slope)?
      about: Level distance from the crest to the building, negative on the upwind slope
      unit: m
      signed: true
      plausible: -10 km to 10 km
    ultimate_wind_speed:
      label: Ultimate wind speed
      question: What is the ultimate design wind speed?
      about: Ultimate design wind speed
      unit: mph
      stricter: higher
      plausible: 80 mph to 220 mph
    nominal_wind_speed:
      label: Nominal wind speed
      question: What is the nominal design wind speed, as older tables use it?
      about: Nominal (not ultimate) design wind speed, as older tables use
      unit: mph
      stricter: higher
      plausible: 60 mph to 175 mph
    seismic_design_category:
      label: Seismic design category
      question: What is the site's seismic design category?
      about: Seismic design category
      one_of: [A, B, C, D0, D1, D2, E]
    climate_zone:
      label: Climate zone
      question: Which climate zone of the energy code is the site in?
      about: Climate zone of the energy code (4C is marine-4; leave the letter off the others)
      one_of: ["1", "2", "3", "4", marine-4, "5", "6", "7", "8"]
