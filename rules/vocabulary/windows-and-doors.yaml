format: 1
topic: windows-and-doors

facts:
  window:
    room:
      label: Room
      question: Which room does the window serve?
      about: The room that the window serves
      refers_to: room
    wall:
      label: Wall
      question: Which wall is the window in?
      about: The wall that the window is in
      refers_to: wall
    width:
      label: Width
      question: How wide is the window overall?
      about: Overall width of the window
      unit: in
      plausible: 6 in to 30 ft
    height:
      label: Height
      question: How high is the window overall?
      about: Overall height of the window
      unit: in
      plausible: 6 in to 22 ft
    faces:
      label: Opens on
      question: "What does the window open on: a yard, a street, a porch or something else?"
      about: >-
        What the window opens on (yard is a yard or court on the same lot; street includes an alley; sunroom includes a
        patio cover)
      one_of: [yard, street, roofed-porch, sunroom, under-deck, under-cantilever, other]
    cover_height:
      label: Height under the cover
      question: What is the clear height under the porch roof, deck or cantilever outside the window?
      about: Clear height under the porch or sunroom roof or the deck or cantilever outside the window
      unit: in
      plausible: 6 in to 25 ft
      only_if: faces not in ["yard", "street"]
    opening_bottom_height:
      label: Opening above the floor
      question: How high above the floor is the bottom of the clear opening?
      about: Height of the bottom of the clear opening above the floor
      unit: in
      at_least: sill_height
      plausible: 0, or 5 in to 20 ft
    sill_height:
      label: Sill height
      question: How high above the floor is the top of the sill?
      about: Height of the top of the sill above the floor
      unit: in
      plausible: 0 in to 20 ft
    opening_above_grade:
      label: Opening above grade
      question: How high above the ground outside is the bottom of the clear opening (negative if it is below)?
      about: Height of the bottom of the clear opening above the ground outside (negative if below)
      unit: in
      signed: true
      plausible: -15 ft to 70 ft
      design_choice: no

  door:
    room:
      label: Room
      question: Which room does the door serve?
      about: The room that the door serves
      refers_to: room
    wall:
      label: Wall
      question: Which wall is the door in?
      about: The wall that the door is in
      refers_to: wall
    width:
      label: Width
      question: How wide is the door overall?
      about: Overall width of the door
      unit: in
      plausible: 10 in to 25 ft
    height:
      label: Height
      question: How high is the door overall?
      about: Overall height of the door
      unit: in
      plausible: 18 in to 16 ft
    exterior:
      label: Exterior
      question: Does the door lead outside?
      about: The door leads outside
      type: boolean
      design_choice: no
