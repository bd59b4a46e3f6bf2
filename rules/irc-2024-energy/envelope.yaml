format: 1

tables:
  floor_r_values:
    clause: Table N1102.1.3
    title: Least cavity insulation of floors
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      continuous: {unit: R, match: next-down}
    columns:
      cavity: {unit: R, limit: minimum, rises_with: zone, falls_with: continuous}
    grid: |
      continuous     | 0  | 5  | 7.5 | 10 | 15 | 20 | 25
      zone           |    |    |     |    |    |    |
      1, 2           | 13 | 7  | 7   | 0  | 0  | 0  | 0
      3, 4           | 19 | 13 | 13  | 13 | 0  | 0  | 0
      marine-4, 5, 6 | 30 | 30 | 19  | 19 | 19 | 0  | 0
      7, 8           | 38 | 38 | 38  | 19 | 19 | 19 | 0

  roof_deck_limits:
    clause: Table N1102.1.2
    title: Roofs whose insulation is all above the deck, with the R-values of Table N1102.1.3
    evidence: read
    keys:
      zone: {like: site.climate_zone}
    columns:
      u_factor: {unit: U, limit: maximum, falls_with: zone}
      r_value: {unit: R, limit: minimum, rises_with: zone}
    grid: |
      zone              | u_factor | r_value
      1, 2, 3           | 0.039    | 25
      4, marine-4, 5, 6 | 0.032    | 30
      7, 8              | 0.028    | 35

  f_factors:
    clause: Table N1102.1.2
    title: Greatest F-factors of slabs
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      heated: {type: boolean}
    columns:
      f_factor: {type: number, limit: maximum, falls_with: zone}
    grid: |
      heated         | no   | yes
      zone           |      |
      1, 2           | 0.73 | 0.74
      3              | 0.54 | 0.66
      4, marine-4, 5 | 0.51 | 0.66
      6, 7, 8        | 0.48 | 0.66

values:
  insulated_assembly:
    slab_near_grade:
      clause: N1102.2.10
      about: It is a slab near grade
      formula: part == "slab" and slab_below_grade <= 24 in
    by_f_factor:
      clause: N1102.1.2
      about: The slab is judged by its F-factor, since that passes or no R-value is given
      formula: >-
        stated(f_factor) and (f_factor <= f_factors(site.energy_zone, heated) or not (stated(r_value) or continuous_r_value > 0 R))

rules:
  - id: slab-f-factor
    clause: N1102.1.2
    title: The F-factor of a slab is low enough
    for: insulated_assembly
    when: [slab_near_grade, must_meet_tables, by_f_factor]
    unless: site.slab_edge_excused
    require: f_factor <= f_factors(site.energy_zone, heated)
    evidence: read

amendments:
  - replace: r_values
    title: Least R-values of ceilings, mass walls and slabs
    columns:
      ceiling: {unit: R, limit: minimum, rises_with: zone}
      mass_wall: {unit: R, limit: minimum, rises_with: zone}
      mass_wall_inside: {unit: R, limit: minimum, rises_with: zone}
      slab: {unit: R, limit: minimum, rises_with: zone}
      heated_slab: {unit: R, limit: minimum, rises_with: zone}
      slab_depth: {unit: ft, limit: minimum, rises_with: zone}
    grid: |
      zone        | ceiling | mass_wall | mass_wall_inside | slab | heated_slab | slab_depth
      1           | 30      | 3         | 4                | 0    | 5           | 0
      2           | 38      | 4         | 6                | 0    | 5           | 0
      3           | 38      | 8         | 13               | 10   | 10          | 2
      4           | 49      | 8         | 13               | 10   | 10          | 3
      marine-4, 5 | 49      | 13        | 17               | 10   | 10          | 3
      6           | 49      | 15        | 20               | 10   | 10          | 4
      7, 8        | 49      | 19        | 21               | 10   | 10          | 4
  - replace: wall_r_values
    notes: none
    grid: |
      continuous              | 0  | 5  | 10 | 15 | 20
      zone                    |    |    |    |    |
      1, 2                    | 13 | 13 | 0  | 0  | 0
      3                       | 20 | 13 | 13 | 0  | 0
      4, marine-4, 5, 6, 7, 8 | 30 | 20 | 13 | 13 | 0
  - {replace: u_factors, row: {zone: ["2", "3"], ceiling: 0.030}}
  - {replace: u_factors, row: {zone: ["4", marine-4, "5", "6", "7", "8"], ceiling: 0.026}}
  - replace: fenestration_limits
    grid: |
      zone           | vertical | high_or_windborne | skylight | shgc | skylight_shgc
      1              | 0.50     | 0.50              | 0.60     | 0.25 | 0.28
      2              | 0.40     | 0.40              | 0.60     | 0.25 | 0.28
      3              | 0.30     | 0.30              | 0.53     | 0.25 | 0.28
      4              | 0.30     | 0.30              | 0.53     | 0.40 | 0.40
      marine-4, 5, 6 | 0.28     | 0.30              | 0.50     | NR   | NR
      7, 8           | 0.27     | 0.30              | 0.50     | NR   | NR

  - delete: [fenestration-tables-differ, fenestration.only_r_table_allows, site.is_marine]
  - {replace: fenestration-u-factor, unless: exempted}
  - {replace: fenestration-shgc, unless: [exempted, not_required(shgc_limit)]}

  - replace: insulated_assembly.must_meet_tables
    formula: building.by_component and not (building.work == "alteration" and is_wall and existing_cavity_filled)
  - replace: insulated_assembly.ceiling_r_limit
    formula: >-
      if thermally_isolated then (if site.energy_zone in ["1", "2", "3", "4", "marine-4"] then 19 R else 24 R)
      else if part == "above-roof-deck" then roof_deck_limits.r_value(site.energy_zone)
      else if part == "vaulted-ceiling" and shallow then 30 R
      else if part == "ceiling" and full_height_at_eaves and r_values.ceiling(site.energy_zone) == 49 R then 38 R
      else if part == "ceiling" and full_height_at_eaves and r_values.ceiling(site.energy_zone) == 38 R then 30 R
      else r_values.ceiling(site.energy_zone)
  - replace: insulated_assembly.u_factor_limit
    formula: >-
      if part == "above-roof-deck" then roof_deck_limits.u_factor(site.energy_zone)
      else if is_ceiling then u_factors.ceiling(site.energy_zone)
      else if part == "mass-wall"
      then (if insulated_inside then u_factors.mass_wall_inside(site.energy_zone) else u_factors.mass_wall(site.energy_zone))
      else if is_wall then u_factors.frame_wall(site.energy_zone)
      else if part == "basement-wall"
      then (if site.energy_zone == "3" and site.is_warm_humid then 0.360 U else u_factors.basement_wall(site.energy_zone))
      else if part == "crawl-space-wall" then u_factors.crawl_space_wall(site.energy_zone)
      else u_factors.floor(site.energy_zone)
  - replace: assembly-u-factor
    within: not (part == "wood-wall" and site.energy_zone in ["4", "marine-4", "5"] and u_factor_limit < u_factor <= 0.060 U)
    note: In zones 4 and 5, N1108.2.9 allows a wood-framed wall U-0.060 with a heat pump, renewable energy or three more credits.
  - replace: wall-insulation
    within: >-
      not (stated(u_factor) and u_factor <= 0.060 U and site.energy_zone in ["4", "marine-4", "5"])
      or cavity_r_value >= wall_r_values(site.energy_zone, continuous_r_value)
    note: In zones 4 and 5, N1108.2.9 allows a wood-framed wall U-0.060 with a heat pump, renewable energy or three more credits.
  - replace: floor-insulation
    require: cavity_r_value >= floor_r_values(site.energy_zone, continuous_r_value)
    correction: The cavity insulation of the floor is {found}. Increase it to {limit}, or add continuous insulation.
  - replace: steel-frame-insulation
    title: Steel framing meets the U-factor of the table
    review: This edition has no R-values for steel framing. Ask for the U-factor of the assembly, worked out by AISI S250.

  - replace: insulated_assembly.slab_regulated
    formula: slab_near_grade and must_meet_tables and not by_f_factor
  - replace: slab-edge-insulation
    require: total_r_value >= (if heated then r_values.heated_slab(site.energy_zone) else r_values.slab(site.energy_zone))
    correction: The insulation at the edge of the slab is {found}. Increase it to {limit}.
  - {replace: slab-insulation-depth, also_unless: insulated_to_footing}

  - replace: building.proposed_ua
    about: Total thermal conductance (TC) of the design
    formula: >-
      (sum(u_factor * area for insulated_assembly where part != "slab") + sum(u_factor * area for fenestration)) / (1 U * 1 ft2)
      + sum(f_factor * perimeter for insulated_assembly where slab_near_grade) / 1 ft
  - replace: building.allowed_ua
    about: Total thermal conductance of the same areas and slab edges with the table's factors
    formula: >-
      (sum(u_factor_limit * area for insulated_assembly where part != "slab") + sum(table_u_factor * area for fenestration)) / (1 U * 1 ft2)
      + sum((if site.energy_zone in ["1", "2"] then f_factor else f_factors(site.energy_zone, heated)) * perimeter
      for insulated_assembly where slab_near_grade) / 1 ft

  # N1102.6 still allows 0.40, but the path's own limit is lower.
  - replace: trade-off-shgc-cap
    clause: N1105.2
    require: glazing_shgc <= 0.30
    correction: The average solar heat gain coefficient is {found}. Bring it to {limit}.

  - replace: building.air_change_limit
    formula: >-
      if not prescriptive_systems or site.energy_zone in ["1", "2"] then 4.0 else if site.energy_zone in ["6", "7", "8"] then 2.5 else 3.0
  - replace: air-leakage-by-area
    clause: N1102.5.1.3
    require: air_leakage_per_area <= (if small_or_attached then 0.27 else 0.22)
  - replace: open-combustion-room
    when:
      - building.envelope_regulated
      - location == "room" and fuel != "electric" and combustion_air == "open-duct"
      - site.energy_zone not in ["1", "2"]
