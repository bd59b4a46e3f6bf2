"""Gathers what a result rests on: the missing facts, the amendments, and anything unconfirmed or proposed."""

from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

from plancheck.buildings.model import EXISTS
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.parts import PartFinder, Point
from plancheck.checking.proposed_inputs import members_are_proposed
from plancheck.checking.table_notes import remarks_on, table_notes
from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Open
from plancheck.law.citations import Ordinance


class Gap(NamedTuple):
    """A missing fact. With no element and no name, the building does not list that kind at all."""

    kind: str
    element: str = ""
    name: str = ""


class Basis(NamedTuple):
    gaps: tuple[Gap, ...] = ()
    reasons: tuple[str, ...] = ()
    """Why there is no answer."""
    amendments: tuple[Ordinance, ...] = ()
    unconfirmed_law: bool = False
    unconfirmed_input: bool = False
    proposed: bool = False
    notes: tuple[str, ...] = ()
    """What the tables say of the cells that were read."""

    @staticmethod
    def of(bases: Iterable["Basis"]) -> "Basis":
        parts = [basis for basis in bases if basis is not _NOTHING_TO_TELL]
        if len(parts) < 2:
            return parts[0] if parts else _NOTHING_TO_TELL
        return Basis(
            tuple(dict.fromkeys(gap for part in parts for gap in part.gaps)),
            tuple(dict.fromkeys(reason for part in parts for reason in part.reasons)),
            tuple(dict.fromkeys(ordinance for part in parts for ordinance in part.amendments)),
            any(part.unconfirmed_law for part in parts),
            any(part.unconfirmed_input for part in parts),
            any(part.proposed for part in parts),
            tuple(dict.fromkeys(note for part in parts for note in part.notes)),
        )


_NOTHING_TO_TELL = Basis()
PROPOSED = Basis(unconfirmed_input=True, proposed=True)


class Tracer(PartFinder):
    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation)
        self._shared: dict[Point, Basis] = {}
        self._members_are_proposed = cache(partial(members_are_proposed, evaluation))

    def basis(self, point: Point) -> Basis:
        node = point.node
        if isinstance(node, tree.Literal):
            return _NOTHING_TO_TELL
        if isinstance(node, tree.Fact):
            element, name = self.element(point), self.stated_name(point, node.name)
            stated = Basis(unconfirmed_input=True) if name in element.unconfirmed else _NOTHING_TO_TELL
            stated = PROPOSED if name in element.proposals or EXISTS in element.proposals else stated
            bounds = self._bounds(point, node)
            stated = Basis.of((stated, *map(self.basis, bounds))) if bounds else stated
            gaps = (Gap(point.kind, element.id, name),) if self.cell(point) is UNKNOWN else ()
            return stated._replace(gaps=gaps) if gaps or bounds else stated
        if isinstance(node, tree.Derived):
            value = self._law.values[node.key]
            inner = point.at(value.expression)
            if inner not in self._shared:
                own = Basis(amendments=value.citation.amendments, unconfirmed_law=value.unconfirmed)
                self._shared[inner] = Basis.of((own, self.basis(inner))) if any(own) else self.basis(inner)
            return self._shared[inner]
        if isinstance(node, tree.Aggregate):
            if point not in self._shared:
                self._shared[point] = self._compound_basis(point)
            return self._shared[point]
        return self._compound_basis(point)

    def _compound_basis(self, point: Point) -> Basis:
        node, result, parts = point.node, self.cell(point), self.parts(point)
        bases = [self.basis(part) for part in parts]
        if len(bases) > 1 and self.is_either(point):
            bases = [min(bases, key=lambda basis: (basis.unconfirmed_input, basis.unconfirmed_law))]
        if isinstance(node, tree.Lookup):
            rows, table = self.rows(point, node), self._law.tables[node.key]
            remarks, notes = remarks_on(rows, node.column), table_notes(table, node.column, rows, result)
            amendments = (*table.citation.amendments, *remarks.amendments)
            bases.append(Basis(amendments=amendments, unconfirmed_law=remarks.unconfirmed, notes=notes))
        if isinstance(node, tree.Aggregate) and not (
            node.is_itemizing or self.evaluation.building.lists_all(node.kind)
        ):
            fact = self.evaluation.building.unfinished.get(node.kind)
            bases.append(Basis(gaps=(Gap("building", "building", fact) if fact else Gap(node.kind),)))
        if isinstance(node, tree.Aggregate) and self._members_are_proposed(node):
            bases.append(PROPOSED)
        if result is NO_ANSWER and all(self.cell(part) is not NO_ANSWER for part in parts):
            bases.append(Basis(reasons=(self._reason(point),)))
        basis = Basis.of(bases)
        if isinstance(node, tree.WithinRange) and self.cell(parts[0]) is False:
            bounds = " and ".join(show(bound.node) for bound in self._broken_bounds(parts[0]))
            basis = basis._replace(reasons=(f"The case is outside the range of the method, which needs {bounds}.",))
        if basis.gaps and result is not UNKNOWN:
            basis = basis._replace(gaps=())
        return basis._replace(reasons=()) if basis.reasons and not isinstance(result, Open) else basis

    def _broken_bounds(self, point: Point) -> list[Point]:
        if not (isinstance(point.node, tree.Derived) or self.is_either(point)):
            return [point]
        return [bound for part in self.parts(point) for bound in self._broken_bounds(part)]

    def _reason(self, point: Point) -> str:
        node = point.node
        match node:
            case tree.ToReview():
                return node.reason
            case tree.Lookup():
                case = ", ".join(argument.type.show(self.known(point.at(argument))) for argument in node.args)
                return f"{self._law.tables[node.key].citation.clause} gives no single value for {case}."
            case tree.Via() if self.cell(point.at(node.args[0])) == NOTHING:
                return f"{self.element(point).label} has no {show(node.args[0])}."
        return f"{show(node)} has no answer."
