# The rafters over the house, the trusses over the garage, and the attics and roofing.
format: 1

elements:
  roof:
    main roof:
      {framing: rafters, framing_spacing: 16 in, span: 28 ft, slope: "6:12", overhang: 12 in, mean_height: 22.5 ft, uplift_capacity: 400 lb,
       sheathing: panels, span_rating: 24/16, edge_support: yes, dead_load: 10 psf}
    garage roof:
      {framing: trusses, framing_spacing: 24 in, span: 22 ft, slope: "4:12", overhang: 12 in, mean_height: 11 ft, uplift_capacity: 400 lb,
       light_wall_lumber: no, sheathing: panels, span_rating: 24/16, edge_support: yes, dead_load: 10 psf}
  rafter:
    main rafters:
      {size: 2x8, spacing: 16 in, species: spruce-pine-fir, grade: No. 2, span: 13'-6", dead_load: 10 psf, ceiling_attached: no,
       slope: "6:12", roof_span: 28 ft, ridge: board, ridge_board_depth: 9 1/4 in, ties: ceiling-joists, tie_height: 0 in, heel_nails: 7,
       heel_nail_size: 16d-common, ridge_connection: collar-ties, collar_tie_spacing: 48 in, end_bearing: 3 1/2 in}
  ceiling_joist:
    second floor ceiling:
      {size: 2x8, spacing: 16 in, species: spruce-pine-fir, grade: No. 2, span: 13'-6", attic_use: limited-storage, dead_load: 10 psf,
       end_bearing: 3 1/2 in}
  roof_truss:
    garage trusses:
      {design_drawings: yes, sealed: yes, design_snow_load: 30 psf, design_wind_speed: 115 mph, span: 22 ft, slope: "4:12", altered: no}
  attic:
    main attic:
      {area: 1120 ft2, vented: yes, vent_area: 640 in2, upper_vent_area: 280 in2, eave_airspace: 1 1/2 in, tall_area: 700 ft2,
       access: ceiling, access_width: 22 in, access_length: 30 in, access_headroom: 60 in}
    garage attic:
      {area: 484 ft2, vented: yes, vent_area: 500 in2, eave_airspace: 2 in, tall_area: 110 ft2, access: ceiling, access_width: 22 in,
       access_length: 30 in, access_headroom: 40 in}
  roof_covering:
    shingles:
      {material: asphalt-shingles, slope: "4:12", underlayment: one-layer, ice_barrier_reach: 24 in, wind_class: D7158-H, drip_edge: yes,
       fire_class: A, lot_line_distance: 22 ft, reroofing: no}
  fireplace: none
  chimney: none
