format: 1

values:
  building:
    leakage_tested:
      clause: N1102.4.1.2
      about: The building must be tested for air leakage. An addition need not be
      formula: new_dwelling and envelope_regulated and energy_path != "tropical"
    air_change_limit:
      clause: N1102.4.1.3
      about: Most air changes an hour at 50 Pa
      formula: if prescriptive_systems and site.energy_zone not in ["1", "2"] then 3.0 else 5.0
    small_or_attached:
      clause: N1102.4.1.2
      about: The dwelling units are attached, or the building is small
      formula: townhouse or dwelling_units > 1 or conditioned_floor_area <= 1500 ft2
    leakage_by_area:
      clause: N1102.4.1.2
      about: The leakage is judged by the area of the enclosure, and not by air changes
      formula: >-
        stated(air_leakage_per_area) and (small_or_attached or not prescriptive_systems)
        and not (stated(air_leakage_ach50) and air_leakage_ach50 <= air_change_limit)

rules:
  - id: air-barrier
    clause: N1102.4.1.1
    title: The envelope has a continuous air barrier
    for: building
    when:
      - envelope_regulated
      - new_dwelling or (work == "addition" and accessory_use == "none") or stated(continuous_air_barrier)
      - energy_path != "tropical"
    require: continuous_air_barrier
    correction: The plans show no continuous air barrier. Show it, with the sealing of its joints and penetrations.
    evidence: read

  - id: air-leakage
    clause: N1102.4.1.3
    title: The house is airtight enough
    for: building
    when: leakage_tested
    unless: leakage_by_area
    require: air_leakage_ach50 <= air_change_limit
    correction: The air leakage is given as {found} air changes an hour. Specify {limit}.
    note: Before the test, use the rate that the plans specify.
    evidence: read

  - id: air-leakage-by-area
    clause: N1102.4.1.2
    title: The leakage for each square foot of the enclosure is low enough
    for: building
    when: [leakage_tested, leakage_by_area]
    require: air_leakage_per_area <= (if small_or_attached then 0.30 else 0.28)
    evidence: read

  - id: open-combustion-room
    clause: N1102.4.4
    title: An appliance with an open duct for combustion air is kept out of the thermal envelope
    for: appliance
    when:
      - building.envelope_regulated and building.prescriptive_systems
      - location == "room" and fuel != "electric" and combustion_air == "open-duct"
      - site.energy_zone not in ["1", "2"]
    require: isolated_from_envelope
    correction: An open duct brings combustion air into the thermal envelope. Use a sealed and insulated room, or a direct-vent appliance.
    note: A fireplace or stove that has tight doors or dampers and its own outdoor air is exempt.
    evidence: read

obligations:
  - id: blower-door-test
    clause: N1102.4.1.2
    title: A blower door test, with a signed report
    category: test
    when: leakage_tested
    evidence: read
  - id: fireplace-sealing
    clause: N1102.4.2
    title: A new wood-burning fireplace has a tight damper or doors, and outdoor combustion air
    category: inspection
    when: (stated(fireplace) or itemized(fireplace)) and fireplace
    evidence: read
  - id: fenestration-labels
    clause: N1102.4.3
    title: Windows, doors and skylights carry labels for their U-factor, solar heat gain and air leakage
    category: inspection
    for: fenestration
    evidence: read
