format: 1

values:
  window:
    gives_light:
      clause: R303.9
      about: The window faces a space that lets its glazing count
      formula: >-
        faces in ["yard", "street"]
        or (faces == "roofed-porch" and cover_open_share >= 65% and cover_height >= 7 ft)
        or lit_under_deck or lit_through_sunroom
      evidence: read
    under_projection:
      clause: R303.9
      about: The window is under a deck, balcony, bay or cantilever
      formula: faces in ["under-deck", "under-cantilever"]
      evidence: read
    lit_under_deck:
      clause: R303.9
      about: The deck or cantilever over the window is high enough for its glazing to count
      formula: under_projection and cover_height >= 36 in
      evidence: read
    lit_through_sunroom:
      clause: R303.9
      about: The sunroom outside the window is open and high enough for its glazing to count
      formula: faces == "sunroom" and gives_air and cover_height >= 7 ft
      evidence: read
    gives_air:
      clause: R303.1
      about: The window's openable area counts as open to the outdoors
      formula: >-
        (faces != "sunroom" or cover_screened or cover_open_share > 40%)
        and (faces != "other"
        or review("The window opens on something other than a yard, a street or a porch. Decide whether that is the outdoor air."))
      evidence: read

  room:
    own_glazing:
      clause: R303.1
      about: Glazing in the room's own windows and doors
      unit: ft2
      formula: sum(glazed_area for window where gives_light) + door_glazed_area
      stricter: lower
      evidence: read
    own_openings:
      clause: R303.1
      about: Openable area in the room's own windows, doors and louvers
      unit: ft2
      formula: sum(openable_area for window where gives_air) + other_openable_area
      stricter: lower
      evidence: read
    shared_glazing:
      clause: R303.2
      about: Glazing of the room and of those that borrow from it
      unit: ft2
      formula: own_glazing + sum(own_glazing for room via borrows_from)
      stricter: lower
      evidence: read
    shared_openings:
      clause: R303.2
      about: Openable area of the room and of those that borrow from it
      unit: ft2
      formula: own_openings + sum(own_openings for room via borrows_from)
      stricter: lower
      evidence: read
    shared_floor_area:
      clause: R303.2
      about: Floor area of the room and of those that borrow from it
      unit: ft2
      formula: floor_area + sum(floor_area for room via borrows_from)
      stricter: higher
      evidence: read
    glazing:
      clause: R303.1
      about: Glazing that serves the room
      unit: ft2
      formula: if has(borrows_from) then borrows_from.shared_glazing else shared_glazing
      stricter: lower
      evidence: read
    openings:
      clause: R303.1
      about: Openable area that serves the room
      unit: ft2
      formula: if has(borrows_from) then borrows_from.shared_openings else shared_openings
      stricter: lower
      evidence: read
    served_floor_area:
      clause: R303.1
      about: Floor area that this glazing and openable area must serve
      unit: ft2
      formula: if has(borrows_from) then borrows_from.shared_floor_area else shared_floor_area
      stricter: higher
      evidence: read
    fan_ventilated:
      clause: R303.1
      about: Mechanical ventilation takes the place of openable area
      formula: if use == "kitchen" then local_exhaust else building.whole_house_ventilation or mechanical_air_changes >= 0.35
      evidence: read
    openings_waived:
      clause: R303.1
      about: The room needs no openable area beyond its escape opening
      formula: fan_ventilated and (not sleeping_room or has_escape_opening or escape_opening_excused)
      note: The exception does not reach a required escape opening, so a bedroom that needs one takes it only while it keeps one.
      evidence: read
    artificially_lit:
      clause: R303.1
      about: Artificial light is bright enough to take the place of glazing
      formula: artificial_light >= 6 fc
      evidence: read

rules:
  - id: room-glazing
    clause: R303.1
    title: A habitable room has natural light
    for: room
    when: habitable
    unless: >-
      artificially_lit and openings_waived and (use != "kitchen"
      or review("The exception for artificial light refers only to rooms other than kitchens. Decide whether it reaches this one."))
    require: glazing >= 8% * served_floor_area
    correction: The room has {found} of glazing. Enlarge or add windows to give {limit}.
    evidence: read

  - id: room-ventilation
    clause: R303.1
    title: A habitable room opens to the outdoor air
    for: room
    when: habitable
    unless: openings_waived
    require: openings >= 4% * served_floor_area
    correction: The room has {found} that opens to the outdoor air. Enlarge or add openable windows to give {limit}.
    evidence: read

  - id: adjoining-room
    clause: R303.2
    title: A room that borrows light and air is wide open to its neighbor
    for: room
    when: has(borrows_from)
    unless: borrows_from.use == "sunroom"
    require:
      - shared_opening_area >= max(10% * floor_area, 25 ft2)
      - shared_wall_open >= 50%
    evidence: read

  - id: adjoining-sunroom
    clause: R303.2
    title: A room that borrows from a sunroom or patio cover opens wide enough to it
    for: room
    when: [has(borrows_from), borrows_from.use == "sunroom"]
    require: shared_opening_area >= max(10% * floor_area, 20 ft2)
    evidence: read

  - id: adjoining-room-chain
    clause: R303.2
    title: A room borrows from a room that itself borrows
    for: room
    when: [has(borrows_from), has(borrows_from.borrows_from)]
    review: The clause joins two rooms. Decide whether light and air may pass through a third.
    evidence: read

  - id: bathroom-window
    clause: R303.3
    title: A bathroom or toilet room has a window that opens
    for: room
    when: use in ["bathroom", "toilet"]
    unless: electric_light and local_exhaust
    require:
      - sum(glazed_area for window where gives_light) >= 3 ft2
      - sum(openable_area for window where gives_light) >= 1.5 ft2
    correction: >-
      The room has too little window that opens. Enlarge the window, or provide an electric light and an exhaust fan.
    note: Only windows count, and the part that opens is part of the required glazing. A door or a louver does not count.
    evidence: read

  - id: mechanical-ventilation
    clause: R303.4
    title: An airtight dwelling is ventilated mechanically
    for: building
    when: [dwelling, air_sealed]
    unless: other_approved_ventilation
    require: whole_house_ventilation
    correction: The dwelling is airtight and has no whole-house mechanical ventilation. Add a system.
    evidence: read

  - id: air-intake
    clause: R303.5.1
    title: Air intakes stand clear of contaminants
    for: building
    when: air_intakes
    unless: intake_below_source >= 3 ft
    require: intake_source_distance >= 10 ft
    correction: An air intake is {found} from a source of contaminants. Move it to {limit} away.
    evidence: read

  - id: stair-light
    clause: R303.7
    title: An inside stair is lit
    for: stair
    when: setting != "exterior"
    unless: form == "ladder"
    require: light_level >= 1 fc
    evidence: read

  - id: stair-light-switch
    clause: R303.7
    title: The light of a long inside stair is switched at each level
    for: stair
    when: [setting != "exterior", risers >= 6]
    unless: [form == "ladder", 'light_control in ["remote", "central", "automatic"]']
    require: light_control == "switch-at-each-level"
    correction: The stair light is not switched at each floor level. Add a wall switch at each.
    evidence: read

  - id: exterior-stair-light
    clause: R303.8
    title: An outside stair has a light at its top landing
    for: stair
    when: setting == "exterior"
    require: light_at_top
    correction: The top landing has no light. Add one.
    evidence: read

  - id: basement-stair-light
    clause: R303.8
    title: An outside stair to a basement has a light at its bottom landing
    for: stair
    when: [setting == "exterior", serves_basement]
    require: light_at_bottom
    correction: The bottom landing has no light. Add one.
    evidence: read

  - id: heating
    clause: R303.10
    title: A dwelling in a cool climate is heated
    for: building
    when: [dwelling, site.winter_design_temperature_f < 60]
    require: heated_temperature_f >= 68
    correction: The heating keeps the rooms at {found} °F. Provide heating that gives {limit} °F.
    note: Temperatures are in degrees Fahrenheit. Portable heaters do not count.
    evidence: read

not_encoded:
  - {clause: R303.5.1, about: "Clearances from air intakes to fuel vents, which Chapters 18 and 24 set, and to dryer exhausts, which the energy and mechanical pack checks"}
  - {clause: R303.1, about: Whether the occupants can reach or control the openings that ventilate a room}
  - {clause: R303.4, about: The ventilation of an airtight accessory building}
  - {clause: R303.5.2, about: That exhaust air is not directed onto a walkway}
  - {clause: R303.6, about: The screens and louvers over intake and exhaust openings}
