"""Finds, for one element, the parts of a formula that bore on its result."""

from collections.abc import Iterator
from typing import NamedTuple

from plancheck.buildings.model import Element
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.table_cases import cases
from plancheck.expressions import tree
from plancheck.expressions.operations import equal
from plancheck.expressions.possibilities import possible
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Cell, Open
from plancheck.law.tables.rows import TableRow
from plancheck.quantities.ranges import Range


class Point(NamedTuple):
    """A node, as worked out for one element."""

    node: Node
    kind: str
    position: int

    def at(self, node: Node) -> "Point":
        return Point(node, self.kind, self.position)


class PartFinder:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._law = evaluation.law

    def cell(self, point: Point) -> Cell:
        return self.evaluation.column(point.node, point.kind).cells[point.position]

    def known(self, point: Point) -> Cell:
        """The cell. For an unknown one, the range or the few values that are left, if anything has narrowed them."""
        own = self.evaluation.column(point.node, point.kind).partial[point.position]
        if not isinstance(own, frozenset | Range):
            return own
        members = possible(own)
        if point.node.type.sort == "boolean":
            return UNKNOWN
        if isinstance(point.node, tree.Fact):
            stated = self.evaluation.stated(point.kind, point.node.name)[point.position]
            if stated is not UNKNOWN or not self._bounds(point, point.node):
                return stated
        elif not all(self.known(part) is not UNKNOWN for part in self.parts(point) if part.node.type.sort == "number"):
            return UNKNOWN
        return UNKNOWN if NO_ANSWER in members else members if len(members) > 1 else next(iter(members))

    def _bounds(self, point: Point, node: tree.Fact) -> list[Point]:
        """The bounds that narrow an unknown figure, or that settle a yes-or-no fact which is not stated."""
        own = [point.at(bound.node) for bound in self._law.vocabulary.bounds.get((point.kind, node.name), ())]
        if own and node.type.sort == "boolean":
            is_stated = self.evaluation.stated(point.kind, node.name)[point.position] is not UNKNOWN
            return [] if is_stated else [bound for bound in own if self.cell(bound) is True]
        if self.cell(point) is not UNKNOWN:
            return []
        return [bound for bound in own if self.known(bound) is not UNKNOWN]

    def is_implied(self, point: Point) -> bool:
        """A yes-or-no fact that is not stated, and follows from others."""
        node = point.node
        return isinstance(node, tree.Fact) and node.type.sort == "boolean" and bool(self._bounds(point, node))

    def element(self, point: Point) -> Element:
        return self.evaluation.elements(point.kind)[point.position]

    def parts(self, point: Point) -> list[Point]:
        """The parts that bore on the result. If any one of them would have been enough, see `is_either`."""
        node, result = point.node, self.cell(point)
        own = [point.at(argument) for argument in node.args]
        match node:
            case tree.Fact():
                return self._bounds(point, node)
            case tree.Stated():
                return own if self.cell(own[0]) is not UNKNOWN else []
            case tree.Sibling():
                return list(self.siblings(point, node))
            case tree.Derived():
                return [point.at(self._law.values[node.key].expression)]
            case tree.Via() if len(own) == 1:
                return [Point(node.args[0], node.kind, 0)]
            case tree.Via():
                target = self.evaluation.positions(node.kind).get(self.cell(own[0]))
                return own[:1] if target is None else [own[0], Point(node.args[1], node.kind, target)]
            case tree.Conditional():
                holds = self.cell(own[0])
                if not isinstance(holds, Open):
                    return [own[0], own[1] if holds else own[2]]
                # The third part is for a case outside the method's range, and this case is not known to be outside it.
                own = own[:2] if isinstance(node, tree.WithinRange) else own
                same_either_way = result is not holds and all(equal(self.cell(part), result) for part in own[1:])
                return own[1:] if same_either_way else own
            case tree.Aggregate():
                own = list(self._related(node, point))
        if self.is_either(point):
            return [part for part in own if self.cell(part) is result]
        return own

    def is_either(self, point: Point) -> bool:
        node = point.node
        if isinstance(node, tree.Aggregate) and node.function in ("any", "all"):
            return self.cell(point) is (node.function == "any")
        if not isinstance(node, tree.Logic) or self.cell(point) is not node.decisive:
            return False
        # Operands that are each unknown may settle the whole between them.
        return any(self.cell(point.at(operand)) is node.decisive for operand in node.args)

    def siblings(self, point: Point, node: tree.Sibling) -> Iterator[Point]:
        """The parts that give this element's position, and that of each other element that may be on its line."""
        lines = self.evaluation.lines(node, point.kind)
        own_line = lines[point.position]
        for position, line in enumerate(lines):
            is_own = position == point.position
            if is_own or (own_line[1] not in (UNKNOWN, NOTHING) and line[1] in (own_line[1], UNKNOWN)):
                counts, *place = (Point(argument, point.kind, position) for argument in node.args)
                yield from () if is_own else (counts,)
                if is_own or self.cell(counts) is not False:
                    yield from (*place, *([counts.at(node.link_fact)] if node.link else ()))

    def _related(self, node: tree.Aggregate, point: Point) -> Iterator[Point]:
        members, strays = self.evaluation.relatives(node, point.kind)
        yield from (Point(node.term, node.kind, member) for member in members[point.position])
        if node.link and self.cell(point) is UNKNOWN:
            for stray in (Point(node.term, node.kind, position) for position in strays):
                if self.cell(stray) != node.neutral:
                    yield stray.at(node.link_fact)

    def rows(self, point: Point, node: tree.Lookup) -> tuple[TableRow, ...]:
        """The table rows that were used.

        If keys are only partly known, all rows that could be, provided they narrow the result.
        """
        table = self._law.tables[node.key]
        own, *keys = (self.evaluation.column(n, point.kind).partial[point.position] for n in (node, *node.args))
        found = () if own is UNKNOWN else cases(table, list(map(possible, keys))) or ()
        return tuple(dict.fromkeys(row for case in found if NO_ANSWER not in case for row in table.rows_for(case)))

    def stated_name(self, point: Point, name: str) -> str:
        """The fact that was read, or that should be asked for: this one, or the one that it is the same as."""
        facts, stated = self._law.vocabulary.kinds[point.kind], self.element(point).facts
        general = facts[name].same_as
        if general is None or not self.element(point).is_silent_on(name):
            return name
        sibling_stated = any(facts[other].same_as == general for other in stated)
        return general if general in stated or not sibling_stated else name
