format: 1
topic: light-and-air

facts:
  building:
    mechanically_cooled:
      label: Air conditioned
      question: Is the dwelling mechanically cooled?
      about: The rooms of the dwelling are mechanically cooled
      type: boolean
  room:
    principal_fan_intake:
      label: Intake of the principal fan
      question: Does the principal ventilation fan draw air from this room?
      about: An exhaust intake of the principal ventilation fan is in the room
      type: boolean
      default: false
      assumed: the principal ventilation fan does not draw from the room
  window:
    glass_area:
      label: Glass area
      question: What is the unobstructed area of glass, without the sash and frame?
      about: Unobstructed area of glass in the window or skylight, without its sash and frame
      unit: m2
      plausible: 0.02 m2 to 30 m2
      at_most: glazed_area
    fall_protection:
      label: Protection against falls
      question: Is the window protected by a guard, by a limiter that holds the opening to 100 mm, or by neither?
      about: What protects the openable window. A limiter holds the opening to 100 mm, and is released only with tools or special knowledge
      one_of: [guard, limiter, none]
      topic: window-falls
  ventilation_system:
    designed_to_standard:
      label: Designed to CSA F326
      question: Is the system designed to CAN/CSA-F326 or by an engineer, in place of the prescriptive rules?
      about: The system is designed to CAN/CSA-F326 or by an engineer, in place of the prescriptive rules
      type: boolean
      default: false
      assumed: the ventilation system follows the prescriptive rules
      topic: mechanical
  attic:
    roof_joists:
      label: Roof joists
      question: Is the roof built with roof joists, which carry both the roof and the ceiling?
      about: The roof is built with roof joists, which carry both the roof and the ceiling
      type: boolean
      topic: roofs
    area_600_mm_high:
      label: Area at least 600 mm high
      question: Over what area is the attic at least 600 mm high?
      about: Area over which the attic is at least 600 mm high and 1 m long or wide
      unit: m2
      plausible: 0, or 0.5 m2 to 1000 m2
      at_least: tall_area
      at_most: area
      design_choice: no
      topic: roofs
    holds_fuel_appliance:
      label: Fuel-fired appliance in the attic
      question: Is there a fuel-fired appliance in the attic?
      about: A fuel-fired appliance stands in the attic
      type: boolean
      topic: roofs
