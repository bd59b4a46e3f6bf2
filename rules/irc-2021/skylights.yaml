format: 1

values:
  skylight:
    small_and_low:
      clause: R308.6.2
      about: The pane is small and not far above the floor
      formula: pane_area <= 16 ft2 and top_height <= 12 ft
      evidence: read
    steep_and_low:
      clause: R308.6.5
      about: The pane is large, but near the vertical and near the floor
      formula: pane_area > 16 ft2 and tilt_from_vertical <= 30 deg and top_height <= 10 ft
      evidence: read

rules:
  - id: skylight-material
    clause: R308.6.2
    title: A skylight is of a material that the code allows
    for: skylight
    unless: in_low_greenhouse
    require:
      - glazing != "other"
      - outer_pane != "other"
    correction: Use laminated, tempered, heat-strengthened or wired glass, or an approved rigid plastic.
    evidence: read

  - id: skylight-interlayer
    clause: R308.6.2
    title: The interlayer of a laminated skylight is thick enough
    for: skylight
    when: glazing == "laminated"
    unless: in_low_greenhouse
    require: interlayer >= (if small_and_low then 0.015 in else 0.030 in)
    evidence: read

  - id: skylight-screen
    clause: R308.6.3
    title: Glass that could fall from a skylight has a screen under it
    for: skylight
    when: glazing in ["tempered", "heat-strengthened"] or (glazing == "wired" and outer_pane != "none")
    unless:
      - in_low_greenhouse
      - glazing == "tempered" and steep_and_low
      - >-
        glazing == "tempered" and small_and_low and glass_thickness <= 3/16 in and outer_pane in ["none", "tempered",
        "laminated", "wired"]
    require: screened
    correction: Add a retention screen under the glass, or use laminated glass for the inner pane.
    note: R308.6.4 covers multiple glazing, and R308.6.5 gives the exceptions.
    evidence: read

  - id: skylight-curb
    clause: R308.6.8
    title: A skylight in a low-sloped roof stands on a curb
    for: skylight
    when: roof_slope < atan(1 / 4)
    unless: curb_waived
    require: curb_height >= 4 in
    evidence: read

not_encoded:
  - {clause: R308.6, about: "Skylights that are not listed, the make of their screens, and their tests and labels"}
