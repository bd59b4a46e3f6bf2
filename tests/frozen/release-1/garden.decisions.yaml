# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- round: 1
  date: 2033-01-03
  inputs: a95ccceecc8c0ce872807abf7e4c1731d1f32786e7c248a86d9f4050c7269c7d
  corrections:
  - {number: 1, pack: fences, rule: height, kind: fence, element: F1}
  - {number: 2, pack: fences, rule: height, kind: fence, element: F2}
  - {number: 3, pack: fences, rule: post, kind: fence, element: F1}
  - {number: 4, pack: fences, rule: run, kind: fence, element: F1}

- decision: accept
  pack: fences
  rule: height
  kind: fence
  element: F1
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: 09d6859b5b66cfdbe9f2a38723f8ed957986e6553d0f193838a4490ae3609568
  facts:
    fence.F1.height: 7' 6"
    fence.F1.stuff: timber
    fence.F1.post: 3 1/2 in

- decision: accept
  pack: fences
  rule: height
  kind: fence
  element: F2
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: 09d6859b5b66cfdbe9f2a38723f8ed957986e6553d0f193838a4490ae3609568
  facts:
    fence.F2.height: 1800 mm
    fence.F2.stuff: wire
    fence.F2.post: 100 mm

- decision: reject
  pack: fences
  rule: height
  kind: fence
  element: F3
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: needs_review
  rule_digest: 09d6859b5b66cfdbe9f2a38723f8ed957986e6553d0f193838a4490ae3609568
  facts:
    fence.F3.height: 5 ft
    fence.F3.stuff: hedge
    fence.F3.post: 2 in

- decision: accept
  pack: fences
  rule: post
  kind: fence
  element: F1
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: 92300658cc69c6b289f3f1a5358763b8fe398e634ffa4e4990c948cfe44ed2bf
  facts:
    fence.F1.stuff: timber
    fence.F1.post: 3 1/2 in
    fence.F1.height: 7' 6"

- decision: accept
  pack: fences
  rule: run
  kind: fence
  element: F1
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: 7c194041a027e920e6d4fdb3611946090a163119e1bcdd71f406c4d184389c8f
  facts:
    fence.F1.gated: 'no'
    fence.F1.run: 40 m
    fence.F1.height: 7' 6"
    fence.F1.post: 3 1/2 in
