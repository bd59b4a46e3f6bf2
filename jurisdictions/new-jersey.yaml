format: 1
jurisdiction: new-jersey
name: New Jersey
about: >-
  The One- and Two-Family Dwelling Subcode of the New Jersey Uniform Construction Code, which amends the 2021 International
  Residential Code. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026),
  and the date is that copy's. The state's own text and any later amendments were not seen.

metric_figures: {8 1/4 in: 210 mm, 9 in: 229 mm}

site:
  state: new-jersey
  weathering: {value: severe, by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2}
  termite_hazard: {value: yes, by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2}
  very_heavy_termites: {value: no, by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2}
  air_freezing_index: {value: 1500, by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2}

adopts:
  - pack: irc-2021
    from: 2022-09-06
    amendments:
      # Design criteria
      - add: state_frost_depth
        by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2
        for: site
        clause: Table R301.2
        about: Frost line of the state's southern or northern zone
        unit: in
        formula: >-
          if county in ["Monmouth", "Burlington", "Ocean", "Camden", "Gloucester", "Salem", "Cumberland", "Atlantic", "Cape May"]
          then 30 in else 36 in
        note: The southern zone is Monmouth, Burlington and the counties south of them. Any other name takes the northern depth.
        stricter: higher
        evidence: read
      - adjust: site.frost_depth
        by: New Jersey One- and Two-Family Dwelling Subcode Table R301.2
        formula: if stated(frost_depth) then max(frost_depth, state_frost_depth) else state_frost_depth
      # Category A is the one in which no clause of any chapter asks anything for earthquakes.
      - adjust: site.seismic_design_category
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2
        about: Houses and townhouses are exempt from the seismic requirements
        formula: if building.dwelling then "A" else seismic_design_category
      - delete:
          - design-seismic-category
          - seismic_order
          - seismic-irregular
          - irregular
          - seismic-roof-weight
          - heavy_roof
          - seismic-stories
          - too_many_stories
          - seismic-wall-weight
          - seismic_weight_limit
          - seismic-masonry
          - seismic-concrete
          - seismic-steel
          - seismic_provisions_apply
          - high_seismic
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2.1 to R301.2.2.10
      - replace: engineered-design
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2
        when: site.heavy_snow
        correction: The building is beyond the code's limit on snow. Provide an engineered design.
      - replace: engineered-building-design
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2
        title: A building under more snow than the code's tables cover is designed by accepted engineering practice
        when: site.heavy_snow
      - delete: [topographic-wind, wind_speeds_up]
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.1.5 and R301.2.1.5.1
      - replace: design-live-load
        by: New Jersey One- and Two-Family Dwelling Subcode Table R301.5
        require: live_load >= (if use == "deck" and balcony then 60 psf else live_loads(use))

      # Floods
      - replace: building.flood_rules_apply
        by: New Jersey One- and Two-Family Dwelling Subcode R322.1.1 and R301.2.4.1
        about: The section's own flood rules apply. ASCE 24 takes their place only on the coast and in a floodway
        formula: flood_prone and not site.coastal_flood and not (flood_design_to_asce_24 and site.floodway)
      - replace: flood-standard
        by: New Jersey One- and Two-Family Dwelling Subcode R322.1.1
        clause: R322.1
        also_when: site.coastal_flood or site.floodway
      - delete: clause R322.3.1 to R322.3.10
        by: New Jersey One- and Two-Family Dwelling Subcode R322.3
      - add: coastal-standard
        by: New Jersey One- and Two-Family Dwelling Subcode R322.3
        clause: R322.3
        title: A building in a coastal high-hazard area or a Coastal A Zone is designed to ASCE 24
        for: building
        when: [flood_prone, site.coastal_flood]
        require: flood_design_to_asce_24
        correction: The building is in a coastal flood area. Design it to ASCE 24.
        evidence: read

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

      - delete: clause R326
        by: New Jersey One- and Two-Family Dwelling Subcode R326
      - add: attic-story
        by: New Jersey One- and Two-Family Dwelling Subcode R300.1
        clause: R300.1
        title: A habitable attic that is not counted as a story is small, and is over no more than two stories
        for: story
        when: [level == "habitable-attic", not existing, building.stories >= 2]
        unless:
          - building.stories == 2 and floor_area <= area_below / 3
          - stated(counted_as_story) and counted_as_story
        review: >-
          Decide whether the attic is a story. It is not one in a two-story dwelling if it has a stairway, and its ceiling is
          7 ft high over at most a third of the area of the floor below (R202).
        evidence: read

      # Plumbing fixtures
      - not_encoded: clause R307.1
        by: New Jersey One- and Two-Family Dwelling Subcode R307.1
        about: The clearances are those of the plumbing subcode's Figure 7.3.2
        unchanged: [when, unless]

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
      - replace: wall.covered_by_appendix
        by: New Jersey One- and Two-Family Dwelling Subcode Appendix AS
        formula: construction == "straw-bale"
        note: The adoption of the appendix is reported, but the adopting clause was not seen.
        evidence: unconfirmed

      # Deleted clauses
      - delete: accessible-units
        by: New Jersey One- and Two-Family Dwelling Subcode R320 and R320.1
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

  - pack: irc-2021-structure
    from: 2022-09-06
    amendments:
      - delete: floor-seismic-dead-load
        by: New Jersey One- and Two-Family Dwelling Subcode R301.2.2.2

      # Soil and footings
      - replace: presumed_soil_bearing
        by: New Jersey One- and Two-Family Dwelling Subcode Table R401.4.1
        grid: |
          soil                          | pressure
          crystalline-bedrock           | 12000
          sedimentary-rock              | 6000
          GW, GP                        | 5000
          SW, SP, SM, SC, GM, GC, SM-SC | 3000
          CL, ML, MH, CH, ML-CL         | 2000
          OL, OH, PT                    | n/a
      - add: garden_shed
        by: New Jersey One- and Two-Family Dwelling Subcode R403.1.4
        for: building
        clause: R403.1.4
        about: The building is a shed that needs no buried footing
        formula: >-
          accessory_use in ["permit-exempt", "other"] and length * width <= 200 ft2 and height <= 10 ft
          and review("A garden shed needs no buried footing if it has no water, gas, oil or sewer connection and is heavy or anchored. Over 100 ft2, its floor must be tied to its walls.")
        evidence: read
      - replace: [footing-depth, pad-depth]
        by: New Jersey One- and Two-Family Dwelling Subcode R403.1.4
        also_unless: building.garden_shed
      - replace: building.frost_exempt_accessory
        by: New Jersey One- and Two-Family Dwelling Subcode R403.1.4.1
        formula: >-
          accessory_use != "none" and eave_height <= 10 ft and accessory_construction != "attached"
          and length * width <= (if accessory_construction == "free-standing-light-frame" then 600 ft2 else 400 ft2)
          and (accessory_use == "permit-exempt"
          or review("The building needs no frost protection only if its failure would be a low hazard to life, as with minor storage. Decide whether it would."))
      - not_encoded: clause R404.4
        by: New Jersey One- and Two-Family Dwelling Subcode R404.4
        about: A retaining wall is designed wherever N.J.A.C. 5:23-2.14 calls for a permit
      - replace: column-restraint
        by: New Jersey One- and Two-Family Dwelling Subcode R407.3
        unless: in_crawl_space and height <= 48 in

      # The state's own R406 takes the place of R405 and R406.
      - replace: site.well_drained_soil
        by: New Jersey One- and Two-Family Dwelling Subcode Table R406.1
        clause: Table R406.1
      - add: under_water_pressure
        by: New Jersey One- and Two-Family Dwelling Subcode R406.3
        for: foundation_wall
        clause: R406.3
        about: Ground water presses on the wall
        formula: site.high_water_table and hydrostatic_pressure
        evidence: read
      - replace: foundation-drain
        by: New Jersey One- and Two-Family Dwelling Subcode R406.4.2
        clause: R406.4.2
        title: A wall around usable space below grade has a drain
        unless: under_water_pressure
        within: drain or not site.well_drained_soil
        correction: Show a drain around the foundation, with an approved outlet.
        note: In well-drained soil, R406.4.3 asks for no drainage system. The official decides whether that spares the drain itself.
      - replace: foundation-drain-workmanship
        by: New Jersey One- and Two-Family Dwelling Subcode R406.4.2
        clause: R406.4.2
      - replace: foundation-dampproofing
        by: New Jersey One- and Two-Family Dwelling Subcode R406.2.2
        clause: R406.2.2
        correction: Show dampproofing on the outside of the wall, from the top of the footing to above the ground.
      - replace: foundation-parging
        by: New Jersey One- and Two-Family Dwelling Subcode R406.2.2.1 and R406.3.2.1
        clause: R406.2.2.1
        title: Masonry is parged before it is dampproofed or waterproofed
        when: [below_grade_space, unit_masonry_wall or construction == "rubble-stone", moisture_protection != "none"]
        correction: Show cement parging under the coating, or a coating that is approved for bare masonry.
      - replace: foundation-waterproofing
        by: New Jersey One- and Two-Family Dwelling Subcode R406.3.2
        clause: R406.3.2
        title: A wall that ground water presses on is waterproofed
        when: [below_grade_space, under_water_pressure]
        correction: Show waterproofing from the bottom of the wall to 12 in above the highest water table, and dampproofing above that.
      - add: floor-dampproofing
        by: New Jersey One- and Two-Family Dwelling Subcode R406.2.1
        clause: R406.2.1
        title: A floor below grade is dampproofed
        for: slab
        when: [below_grade, use != "flatwork", not needs_vapor_retarder]
        require: vapor_retarder_mils >= 6
        correction: Show polyethylene of at least 6 mils under the slab, or other approved dampproofing.
        note: Other floors below grade have the thicker vapor retarder of R506.2.3.
        evidence: read
      - add: floor-waterproofing
        by: New Jersey One- and Two-Family Dwelling Subcode R406.3.1 and R406.1.3
        clause: R406.3.1
        title: Where the water table is high, a floor below grade is waterproofed or the water is lowered
        for: slab
        when: [below_grade, use != "flatwork", site.high_water_table]
        review: >-
          If ground water presses on the floor, check that it is designed for the pressure and has a waterproof membrane and
          watertight joints, or that a designed system keeps the water 6 in below it.
        evidence: read

      # Trusses and roofing
      - replace: floor-truss-drawings
        by: New Jersey One- and Two-Family Dwelling Subcode R502.11.4
        title: Design drawings of the floor trusses, approved before they are installed and delivered with a layout drawing
      - replace: truss-design-drawings
        by: New Jersey One- and Two-Family Dwelling Subcode R802.10.1
        title: Truss design and layout drawings, approved before the trusses are set and delivered with them
      - add: floor-truss-labels
        by: New Jersey One- and Two-Family Dwelling Subcode R502.11.5
        clause: R502.11.5
        title: Each floor truss is marked on its bottom chord with its number in the layout
        category: inspection
        for: floor_joist
        when: size == "truss"
        evidence: read
      - add: roof-truss-labels
        by: New Jersey One- and Two-Family Dwelling Subcode R802.10.5
        clause: R802.10.5
        title: Each roof truss is marked on its bottom chord with its number in the layout
        category: inspection
        for: roof_truss
        evidence: read
      - add: cold_january
        by: New Jersey One- and Two-Family Dwelling Subcode R905.1.2
        for: site
        clause: R905.1.2
        about: The average daily temperature in January is 25 °F or less
        formula: if stated(ice_barrier_required) and not stated(january_temperature) then ice_barrier_required else january_temperature <= 25 degF
        evidence: read
      - replace: roof_covering.ice_barrier_needed
        by: New Jersey One- and Two-Family Dwelling Subcode R905.1.2
        formula: site.cold_january and (shingled or material == "solar-roof-panels") and not unheated_outbuilding
        note: The state's Bulletin 07-3 lists the places. With no January temperature, the files' word that the site is one is taken.

      # Balconies carry 60 psf, but Table R502.3.3(2) is unchanged and has no column for that load. It can fail one, but not pass it.
      - replace: floor-cantilever-length
        by: New Jersey One- and Two-Family Dwelling Subcode Table R301.5
        require: >-
          if length <= nominal_joist_depth then length <= nominal_joist_depth else if tabulated_cantilever then length <=
          cantilever_limit and (carries != "balcony" or
          review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the joists for that load."))
          else review("The cantilever tables do not cover these joists or this load. Check the cantilever against a design.")
      - replace: floor-cantilever-uplift
        by: New Jersey One- and Two-Family Dwelling Subcode Table R301.5
        require:
          - uplift_connection >= cantilever_uplift
          - >-
            carries != "balcony" or
            review("The state raises a balcony's live load to 60 psf, and the table has no column for it. Check the uplift for that load.")

  - pack: irc-2021-energy
    from: 2022-09-06
    amendments:
      # The state deletes N1109 to N1113, on existing buildings.
      - add: new_work
        by: New Jersey One- and Two-Family Dwelling Subcode N1101.13 and N1109 to N1113
        for: building
        clause: N1101.13
        about: The energy chapter covers the work
        formula: work == "new" or review("The state deletes the energy chapter's clauses on existing buildings. Check its own rules for them.")
        evidence: read
      - replace: building.envelope_regulated
        by: New Jersey One- and Two-Family Dwelling Subcode N1109 to N1113
        formula: envelope_exemption == "none" and new_work
      - replace: insulated_assembly.must_meet_tables
        by: New Jersey One- and Two-Family Dwelling Subcode N1111.1.1
        formula: building.by_component
      - replace: duct_system.regulated
        by: New Jersey One- and Two-Family Dwelling Subcode N1110.3.2
        clause: N1103.3
        about: The energy chapter covers the ducts
        formula: building.new_work
      - add: oil-burner-shutoff
        by: New Jersey One- and Two-Family Dwelling Subcode M1307.8
        clause: M1307.8
        title: An oil burner has a marked shutoff at least 10 ft away, with its switch at the room's entrance or the top of the basement stair
        category: inspection
        for: appliance
        when: fuel == "oil"
        evidence: read

  - pack: irc-strawbale-2021
    from: 2022-09-06
    evidence: unconfirmed
    note: >-
      The state is reported to adopt the appendix on straw bales. Neither its adopting clause nor any changes that it
      makes were seen.

checklist:
  topics:
    site:
      lines:
        design-criteria:
          says: The plans state the live, snow and wind loads and the frost depth
          show: the live, snow and wind design values and the frost depth
    foundations:
      lines:
        foundation-drainage: {clause: R406, covers: [R405]}
    energy:
      lines:
        insulation: {clause: N1102.1}

not_encoded:
  - {clause: Table R301.2, about: "The snow loads and wind speeds of the state's Bulletin 19-1, which are taken as stated"}
  - {clause: R314.7.5, about: "The monitoring of a fire alarm system that stands in for smoke alarms"}
  - {clause: R322.2.3, about: "The design of piles in a flood hazard area to ASCE 24"}
  - {clause: R327.2, about: "The state's changes to the code for pools and spas"}
  - {clause: N.J.A.C. 5:23, about: "The state's rules on alternatives, submittals and inspections, which take the place of Chapter 1"}
  - {clause: R406.1.2 and R406.4.1, about: "The ground in a crawl space, which may not be below the bottom of the footings, and the gravel or stone of a basement's base course"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
