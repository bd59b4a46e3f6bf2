format: 1
topic: building

facts:
  building:
    stories:
      label: Stories
      question: How many stories are above grade?
      about: Number of stories above grade
      type: integer
      min: 1
      plausible: 1 to 30
    height:
      label: Building height
      question: How high is the building above grade?
      about: Building height above grade
      unit: ft
      plausible: 6 ft to 250 ft
    eave_height:
      label: Eave height
      question: How high is the eave above grade?
      about: Height of the eave above grade
      unit: ft
      plausible: 3 ft to 250 ft
      design_choice: no
    ridge_height:
      label: Ridge height
      question: How high is the ridge above grade?
      about: Height of the ridge above grade
      unit: ft
      plausible: 6 ft to 250 ft
      design_choice: no
    length:
      label: Building length
      question: How long is the building, along the ridge?
      about: Plan dimension along the ridge
      unit: ft
      plausible: 5 ft to 700 ft
      design_choice: no
    width:
      label: Building width
      question: How wide is the building, across the ridge?
      about: Plan dimension across the ridge
      unit: ft
      plausible: 5 ft to 400 ft
      design_choice: no
    roof_slope:
      label: Roof slope
      question: What is the slope of the roof?
      about: Slope of the roof
      unit: deg
      max: 90 deg
      plausible: 0 deg to 80 deg
    roof_shape:
      label: Roof shape
      question: Is the roof flat, a shed, a gable or another shape?
      about: Shape of the roof
      one_of: [flat, shed, gable, other]
    construction_type:
      label: Construction type
      question: Is the construction unprotected (Type VB) or protected (Type VA)?
      about: VB is unprotected wood framing. VA is protected wood framing, or another type whose elements are rated at least as well
      one_of: [VB, VA]
      default: VB
      assumed: the construction is unprotected (Type VB)
    open_frontage:
      label: Open frontage
      question: What share of the perimeter is on a street, or on a wide open space with a fire lane?
      about: Share of the perimeter on a street or on an open space at least 30 ft wide with a posted fire lane at least 18 ft wide
      unit: "%"
      max: 100%
      default: 0%
      assumed: no open frontage is claimed
      plausible: 0% to 100%

  site:
    total_building_area:
      label: Building area on the lot
      question: What is the area of the dwelling and all its accessory structures together?
      about: Area of the dwelling and its accessory structures on the lot taken together
      unit: ft2
      stricter: higher
      plausible: 100 ft2 to 50000 ft2
