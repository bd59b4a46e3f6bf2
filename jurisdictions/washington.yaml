format: 1
jurisdiction: washington
name: Washington State
about: >-
  The Washington State Residential Code 2021, which amends the 2021 International Residential Code. The amendments were
  found by comparing an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026) with the
  base code, and the date is that copy's. The state's own text and any later or local amendments were not seen.

site:
  state: washington

adopts:
  - pack: irc-2021
    from: 2024-03-15
    amendments:
      # Design criteria
      - replace: live_loads
        by: Washington State Residential Code Table R301.5
        row: {use: deck, load: 60 psf}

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
        correction: The room has no exhaust fan. Add one that is ducted to the outside.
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
        correction: The garage has no heat alarm. Add one in a central place, linked to an alarm in the dwelling.
        evidence: read
      - add: smoke-loft
        by: Washington State Residential Code R314.3
        clause: R314
        title: There is a smoke alarm near a loft
        for: room
        when: small_loft
        require: entered_from.has_smoke_alarm
        correction: Add a smoke alarm near the loft, in the room that it opens to.
        evidence: read
      - add: smoke-nap-area
        by: Washington State Residential Code R314.3
        clause: R314
        title: A room where children in care nap has a smoke alarm
        for: room
        when: [building.child_care, nap_area]
        require: has_smoke_alarm
        correction: Add a smoke alarm in the room where children nap.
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
        correction: This level has no carbon monoxide alarm. Add one.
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
      - add: townhouse-overhang
        by: Washington State Residential Code R302.2.3
        clause: R302.2.3
        title: A story that overhangs at the wall between townhouses is separated or protected underneath
        for: dwelling_separation
        when: townhouse_wall
        require: overhang != "unprotected"
        correction: Carry the rated wall out to the edge of the upper story, or protect the overhang's underside like a projection.
        evidence: read
      - add: accessory_unit
        by: Washington State Residential Code R302.3 and R302.3.1
        for: dwelling_separation
        clause: R302.3
        about: It parts an accessory unit that is made inside an existing dwelling, and needs no rating
        formula: >-
          building.work == "alteration" and alarms_linked
          and review("An accessory dwelling unit made inside an existing dwelling needs no rated separation if all the smoke alarms of both sound together. Check that this is one.")
        evidence: read
      - replace: two-family-rating
        by: Washington State Residential Code R302.3.1
        clause: R302.3.1
        also_unless: accessory_unit
      - replace: two-family-continuity
        by: Washington State Residential Code R302.3.2
        clause: R302.3.2
        also_unless: accessory_unit
      - replace: two-family-support
        by: Washington State Residential Code R302.3.3
        clause: R302.3.3
        also_unless: accessory_unit
      - add: two-family-door
        by: Washington State Residential Code R302.3.4
        clause: R302.3.4
        title: A door between the units of a two-family dwelling is rated and closes itself
        for: dwelling_separation
        when: [not building.townhouse, form != "floor", has_openings]
        unless: accessory_unit
        require: [door_rating >= (if building.sprinklered then 20 min else 45 min), door_self_closing]
        evidence: read
      - add: two-family-shared-room
        by: Washington State Residential Code R302.3.5, Table R302.3.5, R302.3.5.1, R302.3.5.2 and R302.3.5.3
        clause: R302.3.5
        title: An accessory room that two units share is separated from each
        for: dwelling_separation
        when: [not building.townhouse, shared_room]
        review: >-
          Check for 1/2 in gypsum board on the room's walls and supports, and 5/8 in Type X toward habitable rooms above or below.
          It may not open into a bedroom, its doors are solid or rated and close themselves, and ducts through it are steel with no openings.
        evidence: read
      - replace: floor_assembly.heavy_joists
        by: Washington State Residential Code R302.13
        about: The joists have at least the cross section of a 2x10, or the floor is approved as equal to it
        formula: >-
          framing == "approved-equivalent"
          or (framing in ["sawn-lumber", "composite-lumber"] and joist_depth * joist_thickness >= 9 1/4 in * 1 1/2 in)
      - replace: floor-membrane
        by: Washington State Residential Code R302.13
        within: over != "used-crawl-space" or membrane != "none"
        note: A crawl space needs no membrane if it is not for storage and its appliances are all electric. Check what it holds.

      # Other features
      - add: exhaust-dampers
        by: Washington State Residential Code R303.5.2 and R303.5.2.1
        clause: R303.5.2.1
        title: Exhaust ducts end outdoors with full-size outlets, have backdraft dampers, and have R-4 insulation in unconditioned space
        category: inspection
        when: [dwelling, work == "new"]
        evidence: read
      - replace: [fixture-front-clearance, fixture-side-clearance, shower-size]
        by: Washington State Residential Code R307.1
        note: The figure was not in the copy that was read, and the limit is as others report it. Section 402.5 of the state's plumbing code also applies.
      - add: vehicle-charging-circuit
        by: Washington State Residential Code R309.6.2
        clause: R309.6.2
        title: Each new dwelling with an attached garage or carport has a 40 A, 208 or 240 V circuit for charging a vehicle
        category: inspection
        when: [dwelling, work == "new", attached_garage or attached_carport, commercial_power]
        evidence: read
      - replace: solar-roof-design
        by: Washington State Residential Code R324.4
        title: >-
          The roof is designed for the panels, unless they are rated for the wind, weigh at most 4 psf and 50 lb at a support, stand at
          most 18 in high, and are under a ground snow load of at most 70 psf
      - not_encoded: clause R328.2
        by: Washington State Residential Code R328.2
        about: The battery must be listed and labeled for residential use, unless it is part of a vehicle
        unchanged: [when, unless]
      - add: battery-commissioning
        by: Washington State Residential Code R328.12
        clause: R328.12
        title: A storage battery is checked in operation, labeled with its service contact, and handed over with its instructions
        category: inspection
        for: battery_system
        when: regulated
        evidence: read

  - pack: irc-2021-structure
    from: 2024-03-15
    amendments:
      # Footings
      - replace: footing-width
        by: Washington State Residential Code R403.1.1
        within: wall_above != "light-frame" or not (12 in <= width < least_footing_width)
        note: Under light-frame walls, the state's Figures R403.1.1(1) to (4) may allow a smaller footing. They were not seen.
      - replace: footing-thickness
        by: Washington State Residential Code R403.1.1
        within: wall_above != "light-frame" or not (6 in <= thickness < least_footing_thickness)
        note: Under light-frame walls, the state's Figures R403.1.1(1) to (4) may allow a smaller footing. They were not seen.

      # Crawl spaces
      - replace: crawl-space-moisture
        by: Washington State Residential Code R408.1 and R408.3
        title: A crawl space is vented, or is closed and has an exhaust fan
        require: ventilation in ["vented", "exhaust-fan"] or (ventilation == "plenum" and building.work != "new")
        correction: Show vents to the outside, or close the crawl space and exhaust it continuously to the outside.
      - add: crawl-space-ground-cover
        by: Washington State Residential Code R408.1
        clause: R408.1
        title: The ground of a vented crawl space is covered
        for: crawl_space
        when: ventilation == "vented"
        unless: slab_floor
        require: ground_cover
        correction: Cover the ground with 6 mil black polyethylene, lapped 6 in and run to the foundation wall.
        evidence: read
      - replace: crawl-space-vent-area
        by: Washington State Residential Code R408.2
        require: vent_area >= area / (if ground_cover and cross_ventilated and radon_vent then 1500 else 300)
        note: Vents with louvers that close also call for a radon vent.
      - replace: crawl-space-vent-corners
        by: Washington State Residential Code R408.2
        title: The vents of a crawl space are spread so that air crosses it
        unless: none
        require: cross_ventilated
        correction: Spread the vents evenly, so that air crosses the crawl space. One side of the building may have none.
      - replace: closed-crawl-space-air
        by: Washington State Residential Code R408.3
        title: An unvented crawl space has enough exhaust, and a radon system
        when: ventilation == "exhaust-fan"
        require: [airflow >= area / 50 ft2 * 1 cfm, radon_vent]
      - delete: crawl-space-floor-insulation
        by: Washington State Residential Code R408.8

      # Decks. The state's tables are for a live load of 60 psf, and leave out Southern pine.
      - replace: deck.deck_load
        by: Washington State Residential Code Table R301.5
        formula: max(60 psf, site.ground_snow_load)
      - replace: table deck_footings
        by: Washington State Residential Code Table R507.3.1
        notes: none
        grid: |2
               | soil | 1500 |          |           | 2000 |          |           | >= 3000 |          |
          load | area | side | diameter | thickness | side | diameter | thickness | side    | diameter | thickness
          70   | <= 5 | 7    | 8        | 6         | 7    | 8        | 6         | 7       | 8        | 6
               | 20   | 12   | 14       | 6         | 11   | 13       | 6         | 9       | 10       | 6
               | 40   | 18   | 20       | 6         | 15   | 17       | 6         | 12      | 14       | 6
               | 60   | 21   | 24       | 8         | 19   | 21       | 6         | 15      | 17       | 6
               | 80   | 25   | 28       | 9         | 21   | 24       | 8         | 18      | 20       | 6
               | 100  | 28   | 31       | 11        | 24   | 27       | 9         | 20      | 22       | 7
               | 120  | 30   | 34       | 12        | 26   | 30       | 10        | 21      | 24       | 8
               | 140  | 33   | 37       | 13        | 28   | 32       | 11        | 23      | 26       | 9
               | 160  | 35   | 40       | 15        | 30   | 34       | 12        | 25      | 28       | 9
      - replace: deck_posts
        by: Washington State Residential Code Table R507.4
        grid: |2
               |                                                  | area | <= 20 | 40    | 60   | 80   | 100   | 120  | 140  | 160
          load | species                                          | size |       |       |      |      |       |      |      |
          60   | douglas-fir-larch, hem-fir, spruce-pine-fir      | 4x4  | 14-0  | 10-10 | 8-7  | 7-0  | 5-8   | 4-1  | NP   | NP
               |                                                  | 4x6  | 14-0  | 13-10 | 11-1 | 9-5  | 8-2   | 7-3  | 6-4  | 5-4
               |                                                  | 6x6  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 13-3 | 10-9 | 6-11
               |                                                  | 8x8  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 14-0 | 14-0 | 14-0
               | redwood, western-cedar, ponderosa-pine, red-pine | 4x4  | 14-0  | 10-3  | 7-0  | NP   | NP    | NP   | NP   | NP
               |                                                  | 4x6  | 14-0  | 13-6  | 10-6 | 8-4  | 5-10  | NP   | NP   | NP
               |                                                  | 6x6  | 14-0  | 14-0  | 14-0 | 14-0 | 11-11 | NP   | NP   | NP
               |                                                  | 8x8  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 14-0 | 14-0 | 14-0
          70   | douglas-fir-larch, hem-fir, spruce-pine-fir      | 4x4  | 14-0  | 10-1  | 7-11 | 6-6  | 5-3   | 3-7  | NP   | NP
               |                                                  | 4x6  | 14-0  | 12-10 | 10-3 | 8-9  | 7-7   | 6-8  | 5-10 | 4-11
               |                                                  | 6x6  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 12-2 | 9-9  | 5-9
               |                                                  | 8x8  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 14-0 | 14-0 | 14-0
               | redwood, western-cedar, ponderosa-pine, red-pine | 4x4  | 14-0  | 9-5   | 6-5  | NP   | NP    | NP   | NP   | NP
               |                                                  | 4x6  | 14-0  | 12-6  | 9-8  | 7-7  | 5-3   | NP   | NP   | NP
               |                                                  | 6x6  | 14-0  | 14-0  | 14-0 | 14-0 | 10-8  | NP   | NP   | NP
               |                                                  | 8x8  | 14-0  | 14-0  | 14-0 | 14-0 | 14-0  | 14-0 | 14-0 | 14-0
      - delete: [deck_beams_40_psf, deck_beams_50_psf, deck_beams_60_psf]
        by: Washington State Residential Code R507.5
      - replace: deck_beams_70_psf
        by: Washington State Residential Code Table R507.5
        clause: Table R507.5
        title: Spans of deck beams under a live load of 60 psf or a ground snow load of 70 psf
        grid: |2
                                                           | joist_span   | <= 6  | 8    | 10   | 12   | 14   | 16   | 18
          species                                          | plies + size |       |      |      |      |      |      |
          douglas-fir-larch, hem-fir, spruce-pine-fir      | (1) 2x6      | 3-5   | 2-10 | 2-5  | 2-2  | 2-0  | 1-10 | 1-9
                                                           | (1) 2x8      | 4-7   | 3-8  | 3-2  | 2-10 | 2-7  | 2-5  | 2-4
                                                           | (1) 2x10     | 5-8   | 4-9  | 4-1  | 3-8  | 3-4  | 3-1  | 2-11
                                                           | (1) 2x12     | 6-7   | 5-8  | 5-0  | 4-6  | 4-1  | 3-10 | 3-7
                                                           | (2) 2x6      | 5-2   | 4-6  | 4-0  | 3-5  | 3-1  | 2-10 | 2-7
                                                           | (2) 2x8      | 6-11  | 6-0  | 5-3  | 4-7  | 4-1  | 3-8  | 3-5
                                                           | (2) 2x10     | 8-5   | 7-4  | 6-6  | 5-10 | 5-2  | 4-9  | 4-5
                                                           | (2) 2x12     | 9-10  | 8-6  | 7-7  | 6-11 | 6-4  | 5-9  | 5-4
                                                           | (3) 2x6      | 6-6   | 5-7  | 5-0  | 4-7  | 4-2  | 3-9  | 3-5
                                                           | (3) 2x8      | 8-8   | 7-6  | 6-8  | 6-1  | 5-6  | 5-0  | 4-7
                                                           | (3) 2x10     | 10-7  | 9-2  | 8-2  | 7-6  | 6-11 | 6-4  | 5-10
                                                           | (3) 2x12     | 12-4  | 10-8 | 9-7  | 8-9  | 8-1  | 7-7  | 7-1
          redwood, western-cedar, ponderosa-pine, red-pine | (1) 2x6      | 3-6   | 2-11 | 2-6  | 2-3  | 2-0  | 1-11 | 1-9
                                                           | (1) 2x8      | 4-6   | 3-10 | 3-3  | 2-11 | 2-8  | 2-6  | 2-4
                                                           | (1) 2x10     | 5-6   | 4-9  | 4-2  | 3-9  | 3-5  | 3-2  | 3-0
                                                           | (1) 2x12     | 6-4   | 5-6  | 4-11 | 4-6  | 4-2  | 3-11 | 3-8
                                                           | (2) 2x6      | 5-3   | 4-7  | 4-1  | 3-6  | 3-2  | 2-11 | 2-8
                                                           | (2) 2x8      | 6-8   | 5-9  | 5-2  | 4-8  | 4-2  | 3-10 | 3-6
                                                           | (2) 2x10     | 8-2   | 7-1  | 6-4  | 5-9  | 5-4  | 4-10 | 4-6
                                                           | (2) 2x12     | 9-5   | 8-2  | 7-4  | 6-8  | 6-2  | 5-9  | 5-5
                                                           | (3) 2x6      | 6-4   | 5-8  | 5-1  | 4-8  | 4-3  | 3-10 | 3-6
                                                           | (3) 2x8      | 8-4   | 7-3  | 6-5  | 5-11 | 5-5  | 5-1  | 4-8
                                                           | (3) 2x10     | 10-2  | 8-10 | 7-11 | 7-2  | 6-8  | 6-3  | 5-11
                                                           | (3) 2x12     | 11-10 | 10-3 | 9-2  | 8-4  | 7-9  | 7-3  | 6-10
      - replace: deck.longest_beam_span
        by: Washington State Residential Code R507.5
        formula: >-
          if deck_load <= 70 psf then deck_beams_70_psf(beam_species, beam_plies, beam_size, effective_joist_span)
          else review("The beam table stops at a ground snow load of 70 psf. The beam needs a design.")
      - replace: deck_joists
        by: Washington State Residential Code Table R507.6
        grid: |2
               |                                                  | spacing | 12   | 16   | 24
          load | species                                          | size    |      |      |
          70   | douglas-fir-larch, hem-fir, spruce-pine-fir      | 2x6     | 7-11 | 7-1  | 5-9
               |                                                  | 2x8     | 10-5 | 9-5  | 7-8
               |                                                  | 2x10    | 13-3 | 11-6 | 9-5
               |                                                  | 2x12    | 15-5 | 13-4 | 10-11
               | redwood, western-cedar, ponderosa-pine, red-pine | 2x6     | 7-4  | 6-8  | 5-10
               |                                                  | 2x8     | 9-8  | 8-10 | 7-4
               |                                                  | 2x10    | 12-4 | 11-0 | 9-0
               |                                                  | 2x12    | 14-9 | 12-9 | 10-5
      - replace: deck_joist_cantilevers
        by: Washington State Residential Code Table R507.6
        grid: |2
               |                                                  | back_span | 4   | 6   | 8    | 10  | 12  | 14  | 16 | 18
          load | species                                          | size      |     |     |      |     |     |     |    |
          70   | douglas-fir-larch, hem-fir, spruce-pine-fir      | 2x6       | 1-0 | 1-6 | NP   | NP  | NP  | NP  | NP | NP
               |                                                  | 2x8       | 1-0 | 1-6 | 2-0  | 2-1 | NP  | NP  | NP | NP
               |                                                  | 2x10      | 1-0 | 1-6 | 2-0  | 2-6 | 2-8 | NP  | NP | NP
               |                                                  | 2x12      | 1-0 | 1-6 | 2-0  | 2-6 | 3-0 | 3-3 | NP | NP
               | redwood, western-cedar, ponderosa-pine, red-pine | 2x6       | 1-0 | 1-4 | NP   | NP  | NP  | NP  | NP | NP
               |                                                  | 2x8       | 1-0 | 1-6 | 1-11 | NP  | NP  | NP  | NP | NP
               |                                                  | 2x10      | 1-0 | 1-6 | 2-0  | 2-6 | 2-6 | NP  | NP | NP
               |                                                  | 2x12      | 1-0 | 1-6 | 2-0  | 2-6 | 3-0 | 3-0 | NP | NP
      - replace: deck_ledgers
        by: Washington State Residential Code Table R507.9.1.3(1)
        grid: |2
               | fastener   | lag-screws     | bolts          |
               | sheathing  | half-inch-wood | half-inch-wood | up-to-one-inch
          load | joist_span |                |                |
          70   | <= 6       | 22             | 36             | 35
               | 8          | 16             | 31             | 26
               | 10         | 13             | 25             | 21
               | 12         | 11             | 20             | 17
               | 14         | 9              | 17             | 15
               | 16         | 8              | 15             | 13
               | 18         | 7              | 13             | 11
      - replace: [deck-lateral-ties, free-standing-deck-bracing]
        by: Washington State Residential Code R507.9.2
        also_unless: height <= 30 in

      # Cripple walls
      - replace: short-cripple-wall
        by: Washington State Residential Code R602.9
        when: [position == "exterior-cripple" or (position == "interior-cripple" and supports != "nothing"), height < 14 in]
        note: A short cripple wall under an inside braced wall panel needs the same.
      - replace: cripple-wall-braced
        by: Washington State Residential Code R602.10.10
        when:
          - position == "exterior-cripple" or (position == "interior-cripple" and supports != "nothing")
          - height > 4 ft or not building.cripple_wall_line or position == "interior-cripple"

      # Fireplaces
      - replace: fireplace-air
        by: Washington State Residential Code R1001.7.1 and R1006.6
        within: combustion_air != "balanced-room"
        correction: The fireplace has no combustion air. Duct it from outside to the firebox.
        note: Air from the room serves only a unit that has passed the negative pressure test, or under an exception of R1006.6.
      - add: fireplace-doors
        by: Washington State Residential Code R1001.7.1, R1002.2.1 and R1006.6
        clause: R1006.6
        title: A fireplace or masonry heater has tight doors, its own duct for outside air, and the dampers that the state asks for
        category: inspection
        for: fireplace
        evidence: read
      - add: fireplace-emissions
        by: Washington State Residential Code R1004.1.1
        clause: R1004.1.1
        title: A factory-built fireplace is certified and labeled for its emissions, to ASTM E2558
        category: submittal
        for: fireplace
        when: construction == "factory-built"
        evidence: read
      - replace: masonry-heater
        by: Washington State Residential Code R1002.2
        review: >-
          Check that the Department of Ecology approves this type of heater. Check it against ASTM E1602 or its listing, and its footing,
          anchorage and clearances against R1002.3 to R1002.5.

  # Only the mechanical chapters. The Washington State Energy Code takes the place of Chapter 11.

      # Balconies carry 60 psf, but Table R502.3.3(2) is unchanged and has no column for that load. It can fail one, but not pass it.
      - replace: floor-cantilever-length
        by: Washington State Residential Code Table R301.5
        require: >-
          if length <= nominal_joist_depth then length <= nominal_joist_depth else if tabulated_cantilever then length <=
          cantilever_limit and (carries != "balcony" or
          review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the joists for that load."))
          else review("The cantilever tables do not cover these joists or this load. Check the cantilever against a design.")
      - replace: floor-cantilever-uplift
        by: Washington State Residential Code Table R301.5
        require:
          - uplift_connection >= cantilever_uplift
          - >-
            carries != "balcony" or
            review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the uplift for that load.")
  - pack: irc-2021-energy
    from: 2024-03-15
    amendments:
      - delete: clause N1101 to N1199
        except: [energy_zone, new_dwelling, heats_water, whole-house-ventilation, ventilation-test]
        by: Washington State Energy Code (chapter 51-11R WAC)
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Washington State Energy Code (chapter 51-11R WAC)
        clause: R702.7
        formula: climate_zone
      - replace: new_dwelling
        by: Washington State Residential Code M1505.4
        clause: M1505.4
      - replace: heats_water
        by: Washington State Residential Code M1307.2
        clause: M1307.2
      - replace: water-heater-straps
        by: Washington State Residential Code M1307.2
        when: heats_water
        within: seismic_straps
        note: Section 507.2 of the state's plumbing code governs the straps, and was not seen.

      # Whole-house ventilation
      - replace: whole-house-ventilation
        by: Washington State Residential Code M1505.4
        clause: M1505.4
        when: new_dwelling
        unless: none
      - replace: ventilation_rates
        by: Washington State Residential Code Table M1505.4.3(1)
        grid: |
          bedrooms       | <= 1 | 2  | 3  | 4  | >= 5
          floor_area     |      |    |    |    |
          <= 500         | 30   | 30 | 35 | 45 | 50
          > 500 to 1000  | 30   | 35 | 40 | 50 | 55
          > 1000 to 1500 | 30   | 40 | 45 | 55 | 60
          > 1500 to 2000 | 35   | 45 | 50 | 60 | 65
          > 2000 to 2500 | 40   | 50 | 55 | 65 | 70
          > 2500 to 3000 | 45   | 55 | 60 | 70 | 75
          > 3000 to 3500 | 50   | 60 | 65 | 75 | 80
          > 3500 to 4000 | 55   | 65 | 70 | 80 | 85
          > 4000 to 4500 | 60   | 70 | 75 | 85 | 90
          > 4500 to 5000 | 65   | 75 | 80 | 90 | 95
      - replace: run_time_factors
        by: Washington State Residential Code Table M1505.4.3.2
        clause: Table M1505.4.3.2
        grid: |
          run_time | factor
          50       | 2
          66       | 1.5
          75       | 1.3
          100      | 1.0
      - replace: ventilation_system.rate_factor
        by: Washington State Residential Code M1505.4.3.1 and Table M1505.4.3(2)
        clause: M1505.4.3.1
        about: Factor for the run time, and for a system that is not balanced or not distributed
        formula: >-
          run_time_factors(run_time)
          * (if fan in ["hrv", "erv", "balanced"] then (if distributed then 1 else 1.25) else if distributed then 1.25 else 1.5)
      - replace: ventilation_system.equation_rate
        by: Washington State Residential Code M1505.4.3
        formula: rate_factor * max(30 cfm, 0.01 cfm * area_served / 1 ft2 + 7.5 cfm * (bedrooms + 1))
        note: none
        evidence: read
      - replace: ventilation-rate
        by: Washington State Residential Code M1505.4.3 and M1505.1
        when: run_time >= 50%
        require: airflow >= (if area_served > 5000 ft2 then equation_rate else min(table_rate, equation_rate))
        correction: The outdoor airflow is {found}. Increase it to {limit}.
        note: A balanced system may be designed and commissioned to ASHRAE 62.2 instead.
      - replace: ventilation-run-time
        by: Washington State Residential Code M1505.4.3.2
        clause: M1505.4.3.2
        require: run_time >= 50%
      - add: air-handler-ventilation
        by: Washington State Residential Code M1505.4.1.5
        clause: M1505.4.1.5
        title: An air handler supplies outdoor air only with a low speed and a motorized damper
        for: ventilation_system
        when: fan == "air-handler"
        review: Check that the fan ventilates at no more than a quarter of its rated airflow, and that a motorized damper controls the outdoor air.
        evidence: read
      - replace: ventilation-test
        by: Washington State Residential Code M1505.4.1.6 and M1505.4.1.7
        clause: M1505.4.1.6
        title: A test of the ventilation airflow, with a signed report and a posted certificate
      - replace: ventilation-controls
        by: Washington State Residential Code M1505.4.1.1, M1505.4.1.2, M1505.4.1.3, M1505.4.1.4 and M1505.4.2
        title: >-
          The whole-house ventilation has rated fans of at most 1.0 sone, dampers, a MERV 8 filter and ducts to the habitable rooms for
          any supply fan, and labeled controls with a manual override

      # Local exhaust
      - replace: exhaust_rates
        by: Washington State Residential Code Table M1505.4.4.1
        clause: Table M1505.4.4.1
        grid: |
          continuous | no | yes
          room       |    |
          bathroom   | 50 | 20
      - replace: exhaust-rate
        by: Washington State Residential Code M1505.4.4 and M1505.4.4.1
        title: A bathroom fan moves enough air
        when: serves == "bathroom"
      - replace: room-exhaust-rate
        by: Washington State Residential Code M1505.4.4.1
        title: The exhaust rate that is given for a bathroom is high enough
        also_when: use != "kitchen"
      - add: kitchen-exhaust-rate
        by: Washington State Residential Code M1503.5, M1505.4.4.3 and Table M1505.4.4.3
        clause: M1505.4.4.3
        title: A kitchen fan moves enough air, or its hood captures enough
        for: exhaust_fan
        when: [serves == "kitchen", ducted, not continuous]
        unless: >-
          stated(capture_efficiency) and kitchen_fan != "other"
          and capture_efficiency >= (if kitchen_fan == "hood-over-electric" then 65% else 80%)
        require: airflow >= (if kitchen_fan == "hood-over-electric" then 160 cfm else if kitchen_fan == "hood-over-combustion" then 250 cfm else 300 cfm)
        correction: The kitchen fan moves {found}. Specify one that moves {limit}, or a hood with a high enough capture efficiency.
        evidence: read
      - add: kitchen-continuous-exhaust
        by: Washington State Residential Code M1503.3 and Table M1505.4.4.1
        clause: M1505.4.4.1
        title: Only an enclosed kitchen relies on continuous exhaust or a ductless hood
        for: exhaust_fan
        when: [serves == "kitchen", continuous or not ducted]
        review: Check that the kitchen's permanent openings to other rooms total at most 60 ft2, and that continuous exhaust changes its air 5 times an hour.
        evidence: read
      - add: kitchen_fan_listed
        by: Washington State Residential Code M1505.4.4.3
        for: building
        clause: M1505.4.4.3
        about: A kitchen fan is listed, and is checked by itself
        formula: itemized(exhaust_fan) and any(serves == "kitchen" for exhaust_fan)
        evidence: read
      - add: kitchen-room-exhaust
        by: Washington State Residential Code M1505.4.4.3
        clause: M1505.4.4.3
        title: The exhaust rate that is given for a kitchen suits its fan
        for: room
        when: [use == "kitchen", stated(exhaust_rate), exhaust_rate < 300 cfm or continuous_exhaust, not building.kitchen_fan_listed]
        review: The rate depends on the kind of fan. A hood needs 160 cfm over an electric range and 250 cfm over one that burns fuel, and another fan 300 cfm.
        shows: exhaust_rate
        evidence: read
      - add: local-exhaust-test
        by: Washington State Residential Code M1505.4.4.2 and M1505.4.4.3.1
        clause: M1505.4.4.2
        title: Kitchen and bathroom fans are rated for airflow and sound, and their airflow is tested unless their ducts meet the state's table
        category: test
        for: exhaust_fan
        when: serves != "other"
        evidence: read
      - replace: exhaust-outlet
        by: Washington State Residential Code M1504.3
        require:
          - lot_line_distance >= 3 ft
          - opening_distance >= 3 ft
          - intake_distance >= 10 ft or above_intake >= 3 ft or combined_termination or not building.air_intakes

checklist:
  topics:
    energy:
      lines:
        insulation:
          title: Energy code forms, insulation and windows
          says: The plans meet the Washington State Energy Code, which takes the place of Chapter 11 and is not encoded
          show: compliance with the Washington State Energy Code, with its forms
          clause: none
          asks: []
          by_eye: true
        air-sealing:
          says: Air leakage and ducts meet the Washington State Energy Code
          clause: none
          asks: []
          by_eye: true

not_encoded:
  - {clause: Chapter 11, about: "All of energy efficiency, since the Washington State Energy Code (chapter 51-11R WAC) takes its place"}
  - {clause: R303.4, about: "Local exhaust in rooms other than kitchens, bathrooms and toilet rooms"}
  - {clause: R332, about: "Radon control in the counties of high potential"}
  - {clause: R602.1.1.1, about: "The grades assumed for used lumber"}
  - {clause: R702.5, about: "The marking of structural panels inside the conditioned space"}
  - {clause: R102.5, about: "The appendices that the state adopts, on tiny houses, radon and the design of sprinklers. A local government may adopt the one on straw bales"}
  - {clause: R202, about: "Fire separation distance, which the state measures from the foundation wall or the face of the framing, whichever is closer. It is taken as stated"}
  - {clause: R303.7 to R303.10, about: "The wiring of stair lights, the limits on wood stoves, and the exception for unheated tents and yurts"}
  - {clause: R314.4.1, about: "The link from a garage's heat alarm to an alarm in the dwelling, and the heat alarm's power"}
  - {clause: R330 and R331, about: "The added rules for adult family homes and for child care, other than smoke alarms where children nap"}
  - {clause: R333.4 and R333.5, about: "The share of a room that lofts may cover, and the 3 ft of headroom on the way out of a loft"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
