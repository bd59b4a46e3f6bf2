format: 1
pack: csa-a23.3-94
title: Slenderness of concrete walls, CSA A23.3-94
source: {document: CSA A23.3 Design of Concrete Structures, edition: "1994", standing: historical}
about: >-
  When the slenderness of a braced compression member may be neglected. No clause of the standard was seen: K. J. Dick's
  report of March 2002 cites 10.15.2 and takes the radius of gyration as 0.3 times the thickness, but states no limit.
  The limits and the other clause numbers are recalled, so every result is provisional. The pack checks load-bearing
  concrete walls, and plaster skins that a design treats as concrete struts. The second use is an engineer's analogy
  and is not compliance with the standard.

applies:
  wall: skin_as_strut or (construction == "concrete" and load_bearing)

values:
  wall:
    member_length:
      clause: 10.15.2
      about: Unsupported length of the wall, or of the skin that stands for it
      unit: in
      formula: if skin_as_strut then strut_length else height
      stricter: higher
      evidence: unconfirmed
    member_thickness:
      clause: 10.15.2
      about: Thickness of the wall, or of the skin that stands for it
      unit: in
      formula: if skin_as_strut then strut_thickness else thickness
      note: For a concrete wall, state the thickness of the concrete alone.
      stricter: lower
      evidence: unconfirmed
    member_strength:
      clause: 10.15.2
      about: Specified compressive strength f'c
      unit: MPa
      formula: if skin_as_strut then strut_strength else concrete_strength
      stricter: lower
      evidence: unconfirmed
    member_load:
      clause: 10.15.2
      about: Factored axial load Pf on each unit of length
      unit: plf
      formula: if skin_as_strut then factored_strut_load else factored_vertical_load
      stricter: higher
      evidence: unconfirmed
    slenderness_ratio:
      clause: 10.15.2
      about: Effective length over the radius of gyration, which is 0.3 times the thickness
      formula: effective_length_factor * member_length / (0.3 * member_thickness)
      stricter: higher
      evidence: unconfirmed
    slenderness_limit:
      clause: 10.15.2
      about: Greatest slenderness ratio whose effects may be neglected
      formula: (25 - 10 * max(end_moment_ratio, -0.5)) / sqrt(member_load / (member_strength * member_thickness))
      stricter: lower
      evidence: unconfirmed

rules:
  - id: slenderness-neglected
    clause: 10.15.2
    title: A design that neglects slenderness has a stocky enough member
    for: wall
    when: slenderness_analysis == "neglected"
    unless: member_load == 0 plf
    within: braced_against_sway
    require: slenderness_ratio <= slenderness_limit
    note: The limit grows without bound as the load falls, so an unloaded member is left to 10.13.2.
    evidence: unconfirmed

  - id: slenderness-cap
    clause: 10.13.2
    title: A very slender member has a second-order analysis
    for: wall
    unless: slenderness_analysis == "second-order"
    within: braced_against_sway
    require: slenderness_ratio <= 100
    note: An effective length factor of 1 is safe only in a braced member, so one that sways goes to review.
    evidence: unconfirmed

  - id: slenderness-analysis
    clause: 10.13.2
    title: An analysis of slenderness effects is checked
    for: wall
    when: slenderness_analysis != "neglected"
    review: Check the designer's analysis of slenderness effects.
    shows: slenderness_ratio
    evidence: unconfirmed

  - id: effective-length
    clause: 10.15.1
    title: An effective length factor below 1 is backed by analysis
    for: wall
    when: effective_length_factor < 1
    review: >-
      The standard is recalled to take a factor of 1 for a braced member, unless an analysis justifies a lower one.
      Check the designer's analysis of the restraint at the ends.
    shows: effective_length_factor
    evidence: unconfirmed

  - id: material-in-scope
    clause: 8.6.1.1
    title: The member is concrete of a strength that the standard covers
    for: wall
    when: skin_as_strut or not (20 MPa <= concrete_strength <= 80 MPa)
    review: >-
      The standard is recalled to cover concrete of 20 to 80 MPa, and a plaster skin is weaker and far thinner than any
      wall it allows. Decide whether its slenderness limit may be borrowed. A pass is an analogy, not compliance.
    shows: member_strength
    evidence: unconfirmed

not_encoded:
  - {clause: "10", about: "Axial and bending resistance, the least design moment, magnified moments and frames that sway"}
  - {clause: "14", about: "Walls: least thickness, reinforcement and the simplified bearing resistance"}
  - {clause: All other clauses, about: The rest of the standard. Later editions changed the slenderness and wall clauses}
