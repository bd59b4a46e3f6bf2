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
      - replace: escape-loft
        by: California Residential Code R319.1
        also_unless: entered_from.exit_door and (entered_from.sleeping_room or entered_from.in_basement)
      - replace: escape-basement
        by: California Residential Code R319.1
        also_unless: [greatest_ceiling_height < 80 in, any(exit_door for room)]
      - add: unlisted-exit-door
        by: California Residential Code R319.1
        clause: R319.1
        own_check: true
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
      - replace: [ceiling-height, sloped-ceiling]
        by: California Residential Code R301.1.1.1
        also_unless: >-
          building.owner_built_rural
          and review("An owner-built rural dwelling is excused from room dimensions. Decide whether that covers this ceiling.")
      - replace: heating
        by: California Residential Code R301.1.1.1
        also_unless: owner_built_rural

      # Ventilation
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
        title: A fan that takes the place of a bathroom window moves enough air
        for: room
        when: ['use in ["bathroom", "toilet"]', local_exhaust]
        unless: sum(glazed_area for window where gives_light) >= 3 ft2 and sum(openable_area for window where gives_light) >= 1.5 ft2
        require: exhaust_rate >= (if continuous_exhaust then 20 cfm else 50 cfm)
        evidence: read
      - replace: mechanical-ventilation
        by: California Residential Code R325.3
        title: The ventilation of a dwelling with no whole-house system meets the California Mechanical Code
        when: [dwelling, not whole_house_ventilation]
        review: The state replaces this clause with a reference to the California Mechanical Code, which is not checked here. Check the ventilation rates against it.

      # Sprinklers and fire separation
      # The state's own rule for R309.2 stands in for the base code's, so that a house is not failed twice.
      - delete: dwelling-sprinklers
        by: California Residential Code R309.2
      - add: sprinklers
        by: California Residential Code R309.2
        clause: R309.2
        title: A one- or two-family dwelling has sprinklers
        for: building
        when: [dwelling, not townhouse]
        unless:
          - unsprinklered_existing
          - accessory_dwelling == "attached" and not primary_residence_sprinklered
          - accessory_dwelling == "detached" and not primary_residence_sprinklered and accessory_dwelling_area <= 1200 ft2
        require: sprinklered
        evidence: read
      - add: sprinkler-inspections
        by: California Residential Code R309.3.7 and R309.3.8
        clause: R309.3.8
        title: >-
          A sprinkler system that follows R309.3 is inspected before its pipes are covered, and again when it is finished and has its
          warning sign and owner's manual
        category: inspection
        when: [dwelling, not unsprinklered_existing, sprinklered]
        evidence: read
      - add: garage-sprinklers
        by: California Residential Code R317.5.1
        clause: R317.5.1
        title: A garage or carport with habitable space over it has sprinklers
        for: building
        when: [dwelling, attached_garage or attached_carport, above_garage == "habitable-room"]
        unless: work != "new" and not new_garage
        require: garage_sprinklered
        evidence: read
      - replace: building.sprinkler_distances
        by: California Residential Code R302.1
        about: The building is sprinklered, so the shorter distances of the second table apply
        formula: sprinklered
        note: The state gives the second table to a sprinklered accessory building too.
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
      - add: smoke-unheated-space
        by: California Residential Code R310.3.3
        clause: R310.3.3
        title: A smoke alarm is not in a garage or an unfinished attic
        for: alarm
        when: smoke_alarm
        require: [room.use != "garage", room.story.level != "uninhabitable-attic"]
        evidence: read
      - add: alarm_wiring_excused
        by: California Residential Code R310.4
        for: building
        clause: R310.4
        about: The work on an existing dwelling is too slight to call for new alarm wiring
        formula: work != "new" and (exterior_work_only or services_work_only or (work != "addition" and not alarm_wiring_access))
        evidence: read
      - replace: smoke-interconnection
        by: California Residential Code R310.4
        also_unless: alarm_wiring_excused
        within: alarms_interconnected or work != "addition" or alarm_wiring_access
        note: The exception reaches only existing areas, so in a house with an addition the official decides which alarms it covers.
      - replace: smoke-power
        by: California Residential Code R310.6
        unless: alarm_power == "battery" and (not commercial_power or alarm_wiring_excused)
        within: alarm_power != "battery" or work != "addition" or alarm_wiring_access
        note: The exception reaches only existing areas, so in a house with an addition the official decides which alarms it covers.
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
      - replace: co-interconnection
        by: California Residential Code R311.5
        unless: alarm_wiring_excused and built_before_2011
        within: alarms_interconnected or work != "addition" or alarm_wiring_access or not built_before_2011
      - replace: co-power
        by: California Residential Code R311.6
        unless:
          - alarm_power == "battery" and (not commercial_power or work == "addition" or (work != "new" and new_co_source))
          - >-
            alarm_power == "battery" and work != "new" and built_before_2011 and (alarm_wiring_excused
            or review("Batteries are allowed if the work opens no wall or ceiling where an alarm is needed. Decide whether it does."))

      # Administration
      - replace: alternative-approval
        by: California Residential Code 1.8.7
        clause: 1.8.7.2
        title: The owner applies for the alternative, which the building department may approve case by case
      - add: slab-inspection
        by: California Residential Code R109.1.1.1
        clause: R109.1.1.1
        title: Any concrete slab is inspected
        category: inspection
        evidence: read
      - add: moisture-inspection
        by: California Residential Code R109.1.4.1
        clause: R109.1.4.1
        title: Moisture content is verified
        category: inspection
        evidence: read
      - add: lath-inspection
        by: California Residential Code R109.1.4.2
        clause: R109.1.4.2
        title: Any lath and gypsum board is inspected
        category: inspection
        evidence: read
      - add: balcony-inspection
        by: California Residential Code R109.1.5.3
        clause: R109.1.5.3
        title: The waterproofing of any balcony is inspected
        category: inspection
        evidence: read
      - add: balcony-details
        by: California Residential Code R106.1.6
        clause: R106.1.6
        title: The documents detail any moisture barrier that protects the framing of a balcony, with its maker's instructions
        category: submittal
        evidence: read
      - add: operation-manual
        by: California Residential Code R109.1.6.2
        clause: R109.1.6.2
        title: An operation and maintenance manual is in the building at the final inspection
        category: inspection
        evidence: read
      - add: tall-wood-frame-stamp
        by: California Residential Code R301.1.3.2
        clause: R301.1.3.2
        title: A California architect or engineer stamps the documents of a wood-framed dwelling of more than two stories
        category: design
        when: [dwelling, stories > 2, any(construction == "wood-frame" for wall)]
        evidence: read
      - add: other-structure-stamp
        by: California Residential Code R301.1.3.3
        clause: R301.1.3.3
        title: A California architect or engineer stamps structural walls of steel framing, concrete, masonry or insulated panels
        category: design
        for: wall
        when: [building.dwelling, 'construction in ["steel-frame", "concrete", "icf", "masonry", "sip"]', load_bearing or shear_wall]
        evidence: read

      # Loads, fixtures, access and batteries
      - replace: live_loads
        by: California Residential Code Table R301.5
        row: {use: deck, load: 60 psf}
      - delete: [fixture-front-clearance, fixture-side-clearance, shower-size]
        by: California Residential Code R327.1
      - add: fixture-spacing
        by: California Residential Code R327.1
        clause: R327.1
        title: Fixtures are spaced as the California Plumbing Code requires
        for: building
        when: [itemized(plumbing_fixture), count(plumbing_fixture) >= 1]
        review: >-
          The state replaces the figure of clearances with a reference to the California Plumbing Code, which is not checked
          here. Check the fixtures against it.
        evidence: read
      - replace: accessible-units
        by: California Residential Code R322.1
        when: dwelling_units >= 3 or ((stated(townhouse_units) or (stated(townhouse) and townhouse)) and townhouse_units >= 3)
        review: >-
          Check the building against Chapter 11A of the California Building Code. It covers three or more units, or four or more
          condominiums.
      - replace: battery-energy
        by: California Residential Code R330.5
        when:
          - regulated
          - >-
            unit_energy > 20 kWh or total_energy > (if location == "utility-space" then 40 kWh else if location == "outside-wall"
            or location == "outside-ground" then 100 kWh else if location == "detached-building" then 200 kWh else 80 kWh)
        review: >-
          Table R330.5 allows more only beside noncombustible walls, or well clear of dwellings and lot lines, and no unit over
          20 kWh. Check the battery against that table or the California Fire Code.
      - add: permeable-floor-drainage
        by: California Residential Code R304.1
        clause: R304.1
        title: The moisture barrier under a permeable floor drains the water that reaches it
        category: inspection
        for: exposed_wood
        when: [location == "under-permeable-floor", moisture_barrier]
        evidence: read
      - add: balcony-ventilation
        by: California Residential Code R304.1.3
        clause: R304.1.3
        title: Enclosed framing under any balcony or raised walk has vents of 1/150 of its area
        category: inspection
        evidence: read

  - pack: irc-2024-structure
    from: 2026-01-01
    amendments:
      # Foundations and decks
      - replace: closed-crawl-space-air
        by: California Residential Code R408.3
        require: [airflow >= area / 50 ft2 * 1 cfm, air_pathway]
        note: The California Energy Code sets the insulation.
      - replace: crawl-space-plenum
        by: California Residential Code R408.3
        review: Check that the plenum is in the existing building, and meets the California Mechanical Code.
      - add: capillary-break
        by: California Residential Code R506.3.3.1
        clause: R506.3.3.1
        title: A slab that needs a vapor retarder has a capillary break, as the California Green Building Standards Code requires
        category: inspection
        for: slab
        when: needs_vapor_retarder
        evidence: read
      - replace: deck.deck_load
        by: California Residential Code Table R301.5
        formula: max(60 psf, site.ground_snow_load)
        note: The state's live load on a deck is 60 psf. The deck tables have no column for it, so those for 60 psf of snow are used.
      - add: rodent-proofing
        by: California Residential Code R602.3.4.1
        clause: R602.3.4.1
        title: Openings in the bottom plates of outside walls are closed against rodents
        category: inspection
        for: stud_wall
        when: exterior_studs
        evidence: read
      - add: steel-floor-stamp
        by: California Residential Code R301.1.3.3
        clause: R301.1.3.3
        title: A California architect or engineer stamps a dwelling's floor of steel framing
        category: design
        for: floor_joist
        when: size == "steel"
        evidence: read
      - add: steel-roof-stamp
        by: California Residential Code R301.1.3.3
        clause: R301.1.3.3
        title: A California architect or engineer stamps a dwelling's roof of steel framing, concrete or insulated panels
        category: design
        for: roof
        when: framing in ["steel", "other"]
        evidence: read

      # Roofs and chimneys
      - replace: truss-seal
        by: California Residential Code R802.10.2
        when: design_drawings
      - replace: roof-fire-class
        by: California Residential Code R902.1 and R902.1.2
        title: A roof covering is of Class C or better
        when: none
        correction: Specify a roof covering of Class A, B or C.
        note: In a fire hazard severity zone or a wildland-urban interface area, the state's code for those areas asks more.
      - replace: [chimney-bars, chimney-ties]
        by: California Residential Code R1003.3
        when:
          - construction == "masonry"
          - site.high_seismic_framing or site.seismic_design_category == "C"
      - replace: chimney-anchorage
        by: California Residential Code R1003.4
        when:
          - construction == "masonry"
          - site.high_seismic_framing or site.seismic_design_category == "C"
      - add: spark-arrester
        by: California Residential Code R1003.9.2
        clause: R1003.9.2
        title: A chimney that serves a solid-fuel fireplace or appliance has a spark arrester
        category: inspection
        for: chimney
        evidence: read
      - add: fireplace-emissions
        by: California Residential Code R1004.1.1
        clause: R1004.1.1
        title: A factory-built fireplace that burns wood meets the federal Phase 2 emissions level
        category: submittal
        for: fireplace
        when: construction == "factory-built"
        evidence: read

      # Balconies carry 60 psf, but Table R502.3.3(2) is unchanged and has no column for that load. It can fail one, but not pass it.
      - replace: floor-cantilever-length
        by: California Residential Code Table R301.5
        require: >-
          if length <= nominal_joist_depth then length <= nominal_joist_depth else if tabulated_cantilever then length <=
          cantilever_limit and (carries != "balcony" or
          review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the joists for that load."))
          else review("The cantilever tables do not cover these joists or this load. Check the cantilever against a design.")
      - replace: floor-cantilever-uplift
        by: California Residential Code Table R301.5
        require:
          - uplift_connection >= cantilever_uplift
          - >-
            carries != "balcony" or
            review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the uplift for that load.")

      # The other changes to R505, R603 to R610 and R804 are editorial, or repeat the stamp of R301.1.3.3.
      - add: insulated-panel-insignia
        by: California Residential Code R610.4
        clause: R610.4
        title: Insulated panels that count as factory-built housing bear the state housing department's insignia of approval
        category: inspection
        for: wall
        when: construction == "sip"
        evidence: read

# The state prints only Chapters 1 to 10. Its energy and mechanical codes take the place of the later ones.
checklist:
  topics:
    energy:
      lines:
        insulation: {clause: none}
        air-sealing: {clause: none}
    mechanical:
      lines:
        heating: {clause: R325.8, by_eye: true}
        ventilation: {clause: R325.3, by_eye: true}
        appliances: {clause: none}
        dryer: {clause: none}

not_encoded:
  - {clause: R301.1.1.1, about: The conditions that a limited-density owner-built rural dwelling must meet}
  - {clause: R301.1.3.1, about: "The stamp that the official must ask for on any part that departs from conventional wood framing"}
  - {clause: R309.3, about: "The design of a sprinkler system: the places and coverage of its heads, its pipes and its water supply"}
  - {clause: R310.3.3, about: "The place of a smoke alarm on stairs, on cold surfaces, and on tray or beamed ceilings"}
  - {clause: R311.6, about: "Carbon monoxide alarms on another source of power that NFPA 72 accepts"}
  - {clause: R325.1, about: "Windows that open into a passive solar collector, whose glazing is not counted here"}
  - {clause: R325.2.1 and R325.3, about: "The rates that the California Mechanical Code sets for bathroom fans and for the whole dwelling"}
  - {clause: R328.1, about: "Aging in place: grab bar backing, 32 in doors to a bedroom and a bathroom, and the heights of controls"}
  - {clause: Appendices, about: "Whether a state agency adopts the appendix on straw bales. It is reported for earlier editions, and a bale wall goes to review"}
  - {clause: Chapters 11 to 15, about: "energy efficiency and mechanical work, for which the California Energy Code and Mechanical Code take the place of these chapters"}
  - {clause: R303.3, about: "The exception from flame and smoke ratings for polystyrene up to 2 in thick under a slab"}
  - {clause: R319.1.1 and R319.4.4, about: "The state's standard for security bars over escape openings"}
  - {clause: R300 and R334 to R340, about: "The added sections on site drainage, construction waste, care homes, wildfire, electric vehicles and pollutants"}
  - {clause: R401.4.1.1, about: "The soil reports that a city or county requires for a subdivision"}
  - {clause: R702.7.3, about: "The climate zone of each county. State the zone of the International Energy Conservation Code, not that of the California Energy Code"}
  - {clause: R806.1.1 and R902.1.1, about: "Vents and roofs under the California Wildland-Urban Interface Code"}
  - {clause: R330.5 and R330.7, about: "The limit of 600 kWh on all the batteries of a property, and the link from a battery's heat alarm to the smoke alarms"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out, among them wildfire and green building rules"}
