format: 1

values:
  dwelling_separation:
    townhouse_wall:
      clause: R302.2
      about: It is a wall between townhouses
      formula: building.townhouse and form != "floor"
      evidence: read
    required_rating:
      clause: R302.2
      about: Least fire-resistance rating of a wall between townhouses
      unit: h
      formula: if form == "double-wall" or building.sprinklered then 1 h else 2 h
      stricter: higher
      evidence: read
    two_family_rating:
      clause: R302.3
      about: Least fire-resistance rating between the units of a two-family dwelling
      unit: h
      formula: if building.sprinklered then 0.5 h else 1 h
      stricter: higher
      evidence: read
    needs_parapet:
      clause: R302.2.4
      about: The roofs are near one level, and are not protected in place of a parapet
      formula: >-
        townhouse_wall and roof_step <= 30 in and not (roof_classified and roof_protection != "none" and
        roof_protection_width >= 4 ft and roof_opening_distance >= 4 ft)
      evidence: read

rules:
  - id: townhouse-separation
    clause: R302.2
    title: Walls separate townhouses
    for: building
    when:
      - dwelling
      - work == "new"
      - townhouse
    require: count(dwelling_separation where form != "floor") >= 1
    correction: The plans show no rated wall between the townhouses. Provide one.
    evidence: read

  - id: two-family-separation
    clause: R302.3
    title: The units of a two-family dwelling are separated
    for: building
    when:
      - dwelling
      - work == "new"
      - dwelling_units == 2
      - not townhouse
    require: count(dwelling_separation) >= 1
    correction: The plans show no rated wall or floor between the two dwelling units. Provide one.
    evidence: read

  - id: townhouse-double-wall
    clause: R302.2.1
    title: Each of two walls between townhouses is rated
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "double-wall"
    require: fire_rating >= required_rating
    evidence: read

  - id: townhouse-common-wall
    clause: R302.2.2
    title: A common wall between townhouses is rated
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "common-wall"
    require: fire_rating >= required_rating
    evidence: read

  - id: townhouse-wall-sides
    clause: R302.2.2
    title: A common wall is rated from both sides
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "common-wall"
    require: rated_both_sides
    correction: The wall is rated from one side only. Use an assembly that is rated from both.
    evidence: read

  - id: townhouse-wall-services
    clause: R302.2.2
    title: A common wall holds no plumbing, ducts or vents
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "common-wall"
    require: cavity_services != "other"
    correction: Move the plumbing, ducts, vents and mechanical equipment out of the common wall.
    evidence: read

  - id: townhouse-wall-continuity
    clause: R302.2.3
    title: A wall between townhouses runs from foundation to roof, for its full length
    for: dwelling_separation
    when: townhouse_wall
    require:
      - extends_to == "roof-sheathing"
      - full_length
    correction: >-
      Carry the rated wall from the foundation to the roof sheathing, and to the outside walls of the units and of what
      is attached to them.
    evidence: read

  - id: townhouse-floor
    clause: R302.2
    own_check: true
    title: A floor is listed as a separation in a townhouse
    for: dwelling_separation
    when: [building.townhouse, form == "floor"]
    review: Only walls separate townhouses, so this floor was not checked. If one unit is over another, decide which code governs.
    evidence: read

  - id: townhouse-parapet
    clause: R302.2.4
    title: A wall between townhouses has a parapet or a protected roof
    for: dwelling_separation
    when: needs_parapet
    require: parapet_height >= 30 in
    note: The roof's class and the distance to its openings are taken to apply to each way of protecting the deck.
    evidence: read

  - id: townhouse-roof-step
    clause: R302.2.4
    title: The wall between a lower and a higher townhouse roof is rated
    for: dwelling_separation
    when: [townhouse_wall, roof_step > 30 in]
    require: upper_wall_rating >= 1 h
    evidence: read

  - id: townhouse-parapet-construction
    clause: R302.2.5
    title: A parapet is rated like its wall, has a noncombustible top and clears a sloping roof
    for: dwelling_separation
    when: [needs_parapet, parapet_height > 0 in]
    require: [parapet_rating >= required_rating, parapet_facing_height >= 18 in, parapet_clears_slope]
    evidence: read

  - id: townhouse-independence
    clause: R302.2.6
    title: Townhouses with double walls stand independently
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "double-wall"
    unless: building.sprinklered
    require: structurally_independent
    correction: Make each townhouse structurally independent of the other.
    evidence: read

  - id: two-family-rating
    clause: R302.3
    title: The separation in a two-family dwelling is rated
    for: dwelling_separation
    when: not building.townhouse
    require: fire_rating >= two_family_rating
    evidence: read

  - id: two-family-continuity
    clause: R302.3
    title: The separation in a two-family dwelling is continuous
    for: dwelling_separation
    when: not building.townhouse
    require:
      - full_length
      - >-
        form == "floor" or extends_to in ["roof-sheathing", "protected-ceiling"] or (extends_to == "rated-floor" and
        review("The clause carries a wall from the foundation to the roof. Decide whether this wall and the rated floor
        together separate the units."))
    correction: >-
      Carry the separation tight to the outside walls, and a wall from the foundation to the roof sheathing or to a
      protected ceiling.
    evidence: read

  - id: two-family-support
    clause: R302.3.1
    title: What carries a rated floor is rated as well
    for: dwelling_separation
    when:
      - not building.townhouse
      - form == "floor"
    require: support_rating >= two_family_rating
    evidence: read

  - id: separation-penetrations
    clause: R302.4
    title: Penetrations of a separation between dwellings are protected
    for: dwelling_separation
    require: penetrations != "unprotected"
    correction: Protect each penetration as in the tested assembly, or with an approved firestop system.
    evidence: read

not_encoded:
  - {clause: R302.2, about: "Separations that are not listed. One is asked for only in a new townhouse or two-family dwelling"}
