"""Every cell of the foundation and deck grids, held against the transcription that they were read from."""

import csv
import re
from pathlib import Path

import pytest

RULES = Path(__file__).parents[2] / "rules"
GARBLED = {"604": "n/a", "6-22": "n/a", "5-20": "n/a"}
FOOTINGS = [(f"footings-{name}", f"R403.1({n})") for n, name in enumerate(("light-frame", "veneer", "masonry"), 1)]
BEAMS = [(f"deck-beams-{load}-psf", f"R507.5({n})") for n, load in enumerate((40, 50, 60, 70), 1)]
WALLS = [
    *((f"masonry-walls-{size}-in", f"R404.1.1({n})") for n, size in enumerate((8, 10, 12), 2)),
    *((f"concrete-walls-{size}-in", f"R404.1.2({n})") for n, size in enumerate((6, 8, 10), 2)),
    *((f"waffle-walls-{size}-in", f"R404.1.2({n})") for n, size in enumerate((6, 8), 5)),
    ("screen-walls-6-in", "R404.1.2(7)"),
    ("flat-concrete-walls", "R404.1.2(8)"),
]
RESULTS = slice(2, None)
# The edition that holds the grid, its file, the source's table, and the source's columns of results.
GRIDS = [
    *((edition, *pair, RESULTS) for edition in (2018, 2021) for pair in [*FOOTINGS, ("deck-footings", "R507.3.1")]),
    *((edition, *pair, RESULTS) for edition in (2021, 2024) for pair in BEAMS),
    *((2021, *pair, RESULTS) for pair in WALLS),
    (2021, "deck-posts", "R507.4", slice(3, None)),
    (2021, "deck-joists", "R507.6", slice(3, 6)),
    (2021, "deck-joist-cantilevers", "R507.6", slice(6, None)),
    (2021, "deck-ledgers", "R507.9.1.3(1)", RESULTS),
    (2018, "deck-joists", "R507.6", slice(2, 5)),
    (2018, "deck-joist-cantilevers", "R507.6", slice(5, None)),
]


def read(path):
    with path.open(encoding="utf-8") as file:
        return [row for row in csv.reader(file) if not row[0].startswith("# ")][1:]


def figures(cell):
    bare = re.sub(r"\^.*|[#\s]", "", cell).replace("×", "x").replace("at", "@")
    return GARBLED.get(bare, bare)


def source(shared, edition, table):
    rows = read(shared / f"law/us/irc-{edition}/tables/{table}.csv")
    # The 2024 beam tables start with eight rows of headings, and a last row of some wall tables only asks for a design.
    return [row for row in rows[8 if edition == 2024 else 0 :] if row[1] != "> 8"]


@pytest.mark.parametrize(("edition", "grid", "table", "columns"), GRIDS)
def test_every_cell_is_the_sources(shared, edition, grid, table, columns):
    printed = [[figures(cell) for cell in row[columns]] for row in source(shared, edition, table)]
    held = read(RULES / f"irc-{edition}-structure/tables/{grid}.csv")[-len(printed) :]
    assert [[figures(cell) for cell in row[-len(printed[0]) :]] for row in held] == printed


def test_the_2018_beams_have_a_row_for_each_size_that_the_source_names(shared):
    printed = [
        (size.replace(" ", "").replace("×", "x"), row[2:])
        for row in source(shared, 2018, "R507.5")
        for size in row[1].split(" or ")
    ]
    held = [
        (row[1], [figures(cell) for cell in row[2:]])
        for row in read(RULES / "irc-2018-structure/tables/deck-beams.csv")[2:]
    ]
    assert sorted(held) == sorted(
        (re.sub(r"^(?:(\d)—)?", lambda m: f"({m[1] or 1}) ", size), row) for size, row in printed
    )


def test_each_plain_masonry_cell_is_the_least_thickness_that_the_source_gives_for_those_units(shared):
    held = read(RULES / "irc-2021-structure/tables/plain-masonry-walls.csv")[3:]
    for ours, theirs in zip(held, source(shared, 2021, "R404.1.1(1)"), strict=True):
        for soil, cell in enumerate(theirs[2:]):
            options = re.findall(r"(\d+) ?(solid|grout)?", cell)
            for place, units in enumerate(("", "solid", "grout")):
                found = ours[2 + 3 * soil + place]
                named = ("solid",) if "^s" in found else ("", units)
                assert figures(found) == min((size for size, kind in options if kind in named), key=int, default="NP")
