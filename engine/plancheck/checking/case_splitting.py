"""Settles a condition that names the same unknown twice, by trying each value that the unknown could have."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from weakref import WeakKeyDictionary

from plancheck.expressions import tree
from plancheck.expressions.operations import Column
from plancheck.expressions.possibilities import column_of
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.model import Law

Case = dict[str, Cell]
"""A value for each unknown, by its name."""

_MOST_CASES = 64
_CASES_AT_ONCE = 16
_ELSEWHERE = (tree.Fact, tree.Via, tree.Aggregate, tree.Sibling, tree.Stated)


class _Unknowns:
    """The parts of each node that have only a few values: a choice, a yes or no, or a comparison of figures."""

    def __init__(self) -> None:
        self._counts: dict[Node, Counter[str]] = {}
        self._repeated: dict[Node, list[str]] = {}
        self.names: dict[Node, str] = {}
        self.nodes: dict[tuple[Node, str], Node] = {}

    def repeated(self, node: Node, law: Law) -> list[str]:
        if node not in self._repeated:
            self._repeated[node] = [name for name, count in self.under(node, law).most_common() if count > 1]
        return self._repeated[node]

    def under(self, node: Node, law: Law) -> Counter[str]:
        if node not in self._counts:
            counts: Counter[str] = Counter()
            for part in () if isinstance(node, _ELSEWHERE) else _parts(node, law):
                counts += self.under(part, law)
                self.nodes |= {(node, name): self.nodes[part, name] for name in self.under(part, law)}
            has_few = node.type.sort == "boolean" or node.type.choices is not None
            if has_few and not counts and isinstance(node, (*_ELSEWHERE, tree.Compare)):
                owners = [inner.key for inner in tree.walk(node) if isinstance(inner, tree.Derived | tree.Lookup)]
                name = self.names[node] = f"{show(node)} {owners}"
                counts[name], self.nodes[node, name] = 1, node
            self._counts[node] = counts
        return self._counts[node]


_UNKNOWNS: WeakKeyDictionary[Law, _Unknowns] = WeakKeyDictionary()


def _parts(node: Node, law: Law) -> Sequence[Node]:
    return (law.values[node.key].expression,) if isinstance(node, tree.Derived) else node.args


def by_cases(
    law: Law,
    node: Node,
    open_column: Column,
    column: Callable[[Node], Column],
    apply: Callable[[Node, list[Column]], Column],
) -> Column:
    """`column` gives any other node's cells as they stand, and `apply` works a node out from its arguments."""
    unknowns = _UNKNOWNS.get(law) or _UNKNOWNS.setdefault(law, _Unknowns())
    repeated = unknowns.repeated(node, law)
    rows = [row for row, cell in enumerate(open_column.cells) if cell is UNKNOWN] if repeated else []
    values = _values_to_try({name: column(unknowns.nodes[node, name]) for name in repeated}, rows)
    if not values:
        return open_column

    agreed: dict[int, Cell] = {}
    for cases in _rounds([dict(zip(values, choices, strict=True)) for choices in product(*values.values())]):
        supposed = _Supposing(law, unknowns, cases, rows, column, apply).column(node)
        cells = zip(rows * len(cases), supposed.cells, strict=True)
        split = {row for row, cell in cells if not isinstance(cell, bool) or agreed.setdefault(row, cell) is not cell}
        rows = [row for row in rows if row not in split]
        if not rows:
            return open_column
    partial = list(open_column.partial)
    for row in rows:
        partial[row] = agreed[row]
    return column_of(partial)


@dataclass
class _Supposing:
    """Its columns hold all the rows in the first case, then all in the second, and so on."""

    law: Law
    unknowns: _Unknowns
    cases: Sequence[Case]
    rows: list[int]
    as_it_stands: Callable[[Node], Column]
    apply: Callable[[Node, list[Column]], Column]
    done: dict[Node, Column] = field(default_factory=dict)

    def column(self, node: Node) -> Column:
        if node not in self.done:
            self.done[node] = self._work_out(node)
        return self.done[node]

    def _work_out(self, node: Node) -> Column:
        if self.cases[0].keys().isdisjoint(self.unknowns.under(node, self.law)):
            return _picked(self.as_it_stands(node), self.rows * len(self.cases))
        if name := self.unknowns.names.get(node):
            own = _picked(self.as_it_stands(node), self.rows).partial
            pairs = ((case[name], cell) for case in self.cases for cell in own)
            return column_of([value if _has_few(cell) and value in cell else cell for value, cell in pairs])
        arguments = [self.column(part) for part in _parts(node, self.law)]
        return arguments[0] if isinstance(node, tree.Derived) else self.apply(node, arguments)


def _rounds(cases: list[Case]) -> Iterator[list[Case]]:
    """The first and the last case differ most, so they usually show that the answer depends on the case."""
    first, *between, last = cases
    yield [first, last]
    for start in range(0, len(between), _CASES_AT_ONCE):
        yield between[start : start + _CASES_AT_ONCE]


def _values_to_try(columns: dict[str, Column], rows: Sequence[int]) -> dict[str, list[Cell]]:
    values, count = {}, 1
    for name, column in columns.items():
        own = sorted({value for row in rows if _has_few(cell := column.partial[row]) for value in cell}, key=str)
        if len(own) > 1 and count * len(own) <= _MOST_CASES:
            values[name], count = own, count * len(own)
    return values


def _has_few(cell: Cell) -> bool:
    return isinstance(cell, frozenset)


def _picked(column: Column, rows: Sequence[int]) -> Column:
    narrowed = column.narrowed and [column.narrowed[row] for row in rows]
    return Column([column.cells[row] for row in rows], column.settled, narrowed)
