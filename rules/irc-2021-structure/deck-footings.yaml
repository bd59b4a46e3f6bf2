format: 1

tables:
  deck_footings:
    clause: Table R507.3.1
    title: Size of deck footings
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      area: {unit: ft2, match: interpolate}
      soil: {unit: psf, match: interpolate}
    columns:
      side: {unit: in, limit: minimum, rises_with: [load, area], falls_with: soil}
      diameter: {unit: in, limit: minimum, rises_with: [load, area], falls_with: soil}
      thickness: {unit: in, limit: minimum, rises_with: [load, area], falls_with: soil}
    notes:
      x: In the copy that was read, this is thicker than for a larger area, and may be a misprint.
    note: The whole post must bear on the footing, and a footing under a masonry pier must project 2 in all round.
    grid: tables/deck-footings.csv

  deck_posts:
    clause: Table R507.4
    title: Height of deck posts
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      species: {like: deck.species}
      size: {like: deck.post_size}
      area: {unit: ft2, match: interpolate}
    columns:
      height: {unit: ft, limit: maximum, rises_with: size, falls_with: [load, area]}
    note: The table's Douglas fir is taken to be Douglas fir-larch, as in the tables of beams and joists.
    grid: tables/deck-posts.csv

values:
  deck:
    tallest_post:
      clause: Table R507.4
      about: Greatest height of the posts
      unit: ft
      formula: deck_posts(deck_load, post_species, post_size, tributary_area)
      stricter: lower

rules:
  - id: deck-on-pier-blocks
    clause: R507.3
    title: Only a small, low deck rests on pier blocks in place of footings
    for: deck
    when: support == "pier-blocks"
    require: [area <= 200 ft2, height <= 20 in]
    evidence: read

  - id: deck-footing-size
    clause: R507.3.1
    title: A deck footing is wide enough for the area that it carries and the soil
    for: deck
    when: has_beams
    require: >-
      footing_size >= (if footing_shape == "round" then deck_footings.diameter(deck_load, tributary_area, site.soil_bearing_pressure)
      else if footing_shape == "square" then deck_footings.side(deck_load, tributary_area, site.soil_bearing_pressure)
      else review("Check a footing of this kind against its design or its evaluation report."))
    evidence: read

  - id: deck-footing-thickness
    clause: R507.3.1
    title: A deck footing is thick enough
    for: deck
    when: [has_beams, footing_shape != "other"]
    require: >-
      if footing_reinforced and footing_thickness < deck_footings.thickness(deck_load, tributary_area, site.soil_bearing_pressure)
      then review("The table's thickness is for plain concrete. Check the thinner, reinforced footing against its design.")
      else footing_thickness >= deck_footings.thickness(deck_load, tributary_area, site.soil_bearing_pressure)
    evidence: read

  - id: deck-footing-depth
    clause: R507.3.2
    title: A deck footing goes deep enough into undisturbed ground
    for: deck
    when: has_beams
    require: footing_depth >= 12 in
    evidence: read

  - id: deck-frost-depth
    clause: R507.3.3
    title: The footings of a deck that is attached to the house reach below the frost line
    for: deck
    when: support == "ledger"
    unless: frost_protection in ["solid-rock", "not-needed"]
    require: >-
      if frost_protection == "other" then review("Decide whether to approve this way of protecting the footings from frost.")
      else footing_depth >= site.frost_depth
    evidence: read

  - id: deck-post-height
    clause: R507.4
    title: A deck post is no taller than the table allows
    for: deck
    when: [has_beams, post_size != "none"]
    require: post_height <= tallest_post
    evidence: read

  - id: deck-post-base
    clause: R507.4.1
    title: The foot of a deck post is held against moving sideways
    for: deck
    when: [has_beams, post_size != "none"]
    require: >-
      if post_base in ["connector", "none"] or (post_base == "set-in-soil" and site.questionable_soil) then post_base == "connector"
      else post_embedment >= 12 in
    correction: Hold the foot of each post with a connector, or set it deep enough in concrete or in sound soil.
    evidence: read
