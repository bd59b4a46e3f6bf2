format: 1

tables:
  deck_joists:
    clause: Table R507.6
    title: Spans of deck joists
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      species: {like: deck.species}
      size: {like: deck.joist_size}
      spacing: {unit: in, match: next-up}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [load, spacing]}
    note: The spans are for No. 2 lumber in wet service, under a dead load of 10 psf.
    grid: tables/deck-joists.csv

  deck_joist_cantilevers:
    clause: Table R507.6
    title: Cantilevers of deck joists
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      species: {like: deck.species}
      size: {like: deck.joist_size}
      back_span: {unit: ft, match: interpolate}
    columns:
      cantilever: {unit: ft, limit: maximum, rises_with: size, falls_with: load}
    note: The back span may be interpolated, but not extrapolated (note g).
    grid: tables/deck-joist-cantilevers.csv

  wood_decking:
    clause: Table R507.7
    title: Spacing of joists under wood decking
    evidence: read
    keys:
      decking: {like: deck.decking}
      layout: {like: deck.decking_layout}
    columns:
      spacing: {unit: in, limit: maximum, rises_with: decking}
    note: An accredited grading agency may rate 5/4 boards for another span.
    grid: |
      layout            | perpendicular-single-span | perpendicular | diagonal-single-span | diagonal
      decking           |                           |               |                      |
      five-quarter-wood | 12                        | 16            | 8                    | 12
      two-inch-wood     | 24                        | 24            | 18                   | 24

values:
  deck:
    deck_load:
      clause: R507.1
      about: The greater of the live load and the ground snow load
      unit: psf
      formula: max(40 psf, site.ground_snow_load)
      stricter: higher
    longest_joist_cantilever:
      clause: Table R507.6
      about: Longest cantilever of the joists
      unit: ft
      formula: deck_joist_cantilevers(deck_load, species, joist_size, joist_span)
      stricter: lower

rules:
  - id: deck-design
    clause: R507.1
    title: A deck that carries more than people and snow is designed
    for: deck
    when: other_loads
    review: The deck tables do not allow for a roof, a hot tub or another level. Check the deck against an engineered design.
    evidence: read

  - id: deck-lumber-grade
    clause: R507.2.1
    title: Deck lumber is No. 2 or better
    for: deck
    require: >-
      if grade == "other" then review("Check that the lumber is as good as No. 2, or is designed.")
      else grade in ["select-structural", "No. 1", "No. 2"]
    evidence: read

  - id: deck-lumber-decay
    clause: R507.2.1
    title: Deck lumber is preservative-treated or naturally durable
    for: deck
    require: decay_resistant
    correction: Specify preservative-treated or naturally durable lumber.
    evidence: read

  - id: deck-joist-span
    clause: R507.6
    title: A deck joist spans no farther than the table allows
    for: deck
    when: support != "on-grade"
    require: joist_span <= deck_joists(deck_load, species, joist_size, joist_spacing)
    evidence: read

  - id: deck-joist-cantilever
    clause: R507.6
    title: A deck joist runs no farther past its beam than the table allows
    for: deck
    when: joist_cantilever > 0 ft
    require: joist_cantilever <= longest_joist_cantilever
    evidence: read

  - id: deck-decking-span
    clause: R507.7
    title: Deck joists are close enough together for the decking
    for: deck
    require: >-
      joist_spacing <= (if decking == "plastic-composite" then decking_rated_span
      else if decking == "other" then review("Check the spacing of the joists against the maker's instructions for the decking.")
      else wood_decking(decking, decking_layout))
    evidence: read

obligations:
  - id: deck-calculations
    clause: R507.1
    title: The design of a deck that carries a roof, a hot tub or another level is handed in
    category: design
    for: deck
    when: other_loads
    evidence: read

  - id: deck-workmanship
    clause: R507
    title: >-
      Joists and beams bear 1 1/2 in on wood or metal and 3 in on concrete, joists are hung or blocked against rolling, plies and boards
      are fastened, hardware resists corrosion, composites are labeled, and guard posts are tied into the framing
    category: inspection
    for: deck
    evidence: read
