format: 1

renumber:
  R310.2.2: R310.2.1
  R310.2.3: R310.2.2
  R310.4: R310.2.3
  R310.4.1: R310.2.3
  R310.4.2: R310.2.3.1
  R310.4.3: R310.2.3.2
  R310.4.4: R310.4
  R310.5: R310.2.5

values:
  window:
    sill_offset:
      clause: R202
      about: How far the top of the sill lies below the bottom of the clear opening
      unit: in
      formula: opening_bottom_height - sill_height
      evidence: read

amendments:
  - replace: escape-route
    within: escape_route != "path"
    note: This edition has no exception for a path, so the official decides whether the yard opens on the public way.
  - delete: [escape-route-width, escape-device-height, escape-existing-window, smaller_sizes_allowed, well-steps]
  - delete: [escape-replacement-new-bedroom, sill_limit_in_doubt]

  - replace: window.grade_floor_opening
    about: The sill is close to the ground outside, or below it
    formula: opening_above_grade - sill_offset <= 44 in
  - replace: escape-area
    unless: exempt_replacement
  - replace: [escape-height, escape-area-overstated]
    unless: exempt_replacement
  - replace: escape-sill
    unless: exempt_replacement
    require: sill_height <= 44 in

  - replace: escape-under-deck
    title: An escape window under a deck or porch opens fully on a path with headroom
    when: [escape_opening, faces == "under-deck"]
    unless: none
    require: [cover_height >= 36 in, opens_fully]

  - replace: window.below_ground
    clause: R310.2.2
    about: The sill is below the ground outside
    formula: opening_above_grade < 0 in or opening_above_grade - sill_offset < 0 in
  - replace: window-well
    clause: R310.2.2
  - replace: door-well
    clause: R310.3
  - replace: [well-size, well-encroachment, well-way-out, well-ladder]
    also_unless: serves_door
  - replace: well-drainage
    title: An area well drains to the foundation drain or in another approved way
    also_unless: serves_door
    require: drainage != "none"

  - replace: window.low_opening
    about: The sill is close to the floor
    formula: sill_height < 24 in
  - replace: window.long_drop
    about: The sill is high above the surface outside
    formula: drop_outside - sill_offset > 72 in

rules:
  - id: door-well-size
    clause: R310.3.2
    title: The well of an escape door is wide enough and lets the door open fully
    for: area_well
    when: serves_door
    require: [width >= 36 in, opens_fully]
    evidence: read

  - id: door-well-way-out
    clause: R310.3.2.1
    title: The deep well of an escape door has a fixed ladder or steps
    for: area_well
    when: [serves_door, deep_well]
    require: way_out != "none"
    evidence: read

  - id: door-well-ladder
    clause: R310.3.2.1
    title: The ladder in the deep well of an escape door can be climbed
    for: area_well
    when: [serves_door, deep_well, way_out == "ladder"]
    require: [climb_width >= 12 in, ladder_standoff >= 3 in, rise <= 18 in]
    evidence: read

  - id: door-well-drainage
    clause: R310.3.2.2
    title: The well of an escape door drains to the foundation drain or in another approved way
    for: area_well
    when: serves_door
    unless: well_drained_soil
    require: drainage != "none"
    evidence: read

  - id: window-in-door-well
    clause: R310.2.3
    title: An escape window shares the well of a door
    for: window
    when: [escape_opening, below_ground, has(area_well), area_well.serves_door]
    review: The well was checked only as a door's. Check it against the sizes for a window well too.
    evidence: read
