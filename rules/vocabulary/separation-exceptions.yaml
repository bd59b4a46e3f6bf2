format: 1
topic: fire-separation

# What some states ask before they excuse a soffit or an older garage ceiling.
facts:
  building:
    garage_ceiling_before_2012_code:
      label: Older garage ceiling
      question: Is the garage ceiling the existing board of a dwelling built before the 2012 edition of the state's code?
      about: The garage ceiling is the existing board of a dwelling built before the 2012 edition of the state's code
      type: boolean
      default: false
      assumed: the garage ceiling does not date from before the 2012 code

  wall:
    faces_building_on_lot:
      label: Faces a building on the lot
      question: Is the fire separation distance measured toward another building on the same lot?
      about: The fire separation distance is measured toward another building on the same lot
      type: boolean
      default: false
      assumed: it does not face another building on the same lot

  projection:
    soffit_opens_to_attic:
      label: Soffit open to the attic
      question: Is the space over the soffit of the rake open to the attic?
      about: The space over the soffit of the rake is open to the attic
      type: boolean
