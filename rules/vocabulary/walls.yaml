format: 1
topic: walls

facts:
  wall:
    construction:
      about: How the wall is built
      one_of: [straw-bale, wood-frame, steel-frame, masonry, concrete, icf, sip, mud-plastered-frame, other]
    height:
      about: Height of the wall between its bottom and top supports
      unit: ft
    length:
      about: Length of the wall
      unit: ft
    thickness:
      about: Overall thickness of the wall with its finishes
      unit: in
    exterior:
      about: The wall is an outside wall
      type: boolean
    load_bearing:
      about: The wall carries a roof or a floor
      type: boolean
    shear_wall:
      about: The wall braces the building against wind or earthquake
      type: boolean
    engineered:
      about: An approved engineered design covers the wall
      type: boolean
      default: false

  opening:
    wall:
      about: The wall that the opening is in
      refers_to: wall
    width:
      about: Width of the opening in the wall
      unit: ft
    height:
      about: Height of the opening in the wall
      unit: ft
