format: 1
topic: bale-pins

facts:
  wall:
    pins:
      label: Pins
      question: Are there upright pins inside the bales, outside them, or both?
      about: Where the upright pins stand
      one_of: [none, internal, external, both]
    pin_material:
      label: Pin material
      question: What are the pins made of?
      about: What the pins are made of
      one_of: [steel, wood, bamboo, other]
    pin_diameter:
      label: Pin diameter
      question: What is the diameter of the pins?
      about: Diameter of the pins
      unit: in
      plausible: 1/8 in to 2.5 in
    pin_spacing:
      label: Pin spacing
      question: What is the greatest spacing of the pins along the wall?
      about: Greatest spacing of the pins along the wall
      unit: in
      plausible: 6 in to 10 ft
    pins_engineered:
      label: Pins engineered
      question: Do the pins follow an approved engineered design?
      about: The pins follow an approved engineered design
      type: boolean
      default: false
      assumed: the pins are not engineered
    pins_paired:
      label: Pins paired
      question: Is each external pin tied through the wall to a pin on the other face?
      about: Each external pin is tied through the wall to a pin on the other face
      type: boolean
    pins_bear_on_plates:
      label: Pins bear on the plates
      question: Do the external pins bear fully sideways on the sill and on the top member?
      about: The external pins bear sideways fully on the sill and on the top member
      type: boolean
    pin_tie_spacing:
      label: Pin tie spacing
      question: What is the greatest spacing of the ties along a pair of external pins?
      about: Greatest spacing of the ties along a pair of external pins
      unit: in
      plausible: 6 in to 10 ft
    pin_tie_end_distance:
      label: Distance from a pin's end to a tie
      question: What is the farthest that the end of an external pin is from a tie?
      about: Greatest distance from the end of an external pin to its nearest tie
      unit: in
      plausible: 0, or 1.5 in to 4 ft
    pins_in_middle_third:
      label: Pins in the middle third
      question: Do the internal pins stand in the middle third of the bales?
      about: The internal pins stand in the middle third of the bales
      type: boolean
    pins_full_height:
      label: Pins full height
      question: Do the internal pins run from the top course to the bottom course?
      about: The internal pins run from the top course to the bottom course
      type: boolean
    end_courses_connected:
      label: End courses connected
      question: Are the bottom course and the top course joined to the members below and above them?
      about: Pins or other approved means join the bottom course to its support and the top course to the member above
      type: boolean
    pins_one_piece:
      label: Pins in one piece
      question: Is each internal pin a single piece?
      about: Each internal pin is a single piece
      type: boolean
      default: false
      assumed: the internal pins are in several lengths
    pin_overlap_courses:
      label: Pin overlap
      question: Through how many whole courses do the lengths of an internal pin overlap?
      about: Number of whole courses through which the lengths of an internal pin overlap
      type: integer
      plausible: 0 to 8
    pins_per_bale:
      label: Pins in each bale
      question: How many pins are driven through each bale of a pinned course?
      about: Number of pins driven down through each bale of a pinned course
      type: integer
      plausible: 0 to 8
    first_pinned_course:
      label: First pinned course
      question: From which course, counting up from 1, are pins first driven?
      about: Lowest course from which pins are driven, counting up from 1
      type: integer
      min: 1
      plausible: 1 to 12
    courses_per_pin:
      label: Courses to each pin
      question: Through how many courses does each pin pass?
      about: Number of courses through which each pin passes
      type: integer
      plausible: 0 to 15
    pin_corner_distance:
      label: Distance from a corner to a pin
      question: What is the farthest that a corner or a door opening is from a pin?
      about: Greatest distance from a corner or a door opening to the nearest pin
      unit: in
      plausible: 0, or 2 in to 8 ft
    strapped:
      label: Strapped
      question: Do straps hold the stacked bales together?
      about: Straps hold the stacked bales together
      type: boolean
      default: false
      assumed: the bales are not strapped
    strap_spacing:
      label: Strap spacing
      question: What is the greatest spacing of the straps along the wall?
      about: Greatest spacing of the straps along the wall
      unit: in
      plausible: 6 in to 12 ft
    bale_corner:
      label: Bales turn a corner
      question: Do the bales turn a corner at an end of the wall?
      about: The bales turn a corner at an end of the wall
      type: boolean
    corners_stapled:
      label: Corners stapled
      question: Does a U-shaped bar join the two corner bales of every course?
      about: A U-shaped reinforcing bar joins the two corner bales of every course
      type: boolean
    corner_staple_diameter:
      label: Corner staple diameter
      question: What is the bar diameter of the corner staples (3/8 in for No. 3)?
      about: Bar diameter of the corner staples (3/8 in for No. 3)
      unit: in
      plausible: 1/8 in to 1 in
    corner_staple_length:
      label: Corner staple length
      question: How long are the corner staples?
      about: Length of the corner staples
      unit: in
      plausible: 4 in to 4 ft
    corner_staple_leg:
      label: Corner staple leg
      question: How long is each leg of the corner staples?
      about: Length of each leg of the corner staples
      unit: in
      plausible: 1.5 in to 2 ft
