format: 1
topic: walls

facts:
  wall:
    construction:
      label: Construction
      question: How is the wall built? (Cob, hemp-lime, rammed earth and the like are “other”.)
      about: How the wall is built
      one_of: [straw-bale, wood-frame, steel-frame, masonry, concrete, icf, sip, mud-plastered-frame, other]
      spellings:
        other: [cob, adobe, rammed earth, earthbag, light straw-clay, straw-clay, hemp, hempcrete, hemp-lime, cordwood]
    height:
      label: Height
      question: How high is the wall between its bottom and top supports?
      about: Height of the wall between its bottom and top supports
      unit: ft
      plausible: 1.5 ft to 50 ft
    length:
      label: Length
      question: How long is the wall?
      about: Length of the wall
      unit: ft
      plausible: 4 in to 250 ft
    thickness:
      label: Thickness
      question: How thick is the wall, with its finishes?
      about: Overall thickness of the wall with its finishes
      unit: in
      plausible: 1 in to 60 in
    exterior:
      label: Exterior
      question: Is it an outside wall?
      about: The wall is an outside wall
      type: boolean
    load_bearing:
      label: Load-bearing
      question: Does the wall carry a roof or a floor?
      about: The wall carries a roof or a floor
      type: boolean
    shear_wall:
      label: Shear wall
      question: Does the wall brace the building against wind or earthquake?
      about: The wall braces the building against wind or earthquake
      type: boolean
    engineered:
      label: Engineered
      question: Does an approved engineered design cover the wall?
      about: An approved engineered design covers the wall
      type: boolean
      default: false
      assumed: no engineered design covers the wall

  opening:
    wall:
      label: Wall
      question: Which wall is the opening in?
      about: The wall that the opening is in
      refers_to: wall
    width:
      label: Width
      question: How wide is the opening?
      about: Width of the opening in the wall
      unit: ft
      plausible: 4 in to 30 ft
    height:
      label: Height
      question: How high is the opening?
      about: Height of the opening in the wall
      unit: ft
      plausible: 4 in to 22 ft
