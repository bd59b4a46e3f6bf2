format: 1

tables:
  measure_credits:
    clause: Table N1108.2
    title: Credits for each efficiency measure, with 0 where a measure does not apply to the zone
    evidence: read
    keys:
      measure: {like: efficiency_measure.measure}
      zone: {like: site.climate_zone}
    columns:
      credits: {type: integer}
    notes:
      e: In zone 4 this earns 11 credits, but only with the more efficient furnace of N1108.2.2.1.
    grid: tables/credits.csv

values:
  efficiency_measure:
    credits:
      clause: N1108.2
      about: Credits that the measure earns
      formula: measure_credits(measure, site.energy_zone)

rules:
  - id: efficiency-credits
    clause: N1108.2
    title: The design earns enough energy credits, from two measures or more
    for: building
    when: [new_dwelling, prescriptive_systems]
    require:
      - sum(credits for efficiency_measure) >= (if living_area_above_grade > 5000 ft2 then 15 else 10)
      - count(efficiency_measure where credits > 0) >= 2
    correction: The design earns too few energy credits, or takes them from a single measure. Add measures from the table of credits.
    evidence: read

  - id: efficiency-measure-conditions
    clause: N1108.2
    title: The design meets the conditions of a measure that it takes credit for
    for: efficiency_measure
    review: Check the design against the section that the measure is numbered for, and that it is not counted twice or with one that it excludes.
    evidence: read

  - id: addition-credits
    clause: N1110.2.5
    title: An addition with new equipment earns energy credits
    for: building
    when: [work == "addition", prescriptive_systems, count(appliance) > 0]
    review: If the addition enlarges the conditioned floor area by a quarter or more, check that it earns five credits.
    evidence: read

  - id: improvement-credits
    clause: N1111.1.5
    title: A substantial improvement with new equipment earns energy credits
    for: building
    when: [work == "alteration", prescriptive_systems, count(appliance) > 0, substantial_improvement]
    review: Check that the work earns three credits.
    evidence: read

amendments:
  - delete: [efficiency-package, package-envelope, package-envelope-shgc, package-hvac, package-water-heating, package-ducts,
             package-air-sealing, building.needs_package]
  - replace: rating_index_limits
    columns:
      index: {type: number, limit: maximum}
      with_renewables: {type: number, limit: maximum}
    grid: |
      zone        | index | with_renewables
      1           | 51    | 35
      2           | 51    | 34
      3           | 50    | 33
      4, marine-4 | 53    | 40
      5           | 54    | 43
      6           | 53    | 43
      7, 8        | 52    | 46
  - replace: rating-index
    require: >-
      energy_rating_index
      <= (if index_counts_renewables then rating_index_limits.with_renewables(site.energy_zone) else rating_index_limits.index(site.energy_zone))
    note: none
