format: 1
topic: mud-walls

facts:
  wall:
    panel_clear_length:
      about: Clear distance between the two columns of the mud-plastered panel
      unit: mm
    panel_load_height:
      about: Height above the sill at which the shear load acts on the mud-plastered panel
      unit: mm
    panel_shear_load:
      about: Unfactored wind or earthquake load along the mud-plastered panel
      unit: kN
    panel_safety_factor:
      about: Safety factor that the designer puts on the mean shear strength of the panel
      type: number
      min: 1
    arakabe_thickness:
      about: Specified thickness of the first coat of mud (arakabe), which covers the bamboo lattice
      unit: mm
    nakanuri_thickness:
      about: Dry thickness of the second coat of mud (nakanuri), both faces added together
      unit: mm
    nakanuri_strength:
      about: Compressive strength of the second coat of mud (nakanuri)
      unit: MPa
    nuki_count:
      about: Number of horizontal rails (nuki) in the panel
      type: integer
    nuki_thickness:
      about: Thickness of a horizontal rail (nuki)
      unit: mm
    mawatashi_count:
      about: Number of horizontal bamboos (mawatashi) let into the columns
      type: integer
    mawatashi_strength:
      about: Dowel strength of a bamboo (mawatashi) where it enters the frame
      unit: kN
