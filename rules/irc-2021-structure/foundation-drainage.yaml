format: 1

values:
  foundation_wall:
    below_grade_space:
      clause: R406.1
      about: The wall is of concrete or masonry, retains earth, and encloses usable space below grade
      formula: encloses == "basement" and backfill_height > 0 ft and construction not in ["wood", "other"]

rules:
  - id: foundation-drain
    clause: R405.1
    title: A wall around usable space below grade has a drain, unless the soil drains well
    for: foundation_wall
    when: below_grade_space
    unless: site.well_drained_soil and construction != "precast"
    require: drain or (site.well_drained_soil and review("A precast wall in this soil needs a drain only if it stands on crushed stone (R405.1.1)."))
    correction: Show a drain around the foundation, at or below the top of the footing, with an approved outlet.
    evidence: read

  - id: foundation-dampproofing
    clause: R406.1
    title: A wall around space below grade is dampproofed
    for: foundation_wall
    when: below_grade_space
    require: moisture_protection != "none"
    correction: Show dampproofing on the outside of the wall, from the finished grade down to the footing.
    evidence: read

  - id: foundation-parging
    clause: R406.1
    title: Masonry is parged before it is dampproofed
    for: foundation_wall
    when: [below_grade_space, unit_masonry_wall or construction == "rubble-stone", moisture_protection == "dampproofing"]
    require: parged
    correction: Show cement parging under the dampproofing, or a coating that is approved for bare masonry.
    evidence: read

  - id: foundation-waterproofing
    clause: R406.2
    title: Where the water table is high, a wall around space below grade is waterproofed
    for: foundation_wall
    when: [below_grade_space, site.high_water_table]
    require: moisture_protection == "waterproofing"
    correction: Show waterproofing on the outside of the wall, from the finished grade down to the footing.
    evidence: read

obligations:
  - id: foundation-drain-workmanship
    clause: R405.1
    title: >-
      A drain pipe lies on 2 in of washed stone and under 6 in more, a stone drain reaches 1 ft past the footing and 6 in above it,
      and either has a filter membrane
    category: inspection
    for: foundation_wall
    when: [below_grade_space, drain]
    evidence: read
