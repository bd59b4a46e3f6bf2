format: 1
pack: mud-wall-shear
title: Shear strength of mud-plastered walls (Nakao and Yamazaki)
source:
  document: Nakao and Yamazaki
  edition: undated paper
  standing: research
about: >-
  A research model of one solid panel of mud on a bamboo lattice in a timber frame, not a code. It was read in a scan, with
  no figures and no date, of their paper A Study on the Shear Strength Evaluation Method for Mud-Plastered Walls.
  It predicts the mean strength of the second coat (nakanuri), so the designer states
  a safety factor. The range is that of the eight specimens. Their height of loading, coat thickness and number of bamboos
  were in the lost figures, and were worked back from Table 3. Every pass or fail rests on them, and is provisional.

applies:
  wall: construction == "mud-plastered-frame" and shear_wall

not_encoded:
  - {clause: Eq. 1 to 5, about: "Panels with openings, and walls of several bays. State each solid panel as a wall of its own."}
  - {clause: Table 1, about: "The timber frame and its hold-downs, which the tests kept from failing."}
  - {clause: Table 3, about: "The small load that the frame and the first coat (arakabe) carry."}
  - {clause: RBSM Analysis, about: "Stiffness and drift, which the analysis does not predict well."}

values:
  wall:
    panel_within_printed_bounds:
      clause: Tables 1 to 3
      about: The length, the first coat and the rails are as tested, and no stronger materials are claimed
      formula: >-
        805 mm <= panel_clear_length <= 1715 mm
        and arakabe_thickness >= 30 mm
        and 2 <= nuki_count <= 4
        and nakanuri_strength <= 0.54 MPa
        and nuki_thickness <= 15 mm
        and mawatashi_strength <= 0.2 kN
      note: >-
        The clear lengths are the walls of 910 and 1820 mm, less one column of 105 mm. The two strengths are those that
        the text gives for Table 3.

    panel_within_inferred_bounds:
      clause: Tables 1 to 3
      about: The height of loading, the second coat and the bamboos are as tested
      formula: >-
        abs(panel_load_height - 2730 mm) <= 2 mm
        and 13 mm <= nakanuri_thickness <= 58 mm
        and 8 <= mawatashi_count <= 10
      evidence: unconfirmed
      note: >-
        These figures were worked back from Table 3; Table 2 gives only nominal coats of 15 to 50 mm. One height fits
        every test. The 2 mm is this project's allowance for a height converted from feet and inches.

    panel_like_the_tests:
      clause: Tables 1 to 3
      about: The panel lies within the sizes tested, and claims no stronger materials
      formula: panel_within_printed_bounds and panel_within_inferred_bounds

    slip_strength:
      clause: Eq. 1
      about: Load at which the coat cracks and slips along a rail (Vs)
      unit: kN
      formula: nakanuri_strength * nakanuri_thickness * panel_clear_length / 4
      within: panel_like_the_tests
      stricter: lower

    corner_crushing_strength:
      clause: Eq. 3
      about: Resistance to rocking from the corners of the coat
      unit: kN
      formula: 0.167 * nakanuri_strength * nakanuri_thickness * panel_clear_length^2 / panel_load_height
      stricter: lower
      note: &squared The scan shows the length times 2. Table 3 and the units both need the length squared.

    nuki_crushing_strength:
      clause: Eq. 4
      about: Resistance to rocking from the mud around the rails
      unit: kN
      formula: 0.167 * nakanuri_strength * nuki_thickness * panel_clear_length^2 * nuki_count / panel_load_height
      stricter: lower
      note: *squared

    dowel_strength:
      clause: Eq. 5
      about: Resistance to rocking from the bamboos
      unit: kN
      formula: mawatashi_strength * mawatashi_count * panel_clear_length / panel_load_height
      stricter: lower

    rocking_strength:
      clause: Eq. 2
      about: Load at which the coat rocks in its frame (Vco)
      unit: kN
      formula: corner_crushing_strength + nuki_crushing_strength + dowel_strength
      within: panel_like_the_tests
      stricter: lower

    panel_strength:
      clause: Table 3
      about: Predicted mean shear strength of the panel
      unit: kN
      formula: min(slip_strength, rocking_strength)
      stricter: lower

    failure_mode:
      clause: Table 3
      about: How the panel is predicted to fail
      formula: if slip_strength <= rocking_strength then "slip" else "rocking"
      note: This is the mode seen in seven of the eight tests. D2N slipped where rocking is predicted.

    panel_load_ratio:
      clause: Table 3
      about: Load over the predicted mean strength
      formula: panel_shear_load / panel_strength
      stricter: higher

rules:
  - id: range
    clause: Tables 1 to 3
    title: The panel is like those that were tested
    for: wall
    unless: panel_like_the_tests
    review: >-
      The model covers only a panel 805 to 1715 mm long, loaded at a height of 2730 mm, with a first coat of at least
      30 mm, 13 to 58 mm of second coat of at most 0.54 MPa, 2 to 4 rails of at most 15 mm, and 8 to 10 bamboos of at
      most 0.2 kN each. This panel needs another analysis.
    evidence: unconfirmed

  - id: shear-strength
    clause: Eq. 1 to 5
    title: The panel neither slips nor rocks under the shear load
    for: wall
    require: panel_shear_load <= panel_strength / panel_safety_factor
    evidence: read
    note: The strength is a mean, from one test of each of eight panels. The weakest reached 97% of its prediction.
