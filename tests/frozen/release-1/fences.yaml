format: 1
pack: fences
title: Fences
source: {document: Example Fence Code, edition: "2030", standing: adopted}
facts:
  fence:
    height: {unit: ft, about: Height}
    post: {unit: in, about: Width of a post}
    run: {unit: m, about: Length}
    stuff: {one_of: [timber, wire, hedge], about: What it is made of}
    gated: {type: boolean, default: false, about: It has a gate}
tables:
  heights:
    clause: Table 1
    evidence: unconfirmed
    keys: {stuff: {match: exact}, post: {unit: in, match: band}}
    columns: {greatest: {unit: ft}, braced: {type: boolean}}
    rows:
      - [timber, "< 4", 5, no]
      - [timber, "4 to < 6", "6'-6\"", yes]
      - [timber, ">= 6", 8, yes]
      - [wire, any, 4, no]
      - [hedge, any, n/a, no]
  posts:
    clause: Table 2
    evidence: unconfirmed
    keys: {height: {unit: ft, match: interpolate}}
    columns: {least: {unit: mm}}
    rows: [[3, 75], [6, 100], [12, 200]]
  runs:
    clause: Table 3
    evidence: unconfirmed
    keys: {post: {unit: in, match: interpolate-log}}
    columns: {factor: }
    rows: [[1, 0.5], {post: 10, factor: 1.25, evidence: read}]
values:
  fence:
    longest: {clause: "3", unit: m, formula: 20 m * runs(post), within: height <= 12 ft}
rules:
  - {id: height, clause: "1", title: Height, for: fence, require: "height <= heights.greatest(stuff, post)", evidence: read}
  - {id: post, clause: "2", title: Posts, for: fence, require: post >= posts(height), evidence: read}
  - {id: run, clause: "3", title: Length, for: fence, unless: gated, require: run <= longest, evidence: read}
