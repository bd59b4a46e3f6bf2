"""What each operation can give when an argument is a range. The answer may be too wide, and is never too narrow."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from itertools import product
from math import isclose

from plancheck.expressions import tree
from plancheck.expressions.operations import FUNCTIONS
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.expressions.unlimited import Unlimited
from plancheck.quantities.ranges import Range

End = tuple[float, bool]
"""A number, and whether it can be reached."""

RISING_FUNCTIONS = ("sqrt", "exp", "ln", "log10", "atan", "floor", "ceil")
_LEAST_ARGUMENTS = {"sqrt": Range(low=0.0), "ln": Range(low=0.0, includes_low=False)}
_LEAST_ARGUMENTS["log10"] = _LEAST_ARGUMENTS["ln"]


def as_range(cell: Cell) -> Range:
    return cell if isinstance(cell, Range) else Range(cell, cell)


def hull(cells: Iterable[Cell]) -> Cell:
    """The least range that holds all the numbers and ranges."""
    return _spanning(end for cell in cells for end in _ends(as_range(cell)))


def results(node: tree.Node, row: Sequence[Cell]) -> list[Cell]:
    """What the node could give for a row of numbers and ranges.

    Unknown means that it could be anything, or no answer.
    """
    ranges = list(map(as_range, row))
    if isinstance(node, tree.Compare):
        return _compared(node.operator, *ranges)
    try:
        match node:
            case tree.Negate():
                return [_at_corners(operator.neg, ranges)]
            case tree.Arithmetic():
                return [_arithmetic(node.operator, *ranges)]
            case tree.Call():
                return [_function(node.name, ranges)]
    except (ArithmeticError, ValueError):
        pass
    return [UNKNOWN]


def _ends(own: Range) -> tuple[End, End]:
    return (own.low, own.includes_low), (own.high, own.includes_high)


def _spanning(ends: Iterable[End]) -> Cell:
    listed = list(ends)
    numbers = [number for number, _ in listed]
    if any(map(math.isnan, numbers)):
        return UNKNOWN
    low, high = min(numbers), max(numbers)
    if isclose(low, high):
        return low
    reached = (any(reach and isclose(number, end) for number, reach in listed) for end in (low, high))
    return Range(low, high, next(reached), next(reached))


def _at_corners(function: Callable[..., float], ranges: Sequence[Range], strictly: bool = True) -> Cell:
    """The range of a function that only rises or only falls with each argument.

    Unless `strictly`, it may stay level.
    """
    corners = (tuple(zip(*corner, strict=True)) for corner in product(*map(_ends, ranges)))
    return _spanning((function(*numbers), all(reached) or not strictly) for numbers, reached in corners)


def _can_be_below(first: Range, second: Range, or_equal: bool) -> bool:
    if isclose(first.low, second.high):
        # No figure is as large as a table's "not permitted", however open its range.
        reached = math.isfinite(first.low) or (first.low == first.high and second.low == second.high)
        return or_equal and reached and first.includes_low and second.includes_high
    return first.low < second.high


def _compared(symbol: str, left: Range, right: Range) -> list[Cell]:
    if symbol in ("==", "!="):
        differs = symbol == "!="
        return [differs, not differs] if left.shared_with(right) else [differs]
    lesser, greater = (left, right) if "<" in symbol else (right, left)
    answers = {
        True: _can_be_below(lesser, greater, or_equal="=" in symbol),
        False: _can_be_below(greater, lesser, or_equal="=" not in symbol),
    }
    return [answer for answer, possible in answers.items() if possible] or [True, False]


def _arithmetic(symbol: str, left: Range, right: Range) -> Cell:
    if symbol == "+":
        return _at_corners(_sum, (left, right))
    if symbol == "-":
        return _at_corners(lambda x, y: _sum(x, -y), (left, right))
    if symbol == "^":
        return _power(left, right)
    if symbol == "/":
        if right.low <= 0 <= right.high:
            return UNKNOWN
        right = as_range(_at_corners(lambda x: 1 / x, (right,)))
    can_vanish = left.holds(0) or right.holds(0)
    if can_vanish and (isinstance(left.low, Unlimited) or isinstance(right.low, Unlimited)):
        return UNKNOWN
    return _at_corners(lambda x, y: x * y if x and y else 0.0, (left, right), strictly=not can_vanish)


def _sum(first: float, second: float) -> float:
    return 0.0 if math.isfinite(first) and isclose(first, -second) else first + second


def _power(base: Range, exponent: Range) -> Cell:
    if exponent.low == exponent.high > 0 and exponent.low % 1 == 0:
        size = as_range(_function("abs", [base])) if exponent.low % 2 == 0 else base
        return _at_corners(math.pow, (size, exponent))
    if base.low > 0 or (base.low == 0 and exponent.low > 0):
        return _at_corners(math.pow, (base, exponent), strictly=False)
    return UNKNOWN


def _function(name: str, ranges: Sequence[Range]) -> Cell:
    def value(number: float) -> float:
        return number if math.isinf(number) and name in ("floor", "ceil") else float(FUNCTIONS[name]([number])[0])

    own = ranges[0]
    if name in ("min", "max"):
        return _extreme(min if name == "min" else max, ranges)
    if name == "abs":
        return _spanning([*((abs(end), reached) for end, reached in _ends(own)), *[(0.0, True)] * own.holds(0)])
    if name in RISING_FUNCTIONS:
        allowed = _LEAST_ARGUMENTS.get(name, Range())
        return _at_corners(value, ranges, name not in ("floor", "ceil")) if allowed.holds(own.low) else UNKNOWN
    if 0 <= own.low <= own.high < math.pi / 2:
        return _at_corners(value, ranges)
    return UNKNOWN if name == "tan" else Range(-1.0, 1.0)


def _extreme(pick: Callable[..., float], ranges: Sequence[Range]) -> Cell:
    ends: list[End] = []
    for side, own in enumerate(zip(*map(_ends, ranges), strict=True)):
        number = pick(end for end, _ in own)
        # The least of several reaches its lowest end if one of them does, and its highest only if all that share it do.
        enough = any if (pick is min) == (side == 0) else all
        ends.append((number, enough(reached for end, reached in own if isclose(end, number))))
    return _spanning(ends)
