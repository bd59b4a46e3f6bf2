"""Sums, counts and the like over related elements, some of which may be only partly known."""

from collections.abc import Sequence

from plancheck.expressions import tree
from plancheck.expressions.operations import Column, aggregate
from plancheck.expressions.possibilities import ANYTHING, EITHER, column_of, folded, gathered, possible
from plancheck.expressions.types import UNKNOWN, Cell, Open
from plancheck.quantities.ranges import Range


def aggregated(
    node: tree.Aggregate, terms: Column, members: Sequence[Sequence[int]], strays: Sequence[int], all_listed: bool
) -> Column:
    """One cell for each list of members.

    `strays` do not say where they belong, so each may count anywhere or nowhere.
    """
    others = [
        gathered((*possible(terms.partial[at]), node.neutral)) for at in strays if terms.cells[at] != node.neutral
    ]
    if not all_listed:
        others.append({"count": possible(Range(low=0.0)), "any": EITHER, "all": EITHER}.get(node.function, ANYTHING))
    doubt = [folded(node.function, others)] if others else []

    def total(own: Sequence[int]) -> Cell:
        cell = aggregate(node.function, [terms.cells[at] for at in own] + [UNKNOWN] * len(doubt))
        if cell is not UNKNOWN:
            return cell
        totals = folded(node.function, [possible(terms.partial[at]) for at in own] + doubt)
        # The least of no elements is infinite here, and has no answer.
        return gathered(each if isinstance(each, Range | Open) else aggregate(node.function, [each]) for each in totals)

    return column_of(list(map(total, members)))
