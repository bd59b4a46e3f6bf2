format: 1
topic: garages

kinds:
  parking_floor:
    label: garage or carport floor
    plural: garage and carport floors
    question: Does the work include the floor of a garage or a carport?

facts:
  parking_floor:
    use:
      label: Use
      question: Is it the floor of a garage or of a carport?
      about: What it is the floor of (a carport is open on at least two sides)
      one_of: [garage, carport]
      design_choice: no
    surface:
      label: Surface
      question: Is the surface concrete or otherwise noncombustible, asphalt at ground level, or something else?
      about: What the surface of the floor is made of
      one_of: [noncombustible, asphalt-on-ground, other]
      spellings: {noncombustible: [concrete]}
    drains:
      label: Sloped to drain
      question: Does the floor slope to a drain or to the vehicle door?
      about: The parking area slopes to a drain or toward the main vehicle doorway
      type: boolean
