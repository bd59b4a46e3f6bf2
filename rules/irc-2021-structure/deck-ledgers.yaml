format: 1

tables:
  deck_ledgers:
    clause: Table R507.9.1.3(1)
    title: Spacing of 1/2 in fasteners between a deck ledger and a band joist
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      fastener: {like: deck.ledger_fastener}
      sheathing: {like: deck.ledger_sheathing}
      joist_span: {unit: ft, match: interpolate}
    columns:
      spacing: {unit: in, limit: maximum, falls_with: [load, joist_span, sheathing]}
    note: The tip of a lag screw must pass the inside face of the band joist.
    grid: tables/deck-ledgers.csv

rules:
  - id: deck-ledger-nails
    clause: R507.8
    title: A deck is not held to the house by nails
    for: deck
    when: support == "ledger"
    require: ledger_fastener != "nails"
    correction: The ledger is nailed. Fasten it with lag screws or bolts, or make the deck free-standing.
    evidence: read

  - id: deck-ledger-size
    clause: R507.9.1.1
    title: A ledger is at least a 2x8, of a species that the code lists
    for: deck
    when: support == "ledger"
    require: >-
      if ledger_size not in ["2x4", "2x6"] and (ledger_size in ["engineered", "other"] or ledger_species not in ["southern-pine", "hem-fir", "redwood", "western-cedar"])
      then review("The clause lists treated Southern pine, treated hem-fir and naturally durable lumber. Any other ledger must be approved or designed.")
      else ledger_size not in ["2x4", "2x6"]
    evidence: read

  - id: deck-ledger-beam
    clause: R507.9.1.1
    title: No beam hangs on a ledger
    for: deck
    when: support == "ledger"
    require: not ledger_carries_beam
    correction: A beam hangs on the ledger. Carry it on a post.
    evidence: read

  - id: deck-ledger-backing
    clause: R507.9.1
    title: A ledger is fastened to a band joist that bears on the house, and not to veneer
    for: deck
    when: support == "ledger"
    require: >-
      if ledger_backing in ["concrete", "other"] then review("Check this support for the ledger against its design (R507.9.1.4).")
      else ledger_backing == "band-joist"
    correction: The ledger may not hang on veneer or on an overhanging floor. Make the deck free-standing, or provide a design.
    note: R507.9.1.1 rules out veneer, and R507.9.1.2 a band joist that does not bear fully.
    evidence: read

  - id: deck-ledger-fasteners
    clause: R507.9.1.3
    title: A ledger's lag screws or bolts are close enough together
    for: deck
    when: [support == "ledger", ledger_fastener != "nails"]
    require: ledger_fastener_spacing <= deck_ledgers(deck_load, ledger_fastener, ledger_sheathing, joist_span)
    evidence: read

  - id: deck-ledger-flashing
    clause: Table R507.9.1.3(1)
    title: A ledger is flashed
    for: deck
    when: support == "ledger"
    require: ledger_flashed
    correction: Show flashing that keeps water from the band joist behind the ledger.
    evidence: read

  - id: deck-lateral-ties
    clause: R507.9.2
    title: An attached deck has two strong hold-downs near its ends, or four lighter ones
    for: deck
    when: support == "ledger"
    require: >-
      if other_lateral_support then review("Check that the deck's lateral load is carried to the house or to the ground.")
      else if lateral_ties >= 4 then lateral_tie_capacity >= 750 lb
      else lateral_ties >= 2 and lateral_tie_capacity >= 1500 lb and lateral_tie_end_distance <= 24 in
    correction: Show hold-downs of the number, capacity and position that the clause gives, or another way to carry the lateral load.
    evidence: read

  - id: free-standing-deck-bracing
    clause: R507.9.2
    title: A free-standing deck carries its lateral load to the ground
    for: deck
    when: [support == "free-standing", post_size != "none"]
    review: Check how the deck is braced. The code gives no details for a deck that is not tied to the house.
    evidence: read

obligations:
  - id: deck-ledger-uplift
    clause: R507.8
    title: The connection to the house is designed for the uplift from a full live load on the joists' cantilever
    category: design
    for: deck
    when: [support == "ledger", joist_cantilever > 0 ft]
    evidence: read

  - id: deck-ledger-workmanship
    clause: R507.9.1.3
    title: >-
      Ledger fasteners are hot-dip galvanized or stainless and staggered, 2 in or more from the ledger's top, 3/4 in or more from its
      bottom and 2 to 5 in from its ends, in rows 1 5/8 to 5 in apart, and the connection to the house can be seen
    category: inspection
    for: deck
    when: support == "ledger"
    evidence: read
