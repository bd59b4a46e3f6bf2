format: 1
jurisdiction: georgia
name: Georgia
about: >-
  The Georgia Residential Code, which amends the 2024 International Residential Code and leaves out its Chapters 1 and 11. It
  was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026), and the date is that
  copy's. The state's own text and any later amendments were not seen.

adopts:
  - pack: irc-2024
    from: 2026-01-01
    amendments:
      # Fire separation and townhouses
      - replace: building.sprinkler_distances
        by: Georgia Residential Code R302.1
        formula: dwelling and sprinklered and sprinklers_to_nfpa_13d
      - replace: dwelling_separation.required_rating
        by: Georgia Residential Code R302.2
        formula: if form == "double-wall" then 1 h else 2 h
      - replace: [townhouse-double-wall, townhouse-common-wall]
        by: Georgia Residential Code R302.2, in place of R302.2.1 and R302.2.2
        clause: R302.2
        note: none
      - replace: townhouse-wall-sides
        by: Georgia Residential Code R302.2
        clause: R302.2
        title: A wall between townhouses is rated for fire from both sides
        when: townhouse_wall
        unless: form == "double-wall" and building.sprinkler_distances
      - replace: townhouse-wall-services
        by: Georgia Residential Code R302.2
        clause: R302.2
        within: cavity_services != "sprinkler-piping"
        note: The state bars plumbing from the wall and makes no exception for sprinkler piping. Decide whether that piping is plumbing.
      - replace: townhouse-wall-openings
        by: Georgia Residential Code R302.2
        clause: R302.2
        also_unless: review("The state's exception for a common wall does not mention openings. Decide whether this one may stay.")
      - replace: townhouse-independence
        by: Georgia Residential Code R302.2.6
        when: townhouse_wall
      - delete: clause R302.13
        by: Georgia Residential Code R302.13

      # Garages
      - delete: [garage-door-closer, garage-door-latch]
        by: Georgia Residential Code R302.5.1
      - replace: garage-ceiling
        by: Georgia Residential Code R302.6 and Table R302.6
        also_unless: garage_sprinklered and review("Check the garage's sprinklers against the 14 conditions in note a of Table R302.6.")
      - replace: garage-supports
        by: Georgia Residential Code Table R302.6
        also_unless: garage_sprinklered and review("Check the garage's sprinklers against the 14 conditions in note a of Table R302.6.")
      - delete: clause R317.5
        by: Georgia Residential Code R317.5

      # Sprinklers and alarms
      - delete: clause R309
        by: Georgia Residential Code R309.1
      - add: sprinkler-standard
        by: Georgia Residential Code R309.2
        clause: R309.2
        title: Sprinklers, where they are provided, follow NFPA 13D
        for: building
        when: [dwelling, stated(sprinklered), sprinklered]
        require: sprinklers_to_nfpa_13d
        correction: The sprinklers are not designed to NFPA 13D. Design and install them to that standard.
        evidence: read
      - replace: building.co_alarms_required
        by: Georgia Residential Code R311.2.1
        about: Every dwelling needs carbon monoxide alarms
        formula: dwelling

      # Stairs, windows, air and water
      - replace: alternating-tread-use
        by: Georgia Residential Code R318.7.12
        title: An alternating tread device is not part of the required way out
        unless: none
      - delete: clause R321.2
        by: Georgia Residential Code R321.2
      - replace: mechanical-ventilation
        by: Georgia Residential Code R325.3
        when: [dwelling, air_leakage_ach50 <= 3]
        unless: none
      - add: hose-bibs
        by: Georgia Residential Code R326.5
        clause: R326.5
        title: The dwelling has at least two outside hose bibs, one of them at the side or the rear
        category: inspection
        when: [dwelling, work == "new", not townhouse]
        evidence: read

      # Anchor bolts
      - replace: wall.needs_anchors
        by: Georgia Residential Code R403.1.6
        formula: >-
          (plate_support == "foundation" or (plate_support == "slab" and (exterior or shear_wall))) and not (fastened_gypsum_bracing
          and not exterior and site.ultimate_wind_speed <= 115 mph and site.seismic_design_category in ["A", "B"])

      # Chapter 1 is deleted. What tells a reviewer that the code has no answer is kept.
      - replace: work-shown
        by: Georgia Residential Code Chapter 1, R106.1
        clause: R106.1 (deleted by the state)
        note: This list is the pack's own. It is kept because the rules for a kind that is left out cannot run.
      - replace: [alternative-wall, alternative_construction, covered_by_appendix]
        by: Georgia Residential Code Chapter 1, R101.2.1 and R104.2.2
        clause: R301.1.3
      - replace: [code-scope-stories, code-scope-units]
        by: Georgia Residential Code Chapter 1, R101.2
        clause: R101.2 (deleted by the state)
        review: The model code does not cover this building, and the state's own rules on scope were not seen. Decide which code governs.
      - delete: clause R103 to R114
        by: Georgia Residential Code Chapter 1
        except: [work-shown, alternative-wall, alternative_construction]

  - pack: irc-2024-structure
    from: 2026-01-01
    amendments:
      - add: apa-bracing
        by: Georgia Residential Code R602.10
        clause: R602.10
        title: Walls may be braced by APA's simplified method
        for: building
        when: apa_simplified_bracing
        note: A braced wall line that is listed is still checked against R602.10. Leave out those that follow the report.
        review: Check the bracing against APA System Report SR-102, and the building against its limits.
        evidence: read

  - pack: irc-2024-energy
    from: 2026-01-01
    amendments:
      # Some values of Chapter 11 stay, since other rules read them.
      - delete: clause N1101 to N1113
        except: [energy_zone, new_dwelling, heats_water]
        by: Georgia Residential Code Chapter 11
      # The vapor retarder and attic rules still need the climate zone, which is now asked for.
      - replace: site.energy_zone
        by: Georgia Residential Code Chapter 11
        clause: R702.7
        formula: climate_zone
      - add: attic-appliance-steps
        by: Georgia Residential Code R807.1.1
        clause: R807.1.1
        title: Pull-down stairs or permanent steps lead to an appliance in an attic
        for: appliance
        when: location == "attic"
        require: reached_by_steps
        correction: Provide pull-down stairs or permanent steps to the attic, big enough to take the largest appliance out.
        evidence: read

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
        appliances: {rules: [attic-appliance-steps]}

not_encoded:
  - {clause: Chapter 1, about: "Permits, submittals, alternatives and inspections, since the state deletes the chapter"}
  - {clause: Chapter 11, about: "All of energy efficiency, since the state deletes the chapter and its own energy code is not encoded"}
  - {clause: R202, about: "The state's meaning of a townhouse unit, which has at most three stories and a two-hour separation"}
  - {clause: R301.1.1, about: Ungraded lumber in accessory structures}
  - {clause: R323.1.1.3, about: The clearances at an elevator's hoistway doors}
  - {clause: R326.6, about: Toilets for construction workers}
  - {clause: Figure R507.5.2(1), about: The state's added detail of a corner beam over a post}
