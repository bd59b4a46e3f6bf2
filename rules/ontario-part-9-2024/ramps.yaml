format: 1

rules:
  - id: ramp-width
    clause: 9.8.5.2.(2)
    title: A ramp is wide enough
    for: ramp
    require: width >= 860 mm
    evidence: read

  - id: ramp-headroom
    clause: 9.8.5.3.(2)
    title: A ramp has enough headroom
    for: ramp
    require: headroom >= 1950 mm
    evidence: read

  - id: ramp-slope
    clause: 9.8.5.4
    title: A ramp is not too steep
    for: ramp
    require: slope <= 1:10
    evidence: read

  - id: ramp-rise
    clause: 9.8.5.5
    title: A steep ramp has landings close enough together
    for: ramp
    when: slope > 1:12
    require: rise <= 1500 mm
    evidence: read

  - id: ramp-landings
    clause: 9.8.6.3
    title: The landings of a ramp are large enough
    for: ramp
    when: slope > 1:50
    require: [landing_width >= width, 'landing_depth >= min(width, 860 mm)']
    note: >-
      A landing at a right-angle turn must be as long as the ramp is wide. By 9.8.6.2.(4), an outside ramp with nothing in
      the way needs none at its foot.
    evidence: read

  - id: ramp-handrails
    clause: 9.8.7.1
    title: A ramp that rises far enough has handrails
    for: ramp
    when: rise > 400 mm
    require: handrails >= (if setting != "exterior" and width < 1100 mm then 1 else 2)
    correction: The ramp has too few handrails. Provide {limit}, with no more than one counted on each side.
    note: The headings of Table 9.8.7.1 are muddled in the copy that was read.
    evidence: unconfirmed

  - id: ramp-handrail-height
    clause: 9.8.7.4.(2)
    title: The handrail of a ramp is at the right height
    for: ramp
    when: [rise > 400 mm, handrails >= 1]
    require: 865 mm <= handrail_height <= 1070 mm
    evidence: read

not_encoded:
  - {clause: 9.8.6 to 9.8.7, about: "The slope of a ramp's landings, and the continuity, clearance and projection of its handrails"}
