format: 1
topic: wind

facts:
  building:
    envelope_openings:
      label: Openings that admit wind
      question: Are the openings in the envelope small and even, shut in storms, or likely to stay open?
      about: >-
        Openings that let wind in: small and evenly spread (under 0.1% of the surface), uneven or shut in storms (an
        ordinary house), or large and likely to stay open
      one_of: [small-and-even, shut-in-storms, open-in-storms]
    single_large_volume:
      label: One large space
      question: Is the building one large undivided space with few openings?
      about: The building is one large undivided space with few overhead doors or other openings
      type: boolean
      default: false
      assumed: it is not one large undivided space
    internal_volume:
      label: Internal volume
      question: What is the volume inside the building?
      about: Volume inside the building
      unit: m3
      plausible: 10 m3 to 1000000 m3
    envelope_opening_area:
      label: Area of envelope openings
      question: What is the total area of the openings in the outside walls and roof?
      about: Total area of the openings in the outside walls and roof
      unit: m2
      plausible: 0 m2 to 2000 m2
    wall_rib_depth:
      label: Depth of wall ribs
      question: How far do any vertical ribs or fins stand out from the outside walls?
      about: How far vertical ribs or fins stand out from the outside walls (0 m if there are none)
      unit: m
      plausible: 0, or 10 mm to 4 m

  wall:
    distance_from_corner:
      label: Distance from a corner
      question: How far is the nearer end of the wall from a corner of the building (0 m if it reaches one)?
      about: Distance from the nearest corner of the building to the nearer end of the wall (0 m if it reaches a corner)
      unit: m
      plausible: 0 m to 100 m
      design_choice: no
    wind_tributary_area:
      label: Wind tributary area
      question: From what area of wall does the part being checked collect wind?
      about: Area of wall from which the part being checked collects wind load
      unit: m2
      plausible: 0.1 m2 to 500 m2
      design_choice: no
      optional: true

  wind_surface:
    wind_direction:
      label: Wind direction
      question: Does the wind blow across the ridge (case A) or along it (case B)?
      about: "The load case: wind across the ridge (A) or along it (B)"
      one_of: [across-ridge, along-ridge]
    surface_number:
      label: Surface number
      question: Which of the building's six numbered surfaces is this?
      about: "The surface: 1 windward side wall, 2 windward roof, 3 leeward roof, 4 leeward side wall, 5 windward gable, 6 leeward gable"
      type: integer
      min: 1
      max: 6
      plausible: 1 to 6
    in_end_zone:
      label: In the end zone
      question: Is the surface in the end zone, at the windward corner?
      about: The surface lies in the end zone that holds the windward corner
      type: boolean
