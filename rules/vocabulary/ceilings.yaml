format: 1
topic: ceilings

facts:
  room:
    ceiling_height:
      about: Height from the finished floor to the ceiling at its lowest
      unit: in
    ceiling_form:
      about: The shape of the ceiling
      one_of: [flat, sloped, furred]
      default: flat
    area_5_ft_high:
      about: Floor area with a ceiling at least 5 ft high
      unit: ft2
    area_6_ft_8_high:
      about: Floor area with a ceiling at least 6 ft 8 in high
      unit: ft2
    area_7_ft_high:
      about: Floor area with a ceiling at least 7 ft high
      unit: ft2
    obstructions:
      about: Beams or ducts are measured apart from the ceiling height
      type: boolean
      default: false
      ask_if_stated: [obstruction_height, beam_clear_spacing, beam_center_spacing]
    obstruction_height:
      about: Clear height under the lowest beam or duct
      unit: in
    beam_clear_spacing:
      about: Least clear distance between the beams that hang below the ceiling
      unit: in
      default: 0 in
    shower:
      about: The room has a shower or a tub with a showerhead
      type: boolean
    shower_headroom:
      about: Least ceiling height over an area 30 in square at the showerhead
      unit: in
    beam_center_spacing:
      about: Least spacing on center of the beams that hang below the ceiling
      unit: in
      default: 0 in
    fixture_headroom:
      about: Least ceiling height over an area 21 in by 24 in before each toilet and basin
      unit: in
    tub_headroom:
      about: Least ceiling height over an area 24 in by 30 in before and inside the tub or shower
      unit: in

  story:
    greatest_ceiling_height:
      about: Greatest ceiling height in the basement
      unit: in
