"""Decides, from the trees alone, whether a formula has moved one way for every building."""

from collections.abc import Iterable
from itertools import starmap

from plancheck.expressions import tree
from plancheck.expressions.intervals import RISING_FUNCTIONS
from plancheck.expressions.operations import equal
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Cell
from plancheck.law.model import Law
from plancheck.law.tables.rows import digest_text

Shift = int | None
"""0 if nothing changed, 1 if the new is never less (or false where the old was true), -1 if never more, else None."""

_RISING = ("min", "max", *RISING_FUNCTIONS)


def together(shifts: Iterable[Shift]) -> Shift:
    moved = set(shifts) - {0}
    return 0 if not moved else moved.pop() if len(moved) == 1 else None


def opposite(shift: Shift) -> Shift:
    return shift and -shift


def cell_shift(old: Cell, new: Cell) -> Shift:
    if equal(old, new):
        return 0
    return (
        (1 if new > old else -1)
        if any(isinstance(old, sort) and isinstance(new, sort) for sort in (float, bool))
        else None
    )


class Shifts:
    def __init__(self, old: Law, new: Law) -> None:
        self._old = old
        self._new = new
        self._known: dict[tuple[Node, Node], Shift] = {}

    def of(self, old: Node, new: Node) -> Shift:
        old, new = _unnamed(old, self._old), _unnamed(new, self._new)
        if (old, new) not in self._known:
            self._known[old, new] = self._work_out(old, new)
        return self._known[old, new]

    def _work_out(self, old: Node, new: Node) -> Shift:
        if (old is tree.TRUE) != (new is tree.TRUE) and type(old) is not type(new):
            return -1 if old is tree.TRUE else 1
        if isinstance(old, tree.Logic) or isinstance(new, tree.Logic):
            ways = (self._logic(old, new, node.operator) for node in (new, old) if isinstance(node, tree.Logic))
            return next((shift for shift in ways if shift is not None), None)
        match old, new:
            case tree.Literal(), tree.Literal():
                return cell_shift(old.value, new.value)
            case tree.Fact(), tree.Fact():
                return 0 if old.name == new.name else None
            case tree.Member(), tree.Member() if old.negated == new.negated and self.of(old.args[0], new.args[0]) == 0:
                shift = self._operands(list(old.args[1:]), list(new.args[1:]), pair_up=False)
                return opposite(shift) if old.negated else shift
        if type(old) is not type(new) or len(old.args) != len(new.args):
            return None
        return self._alike(old, new, list(starmap(self.of, zip(old.args, new.args, strict=True))))

    def _alike(self, old: Node, new: Node, parts: list[Shift]) -> Shift:
        match old, new:
            case tree.ToReview(), tree.ToReview():
                return 0
            case tree.Not() | tree.Negate(), _:
                return opposite(parts[0])
            case tree.Compare(), tree.Compare() if old.operator[0] == new.operator[0]:
                if old.operator[0] not in "<>":
                    return None if together(parts) != 0 else 0
                small, large = parts if old.operator[0] == "<" else parts[::-1]
                return together((opposite(small), large, len(new.operator) - len(old.operator)))
            case tree.Arithmetic(), tree.Arithmetic() if old.operator == new.operator:
                return self._arithmetic(old, new, parts)
            case tree.Conditional(), _ if parts[0] == 0:
                return together(parts)
            case tree.Call(), tree.Call() if old.name == new.name and (old.name in _RISING or together(parts) == 0):
                return together(parts)
            case tree.Via(), tree.Via() if old.kind == new.kind and together(parts[:-1]) == 0:
                return parts[-1]
            case tree.Aggregate(), tree.Aggregate() if parts[1] == 0:
                same = (old.function, old.kind, old.link) == (new.function, new.kind, new.link)
                return parts[0] if same else None
            case tree.Lookup(), tree.Lookup() if together(parts) == 0:
                return self._column(old, new)
        return None

    def _logic(self, old: Node, new: Node, operator: str) -> Shift:
        def operands(node: Node, law: Law) -> list[Node]:
            node = _unnamed(node, law)
            if isinstance(node, tree.Logic) and node.operator == operator:
                return [leaf for operand in node.args for leaf in operands(operand, law)]
            return [node]

        before, after = operands(old, self._old), operands(new, self._new)
        return self._operands(before, after, pair_up=True, extra=1 if operator == "or" else -1)

    def _operands(self, old: list[Node], new: list[Node], pair_up: bool, extra: int = 1) -> Shift:
        """`extra` is the way that one more operand moves the whole."""
        shifts: list[Shift] = []
        for wanted in ((0,), (1, -1)) if pair_up else ((0,),):
            for node in list(old):
                if twin := next((other for other in new if self.of(node, other) in wanted), None):
                    shifts.append(self.of(node, twin))
                    old.remove(node)
                    new.remove(twin)
        return together([*shifts, extra if new else 0, -extra if old else 0])

    def _arithmetic(self, old: tree.Arithmetic, new: Node, parts: list[Shift]) -> Shift:
        left, right = parts
        if old.operator in "+-" or together(parts) == 0:
            return together((left, opposite(right) if old.operator == "-" else right))
        sides = [(node, law) for whole, law in ((old, self._old), (new, self._new)) for node in whole.args]
        if not all(starmap(_never_negative, sides)) or (old.operator == "^" and right != 0):
            return None
        return together((left, opposite(right) if old.operator == "/" else right))

    def _column(self, old: tree.Lookup, new: tree.Lookup) -> Shift:
        before, after = self._old.tables[old.key], self._new.tables[new.key]
        if len(before.rows) != len(after.rows) or [k.match for k in before.keys] != [k.match for k in after.keys]:
            return None
        if before.columns[old.column].between != after.columns[new.column].between:
            return None
        by_keys = {digest_text(row.keys): row for row in after.rows}
        twins = ((row, by_keys.get(digest_text(row.keys))) for row in before.rows)
        cells = ((row.cells[old.column], twin.cells[new.column] if twin else None) for row, twin in twins)
        return together(starmap(cell_shift, cells))


def _unnamed(node: Node, law: Law) -> Node:
    while isinstance(node, tree.Derived):
        node = law.values[node.key].expression
    return node


def _never_negative(node: Node, law: Law) -> bool:
    node = _unnamed(node, law)
    match node:
        case tree.Literal():
            return bool(node.value >= 0)
        case tree.Fact():
            return not law.vocabulary.kinds[node.kind][node.name].signed
        case tree.Lookup():
            cells = (row.cells[node.column] for row in law.tables[node.key].rows)
            return not any(isinstance(cell, float) and cell < 0 for cell in cells)
        case tree.ToReview() | tree.Call(name="sqrt" | "abs" | "exp"):
            return True
        case tree.Via() | tree.Conditional():
            return all(_never_negative(argument, law) for argument in node.args[1:] or node.args)
        case tree.Arithmetic(operator="+" | "*" | "/" | "^") | tree.Call(name="min" | "max"):
            return all(_never_negative(argument, law) for argument in node.args)
    return False
