format: 1
topic: mechanical

kinds:
  duct_system: {label: duct system, plural: duct systems, question: "Does the work include heating or cooling ducts?"}
  ventilation_system: {label: whole-house ventilation system, plural: whole-house ventilation systems, question: "Does the work include whole-house ventilation?"}

facts:
  duct_system:
    location:
      label: Location
      question: Where do the ducts and the air handler run?
      about: Where the ducts and the air handler are (inside-envelope only if all of them are)
      one_of: [inside-envelope, attic, buried-in-attic-insulation, other-unconditioned]
      spellings: {inside-envelope: [inside, conditioned space], other-unconditioned: [crawl space, garage, underground]}
    r_value:
      label: R-value of the duct insulation
      question: What is the R-value of the insulation on the ducts outside the envelope?
      about: R-value of the insulation on the ducts outside the envelope
      unit: R
      plausible: 0, or 2 R to 30 R
      design_choice: yes
    diameter:
      label: Diameter
      question: What is the diameter of the largest duct outside the envelope?
      about: Diameter of the largest duct outside the envelope
      unit: in
      plausible: 1.5 in to 36 in
      design_choice: no
    sealed:
      label: Sealed
      question: Are the ducts, the air handler and the filter box sealed?
      about: The ducts, the air handler and the filter box are sealed
      type: boolean
    uses_framing_cavities:
      label: Framing cavities as ducts
      question: Is any stud or joist space used as a duct or plenum?
      about: A stud or joist space is used as a duct or plenum
      type: boolean
    supply_in_cavities:
      label: Supply air in cavities
      question: Does a stud or joist space carry supply air?
      about: A stud or joist space carries supply air, and not only return air
      type: boolean
    extends_existing:
      label: Extension of existing ducts
      question: Do these ducts only extend an existing system?
      about: The ducts only extend an existing system
      type: boolean
      default: false
      assumed: the ducts are a new system
    leakage:
      label: Total leakage
      question: What total leakage did the duct test show?
      about: Total leakage at 25 Pa, once it has been tested or specified
      unit: cfm
      plausible: 0, or 3 cfm to 1500 cfm
      design_choice: yes
    floor_area:
      label: Floor area served
      question: How much conditioned floor area do the ducts serve?
      about: Conditioned floor area that the ducts serve
      unit: ft2
      plausible: 100 ft2 to 15000 ft2
      design_choice: no
    tested_with_air_handler:
      label: Tested with the air handler
      question: Is the air handler in place for the duct test?
      about: The air handler is in place for the duct test
      type: boolean
    ducted_returns:
      label: Ducted returns
      question: How many ducted returns does the system have?
      about: Number of ducted returns
      type: integer
      plausible: 0 to 30
      design_choice: no

  ventilation_system:
    fan:
      label: Kind of fan
      question: What kind of fan gives the whole-house ventilation?
      about: Kind of fan (balanced has no heat recovery, and exhaust-fan is a bathroom or utility fan)
      one_of: [hrv, erv, balanced, in-line, exhaust-fan, range-hood, air-handler]
    airflow:
      label: Outdoor airflow
      question: How much outdoor air does the system move while it runs?
      about: Outdoor air that the system moves while it runs
      unit: cfm
      plausible: 10 cfm to 1000 cfm
      design_choice: yes
    run_time:
      label: Run time
      question: For what share of every 4 hours does the system run (100% if it never stops)?
      about: Share of every 4 hours for which the system runs
      unit: "%"
      plausible: 5% to 100%
      max: 100%
      design_choice: yes
    floor_area:
      label: Floor area served
      question: What is the floor area of the dwelling unit that the system serves?
      about: Floor area of the dwelling unit, if it is not the building's conditioned floor area
      unit: ft2
      plausible: 100 ft2 to 30000 ft2
      design_choice: no
    bedrooms:
      label: Bedrooms
      question: How many bedrooms does the dwelling unit have?
      about: Number of bedrooms in the dwelling unit
      type: integer
      plausible: 0 to 15
      design_choice: no
    distributed:
      label: Distributed
      question: Is outdoor air supplied straight to every habitable room, and exhausted from every kitchen and bathroom?
      about: Outdoor air goes straight to every habitable room, and every kitchen and bathroom is exhausted straight outside
      type: boolean
    ducted_to_rooms:
      label: Ducted to the rooms
      question: Is the air ducted to every bedroom, and to the living room, dining room or kitchen?
      about: Ducts take the air to every bedroom, and to the living room, dining room or kitchen
      type: boolean
      default: false
      assumed: the air is not ducted to every bedroom
    efficacy:
      label: Fan efficacy in cfm per watt
      question: How many cfm does the fan move for each watt?
      about: Airflow in cfm for each watt that the fan draws
      type: number
      plausible: 0.3 to 30
      design_choice: yes
    commutated_motor:
      label: Electronically commutated motor
      question: Does the air handler have an electronically commutated motor?
      about: The air handler has an electronically commutated motor
      type: boolean
    sensible_recovery:
      label: Sensible recovery efficiency
      question: What is the sensible recovery efficiency at 32 °F?
      about: Sensible recovery efficiency at 32 °F
      unit: "%"
      plausible: 30% to 99%
      max: 100%
      design_choice: yes
    latent_recovery:
      label: Latent recovery
      question: What is the latent recovery (moisture transfer) of the ERV?
      about: Latent recovery, or moisture transfer, of an ERV
      unit: "%"
      plausible: 10% to 95%
      max: 100%
      design_choice: yes
    recirculating_defrost:
      label: Defrosts by recirculation
      question: Does the unit defrost by recirculating indoor air?
      about: The unit defrosts by recirculating indoor air
      type: boolean
