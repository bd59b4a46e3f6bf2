"""The joist tables against beam theory, and the framing grids against the copy of the code."""

import csv
import re
from collections import defaultdict

import pytest
from tests.support.paths import ROOT

GRIDS = ROOT / "rules/irc-2021-structure/tables"
DEPTHS = (5.5, 7.25, 9.25, 11.25)
# A span is rounded to the inch, and so is the one from which the lumber's strength is worked back.
TOLERANCE = 1.5


def body(path):
    with path.open(encoding="utf-8") as file:
        rows = csv.reader(file, skipinitialspace=True)
        return [[cell.strip() for cell in row] for row in rows if not row[0].startswith("# ")]


def joists():
    """Each span in inches, by lumber, with its live load, dead load, spacing and depth."""
    spans = defaultdict(dict)
    for live in (30, 40):
        keys = ["", "", ""]
        for row in body(GRIDS / f"floor-joists-{live}-psf.csv")[4:]:
            keys = [cell or above for cell, above in zip(row, keys, strict=False)]
            for column, cell in enumerate(row[3:]):
                feet, inches = re.match(r"(\d+)-(\d+)", cell).groups()
                case = (live, 10 if column < 4 else 20, float(keys[0]), DEPTHS[column % 4])
                spans[keys[1], keys[2]][case] = 12 * int(feet) + int(inches)
    return spans


def by_deflection(live, dead, spacing, depth):
    return depth / (live * spacing) ** (1 / 3)


def by_bending(live, dead, spacing, depth):
    return depth / ((live + dead) * spacing) ** (1 / 2)


def strays(spans):
    """Stiffness is one figure for a lumber, and strength one for each depth. A span is the lesser that they allow."""

    def constant(law, cases):
        # A span that is too long sets too high a standard, and so makes strays of its neighbors.
        return max(spans[case] / law(*case) for case in cases)

    stiffness = constant(by_deflection, spans)
    strength = {depth: constant(by_bending, [case for case in spans if case[3] == depth]) for depth in DEPTHS}
    return [
        case
        for case, span in spans.items()
        if abs(span - min(stiffness * by_deflection(*case), strength[case[3]] * by_bending(*case))) > TOLERANCE
    ]


def test_only_the_two_cells_marked_as_doubtful_break_beam_theory():
    found = {(*lumber, *case) for lumber, spans in joists().items() for case in strays(spans)}
    assert found == {("Southern pine", "#3", 30, 10, 16, 9.25), ("Hem-fir", "#2", 30, 10, 19.2, 11.25)}


@pytest.mark.parametrize("slip", [-4, 4])
def test_beam_theory_notices_a_slip(slip):
    spans = joists()["Hem-fir", "#1"]
    spans[40, 10, 16, 9.25] += slip
    assert strays(spans)


@pytest.mark.parametrize("edition", [2018, 2021, 2024])
@pytest.mark.parametrize(
    ("grid", "head", "table", "width", "skipped"),
    [
        ("floor-joists-30-psf", 4, "R502.3.1(1)", 8, "^$"),
        ("floor-joists-40-psf", 4, "R502.3.1(2)", 8, "^$"),
        ("exterior-headers", 4, "R602.7(1)", 18, "^$"),
        ("interior-headers", 3, "R602.7(2)", 6, "^$"),
        ("seismic-bracing", 3, "R602.10.3(3)", 5, "Cripple"),
        ("bracing-units", 3, "R602.12.4", 6, "^$"),
    ],
)
def test_every_cell_is_the_copy_s(shared, edition, grid, head, table, width, skipped):
    def cells(rows):
        return [[cell.partition("^")[0].replace(" ", "") for cell in row[-width:]] for row in rows]

    source = body(shared / f"law/us/irc-{edition}/tables/{table}.csv")[1:]
    kept = [row for row in source if not re.search(skipped, " ".join(row))]
    assert cells(body(GRIDS / f"{grid}.csv")[head:]) == cells(kept)
