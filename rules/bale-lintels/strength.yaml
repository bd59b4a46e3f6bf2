format: 1

values:
  opening:
    depth_to_span:
      clause: Conclusions
      about: Depth of the bales over their span (H/L)
      formula: lintel_depth / lintel_span
      stricter: lower

    tested_plaster:
      clause: Table 2
      about: Both skins are of the kind of plaster that was tested
      formula: wall.inside_plaster == "cement-lime" and wall.outside_plaster == "cement-lime"

    like_the_tests:
      clause: Table 1
      about: The plaster, the proportions and the steel lie within those of the tests
      formula: >-
        tested_plaster
        and 13 MPa <= wall.inside_plaster_strength <= 20.5 MPa
        and 13 MPa <= wall.outside_plaster_strength <= 20.5 MPa
        and 0.66 <= depth_to_span <= 1.65
        and lintel_steel_area <= 100 mm2

    tested_size:
      clause: Tables 1 and 2
      about: The span and the depth are no greater than in the tests, and the skins are of a thickness that was tested
      formula: >-
        lintel_span <= 500 mm and lintel_depth <= 330 mm
        and 22 mm <= wall.inside_plaster_thickness <= 39 mm
        and 22 mm <= wall.outside_plaster_thickness <= 39 mm

    # The paper works each skin as if both were like it, and takes the lower result.
    inside_bearing_strength:
      clause: Eq. 1
      about: Load that crushes the inside skin where the load bears
      unit: kN
      formula: 2 * loaded_length * inside_loaded_edge_thickness * wall.inside_plaster_strength
      within: like_the_tests
      stricter: lower

    inside_support_strength:
      clause: Eq. 1
      about: Load that crushes the inside skin at a support, which takes half of it
      unit: kN
      formula: 2 * (2 * lintel_support_length * wall.inside_plaster_thickness * wall.inside_plaster_strength)
      within: like_the_tests
      stricter: lower
      note: &supports The equation holds wherever bearing stress is greatest. In the tests all pads were 50 mm, so that was under the load.

    inside_tensile_strength:
      clause: Eq. 5
      about: Tensile strength of the inside plaster, from its cube strength
      unit: MPa
      formula: 0.53 MPa * sqrt(wall.inside_plaster_strength / 1 MPa)
      stricter: lower

    inside_modular_ratio:
      clause: Eq. 3
      about: Stiffness of steel over that of the inside plaster
      formula: 200000 MPa / (818 * wall.inside_plaster_strength)

    inside_steel_section_modulus:
      clause: Eq. 4
      about: What steel at the bottom edge adds to the section modulus of two skins like the inside one
      unit: mm3
      formula: 4 * inside_modular_ratio * lintel_steel_area * lintel_depth / 6
      stricter: lower
      evidence: unconfirmed
      note: &steel The paper does not say where its steel lies in the section. At the bottom edge it gives Table 3 within 5%.

    inside_section_modulus:
      clause: Eq. 4
      about: Section modulus at the bottom edge of two skins like the inside one, with the steel
      unit: mm3
      formula: >-
        2 * wall.inside_plaster_thickness * lintel_depth^2 / 6
        + (if lintel_steel_area > 0 mm2 then inside_steel_section_modulus else 0 mm3)
      stricter: lower

    inside_cracking_strength:
      clause: Eq. 4
      about: Load at midspan that cracks the inside skin
      unit: kN
      formula: 4 * inside_section_modulus * inside_tensile_strength / lintel_span
      within: like_the_tests
      stricter: lower

    outside_bearing_strength:
      clause: Eq. 1
      about: Load that crushes the outside skin where the load bears
      unit: kN
      formula: 2 * loaded_length * outside_loaded_edge_thickness * wall.outside_plaster_strength
      within: like_the_tests
      stricter: lower

    outside_support_strength:
      clause: Eq. 1
      about: Load that crushes the outside skin at a support, which takes half of it
      unit: kN
      formula: 2 * (2 * lintel_support_length * wall.outside_plaster_thickness * wall.outside_plaster_strength)
      within: like_the_tests
      stricter: lower
      note: *supports

    outside_tensile_strength:
      clause: Eq. 5
      about: Tensile strength of the outside plaster, from its cube strength
      unit: MPa
      formula: 0.53 MPa * sqrt(wall.outside_plaster_strength / 1 MPa)
      stricter: lower

    outside_modular_ratio:
      clause: Eq. 3
      about: Stiffness of steel over that of the outside plaster
      formula: 200000 MPa / (818 * wall.outside_plaster_strength)

    outside_steel_section_modulus:
      clause: Eq. 4
      about: What steel at the bottom edge adds to the section modulus of two skins like the outside one
      unit: mm3
      formula: 4 * outside_modular_ratio * lintel_steel_area * lintel_depth / 6
      stricter: lower
      evidence: unconfirmed
      note: *steel

    outside_section_modulus:
      clause: Eq. 4
      about: Section modulus at the bottom edge of two skins like the outside one, with the steel
      unit: mm3
      formula: >-
        2 * wall.outside_plaster_thickness * lintel_depth^2 / 6
        + (if lintel_steel_area > 0 mm2 then outside_steel_section_modulus else 0 mm3)
      stricter: lower

    outside_cracking_strength:
      clause: Eq. 4
      about: Load at midspan that cracks the outside skin
      unit: kN
      formula: 4 * outside_section_modulus * outside_tensile_strength / lintel_span
      within: like_the_tests
      stricter: lower

    bearing_strength:
      clause: Eq. 1
      about: Mean load that crushes a skin, under the load or at a support
      unit: kN
      formula: min(inside_bearing_strength, outside_bearing_strength, inside_support_strength, outside_support_strength)
      stricter: lower

    cracking_strength:
      clause: Eq. 4
      about: Mean load that cracks a skin
      unit: kN
      formula: min(inside_cracking_strength, outside_cracking_strength)
      stricter: lower

    lintel_strength:
      clause: Table 3
      about: Predicted mean strength of the bales over the opening
      unit: kN
      formula: min(bearing_strength, cracking_strength)
      stricter: lower

    lintel_load_ratio:
      clause: Table 3
      about: Load over the predicted mean strength
      formula: lintel_load / lintel_strength
      stricter: higher
      note: The ratios that Table 3 prints for specimens 4 to 6 do not follow from its loads.
