format: 1
topic: lofts

facts:
  room:
    loft_depth:
      label: Loft depth
      question: How deep is the loft at its deepest?
      about: Greatest depth of the loft
      unit: ft
      plausible: 2 ft to 40 ft
    loft_area_over_7_ft:
      label: Loft area over 7 ft high
      question: How much of the loft's floor has a ceiling more than 7 ft high?
      about: Floor area of the loft with a ceiling more than 7 ft high
      unit: ft2
      plausible: 0 ft2 to 1000 ft2
    height_below_loft:
      label: Height under the loft
      question: What is the clear height under the floor of the loft?
      about: Clear height under the floor of the loft
      unit: in
      plausible: 2 ft to 20 ft
    loft_access:
      label: Way up to the loft
      question: What is the permanent way up to the loft?
      about: The permanent way up to the loft
      one_of: [stair, ladder, alternating-tread, ships-ladder, none]
    loft_stair_upper_width:
      label: Loft stair width above the handrail
      question: How wide is the loft stair at and above the handrail?
      about: Clear width of the loft stair at and above the handrail
      unit: in
      plausible: 8 in to 6 ft
    loft_stair_lower_width:
      label: Loft stair width below the handrail
      question: How wide is the loft stair below the handrail?
      about: Clear width of the loft stair below the handrail
      unit: in
      plausible: 8 in to 6 ft
    loft_riser_height:
      label: Loft stair riser
      question: How high are the risers of the loft stair?
      about: Riser height of the loft stair
      unit: in
      plausible: 3 in to 20 in
    loft_tread_depth:
      label: Loft stair tread
      question: How deep are the treads of the loft stair?
      about: Tread depth of the loft stair
      unit: in
      plausible: 2 in to 22 in
    loft_landing_depth:
      label: Loft stair landing
      question: How deep is the landing of the loft stair?
      about: Depth of the landing of the loft stair
      unit: in
      plausible: 0, or 6 in to 10 ft
    loft_ladder_angle:
      label: Loft ladder angle
      question: At what angle from the horizontal does the loft ladder stand?
      about: Slope of the loft ladder from the horizontal
      unit: deg
      max: 90 deg
      plausible: 40 deg to 90 deg
    loft_rung_width:
      label: Loft ladder rung width
      question: How wide are the rungs of the loft ladder?
      about: Width of the rungs of the loft ladder
      unit: in
      plausible: 6 in to 48 in
    loft_rung_spacing:
      label: Loft ladder rung spacing
      question: How far apart are the rungs of the loft ladder?
      about: Spacing of the rungs of the loft ladder
      unit: in
      plausible: 5 in to 30 in
