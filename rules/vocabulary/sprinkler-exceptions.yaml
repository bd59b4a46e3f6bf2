format: 1
topic: sprinklers

# What some states ask before they excuse a dwelling from sprinklers.
facts:
  building:
    accessory_dwelling:
      label: Accessory dwelling unit
      question: Is this an accessory dwelling unit on the lot of a primary residence, and is it attached or detached?
      about: Whether this is an accessory dwelling unit on the lot of a primary residence, as the state's law defines one
      one_of: [none, attached, detached]
      default: none
      assumed: it is not an accessory dwelling unit
    accessory_dwelling_area:
      label: Area of the accessory dwelling unit
      question: What is the floor area of the accessory dwelling unit?
      about: Floor area of the accessory dwelling unit
      unit: ft2
      plausible: 100 ft2 to 3000 ft2
      design_choice: no
    primary_residence_sprinklered:
      label: Sprinklers in the primary residence
      question: Does the existing primary residence on the lot have sprinklers?
      about: The existing primary residence on the lot has sprinklers
      type: boolean
    townhouse_units:
      label: Units in the row
      question: How many townhouse units are in the whole row?
      about: Number of townhouse units in the whole row that this townhouse is part of
      type: integer
      min: 2
      plausible: 2 to 40
      optional: true
    applied_before_july_10_2024:
      label: Applied before July 10, 2024
      question: Was an application for a construction permit or for development made before July 10, 2024?
      about: An application for a construction permit or for development was made before July 10, 2024
      type: boolean
      default: false
      assumed: no application was made before July 10, 2024
