# A made-up two-storey house, 40 ft by 28 ft, with an unfinished basement, a 22 ft square garage on its east end, and a
# rear deck over falling ground. This file holds the site and the building as a whole. Check it, and not its parts.
format: 1
project:
  name: Whole house
  permit_date: 2026-06-01
  packs: [irc-2021, irc-2021-structure, irc-2021-energy]
  files: [planning.yaml, foundations-and-deck.yaml, floors-and-walls.yaml, roofs.yaml, energy-and-mechanical.yaml]

site:
  ground_snow_load: 30 psf
  ultimate_wind_speed: 115 mph
  exposure_category: B
  wind_design_region: false
  special_wind_region: false
  seismic_design_category: B
  flood_hazard_area: false
  climate_zone: 5
  winter_design_temperature_f: 5
  ice_barrier_required: true
  termite_hazard: true
  very_heavy_termites: false
  topographic_wind_effects: false
  weathering: severe
  frost_depth: 42 in
  soil_class: GM
  soil_bearing_pressure: 2000 psf
  questionable_soil: false
  high_water_table: false
  steep_slope: false
  grade_fall: 6 in
  paving_near_foundation: true
  paving_slope: 2%

building:
  stories: 2
  height: 26 ft
  length: 40 ft
  width: 28 ft
  dwelling_units: 1
  townhouse: false
  attached_garage: true
  garage_opens_into_dwelling: true
  garage_opens_into_bedroom: false
  garage_ducts: none
  garage_wall_gypsum: 1/2 in
  above_garage: attic-or-roof
  garage_ceiling_gypsum: 1/2 in
  garage_support_gypsum: 1/2 in
  termite_protection: chemical
  attached_carport: false
  sprinklered: true
  child_care: false
  has_remote_level: false
  egress_route: direct
  levels_without_exit: 0
  escape_route: yard
  escape_route_width: 40 ft
  air_sealed: true
  air_leakage_ach50: 3
  air_intakes: true
  intake_source_distance: 14 ft
  heated_temperature_f: 70
  fireplace: false
  alarms_interconnected: true
  alarm_power: wired-with-battery
  design_professional_required: false
  fire_rated_assemblies: false
  has_storm_shelter: false
  roof_slope: "6:12"
  eave_to_ridge_height: 7 ft
  conditioned_floor_area: 3360 ft2
  living_area_above_grade: 2240 ft2
  efficiency_package: ducts
  continuous_air_barrier: true
  high_efficacy_lighting: 100%
  equipment_sized_to_loads: true
