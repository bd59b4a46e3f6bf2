format: 1
jurisdiction: north-carolina
name: North Carolina
about: >-
  The North Carolina Residential Code 2024, which amends the 2021 International Residential Code. It was read in an
  unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026) that shows no effective date.
  Whether this edition is in force has not been confirmed: ask the state before relying on it. The state's own text and
  any later or local amendments were not seen.

metric_figures: {8 1/4 in: 210 mm, 9 in: 229 mm, 16 in: 407 mm}

adopts:
  - pack: irc-2021
    amendments:
      # Stairs
      - replace: stair-riser-height
        by: North Carolina Residential Code R311.7.5.1
        require: riser_height <= 8 1/4 in
      - replace: stair-riser-variation
        by: North Carolina Residential Code R311.7.5.1
        also_unless:
          - setting != "exterior" and 3/8 in < riser_variation <= 3/4 in and variation_without_tall_ends <= 3/8 in
          - setting == "exterior" and riser_variation > 3/8 in and variation_without_short_bottom <= 3/8 in
      - delete: stair-riser-slope
        by: North Carolina Residential Code R311.7.5.1
      - replace: stair-tread-depth
        by: North Carolina Residential Code R311.7.5.2
        require: tread_depth >= 9 in
        note: Winders have their own limits. R311.7.10.3 holds a bowed tread to this depth too.
      - replace: winder-walkline-depth
        by: North Carolina Residential Code R311.7.5.2.1
        require: walkline_tread_depth >= 9 in
      - replace: winder-narrow-end
        by: North Carolina Residential Code R311.7.5.2.1
        require: narrow_end_depth >= 4 in
      - replace: stair.required_width
        by: North Carolina Residential Code R311.7.1
        formula: if required_egress then 36 in else 26 in
      - replace: stair-width-at-handrail
        by: North Carolina Residential Code R311.7.1
        also_unless: not required_egress
      - replace: stair-top-landing-depth
        by: North Carolina Residential Code R311.7.6
        title: The top landing is deep enough
        when: stairway
      - replace: stair-bottom-landing-depth
        by: North Carolina Residential Code R311.7.6
        title: The bottom landing is deep enough
        when: stairway
      - replace: [stair-top-landing-width, stair-bottom-landing-width]
        by: North Carolina Residential Code R311.7.6
        when: stairway
      - replace: stair-irregular-landing
        by: North Carolina Residential Code R311.7.6
        when: "false"
        note: The state deletes the quarter circle. A landing of any shape is held to the width and depth of other landings.
      - delete: stair-turning-landing
        by: North Carolina Residential Code R311.7.6
      - replace: stair-landing-slope
        by: North Carolina Residential Code R311.7.7
        unless: none
      - delete: stair-draining-landing
        by: North Carolina Residential Code R311.7.7
      - delete: alternating-tread-size
        by: North Carolina Residential Code R311.7.11
      - replace: alternating-tread-use
        by: North Carolina Residential Code R311.7.11
        clause: R311.4
        unless: none
        note: The state deletes the clause that allows these devices, so one cannot serve as the required stair.

      # Handrails
      - replace: handrail-continuity
        by: North Carolina Residential Code R311.7.8.4
        also_unless: two_part_handrail and handrail_part_gap <= 6 in
      - replace: [handrail-round-grip, handrail-small-grip, handrail-large-grip, handrail-other-grip]
        by: North Carolina Residential Code R311.7.8.5
        also_unless: setting != "interior"
      - add: handrail-outdoor-grip
        by: North Carolina Residential Code R311.7.8.5
        clause: R311.7.8.5
        title: A handrail outdoors or in a garage is not too wide
        for: stair
        when: [has_required_handrail, setting != "interior"]
        require: handrail_width <= 3 1/2 in
        evidence: read

      # Doors
      - delete: egress-door-discharge
        by: North Carolina Residential Code R311.1
      - replace: egress-route
        by: North Carolina Residential Code R311.1
        when: dwelling or dwelling_units >= 1 or (accessory_use == "other" and any(habitable for room))
      - replace: egress-door-step-down
        by: North Carolina Residential Code R311.3.1
        require: outside_step_down <= 8 1/4 in
      - add: habitable-room-door
        by: North Carolina Residential Code R311.6.1
        clause: R311.6.1
        title: The door of a habitable room is of full nominal size
        for: door
        when: [not exterior, room.habitable]
        require: [width >= 2 ft 6 in, height >= 6 ft 8 in]
        note: State nominal sizes. A closet's door serves the closet.
        evidence: read
      - add: habitable-room-door-hardware
        by: North Carolina Residential Code R311.6.1
        clause: R311.6.1
        title: The door of a habitable room opens from inside with no key or special knowledge
        category: inspection
        for: door
        when: [not exterior, room.habitable]
        evidence: read

      # Escape openings
      - replace: window.required_clear_area
        by: North Carolina Residential Code R310.2.1
        formula: 4 ft2
      - add: escape-glazing
        by: North Carolina Residential Code R310.2.1
        clause: R310.2.1
        title: An escape window has enough glazing
        for: window
        when: escape_opening
        unless:
          - exempt_replacement
          - installation == "existing" and change_of_occupancy
          - >-
            room.in_basement and glazed_area >= 5 ft2
            and review("The clause gives 5 ft2 for the ground floor and 5.7 ft2 for an upper story. Decide which a basement takes.")
        require: glazed_area >= 5.7 ft2 or (room.story.ground_floor and glazed_area >= 5 ft2)
        note: R310.7.1 accepts an existing window in a change of occupancy by its clear size alone.
        evidence: read
      - replace: window.exempt_replacement
        by: North Carolina Residential Code R310.5
        formula: installation == "replacement" and largest_standard_size and keeps_opening and not rough_opening_changed
      - replace: window.sill_limit_in_doubt
        by: North Carolina Residential Code R310.6 and R310.7
        about: The window is kept or replaced in a change of occupancy, where the clause on existing windows says nothing of its height
        formula: installation != "new" and change_of_occupancy
      - replace: well-drainage
        by: North Carolina Residential Code R310.4.3
        title: An area well is drained
        require: drainage != "none"
      - add: escape-grade-floor-area
        by: North Carolina Residential Code R310.2.1
        clause: R310.2.1
        title: A small escape window near grade
        for: window
        when: [escape_opening, grade_floor_opening, required_clear_area <= clear_area < 5 ft2]
        unless: exempt_replacement
        review: The copy still shows the 5 ft2 exception for openings near grade, though it is stricter than the rule. Decide whether it applies.
        shows: clear_area
        evidence: unconfirmed
      - replace: escape-height
        by: North Carolina Residential Code R310.2.2
        unless: exempt_replacement
        require: clear_height >= 22 in
      - replace: escape-door-size
        by: North Carolina Residential Code R310.2.1 and R310.3.1
        within: none
        require: [clear_width * clear_height >= 4 ft2, clear_width >= 20 in, clear_height >= 22 in]
        note: none
      - delete: escape-device-height
        by: North Carolina Residential Code R310.1.1
      - replace: [escape-area, escape-area-overstated]
        by: North Carolina Residential Code R310.6 and R310.7
        unless: exempt_replacement
      - delete: [escape-existing-window, smaller_sizes_allowed]
        by: North Carolina Residential Code R310.6 and R310.7

      # Fire separation. The copy's inequality signs are garbled here, so these are unconfirmed.
      - add: near_line
        by: North Carolina Residential Code R302.1
        for: wall
        clause: R302.1
        about: The wall is near enough to the line to need protection
        formula: fire_separation_distance < 3 ft or (building.shares_parcel and fire_separation_distance < 5 ft)
        evidence: unconfirmed
      - replace: [wall-fire-rating, wall-openings-barred]
        by: North Carolina Residential Code R302.1
        when: [separation_applies, near_line]
        evidence: unconfirmed
      - replace: wall-penetrations
        by: North Carolina Residential Code R302.1
        when: [separation_applies, near_line, penetrated]
        evidence: unconfirmed
      - replace: unlisted-wall-openings
        by: North Carolina Residential Code R302.1
        when: [separation_applies, near_line, opening_share <= 0%, count(window) >= 1 or any(exterior for door)]
        evidence: unconfirmed
      - replace: building.sprinkler_distances
        by: North Carolina Residential Code R302.1
        about: The state has no shorter distances for a sprinklered dwelling
        formula: "false"
        note: none
      - delete: garage-wall-sprinklers
        by: North Carolina Residential Code R309.5
      - replace: projection-protection
        by: North Carolina Residential Code R302.1
        when: [wall.separation_applies, line_distance < 3 ft or (building.shares_parcel and line_distance < 5 ft)]
        evidence: unconfirmed
      - delete: [wall-openings-limited, projection-distance, required_line_distance, separation]
        by: North Carolina Residential Code R302.1
      - replace: projection.small_garage_eave
        by: North Carolina Residential Code R302.1
        formula: >-
          building.accessory_use == "detached-garage" and form == "eave"
          and wall.fire_separation_distance <= 3 ft and depth <= 16 in
        evidence: unconfirmed
      - add: soffit-backing
        by: North Carolina Residential Code R302.1.1
        clause: R302.1.1
        title: A vinyl or aluminum soffit near the lot line has a backing
        for: projection
        when: [line_distance < 5 ft, 'soffit in ["vinyl", "aluminum"]']
        unless:
          - form == "rake" and not soffit_opens_to_attic
          - line_distance < 3 ft and protection != "none"
          - wall.faces_own_accessory or wall.faces_building_on_lot
        require: soffit_backed
        evidence: read
      - delete: [garage-door-closer, garage-door-latch]
        by: North Carolina Residential Code R302.5.1
      - replace: garage-ceiling
        by: North Carolina Residential Code R302.6
        also_unless: work != "new" and garage_ceiling_before_2012_code and garage_ceiling_gypsum >= 1/2 in
        note: The joints of an older ceiling of 1/2 in board must be taped.
      - delete: [townhouse-sprinklers, dwelling-sprinklers]
        by: North Carolina Residential Code R313

      # Ventilation and alarms
      - replace: room.fan_ventilated
        by: North Carolina Residential Code R303.1
        formula: building.whole_house_ventilation or (use == "kitchen" and local_exhaust)
      - replace: room-glazing
        by: North Carolina Residential Code R303.1
        also_unless: artificially_lit and use == "kitchen" and building.whole_house_ventilation
      - delete: smoke-tall-room
        by: North Carolina Residential Code R314.3
      - delete: cooking_clearance
        by: North Carolina Residential Code R314.3.1
        row: {sensor: cooking-nuisance-listed}
      - replace: smoke-cooking-distance
        by: North Carolina Residential Code R314.3.1
        also_unless: sensor == "cooking-nuisance-listed" and cooking_distance >= 20 ft
      - replace: building.co_alarms_required
        by: North Carolina Residential Code R315.2.1
        formula: dwelling and (fuel_fired_appliance or fireplace or (attached_garage and garage_opens_into_dwelling))

      # Structure
      - replace: site.wind_design_required
        by: North Carolina Residential Code R301.2.1.1
        formula: ultimate_wind_speed >= 130 mph
      - replace: wind-design
        by: North Carolina Residential Code R301.2.1.1
        unless: wind_design in ["prescriptive-concrete", "prescriptive-sip"]
        require: wind_design in ["wfcm", "icc-600", "asce-7", "ibc"] or state_high_wind_design
      - replace: wind-design-exception
        by: North Carolina Residential Code R301.2.1.1
        title: Concrete and panel construction stays within its own wind limits
        when: [site.wind_design_required, 'wind_design in ["prescriptive-concrete", "prescriptive-sip"]']
        review: Check the building against this code's wind limits for concrete or for structural insulated panels.
      - replace: wall.light_wall_system
        by: North Carolina Residential Code R301.3
        about: The wall is of insulating concrete forms or structural insulated panels
        formula: construction in ["icf", "sip"]
      - replace: wall.alternative_construction
        by: North Carolina Residential Code R603
        formula: construction in ["straw-bale", "mud-plastered-frame", "steel-frame", "other"] and not covered_by_appendix
        note: The state deletes the section on walls of cold-formed steel.
      - replace: alternative-wall
        by: North Carolina Residential Code R103 to R114
        clause: R301.1.3
        review: >-
          The body of the state's code has no rules for this wall, and the state adopts no appendix for it. Check its engineered
          design, and decide whether to approve it under the state's administrative code.
      - add: long-floor-span
        by: North Carolina Residential Code R301.7
        clause: Table R301.7
        title: A floor of long span is stiffer and closely framed
        for: member
        when: [role == "floor", span > 20 ft]
        require: [deflection <= span / 480, spacing <= 24 in]
        evidence: read
      - replace: anchor-bolt-near-end
        by: North Carolina Residential Code R403.1.6
        title: An anchor bolt is near each corner
        require: anchor_bolt_corner_distance <= 12 in
      - replace: wall.seismic_anchorage
        by: North Carolina Residential Code R403.1.6.1
        formula: construction == "wood-frame" and building.townhouse and site.seismic_design_category == "C"
      - replace: seismic-category-e
        by: North Carolina Residential Code R403.1.6.1
        title: A wood-framed wall of a townhouse is anchored in a seismic design category above C
        when:
          - needs_anchors
          - construction == "wood-frame"
          - building.townhouse
          - site.seismic_design_category in ["D0", "D1", "D2", "E"]
        review: The state writes the added anchorage for earthquakes for category C alone. Decide what this wall needs.
      - add: seismic-anchor-bolt-near-end
        by: North Carolina Residential Code R403.1.6.1
        clause: R403.1.6.1
        title: In earthquake country an inside braced or bearing wall has an anchor bolt near each corner
        for: wall
        when: [seismic_anchorage, not exterior, 'plate_support in ["foundation", "slab"]', shear_wall or load_bearing]
        unless: [anchor_straps, short_link]
        require: anchor_bolt_corner_distance <= 12 in
        evidence: read
      - add: seismic-slab-bolt-spacing
        by: North Carolina Residential Code R403.1.6.1
        clause: R403.1.6.1
        title: In earthquake country an inside bearing wall on a slab has anchor bolts close enough together
        for: wall
        when: [seismic_anchorage, plate_support == "slab", load_bearing, not needs_anchors]
        unless: anchor_straps
        require: anchor_bolt_spacing <= (if building.stories > 2 then 4 ft else 6 ft)
        evidence: read
      - delete: anchor-bolt-clear-of-end
        by: North Carolina Residential Code R403.1.6

      # Administration
      - replace: work-shown
        by: North Carolina Residential Code R103 to R114
        clause: R106.1 (deleted by the state)
        note: This list is the pack's own. It is kept because the rules for a kind that is left out cannot run.
      - delete: clause R103 to R114
        except: [work-shown, alternative-wall, alternative_construction]
        by: North Carolina Residential Code R103 to R114

not_encoded:
  - {clause: Effective date, about: "None was found, and whether this edition is in force has not been confirmed"}
  - {clause: R103 to R114, about: "The state's administrative code, which sets alternatives, submittals and inspections in place of these sections"}
  - {clause: R302.5.1, about: The 3/8 in fire-retardant-treated panel allowed on an attic pull-down stair in a garage}
  - {clause: R310.2.5, about: "The terms on which a roof window may serve for escape. One that is listed is checked as any other window"}
  - {clause: R311.7.10.3, about: The rules for bowed treads other than their least depth}
  - {clause: Chapters 45 and 46, about: The state's own provisions for high wind}
  - {clause: R101.2.1, about: "The exemption of an accessory building that is at most 12 ft in every dimension. One that is described is checked"}
  - {clause: R311.1, about: "The egress door of an accessory building, and the way out of one that has no habitable room"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
