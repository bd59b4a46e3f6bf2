"""A made-up span table of any length, and twenty members that fail it."""

from itertools import product
from pathlib import Path

FAILURES = 20
SIZES = ("2x6", "2x8", "2x10")
PLIES = (1, 2)
WIDTHS = (12, 36)
_ROWS_OF_A_CASE = len(SIZES) * len(PLIES) * len(WIDTHS)

_PACK = """\
format: 1
pack: spans
title: Spans (made up)
source: {document: Benchmark, edition: "1", standing: research}
facts:
  beam:
    lumber: {type: text, about: Lumber}
    load: {unit: psf, about: Load}
    plies: {type: integer, about: Plies}
    size: {one_of: [2x6, 2x8, 2x10], about: Size}
    width: {unit: ft, about: Width carried}
    span: {unit: ft, about: Span}
rules:
  - id: span
    clause: "1"
    title: Span
    for: beam
    require: span <= spans(lumber, load, plies, size, width)
    evidence: read
tables:
  spans:
    clause: Table 1
    evidence: read
    keys:
      lumber:
      load: {unit: psf, match: next-up}
      plies: {type: integer}
      size: {like: beam.size}
      width: {unit: ft, match: interpolate}
    columns: {span: {unit: ft}}
"""


def write_job(folder: Path, rows: int, as_grid: bool) -> tuple[Path, Path]:
    """The building and the pack. Every table starts with the same twelve rows, and the members all read those."""
    cases = [(f"kind-{number // 10}", 100 + 10 * (number % 10)) for number in range(rows // _ROWS_OF_A_CASE)]
    lines = [
        f"{lumber},{load},{plies},{size},{width},{(1 + SIZES.index(size)) * (2 + plies) * 120 / (load + width):.2f}"
        for (lumber, load), plies, size, width in product(cases, PLIES, SIZES, WIDTHS)
    ]
    (pack := folder / "spans").mkdir(parents=True)
    if as_grid:
        (pack / "spans.csv").write_text("\n".join(["format,1", "lumber,load,plies,size,width,span", *lines]))
    body = "    grid: spans.csv\n" if as_grid else "    rows:\n" + "".join(f"      - [{line}]\n" for line in lines)
    (pack / "pack.yaml").write_text(_PACK + body)
    beams = "".join(
        f"    B{n}: {{lumber: kind-0, load: 100 psf, plies: 1, size: 2x6, width: {14 + n} ft, span: {40 + n} in}}\n"
        for n in range(FAILURES)
    )
    (building := folder / "beams.yaml").write_text(f"format: 1\nelements:\n  beam:\n{beams}")
    return building, pack
