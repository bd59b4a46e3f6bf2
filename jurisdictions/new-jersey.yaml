format: 1
jurisdiction: new-jersey
name: New Jersey
about: >-
  The One- and Two-Family Dwelling Subcode of the New Jersey Uniform Construction Code, which amends the 2021 International
  Residential Code. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026),
  and the date is that copy's. The state's own text and any later amendments were not seen.

metric_figures: {8 1/4 in: 210 mm, 9 in: 229 mm}

adopts:
  - pack: irc-2021
    from: 2022-09-06
    amendments:
      # Stairs, doors and ramps
      - replace: stair-riser-height
        by: New Jersey One- and Two-Family Dwelling Subcode R311.7.5.1
        require: riser_height <= 8 1/4 in
      - replace: stair-tread-depth
        by: New Jersey One- and Two-Family Dwelling Subcode R311.7.5.2
        require: tread_depth >= 9 in
      - replace: winder-walkline-depth
        by: New Jersey One- and Two-Family Dwelling Subcode R311.7.5.2.1
        require: walkline_tread_depth >= 9 in
      - replace: egress-door-step-down
        by: New Jersey One- and Two-Family Dwelling Subcode R311.3.1
        require: outside_step_down <= 8 1/4 in
      - replace: door-step-down
        by: New Jersey One- and Two-Family Dwelling Subcode R311.3.2
        require: step_down <= 8 1/4 in
      - replace: handrail-height
        by: New Jersey One- and Two-Family Dwelling Subcode R311.7.8.1
        require: 30 in <= handrail_height <= 38 in
      - replace: ramp-handrail-height
        by: New Jersey One- and Two-Family Dwelling Subcode R311.8.3.1
        require: 30 in <= handrail_height <= 38 in

      # Escape openings
      - delete: [escape-basement, escape-attic, exempt_shelter, exempt_basement]
        by: New Jersey One- and Two-Family Dwelling Subcode R310.1
      - delete: [escape-existing-window, escape-replacement-new-bedroom]
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
      - replace: window.smaller_sizes_allowed
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        about: The state has no smaller sizes for an existing window
        formula: "false"
      - replace: window.exempt_replacement
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        about: The window is not new, and may be excused from the size and height limits
        formula: installation != "new" and review("The state deletes the clauses on existing and replacement windows. Check its own rules for existing buildings.")
      - replace: window.sill_limit_in_doubt
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        about: The state has no clause that accepts an existing window by its size alone
        formula: "false"
      - replace: room.escape_opening_excused
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        formula: story.sprinklered_basement
      - replace: escape-bedroom
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        unless:
          - story.sprinklered_basement
          - existing and review("The state deletes the clauses on existing basements. Check its own rules for existing buildings.")
        note: none

      # Garages
      - delete: [garage-door-closer, garage-door-latch]
        by: New Jersey One- and Two-Family Dwelling Subcode R302.5.1
      - replace: garage-ceiling
        by: New Jersey One- and Two-Family Dwelling Subcode R302.6
        title: The floor of a habitable room over the garage resists fire for an hour
        within: none
        require: garage_ceiling_rating >= 1 h
        note: See the state's Formal Technical Opinion FTO-13.
      - replace: garage-supports
        by: New Jersey One- and Two-Family Dwelling Subcode R302.6
        title: What carries the floor over the garage resists fire for an hour
        within: none
        require: garage_support_rating >= 1 h
        note: See the state's Formal Technical Opinion FTO-13.

      # Height and area
      - add: allowed_floor_area
        by: New Jersey One- and Two-Family Dwelling Subcode R300
        for: building
        clause: R300.3.2
        about: Greatest area of one floor without sprinklers
        unit: ft2
        formula: (if construction_type == "VA" then 10200 ft2 else 4800 ft2) * (1 + 2 * max(open_frontage - 25%, 0%))
        stricter: lower
        evidence: read
      - add: story-limit
        by: New Jersey One- and Two-Family Dwelling Subcode R300
        clause: R300
        title: The building has no more stories than its construction allows
        for: building
        require: stories <= (if sprinklered or construction_type == "VA" then 3 else 2)
        note: Do not count a habitable attic over two stories.
        evidence: read
      - add: height-limit
        by: New Jersey One- and Two-Family Dwelling Subcode R300
        clause: R300
        title: The building is no taller than its construction allows
        for: building
        require: height <= (if sprinklered then 55 ft else if construction_type == "VA" then 40 ft else 35 ft)
        evidence: read
      - add: area-limit
        by: New Jersey One- and Two-Family Dwelling Subcode R300
        clause: R300
        title: A floor is no larger than the building's construction allows
        for: story
        when: level == "above-grade"
        unless: building.sprinklered
        require: floor_area <= building.allowed_floor_area
        evidence: read
      - replace: wall.own_lot_exempt
        by: New Jersey One- and Two-Family Dwelling Subcode R302.1
        formula: faces_own_accessory and (building.sprinklered or site.total_building_area <= building.allowed_floor_area)

      # Sprinklers
      - delete: dwelling-sprinklers
        by: New Jersey One- and Two-Family Dwelling Subcode R313.2
      - replace: townhouse-sprinklers
        by: New Jersey One- and Two-Family Dwelling Subcode R313.1
        until: 2025-01-31
        when: "false"
        note: The state asks for sprinklers in townhouses only from February 1, 2025.
      - replace: townhouse-sprinklers
        by: New Jersey One- and Two-Family Dwelling Subcode R313.1
        from: 2025-02-01
        unless:
          - work == "new" and applied_before_july_10_2024
          - work != "new" and review("The state deletes the exception for additions and alterations. Check its own rules for existing buildings.")

      # Structure
      - replace: [seismic-plate-washers, seismic-anchor-bolt-spacing, seismic-category-e]
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2
        also_unless: building.dwelling
      - replace: wall.covered_by_appendix
        by: New Jersey One- and Two-Family Dwelling Subcode Appendix AS
        formula: construction == "straw-bale"
        note: The adoption of the appendix is reported, but the adopting clause was not seen.
        evidence: unconfirmed

      # Deleted clauses
      - delete: [stair-light, stair-light-switch]
        by: New Jersey One- and Two-Family Dwelling Subcode R303.7
      - delete: [exterior-stair-light, basement-stair-light]
        by: New Jersey One- and Two-Family Dwelling Subcode R303.8
      - delete: heating
        by: New Jersey One- and Two-Family Dwelling Subcode R303.10
      - replace: smoke-power
        by: New Jersey One- and Two-Family Dwelling Subcode R314.6
        unless: none
        within: commercial_power or alarm_power == "wired-with-battery"
        note: The state deletes the exceptions for batteries. The official decides for a building with no commercial power.
      - replace: co-power
        by: New Jersey One- and Two-Family Dwelling Subcode R315.6
        unless: alarm_power == "battery" and not commercial_power
      - replace: [smoke-bedroom, smoke-outside-bedroom, smoke-story, smoke-tall-room]
        by: New Jersey One- and Two-Family Dwelling Subcode R314.2.2
        also_unless: >-
          building.work != "new"
          and review("The state deletes the clause on smoke alarms in existing dwellings. Check its own rules for existing buildings.")
      - replace: [co-outside-bedroom, co-bedroom]
        by: New Jersey One- and Two-Family Dwelling Subcode R315.2.2
        also_unless: >-
          building.work != "new"
          and review("The state deletes the clause on carbon monoxide alarms in existing dwellings. Check its own rules for existing buildings.")
      - replace: work-shown
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1
        clause: R106.1 (deleted by the state)
        note: This list is the pack's own. It is kept because the rules for a kind that is left out cannot run.
      - replace: alternative-wall
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1
        clause: R301.1.3
      - replace: [code-scope-stories, code-scope-units]
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1
        clause: R101.2 (deleted by the state)
        review: The model code does not cover this building, and the state's own rules on scope were not seen. Decide which subcode governs.
      - delete: clause R103 to R114
        except: [work-shown, alternative-wall, alternative_construction]
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1

  - pack: irc-strawbale-2021
    from: 2022-09-06
    evidence: unconfirmed
    note: >-
      The state is reported to adopt the appendix on straw bales. Neither its adopting clause nor any changes that it
      makes were seen.

not_encoded:
  - {clause: N.J.A.C. 5:23, about: "The state's rules on alternatives, submittals and inspections, which take the place of Chapter 1"}
  - {clause: R202, about: "The state's narrower meaning of a habitable attic, which has a stairway and full height over at most a third of the floor below"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
