format: 1
jurisdiction: north-carolina
name: North Carolina
about: >-
  The North Carolina Residential Code 2024, which amends the 2021 International Residential Code. It was read in an
  unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026) that shows no effective date.
  Whether this edition is in force has not been confirmed: ask the state before relying on it. The state's own text and
  any later or local amendments were not seen.

metric_figures: {8 1/4 in: 210 mm, 9 in: 229 mm, 16 in: 407 mm}

site:
  weathering: {value: moderate, by: North Carolina Residential Code Table R301.2}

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

      # Design criteria
      - add: county_criteria
        by: North Carolina Residential Code Table R301.2(4) and Table R301.2(7)
        clause: Tables R301.2(4) and R301.2(7)
        title: Wind speed and seismic design category by county
        keys:
          county: {like: site.county}
        columns:
          wind: {unit: mph}
          highest_wind: {unit: mph}
          category_c: {type: boolean}
        notes:
          m: In the mountains the speed depends on the elevation. Table R301.2(5) gives it, and was not seen.
        note: Where a county has two speeds, the notes of Table R301.2(4) give the line between them.
        evidence: read
        grid: |
          county       | wind  | highest_wind | category_c
          Alamance     | 115   | 115          | no
          Alexander    | 115   | 115          | no
          Alleghany    | n/a^m | n/a^m        | no
          Anson        | 115   | 115          | no
          Ashe         | n/a^m | n/a^m        | no
          Avery        | n/a^m | n/a^m        | no
          Beaufort     | 130   | 130          | no
          Bertie       | 120   | 120          | no
          Bladen       | 130   | 140          | no
          Brunswick    | 150   | 150          | no
          Buncombe     | n/a^m | n/a^m        | yes
          Burke        | 115   | 115          | no
          Cabarrus     | 115   | 115          | no
          Caldwell     | 115   | 115          | no
          Camden       | 130   | 130          | no
          Carteret     | 150   | 150          | no
          Caswell      | 115   | 115          | no
          Catawba      | 115   | 115          | no
          Chatham      | 115   | 115          | no
          Cherokee     | 115   | 115          | yes
          Chowan       | 130   | 130          | no
          Clay         | 115   | 115          | yes
          Cleveland    | 115   | 115          | no
          Columbus     | 140   | 140          | no
          Craven       | 140   | 140          | no
          Cumberland   | 120   | 130          | no
          Currituck    | 130   | 130          | no
          Dare         | 130   | 140          | no
          Davidson     | 115   | 115          | no
          Davie        | 115   | 115          | no
          Duplin       | 130   | 140          | no
          Durham       | 115   | 115          | no
          Edgecombe    | 115   | 115          | no
          Forsyth      | 115   | 115          | no
          Franklin     | 115   | 115          | no
          Gaston       | 115   | 115          | no
          Gates        | 120   | 120          | no
          Graham       | n/a^m | n/a^m        | yes
          Granville    | 115   | 115          | no
          Greene       | 130   | 130          | no
          Guilford     | 115   | 115          | no
          Halifax      | 115   | 115          | no
          Harnett      | 120   | 120          | no
          Haywood      | n/a^m | n/a^m        | yes
          Henderson    | 115   | 115          | yes
          Hertford     | 115   | 115          | no
          Hoke         | 120   | 120          | no
          Hyde         | 130   | 140          | no
          Iredell      | 115   | 115          | no
          Jackson      | n/a^m | n/a^m        | yes
          Johnston     | 120   | 120          | no
          Jones        | 140   | 140          | no
          Lee          | 115   | 115          | no
          Lenoir       | 130   | 130          | no
          Lincoln      | 115   | 115          | no
          Macon        | 115   | 115          | yes
          Madison      | n/a^m | n/a^m        | yes
          Martin       | 120   | 130          | no
          McDowell     | 115   | 115          | no
          Mecklenburg  | 115   | 115          | no
          Mitchell     | n/a^m | n/a^m        | no
          Montgomery   | 115   | 115          | no
          Moore        | 115   | 115          | no
          Nash         | 115   | 115          | no
          New Hanover  | 150   | 150          | no
          Northampton  | 115   | 115          | no
          Onslow       | 140   | 150          | no
          Orange       | 115   | 115          | no
          Pamlico      | 140   | 140          | no
          Pasquotank   | 130   | 130          | no
          Pender       | 140   | 150          | no
          Perquimans   | 130   | 130          | no
          Person       | 115   | 115          | no
          Pitt         | 130   | 130          | no
          Polk         | 115   | 115          | no
          Randolph     | 115   | 115          | no
          Richmond     | 120   | 120          | no
          Robeson      | 130   | 130          | no
          Rockingham   | 115   | 115          | no
          Rowan        | 115   | 115          | no
          Rutherford   | 115   | 115          | no
          Sampson      | 130   | 130          | no
          Scotland     | 120   | 120          | no
          Stanly       | 115   | 115          | no
          Stokes       | 115   | 115          | no
          Surry        | 115   | 115          | no
          Swain        | n/a^m | n/a^m        | yes
          Transylvania | 115   | 115          | yes
          Tyrrell      | 130   | 130          | no
          Union        | 115   | 115          | no
          Vance        | 115   | 115          | no
          Wake         | 115   | 115          | no
          Warren       | 115   | 115          | no
          Washington   | 130   | 130          | no
          Watauga      | n/a^m | n/a^m        | no
          Wayne        | 130   | 130          | no
          Wilkes       | 115   | 115          | no
          Wilson       | 120   | 120          | no
          Yadkin       | 115   | 115          | no
          Yancey       | n/a^m | n/a^m        | no
      - add: county-wind-speed
        by: North Carolina Residential Code R301.2.1 and Table R301.2(4)
        clause: Table R301.2(4)
        title: The site's wind speed is at least that of its county
        for: site
        require:
          - ultimate_wind_speed >= county_criteria.wind(county)
          - >-
            ultimate_wind_speed >= county_criteria.highest_wind(county) or
            review("This county has two speeds. Check which side of the line the site is on.")
        correction: The design wind speed is {found}. Use {limit}, as the state sets for this county.
        evidence: read
      - add: county-seismic-category
        by: North Carolina Residential Code R301.2.2.1 and Table R301.2(7)
        clause: Table R301.2(7)
        title: A site in a listed county is in seismic design category C
        for: site
        when: [stated(county), county_criteria.category_c(county)]
        require: seismic_design_category not in ["A", "B"]
        correction: Design for seismic design category C, as the state sets for this county.
        evidence: read
      - replace: site.high_seismic
        by: North Carolina Residential Code R301.2.2
        about: The state has no provisions for seismic design categories above C
        formula: "false"
      - add: seismic-category-above-c
        by: North Carolina Residential Code R301.2.2
        clause: R301.2.2
        title: The seismic design category is one that the state's code covers
        for: building
        when: site.seismic_design_category in ["D0", "D1", "D2", "E"]
        review: >-
          The state puts no county above category C, and deletes the rules for higher ones. Check the category, or an engineered
          design.
        evidence: read
      - replace: building.heavy_roof
        by: North Carolina Residential Code R301.2.2.2
        formula: seismic_provisions_apply and roof_dead_load > 15 psf
      - replace: seismic-masonry
        by: North Carolina Residential Code R301.2.2.4
        when: [building.seismic_provisions_apply, construction == "masonry"]
      - replace: building.too_many_stories
        by: North Carolina Residential Code R301.2.2.7
        formula: seismic_provisions_apply and stories > 2 and any(construction == "sip" for wall)
      - delete: seismic-steel
        by: North Carolina Residential Code R301.2.2.8
      - delete: [topographic-wind, wind_speeds_up]
        by: North Carolina Residential Code R301.2.1.5
      - replace: debris-protection
        by: North Carolina Residential Code R301.2.1.2
        note: >-
          The state's windborne debris region is the land east of the Intracoastal Waterway as far north as Beaufort Inlet, and
          the barrier islands beyond.
      - delete: [snow-limit, design-snow-load]
        by: North Carolina Residential Code R301.2.3 and Table R301.2
      - replace: site.heavy_snow
        by: North Carolina Residential Code R301.2.3
        about: The state sets no limit on snow
        formula: "false"
      - replace: design_load.least_roof_load
        by: North Carolina Residential Code R301.6 and Table R301.2
        clause: R301.6
        formula: 20 psf
        note: none

      # Townhouses, floors and glazing
      - add: townhouse-eaves
        by: North Carolina Residential Code R302.2.7, R302.2.8 and R302.2.9
        clause: R302.2.7
        title: The eaves and soffits of townhouses are protected
        for: building
        when:
          - dwelling
          - townhouse
          - work in ["new", "addition"]
        review: >-
          Check the soffits and their backing, that no soffit vent is within 4 ft of a fire wall or lot line, any eave that
          crosses the line, and the sound rating of Appendix K.
        evidence: read
      - add: two-family-lot-line
        by: North Carolina Residential Code R202
        clause: R302.2
        title: Two attached units on different lots are townhouses
        for: dwelling_separation
        when: [not building.townhouse, form != "floor", on_lot_line]
        review: The state counts two units that a lot line parts as townhouses (R202). State the building as one, and check it again.
        evidence: read
      - delete: clause R302.13
        by: North Carolina Residential Code R302.13
      - replace: glazed_panel.hazard_beside_door
        by: North Carolina Residential Code R308.4.2
        formula: >-
          part_of == "window" and beside_door == "in-plane" and door_distance <= 24 in and bottom_height < 60 in and not
          decorative
      - replace: glazing-near-water
        by: North Carolina Residential Code R308.4.5
        also_unless: >-
          part_of != "shower-or-tub-enclosure" and
          review("The state's clause reaches only glass in a wall or fence that contains the tub, shower or pool. The official decides whether this one does.")
      - replace: glazing-beside-stair
        by: North Carolina Residential Code R308.4.6
        note: A single step of up to 8 1/4 in at an outside door does not count as a stair here.

      # Foam, decay and termites
      - replace: foam-crawl-space
        by: North Carolina Residential Code R316.5.4 and R409.8.2
        also_unless: >-
          flame_spread <= 25 and smoke_developed <= 450 and
          review("This foam may be bare in a closed crawl space that is neither conditioned nor a plenum (R409.8.2). Check which it is.")
      - replace: exposed_wood.liable_to_decay
        by: North Carolina Residential Code R317.1 and R317.1.3
        formula: >-
          if location == "in-weather" then true else if location in ["on-slab", "under-permeable-floor",
          "against-basement-wall", "basement-column"] then not moisture_barrier else if location == "crawl-space-column" then
          clearance <= 8 in or not moisture_barrier else clearance < safe_clearance
        note: >-
          All of a porch or deck below its header counts as in the weather. R317.1.3 excepts a sealed, roofed column on a
          pedestal.
      - replace: site.termite_area
        by: North Carolina Residential Code Table R301.2
        about: The whole state needs protection from termites
        formula: "true"
      - replace: termite-protection
        by: North Carolina Residential Code R318.1
        when: work in ["new", "addition"] or stated(termite_protection)
        require: termite_protection in ["chemical", "bait", "treated-wood", "resistant-wood"]
        correction: Protect the building from termites with a soil treatment, a bait system, or treated or naturally resistant wood.
      - replace: foam-termites
        by: North Carolina Residential Code R318.4, R318.4.1 and R318.4.5
        title: Foam plastic stays 8 in above grade, or leaves gaps for termite inspection and treatment
        when: termite_exposure != "none"
        unless: termite_exposure == "above-grade" and earth_clearance >= 8 in
        require: none
        correction: none
        review: >-
          Check for a 2 in inspection gap below the siding, a 4 in treatment gap below grade, and a protective coating
          (R318.4.5).

      # Flood, attics and batteries
      - delete: clause R322.3
        by: North Carolina Residential Code R322.3
        except: [coastal_flood]
      - add: coastal-construction
        by: North Carolina Residential Code R322.3
        clause: R322.3
        title: A building in a coastal flood zone follows the state's Chapter 46
        for: building
        when: [flood_rules_apply, site.coastal_flood]
        review: The state replaces this section with its Chapter 46, which is not checked here. Check the building against it.
        evidence: read
      - replace: habitable-attic-area
        by: North Carolina Residential Code R326.3
        require: floor_area <= area_below / 2
      - delete: habitable-attic-sprinklers
        by: North Carolina Residential Code R326.3
      - replace: battery-energy
        by: North Carolina Residential Code R328.5
        review: >-
          The battery stores more than this code allows, and the state deletes the reference to the fire code. Decide whether to
          approve it as an alternative.

      # Stories
      - add: basement_is_story
        by: North Carolina Residential Code R202
        for: building
        clause: R202
        about: A basement that is not counted in the stories is a story above grade plane in this state
        formula: >-
          (stated(high_basement) or (stated(basement_or_wells) and basement_or_wells)
          or (itemized(story) and any(level == "basement" for story))
          or (itemized(footing) and any(foundation_type == "basement" for footing))
          or (itemized(foundation_wall) and any(encloses == "basement" for foundation_wall))) and high_basement
        evidence: read
      - add: high-basement
        by: North Carolina Residential Code R202
        clause: R202
        title: A basement that stands high out of the ground counts as a story
        for: building
        when:
          - basement_is_story
          - work in ["new", "addition"]
          - stated(high_basement) or stories >= 2 or (itemized(pad_footing) and count(pad_footing) >= 1)
        review: >-
          The state counts this basement as a story above grade plane. Add it to the number of stories and check the building again,
          since footings, bracing and the scope of the code depend on that number.
        evidence: read

  - pack: irc-2021-structure
    renumber:
      R403.1.4.1: R403.1.4
      R408.2: R408.1.1
      R408.3: R409
      R408.4: R408.8
      R408.5: R408.9
      R408.6: R408.10
      R408.7: R408.11
    amendments:
      # The state deletes every provision for seismic design categories D0 to D2.
      - replace: [high_seismic_foundations, high_seismic_framing]
        by: North Carolina Residential Code R301.2.2
        clause: R301.2.2
        about: The state has no provisions for seismic design categories above C
        formula: "false"
      - delete:
          [seismic-interior-footings, seismic-footing-steel, seismic-footing-dowels, seismic-stem-wall-grout,
           seismic-interior-footing-depth]
        by: North Carolina Residential Code R403.1.2 and R403.1.3
      - delete:
          [seismic-concrete-wall-grade, seismic-concrete-wall-steel, seismic-masonry-wall-top-bars,
           seismic-masonry-stem-steel]
        by: North Carolina Residential Code R404.1.3.3.7.1 and R404.1.4
      - delete: [seismic-veneer-bracing, seismic-veneer-size]
        by: North Carolina Residential Code R602.10.6.5 and R703.8
      - delete: [chimney-bars, chimney-ties, chimney-anchorage]
        by: North Carolina Residential Code R1003.3 and R1003.4

      # Soil and footings
      - replace: presumed_soil_bearing
        by: North Carolina Residential Code Table R401.4.1
        grid: |
          soil                          | pressure
          crystalline-bedrock           | 12000
          sedimentary-rock              | 6000
          GW, GP                        | 5000
          SW, SP, SM, SC, GM, GC, SM-SC | 3000
          CL, ML, MH, CH, ML-CL         | 2000
          OL, OH, PT                    | n/a
      - replace: soil-bearing
        by: North Carolina Residential Code R401.4.1
        title: The soil is taken to bear 2,000 psf, unless it has been evaluated
        require: >-
          if soil_bearing_pressure < 2000 psf then
          review("Soil that bears less than 2,000 psf needs a soils investigation, and footings that are designed for it.") else
          soil_bearing_pressure <= min(2000 psf, presumed_soil_bearing(soil_class))
        correction: The footings assume {found}. Design them for {limit}, or submit an engineering evaluation of the soil.
      - add: footing_widths
        by: North Carolina Residential Code Table R403.1(1)
        clause: Table R403.1(1)
        title: Least width of footings
        keys:
          wall: {one_of: [light-frame, veneer-or-hollow, grouted]}
          stories: {type: integer}
          foundation: {like: footing.foundation_type}
          soil: {unit: psf, match: interpolate}
        columns:
          width: {unit: in, limit: minimum, rises_with: [wall, stories, foundation], falls_with: soil}
        note: The table is for a building 36 ft wide with no habitable attic, whose floors bear on a center wall.
        evidence: read
        grid: |2
                           |         | soil                   | 1500 | 2000 | 3000 | >= 4000
          wall             | stories | foundation             |      |      |      |
          light-frame      | 1       | turned-down-slab, slab | 12   | 12   | 12   | 12
                           |         | crawl-space            | 14   | 12   | 12   | 12
                           |         | basement               | 17   | 13   | 12   | 12
                           | 2       | turned-down-slab, slab | 13   | 12   | 12   | 12
                           |         | crawl-space            | 18   | 13   | 12   | 12
                           |         | basement               | 21   | 16   | 12   | 12
                           | 3       | turned-down-slab, slab | 16   | 12   | 12   | 12
                           |         | crawl-space            | 21   | 16   | 12   | 12
                           |         | basement               | 24   | 18   | 12   | 12
          veneer-or-hollow | 1       | turned-down-slab, slab | 12   | 12   | 12   | 12
                           |         | crawl-space            | 17   | 13   | 12   | 12
                           |         | basement               | 20   | 15   | 12   | 12
                           | 2       | turned-down-slab, slab | 19   | 14   | 12   | 12
                           |         | crawl-space            | 24   | 18   | 12   | 12
                           |         | basement               | 27   | 20   | 14   | 12
                           | 3       | turned-down-slab, slab | 25   | 19   | 13   | 12
                           |         | crawl-space            | 30   | 23   | 15   | 12
                           |         | basement               | 33   | 25   | 17   | 13
          grouted          | 1       | turned-down-slab, slab | 15   | 12   | 12   | 12
                           |         | crawl-space            | 20   | 15   | 12   | 12
                           |         | basement               | 23   | 17   | 12   | 12
                           | 2       | turned-down-slab, slab | 23   | 18   | 12   | 12
                           |         | crawl-space            | 28   | 21   | 14   | 12
                           |         | basement               | 31   | 24   | 16   | 12
                           | 3       | turned-down-slab, slab | 32   | 24   | 16   | 12
                           |         | crawl-space            | 37   | 28   | 19   | 14
                           |         | basement               | 40   | 30   | 20   | 15
      - delete:
          [light_frame_footings, veneer_footings, masonry_footings, footing_load, under_heavy_cladding,
           tabulated_footing_thickness, building_width_steps]
        by: North Carolina Residential Code Table R403.1(1)
      - replace: footing.tabulated_footing_width
        by: North Carolina Residential Code R403.1.1 and Table R403.1(1)
        formula: >-
          if wall_above == "concrete" or building_width > 36 ft then
          review("The state's table covers no concrete wall, and no building over 36 ft wide. The footing needs a design.") else
          footing_widths(if wall_above == "masonry" then "grouted" else if wall_above == "brick-veneer" then "veneer-or-hollow"
          else "light-frame", stories, foundation_type, site.soil_bearing_pressure)
      - replace: footing.least_footing_width
        by: North Carolina Residential Code R403.1.1
        formula: tabulated_footing_width
        note: none
      - replace: footing-width
        by: North Carolina Residential Code R403.1.1
        also_unless: >-
          wall_above == "masonry" and width >= footing_widths("veneer-or-hollow", stories, foundation_type,
          site.soil_bearing_pressure) and
          review("A wall of 8 in hollow concrete masonry may take the narrower footing that the table gives for brick veneer.")
      - replace: footing.least_footing_thickness
        by: North Carolina Residential Code R403.1
        formula: if stories == 1 then 6 in else if stories == 2 then 8 in else 10 in
        note: The thickness is in note e of Figure R403.1(1).
      - replace: footing-thickness
        by: North Carolina Residential Code R403.1
        cites_table: none
      - add: pier_footings
        by: North Carolina Residential Code Table R403.1(2)
        clause: Table R403.1(2)
        title: Footings of piers under girders
        keys:
          stories: {type: integer}
          area: {unit: ft2, match: next-up}
        columns:
          width: {unit: in, limit: minimum, rises_with: [stories, area]}
          length: {unit: in, limit: minimum}
          thickness: {unit: in, limit: minimum, rises_with: [stories, area]}
        note: The table's column for two and a half stories is left out. A building of three stories goes to review.
        evidence: read
        grid: |
          stories | area | width | length | thickness
          1       | 50   | 16    | 24     | 8
                  | 100  | 16    | 24     | 8
                  | 150  | 24    | 24     | 8
                  | 200  | 28    | 28     | 10
          2       | 50   | 16    | 30     | 8
                  | 100  | 24    | 24     | 10
                  | 150  | 32    | 32     | 10
                  | 200  | 36    | 36     | 10
                  | 250  | 40    | 40     | 12
                  | 300  | 44    | 44     | 12
      - replace: pad-bearing
        by: North Carolina Residential Code R403.1.1 and Table R403.1(2)
        clause: Table R403.1(2)
        title: A pad footing is big enough for the floor that it carries
        require: >-
          if shape == "round" or site.soil_bearing_pressure < 2000 psf then
          review("The state's table is for rectangular footings on soil that bears 2,000 psf. Check this pad against a design.")
          else min(width, length) >= pier_footings.width(building.stories, tributary_area) and max(width, length) >=
          pier_footings.length(building.stories, tributary_area) and thickness >= pier_footings.thickness(building.stories,
          tributary_area)
        correction: Enlarge the pad to the size that Table R403.1(2) gives for the floor area on it, or submit a design.
        note: The table is for framing of sawn lumber.
      - delete: pressure_under_pad
        by: North Carolina Residential Code R403.1.1
      - replace: [footing-frost-depth, pad-frost-depth]
        by: North Carolina Residential Code R403.1.4 and R403.1.4.1
        unless: frost_protection == "solid-rock"
        require: depth >= site.frost_depth
      - delete: [frost_exempt_accessory, shallow-foundation, shallow-foundation-wings, shallow_foundations]
        by: North Carolina Residential Code R403.1.4.1 and R403.3
      - delete: slope-clearance
        by: North Carolina Residential Code R403.1.7
      - add: neighboring-footings
        by: North Carolina Residential Code R403.1.9
        clause: R403.1.9
        title: A design professional evaluates any footing within 10 ft that the excavation undercuts
        category: design
        when: new_foundations
        evidence: read

      # Foundation walls
      - replace: pier-cap
        by: North Carolina Residential Code R404.1.9.1
        title: A hollow pier has a solid cap, 4 in thick under one story and 8 in under more, or its top course is filled
      - replace: pier-design
        by: North Carolina Residential Code R404.1.9.4
        note: Table R403.1(2) sets the size of a pier under a girder.
      - replace: retaining-wall-design
        by: North Carolina Residential Code R404.4
        title: A retaining wall that holds over 5 ft of fill is engineered
        require: >-
          if engineered then review("Check that the design has a safety factor of 1.5 against sliding and overturning.") else
          backfill_height <= 5 ft
        correction: Submit a design for the retaining wall by a registered design professional.
      - add: low-retaining-wall
        by: North Carolina Residential Code R404.4
        clause: R404.4
        title: A low retaining wall is engineered if it crosses a lot line, supports a building or stands in tiers
        for: retaining_wall
        when: [not engineered, backfill_height <= 5 ft]
        review: >-
          The wall needs a design if it crosses a lot line, supports a building, or is one of several that rise over 5 ft within
          15 ft. Check the site plan.
        evidence: read
      - replace: foundation-drain
        by: North Carolina Residential Code R405.1
        when:
          - backfill_height >= 12 in
          - construction not in ["wood", "other"]
      - replace: foundation-dampproofing
        by: North Carolina Residential Code R406.1
        when:
          - backfill_height > 0 ft
          - construction not in ["wood", "other"]
      - delete: foundation-parging
        by: North Carolina Residential Code R406.1
      - add: lived_in_basement
        by: North Carolina Residential Code R406.2
        clause: R406.2
        for: building
        about: The basement has a habitable room
        formula: any(story.level == "basement" and use in ["bedroom", "living", "dining", "kitchen"] for room)
        evidence: read
      - replace: foundation-waterproofing
        by: North Carolina Residential Code R406.2
        title: A wall around occupiable space below grade is waterproofed
        when: below_grade_space
        require: >-
          moisture_protection == "waterproofing" or (not building.lived_in_basement and
          review("The state requires waterproofing around any occupiable space below grade. Decide whether this basement is one."))
        correction: Waterproof the basement wall.
      - add: column-top-restraint
        by: North Carolina Residential Code R407.3
        clause: R407.3
        title: Each column is held against sideways movement at its top as well as its base
        category: inspection
        for: column
        evidence: read

      # Crawl spaces and slabs
      - replace: crawl-space-moisture
        by: North Carolina Residential Code R408.1 and R409.5
        require: ventilation != "none"
      - replace: crawl-space-vent-area
        by: North Carolina Residential Code R408.1.1
        require: vent_area >= area / (if ground_cover and cross_ventilated then 1500 else 150)
      - replace: crawl-space-vent-corners
        by: North Carolina Residential Code R408.1.2
        clause: R408.1.2
        unless: none
        note: On a sloping site the uphill wall needs no vents.
      - replace: closed-crawl-space-cover
        by: North Carolina Residential Code R409.2.1
        clause: R409.2.1
      - replace: closed-crawl-space-air
        by: North Carolina Residential Code R409.5.2, R409.5.3 and R409.5.4
        clause: R409.5
        require:
          - airflow >= area / 50 ft2 * 1 cfm
          - >-
            ventilation != "conditioned-air" or airflow >= area / 30 ft2 * 1 cfm or
            review("Air from the air conditioner must be 1 cfm for each 30 ft2. Air that a fan blows in from the house may be 1 cfm for each 50 ft2.")
      - add: crawl-space-dehumidifier
        by: North Carolina Residential Code R409.5.1
        clause: R409.5.1
        title: A crawl space's dehumidifier removes at least 15 pints a day
        for: crawl_space
        when: ventilation == "dehumidifier"
        require: dehumidifier_pints >= 15
        correction: Provide a permanent dehumidifier rated for at least 15 pints a day.
        evidence: read
      - replace: crawl-space-plenum
        by: North Carolina Residential Code R409.6
        clause: R409.6
        when: ventilation == "plenum"
        review: Check the plenum against the North Carolina Mechanical Code. It may hold no cleanout or gas line.
      - replace: crawl-space-access
        by: North Carolina Residential Code R408.8
        require: access != "none"
      - replace: crawl-space-access-size
        by: North Carolina Residential Code R408.8 and R409.11
        require: [access_width >= 18 in, access_length >= 24 in]
      - replace: crawl-space-workmanship
        by: North Carolina Residential Code R408.1.3, R408.2, R408.9 and R409.2.1
        title: >-
          The crawl space is cleared of plants, forms and debris, vents are screened with openings of at most 1/4 in, and any ground
          cover is of 6 mils and lapped 12 in
      - delete: crawl-space-floor-insulation
        by: North Carolina Residential Code R408.8
      - replace: slab-fill
        by: North Carolina Residential Code R506.2.1
        also_unless: fill == "sand-or-gravel" and fill_depth <= 48 in and review("Fill of No. 57 or No. 67 stone may be 4 ft deep.")
      - replace: slab-vapor-retarder
        by: North Carolina Residential Code R506.2.3
        require: [vapor_retarder_mils >= 6, vapor_retarder_class_a]

      # Floors and decks
      - replace: steel-floor
        by: North Carolina Residential Code R505
        clause: R301.1.3
        review: The state deletes the section on steel floors. Check the floor against AISI S230 or an engineered design.
      - replace: floor-truss-drawings
        by: North Carolina Residential Code R502.11.1 and R502.11.4
        title: Design drawings of the floor trusses, by a registered design professional
      - delete: clause R507
        by: North Carolina Residential Code R507
      - add: deck-construction
        by: North Carolina Residential Code R507
        clause: R507
        title: A deck follows the state's Chapter 47
        for: deck
        review: >-
          The state replaces this section with its Chapter 47, which is not checked here. Check the footings, posts, beams,
          joists, ledger and bracing against it.
        evidence: read
      - replace: subfloor-nail-spacing
        by: North Carolina Residential Code Table R602.3(1)
        require:
          - edge_nail_spacing <= 6 in
          - field_nail_spacing <= (if joist_spacing >= 48 in then 6 in else 12 in)
          - >-
            thickness > 0.5 in or field_nail_spacing <= 6 in or
            review("For panels up to 1/2 in thick, the copy that was read gives 6 in between nails in the field, where the model code has 12 in.")

      # Walls
      - replace: stud_wall.light_roof_studs
        by: North Carolina Residential Code R602.3.1
        formula: >-
          tall_stud_grade and stud_depth >= 6 in and supports == "roof" and spacing <= 16 in and roof_tributary_length <= 6 ft
          and building.roof_live_load <= 20 psf and site.ultimate_wind_speed <= 130 mph
      - replace: stud_wall.twelve_foot_studs
        by: North Carolina Residential Code R602.3.1
        formula: >-
          tall_stud_grade and exterior_studs and height <= 12 ft and supports in ["roof", "one-floor-and-roof"] and
          supported_span <= 24 ft and site.exposure_category == "B" and site.ultimate_wind_speed <= 140 mph and
          building.roof_live_load <= 20 psf and tall_stud_details and stud_depth >= tall_studs(height, supports, spacing,
          site.ultimate_wind_speed, supported_span)
      - replace: wall-framing-inspection
        by: North Carolina Residential Code R602.6
        note: The state also keeps notches 6 in from the ends of a bearing stud, and holes 6 in from other holes and notches.
      - replace: header.unbraced_header_factor
        by: North Carolina Residential Code Table R602.7(1) and Table R602.7(2)
        about: The state deletes the reduction for a header whose top is not braced
        formula: 1
      - not_encoded: porch-header-span
        by: North Carolina Residential Code R602.7
        about: The clause no longer refers to the table of porch headers
        unchanged: [when, unless]
      - replace: braced_wall_line.bracing_wind_speed
        by: North Carolina Residential Code Table R602.10.3(1)
        formula: max(site.ultimate_wind_speed, 115 mph)
        note: The state's table starts at 115 mph.
      - delete: steel-wall-design
        by: North Carolina Residential Code R603
      - delete: siding-wind
        by: North Carolina Residential Code R703.3.2
      - replace: eifs-drainage
        by: North Carolina Residential Code R703.9.1
        when: none
      - add: aluminum-flashing
        by: North Carolina Residential Code R703.4
        clause: R703.4
        title: No aluminum flashing touches cement, except as counterflashing
        category: inspection
        for: wall_covering
        evidence: read
      - replace: veneer-inspection
        by: North Carolina Residential Code R703.8.5 and R703.8.6
        title: The veneer has flashing at its base, lapped 2 in behind the barrier, with weepholes at most 48 in apart

      # Roofs and fireplaces
      - replace: rafter-tie-spacing
        by: North Carolina Residential Code R802.5.2.2
        require: tie_spacing <= 48 in
      - replace: heel_joint_factor
        by: North Carolina Residential Code Table R802.5.2(1)
        evidence: unconfirmed
        note: The state's table still refers to these factors, but the copy that was read leaves them out.
      - replace: truss-seal
        by: North Carolina Residential Code R802.10.2
        when: design_drawings
      - replace: attic.balanced_vents
        by: North Carolina Residential Code R806.2
        formula: >-
          ceiling_vapor_retarder in ["class-I", "class-II"] or (upper_vent_area >= 0.5 * area / 300 and vent_area -
          upper_vent_area >= 0.2 * area / 300)
        note: The state counts as upper vents all that are at least 3 ft above the eave vents.
      - replace: attic.needs_access
        by: North Carolina Residential Code R807.1
        formula: area > 400 ft2 and greatest_height >= 60 in
        note: Concealed space over a porch, a dormer or a bay, or behind a knee wall, needs no access.
      - replace: attic-access-size
        by: North Carolina Residential Code R807.1
        require:
          - min(access_width, access_length) >= 20 in
          - max(access_width, access_length) >= 30 in
        correction: Provide a clear attic opening of at least 20 in by 30 in.
      - replace: attic-access-headroom
        by: North Carolina Residential Code R807.1
        when: [needs_access, access != "none"]
      - replace: roof_covering.high_wind_underlayment
        by: North Carolina Residential Code Table R905.1.1(2)
        formula: >-
          site.ultimate_wind_speed >= 130 mph and
          review("The state's underlayment tables stop below 130 mph. Check the underlayment against its Chapter 45.")
      - replace: ice-barrier
        by: North Carolina Residential Code R905.1.2
        note: The state requires it where January averages 25°F or less, or where the local government says so.
      - not_encoded: solar-shingle-wind-class
        by: North Carolina Residential Code Table R905.16.6
        about: The state's table stops at 129 mph
        unchanged: [when, unless]
      - delete: shingle-drip-edge
        by: North Carolina Residential Code R905.2.8.5
      - replace: fireplace-footing
        by: North Carolina Residential Code R1001.2 and Table R1001.1
        require:
          - footing_thickness >= 12 in
          - footing_projection >= 12 in
          - footing_depth >= (if site.frost_depth > 0 in then site.frost_depth else 12 in)

  - pack: irc-2021-energy
    note: The state's Chapter 11 is taken from its own energy code of 2018, and its figures replace the model code's.
    renumber:
      N1102.1.3: N1102.1.2
      N1102.1.4: N1102.1.3
      N1102.2.9: N1102.2.10
      N1102.2.9.1: N1102.1.2
      N1102.4.1.1: N1102.4.1
      N1102.4.1.2: N1102.4.2.2
      N1102.4.1.3: N1102.4.2.2
      N1102.4.2: N1102.4.3
      N1102.4.3: N1102.4.4
      N1103.3.4: N1103.3.2
      N1103.3.5: N1103.3.3
      N1103.3.6: N1103.3.3
      N1103.3.7: N1103.3.4
      N1101.13.1: N1101.13
      N1105.3.2: N1105.4.2
      N1106.5: N1106.4
      N1106.7.2: N1106.6.2
      M1305.1.1: M1305.1.2
      M1305.1.2: M1305.1.3
      M1305.1.3: M1305.1.4
      M1502.4.6: M1502.4.5
      M1502.4.7: M1502.4.6
      M1502.4.8: M1502.4.7
      M1503.3: M1503.1
      M1503.4: M1503.2
      M1503.6: M1503.4
      M1504: M1506
      M1505: M1507
      M1505.4: M1507.3
      M1505.4.4: M1507.4
    amendments:
      # Climate zones
      - replace: county_zones
        by: North Carolina Residential Code Table N1101.7
        keys:
          county: {like: site.county}
        columns:
          zone: {like: site.climate_zone}
          warm_humid: {type: boolean}
        note: none
        grid: |
          county                                                                | zone | warm_humid
          Anson, Beaufort, Bladen, Cabarrus, Camden, Chowan, Craven             | 3    | no
          Cumberland, Currituck, Dare, Davidson, Duplin, Edgecombe, Gaston      | 3    | no
          Greene, Hoke, Hyde, Johnston, Jones, Lenoir, Martin                   | 3    | no
          Mecklenburg, Montgomery, Moore, Pamlico, Pasquotank, Perquimans, Pitt | 3    | no
          Randolph, Richmond, Robeson, Rowan, Sampson, Scotland, Stanly         | 3    | no
          Tyrrell, Union, Washington, Wayne, Wilson                             | 3    | no
          Brunswick, Carteret, Columbus, New Hanover, Onslow, Pender            | 3    | yes
          Alamance, Alexander, Bertie, Buncombe, Burke, Caldwell, Caswell       | 4    | no
          Catawba, Chatham, Cherokee, Clay, Cleveland, Davie, Durham            | 4    | no
          Forsyth, Franklin, Gates, Graham, Granville, Guilford, Halifax        | 4    | no
          Harnett, Haywood, Henderson, Hertford, Iredell, Jackson, Lee          | 4    | no
          Lincoln, Macon, Madison, McDowell, Nash, Northampton, Orange          | 4    | no
          Person, Polk, Rockingham, Rutherford, Stokes, Surry, Swain            | 4    | no
          Transylvania, Vance, Wake, Warren, Wilkes, Yadkin                     | 4    | no
          Alleghany, Ashe, Avery, Mitchell, Watauga, Yancey                     | 5    | no
      - delete: county_row
        by: North Carolina Residential Code N1101.7
      - replace: site.located
        by: North Carolina Residential Code N1101.7
        formula: stated(county)
      - replace: site.county_zone
        by: North Carolina Residential Code N1101.7
        formula: county_zones.zone(county)
      - replace: site.is_marine
        by: North Carolina Residential Code N1101.7
        formula: "false"
      - replace: site.is_warm_humid
        by: North Carolina Residential Code N1101.7
        formula: if located then county_zones.warm_humid(county) else warm_humid
      - replace: climate-zone-agrees
        by: North Carolina Residential Code N1101.7
        when: [stated(climate_zone), located, climate_zone != county_zone]

      # Paths
      - replace: building.envelope_regulated
        by: North Carolina Residential Code N1101.1 and N1102.1
        formula: envelope_exemption in ["none", "log-home"] and work != "repair" and accessory_use != "detached-garage"
      - delete: log-home-envelope
        by: North Carolina Residential Code N1102.1
      - delete:
          [efficiency-package, needs_package, package-envelope, package-envelope-shgc, package-hvac, package-water-heating,
           package-ducts, package-air-sealing]
        by: North Carolina Residential Code N1101.13.5 and N1108.2
      - replace: [heats_water, recovers_heat]
        by: North Carolina Residential Code N1108.2 and N1103.6.1
        clause: R202
      - replace: rating_index_limits
        by: North Carolina Residential Code N1106.4, Table N1106.4.1 and Table N1106.4.2
        clause: Tables N1106.4.1 and N1106.4.2
        keys:
          zone: {like: site.climate_zone}
          renewables: {type: boolean}
        note: >-
          The copy that was read heads both tables as being without renewable energy. The lower figures are taken to be for an
          index that counts it.
        grid: |
          renewables | no | yes
          zone       |    |
          3          | 61 | 47?
          4          | 63 | 50?
          5          | 63 | 51?
      - replace: rating-index
        by: North Carolina Residential Code N1106.4
        require: energy_rating_index <= rating_index_limits(site.energy_zone, index_counts_renewables)
        note: none
      - replace: performance-report
        by: North Carolina Residential Code N1105.4.2
        title: A report of the energy simulation of the design
      - replace: rating-index-report
        by: North Carolina Residential Code N1106.5 and N1106.6.2
        title: A report of the energy rating index, verified by a licensed design professional or a certified HERS rater
      - replace: lighting-efficacy
        by: North Carolina Residential Code N1104.1
        title: At least 75% of the lighting is of high efficacy
        require: high_efficacy_lighting >= 75%
      - delete: lighting-controls
        by: North Carolina Residential Code N1104.2

      # Insulation
      - replace: r_values
        by: North Carolina Residential Code Table N1102.1.2
        note: none
        grid: |
          zone | ceiling | mass_wall | mass_wall_inside | floor | slab | slab_depth
          3    | 38      | 5         | 13               | 19    | 0    | 2
          4    | 38      | 5         | 13               | 19    | 10   | 2
          5    | 38      | 13        | 17               | 30    | 10   | 2
      - replace: wall_r_values
        by: North Carolina Residential Code Table N1102.1.2
        notes: none
        note: R-19 batts meet the figure for zone 5 only in a 2x6 wall.
        grid: |
          zone | continuous | cavity
          3, 4 | 0          | 15
               | 2.5        | 13
          5    | 0          | 19
               | 3          | 15
               | 5          | 13
      - replace: foundation_r_values
        by: North Carolina Residential Code Table N1102.1.2
        keys:
          zone: {like: site.climate_zone}
          part: {one_of: [basement-wall, crawl-space-wall]}
          continuous: {unit: R, match: next-down}
        note: none
        grid: |
          zone | part                            | continuous | cavity
          3    | basement-wall, crawl-space-wall | 0          | 13
               |                                 | 5!         | 0
          4    | basement-wall, crawl-space-wall | 0          | 15
               |                                 | 10         | 0
          5    | basement-wall                   | 0          | 15
               |                                 | 10         | 0
               | crawl-space-wall                | 0          | 19
               |                                 | 10         | 0
      - replace: u_factors
        by: North Carolina Residential Code N1102.1.4 and Table N1102.1.4
        clause: Table N1102.1.4
        note: none
        grid: |
          zone | ceiling | frame_wall | mass_wall | mass_wall_inside | floor | basement_wall | crawl_space_wall
          3    | 0.030   | 0.077      | 0.141     | 0.07             | 0.047 | 0.091         | 0.136
          4    | 0.030   | 0.077      | 0.141     | 0.07             | 0.047 | 0.059         | 0.065
          5    | 0.030   | 0.061      | 0.082     | 0.054            | 0.033 | 0.059         | 0.065
      - replace: [assembly-u-factor, insulated_assembly.u_factor_limit]
        by: North Carolina Residential Code N1102.1.4
        clause: N1102.1.4
      - replace: insulated_assembly.ceiling_r_limit
        by: North Carolina Residential Code N1102.2.1, N1102.2.2 and N1102.2.13
        formula: >-
          if thermally_isolated then (if site.energy_zone == "5" then 24 R else 19 R) else if (part == "vaulted-ceiling" and
          shallow) or (part == "ceiling" and full_height_at_eaves) or continuous_r_value >= 30 R then 30 R else
          r_values.ceiling(site.energy_zone)
        note: R-30 also serves in a fully enclosed attic floor.
      - replace: shallow-ceiling-area
        by: North Carolina Residential Code N1102.2.2
        require: sum(area for insulated_assembly where part == "vaulted-ceiling" and shallow) <= 500 ft2
      - replace: mass-wall-insulation
        by: North Carolina Residential Code Table N1102.1.2
        also_unless: insulated_inside and continuous_r_value >= (if site.energy_zone == "5" then 12.5 R else 10 R)
      - replace: floor-insulation
        by: North Carolina Residential Code Table N1102.1.2
        also_unless: >-
          site.energy_zone == "5" and total_r_value >= 19 R and
          review("In zone 5, R-19 serves if it fills the framing (note g). Check that it does.")
      - replace: foundation-insulation
        by: North Carolina Residential Code Table N1102.1.2
        within: none
        require: cavity_r_value >= foundation_r_values(site.energy_zone, part, continuous_r_value)
        note: none
      - replace: slab-edge-insulation
        by: North Carolina Residential Code N1102.2.10
        unless: none
        require: total_r_value >= r_values.slab(site.energy_zone) + (if heated then 5 R else 0 R)
        note: The insulation leaves a 2 in gap for termite inspection.
      - replace: slab-insulation-depth
        by: North Carolina Residential Code Table N1102.1.2
        unless: [insulated_to_footing, site.energy_zone == "3" and not heated]
        note: The insulation may stop at the bottom of the footing or the foundation wall.
      - delete: heated-slab-insulation
        by: North Carolina Residential Code Table N1102.1.2

      # Windows and doors
      - replace: fenestration_limits
        by: North Carolina Residential Code Table N1102.1.2
        note: none
        grid: |
          zone | vertical | high_or_windborne | skylight | shgc | skylight_shgc
          3, 4 | 0.35     | 0.35              | 0.55     | 0.30 | 0.30
          5    | 0.35     | 0.35              | 0.55     | NR   | NR
      - replace: fenestration.u_factor_limit
        by: North Carolina Residential Code N1102.3.5
        formula: if sunroom_glazing then (if product == "skylight" then 0.75 U else 0.45 U) else table_u_factor
      - replace: fenestration.table_u_factor
        by: North Carolina Residential Code Table N1102.1.2
        formula: >-
          if product == "skylight" then fenestration_limits.skylight(site.energy_zone) else
          fenestration_limits.vertical(site.energy_zone)
      - add: isolated-garage-insulation
        by: North Carolina Residential Code N1102.2.13
        clause: N1102.2.13
        title: Only a sunroom takes the lower insulation for thermal isolation
        for: insulated_assembly
        when: [thermally_isolated, building.attached_garage]
        review: This code has no allowance for a heated garage. Check that the assembly belongs to a sunroom.
        evidence: read
      - add: isolated-garage-glazing
        by: North Carolina Residential Code N1102.3.5
        clause: N1102.3.5
        title: Only a sunroom takes the higher U-factors for thermal isolation
        for: fenestration
        when: [thermally_isolated, building.attached_garage]
        review: This code has no allowance for a heated garage. Check that the product belongs to a sunroom.
        evidence: read
      - delete: [fenestration-tables-differ, only_r_table_allows, high_or_windborne]
        by: North Carolina Residential Code Table N1102.1.2
      - replace: fenestration-u-factor
        by: North Carolina Residential Code N1102.3.4 and Table N1102.1.2
        unless: exempted
        note: Two glazed products of up to U-0.55 may also be substituted (note j). List them as exempt.
      - replace: fenestration-shgc
        by: North Carolina Residential Code Table N1102.1.2
        also_unless: >-
          thermally_isolated and
          review("A sunroom that is thermally isolated may have 0.40, or any figure if it is not cooled (N1102.3.5).")
      - replace: exempt-glazing-area
        by: North Carolina Residential Code N1102.3.3
        title: At most two glazed products, or 24 ft2 of them, are exempt in each dwelling
        require: >-
          count(fenestration where exempted and product != "opaque-door") <= 2 * max(1, dwelling_units) or sum(area for
          fenestration where exempted and product != "opaque-door") <= 24 ft2 * max(1, dwelling_units) or (count(fenestration
          where exempted and product != "opaque-door" and (u_factor > 0.55 U or shgc > 0.70)) <= 2 and count(fenestration where
          exempted and product != "opaque-door") <= 4)
        correction: Exempt no more than two glazed products, or 24 ft2 of them, and bring the rest up to the table.
      - replace: exempt-door
        by: North Carolina Residential Code N1102.3.4
        title: Only one opaque door is exempt
        require: count(fenestration where exempted and product == "opaque-door") <= 1
      - replace: trade-off-window-cap
        by: North Carolina Residential Code N1102.5
        when: [trades_off, any(averaged and product != "skylight" for fenestration)]
        require: vertical_u_average <= 0.48 U
      - replace: trade-off-skylight-cap
        by: North Carolina Residential Code N1102.5
        when: [trades_off, any(averaged and product == "skylight" for fenestration)]
        require: skylight_u_average <= (if site.energy_zone == "3" then 0.60 U else 0.65 U)
      - replace: trade-off-shgc-cap
        by: North Carolina Residential Code N1102.5
        require: glazing_shgc <= 0.50

      # Air leakage and ducts
      - replace: building.leakage_tested
        by: North Carolina Residential Code N1102.4.2, N1102.4.2.1 and N1102.4.2.2
        about: The builder has chosen a blower door test in place of the visual inspection
        formula: new_dwelling and envelope_regulated and (stated(air_leakage_ach50) or stated(air_leakage_per_area))
      - replace: building.air_change_limit
        by: North Carolina Residential Code N1102.4.2.2
        formula: 5
      - replace: building.leakage_by_area
        by: North Carolina Residential Code N1102.4.2.2
        formula: stated(air_leakage_per_area) and not (stated(air_leakage_ach50) and air_leakage_ach50 <= air_change_limit)
      - replace: air-leakage-by-area
        by: North Carolina Residential Code N1102.4.2.2
        require: air_leakage_per_area <= 0.30
      - replace: blower-door-test
        by: North Carolina Residential Code N1102.4.2
        clause: N1102.4.2
        title: The air sealing is certified after a visual inspection, or passes a blower door test
        when: new_dwelling and envelope_regulated
      - replace: fireplace-sealing
        by: North Carolina Residential Code N1102.4.3
        title: A masonry fireplace has a flue damper and combustion air
      - delete: [open-combustion-room, small_or_attached]
        by: North Carolina Residential Code N1102.4.4
      - replace: duct_system.regulated
        by: North Carolina Residential Code N1110.3.2
        clause: N1103.3
        about: The state has no general exception for ducts that extend an existing system
        formula: "true"
      - replace: duct-insulation
        by: North Carolina Residential Code N1103.3.1
        require: r_value >= 8 R
        note: A supply duct in semi-conditioned space needs only R-4, and a return duct there needs none.
      - delete: buried-ducts
        by: North Carolina Residential Code N1103.3.3
      - replace: duct_system.leakage_limit
        by: North Carolina Residential Code N1103.3.3.1
        formula: 5 cfm * floor_area / 100 ft2
        note: The other choice is 4 cfm for each 100 ft2, in a test of leakage to the outside.
      - replace: duct-leakage
        by: North Carolina Residential Code N1103.3.3
        when:
          - regulated
          - stated(leakage)
          - building.prescriptive_systems
          - location != "inside-envelope"
          - floor_area > 750 ft2
          - building.work == "new" or not extends_existing
      - replace: duct-test
        by: North Carolina Residential Code N1103.3.3
        when: [regulated, location != "inside-envelope", floor_area > 750 ft2, building.work == "new" or not extends_existing]
      - replace: duct-cavities
        by: North Carolina Residential Code N1103.3.4
        title: Framing cavities carry no supply air
        require: not uses_framing_cavities or not supply_in_cavities
        correction: Run the supply air in ducts. A stud or joist space may carry only return air.

      # Ventilation
      - replace: whole-house-ventilation
        by: North Carolina Residential Code N1103.6 and M1507.1
        also_unless: >-
          review("The state's clause calls for ventilation to M1507, which allows for natural ventilation under R303.1. Decide whether this house needs a fan.")
      - delete: [heat-recovery, fan-efficacy, fan_efficacies, ventilation-test]
        by: North Carolina Residential Code N1103.6.1, N1103.6.2 and N1103.6.3
      - replace: ventilation_system.rate_factor
        by: North Carolina Residential Code M1507.3.3
        formula: run_time_factors(run_time)
      - replace: ventilation-controls
        by: North Carolina Residential Code M1507.3.2
        title: The whole-house ventilation has a manual override

      # Appliances and exhaust
      - replace: attic-appliance-passage
        by: North Carolina Residential Code M1305.1.3
        require:
          - passage_height >= 30 in
          - passage_width >= 22 in
          - walkway_width >= 24 in
          - passage_length <= 20 ft or tall_passage
      - replace: under-floor-appliance-passage
        by: North Carolina Residential Code M1305.1.4
        require: [passage_height >= 22 in, passage_width >= 36 in, passage_length <= 20 ft or tall_passage]
      - replace: under-floor-appliance-support
        by: North Carolina Residential Code M1305.1.4.1
        title: An appliance under the floor stands 2 in above the ground, or hangs 6 in above it
      - delete: water-heater-straps
        by: North Carolina Residential Code M1307.2
      - replace: appliance-impact
        by: North Carolina Residential Code M1307.3.1
        note: An appliance that is 6 ft above the floor, or out of the path of vehicles, needs no barrier.
      - delete: load-calculations
        by: North Carolina Residential Code M1401.3
      - replace: equipment-sizing
        by: North Carolina Residential Code M1401.3 and N1103.7
        when: [stated(equipment_sized_to_loads), envelope_exemption != "unconditioned"]
        note: The state does not let the official ask for the calculations.
      - replace: dryer-outlet
        by: North Carolina Residential Code M1502.3
        note: Soffit vents do not count as openings.
      - replace: dryer-duct-workmanship
        by: North Carolina Residential Code M1502.3 and M1502.4.2
        title: >-
          The dryer duct is supported every 4 ft and sealed, with no screws inside it. Its outlet has a damper and no screen, and is
          12 in above grade or above the bottom of an areaway
      - delete: dryer-booster-fan
        by: North Carolina Residential Code M1502.4.5
      - replace: makeup-air
        by: North Carolina Residential Code M1503.4
        when: [ducted, serves == "kitchen", airflow > (if building.natural_draft_appliance then 400 cfm else 600 cfm)]
      - delete: [exhaust-duct-length, exhaust_duct_lengths]
        by: North Carolina Residential Code M1506.2
      - add: exhaust-duct-design
        by: North Carolina Residential Code M1506.2
        clause: M1506.2
        title: Each exhaust duct is as short as the fan's maker or a design requires, or its flow is measured
        category: inspection
        for: exhaust_fan
        when: ducted
        evidence: read
      - add: exhaust-outlet-place
        by: North Carolina Residential Code M1501.1 and M1504.3
        clause: M1506.3
        title: An exhaust outlet is 3 ft from windows that do not open too, and does not blow onto a walk, balcony or deck
        category: inspection
        for: exhaust_fan
        when: ducted
        evidence: read

checklist:
  topics:
    foundations:
      lines:
        crawl-space: {clause: [R408, R409]}
    mechanical:
      lines:
        ventilation: {clause: [R303.4, M1507], covers: [M1506]}
    decks:
      lines:
        deck-footings: {clause: Chapter 47, by_eye: true}
        deck-beams: {clause: Chapter 47, by_eye: true}
        deck-joists: {clause: Chapter 47, by_eye: true, rules: [deck-construction]}
        deck-ledger: {clause: Chapter 47, by_eye: true}

not_encoded:
  - {clause: Effective date, about: "None was found, and whether this edition is in force has not been confirmed"}
  - {clause: R103 to R114, about: "The state's administrative code, which sets alternatives, submittals and inspections in place of these sections"}
  - {clause: R302.5.1, about: The 3/8 in fire-retardant-treated panel allowed on an attic pull-down stair in a garage}
  - {clause: R310.2.5, about: "The terms on which a roof window may serve for escape. One that is listed is checked as any other window"}
  - {clause: R311.7.10.3, about: The rules for bowed treads other than their least depth}
  - {clause: Chapters 45 and 46, about: The state's own provisions for high wind and for floods}
  - {clause: R101.2.1, about: "The exemption of an accessory building that is at most 12 ft in every dimension. One that is described is checked"}
  - {clause: R311.1, about: "The egress door of an accessory building, and the way out of one that has no habitable room"}
  - {clause: Chapter 47, about: "the state's own rules for decks, which were not seen"}
  - {clause: Table R301.2, about: "The state designs roofs for 20 psf and lists no snow load. The span tables are read for the ground snow load that is stated"}
  - {clause: Table R403.1(2), about: "The size of a masonry pier under a girder. Its footing is checked"}
  - {clause: R408 and R409, about: "The sealing, drainage, insulation and termite inspection gaps of crawl spaces"}
  - {clause: R331 to R334, about: "The added sections on docks and bulkheads, licensed care homes and demolition"}
  - {clause: R101.2.1 and R101.2.2, about: "The wood foundation allowed under a small accessory building, and the accessory structures that the code does not cover"}
  - {clause: Chapter 11, about: "the state's details for installing insulation and sealing air leaks, and its rules for existing buildings"}
  - {clause: R202, about: "The state's meaning of attic storage, which is any floored area, and its leaving a breakaway flood enclosure out of the stories. Both are taken as stated"}
  - {clause: R905.1.2, about: "Where January averages 25°F or less, the state requires an ice barrier. State that one is required"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
