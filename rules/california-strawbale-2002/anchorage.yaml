format: 1

rules:
  - id: base-anchorage
    clause: 18944.40(g)(1)
    title: Bars from the foundation anchor the bales
    for: wall
    unless: base_anchorage_engineered
    require:
      - foundation_bar_diameter >= 1/2 in
      - foundation_bar_penetration >= 12 in
      - foundation_bar_spacing <= 2 ft
      - foundation_bars_centered
    evidence: read

  - id: abutment
    clause: 18944.40(g)(2)
    title: An abutting wall of another material is fixed to the bales
    for: wall
    when: abutment_fixing != "no-abutting-wall"
    within: abutment_fixing != "other"
    require: abutment_fixing != "none"
    note: A fixing other than dowels, stakes or through bolts must be an acceptable equivalent, so it goes to review.
    evidence: read

  - id: abutment-dowels
    clause: 18944.40(g)(2)(A)
    title: Dowels into the bales are large and deep enough
    for: wall
    when: abutment_fixing == "wood-dowels"
    require:
      - dowel_diameter >= 5/8 in
      - dowel_embedment >= 12 in
      - courses_per_dowel <= 1
    evidence: read

  - id: abutment-stakes
    clause: 18944.40(g)(2)(B)
    title: Stakes into the bales are large and deep enough
    for: wall
    when: abutment_fixing == "wood-stakes"
    require:
      - abutment_stake_depth >= 12 in
      - abutment_stake_thickness >= 1 1/2 in
      - abutment_stake_width >= 3 1/2 in
      - abutment_staked_each_course
    evidence: read

  - id: abutment-bolts
    clause: 18944.40(g)(2)(C)
    title: Bolts through the bales are enough in number and have plate washers
    for: wall
    when: abutment_fixing == "through-bolts"
    require:
      - abutment_bolts >= 3
      - abutment_washer_size >= 6 in
      - abutment_washer_thickness >= (if abutment_washer == "steel" then 3/16 in else 1/2 in)
    evidence: read

  - id: uplift-anchors
    clause: 18944.40(g)(3)(A)
    title: Anchors against uplift are close enough together and to the ends
    for: wall
    when: uplift_anchors_needed
    require:
      - uplift_anchors >= 2
      - uplift_anchor_spacing <= 6 ft
      - uplift_anchor_end_distance <= 36 in
    evidence: read
