"""Proves that a mutant says the same as the original, by trying every case that its conditions can tell apart.

Parts that are not logic are taken to be free of each other. That adds cases, so it can lose a proof but not fake one.
"""

from itertools import pairwise, product
from math import ceil, floor, prod

from plancheck.expressions import tree
from plancheck.expressions.operations import Column, equal, operate
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, NO_ANSWER, NUMBER, UNKNOWN, Cell
from plancheck.law.model import Law

_MOST_CASES = 8000
_ZERO = tree.Literal(0.0, "0", type=NUMBER)


def says_the_same(law: Law, altered: Law) -> bool:
    if law.tables is not altered.tables or law.site_values is not altered.site_values:
        return False
    rules = [pair for pair in zip(law.rules, altered.rules, strict=True) if pair[0] is not pair[1]]
    duties = [pair for pair in zip(law.obligations, altered.obligations, strict=True) if pair[0] is not pair[1]]
    values = [(value, altered.values[key]) for key, value in law.values.items() if value is not altered.values[key]]
    return (
        all(_same(law, old.expression, new.expression) for old, new in values)
        and all(old.after == new.after and _same(law, old.applies, new.applies) for old, new in duties)
        and all(
            old.shows is new.shows
            and _same(law, old.applies, new.applies)
            and ((old.require, old.within) == (new.require, new.within) or _same(law, old.test, new.test, old.applies))
            for old, new in rules
        )
    )


def _same(law: Law, old: Node, new: Node, where: Node = tree.TRUE) -> bool:
    if old is new or show(old) == show(new):
        return True
    if old.type.sort == new.type.sort == "boolean":
        for look_inside in (False, True):
            if _Cases(law, look_inside).agree(old, new, where):
                return True
    if isinstance(old, tree.Conditional) and isinstance(new, tree.Conditional):
        if {show(branch) for node in (old, new) for branch in node.args[1:]} == {show(old.args[1])}:
            return True
        if old.args[1:] == new.args[1:]:
            return _same(law, old.args[0], new.args[0])
    alike = type(old) is type(new) and _attributes(old) == _attributes(new) and len(old.args) == len(new.args)
    return alike and all(_same(law, *pair) for pair in zip(old.args, new.args, strict=True))


def _attributes(node: Node) -> list[object]:
    return [getattr(node, name) for name in node.__dataclass_fields__ if name not in ("args", "type")]


class _Cases:
    """Reduces expressions to logic over free parts, and works that out for every choice of those parts."""

    def __init__(self, law: Law, look_inside: bool) -> None:
        self._law = law
        self._look_inside = look_inside
        """Whether a yes-or-no value is replaced by its formula."""
        self._free: dict[str, Node] = {}
        self._marks: dict[Node, set[Cell]] = {}
        """For each free part, the fixed values that it is compared with."""

    def agree(self, old: Node, new: Node, where: Node) -> bool:
        reduced = [self._reduce(node) for node in (old, new, where)]
        choices = [self._choices(part, marks) for part, marks in self._marks.items()]
        count = prod(map(len, choices))
        if count > _MOST_CASES:
            return False
        cells = zip(*product(*choices), strict=True)
        columns = {part: Column.of(list(own)) for part, own in zip(self._marks, cells, strict=True)}

        def column(node: Node) -> Column:
            if isinstance(node, tree.Literal | tree.ToReview):
                return Column.of([node.value if isinstance(node, tree.Literal) else NO_ANSWER] * count)
            return columns.get(node) or operate(node, [column(argument) for argument in node.args])

        results = zip(*(column(node).cells for node in reduced), strict=True)
        return all(before is after or matters is False for before, after, matters in results)

    def _reduce(self, node: Node) -> Node:
        match node:
            case tree.Literal() | tree.ToReview():
                return node
            case tree.Logic():
                return tree.Logic(node.operator, args=tuple(map(self._reduce, node.args)), type=BOOLEAN)
            case tree.Not() | tree.Conditional():
                return type(node)(args=tuple(map(self._reduce, node.args)), type=BOOLEAN)
            case tree.Derived() if self._look_inside:
                return self._reduce(self._law.values[node.key].expression)
            case tree.Compare() | tree.Member() if marks := _fixed_values(node.args[1:]):
                args = (self._part(node.args[0], marks), *node.args[1:])
                if isinstance(node, tree.Member):
                    return tree.Member(node.negated, args=args, type=BOOLEAN)
                return tree.Compare(node.operator, args=args, type=BOOLEAN)
            case tree.Compare() if node.args[0].type.sort == "number":
                difference = tree.Arithmetic("-", args=node.args, type=NUMBER)
                return tree.Compare(node.operator, args=(self._part(difference, {0.0}), _ZERO), type=BOOLEAN)
        return self._part(node, set())

    def _part(self, node: Node, marks: set[Cell]) -> Node:
        owners = [inner.key for inner in tree.walk(node) if isinstance(inner, tree.Derived | tree.Lookup)]
        part = self._free.setdefault(f"{show(node)} {owners}", node)
        self._marks.setdefault(part, set()).update(marks)
        return part

    def _choices(self, part: Node, marks: set[Cell]) -> list[Cell]:
        inner = part.args[0] if isinstance(part, tree.Via) and len(part.args) == 1 else part
        fact = self._law.vocabulary.kinds[inner.kind][inner.name] if isinstance(inner, tree.Fact) else None
        opens = [UNKNOWN, NO_ANSWER] if fact is None else [UNKNOWN] if fact.default is UNKNOWN else []
        if part.type.sort == "boolean":
            return [True, False, *opens]
        if part.type.sort != "number":
            others = [choice for choice in part.type.choices or ["\0"] if choice not in marks]
            return [*marks, *others[:1], *opens]
        is_count = isinstance(part, tree.Aggregate) and part.function == "count"
        least, most = (0.0 if is_count else None), None
        if fact:
            least, most = (fact.least if fact.signed else max(fact.least or 0.0, 0.0)), fact.most
        points = sorted({*marks, *(bound for bound in (least, most) if bound is not None)})
        points += [(low + high) / 2 for low, high in pairwise(points)]
        points += [min(points) - abs(min(points)) - 1, max(points) + abs(max(points)) + 1]
        if is_count or (fact and fact.whole):
            points = list({float(rounded(point)) for point in points for rounded in (floor, ceil)})
        points = [point for point in points if least is None or point > least or equal(point, least)]
        return [*(point for point in points if most is None or point < most or equal(point, most)), *opens]


def _fixed_values(nodes: tuple[Node, ...]) -> set[Cell]:
    """Empty unless all of them are fixed."""
    literals = [node for node in nodes if isinstance(node, tree.Literal)]
    return {node.value for node in literals} if len(literals) == len(nodes) else set()
