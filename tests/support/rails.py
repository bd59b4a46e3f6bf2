"""A made-up code with one grid, which uses most of what a grid can do."""

import textwrap

import plancheck

HEADING = """\
format: 1
pack: rails
title: Fence rails
source: {document: Example Fence Code, edition: "2030", standing: adopted}
facts:
  rail:
    grade: {one_of: [select, No. 1, No. 2, No. 3], spellings: {select: [SS, Sel Str]}, about: Grade}
    plies: {type: integer, about: Plies}
    size: {one_of: [2x4, 2x6], about: Size}
    wind: {unit: mph, about: Wind}
    height: {unit: ft, about: Height}
    span: {unit: ft, about: Span}
    nails: {type: integer, about: Nails}
values:
  rail:
    allowed: {clause: Table 6, unit: ft, formula: "rails.span(grade, plies, size, wind, height)"}
rules:
  - {id: span, clause: Table 6, title: Span, for: rail, evidence: read, require: span <= allowed}
  - id: nails
    clause: Table 6
    title: Nails
    for: rail
    evidence: read
    require: nails >= rails.nails(grade, plies, size, wind, height)
tables:
  rails:
    clause: Table 6
    evidence: read
    keys:
      grade: {like: rail.grade}
      plies: {type: integer}
      size: {like: rail.size}
      wind: {unit: mph, match: next-up}
      height: {unit: ft, match: interpolate}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [size], falls_with: [grade, wind, height]}
      nails: {type: integer, limit: minimum, between: higher}
      let_in: {has_note: a}
    notes: {a: The rail is let into the post., b: Use galvanized nails.}
"""
GRID = """\
           | wind         | 110  |       |       |       | < 130 |       |       |
           | height       | <= 4 |       | 6     |       | <= 4  |       | 6     |
grade      | plies + size | span | nails | span  | nails | span  | nails | span  | nails^b
SS, #1, #2 | (1) 2x4      | 8-0  | 2     | 7-0   | 4     | 7-0   | 2     | 6-0^a | 3
           | 1-2 × 6      | 10-0 | 2     | 9-0   | 3     | 9-0   | 3     | 8-0?  | 3
#3         | (1) 2x4      | 6-0  | NR    | 5-0   | 2     | 5-0   | 2     | NP    | NP
           | (1) 2x6      | 8-0  | 2     | 7-0   | 2     | n/a   | n/a   | NP    | NP
"""
GRID_LINE = HEADING.count("\n") + 2
RAIL = {"grade": "No. 2", "plies": 1, "size": "2x4", "wind": "110 mph", "height": "4 ft", "span": "1 ft", "nails": 9}


def pack(grid=GRID):
    return HEADING + "    grid: |2\n" + textwrap.indent(grid, " " * 6)


def csv_pack(write, grid=GRID, name="rails.csv"):
    lines = (",".join(f'"{cell.strip()}"' for cell in line.split("|")) for line in grid.splitlines())
    write("rails/rails.csv", "format,1\n" + "\n".join(lines) + "\n")
    return write("rails/pack.yaml", HEADING + f"    grid: {name}\n").parent


def building(**facts):
    stated = "".join(f"      {name}: '{text}'\n" for name, text in (RAIL | facts).items() if text is not None)
    return "format: 1\nelements:\n  rail:\n    R1:\n" + stated


def findings(write, law=None, **facts):
    """By rule. `law` holds the keywords of `check`."""
    report = plancheck.check(write("b.yaml", building(**facts)), **(law or {"packs": write("rails.yaml", pack())}))
    return {finding.rule: finding for finding in report.findings}
