"""Finds the cases that a table gives two rows for, and those inside its range that it gives none for."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product
from math import floor, inf, isfinite, prod
from typing import NamedTuple

from plancheck.errors import Problem, Source
from plancheck.expressions.operations import equal
from plancheck.expressions.types import Cell
from plancheck.law.tables.headings import ANY, Band, Heading
from plancheck.law.tables.table import Table
from plancheck.law.typed_cells import plain_words
from plancheck.phrasing import first_few

_MOST_CASES = 200_000
_MOST_NAMED = 5


Case = tuple[int, ...]
"""One stretch of each axis."""


class _Axis(NamedTuple):
    """A key's values, parted into stretches that every row treats alike."""

    words: list[str]
    held: list[Sequence[int]]
    """For each row, the stretches that it holds."""


def overlaps(table: Table, counted: Sequence[bool]) -> Iterator[Problem]:
    """`counted` says, for each key, whether it takes only whole numbers."""
    axes = [_axis(table, at, whole) for at, whole in enumerate(counted)]
    found: dict[tuple[Source, Source], Problem] = {}
    for case, rows in _cases(axes, range(len(table.rows)), fewest=2):
        for first, second in pairwise(table.rows[row].source for row in rows):
            cause = f"This row of {table.name} and the one at {first} both hold {_words(axes, case)}."
            problem = Problem(second, cause, "Such a case goes to review. Narrow one of the bands.")
            found.setdefault((first, second), problem)
    yield from found.values()


def gaps(table: Table, counted: Sequence[bool]) -> Iterator[Problem]:
    """A table may stop at either end of a band's range, since it is never extrapolated. It should have no holes.

    A grid shows at a glance which lines it has, so it need not have one for every combination of its exact keys.
    """
    places = [at for at, key in enumerate(table.keys) if not key.has_points]
    axes = [_axis(table, at, counted[at]) for at in places]
    banded = [n for n, at in enumerate(places) if table.keys[at].match == "band"]
    exact = [] if table.layout else [axis for n, axis in enumerate(axes) if n not in banded]
    rows = range(len(table.rows))
    held = [case for case, _ in islice(_cases(axes, rows), _MOST_CASES + 1)]
    if max(len(held), prod(len(axis.words) for axis in exact)) > _MOST_CASES:
        yield Problem(table.source, f"{table.name} has too many cases to search for gaps.", "Split it.")
        return
    missing = [_words(axes, case) for case in sorted({hole for n in banded for hole in _holes(held, n)})]
    combined = {case for case, _ in _cases(exact, rows)}
    every = product(*(range(len(axis.words)) for axis in exact))
    missing += [_words(exact, case) for case in every if case not in combined]
    if missing:
        cause = f"{table.name} has no row for {first_few(missing, _MOST_NAMED, '; ')}."
        yield Problem(table.source, cause, "Such a case goes to review. Add its row, with n/a if the source has none.")


def _holes(held: Sequence[Case], n: int) -> Iterator[Case]:
    lines: dict[tuple[Case, Case], list[int]] = {}
    for case in held:
        lines.setdefault((case[:n], case[n + 1 :]), []).append(case[n])
    for (before, after), line in lines.items():
        for low, high in pairwise(sorted(line)):
            yield from ((*before, at, *after) for at in range(low + 1, high))


def _words(axes: Sequence[_Axis], case: Case) -> str:
    return ", ".join(axis.words[at] for axis, at in zip(axes, case, strict=True))


def _cases(axes: Sequence[_Axis], rows: Sequence[int], fewest: int = 1) -> Iterator[tuple[Case, Sequence[int]]]:
    """Each case that so many rows hold, with those rows."""
    if not axes:
        yield (), rows
        return
    groups: dict[int, list[int]] = {}
    for row in rows:
        for stretch in axes[0].held[row]:
            groups.setdefault(stretch, []).append(row)
    for stretch, group in sorted(groups.items()):
        if len(group) >= fewest:
            yield from (((stretch, *case), found) for case, found in _cases(axes[1:], group, fewest))


def _axis(table: Table, at: int, whole: bool) -> _Axis:
    key, cells = table.keys[at], [keys[at] for keys in table.rows.keys]
    distinct = dict.fromkeys(cells)
    if key.match == "band":
        samples = _band_samples(key, list(distinct), whole)
    elif key.type.sort == "number":
        samples = {key.type.show_decimal(cell, digits=9): cell for cell in table.breakpoints(at)} or {
            "of any size": 0.0
        }
    else:
        declared = (True, False) if key.type.sort == "boolean" else () if key.borrowed else key.type.choices or ()
        samples = {key.type.show(cell): cell for cell in (*table.breakpoints(at), *declared)} or {"of any kind": ""}
    values = list(samples.values())
    by_words = {plain_words(str(value)): n for n, value in enumerate(values)}

    def held(cell: Cell) -> Sequence[int]:
        if cell == ANY:
            return range(len(values))
        if key.type.sort != "number":
            return [by_words[plain_words(str(cell))]]
        band = Band.of(cell)
        near = range(max(0, bisect_left(values, band.low) - 1), min(len(values), bisect_right(values, band.high) + 1))
        return [n for n in near if band.holds(values[n])]

    by_cell = {cell: held(cell) for cell in distinct}
    return _Axis([f"{key.name} {words}" for words in samples], [by_cell[cell] for cell in cells])


def _band_samples(key: Heading, bands: Sequence[Band], whole: bool) -> dict[str, Cell]:
    """In rising order: each end of a band, and one value between each two ends."""
    ends = sorted({end for band in bands for end in (band.low, band.high) if isfinite(end)})
    if not ends:
        return {"of any size": 0.0}
    samples: dict[str, Cell] = {}
    for low, high in pairwise([-inf, *ends, inf]):
        start, stop = (key.type.show_decimal(end, digits=6) if isfinite(end) else "" for end in (low, high))
        if not start:
            samples[f"below {stop}"] = high - abs(high) - 1
        elif not stop:
            samples[f"above {start}"] = low + abs(low) + 1
        elif not equal(low, high) and (middle := floor(low) + 1.0 if whole else (low + high) / 2) < high:
            samples[f"between {start} and {stop}"] = middle
        if stop and (high.is_integer() or not whole):
            samples[stop] = high
    return samples
