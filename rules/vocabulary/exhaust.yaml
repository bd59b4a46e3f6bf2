format: 1
topic: mechanical

kinds:
  exhaust_fan: {label: exhaust fan, plural: exhaust fans, question: "Does the work include range hoods or exhaust fans?"}
  dryer: {label: clothes dryer, plural: clothes dryers, question: "Does the work include a space for a clothes dryer?"}

facts:
  exhaust_fan:
    serves:
      label: Room served
      question: Does the fan serve a kitchen, a bathroom or toilet room, or another room?
      about: What the fan exhausts
      one_of: [kitchen, bathroom, other]
      spellings: {kitchen: [range hood, range], bathroom: [bath, toilet, powder room]}
    airflow:
      label: Airflow
      question: How much air does the fan move?
      about: Rated airflow at the highest speed (for a bathroom fan, at 0.25 in of water)
      unit: cfm
      plausible: 10 cfm to 2000 cfm
      design_choice: yes
    continuous:
      label: Continuous
      question: Does the fan run all the time?
      about: The fan runs continuously
      type: boolean
      default: false
      assumed: the fan does not run all the time
    discharge:
      label: Discharge
      question: Where does the duct discharge?
      about: Where the air is discharged (indoors for a ductless unit)
      one_of: [outdoors, attic, soffit, crawl-space, indoors]
      spellings: {outdoors: [outside, exterior, roof, wall]}
    kitchen_fan:
      label: Kind of kitchen fan
      question: Is it a hood over an electric range, a hood over a range that burns fuel, or another fan?
      about: What the kitchen fan is (other includes a downdraft fan)
      one_of: [hood-over-electric, hood-over-combustion, other]
    capture_efficiency:
      label: Capture efficiency
      question: What is the hood's capture efficiency?
      about: Capture efficiency of the range hood, rated to ASTM E3087
      unit: "%"
      plausible: 20% to 100%
      max: 100%
    whole_house_attic_fan:
      label: Whole-house attic fan
      question: Is this a whole-house fan that blows into an attic which belongs to its dwelling unit alone?
      about: It is a whole-house ventilation fan that discharges into the private attic of its dwelling unit
      type: boolean
      design_choice: no
    cooling_only:
      label: Only for cooling
      question: Is the fan only for cooling the house, and meant to run only with windows or other inlets open?
      about: The fan serves only to cool the space, and is meant to run only while windows or other air inlets are open
      type: boolean
      design_choice: no
    listed_ductless:
      label: Listed ductless hood
      question: Is this a listed ductless range hood, in a kitchen that has other ventilation?
      about: It is a listed ductless range hood, in a kitchen that has other ventilation
      type: boolean
      default: false
      assumed: it is not a ductless range hood
    duct:
      label: Duct material
      question: What is the duct made of?
      about: Material of the duct (smooth-metal is galvanized steel, stainless steel or copper)
      one_of: [smooth-metal, other-smooth, pvc-under-slab, flexible]
      spellings: {smooth-metal: [galvanized steel, stainless steel, copper], other-smooth: [aluminum, PVC], flexible: [flex]}
    duct_diameter:
      label: Duct diameter
      question: What is the diameter of the duct?
      about: Diameter of the duct (for another shape, four times its area over its perimeter)
      unit: in
      plausible: 2 in to 16 in
    duct_length:
      label: Duct length
      question: How long is the duct?
      about: Length of the duct
      unit: ft
      plausible: 0 ft to 200 ft
    elbows:
      label: Elbows
      question: How many elbows does the duct have?
      about: Number of elbows in the duct
      type: integer
      plausible: 0 to 12
      design_choice: yes
    flow_verified:
      label: Airflow verified
      question: Will the airflow be measured, or does the duct meet the fan maker's design criteria?
      about: The airflow will be measured once the fan is installed, or the duct meets the fan maker's design criteria
      type: boolean
    makeup_air:
      label: Makeup air
      question: Is makeup air supplied through a damper, at about the rate of the exhaust?
      about: Makeup air is supplied through a damper, at about the rate of the exhaust
      type: boolean
      design_choice: yes
    lot_line_distance:
      label: Distance from the outlet to the lot line
      question: How far is the outlet from the nearest lot line?
      about: Distance from the outlet to the nearest lot line
      unit: ft
      plausible: 0 ft to 2000 ft
    opening_distance:
      label: Distance from the outlet to an opening
      question: How far is the outlet from the nearest door, operable window or gravity intake?
      about: Distance from the outlet to the nearest door, operable window or gravity intake
      unit: ft
      plausible: 0 ft to 100 ft
    above_opening:
      label: Height of the outlet above that opening
      question: How far above that door, window or gravity intake is the outlet?
      about: Height of the outlet above the nearest door, operable window or gravity intake
      unit: ft
      plausible: 0 ft to 40 ft
      default: 0 ft
      assumed: the outlet is not above the nearest opening
    intake_distance:
      label: Distance from the outlet to a mechanical intake
      question: How far is the outlet from the nearest mechanical air intake?
      about: Distance from the outlet to the nearest mechanical air intake
      unit: ft
      plausible: 0 ft to 100 ft
    above_intake:
      label: Height of the outlet above that intake
      question: How far above that mechanical intake is the outlet?
      about: Height of the outlet above the nearest mechanical air intake
      unit: ft
      plausible: 0 ft to 40 ft
      default: 0 ft
      assumed: the outlet is not above the nearest intake
    combined_termination:
      label: Combined intake and exhaust fitting
      question: Is the outlet part of a factory-built intake and exhaust fitting, for air from a living space?
      about: The outlet is part of a factory-built intake and exhaust fitting, and the air comes from a living space
      type: boolean
      default: false
      assumed: the outlet is not part of a combined fitting

  dryer:
    ductless:
      label: Ductless
      question: Is a listed condensing (ductless) dryer installed before the house is occupied?
      about: A listed condensing dryer is installed before the house is occupied
      type: boolean
      default: false
      assumed: the dryer needs a duct
    discharge:
      label: Discharge
      question: Where does the duct discharge?
      about: Where the air is discharged (indoors for a ductless unit)
      one_of: [outdoors, attic, soffit, crawl-space, indoors]
      spellings: {outdoors: [outside, exterior, roof, wall]}
    duct:
      label: Duct material
      question: Is the duct smooth metal of No. 28 gage or heavier?
      about: Material of the duct (smooth-metal is No. 28 gage or heavier)
      one_of: [smooth-metal, flexible, other]
      spellings: {smooth-metal: [rigid metal], flexible: [flex]}
    duct_diameter:
      label: Duct diameter
      question: What is the nominal diameter of the duct?
      about: Nominal diameter of the duct
      unit: in
      plausible: 2 in to 10 in
    duct_length:
      label: Duct length
      question: How long is the duct, without its elbows and the transition duct?
      about: Length of the duct, without any allowance for elbows and without the transition duct
      unit: ft
      plausible: 0 ft to 200 ft
    elbows_90:
      label: 90-degree elbows
      question: How many 90-degree elbows does the duct have?
      about: Number of 90-degree elbows
      type: integer
      plausible: 0 to 12
      design_choice: yes
    elbows_45:
      label: 45-degree elbows
      question: How many 45-degree elbows does the duct have?
      about: Number of 45-degree elbows
      type: integer
      plausible: 0 to 12
      design_choice: yes
    elbow_type:
      label: Type of elbow
      question: Are the elbows mitered, or smooth with a radius of 6, 8 or 10 in?
      about: "Type of the elbows: mitered with a 4 in radius, or smooth with the radius given"
      one_of: [mitered, smooth-6, smooth-8, smooth-10]
      default: mitered
      assumed: the elbows are mitered
      design_choice: yes
    rated_length:
      label: Greatest duct length that the maker allows
      question: What equivalent length of duct does the maker of the dryer or of its power ventilator allow?
      about: Greatest equivalent length that the maker of the dryer or of its power ventilator allows, if the design relies on it
      unit: ft
      plausible: 10 ft to 250 ft
      design_choice: no
    opening_distance:
      label: Distance from the outlet to an opening
      question: How far is the outlet from the nearest opening into the building?
      about: Distance from the outlet to the nearest opening into the building
      unit: ft
      plausible: 0 ft to 100 ft
    outlet_placed_by_maker:
      label: Outlet placed by the maker's instructions
      question: Do the dryer maker's instructions say where the outlet goes, and does it follow them?
      about: The dryer maker's instructions say where the outlet goes, and it follows them
      type: boolean
      default: false
      assumed: the maker's instructions do not say where the outlet goes
    booster_fan:
      label: Booster fan
      question: Does the duct have a booster fan, other than a listed dryer exhaust power ventilator?
      about: The duct has a booster fan that is not a listed dryer exhaust power ventilator
      type: boolean
