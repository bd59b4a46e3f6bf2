"""Finds each element's neighbour along a line: the next one, the one before, or the nearest."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Sequence

from plancheck.expressions.operations import open_among
from plancheck.expressions.types import NOTHING, UNKNOWN, Cell, Open

Position = tuple[Cell, ...]


def neighbours(
    function: str,
    ids: Sequence[str],
    lines: Sequence[tuple[Hashable, Cell]],
    counts: Sequence[Cell],
    places: Sequence[Position],
) -> list[Cell]:
    """Each element's neighbour, by id. A line is a building and a reference; `counts` says who can be a neighbour."""
    members: dict[tuple[Hashable, Cell], list[int]] = {}
    for row, line in enumerate(lines):
        members.setdefault(line, []).append(row)
    found: list[Cell] = [NOTHING] * len(ids)
    for (building, link), rows in members.items():
        if link == NOTHING:
            continue
        # One that does not say which line it is on could stand between any two.
        strays = [row for row in members.get((building, UNKNOWN), ()) if counts[row] is not False]
        doubts = {row: open_among((counts[row], *places[row])) for row in rows if counts[row] is not False}
        doubts |= dict.fromkeys(strays, UNKNOWN)
        in_doubt = {row: doubt for row, doubt in doubts.items() if doubt}
        ordered = sorted((places[row], row) for row in doubts if row not in in_doubt)
        for row in rows:
            unsettled = open_among((link, *places[row], *(why for other, why in in_doubt.items() if other != row)))
            chosen = unsettled or _neighbour(function, (places[row], row), ordered)
            found[row] = chosen if isinstance(chosen, Open) else NOTHING if chosen is None else ids[chosen]
    return found


def _neighbour(function: str, own: tuple[Position, int], ordered: Sequence[tuple[Position, int]]) -> int | None:
    """Of two at one place, the one listed first comes first."""
    before, after = bisect_left(ordered, own), bisect_right(ordered, own)
    if function == "next":
        return ordered[after][1] if after < len(ordered) else None
    if function == "previous":
        return ordered[before - 1][1] if before else None
    near = ordered if len(own[0]) > 1 else ordered[max(0, before - 1) : after + 1]
    others = [(math.dist(place, own[0]), row) for place, row in near if row != own[1]]
    return min(others)[1] if others else None
