format: 1
jurisdiction: california
name: California
about: >-
  The California Residential Code 2025, which amends the 2024 International Residential Code and keeps its numbers. The
  amendments were found by comparing an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January
  2026) with the base code, and the date is that copy's. The state's own text and any later or local amendments were not seen.

adopts:
  - pack: irc-2024
    from: 2026-01-01
    amendments:
      # Guards and egress
      - replace: guard-height
        by: California Residential Code R321.1.2
        require: height >= 42 in
      - add: remote-level-travel
        by: California Residential Code R318.4
        clause: R318.4
        title: On a level more than one story from an egress door, a stair or ramp is near
        for: building
        when: has_remote_level
        require: remote_level_travel <= 50 ft
        evidence: read

      # Escape openings
      - replace: escape-bedroom
        by: California Residential Code R319.1
        also_unless: exit_door
      - replace: escape-basement
        by: California Residential Code R319.1
        also_unless: [greatest_ceiling_height < 80 in, any(exit_door for room)]
      - add: unlisted-exit-door
        by: California Residential Code R319.1
        clause: R319.1
        title: A room is said to have an exit door, but no outside door is listed for it
        for: room
        when: [exit_door, not any(exterior for door)]
        review: The door takes the place of an escape opening. Find it on the plans, and list it.
        evidence: read
      - replace: story.exempt_basement
        by: California Residential Code R319.1
        about: The basement is small and has no habitable space
        formula: floor_area <= 200 ft2 and not has_habitable_space
      - delete: escape-route-width
        by: California Residential Code R319.1
      - replace: escape-route
        by: California Residential Code R319.1
        within: escape_route != "path"
        note: The state drops the exception for a path, so the official decides whether the yard opens on the public way.

      # Limited-density owner-built rural dwellings
      - replace: room-width
        by: California Residential Code R312.2
        also_unless: building.owner_built_rural
      - replace: room-area
        by: California Residential Code R301.1.1.1
        within: not building.owner_built_rural or counted_floor_area >= 70 ft2
        note: An owner-built rural dwelling is excused from room dimensions. The official decides whether that covers floor area.
      - replace: heating
        by: California Residential Code R301.1.1.1
        also_unless: owner_built_rural

      # Bathroom exhaust
      - add: bathroom-fan
        by: California Residential Code R325.2.1
        clause: R325.2.1
        title: A room with a tub or shower has an exhaust fan, window or no window
        for: room
        when: use == "bathroom"
        require: local_exhaust
        evidence: read
      - add: bathroom-fan-rate
        by: California Residential Code R325.2
        clause: R325.2
        title: A required bathroom fan moves enough air
        for: room
        when: ['use in ["bathroom", "toilet"]', local_exhaust]
        unless: use == "toilet" and own_glazing >= 3 ft2 and own_openings >= 1.5 ft2
        require: exhaust_rate >= (if continuous_exhaust then 20 cfm else 50 cfm)
        evidence: read

      # Sprinklers and fire separation
      - add: sprinklers
        by: California Residential Code R309.2
        clause: R309.2
        title: A new dwelling has sprinklers
        for: building
        when: [dwelling, work == "new"]
        require: sprinklered
        note: Under R302.1 a system to R309 earns the sprinklered distances, for an accessory building too.
        evidence: read
      - replace: garage-door-leaf
        by: California Residential Code R302.5.1
        also_unless: building.sprinklered and building.garage_sprinklered
      - add: separated_from_vehicles
        by: California Residential Code R302.6
        for: building
        clause: R302.6
        about: The dwelling has a garage, or a carport that must be separated like one
        formula: attached_garage or (attached_carport and (carport_open_sides < 2 or enclosed_above_carport))
        note: State the finishes of such a carport as those of a garage.
        evidence: read
      - replace: garage-wall
        by: California Residential Code R302.6
        when: separated_from_vehicles
      - replace: garage-ceiling
        by: California Residential Code R302.6
        when: [separated_from_vehicles, type_x_ceiling_required]
      - replace: garage-supports
        by: California Residential Code R302.6
        when: [separated_from_vehicles, above_garage != "attic-or-roof"]

      # Alarms
      - replace: smoke-cooking-distance
        by: California Residential Code R310.3.3
        clause: R310.3.3
        unless:
          - listed_for_close_use
          - sensor == "photoelectric" and open_plan and no_other_place and cooking_distance > 6 ft
        within: sensor != "cooking-nuisance-listed" or cooking_distance >= 20 ft
        require: cooking_distance >= (if sensor in ["photoelectric", "ionization-with-silencer"] then 10 ft else 20 ft)
        note: The official decides which distance suits an alarm that is listed only as resisting cooking nuisance.
      - add: smoke-air-stream
        by: California Residential Code R310.3.3
        clause: R310.3.3
        title: A smoke alarm stands clear of supply registers and ceiling fans
        for: alarm
        when: smoke_alarm
        require: air_stream_distance >= 36 in
        evidence: read
      - replace: building.co_alarms_required
        by: California Residential Code R311.2.1
        formula: dwelling and (fuel_fired_appliance or fireplace or (attached_garage and garage_opens_into_dwelling))
      - add: co-story
        by: California Residential Code R311.3
        clause: R311.3
        title: Each occupiable level and basement has a carbon monoxide alarm
        for: story
        when: [occupiable_level, building.co_alarms_required]
        require: any(has_co_alarm for room)
        evidence: read

      # Administration
      - replace: alternative-approval
        by: California Residential Code 1.8.7
        clause: 1.8.7
        title: The owner applies for the alternative, which the building department may approve case by case
      - add: slab-inspection
        by: California Residential Code R109.1
        clause: R109.1
        title: Any concrete slab is inspected
        category: inspection
        evidence: read
      - add: moisture-inspection
        by: California Residential Code R109.1
        clause: R109.1
        title: Moisture content is verified
        category: inspection
        evidence: read
      - add: lath-inspection
        by: California Residential Code R109.1
        clause: R109.1
        title: Any lath and gypsum board is inspected
        category: inspection
        evidence: read
      - add: balcony-inspection
        by: California Residential Code R109.1
        clause: R109.1
        title: The waterproofing of any balcony is inspected
        category: inspection
        evidence: read

not_encoded:
  - {clause: R309, about: "The design of the sprinkler system, and any exception to the need for one"}
  - {clause: R301.1.1.1, about: The conditions that a limited-density owner-built rural dwelling must meet}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out, among them wildfire, energy and green building rules"}
