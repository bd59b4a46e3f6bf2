format: 1
topic: rooms

facts:
  room:
    floor_area:
      label: Floor area
      question: What is the floor area of the room?
      about: Floor area of the room
      unit: ft2
      plausible: 2 ft2 to 3000 ft2
    use:
      label: Use
      question: What is the room used for?
      about: What the room is used for. A study or den counts as living. A bathroom has a tub or shower. A sunroom is thermally isolated, or is a patio cover
      one_of:
        - living
        - dining
        - kitchen
        - bedroom
        - sleeping-loft
        - bathroom
        - toilet
        - laundry
        - hallway
        - closet
        - storage
        - utility
        - garage
        - sunroom
      design_choice: no
    story:
      label: Story
      question: Which story is the room on?
      about: The story that the room is on
      refers_to: story
    entered_from:
      label: Entered from
      question: Which hallway or room is just outside the bedroom, or below the loft?
      about: The hallway or room just outside the bedroom (for a loft it is the room below)
      refers_to: room
    existing:
      label: Existing
      question: Was the room there, in the same use, before the work?
      about: The room was there in the same use before the work
      type: boolean
      default: false
      assumed: the room is new
    least_width:
      label: Least width
      question: How wide is the room in its narrower direction?
      about: Least plan dimension of the room
      unit: ft
      plausible: 1 ft to 50 ft
    converted:
      label: Converted space
      question: Is the room made from existing space that was not habitable?
      about: The room is made from existing space that was not habitable
      type: boolean
      default: false
      assumed: it is not converted from existing space

  story:
    level:
      label: Kind of level
      question: Is this a story above grade, a basement, an attic or a crawl space?
      about: What kind of level this is
      one_of: [above-grade, basement, habitable-attic, uninhabitable-attic, crawl-space]
      design_choice: no
    floor_area:
      label: Floor area
      question: What is the floor area of the story?
      about: Floor area of the story
      unit: ft2
      plausible: 20 ft2 to 30000 ft2
    existing:
      label: Existing
      question: Was this story there before the work?
      about: The story was there before the work
      type: boolean
      default: false
      assumed: the story is new
    ground_floor:
      label: Ground floor
      question: Is this the ground floor?
      about: The story is the ground floor
      type: boolean
      default: false
      assumed: no allowance is claimed for a ground floor
