format: 1
jurisdiction: montana
name: Montana
about: >-
  The Montana Residential Code, which amends the 2021 International Residential Code and leaves out its Chapters 11 to 14. It
  was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that
  copy's. The state's own text and any later amendments were not seen.

metric_figures: {8 1/4 in: 209 mm, 9 in: 228 mm}

adopts:
  - pack: irc-2021
    from: 2022-06-11
    amendments:
      # Snow. The tables take the ground snow load as the load on the roof, so they are read at no less than the state's minimum.
      - delete: [design-roof-load, least_roof_load]
        by: Montana Residential Code R301.6
      - add: roof-snow-load
        by: Montana Residential Code R301.6
        clause: R301.6
        title: The roof is designed for at least the state's minimum snow load
        for: design_criteria
        require: design_roof_snow_load >= 30 psf
        within: design_roof_snow_load >= 30 psf or not snow_load_justified
        correction: The design roof snow load is {found}. Raise it to {limit}, or have a Montana design professional justify it.
        note: The official sets the snow load. Outside certified cities, counties and towns it comes from ASCE 7-22.
        evidence: read
      - adjust: site.ground_snow_load
        by: Montana Residential Code R301.6
        formula: max(ground_snow_load, 30 psf)
      - replace: design-snow-load
        by: Montana Residential Code R301.6
        within: ground_snow_load >= 30 psf or site.ground_snow_load > 30 psf

      # Stairs and guards
      - replace: stair-riser-height
        by: Montana Residential Code R311.7.5.1
        require: riser_height <= 8 1/4 in
      - replace: stair-tread-depth
        by: Montana Residential Code R311.7.5.2
        require: tread_depth >= 9 in
      - replace: guard.required
        by: Montana Residential Code R312.1.1
        about: The drop calls for a guard. The state measures it straight down from the edge
        formula: if stated(drop_at_edge) then drop_at_edge > 30 in else drop > 30 in
      - replace: guard-provided
        by: Montana Residential Code R312.1.1
        require:
          - height > 0 in
          - not screen_only or review("The state deletes the sentence that bars insect screening. Decide whether this one can serve as a guard.")

      # Fire safety
      - replace: townhouse-independence
        by: Montana Residential Code R302.2.6
        when: townhouse_wall
        also_unless: form == "common-wall" and fire_rating >= 2 h
      - delete: clause R302.13
        by: Montana Residential Code R302.13
      - delete: clause R309.5
        by: Montana Residential Code R309.5
      - delete: clause R313
        by: Montana Residential Code R313

      # Anchor bolts
      - replace: anchor-bolt-placement
        by: Montana Residential Code R403.1.6
        title: Each anchor bolt has a tightened nut and washer. On a slab, the whole of an interior braced wall line is bolted

  - pack: irc-2021-structure
    from: 2022-06-11
    amendments:
      - replace: truss-snow-load
        by: Montana Residential Code R301.6
        within: design_snow_load >= 30 psf or site.ground_snow_load > 30 psf
      - replace: [footing-width, footing-thickness, footing-projection, pad-least-size, pad-projection]
        by: Montana Residential Code R403.1.1
        also_unless: >-
          building.footings_by_other_design and review("Decide whether to allow footings that are engineered, or sized by the 2012
          edition.")
      - add: gutters_divert_water
        by: Montana Residential Code R405.1
        for: site
        clause: R405.1
        about: Continuous gutters discharge far enough from the foundation, and the ground falls away from it
        formula: stated(gutter_discharge_distance) and gutter_discharge_distance >= 6 ft and (grade_fall >= 6 in or drains_or_swales)
      - replace: foundation-drain
        by: Montana Residential Code R405.1
        also_unless: >-
          site.gutters_divert_water and (not (site.high_water_table or site.soils_report) or review("The water table or the soils
          report may call for a drain despite the gutters."))
      - add: apa-bracing
        by: Montana Residential Code R602.10
        clause: R602.10
        title: Walls may be braced by APA's simplified method
        for: building
        when: apa_simplified_bracing
        note: A braced wall line that is listed is still checked against R602.10. Leave out those that follow the report.
        review: Check the bracing against the latest APA System Report SR-102.
        evidence: read
      - replace: roof_covering.ice_barrier_needed
        by: Montana Residential Code R905.1.2
        formula: (shingled or material == "solar-roof-panels") and not unheated_outbuilding

  - pack: irc-2021-energy
    from: 2022-06-11
    amendments:
      # Some values of Chapter 11 stay, since other rules read them.
      - delete: clause N1101 to N1113
        by: Montana Residential Code Chapter 11
        except: [energy_zone, new_dwelling]
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Montana Residential Code Chapter 11
        clause: R702.7
        formula: climate_zone
      - delete: clause M1201 to M1415
        by: Montana Residential Code Chapters 12 to 14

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
    mechanical:
      lines:
        heating: {clause: R303.10, by_eye: true}
        appliances:
          says: The plans meet the state's mechanical code, which is not encoded
          clause: none
          asks: []

not_encoded:
  - {clause: Chapter 11, about: "All of energy efficiency, since the state deletes the chapter and its own energy code is not encoded"}
  - {clause: Chapters 12 to 14, about: "Appliances, heating and cooling, since the state replaces the chapters with the International Mechanical Code"}
  - {clause: Chapter 15, about: "The International Mechanical Code's rules on exhaust, which a design may follow in place of the chapter that is checked here"}
  - {clause: R703.4.1 to R703.4.3, about: The state's rules on flashing materials and pan flashing}
