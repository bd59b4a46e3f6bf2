format: 1
topic: bale-plaster

facts:
  wall:
    plaster:
      about: Plaster on both faces
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none]
    inside_plaster:
      about: Plaster on the inside face
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none]
      same_as: plaster
    outside_plaster:
      about: Plaster on the outside face
      one_of: [clay, soil-cement, lime, cement-lime, cement, gypsum, none]
      same_as: plaster
    plaster_thickness:
      about: Thickness of the plaster on each face
      unit: in
    inside_plaster_thickness:
      about: Thickness of the inside plaster
      unit: in
      same_as: plaster_thickness
    outside_plaster_thickness:
      about: Thickness of the outside plaster
      unit: in
      same_as: plaster_thickness
    plaster_strength:
      about: Compressive strength of the plaster on both faces
      unit: psi
    inside_plaster_strength:
      about: Compressive strength of the inside plaster
      unit: psi
      same_as: plaster_strength
    outside_plaster_strength:
      about: Compressive strength of the outside plaster
      unit: psi
      same_as: plaster_strength
    plaster_modulus:
      about: Modulus of elasticity of the plaster
      unit: psi
    plaster_coats:
      about: Number of coats of plaster on each face
      type: integer
    inside_plaster_coats:
      about: Number of coats of the inside plaster
      type: integer
      same_as: plaster_coats
    outside_plaster_coats:
      about: Number of coats of the outside plaster
      type: integer
      same_as: plaster_coats
    rain_exposed:
      about: Rain reaches the outside face
      type: boolean
    clay_protection:
      about: The finish that keeps rain from eroding the clay plaster
      one_of: [lime-wash, lime-plaster, linseed-oil, other, none]
    cement_finish_coat:
      about: A Portland cement finish coat goes over the clay plaster
      type: boolean
    soil_cement_content:
      about: Portland cement in the soil-cement plaster by volume
      unit: "%"
      max: 100%
    hydraulic_lime:
      about: The binder of the lime plaster is hydraulic or natural hydraulic lime
      type: boolean
    cement_lime_mix:
      about: ASTM C926 mix of the cement-lime plaster
      one_of: [CL, F, FL, other]
    lime_per_six_cement:
      about: Parts of lime to 6 parts of cement in the cement plaster's coat with least lime
      type: number

  building:
    plaster_test_requested:
      about: The building official asks for a test of the plaster's strength
      type: boolean
