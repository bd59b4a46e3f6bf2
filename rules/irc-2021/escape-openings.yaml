format: 1

values:
  room:
    has_escape_opening:
      clause: R310.1
      about: A window or outside door of the room is offered as an escape opening
      formula: any(escape_opening for window) or any(escape_door for door)
      evidence: read
    escape_opening_excused:
      clause: R310.1
      about: The sleeping room needs no escape opening of its own
      formula: (building.sprinklered and story.sprinklered_basement) or (existing and (in_basement or building.work == "addition"))
      evidence: read

  story:
    escape_provided:
      clause: R310.1
      about: A room on the story has an escape opening
      formula: any(has_escape_opening for room)
      evidence: read
    sprinklered_basement:
      clause: R310.1
      about: The basement is sprinklered and has two ways out, so its bedrooms need no escape openings of their own
      formula: level == "basement" and building.sprinklered and (egress_routes >= 2 or (egress_routes >= 1 and escape_provided))
      evidence: read
    exempt_shelter:
      clause: R310.1
      about: The basement is a storm shelter that needs no escape opening
      formula: storm_shelter
      evidence: read
    exempt_basement:
      clause: R310.1
      about: The basement is small and holds only mechanical equipment
      formula: mechanical_only and floor_area <= 200 ft2
      evidence: read

  door:
    escape_door:
      clause: R310.3
      about: The door is an escape opening
      formula: exterior and escape_opening
      evidence: read

  window:
    grade_floor_opening:
      clause: R202
      about: The bottom of the clear opening is close to the ground outside
      formula: abs(opening_above_grade) <= 44 in
      evidence: read
    required_clear_area:
      clause: R310.2.1
      about: Least net clear area of an escape window
      unit: ft2
      formula: if grade_floor_opening then 5 ft2 else 5.7 ft2
      stricter: higher
      evidence: read
    exempt_replacement:
      clause: R310.5
      about: The window is a replacement that is excused from the size and height limits
      formula: installation == "replacement" and largest_standard_size and keeps_opening and not change_of_occupancy
      evidence: read
    smaller_sizes_allowed:
      clause: R310.7.1
      about: The window is kept in a basement or an addition, or kept or replaced in a change of occupancy, and may meet the smaller sizes
      formula: >-
        (installation == "existing" and (room.in_basement or building.work == "addition" or change_of_occupancy))
        or (installation == "replacement" and change_of_occupancy and largest_standard_size and keeps_opening)
      evidence: read
    sill_limit_in_doubt:
      clause: R310.7.1
      about: The window is one that the clause on existing windows accepts by its size, with no word on its height
      formula: >-
        (installation == "existing" and (room.in_basement or building.work == "addition"))
        or (installation != "new" and change_of_occupancy)
      evidence: read
    below_ground:
      clause: R310.4
      about: The bottom of the clear opening is below the ground outside
      formula: opening_above_grade < 0 in
      evidence: read

  area_well:
    deep_well:
      clause: R310.4.2
      about: The well is deep enough to need a ladder or steps
      formula: depth > 44 in
      evidence: read

rules:
  - id: escape-bedroom
    clause: R310.1
    title: A sleeping room has an escape opening
    for: room
    when: sleeping_room
    unless:
      - story.sprinklered_basement
      - existing and (in_basement or building.work == "addition")
    require: has_escape_opening
    correction: This sleeping room has no emergency escape and rescue opening. Add an escape window or door.
    note: An addition or an altered basement needs escape openings only in its new sleeping rooms.
    evidence: read

  - id: escape-basement
    clause: R310.1
    title: A basement has an escape opening
    for: story
    when: level == "basement"
    unless:
      - exempt_shelter
      - exempt_basement
      - sprinklered_basement and any(sleeping_room for room)
      - existing
      - building.work == "addition" and reaches_existing_escape
    require: escape_provided
    correction: The basement has no emergency escape and rescue opening. Add an escape window or door.
    note: The last two exceptions come from the clauses on altered basements and on additions.
    evidence: read

  - id: escape-attic
    clause: R310.1
    title: A habitable attic has an escape opening
    for: story
    when: level == "habitable-attic"
    require: escape_provided
    correction: The habitable attic has no emergency escape and rescue opening. Add an escape window or door.
    evidence: read

  - id: escape-route
    clause: R310.1
    title: Escape openings lead to a public way
    for: building
    when: dwelling
    require: escape_route != "none"
    correction: >-
      The escape openings do not lead to a public way. Open them on one, or on a yard or court that leads to one.
    evidence: read

  - id: escape-route-width
    clause: R310.1
    title: The yard or path from the escape openings is wide enough
    for: building
    when: [dwelling, 'escape_route in ["yard", "path"]']
    require: escape_route_width >= 36 in
    evidence: read

  - id: escape-window-outlook
    clause: R310.1
    title: An escape window opens on a sunroom, or on something other than a yard or street
    for: window
    when: [escape_opening, 'faces in ["sunroom", "other"]']
    review: Decide whether the window opens on a public way, or on a yard or court that leads to one.
    evidence: read

  - id: escape-operation
    clause: R310.1.1
    title: An escape window opens from inside with no key or tool
    for: window
    when: escape_opening
    require: opens_without_key
    correction: >-
      The escape window needs a key, a tool or special knowledge. Use one that opens from inside without them.
    evidence: read

  - id: escape-device-height
    clause: R310.1.1
    title: An opening control device on an escape window is within reach
    for: window
    when: [escape_opening, fall_device]
    require: fall_device_height <= 70 in
    evidence: read

  - id: escape-area
    clause: R310.2.1
    title: An escape window has enough clear area
    for: window
    when: escape_opening
    unless: [exempt_replacement, smaller_sizes_allowed]
    require: clear_area >= required_clear_area
    correction: The net clear area is {found}, which is too small for emergency escape. Increase it to {limit}.
    evidence: read

  - id: escape-height
    clause: R310.2.2
    title: The clear opening of an escape window is high enough
    for: window
    when: escape_opening
    unless: [exempt_replacement, smaller_sizes_allowed]
    require: clear_height >= 24 in
    correction: The net clear height is {found}, which is too small for emergency escape. Increase it to {limit}.
    evidence: read

  - id: escape-width
    clause: R310.2.2
    title: The clear opening of an escape window is wide enough
    for: window
    when: escape_opening
    unless: exempt_replacement
    require: clear_width >= 20 in
    correction: The net clear width is {found}, which is too small for emergency escape. Increase it to {limit}.
    evidence: read

  - id: escape-sill
    clause: R310.2.3
    title: An escape window is low enough to climb through
    for: window
    when: escape_opening
    unless:
      - exempt_replacement
      - >-
        sill_limit_in_doubt
        and review("The clause on existing windows accepts this one by its size alone. Decide whether it may be this high.")
    require: opening_bottom_height <= 44 in
    correction: The bottom of the clear opening is {found} above the floor. Lower it to {limit}.
    evidence: read

  - id: escape-under-deck
    clause: R310.2.4
    title: An escape window under a deck, porch or cantilever opens fully on a clear path
    for: window
    when: [escape_opening, under_projection]
    unless: exempt_replacement
    require: [cover_height >= 36 in, path_width >= 36 in, opens_fully]
    evidence: read

  - id: escape-existing-window
    clause: R310.7.1
    title: An escape window kept in a basement, an addition or a change of occupancy meets the smaller sizes
    for: window
    when: [escape_opening, smaller_sizes_allowed]
    require: [clear_area >= 4 ft2, clear_height >= 22 in]
    evidence: read

  - id: escape-replacement-new-bedroom
    clause: R310.7
    title: A small replacement window serves a new sleeping room in an existing basement
    for: window
    when:
      - escape_opening
      - installation == "replacement" and largest_standard_size and keeps_opening and not change_of_occupancy
      - room.sleeping_room and not room.existing and room.in_basement and room.story.existing
    unless: clear_area >= 4 ft2 and clear_height >= 22 in and clear_width >= 20 in
    review: >-
      A replacement window is excused from the size limits, but a new sleeping room needs an escape opening, and this one
      is smaller than even an existing window may be. Decide which clause governs.
    evidence: read

  - id: escape-door
    clause: R310.3
    title: An escape door is side-hinged or sliding
    for: door
    when: escape_door
    require: side_hinged or sliding
    correction: An escape door must be side-hinged or sliding. Change it to one of these.
    evidence: read

  - id: escape-door-operation
    clause: R310.1.1
    title: An escape door opens from inside with no key or tool
    for: door
    when: escape_door
    require: keyless_exit
    correction: The escape door needs a key or a tool. Use hardware that opens from inside without them.
    evidence: read

  - id: escape-door-size
    clause: R310.2
    title: An escape door has the clear size of an escape opening
    for: door
    when: escape_door
    within: clear_width * clear_height >= 5.7 ft2
    require: [clear_width >= 20 in, clear_height >= 24 in]
    note: A door of smaller area goes to review, since the allowance for openings near grade may reach it.
    evidence: read

  - id: window-well
    clause: R310.4
    title: An escape window below ground has an area well
    for: window
    when: [escape_opening, below_ground]
    require: has(area_well)
    correction: This escape window is below the ground and has no area well. Add one, and show its size.
    evidence: read

  - id: door-well
    clause: R310.4
    title: An escape door below ground has an area well
    for: door
    when: [escape_door, below_grade]
    require: has(area_well)
    correction: This escape door is below the ground and has no area well. Add one, and show its size.
    evidence: read

  - id: well-size
    clause: R310.4.1
    title: An area well is large enough and lets the opening open fully
    for: area_well
    require: [floor_area >= 9 ft2, projection >= 36 in, width >= 36 in, opens_fully]
    note: List only the wells of escape openings. The clause does not reach a well that only lets in light.
    evidence: read

  - id: well-encroachment
    clause: R310.4.1
    title: A ladder or steps take little of the well's required size
    for: area_well
    when: way_out != "none"
    require: encroachment <= 6 in
    evidence: read

  - id: well-way-out
    clause: R310.4.2
    title: A deep well has a fixed ladder or steps
    for: area_well
    when: deep_well
    require: way_out != "none"
    correction: The well is too deep to leave without help. Add a fixed ladder or steps.
    evidence: read

  - id: well-ladder
    clause: R310.4.2
    title: The ladder of a deep well can be climbed
    for: area_well
    when: [deep_well, way_out == "ladder"]
    require: [climb_width >= 12 in, ladder_standoff >= 3 in, rise <= 18 in]
    evidence: read

  - id: well-steps
    clause: R310.4.2
    title: The steps of a deep well can be climbed
    for: area_well
    when: [deep_well, way_out == "steps"]
    require: [climb_width >= 12 in, tread_depth >= 5 in, rise <= 18 in]
    evidence: read

  - id: well-drainage
    clause: R310.4.3
    title: An area well drains to the foundation drain
    for: area_well
    unless: well_drained_soil
    require: drainage == "foundation-drain"
    correction: The well is not drained as required. Connect it to the foundation drain.
    evidence: read

  - id: well-cover
    clause: R310.4.4
    title: A cover over an area well keeps the opening and releases from inside
    for: area_well
    when: covered
    require: [cover_keeps_opening, cover_opens_without_key]
    correction: >-
      Use a cover that leaves the full escape opening clear, and that releases from inside without a key or tool.
    evidence: read

not_encoded:
  - {clause: R310.2.4, about: The path from an escape door under a deck; only windows are checked}
  - {clause: R310.5, about: "Any exemption of a replacement window from the rule on bars and covers, which are checked as for a new one"}
  - {clause: R310.4.4, about: The force needed to release bars or a cover}
