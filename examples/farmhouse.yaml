# A made-up two-storey house, 36 ft by 26 ft, over a crawl space. Two things depend on where it is built:
# the 8 1/4 in risers of the main stair, and the 36 in guard of the deck.
format: 1
project:
  name: Farmhouse
  permit_date: 2026-06-01
  packs: [irc-2021]

site:
  ground_snow_load: 40 psf
  ultimate_wind_speed: 110 mph
  topographic_wind_effects: false
  wind_design_region: false
  special_wind_region: false
  seismic_design_category: B
  flood_hazard_area: false
  winter_design_temperature_f: 10

building:
  termite_protection: chemical
  stories: 2
  height: 24 ft
  length: 36 ft
  width: 26 ft
  dwelling_units: 1
  townhouse: false
  attached_garage: false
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
  whole_house_ventilation: true
  air_intakes: true
  intake_source_distance: 14 ft
  heated_temperature_f: 70
  fuel_fired_appliance: true
  fireplace: false
  alarms_interconnected: true
  alarm_power: wired-with-battery
  design_professional_required: false
  fire_rated_assemblies: false
  has_storm_shelter: false

types:
  downstairs: {story: ground-floor, ceiling_height: 8 ft}
  upstairs: {story: upper-floor, ceiling_height: 8 ft}
  bedroom:
    use: bedroom
    story: upper-floor
    ceiling_height: 8 ft
    entered_from: upper-hall
    fuel_burning_appliance: false
    smoke_alarm_travel: 6 ft
    co_alarm_travel: 6 ft
  double-hung:
    width: 36 in
    height: 60 in
    glazed_area: 12 ft2
    openable_area: 6 ft2
    faces: yard
    sill_height: 26 in
    opening_bottom_height: 27 in
    opening_above_grade: 51 in
    escape_opening: false
  escape-casement:
    width: 36 in
    height: 54 in
    glazed_area: 11 ft2
    openable_area: 10 ft2
    faces: yard
    sill_height: 29 in
    opening_bottom_height: 30 in
    opening_above_grade: 13 ft 5 in
    escape_opening: true
    clear_width: 30 in
    clear_height: 48 in
    clear_area: 10 ft2
    opens_without_key: true
    fall_device: false
    over_lower_roof: false
  awning:
    width: 30 in
    height: 24 in
    glazed_area: 3.5 ft2
    openable_area: 3 ft2
    faces: yard
    sill_height: 54 in
    opening_bottom_height: 55 in
    escape_opening: false
  outside-door:
    exterior: true
    width: 36 in
    height: 80 in
    side_hinged: true
    swings_out: false
    escape_opening: false
    landing_width: 48 in
    landing_depth: 48 in
    outside_landing_slope: 1.5%
    inside_step_down: 1 in
  inside-door: {exterior: false, width: 32 in, height: 80 in}
  flight:
    width: 42 in
    width_at_handrail: 38 1/2 in
    riser_variation: 1/8 in
    tread_variation: 1/8 in
    open_risers: false
    riser_slope: 0 deg
    winders: false
    nosing: 1 in
    nosing_variation: 1/8 in
    nosing_radius: 1/2 in
    nosing_bevel: 0 in
    door_at_top: no-door
    landing_width: 42 in
    landing_depth: 42 in
    surface_slope: 1%
    handrails: 1
    handrail_height: 36 in
    handrail_projection: 3 1/2 in
    handrail_beside_wall: true
    handrail_wall_gap: 1 3/4 in
    handrail_break: unbroken
    handrail_ends: returned
    handrail_return_gap: 0 in
    handrail_grip: round
    handrail_width: 1 3/4 in
    handrail_tops_guard: false
  balusters: {screen_only: false, opening: 3 1/2 in}
  outside-wall:
    construction: wood-frame
    exterior: true
    load_bearing: true
    shear_wall: true
    height: 8 ft 1 in
    story_height: 8 ft 11 1/4 in
    plate_support: foundation
    anchor_bolt_diameter: 1/2 in
    anchor_bolt_embedment: 7 in
    anchor_bolt_spacing: 6 ft
    anchor_bolts_per_piece: 3
    anchor_bolt_end_distance: 8 in
    anchor_bolt_corner_distance: 8 in
  eave: {form: eave, depth: 16 in, protection: none}
  smoke-alarm: {detects: smoke, sensor: photoelectric, cooking_distance: 22 ft, bathroom_door_distance: 8 ft, air_stream_distance: 4 ft}
  combined-alarm: {detects: smoke-and-carbon-monoxide, sensor: photoelectric, cooking_distance: 21 ft, bathroom_door_distance: 5 ft, air_stream_distance: 4 ft}

elements:
  story:
    ground-floor: {level: above-grade, floor_area: 936 ft2}
    upper-floor: {level: above-grade, floor_area: 936 ft2}

  room:
    living-room: {type: downstairs, use: living, floor_area: 280 ft2, least_width: 14 ft}
    dining-room: {type: downstairs, use: dining, floor_area: 144 ft2, least_width: 12 ft}
    kitchen: {type: downstairs, use: kitchen, floor_area: 168 ft2, least_width: 12 ft, local_exhaust: true}
    front-hall: {type: downstairs, use: hallway, floor_area: 100 ft2, least_width: 4 ft, ceiling_step: 0 in}
    powder-room: {type: downstairs, use: toilet, floor_area: 25 ft2, electric_light: true, local_exhaust: true, exhaust_rate: 50 cfm}
    laundry: {type: downstairs, use: laundry, floor_area: 56 ft2, local_exhaust: true}
    upper-hall: {type: upstairs, use: hallway, floor_area: 90 ft2, least_width: 3 ft 6 in, ceiling_step: 0 in}
    bathroom: {type: upstairs, use: bathroom, floor_area: 64 ft2, shower: true, electric_light: true, local_exhaust: true, exhaust_rate: 50 cfm}
    bedroom-1: {type: bedroom, floor_area: 224 ft2, least_width: 14 ft}
    bedroom-2: {type: bedroom, floor_area: 132 ft2, least_width: 11 ft}
    bedroom-3: {type: bedroom, floor_area: 120 ft2, least_width: 10 ft}

  window:
    W1: {type: double-hung, room: living-room, wall: south}
    W2: {type: double-hung, room: living-room, wall: west}
    W3: {type: double-hung, room: dining-room, wall: south}
    W4: {type: double-hung, room: kitchen, wall: north}
    W5: {type: double-hung, room: kitchen, wall: east}
    W6: {type: escape-casement, room: bedroom-1, wall: south}
    W7: {type: escape-casement, room: bedroom-1, wall: west}
    W8: {type: escape-casement, room: bedroom-2, wall: south}
    W9: {type: escape-casement, room: bedroom-3, wall: north}
    W10: {type: awning, room: bathroom, wall: north, opening_above_grade: 15 ft 6 in}

  door:
    front-door:
      type: outside-door
      room: front-hall
      wall: south
      egress_door: true
      clear_width: 33 3/4 in
      clear_height: 79 in
      keyless_exit: true
      leads_to_public_way: true
      outside_step_down: 4 in
      way_to_grade: stair
    deck-door: {type: outside-door, room: kitchen, wall: north, egress_door: false, outside_step_down: 2 in}
    D1: {type: inside-door, room: bedroom-1}
    D2: {type: inside-door, room: bedroom-2}
    D3: {type: inside-door, room: bedroom-3}
    D4: {type: inside-door, room: bathroom}

  stair:
    main-stair:
      type: flight
      setting: interior
      required_egress: true
      risers: 13
      riser_height: 8 1/4 in
      tread_depth: 10 in
      rise: 107 1/4 in
      headroom: 6 ft 10 in
      light_level: 5 fc
      light_control: switch-at-each-level
    porch-steps:
      type: flight
      setting: exterior
      required_egress: true
      risers: 3
      riser_height: 7 in
      tread_depth: 11 in
      rise: 21 in
      headroom: 8 ft
      handrails: 0
      light_at_top: true
      serves_basement: false

  guard:
    deck-guard: {type: balusters, height: 36 in, drop: 44 in}
    upper-hall-guard: {type: balusters, height: 42 in, drop: 107 1/4 in}
    stair-guard: {type: balusters, on_stair: true, height: 36 in, drop: 99 in, serves_as_handrail: false, triangle_opening: 5 1/2 in}

  wall:
    north: {type: outside-wall, length: 36 ft, fire_separation_distance: 120 ft}
    east: {type: outside-wall, length: 26 ft, fire_separation_distance: 45 ft}
    south: {type: outside-wall, length: 36 ft, fire_separation_distance: 80 ft}
    west: {type: outside-wall, length: 26 ft, fire_separation_distance: 40 ft}

  projection:
    north-eave: {type: eave, wall: north}
    south-eave: {type: eave, wall: south}

  member:
    floor-joists: {role: floor, span: 13 ft, deflection: 0.28 in}
    rafters: {role: open-rafter, slope: "8:12", span: 13 ft, deflection: 0.55 in}

  alarm:
    A1: {type: combined-alarm, room: front-hall}
    A2: {type: combined-alarm, room: upper-hall}
    A3: {type: smoke-alarm, room: bedroom-1}
    A4: {type: smoke-alarm, room: bedroom-2}
    A5: {type: smoke-alarm, room: bedroom-3}

  ramp: none
  area_well: none
