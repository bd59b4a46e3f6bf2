format: 1

renumber:
  R102.5: R101.2.1
  R102.7: R102.6
  R104.11: R104.2.2
  R104.11.1: R104.2.2.5

amendments:
  - replace: alternative-approval
    title: >-
      The owner applies for the alternative, in writing where required. The official must approve it on finding that it meets
      the code's intent and is at least equal in quality, strength, effectiveness, durability, fire safety and other safety

  - replace: alternative-tests
    title: Any tests of the alternative are at a scale that predicts how it will perform in use, by a party that the official accepts

obligations:
  - id: alternative-reports
    clause: R104.2.2.6
    title: Reports on the alternative come from an evaluation agency or a qualified party, stamped if the official asks
    category: submittal
    after: [alternative-approval]
    evidence: read
