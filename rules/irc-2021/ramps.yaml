format: 1

values:
  ramp:
    outside_scope:
      clause: R311.8
      about: The ramp is not in a building and serves no building, porch or deck
      formula: serves == "grounds" and not serves_egress_door
      evidence: read

rules:
  - id: ramp-slope
    clause: R311.8.1
    title: A ramp is not too steep
    for: ramp
    unless: outside_scope
    require: slope <= (if serves_egress_door and not site_constrained then 1:12 else 1:8)
    evidence: read

  - id: ramp-landings
    clause: R311.8.2
    title: A ramp has landings at its ends, doors and turns
    for: ramp
    unless: outside_scope
    require: [landing_width >= width, landing_depth >= 36 in]
    note: By R202 a walking surface is a ramp only if it is steeper than 1 in 20. Do not list a gentler one.
    evidence: read

  - id: ramp-handrail
    clause: R311.8.3
    title: A steep ramp has a handrail
    for: ramp
    when: slope > 1:12
    unless: outside_scope
    require: handrails >= 1
    correction: The ramp is steep enough to need a handrail. Add one on at least one side.
    evidence: read

  - id: ramp-handrail-height
    clause: R311.8.3.1
    title: The handrail of a steep ramp is at the right height
    for: ramp
    when: slope > 1:12 and handrails >= 1
    unless: outside_scope
    require: 34 in <= handrail_height <= 38 in
    evidence: read

not_encoded:
  - {clause: R311.8, about: "The grip, continuity, ends, projection and wall clearance of a ramp's handrail"}
