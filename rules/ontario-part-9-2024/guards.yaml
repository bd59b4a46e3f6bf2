format: 1

values:
  guard:
    required:
      clause: 9.8.8.1.(1)
      about: The drop is great enough to need a guard
      formula: drop_within_1200_mm > 600 mm
    built:
      clause: 9.8.8.1.(1)
      about: The open side has a guard, which insect screening is not
      formula: height > 0 mm and not (stated(screen_only) and screen_only)
    least_guard_height:
      clause: 9.8.8.3
      about: Least height of the guard
      unit: mm
      formula: if setting != "exterior" or surface_above_ground <= 1800 mm then 900 mm else 1070 mm
      stricter: higher

rules:
  - id: guard-provided
    clause: 9.8.8.1.(1)
    title: An open side above a drop has a guard
    for: guard
    when: required
    require: built
    correction: This open side is above a drop and has no guard. Add one.
    note: State a height of 0 mm for an open side with no guard.
    evidence: read

  - id: guard-height
    clause: 9.8.8.3
    title: A guard is tall enough
    for: guard
    when: [required, built]
    require: height >= least_guard_height
    evidence: read

  - id: high-stair-guard
    clause: 9.8.8.3.(3.1)
    title: The guard of an outside stair far above the ground is taller
    for: guard
    when: [built, on_stair, setting == "exterior", surface_above_ground > 10 m]
    require: height >= 1500 mm
    evidence: read

  - id: guard-openings
    clause: 9.8.8.5.(1)
    title: The openings in a guard are small enough
    for: guard
    when: [required, built]
    require: opening < 100 mm
    correction: The guard lets a sphere of {found} through. Close the openings to {limit}.
    evidence: read

  - id: stair-guard-triangle
    clause: 9.8.8.5.(2)
    title: The triangle under the guard of a stair is small enough
    for: guard
    when: [required, built, on_stair]
    require: triangle_opening < 150 mm
    evidence: read

  - id: optional-guard-openings
    clause: 9.8.8.5.(4)
    title: A guard that is not required cannot trap a child's head
    for: guard
    when: [not required, built]
    require: opening < 100 mm or opening >= 200 mm
    correction: >-
      The openings in this guard could trap a child's head. Make them small enough to stop it, or large enough to let it
      through.
    evidence: read

  - id: guard-climbing
    clause: 9.8.8.6
    title: A guard is not easy to climb
    for: guard
    when: [required, built]
    require: not climbable
    correction: The guard has members or openings that make it easy to climb. Use vertical pickets or a solid panel.
    note: The clause allows such a guard if its openings are shown not to be a hazard.
    evidence: read

  - id: window-fall
    clause: 9.8.8.1.(4)
    title: A low openable window above a long drop is protected
    for: window
    when: [building.house, openable_area > 0 m2, opening_bottom_height <= 900 mm, drop_outside >= 1800 mm]
    unless: [stated(widest_gap) and widest_gap <= 100 mm]
    require: fall_protection != "none"
    correction: >-
      The window opens low above a long drop. Add a guard, or a limiter that is released only with tools or special
      knowledge.
    evidence: read

  - id: guard-glass
    clause: 9.8.8.7
    title: Glass in a guard is safety glass
    for: glazed_panel
    when: part_of == "guard"
    require: safety_glazing
    correction: Use laminated, tempered or wired safety glass in the guard.
    evidence: read

obligations:
  - id: guard-strength
    clause: 9.8.8.2
    title: Guards are built to Supplementary Standard SB-7, or carry the loads of Table 9.8.8.2
    category: inspection
    for: guard
    when: required
    evidence: read

not_encoded:
  - {clause: 9.8.8.1, about: "Finding the open sides, doors above a drop, and glazing over stairs. Only open sides that are listed as guards are checked"}
  - {clause: 9.8.8.3.(3.1), about: "The taller guard at a landing more than 10 m above the ground, unless it is listed as on a stair"}
