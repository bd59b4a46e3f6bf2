format: 1

values:
  wall:
    wall_strip_width:
      clause: 3.2.1
      about: Width of the strip of wall that is analysed
      unit: in
      formula: 12 in
      evidence: read
    stuccoed_thickness:
      clause: 3.2.1
      about: Thickness over both skins
      unit: in
      formula: bale_thickness + 2 * stucco_thickness
      stricter: lower
      evidence: read
    moment_of_inertia:
      clause: 3.2.1
      about: Moment of inertia of the two skins in the strip, without the straw (equation 7)
      unit: in^4
      formula: wall_strip_width * (stuccoed_thickness ^ 3 - bale_thickness ^ 3) / 12
      stricter: lower
      evidence: read
    flexural_stress:
      clause: 3.2.1
      about: Factored bending stress at the face of the simply supported strip (equation 8)
      unit: psi
      formula: factored_wind_pressure * wall_strip_width * height ^ 2 / 8 * (stuccoed_thickness / 2) / moment_of_inertia
      note: The printed equation has one factor of 12 too many. Its printed result is right.
      stricter: higher
      evidence: read
    flexural_tension_limit:
      clause: 3.2.1
      about: Tension allowed in the stucco, 5% of its compressive design strength
      unit: psi
      formula: 5% * stucco_strength
      stricter: lower
      evidence: read
    bending_deflection:
      clause: 3.2.1
      about: Deflection at mid-height from bending alone, under unfactored wind (equation 9)
      unit: in
      formula: 5 * wind_pressure * wall_strip_width * height ^ 4 / (384 * composite_modulus * moment_of_inertia)
      note: The report enters 12 lb/ft as 12 lb/in, so its 0.047 in is 12 times too large.
      stricter: higher
      evidence: read
    height_over_deflection:
      clause: 3.2.1
      about: Height of the wall over its bending deflection
      formula: height / bending_deflection
      stricter: lower
      evidence: read

    skin_first_moment:
      clause: 3.2.2
      about: First moment Q of one skin in the strip, about the middle of the wall
      unit: in^3
      formula: wall_strip_width * stucco_thickness * (bale_thickness + stucco_thickness) / 2
      note: The report's 162 in^3 takes the lever arm to the face of the bale, not to the middle of the skin.
      stricter: higher
      evidence: read
    wind_end_shear:
      clause: 3.2.2
      about: Unfactored shear V at each end of the strip
      unit: lb
      formula: wind_pressure * wall_strip_width * height / 2
      stricter: higher
      evidence: read
    unfactored_shear_flow:
      clause: 3.2.2
      about: Unfactored shear flow VQ/I between skin and straw
      unit: plf
      formula: wind_end_shear * skin_first_moment / moment_of_inertia
      stricter: higher
      evidence: read
    unfactored_bond_stress:
      clause: 3.2.2
      about: Unfactored shear stress VQ/Ib between skin and straw
      unit: psi
      formula: unfactored_shear_flow / wall_strip_width
      stricter: higher
      evidence: read
    factored_shear_flow:
      clause: 3.2.2
      about: Factored shear flow between skin and straw
      unit: plf
      formula: factored_wind_pressure * wall_strip_width * height / 2 * skin_first_moment / moment_of_inertia
      note: The report calls its shear flow factored, but works it from the unfactored shear.
      stricter: higher
      evidence: read
    factored_bond_stress:
      clause: 3.2.2
      about: Factored shear stress between skin and straw (equation 10)
      unit: psi
      formula: factored_shear_flow / wall_strip_width
      stricter: higher
      evidence: read
    lowest_tested_bond_stress:
      clause: 3.2.2
      about: The lower of the two test results that the report quotes (Riley and others, 1998)
      unit: psi
      formula: 42 psf
      stricter: lower
      evidence: read

rules:
  - id: flexural-tension
    clause: 3.2.1
    title: Wind does not crack the stucco in bending
    for: wall
    when: exterior
    require: flexural_stress <= flexural_tension_limit
    correction: Wind puts {found} of tension on the stucco, and the method allows {limit}. Lower or thicken the wall.
    evidence: read

  - id: wind-deflection
    clause: 3.2.1
    title: Deflection under wind is acceptable
    for: wall
    when: exterior
    review: >-
      The report states no limit and counts bending alone. Shear in the bales, which it leaves out, gives far more
      deflection than bending in Donahue's 2012 analysis of a test panel. Decide whether the whole deflection is acceptable.
    shows: bending_deflection
    evidence: read

  - id: bond-shear
    clause: 3.2.2
    title: Factored shear between stucco and straw is no more than tests have shown
    for: wall
    when: exterior
    require: factored_bond_stress <= lowest_tested_bond_stress
    correction: >-
      Wind puts {found} of shear on the bond between stucco and straw, and tests support {limit}. Lower or thicken the
      wall, or submit tests of the bond.
    note: >-
      The report accepts its wall because the stress is below test results, and quotes 42 and 60 psf. With its lever arm
      corrected and its shear factored, that wall is above the lower one.
    evidence: read

  - id: bond-margin
    clause: 3.2.2
    title: The bond has enough margin below the tests
    for: wall
    when: [exterior, factored_bond_stress <= lowest_tested_bond_stress]
    review: The test result carries no resistance factor, and the report sets none. Decide whether the margin is enough.
    shows: factored_bond_stress
    evidence: read
