format: 1

tables:
  deck_beams_40_psf:
    clause: Table R507.5(1)
    title: Spans of deck beams under a live load of 40 psf
    evidence: read
    keys:
      species: {like: deck.species}
      plies: {type: integer}
      size: {like: deck.beam_size}
      joist_span: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: joist_span}
    notes:
      x: In the copy that was read, this span is out of line with those around it, and may be a misprint.
    grid: tables/deck-beams-40-psf.csv

  deck_beams_50_psf:
    clause: Table R507.5(2)
    title: Spans of deck beams under a ground snow load of 50 psf
    evidence: read
    keys:
      species: {like: deck.species}
      plies: {type: integer}
      size: {like: deck.beam_size}
      joist_span: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: joist_span}
    note: A cell with no value is garbled in the copy that was read.
    grid: tables/deck-beams-50-psf.csv

  deck_beams_60_psf:
    clause: Table R507.5(3)
    title: Spans of deck beams under a ground snow load of 60 psf
    evidence: read
    keys:
      species: {like: deck.species}
      plies: {type: integer}
      size: {like: deck.beam_size}
      joist_span: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: joist_span}
    note: A cell with no value is garbled in the copy that was read.
    grid: tables/deck-beams-60-psf.csv

  deck_beams_70_psf:
    clause: Table R507.5(4)
    title: Spans of deck beams under a ground snow load of 70 psf
    evidence: read
    keys:
      species: {like: deck.species}
      plies: {type: integer}
      size: {like: deck.beam_size}
      joist_span: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, size], falls_with: joist_span}
    grid: tables/deck-beams-70-psf.csv

  joist_span_factor:
    clause: Table R507.5(5)
    title: Factor on the joist span, by the inches of cantilever for each foot of span
    evidence: read
    keys:
      inches_per_foot: {type: number, match: next-up}
    columns:
      factor: {rises_with: inches_per_foot}
    notes:
      x: The copy that was read gives this row's ratio both as 1/12 and as 0.87. The fraction is used.
    grid: |
      inches_per_foot | factor
      0               | 0.66
      1               | 0.72^x?
      1.2             | 0.80
      1.5             | 0.84
      2               | 0.90
      3               | 1.00

  nominal_lumber_depth:
    clause: R507.5
    title: Nominal depth of each size of lumber
    evidence: read
    keys:
      size: {like: deck.beam_size}
    columns:
      depth: {unit: in}
    grid: |
      size             | depth
      2x4              | 4
      2x6, 3x6, 4x6    | 6
      2x8, 3x8, 4x8    | 8
      2x10, 3x10, 4x10 | 10
      2x12, 3x12, 4x12 | 12

values:
  deck:
    has_beams:
      clause: R507.5
      about: The joists rest on beams
      formula: support in ["ledger", "free-standing"]
    effective_joist_span:
      clause: Table R507.5(5)
      about: Joist span at which the beam tables are read (note j)
      unit: ft
      formula: joist_span * joist_span_factor(12 * joist_cantilever / joist_span)
      note: A cantilever between two rows takes the larger factor. A span below 6 ft takes the first column.
    longest_beam_span:
      clause: R507.5
      about: Longest span of the beam
      unit: ft
      formula: >-
        if deck_load <= 40 psf then deck_beams_40_psf(beam_species, beam_plies, beam_size, effective_joist_span)
        else if deck_load <= 50 psf then deck_beams_50_psf(beam_species, beam_plies, beam_size, effective_joist_span)
        else if deck_load <= 60 psf then deck_beams_60_psf(beam_species, beam_plies, beam_size, effective_joist_span)
        else if deck_load <= 70 psf then deck_beams_70_psf(beam_species, beam_plies, beam_size, effective_joist_span)
        else review("The beam tables stop at a ground snow load of 70 psf. The beam needs a design.")
      stricter: lower

rules:
  - id: deck-beam-span
    cites_table: true
    clause: R507.5
    title: A deck beam spans no farther than the table allows
    for: deck
    when: has_beams
    require: beam_span <= longest_beam_span
    evidence: read

  - id: deck-center-beam
    clause: R507.5
    title: A beam that carries a span of joists on each side is designed
    for: deck
    when: [has_beams, center_beam]
    review: The beam tables are only for a beam under a single span of joists (note b). Check the center beam against a design.
    evidence: read

  - id: deck-beam-cantilever
    clause: R507.5
    title: A deck beam runs past its end post by no more than a quarter of its span
    for: deck
    when: has_beams
    require: beam_cantilever <= beam_end_span / 4
    evidence: read

  - id: deck-flush-beam
    clause: R507.5
    title: A flush beam is as deep as the joists that frame into it
    for: deck
    when: [has_beams, flush_beam]
    require: nominal_lumber_depth(beam_size) >= nominal_lumber_depth(joist_size)
    correction: The flush beam is {found} deep. Make it {limit} deep, to match the joists.
    evidence: read

  - id: deck-beam-on-post
    clause: R507.5.2
    title: A deck beam bears on its posts and is held there
    for: deck
    when: [has_beams, post_size != "none"]
    require: >-
      if beam_connection == "other" then review("Check that every ply bears on the post, and that the connection keeps the beam from moving sideways.")
      else beam_connection in ["post-cap", "notched-post"]
    correction: Seat every ply of the beam on the post, in a post cap or a bolted notch.
    note: R507.5.1 requires the bearing.
    evidence: read
