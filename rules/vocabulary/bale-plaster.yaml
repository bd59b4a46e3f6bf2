format: 1
topic: bale-plaster

facts:
  wall:
    plaster:
      label: Plaster
      question: Which plaster is on both faces of the wall?
      about: Plaster on both faces
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none, clay-lime]
      later_choices: clay-lime
      design_choice: yes
    inside_plaster:
      label: Inside plaster
      question: Which plaster is on the inside face?
      about: Plaster on the inside face
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none, clay-lime]
      later_choices: clay-lime
      same_as: plaster
    outside_plaster:
      label: Outside plaster
      question: Which plaster is on the outside face?
      about: Plaster on the outside face
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none, clay-lime]
      later_choices: clay-lime
      same_as: plaster
    plaster_thickness:
      label: Plaster thickness
      question: How thick is the plaster on each face?
      about: Thickness of the plaster on each face
      unit: in
      plausible: 0, or 1/4 in to 4 in
    inside_plaster_thickness:
      label: Inside plaster thickness
      question: How thick is the inside plaster?
      about: Thickness of the inside plaster
      unit: in
      same_as: plaster_thickness
    outside_plaster_thickness:
      label: Outside plaster thickness
      question: How thick is the outside plaster?
      about: Thickness of the outside plaster
      unit: in
      same_as: plaster_thickness
    plaster_strength:
      label: Plaster strength
      question: What is the compressive strength of the plaster?
      about: Compressive strength of the plaster on both faces
      unit: psi
      plausible: 25 psi to 6000 psi
      design_choice: yes
    inside_plaster_strength:
      label: Inside plaster strength
      question: What is the compressive strength of the inside plaster?
      about: Compressive strength of the inside plaster
      unit: psi
      same_as: plaster_strength
    outside_plaster_strength:
      label: Outside plaster strength
      question: What is the compressive strength of the outside plaster?
      about: Compressive strength of the outside plaster
      unit: psi
      same_as: plaster_strength
    plaster_modulus:
      label: Plaster modulus
      question: What is the plaster's modulus of elasticity?
      about: Modulus of elasticity of the plaster
      unit: psi
      plausible: 5000 psi to 5000000 psi
    plaster_coats:
      label: Plaster coats
      question: How many coats of plaster are on each face?
      about: Number of coats of plaster on each face
      type: integer
      plausible: 0 to 6
    inside_plaster_coats:
      label: Inside plaster coats
      question: How many coats does the inside plaster have?
      about: Number of coats of the inside plaster
      type: integer
      same_as: plaster_coats
    outside_plaster_coats:
      label: Outside plaster coats
      question: How many coats does the outside plaster have?
      about: Number of coats of the outside plaster
      type: integer
      same_as: plaster_coats
    rain_exposed:
      label: Exposed to rain
      question: Does rain reach the outside face?
      about: Rain reaches the outside face
      type: boolean
      only_if: exterior or townhouse_separation
    clay_protection:
      label: Protection of clay plaster
      question: What finish keeps rain from eroding the clay plaster?
      about: The finish that keeps rain from eroding the clay plaster
      one_of: [lime-wash, lime-plaster, linseed-oil, other, none]
    cement_finish_coat:
      label: Cement finish coat
      question: Does a Portland cement finish coat go over the clay plaster?
      about: A Portland cement finish coat goes over the clay plaster
      type: boolean
    soil_cement_content:
      label: Cement in soil-cement
      question: What share of the soil-cement plaster, by volume, is Portland cement?
      about: Portland cement in the soil-cement plaster by volume
      unit: "%"
      max: 100%
      plausible: 1% to 40%
    hydraulic_lime:
      label: Hydraulic lime
      question: Is the binder of the lime plaster a hydraulic or natural hydraulic lime?
      about: The binder of the lime plaster is hydraulic or natural hydraulic lime
      type: boolean
    cement_lime_mix:
      label: Cement-lime mix
      question: Which ASTM C926 mix is the cement-lime plaster?
      about: ASTM C926 mix of the cement-lime plaster
      one_of: [CL, F, FL, other]
    lime_per_six_cement:
      label: Lime to 6 parts of cement
      question: How many parts of lime go with 6 of cement, in the coat with least lime?
      about: Parts of lime to 6 parts of cement in the cement plaster's coat with least lime
      type: number
      plausible: 0 to 9

  building:
    plaster_test_requested:
      label: Plaster test requested
      question: Has the building official asked for a test of the plaster's strength?
      about: The building official asks for a test of the plaster's strength
      type: boolean
