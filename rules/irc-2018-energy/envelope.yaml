format: 1

# The tables of R-values and U-factors and the air leakage test of this edition were not at hand. A place that adopts it with
# figures of its own replaces these review rules.

rules:
  - id: insulation-tables
    clause: N1102.1.2
    title: A ceiling, wall, floor or slab has enough insulation
    for: insulated_assembly
    when: building.by_component or (building.by_total_ua and part == "slab")
    unless: building.work == "alteration" and existing_cavity_filled
    review: Check the R-value against Table N1102.1.2, or the U-factor against Table N1102.1.4. This pack does not hold those tables.
    evidence: unconfirmed

  - id: fenestration-tables
    clause: N1102.1.2
    title: The U-factor and solar heat gain of windows, doors and skylights are low enough
    for: fenestration
    when: building.by_component or building.by_total_ua
    unless: exempted
    review: Check the U-factor and the solar heat gain against Table N1102.1.2. This pack does not hold that table.
    evidence: unconfirmed

amendments:
  - {replace: county_zones, grid: tables/county-zones.csv}
  - replace: site.located
    formula: >-
      stated(county) or (stated(state) and state in [
      "american-samoa", "connecticut", "delaware", "district-of-columbia", "guam", "hawaii", "kentucky", "massachusetts",
      "montana", "nebraska", "northern-mariana-islands", "puerto-rico", "rhode-island", "vermont", "virgin-islands", "virginia"])
  - {replace: site.county_row, formula: 'if stated(county) then county else "all"'}

  - delete: [r_values, wall_r_values, foundation_r_values, u_factors, fenestration_limits]
  - delete: [assembly-u-factor, ceiling-insulation, shallow-ceiling-area, wall-insulation, mass-wall-insulation, floor-insulation,
             foundation-insulation, slab-edge-insulation, slab-insulation-depth, heated-slab-insulation, steel-frame-insulation,
             fenestration-u-factor, fenestration-shgc, fenestration-tables-differ, air-leakage-by-area]
  - delete: [insulated_assembly.u_factor_limit, by_u_factor, by_r_value, is_steel, must_meet_tables, ceiling_r_limit, slab_regulated,
             cavity_r_value, total_r_value, fenestration.u_factor_limit, shgc_limit, in_shgc_average, counted_u_factor, counted_shgc,
             only_r_table_allows, shgc_average, best_shgc, best_vertical_u, best_skylight_u, high_or_windborne, is_marine,
             is_warm_humid, slab_edge_excused, table_u_factor, allowed_ua, air_change_limit, small_or_attached, leakage_by_area]
  - delete: [efficiency-package, package-envelope, package-envelope-shgc, package-hvac, package-water-heating, package-ducts,
             package-air-sealing, needs_package]

  - replace: total-ua
    require: none
    correction: none
    review: Check the total UA against the one that the U-factors of Table N1102.1.4 give. This pack does not hold that table.
    shows: proposed_ua
  - replace: trade-off-shgc-cap
    require: glazing_shgc <= 0.50
    correction: The average solar heat gain coefficient is {found}. Bring it to {limit}.
  - {replace: trade-off-window-cap, note: none}
  - replace: building.leakage_tested
    about: The building must be tested for air leakage. This edition does not excuse an addition
    formula: work in ["new", "addition"] and accessory_use == "none" and envelope_regulated and energy_path != "tropical"
  - replace: air-leakage
    clause: N1102.4.1.2
    unless: none
    require: none
    correction: none
    note: none
    review: Check the air leakage against this section. This pack does not hold its limits.
    evidence: unconfirmed
  - {replace: blower-door-test, evidence: unconfirmed}
  - replace: open-combustion-room
    when:
      - building.envelope_regulated
      - location == "room" and fuel != "electric" and combustion_air == "open-duct"
      - site.energy_zone not in ["1", "2"]

  - replace: rating_index_limits
    grid: |
      zone        | index
      1, 2, 3     | 57
      4, marine-4 | 62
      5, 6        | 61
      7, 8        | 58
  - {replace: rating-index, require: energy_rating_index <= rating_index_limits(site.energy_zone), note: none}
