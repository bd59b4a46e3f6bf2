format: 1
jurisdiction: tennessee
name: Tennessee
about: >-
  The Tennessee Residential Code, which amends the 2018 International Residential Code and has insulation tables of its own. It
  was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that
  copy's. The state's own text and any later amendments were not seen.

site:
  state: {value: tennessee, by: Tennessee Residential Code}

adopts:
  - pack: irc-2018
    from: 2020-07-16
    amendments:
      - delete: clause R313
        by: Tennessee Residential Code R313
      - replace: smoke-interconnection
        by: Tennessee Residential Code R314.6
        also_unless: work in ["alteration", "repair"] and not interior_finishes_removed

  - pack: irc-2018-structure
    from: 2020-07-16

  - pack: irc-2018-energy
    from: 2020-07-16
    amendments:
      # Tables. Every county of the state is in zone 3 or 4, and none is warm and humid, so the other rows are left out.
      - add: r_values
        by: Tennessee Residential Code N1102.1.2
        clause: Table N1102.1
        title: Least R-values
        evidence: read
        keys:
          zone: {like: site.climate_zone}
        columns:
          ceiling: {unit: R, limit: minimum}
          frame_wall: {unit: R, limit: minimum}
          mass_wall: {unit: R, limit: minimum}
          mass_wall_inside: {unit: R, limit: minimum}
          floor: {unit: R, limit: minimum}
          foundation_continuous: {unit: R, limit: minimum}
          foundation_cavity: {unit: R, limit: minimum}
          slab: {unit: R, limit: minimum}
        grid: |
          zone | ceiling | frame_wall | mass_wall | mass_wall_inside | floor | foundation_continuous | foundation_cavity | slab
          3    | 30      | 13         | 5         | 8                | 19    | 5                     | 13                | 0
          4    | 38      | 13         | 5         | 10               | 19    | 10                    | 13                | 10
      - add: u_factors
        by: Tennessee Residential Code N1102.1.4
        clause: Table N1102.1.2
        title: Greatest U-factors of ceilings, walls and floors
        evidence: read
        keys:
          zone: {like: site.climate_zone}
        columns:
          ceiling: {unit: U, limit: maximum}
          frame_wall: {unit: U, limit: maximum}
          mass_wall: {unit: U, limit: maximum}
          mass_wall_inside: {unit: U, limit: maximum}
          floor: {unit: U, limit: maximum}
          basement_wall: {unit: U, limit: maximum}
          crawl_space_wall: {unit: U, limit: maximum}
        grid: |
          zone | ceiling | frame_wall | mass_wall | mass_wall_inside | floor | basement_wall | crawl_space_wall
          3    | 0.035   | 0.082      | 0.141     | 0.12             | 0.047 | 0.091         | 0.136
          4    | 0.030   | 0.082      | 0.141     | 0.10             | 0.047 | 0.059         | 0.065
      - add: fenestration_limits
        by: Tennessee Residential Code N1102.1.2
        clause: Table N1102.1
        title: Greatest U-factors and solar heat gain of windows, doors and skylights
        evidence: read
        keys:
          zone: {like: site.climate_zone}
        columns:
          vertical: {unit: U, limit: maximum}
          skylight: {unit: U, limit: maximum}
          shgc: {type: number, limit: maximum}
        grid: |
          zone | vertical | skylight | shgc
          3    | 0.50     | 0.65     | 0.35
          4    | 0.35     | 0.60     | NR
      - delete: [insulation-tables, fenestration-tables]
        by: Tennessee Residential Code N1102.1.2

      # Ceilings, walls, floors and slabs
      - add: total_r_value
        by: Tennessee Residential Code N1102.1.3
        for: insulated_assembly
        clause: N1102.1.3
        about: R-value of all the insulation. The cavity has none if only a continuous layer is given
        unit: R
        formula: if not stated(r_value) and continuous_r_value > 0 R then continuous_r_value else r_value + continuous_r_value
      - add: u_factor_limit
        by: Tennessee Residential Code N1102.1.4
        for: insulated_assembly
        clause: N1102.1.4
        about: Greatest U-factor of the assembly
        unit: U
        formula: >-
          if is_ceiling then u_factors.ceiling(site.energy_zone) else if part == "mass-wall" then (if insulated_inside then
          u_factors.mass_wall_inside(site.energy_zone) else u_factors.mass_wall(site.energy_zone)) else if is_wall then
          u_factors.frame_wall(site.energy_zone) else if part == "basement-wall" then u_factors.basement_wall(site.energy_zone) else if
          part == "crawl-space-wall" then u_factors.crawl_space_wall(site.energy_zone) else u_factors.floor(site.energy_zone)
      - add: must_meet_tables
        by: Tennessee Residential Code N1102.1.2
        for: insulated_assembly
        clause: N1102.1.2
        about: The assembly must meet the tables by itself
        formula: building.by_component and not (building.work == "alteration" and existing_cavity_filled)
      - add: is_steel
        by: Tennessee Residential Code N1102.2.6
        for: insulated_assembly
        clause: N1102.2.6
        about: It is framed in steel
        formula: part in ["steel-ceiling", "steel-wall", "steel-floor"]
      - add: by_u_factor
        by: Tennessee Residential Code N1102.1.4
        for: insulated_assembly
        clause: N1102.1.4
        about: The assembly is judged by its U-factor, since that passes or no R-value can be used
        formula: >-
          part != "slab" and stated(u_factor) and (u_factor <= u_factor_limit or is_steel or not (stated(r_value) or continuous_r_value
          > 0 R))
      - add: by_r_value
        by: Tennessee Residential Code N1102.1.2
        for: insulated_assembly
        clause: N1102.1.2
        about: The assembly is judged by its R-value
        formula: must_meet_tables and not by_u_factor
      - add: slab_edge_excused
        by: Tennessee Residential Code N1102.2.10
        for: site
        clause: N1102.2.10
        about: The site is said to have very heavy termite infestation, so the edge of a slab may be left bare
        formula: stated(very_heavy_termites) and very_heavy_termites
      - add: slab_regulated
        by: Tennessee Residential Code N1102.2.10
        for: insulated_assembly
        clause: N1102.2.10
        about: It is a slab near grade, whose edge must be insulated
        formula: part == "slab" and (must_meet_tables or building.by_total_ua) and slab_below_grade < 12 in and not site.slab_edge_excused
      - add: assembly-u-factor
        by: Tennessee Residential Code N1102.1.4
        clause: N1102.1.4
        title: The U-factor of a ceiling, wall or floor is low enough
        for: insulated_assembly
        when: [must_meet_tables, by_u_factor]
        require: u_factor <= u_factor_limit
        correction: The U-factor of the assembly is {found}. Bring it to {limit}.
        evidence: read
      - add: ceiling-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: A ceiling has enough insulation
        for: insulated_assembly
        when: [is_ceiling, not is_steel, by_r_value]
        require: >-
          total_r_value >= (if thermally_isolated then 19 R else if (part == "ceiling" and full_height_at_eaves) or (part ==
          "vaulted-ceiling" and shallow) then 30 R else r_values.ceiling(site.energy_zone))
        correction: The ceiling insulation is {found}. Increase it to {limit}.
        note: The lower figures for sunrooms, full-height insulation at the eaves and shallow roofs are those of N1102.2.
        evidence: read
      - add: shallow-ceiling-area
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.2.2
        title: The ceiling that has reduced insulation is small enough
        for: building
        when:
          - by_component
          - any(part == "vaulted-ceiling" and shallow and by_r_value and total_r_value < r_values.ceiling(site.energy_zone) for insulated_assembly)
        require: >-
          sum(area for insulated_assembly where part == "vaulted-ceiling" and shallow) <= min(500 ft2, 20% * sum(area for
          insulated_assembly where is_ceiling))
        correction: The ceiling with reduced insulation covers {found}. Reduce it to {limit}, or insulate it fully.
        evidence: read
      - add: wall-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: A wood-framed wall has enough insulation
        for: insulated_assembly
        when: [part == "wood-wall", by_r_value]
        require: total_r_value >= r_values.frame_wall(site.energy_zone)
        correction: The insulation of the wall is {found}. Increase it to {limit}.
        evidence: read
      - add: mass-wall-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: A mass wall has enough insulation
        for: insulated_assembly
        when: [part == "mass-wall", by_r_value]
        require: >-
          total_r_value >= (if insulated_inside then r_values.mass_wall_inside(site.energy_zone) else
          r_values.mass_wall(site.energy_zone))
        correction: The insulation of the mass wall is {found}. Increase it to {limit}.
        note: Notes l and m of the table allow log walls with efficient equipment. They are not checked here.
        evidence: read
      - add: floor-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: A floor over outside air or unconditioned space has enough insulation
        for: insulated_assembly
        when: [part == "floor", by_r_value]
        require: total_r_value >= r_values.floor(site.energy_zone)
        correction: The floor insulation is {found}. Increase it to {limit}.
        evidence: read
      - add: foundation-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: A basement or crawl space wall has enough insulation
        for: insulated_assembly
        when: ['part in ["basement-wall", "crawl-space-wall"]', by_r_value]
        require: >-
          continuous_r_value >= r_values.foundation_continuous(site.energy_zone) or total_r_value >=
          r_values.foundation_cavity(site.energy_zone)
        correction: >-
          The foundation wall has too little insulation. Increase its continuous or its cavity insulation to the figure in Table
          N1102.1.
        evidence: read
      - add: slab-edge-insulation
        by: Tennessee Residential Code N1102.2.10
        clause: N1102.2.10
        title: The edge of a slab on grade has enough insulation
        for: insulated_assembly
        when: [slab_regulated, heated or r_values.slab(site.energy_zone) > 0 R]
        require: total_r_value >= r_values.slab(site.energy_zone) + (if heated then 5 R else 0 R)
        correction: The insulation at the edge of the slab is {found}. Increase it to {limit}.
        evidence: read
      - add: slab-insulation-depth
        by: Tennessee Residential Code N1102.2.10
        clause: N1102.2.10
        title: The insulation at the edge of a slab reaches far enough
        for: insulated_assembly
        when: [slab_regulated, heated or r_values.slab(site.energy_zone) > 0 R]
        unless: site.energy_zone == "3" and insulated_to_footing
        require: insulation_depth >= 2 ft
        correction: The insulation at the edge of the slab reaches {found}. Extend it to {limit}.
        evidence: read
      - add: steel-frame-insulation
        by: Tennessee Residential Code N1102.2.6
        clause: N1102.2.6
        title: The insulation of steel framing
        for: insulated_assembly
        when: [is_steel, by_r_value]
        review: Check the R-values against Table N1102.2.6, or ask for the U-factor of the assembly.
        evidence: read

      # Windows, doors and skylights
      - add: u_factor_limit
        by: Tennessee Residential Code N1102.1.2
        for: fenestration
        clause: N1102.1.2
        about: Greatest U-factor of the product. N1102.3.5 eases it for a thermally isolated sunroom
        unit: U
        formula: >-
          if product == "skylight" then (if sunroom_glazing then 0.70 U else fenestration_limits.skylight(site.energy_zone)) else if
          sunroom_glazing then max(0.45 U, fenestration_limits.vertical(site.energy_zone)) else
          fenestration_limits.vertical(site.energy_zone)
      - add: counted_u_factor
        by: Tennessee Residential Code N1102.1.2
        for: fenestration
        clause: N1102.3.1
        about: U-factor of the product, or the average if that could help. Areas are needed only then
        unit: U
        formula: >-
          if u_factor <= u_factor_limit or not averaged then u_factor else if product == "skylight" then (if building.best_skylight_u <
          u_factor_limit then min(u_factor, building.skylight_u_average) else u_factor) else if building.best_vertical_u <
          u_factor_limit then min(u_factor, building.vertical_u_average) else u_factor
      - add: best_vertical_u
        by: Tennessee Residential Code N1102.1.2
        for: building
        clause: N1102.3.1
        about: Lowest U-factor of a window or door
        unit: U
        formula: min(u_factor for fenestration where averaged and product != "skylight")
      - add: best_skylight_u
        by: Tennessee Residential Code N1102.1.2
        for: building
        clause: N1102.3.1
        about: Lowest U-factor of a skylight
        unit: U
        formula: min(u_factor for fenestration where averaged and product == "skylight")
      - add: in_shgc_average
        by: Tennessee Residential Code N1102.3.2
        for: fenestration
        clause: N1102.3.2
        about: The product counts in the average solar heat gain
        formula: product != "opaque-door" and not exempted
      - add: best_shgc
        by: Tennessee Residential Code N1102.3.2
        for: building
        clause: N1102.3.2
        about: Lowest solar heat gain coefficient
        formula: min(shgc for fenestration where in_shgc_average)
      - add: shgc_average
        by: Tennessee Residential Code N1102.3.2
        for: building
        clause: N1102.3.2
        about: Area-weighted solar heat gain coefficient of the glazing
        formula: sum(shgc * area for fenestration where in_shgc_average) / sum(area for fenestration where in_shgc_average)
      - add: counted_shgc
        by: Tennessee Residential Code N1102.3.2
        for: fenestration
        clause: N1102.3.2
        about: Solar heat gain coefficient of the product, or the average if that could help
        formula: >-
          if shgc > fenestration_limits.shgc(site.energy_zone) and building.best_shgc < fenestration_limits.shgc(site.energy_zone) then
          min(shgc, building.shgc_average) else shgc
      - add: fenestration-u-factor
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: The U-factor of windows, doors and skylights is low enough
        for: fenestration
        when: building.by_component
        unless: exempted
        require: counted_u_factor <= u_factor_limit
        correction: The U-factor is {found}. Use products that average {limit}.
        evidence: read
      - add: fenestration-shgc
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.1.2
        title: The solar heat gain of glazing is low enough
        for: fenestration
        when: [building.by_component or building.by_total_ua, in_shgc_average]
        unless: not_required(fenestration_limits.shgc(site.energy_zone))
        require: counted_shgc <= fenestration_limits.shgc(site.energy_zone)
        correction: The solar heat gain coefficient is {found}. Use products that average {limit}.
        evidence: read
      - add: isolated-garage-insulation
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.2.13
        title: Only a sunroom takes the lower insulation for thermal isolation
        for: insulated_assembly
        when: [thermally_isolated, building.attached_garage]
        review: This code has no allowance for a heated garage. Check that the assembly belongs to a sunroom.
        evidence: read
      - add: isolated-garage-glazing
        by: Tennessee Residential Code N1102.1.2
        clause: N1102.3.5
        title: Only a sunroom takes the higher U-factors for thermal isolation
        for: fenestration
        when: [thermally_isolated, building.attached_garage]
        review: This code has no allowance for a heated garage. Check that the product belongs to a sunroom.
        evidence: read

      # Total UA
      - add: allowed_ua
        by: Tennessee Residential Code N1102.1.5
        for: building
        clause: N1102.1.5
        about: Total UA of the same envelope with the U-factors of the table
        formula: >-
          (sum(u_factor_limit * area for insulated_assembly where part != "slab") + sum(u_factor_limit * area for fenestration)) / (1 U
          * 1 ft2)
        stricter: lower
      - replace: total-ua
        by: Tennessee Residential Code N1102.1.5
        review: none
        shows: none
        require: proposed_ua <= allowed_ua
        correction: The total UA is {found}. Improve the envelope to bring it to {limit}.
        evidence: read

      # Air and duct leakage
      - replace: air-leakage
        by: Tennessee Residential Code N1102.4.2.1
        clause: N1102.4.2.1
        unless: air_sealing_by_inspection
        review: none
        require: air_leakage_ach50 < 7
        correction: The air leakage is {found} air changes an hour. Bring it to {limit}, or choose the visual inspection.
        evidence: read
      - replace: blower-door-test
        by: Tennessee Residential Code N1102.4.2.1
        clause: N1102.4.2.1
        title: A blower door test at 50 Pa, after the rough work and all penetrations are in
        unless: air_sealing_by_inspection
        evidence: read
      - add: air-barrier-inspection
        by: Tennessee Residential Code N1102.4.2.2
        clause: N1102.4.2.2
        title: The air barrier and insulation are verified in the field, by an independent party if the official asks
        category: inspection
        when: [leakage_tested, air_sealing_by_inspection]
        evidence: read
      - delete: open-combustion-room
        by: Tennessee Residential Code N1102.4.4
      - delete: [duct-leakage, duct-test]
        by: Tennessee Residential Code N1103.3.3 and N1103.3.4

not_encoded:
  - {clause: Table N1102.1, about: "The notes on log walls and impact-rated windows, and the rows for climate zones that no county of the state is in"}
  - {clause: N1105.5.2, about: The state's reference design for the performance path}
