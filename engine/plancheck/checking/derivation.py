"""One finding's whole derivation: each formula, its numbers, its result, and each input."""

from dataclasses import dataclass

from plancheck.checking.findings import Finding
from plancheck.checking.parts import Point
from plancheck.checking.table_notes import remarks_on
from plancheck.checking.tracing import Tracer
from plancheck.errors import Source
from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import UNKNOWN, Open
from plancheck.law.citations import Citation
from plancheck.law.model import Rule, Value
from plancheck.quantities.printing import UnitSystem, digits_to_tell_apart

_NAMED = (tree.Fact, tree.Derived, tree.Via, tree.Aggregate, tree.Lookup, tree.Sibling)


@dataclass(frozen=True)
class Input:
    kind: str
    element: str
    label: str
    name: str
    about: str
    value: str
    written: str
    source: Source | None
    """None for a default, and for a missing fact."""
    is_default: bool
    is_implied: bool = False
    """Not stated, but settled by other facts."""

    @property
    def origin(self) -> str:
        if self.is_implied:
            return "going by other facts"
        return str(self.source) if self.source else "default" if self.is_default else "not stated"


@dataclass(frozen=True)
class Step:
    name: str
    about: str
    element: str
    formula: str
    filled: str
    """The formula with its numbers. For a table, the rows that were used."""
    result: str
    citation: Citation
    unconfirmed: bool


@dataclass(frozen=True)
class Derivation:
    finding: Finding
    inputs: tuple[Input, ...]
    steps: tuple[Step, ...]
    """Values and table look-ups, each after those that it needs."""
    conditions: tuple[Step, ...]
    """The rule's own parts."""
    note: str


def derive_rule(tracer: Tracer, finding: Finding, rule: Rule, position: int, system: UnitSystem | None) -> Derivation:
    writer = _StepWriter(tracer, system)
    parts = {"applies to": rule.scope, "when": rule.when, "unless": rule.unless}
    if tracer.cell(Point(rule.applies, rule.kind, position)) is not False:
        parts |= {"within": rule.within, "require": None if rule.review else rule.require, "shows": rule.shows}
    conditions = []
    for name, node in parts.items():
        if node:
            point = Point(node, rule.kind, position)
            writer.visit(point)
            conditions.append(writer.step(name, rule.title, point, point, rule))
    return writer.derivation(finding, tuple(conditions), rule.note)


def derive_value(tracer: Tracer, finding: Finding, point: Point, system: UnitSystem | None) -> Derivation:
    writer = _StepWriter(tracer, system)
    writer.visit(point)
    return writer.derivation(finding, (), "")


class _StepWriter:
    def __init__(self, tracer: Tracer, system: UnitSystem | None) -> None:
        self._tracer = tracer
        self._law = tracer.evaluation.law
        self._system = system
        self._inputs: dict[tuple[str, int, str], Input] = {}
        self._steps: dict[Step, None] = {}
        self._seen: set[tuple[str, int]] = set()

    def derivation(self, finding: Finding, conditions: tuple[Step, ...], note: str) -> Derivation:
        return Derivation(finding, tuple(self._inputs.values()), tuple(self._steps), conditions, note)

    def visit(self, point: Point) -> None:
        node = point.node
        if isinstance(node, tree.Derived):
            if (node.key, point.position) in self._seen:
                return
            self._seen.add((node.key, point.position))
        # Every operand of `and` and `or` is printed with its numbers, so each needs its source.
        operands = [point.at(operand) for operand in node.args] if isinstance(node, tree.Logic) else None
        for part in operands or self._tracer.parts(point):
            self.visit(part)
        if isinstance(node, tree.Fact):
            self._add_input(point, node)
        elif isinstance(node, tree.Derived):
            value = self._law.values[node.key]
            if value.within:
                within = point.at(value.within)
                self._steps[self.step(f"range of {value.name}", "", within, within, value)] = None
            self._steps[self.step(value.name, value.about, point.at(value.formula), point, value)] = None
        elif isinstance(node, tree.Lookup):
            self._add_lookup(point, node)

    def step(self, name: str, about: str, formula: Point, result: Point, owner: Rule | Value) -> Step:
        label, filled = self._tracer.element(formula).label, self._filled(formula)
        shown = self._shown(result)
        return Step(name, about, label, show(formula.node), filled, shown, owner.citation, owner.unconfirmed)

    def _shown(self, point: Point, digits: int = 4) -> str:
        return point.node.type.show(self._tracer.known(point), self._system, digits)

    def _filled(self, point: Point) -> str:
        digits = 4
        for node in (node for node in tree.walk(point.node, stop_at=_NAMED) if isinstance(node, tree.Compare)):
            sides = [self._tracer.cell(point.at(side)) for side in node.args]
            if all(type(side) is float for side in sides):
                digits = max(digits, digits_to_tell_apart(*sides))

        def fill(node: Node) -> str | None:
            if not isinstance(node, _NAMED):
                return None
            shown = self._shown(point.at(node), digits)
            is_word = node.type.sort == "text" and not isinstance(self._tracer.cell(point.at(node)), Open)
            return f'"{shown}"' if is_word else shown

        return show(point.node, fill)

    def _add_input(self, point: Point, node: tree.Fact) -> None:
        element, name = self._tracer.element(point), self._tracer.stated_name(point, node.name)
        fact, cell = self._law.vocabulary.kinds[point.kind][name], self._tracer.known(point)
        stated = element.stated.get(name)
        self._inputs[point.kind, point.position, name] = Input(
            point.kind,
            element.id,
            element.label,
            name,
            fact.about,
            fact.type.show(cell, self._system, digits=6),
            str(stated or ""),
            stated.source if stated else None,
            is_default=stated is None
            and self._tracer.cell(point) is not UNKNOWN
            and not self._tracer.is_implied(point),
            is_implied=self._tracer.is_implied(point),
        )

    def _add_lookup(self, point: Point, node: tree.Lookup) -> None:
        table, rows = self._law.tables[node.key], self._tracer.rows(point, node)
        case = ", ".join(self._shown(point.at(argument)) for argument in node.args)
        used, remarks = " and ".join(row.case for row in rows), remarks_on(rows, node.column)
        found = f"between the rows {used}" if len(rows) > 1 else f"row {used}" if rows else "no single row"
        citation = table.citation.amended(remarks.amendments)
        label, doubtful = self._tracer.element(point).label, remarks.unconfirmed
        filled = f"{node.name}({case}), {found}"
        step = Step(
            f"table {table.name}", table.title, label, show(node), filled, self._shown(point), citation, doubtful
        )
        self._steps[step] = None
