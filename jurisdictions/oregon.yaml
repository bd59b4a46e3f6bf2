format: 1
jurisdiction: oregon
name: Oregon
about: >-
  The Oregon Residential Specialty Code 2023, which amends the 2021 International Residential Code. It was read in
  an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that copy's.
  The state's own text and any later or local amendments were not seen.

metric_figures: {9 in: 229 mm}

adopts:
  - pack: irc-2021
    from: 2023-10-01
    amendments:
      # Stairs
      - replace: stair-riser-height
        by: Oregon Residential Specialty Code R311.7.5.1
        require: riser_height <= 8 in
      - replace: stair-tread-depth
        by: Oregon Residential Specialty Code R311.7.5.2
        require: tread_depth >= 9 in
      - replace: winder-walkline-depth
        by: Oregon Residential Specialty Code R311.7.5.2.1
        require: walkline_tread_depth >= 9 in
      - replace: stair-least-nosing
        by: Oregon Residential Specialty Code R311.7.5.3
        unless: tread_depth >= 10 in
      - replace: stair-riser-variation
        by: Oregon Residential Specialty Code R311.7.5.5
        also_unless: sloped_end
      - add: stair-sloped-end
        by: Oregon Residential Specialty Code R311.7.5.5
        clause: R311.7.5.5
        title: An end riser that meets a slope varies at most 3 in over 36 in, and the other risers are even
        for: stair
        when: stairway and sloped_end
        require: ["sloped_end_slope <= 3:36", other_riser_variation <= 3/8 in]
        evidence: read
      - replace: stair.required_width
        by: Oregon Residential Specialty Code R311.7.1
        formula: if additional_stair then 30 in else 36 in
      - replace: stair-width-at-handrail
        by: Oregon Residential Specialty Code R311.7.1
        require: width_at_handrail >= required_width - handrails * 4 1/2 in
      - replace: stair.outside_scope
        by: Oregon Residential Specialty Code R311.7
        formula: serves in ["nonhabitable-attic", "crawl-space"] or (serves == "grounds" and not serves_patio)
      - replace: ramp.outside_scope
        by: Oregon Residential Specialty Code R311.8
        about: The ramp is not in a building and serves no building, patio, porch or deck
        formula: serves == "grounds" and not serves_egress_door and not serves_patio
      - replace: stair-landing-slope
        by: Oregon Residential Specialty Code R311.7.7
        unless: landing_drains and setting == "exterior"
      - replace: stair-draining-landing
        by: Oregon Residential Specialty Code R311.7.7
        when: stairway and landing_drains and setting == "exterior"
      - replace: [alternating-tread-use, ships-ladder-use]
        by: Oregon Residential Specialty Code R311.7.11 and R311.7.12
        unless: none
      - delete: small_loft_access
        by: Oregon Residential Specialty Code R311.7.11 and R311.7.12

      # Handrails and guards
      - replace: handrail-height
        by: Oregon Residential Specialty Code R311.7.8.1
        require: (if handrail_tops_guard then 34 in else 30 in) <= handrail_height <= 38 in
      - add: winder-handrail-side
        by: Oregon Residential Specialty Code R311.7.8
        clause: R311.7.8
        title: The handrail of winders is on their narrow side
        for: stair
        when: has_required_handrail and winders
        require: handrail_on_narrow_side
        evidence: read
      - replace: stair-guard-openings
        by: Oregon Residential Specialty Code R312.1.3
        require: opening_above_second_riser < 5 in
      - replace: stair-guard-triangle
        by: Oregon Residential Specialty Code R312.1.3
        note: Only the openings above the second riser count.

      # Doors
      - replace: egress-door-step-down
        by: Oregon Residential Specialty Code R311.3.1
        require: outside_step_down <= 8 in
      - replace: door-step-down
        by: Oregon Residential Specialty Code R311.3.2
        require: step_down <= 8 in
      - replace: building.risers_without_landing
        by: Oregon Residential Specialty Code R311.3.2
        formula: 3
      - replace: egress-route
        by: Oregon Residential Specialty Code R311.1
        title: A dwelling or other habitable space has a clear way to the egress door, not through a garage or carport
        when: dwelling or dwelling_units >= 1 or any(habitable for room)
        require: egress_route == "direct"

      # Windows
      - replace: window.long_drop
        by: Oregon Residential Specialty Code R312.2.1
        about: The opening is high above the ground or a wide flat surface outside
        formula: drop_outside > 72 in or (opening_above_grade > 72 in and flat_surface_width < 36 in)
      - replace: story.sprinklered_basement
        by: Oregon Residential Specialty Code R310.1
        formula: >-
          level == "basement" and building.sprinklered and building.sprinklers_to_nfpa_13d
          and (egress_routes >= 2 or (egress_routes >= 1 and escape_provided))
      - add: escape-over-roof
        by: Oregon Residential Specialty Code R310.2.5
        clause: R310.2.5
        title: An escape opening over a lower roof has only a narrow path to the roof's edge
        for: window
        when: escape_opening and over_lower_roof
        unless: roof_path_width >= 36 in
        review: A 36 in path to the roof's edge is required as far as is practicable. Decide whether this narrower one will do.
        shows: roof_path_width
        evidence: read

      # Ceilings
      - replace: bathroom-fixture-headroom
        by: Oregon Residential Specialty Code R305.1
        title: A sloped ceiling leaves enough of a bathroom at full height, and headroom at the toilet and basin
        review: none
        shows: none
        require: [area_6_ft_8_high >= 25% * floor_area, fixture_headroom >= 6 ft 4 in]
      - replace: shower-headroom
        by: Oregon Residential Specialty Code R305.1
        title: A sloped ceiling leaves headroom at the tub or shower
        when: [use == "bathroom", slopes_low]
        require: tub_headroom >= 6 ft 4 in
      - replace: room.spaced_beams
        by: Oregon Residential Specialty Code R305.1
        formula: beam_center_spacing >= 4 ft
      - replace: room.spaced_beam_height
        by: Oregon Residential Specialty Code R305.1
        formula: required_ceiling_height - 6 in
        note: none
      - replace: room.required_ceiling_height
        by: Oregon Residential Specialty Code R305.1
        formula: if (habitable or use == "hallway") and not converted then 7 ft else 6 ft 8 in
      - replace: room.tall_floor_area
        by: Oregon Residential Specialty Code R305.1
        formula: if converted then area_6_ft_8_high else area_7_ft_high

      # Ventilation and heating
      - replace: bathroom-window
        by: Oregon Residential Specialty Code R303.3
        clause: R303.3.2
        when: use == "toilet"
      - add: bathroom-fan
        by: Oregon Residential Specialty Code R303.3
        clause: R303.3.1
        title: A room with a tub, shower or spa has an exhaust fan
        for: room
        when: use == "bathroom"
        require: local_exhaust
        note: List a room with a spa as a bathroom.
        evidence: read
      - replace: mechanical-ventilation
        by: Oregon Residential Specialty Code R303.4
        title: A new dwelling has whole-house ventilation
        when: [dwelling, work == "new"]
      - replace: heating
        by: Oregon Residential Specialty Code R303.10
        when: dwelling

      # Fire separation. One table serves, with or without sprinklers.
      - replace: separation
        by: Oregon Residential Specialty Code R302.1
        row: {sprinklered: no, unrated_wall: 3 ft, unrated_projection: 3 ft, unlimited_openings: 3 ft}
      - delete: wall-openings-limited
        by: Oregon Residential Specialty Code R302.1
      - replace: wall-fire-rating
        by: Oregon Residential Specialty Code R302.1
        require: [fire_rating >= 1 h, rated_from == "both-sides"]
        note: Each detached dwelling on a lot must comply by itself.
      - replace: wall.open_setback
        by: Oregon Residential Specialty Code R302.1
        about: The state has no allowance for a sprinklered subdivision
        formula: "false"
      - replace: projection.fireblocked_eave
        by: Oregon Residential Specialty Code R302.1
        formula: form == "eave" and fireblocked and fireblock_layers >= 2
      - replace: [projection-distance, projection-protection]
        by: Oregon Residential Specialty Code R302.1
        also_unless: form == "deck" and permit_exempt
      - delete: [garage-door-closer, garage-door-latch]
        by: Oregon Residential Specialty Code R302.5.1.1
      - replace: garage-door-leaf
        by: Oregon Residential Specialty Code R302.5.1.1
        clause: R302.5.1.1
        also_unless: building.sprinklered and building.garage_sprinklered
      - replace: garage-opening-without-door
        by: Oregon Residential Specialty Code R302.5.1.1
        clause: R302.5.1.1
        also_unless: sprinklered and garage_sprinklered
      - replace: enclosed-carport
        by: Oregon Residential Specialty Code R202
        title: A carport that is open on fewer than two sides, or has enclosed space over it, is a garage
        when: [dwelling, not attached_garage, attached_carport, carport_open_sides < 2 or enclosed_above_carport]
      - delete: garage-wall-sprinklers
        by: Oregon Residential Specialty Code R309.5
      - delete: [townhouse-sprinklers, dwelling-sprinklers]
        by: Oregon Residential Specialty Code R313

      # Alarms
      - replace: smoke-outside-bedroom
        by: Oregon Residential Specialty Code R314.3
        title: A smoke alarm is within 21 ft of travel outside each bedroom door
        require: [smoke_alarm_travel <= 21 ft, story.smoke_alarm_provided]
      - add: smoke-alarm-elsewhere
        by: Oregon Residential Specialty Code R314.3
        clause: R314.3
        title: The only smoke alarms on a story with bedrooms are in the bedrooms
        for: story
        when:
          - any(use == "bedroom" for room)
          - not any(has_smoke_alarm for room where use != "bedroom")
        review: Find the alarm outside the bedrooms to which the travel was measured. It may be on another story.
        evidence: read
      - replace: smoke-interconnection
        by: Oregon Residential Specialty Code R314.4
        within: work == "new" or alarms_interconnected
        note: Existing areas are excused where the work leaves wall and ceiling finishes in place. The official decides which those are.
      - replace: co-interconnection
        by: Oregon Residential Specialty Code R315.5
        within: work == "new" or alarms_interconnected
        note: Existing areas are excused where the work leaves wall and ceiling finishes in place. The official decides which those are.
      - replace: building.co_alarms_required
        by: Oregon Residential Specialty Code R315.2
        formula: >-
          dwelling and (work == "new"
          or ((work == "addition" or new_co_source or structural_permit) and not exterior_work_only))
      - replace: building.fuel_appliance_in_room
        by: Oregon Residential Specialty Code R315.2
        about: In this state the need for carbon monoxide alarms does not depend on the appliances that are already there
        formula: "false"
      - replace: co-outside-bedroom
        by: Oregon Residential Specialty Code R315.3
        title: A carbon monoxide alarm is in each bedroom, or on its story within 15 ft of its door
        also_unless: has_co_alarm
        require: [co_alarm_travel <= 15 ft, story.co_alarm_provided]
      - add: co_alarm_provided
        by: Oregon Residential Specialty Code R315.3
        for: story
        clause: R315.3
        about: A room on the story other than a bedroom has a carbon monoxide alarm
        formula: any(has_co_alarm for room where use != "bedroom")
        evidence: read

      # Structure and administration
      - delete: [wind-design, wind-design-exception, wind_design_required]
        by: Oregon Residential Specialty Code R301.2.1.1
      - replace: wall.covered_by_appendix
        by: Oregon Residential Specialty Code R101.2.4
        clause: R101.2.4
        formula: construction == "straw-bale"
        note: none
      - replace: alternative-approval
        by: Oregon Residential Specialty Code R104.11
        title: >-
          The owner applies for the alternative, which the official must approve if it meets the code's intent and is at
          least equal in quality, strength, effectiveness, fire resistance, durability and safety
      - replace: braced-wall-drawings
        by: Oregon Residential Specialty Code R106.1.3
        title: The drawings show the braced wall lines with their methods, panels and foundations
      - replace: rough-inspection
        by: Oregon Residential Specialty Code R109.1.2
        title: Rough mechanical and gas work is inspected before it is covered, except tested ground loops
      - replace: flood-elevation
        by: Oregon Residential Specialty Code R109.1.3
        title: The floodplain administrator decides which inspections and records are needed
      - delete: final-flood-elevation
        by: Oregon Residential Specialty Code R109.1.6.1
      - replace: final-inspection
        by: Oregon Residential Specialty Code R109.1.6
        title: The work is inspected once all that the permit requires is complete
      - add: slab-inspection
        by: Oregon Residential Specialty Code R109.1.1.1
        clause: R109.1.1.1
        title: Slabs and under-floor work are inspected
        category: inspection
        evidence: read
      - add: insulation-inspection
        by: Oregon Residential Specialty Code R109.1.5.2
        clause: R109.1.5.2
        title: The insulation is inspected
        category: inspection
        evidence: read
      - add: reinforced-wall-inspection
        by: Oregon Residential Specialty Code R109.1.5.3
        clause: R109.1.5.3
        title: The reinforcement of masonry and concrete walls is inspected in seismic design categories D0 to E
        category: inspection
        for: wall
        when: ['construction in ["masonry", "concrete", "icf"]', 'site.seismic_design_category in ["D0", "D1", "D2", "E"]']
        evidence: read
      - add: framing-moisture-notice
        by: Oregon Residential Specialty Code R109.1.4.1
        clause: R109.1.4.1
        title: The official is given notice that the wood framing holds at most 19% moisture
        category: submittal
        evidence: read
      - delete: clause R318
        by: Oregon Residential Specialty Code R318

  - pack: irc-strawbale-2021
    from: 2023-10-01
    note: Oregon adopts the appendix on straw bales by R101.2.4. Any changes that the state makes to it were not seen.

# The state deletes R318, on termites, and gives the number to another subject.
checklist:
  topics:
    foundations:
      lines:
        decay: {title: Decay, says: Treated or durable wood near the ground and against concrete, clause: R317}

not_encoded:
  - {clause: R302.2, about: The state's own rules for townhouses}
  - {clause: R311.1, about: "The egress door of a habitable accessory structure. Its route is checked, and any door marked as the egress door"}
  - {clause: R101.2.1, about: "The state's separate code for dwellings of 400 ft2 or less. One that is described is checked as any other"}
  - {clause: R101.2.4, about: "The other appendices that the state adopts, among them radon, light straw-clay and cob"}
  - {clause: R302.5.2, about: "The 18 in between a vibration isolator in a garage duct and the wall or ceiling that the duct passes through"}
  - {clause: R310.5, about: "A change of use, which ends the allowance for a replacement window. State it as a change of occupancy"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
