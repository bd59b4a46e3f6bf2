format: 1
pack: sheds
title: Garden sheds
source: {document: Example Shed Code, edition: "2030", standing: adopted}
facts:
  site:
    gust: {unit: mph, stricter: higher, about: Design gust}
    soil: {unit: psf, stricter: lower, about: Bearing pressure}
    zone: {one_of: [town, country], about: Zone}
  shed:
    height: {unit: ft, about: Height}
    setback: {unit: ft, about: Distance to the lot line}
    area: {unit: ft2, about: Floor area}
    cladding: {one_of: [board, sheet, turf], about: Cladding}
    front_cladding: {one_of: [board, sheet, turf], same_as: cladding, about: Front cladding}
    back_cladding: {one_of: [board, sheet, turf], same_as: cladding, about: Back cladding}
    heated: {type: boolean, about: It is heated}
    wired: {type: boolean, about: It is wired}
    movable: {type: boolean, default: false, about: It stands on skids}
    pitch: {unit: deg, about: Roof pitch}
    bays: {type: integer, about: Number of bays}
  vent:
    shed: {refers_to: shed, about: Its shed}
    area: {unit: ft2, about: Open area}
    screened: {type: boolean, about: It has a screen}
tables:
  heights:
    clause: Table 4
    evidence: read
    keys: {cladding: {match: exact}}
    columns: {greatest: {unit: ft}}
    rows:
      - [board, 10]
      - [sheet, 12]
values:
  shed:
    height_limit: {clause: "4.10", unit: ft, formula: heights(cladding), stricter: lower}
rules:
  - {id: setback, clause: "3.1", title: Setback, for: shed, unless: movable, require: setback >= 5 ft, evidence: read}
  - {id: height, clause: "4.10", title: Height, for: shed, require: height <= height_limit, evidence: read}
  - id: wind
    clause: "5.1"
    title: Low in high wind
    for: shed
    when: site.gust > 100 mph
    require: height <= 9 ft
    evidence: unconfirmed
obligations:
  - {id: inspect, clause: "3", title: Inspect, category: inspection, after: [seal, power], evidence: read}
  - {id: seal, clause: "2", title: Seal, category: submittal, after: engineered, evidence: read}
  - id: design
    clause: "1"
    title: Design
    category: design
    for: shed
    when: area > 400 ft2
    raises: engineered
    evidence: read
  - {id: power, clause: "4", title: Power, category: test, for: shed, when: wired, evidence: unconfirmed}
