format: 1
topic: bale-pins

facts:
  wall:
    pins:
      about: Where the upright pins stand
      one_of: [none, internal, external, both]
    pin_material:
      about: What the pins are made of
      one_of: [steel, wood, bamboo, other]
    pin_diameter:
      about: Diameter of the pins
      unit: in
    pin_spacing:
      about: Greatest spacing of the pins along the wall
      unit: in
    pins_engineered:
      about: The pins follow an approved engineered design
      type: boolean
      default: false
    pins_paired:
      about: Each external pin is tied through the wall to a pin on the other face
      type: boolean
    pins_bear_on_plates:
      about: The external pins bear sideways fully on the sill and on the top member
      type: boolean
    pin_tie_spacing:
      about: Greatest spacing of the ties along a pair of external pins
      unit: in
    pin_tie_end_distance:
      about: Greatest distance from the end of an external pin to its nearest tie
      unit: in
    pins_in_middle_third:
      about: The internal pins stand in the middle third of the bales
      type: boolean
    pins_full_height:
      about: The internal pins run from the top course to the bottom course
      type: boolean
    end_courses_connected:
      about: Pins or other approved means join the bottom course to its support and the top course to the member above
      type: boolean
    pins_one_piece:
      about: Each internal pin is a single piece
      type: boolean
      default: false
    pin_overlap_courses:
      about: Number of whole courses through which the lengths of an internal pin overlap
      type: integer
    pins_per_bale:
      about: Number of pins driven down through each bale of a pinned course
      type: integer
    first_pinned_course:
      about: Lowest course from which pins are driven, counting up from 1
      type: integer
      min: 1
    courses_per_pin:
      about: Number of courses through which each pin passes
      type: integer
    pin_corner_distance:
      about: Greatest distance from a corner or a door opening to the nearest pin
      unit: in
    strapped:
      about: Straps hold the stacked bales together
      type: boolean
      default: false
    strap_spacing:
      about: Greatest spacing of the straps along the wall
      unit: in
    bale_corner:
      about: The bales turn a corner at an end of the wall
      type: boolean
    corners_stapled:
      about: A U-shaped reinforcing bar joins the two corner bales of every course
      type: boolean
    corner_staple_diameter:
      about: Bar diameter of the corner staples (3/8 in for No. 3)
      unit: in
    corner_staple_length:
      about: Length of the corner staples
      unit: in
    corner_staple_leg:
      about: Length of each leg of the corner staples
      unit: in
