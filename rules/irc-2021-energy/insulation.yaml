format: 1

values:
  insulated_assembly:
    is_ceiling:
      clause: N1102.1
      about: It is a ceiling or a roof
      formula: part in ["ceiling", "vaulted-ceiling", "above-roof-deck", "steel-ceiling"]
    is_wall:
      clause: N1102.1
      about: It is a wall above grade
      formula: part in ["wood-wall", "mass-wall", "steel-wall"]
    cavity_r_value:
      clause: N1102.1.4
      about: Cavity insulation, which is none if only a continuous layer is given
      unit: R
      formula: if not stated(r_value) and continuous_r_value > 0 R then 0 R else r_value
    total_r_value:
      clause: N1102.1.4
      about: R-value of all the insulation
      unit: R
      formula: cavity_r_value + continuous_r_value
    u_factor_limit:
      clause: N1102.1.2
      about: Greatest U-factor of the assembly
      unit: U
      formula: >-
        if is_ceiling then u_factors.ceiling(site.energy_zone)
        else if part == "mass-wall"
        then (if insulated_inside then u_factors.mass_wall_inside(site.energy_zone) else u_factors.mass_wall(site.energy_zone))
        else if is_wall then u_factors.frame_wall(site.energy_zone)
        else if part == "basement-wall"
        then (if site.energy_zone == "3" and site.is_warm_humid then 0.360 U else u_factors.basement_wall(site.energy_zone))
        else if part == "crawl-space-wall" then u_factors.crawl_space_wall(site.energy_zone)
        else u_factors.floor(site.energy_zone)
    must_meet_tables:
      clause: N1102.1
      about: The assembly must meet the tables by itself
      formula: building.by_component and not (building.work == "alteration" and existing_cavity_filled)
    by_u_factor:
      clause: N1102.1.3
      about: The assembly is judged by its U-factor, since that passes or no R-value can be used
      formula: >-
        part != "slab" and stated(u_factor)
        and (u_factor <= u_factor_limit or is_steel or not (stated(r_value) or continuous_r_value > 0 R))
    by_r_value:
      clause: N1102.1.3
      about: The assembly is judged by its R-value
      formula: must_meet_tables and not by_u_factor
    is_steel:
      clause: N1102.2.6
      about: It is framed in steel
      formula: part in ["steel-ceiling", "steel-wall", "steel-floor"]
    ceiling_r_limit:
      clause: N1102.2.1
      about: Least R-value of the ceiling, with the reductions for sunrooms, shallow roofs and full-height insulation at the eaves
      unit: R
      formula: >-
        if thermally_isolated then (if site.energy_zone in ["1", "2", "3", "4", "marine-4"] then 19 R else 24 R)
        else if part == "vaulted-ceiling" and shallow then 30 R
        else if part == "ceiling" and full_height_at_eaves and r_values.ceiling(site.energy_zone) == 60 R then 49 R
        else if part == "ceiling" and full_height_at_eaves and r_values.ceiling(site.energy_zone) == 49 R then 38 R
        else r_values.ceiling(site.energy_zone)
    slab_regulated:
      clause: N1102.2.9
      about: It is a slab near grade, whose edge must be insulated
      formula: part == "slab" and (must_meet_tables or building.by_total_ua) and slab_below_grade < 12 in

rules:
  - id: assembly-u-factor
    clause: N1102.1.2
    title: The U-factor of a ceiling, wall or floor is low enough
    for: insulated_assembly
    when: [must_meet_tables, by_u_factor]
    require: u_factor <= u_factor_limit
    evidence: read

  - id: ceiling-insulation
    clause: N1102.1.3
    title: A ceiling has enough insulation
    for: insulated_assembly
    when: [is_ceiling, not is_steel, by_r_value]
    require: total_r_value >= ceiling_r_limit
    correction: The ceiling insulation is {found}. Increase it to {limit}.
    evidence: read

  - id: shallow-ceiling-area
    clause: N1102.2.2
    title: The ceiling that has reduced insulation is small enough
    for: building
    when:
      - by_component
      - any(part == "vaulted-ceiling" and shallow and by_r_value and total_r_value < r_values.ceiling(site.energy_zone) for insulated_assembly)
    require: >-
      sum(area for insulated_assembly where part == "vaulted-ceiling" and shallow)
      <= min(500 ft2, 20% * sum(area for insulated_assembly where is_ceiling))
    correction: The ceiling with reduced insulation covers {found}. Reduce it to {limit}, or insulate it fully.
    evidence: read

  - id: wall-insulation
    clause: N1102.1.3
    title: A wood-framed wall has enough insulation
    for: insulated_assembly
    when: [part == "wood-wall", by_r_value]
    require: >-
      cavity_r_value >= (if thermally_isolated then min(13 R, wall_r_values(site.energy_zone, continuous_r_value))
      else wall_r_values(site.energy_zone, continuous_r_value))
    correction: The cavity insulation of the wall is {found}. Increase it to {limit}, or add continuous insulation.
    evidence: read

  - id: mass-wall-insulation
    clause: N1102.1.3
    title: A mass wall has enough insulation
    for: insulated_assembly
    when: [part == "mass-wall", by_r_value]
    unless: thermally_isolated and total_r_value >= 13 R
    require: >-
      total_r_value >= (if insulated_inside then r_values.mass_wall_inside(site.energy_zone) else r_values.mass_wall(site.energy_zone))
    correction: The insulation of the mass wall is {found}. Increase it to {limit}.
    evidence: read

  - id: floor-insulation
    clause: N1102.1.3
    title: A floor over outside air or unconditioned space has enough insulation
    for: insulated_assembly
    when: [part == "floor", by_r_value]
    require: total_r_value >= r_values.floor(site.energy_zone)
    correction: The floor insulation is {found}. Increase it to {limit}.
    evidence: read

  - id: foundation-insulation
    clause: N1102.1.3
    title: A basement or crawl space wall has enough insulation
    for: insulated_assembly
    when: ['part in ["basement-wall", "crawl-space-wall"]', by_r_value]
    unless: part == "basement-wall" and site.energy_zone == "3" and site.is_warm_humid
    # The note on warm humid counties is marked in both columns, but speaks only of basements.
    within: cavity_r_value >= foundation_r_values(site.energy_zone, continuous_r_value) or not (site.energy_zone == "3" and site.is_warm_humid)
    require: cavity_r_value >= foundation_r_values(site.energy_zone, continuous_r_value)
    correction: The cavity insulation of the wall is {found}. Increase it to {limit}, or add continuous insulation.
    evidence: read

  - id: slab-edge-insulation
    clause: N1102.2.9
    title: The edge of a slab on grade has enough insulation
    for: insulated_assembly
    when: slab_regulated
    unless: site.slab_edge_excused
    require: total_r_value >= r_values.slab(site.energy_zone)
    correction: The insulation at the edge of the slab is {found}. Increase it to {limit}.
    evidence: read

  - id: slab-insulation-depth
    clause: N1102.2.9.1
    title: The insulation at the edge of a slab reaches far enough
    for: insulated_assembly
    when: slab_regulated
    unless: [site.slab_edge_excused, heated]
    require: insulation_depth >= r_values.slab_depth(site.energy_zone)
    evidence: read

  - id: heated-slab-insulation
    clause: N1102.1.3
    title: A heated slab is insulated underneath
    for: insulated_assembly
    when: [slab_regulated, heated]
    require: under_slab_r_value >= 5 R
    evidence: read

  - id: steel-frame-insulation
    clause: N1102.2.6
    title: The insulation of steel framing
    for: insulated_assembly
    when: [is_steel, by_r_value]
    review: Check the R-values against the code's table for steel framing, or give the U-factor of the assembly.
    evidence: read

obligations:
  - id: insulation-installation
    clause: N1102.4.1.1
    title: >-
      Insulation is marked and fitted as the code describes, with eave baffles and insulated hatches, and the air barrier is sealed at
      joints, penetrations, recessed lights and boxes
    category: inspection
    for: insulated_assembly
    evidence: read
