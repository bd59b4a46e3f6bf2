format: 1
topic: project

facts:
  building:
    work:
      about: The kind of work that the permit covers
      one_of: [new, addition, alteration, repair]
      default: new
    added_floor_area:
      about: Floor area of the addition
      unit: ft2
    owner_built_rural:
      about: The dwelling is a limited-density owner-built rural dwelling
      type: boolean
      default: false
    dwelling_units:
      about: Number of dwelling units in the building
      type: integer
    accessory_use:
      about: What kind of accessory structure this is (none for a dwelling; permit-exempt for a shed or playhouse that needs no permit)
      one_of: [none, detached-garage, permit-exempt, other]
      default: none
    townhouse:
      about: The building is a townhouse
      type: boolean
    alternative_proposed:
      about: The owner asks to use an alternative material, design or method
      type: boolean
      default: false
    design_professional_required:
      about: A statute or the building official calls for a design professional
      type: boolean
    fire_rated_assemblies:
      about: The building has fire-resistance-rated walls or floors
      type: boolean
    has_storm_shelter:
      about: The work includes a storm shelter
      type: boolean
