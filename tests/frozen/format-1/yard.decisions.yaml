# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- round: 1
  date: 2033-01-03
  inputs: fb1a9fd5712af5b34de5b63c8b297c00222d363894351891856714167f12cc0a
  corrections:
  - {number: 1, pack: sheds, rule: setback, kind: shed, element: S1}
  - {number: 2, pack: sheds, rule: height, kind: shed, element: S3}
  - {number: 3, pack: sheds, rule: wind, kind: shed, element: S3}

- decision: accept
  pack: sheds
  rule: setback
  kind: shed
  element: S1
  by: Plans examiner
  date: 2033-01-04
  reason: A fire wall stands in for the distance
  outcome: fail
  rule_digest: 5963b2835d084e6d8c637b06202c16acc6fae99d918fcd5b07ac559405ca41e2
  facts:
    shed.S1.movable: 'no'
    shed.S1.setback: 1.5 m
