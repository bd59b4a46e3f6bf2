format: 1
topic: stairs

# What some states ask to settle whether the rules for stairs and ramps apply.
facts:
  stair:
    serves_patio:
      label: Serves a patio
      question: Does the stair serve a patio?
      about: The stair in the grounds serves a patio
      type: boolean
    serves_small_area:
      label: Serves only a small area
      question: Does the stair or ladder lead only to an area of at most 200 ft2?
      about: The stair or ladder leads only to an area of at most 200 ft2 that is not a loft
      type: boolean
      default: false
      assumed: it serves more than a small area

  ramp:
    serves_patio:
      label: Serves a patio
      question: Does the ramp serve a patio?
      about: The ramp in the grounds serves a patio
      type: boolean
