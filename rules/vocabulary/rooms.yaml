format: 1
topic: rooms

facts:
  room:
    floor_area:
      about: Floor area of the room
      unit: ft2
    use:
      about: >-
        What the room is for (a study or den is living; a bathroom has a tub or shower; a sunroom is thermally isolated
        or a patio cover)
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
    story:
      about: The story that the room is on
      refers_to: story
    entered_from:
      about: The hallway or room just outside the bedroom (for a loft it is the room below)
      refers_to: room
    existing:
      about: The room was there in the same use before the work
      type: boolean
      default: false
    least_width:
      about: Least plan dimension of the room
      unit: ft
    converted:
      about: The room is made from existing space that was not habitable
      type: boolean
      default: false

  story:
    level:
      about: What kind of level this is
      one_of: [above-grade, basement, habitable-attic, uninhabitable-attic, crawl-space]
    floor_area:
      about: Floor area of the story
      unit: ft2
    existing:
      about: The story was there before the work
      type: boolean
      default: false
    ground_floor:
      about: The story is the ground floor
      type: boolean
      default: false
