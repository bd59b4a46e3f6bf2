# A made-up one-story house, 32 ft by 24 ft. Clay-plastered bale walls carry the roof and brace the building.
format: 1
project:
  name: Bale cottage
  packs: [irc-strawbale-2018]

site:
  ultimate_wind_speed: 115 mph
  nominal_wind_speed: 90 mph  # only the 2015 edition reads this
  seismic_design_category: B
  climate_zone: 5

building:
  stories: 1
  height: 14 ft
  length: 32 ft
  width: 24 ft
  conventional_bracing: false

types:
  bale-wall:
    construction: straw-bale
    exterior: true
    height: 9 ft
    self_weight: 42 psf
    post_and_beam: false
    fire_rating: 0 h
    beside_fireplace: false
    framed_wall_joint: fastened-to-plates

    straw: wheat
    bale_thickness: 18 in
    bale_height: 14 in
    bale_orientation: flat
    bale_bond: running
    bale_dry_density: 7 pcf
    bale_moisture: 14%
    bale_ties: polypropylene
    bale_tie_inset: 5 in
    bale_tie_spacing: 8 in

    plaster: clay
    plaster_thickness: 1 1/2 in
    plaster_coats: 3
    plaster_strength: 120 psi
    plaster_support: stem-wall
    membrane_under_plaster: false
    cement_finish_coat: false
    rain_exposed: true
    clay_protection: lime-wash
    top_exposed: false
    truth_window: none

    out_of_plane_method: reinforced-plaster
    shear_wall: true
    braced_panel_type: A2
    uplift_on_mesh: 120 plf
    mesh: polypropylene-2x2
    mesh_lap: 6 in
    mesh_full_height: true
    mesh_on_treated_wood: true
    staple_driving: pneumatic
    staple_finish: stainless
    staple_gage: 16
    staple_leg: 1 1/2 in
    staple_crown: 7/16 in
    staple_spacing: 2 in

    sill_nominal_thickness: 2 in
    sill_nominal_width: 4 in
    sills_flush: true
    sill_needs_decay_protection: true
    sill_wood: preservative-treated
    sill_flashed: true
    anchor_bolt_spacing: 32 in
    anchor_bolt_diameter: 5/8 in
    anchor_bolt_embedment: 7 in
    anchor_washer_size: 3 in
    anchor_washer_thickness: 1/4 in

    bale_support: concrete
    base_vapor_retarder: class-2
    bale_clearance_to_support: 1 1/2 in
    base_gap_fill: gravel
    bale_clearance_to_earth: 12 in
    plaster_clearance_to_ground: 10 in
    against_retaining_wall: false
    inside_vapor_retarder: class-3
    outside_vapor_retarder: none
    finish_permeance: 8 perm
    encloses_shower: false
    water_barrier: false
    exposed_horizontal_surface: false
    wood_behind_plaster: true
    plastered_wood_width: 5 1/2 in
    plastered_wood_barrier: two-layers-grade-d

    load_bears_on_plaster: true
    concentrated_loads: false
    roof_bearing_width: 18 in
    roof_bearing_nominal_thickness: 2 in
    roof_bearing_nominal_depth: 6 in
    roof_bearing_panel: plywood
    roof_bearing_panel_thickness: 15/32 in
    roof_bearing_nail_size: 8
    roof_bearing_nail_spacing: 6 in
    roof_bearing_joints_blocked: true
    roof_bearing_spliced: true
    roof_bearing_strap_capacity: 2100 lb
    roof_framing_fastened: true

elements:
  wall:
    North: {type: bale-wall, length: 32 ft, load_bearing: true, vertical_load: 390 plf}
    South: {type: bale-wall, length: 32 ft, load_bearing: true, vertical_load: 390 plf}
    East: {type: bale-wall, length: 24 ft, load_bearing: false, vertical_load: 80 plf}
    West: {type: bale-wall, length: 24 ft, load_bearing: false, vertical_load: 80 plf, truth_window: inside, truth_window_airtight: true}
  window:
    W1: {wall: South, width: 36 in, height: 48 in}
    W2: {wall: East, width: 36 in, height: 48 in}
  door:
    D1: {wall: South, width: 36 in, height: 80 in, exterior: true}
  opening: none
