format: 1
jurisdiction: new-jersey
name: New Jersey
about: >-
  The One- and Two-Family Dwelling Subcode of the New Jersey Uniform Construction Code, which amends the 2021 International
  Residential Code. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026),
  and the date is that copy's. The state's own text and any later amendments were not seen.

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
      - delete: escape-existing-window
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
      - replace: window.smaller_sizes_allowed
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        about: The state has no smaller sizes for an existing window
        formula: "false"
      - replace: window.exempt_replacement
        by: New Jersey One- and Two-Family Dwelling Subcode R310.5 to R310.7.1
        about: The window is not new, and may be excused from the size and height limits
        formula: installation != "new" and review("The state deletes the clauses on existing and replacement windows. Check its own rules for existing buildings.")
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
      - replace: work-shown
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1
        clause: R106.1 (deleted by the state)
        note: This list is the pack's own. It is kept because the rules for a kind that is left out cannot run.
      - delete:
          - alternative-approval
          - alternative-tests
          - construction-documents
          - design-professional
          - braced-wall-drawings
          - flood-documents
          - storm-shelter-documents
          - installation-instructions
          - site-plan
          - foundation-inspection
          - rough-inspection
          - flood-elevation
          - frame-inspection
          - rated-assembly-inspection
          - final-inspection
        by: New Jersey One- and Two-Family Dwelling Subcode Chapter 1

not_encoded:
  - {clause: N.J.A.C. 5:23, about: "The state's rules on alternatives, submittals and inspections, which take the place of Chapter 1"}
  - {clause: R314.2.2 and R315.2.2, about: "The state deletes these clauses on alarms in existing dwellings. Such work is checked as under the base code"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
