format: 1

tables:
  spacing_column:
    clause: 9.23.4.2
    title: The column of the tables that serves each spacing
    evidence: read
    keys:
      spacing: {unit: mm, match: next-up}
    columns:
      column: {unit: mm, rises_with: spacing}
    notes:
      a: Spacings of 12, 16 and 24 in are taken as the 300, 400 and 600 mm columns. The 2012 code headed the same spans 305, 406 and 610 mm.
    grid: |
      spacing | column
      300     | 300
      305     | 300^a
      400     | 400
      406.4   | 400^a
      500     | 500
      600     | 600
      610     | 600^a

values:
  building:
    specified_snow_load:
      clause: 9.4.2.2
      about: Specified snow load on the roof, S = Cb Ss + Sr
      unit: kPa
      formula: max(1 kPa, (if roof_width <= 4.3 m then 0.45 else 0.55) * site.ground_snow_1_in_50 + site.rain_on_snow_1_in_50)
      stricter: higher
    tabulated_snow_load:
      clause: 9.4.2.2
      about: Snow load at which the span tables are read
      unit: kPa
      formula: >-
        if specified_snow_load <= 3 kPa then specified_snow_load
        else review("The span tables stop at a specified snow load of 3.0 kPa. The member needs a design under Part 4 (9.4.1.1).")
    # In a new building the listed members are all that there are, so nobody need say again what each wall carries.
    floor_spans_known:
      clause: 9.15.3.3.(1)
      about: The building is new, and its listed floor joists span at most 4.9 m
      formula: work == "new" and itemized(floor_joist) and max(span for floor_joist) <= 4.9 m
    longest_supported_span:
      clause: 9.23.12.3.(1)
      about: Longest span of the listed joists and rafters, or half that of the trusses if that is more
      unit: m
      formula: >-
        max(max(span for floor_joist), if itemized(rafter) then max(span for rafter) else 0 m,
        if itemized(roof_truss) then max(span for roof_truss) / 2 else 0 m)
    all_spans_known:
      clause: 9.23.12.3.(1)
      about: The building is new, and none of its listed floor and roof framing is too long for the lintel tables
      formula: floor_spans_known and (itemized(rafter) or itemized(roof_truss)) and longest_supported_span <= 4.9 m
  deck:
    deck_load:
      clause: 9.4.2.3
      about: Load for which a deck of one dwelling is designed
      unit: kPa
      formula: max(building.specified_snow_load, 1.9 kPa)
      stricter: higher

rules:
  - id: structure-shown
    clause: 9.4.1.1
    title: The plans show each part of the structure, or say that there is none
    for: building
    own_check: true
    require:
      - listed(footing)
      - listed(pad_footing)
      - listed(foundation_wall)
      - listed(column)
      - listed(slab)
      - listed(crawl_space)
      - listed(floor_joist)
      - listed(floor_opening)
      - listed(floor_cantilever)
      - listed(subfloor)
      - listed(header)
      - listed(stud_wall)
      - listed(ceiling_joist)
      - listed(rafter)
      - listed(roof_truss)
      - listed(roof)
      - listed(deck)
    note: The rules for a kind that is left out cannot run.
    evidence: read

  - id: high-wind-or-earthquake
    clause: 9.23.13.1.(1)
    title: Strong wind or earthquakes call for braced wall bands and more anchorage
    for: building
    when:
      - itemized(stud_wall)
      - site.hourly_wind_1_in_50 >= 0.8 kPa or site.short_period_acceleration > 0.7
    review: >-
      Check the bracing against 9.23.13.2 to 9.23.13.7 or a design, the anchor bolts against Sentences 9.23.6.1.(3) to (6), and
      the fastening of the sheathing against 9.23.3.5.
    evidence: read

  - id: deck-design
    clause: 9.4.2.3
    title: A deck is designed for snow or for its occupants, whichever weighs more
    for: deck
    review: Check the joists, beams, posts and ledger against a design for this load. The pack has no span tables for decks.
    shows: deck_load
    evidence: read

letter:
  terms:
    {2x3: 38 x 64 mm, 2x4: 38 x 89 mm, 3x4: 64 x 89 mm, 2x6: 38 x 140 mm, 2x8: 38 x 184 mm, 2x10: 38 x 235 mm, 2x12: 38 x 286 mm,
     4x4: 89 x 89 mm, 6x6: 140 x 140 mm}

not_encoded:
  - {clause: 9.4.2.1 and 9.4.2.2.(3) to (5), about: "Snow at parapets, at roof steps and on arched trusses"}
  - {clause: 9.4.3 and 9.4.4, about: "Deflection limits and soil pressures for designed members, and retaining walls"}
  - {clause: 9.23.2 to 9.23.3, about: "Decay protection and nailing, but for the nails at the foot of a rafter"}
  - {clause: Table 9.23.4.2.-K and Table 9.23.12.3.-D, about: Glued-laminated beams and lintels. They go to review}
  - {clause: 9.23.10.7 and 9.23.11, about: "Stud posts, and the size and joints of wall plates"}
  - {clause: 9.23.17, about: Wall sheathing}
