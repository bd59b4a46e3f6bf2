format: 1

# UA is in Btu/h for each degree Fahrenheit, and is written as a plain number, as certificates print it.

values:
  building:
    proposed_ua:
      clause: N1102.1.5
      about: Total UA of the design, without any slab
      stricter: higher
      formula: >-
        (sum(u_factor * area for insulated_assembly where part != "slab") + sum(u_factor * area for fenestration)) / (1 U * 1 ft2)
    allowed_ua:
      clause: N1102.1.5
      about: Total UA of the same areas with the table's U-factors
      stricter: lower
      formula: >-
        (sum(u_factor_limit * area for insulated_assembly where part != "slab") + sum(table_u_factor * area for fenestration))
        / (1 U * 1 ft2)
    glazing_shgc:
      clause: N1102.5
      about: Area-weighted solar heat gain coefficient of all the glazing
      formula: sum(shgc * area for fenestration where product != "opaque-door") / sum(area for fenestration where product != "opaque-door")
    trades_off:
      clause: N1102.5
      about: The design trades the parts of its envelope against other things
      formula: envelope_regulated and energy_path in ["total-ua", "performance"]

rules:
  - id: total-ua
    clause: N1102.1.5
    title: The total UA of the envelope is low enough
    for: building
    when: by_total_ua
    require: proposed_ua <= allowed_ua
    correction: The total UA of the envelope is {found}. Improve the insulation or the windows until it is {limit}.
    evidence: read

  - id: trade-off-window-cap
    clause: N1102.5
    title: With a trade-off, the average U-factor of windows and doors is still low enough
    for: building
    when: [trades_off, 'site.energy_zone not in ["1", "2", "3"]', any(averaged and product != "skylight" for fenestration)]
    require: vertical_u_average <= (if site.energy_zone in ["4", "marine-4", "5"] then 0.48 U else 0.40 U)
    correction: The average U-factor of the windows and doors is {found}. Bring it to {limit}.
    note: A storm shelter that meets ICC 500 may be left out.
    evidence: read

  - id: trade-off-skylight-cap
    clause: N1102.5
    title: With a trade-off, the average U-factor of skylights is still low enough
    for: building
    when: [trades_off, 'site.energy_zone not in ["1", "2", "3"]', any(averaged and product == "skylight" for fenestration)]
    require: skylight_u_average <= 0.75 U
    correction: The average U-factor of the skylights is {found}. Bring it to {limit}.
    evidence: read

  - id: trade-off-shgc-cap
    clause: N1102.5
    title: On the performance path, the average solar heat gain is still low enough
    for: building
    when: [trades_off, energy_path == "performance", 'site.energy_zone in ["1", "2", "3"]']
    require: glazing_shgc <= 0.40
    correction: The average solar heat gain coefficient is {found}. Bring it to {limit}.
    evidence: read
