format: 1
jurisdiction: south-carolina
name: South Carolina
about: >-
  The South Carolina Residential Code, which amends the 2021 International Residential Code and leaves out its Chapter 11. It
  was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that
  copy's. The state's own text and any later amendments were not seen.

metric_figures: {8 in: 203 mm}

adopts:
  - pack: irc-2021
    from: 2023-01-01
    amendments:
      # Stairs, guards and windows
      - replace: stair-riser-height
        by: South Carolina Residential Code R311.7.5.1
        require: riser_height <= (if of_masonry then 8 in else 7 3/4 in)
      - replace: stair-open-risers
        by: South Carolina Residential Code R311.7.5.1
        when: stairway and open_risers and open_riser_height > 30 in
        unless: stated(rise) and rise <= 30 in
        note: The state's exception is for a stair of low rise, in place of the one for spiral stairs.
      - replace: guard.required
        by: South Carolina Residential Code R312.1.1
        about: The drop calls for a guard. Ground beyond the edge counts only where it falls more steeply than 3 in 12
        formula: drop > 30 in and (not stated(drop_at_edge) or drop_at_edge > 30 in or ground_slope > 3:12)
      - replace: window-fall
        by: South Carolina Residential Code R312.2
        also_unless: review("The copy that was read deletes R312.2, but keeps its subsections on window sills. Check the state's text.")

      # Fire separation and garages
      - replace: [wall-fire-rating, wall-openings-limited]
        by: South Carolina Residential Code R302.1
        also_unless: >-
          site.setbacks_predate_2012_code and fire_separation_distance >= 3 ft and review("Check that the wall keeps to the smaller
          setback that was approved for the lot (exception 6).")
      - replace: projection-protection
        by: South Carolina Residential Code R302.1
        also_unless: >-
          site.setbacks_predate_2012_code and line_distance >= 3 ft and review("Check that the projection keeps to the smaller setback
          that was approved for the lot (exception 6).")
      - replace: projection-distance
        by: South Carolina Residential Code R302.1
        also_unless: >-
          building.townhouse and depth <= 18 in and protection in ["one-hour-underside", "fire-retardant-treated"] and review("Check
          that this is trim over a common wall, wholly carried by it, with no services in it (exception 7).")
      - replace: separation-penetrations
        by: South Carolina Residential Code R302.4.1
        within: penetrations != "protected" or not building.townhouse
        note: Nothing may pass right through the assembly between townhouses. Check that each penetration is of one face only.
      - delete: [garage-door-closer, garage-door-latch]
        by: South Carolina Residential Code R302.5.1
      - replace: floor_assembly.needs_membrane
        by: South Carolina Residential Code R302.13
        formula: not (building.sprinklered or over in ["unused-crawl-space", "used-crawl-space"] or heavy_joists)
      - delete: floor-over-used-crawl-space
        by: South Carolina Residential Code R302.13
      - delete: clause R313
        by: South Carolina Residential Code R313.1 and R313.2

      # Air and attics
      - delete: mechanical-ventilation
        by: South Carolina Residential Code R303.4
      - replace: habitable-attic-area
        by: South Carolina Residential Code R326.3
        require: floor_area <= area_below * 3 / 4

      # Termites
      - replace: foam-termites
        by: South Carolina Residential Code R318.4
        unless: >-
          termite_protected and review("The state deletes the exception for an added method of protection. Check that every structural
          member is noncombustible or treated.")
      - add: foam-inspection-gap
        by: South Carolina Residential Code R318.4 and R318.5
        clause: R318.4 and R318.5
        title: Foam leaves a strip along the sill plate open for termite inspection
        for: foam_plastic
        when: [site.very_heavy_termites, 'location in ["crawl-space", "rim-joist"] or termite_exposure != "none"']
        unless: termite_protected and review("Check that every structural member is noncombustible or treated.")
        require: termite_inspection_gap >= 6 in
        correction: The strip left bare of foam along the sill plate is {found}. Widen it to {limit}.
        evidence: read

  - pack: irc-2021-structure
    from: 2023-01-01
    amendments:
      # Piers, crawl spaces and slabs
      - replace: pier-under-bearing-wall
        by: South Carolina Residential Code R404.1.9.2
        title: A pier under a bearing wall is filled solid and is stout enough
        require:
          - material == "filled-masonry"
          - width >= 8 in
          - height <= 10 * width
          - carries != "exterior-bearing-wall" or doweled
          - >-
            carries != "exterior-bearing-wall" or height <= 4 * width
            or review("A pier this tall needs a design that shows the foundation wall along its line to resist the lateral loads.")
        correction: >-
          Fill the pier solid, and make it at least 8 in thick and at most 10 times as tall. Under an exterior wall, add a No. 4 dowel
          and keep it at most 4 times as tall.
      - replace: closed-crawl-space-cover
        by: South Carolina Residential Code R408.3
        require: [ground_cover, ground_cover_class_a]
        correction: Cover all the ground in the unvented crawl space with a vapor retarder that meets Class A of standard E1745.
      - replace: crawl-space-access
        by: South Carolina Residential Code R408.4
        title: A crawl space has an access opening
        require: access != "none"
        correction: The crawl space has no access. Add an opening through the floor or a wall.
      - delete: clause R408.8
        by: South Carolina Residential Code R408.8
      - replace: slab.needs_vapor_retarder
        by: South Carolina Residential Code R506.2.3
        formula: >-
          use == "interior" or (use == "unheated-storage" and area >= 70 ft2) or (use == "garage" and (building.accessory_use == "none"
          or review("A detached garage needs no vapor retarder if it is unheated. Check whether it is.")))

      # Trusses and roofing
      - replace: floor-truss-drawings
        by: South Carolina Residential Code R502.11.4
        title: Design drawings of the floor trusses are delivered with them, and handed to the official at the inspection
        category: inspection
      - replace: truss-design-drawings
        by: South Carolina Residential Code R802.10.1
        title: Design drawings of the roof trusses are delivered with them, and handed to the official at the inspection
        category: inspection
      - replace: truss-drawings
        by: South Carolina Residential Code R802.10.1
        also_unless: review("The state lets the drawings wait until the inspection. Their loads have not been checked.")
      - replace: shingle-drip-edge
        by: South Carolina Residential Code R905.2.8.5
        also_unless: review("The state asks for a drip edge only where the maker of the shingles does. Check the instructions.")

  - pack: irc-2021-energy
    from: 2023-01-01
    amendments:
      # Some values of Chapter 11 stay, since other rules read them.
      - delete: clause N1101 to N1113
        except: [energy_zone, new_dwelling, heats_water]
        by: South Carolina Residential Code Chapter 11
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: South Carolina Residential Code Chapter 11
        clause: R702.7
        formula: climate_zone
      - delete: dryer-outlet
        by: South Carolina Residential Code M1502.3
      - replace: dryer-duct-workmanship
        by: South Carolina Residential Code M1502.4.2
        title: >-
          The dryer's duct has noncombustible supports every 8 ft and within 16 in of each joint that is not vertical. It is sealed and
          shielded from nails, no screw enters it, and its outlet has a damper and no screen
      - replace: dryer-duct-length
        by: South Carolina Residential Code M1502.4.6
        require:
          - duct_length <= 35 ft
          - equivalent_length <= 35 ft or review("The duct is over the limit only when its elbows are counted. Decide whether the state counts them.")
        correction: The dryer's duct is longer than 35 ft. Shorten it.
        note: The state's limit does not allow for the maker's instructions.
      - replace: makeup-air
        by: South Carolina Residential Code M1503.6
        title: A large kitchen hood has makeup air
        when: [ducted, serves == "kitchen", airflow > 400 cfm]
        correction: The hood exhausts more than 400 cfm. Provide makeup air for the excess, with a damper.
      - replace: exhaust-outlet
        by: South Carolina Residential Code M1504.3
        also_unless: serves == "bathroom"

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

not_encoded:
  - {clause: Chapter 11, about: "All of energy efficiency, since the state replaces the chapter with the South Carolina Energy Code"}
  - {clause: R301.2.1 and R301.2.2.1, about: "The state's own maps of wind speed and seismic design category. The site's figures are taken as stated"}
  - {clause: R322.1, about: "A local flood ordinance, which governs where it is stricter"}
