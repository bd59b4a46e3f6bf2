format: 1

rules:
  - id: chimney-footing
    clause: R1003.2
    title: A masonry chimney has a thick, wide and deep enough footing
    for: chimney
    when: construction == "masonry"
    require:
      - footing_thickness >= 12 in
      - footing_projection >= 6 in
      - footing_depth >= max(site.frost_depth, 12 in)
    note: Where the frost line is shallower than 12 in, R403.1.4 sets the depth.
    evidence: read

  - id: chimney-bars
    clause: R1003.3.1
    title: Where earthquakes are strong, a masonry chimney has enough vertical bars
    for: chimney
    when:
      - construction == "masonry"
      - site.high_seismic_framing
    require: vertical_bars >= 2 + 2 * ceil(max(width, thickness) / 40 in)
    note: A fireplace's chimney that is over 40 in wide also takes two bars for each added flue (R1001.3.1).
    evidence: read

  - id: chimney-ties
    clause: R1003.3.2
    title: Where earthquakes are strong, the ties of a masonry chimney are close enough together
    for: chimney
    when:
      - construction == "masonry"
      - site.high_seismic_framing
    require: tie_spacing <= 18 in
    evidence: read

  - id: chimney-anchorage
    clause: R1003.4
    title: Where earthquakes are strong, a masonry chimney is anchored to the building
    for: chimney
    when:
      - construction == "masonry"
      - site.high_seismic_framing
    unless: position == "interior"
    require: anchored
    correction: The chimney is not anchored. Strap it to each floor, ceiling and roof as R1003.4.1 shows.
    evidence: read

  - id: chimney-height
    clause: R1003.9
    title: A masonry chimney rises far enough above the roof and anything near it
    for: chimney
    when: construction == "masonry"
    require:
      - height_above_roof >= 3 ft
      - height_above_nearby >= 2 ft
    evidence: read

  - id: chimney-walls
    clause: R1003.10
    title: The walls of a masonry chimney are thick enough
    for: chimney
    when: construction == "masonry"
    require: wall_thickness >= 4 in
    evidence: read

  - id: chimney-lining
    clause: R1003.11
    title: A masonry chimney is lined
    for: chimney
    when: construction == "masonry"
    require: lined
    correction: The chimney has no flue lining. Line it to suit the appliance.
    evidence: read

  - id: chimney-clearance
    clause: R1003.18
    title: Combustible framing is clear of a masonry chimney
    for: chimney
    when: construction == "masonry"
    require: >-
      clearance >= (if position == "exterior" then 1 in else 2 in)
      or (clearance_exception and review("Check the listing of the lining, or that combustibles touch the masonry wall no nearer the flue than exception 2 allows."))
    evidence: read

  - id: chimney-cricket
    clause: R903.2.2
    title: A wide chimney has a cricket
    for: chimney
    when: width > 30 in
    unless: at_ridge
    require: cricket
    correction: The chimney is wide enough to dam water. Add a cricket on its ridge side.
    note: R1003.20 asks the same of a masonry chimney, and gives the height of the cricket.
    evidence: read

  - id: chimney-listing
    clause: R1005.1
    title: A factory-built chimney is listed and labeled
    for: chimney
    when: construction == "factory-built"
    require: listed_and_labeled
    correction: The chimney is not shown to be listed. Name one that is listed and labeled for what it serves.
    evidence: read

  - id: chimney-offsets
    clause: R1005.7
    title: The offsets of a factory-built chimney are few and gentle
    for: chimney
    when: construction == "factory-built"
    require:
      - offset_angle <= 30 deg
      - elbows <= 4
    evidence: read

obligations:
  - id: chimney-workmanship
    clause: R1003.1
    title: >-
      A masonry chimney has its corbels, offsets, liners, flue partitions, inlets, cleanouts, cap and fireblocking built to
      the code
    category: inspection
    for: chimney
    when: construction == "masonry"
    evidence: read

  - id: chimney-instructions
    clause: R1005.1
    title: A factory-built chimney is supported, shielded from insulation and terminated as its maker requires
    category: inspection
    for: chimney
    when: construction == "factory-built"
    evidence: read

checklist:
  topics:
    roof:
      lines:
        fireplaces:
          rules: [chimney-cricket]
