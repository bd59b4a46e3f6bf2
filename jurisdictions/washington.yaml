format: 1
jurisdiction: washington
name: Washington State
about: >-
  The Washington State Residential Code 2021, which amends the 2021 International Residential Code. The amendments were
  found by comparing an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026) with the
  base code, and the date is that copy's. The state's own text and any later or local amendments were not seen.

adopts:
  - pack: irc-2021
    from: 2024-03-15
    amendments:
      # Light and ventilation
      - replace: room-glazing
        by: Washington State Residential Code R303.1
        unless: artificially_lit
      - delete: [room-ventilation, openings, shared_openings, own_openings, openings_waived, fan_ventilated]
        by: Washington State Residential Code R303.1
      - delete: bathroom-window
        by: Washington State Residential Code R303.3
      - replace: mechanical-ventilation
        by: Washington State Residential Code R303.4
        title: A dwelling has whole-house ventilation
        when: dwelling
        unless: work == "addition" and added_floor_area < 500 ft2
      - add: local-exhaust
        by: Washington State Residential Code R303.4
        clause: R303.4
        title: A kitchen, bathroom or toilet room has local exhaust
        for: room
        when: [building.dwelling, 'use in ["kitchen", "bathroom", "toilet"]']
        require: local_exhaust
        evidence: read
      - replace: window.lit_under_deck
        by: Washington State Residential Code R303.9
        formula: under_projection and cover_height >= 36 in and path_width >= 36 in and path_length <= 60 in

      # Escape openings
      - replace: escape-route-width
        by: Washington State Residential Code R310.1
        note: The path must be clear. Gates that open with no key and well covers that lift off are allowed in it.
      - replace: escape-under-deck
        by: Washington State Residential Code R310.2.4
        require: [cover_height >= 36 in, path_width >= 36 in, path_length <= 60 in, opens_fully]
      - replace: [escape-area, escape-height, escape-area-overstated]
        by: Washington State Residential Code R310.5
        unless: smaller_sizes_allowed
      - replace: [escape-width, escape-sill, escape-under-deck]
        by: Washington State Residential Code R310.5
        unless: none
      - delete: [exempt_replacement, escape-replacement-new-bedroom]
        by: Washington State Residential Code R310.5

      # Stairs and ladders to small areas
      - replace: stair.small_loft_access
        by: Washington State Residential Code R311.4
        clause: R311.4
        about: The stair or ladder serves a small, low area, and the rules for stairs leave it alone
        formula: >-
          (serves in ["loft", "sleeping-loft"] or serves_small_area) and setting != "exterior" and building.dwelling
          and served_area <= 200 ft2 and served_height <= 10 ft and not sole_way_to_kitchen_or_bath
      - replace: stair.outside_scope
        by: Washington State Residential Code R311.4
        formula: serves in ["nonhabitable-attic", "crawl-space", "grounds"] or small_loft_access
      - replace: vertical-egress
        by: Washington State Residential Code R311.4
        note: Do not count an area of up to 200 ft2 and up to 10 ft high that a ladder serves, unless it alone leads to a kitchen or bath.

      # Lofts
      - add: small_loft
        by: Washington State Residential Code R333
        for: room
        clause: R333
        about: The room is a loft small enough for the section on lofts
        formula: use == "sleeping-loft" and floor_area < 70 ft2
        evidence: read
      - replace: room.sleeping_room
        by: Washington State Residential Code R333
        formula: use in ["bedroom", "sleeping-loft"] and not small_loft
      - add: regulated_loft
        by: Washington State Residential Code R333
        for: room
        clause: R333.1
        about: The room is a small loft that no exception frees from the section on lofts
        formula: small_loft and loft_depth >= 3 ft and floor_area >= 35 ft2 and loft_access != "none"
        evidence: read
      - add: loft-size
        by: Washington State Residential Code R333
        clause: R333.2
        title: At most half of a small loft has a ceiling over 7 ft high
        for: room
        when: regulated_loft
        require: loft_area_over_7_ft <= floor_area / 2
        note: A taller or larger space takes none of the allowances for lofts, and must meet the rules for a room.
        evidence: read
      - add: loft-headroom
        by: Washington State Residential Code R333
        clause: R333.3
        title: There is headroom in a loft
        for: room
        when: regulated_loft
        within: ceiling_form != "sloped" or ceiling_height >= 3 ft
        require: ceiling_height >= 3 ft
        note: Where a sloped ceiling comes lower, the official decides how much of the floor is loft.
        evidence: read
      - add: loft-headroom-below
        by: Washington State Residential Code R333
        clause: R333.3
        title: There is headroom under a loft
        for: room
        when: regulated_loft
        require: height_below_loft >= 7 ft
        evidence: read
      - replace: basement-ceiling-height
        by: Washington State Residential Code R333
        also_unless: small_loft
      - add: loft-escape
        by: Washington State Residential Code R333
        clause: R310.1
        title: A sleeping loft with no escape opening of its own
        for: room
        when: [small_loft, not has_escape_opening]
        review: Decide whether the loft is a sleeping room, and whether an escape opening in the room below serves it.
        evidence: read
      - replace: guard-height
        by: Washington State Residential Code R312.1.2
        require: height >= (if at_loft and loft_clear_height <= 7 ft then min(36 in, loft_clear_height / 2) else 36 in)

      # Alarms
      - add: garage-heat-alarm
        by: Washington State Residential Code R314.2.3
        clause: R314
        title: A new attached garage has a heat alarm
        for: building
        when: [attached_garage, work == "new" or new_garage]
        unless: not commercial_power
        require: any(room.use == "garage" for alarm where detects == "heat")
        evidence: read
      - add: smoke-loft
        by: Washington State Residential Code R314.3
        clause: R314
        title: There is a smoke alarm near a loft
        for: room
        when: small_loft
        require: entered_from.has_smoke_alarm
        evidence: read
      - add: smoke-nap-area
        by: Washington State Residential Code R314.3
        clause: R314
        title: A room where children in care nap has a smoke alarm
        for: room
        when: [building.child_care, nap_area]
        require: has_smoke_alarm
        evidence: read
      - replace: smoke-interconnection
        by: Washington State Residential Code R314.4
        also_unless: >-
          work != "new"
          and review("New alarms need not be linked to existing ones that are not linked or cannot be. Decide which alarms that covers.")
      - replace: building.co_alarms_required
        by: Washington State Residential Code R315.2
        formula: dwelling and (work == "new" or not owner_occupied_before_july_26_2009)
      - replace: building.fuel_appliance_in_room
        by: Washington State Residential Code R315.2
        about: In this state the need for carbon monoxide alarms does not depend on fuel
        formula: "false"
      - add: co-story
        by: Washington State Residential Code R315.3
        clause: R315
        title: Each level has a carbon monoxide alarm
        for: story
        when: [occupiable_level, building.co_alarms_required]
        require: any(has_co_alarm for room)
        evidence: read

      # Sprinklers
      - delete: dwelling-sprinklers
        by: Washington State Residential Code R313.2
      # A townhouse building has three or more units. Where fewer are described, they are only part of the row.
      - replace: townhouse-sprinklers
        by: Washington State Residential Code R313.1
        also_unless: (if dwelling_units >= 3 then dwelling_units else townhouse_units) <= 4

      # Fire separation
      - replace: projection.unvented_rake
        by: Washington State Residential Code R302.1
        about: Neither the rake nor the attic wall has vents, and the rake needs no rating
        formula: form == "rake" and not gable_vents and not overhang_vents

# The state's code has no Chapter 11.
checklist:
  topics:
    energy:
      lines:
        insulation: {clause: none}
        air-sealing: {clause: none}

not_encoded:
  - {clause: R303.4, about: "Local exhaust in rooms other than kitchens, bathrooms and toilet rooms, and all ventilation rates"}
  - {clause: R102.5, about: "The appendices that the state adopts, on tiny houses, radon and the design of sprinklers. A local government may adopt the one on straw bales"}
  - {clause: R202, about: "Fire separation distance, which the state measures from the foundation wall or the face of the framing, whichever is closer. It is taken as stated"}
  - {clause: R303.7 to R303.10, about: "The wiring of stair lights, the limits on wood stoves, and the exception for unheated tents and yurts"}
  - {clause: R314.4.1, about: "The link from a garage's heat alarm to an alarm in the dwelling, and the heat alarm's power"}
  - {clause: R330 and R331, about: "The added rules for adult family homes and for child care, other than smoke alarms where children nap"}
  - {clause: R333.4 and R333.5, about: "The share of a room that lofts may cover, and the 3 ft of headroom on the way out of a loft"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
