"""Finds the cases that a table gives two rows for, and those inside its range that it gives none for."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product
from math import floor, inf, isfinite, prod
from typing import NamedTuple

from plancheck.errors import Problem
from plancheck.expressions.operations import equal
from plancheck.expressions.types import Cell
from plancheck.law.tables.headings import Band, Heading
from plancheck.law.tables.table import Table

_MOST_CASES = 200_000
_MOST_NAMED = 5


class _Stretch(NamedTuple):
    """Values of one key that every row treats alike."""

    words: str
    rows: frozenset[int]


def overlaps(table: Table, counted: Sequence[bool]) -> Iterator[Problem]:
    """`counted` says, for each key, whether it takes only whole numbers."""
    axes = [_stretches(table, at, whole) for at, whole in enumerate(counted)]
    for first, second in combinations(range(len(table.rows)), 2):
        shared = [
            next((part.words for part in axis if first in part.rows and second in part.rows), "") for axis in axes
        ]
        if all(shared):
            other = table.rows[first].source
            cause = f"This row of {table.name} and the one at {other} both hold {', '.join(shared)}."
            yield Problem(table.rows[second].source, cause, "Such a case goes to review. Narrow one of the bands.")


def gaps(table: Table, counted: Sequence[bool]) -> Iterator[Problem]:
    """A table may stop at either end of a band's range, since it is never extrapolated. It should have no holes."""
    places = [at for at, key in enumerate(table.keys) if not key.interpolates]
    axes = [_stretches(table, at, counted[at]) for at in places]
    if not axes:
        return
    if prod(map(len, axes)) > _MOST_CASES:
        yield Problem(table.source, f"{table.name} has too many cases to search for gaps.", "Split it.")
        return
    cases = list(product(*(range(len(axis)) for axis in axes)))
    held = {case for case in cases if frozenset.intersection(*(axes[n][at].rows for n, at in enumerate(case)))}
    banded = [n for n, at in enumerate(places) if table.keys[at].match == "band"]

    def is_hole(case: tuple[int, ...], n: int) -> bool:
        line = [(*case[:n], at, *case[n + 1 :]) in held for at in range(len(axes[n]))]
        return any(line[: case[n]]) and any(line[case[n] :])

    holes = [case for case in cases if case not in held and any(is_hole(case, n) for n in banded)]
    missing = [", ".join(axes[n][at].words for n, at in enumerate(case)) for case in holes]
    exact = [axis for n, axis in enumerate(axes) if n not in banded]
    missing += [
        ", ".join(part.words for part in parts)
        for parts in (product(*exact) if exact else ())
        if not frozenset.intersection(*(part.rows for part in parts))
    ]
    if missing:
        more = f"; and {len(missing) - _MOST_NAMED} more" if len(missing) > _MOST_NAMED else ""
        cause = f"{table.name} has no row for {'; '.join(missing[:_MOST_NAMED])}{more}."
        yield Problem(table.source, cause, "Such a case goes to review. Add its row, with n/a if the source has none.")


def _stretches(table: Table, at: int, whole: bool) -> list[_Stretch]:
    key, cells = table.keys[at], [row.keys[at] for row in table.rows]
    if key.match == "band":
        samples = _band_samples(key, cells, whole)
    else:
        declared = (True, False) if key.type.sort == "boolean" else key.type.choices or ()
        samples = {key.type.show(cell, digits=6): cell for cell in (*cells, *declared)}
    return [
        _Stretch(f"{key.name} {words}", frozenset(n for n, cell in enumerate(cells) if key.matches(cell, sample)))
        for words, sample in samples.items()
    ]


def _band_samples(key: Heading, bands: Sequence[Band], whole: bool) -> dict[str, Cell]:
    """In rising order: each end of a band, and one value between each two ends."""
    ends = sorted({end for band in bands for end in (band.low, band.high) if isfinite(end)})
    if not ends:
        return {"of any size": 0.0}
    samples: dict[str, Cell] = {}
    for low, high in pairwise([-inf, *ends, inf]):
        start, stop = (key.type.show(end, digits=6) if isfinite(end) else "" for end in (low, high))
        if not start:
            samples[f"below {stop}"] = high - abs(high) - 1
        elif not stop:
            samples[f"above {start}"] = low + abs(low) + 1
        elif not equal(low, high) and (middle := floor(low) + 1.0 if whole else (low + high) / 2) < high:
            samples[f"between {start} and {stop}"] = middle
        if stop and (high.is_integer() or not whole):
            samples[stop] = high
    return samples
