format: 1

tables:
  dryer_elbows:
    clause: Table M1502.4.6.1
    title: Length of duct that each elbow counts as
    evidence: read
    keys:
      elbow: {like: dryer.elbow_type}
    columns:
      at_45: {unit: ft, falls_with: elbow}
      at_90: {unit: ft, falls_with: elbow}
    grid: |
      elbow     | at_45 | at_90
      mitered   | 2-6   | 5-0
      smooth-6  | 1-0   | 1-9
      smooth-8  | 1-0   | 1-7
      smooth-10 | 0-9   | 1-6

values:
  dryer:
    equivalent_length:
      clause: M1502.4.6.1
      about: Length of the duct, with the allowance for its elbows
      unit: ft
      stricter: higher
      formula: duct_length + elbows_90 * dryer_elbows.at_90(elbow_type) + elbows_45 * dryer_elbows.at_45(elbow_type)

rules:
  - id: dryer-shown
    clause: M1502.4.8
    own_check: true
    title: The documents show the dryer's exhaust, or say that there is no space for a dryer
    for: building
    when: new_dwelling
    require: listed(dryer)
    evidence: read

  - id: dryer-discharge
    clause: M1502.3
    title: A dryer exhausts to the outdoors
    for: dryer
    unless: ductless
    require: discharge == "outdoors"
    correction: The dryer does not exhaust outdoors. Run its own duct to the outside of the building.
    evidence: read

  - id: dryer-outlet
    clause: M1502.3
    title: A dryer's outlet stands clear of openings
    for: dryer
    unless: [ductless, outlet_placed_by_maker]
    require: opening_distance >= 3 ft
    evidence: read

  - id: dryer-duct
    clause: M1502.4.1
    title: A dryer's duct is smooth metal of the right size
    for: dryer
    unless: ductless
    within: duct_diameter == 4 in or not stated(rated_length)
    require: [duct == "smooth-metal", duct_diameter == 4 in]
    correction: The dryer's duct is not smooth metal of the size that the code requires. Change it to one that is.
    note: Where the design relies on the maker's instructions, they also set the size.
    evidence: read

  - id: dryer-booster-fan
    clause: M1502.4.5
    title: A dryer's duct has no booster fan
    for: dryer
    when: stated(booster_fan)
    require: not booster_fan
    correction: The dryer's duct has a booster fan. Remove it, and shorten the duct or use a listed dryer exhaust power ventilator.
    evidence: read

  - id: dryer-duct-length
    clause: M1502.4.6
    title: A dryer's duct is short enough
    for: dryer
    unless: ductless
    require: equivalent_length <= (if stated(rated_length) then max(35 ft, rated_length) else 35 ft)
    correction: With its elbows, the dryer's duct counts as {found}. Shorten it to {limit}, or submit the maker's instructions that allow more.
    evidence: read

obligations:
  - id: dryer-duct-workmanship
    clause: M1502.4.2
    title: >-
      The dryer's duct is supported, sealed and shielded from nails, with a short listed transition duct and a full-size outlet that
      has a damper and no screen
    category: inspection
    for: dryer
    unless: ductless
    evidence: read
  - id: dryer-length-label
    clause: M1502.4.7
    title: The length of a long dryer duct is on a permanent label, and the maker's instructions are at the inspection
    category: inspection
    for: dryer
    when: equivalent_length > 35 ft
    unless: ductless
    evidence: read
