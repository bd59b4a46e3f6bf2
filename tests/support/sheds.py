"""A made-up code, and short ways to check things against it or against a one-rule pack."""

import textwrap

import plancheck

HEADING = """\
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
"""

LAW = """\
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
"""


def pack(body=LAW):
    return HEADING + textwrap.dedent(body)


def rule(require=None, evidence="read", kind="shed", **keys):
    lines = {"require": require, **keys}
    extra = "".join(f"    {key}: >-\n      {text}\n" for key, text in lines.items() if text)
    return f'rules:\n  - id: it\n    clause: "1"\n    title: It\n    for: {kind}\n    evidence: {evidence}\n{extra}'


def building(facts="", more="", top=""):
    return f"format: 1\n{top}\nelements:\n  shed:\n    S1: {{{facts}}}\n{more}"


def check(write, body, facts="", more="", top=""):
    return plancheck.check(write("b.yaml", building(facts, more, top)), packs=write("sheds.yaml", pack(body)))


def finding(write, body, facts="", more="", top=""):
    return check(write, body, facts, more, top).findings[0]


def place(*amendments, name="town", period="from: 2031-01-01", more=""):
    lines = "".join(f"      - {{{amendment}}}\n" for amendment in amendments)
    adoption = f"  - pack: sheds.yaml\n    {period}\n    amendments:\n{lines}"
    return f"format: 1\njurisdiction: {name}\nname: {name.title()}\nadopts:\n{adoption}{more}"
