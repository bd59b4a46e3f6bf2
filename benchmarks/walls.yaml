format: 1
pack: benchmark
title: A made-up code for timing
source: {document: Benchmark Code, edition: "1", standing: research}

facts:
  wall:
    finish: {one_of: [a, b, c, d], about: Finish}
    height: {unit: ft, about: Height}
    length: {unit: ft, about: Length}
    core: {unit: ft, about: Core}
    skin: {unit: in, about: Skin}
    strength: {unit: psi, about: Strength}
    load: {unit: plf, about: Load}
    moisture: {unit: "%", about: Moisture}
    density: {unit: pcf, about: Density}
    bolts: {unit: in, about: Bolts}
    staples: {unit: in, about: Staples}

tables:
  finishes:
    clause: Table 1
    evidence: read
    keys: {finish: {match: exact}}
    columns:
      slenderness: {unit: ft}
      allowed: {unit: plf}
      least_skin: {unit: in}
      least_strength: {unit: psi}
    rows:
      - [a, 65.003, 400.005, 1.505, 100.005]
      - [b, 80.003, 800.005, 1.005, 1000.005]
      - [c, 80.003, 500.005, 0.875, 600.005]
      - [d, 80.003, 800.005, 0.875, 1400.005]

rules:
  - {id: slender, clause: "1", title: Slender, for: wall, evidence: read, require: height <= sqrt(finishes.slenderness(finish) * core)}
  - {id: load, clause: "2", title: Load, for: wall, evidence: read, require: load <= finishes.allowed(finish)}
  - {id: skin, clause: "3", title: Skin, for: wall, evidence: read, require: skin >= finishes.least_skin(finish)}
  - {id: strength, clause: "4", title: Strength, for: wall, evidence: read, require: strength >= finishes.least_strength(finish)}
  - {id: crushing, clause: "5", title: Crushing, for: wall, evidence: read, require: load <= strength * skin * 0.5003 / 12}
  - {id: span, clause: "6", title: Span, for: wall, evidence: read, require: length <= core * 20.0003}
  - {id: tall, clause: "7", title: Tall, for: wall, evidence: read, require: height <= 12.805 ft}
  - {id: low, clause: "8", title: Low, for: wall, evidence: read, require: height >= 7.105 ft}
  - {id: long, clause: "9", title: Long, for: wall, evidence: read, require: length <= 32.005 ft}
  - {id: short, clause: "10", title: Short, for: wall, evidence: read, require: length >= 4.505 ft}
  - {id: thin, clause: "11", title: Thin, for: wall, evidence: read, require: core >= 1.225 ft}
  - {id: thick, clause: "12", title: Thick, for: wall, evidence: read, require: core <= 2.185 ft}
  - {id: heavy-skin, clause: "13", title: Heavy-skin, for: wall, evidence: read, require: skin <= 2.005 in}
  - {id: damp, clause: "14", title: Damp, for: wall, evidence: read, require: moisture <= 20.005 %}
  - {id: loose, clause: "15", title: Loose, for: wall, evidence: read, require: density >= 6.505 pcf}
  - {id: dense, clause: "16", title: Dense, for: wall, evidence: read, require: density <= 9.005 pcf}
  - {id: bolts-far, clause: "17", title: Bolts-far, for: wall, evidence: read, require: bolts <= 72.005 in}
  - {id: bolts-near, clause: "18", title: Bolts-near, for: wall, evidence: read, require: bolts >= 21.005 in}
  - {id: staples-far, clause: "19", title: Staples-far, for: wall, evidence: read, require: staples <= 6.005 in}
  - {id: staples-near, clause: "20", title: Staples-near, for: wall, evidence: read, require: staples >= 1.995 in}
