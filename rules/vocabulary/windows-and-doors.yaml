format: 1
topic: windows-and-doors

facts:
  window:
    room:
      about: The room that the window serves
      refers_to: room
    wall:
      about: The wall that the window is in
      refers_to: wall
    width:
      about: Overall width of the window
      unit: in
    height:
      about: Overall height of the window
      unit: in
    faces:
      about: >-
        What the window opens on (yard is a yard or court on the same lot; street includes an alley; sunroom includes a
        patio cover)
      one_of: [yard, street, roofed-porch, sunroom, under-deck, under-cantilever, other]
    cover_height:
      about: Clear height under the porch or sunroom roof or the deck or cantilever outside the window
      unit: in
    opening_bottom_height:
      about: Height of the bottom of the clear opening above the floor
      unit: in
    sill_height:
      about: Height of the top of the sill above the floor
      unit: in
    opening_above_grade:
      about: Height of the bottom of the clear opening above the ground outside (negative if below)
      unit: in
      signed: true

  door:
    room:
      about: The room that the door serves
      refers_to: room
    wall:
      about: The wall that the door is in
      refers_to: wall
    width:
      about: Overall width of the door
      unit: in
    height:
      about: Overall height of the door
      unit: in
    exterior:
      about: The door leads outside
      type: boolean
