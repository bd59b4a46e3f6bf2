format: 1
topic: mud-walls

facts:
  wall:
    panel_clear_length:
      label: Panel clear length
      question: What is the clear distance between the two columns of the mud-plastered panel?
      about: Clear distance between the two columns of the mud-plastered panel
      unit: mm
      plausible: 300 mm to 4000 mm
    panel_load_height:
      label: Height of the load
      question: How high above the sill does the shear load act on the panel?
      about: Height above the sill at which the shear load acts on the mud-plastered panel
      unit: mm
      plausible: 600 mm to 5000 mm
    panel_shear_load:
      label: Panel shear load
      question: What unfactored wind or earthquake load acts along the panel?
      about: Unfactored wind or earthquake load along the mud-plastered panel
      unit: kN
      plausible: 0, or 0.2 kN to 100 kN
    panel_safety_factor:
      label: Panel safety factor
      question: What safety factor does the designer put on the panel's mean shear strength?
      about: Safety factor that the designer puts on the mean shear strength of the panel
      type: number
      min: 1
      plausible: 1 to 10
    arakabe_thickness:
      label: First coat (arakabe)
      question: How thick is the first coat of mud (arakabe), which covers the bamboo lattice?
      about: Specified thickness of the first coat of mud (arakabe), which covers the bamboo lattice
      unit: mm
      plausible: 10 mm to 120 mm
    nakanuri_thickness:
      label: Second coat (nakanuri)
      question: How thick is the dry second coat of mud (nakanuri), with both faces added together?
      about: Dry thickness of the second coat of mud (nakanuri), both faces added together
      unit: mm
      plausible: 0, or 4 mm to 80 mm
    nakanuri_strength:
      label: Second coat strength
      question: What is the compressive strength of the second coat of mud (nakanuri)?
      about: Compressive strength of the second coat of mud (nakanuri)
      unit: MPa
      plausible: 0.15 MPa to 3 MPa
    nuki_count:
      label: Rails (nuki)
      question: How many horizontal rails (nuki) does the panel have?
      about: Number of horizontal rails (nuki) in the panel
      type: integer
      plausible: 0 to 10
    nuki_thickness:
      label: Rail thickness
      question: How thick is a horizontal rail (nuki)?
      about: Thickness of a horizontal rail (nuki)
      unit: mm
      plausible: 6 mm to 60 mm
    mawatashi_count:
      label: Bamboos (mawatashi)
      question: How many horizontal bamboos (mawatashi) are let into the columns?
      about: Number of horizontal bamboos (mawatashi) let into the columns
      type: integer
      plausible: 0 to 30
    mawatashi_strength:
      label: Bamboo dowel strength
      question: What is the dowel strength of one bamboo (mawatashi) where it enters the frame?
      about: Dowel strength of a bamboo (mawatashi) where it enters the frame
      unit: kN
      plausible: 0.02 kN to 3 kN
    panel_analysed_strength:
      label: Analysed peak shear
      question: What peak shear does the pushover analysis give for the panel?
      about: Peak shear of the second coat in a pushover analysis
      unit: kN
      plausible: 0.3 kN to 60 kN
      design_choice: no
