format: 1

# A covering does not name its roof, so it can be failed only where every roof has spaced boards.
values:
  building:
    roofs_listed:
      clause: R803.1
      about: The documents show a roof
      formula: itemized(roof)
    has_spaced_roof:
      clause: R803.1
      about: Some roof is sheathed with spaced boards
      formula: roofs_listed and any(sheathing == "spaced-boards" for roof)
    solid_under_covering:
      clause: R803.1
      about: The covering lies on a roof with solid sheathing
      formula: >-
        not has_spaced_roof
        or (any(sheathing != "spaced-boards" for roof) and review("One of the roofs has spaced boards. Check that this covering is not laid on it."))

rules:
  - id: shingle-solid-deck
    clause: R905.2.1
    title: Asphalt shingles lie on solid sheathing
    for: roof_covering
    when: [material == "asphalt-shingles", building.roofs_listed]
    require: building.solid_under_covering
    correction: The roof has spaced boards. Sheathe it solid under this covering.
    evidence: read

  - id: tile-solid-deck
    clause: R905.3.1
    title: Where earthquakes govern, tiles lie on solid sheathing
    for: roof_covering
    when: [material == "tile", building.roofs_listed, site.high_seismic_framing]
    require: building.solid_under_covering
    correction: The roof has spaced boards. Sheathe it solid under this covering.
    evidence: read

  - id: roll-roofing-solid-deck
    clause: R905.5.1
    title: Roll roofing lies on solid sheathing
    for: roof_covering
    when: [material == "roll-roofing", building.roofs_listed]
    require: building.solid_under_covering
    correction: The roof has spaced boards. Sheathe it solid under this covering.
    evidence: read

  - id: slate-solid-deck
    clause: R905.6.1
    title: Slates lie on solid sheathing
    for: roof_covering
    when: [material == "slate", building.roofs_listed]
    require: building.solid_under_covering
    correction: The roof has spaced boards. Sheathe it solid under this covering.
    evidence: read

  - id: spaced-deck-covering
    clause: R905.1
    title: Other shingles, shakes and photovoltaic panels suit spaced sheathing
    for: roof_covering
    when:
      - material in ["metal-shingles", "wood-shingles", "wood-shakes", "solar-shingles", "solar-roof-panels"]
      - building.has_spaced_roof
    review: >-
      Metal and photovoltaic coverings must be made for spaced sheathing. Under wood, the boards are 1x4 or larger and spaced to match
      the exposure, and where January averages 25 °F or less the deck is solid under the ice barrier.
    evidence: read
