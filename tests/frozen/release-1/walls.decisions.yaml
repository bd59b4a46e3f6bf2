# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- round: 1
  date: 2033-01-03
  inputs: a670d701aa3bd22e593f2446ba1675c704c868fa2ac255e6f04fa18cda27aa49
  corrections:
  - {number: 1, pack: ibc-strawbale-2012, rule: height, kind: wall, element: south}
  - {number: 2, pack: ibc-strawbale-2012, rule: vertical-load, kind: wall, element: north}

- decision: accept
  pack: ibc-strawbale-2012
  rule: height
  kind: wall
  element: south
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: b40d09488c0c15117046ebf3ca36fc4a32d86bb8ae99abea95ffacc3027d1772
  facts:
    wall.south.construction: straw-bale
    wall.south.height: 12'-6"
    wall.south.inside_plaster: lime
    wall.south.outside_plaster: lime
    wall.south.bale_thickness: 18 in

- decision: accept
  pack: ibc-strawbale-2012
  rule: vertical-load
  kind: wall
  element: north
  by: Plans examiner
  date: 2033-01-04
  reason: Seen on the plans
  outcome: fail
  rule_digest: fb632f67188e5b3800703d7bf240f99238d2e1d0d6b149715711969d167236e5
  facts:
    wall.north.construction: straw-bale
    wall.north.load_bearing: 'yes'
    wall.north.vertical_load: 480 plf
    wall.north.inside_plaster: clay
    wall.north.outside_plaster: clay
