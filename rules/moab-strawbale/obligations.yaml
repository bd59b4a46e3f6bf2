format: 1

obligations:
  - id: frame-design
    clause: 1st point
    title: An engineer designs the post-and-beam frame without help from the bales
    category: design
    for: wall
    evidence: read

  - id: wood-wrapped
    clause: 4th point
    title: Wood in the wall, bucks included, is wrapped in an approved moisture barrier wherever plaster touches it
    category: inspection
    for: wall
    evidence: read

  - id: flashing-details
    clause: 5th point
    title: The drawings detail the flashing of windows, doors and other breaks in the outside finish
    category: submittal
    for: wall
    when: exterior
    evidence: read

  - id: flashing
    clause: 5th point
    title: Every break in the outside finish is flashed
    category: inspection
    after: [flashing-details]
    evidence: read

  - id: attachment-details
    clause: 6th point
    title: The drawings show how the bales are attached to the framing, which the policy advises at every course
    category: submittal
    for: wall
    evidence: read

  - id: fire-blocking
    clause: 7th point
    title: Bale walls are fire blocked, with no bare straw in concealed spaces
    category: inspection
    for: wall
    evidence: read

  - id: electrical-boxes
    clause: 11th point
    title: Electrical boxes are sealed after wiring and fixed to stakes, framing or sleepers
    category: inspection
    for: wall
    when: wiring != "none"
    evidence: read
