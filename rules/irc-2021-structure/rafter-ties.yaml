format: 1

tables:
  heel_joints:
    clause: Table R802.5.2(1)
    title: Nails in the joint between a rafter and its ceiling joist or tie
    evidence: read
    keys:
      slope: {unit: deg, match: next-down}
      spacing: {unit: in, match: next-up}
      snow: {unit: psf, match: next-up}
      roof_span: {unit: ft, match: next-up}
    columns:
      nails: {type: integer, limit: minimum, rises_with: [spacing, roof_span], falls_with: slope}
    note: Each lap of a ceiling joist needs the same nails.
    grid: tables/heel-joints.csv

  heel_joint_factor:
    clause: Table R802.5.2(2)
    title: Factors on the heel joint's nails where the ties are raised
    evidence: read
    keys:
      ridge_to_tie_height: {match: next-down}
    columns:
      factor: {falls_with: ridge_to_tie_height}
    note: The key is the height of the ridge divided by that of the ties, so 4 stands for ties a quarter of the way up.
    grid: |
      ridge_to_tie_height | factor
      3                   | 1.5
      4                   | 1.33
      5                   | 1.25
      6                   | 1.2
      >= 10               | 1.11

values:
  rafter:
    ties_are_low:
      clause: R802.5.2
      about: The ties are in the bottom third of the roof
      formula: tie_height == 0 in or tie_height <= ridge_rise / 3
    heel_nails_16d:
      clause: Table R802.5.2(1)
      about: 16d common nails in the heel joint, after the factors for raised ties and purlins
      stricter: higher
      formula: >-
        heel_joints(slope, spacing, site.ground_snow_load, roof_span)
        * (if tie_height == 0 in then 1 else heel_joint_factor(ridge_rise / tie_height))
        * (if purlins then min(1, 2 * span / roof_span) else 1)
    heel_nails_needed:
      clause: Table R802.5.2(1)
      about: Nails needed in the heel joint
      stricter: higher
      formula: >-
        if dead_load > 10 psf then review("The heel joint table is for a roof dead load of 10 psf. The joint needs a design (note g).")
        else if heel_nail_size == "16d-common" then ceil(heel_nails_16d)
        else if heel_nail_size == "10d-common" then ceil(1.2 * ceil(heel_nails_16d))
        else review("The heel joint table does not cover this fastener. The joint needs a design.")

rules:
  - id: rafter-thrust
    clause: R802.5.2
    title: Rafters are tied in the bottom third of the roof, or rest on a ridge beam or wall
    for: rafter
    unless: ridge_carries_load
    require: >-
      if ties == "other" then review("Another way of tying the rafters needs approval (R802.5.2.2).") else ties != "none" and ties_are_low
    correction: Nothing in the bottom third of the roof keeps the rafters from spreading. Add ties there, or design a ridge beam.
    evidence: read

  - id: rafter-heel-joint
    clause: Table R802.5.2(1)
    title: The heel joint has enough nails
    for: rafter
    when:
      - ties in ["ceiling-joists", "rafter-ties"]
      - ties_are_low
    unless: ridge_carries_load
    require: heel_nails >= heel_nails_needed
    note: A case between those of the table takes the flatter slope, and the next spacing, snow load and span up.
    evidence: read

  - id: rafter-tie-size
    clause: R802.5.2.2
    title: Rafter ties are 2x4 or larger
    for: rafter
    when: ties == "rafter-ties"
    unless: ridge_carries_load
    require: tie_size not in ["1x4", "1x6", "2x3"]
    correction: The rafter ties are too small. Use 2x4 or larger.
    evidence: read

  - id: rafter-tie-spacing
    clause: R802.5.2.2
    title: Rafter ties are close enough together
    for: rafter
    when: ties == "rafter-ties"
    unless: ridge_carries_load
    require: tie_spacing <= 24 in
    evidence: read
