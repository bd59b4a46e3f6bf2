format: 1

amendments:
  - replace: building.must_be_raised
    formula: flood_rules_apply and (dwelling or count(flood_enclosure) == 0)
    note: An accessory structure that is not raised is checked as an enclosure.

  - replace: flood_enclosure.regulated
    formula: building.flood_rules_apply and use != "elevator-shaft-or-chase"

  - replace: flood_enclosure.needs_openings
    note: R306.3.5 calls for them in breakaway walls.

  - replace: flood-enclosure-use
    note: >-
      R306.2.1 bars a low floor that is below grade on all sides. R306.3.2 and R306.3.6 say the same for coastal areas.

rules:
  - id: flood-accessory-size
    clause: R306.2.1
    title: An accessory structure below the flood is small and of one story
    for: flood_enclosure
    when: [regulated, not building.dwelling, not site.coastal_flood]
    require: [area <= 600 ft2, building.stories <= 1]
    evidence: read

  - id: coastal-accessory-size
    clause: R306.3.2
    title: An accessory structure below a coastal flood is very small and of one story
    for: flood_enclosure
    when: [regulated, not building.dwelling, site.coastal_flood]
    require: [area <= 100 ft2, building.stories <= 1]
    evidence: read
