"""Facts that are stated in part: as a bound, a range, or some of the choices."""

import re
from collections.abc import Callable

from plancheck.errors import Refusal, quoted
from plancheck.expressions.operations import equal
from plancheck.expressions.possibilities import possible
from plancheck.expressions.types import Cell, Type
from plancheck.quantities.ranges import Range, read_range

_MOST_ALTERNATIVES = 16

Reader = Callable[[str], Cell]


def is_partial(cell: Cell) -> bool:
    return isinstance(cell, Range | frozenset)


def read_partial(text: str, kind: Type, allowed: Range, read_end: Reader, read: Reader) -> Cell | None:
    """A bound, a range or a set of choices, or None for other text.

    `read_end` accepts figures that `read` would refuse.
    """
    if kind.sort == "number" and (found := read_range(text, read_end)):
        if found.shared_with(allowed) is None:
            raise Refusal(f"No figure that this fact can have lies within {quoted(text)}.", "Check it and its unit.")
        return found
    options = re.split(r",? or |, ", text.strip(), flags=re.IGNORECASE)
    can_have_some = kind.sort == "number" or kind.choices is not None
    if can_have_some and re.search(" or ", text, re.IGNORECASE) and len(options) <= _MOST_ALTERNATIVES:
        cells = frozenset(map(read, options))
        return cells if len(cells) > 1 else next(iter(cells))
    return None


def common(first: Cell, second: Cell) -> Cell | None:
    """What two statements of one fact leave possible. None if they contradict each other."""
    if isinstance(first, Range) and isinstance(second, Range):
        shared = first.shared_with(second)
        return shared.low if shared and equal(shared.low, shared.high) else shared
    narrow, wide = (second, first) if isinstance(first, Range) else (first, second)
    kept = frozenset(cell for cell in possible(narrow) if _allows(wide, cell))
    return kept if len(kept) > 1 else next(iter(kept), None)


def _allows(stated: Cell, cell: Cell) -> bool:
    return stated.holds(cell) if isinstance(stated, Range) else any(equal(cell, own) for own in possible(stated))
