# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- tick: 'no'
  line: question:jetty
  by: Plans examiner
  date: 2026-12-20

- tick: fine
  line: stove
  by: Plans examiner
  date: 2026-12-20
  digest: 71c297abfc12ef22
  findings:
    flue A: needs review
    flue B: needs review
    flue C: needs review

- tick: not_shown
  line: fee
  by: Plans examiner
  date: 2026-12-20
  digest: e3b0c44298fc1c14

- tick: fine
  line: path
  by: Plans examiner
  date: 2026-12-20
  digest: 4d6ee923d8b2afd2

- tick: correct
  line: trees
  by: Plans examiner
  date: 2026-12-20
  digest: 4d6ee923d8b2afd2

- tick: not_applicable
  line: well
  by: Plans examiner
  date: 2026-12-20
  digest: 4d6ee923d8b2afd2

- tick: fine
  line: sign
  by: Plans examiner
  date: 2026-12-20
  digest: 4d6ee923d8b2afd2

- tick: cleared
  line: sign
  by: Plans examiner
  date: 2026-12-20

- comment: open
  id: c1
  by: Plans examiner
  date: 2026-12-20
  text: Show the high water line.
  clause: '13.1'
  sheet: A1
  line: siting
  file: plans.pdf
  page: 1
  box: 0.1, 0.2, 0.3, 0.25
  pinned_on: A1

- comment: open
  id: c2
  by: Plans examiner
  date: 2026-12-20
  text: Name the lake.
  sheet: A1

- decision: accept
  pack: cabins
  rule: sill
  kind: cabin
  element: C
  by: Plans examiner
  date: 2026-12-20
  reason: It rests on rock
  outcome: fail
  rule_digest: 0166f44f1355618bb14bb7166d838d8d38e209481c2c3378e9f593a72a361648
  facts:
    cabin.C.sill_width: 3 in
    cabin.C.length: 10 ft

- decision: accept
  pack: cabins
  rule: vents
  kind: cabin
  element: A
  by: Plans examiner
  date: 2026-12-20
  reason: Two are enough for 180 ft2
  outcome: needs_review
  rule_digest: 0eba6e4170a5370df82f0009c1804dc541e083e5c67e05507dbc9664e7a24c5e
  facts: {}

- decision: accept
  pack: cabins
  rule: doubt:length-and-width
  kind: cabin
  element: C
  by: Plans examiner
  date: 2026-12-20
  reason: It is drawn so
  outcome: needs_review
  rule_digest: 965cf263ac623e94f9af34ad779c8a84c384da40df6c574198864e084c98c1c9
  facts:
    cabin.C.width: 11 ft
    cabin.C.length: 10 ft

- round: 1
  date: 2026-12-20
  inputs: a9db06ebdbd65e47f6ffd403ed0d4a85cfc15689b5c1b7568fba02ab5e744833
  corrections:
  - {number: 1, pack: cabins, rule: setback, kind: cabin, element: B}
  - {number: 2, pack: cabins, rule: gap, kind: cabin, element: C}
  - {number: 3, pack: reviewer, rule: c1, kind: own comment, element: plans}
  - {number: 4, pack: cabins, rule: rafter, kind: cabin, element: A}
  - {number: 5, pack: cabins, rule: rafter, kind: cabin, element: C}
  - {number: 6, pack: cabins, rule: sill, kind: cabin, element: A}
  - {number: 7, pack: cabins, rule: sill, kind: cabin, element: C}
  - {number: 8, pack: cabins, rule: anchors, kind: cabin, element: A}
  - {number: 9, pack: cabins, rule: anchors, kind: cabin, element: B}
  - {number: 10, pack: cabins, rule: rail, kind: cabin, element: A}
  - {number: 11, pack: checklist, rule: trees, kind: checklist line, element: plans}
  - {number: 12, pack: checklist, rule: fee, kind: checklist line, element: plans}
  - {number: 13, pack: cabins, rule: door, kind: door, element: D2}
  - {number: 14, pack: reviewer, rule: c2, kind: own comment, element: plans}

- comment: resolved
  id: c2
  by: Plans examiner
  date: 2026-12-20
  text: Name the lake.
  sheet: A1

- comment: open
  correction: {pack: cabins, rule: door, kind: door, element: D2}
  by: Plans examiner
  date: 2026-12-20
  text: Widen the back door.
  sheet: A1

- round: 2
  date: 2026-12-20
  inputs: e4e890a97b4f83a9fde48ddc927893175e9a460fcc2140a142f72b36bd80a4a2
  corrections:
  - {number: 2, pack: cabins, rule: gap, kind: cabin, element: C}
  - {number: 3, pack: reviewer, rule: c1, kind: own comment, element: plans}
  - {number: 4, pack: cabins, rule: rafter, kind: cabin, element: A}
  - {number: 5, pack: cabins, rule: rafter, kind: cabin, element: C}
  - {number: 6, pack: cabins, rule: sill, kind: cabin, element: A}
  - {number: 7, pack: cabins, rule: sill, kind: cabin, element: C}
  - {number: 8, pack: cabins, rule: anchors, kind: cabin, element: A}
  - {number: 9, pack: cabins, rule: anchors, kind: cabin, element: B}
  - {number: 10, pack: cabins, rule: rail, kind: cabin, element: A}
  - {number: 11, pack: checklist, rule: trees, kind: checklist line, element: plans}
  - {number: 12, pack: checklist, rule: fee, kind: checklist line, element: plans}
  - {number: 13, pack: cabins, rule: door, kind: door, element: D2}
