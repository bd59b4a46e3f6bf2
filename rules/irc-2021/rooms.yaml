format: 1

values:
  building:
    dwelling:
      clause: R202
      about: The building is a dwelling and not an accessory structure
      formula: accessory_use == "none"
      evidence: read

  room:
    sleeping_room:
      clause: R202
      about: The room is used for sleeping
      formula: use in ["bedroom", "sleeping-loft"]
      evidence: read
    habitable:
      clause: R202
      about: The room is for living, sleeping, eating or cooking
      formula: sleeping_room or use in ["living", "dining", "kitchen"]
      evidence: read
    wet_room:
      clause: R305.1
      about: The room is a bathroom, toilet room or laundry
      formula: use in ["bathroom", "toilet", "laundry"]
      evidence: read
    in_basement:
      clause: R202
      about: The room is in a basement
      formula: story.level == "basement"
      evidence: read
    counted_floor_area:
      clause: R304.3
      about: Floor area less the parts under a low sloped or furred ceiling
      unit: ft2
      formula: >-
        if ceiling_form == "sloped" and ceiling_height < 5 ft then area_5_ft_high
        else if ceiling_form == "furred" and ceiling_height < 7 ft then area_7_ft_high
        else floor_area
      stricter: lower
      evidence: read
    required_ceiling_height:
      clause: R305.1
      about: Least ceiling height
      unit: in
      formula: if habitable or use == "hallway" then 7 ft else 6 ft 8 in
      stricter: higher
      evidence: read
    ceiling_regulated:
      clause: R305.1
      about: The room is habitable, a hallway, a bathroom, a toilet room or a laundry
      formula: habitable or wet_room or use == "hallway"
      evidence: read
    slopes_low:
      clause: R305.1
      about: A sloped ceiling comes down below the least ceiling height
      formula: ceiling_form == "sloped" and ceiling_height < required_ceiling_height
      evidence: read
    tall_floor_area:
      clause: R305.1
      about: Floor area that has the full ceiling height under a sloped ceiling
      unit: ft2
      formula: area_7_ft_high
      stricter: lower
      evidence: read
    low_obstructions_allowed:
      clause: R305.1
      about: Beams and ducts may hang to the basement limit
      formula: in_basement and (story.has_habitable_space or use != "hallway")
      evidence: read
    spaced_beams:
      clause: R305.1
      about: The beams are far enough apart to hang below the ceiling height
      formula: beam_clear_spacing >= 36 in
      evidence: read
    spaced_beam_height:
      clause: R305.1
      about: Least clear height under widely spaced beams
      unit: in
      formula: 78 in
      stricter: higher
      note: The wording of Exception 4 is ambiguous. It is read here as a clear height above the floor.
      evidence: read
    required_obstruction_height:
      clause: R305.1
      about: Least clear height under beams and ducts
      unit: in
      formula: if low_obstructions_allowed then 6 ft 4 in else if spaced_beams then spaced_beam_height else required_ceiling_height
      stricter: higher
      evidence: read

  story:
    has_habitable_space:
      clause: R305.1
      about: The story holds a habitable room
      formula: any(habitable for room)
      evidence: read

rules:
  - id: room-area
    clause: R304.1
    title: A habitable room has enough floor area
    for: room
    when: habitable
    unless: use == "kitchen"
    require: counted_floor_area >= 70 ft2
    correction: The floor area that counts is {found}. Enlarge the room to {limit}.
    evidence: read

  - id: room-width
    clause: R304.2
    title: A habitable room is wide enough in every direction
    for: room
    when: habitable
    unless: use == "kitchen"
    require: least_width >= 7 ft
    evidence: read

  - id: ceiling-height
    clause: R305.1
    title: The ceiling is high enough (give a low beam or duct as an obstruction, which has its own limit)
    for: room
    when: ceiling_regulated
    unless: slopes_low
    within: ceiling_form != "furred" or ceiling_height >= required_ceiling_height
    require: ceiling_height >= required_ceiling_height
    note: >-
      If the low point is a beam or a duct, give the height of the ceiling around it, and give the beam or duct as an
      obstruction with its own height. In a basement it may hang as low as 6 ft 4 in. The clause on room area allows for
      low furred ceilings and this one does not, so the official decides on one.
    evidence: read

  - id: sloped-ceiling
    clause: R305.1
    title: Under a sloped ceiling, the required floor area has headroom and half of it has full height
    for: room
    when: [habitable, use != "kitchen", slopes_low]
    require:
      - area_5_ft_high >= 70 ft2
      - tall_floor_area >= 35 ft2
    evidence: read

  - id: sloped-ceiling-other-rooms
    clause: R305.1
    title: A low sloped ceiling in a room that has no required floor area
    for: room
    when: ['use in ["kitchen", "hallway", "laundry"]', slopes_low]
    review: The exception for sloped ceilings is measured on a required floor area, and this room has none. Decide whether its headroom is enough.
    shows: ceiling_height
    evidence: read

  - id: bathroom-fixture-headroom
    clause: R305.1
    title: Bathroom fixtures under a low sloped ceiling can be used
    for: room
    when: ['use in ["bathroom", "toilet"]', slopes_low]
    review: Decide whether the ceiling over each fixture is high enough for it to be used as intended.
    shows: ceiling_height
    evidence: read

  - id: shower-headroom
    clause: R305.1
    title: A shower under a low sloped ceiling has headroom
    for: room
    when: [use == "bathroom", slopes_low, shower]
    require: shower_headroom >= 6 ft 8 in
    evidence: read

  - id: obstruction-height
    clause: R305.1
    title: Beams and ducts leave headroom
    for: room
    when: [obstructions, ceiling_regulated]
    require: obstruction_height >= required_obstruction_height
    correction: Beams or ducts leave {found} of headroom. Raise or move them to leave {limit}.
    evidence: read

  - id: basement-ceiling-height
    clause: R305.1.1
    title: The other parts of a basement have headroom
    for: room
    when: [in_basement, not ceiling_regulated]
    require: ceiling_height >= 6 ft 8 in
    note: If the low point is a beam or a duct, give it as an obstruction with its own height. It may hang as low as 6 ft 4 in.
    evidence: read

  - id: basement-obstruction-height
    clause: R305.1.1
    title: Beams and ducts in the other parts of a basement leave headroom
    for: room
    when: [obstructions, in_basement, not ceiling_regulated]
    require: obstruction_height >= 6 ft 4 in
    correction: Beams or ducts leave {found} of headroom. Raise or move them to leave {limit}.
    evidence: read
