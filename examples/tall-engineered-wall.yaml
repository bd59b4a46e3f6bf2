# A made-up workshop in Orillia with a 14 ft straw-bale wall between posts.
# Ontario's code gives the wind pressure, and the out-of-plane method carries it through the seven steps.
# Steps D and E have no known capacity, so they go to the reviewer with their demand.
format: 1
project:
  name: Tall engineered wall
  jurisdiction: orillia
  packs: [out-of-plane-2012]
  permit_date: 2026-06-01
site:
  terrain: rough
  rough_terrain_reach: 1500 m
  landform: level
building:
  importance: normal
  stories: 1
  length: 48 ft
  width: 32 ft
  eave_height: 15 ft
  ridge_height: 23 ft
  roof_shape: gable
  roof_slope: "6:12"
  roof_dead_load: 0.6 kPa
  snow_accumulates: false
  envelope_openings: shut-in-storms
  wall_rib_depth: 0 m
elements:
  wall:
    North:
      construction: straw-bale
      exterior: true
      engineered: true
      load_bearing: false
      shear_wall: false
      height: 14 ft
      length: 16 ft
      distance_from_corner: 0 ft
      wind_tributary_area: 14 ft2  # the one-foot strip that the method analyses
      roof_tributary_width: 0 ft
      floor_tributary_width: 0 ft
      wall_weight_above: 0 plf
      bale_thickness: 23 in
      bale_height: 16 in
      bale_modulus: 130 psi
      plaster: cement
      plaster_thickness: 1 1/2 in
      plaster_strength: 1400 psi
      plaster_modulus: 2100000 psi
      mesh: welded-wire-14-gage
      mesh_steel_area: 0.030 in2/ft  # six wires of 0.080 in
      mesh_yield_strength: 60 ksi
      staple_spacing: 4 in
      staple_pullout_capacity: 32 lb
      skins_tied_through: true
