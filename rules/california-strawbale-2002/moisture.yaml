format: 1

rules:
  - id: support-above-ground
    clause: 18944.40(f)
    title: The support of the bales rises above the ground
    for: wall
    when: exterior
    require: support_above_ground >= 6 in
    evidence: read

  - id: support-above-floor
    clause: 18944.40(f)
    title: The support of the bales rises above the floor
    for: wall
    require: support_above_floor >= 1 in
    evidence: read

  - id: base-barrier
    clause: 18944.40(h)(1)
    title: A moisture barrier parts the bales from the foundation
    for: wall
    within: base_moisture_barrier != "other"
    require: base_moisture_barrier != "none"
    note: A barrier that the statute does not list needs the building official's approval, so it goes to review.
    evidence: read

  - id: drainage-plane
    clause: 18944.40(h)(3)
    title: A drainage plane lies under the straw
    for: wall
    require: base_drainage_plane
    note: The statute's inch of pea gravel is an example, not a minimum.
    evidence: read

  - id: vapor-open
    clause: 18944.40(l)(1)
    title: No vapor-impermeable barrier covers the wall
    for: wall
    require: not impermeable_barrier
    evidence: read

  - id: horizontal-surfaces
    clause: 18944.40(l)(2)
    title: Ledges and tops that are open to the weather keep water out
    for: wall
    when: exposed_horizontal_surface
    unless: horizontal_barrier
    review: No barrier lies under the finish. Decide whether other protection keeps water out of the wall.
    evidence: read

  - id: bath-barrier
    clause: 18944.40(m)(1)
    title: A moisture barrier protects a wall beside a bath or a shower
    for: wall
    when: encloses_shower or beside_bathtub
    require: bath_moisture_barrier
    evidence: read
