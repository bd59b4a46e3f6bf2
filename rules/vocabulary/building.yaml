format: 1
topic: building

facts:
  building:
    stories:
      about: Number of stories above grade
      type: integer
      min: 1
    height:
      about: Building height above grade
      unit: ft
    eave_height:
      about: Height of the eave above grade
      unit: ft
    ridge_height:
      about: Height of the ridge above grade
      unit: ft
    length:
      about: Plan dimension along the ridge
      unit: ft
    width:
      about: Plan dimension across the ridge
      unit: ft
    roof_slope:
      about: Slope of the roof
      unit: deg
      max: 90 deg
    roof_shape:
      about: Shape of the roof
      one_of: [flat, shed, gable, other]
    construction_type:
      about: VB is unprotected wood framing. VA is protected wood framing, or another type whose elements are rated at least as well
      one_of: [VB, VA]
      default: VB
    open_frontage:
      about: Share of the perimeter on a street or on an open space at least 30 ft wide with a posted fire lane at least 18 ft wide
      unit: "%"
      max: 100%
      default: 0%

  site:
    total_building_area:
      about: Area of the dwelling and its accessory structures on the lot taken together
      unit: ft2
      stricter: higher
