# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- decision: accept
  pack: sheds
  rule: look
  kind: shed
  element: A
  by: Plans examiner
  date: 2031-03-04
  reason: It matches the house
  outcome: needs_review
  rule_digest: ba2a3b64d37e388ad3a02315587a07f0caeac70a963d04dd6f77a638134843d1
  facts:
    shed.A.listed: 'yes'

- round: 1
  date: 2026-12-19
  inputs: 10dc2ad1f1c628cfcae0f654911f72cc3a0417c9d5927132aa7383c553fb44ad
  corrections:
  - {number: 1, pack: sheds, rule: setback, kind: shed, element: A}
  - {number: 2, pack: sheds, rule: setback, kind: shed, element: B}
  - {number: 3, pack: sheds, rule: setback, kind: shed, element: C}
