format: 1
topic: stairs

# A stair is one flight.
facts:
  stair:
    form:
      label: Type of stair
      question: Is it an ordinary stair, or a spiral, a ladder or another special type?
      about: The sort of stair. A bulkhead stair is an outside basement stair under a hinged cover
      one_of: [ordinary, spiral, alternating-tread, ships-ladder, ladder, bulkhead]
      default: ordinary
      assumed: it is an ordinary stair, not a spiral or a ladder
    serves:
      label: Serves
      question: Does the stair serve the building, or only a loft, an attic, a crawl space or the grounds?
      about: What the stair serves. A porch or deck counts as building, a mezzanine as loft
      one_of: [building, loft, sleeping-loft, nonhabitable-attic, crawl-space, grounds]
      default: building
      assumed: it serves the building, a porch or a deck
    setting:
      label: Location
      question: Is the stair indoors, in a garage or outdoors?
      about: Whether the stair is indoors, in an enclosed garage or outdoors
      one_of: [interior, garage, exterior]
    required_egress:
      label: Required way out
      question: Is the stair part of a required way out?
      about: The stair is part of a required way out
      type: boolean
      design_choice: no
    served_area:
      label: Area served
      question: What is the gross floor area of the loft or mezzanine that the stair serves?
      about: Gross floor area of the loft or mezzanine that the stair serves
      unit: ft2
      plausible: 20 ft2 to 3000 ft2
      design_choice: no
    sole_way_to_kitchen_or_bath:
      label: Only way to a kitchen or bath
      question: Is the stair the only way to a kitchen or a bathroom?
      about: The stair is the only way to a kitchen or a bathroom
      type: boolean
    additional_stair:
      label: Second stair
      question: Does another stair of full width serve the same floor?
      about: Another stair of full width serves the same floor
      type: boolean
      default: false
      assumed: no second stair serves the same floor
    pitch_cannot_be_reduced:
      label: Existing steep stair
      question: Is this an existing stair, being altered where there is no room to make it less steep?
      about: This is an existing stair being altered where there is no room to make it less steep
      type: boolean
      default: false
      assumed: it is not an existing stair that has to stay steep
    width:
      label: Width
      question: What is the clear width of the stair, above the handrails?
      about: Clear width of the flight above the handrails
      unit: in
      plausible: 12 in to 20 ft
    width_at_handrail:
      label: Width at the handrails
      question: What is the clear width of the stair, at and below the handrails?
      about: Clear width of the flight at and below the handrails
      unit: in
      at_most: width
      plausible: 10 in to 20 ft
    headroom:
      label: Headroom
      question: What is the least headroom over the nosings and the landings?
      about: Least headroom above the line of the nosings and above the landings
      unit: in
      plausible: 3 ft to 40 ft
    side_overhang:
      label: Floor overhang at the side
      question: How far does the edge of a floor opening overhang the side of the flight?
      about: How far the edge of a floor opening overhangs the side of the flight, if that overhang was ignored in measuring the headroom
      unit: in
      default: 0 in
      assumed: no floor overhangs its side
      plausible: 0, or 1/2 in to 3 ft
    rise:
      label: Total rise
      question: How far does the flight rise between floors or landings?
      about: Total rise of the flight between floors or landings
      unit: in
      plausible: 3 in to 25 ft
    served_height:
      label: Height of the loft
      question: How high is the loft or mezzanine above the floor that the stair starts from?
      about: Height of the loft or mezzanine above the floor that the stair starts from
      unit: ft
      plausible: 2 ft to 25 ft
      design_choice: no
