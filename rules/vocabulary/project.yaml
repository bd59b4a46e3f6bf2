format: 1
topic: project

facts:
  building:
    work:
      label: Kind of work
      question: Is the work a new building, an addition, an alteration or a repair?
      about: The kind of work that the permit covers
      one_of: [new, addition, alteration, repair]
      default: new
      assumed: the work is a new building
    added_floor_area:
      label: Area of the addition
      question: How much floor area does the addition add?
      about: Floor area of the addition
      unit: ft2
      plausible: 0, or 15 ft2 to 10000 ft2
    owner_built_rural:
      label: Owner-built rural dwelling
      question: Is this a limited-density owner-built rural dwelling?
      about: The dwelling is a limited-density owner-built rural dwelling
      type: boolean
      default: false
      assumed: it is not an owner-built rural dwelling
    dwelling_units:
      label: Dwelling units
      question: How many dwelling units does the building hold?
      about: Number of dwelling units in the building
      type: integer
      plausible: 0 to 50
      design_choice: no
    accessory_use:
      label: Accessory use
      question: If this is not a dwelling, what kind of accessory structure is it?
      about: What kind of accessory structure this is (none for a dwelling; permit-exempt for a shed or playhouse that needs no permit)
      one_of: [none, detached-garage, permit-exempt, other]
      default: none
      assumed: it is a dwelling, not an accessory structure
    townhouse:
      label: Townhouse
      question: Is the building a townhouse?
      about: The building is a townhouse
      type: boolean
    alternative_proposed:
      label: Alternative proposed
      question: Does the owner ask to use an alternative material, design or method?
      about: The owner asks to use an alternative material, design or method
      type: boolean
      default: false
      assumed: no alternative material or method is proposed
    design_professional_required:
      label: Design professional required
      question: Does a statute or the building official call for a design professional?
      about: A statute or the building official calls for a design professional
      type: boolean
    fire_rated_assemblies:
      label: Fire-rated assemblies
      question: Does the building have fire-resistance-rated walls or floors?
      about: The building has fire-resistance-rated walls or floors
      type: boolean
    has_storm_shelter:
      label: Storm shelter
      question: Does the work include a storm shelter?
      about: The work includes a storm shelter
      type: boolean
    basement_or_wells:
      label: Basement or window wells
      question: Does the work include a basement or window wells?
      about: The work includes a basement or window wells
      type: boolean
      yes_if:
        - itemized(story) and any(level == "basement" for story)
        - itemized(area_well)
    straw_bale_walls:
      label: Straw-bale walls
      question: Does the work include straw-bale walls?
      about: The work includes straw-bale walls
      type: boolean
      yes_if: itemized(wall) and any(construction == "straw-bale" for wall)
