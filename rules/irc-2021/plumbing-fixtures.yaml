format: 1

rules:
  - id: fixture-front-clearance
    clause: R307.1
    title: A fixture has clear space in front
    for: plumbing_fixture
    require: front_clearance >= (if fixture == "shower" then 24 in else 21 in)
    note: The figure was not in the copy that was read. The limit is as others report it.
    evidence: unconfirmed

  - id: fixture-side-clearance
    clause: R307.1
    title: A toilet or bidet has clear space at its sides
    for: plumbing_fixture
    when: fixture in ["toilet", "bidet"]
    require: side_clearance >= 15 in
    note: The figure was not in the copy that was read. The limit is as others report it.
    evidence: unconfirmed

  - id: shower-size
    clause: R307.1
    title: A shower is large enough
    for: plumbing_fixture
    when: fixture == "shower"
    require: >-
      least_width >= 30 in or (floor_area > 900 in2 and review("The shower is narrow but long. Check it against the
      exceptions in the plumbing chapters."))
    note: The figure was not in the copy that was read. The limit is as others report it.
    evidence: unconfirmed

  - id: shower-wall-finish
    clause: R307.2
    title: The walls of a shower are nonabsorbent to a sufficient height
    for: plumbing_fixture
    when: fixture in ["shower", "tub-with-shower"]
    require: nonabsorbent_height >= 6 ft
    evidence: read

not_encoded:
  - {clause: R306, about: "That each dwelling has a toilet, a lavatory, a tub or shower and a kitchen sink, with water and drains"}
  - {clause: R307, about: "Fixtures that are not listed, the space beside a lavatory, and the finish of tub and shower floors"}
