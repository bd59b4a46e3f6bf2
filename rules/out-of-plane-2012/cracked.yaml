format: 1

# After cracking, one skin is in compression and the mesh in the middle of the other is in tension.
values:
  wall:
    mesh_depth:
      clause: Sheet 3
      about: Depth from the compressed face to the mesh in tension (d)
      unit: in
      formula: bale_thickness + 1.5 * skin_thickness
      stricter: lower

    modular_ratio:
      clause: Sheet 3
      about: Stiffness of steel over that of the plaster (n)
      formula: 29000 ksi / plaster_modulus

    transformed_steel_area:
      clause: Sheet 3
      about: Area of plaster that is as stiff as the mesh
      unit: in2
      formula: modular_ratio * strip_steel_area

    neutral_axis_depth:
      clause: Sheet 3
      about: Depth of the compressed plaster in the cracked section
      unit: in
      formula: transformed_steel_area / strip_width * (sqrt(1 + 2 * strip_width * mesh_depth / transformed_steel_area) - 1)

    cracked_inertia:
      clause: Sheet 3
      about: Moment of inertia of the cracked section
      unit: in4
      formula: strip_width * neutral_axis_depth^3 / 3 + transformed_steel_area * (mesh_depth - neutral_axis_depth)^2
      within: neutral_axis_depth <= skin_thickness
      stricter: lower

    cracked_flexural_deflection:
      clause: Sheet 3
      about: Deflection by bending if the wall is cracked over its whole height
      unit: in
      formula: 5 * strip_load * height^4 / (384 * plaster_modulus * cracked_inertia)
      stricter: higher

    factored_strip_moment:
      clause: Sheet 3
      about: Factored moment at mid-height
      unit: lb*ft
      formula: factored_strip_load * height^2 / 8
      stricter: higher

    cracked_plaster_stress:
      clause: Sheet 3
      about: Compression in the plaster of the cracked section under the factored load
      unit: psi
      formula: factored_strip_moment * neutral_axis_depth / cracked_inertia
      stricter: higher

    cracked_mesh_stress:
      clause: Sheet 3
      about: Tension in the mesh of the cracked section under the factored load
      unit: ksi
      formula: modular_ratio * factored_strip_moment * (mesh_depth - neutral_axis_depth) / cracked_inertia
      stricter: higher
      note: Step F puts about twice this stress on the mesh, so that step is the check.

    mesh_yield_force:
      clause: Sheet 3
      about: Force that yields the mesh of one skin
      unit: lb
      formula: strip_steel_area * mesh_yield_strength
      stricter: lower

    stress_block_depth:
      clause: Sheet 3
      about: Depth of the crushed plaster when the mesh yields (a)
      unit: in
      formula: mesh_yield_force / (0.85 * skin_strength * strip_width)
      evidence: unconfirmed
      note: >-
        The sheet prints 0.071 in without its working. The usual stress block for concrete, used here, gives that figure
        with the panel's specified strength of 1000 psi.

    ultimate_strip_load:
      clause: Sheet 3
      about: Load on the strip that yields the mesh
      unit: plf
      formula: 8 * mesh_yield_force * (mesh_depth - stress_block_depth / 2) / height^2
      within: stress_block_depth <= skin_thickness
      stricter: lower
      note: The sheet prints 162 plf, from a force of 762 lb. Its mesh yields at 725 lb, which gives 154.5 plf.

    ultimate_load_ceiling:
      clause: Sheet 3
      about: Load that would yield the mesh if the crushed plaster had no depth
      unit: plf
      formula: 8 * mesh_yield_force * mesh_depth / height^2
      stricter: lower
      note: No stress block can give more, so a wall that fails against this figure fails whatever block the sheet used.

rules:
  - id: ultimate-load
    clause: Sheet 3
    title: The cracked wall carries more than four times the unfactored load
    for: wall
    require:
      - ultimate_strip_load > 4 * strip_load
      - ultimate_load_ceiling > 4 * strip_load
    correction: The cracked wall lacks the method's margin against wind. Add steel to the mesh, or shorten the span.
    evidence: read
    note: The factor of four is the measure of safety in the conclusions of the test report.
