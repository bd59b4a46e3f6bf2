format: 1

tables:
  rating_index_limits:
    clause: Table N1106.5
    title: Greatest energy rating index
    evidence: read
    keys:
      zone: {like: site.climate_zone}
    columns:
      index: {type: number, limit: maximum}
    grid: |
      zone        | index
      1, 2        | 52
      3           | 51
      4, marine-4 | 54
      5           | 55
      6           | 54
      7, 8        | 53

values:
  building:
    new_dwelling:
      clause: N1101.13
      about: The work is a new dwelling
      formula: work == "new" and accessory_use == "none"
    envelope_regulated:
      clause: N1102.1
      about: The thermal envelope is not exempt
      formula: envelope_exemption == "none" and work != "repair"
    by_component:
      clause: N1101.13.1
      about: Each part of the envelope must meet the tables
      formula: envelope_regulated and energy_path == "prescriptive"
    by_total_ua:
      clause: N1102.1.5
      about: The parts of the envelope are traded against each other
      formula: envelope_regulated and energy_path == "total-ua"
    prescriptive_systems:
      clause: N1101.13.1
      about: The design follows the prescriptive option, with or without the trade-off
      formula: energy_path in ["prescriptive", "total-ua"]

rules:
  - id: energy-shown
    clause: N1101.5
    own_check: true
    title: The documents show the insulation and the windows, or say that there are none
    for: building
    when: [by_component or by_total_ua, accessory_use == "none"]
    require: [listed(insulated_assembly), listed(fenestration)]
    evidence: read

  - id: envelope-complete
    clause: N1101.5.1
    own_check: true
    title: A part of the thermal envelope is not listed
    for: building
    when: [by_component or by_total_ua, new_dwelling]
    unless: >-
      any(is_ceiling for insulated_assembly) and any(is_wall for insulated_assembly)
      and any(not is_ceiling and not is_wall for insulated_assembly) and any(product == "window" for fenestration)
    review: A new dwelling should list its ceiling, its walls, its windows, and its floor, slab or foundation walls. Find what is missing.
    evidence: read

  - id: energy-analysis
    clause: N1101.13
    title: The energy report for a path other than the prescriptive one
    for: building
    when: not prescriptive_systems
    review: >-
      Read the energy report, and check that the design meets the path that it names, with that path's own limits on the envelope and
      any additional efficiency. The engine does not repeat the analysis.
    evidence: read

  - id: log-home-envelope
    clause: N1102.1
    title: The thermal envelope of a log home
    for: building
    when: [envelope_exemption == "log-home", work != "repair"]
    review: >-
      Check the envelope against ICC 400. The exception for log homes does not name the sections on air leakage and ventilation, so
      check the air sealing, its test and the whole-house ventilation too.
    evidence: read

  - id: rating-index
    clause: N1106.5
    title: The energy rating index is low enough
    for: building
    when: energy_path == "rating-index"
    require: energy_rating_index <= 0.95 * rating_index_limits(site.energy_zone)
    note: N1101.13.5 lowers the table's figure by 5 percent.
    evidence: read

  - id: lighting-efficacy
    clause: N1104.1
    title: The permanent lighting is high-efficacy
    for: building
    when: new_dwelling or stated(high_efficacy_lighting)
    require: high_efficacy_lighting >= 100%
    evidence: read

obligations:
  - id: performance-report
    clause: N1105.3.2
    title: A report of the energy simulation, with the application and again as built
    category: submittal
    when: energy_path == "performance"
    evidence: read
  - id: rating-index-report
    clause: N1106.7.2
    title: A report of the energy rating index, with the application and again as built, verified by an approved third party
    category: submittal
    when: energy_path == "rating-index"
    evidence: read
  - id: energy-certificate
    clause: N1101.14
    title: A permanent certificate of the insulation, windows, test results and equipment is posted in the house
    category: inspection
    when: new_dwelling
    evidence: read
  - id: lighting-controls
    clause: N1104.2
    title: Lights have dimmers, sensors or other controls where the code calls for them
    category: inspection
    when: new_dwelling
    evidence: read
