format: 1

# A rule runs only on what is listed, and trusts what is stated. These rules send a clause to review where one part of the
# description shows that another is missing or mistaken, so that the clause was passed over. They are the pack's own
# checks: `clause` names the clause that each one guards, and no report cites it.

values:
  stair:
    joins_levels:
      clause: R311.4
      about: The flight is an indoor stair that serves as the required way out of a level
      formula: >-
        setting == "interior" and form in ["ordinary", "spiral"] and serves in ["building", "loft"]
        and required_egress and not additional_stair
      evidence: read

  building:
    levels:
      clause: R311.4
      about: Number of stories, basements and habitable attics of the dwelling that are listed
      formula: count(story where occupiable_level)
      evidence: read
    loft_stair_listed:
      clause: R311.4
      about: A stair or ladder to a loft is listed
      formula: any(serves in ["loft", "sleeping-loft"] for stair)
      evidence: read

rules:
  - id: unlisted-stair
    clause: R311.4
    own_check: true
    title: Too few indoor flights are listed to join the levels
    for: building
    when: [levels > 1, count(stair where joins_levels) < levels - 1]
    review: >-
      Check that each level without the egress door has a stair or a ramp. List each flight, and mark it as required egress
      if it is the level's only way out.
    evidence: read

  - id: unlisted-loft-stair
    clause: R311.4
    own_check: true
    title: No stair or ladder to a sleeping loft is listed
    for: room
    when: [use == "sleeping-loft", not building.loft_stair_listed]
    review: Find the way up to the loft on the plans, and list it as a stair that serves the loft.
    evidence: read

  - id: unlisted-outside-stair
    clause: R311.7
    own_check: true
    title: An outside door leads to steps, but no outside stair is listed
    for: building
    when:
      - any(risers_in_place_of_landing >= 1 or (egress_door and way_to_grade == "stair") for door where exterior)
      - not any(setting == "exterior" for stair)
    review: Steps that are not listed cannot be checked. List them, or check them on the plans.
    evidence: read

  - id: unlisted-ramp
    clause: R311.8
    own_check: true
    title: The egress door leads to a ramp, but no ramp that serves it is listed
    for: building
    when:
      - any(way_to_grade == "ramp" for door where exterior and egress_door)
      - not any(serves_egress_door for ramp)
    review: A ramp that is not listed cannot be checked. List it, or check it on the plans.
    evidence: read

  - id: unlisted-sleeping-room
    clause: R310.1
    own_check: true
    title: A new dwelling lists no room for sleeping
    for: building
    when: [dwelling, work == "new", 'not any(use in ["bedroom", "sleeping-loft"] for room)']
    review: Escape openings and alarms follow the sleeping rooms. Find where people sleep, and list that room as a bedroom.
    evidence: read

  - id: unlisted-outside-wall
    clause: R302.1
    own_check: true
    title: A new building lists no outside wall
    for: building
    when: [work == "new", not any(exterior for wall)]
    review: Fire separation, story height and anchorage follow the walls. List the outside walls, or check them on the plans.
    evidence: read

  - id: unlisted-sill
    clause: R403.1.6
    own_check: true
    title: Outside walls stand on wood, but no sill on the foundation is listed
    for: building
    when:
      - work == "new"
      - any(plate_support == "floor" or construction == "wood-frame" for wall where exterior)
      - not any(needs_anchors for wall where exterior)
    review: Check the anchors of the sills under the lowest floor. To have them checked, give them on the wall above, as resting on the foundation.
    evidence: read

  - id: unlisted-wall-openings
    clause: R302.1
    own_check: true
    title: A wall that may have no openings is said to have none, but holds a window or a door
    for: wall
    when:
      - separation_applies
      - fire_separation_distance < separation.any_openings(building.sprinkler_distances)
      - opening_share <= 0%
      - count(window) >= 1 or any(exterior for door)
    unless: open_setback
    review: Check on the plans whether the wall has openings, and correct its share of openings or the window or door.
    evidence: read

  - id: unstated-garage
    clause: R302.6
    own_check: true
    title: A dwelling with no attached garage lists a garage among its rooms
    for: room
    when: [use == "garage", building.dwelling, not building.attached_garage]
    review: The garage's separation was not checked. State that it is attached, or describe it as a building of its own.
    evidence: read

  - id: unstated-garage-opening
    clause: R302.5.1
    own_check: true
    title: The garage is said not to open into the dwelling, but a door joins them
    for: door
    when: [garage_entry, not building.garage_opens_into_dwelling]
    review: An opening from the garage calls for carbon monoxide alarms. Check on the plans whether there is one.
    evidence: read

  - id: unstated-story
    clause: R202
    own_check: true
    title: More stories above grade are listed than the building is said to have
    for: building
    when: count(story where level == "above-grade" and not has(upper_split_level)) > stories
    review: Check the number of stories, on which other limits depend.
    evidence: read

  - id: unstated-dwelling
    clause: R202
    own_check: true
    title: An accessory structure holds a dwelling unit or a room for sleeping
    for: building
    when: [not dwelling, 'dwelling_units >= 1 or any(use in ["bedroom", "sleeping-loft"] for room)']
    review: The rules for dwellings were not applied. Decide whether this is one, and if so state its accessory use as none.
    evidence: read

  - id: unstated-habitable-level
    clause: R310.1
    own_check: true
    title: A habitable room is on a level that is said not to be lived in
    for: story
    when:
      - level in ["uninhabitable-attic", "crawl-space"] or mechanical_only
      - has_habitable_space
    review: A level with a habitable room may need an escape opening, alarms and a stair. Check what the level is used for.
    evidence: read

  - id: unstated-existing-work
    clause: R310.1
    own_check: true
    title: The building is new, but part of it is said to be there already
    for: building
    when:
      - work == "new"
      - >-
        any(existing for story) or any(existing or converted for room) or any(installation != "new" for window)
        or any(pitch_cannot_be_reduced for stair)
    review: The allowances for existing work do not reach a new building. State the kind of work, or withdraw the claim.
    evidence: read

  - id: escape-area-overstated
    clause: R310.2.1
    own_check: true
    title: The clear width and height of an escape window do not give its clear area
    for: window
    when: [escape_opening, clear_width * clear_height < required_clear_area, clear_area >= required_clear_area]
    unless: [exempt_replacement, smaller_sizes_allowed]
    review: The stated area is enough, but the stated width and height are not. Check the size of the opening.
    evidence: read

not_encoded:
  - {clause: Stated figures, about: "A figure is taken as stated unless it is implausible or contradicts another, so a small slip can go unnoticed"}
