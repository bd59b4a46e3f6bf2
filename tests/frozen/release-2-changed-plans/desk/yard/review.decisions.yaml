# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- tick: 'no'
  line: question:jetty
  by: Examiner
  date: 2026-12-20
  plans: 58b6fcdeffe8dabc

- tick: fine
  line: path
  by: Examiner
  date: 2026-12-20
  digest: 4dfbb497d86e9866
  plans: 58b6fcdeffe8dabc
  sheets: {A1: b6d201284afad62d}
  findings:
    look A: needs review
  facts:
    hut.A.listed: 'yes'

- tick: fine
  line: stove
  by: Examiner
  date: 2026-12-20
  digest: 3aa948199f199684
  plans: 58b6fcdeffe8dabc
  sheets: {A2: c33b2e801d2b58e2}

- decision: accept
  pack: huts
  rule: look
  kind: hut
  element: A
  by: Examiner
  date: 2026-12-20
  reason: It suits
  plans: 58b6fcdeffe8dabc
  outcome: needs_review
  rule_digest: ce55f3504b61168003bd691955aecd8be2979d1766779e3ff7ea98bfcaeeb964
  facts:
    hut.A.listed: 'yes'

- round: 1
  date: 2026-12-20
  inputs: 4f133b3a6be9d5a92e88d3beb6700547189614c7a3720b279e49d7872a10556e
  corrections: []
