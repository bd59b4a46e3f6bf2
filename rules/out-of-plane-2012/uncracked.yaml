format: 1

# Before the first crack, the sandwich and the two skins as thin beams share the load by their stiffness.
values:
  wall:
    sandwich_stiffness:
      clause: Sheet 2
      about: Stiffness of the sandwich in shear and bending (Kp)
      unit: psi
      formula: 1 / (1 / shear_stiffness + 1 / flexural_stiffness)
      stricter: lower

    skins_inertia:
      clause: Sheet 2
      about: Moment of inertia of the two skins, each about its own middle
      unit: in4
      formula: 2 * strip_width * skin_thickness^3 / 12

    skins_stiffness:
      clause: Sheet 2
      about: Stiffness of the two skins as thin beams (Ks)
      unit: psi
      formula: 384 * plaster_modulus * skins_inertia / (5 * height^4)

    uncracked_deflection:
      clause: Sheet 2
      about: Deflection at mid-height before the first crack
      unit: in
      formula: strip_load / (sandwich_stiffness + skins_stiffness)
      stricter: higher

    sandwich_load:
      clause: Sheet 2
      about: The part of the load that the sandwich carries
      unit: plf
      formula: sandwich_stiffness * uncracked_deflection

    skins_load:
      clause: Sheet 2
      about: The part of the load that the skins carry as thin beams
      unit: plf
      formula: skins_stiffness * uncracked_deflection

    sandwich_section_modulus:
      clause: Sheet 2
      about: Section modulus of the two skins acting together
      unit: in3
      formula: sandwich_inertia / (bale_thickness / 2 + skin_thickness)
      stricter: lower

    skin_tension:
      clause: Sheet 2
      about: Greatest tension in a skin before the first crack
      unit: psi
      formula: height^2 / 8 * (sandwich_load / sandwich_section_modulus + skins_load * (skin_thickness / 2) / skins_inertia)
      stricter: higher

    uniform_skin_stress:
      clause: Sheet 3
      about: Stress in a skin if the sandwich carried the whole load
      unit: psi
      formula: strip_load * height^2 / 8 / sandwich_section_modulus
      stricter: higher
      note: The author marks this figure superseded by sheet 2, because it leaves out the bending of each skin. No rule rests on it.

    uncracked_bond_shear:
      clause: Sheet 2
      about: Shear stress between straw and plaster before the first crack
      unit: psi
      formula: sandwich_load * height / 2 * skin_thickness * (bale_thickness + skin_thickness) / 2 / sandwich_inertia
      stricter: higher
      note: The sheet sets this against 3 psi without giving a source. King says that no bond strength was measured; see step D.

    cracking_stress:
      clause: Sheet 2
      about: Tension at which the plaster cracks
      unit: psi
      formula: 4 psi * sqrt(skin_strength / 1 psi)
      stricter: lower

    tested_cracking_stress:
      clause: Sheet 2
      about: The share of that tension at which the test panel cracked
      unit: psi
      formula: 0.9 * cracking_stress
      stricter: lower
      note: The sheet finds 181 psi against 200 psi at the load that cracked the panel. The ratio is rounded down.

rules:
  - id: first-crack
    clause: Sheet 2
    title: The plaster does not crack under the unfactored load
    for: wall
    require: >-
      skin_tension <= (if tested_cracking_stress < skin_tension <= cracking_stress
      then review("The tension is over 90% of the cracking stress, where the test panel cracked. Decide whether that is acceptable.")
      else cracking_stress)
    correction: >-
      Wind puts {found} of tension on the plaster, and the method allows {limit}. Shorten the span or use a stronger
      plaster.
    evidence: read
    note: A crack lets water in but is no collapse. The limit is a stress at rupture, with no safety factor.
