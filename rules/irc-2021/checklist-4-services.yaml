format: 1

checklist:
  topics:
    energy:
      title: Energy
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        insulation:
          title: Energy report, insulation and windows
          words: [insulation, insul, U-factor, U-value, SHGC, REScheck, batt]
          says: The path of compliance, with R-values and U-factors for the climate zone
          show: the energy report, or the R-values and U-factors of the building's envelope
          clause: [N1101.5, N1102.1]
          covers: [N1101, N1102, N1104, N1105, N1106, N1107, N1108, N1109, N1110, N1111]
        air-sealing:
          title: Air barrier and duct sealing
          words: [air barrier, air sealing, blower door, ACH50, duct leakage]
          show: the air barrier, and the sealing and insulation of the ducts
          clause: [N1102.4, N1103.3]
          covers: [N1103]
          scopes: [new-dwelling, addition, alteration]

    mechanical:
      title: Mechanical
      scopes: [new-dwelling, addition, alteration]
      lines:
        heating:
          title: Heating
          words: [furnace, heat pump, boiler, mini split, manual J]
          says: Heat for the habitable rooms, with equipment sized to the loads
          show: the heating equipment, its ducts and the loads that it is sized for
          clause: [R303.10, M1401.3]
          covers: [M1401, M1402, M1403, M1411, M1601]
          scopes: [new-dwelling, addition, alteration, basement-finish]
        ventilation:
          title: Whole-house and exhaust ventilation
          words: [exhaust, fan, cfm, HRV, ERV, range hood]
          says: Fans and their rates, and where outside air is taken in
          show: the whole-house ventilation and the kitchen and bathroom exhaust, with their rates
          clause: [R303.4, M1505]
          covers: [R303, M1501, M1503, M1504]
        appliances:
          title: Appliance location and combustion air
          words: [combustion air, furnace, direct vent, appliance, bollard]
          says: Access, clearances and combustion air for furnaces and water heaters
          show: where each appliance stands, with its access, its clearances and its combustion air
          clause: [M1305, M1307]
          covers: [M1306, G2406, G2407]
          scopes: [new-dwelling, addition, alteration, basement-finish]
          by_eye: true
        dryer:
          title: Dryer exhaust
          words: [dryer]
          says: Duct size, length and outlet
          show: the dryer's exhaust duct, with its length and its outlet
          clause: M1502

    services:
      title: Plumbing and electrical
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        plumbing:
          title: Plumbing, gas piping and pipe sizes
          words: [plumbing, DWV, sewer, water service, cleanout]
          show: the plumbing fixtures, and the sizes of the water, drain and vent pipes and of any gas piping
          covers: [P2903, P3005]
          by_eye: true
        water-heater:
          title: Water heater
          words: [water heater, WH, tankless, relief valve]
          says: Pan and relief valve
          show: the water heater, with its pan and its relief valve
          covers: [P2801, P2804]
          scopes: [new-dwelling, addition, alteration]
        electrical:
          title: Electrical plan
          words: [electrical, GFCI, GFI, AFCI, receptacle, amp]
          says: [Service and panel, outlets and lights, ground-fault and arc-fault protection]
          show: the service, the panel, the outlets and the lights, with their ground-fault and arc-fault protection
          covers: [E3602, E3901, E3902]
          scopes: [new-dwelling, addition, alteration, basement-finish, accessory-building]
          by_eye: true
        solar-and-batteries:
          title: Solar panels, batteries and generators
          words: [solar, PV, photovoltaic, battery, ESS, generator]
          says: ["Roof pathways {solar-pathway-width} wide", a setback at the ridge, a listed battery in an allowed place, any generator or fuel cell is listed and installed to its standard]
          show: any solar panels with their roof pathways and setbacks, and any battery or generator with its listing and its place
          clause: [R324, R328]
          covers: [R329, R330]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          for: solar_array
          by_eye: true
