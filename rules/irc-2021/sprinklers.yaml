format: 1

values:
  building:
    unsprinklered_existing:
      clause: R313
      about: The work is a repair, or adds to or alters a building that has no sprinklers
      formula: work == "repair" or (work != "new" and not sprinklered_before)
      note: Under R102.7.1 a repair does not bring the rest of a building up to the code.
      evidence: read

rules:
  - id: townhouse-sprinklers
    clause: R313.1
    title: A townhouse has sprinklers
    for: building
    when: [dwelling, townhouse]
    unless: unsprinklered_existing
    require: sprinklered
    correction: The townhouse has no automatic sprinkler system. Provide one.
    evidence: read

  - id: dwelling-sprinklers
    clause: R313.2
    title: A one- or two-family dwelling has sprinklers
    for: building
    when: [dwelling, not townhouse]
    unless: unsprinklered_existing
    require: sprinklered
    correction: The dwelling has no automatic sprinkler system. Provide one.
    evidence: read

not_encoded:
  - {clause: R313, about: "The design and installation of a sprinkler system, which follow Section P2904 or NFPA 13D"}
