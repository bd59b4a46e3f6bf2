format: 1

cross_checks:
  - id: window-clear-size
    title: A window's clear opening is as large as the whole window, or larger
    for: window
    expect:
      - clear_width < width
      - clear_height < height
      - widest_gap <= min(width, height)
    hint: Check whether the window was resized and its type was not, or its overall size was given as the clear size.

  - id: window-areas
    title: A window has more glass or opening than its overall size allows
    for: window
    expect:
      - glazed_area <= 1.05 * width * height
      - openable_area <= 1.05 * width * height
      - clear_area <= width * height
    hint: Check whether the window was resized and its type was not, or the area of several windows was given for one.

  - id: window-clear-area
    title: A window's clear area is more than its clear width times its clear height
    for: window
    expect: clear_area <= 1.03 * clear_width * clear_height
    hint: Check whether the area of the whole window was given as the clear area.

  - id: window-opens
    title: A window is said to open far less than its clear opening
    for: window
    expect:
      - openable_area >= 0.5 * clear_area
      - openable_area > 0 ft2 or not escape_opening
      - openable_area > 0 ft2 or widest_gap <= 0 in
    hint: A fixed window is no escape opening, and one that opens may need protection against falls. Check how it opens.

  - id: window-widest-gap
    title: A window with no opening control is said to pass only a small sphere, but has a large clear opening
    for: window
    when: not fall_device
    expect: widest_gap >= 0.5 * min(clear_width, clear_height)
    hint: Check the gap and its unit. If a device limits the opening, say so.

  - id: opening-and-sill
    title: A window's opening does not lie between its sill and its head
    for: window
    expect:
      - opening_bottom_height >= sill_height - 2 in
      - opening_bottom_height <= sill_height + height
      - opening_bottom_height + clear_height <= sill_height + height + 1 ft
    hint: Check whether the window was moved or resized and only one of its heights was changed.

  - id: window-under-ceiling
    title: A window starts far above the room's ceiling
    for: window
    when: room.ceiling_form == "flat"
    expect: [opening_bottom_height <= room.ceiling_height + 3 ft, sill_height <= room.ceiling_height + 3 ft]
    hint: Check whether feet were typed for inches, or the height was taken from the ground and not from the floor.

  - id: window-above-ground
    title: A window's height above the ground does not fit its story or the building
    for: window
    when: room.story.level in ["above-grade", "habitable-attic"]
    expect:
      - opening_above_grade >= opening_bottom_height - 16 in
      - opening_above_grade <= building.height + 12 ft
    hint: Check whether inches were typed for feet. The ground may also rise against this wall.

  - id: window-in-its-wall
    title: A window is wider than its wall
    for: window
    expect: width <= wall.length + 1 ft
    hint: Check the sizes and their units, and which wall the window is in.

  - id: window-in-inside-wall
    title: A window opens on a yard or a street, but its wall is said to be an inside wall
    for: window
    when: faces in ["yard", "street"]
    expect: wall.exterior
    hint: If it is an outside wall, the rules for outside walls were not applied.

  - id: window-and-its-well
    title: A window does not fit its area well
    for: window
    expect:
      - area_well.depth >= -opening_above_grade - 1 in
      - opening_above_grade <= 12 in or not has(area_well)
      - not area_well.serves_door
    hint: An opening below the ground has a negative height, and its well is at least that deep. Check both.

  - id: well-area
    title: An area well has more floor than its width and projection give
    for: area_well
    expect:
      - floor_area <= 1.05 * width * projection
      - climb_width <= max(width, projection)
    hint: Check whether the well was resized and only some of its figures were changed.

  - id: door-clear-size
    title: A door's clear opening is larger than the door allows
    for: door
    expect:
      - clear_width <= width
      - clear_width < width or not side_hinged
      - clear_height <= height + 1/2 in
    hint: An open door and its stop take about 2 in of the width. Check whether the door was resized and its type was not.

  - id: door-in-its-wall
    title: A door is wider than its wall
    for: door
    expect: width <= wall.length + 1 ft
    hint: Check the sizes and their units, and which wall the door is in.

  - id: sliding-door-swings
    title: A sliding door is also said to swing
    for: door
    when: sliding
    expect: [not side_hinged, not swings_out]
    hint: Check how the door opens.

  - id: way-out-not-exterior
    title: A door that is a way out is said not to lead outside
    for: door
    when: egress_door or escape_opening or leads_to_public_way
    expect: exterior
    hint: If it leads outside, the rules for outside doors and their landings were not applied.

  - id: door-and-its-well
    title: A door has an area well, but is said not to be below grade
    for: door
    when: has(area_well)
    expect: below_grade
    hint: If it is below grade, the rules for its well were not applied.
