format: 1

values:
  building:
    vertical_u_average:
      clause: N1102.3.1
      about: Area-weighted U-factor of the windows and doors
      unit: U
      formula: >-
        sum(u_factor * area for fenestration where averaged and product != "skylight")
        / sum(area for fenestration where averaged and product != "skylight")
    skylight_u_average:
      clause: N1102.3.1
      about: Area-weighted U-factor of the skylights
      unit: U
      formula: >-
        sum(u_factor * area for fenestration where averaged and product == "skylight")
        / sum(area for fenestration where averaged and product == "skylight")
    shgc_average:
      clause: N1102.3.2
      about: Area-weighted solar heat gain coefficient of the glazing
      formula: sum(shgc * area for fenestration where in_shgc_average) / sum(area for fenestration where in_shgc_average)
    best_vertical_u:
      clause: N1102.3.1
      about: Lowest U-factor of a window or door
      unit: U
      formula: min(u_factor for fenestration where averaged and product != "skylight")
    best_skylight_u:
      clause: N1102.3.1
      about: Lowest U-factor of a skylight
      unit: U
      formula: min(u_factor for fenestration where averaged and product == "skylight")
    best_shgc:
      clause: N1102.3.2
      about: Lowest solar heat gain coefficient
      formula: min(shgc for fenestration where in_shgc_average)

  fenestration:
    exempted:
      clause: N1102.3.3
      about: An exemption is claimed, on the path that allows it
      formula: exempt and building.by_component
    sunroom_glazing:
      clause: N1102.3.5
      about: The limits for a thermally isolated sunroom apply
      formula: thermally_isolated and site.energy_zone != "1" and building.by_component
    averaged:
      clause: N1102.3.1
      about: The product counts in the average U-factor
      formula: not exempted and not sunroom_glazing
    in_shgc_average:
      clause: N1102.3.2
      about: The product counts in the average solar heat gain. A skylight that meets its own limit is left out
      formula: >-
        product != "opaque-door" and not exempted
        and not (product == "skylight" and shgc > fenestration_limits.shgc(site.energy_zone) and shgc <= shgc_limit)
    table_u_factor:
      clause: N1102.1.2
      about: U-factor that the table gives the product
      unit: U
      formula: >-
        if product == "skylight" then fenestration_limits.skylight(site.energy_zone)
        else if site.high_or_windborne then fenestration_limits.high_or_windborne(site.energy_zone)
        else fenestration_limits.vertical(site.energy_zone)
    u_factor_limit:
      clause: N1102.1.2
      about: Greatest U-factor of the product
      unit: U
      formula: if sunroom_glazing then (if product == "skylight" then 0.70 U else 0.45 U) else table_u_factor
    shgc_limit:
      clause: N1102.1.2
      about: Greatest solar heat gain coefficient of the product
      formula: if product == "skylight" then fenestration_limits.skylight_shgc(site.energy_zone) else fenestration_limits.shgc(site.energy_zone)
    counted_u_factor:
      clause: N1102.3.1
      about: U-factor of the product, or the average if that could help. Areas are needed only then
      unit: U
      formula: >-
        if u_factor <= u_factor_limit or not averaged then u_factor
        else if product == "skylight"
        then (if building.best_skylight_u < u_factor_limit then min(u_factor, building.skylight_u_average) else u_factor)
        else if building.best_vertical_u < u_factor_limit then min(u_factor, building.vertical_u_average) else u_factor
    counted_shgc:
      clause: N1102.3.2
      about: Solar heat gain coefficient of the product, or the average if that could help
      formula: >-
        if shgc > shgc_limit and building.best_shgc < fenestration_limits.shgc(site.energy_zone)
        and building.shgc_average <= fenestration_limits.shgc(site.energy_zone) then building.shgc_average else shgc
    only_r_table_allows:
      clause: N1102.1.3
      about: The U-factor is one that Table N1102.1.3 allows and Table N1102.1.2 does not
      formula: >-
        product != "skylight" and counted_u_factor > u_factor_limit
        and (site.energy_zone == "1" or (site.energy_zone in ["3", "4"] and counted_u_factor <= 0.32 U and site.high_or_windborne))

  site:
    high_or_windborne:
      clause: N1102.1.2
      about: The site is above 4,000 ft, or in a windborne debris region
      formula: elevation > 4000 ft or windborne_debris_region

rules:
  - id: fenestration-u-factor
    clause: N1102.1.2
    title: The U-factor of windows, doors and skylights is low enough
    for: fenestration
    when: building.by_component
    unless: [exempted, only_r_table_allows]
    require: counted_u_factor <= u_factor_limit
    correction: The U-factor is {found}. Use products that average {limit}.
    evidence: read

  - id: fenestration-shgc
    clause: N1102.1.2
    title: The solar heat gain of glazing is low enough
    for: fenestration
    when: [building.by_component or building.by_total_ua, product != "opaque-door"]
    unless: [exempted, not_required(shgc_limit), site.is_marine]
    require: counted_shgc <= shgc_limit
    correction: The solar heat gain coefficient is {found}. Use products that average {limit}.
    evidence: read

  - id: fenestration-tables-differ
    clause: N1102.1.3
    title: The two tables give different limits for this product
    for: fenestration
    when:
      - building.by_component
      - not exempted
      - only_r_table_allows or (site.energy_zone == "5" and product != "opaque-door" and shgc > 0.40 and not site.is_marine)
    review: >-
      In the copy that was read, one of Tables N1102.1.2 and N1102.1.3 allows this U-factor or solar heat gain and the other does not.
      Check the printed code and its errata.
    evidence: read

  - id: exempt-glazing-area
    clause: N1102.3.3
    title: The glazing that is claimed as exempt is small enough
    for: building
    when: any(exempted and product != "opaque-door" for fenestration)
    require: sum(area for fenestration where exempted and product != "opaque-door") <= 15 ft2 * max(1, dwelling_units)
    correction: The glazing claimed as exempt covers {found}. Claim {limit}.
    evidence: read

  - id: exempt-door
    clause: N1102.3.4
    title: Only one opaque door is claimed as exempt, and it is small enough
    for: building
    when: any(exempted and product == "opaque-door" for fenestration)
    require:
      - count(fenestration where exempted and product == "opaque-door") <= 1
      - sum(area for fenestration where exempted and product == "opaque-door") <= 24 ft2
    correction: The exemption for an opaque door is claimed for too much. Claim it for one side-hinged door that is small enough.
    evidence: read
