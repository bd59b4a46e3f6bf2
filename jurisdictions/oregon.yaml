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
    renumber:
      R301.2.1.4: R301.2.1.3
      R302.2.2: R302.2.1
      R302.2.3: R302.2.4
      R302.2.4: R302.2.5
      R302.2.5: R302.2.5.1
      R302.2.6: R302.2.7
      R322.3.5: R322.3.4
      R322.3.9: R322.3.8
      R328: R329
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

      # Design criteria
      - adjust: site.ground_snow_load
        by: Oregon Residential Specialty Code R301.2.3.1
        formula: max(ground_snow_load, 36 psf)
      - replace: design-snow-load
        by: Oregon Residential Specialty Code R301.2 and R301.2.3.1
        also_unless: >-
          building.engineered and site.ground_snow_load <= 36 psf and
          review("A prescriptive design takes at least 36 psf of ground snow. An engineered one takes the site's own load, and at least 25 psf on the roof.")
      - add: county_criteria
        by: Oregon Residential Specialty Code Table R301.2
        clause: Table R301.2
        title: Wind speed, weathering and frost depth by county
        keys:
          county: {like: site.county}
        columns:
          wind: {unit: mph}
          special_wind: {unit: mph}
          severe: {type: boolean}
          frost: {unit: in}
          low_frost: {unit: in}
        note: The second frost depth is for a site below 2,500 ft. The second wind speed is for a special wind region.
        evidence: read
        grid: |
          county     | wind | special_wind | severe | frost | low_frost
          Baker      | 103  | 103          | yes    | 24    | 24
          Benton     | 96   | 120          | no     | 12    | 12
          Clackamas  | 98   | 98           | no     | 12    | 12
          Clatsop    | 96   | 120          | no     | 12    | 12
          Columbia   | 97   | 97           | no     | 12    | 12
          Coos       | 95   | 120          | no     | 12    | 12
          Crook      | 100  | 100          | yes    | 18    | 18
          Curry      | 94   | 120          | no     | 12    | 12
          Deschutes  | 99   | 99           | yes    | 18    | 18
          Douglas    | 97   | 120          | no     | 18    | 18
          Gilliam    | 100  | 100          | yes    | 24    | 24
          Grant      | 101  | 101          | yes    | 24    | 24
          Harney     | 101  | 101          | yes    | 24    | 24
          Hood River | 98   | 98           | yes    | 24    | 24
          Jackson    | 96   | 96           | no     | 18    | 12
          Jefferson  | 99   | 99           | yes    | 18    | 18
          Josephine  | 95   | 95           | no     | 18    | 12
          Klamath    | 98   | 98           | yes    | 24    | 24
          Lake       | 99   | 99           | yes    | 24    | 24
          Lane       | 98   | 120          | no     | 12    | 12
          Lincoln    | 96   | 120          | no     | 12    | 12
          Linn       | 98   | 98           | no     | 12    | 12
          Malheur    | 102  | 102          | yes    | 24    | 24
          Marion     | 98   | 98           | no     | 12    | 12
          Morrow     | 101  | 101          | yes    | 24    | 24
          Multnomah  | 98   | 98           | no     | 18    | 12
          Polk       | 97   | 97           | no     | 12    | 12
          Sherman    | 99   | 99           | yes    | 24    | 24
          Tillamook  | 96   | 120          | no     | 12    | 12
          Umatilla   | 102  | 102          | yes    | 24    | 24
          Union      | 102  | 102          | yes    | 24    | 24
          Wallowa    | 103  | 103          | yes    | 24    | 24
          Wasco      | 99   | 99           | yes    | 24    | 24
          Washington | 97   | 97           | no     | 12    | 12
          Wheeler    | 100  | 100          | yes    | 24    | 24
          Yamhill    | 97   | 97           | no     | 12    | 12
      - add: county-wind-speed
        by: Oregon Residential Specialty Code Table R301.2
        clause: Table R301.2
        title: The site's wind speed is at least that of its county
        for: site
        require: >-
          ultimate_wind_speed >= (if special_wind_region then county_criteria.special_wind(county) else
          county_criteria.wind(county))
        correction: The design wind speed is {found}. Use {limit}, as the state sets for this county.
        evidence: read
      - add: county-frost-depth
        by: Oregon Residential Specialty Code Table R301.2
        clause: Table R301.2
        title: The site's frost depth is at least that of its county
        for: site
        when: stated(county)
        require: frost_depth >= (if elevation < 2500 ft then county_criteria.low_frost(county) else county_criteria.frost(county))
        correction: The frost depth is taken as {found}. Use {limit}, as the state sets for this county.
        evidence: read
      - add: county-weathering
        by: Oregon Residential Specialty Code Table R301.2
        clause: Table R301.2
        title: The site's weathering is at least that of its county
        for: site
        when: stated(county)
        require: weathering == "severe" or (weathering == "moderate" and not county_criteria.severe(county))
        correction: Specify concrete for the weathering that Table R301.2 gives for this county.
        evidence: read
      - add: county-freezing-index
        by: Oregon Residential Specialty Code Table R301.2
        clause: Table R301.2
        title: The site's air freezing index is at least that of its county
        for: site
        when: [stated(county), stated(air_freezing_index), 'county in ["Baker", "Crook", "Grant", "Harney"]']
        require: air_freezing_index >= 2000
        correction: The air freezing index is taken as {found}. Use {limit}, as the state sets for this county.
        evidence: read
      - delete: [debris-protection, debris-panels, debris_region]
        by: Oregon Residential Specialty Code R301.2.1.2
      - delete: [topographic-wind, wind_speeds_up]
        by: Oregon Residential Specialty Code R301.2.1.5
      - replace: building.irregular
        by: Oregon Residential Specialty Code R301.2.2.6
        formula: seismic_provisions_apply and seismic_irregularity not in ["none", "hillside"]

      # Townhouses and two-family dwellings
      - replace: dwelling_separation.required_rating
        by: Oregon Residential Specialty Code R302.2.1 and R302.2.1.1
        formula: if form == "double-wall" or (building.sprinklered and building.sprinklers_to_nfpa_13d) then 1 h else 2 h
      - replace: townhouse-wall-services
        by: Oregon Residential Specialty Code R302.2.1
        require: >-
          cavity_services == "none" or (cavity_services == "sprinkler-piping" and
          review("The state bars plumbing from the wall, and makes no exception for sprinkler piping. See R302.4.2.1."))
      - replace: townhouse-parapet
        by: Oregon Residential Specialty Code R302.2.5 and R302.2.6
        also_unless: review("A roof that is built as R302.2.6 shows needs no parapet.")
      - replace: townhouse-independence
        by: Oregon Residential Specialty Code R302.2.7
        unless: >-
          review("Townhouses may depend on each other if they are engineered, with a lateral analysis (R302.2.7.1 and R302.2.7.3).")
      - replace: separation-penetrations
        by: Oregon Residential Specialty Code R302.4.1, R302.4.2 and R302.4.2.1
        require: >-
          penetrations == "none" or (penetrations == "protected" and (not building.townhouse or
          review("Nothing may pass right through a townhouse wall. Check any boxes in its face against R302.4.2.1.")))
      - add: townhouse-details
        by: Oregon Residential Specialty Code R302.2
        clause: R302.2
        title: Townhouses follow the state's own details
        for: building
        when:
          - dwelling
          - townhouse
          - work in ["new", "addition"]
        review: >-
          The state rewrites this section. Check the wall against its figures (a plain common wall may not stand on a real lot
          line), with the utilities, porches, decks, stairs, cantilevers, eaves, penetrations and roof class (R302.2.1 to
          R302.2.14 and R302.4).
        evidence: read
      - replace: dwelling_separation.two_family_rating
        by: Oregon Residential Specialty Code R302.3
        formula: if building.sprinklered and building.sprinklers_to_nfpa_13d then 0.5 h else 1 h
      - add: two-family-lot-line
        by: Oregon Residential Specialty Code R302.3.2
        clause: R302.3.2
        title: Two units on different lots are parted by two 1-hour walls, or as townhouses are
        for: dwelling_separation
        when: [not building.townhouse, form != "floor", on_lot_line]
        require:
          - fire_rating >= required_rating
          - form == "double-wall" or review("Check the common wall against the state's rules for townhouses (R302.2).")
        correction: Provide two 1-hour walls at the lot line, a townhouse wall of R302.2, or an approved equal.
        evidence: read

      # Concealed spaces, fixtures, glazing and decay
      - replace: under-stair-lining
        by: Oregon Residential Specialty Code R302.7
        also_unless: >-
          building.sprinklered and
          review("No lining is needed if the sprinklers also cover the space under the stair. Check that they do.")
      - replace: fireblock-spacing
        by: Oregon Residential Specialty Code R302.11
        note: A drainage space behind the siding needs no fireblocking if it does not open into the wall or the attic.
      - delete: insulation-heat-clearance
        by: Oregon Residential Specialty Code R302.14
      - replace: fixture-front-clearance
        by: Oregon Residential Specialty Code R307.1
        when: fixture != "shower"
        require: front_clearance >= 21 in
      - replace: shower-size
        by: Oregon Residential Specialty Code R307.1
        title: A shower has the size and clearance that the state's plumbing code sets
        require: none
        review: The state leaves the clearances of a shower to its plumbing code, which is not checked here.
      - replace: glazing-near-water
        by: Oregon Residential Specialty Code R308.4.5
        also_unless: >-
          part_of != "shower-or-tub-enclosure" and
          review("The state's clause reaches glass in a wall that contains or faces the tub, shower or pool. The official decides whether this wall does.")
      - replace: exposed_wood.liable_to_decay
        by: Oregon Residential Specialty Code R317.1
        formula: >-
          if location == "on-foundation-wall" then true else if location in ["on-slab", "under-permeable-floor",
          "against-basement-wall"] then not moisture_barrier else if location == "in-weather" then not site.weather_decay_exempt
          else clearance < safe_clearance or (location == "basement-column" and not moisture_barrier)
      - replace: address-numbers
        by: Oregon Residential Specialty Code R319.1
        title: The address can be read from the street, in characters that contrast with their background
      - replace: accessible-units
        by: Oregon Residential Specialty Code R320.1
        review: >-
          Decide whether ORS 447.231 requires these units to be accessible. If so, check them against Chapter 11 of the state's
          building code.

      # Flood, solar panels, attics and batteries
      - not_encoded: [flood-lowest-floor, flood-shallow-floor, flood-equipment, flood-shallow-equipment]
        by: Oregon Residential Specialty Code R322.1.6 and R322.2.1
        about: The floodplain administrator sets the required elevations
        unchanged: [when, unless]
      - replace: coastal-design
        by: Oregon Residential Specialty Code R322.3.8
        title: The documents show that the design and the methods of construction meet the rules for coastal flood zones
      - delete: [solar-pathways, solar-pathway-width, solar-ridge-setback, solar-escape-opening, needs_access]
        by: Oregon Residential Specialty Code R324.6, R324.6.1, R324.6.2, R324.6.2.1 and R324.6.3
      - add: solar-layout
        by: Oregon Residential Specialty Code R324.6
        clause: R324.6
        title: Solar panels leave the pathways and clearances that the state sets
        for: solar_array
        review: >-
          The state has its own rules (R324.6.1 to R324.6.9). Check for 36 in pathways on three sides of the roof plane, or the
          narrower ones allowed for a small array, and that the panels block no escape opening, vent or valley.
        evidence: read
      - replace: solar-roof-design
        by: Oregon Residential Specialty Code R324.4.1
        note: A light array on an existing roof may follow the state's prescriptive exception instead.
      - replace: habitable-attic-area
        by: Oregon Residential Specialty Code R326.3
        require: floor_area <= area_below / (if building.sprinklered and building.sprinklers_to_nfpa_13d then 2 else 3)
      - replace: habitable-attic-sprinklers
        by: Oregon Residential Specialty Code R326.3
        require: building.sprinklered and building.sprinklers_to_nfpa_13d
      - replace: battery-energy
        by: Oregon Residential Specialty Code R329.5
        review: The battery stores more than this code covers. Check it against the state's building code.

      # Stories
      - add: high-crawl-space
        by: Oregon Residential Specialty Code R202
        clause: R202
        title: A tall space under the floor counts as a story
        for: building
        when:
          - work in ["new", "addition"]
          - >-
            stated(high_crawl_space) or (stories >= 2 and ((itemized(crawl_space) and count(crawl_space) >= 1)
            or (itemized(story) and any(level == "crawl-space" for story))
            or (itemized(footing) and any(foundation_type == "crawl-space" for footing))))
          - high_crawl_space
        review: >-
          The state counts this space as a story. Decide whether it is above grade plane. If so, add it to the number of stories and
          check the building again, since bracing, anchorage and the scope of the code depend on that number.
        evidence: read

  - pack: irc-2021-structure
    from: 2023-10-01
    renumber: {R403.1.7: R403.1.9, R408.2: R408.2.2}
    amendments:
      # Footings and foundation walls
      - add: footing_widths
        by: Oregon Residential Specialty Code Table R403.1
        clause: Table R403.1
        title: Least width of footings
        keys:
          wall: {one_of: [light-frame, veneer-or-hollow, solid]}
          stories: {type: integer}
          soil: {unit: psf, match: next-down}
        columns:
          width: {unit: in, limit: minimum, rises_with: [wall, stories], falls_with: soil}
        evidence: read
        grid: |2
                           | soil    | 1000 | 1500 | 2000 | >= 3000
          wall             | stories |      |      |      |
          light-frame      | 1       | 18   | 12   | 12   | 12
                           | 2       | 23   | 15   | 12   | 12
                           | 3       | 35   | 23   | 17   | 12
          veneer-or-hollow | 1       | 18   | 12   | 12   | 12
                           | 2       | 32   | 21   | 16   | 12
                           | 3       | 48   | 32   | 24   | 16
          solid            | 1       | 24   | 16   | 12   | 12
                           | 2       | 44   | 29   | 21   | 14
                           | 3       | 63   | 42   | 32   | 21
      - delete:
          [light_frame_footings, veneer_footings, masonry_footings, footing_load, under_heavy_cladding,
           tabulated_footing_thickness, building_width_steps]
        by: Oregon Residential Specialty Code Table R403.1
      - replace: footing.tabulated_footing_width
        by: Oregon Residential Specialty Code R403.1.1 and Table R403.1
        formula: >-
          footing_widths(if wall_above in ["concrete", "masonry"] then "solid" else if wall_above == "brick-veneer" then
          "veneer-or-hollow" else "light-frame", stories, site.soil_bearing_pressure)
      - replace: footing.least_footing_width
        by: Oregon Residential Specialty Code R403.1.1
        formula: tabulated_footing_width
        note: none
      - replace: footing-width
        by: Oregon Residential Specialty Code R403.1.1
        also_unless: >-
          wall_above == "masonry" and width >= footing_widths("veneer-or-hollow", stories, site.soil_bearing_pressure) and
          review("A wall of 8 in hollow concrete masonry may take the narrower footing that the table gives for brick veneer.")
      - replace: footing.least_footing_thickness
        by: Oregon Residential Specialty Code R403.1.1
        formula: if stories == 1 then 6 in else if stories == 2 then 7 in else 8 in
        note: The state counts the floors that the foundation wall supports. They are taken to be the stories over the footing.
      - replace: footing-thickness
        by: Oregon Residential Specialty Code R403.1.1
        cites_table: none
      - add: isolated-footing
        by: Oregon Residential Specialty Code R403.1.7, R403.1.7.1 and R403.1.7.2
        clause: R403.1.7
        title: A plain pad footing is within the state's sizes and load
        for: pad_footing
        unless: >-
          load <= 9000 lb and thickness >= 8 in and (if shape == "round" then 18 in <= width <= 34 in and thickness <= 17 in
          else width >= 15 in and width * length <= 6.25 ft2 and thickness <= 15 in)
        review: >-
          A pad that carries over 9,000 lb, or is larger than 30 in square or 34 in round, needs a design. One under a floor in
          a crawl space is at least 15 in square or 18 in round, and 8 in thick.
        evidence: read
      - replace: seismic-interior-footings
        by: Oregon Residential Specialty Code R403.1.2 and Table R403.1.2
        when:
          - new_foundations
          - site.high_seismic_foundations
          - max(length, width) > 50 ft or stories >= 3 or (stories == 2 and site.seismic_design_category in ["D2", "E"])
        require: >-
          if interior_bracing_on_footings or stories >= 3 then interior_bracing_on_footings else
          review("Footings may be 50 ft apart if the cripple walls are at most 4 ft tall, the first-floor panels stand on doubled joists, blocking or beams, and the bracing lines are at most twice the building's width apart.")
      - add: footing-joint
        by: Oregon Residential Specialty Code R401.2
        clause: R401.2
        title: A keyway or dowels hold a concrete foundation wall to its footing at any construction joint
        category: inspection
        for: foundation_wall
        when: cast_wall
        evidence: read
      - add: grounding-bar
        by: Oregon Residential Specialty Code R403.1.8
        clause: R403.1.8
        title: A reinforced footing has 20 ft of bare No. 4 bar, stubbed up for the electrical ground
        category: inspection
        for: footing
        evidence: read
      - replace: concrete-wall-horizontal-steel
        by: Oregon Residential Specialty Code Table R404.1.2(1)
        require: horizontal_bars >= (if height <= 5 ft then 1 else if height <= 8 ft then 2 else 3)
      - replace: column-restraint
        by: Oregon Residential Specialty Code R407.3
        unless: in_crawl_space and height <= 48 in

      # Crawl spaces and slabs
      - add: radon_construction
        by: Oregon Residential Specialty Code R408.2.2
        clause: R408.2.2
        for: building
        about: The building is new, in a county where it must be built to keep out radon
        formula: work == "new" and site.county in ["Baker", "Clackamas", "Hood River", "Multnomah", "Polk", "Washington", "Yamhill"]
        evidence: read
      - replace: crawl-space-vent-area
        by: Oregon Residential Specialty Code R408.2 and R408.2.2
        require: vent_area >= area / (if ground_cover and not building.radon_construction then 1500 else 150)
      - replace: crawl-space-vent-corners
        by: Oregon Residential Specialty Code R408.2.3
        clause: R408.2.3
        title: A vented crawl space has cross ventilation, and a vent near each outside corner
        unless: none
        require: [vent_corner_distance <= 3 ft, cross_ventilated]
        note: One side needs no vents, or two sides of a townhouse that adjoin others.
      - add: crawl-space-ground-cover
        by: Oregon Residential Specialty Code R408.2.1
        clause: R408.2.1
        title: The ground in a vented crawl space is covered
        for: crawl_space
        when: ventilation == "vented"
        require: ground_cover
        correction: Cover the ground with a Class I vapor retarder, lapped 12 in and run 12 in up the walls.
        evidence: read
      - replace: crawl-space-moisture
        by: Oregon Residential Specialty Code R408.3
        require: ventilation not in ["none", "plenum"]
      - delete: crawl-space-plenum
        by: Oregon Residential Specialty Code R408.3
      - add: closed-crawl-space-radon
        by: Oregon Residential Specialty Code R408.3
        clause: R408.3
        title: An unvented crawl space in a radon county has approved mechanical ventilation
        for: crawl_space
        when: [ventilation != "vented", building.radon_construction]
        review: In this county an unvented crawl space needs the mechanical ventilation of AF103.5. Check that it is shown.
        evidence: read
      - delete: crawl-space-floor-insulation
        by: Oregon Residential Specialty Code R408.8
      - replace: crawl-space-workmanship
        by: Oregon Residential Specialty Code R408.2.1 and R408.3
        title: >-
          The crawl space is cleared of plants, forms and debris, vents are screened with openings of at most 1/4 in, and the ground
          cover runs 12 in up the walls and is lapped 12 in, or 6 in and sealed in a closed space
      - replace: slab-workmanship
        by: Oregon Residential Specialty Code R506.2.3
        title: >-
          Topsoil and vegetation are removed, fill is compacted, joints in a vapor retarder are lapped 12 in, and any steel is held
          between the middle and the upper third of the slab
      - replace: slab-vapor-retarder
        by: Oregon Residential Specialty Code R506.2.3
        require: vapor_retarder_mils >= 6
        note: The official may approve another Class I vapor retarder, or none. Joints lap 12 in.

      # Floors and decks
      - replace: floor-seismic-dead-load
        by: Oregon Residential Specialty Code R301.2.2.2
        require: dead_load <= 15 psf
      - add: deck-near-lot-line
        by: Oregon Residential Specialty Code R302.1
        clause: R302.1
        title: An attached deck that needs a permit is 2 ft from the lot line, and is fire-protected within 3 ft of it
        category: submittal
        for: deck
        when: support == "ledger"
        evidence: read
      - replace: deck-lumber-decay
        by: Oregon Residential Specialty Code R507.2.1
        note: Wood that a roof keeps dry needs no protection (R317.1).
      - replace: deck-on-pier-blocks
        by: Oregon Residential Specialty Code R507.3
        title: A deck on pier blocks needs approval
        require: none
        review: The state deletes the exception for pier blocks. Decide whether to approve them as a structural system.
      - replace: deck-footing-thickness
        by: Oregon Residential Specialty Code Table R507.3.1
        require: footing_thickness >= deck_footings.thickness(deck_load, tributary_area, site.soil_bearing_pressure)
      - add: deck_beam_column
        by: Oregon Residential Specialty Code Table R507.5(1)
        clause: Table R507.5(1)
        title: Column of the beam tables, counted from the left, for each joist span and cantilever
        keys:
          joist_span: {unit: ft, match: next-up}
          cantilever: {unit: ft, match: next-up}
        columns:
          column: {type: integer, rises_with: cantilever}
        evidence: read
        grid: |
          joist_span | cantilever | column
          6          | 1.5        | 2
          8          | 1          | 3
                     | 2          | 4
          10         | 1          | 4
                     | 2.5        | 5
          12         | 1          | 5
                     | 2          | 6
                     | 3          | 7
          14         | 1          | 6
                     | 2          | 7
                     | 3.5        | 8
          16         | 1          | 7
                     | 2.5        | 8
                     | 4          | 9
          18         | 1.5        | 8
                     | 3          | 9
                     | 4.5        | 10
      - add: beam_table_column
        by: Oregon Residential Specialty Code R507.5
        clause: R507.5
        for: deck
        about: Column of the beam tables, which is interpolated only where the joists have no cantilever (note a)
        formula: >-
          if joist_cantilever == 0 ft and joist_span <= 18 ft then max(1, joist_span / 2 ft - 2) else
          deck_beam_column(joist_span, joist_cantilever)
        evidence: read
      - replace: deck_beams_40_psf
        by: Oregon Residential Specialty Code Table R507.5(1)
        keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
        columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
        notes:
          x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
        note: none
        grid: |2
                                                           | column       | 1       | 2     | 3    | 4     | 5     | 6    | 7    | 8    | 9      | 10
          species                                          | plies + size |         |       |      |       |       |      |      |      |        |
          southern-pine                                    | (1) 2x6      | 4-10    | 4-7   | 4-3  | 4-0   | 3-7   | 3-5  | 3-3  | 3-0  | 2-10   | 2-8
                                                           | (1) 2x8      | 6-4     | 5-11  | 5-6  | 5-1   | 4-7   | 4-4  | 4-2  | 3-10 | 3-7    | 3-5
                                                           | (1) 2x10     | 7-6     | 7-0   | 6-6  | 6-0   | 5-5   | 5-2  | 4-11 | 4-7  | 4-3    | 4-0
                                                           | (1) 2x12     | 8-8     | 8-3   | 7-8  | 7-1   | 6-4   | 6-1  | 5-10 | 5-5  | 5-0    | 4-9
                                                           | (2) 2x6      | 7-4     | 6-11  | 6-5  | 5-11  | 5-4   | 5-1  | 4-10 | 4-6  | 4-3    | 4-0
                                                           | (2) 2x8      | 9-4     | 8-9   | 8-2  | 7-7   | 6-9   | 6-5  | 6-2  | 5-9  | 5-4    | 5-0
                                                           | (2) 2x10     | 11-0    | 10-4  | 9-8  | 9-0   | 8-0   | 7-8  | 7-4  | 6-9  | 6-4    | 6-0
                                                           | (2) 2x12     | 13-0    | 12-2  | 11-4 | 10-7  | 9-5   | 9-0  | 8-7  | 8-0  | 7-5    | 7-0
                                                           | (3) 2x6      | 9-0     | 8-6   | 7-11 | 7-5   | 6-8   | 6-4  | 6-1  | 5-8  | 5-3    | 4-11
                                                           | (3) 2x8      | 11-7    | 10-11 | 10-3 | 9-6   | 8-6   | 8-1  | 7-9  | 7-2  | 6-8    | 6-4
                                                           | (3) 2x10     | 13-11   | 13-0  | 12-1 | 11-2  | 10-0  | 9-7  | 9-2  | 8-6  | 7-11   | 7-6
                                                           | (3) 2x12     | 16-3    | 15-3  | 14-3 | 13-3  | 11-10 | 11-3 | 10-9 | 10-0 | 9-4    | 8-10
          douglas-fir-larch, hem-fir, spruce-pine-fir      | (1) 2x6      | 4-5     | 4-1   | 3-9  | 3-6   | 3-0   | 2-10 | 2-8  | 2-5  | 2-3    | 2-1
                                                           | (1) 2x8      | 5-11    | 5-6   | 5-1  | 4-8   | 4-0   | 3-9  | 3-6  | 3-2  | 2-11   | 2-9
                                                           | (1) 2x10     | 7-1     | 6-8   | 6-3  | 5-10  | 5-1   | 4-9  | 4-6  | 4-1  | 3-9    | 3-6
                                                           | (1) 2x12     | 8-3     | 7-9   | 7-3  | 6-9   | 6-0   | 5-9  | 5-6  | 5-0  | 3-9^x? | 3-6^x?
                                                           | (2) 2x6      | 6-6     | 6-1   | 5-8  | 5-3   | 4-9   | 4-6  | 4-4  | 3-11 | 3-7    | 3-3
                                                           | (2) 2x8      | 8-8     | 8-2   | 7-7  | 7-1   | 6-4   | 6-0  | 5-9  | 5-2  | 4-8    | 4-4
                                                           | (2) 2x10     | 10-8    | 10-0  | 9-3  | 8-7   | 7-9   | 7-4  | 7-0  | 6-6  | 6-0    | 5-6
                                                           | (2) 2x12     | 12-4    | 11-7  | 10-9 | 10-0  | 8-11  | 8-6  | 8-2  | 7-7  | 7-1    | 6-8
                                                           | (3) 2x6      | 8-2     | 7-8   | 7-2  | 6-8   | 6-0   | 5-9  | 5-6  | 5-1  | 4-9    | 4-6
                                                           | (3) 2x8      | 10-11   | 10-3  | 9-6  | 8-10  | 7-11  | 7-7  | 7-3  | 6-8  | 6-3    | 5-11
                                                           | (3) 2x10     | 13-4    | 12-6  | 11-8 | 10-10 | 9-8   | 9-3  | 8-10 | 8-2  | 7-8    | 7-2
                                                           | (3) 2x12     | 15-6    | 14-6  | 13-6 | 12-7  | 11-3  | 10-9 | 10-3 | 9-6  | 8-11   | 8-5
          redwood, western-cedar, ponderosa-pine, red-pine | (1) 2x6      | 4-5     | 4-2   | 3-10 | 3-7   | 3-1   | 2-11 | 2-9  | 2-6  | 2-3    | 2-2
                                                           | (1) 2x8      | 5-8     | 5-4   | 4-11 | 4-7   | 4-1   | 3-10 | 3-7  | 3-3  | 3-0    | 2-10
                                                           | (1) 2x10     | 6-11    | 6-6   | 6-0  | 5-7   | 5-0   | 4-9  | 4-7  | 4-2  | 3-10   | 3-7
                                                           | (1) 2x12     | 8-0     | 7-6   | 7-0  | 6-6   | 5-10  | 5-7  | 5-4  | 4-11 | 4-7    | 4-4
                                                           | (2) 2x6      | 6-7     | 6-2   | 5-9  | 5-4   | 4-10  | 4-7  | 4-5  | 4-0  | 3-8    | 3-4
                                                           | (2) 2x8      | 8-4     | 7-10  | 7-4  | 6-10  | 6-1   | 5-10 | 5-7  | 5-2  | 4-10   | 4-5
                                                           | (2) 2x10     | 12-2^x? | 9-7   | 8-11 | 8-4   | 7-5   | 7-1  | 6-9  | 6-3  | 5-10   | 5-6
                                                           | (2) 2x12     | 11-9    | 11-1  | 10-4 | 9-8   | 8-7   | 8-2  | 7-10 | 7-3  | 6-10   | 6-5
                                                           | (3) 2x6      | 8-1     | 7-8   | 7-2  | 6-9   | 6-0   | 5-9  | 5-6  | 5-1  | 4-9    | 4-6
                                                           | (3) 2x8      | 10-6    | 9-10  | 9-2  | 8-6   | 7-7   | 7-3  | 6-11 | 6-5  | 6-0    | 5-8
                                                           | (3) 2x10     | 12-9    | 12-0  | 11-2 | 10-5  | 9-4   | 8-11 | 8-6  | 7-10 | 7-4    | 6-11
                                                           | (3) 2x12     | 14-10   | 13-11 | 13-0 | 12-1  | 10-9  | 10-3 | 9-10 | 9-1  | 8-6    | 8-1
      - replace: deck_beams_50_psf
        by: Oregon Residential Specialty Code Table R507.5(2)
        keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
        columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
        notes:
          x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
        note: none
        grid: |2
                                                           | column       | 1     | 2     | 3     | 4     | 5    | 6      | 7    | 8      | 9    | 10
          species                                          | plies + size |       |       |       |       |      |        |      |        |      |
          southern-pine                                    | (1) 2x6      | 4-9   | 4-6   | 4-2   | 3-11  | 3-6  | 3-4    | 3-2  | 2-11   | 2-9  | 2-7
                                                           | (1) 2x8      | 6-2   | 5-9   | 5-4   | 4-11  | 4-5  | 4-2    | 4-0  | 3-9    | 3-6  | 3-3
                                                           | (1) 2x10     | 7-2   | 6-9   | 6-3   | 5-10  | 5-3  | 5-0    | 4-9  | 4-5    | 4-2  | 3-11
                                                           | (1) 2x12     | 8-6   | 8-0   | 7-5   | 6-11  | 6-2  | 5-11   | 5-8  | 5-3    | 4-11 | 4-7
                                                           | (2) 2x6      | 7-1   | 6-8   | 6-2   | 5-9   | 5-2  | 4-11   | 4-9  | 4-4    | 4-1  | 3-10
                                                           | (2) 2x8      | 9-1   | 8-6   | 7-11  | 7-4   | 6-7  | 6-3    | 6-0  | 5-7    | 5-2  | 4-11
                                                           | (2) 2x10     | 10-9  | 10-1  | 9-5   | 8-9   | 7-10 | 7-5    | 7-1  | 6-7    | 6-2  | 5-10
                                                           | (2) 2x12     | 12-9  | 11-11 | 11-1  | 10-3  | 9-2  | 8-9    | 8-5  | 7-9    | 7-3  | 6-10
                                                           | (3) 2x6      | 8-3   | 7-11  | 7-6   | 7-2   | 6-6  | 6-2    | 5-11 | 5-6    | 5-1  | 4-10
                                                           | (3) 2x8      | 11-0  | 10-5  | 9-10  | 9-3   | 8-3  | 7-10   | 7-6  | 6-11   | 6-6  | 6-2
                                                           | (3) 2x10     | 13-6  | 12-8  | 11-9  | 10-11 | 9-9  | 8-4^x? | 8-11 | 8-3    | 7-9  | 7-3
                                                           | (3) 2x12     | 15-11 | 14-11 | 13-11 | 12-11 | 11-6 | 11-0   | 10-6 | 9-9    | 9-1  | 8-7
          douglas-fir-larch, hem-fir, spruce-pine-fir      | (1) 2x6      | 4-3   | 4-0   | 3-8   | 3-5   | 2-11 | 2-9    | 2-7  | 2-4    | 2-2  | 2-0
                                                           | (1) 2x8      | 5-9   | 5-4   | 4-11  | 4-7   | 3-11 | 3-8    | 3-5  | 3-1    | 2-10 | 2-8
                                                           | (1) 2x10     | 7-0   | 6-7   | 6-1   | 5-8   | 4-11 | 4-8    | 4-5  | 4-0    | 3-8  | 3-5
                                                           | (1) 2x12     | 8-1   | 7-7   | 7-1   | 6-7   | 5-11 | 5-7    | 5-4  | 4-10   | 4-6  | 4-2
                                                           | (2) 2x6      | 6-5   | 6-0   | 5-7   | 5-2   | 4-7  | 4-4    | 4-2  | 3-10   | 3-5  | 3-2
                                                           | (2) 2x8      | 8-6   | 8-0   | 7-5   | 6-11  | 6-2  | 5-11   | 5-8  | 5-0    | 4-7  | 4-2
                                                           | (2) 2x10     | 10-5  | 9-9   | 9-1   | 8-5   | 7-7  | 7-3    | 6-11 | 6-4    | 5-10 | 5-4
                                                           | (2) 2x12     | 12-1  | 11-4  | 10-7  | 9-10  | 8-9  | 8-4    | 8-0  | 7-5    | 6-11 | 6-6
                                                           | (3) 2x6      | 8-0   | 7-6   | 7-0   | 6-6   | 5-9  | 5-6    | 5-3  | 4-11   | 4-7  | 4-4
                                                           | (3) 2x8      | 10-8  | 10-0  | 9-4   | 8-8   | 7-9  | 7-5    | 7-1  | 6-6    | 6-1  | 5-8
                                                           | (3) 2x10     | 13-1  | 12-3  | 11-5  | 10-7  | 9-6  | 9-1    | 8-8  | 8-0    | 7-6  | 7-0
                                                           | (3) 2x12     | 15-2  | 14-3  | 13-3  | 12-4  | 11-0 | 10-6   | 10-1 | 9-4    | 8-9  | 8-3
          redwood, western-cedar, ponderosa-pine, red-pine | (1) 2x6      | 4-4   | 4-1   | 3-9   | 3-6   | 3-0  | 2-10   | 2-8  | 2-5    | 2-3  | 2-1
                                                           | (1) 2x8      | 5-6   | 5-2   | 4-10  | 4-6   | 4-0  | 3-9    | 3-6  | 3-2    | 2-11 | 2-9
                                                           | (1) 2x10     | 6-9   | 6-4   | 5-11  | 5-6   | 4-11 | 4-8    | 4-6  | 4-1    | 3-9  | 3-6
                                                           | (1) 2x12     | 7-10  | 7-4   | 6-10  | 6-4   | 5-8  | 5-5    | 5-2  | 4-10   | 4-6  | 4-3
                                                           | (2) 2x6      | 6-6   | 6-1   | 5-8   | 5-3   | 4-8  | 4-6    | 4-4  | 3-11   | 3-6  | 3-3
                                                           | (2) 2x8      | 8-2   | 7-8   | 7-2   | 6-8   | 5-11 | 5-8    | 5-5  | 5-0    | 4-8  | 4-3
                                                           | (2) 2x10     | 10-0  | 9-5   | 8-9   | 8-2   | 7-3  | 6-11   | 6-8  | 6-2    | 5-9  | 5-5
                                                           | (2) 2x12     | 11-8  | 10-11 | 10-2  | 9-5   | 8-5  | 8-0    | 7-8  | 7-2    | 6-8  | 6-3
                                                           | (3) 2x6      | 7-5   | 7-1   | 6-9   | 6-5   | 5-11 | 5-8    | 5-5  | 5-0    | 4-8  | 4-5
                                                           | (3) 2x8      | 9-10  | 9-4   | 8-10  | 8-4   | 7-5  | 7-1    | 6-10 | 6-4^x? | 5-11 | 5-7
                                                           | (3) 2x10     | 12-6  | 11-9  | 10-11 | 10-2  | 9-1  | 8-8    | 8-4  | 7-8    | 7-2  | 6-9
                                                           | (3) 2x12     | 14-7  | 13-8  | 12-9  | 11-10 | 10-7 | 10-1   | 9-8  | 8-11   | 8-4  | 7-10
      - replace: deck_beams_60_psf
        by: Oregon Residential Specialty Code Table R507.5(3)
        keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
        columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
        notes:
          x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
        note: none
        grid: |2
                                                           | column       | 1    | 2     | 3     | 4     | 5    | 6      | 7    | 8    | 9    | 10
          species                                          | plies + size |      |       |       |       |      |        |      |      |      |
          southern-pine                                    | (1) 2x6      | 4-5  | 4-2   | 3-10  | 3-7   | 3-3  | 3-1    | 2-11 | 2-9  | 2-6  | 2-5
                                                           | (1) 2x8      | 5-7  | 5-3   | 4-11  | 4-7   | 4-1  | 3-11   | 3-9  | 3-5  | 3-3  | 3-0
                                                           | (1) 2x10     | 6-8  | 6-3   | 5-10  | 5-5   | 4-10 | 4-7    | 4-5  | 4-1  | 3-10 | 3-7
                                                           | (1) 2x12     | 7-11 | 7-5   | 6-11  | 6-5   | 5-9  | 5-6    | 5-3  | 4-10 | 4-6  | 4-3
                                                           | (2) 2x6      | 6-7  | 6-2   | 5-9   | 5-4   | 4-9  | 4-6    | 4-4  | 4-0  | 3-9  | 3-7
                                                           | (2) 2x8      | 8-4  | 7-10  | 7-4   | 6-10  | 6-1  | 5-10   | 5-7  | 5-2  | 4-10 | 4-6
                                                           | (2) 2x10     | 9-10 | 9-4   | 8-8   | 8-1   | 7-3  | 6-11   | 6-7  | 6-1  | 5-8  | 5-4
                                                           | (2) 2x12     | 11-9 | 11-0  | 10-3  | 9-6   | 8-6  | 8-1    | 7-9  | 7-2  | 6-9  | 6-4
                                                           | (3) 2x6      | 7-9  | 7-5   | 7-1   | 6-9   | 6-0  | 5-9    | 5-6  | 5-1  | 4-9  | 4-6
                                                           | (3) 2x8      | 10-4 | 9-9   | 9-1   | 8-6   | 7-8  | 7-3    | 6-11 | 6-5  | 6-0  | 5-8
                                                           | (3) 2x10     | 12-5 | 11-8  | 10-11 | 10-2  | 9-1  | 8-8    | 8-3  | 7-8  | 7-2  | 6-9
                                                           | (3) 2x12     | 14-8 | 13-9  | 12-10 | 11-11 | 10-8 | 10-2   | 9-9  | 9-0  | 8-5  | 7-11
          douglas-fir-larch, hem-fir, spruce-pine-fir      | (1) 2x6      | 3-11 | 3-8   | 3-4   | 3-1   | 2-8  | 2-6    | 2-4  | 2-2  | 2-0  | 1-10
                                                           | (1) 2x8      | 5-5  | 5-0   | 4-6   | 4-1   | 3-6  | 3-3    | 3-1  | 2-10 | 2-7  | 2-5
                                                           | (1) 2x10     | 6-6  | 6-1   | 5-7   | 5-2   | 4-6  | 4-3    | 4-0  | 3-7  | 3-4  | 3-2
                                                           | (1) 2x12     | 7-7  | 7-1   | 6-7   | 6-1   | 5-5  | 5-1    | 4-10 | 4-5  | 4-1  | 3-10
                                                           | (2) 2x6      | 5-10 | 5-6   | 5-1   | 4-9   | 4-3  | 4-0    | 3-10 | 3-5  | 3-1  | 2-10
                                                           | (2) 2x8      | 7-11 | 7-5   | 6-11  | 6-5   | 5-9  | 5-4    | 5-0  | 4-6  | 4-1  | 3-9
                                                           | (2) 2x10     | 9-7  | 9-0   | 8-5   | 7-10  | 7-0  | 6-8    | 6-4  | 5-9  | 5-2  | 4-10
                                                           | (2) 2x12     | 11-2 | 10-6  | 9-9   | 9-1   | 8-1  | 7-9    | 7-5  | 6-10 | 6-4  | 5-10
                                                           | (3) 2x6      | 7-4  | 6-11  | 6-5   | 6-0   | 5-4  | 5-1    | 4-11 | 4-6  | 4-2  | 3-10
                                                           | (3) 2x8      | 9-10 | 9-3   | 8-7   | 8-0   | 7-2  | 6-10   | 6-6  | 6-1  | 5-6  | 5-0
                                                           | (3) 2x10     | 12-1 | 11-4  | 10-7  | 9-10  | 8-9  | 8-4    | 8-0  | 7-5  | 6-11 | 6-5
                                                           | (3) 2x12     | 13-6 | 13-2  | 11-9  | 11-5  | 10-2 | 9-9    | 9-4  | 8-7  | 8-1  | 7-7
          redwood, western-cedar, ponderosa-pine, red-pine | (1) 2x6      | 4-0  | 3-9   | 3-5   | 3-2   | 2-9  | 2-7    | 2-5  | 2-2  | 2-0  | 1-11
                                                           | (1) 2x8      | 5-2  | 4-10  | 4-6   | 4-2   | 3-7  | 3-4    | 3-2  | 2-11 | 2-8  | 2-6
                                                           | (1) 2x10     | 6-2  | 5-10  | 5-5   | 5-1   | 4-6  | 4-3    | 4-1  | 3-8  | 3-5  | 3-3
                                                           | (1) 2x12     | 7-3  | 6-10  | 6-4   | 5-11  | 5-3  | 5-0    | 4-10 | 4-5  | 4-2  | 3-11
                                                           | (2) 2x6      | 5-11 | 5-7   | 5-2   | 4-10  | 4-4  | 4-1    | 3-11 | 3-6  | 3-2  | 2-11
                                                           | (2) 2x8      | 7-6  | 7-1   | 6-7   | 6-2   | 5-6  | 5-3    | 5-0  | 4-7  | 4-2  | 3-10
                                                           | (2) 2x10     | 9-3  | 8-8   | 8-1   | 7-6   | 6-9  | 6-5    | 6-2  | 5-8  | 5-4  | 4-11
                                                           | (2) 2x12     | 10-8 | 10-1  | 9-5   | 8-9   | 7-10 | 7-6    | 7-2  | 6-7  | 6-2  | 5-10
                                                           | (3) 2x6      | 6-11 | 6-8   | 6-4   | 6-1   | 5-5  | 5-2    | 5-0  | 4-7  | 4-3  | 3-11
                                                           | (3) 2x8      | 9-3  | 8-9   | 8-3   | 7-9   | 6-11 | 6-7    | 6-4  | 5-10 | 5-5  | 5-3
                                                           | (3) 2x10     | 11-8 | 10-11 | 10-2  | 9-5   | 8-5  | 8-0    | 7-8  | 7-3  | 6-8  | 6-3
                                                           | (3) 2x12     | 13-6 | 12-8  | 11-9  | 10-11 | 9-9  | 8-4^x? | 8-11 | 8-3  | 7-9  | 7-3
      - replace: deck_beams_70_psf
        by: Oregon Residential Specialty Code Table R507.5(4)
        keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
        columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
        note: none
        grid: |2
                                                           | column       | 1     | 2     | 3    | 4    | 5    | 6    | 7    | 8    | 9    | 10
          species                                          | plies + size |       |       |      |      |      |      |      |      |      |
          southern-pine                                    | (1) 2x6      | 4-2   | 3-11  | 3-7  | 3-4  | 3-0  | 2-10 | 2-9  | 2-6  | 2-4  | 2-3
                                                           | (1) 2x8      | 5-4   | 4-11  | 4-8  | 4-3  | 3-10 | 3-8  | 3-6  | 3-3  | 3-0  | 2-10
                                                           | (1) 2x10     | 6-2   | 5-10  | 5-5  | 5-1  | 4-6  | 4-4  | 4-2  | 3-10 | 3-7  | 3-4
                                                           | (1) 2x12     | 7-4   | 6-11  | 6-5  | 6-0  | 5-4  | 5-1  | 4-11 | 4-6  | 4-3  | 4-0
                                                           | (2) 2x6      | 6-3   | 5-9   | 5-4  | 5-0  | 4-6  | 4-3  | 4-1  | 3-9  | 3-6  | 3-4
                                                           | (2) 2x8      | 7-10  | 7-4   | 6-10 | 6-4  | 5-8  | 5-5  | 5-2  | 4-10 | 4-6  | 4-3
                                                           | (2) 2x10     | 9-6   | 8-9   | 8-2  | 7-7  | 6-9  | 6-5  | 6-2  | 5-8  | 5-4  | 5-0
                                                           | (2) 2x12     | 10-11 | 10-3  | 9-7  | 8-11 | 8-0  | 7-7  | 7-3  | 6-9  | 6-3  | 5-11
                                                           | (3) 2x6      | 7-4   | 7-0   | 6-7  | 6-3  | 5-7  | 5-4  | 5-1  | 4-9  | 4-5  | 4-2
                                                           | (3) 2x8      | 9-10  | 9-3   | 8-7  | 8-0  | 7-2  | 6-10 | 6-6  | 6-0  | 5-8  | 5-4
                                                           | (3) 2x10     | 11-7  | 10-11 | 10-2 | 9-6  | 8-6  | 8-1  | 7-9  | 7-2  | 6-8  | 6-4
                                                           | (3) 2x12     | 13-9  | 12-11 | 12-0 | 11-2 | 10-0 | 9-6  | 9-1  | 8-5  | 7-11 | 7-5
          douglas-fir-larch, hem-fir, spruce-pine-fir      | (1) 2x6      | 3-8   | 3-5   | 3-1  | 2-10 | 2-5  | 2-3  | 2-2  | 2-0  | 1-10 | 1-9
                                                           | (1) 2x8      | 4-10  | 4-7   | 4-1  | 3-8  | 3-2  | 3-0  | 2-10 | 2-7  | 2-5  | 2-4
                                                           | (1) 2x10     | 6-1   | 5-8   | 5-2  | 4-9  | 4-1  | 3-10 | 3-8  | 3-4  | 3-1  | 2-11
                                                           | (1) 2x12     | 7-0   | 6-7   | 6-1  | 5-8  | 5-0  | 4-9  | 4-6  | 4-1  | 3-10 | 3-7
                                                           | (2) 2x6      | 5-6   | 5-2   | 4-10 | 4-6  | 4-0  | 3-8  | 3-5  | 3-1  | 2-10 | 2-7
                                                           | (2) 2x8      | 7-4   | 6-11  | 6-5  | 6-0  | 5-3  | 4-11 | 4-7  | 4-1  | 3-8  | 3-5
                                                           | (2) 2x10     | 8-11  | 8-5   | 7-10 | 7-4  | 6-6  | 6-2  | 5-10 | 5-2  | 4-9  | 4-5
                                                           | (2) 2x12     | 10-6  | 9-10  | 9-2  | 8-6  | 7-7  | 7-3  | 6-11 | 6-4  | 5-9  | 5-4
                                                           | (3) 2x6      | 6-11  | 6-6   | 6-0  | 5-7  | 5-0  | 4-9  | 4-7  | 4-2  | 3-9  | 3-5
                                                           | (3) 2x8      | 9-3   | 8-8   | 8-1  | 7-6  | 6-8  | 6-4  | 6-1  | 5-6  | 5-0  | 4-7
                                                           | (3) 2x10     | 11-3  | 10-7  | 9-10 | 9-2  | 8-2  | 7-10 | 7-6  | 6-11 | 6-4  | 5-10
                                                           | (3) 2x12     | 13-2  | 12-4  | 11-6 | 10-8 | 9-7  | 9-2  | 8-9  | 8-1  | 7-7  | 7-1
          redwood, western-cedar, ponderosa-pine, red-pine | (1) 2x6      | 3-9   | 3-6   | 3-2  | 2-11 | 2-6  | 2-4  | 2-3  | 2-0  | 1-11 | 1-9
                                                           | (1) 2x8      | 4-10  | 4-6   | 4-2  | 3-10 | 3-3  | 3-1  | 2-11 | 2-8  | 2-6  | 2-4
                                                           | (1) 2x10     | 5-10  | 5-6   | 5-1  | 4-9  | 4-2  | 3-11 | 3-9  | 3-5  | 3-2  | 3-0
                                                           | (1) 2x12     | 6-9   | 6-4   | 5-11 | 5-6  | 4-11 | 4-8  | 4-6  | 4-2  | 3-11 | 3-8
                                                           | (2) 2x6      | 5-7   | 5-3   | 4-11 | 4-7  | 4-1  | 3-9  | 3-6  | 3-2  | 2-11 | 2-8
                                                           | (2) 2x8      | 7-1   | 6-8   | 6-2  | 5-9  | 5-2  | 4-11 | 4-8  | 4-2  | 3-10 | 3-6
                                                           | (2) 2x10     | 8-8   | 8-2   | 7-7  | 7-1  | 6-4  | 6-0  | 5-9  | 5-4  | 4-10 | 4-6
                                                           | (2) 2x12     | 10-0  | 9-5   | 8-9  | 8-2  | 7-4  | 7-0  | 6-8  | 6-2  | 5-9  | 5-5
                                                           | (3) 2x6      | 6-8   | 6-4   | 6-0  | 5-8  | 5-1  | 4-10 | 4-8  | 4-3  | 3-10 | 3-6
                                                           | (3) 2x8      | 8-10  | 8-4   | 7-9  | 7-3  | 6-5  | 6-2  | 5-11 | 5-5  | 5-1  | 4-8
                                                           | (3) 2x10     | 10-10 | 10-2  | 9-6  | 8-10 | 7-11 | 7-6  | 7-2  | 6-8  | 6-3  | 5-11
                                                           | (3) 2x12     | 12-7  | 11-10 | 11-0 | 10-3 | 9-2  | 8-9  | 8-4  | 7-9  | 7-3  | 6-10
      - delete: [joist_span_factor, deck.effective_joist_span]
        by: Oregon Residential Specialty Code R507.5
      - replace: deck.longest_beam_span
        by: Oregon Residential Specialty Code R507.5
        formula: >-
          if deck_load <= 40 psf then deck_beams_40_psf(beam_species, beam_plies, beam_size, beam_table_column) else if
          deck_load <= 50 psf then deck_beams_50_psf(beam_species, beam_plies, beam_size, beam_table_column) else if deck_load
          <= 60 psf then deck_beams_60_psf(beam_species, beam_plies, beam_size, beam_table_column) else if deck_load <= 70 psf
          then deck_beams_70_psf(beam_species, beam_plies, beam_size, beam_table_column) else
          review("The beam tables stop at a ground snow load of 70 psf. The beam needs a design.")
      - replace: deck-beam-cantilever
        by: Oregon Residential Specialty Code R507.5.1
        clause: R507.5.1

      # Studs, headers and bracing
      - replace: tall_studs
        by: Oregon Residential Specialty Code Table R602.3(6)
        grid: |2
                 |                    | wind_speed | 115 |    | 130 |    | 140 |
                 |                    | span       | 10  | 20 | 10  | 20 | 10  | 20
          height | supports           | spacing    |     |    |     |    |     |
          11     | roof               | 12         | 4   | 4  | 4   | 4  | 4   | 4
                 |                    | 16         | 4   | 4  | 4   | 6  | 4   | 6
                 |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
                 | one-floor-and-roof | 12         | 4   | 6  | 4   | 6  | 4   | 6
                 |                    | 16         | 6   | 6  | 6   | 6  | 6   | 6
                 |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
          12     | roof               | 12         | 4   | 4  | 4   | 6  | 4   | 6
                 |                    | 16         | 4   | 6  | 6   | 6  | 6   | 6
                 |                    | 24         | 6   | 6  | 6   | 6  | 6   | 6
                 | one-floor-and-roof | 12         | 4   | 6  | 6   | 6  | 6   | 6
                 |                    | 16         | 6   | 6  | 6   | 6  | 6   | 6
                 |                    | 24         | 6   | 6  | 6   | 6  | 6   | DR
      - replace: stud_wall.light_roof_studs
        by: Oregon Residential Specialty Code R602.3.1
        formula: >-
          tall_stud_grade and stud_depth >= 6 in and supports == "roof" and spacing <= 16 in and roof_tributary_length *
          site.ground_snow_load <= 150 plf and site.ultimate_wind_speed <= 130 mph
      - replace: stud_wall.twelve_foot_studs
        by: Oregon Residential Specialty Code R602.3.1
        formula: >-
          tall_stud_grade and exterior_studs and height <= 12 ft and supports in ["roof", "one-floor-and-roof"] and
          supported_span <= 20 ft and site.exposure_category == "B" and site.ultimate_wind_speed <= 140 mph and
          site.ground_snow_load <= 36 psf and building.roof_live_load <= 20 psf and tall_stud_details and stud_depth >=
          tall_studs(height, supports, spacing, site.ultimate_wind_speed, supported_span)
      - add: nonbearing-exterior-header
        by: Oregon Residential Specialty Code R602.7.4
        clause: R602.7.4
        title: An opening in an outside wall that bears no load has a header
        for: header
        when: [exterior, supports == "nothing"]
        review: The state allows a flat 2x4, or no structural header, only in an inside wall. Check the size of this header.
        evidence: read
      - replace: braced-line-balance
        by: Oregon Residential Specialty Code R602.10.1.2
        title: Panels that stand in one plane are on their braced wall line
        also_when: length_on_one_side >= bracing_provided
        require: none
        review: All of the panels are on one side of the line. If they stand in one plane, the line must be drawn through them.
        correction: none
      - replace: wind_bracing
        by: Oregon Residential Specialty Code Table R602.10.3(1)
        grid: |2
                     |               | method  | LIB^b  | GB     | DWB, WSP, SFB, PBS, PCP, HPS, BV-WSP, ABW, PFH, PFG, CS-SFB | CS-WSP, CS-G, CS-PF
          wind_speed | stories_above | spacing | length | length | length | length
          95         | 0             | <= 10   | 2.5    | 2.5    | 1.5 | 1.5
                     |               | 20      | 4.5    | 4.5    | 2.5 | 2.5
                     |               | 30      | 6.5    | 6.5    | 4.0 | 3.5
                     |               | 40      | 8.5    | 8.5    | 5.0 | 4.0
                     |               | 50      | 10.5   | 10.5   | 6.0 | 5.0
                     |               | 60      | 12.5   | 12.5   | 7.0 | 6.0
                     | 1             | <= 10   | 5.0    | 5.0    | 3.0 | 2.5
                     |               | 20      | 8.5    | 8.5    | 5.0 | 4.5
                     |               | 30      | 12.5   | 12.5   | 7.0 | 6.0
                     |               | 40      | 16.0   | 16.0   | 9.5 | 8.0
                     |               | 50      | 20.0   | 20.0   | 11.5 | 10.0
                     |               | 60      | 23.5   | 23.5   | 13.5 | 11.5
                     | 2             | <= 10   | NP     | 7.0    | 4.0 | 3.5
                     |               | 20      | NP     | 13.0   | 7.5 | 6.5
                     |               | 30      | NP     | 18.5   | 10.5 | 9.0
                     |               | 40      | NP     | 24.0   | 13.5 | 11.5
                     |               | 50      | NP     | 29.5   | 17.0 | 14.5
                     |               | 60      | NP     | 35.0   | 20.0 | 17.0
          100        | 0             | <= 10   | 3.0    | 3.0    | 2.0 | 1.5
                     |               | 20      | 5.5    | 5.5    | 3.0 | 3.0
                     |               | 30      | 7.5    | 7.5    | 4.5 | 4.0
                     |               | 40      | 10.0   | 10.0   | 6.0 | 5.0
                     |               | 50      | 12.5   | 12.5   | 7.0 | 6.0
                     |               | 60      | 14.5   | 14.5   | 8.5 | 7.0
                     | 1             | <= 10   | 6.0    | 6.0    | 3.5 | 3.0
                     |               | 20      | 10.0   | 10.0   | 6.0 | 5.0
                     |               | 30      | 14.5   | 14.5   | 8.5 | 7.0
                     |               | 40      | 18.5   | 18.5   | 11.0 | 9.5
                     |               | 50      | 23.0   | 23.0   | 13.5 | 11.5
                     |               | 60      | 27.5   | 27.5   | 15.5 | 13.5
                     | 2             | <= 10   | NP     | 8.5    | 5.0 | 4.0
                     |               | 20      | NP     | 15.0   | 9.0 | 7.5
                     |               | 30      | NP     | 21.5   | 12.5 | 10.5
                     |               | 40      | NP     | 28.0   | 16.0 | 13.5
                     |               | 50      | NP     | 34.0   | 19.5 | 16.5
                     |               | 60      | NP     | 40.5   | 23.0 | 20.0
          105        | 0             | <= 10   | 3.5    | 3.5    | 2.0 | 1.5
                     |               | 20      | 5.5    | 5.5    | 3.5 | 3.0
                     |               | 30      | 8.0    | 8.0    | 5.0 | 4.5
                     |               | 40      | 10.5   | 10.5   | 6.0 | 5.0
                     |               | 50      | 13.0   | 13.0   | 7.5 | 6.5
                     |               | 60      | 15.5   | 15.5   | 9.0 | 7.5
                     | 1             | <= 10   | 6.0    | 6.0    | 3.5 | 3.0
                     |               | 20      | 10.5   | 10.5   | 6.0 | 5.5
                     |               | 30      | 15.5   | 15.5   | 9.0 | 7.5
                     |               | 40      | 20.0   | 20.0   | 11.5 | 10.0
                     |               | 50      | 24.5   | 24.5   | 14.5 | 12.0
                     |               | 60      | 29.0   | 29.0   | 16.5 | 14.5
                     | 2             | <= 10   | NP     | 9.0    | 5.0 | 4.5
                     |               | 20      | NP     | 16.0   | 9.5 | 8.0
                     |               | 30      | NP     | 22.5   | 13.0 | 11.0
                     |               | 40      | NP     | 29.5   | 17.0 | 14.5
                     |               | 50      | NP     | 36.5   | 21.0 | 17.5
                     |               | 60      | NP     | 43.0   | 24.5 | 21.0
          110        | 0             | <= 10   | 3.5    | 3.5    | 2.0 | 1.5
                     |               | 20      | 6.0    | 6.0    | 3.5 | 3.0
                     |               | 30      | 8.5    | 8.5    | 5.0 | 4.5
                     |               | 40      | 11.5   | 11.5   | 6.5 | 5.5
                     |               | 50      | 14.0   | 14.0   | 8.0 | 7.0
                     |               | 60      | 16.5   | 16.5   | 9.5 | 8.0
                     | 1             | <= 10   | 6.5    | 6.5    | 3.5 | 3.0
                     |               | 20      | 11.5   | 11.5   | 6.5 | 5.5
                     |               | 30      | 16.5   | 16.5   | 9.5 | 8.0
                     |               | 40      | 21.5   | 21.5   | 12.5 | 10.5
                     |               | 50      | 26.5   | 26.5   | 15.5 | 13.0
                     |               | 60      | 31.5   | 31.5   | 18.0 | 15.5
                     | 2             | <= 10   | NP     | 9.5    | 5.5 | 4.5
                     |               | 20      | NP     | 17.0   | 10.0 | 8.5
                     |               | 30      | NP     | 24.5   | 14.0 | 12.0
                     |               | 40      | NP     | 32.0   | 18.5 | 15.5
                     |               | 50      | NP     | 39.5   | 22.5 | 19.0
                     |               | 60      | NP     | 46.5   | 26.5 | 23.0
          115        | 0             | <= 10   | 3.5    | 3.5    | 2.0 | 2.0
                     |               | 20      | 6.5    | 6.5    | 3.5 | 3.5
                     |               | 30      | 9.5    | 9.5    | 5.5 | 4.5
                     |               | 40      | 12.5   | 12.5   | 7.0 | 6.0
                     |               | 50      | 15.0   | 15.0   | 9.0 | 7.5
                     |               | 60      | 18.0   | 18.0   | 10.5 | 9.0
                     | 1             | <= 10   | 7.0    | 7.0    | 4.0 | 3.5
                     |               | 20      | 12.5   | 12.5   | 7.5 | 6.5
                     |               | 30      | 18.0   | 18.0   | 10.5 | 9.0
                     |               | 40      | 23.5   | 23.5   | 13.5 | 11.5
                     |               | 50      | 29.0   | 29.0   | 16.5 | 14.0
                     |               | 60      | 34.5   | 34.5   | 20.0 | 17.0
                     | 2             | <= 10   | NP     | 10.0   | 6.0 | 5.0
                     |               | 20      | NP     | 18.5   | 11.0 | 9.0
                     |               | 30      | NP     | 27.0   | 15.5 | 13.0
                     |               | 40      | NP     | 35.0   | 20.0 | 17.0
                     |               | 50      | NP     | 43.0   | 24.5 | 21.0
                     |               | 60      | NP     | 51.0   | 29.0 | 25.0
          120        | 0             | <= 10   | 4.0    | 4.0    | 2.5 | 2.0
                     |               | 20      | 7.0    | 7.0    | 4.0 | 3.5
                     |               | 30      | 10.5   | 10.5   | 6.0 | 5.0
                     |               | 40      | 13.5   | 13.5   | 8.0 | 6.5
                     |               | 50      | 16.5   | 16.5   | 9.5 | 8.0
                     |               | 60      | 19.5   | 19.5   | 11.5 | 9.5
                     | 1             | <= 10   | 7.5    | 7.5    | 4.5 | 3.5
                     |               | 20      | 14.0   | 14.0   | 8.0 | 7.0
                     |               | 30      | 20.0   | 20.0   | 11.5 | 9.5
                     |               | 40      | 25.5   | 25.5   | 15.0 | 12.5
                     |               | 50      | 31.5   | 31.5   | 18.0 | 15.5
                     |               | 60      | 37.5   | 37.5   | 21.5 | 18.5
                     | 2             | <= 10   | NP     | 11.0   | 6.5 | 5.5
                     |               | 20      | NP     | 20.5   | 11.5 | 10.0
                     |               | 30      | NP     | 29.0   | 17.0 | 14.5
                     |               | 40      | NP     | 38.0   | 22.0 | 18.5
                     |               | 50      | NP     | 47.0   | 27.0 | 23.0
                     |               | 60      | NP     | 55.5   | 32.0 | 27.0
          130        | 0             | <= 10   | 4.5    | 4.5    | 2.5 | 2.5
                     |               | 20      | 8.5    | 8.5    | 5.0 | 4.0
                     |               | 30      | 12.0   | 12.0   | 7.0 | 6.0
                     |               | 40      | 15.5   | 15.5   | 9.0 | 7.5
                     |               | 50      | 19.5   | 19.5   | 11.0 | 9.5
                     |               | 60      | 23.0   | 23.0   | 13.0 | 11.0
                     | 1             | <= 10   | 8.5    | 8.5    | 5.0 | 4.5
                     |               | 20      | 16.0   | 16.0   | 9.5 | 8.0
                     |               | 30      | 23.0   | 23.0   | 13.5 | 11.5
                     |               | 40      | 30.0   | 30.0   | 17.5 | 15.0
                     |               | 50      | 37.0   | 37.0   | 21.5 | 18.0
                     |               | 60      | 44.0   | 44.0   | 25.0 | 21.5
                     | 2             | <= 10   | NP     | 13.0   | 7.5 | 6.5
                     |               | 20      | NP     | 24.0   | 13.5 | 11.5
                     |               | 30      | NP     | 34.5   | 19.5 | 17.0
                     |               | 40      | NP     | 44.5   | 25.5 | 22.0
                     |               | 50      | NP     | 55.0   | 31.5 | 26.5
                     |               | 60      | NP     | 65.0   | 37.5 | 31.5
          < 140      | 0             | <= 10   | 5.5    | 5.5    | 3.0 | 2.5
                     |               | 20      | 10.0   | 10.0   | 5.5 | 5.0
                     |               | 30      | 14.0   | 14.0   | 8.0 | 7.0
                     |               | 40      | 18.0   | 18.0   | 10.5 | 9.0
                     |               | 50      | 22.5   | 22.5   | 13.0 | 11.0
                     |               | 60      | 26.5   | 26.5   | 15.0 | 13.0
                     | 1             | <= 10   | 10.0   | 10.0   | 6.0 | 5.0
                     |               | 20      | 18.5   | 18.5   | 11.0 | 9.0
                     |               | 30      | 27.0   | 27.0   | 15.5 | 13.0
                     |               | 40      | 35.0   | 35.0   | 20.0 | 17.0
                     |               | 50      | 43.0   | 43.0   | 24.5 | 21.0
                     |               | 60      | 51.0   | 51.0   | 29.0 | 25.0
                     | 2             | <= 10   | NP     | 15.0   | 8.5 | 7.5
                     |               | 20      | NP     | 27.5   | 16.0 | 13.5
                     |               | 30      | NP     | 39.5   | 23.0 | 19.5
                     |               | 40      | NP     | 51.5   | 29.5 | 25.0
                     |               | 50      | NP     | 63.5   | 36.5 | 31.0
                     |               | 60      | NP     | 75.5   | 43.0 | 36.5
      - replace: braced_wall_line.bracing_height
        by: Oregon Residential Specialty Code Table R602.10.3(2) and Table R602.10.3(4)
        formula: wall_height
      - replace: portal-frame-height
        by: Oregon Residential Specialty Code Table R602.10.5
        require:
          - header_height <= 10 ft
          - line.wall_height <= 12 ft
          - >-
            line.wall_height <= 10 ft or
            review("The state drops the table's notes on pony walls. Check a wall over 10 ft against the figure of its portal frame.")

      # Wall coverings
      - replace: vapor-retarder
        by: Oregon Residential Specialty Code R318.1 and R702.7
        clause: R318.1
        title: A framed wall has a Class II vapor retarder, or Class III behind vented cladding or continuous insulation
        when: needs_vapor_control
        require: >-
          if vapor_retarder in ["class-1", "designed"] then
          review("The state names Class II and Class III only. Decide whether to accept this wall.") else if vapor_retarder ==
          "class-3" then (backing == "wood-panel" and (vented or material in ["vinyl", "polypropylene", "aluminum"] or (material
          == "anchored-veneer" and airspace >= 1 in))) or (continuous_insulation > 0 R and
          review("Check that the continuous insulation is air-impermeable.")) else vapor_retarder == "class-2"
        correction: Provide a Class II vapor retarder on the warm side of the insulation.
      - delete:
          [vapor-retarder-too-tight, double-vapor-retarder, class-3-vapor-retarder, vapor-retarder-with-foam,
           vented_for_class_3, cold_for_vapor, class_2_insulation, class_3_insulation]
        by: Oregon Residential Specialty Code R702.7 and R702.7.1
      - add: wall-drainage
        by: Oregon Residential Specialty Code R703.1.1
        clause: R703.1.1
        title: Water can drain from behind the wall covering
        for: wall_covering
        when: backing != "masonry-or-concrete"
        unless:
          - building.accessory_use != "none"
          - barrier == "tested-wall"
          - material == "anchored-veneer" and airspace >= 1/8 in
          - >-
            building.work != "new" and
            review("No drainage is needed where the new covering matches the old, in the same plane. Check that it does.")
        require: drainage != "none"
        correction: Provide a 1/8 in space behind the covering, a barrier that drains, or pan flashing at each window sill.
        evidence: read
      - add: kick-out-flashing
        by: Oregon Residential Specialty Code R703.4
        clause: R703.4
        title: There is kick-out flashing wherever a roof ends against a wall
        category: inspection
        for: wall_covering
        evidence: read

      # Roofs
      - replace: truss-snow-load
        by: Oregon Residential Specialty Code R301.2 and R301.2.3.1
        also_unless: >-
          site.ground_snow_load <= 36 psf and
          review("The least ground snow load of 36 psf is for prescriptive design. A truss may take the site's own load, with at least 25 psf on the roof.")
      - delete: truss-seal
        by: Oregon Residential Specialty Code R802.10.2
      - replace: truss-alterations
        by: Oregon Residential Specialty Code R802.10.4
        also_unless: review("The state allows an alteration that the maker's instructions or the truss design provide for.")
      - replace: attic.balanced_vents
        by: Oregon Residential Specialty Code R806.2
        formula: >-
          upper_vent_area >= 0.4 * area / 300 and vent_area - upper_vent_area >= 0.5 * area / 300 and ceiling_vapor_retarder in
          ["class-I", "class-II"]
      - replace: unvented-attic-vapor
        by: Oregon Residential Specialty Code R806.5
        when: insulation in ["air-impermeable", "mixed"]
      - replace: unvented-attic-condensation
        by: Oregon Residential Specialty Code R806.5
        require: [insulation != "air-permeable", condensation_insulation >= 20 R]
        correction: Provide R-20 of rigid insulation above the sheathing, or of air-impermeable insulation against its underside.
      - add: recessed-fixture-insulation
        by: Oregon Residential Specialty Code R806.5
        clause: R806.5
        title: In an unvented roof, recessed lights and fans have R-20 of rigid or air-impermeable insulation above them
        category: inspection
        for: attic
        when: not vented
        evidence: read
      - delete: [condensation_control, warm_climate]
        by: Oregon Residential Specialty Code R806.5
      - replace: roof_covering.high_wind_underlayment
        by: Oregon Residential Specialty Code R905.1.1 and Table R905.1.1(2)
        formula: "false"
      - replace: ice-barrier
        by: Oregon Residential Specialty Code R905.1.2
        note: The state requires it where January averages 25°F or less, as well as where ice dams have formed.
      - replace: [shingle-wind-class, metal-shingle-wind-class, solar-shingle-wind-class]
        by: Oregon Residential Specialty Code Table R905.2.4.1, Table R905.4.4.1 and Table R905.16.6
        within: site.ultimate_wind_speed <= 142 mph

  - pack: irc-2021-energy
    from: 2023-10-01
    note: Only the mechanical chapters are adopted. The state has its own Chapter 11, which was not seen.
    amendments:
      - delete: clause N1101 to N1113
        by: Oregon Residential Specialty Code Chapter 11
        except: [energy_zone, new_dwelling, heats_water, whole-house-ventilation, load-calculations]
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Oregon Residential Specialty Code Chapter 11
        clause: R702.7
        formula: climate_zone
      - replace: [new_dwelling, heats_water]
        by: Oregon Residential Specialty Code Chapter 11
        clause: R202
      - replace: load-calculations
        by: Oregon Residential Specialty Code Chapter 11
        clause: M1401.3
      - replace: whole-house-ventilation
        by: Oregon Residential Specialty Code R303.4
        clause: R303.4
        when: new_dwelling
      - add: balanced-ventilation
        by: Oregon Residential Specialty Code M1505.4.1
        clause: M1505.4.1
        title: Whole-house ventilation is balanced
        for: ventilation_system
        unless: fan in ["hrv", "erv", "balanced"]
        review: The state requires a balanced system. Check that another fan supplies as much air as is exhausted.
        evidence: read
      - replace: attic-appliance-opening
        by: Oregon Residential Specialty Code M1305.1.2
        also_unless: >-
          building.work != "new" and
          review("In an existing building the opening need only pass the largest piece of the equipment. Check that it does.")
      - replace: under-floor-appliance-opening
        by: Oregon Residential Specialty Code M1305.1.3
        also_unless: >-
          building.work != "new" and
          review("In an existing building the opening need only pass the largest piece of the equipment. Check that it does.")
      - replace: water-heater-straps
        by: Oregon Residential Specialty Code M1307.2 and R301.2.2.10
        title: A water heater is anchored as the state's plumbing code requires
        when: heats_water
        require: none
        correction: none
        review: >-
          The state leaves the anchoring of water heaters to its plumbing code, which is not checked here. Check the straps
          against it.
      - replace: dryer-duct-workmanship
        by: Oregon Residential Specialty Code M1502.4.2
        title: The dryer duct is supported every 4 ft and sealed with listed tape, with no screws inside it
      - add: ductless-hood
        by: Oregon Residential Specialty Code M1503.3
        clause: M1503.3
        title: A kitchen with a ductless hood has other ventilation
        for: exhaust_fan
        when: not ducted
        review: >-
          The state allows a ductless hood only with 20 cfm of continuous exhaust and openable windows in the kitchen. Check for
          both.
        evidence: read
      - replace: makeup-air
        by: Oregon Residential Specialty Code M1503.6
        when: [ducted, airflow > 400 cfm]
      - replace: exhaust_duct_lengths
        by: Oregon Residential Specialty Code Table M1504.2
        keys:
          flexible: {type: boolean}
          airflow: {unit: cfm, match: next-up}
          diameter: {unit: in, match: next-down}
        columns:
          length: {unit: ft, limit: maximum, rises_with: diameter}
        note: NR means that the length has no limit. The table rates fans at 0.10 in of water.
        grid: |
          flexible | airflow | diameter | length
          yes      | 50      | 0        | NP
                   |         | 4        | 25
                   |         | 5        | 90
                   |         | 6        | NR
                   | 80      | 0        | NP
                   |         | 5        | 15
                   |         | 6        | 90
                   | 100     | 0        | NP
                   |         | 6        | 45
                   | 125     | 0        | NP
                   |         | 6        | 15
                   |         | 7        | 70
                   | 160     | 0        | NP
                   |         | 6        | 4
                   |         | 7        | 50
          no       | 50      | 0        | NP
                   |         | 4        | 70
                   |         | 5        | 100
                   |         | 6        | NR
                   | 80      | 0        | NP
                   |         | 4        | 20
                   |         | 5        | 100
                   |         | 6        | NR
                   | 100     | 0        | NP
                   |         | 5        | 50
                   |         | 6        | NR
                   | 125     | 0        | NP
                   |         | 6        | NR
                   |         | 7        | NR
                   | 160     | 0        | NP
                   |         | 6        | 40
                   |         | 7        | 100
      - replace: exhaust-duct-length
        by: Oregon Residential Specialty Code Table M1504.2
        require: duct_length <= exhaust_duct_lengths(duct == "flexible", airflow, duct_diameter) - 10 ft * max(0, elbows - 3)
      - replace: exhaust-outlet
        by: Oregon Residential Specialty Code M1504.3
        require:
          - opening_distance >= 3 ft
          - intake_distance >= 10 ft or above_intake >= 3 ft or combined_termination or not building.air_intakes
      - replace: exhaust_rates
        by: Oregon Residential Specialty Code M1505.4.4, M1505.5 and Table M1505.5
        clause: Table M1505.5
        keys:
          room: {one_of: [kitchen, bathroom, toilet]}
          continuous: {type: boolean}
        grid: |
          continuous | no  | yes
          room       |     |
          kitchen    | 150 | n/a
          bathroom   | 80  | 20
          toilet     | 50  | 50
      - replace: exhaust-rate
        by: Oregon Residential Specialty Code M1505.5
        clause: M1505.5
        also_unless: >-
          serves == "bathroom" and not continuous and airflow >= 50 cfm and
          review("50 cfm is enough for a toilet room with no tub or shower.")
      - replace: room-exhaust-rate
        by: Oregon Residential Specialty Code M1505.5
        clause: M1505.5
        require: >-
          exhaust_rate >= exhaust_rates(if use == "kitchen" then "kitchen" else if use == "toilet" then "toilet" else
          "bathroom", continuous_exhaust)
      - add: bathroom-fan-controls
        by: Oregon Residential Specialty Code M1505.5.1 and M1505.6
        clause: M1505.5.1
        title: Bathroom fans have a timer or other automatic control, and meet the state's limits on noise
        category: inspection
        for: exhaust_fan
        when: serves == "bathroom"
        evidence: read

  - pack: irc-strawbale-2021
    from: 2023-10-01
    note: Oregon adopts the appendix on straw bales by R101.2.4. Any changes that the state makes to it were not seen.

# The state gives R318, on termites, to moisture control, and has its own chapter on energy.
checklist:
  topics:
    foundations:
      lines:
        decay: {title: Decay, says: Treated or durable wood near the ground and against concrete, clause: R317}
    roof:
      lines:
        siding: {covers: [R318.1], rules: [vapor-retarder]}
    energy:
      lines:
        insulation: {clause: none, by_eye: true, says: "The state's own Chapter 11: insulation, windows and additional measures"}
        air-sealing: {clause: none, by_eye: true, says: "The state's own Chapter 11: air sealing and ducts"}

not_encoded:
  - {clause: R311.1, about: "The egress door of a habitable accessory structure. Its route is checked, and any door marked as the egress door"}
  - {clause: R101.2.1, about: "The state's separate code for dwellings of 400 ft2 or less. One that is described is checked as any other"}
  - {clause: R101.2.4, about: "The other appendices that the state adopts, among them radon, light straw-clay and cob"}
  - {clause: R302.5.2, about: "The 18 in between a vibration isolator in a garage duct and the wall or ceiling that the duct passes through"}
  - {clause: R310.5, about: "A change of use, which ends the allowance for a replacement window. State it as a change of occupancy"}
  - {clause: Chapter 11, about: "energy efficiency, for which the state has a chapter of its own that was not seen"}
  - {clause: R301.2.3.1, about: "The site's own ground snow load, which comes from the state's look-up tool and is taken as stated"}
  - {clause: Table R301.5, about: "The wheel loads on a raised garage floor"}
  - {clause: R315.6, about: "Battery power for combined alarms in existing areas whose finishes stay in place"}
  - {clause: R408.2.4, about: "The ban on closable crawl space vents in the counties with radon"}
  - {clause: R908.1.1, about: "Attic ventilation where the sheathing is replaced in reroofing"}
  - {clause: R318.1, about: "The vapor retarder in floors and ceilings"}
  - {clause: R322.3.5, about: "The use of enclosed space up to 1 ft above the required elevation in a coastal flood zone"}
  - {clause: R327, about: "Wildfire hazard mitigation, where a municipality adopts it"}
  - {clause: Table R502.5, about: "The state's table for floor girders in a crawl space"}
  - {clause: R202, about: "The state's meaning of story height, which is taken as stated"}
  - {clause: R905.1.2, about: "Where January averages 25°F or less, the state requires an ice barrier. State that one is required"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
