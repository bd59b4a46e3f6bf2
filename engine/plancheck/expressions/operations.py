"""What each operation does. They work on columns, one cell for each element of a kind."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from math import isclose

from plancheck.documents.scalars import same_words
from plancheck.expressions import tree
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Cell, Open
from plancheck.expressions.unlimited import NOT_PERMITTED, NOT_REQUIRED, Unlimited, says

Cells = list[Cell]
Operation = Callable[..., Cells]

_TOLERANCE = 1e-9
"""The relative tolerance of `isclose`, which makes 152.4 mm equal to 6 in."""
_FEW = 20
_IS_SETTLED = operator.attrgetter("settled")


@dataclass(slots=True)
class Column:
    """Never changed once made."""

    cells: Cells
    settled: bool
    """True if every cell has a value: none is unknown or without an answer."""
    narrowed: Cells | None = None

    @property
    def partial(self) -> Cells:
        """The cells, with each unknown one replaced by what it could still be: a range, or a set of possible values."""
        return self.narrowed or self.cells

    @staticmethod
    def of(cells: Cells) -> "Column":
        return Column(cells, Open not in map(type, cells))


def _each(function: Callable[..., Cell]) -> Operation:
    return lambda *columns: list(map(function, *columns))


def _rounding(function: Callable[[float], int]) -> Operation:
    return _each(lambda x: float(round(x) if isclose(x, round(x)) else function(x)))


def equal(first: Cell, second: Cell) -> bool:
    return bool(first == second) or (isinstance(first, float) and isinstance(second, float) and isclose(first, second))


def _at_most(xs: Cells, ys: Cells) -> Cells:
    # Most limits are one figure for all elements, and a loop over one list takes half the time of a loop over two.
    if len(xs) > _FEW and _is_constant(ys):
        most = _stretched(ys[0], 1)
        return [x <= most for x in xs]
    if len(xs) > _FEW and _is_constant(xs):
        least = _stretched(xs[0], -1)
        return [least <= y for y in ys]
    return [x <= y or isclose(x, y) for x, y in zip(xs, ys, strict=True)]


def _is_constant(cells: Cells) -> bool:
    return cells[0] is cells[-1] and cells.count(cells[0]) == len(cells)


def _stretched(limit: float, side: int) -> float:
    """The furthest figure above (1) or below (-1) a limit that still counts as equal to it."""
    return float(limit) * (1 + math.copysign(_TOLERANCE, limit) * side)


_OPERATORS: dict[str, Operation] = {
    "+": lambda xs, ys: [0.0 if isclose(x, -y) else x + y for x, y in zip(xs, ys, strict=True)],
    "-": lambda xs, ys: [0.0 if isclose(x, y) else x - y for x, y in zip(xs, ys, strict=True)],
    "*": _each(operator.mul),
    "/": _each(operator.truediv),
    "^": _each(math.pow),
    "<=": _at_most,
    ">=": lambda xs, ys: _at_most(ys, xs),
    "<": lambda xs, ys: [x < y and not isclose(x, y) for x, y in zip(xs, ys, strict=True)],
    ">": lambda xs, ys: [x > y and not isclose(x, y) for x, y in zip(xs, ys, strict=True)],
    "==": _each(equal),
    "!=": _each(lambda x, y: not equal(x, y)),
}
_NOT = _each(operator.not_)
_EXACT_OPERATORS = {"==": _each(operator.eq), "!=": _each(operator.ne)}
_TEXT_OPERATORS = {"==": _each(same_words), "!=": _each(lambda x, y: not same_words(x, y))}
FUNCTIONS: dict[str, Operation] = {
    "min": _each(min),
    "max": _each(max),
    "abs": _each(abs),
    "sqrt": _each(math.sqrt),
    "exp": _each(math.exp),
    "ln": _each(math.log),
    "log10": _each(math.log10),
    "floor": _rounding(math.floor),
    "ceil": _rounding(math.ceil),
    "sin": _each(math.sin),
    "cos": _each(math.cos),
    "tan": _each(math.tan),
    "atan": _each(math.atan),
    "has": _each(lambda target: target != NOTHING),
    "not_permitted": _each(partial(says, words=NOT_PERMITTED)),
    "not_required": _each(partial(says, words=NOT_REQUIRED)),
}


def _truth_table(decisive: bool) -> dict[Cell, dict[Cell, Cell]]:
    # "Unknown" wins over "no answer" here, because the missing fact might still decide the whole condition.
    ranked = (decisive, UNKNOWN, NO_ANSWER, not decisive)
    return {x: {y: min(x, y, key=ranked.index) for y in ranked} for x in ranked}


_TRUTH_TABLES = {decisive: _truth_table(decisive) for decisive in (True, False)}


def operate(node: tree.Node, arguments: Sequence[Column]) -> Column:
    """The column of a node that needs nothing but the columns of its arguments."""
    if isinstance(node, tree.Logic):
        return _combine(node.decisive, arguments)
    if isinstance(node, tree.Conditional):
        return _choose(*arguments)
    if isinstance(node, tree.Member):
        return _among(node, arguments)
    return lift(operation_of(node), arguments)


def operation_of(node: tree.Node) -> Operation:
    """For a node that has a value only where all its arguments have one."""
    if isinstance(node, tree.Compare):
        return _comparison(node.operator, node)
    if isinstance(node, tree.Not):
        return _NOT
    if isinstance(node, tree.Arithmetic):
        return partial(_finite, _OPERATORS[node.operator])
    if isinstance(node, tree.Call):
        return FUNCTIONS[node.name]
    if isinstance(node, tree.Negate):
        return _each(operator.neg)
    raise TypeError(node)


def _comparison(symbol: str, node: tree.Node) -> Operation:
    if node.args[0].type.sort == "number":
        return _OPERATORS[symbol]
    for side in node.args:
        if side.type.sort == "text" and side.type.choices is None:
            return _TEXT_OPERATORS[symbol]
    return (_OPERATORS if node.args[0].type.sort == "any" else _EXACT_OPERATORS)[symbol]


def _among(node: tree.Member, arguments: Sequence[Column]) -> Column:
    item, *options = arguments
    found = _combine(True, [lift(_comparison("==", node), (item, option)) for option in options])
    return lift(_NOT, (found,)) if node.negated else found


def _finite(operation: Operation, *columns: Cells) -> Cells:
    cells = operation(*columns)
    if not math.isfinite(sum(cells)) and not all(math.isfinite(x) or isinstance(x, Unlimited) for x in cells):
        raise OverflowError
    return cells


def lift(operation: Operation, arguments: Sequence[Column]) -> Column:
    """Run an operation on the rows where every argument is settled."""
    columns = [argument.cells for argument in arguments]
    if all(map(_IS_SETTLED, arguments)):
        return attempt(operation, columns)
    cells = [open_among(row) for row in zip(*columns, strict=True)]
    if None not in cells:
        return Column(cells, settled=not cells)
    rows = [row for row, cell in enumerate(cells) if cell is None]
    answers = attempt(operation, [[column[row] for row in rows] for column in columns])
    for row, answer in zip(rows, answers.cells, strict=True):
        cells[row] = answer
    return Column(cells, answers.settled and len(rows) == len(cells))


def open_among(row: Sequence[Cell]) -> Open | None:
    """The open cell that decides a row, if any. "No answer" wins over "unknown", because no fact could resolve it."""
    return NO_ANSWER if NO_ANSWER in row else UNKNOWN if UNKNOWN in row else None


def attempt(operation: Operation, columns: Sequence[Cells]) -> Column:
    """Run an operation on settled cells. A row on which it breaks down has no answer."""
    try:
        return Column(operation(*columns), True)
    except (ArithmeticError, ValueError):
        if len(columns[0]) == 1:
            return Column([NO_ANSWER], settled=False)
    return Column.of([attempt(operation, [[x] for x in row]).cells[0] for row in zip(*columns, strict=True)])


def _combine(decisive: bool, operands: Sequence[Column]) -> Column:
    table, cells, settled = _TRUTH_TABLES[decisive], operands[0].cells, operands[0].settled
    for operand in operands[1:]:
        cells = [table[x][y] for x, y in zip(cells, operand.cells, strict=True)]
        settled = settled and operand.settled
    return Column(cells, True) if settled else Column.of(cells)


def _choose(condition: Column, then: Column, otherwise: Column) -> Column:
    rows = zip(condition.cells, then.cells, otherwise.cells, strict=True)
    cells = [x if holds is True else y if holds is False else x if equal(x, y) else holds for holds, x, y in rows]
    return Column(cells, True) if condition.settled and then.settled and otherwise.settled else Column.of(cells)


def aggregate(function: str, terms: Sequence[Cell]) -> Cell:
    """The sum, count, least, greatest, any or all of the terms that the related elements give."""
    if function in ("any", "all"):
        table = _TRUTH_TABLES[function == "any"]
        return reduce(lambda x, y: table[x][y], terms, function == "all")
    if unsettled := open_among(terms):
        return unsettled
    try:
        # fsum gives the same total in any order of the elements.
        result = min(terms) if function == "min" else max(terms) if function == "max" else math.fsum(terms)
    except (ValueError, OverflowError):
        return NO_ANSWER
    return result if math.isfinite(result) else NO_ANSWER
