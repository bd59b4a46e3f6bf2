format: 1
topic: stairs

# A stair is one flight.
facts:
  stair:
    form:
      about: The sort of stair. A bulkhead stair is an outside basement stair under a hinged cover
      one_of: [ordinary, spiral, alternating-tread, ships-ladder, ladder, bulkhead]
      default: ordinary
    serves:
      about: What the stair serves. A porch or deck counts as building, a mezzanine as loft
      one_of: [building, loft, sleeping-loft, nonhabitable-attic, crawl-space, grounds]
      default: building
    setting:
      about: Whether the stair is indoors, in an enclosed garage or outdoors
      one_of: [interior, garage, exterior]
    required_egress:
      about: The stair is part of a required way out
      type: boolean
    served_area:
      about: Gross floor area of the loft or mezzanine that the stair serves
      unit: ft2
    sole_way_to_kitchen_or_bath:
      about: The stair is the only way to a kitchen or a bathroom
      type: boolean
    additional_stair:
      about: Another stair of full width serves the same floor
      type: boolean
      default: false
    pitch_cannot_be_reduced:
      about: This is an existing stair being altered where there is no room to make it less steep
      type: boolean
      default: false
    width:
      about: Clear width of the flight above the handrails
      unit: in
    width_at_handrail:
      about: Clear width of the flight at and below the handrails
      unit: in
    headroom:
      about: Least headroom above the line of the nosings and above the landings
      unit: in
    side_overhang:
      about: How far the edge of a floor opening overhangs the side of the flight and was left out of the headroom
      unit: in
      default: 0 in
    rise:
      about: Total rise of the flight between floors or landings
      unit: in
    served_height:
      about: Height of the loft or mezzanine above the floor that the stair starts from
      unit: ft
