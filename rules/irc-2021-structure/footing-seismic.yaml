format: 1

rules:
  - id: seismic-interior-footings
    clause: R403.1.2
    title: Where earthquakes govern, interior braced wall panels of a long or tall building stand on continuous footings
    for: building
    when:
      - new_foundations
      - site.high_seismic_foundations
      - max(length, width) > 50 ft or (stories >= 2 and site.seismic_design_category in ["D2", "E"])
    require: >-
      if interior_bracing_on_footings or stories != 2 then interior_bracing_on_footings
      else review("Footings may be 50 ft apart under a two-story building if its cripple walls are at most 4 ft tall, its first-floor panels stand on doubled joists, blocking or beams, and its bracing lines are at most twice its width apart.")
    correction: Provide a continuous footing under each required interior braced wall panel.
    evidence: read

  - id: seismic-footing-steel
    clause: R403.1.3
    title: Where earthquakes govern, a footing and its stem wall have horizontal bars
    for: footing
    when: [site.high_seismic_foundations, material == "concrete"]
    require: >-
      if horizontal_steel != "top-and-bottom" and foundation_type != "turned-down-slab" and stem_wall in ["one-pour", "none"]
      then review("For this kind of footing the horizontal bars are given only in Figure R403.1.3. Check them against it.")
      else horizontal_steel == "top-and-bottom" or (horizontal_steel == "middle-third" and foundation_type == "turned-down-slab")
    correction: Show a horizontal bar near the top of the stem wall or slab edge, and another near the bottom of the footing.
    note: The bars are No. 4 or larger, one within 12 in of the top of the stem wall and one 3 to 4 in above the bottom of the footing.
    evidence: read

  - id: seismic-footing-dowels
    clause: R403.1.3
    title: Where earthquakes govern, hooked vertical bars tie a footing to the stem wall or slab that is built on it
    for: footing
    when: [site.high_seismic_foundations, material == "concrete", foundation_type != "turned-down-slab", stem_wall != "one-pour"]
    require:
      - bar_area(dowel_bar) >= bar_area(if stem_wall == "none" then "No. 3" else "No. 4")
      - dowel_spacing <= 48 in
    note: The bars are No. 4 into a stem wall, which they enter by at least 14 in, and No. 3 into a slab (R403.1.3.1 to R403.1.3.3).
    evidence: read

  - id: seismic-stem-wall-grout
    clause: R403.1.3.2
    title: Where earthquakes govern, a masonry stem wall is grouted solid
    for: footing
    when: [site.high_seismic_foundations, foundation_type != "turned-down-slab"]
    require: stem_wall != "hollow-masonry"
    correction: Grout the masonry stem wall solid.
    evidence: read

  - id: seismic-interior-footing-depth
    clause: R403.1.3.4
    title: Where earthquakes govern, an interior footing that is cast with the slab goes deep enough below it
    for: footing
    when: [site.high_seismic_foundations, not exterior, foundation_type == "turned-down-slab"]
    require: depth >= 12 in
    evidence: read
