# The planning facts of an ordinary two-storey house in Orillia, 8.5 by 12 m, with a basement and a built-in garage.
#   plancheck check examples/ontario-house/*.yaml
format: 1

project: {name: Ontario house, jurisdiction: orillia, permit_date: 2026-06-01}

site:
  fire_department: yes

building:
  stories: 2
  dwelling_units: 1
  width: 8.5 m
  length: 12 m
  roof_slope: "6:12"
  has_remote_level: no
  attached_garage: yes
  garage_air_barrier: yes
  garage_opens_into_bedroom: no
  fuel_fired_appliance: yes
  natural_draft_appliance: no
  whole_house_ventilation: yes
  mechanically_cooled: no
  alarm_power: wired-with-battery
  alarms_interconnected: yes
  alarm_strobes: yes

elements:
  story:
    Basement: {level: basement}
    Ground floor: {level: above-grade}
    Second floor: {level: above-grade}

  room:
    Utility room: {use: utility, story: Basement, floor_area: 68 m2, ceiling_height: 2300 mm, obstructions: yes, obstruction_height: 2050 mm}
    Front hall: {use: hallway, story: Ground floor, floor_area: 11 m2, least_width: 1200 mm, ceiling_height: 2440 mm}
    Living room: {use: living, story: Ground floor, floor_area: 24 m2, ceiling_height: 2440 mm}
    Dining room: {use: dining, story: Ground floor, floor_area: 13 m2, ceiling_height: 2440 mm}
    Kitchen: {use: kitchen, story: Ground floor, floor_area: 14 m2, ceiling_height: 2440 mm, local_exhaust: yes, exhaust_rate: 75 L/s}
    Powder room: {use: toilet, story: Ground floor, floor_area: 2.4 m2, ceiling_height: 2440 mm, local_exhaust: yes, exhaust_rate: 25 L/s}
    Garage: {use: garage, story: Ground floor, floor_area: 21 m2, ceiling_height: 2700 mm}
    Upper hall: {use: hallway, story: Second floor, floor_area: 10 m2, least_width: 1000 mm, ceiling_height: 2440 mm}
    Bathroom: {use: bathroom, story: Second floor, floor_area: 6 m2, ceiling_height: 2440 mm, local_exhaust: yes, exhaust_rate: 35 L/s}
    Bedroom 1:
      {use: bedroom, story: Second floor, entered_from: Upper hall, floor_area: 20 m2, ceiling_height: 2440 mm,
       fuel_burning_appliance: no, beside_garage_or_flue: no}
    Bedroom 2:
      {use: bedroom, story: Second floor, entered_from: Upper hall, floor_area: 14 m2, ceiling_height: 2440 mm,
       fuel_burning_appliance: no, beside_garage_or_flue: no}
    Bedroom 3:
      {use: bedroom, story: Second floor, entered_from: Upper hall, floor_area: 13 m2, ceiling_height: 2440 mm,
       fuel_burning_appliance: no, beside_garage_or_flue: yes}

  wall:
    Front wall: {construction: wood-frame, exterior: yes, fire_separation_distance: 16 m, exposing_face_area: 49 m2, exposing_face_glazing: 6 m2}
    Rear wall: {construction: wood-frame, exterior: yes, fire_separation_distance: 12 m, exposing_face_area: 49 m2, exposing_face_glazing: 8 m2}
    East wall: {construction: wood-frame, exterior: yes, fire_separation_distance: 1.5 m, exposing_face_area: 69 m2, exposing_face_glazing: 2.4 m2}
    West wall: {construction: wood-frame, exterior: yes, fire_separation_distance: 3 m, exposing_face_area: 69 m2, exposing_face_glazing: 2 m2}

  door:
    Front door: {room: Front hall, exterior: yes, egress_door: yes, from_garage: no, width: 915 mm, height: 2030 mm}
    Garage door:
      {room: Front hall, exterior: no, from_garage: yes, self_closing: yes, weatherstripped: yes, width: 815 mm, height: 2030 mm}
    Basement door: {room: Front hall, exterior: no, from_garage: no, on_main_route: yes, width: 815 mm, height: 2030 mm}
    Powder room door: {room: Powder room, exterior: no, from_garage: no, on_main_route: no, width: 660 mm, height: 2030 mm}
    Bathroom door: {room: Bathroom, exterior: no, from_garage: no, on_main_route: no, width: 710 mm, height: 2030 mm}
    Bedroom 1 door: {room: Bedroom 1, exterior: no, from_garage: no, on_main_route: no, width: 760 mm, height: 2030 mm}
    Bedroom 2 door: {room: Bedroom 2, exterior: no, from_garage: no, on_main_route: no, width: 760 mm, height: 2030 mm}
    Bedroom 3 door: {room: Bedroom 3, exterior: no, from_garage: no, on_main_route: no, width: 760 mm, height: 2030 mm}

  window:
    W1: {room: Living room, glass_area: 3.2 m2, openable_area: 0.9 m2, escape_opening: no, opening_bottom_height: 650 mm, opening_above_grade: 1250 mm}
    W2: {room: Dining room, glass_area: 1.8 m2, openable_area: 0.6 m2, escape_opening: no, opening_bottom_height: 650 mm, opening_above_grade: 1250 mm}
    W3: {room: Kitchen, glass_area: 0.9 m2, openable_area: 0.4 m2, escape_opening: no, opening_bottom_height: 1100 mm}
    W4:
      room: Bedroom 1
      glass_area: 1.6 m2
      openable_area: 0.6 m2
      escape_opening: yes
      opens_without_key: yes
      clear_width: 550 mm
      clear_height: 1100 mm
      clear_area: 0.6 m2
      sill_height: 920 mm
      opening_bottom_height: 960 mm
      opening_above_grade: 4300 mm
    W5: {room: Bedroom 2, glass_area: 1.1 m2, openable_area: 0.5 m2, escape_opening: no, opening_bottom_height: 960 mm}
    W6:
      {room: Bedroom 3, glass_area: 1.4 m2, openable_area: 0.5 m2, escape_opening: no, opening_bottom_height: 700 mm,
       opening_above_grade: 4040 mm, fall_protection: limiter}

  glazed_panel:
    Front door glass: {part_of: door, safety_glazing: yes}

  area_well: none
  ramp: none

  stair:
    Main stair:
      setting: interior
      width: 915 mm
      headroom: 2050 mm
      risers: 14
      rise: 2730 mm
      riser_height: 195 mm
      riser_variation: 0 mm
      tread_depth: 260 mm
      tread_variation: 0 mm
      nosing: 25 mm
      winders: no
      surface_slope: 0%
      door_at_top: no-door
      landing_width: 1000 mm
      landing_depth: 1000 mm
      handrails: 1
      handrail_height: 915 mm
      handrail_break: unbroken
      handrail_beside_wall: yes
      handrail_wall_gap: 55 mm
      rough_wall: no
      handrail_projection: 95 mm
    Basement stair:
      setting: interior
      width: 915 mm
      headroom: 1980 mm
      risers: 13
      rise: 2535 mm
      riser_height: 195 mm
      riser_variation: 0 mm
      tread_depth: 260 mm
      tread_variation: 0 mm
      nosing: 25 mm
      winders: no
      surface_slope: 0%
      door_at_top: swings-away
      landing_width: 1000 mm
      landing_depth: 1000 mm
      handrails: 1
      handrail_height: 915 mm
      handrail_break: unbroken
      handrail_beside_wall: yes
      handrail_wall_gap: 55 mm
      rough_wall: no
      handrail_projection: 95 mm
    Front steps:
      setting: exterior
      width: 1200 mm
      headroom: 2400 mm
      risers: 3
      rise: 540 mm
      riser_height: 180 mm
      riser_variation: 0 mm
      tread_depth: 280 mm
      tread_variation: 0 mm
      nosing: 25 mm
      winders: no
      surface_slope: 1.5%
      door_at_top: no-door
      landing_width: 1500 mm
      landing_depth: 1500 mm
      handrails: 0

  guard:
    Stairwell guard: {setting: interior, drop: 2730 mm, height: 915 mm, opening: 95 mm, climbable: no}
    Stair guard: {setting: interior, on_stair: yes, drop: 2500 mm, height: 915 mm, opening: 95 mm, triangle_opening: 130 mm, climbable: no}
    Porch edge: {setting: exterior, drop_within_1200_mm: 540 mm, height: 0 mm}

  alarm:
    Basement alarm: {room: Utility room, detects: smoke-and-carbon-monoxide}
    Front hall alarm: {room: Front hall, detects: smoke-and-carbon-monoxide}
    Upper hall alarm: {room: Upper hall, detects: smoke-and-carbon-monoxide}
    Bedroom 1 alarm: {room: Bedroom 1, detects: smoke}
    Bedroom 2 alarm: {room: Bedroom 2, detects: smoke}
    Bedroom 3 alarm: {room: Bedroom 3, detects: smoke-and-carbon-monoxide}

  attic:
    Attic:
      area: 102 m2
      vented: yes
      roof_joists: no
      vent_area: 0.45 m2
      upper_vent_area: 0.2 m2
      eave_airspace: 50 mm
      tall_area: 65 m2
      access: ceiling
      access_width: 560 mm
      access_length: 760 mm

  ventilation_system:
    HRV: {fan: hrv, bedrooms: 3, airflow: 28 L/s}

  dryer:
    Dryer: {discharge: outdoors}
