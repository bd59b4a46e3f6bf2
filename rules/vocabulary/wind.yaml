format: 1
topic: wind

facts:
  building:
    envelope_openings:
      about: >-
        Openings that let wind in: small and evenly spread (under 0.1% of the surface), uneven or shut in storms (an
        ordinary house), or large and likely to stay open
      one_of: [small-and-even, shut-in-storms, open-in-storms]
    single_large_volume:
      about: The building is one large undivided space with few overhead doors or other openings
      type: boolean
      default: false
    internal_volume:
      about: Volume inside the building
      unit: m3
    envelope_opening_area:
      about: Total area of the openings in the outside walls and roof
      unit: m2
    wall_rib_depth:
      about: How far vertical ribs or fins stand out from the outside walls (0 m if there are none)
      unit: m

  wall:
    distance_from_corner:
      about: Distance from the nearest corner of the building to the nearer end of the wall (0 m if it reaches a corner)
      unit: m
    wind_tributary_area:
      about: Area of wall from which the part being checked collects wind load
      unit: m2

  wind_surface:
    wind_direction:
      about: "The load case: wind across the ridge (A) or along it (B)"
      one_of: [across-ridge, along-ridge]
    surface_number:
      about: "The surface: 1 windward side wall, 2 windward roof, 3 leeward roof, 4 leeward side wall, 5 windward gable, 6 leeward gable"
      type: integer
      min: 1
      max: 6
    in_end_zone:
      about: The surface lies in the end zone that holds the windward corner
      type: boolean
