# The structure of the house in planning.yaml: poured foundation, a beam down the middle, wood framing and roof trusses.
format: 1

site:
  ground_snow_1_in_50: 2.4 kPa  # as on the drawings. Left out, Orillia's unconfirmed figures make results provisional
  rain_on_snow_1_in_50: 0.4 kPa
  hourly_wind_1_in_50: 0.36 kPa
  soil_type: clay
  soil_bearing_pressure: 100 kPa
  questionable_soil: no
  frost_depth: 1.2 m
  short_period_acceleration: 0.2  # made up: take it from SB-1 for a real site

building:
  heavy_roofing: no
  topped_floors: no

elements:
  footing:
    Basement footing:
      {exterior: yes, foundation_type: basement, stories: 2, wall_above: brick-veneer, width: 500 mm, thickness: 150 mm,
       wall_thickness: 200 mm, depth: 2.2 m, concrete_strength: 20 MPa}
    Garage footing:
      {exterior: yes, foundation_type: slab, stories: 2, wall_above: brick-veneer, width: 500 mm, thickness: 150 mm,
       wall_thickness: 200 mm, depth: 1.35 m, concrete_strength: 20 MPa}

  pad_footing:
    Column pads:
      {exterior: no, shape: square, width: 900 mm, thickness: 400 mm, bearing_width: 150 mm, floors_carried: 2, column_spacing: 3 m,
       concrete_strength: 20 MPa}

  foundation_wall:
    Basement wall:
      construction: concrete
      concrete_strength: 20 MPa
      thickness: 200 mm
      height: 2.3 m
      backfill_height: 1.95 m
      supported_top_and_bottom: yes
      hydrostatic_pressure: no
      height_above_grade: 350 mm
      encloses: basement
      drain: yes
      moisture_protection: dampproofing
      drainage_layer: yes
      insulation_depth: 1.95 m

  column:
    Basement columns: {material: steel-pipe, width: 89 mm, wall_thickness: 4.8 mm}

  slab:
    Basement slab: {use: basement, thickness: 75 mm, concrete_strength: 25 MPa, base_thickness: 125 mm}
    Garage slab: {use: garage, thickness: 100 mm, concrete_strength: 32 MPa}

  crawl_space: none
  deck: none

  wall:
    Front wall: {plate_support: foundation, anchor_bolt_diameter: 12.7 mm, anchor_bolt_spacing: 1.8 m, anchor_bolt_embedment: 150 mm}
    Rear wall: {plate_support: foundation, anchor_bolt_diameter: 12.7 mm, anchor_bolt_spacing: 1.8 m, anchor_bolt_embedment: 150 mm}
    East wall: {plate_support: foundation, anchor_bolt_diameter: 12.7 mm, anchor_bolt_spacing: 1.8 m, anchor_bolt_embedment: 150 mm}
    West wall: {plate_support: foundation, anchor_bolt_diameter: 12.7 mm, anchor_bolt_spacing: 1.8 m, anchor_bolt_embedment: 150 mm}

  floor_joist:
    Ground floor joists:
      {size: 38 x 235 mm, spacing: 400 mm, species: SPF, grade: No. 2, span: 4.05 m, restraint: bridging, end_bearing: 64 mm}
    Second floor joists:
      {size: 38 x 235 mm, spacing: 16 in, species: SPF, grade: No. 2, span: 4.05 m, restraint: strapping-and-bridging, end_bearing: 64 mm}

  floor_opening:
    Stairwell: {header_span: 1.9 m, header_plies: 2, trimmer_plies: 2}

  floor_cantilever: none

  subfloor:
    Subfloor: {material: plywood, panel_grade: plywood, thickness: 15.5 mm, joist_spacing: 400 mm}

  header:
    Basement beam:
      {steel_section: W200x27, exterior: no, supports: two-floors, span: 3 m, supported_length: 4.15 m, top_braced: yes,
       bears_on: posts, end_bearing: 100 mm}
    Living room beam:
      {size: 4-38x235, species: SPF, grade: No. 2, exterior: no, supports: one-floor, span: 3 m, supported_length: 4.15 m,
       bears_on: girder-hangers}
    Living room lintel:
      {size: 2-38x235, species: SPF, grade: No. 2, exterior: yes, supports: roof-ceiling-and-one-center-bearing-floor,
       span: 1.8 m, jack_studs: 1}
    Bedroom lintels: {size: 2-38x184, species: SPF, grade: No. 2, exterior: yes, supports: roof-and-ceiling, span: 1.5 m, jack_studs: 1}
    Garage door lintel: {size: 2-38x235, species: SPF, grade: No. 2, exterior: yes, supports: gable-end, span: 2.75 m, jack_studs: 2}

  stud_wall:
    Outside walls:
      {position: exterior, size: 38 x 140 mm, spacing: 400 mm, height: 2.44 m, supports: one-floor-and-roof, grade: No. 2,
       habitable_attic: no, top_plates: 2, sheathing: OSB}
    Middle wall: {position: interior, size: 38 x 89 mm, spacing: 400 mm, height: 2.44 m, supports: one-floor, grade: stud, top_plates: 2}

  ceiling_joist: none
  rafter: none

  roof_truss:
    Trusses: {design_drawings: yes, span: 8.5 m, design_snow_load: 2.4 kPa, altered: no}

  roof:
    Roof: {slope: "6:12", framing_spacing: 600 mm, sheathing: plywood, panel_grade: plywood, sheathing_thickness: 9.5 mm, edge_support: yes}
