format: 1

values:
  building:
    needs_package:
      clause: N1101.13.5
      about: The design must include an additional efficiency package
      formula: new_dwelling and prescriptive_systems

rules:
  - id: efficiency-package
    clause: N1101.13.5
    title: The design includes an additional efficiency package
    for: building
    when: needs_package
    require: >-
      efficiency_package != "none"
      and (efficiency_package != "hvac" or any(conditions_space for appliance))
      and (efficiency_package != "water-heating" or any(heats_water for appliance))
      and (efficiency_package != "air-sealing" or any(recovers_heat for ventilation_system))
      and (efficiency_package != "ducts" or count(duct_system) >= 1
      or review("The design has no ducts. Check that its ductless or hydronic distribution is all inside the thermal envelope."))
      and (efficiency_package != "hvac" or any(equipment in ["heat-pump", "ground-source-heat-pump"] for appliance)
      or any(equipment == "furnace" for appliance) == any(equipment == "air-conditioner" for appliance)
      or review("The package pairs a furnace with an air conditioner, and only one is listed. Ask for the other, or decide that one is enough."))
    correction: The plans show no additional efficiency package, or not its equipment. Choose a package and show it.
    evidence: read

  - id: package-envelope
    clause: N1108.2.1
    title: The envelope package has a low enough total UA
    for: building
    when: [needs_package, efficiency_package == "envelope"]
    require: proposed_ua <= 0.95 * allowed_ua
    correction: The total UA of the envelope is {found}. For this package, bring it to {limit}.
    evidence: read

  - id: package-envelope-shgc
    clause: N1108.2.1
    title: The envelope package has a low enough solar heat gain
    for: building
    when: [needs_package, efficiency_package == "envelope"]
    unless: [not_required(fenestration_limits.shgc(site.energy_zone)), site.is_marine]
    require: glazing_shgc <= 0.95 * fenestration_limits.shgc(site.energy_zone)
    correction: The average solar heat gain coefficient is {found}. For this package, bring it to {limit}.
    evidence: read

  - id: package-hvac
    clause: N1108.2.2
    title: The heating and cooling equipment is efficient enough for its package
    for: appliance
    when: [building.needs_package, building.efficiency_package == "hvac", conditions_space]
    require: >-
      (equipment == "furnace" and fuel == "natural-gas" and afue >= 95) or (equipment == "air-conditioner" and seer >= 16)
      or (equipment == "heat-pump" and hspf >= 10 and seer >= 16) or (equipment == "ground-source-heat-pump" and cop >= 3.5)
    correction: The equipment does not qualify for the heating and cooling package. Specify equipment that does, or choose another package.
    evidence: read

  - id: package-water-heating
    clause: N1108.2.3
    title: The water heater is efficient enough for its package
    for: appliance
    when: [building.needs_package, building.efficiency_package == "water-heating", heats_water]
    within: equipment == "solar-water-heater" or fuel != "solid"
    require: if equipment == "solar-water-heater" then solar_fraction >= 0.4 else energy_factor >= (if fuel == "electric" then 2.0 else 0.82)
    correction: The water heater does not qualify for the water heating package. Specify one that does, or choose another package.
    evidence: read

  - id: package-ducts
    clause: N1108.2.4
    title: The ducts are inside the envelope, as their package requires
    for: duct_system
    when: [building.needs_package, building.efficiency_package == "ducts"]
    within: location != "buried-in-attic-insulation"
    require: location == "inside-envelope"
    correction: The ducts are not all inside the thermal envelope. Move them inside, or choose another package.
    note: Buried ducts count as inside only on the conditions of N1103.3.2.
    evidence: read

  - id: package-air-sealing
    clause: N1108.2.5
    title: The house is tight enough, and its ventilator efficient enough, for their package
    for: ventilation_system
    when: [building.needs_package, building.efficiency_package == "air-sealing", recovers_heat]
    require:
      - building.air_leakage_ach50 <= 3.0
      - sensible_recovery >= 75%
      - efficacy >= 1 / 1.1
      - not recirculating_defrost
      - fan == "hrv" or latent_recovery >= 50%
    correction: >-
      The air leakage or the ventilator does not qualify for the air sealing package. Specify a tighter house or a better ventilator, or
      choose another package.
    evidence: read
