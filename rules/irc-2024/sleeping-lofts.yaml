format: 1

values:
  room:
    regulated_loft:
      clause: R315
      about: The room is a sleeping loft that no exception frees from the section on lofts
      formula: use == "sleeping-loft" and loft_depth >= 3 ft and floor_area >= 35 ft2 and loft_access != "none"
      evidence: read
    required_loft_tread:
      clause: R315
      about: Tread depth that goes with the riser of a loft stair
      unit: in
      formula: 20 in - loft_riser_height * 4 / 3
      stricter: higher
      evidence: read
    ordinary_loft_steps:
      clause: R315.5
      about: The risers and treads of the loft stair meet the limits for any stair
      formula: loft_riser_height <= 7 3/4 in and loft_tread_depth >= 10 in
      evidence: read
    lofts_within:
      clause: R315.4
      about: Number of sleeping lofts that are open to the room
      formula: count(room via entered_from where use == "sleeping-loft")
      evidence: read
    loft_area_within:
      clause: R315.4
      about: Floor area of the sleeping lofts that are open to the room
      unit: ft2
      formula: sum(floor_area for room via entered_from where use == "sleeping-loft")
      stricter: higher
      evidence: read

amendments:
  - replace: room.sleeping_room
    about: The room is a bedroom; a sleeping loft has rules of its own
    formula: use == "bedroom"
  - replace: basement-ceiling-height
    also_unless: use == "sleeping-loft"
  - replace: unlisted-loft-stair
    clause: R315
    when: [regulated_loft, 'loft_access in ["alternating-tread", "ships-ladder"]', not building.loft_stair_listed]

rules:
  - id: loft-size
    clause: R315
    title: A sleeping loft is small and mostly low
    for: room
    when: regulated_loft
    require: [floor_area < 70 ft2, loft_area_over_7_ft <= floor_area / 2]
    note: A larger or taller space is a bedroom, and is checked as one if listed as one.
    evidence: read

  - id: loft-share-of-room
    clause: R315.4
    title: Sleeping lofts cover only part of the room that they are open to
    for: room
    when: regulated_loft
    unless: >-
      building.sprinklered and entered_from.loft_area_within <= entered_from.floor_area / 2
      and review("With sprinklers, R314.3 lets lofts cover half of the room if they are open enough to it. Check that they are.")
    require: >-
      entered_from.loft_area_within <= entered_from.floor_area / 3
      or (building.sprinklered and entered_from.lofts_within == 1 and floor_area <= entered_from.floor_area * 2 / 3)
    evidence: read

  - id: large-exempt-loft
    clause: R315
    title: A space too large for a sleeping loft takes an exception for lofts
    for: room
    when: [use == "sleeping-loft", floor_area >= 70 ft2, not regulated_loft]
    review: Decide whether the space is a habitable room, and if so list it as one.
    shows: floor_area
    evidence: read

  - id: exempt-loft-stair
    clause: R315.1
    title: A stair leads to a loft that is too small for the section on lofts
    for: room
    when: [use == "sleeping-loft", loft_access == "stair", not regulated_loft]
    review: This stair was not checked. Decide whether it may have the sizes of a loft stair, or must meet R318.7.
    evidence: read

  - id: unlisted-loft
    clause: R315
    own_check: true
    title: A stair serves a sleeping loft, but no loft is listed
    for: building
    when: ['any(serves == "sleeping-loft" for stair)', 'not any(use == "sleeping-loft" for room)']
    review: The stair or ladder of a sleeping loft is checked with the loft. List the loft as a room.
    evidence: read

  - id: loft-headroom
    clause: R315
    title: There is headroom in a sleeping loft
    for: room
    when: regulated_loft
    within: ceiling_form != "sloped" or ceiling_height >= 3 ft
    require: ceiling_height >= 3 ft
    note: Where a sloped ceiling comes lower, the official decides how much of the floor is loft.
    evidence: read

  - id: loft-headroom-below
    clause: R315
    title: There is headroom under a sleeping loft
    for: room
    when: regulated_loft
    require: height_below_loft >= 7 ft
    evidence: read

  - id: loft-stair
    clause: R315.5.2
    title: The stair of a sleeping loft has the right width, risers and landing
    for: room
    when: [regulated_loft, loft_access == "stair"]
    require:
      - loft_stair_upper_width >= 17 in
      - loft_stair_lower_width >= 20 in
      - loft_riser_height >= 7 in or ordinary_loft_steps
      - loft_riser_height <= 12 in
      - loft_landing_depth >= 24 in
    note: The loft sizes are a permission. Risers and treads that meet R318.7.5 need not match them.
    evidence: read

  - id: loft-stair-tread
    clause: R315.5.2.2
    title: The treads of a loft stair match its risers
    for: room
    when: [regulated_loft, loft_access == "stair"]
    within: ordinary_loft_steps or loft_tread_depth <= required_loft_tread
    require: loft_tread_depth >= min(10 in, required_loft_tread)
    note: Risers and treads that meet R318.7.5 pass. For others the clause gives one depth and no tolerance, so a deeper tread goes to review.
    evidence: read

  - id: loft-stair-handrail
    clause: R318.7.8
    title: A loft stair of four or more risers has a handrail
    for: stair
    when: [serves == "sleeping-loft", form == "ordinary", risers >= 4]
    unless: pitch_cannot_be_reduced
    require: handrails >= 1
    note: R315.5 eases only the width, steps, landings and headroom of a loft stair.
    evidence: read

  - id: loft-ladder
    clause: R315
    title: The ladder of a sleeping loft has the right slope and rungs
    for: room
    when: [regulated_loft, loft_access == "ladder"]
    require:
      - 70 deg <= loft_ladder_angle <= 80 deg
      - loft_rung_width >= 12 in
      - 10 in <= loft_rung_spacing <= 14 in
    evidence: read

  - id: escape-loft
    clause: R319.1
    title: The room that a sleeping loft opens to has an escape opening
    for: room
    when: use == "sleeping-loft"
    require: entered_from.has_escape_opening
    evidence: read

  - id: smoke-loft
    clause: R310.3
    title: The room that a sleeping loft opens to has a smoke alarm
    for: room
    when: use == "sleeping-loft"
    require: entered_from.has_smoke_alarm
    note: The alarm belongs close to the loft.
    evidence: read

  - id: co-loft
    clause: R311.3
    title: The room that a sleeping loft opens to has no carbon monoxide alarm
    for: room
    when: [use == "sleeping-loft", building.co_alarms_required, not entered_from.has_co_alarm]
    review: Decide whether the loft is a sleeping area of its own, which needs an alarm just outside it.
    evidence: read

not_encoded:
  - {clause: R315, about: "The light and ventilation of a sleeping loft, and its guards unless they are listed"}
  - {clause: R315.4, about: "Mezzanines that share a room with a sleeping loft, and the enclosed parts of that room"}
  - {clause: R315.5, about: "The headroom, evenness, nosings, landing width and handrail details of a loft's stair, and the evenness and strength of its ladder"}
