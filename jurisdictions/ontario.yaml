format: 1
jurisdiction: ontario
name: Ontario
about: >-
  The Ontario Building Code 2024: Part 9 for houses, and the loads of Part 4 for walls that Part 9 does not describe. That
  it is O. Reg. 163/24, in force from 1 January 2025, was seen only in secondary sources and is not confirmed. The dates of
  the 1997 code were not obtained, so it is not adopted here: name the pack ontario-wind-1997 to check a design of that time.
adopts:
  - pack: ontario-loads-2024
    from: 2025-01-01
    evidence: unconfirmed
    note: The date was seen only in secondary sources, and any transition period for applications is not known.
    # A house that follows Part 9's tables needs no Part 4 loads. Stating a fact that only Part 4 uses asks for them.
    amendments:
      - add: designed_to_part_4
        for: wall
        by: Section 9.4
        clause: 9.4.1.1
        about: The wall is designed for the loads of Part 4, and not from the tables of Part 9
        formula: >-
          engineered or designed_by_test or stated(roof_tributary_width) or stated(wind_tributary_area)
          or (stated(construction) and construction in ["straw-bale", "mud-plastered-frame", "sip", "other"])
      - add: part_4_loads_needed
        for: building
        by: Section 9.4
        clause: 9.4.1.1
        about: Some of the building is designed for the loads of Part 4
        formula: stated(importance) or (itemized(wall) and any(designed_to_part_4 for wall))
      - replace: [low-building, low-building-ridge, snow-accumulation]
        by: Section 9.4
        also_when: part_4_loads_needed
      - replace: uplift
        by: Section 9.4
        also_when: designed_to_part_4
  - pack: ontario-part-9-2024
    from: 2025-01-01
    evidence: unconfirmed
not_encoded:
  - {clause: Division B, about: "Everything but Part 9 and Part 4's wind, snow and gravity loads"}
  - {clause: SB-1, about: "The province's climatic data. The figures for its towns are those of the national code"}
