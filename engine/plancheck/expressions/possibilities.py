"""What an unknown cell could still turn out to be, and how that passes through each operation.

Where only one value is left, the cell is settled. Single values go through the same operations as known ones.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, reduce
from itertools import product

from plancheck.expressions import intervals, tree
from plancheck.expressions.operations import Column, aggregate, equal, open_among, operate
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell, Open, Possible
from plancheck.quantities.ranges import Range

ANYTHING: Possible = frozenset({UNKNOWN})
"""Any value, or no answer."""
EITHER: Possible = frozenset({True, False})

_MOST_NUMBERS = 16
_MOST_COMBINATIONS = 400


def possible(cell: Cell) -> Possible:
    """A cell of `Column.partial`, or a fact as it is stated, as a set."""
    return cell if isinstance(cell, frozenset) else frozenset((cell,))


def gathered(members: Iterable[Cell]) -> Possible:
    """The members as a small set, with many numbers joined into one range.

    An infinite one ("not permitted") stays apart.
    """
    found = frozenset(members)
    if UNKNOWN in found:
        return ANYTHING
    numbers = numbers_among(found)
    if len(numbers) > 1 and (
        len(numbers) > _MOST_NUMBERS
        or any(isinstance(number, Range) for number in numbers)
        or all(equal(number, numbers[0]) for number in numbers)
    ):
        return found.difference(numbers) | {intervals.hull(numbers)}
    return found


def numbers_among(members: Possible) -> list[Cell]:
    return [own for own in members if isinstance(own, Range) or (isinstance(own, float) and math.isfinite(own))]


def column_of(partial: Sequence[Cell]) -> Column:
    """A column made from cells, ranges and sets. A set of one value becomes that value; anything wider is unknown."""
    sorts = set(map(type, partial))
    if frozenset not in sorts and Range not in sorts:
        return Column(list(partial), Open not in sorts)
    cells = [_single(own) for own in partial]
    if Open not in map(type, cells):
        return Column(cells, True)
    pairs = zip(cells, partial, strict=True)
    return Column(cells, False, [own if cell is UNKNOWN and own != ANYTHING else cell for cell, own in pairs])


def _single(cell: Cell) -> Cell:
    if type(cell) is frozenset:
        if len(cell) > 1:
            return UNKNOWN
        [cell] = cell
    return UNKNOWN if type(cell) is Range else cell


def refined(column: Column, arguments: Sequence[Column], outcomes: Callable[..., Possible]) -> Column:
    """The column with each unknown cell narrowed to the `outcomes` of what its arguments could be."""
    if column.settled or UNKNOWN not in column.cells:
        return column
    cells, narrowed = list(column.cells), {}
    for at, row in enumerate(zip(*[argument.partial for argument in arguments], strict=True)):
        if cells[at] is UNKNOWN:
            if row not in narrowed:
                narrowed[row] = outcomes(*map(possible, row))
            cells[at] = narrowed[row]
    return column_of(cells)


@lru_cache(maxsize=4096)
def outcomes_of(node: tree.Node, *arguments: Possible) -> Possible:
    """What a node could give, from what each argument could be. The node must need nothing but its arguments.

    Houses leave the same facts out, and the web page checks one house again and again, so the answers are kept.
    """
    match node:
        case tree.Conditional():
            return _chosen(*arguments)
        case tree.Logic():
            return folded("any" if node.decisive else "all", arguments)
        case tree.Member() if arguments[0] == ANYTHING and _is_fact_among_literals(node):
            # Free text that is not stated could be any words, but it cannot fail to have an answer.
            return EITHER
        case tree.Member() if node.choices and Open not in map(type, arguments[0]):
            return frozenset((own in node.choices) is not node.negated for own in arguments[0])
        case tree.Member():
            item, *options = arguments
            return gathered(answer for own in item for answer in _among(node, frozenset((own,)), options))
        case tree.Call(name="min" | "max") if len(arguments) > 2:
            return reduce(lambda first, second: _combined(node, (first, second)), arguments)
    return _combined(node, arguments)


def _is_fact_among_literals(node: tree.Member) -> bool:
    item, *options = node.args
    # The site and the building are reached with no reference, so nothing on the way can be missing.
    item = item.args[0] if isinstance(item, tree.Via) and len(item.args) == 1 else item
    return isinstance(item, tree.Fact) and all(isinstance(option, tree.Literal) for option in options)


def _combined(node: tree.Node, arguments: Sequence[Possible]) -> Possible:
    if ANYTHING in arguments or math.prod(map(len, arguments)) > _MOST_COMBINATIONS:
        return ANYTHING
    found: list[Cell] = []
    single = []
    for row in product(*arguments):
        if unsettled := open_among(row):
            found.append(unsettled)
        elif any(isinstance(cell, Range) for cell in row):
            found += intervals.results(node, row)
        else:
            single.append(row)
    if single:
        found += operate(node, [Column(list(cells), settled=True) for cells in zip(*single, strict=True)]).cells
    return gathered(found)


def _among(node: tree.Member, item: Possible, options: Sequence[Possible]) -> Iterable[Cell]:
    tests = (tree.Compare("==", args=(node.args[0], option)) for option in node.args[1:])
    found = folded("any", [_combined(test, (item, option)) for test, option in zip(tests, options, strict=True)])
    return (answer if isinstance(answer, Open) else answer != node.negated for answer in found)


def _chosen(condition: Possible, then: Possible, otherwise: Possible) -> Possible:
    if condition == ANYTHING:
        condition = EITHER | {NO_ANSWER}
    branches = {True: then, False: otherwise, NO_ANSWER: then | {NO_ANSWER}}
    return gathered(cell for holds in condition for cell in branches[holds])


def folded(function: str, terms: Sequence[Possible]) -> Possible:
    """What an aggregate could be, from what each of its terms could be. There is at least one."""
    if function in ("any", "all"):
        truths = [EITHER | {NO_ANSWER} if term == ANYTHING else term for term in terms]
        return reduce(lambda xs, ys: frozenset(aggregate(function, pair) for pair in product(xs, ys)), truths)
    step = tree.Call(function) if function in ("min", "max") else tree.Arithmetic("+")
    return reduce(lambda first, second: _combined(step, (first, second)), terms)
