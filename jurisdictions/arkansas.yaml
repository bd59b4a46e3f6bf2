format: 1
jurisdiction: arkansas
name: Arkansas
about: >-
  Volume III of the Arkansas Fire Prevention Code, which amends the 2021 International Residential Code and leaves out its
  Chapter 11. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the
  date is that copy's. The state's own text and any later amendments were not seen.

adopts:
  - pack: irc-2021
    from: 2023-01-01
    amendments:
      - delete: [garage-door-closer, garage-door-latch]
        by: Arkansas Fire Prevention Code, Volume III, R302.5.1

      # Sprinklers are optional. They earn these allowances only if they follow NFPA 13D.
      - delete: clause R313
        by: Arkansas Fire Prevention Code, Volume III, R313.1 and R313.2
      - add: sprinkler-standard
        by: Arkansas Fire Prevention Code, Volume III, R313.1.1 and R313.2.1
        clause: R313.1.1 and R313.2.1
        title: Sprinklers, where they are provided, follow NFPA 13D
        for: building
        when: [dwelling, stated(sprinklered), sprinklered]
        require: sprinklers_to_nfpa_13d
        correction: The sprinklers are not designed to NFPA 13D. Design and install them to that standard.
        evidence: read
      - replace: building.sprinkler_distances
        by: Arkansas Fire Prevention Code, Volume III, R302.1 and Table R302.1(2)
        formula: dwelling and sprinklered and sprinklers_to_nfpa_13d
      - replace: dwelling_separation.required_rating
        by: Arkansas Fire Prevention Code, Volume III, R302.2.2
        formula: if form == "double-wall" or (building.sprinklered and building.sprinklers_to_nfpa_13d) then 1 h else 2 h
      - replace: story.sprinklered_basement
        by: Arkansas Fire Prevention Code, Volume III, R310.1
        formula: >-
          level == "basement" and building.sprinklered and building.sprinklers_to_nfpa_13d and (egress_routes >= 2 or (egress_routes >=
          1 and escape_provided))
      - replace: mezzanine.may_be_half
        by: Arkansas Fire Prevention Code, Volume III, R325.3
        formula: >-
          building.sprinklered and building.sprinklers_to_nfpa_13d and wall_height <= 42 in and (enclosed_area == 0 ft2 or
          only_closets_enclosed)

  - pack: irc-2021-structure
    from: 2023-01-01
    amendments:
      - replace: crawl-space-moisture
        by: Arkansas Fire Prevention Code, Volume III, R408.3
        clause: R408.1 and R408.3
        title: A crawl space is vented, or has mechanical exhaust and supply air
        require: ventilation in ["vented", "exhaust-fan"]
        correction: The state does not accept this way of drying the crawl space. Vent it, or give it mechanical exhaust and supply air.
      - replace: closed-crawl-space-air
        by: Arkansas Fire Prevention Code, Volume III, R408.3
        title: An unvented crawl space has enough exhaust, with supply air and humidity control
        when: ventilation == "exhaust-fan"
        require: [airflow >= 0.02 cfm * area / 1 ft2, exhaust_has_supply, humidity_controlled]
        correction: >-
          Give the crawl space mechanical supply air, and exhaust of at least 0.02 cfm for each square foot that runs automatically by
          humidity.
      - delete: crawl-space-plenum
        by: Arkansas Fire Prevention Code, Volume III, R408.3

  - pack: irc-2021-energy
    from: 2023-01-01
    amendments:
      # Some values of Chapter 11 stay, since other rules read them.
      - delete: clause N1101 to N1113
        except: [energy_zone, new_dwelling, heats_water]
        by: Arkansas Fire Prevention Code, Volume III, Chapter 11
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Arkansas Fire Prevention Code, Volume III, Chapter 11
        clause: R702.7
        formula: climate_zone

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
  - {clause: Chapter 11, about: "All of energy efficiency, since the state replaces the chapter with the Arkansas Energy Code"}
