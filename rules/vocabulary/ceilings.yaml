format: 1
topic: ceilings

facts:
  room:
    ceiling_height:
      label: Ceiling height
      question: How high is the ceiling at its lowest, leaving out any beams and ducts below it?
      about: Height from the finished floor to the ceiling at its lowest. Leave out beams and ducts, and give the height under them as obstruction_height
      unit: in
      plausible: 0, or 12 in to 35 ft
      caution: >-
        Beams and ducts may hang lower than the ceiling where the limit for obstructions allows. If this height is under
        one, give it as the obstruction height, and give the height of the ceiling itself too.
    ceiling_form:
      label: Ceiling shape
      question: Is the ceiling flat, sloped or furred?
      about: The shape of the ceiling
      one_of: [flat, sloped, furred]
      default: flat
      assumed: the ceiling is flat
    area_5_ft_high:
      label: Area 5 ft high
      question: How much of the floor has a ceiling at least 5 ft high?
      about: Floor area with a ceiling at least 5 ft high
      unit: ft2
      at_most: floor_area
      plausible: 0, or 2 ft2 to 3000 ft2
    area_6_ft_8_high:
      label: Area 6 ft 8 in high
      question: How much of the floor has a ceiling at least 6 ft 8 in high?
      about: Floor area with a ceiling at least 6 ft 8 in high
      unit: ft2
      at_most: floor_area
      plausible: 0 ft2 to 3000 ft2
    area_7_ft_high:
      label: Area 7 ft high
      question: How much of the floor has a ceiling at least 7 ft high?
      about: Floor area with a ceiling at least 7 ft high
      unit: ft2
      at_most: floor_area
      plausible: 0 ft2 to 3000 ft2
    obstructions:
      label: Beams or ducts below the ceiling
      question: Do beams, girders or ducts hang below the ceiling?
      about: Beams, girders or ducts hang below the ceiling, and the height under them is given separately
      type: boolean
      default: false
      assumed: no beams or ducts hang below the ceiling
      ask_if_stated: [obstruction_height, beam_clear_spacing, beam_center_spacing]
    obstruction_height:
      label: Height under beams or ducts
      question: What is the clear height under the lowest beam or duct?
      about: Clear height under the lowest beam or duct
      unit: in
      plausible: 2 ft to 30 ft
    beam_clear_spacing:
      label: Clear space between beams
      question: What is the least clear distance between the beams below the ceiling?
      about: Least clear distance between the beams that hang below the ceiling
      unit: in
      default: 0 in
      assumed: no clear space between beams is claimed
      plausible: 0, or 4 in to 20 ft
    shower:
      label: Shower
      question: Does the room have a shower, or a tub with a showerhead?
      about: The room has a shower or a tub with a showerhead
      type: boolean
    shower_headroom:
      label: Headroom at the shower
      question: How high is the ceiling over an area 30 in square at the showerhead?
      about: Least ceiling height over an area 30 in square at the showerhead
      unit: in
      plausible: 3 ft to 25 ft
      only_if: shower
    beam_center_spacing:
      label: Beam spacing on center
      question: What is the least spacing, on center, of the beams below the ceiling?
      about: Least spacing on center of the beams that hang below the ceiling
      unit: in
      default: 0 in
      assumed: no spacing of beams is claimed
      plausible: 0, or 6 in to 20 ft
    fixture_headroom:
      label: Headroom at fixtures
      question: How high is the ceiling in front of each toilet and basin?
      about: Least ceiling height over an area 21 in by 24 in, in front of each toilet and basin
      unit: in
      plausible: 3 ft to 25 ft
    tub_headroom:
      label: Headroom at the tub
      question: How high is the ceiling in front of and inside the tub or shower?
      about: Least ceiling height over an area 24 in by 30 in, in front of and inside the tub or shower
      unit: in
      plausible: 3 ft to 25 ft

  story:
    greatest_ceiling_height:
      label: Highest ceiling
      question: How high is the basement's ceiling at its highest?
      about: Greatest ceiling height in the basement
      unit: in
      plausible: 30 in to 25 ft
