format: 1
topic: lofts

facts:
  room:
    loft_depth:
      about: Greatest depth of the loft
      unit: ft
    loft_area_over_7_ft:
      about: Floor area of the loft with a ceiling more than 7 ft high
      unit: ft2
    height_below_loft:
      about: Clear height under the floor of the loft
      unit: in
    loft_access:
      about: The permanent way up to the loft
      one_of: [stair, ladder, alternating-tread, ships-ladder, none]
    loft_stair_upper_width:
      about: Clear width of the loft stair at and above the handrail
      unit: in
    loft_stair_lower_width:
      about: Clear width of the loft stair below the handrail
      unit: in
    loft_riser_height:
      about: Riser height of the loft stair
      unit: in
    loft_tread_depth:
      about: Tread depth of the loft stair
      unit: in
    loft_landing_depth:
      about: Depth of the landing of the loft stair
      unit: in
    loft_ladder_angle:
      about: Slope of the loft ladder from the horizontal
      unit: deg
      max: 90 deg
    loft_rung_width:
      about: Width of the rungs of the loft ladder
      unit: in
    loft_rung_spacing:
      about: Spacing of the rungs of the loft ladder
      unit: in
