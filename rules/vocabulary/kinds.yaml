format: 1

# The question is asked when a rule needs a kind of element and the building lists none.
kinds:
  site: {label: site, plural: sites, question: "Where is the work?"}
  building: {label: building, plural: buildings, question: "What is being built?"}
  wall: {label: wall, plural: walls, question: "Does the work include walls?"}
  opening: {label: wall opening, plural: wall openings, question: "Do the walls have openings, such as for windows or doors?"}
  room: {label: room, plural: rooms, question: "Does the work add or change any rooms?"}
  window: {label: window, plural: windows, question: "Does the work include windows or skylights?"}
  door: {label: door, plural: doors, question: "Does the work include doors?"}
  stair: {label: stair, plural: stairs, question: "Does the work include stairs or steps, inside or outside?"}
  guard: {label: guard, plural: guards, question: "Does any floor, deck, porch or stair have an open side?"}
  story: {label: story, plural: stories, question: "Which stories, basements and attics does the building have?"}
  alarm: {label: alarm, plural: alarms, question: "Do the plans show smoke or carbon monoxide alarms?"}
  ramp: {label: ramp, plural: ramps, question: "Does the work include a ramp, or a walk steeper than 1:20?"}
  projection: {label: projection, plural: projections, question: "Do eaves, rakes or decks project from the outside walls?"}
  wind_surface: {label: wind surface, plural: wind surfaces, question: "Are wind pressures wanted for the walls and roof of the whole building?"}
  member: {label: structural member, plural: structural members, question: "Does the work include joists, beams or rafters?"}
  area_well: {label: area well, plural: area wells, question: "Does an escape window or door open into a well below grade?"}

# A scenario may say 'a slab wall'. Where several facts have that choice, the first in this list takes it.
# Add only at the end, so that no scenario changes its meaning.
described_by:
  site: [seismic_design_category, climate_zone, terrain, landform]
  building: [alarm_power, egress_route, accessory_use, garage_ducts, above_garage, construction_type, importance,
    envelope_openings, roof_shape, windswept_roof, work, escape_route, wind_design]
  wall: [construction, sill_layout, base_moisture_barrier, abutment_fixing, abutment_washer, roof_bearing_form, wiring,
    bale_ties, pins, pin_material, sill_wood, inside_vapor_retarder, bale_support, base_gap_fill, roof_bearing_panel,
    cladding, truth_window, clay_protection, cement_lime_mix, plastered_wood_barrier, mesh_barrier, staple_driving,
    staple_finish, out_of_plane_method, framed_wall_joint, plaster_support, braced_panel_type, bale_orientation,
    bale_bond, straw, plaster, mesh, rated_from, floor_use, plate_support, slenderness_analysis]
  opening: [spanned_by]
  room: [use, ceiling_form, loft_access]
  window: [faces, installation]
  door: [way_to_grade, leaf]
  stair: [form, serves, setting, door_at_top, top_landing_shape, handrail_break, handrail_ends, handrail_grip,
    light_control]
  story: [level]
  alarm: [detects, sensor]
  ramp: [serves]
  projection: [form, protection, soffit]
  wind_surface: [wind_direction]
  member: [role]
  area_well: [way_out, drainage]
