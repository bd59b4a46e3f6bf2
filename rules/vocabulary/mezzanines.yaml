format: 1
topic: rooms

kinds:
  mezzanine:
    label: mezzanine
    plural: mezzanines
    question: Does the work include a mezzanine?

facts:
  mezzanine:
    floor_area:
      label: Area of the mezzanine
      question: What is the area of all the mezzanines in the room together?
      about: Area of all the mezzanines in the room together
      unit: ft2
      plausible: 15 ft2 to 3000 ft2
    room_area:
      label: Area of the room
      question: What is the floor area of the room that it is in, leaving out enclosed parts?
      about: Floor area of the room that the mezzanine is in, leaving out enclosed parts
      unit: ft2
      plausible: 50 ft2 to 10000 ft2
      design_choice: no
    height_above:
      label: Clear height above
      question: What is the clear height above the mezzanine's floor?
      about: Clear height above the floor of the mezzanine
      unit: ft
      plausible: 3 ft to 30 ft
    height_below:
      label: Clear height below
      question: What is the clear height under the mezzanine?
      about: Clear height under the mezzanine
      unit: ft
      plausible: 3 ft to 30 ft
    wall_height:
      label: Height of the wall toward the room
      question: How high is any solid wall between its open part and the room (0 in if there is none)?
      about: Height of any solid wall between the mezzanine's open part and the room (0 in if there is none)
      unit: in
      plausible: 0, or 12 in to 15 ft
    enclosed_area:
      label: Enclosed area
      question: How much of the mezzanine is closed off from the room?
      about: Area of the mezzanine that is closed off from the room
      unit: ft2
      plausible: 0 ft2 to 3000 ft2
      at_most: floor_area
    only_closets_enclosed:
      label: Only closets and bathrooms enclosed
      question: Is it open to the room except for closets and bathrooms?
      about: Nothing on it is enclosed but closets and bathrooms
      type: boolean

  story:
    counted_as_story:
      label: Counted as a story
      question: Is the habitable attic counted in the building's number of stories?
      about: The habitable attic is counted in the building's number of stories above grade
      type: boolean
    area_below:
      label: Area of the story below
      question: What is the floor area of the story under the habitable attic?
      about: Floor area of the story under the habitable attic
      unit: ft2
      plausible: 50 ft2 to 30000 ft2
      design_choice: no
    within_roof:
      label: Within the roof and the walls below
      question: Is the attic enclosed only by the roof, knee walls and its floor, and within the outside walls below?
      about: >-
        The attic is enclosed by the roof, any knee walls and its floor, and does not reach past the outside walls of
        the story below
      type: boolean
