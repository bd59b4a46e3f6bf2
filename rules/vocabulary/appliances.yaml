format: 1
topic: mechanical

kinds:
  appliance: {label: appliance, plural: appliances, question: "Does the work include a furnace, boiler, heat pump, air conditioner or water heater?"}

facts:
  building:
    equipment_sized_to_loads:
      label: Equipment sized to the loads
      question: Is the heating and cooling equipment sized by Manual S from Manual J loads, or by other approved methods?
      about: The equipment is sized by ACCA Manual S from Manual J loads, or by other approved methods
      type: boolean
    natural_draft_appliance:
      label: Natural-draft appliance
      question: Is there a fuel-burning appliance or fireplace inside the air barrier that is neither direct-vent nor mechanically vented?
      about: A fuel-burning appliance inside the air barrier is neither direct-vent nor mechanically vented
      type: boolean

  appliance:
    equipment:
      label: Kind of appliance
      question: What kind of appliance is this?
      about: What the appliance is, such as a furnace or a water heater
      one_of: [
        furnace, boiler, air-conditioner, heat-pump, ground-source-heat-pump, resistance-heater, water-heater,
        solar-water-heater, other,
      ]
      spellings: {heat-pump: [air-source heat pump, mini-split], resistance-heater: [baseboard heater, electric furnace]}
    fuel:
      label: Fuel
      question: What fuel does the appliance use?
      about: Fuel of the appliance
      one_of: [natural-gas, propane, oil, solid, electric]
      spellings: {natural-gas: [gas], propane: [LP], solid: [wood, pellet]}
    location:
      label: Location
      question: Where is the appliance?
      about: Where the appliance stands (a room includes a basement or closet, and a garage includes any room outside the living space that opens into it)
      one_of: [room, garage, attic, under-floor, outdoors]
      spellings: {room: [basement, closet, utility room], under-floor: [crawl space]}
    working_depth:
      label: Depth of the working space
      question: How deep is the level working space at the controls?
      about: Depth of the level working space in front of the controls
      unit: in
      plausible: 6 in to 20 ft
    working_width:
      label: Width of the working space
      question: How wide is the level working space at the controls?
      about: Width of the level working space in front of the controls
      unit: in
      plausible: 6 in to 20 ft
    passage_width:
      label: Width of the passage
      question: How wide is the way to the appliance at its narrowest?
      about: Least clear width of the passage to the appliance (in a room, with its door)
      unit: in
      plausible: 10 in to 15 ft
    passage_height:
      label: Height of the passage
      question: How high is the passage to the appliance at its lowest?
      about: Least clear height of the passage to the appliance
      unit: in
      plausible: 10 in to 15 ft
    passage_length:
      label: Length of the passage
      question: How long is the passage from the access opening to the appliance?
      about: Length of the passage from the access opening to the appliance
      unit: ft
      plausible: 0 ft to 120 ft
    walkway_width:
      label: Width of the walkway
      question: How wide is the solid flooring along the attic passage?
      about: Width of the continuous solid flooring along the attic passage
      unit: in
      plausible: 0, or 8 in to 15 ft
    access_width:
      label: Shorter side of the access
      question: What is the shorter side of the access opening?
      about: "Shorter side of the access opening: clear for an attic, and rough-framed under a floor"
      unit: in
      plausible: 8 in to 6 ft
    access_length:
      label: Longer side of the access
      question: What is the longer side of the access opening?
      about: "Longer side of the access opening: clear for an attic, and rough-framed under a floor"
      unit: in
      plausible: 8 in to 10 ft
    serviced_from_opening:
      label: Serviced from the opening
      question: Can the appliance be serviced and removed through the access opening, with no passage?
      about: The appliance can be serviced and removed through the access opening, with no passage
      type: boolean
      default: false
      assumed: the appliance cannot be serviced from the access opening
    ignition_source:
      label: Ignition source
      question: Does the appliance have a flame, a spark or a hot surface that could ignite vapor?
      about: The appliance has a burner, element, motor or switch that could ignite vapor
      type: boolean
      default: true
      assumed: the appliance has a source of ignition
    ignition_height:
      label: Height of the ignition source
      question: How far above the garage floor is the source of ignition?
      about: Height of the lowest source of ignition above the garage floor
      unit: in
      plausible: 0 in to 12 ft
    vapor_ignition_resistant:
      label: Flammable-vapor-ignition resistant
      question: Is the appliance listed as flammable-vapor-ignition resistant?
      about: The appliance is listed as flammable-vapor-ignition resistant
      type: boolean
      default: false
      assumed: the appliance is not listed as flammable-vapor-ignition resistant
      design_choice: yes
    safe_from_vehicles:
      label: Safe from vehicles
      question: Is the appliance out of the path of vehicles, or behind an approved barrier?
      about: The appliance is out of the path of vehicles, or behind an approved barrier
      type: boolean
      optional: true
    seismic_straps:
      label: Seismic straps
      question: Is the water heater anchored or strapped against earthquakes?
      about: The water heater is anchored or strapped against earthquakes
      type: boolean
    installed_weight:
      label: Installed weight
      question: How much does the appliance weigh in place, full of water?
      about: Weight of the appliance as installed, with the water that it holds
      unit: lb
      plausible: 3 lb to 3000 lb
      design_choice: no
    bottom_above_floor:
      label: Height of the bottom
      question: How far is the bottom of the appliance above the floor beside it?
      about: Height of the bottom of the appliance above the adjacent floor
      unit: in
      plausible: 0 in to 15 ft
      design_choice: no
    suspended:
      label: Suspended
      question: Does the appliance hang from the structure?
      about: The appliance is suspended from the structure
      type: boolean
      default: false
      assumed: the appliance is not suspended
    squat_on_raised_floor:
      label: Squat, on a raised floor
      question: Does it stand on an elevated floor or a roof, and is it at most 1.5 times as tall as its base is wide, each way?
      about: The appliance bears on an elevated floor or a roof, and its housing is at most 1.5 times as tall as its base is wide each way
      type: boolean
      default: false
      assumed: it is not a squat unit on an elevated floor or a roof
    combustion_air:
      label: Source of combustion air
      question: Where does the appliance take its combustion air from?
      about: Source of combustion air (direct-vent is piped in and out, and open-duct is an open duct from outdoors)
      one_of: [direct-vent, indoor-air, open-duct]
    isolated_from_envelope:
      label: Isolated from the envelope
      question: Are the appliance and its air opening outside the thermal envelope, or in a sealed and insulated room?
      about: The appliance and its combustion air opening are outside the thermal envelope, or in a sealed and insulated room
      type: boolean
    afue:
      label: AFUE
      question: What is the annual fuel utilization efficiency (AFUE)?
      about: Annual fuel utilization efficiency, as a number such as 95
      type: number
      plausible: 50 to 100
      max: 100
      design_choice: yes
    seer:
      label: SEER
      question: What is the seasonal energy efficiency ratio (SEER)?
      about: Seasonal energy efficiency ratio (SEER, not SEER2)
      type: number
      plausible: 8 to 45
      design_choice: yes
    hspf:
      label: HSPF
      question: What is the heating seasonal performance factor (HSPF)?
      about: Heating seasonal performance factor (HSPF, not HSPF2)
      type: number
      plausible: 5 to 16
      design_choice: yes
    cop:
      label: Coefficient of performance
      question: What is the coefficient of performance (COP)?
      about: Coefficient of performance for heating
      type: number
      plausible: 1 to 7
      design_choice: yes
    energy_factor:
      label: Energy factor
      question: What is the energy factor (EF) of the water heater?
      about: Energy factor of the water heater
      type: number
      plausible: 0.4 to 5
      design_choice: yes
    solar_fraction:
      label: Solar fraction
      question: What is the solar fraction of the water heater?
      about: Share of the water heating that the sun supplies, as a number such as 0.5
      type: number
      plausible: 0.1 to 1
      max: 1
      design_choice: yes
    heating_capacity:
      label: Heating capacity
      question: What is the installed capacity of the electric-resistance heater?
      about: Installed capacity of the electric-resistance heater
      unit: kW
      plausible: 0.2 kW to 60 kW

cross_checks:
  - id: appliance-access-sides
    title: The shorter side of the access to an appliance is longer than its longer side
    for: appliance
    expect: access_width <= access_length
    hint: Check whether the two were swapped.
