format: 1

tables:
  seismic_veneer_limits:
    clause: Table R703.8(2)
    title: Limits on masonry veneer on a detached house in categories D0 to D2
    evidence: read
    keys:
      category: {one_of: [D0, D1, D2]}
      stories: {type: integer}
    columns:
      height: {unit: ft, limit: maximum}
      thickness: {unit: in, limit: maximum}
      weight: {unit: psf, limit: maximum}
    grid: |
      category | stories | height | thickness | weight
      D0       | 1, 2    | 20     | 4         | 40
               | 3       | 30     | 4         | 40
      D1       | 1, 2, 3 | 20     | 4         | 40
      D2       | 1, 2    | 20     | 3         | 30

  veneer_lintel_spans:
    clause: Table R703.8.3.1
    title: Spans of steel angles that carry masonry veneer
    evidence: read
    keys:
      angle: {like: veneer_lintel.angle}
      stories_above: {type: integer}
    columns:
      span: {unit: ft, limit: maximum, rises_with: angle, falls_with: stories_above}
    note: Other steel, reinforced lintels and the long spans of R703.8.3.2 go to review.
    grid: |
      stories_above     | 0    | 1    | 2
      angle             |
      L3x3x1/4          | 6-0  | 4-6  | 3-0
      L4x3x1/4          | 8-0  | 6-0  | 4-6
      L5x3-1/2x5/16     | 10-0 | 8-0  | 6-0
      L6x3-1/2x5/16     | 14-0 | 9-6  | 7-0
      two L6x3-1/2x5/16 | 20-0 | 12-0 | 9-6

values:
  wall_covering:
    veneer_on_frame:
      clause: R703.8
      about: The covering is anchored veneer with framing behind it
      formula: material == "anchored-veneer" and backing != "masonry-or-concrete"
    veneer_height_limit:
      clause: R703.8
      about: Greatest height of the veneer, leaving out a gable
      unit: ft
      formula: >-
        if not site.high_seismic_framing then 30 ft else if building.townhouse then review("The tables do not cover a
        townhouse in this seismic design category. Check the veneer against a design.") else
        max(seismic_veneer_limits.height(site.seismic_design_category, building.stories), if masonry_base then 30 ft else 0
        ft)
      stricter: lower
    wire_tie_airspace:
      clause: R703.8.4
      about: Widest space that wire ties may cross
      unit: in
      formula: if tie == "light-wire" then 4.625 in else 6.625 in
    wire_ties_reach:
      clause: R703.8.4
      about: The wire ties reach from the studs to the veneer. No sheathing in Table R602.3(1) is over 1 1/4 in thick
      formula: >-
        (not stated(stud_distance) and backing != "foam" and airspace + 1.25 in <= wire_tie_airspace)
        or (if backing == "studs" then airspace else stud_distance) <= wire_tie_airspace
  veneer_lintel:
    reinforced_lintel_span:
      clause: R703.8.3.2
      about: Longest span that the angle may have with reinforced joints in the veneer over it
      unit: ft
      formula: if angle in ["L5x3-1/2x5/16", "L6x3-1/2x5/16", "two L6x3-1/2x5/16"] then 18 ft 3 in else 0 ft

rules:
  - id: veneer-height
    clause: R703.8
    title: Veneer above the first story is not too high
    for: wall_covering
    when:
      - veneer_on_frame
      - not site.high_seismic_framing or building.veneer_above_first_story
    require:
      - veneer_height <= veneer_height_limit
      - veneer_height + gable_height <= veneer_height_limit + 8 ft
    evidence: read

  - id: veneer-size
    clause: R703.8
    title: Veneer on a framed wall is not too thick or too heavy
    for: wall_covering
    when: veneer_on_frame
    require:
      - thickness <= 5 in
      - weight <= 50 psf or not building.veneer_above_first_story
    correction: The veneer is too thick or too heavy for a framed wall. Use a thinner or lighter one, or provide a design.
    evidence: read

  - id: seismic-veneer-size
    clause: Table R703.8(2)
    title: In strong earthquakes, veneer is thinner and lighter
    for: wall_covering
    when:
      - veneer_on_frame
      - site.high_seismic_framing
    require: >-
      if building.veneer_above_first_story or (thickness <= seismic_veneer_limits.thickness(site.seismic_design_category,
      building.stories) and weight <= seismic_veneer_limits.weight(site.seismic_design_category, building.stories)) then
      thickness <= seismic_veneer_limits.thickness(site.seismic_design_category, building.stories) and weight <=
      seismic_veneer_limits.weight(site.seismic_design_category, building.stories) else review("The veneer is beyond the
      table, but R703.8 allows 5 in on a first story. Decide which governs.")
    evidence: read

  - id: veneer-support
    clause: R703.8.2
    title: Framing carries only light veneer, and not in strong earthquakes
    for: wall_covering
    when:
      - material == "anchored-veneer"
      - on_framing
    require: weight <= 40 psf and not site.high_seismic_framing
    correction: Carry the veneer on a foundation.
    evidence: read

  - id: veneer-support-design
    clause: R703.8.2
    title: The framing that carries veneer is designed for it
    for: wall_covering
    when: [material == "anchored-veneer", on_framing]
    review: Check the supporting angle, its design for deflection and the movement joint, and that at most 12 ft 8 in of veneer stands on it.
    evidence: read

  - id: veneer-tie-spacing
    clause: R703.8.4.1
    title: Veneer ties are close enough together
    for: wall_covering
    when: material == "anchored-veneer"
    require:
      - tie_spacing_across <= 32 in
      - tie_spacing_up <= 24 in
      - tie_spacing_across * tie_spacing_up <= (if building.seismic_framing or building.cladding_needs_design then 2 ft2 else 2.67 ft2)
    note: A wind pressure of over 30 psf is taken to be the wind that is beyond Table R703.3.2.
    evidence: read

  - id: veneer-airspace
    clause: R703.8.4
    title: The space behind the veneer suits its ties
    for: wall_covering
    when: veneer_on_frame
    require: >-
      if tie == "other" then review("Check the ties against the tables of R703.8.4.") else 1 in <= airspace <= (if tie ==
      "corrugated" then 1 in else wire_tie_airspace)
    evidence: read

  - id: veneer-tie-reach
    clause: R703.8.4
    title: Wire ties do not reach too far from the studs to the veneer
    for: wall_covering
    when: [veneer_on_frame, 'tie in ["light-wire", "heavy-wire"]', airspace <= wire_tie_airspace]
    require: wire_ties_reach
    correction: With the sheathing, the veneer is too far from the studs for these ties. Narrow the cavity, or provide a design.
    evidence: read

  - id: veneer-over-foam
    clause: R703.8.4
    title: Ties through foam sheathing are fastened to the studs, or spaced for the panels that hold them
    for: wall_covering
    when: [material == "anchored-veneer", backing == "foam"]
    review: Check that the ties are nailed to the studs. If only the wood panels hold them, check them against Table R703.8.4(2).
    evidence: read

  - id: veneer-lintel-span
    clause: R703.8.3.1
    title: A lintel under veneer spans no farther than the table allows
    for: veneer_lintel
    require: >-
      span <= veneer_lintel_spans(angle, stories_above) or (span <= reinforced_lintel_span and review("The angle alone is too
      light. Check that the joints over it are reinforced, and the rest of what R703.8.3 asks for a long span."))
    evidence: read

  - id: veneer-lintel-bearing
    clause: R703.8.3
    title: A lintel under veneer has enough bearing
    for: veneer_lintel
    require: end_bearing >= 4 in
    evidence: read

obligations:
  - id: veneer-inspection
    clause: R703.8.6
    title: Veneer has flashing at its base, weepholes at most 33 in apart, and added ties around openings
    for: wall_covering
    category: inspection
    when: material == "anchored-veneer"
    evidence: read
