format: 1
jurisdiction: new-york
name: New York State
about: >-
  The 2025 Residential Code of New York State, which amends the 2024 International Residential Code and leaves out its Chapter
  11. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is
  that copy's. The state's own text and any later amendments were not seen.

metric_figures: {8 1/4 in: 209 mm, 9 in: 229 mm}

adopts:
  - pack: irc-2024
    from: 2025-12-31
    amendments:
      # Stairs and doors
      - replace: stair-riser-height
        by: Residential Code of New York State R318.7.5.1
        require: riser_height <= 8 1/4 in
      - replace: stair-tread-depth
        by: Residential Code of New York State R318.7.5.2
        require: tread_depth >= 9 in
      - replace: garage-stair-top-landing
        by: Residential Code of New York State R318.7.6
        require: top_landing_drop <= 8 1/4 in
      - replace: egress-door-step-down
        by: Residential Code of New York State R318.3.1
        require: outside_step_down <= 8 1/4 in
      - replace: door-step-down
        by: Residential Code of New York State R318.3.2
        require: step_down <= 8 1/4 in

      # Escape openings in existing buildings
      - delete: [escape-existing-window, escape-replacement-new-bedroom]
        by: Residential Code of New York State R319.6, R319.7 and R319.7.1
      - replace: window.smaller_sizes_allowed
        by: Residential Code of New York State R319.6, R319.7 and R319.7.1
        about: The model code would allow this existing window to be smaller
        formula: >-
          ((installation == "existing" and (room.in_basement or building.work == "addition" or change_of_occupancy)) or (installation
          == "replacement" and change_of_occupancy and largest_standard_size and keeps_opening)) and review("The state deletes the
          smaller sizes for an existing window. Check it against Appendix BO.")
      - replace: window.exempt_replacement
        by: Residential Code of New York State R319.7
        formula: >-
          installation == "replacement" and largest_standard_size and keeps_opening and not change_of_occupancy and (not
          (room.in_basement and room.sleeping_room and not room.existing) or review("The window serves a new bedroom in a basement.
          Check it against Appendix BO."))
      - replace: escape-sill
        by: Residential Code of New York State R319.7.1
        unless:
          - exempt_replacement
          - sill_limit_in_doubt and review("Check the height of this existing window against Appendix BO.")
      - replace: escape-bedroom
        by: Residential Code of New York State R319.7
        unless:
          - story.sprinklered_basement
          - existing and building.work == "addition" and not in_basement
          - existing and in_basement and review("Check the work in the existing basement against Appendix BO.")
      - replace: escape-basement
        by: Residential Code of New York State R319.7
        unless:
          - exempt_shelter
          - exempt_basement
          - sprinklered_basement and any(sleeping_room for room)
          - existing and review("Check the work in the existing basement against Appendix BO.")
          - building.work == "addition" and reaches_existing_escape

      # Sprinklers
      - replace: dwelling-sprinklers
        by: Residential Code of New York State R309.2
        title: A dwelling of three stories has sprinklers
        also_when: stories >= 3 or (stories == 2 and basement_is_story)
        note: A manufactured home is excused.
      - replace: townhouse-sprinklers
        by: Residential Code of New York State R309.1
        title: A townhouse of three stories, or on a public water main, has sprinklers
        also_when: stories >= 3 or (stories == 2 and basement_is_story) or site.public_water_main
        note: A manufactured home is excused.
      - replace: building.unsprinklered_existing
        by: Residential Code of New York State R309.1 and R309.2
        formula: >-
          (work == "repair" or (work != "new" and not sprinklered_before)) and (work == "repair" or exterior_work_only or review("Check
          whether Appendix BO calls for sprinklers in this existing dwelling."))

      # Alarms
      - add: garage-heat-detector
        by: Residential Code of New York State R310.2.1 and R310.2.3
        clause: R310.2.3
        title: A new attached garage has a heat detector
        for: building
        when: [attached_garage, work == "new" or new_garage]
        unless: not commercial_power
        require: any(room.use == "garage" for alarm where detects == "heat")
        correction: Add a heat detector in the middle of the garage, rated for outdoor temperatures and linked to an alarm in the dwelling.
        evidence: read
      - add: smoke_alarms
        by: Residential Code of New York State R310.3
        for: room
        clause: R310.3
        about: Number of smoke alarms in the room
        formula: count(alarm where smoke_alarm)
      - add: smoke-large-story
        by: Residential Code of New York State R310.3
        clause: R310.3
        title: A story of more than 1,000 sq ft has smoke alarms throughout
        for: story
        when: [occupiable_level, floor_area > 1000 ft2]
        require: sum(smoke_alarms for room) * 500 ft2 >= floor_area or farthest_from_smoke_alarm <= 30 ft
        correction: >-
          Add smoke alarms, so that the story has one for each 500 sq ft or no point of its ceiling is more than 30 ft of travel from
          one.
        note: Leave a garage out of the area. An alarm on the floor above may count toward a room that is open to it.
        evidence: read
      - replace: smoke-interconnection
        by: Residential Code of New York State R310.4
        also_unless: >-
          work != "new" and review("New alarms need not be linked to existing ones that are not linked or cannot be. Check that this is
          the only gap.")
      - delete: clause R311
        by: Residential Code of New York State R311
      - add: co-fire-code
        by: Residential Code of New York State R311.1, in place of R311.2.1 and R311.3
        clause: R311.1
        title: Carbon monoxide alarms follow the state's Fire Code
        for: building
        when: dwelling
        review: The state replaces the model code's rules on carbon monoxide alarms. Check them against Section 915 of its Fire Code.
        evidence: read

      # Garages and two-family dwellings
      - replace: building.type_x_ceiling_required
        by: Residential Code of New York State Table R302.6
        formula: above_garage == "habitable-room"
      - add: garage-ceiling-lining
        by: Residential Code of New York State Table R302.6
        clause: R302.6
        title: A garage ceiling under other parts of the dwelling is lined
        for: building
        when: [attached_garage, above_garage == "other-dwelling-space"]
        within: not garage_equivalent_finish
        require: garage_ceiling_gypsum >= 1/2 in
        correction: The gypsum board on the garage ceiling is {found}. Use {limit}.
        evidence: read
      - add: habitable-detached-garage
        by: Residential Code of New York State R302.6
        clause: R302.6
        title: A detached garage is separated from its own habitable rooms
        for: building
        when: [accessory_use == "detached-garage", any(habitable for room)]
        review: Check that the garage is separated from the habitable rooms and their attics as Table R302.6 requires.
        evidence: read
      - add: two-family-openings
        by: Residential Code of New York State R302.3 and R302.3.7
        clause: R302.3.7
        title: An opening between two dwelling units is protected
        for: dwelling_separation
        when: [not building.townhouse, has_openings]
        review: >-
          Check the opening against Section 716 of the state's Building Code. With sprinklers, a self-latching door like that of a
          garage will do.
        evidence: read

      # Light and heat
      - replace: [stair-light, stair-light-switch, exterior-stair-light, basement-stair-light]
        by: Residential Code of New York State R325.6 and R325.7
        also_unless: >-
          building.owner_occupied_one_family and not building.commercial_power and review("Check that E3401.2.1 lets this dwelling go
          without electric power.")
      - replace: heating
        by: Residential Code of New York State R325.8
        also_unless: summer_use_only or owner_occupied_one_family
        note: A statute or a local law may still call for heating.

      # Snow and floods
      - add: state-snow-load
        by: Residential Code of New York State R301.2.3 and Figure R301.2(4)
        clause: R301.2.3
        title: The ground snow load is at least the state's, with its increase for elevation
        for: site
        when: stated(state_map_snow_load) or (stated(elevation) and elevation > 1000 ft)
        require: ground_snow_load >= state_map_snow_load + 2 psf * max(elevation - 1000 ft, 0 ft) / 100 ft
        correction: The ground snow load is {found}. Design for {limit}.
        evidence: read
      - replace: site.required_flood_elevation
        by: Residential Code of New York State R306.1.4, R306.2.1 and R306.3.2
        about: The base flood elevation plus 2 ft, and 18 in more next to a tidal area, or the design flood elevation if that is higher
        formula: max(base_flood_elevation + 2 ft + (if beside_tidal_area then 18 in else 0 in), design_flood_elevation)
      - replace: flood-standard
        by: Residential Code of New York State R306.1.1 and R306.1.1.1
        review: >-
          Check the design against ASCE 24, with the state's required flood elevation (R306.1.4) in place of the design flood
          elevation.
      - replace: coastal-location
        by: Residential Code of New York State R306.3.1
        within: not (site.beside_tidal_area and landward_of_high_tide)
        note: In a tidal area, check that the building is landward of where the ground is 18 in above mean high tide.

      # Solar panels
      - replace: solar-pathways
        by: Residential Code of New York State R329.6.1
        also_unless: >-
          pathways >= 1 and review("The state asks for no pathway on the slope with the panels if the opposite or the next slope is an
          access roof. Check whether that is so.")
        note: Pathways on opposite slopes must not rest on the same rafters or trusses.
      - replace: solar-ridge-setback
        by: Residential Code of New York State R329.6.2 and R329.6.2.1
        require: ridge_setback >= 18 in
        note: none

      # Administration
      - replace: alternative-approval
        by: Residential Code of New York State R104.2.2
        title: >-
          The official approves the alternative in writing, having found that it meets the code's intent and is at least equal in
          quality, strength, effectiveness, fire resistance, durability and safety
      - delete: [alternative-tests, alternative-reports]
        by: Residential Code of New York State R104.2.2.5 and R104.2.2.6
      - replace: flood-documents
        by: Residential Code of New York State R106.1.4
        title: The documents show the flood zones, the state's required flood elevation and the building's elevations
      - replace: construction-documents
        by: Residential Code of New York State R106.1 and R106.1.1
        title: >-
          Dimensioned documents, drawn to scale, show the work and how it meets the Uniform Code and the Energy Code, unless they are
          waived
      - replace: braced-wall-drawings
        by: Residential Code of New York State R106.1.3 and R602.10
        title: >-
          The drawings show the braced wall lines with their spacing, offsets and ends, and the panels with their lengths, methods,
          uplift and connections
      - delete: clause R109.1
        by: Residential Code of New York State R109.1
      - add: local-inspections
        by: Residential Code of New York State R109.1
        clause: R109.1
        title: The work stays exposed until it has passed each inspection that the local code enforcement program lists
        category: inspection
        evidence: read

      # Stories
      - add: basement_is_story
        by: Residential Code of New York State R202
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
        by: Residential Code of New York State R202
        clause: R202
        title: A basement that stands high out of the ground counts as a story
        for: building
        when:
          - basement_is_story
          - work in ["new", "addition"]
          - stated(high_basement) or stories >= 2
        review: >-
          The state counts this basement as a story above grade plane. Add it to the number of stories and check the building again,
          since sprinklers, bracing and the scope of the code depend on that number.
        evidence: read

      # Zones B and shaded X
      - add: moderate-flood-zone
        by: Residential Code of New York State R202 and R306.1
        clause: R306.1
        title: Zones B and shaded X are flood hazard areas
        for: building
        when:
          - not site.flood_hazard_area
          - site.moderate_flood_zone != "none"
          - work in ["new", "addition"] or substantial_improvement
        review: >-
          The state counts this zone as a flood hazard area. State the site as one and check it again: as zone A, or as coastal A if
          the zone adjoins a coastal A or V zone.
        evidence: read
      - add: moderate-coastal-zone
        by: Residential Code of New York State R306.3
        clause: R306.3
        title: Zone B or shaded X beside a coastal zone follows the coastal rules
        for: building
        when: [flood_rules_apply, not site.coastal_flood, site.moderate_flood_zone == "beside-coastal-zone"]
        review: The state holds this zone to the rules for a coastal A zone. State it as coastal A, and check the building again.
        evidence: read

  - pack: irc-2024-structure
    from: 2025-12-31
    amendments:
      # Two of the state's beam tables lack the headings for 18 ft joists with little or no cantilever.
      - replace: deck-beam-span
        by: Residential Code of New York State R507.5, Table R507.5(3) and Table R507.5(4)
        within: deck_load <= 50 psf or joist_span <= 16 ft or joist_cantilever > 1.5 ft
      - replace: roof_covering.high_wind_underlayment
        by: Residential Code of New York State R905.1.1, Table R905.1.1(1), Table R905.1.1(2) and Table R905.1.1(3)
        about: The site is in a hurricane-prone region
        formula: site.ultimate_wind_speed > 115 mph and site.hurricane_coast
      - add: solid-fuel-permit
        by: Residential Code of New York State R115.2 and R115.3
        clause: R115.2 and R115.3
        title: A solid-fuel appliance, and its chimney or flue, has a permit and an inspection of its own
        category: inspection
        for: chimney
        evidence: read

  - pack: irc-2024-energy
    from: 2025-12-31
    amendments:
      # Some values of Chapter 11 stay, since other rules read them.
      - delete: clause N1101 to N1113
        except: [energy_zone, new_dwelling, heats_water]
        by: Residential Code of New York State Chapter 11
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Residential Code of New York State Chapter 11
        clause: R702.7
        formula: climate_zone
      - add: balanced-ventilation
        by: Residential Code of New York State M1505.4.1
        clause: M1505.4.1
        title: Whole-house ventilation is balanced
        for: ventilation_system
        unless: >-
          building.owner_occupied_one_family and not building.commercial_power and review("Check that E3401.2.1 lets this dwelling go
          without electric power.")
        require: fan in ["hrv", "erv", "balanced"]
        correction: The whole-house ventilation only supplies air or only exhausts it. Provide a balanced system with fans for both.
        note: R403.6.1 of the state's energy code also applies, and is not checked.
        evidence: read
      - replace: [exhaust-rate, room-exhaust-rate]
        by: Residential Code of New York State M1505.5 and Table M1505.5
        note: A bathroom fan's rate is the one listed at a static pressure of 0.25 in of water.

checklist:
  topics:
    energy:
      lines:
        insulation:
          title: Energy code forms, insulation and windows
          says: The plans meet the state's energy code, which takes the place of Chapter 11 and is not encoded
          show: compliance with the state's energy code
          clause: none
          asks: []
          by_eye: true
        air-sealing:
          says: Air leakage and ducts meet the state's energy code
          clause: none
          asks: []
          by_eye: true
    roof:
      lines:
        fireplaces: {rules: [solid-fuel-permit]}

not_encoded:
  - {clause: Chapter 11, about: "All of energy efficiency, since the state replaces the chapter with its Energy Conservation Construction Code"}
  - {clause: R101.2.1, about: "The appendices that the state adopts, on manufactured homes, tiny houses, patio covers and existing buildings"}
  - {clause: R301.2.3, about: "The state's map of snow loads. The site's figure is taken as stated, and must be the larger of that map's and the model code's"}
  - {clause: R310.3 and R310.8, about: "Smoke alarms in spaces that three or more units share, and in lodging houses"}
  - {clause: R317.6.1, about: The disconnect for a vehicle charger}
  - {clause: R328, about: "The state's own rules for swimming pools and spas, with their barriers and alarms"}
  - {clause: R330.12, about: Batteries that can give off toxic gas}
  - {clause: R502.1.1, about: "Ungraded lumber that the mill certifies as No. 2 or better, which the official may allow in any framing"}
