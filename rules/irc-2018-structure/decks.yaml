format: 1

tables:
  deck_beams:
    clause: Table R507.5
    title: Spans of deck beams
    evidence: read
    keys:
      species: {like: deck.species}
      plies: {type: integer}
      size: {like: deck.beam_size}
      joist_span: {unit: ft, match: next-up}
    columns:
      span: {unit: ft, limit: maximum, rises_with: plies, falls_with: joist_span}
    notes:
      x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
    grid: tables/deck-beams.csv

amendments:
  - delete: [deck_beams_40_psf, deck_beams_50_psf, deck_beams_60_psf, deck_beams_70_psf, joist_span_factor, deck.effective_joist_span]
  - replace: deck.deck_load
    clause: Table R507.3.1
  - replace: deck.longest_beam_span
    formula: >-
      if deck_load <= 40 psf then deck_beams(beam_species, beam_plies, beam_size, joist_span)
      else review("The beam table stops at a ground snow load of 40 psf. The beam needs a design.")
  - replace: deck_joists
    grid: tables/deck-joists.csv
  - replace: deck_joist_cantilevers
    keys: {load: {unit: psf, match: next-up}, species: {like: deck.species}, size: {like: deck.joist_size}, spacing: {unit: in, match: next-up}}
    note: none
    grid: tables/deck-joist-cantilevers.csv
  - replace: deck.longest_joist_cantilever
    formula: max(nominal_lumber_depth(joist_size), min(joist_span / 4, deck_joist_cantilevers(deck_load, species, joist_size, joist_spacing)))
    note: A cantilever no longer than the joist's nominal depth is always allowed (note f).
  - replace: wood_decking
    note: none
    grid: |
      layout            | perpendicular, perpendicular-single-span | diagonal, diagonal-single-span
      decking           |                                          |
      five-quarter-wood | 16                                       | 12
      two-inch-wood     | 24                                       | 16
  - replace: deck_footings
    notes: none
    grid: tables/deck-footings.csv
  - replace: deck-footing-thickness
    require: footing_thickness >= deck_footings.thickness(deck_load, tributary_area, site.soil_bearing_pressure)
  - replace: deck-footing-depth
    clause: R507.3
    note: The clause calls up the depth of R403.1.4.
  - replace: [deck-on-pier-blocks, deck-frost-depth]
    clause: R507.3.2
  - replace: deck-frost-depth
    unless: frost_protection == "solid-rock"
  - replace: deck_posts
    keys: {load: {unit: psf, match: next-up}, size: {like: deck.post_size}, plies: {type: integer}}
    columns: {height: {unit: ft, limit: maximum, rises_with: size}}
    note: The heights are for a single-level deck whose beams are sized by Table R507.5. That of a 4x4 depends on the beam's plies (note c).
    grid: |2
           | plies | 1, 2 | 3
      load | size  |      |
      40   | 4x4   | 8-0  | 6-9
           | 4x6   | 8-0  | 8-0
           | 6x6   | 14-0 | 14-0
           | 8x8   | 14-0 | 14-0
  - replace: deck.tallest_post
    formula: deck_posts(deck_load, post_size, beam_plies)
  - replace: deck_ledgers
    keys:
      load: {unit: psf, match: next-up}
      fastener: {like: deck.ledger_fastener}
      sheathing: {like: deck.ledger_sheathing}
      joist_span: {unit: ft, match: next-up}
    grid: |2
           | fastener   | lag-screws     | bolts          |
           | sheathing  | half-inch-wood | half-inch-wood | up-to-one-inch
      load | joist_span |                |                |
      40   | 6          | 30             | 36             | 36
           | 8          | 23             | 36             | 36
           | 10         | 18             | 34             | 29
           | 12         | 15             | 29             | 24
           | 14         | 13             | 24             | 21
           | 16         | 11             | 21             | 18
           | 18         | 10             | 19             | 16
  - replace: deck-workmanship
    title: >-
      Joists and beams bear 1 1/2 in on wood or metal and 3 in on concrete, joists are hung or blocked against rolling, plies and boards
      are fastened, hardware resists corrosion, and composites are labeled
