format: 1

values:
  wall:
    bale_shear_modulus:
      clause: Sheet 2
      about: Shear modulus of the bales, with a Poisson's ratio of 0.3
      unit: psi
      formula: bale_modulus / (2 * (1 + 0.3))
      within: bale_modulus <= 130 psi
      stricter: lower
      note: The one test was matched with 130 psi, which gives 50 psi. Nothing in the sources supports stiffer bales.

    sandwich_inertia:
      clause: Sheet 1
      about: Moment of inertia of the two skins acting together
      unit: in4
      formula: strip_width * ((bale_thickness + 2 * skin_thickness)^3 - bale_thickness^3) / 12
      stricter: lower

    shear_stiffness:
      clause: Sheet 1
      about: Load on the strip for each unit of deflection by shear in the bales
      unit: psi
      formula: 8 * bale_shear_modulus * strip_width * bale_thickness / height^2
      stricter: lower

    flexural_stiffness:
      clause: Sheet 1
      about: Load on the strip for each unit of deflection by bending of the whole section
      unit: psi
      formula: 384 * plaster_modulus * sandwich_inertia / (5 * height^4)
      stricter: lower

    shear_deflection:
      clause: Sheet 1
      about: Deflection by shear in the bales
      unit: in
      formula: strip_load / shear_stiffness
      stricter: higher

    flexural_deflection:
      clause: Sheet 1
      about: Deflection by bending of the uncracked section
      unit: in
      formula: strip_load / flexural_stiffness
      stricter: higher
      note: Sheet 3 prints 0.000015 in for the test panel at 15 psf. Its inputs give 0.00015 in.

    service_deflection:
      clause: Sheet 1
      about: Deflection at mid-height, with no help from the skins' own stiffness
      unit: in
      formula: >-
        shear_deflection
        + (if skin_tension <= tested_cracking_stress then flexural_deflection else cracked_flexural_deflection)
      stricter: higher
      note: The sheets drop the bending term, which is small in their panel. It grows with height, so it is kept.

    deflection_limit:
      clause: Sheet 1
      about: Greatest deflection
      unit: in
      formula: height / 180
      stricter: lower

rules:
  - id: deflection
    clause: Sheet 1
    title: The wall deflects no more than 1/180 of its height
    for: wall
    require: service_deflection <= deflection_limit
    correction: The wall deflects {found} under wind, and the method allows {limit}. Shorten its span or use thicker bales.
    evidence: read
