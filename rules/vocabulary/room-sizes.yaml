format: 1
topic: rooms

facts:
  building:
    building_area:
      label: Building area
      question: What is the greatest plan area of the building above grade, to the outside of its walls?
      about: Greatest horizontal area of the building above grade, within the outside surface of its outside walls
      unit: m2
      plausible: 3 m2 to 5000 m2
      at_most: length * width
      design_choice: no
      topic: building
    seasonal:
      label: Seasonal dwelling
      question: Is this a cottage or other dwelling that is not meant as a year-round principal residence?
      about: The dwelling is not meant for continuing or year-round use as a principal residence
      type: boolean
      default: false
      assumed: the house is a year-round residence
      topic: project
    sleeps_two:
      label: Sleeps two at most
      question: Does the dwelling have sleeping space for no more than two people?
      about: The dwelling has sleeping accommodation for no more than two people
      type: boolean
      default: false
      assumed: the dwelling sleeps more than two people
  room:
    living_use:
      label: Kind of living space
      question: Is this the living room, a recreation room, or a den or study?
      about: What a room whose use is living serves as (a study, office or family room is a den)
      one_of: [living-room, recreation-room, den]
      design_choice: no
    in_secondary_suite:
      label: In a secondary suite
      question: Is the room in a secondary suite?
      about: The room is in the secondary suite of a house
      type: boolean
      default: false
      assumed: the room is not in a secondary suite
    combined:
      label: Combined with another space
      question: Is the room open to another space, through a doorless opening of at least 3 m2 and 40% of the wall?
      about: The room is combined with another space through a doorless opening of at least 3 m2 and 40% of the wall. For a living room, it is combined with both the kitchen and the dining space
      type: boolean
      default: false
      assumed: the room is a separate room
    built_in_cabinets:
      label: Built-in cabinets
      question: Does the bedroom have built-in cabinets, which its floor area leaves out?
      about: The bedroom has built-in cabinets, which its floor area leaves out
      type: boolean
      default: false
      assumed: the bedroom has no built-in cabinets
    bedroom_hall_with_exit:
      label: Bedroom hall with a second exit
      question: Does the hall lead only to bedrooms and bathrooms, with a second exit at its far end or in each bedroom?
      about: The far end of the hall has only bedrooms and bathrooms, and there is a second exit near that end or in each bedroom
      type: boolean
      default: false
      assumed: the hall has no second exit
    area_1400_mm_high:
      label: Area at least 1400 mm high
      question: How much of the floor has a ceiling at least 1400 mm high?
      about: Floor area with a ceiling at least 1400 mm high
      unit: m2
      at_least: area_5_ft_high
      plausible: 0, or 0.5 m2 to 300 m2
      at_most: floor_area
      topic: ceilings
    area_2100_mm_high:
      label: Area at least 2100 mm high
      question: How much of the floor has a ceiling at least 2100 mm high?
      about: Floor area with a ceiling at least 2100 mm high
      unit: m2
      at_least: [area_7_ft_high, area_2300_mm_high]
      plausible: 0, or 0.5 m2 to 300 m2
      at_most: floor_area
      topic: ceilings
    area_2300_mm_high:
      label: Area at least 2300 mm high
      question: How much of the floor has a ceiling at least 2300 mm high?
      about: Floor area with a ceiling at least 2300 mm high
      unit: m2
      plausible: 0, or 0.5 m2 to 300 m2
      at_most: floor_area
      topic: ceilings
  door:
    on_main_route:
      label: Door on a main route
      question: Does the door lead to a vestibule, an entrance hall or the stairs to a finished level, or lie on the only way from outside to the basement?
      about: The door leads to a vestibule, an entrance hall or the stairs to a finished level, or lies on the line of passage that is offered from outside to the basement
      type: boolean
      topic: windows-and-doors
    weatherstripped:
      label: Weatherstripped
      question: Is the door tight-fitting and weatherstripped?
      about: The door is tight-fitting and weatherstripped against gas and exhaust fumes
      type: boolean
      topic: garages
