format: 1

tables:
  deck_beam_column:
    clause: Table R507.5(1)
    title: Column of the beam tables, counted from the left, for each joist span and cantilever
    evidence: read
    keys:
      load: {unit: psf, match: band}
      joist_span: {unit: ft, match: next-up}
      cantilever: {unit: ft, match: next-up}
    columns:
      column: {type: integer, rises_with: cantilever}
    notes:
      x: In the copy that was read, the headings of the four beam tables disagree here.
    grid: |
      joist_span | load     | cantilever | column
      6          | any      | 1.5        | 2
      8          | any      | 1          | 3
                 |          | 2          | 4
      10         | any      | 1          | 4
                 |          | 2.5        | 5
      12         | any      | 1          | 5
                 |          | 2          | 6
                 |          | 3          | 7
      14         | any      | 1          | 6
                 |          | 2          | 7
                 |          | 3.5        | 8
      16         | any      | 1          | 7
                 |          | 2.5        | 8
                 | <= 50    | 4          | 9^x?
                 | > 50     | 4          | 9
      18         | any      | 1          | 8
                 | <= 60    | 1.5        | 8
                 | > 60     | 1.5        | 9^x?
                 | any      | 3          | 9
                 |          | 4.5        | 10

values:
  deck:
    beam_table_column:
      clause: R507.5
      about: Column of the beam tables, which is interpolated only where the joists have no cantilever (note a)
      formula: >-
        if joist_cantilever == 0 ft and joist_span <= 18 ft then max(1, joist_span / 2 ft - 2)
        else deck_beam_column(deck_load, joist_span, joist_cantilever)

amendments:
  - replace: deck_beams_40_psf
    keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
    columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
    notes:
      x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
    note: none
    grid: tables/deck-beams-40-psf.csv
  - replace: deck_beams_50_psf
    keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
    columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
    notes:
      x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
    note: none
    grid: tables/deck-beams-50-psf.csv
  - replace: deck_beams_60_psf
    keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
    columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
    notes:
      x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
    note: none
    grid: tables/deck-beams-60-psf.csv
  - replace: deck_beams_70_psf
    keys: {species: {like: deck.species}, plies: {type: integer}, size: {like: deck.beam_size}, column: {type: number, match: interpolate}}
    columns: {span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: column}}
    grid: tables/deck-beams-70-psf.csv
  - delete: [joist_span_factor, deck.effective_joist_span]
  - replace: deck.longest_beam_span
    formula: >-
      if deck_load <= 40 psf then deck_beams_40_psf(beam_species, beam_plies, beam_size, beam_table_column)
      else if deck_load <= 50 psf then deck_beams_50_psf(beam_species, beam_plies, beam_size, beam_table_column)
      else if deck_load <= 60 psf then deck_beams_60_psf(beam_species, beam_plies, beam_size, beam_table_column)
      else if deck_load <= 70 psf then deck_beams_70_psf(beam_species, beam_plies, beam_size, beam_table_column)
      else review("The beam tables stop at a ground snow load of 70 psf. The beam needs a design.")
  - replace: deck-beam-cantilever
    clause: R507.5.1
  - replace: deck-ledger-flashing
    clause: R507.9.1.5
    title: A ledger that is tight to the wall has flashing that runs up the wall above it
    unless: ledger_gap >= 1/4 in
    require: [ledger_flashed, ledger_flashing_height >= 2 in]
    correction: Show flashing over the ledger that runs far enough up the wall.

obligations:
  - id: deck-flashing-workmanship
    clause: R507.9.1.5 to R507.9.1.8
    title: >-
      Ledger flashing reaches 4 in past the ledger or turns 1/4 in down its face, the water-resistive barrier runs behind the ledger
      and laps the flashing, and the wall covering stops above the deck
    category: inspection
    for: deck
    when: support == "ledger"
    evidence: read
