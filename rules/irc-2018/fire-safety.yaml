format: 1

amendments:
  - delete: [smoke-tall-room, garage-door-latch]
  - delete: cooking_clearance
    row: {sensor: cooking-nuisance-listed}

  - replace: [townhouse-sprinklers, dwelling-sprinklers, unsprinklered_existing]
    note: The copy of this edition that was read leaves out R313. The rule is that of 2021 and has not been read in 2018.
    evidence: unconfirmed
