format: 1
jurisdiction: connecticut
name: Connecticut
about: >-
  The part of the 2022 Connecticut State Building Code that amends the 2021 International Residential Code. It was read in an
  unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that copy's. The
  state's own text and any later amendments were not seen.

metric_figures: {8 1/4 in: 209.5 mm, 9 in: 229 mm}

site:
  state: {value: connecticut, by: Connecticut State Building Code}
  seismic_design_category: {value: B, by: Connecticut State Building Code Table R301.2}
  weathering: {value: severe, by: Connecticut State Building Code Table R301.2}
  frost_depth: {value: 42 in, by: Connecticut State Building Code Table R301.2}
  termite_hazard: {value: yes, by: Connecticut State Building Code Table R301.2}
  very_heavy_termites: {value: no, by: Connecticut State Building Code Table R301.2}
  winter_design_temperature_f: {value: 7, by: Connecticut State Building Code Table R301.2}
  ice_barrier_required: {value: yes, by: Connecticut State Building Code Table R301.2}
  air_freezing_index: {value: 1500, by: Connecticut State Building Code Table R301.2}
  climate_zone: {value: "5", by: Connecticut State Building Code Table R301.2}

adopts:
  - pack: irc-2021
    from: 2022-10-01
    amendments:
      # Stairs and doors
      - add: eased_width
        by: Connecticut State Building Code R311.7.1
        for: stair
        clause: R311.7.1
        about: The stair is a replacement, or already serves an attic or basement that is being finished
        formula: history != "new"
      - add: eased_pitch
        by: Connecticut State Building Code R311.7.5.1
        for: stair
        clause: R311.7.5.1
        about: The stair already serves an attic or basement that is being finished, or is a replacement that cannot be less steep
        formula: history == "serves-conversion" or (history == "replacement" and pitch_cannot_be_reduced)
      - replace: stair-riser-height
        by: Connecticut State Building Code R311.7.5.1
        require: riser_height <= (if eased_pitch then 9 in else 8 1/4 in)
      - replace: stair-open-risers
        by: Connecticut State Building Code R311.7.5.1
        when: ordinary_stairway and open_risers
      - replace: stair-tread-depth
        by: Connecticut State Building Code R311.7.5.2
        require: tread_depth >= (if eased_width then 8 in else 9 in)
      - replace: stair.required_width
        by: Connecticut State Building Code R311.7.1
        formula: if eased_width then 32 in else 36 in
      - replace: stair-width-at-handrail
        by: Connecticut State Building Code R311.7.1
        require: >-
          width_at_handrail >= (if eased_width then (if handrails == 1 then 28 in else 24 in) else if handrails == 1 then 31 1/2 in
          else 27 in)
      - replace: stair-headroom
        by: Connecticut State Building Code R311.7.2
        require: headroom >= (if eased_pitch then 6 ft 4 in else 6 ft 8 in)
      - replace: stair-top-landing-depth
        by: Connecticut State Building Code R311.7.6
        require: top_landing_depth >= (if eased_width then min(36 in, max(width, 32 in)) else 36 in)
      - replace: stair-bottom-landing-depth
        by: Connecticut State Building Code R311.7.6
        require: bottom_landing_depth >= (if eased_width then min(36 in, max(width, 32 in)) else 36 in)
      - replace: egress-door-step-down
        by: Connecticut State Building Code R311.3.1
        require: outside_step_down <= 8 1/4 in
      - replace: door-step-down
        by: Connecticut State Building Code R311.3.2
        require: step_down <= 8 1/4 in
      - replace: building.risers_without_landing
        by: Connecticut State Building Code R311.3.2
        formula: 3
        note: The count includes the riser from the dwelling to the top tread.

      # Escape openings and ceilings
      - replace: escape-basement
        by: Connecticut State Building Code R310.1 and R310.6
        title: A habitable basement has an escape opening
        when: [level == "basement", has_habitable_space]
        unless:
          - (two_remote_stairways or existing) and not any(sleeping_room for room)
          - building.work == "addition" and reaches_existing_escape
        note: none
      - replace: escape-attic
        by: Connecticut State Building Code R310.1
        unless: existing and not any(sleeping_room for room)
      - delete: [exempt_shelter, exempt_basement]
        by: Connecticut State Building Code R310.1
      - replace: story.sprinklered_basement
        by: Connecticut State Building Code R310.1
        about: The state has no exception for a basement with sprinklers
        formula: "false"
      - replace: escape-route-width
        by: Connecticut State Building Code R310.1
        when: [dwelling, escape_route == "path"]
      - replace: window.required_clear_area
        by: Connecticut State Building Code R310.2.1
        formula: if opening_above_grade <= 44 in then 5 ft2 else 5.7 ft2
        note: In an alteration or a replacement, the opening may be measured with a sash that comes out without a key or tool.
      - replace: escape-sill
        by: Connecticut State Building Code R310.2.3
        require: opening_bottom_height <= 44 in + permanent_step_height
      - replace: room.required_ceiling_height
        by: Connecticut State Building Code R305.1
        formula: >-
          if (habitable or use == "hallway") and not (building.work != "new" and in_basement and story.existing) then 7 ft else 6 ft 8
          in

      # Garages
      - replace: garage-wall
        by: Connecticut State Building Code R302.6 and Table R302.6
        require: (garage_wall_gypsum >= 5/8 in and garage_wall_board_type_x) or (garage_wall_gypsum >= 1/2 in and sprinklered)
        correction: Line the garage side of the wall with 5/8 in Type X gypsum board. In a building with sprinklers, 1/2 in board will do.
        note: Heavy timber needs no lining. State it as an equivalent finish.
      - replace: garage-ceiling-lining
        by: Connecticut State Building Code Table R302.6
        require: (garage_ceiling_gypsum >= 5/8 in and garage_ceiling_type_x) or (garage_ceiling_gypsum >= 1/2 in and sprinklered)
        correction: Line the garage ceiling with 5/8 in Type X gypsum board. In a building with sprinklers, 1/2 in board will do.
      - replace: garage-supports
        by: Connecticut State Building Code Table R302.6
        require: [garage_support_gypsum >= 5/8 in, garage_support_board_type_x]
        correction: Line what carries the floor over the garage with 5/8 in Type X gypsum board.
      - replace: detached-garage-wall
        by: Connecticut State Building Code Table R302.6
        require: (inside_gypsum >= 5/8 in and inside_board_type_x) or (inside_gypsum >= 1/2 in and building.sprinklered)
        correction: Line the inside of the wall with 5/8 in Type X gypsum board. In a building with sprinklers, 1/2 in board will do.
      - replace: garage-floor
        by: Connecticut State Building Code R309.1
        also_unless: building.accessory_use == "detached-garage" and building.distance_to_dwelling >= 10 ft

      # Two-family dwellings and townhouses
      - replace: dwelling_separation.two_family_rating
        by: Connecticut State Building Code R302.3
        formula: if building.sprinklered and building.sprinklers_to_nfpa_13 then 0.5 h else 1 h
        note: The units are also separated from any space that they share.
      - replace: two-family-support
        by: Connecticut State Building Code R302.3
        title: What carries the separation between two dwelling units has the same rating
        when: [not building.townhouse, form == "floor" or not on_foundation]
      - add: sound-separation
        by: Connecticut State Building Code R302.2.7 and R302.3.2
        clause: R302.2.7 and R302.3.2
        title: The plans show that walls and floors between dwelling units meet Appendix AK, on sound
        category: submittal
        for: dwelling_separation
        evidence: read
      - replace: accessible-units
        by: Connecticut State Building Code R320.1 and R320.2
        when: [townhouse, dwelling_units >= 4 or townhouse_units >= 4]
        review: Check the Type B units, routes and parking that the state's R320.2 to R320.6 ask of a row of four or more townhouses.

      # Sprinklers and alarms
      - delete: clause R313
        by: Connecticut State Building Code R313.1 and R313.2
      - replace: smoke-interconnection
        by: Connecticut State Building Code R314.4
        also_unless: work in ["alteration", "repair"] and not interior_finishes_removed
      - add: co-level
        by: Connecticut State Building Code R315.3
        clause: R315.3
        title: Each habitable level has a carbon monoxide alarm
        for: story
        when: [occupiable_level, has_habitable_space, building.co_alarms_required or building.fuel_appliance_in_room]
        require: any(has_co_alarm for room)
        correction: This level has no carbon monoxide alarm. Add one.
        evidence: read
      - add: temporary-alarms
        by: Connecticut State Building Code R314.2.3 and R315.2.3
        clause: R314.2.3 and R315.2.3
        title: >-
          If the dwelling is occupied during inside work, battery smoke alarms are put up near the work, with carbon monoxide alarms
          where there is a fuel-burning appliance, a fireplace or an attached garage
        category: inspection
        when: [dwelling, 'work in ["addition", "alteration"]', not exterior_work_only]
        evidence: read

      # Solar panels
      - replace: solar_array.needs_access
        by: Connecticut State Building Code R324.6
        formula: roof_slope > atan(1 / 6) and not (on_outbuilding or shock_safe_roofing)
      - replace: solar-pathways
        by: Connecticut State Building Code R324.6.1
        also_unless: >-
          pathways >= 1 and review("The state asks for no pathway on the slope with the panels if the opposite slope is clear and has
          an access point. Check whether that is so.")
      - delete: solar-escape-opening
        by: Connecticut State Building Code R324.6.3

      # Wind, earthquakes and snow
      - delete: [wind-design, wind-design-exception, wind_design_required]
        by: Connecticut State Building Code R301.2.1.1
      - delete: clause R301.2.1.5
        by: Connecticut State Building Code R301.2.1.5
      - delete: clause R301.2.2
        by: Connecticut State Building Code R301.2.2
      - replace: [engineered-design, engineered-building-design]
        by: Connecticut State Building Code R301.2.2
        when: site.heavy_snow
      - replace: part-design
        by: Connecticut State Building Code R301.1.3
        title: A registered design professional certifies the design of each structural part outside the code's tables
      - delete: [design-roof-load, least_roof_load]
        by: Connecticut State Building Code R301.6

      # Submittals
      - add: sewage-disposal-plan
        by: Connecticut State Building Code R106.2.1
        clause: R106.2.1
        title: The site plan shows the sewage disposal system, with the soil data and the health approval for a private one
        category: submittal
        when: [dwelling, work == "new"]
        evidence: read

  - pack: irc-2021-structure
    from: 2022-10-01
    amendments:
      - delete: floor-seismic-dead-load
        by: Connecticut State Building Code R301.2.2.2
      - delete: clause R403.1.2 to R403.1.3
        by: Connecticut State Building Code R403.1.2 and R403.1.3
        except: [high_seismic_foundations]

      # Foundations
      - replace: veneer_footings
        by: Connecticut State Building Code Table R403.1(2)
        # The copy that was read has a thickness of 60 in here, where the model code has 6 in.
        row: {load: 50, stories: 1, foundation: basement, soil: 1500, width: 20, thickness: "6?"}
      - replace: other-footing
        by: Connecticut State Building Code R403.1 and R404.6
        review: >-
          Check a crushed stone footing against R403.2 or R403.4, a deep foundation against the state's R404.6, and any other against
          its design. A free-standing accessory structure of up to 600 sq ft, with eaves up to 10 ft high, need only stand on firm soil
          and be anchored.
      - add: retaining-wall-guard
        by: Connecticut State Building Code R312.1.1.1 and R404.4.1
        clause: R404.4.1
        title: A tall retaining wall beside a walk or driveway has a guard
        for: retaining_wall
        when: [backfill_height > 4 ft, walkway_setback < 2 ft]
        require: has_guard
        correction: Add a guard along the top of the retaining wall, or move the walk or driveway at least 2 ft from it.
        evidence: read
      - add: separate-roof-drains
        by: Connecticut State Building Code R405.3
        clause: R405.3
        title: Gutters, roof drains and yard drains are not connected to the foundation drain
        category: inspection
        for: foundation_wall
        when: [below_grade_space, drain]
        evidence: read

      # Spans may be interpolated between snow loads.
      - add: snow_share
        by: Connecticut State Building Code Table R602.7(1) and Table R602.7(3)
        for: header
        clause: Table R602.7(1)
        about: The share of the way from 50 psf down to 30 psf at which the snow load lies. Outside that range it is none
        formula: if header_snow_load > 30 psf then max(50 psf - header_snow_load, 0 psf) / 20 psf else 0
      - replace: header.exterior_header_span
        by: Connecticut State Building Code R602.7 and Table R602.7(1)
        formula: >-
          unbraced_header_factor * ((1 - snow_share) * exterior_headers.span(supports, plies, size, header_snow_load, building.width) +
          snow_share * exterior_headers.span(supports, plies, size, 30 psf, building.width))
      - replace: header.porch_header_span
        by: Connecticut State Building Code Table R602.7(3)
        formula: >-
          if supports != "porch-roof" then porch_floor_headers(size, porch_depth) else (1 - snow_share) * porch_roof_headers(size,
          header_snow_load, porch_depth) + snow_share * porch_roof_headers(size, 30 psf, porch_depth)
      - add: span_for_less_snow
        by: Connecticut State Building Code R802.4.1
        for: rafter
        clause: R802.4.1
        about: Span in the table for the snow load next below the site's
        unit: ft
        formula: >-
          if site.ground_snow_load <= 50 psf then (if ceiling_attached then rafters_30_psf_with_ceiling.span(spacing, species, grade,
          dead_load, size) else rafters_30_psf.span(spacing, species, grade, dead_load, size)) else if ceiling_attached then
          rafters_50_psf_with_ceiling.span(spacing, species, grade, dead_load, size) else rafters_50_psf.span(spacing, species, grade,
          dead_load, size)
      - replace: rafter.longest_span
        by: Connecticut State Building Code R802.4.1
        formula: >-
          span_factor * (if site.ground_snow_load <= 30 psf then tabulated_span else tabulated_span + (span_for_less_snow -
          tabulated_span) * ((if site.ground_snow_load <= 50 psf then 50 psf else 70 psf) - site.ground_snow_load) / 20 psf)

      # Trusses and roofing
      - add: truss-roof-snow-load
        by: Connecticut State Building Code R802.10.2.1
        clause: R802.10.2.1
        title: The trusses are designed for the whole ground snow load on the roof
        for: roof_truss
        when: design_drawings
        require: design_roof_snow_load >= site.ground_snow_load
        correction: The trusses are designed for a roof snow load of {found}. Design them for {limit}.
        evidence: read
      - add: truss-story-height
        by: Connecticut State Building Code R802.10.2.1
        clause: R802.10.2.1
        title: A story over 10 ft high is outside the limits of the truss provisions
        for: building
        when: [itemized(roof_truss), any(construction == "wood-frame" and story_height > 10 ft for wall)]
        review: A story is more than 10 ft high. Check that the truss design does not rest on the code's truss provisions.
        evidence: read
      - replace: roof_covering.high_wind_underlayment
        by: Connecticut State Building Code R301.2.1.1
        about: The state has no region where wind design is required
        formula: "false"
      - add: roof-deck-joints
        by: Connecticut State Building Code R905.1.1
        clause: R905.1.1
        title: The joints of the roof deck are taped
        for: roof_covering
        when: shingled or metal_panels or material == "tile"
        unless: [underlayment == "self-adhering", deck_joints == "boards"]
        require: deck_joints == "taped"
        correction: >-
          Cover every joint of the roof deck with a self-adhering bitumen strip at least 4 in wide, or use a self-adhering
          underlayment.
        evidence: read

  - pack: irc-2021-energy
    from: 2022-10-01
    amendments:
      - delete: rating_index_limits
        by: Connecticut State Building Code N1106.5
      - replace: rating-index
        by: Connecticut State Building Code N1106.2 and N1106.5
        require:
          - not index_counts_renewables
          - energy_rating_index <= 55
          - >-
            energy_rating_index <= 0.95 * 55
            or review("N1101.13.5 asks for 5% less than the figure in a table that the state deletes. Decide whether that still applies.")
        correction: Bring the energy rating index to 55 or less, without counting renewable energy made on the site.
        note: none

not_encoded:
  - {clause: Appendix AY, about: "The wind speed and ground snow load of each town. The site's figures are taken as stated"}
  - {clause: R102.5, about: "The other appendices that the state adopts, among them those on radon, sound and tiny houses"}
  - {clause: R105.3.1.1.1 and R301.2.4.2, about: The wind design of existing buildings that are substantially improved or raised}
  - {clause: R301.2.1.4, about: "The state's way of finding the wind exposure, which is taken as stated"}
  - {clause: R301.9, about: Ungraded lumber in accessory structures}
  - {clause: R311.7.1, about: The clear passage beside a stair lift}
  - {clause: R324.5.4, about: The placard for solar roofing}
  - {clause: N1101.10.1.1.1 and N1101.15, about: The state's certification of foamed-in-place insulation and its efficiency standards for products}
  - {clause: N1102.1, about: "The exemption for a building heated and cooled only by wood or its own renewable energy. State it as a low-energy building"}
