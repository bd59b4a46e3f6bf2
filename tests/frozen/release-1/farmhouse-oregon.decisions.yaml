# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- round: 1
  date: 2026-12-20
  inputs: f9b5bb72e781d15d58883c10bffe8ea61e2658439371aa62d25d05c871019b1c
  corrections:
  - {number: 1, pack: irc-2021, rule: stair-riser-height, kind: stair, element: main-stair}

- decision: accept
  pack: irc-2021
  rule: stair-riser-height
  kind: stair
  element: main-stair
  by: R
  date: 2026-12-20
  reason: ok
  outcome: fail
  rule_digest: 45609e3b6c23e44389835eb224deb5c2907d1db9fb2d14e93c79fab770759fc3
  facts:
    stair.main-stair.form: ordinary
    stair.main-stair.required_egress: 'yes'
    stair.main-stair.rise: 107 1/4 in
    stair.main-stair.serves: building
    stair.main-stair.riser_height: 8 1/4 in
