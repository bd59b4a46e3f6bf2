format: 1

values:
  guard:
    required:
      clause: R312.1.1
      about: The drop is great enough to need a guard
      formula: drop > 30 in
      evidence: read

rules:
  - id: guard-provided
    clause: R312.1.1
    title: An open side above a drop has a guard, and insect screening is not one
    for: guard
    when: required
    require: [height > 0 in, not screen_only]
    correction: This open side is above a drop and has no guard. Add one. Insect screening does not count.
    note: State a height of 0 in for an open side with no guard.
    evidence: read

  - id: guard-height
    clause: R312.1.2
    title: A guard is tall enough
    for: guard
    when: required
    unless: on_stair
    require: height >= 36 in
    evidence: read

  - id: stair-guard-height
    clause: R312.1.2
    title: The guard of a stair is tall enough
    for: guard
    when: required and on_stair
    require: height >= 34 in
    evidence: read

  - id: stair-guard-as-handrail
    clause: R312.1.2
    title: A guard that is also the handrail is not too tall
    for: guard
    when: required and on_stair and serves_as_handrail
    require: height <= 38 in
    evidence: read

  - id: guard-openings
    clause: R312.1.3
    title: A guard stops a 4 in sphere
    for: guard
    when: required
    unless: on_stair
    require: opening < 4 in
    evidence: read

  - id: stair-guard-openings
    clause: R312.1.3
    title: The openings in the guard of a stair are small enough
    for: guard
    when: required and on_stair
    require: opening < 4 3/8 in
    evidence: read

  - id: stair-guard-triangle
    clause: R312.1.3
    title: The triangle under the guard of a stair stops a 6 in sphere
    for: guard
    when: required and on_stair
    require: triangle_opening < 6 in
    evidence: read

not_encoded:
  - {clause: R312.1.1, about: "Finding the open sides. Only those that are listed as guards are checked"}
  - {clause: R312.1.4, about: Outdoor guards of plastic composite}
