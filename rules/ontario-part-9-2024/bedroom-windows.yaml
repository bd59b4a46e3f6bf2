format: 1

values:
  room:
    has_outside_door:
      clause: 9.9.10.1.(1)
      about: A door leads from the room straight outside
      formula: use != "garage" and (exit_door or any(exterior and not (stated(from_garage) and from_garage) for door))
    offers_egress_window:
      clause: 9.9.10.1.(1)
      about: A window of the room is offered for escape
      formula: any(escape_opening for window)
    has_egress_window:
      clause: 9.9.10.1.(1)
      about: A window of the room meets the limits for escape
      formula: any(fit_for_egress for window where escape_opening)

  story:
    needs_egress_window:
      clause: 9.9.10.1.(1)
      about: The storey has a bedroom and no door to the outside
      formula: has_bedroom and not any(has_outside_door for room)
    egress_window_provided:
      clause: 9.9.10.1.(1)
      about: A window on the storey meets the limits for escape
      formula: any(has_egress_window for room)

  window:
    fit_for_egress:
      clause: 9.9.10.1.(1)
      about: The window meets the limits for escape
      formula: >-
        opens_without_key and clear_area >= 0.35 m2 and min(clear_width, clear_height) >= 380 mm and (room.in_basement or
        sill_height <= 1000 mm) and (opening_above_grade >= 0 mm or has(area_well))
    relied_on:
      clause: 9.9.10.1.(1)
      about: The storey relies on this window for escape
      formula: >-
        escape_opening and (not stated(room) or (room.story.needs_egress_window and (fit_for_egress or not
        room.story.egress_window_provided)))
      note: One window serves the whole storey, so a window that falls short is passed over if another meets the limits.

  area_well:
    egress_well:
      clause: 9.9.10.1.(3)
      about: The well serves a window that the storey relies on for escape
      formula: not serves_door and (not itemized(window) or any(relied_on for window))

rules:
  - id: egress-window
    clause: 9.9.10.1.(1)
    title: A storey with a bedroom has an egress window or a door to the outside
    for: story
    when: needs_egress_window
    require: any(offers_egress_window for room)
    correction: This storey has a bedroom, and no egress window or door to the outside. Add one.
    evidence: read

  - id: egress-operation
    clause: 9.9.10.1.(1)
    title: An egress window opens from inside without tools
    for: window
    when: relied_on
    require: opens_without_key
    correction: The egress window needs a key or a tool. Use one that opens from inside without them.
    evidence: read

  - id: egress-area
    clause: 9.9.10.1.(1)
    title: An egress window has enough open area
    for: window
    when: relied_on
    require: clear_area >= 0.35 m2
    evidence: read

  - id: egress-width
    clause: 9.9.10.1.(1)
    title: The opening of an egress window is wide enough
    for: window
    when: relied_on
    require: clear_width >= 380 mm
    evidence: read

  - id: egress-height
    clause: 9.9.10.1.(1)
    title: The opening of an egress window is high enough
    for: window
    when: relied_on
    require: clear_height >= 380 mm
    evidence: read

  - id: egress-sill
    clause: 9.9.10.1.(2)
    title: The sill of an egress window is low enough
    for: window
    when: relied_on
    unless: room.in_basement
    require: sill_height <= 1000 mm
    evidence: read

  - id: window-well
    clause: 9.9.10.1.(3)
    title: An egress window below the ground opens into a window well
    for: window
    when: [relied_on, opening_above_grade < 0 mm]
    require: has(area_well)
    correction: This egress window is below the ground and has no window well. Add one, and show its size.
    evidence: read

  - id: well-clearance
    clause: 9.9.10.1.(3)
    title: A window well leaves room in front of the window
    for: area_well
    when: egress_well
    require: projection >= 550 mm
    correction: The window well leaves {found} in front of the window. Enlarge it to leave {limit}.
    evidence: read

  - id: well-sash
    clause: 9.9.10.1.(4)
    title: The open sash does not block escape from the well
    for: area_well
    when: egress_well
    require: opens_fully
    correction: The open sash restricts escape from the window well. Change the window or enlarge the well.
    evidence: read

  - id: well-cover
    clause: 9.9.10.1.(5)
    title: A cover over a window well opens from inside
    for: area_well
    when: [egress_well, covered]
    require: cover_opens_without_key
    correction: Use a cover that opens from inside without keys, tools or special knowledge.
    evidence: read

obligations:
  - id: egress-window-stays-open
    clause: 9.9.10.1.(1)
    title: Each egress window stays open without being propped
    category: inspection
    for: story
    when: needs_egress_window
    evidence: read
