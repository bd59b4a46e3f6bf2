format: 1

tables:
  separation:
    clause: Tables R302.1(1) and R302.1(2)
    title: Fire separation distances at which each limit on an outside wall ends
    evidence: read
    keys:
      sprinklered: {match: exact, type: boolean}
    columns:
      unrated_wall: {unit: ft}
      any_projection: {unit: ft}
      unrated_projection: {unit: ft}
      any_openings: {unit: ft}
      unlimited_openings: {unit: ft}
      free_penetrations: {unit: ft}
    rows:
      - [no, 5, 2, 5, 3, 5, 3]
      - [yes, 3, 2, 3, 3, 3, 3]

values:
  wall:
    separation_applies:
      clause: R302.1
      about: The wall is an outside wall that no exception frees from the fire separation tables
      formula: exterior and not (perpendicular_to_line or own_lot_exempt or building.accessory_use == "permit-exempt")
      evidence: read
    own_lot_exempt:
      clause: R302.1
      about: The wall stands between a dwelling and its own accessory structure
      formula: faces_own_accessory
      evidence: read
    open_setback:
      clause: Table R302.1(2)
      about: The wall faces an open setback in a fully sprinklered subdivision
      formula: building.sprinkler_distances and building.sprinklered_subdivision and neighbor_setback >= 6 ft
      evidence: read

  projection:
    line_distance:
      clause: R302.1
      about: Fire separation distance at the edge of the projection
      unit: ft
      formula: wall.fire_separation_distance - depth
      stricter: lower
      evidence: read
    required_line_distance:
      clause: R302.1
      about: Least fire separation distance at the edge of a projection
      unit: ft
      formula: if wall.open_setback then 0 ft else separation.any_projection(building.sprinkler_distances)
      stricter: higher
      evidence: read
    small_garage_eave:
      clause: R302.1
      about: The projection is the small eave of a detached garage near the lot line
      formula: >-
        building.accessory_use == "detached-garage" and form == "eave"
        and wall.fire_separation_distance <= 2 ft and depth <= 4 in
      evidence: read
    fireblocked_eave:
      clause: Table R302.1(1)
      about: The eave is fireblocked and needs no rating
      formula: form == "eave" and fireblocked
      evidence: read
    unvented_rake:
      clause: Table R302.1(1)
      about: The rake has no vents under it and needs no rating
      formula: form == "rake" and not gable_vents
      evidence: read

  building:
    sprinkler_distances:
      clause: R302.1
      about: The building is a sprinklered dwelling, so the shorter distances of the second table apply
      formula: dwelling and sprinklered
      note: An accessory structure keeps the first table, with or without sprinklers.
      evidence: read
    type_x_ceiling_required:
      clause: R302.6
      about: What lies over the garage calls for the heavier ceiling
      formula: above_garage == "habitable-room"
      evidence: read

  door:
    garage_entry:
      clause: R302.5.1
      about: The door joins an attached garage to the dwelling
      formula: building.attached_garage and from_garage
      evidence: read

rules:
  - id: wall-fire-rating
    clause: R302.1
    title: A wall near the lot line is fire rated
    for: wall
    when: [separation_applies, fire_separation_distance < separation.unrated_wall(building.sprinkler_distances)]
    unless: open_setback
    require:
      - fire_rating >= 1 h
      - rated_from == "both-sides" or (building.sprinkler_distances and rated_from == "outside")
    evidence: read

  - id: wall-openings-barred
    clause: R302.1
    title: A wall very near the lot line has no openings
    for: wall
    when: [separation_applies, fire_separation_distance < separation.any_openings(building.sprinkler_distances)]
    unless: open_setback
    require: opening_share <= 0%
    correction: The wall is too near the lot line to have openings. Remove them, or move the wall back.
    note: Foundation vents are not counted.
    evidence: read

  - id: wall-openings-limited
    clause: R302.1
    title: A wall near the lot line has few openings
    for: wall
    when:
      - separation_applies
      - separation.any_openings(building.sprinkler_distances) <= fire_separation_distance < separation.unlimited_openings(building.sprinkler_distances)
    require: opening_share <= 25%
    correction: >-
      Openings take up {found} of a wall that is near the lot line. Reduce them to {limit}, or move the wall back.
    evidence: read

  - id: wall-penetrations
    clause: R302.1
    title: Penetrations of a wall very near the lot line are protected
    for: wall
    when: [separation_applies, fire_separation_distance < separation.free_penetrations(building.sprinkler_distances), penetrated]
    unless: open_setback
    review: Check that each penetration is protected as R302.4 requires.
    evidence: read

  - id: projection-distance
    clause: R302.1
    title: A projection stays back from the lot line
    for: projection
    when: wall.separation_applies
    unless: small_garage_eave
    require: line_distance >= required_line_distance
    correction: It is {found} from the lot line. Cut it back so that it is {limit} from the line.
    evidence: read

  - id: projection-protection
    clause: R302.1
    title: A projection near the lot line is protected from fire
    for: projection
    when: [wall.separation_applies, line_distance < separation.unrated_projection(building.sprinkler_distances)]
    unless: [fireblocked_eave, unvented_rake, small_garage_eave]
    require: protection != "none"
    correction: It is near the lot line and has no fire protection. Protect its underside, or cut it back.
    evidence: read

  - id: shed-projection
    clause: R302.1
    title: No part of a shed or playhouse projects over the lot line
    for: projection
    when: building.accessory_use == "permit-exempt"
    require: line_distance >= 0 ft
    correction: It reaches over the lot line. Cut it back.
    evidence: read

  - id: garage-bedroom-opening
    clause: R302.5.1
    title: A garage does not open into a sleeping room
    for: building
    when: [attached_garage, garage_opens_into_dwelling]
    require: not garage_opens_into_bedroom
    correction: The garage opens into a sleeping room. Close or move that opening.
    evidence: read

  - id: garage-door-room
    clause: R302.5.1
    title: The door from the garage does not serve a sleeping room
    for: door
    when: garage_entry
    require: not room.sleeping_room
    correction: This door leads from the garage into a sleeping room. Remove it, or move it to another room.
    evidence: read

  - id: garage-opening-without-door
    clause: R302.5.1
    own_check: true
    title: The garage opens into the dwelling, but no door is listed there
    for: building
    when: [attached_garage, garage_opens_into_dwelling, not any(from_garage for door)]
    review: Find the opening on the plans. It needs a door that meets this clause, and that door should be listed.
    evidence: read

  - id: garage-door-leaf
    clause: R302.5.1
    title: The door from the garage is solid or fire rated
    for: door
    when: garage_entry
    unless: fire_rating >= 20 min
    require: [thickness >= 1 3/8 in, leaf != "other"]
    evidence: read

  - id: garage-door-closer
    clause: R302.5.1
    title: The door from the garage closes by itself
    for: door
    when: garage_entry
    require: self_closing
    correction: The door from the garage does not close by itself. Add a closer.
    evidence: read

  - id: garage-door-latch
    clause: R302.5.1
    title: The door from the garage latches by itself
    for: door
    when: garage_entry
    require: self_latching
    correction: The door from the garage does not latch by itself. Add self-latching hardware.
    evidence: read

  - id: garage-ducts
    clause: R302.5
    title: Ducts in the garage are steel or approved, and do not open into it
    for: building
    when: [attached_garage, garage_ducts != "none"]
    require:
      - garage_ducts == "other-approved" or (garage_ducts == "steel" and garage_duct_gage <= 26)
      - not garage_duct_outlets
    note: A lower gage number is a thicker sheet.
    evidence: read

  - id: garage-wall
    clause: R302.6
    title: Gypsum board separates the garage from the dwelling and its attic
    for: building
    when: attached_garage
    within: not garage_equivalent_finish
    require: garage_wall_gypsum >= 1/2 in
    correction: The gypsum board between the garage and the dwelling is {found} thick. Use {limit} on the garage side.
    evidence: read

  - id: garage-ceiling
    clause: R302.6
    title: Type X gypsum board separates the garage from the rooms above
    for: building
    when: [attached_garage, type_x_ceiling_required]
    within: not garage_equivalent_finish
    require: [garage_ceiling_gypsum >= 5/8 in, garage_ceiling_type_x]
    evidence: read

  - id: garage-ceiling-lining
    clause: R302.6
    title: Gypsum board separates the garage from a bathroom, closet or other space above
    for: building
    when: [attached_garage, above_garage == "other-dwelling-space"]
    within: not garage_equivalent_finish
    require: garage_ceiling_gypsum >= 1/2 in
    correction: The gypsum board on the garage ceiling is {found} thick. Use {limit}.
    evidence: read

  - id: garage-supports
    clause: R302.6
    title: Gypsum board protects the structure that carries the floor over the garage
    for: building
    when: [attached_garage, above_garage != "attic-or-roof"]
    within: not garage_equivalent_finish
    require: garage_support_gypsum >= 1/2 in
    correction: The gypsum board on the supports of the floor over the garage is {found} thick. Use {limit}.
    evidence: read

  - id: detached-garage-wall
    clause: R302.6
    title: A garage wall close to the dwelling is lined with gypsum board
    for: wall
    when: [building.accessory_use == "detached-garage", exterior, garage_to_dwelling < 3 ft]
    unless: perpendicular_to_dwelling
    within: not building.garage_equivalent_finish
    require: inside_gypsum >= 1/2 in
    correction: >-
      This garage wall is close to the dwelling, and its gypsum board is {found} thick. Line its inside with {limit}.
    evidence: read

  - id: enclosed-carport
    clause: R309.2
    title: A carport that is open on fewer than two sides is a garage
    for: building
    when: [dwelling, not attached_garage, attached_carport, carport_open_sides < 2]
    review: This carport counts as a garage, and its separation was not checked. State that the dwelling has an attached garage.
    shows: carport_open_sides
    evidence: read

  - id: garage-wall-sprinklers
    clause: R309.5
    title: A garage whose wall takes the allowance for a sprinklered subdivision has sprinklers too
    for: wall
    when:
      - separation_applies
      - open_setback
      - fire_separation_distance < 3 ft
      - building.attached_garage
    unless: building.garage_sprinklered
    review: If this is a wall of the garage and it relies on the open setback next door, the garage needs sprinklers.
    evidence: read

not_encoded:
  - {clause: R302.4, about: "The details of protecting penetrations of rated walls and floors"}
  - {clause: R302.6, about: "A detached garage near this dwelling. Its walls are checked when it is described as a building of its own"}
  - {clause: R302.5.3, about: How pipes and cables are sealed where they pass through the garage's separation}
  - {clause: R302.6, about: How the gypsum board is fastened}
