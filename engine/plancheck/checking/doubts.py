"""Figures that no building has, and facts that contradict each other. Each goes to review, and changes nothing else."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from plancheck.buildings.model import Element, element_words
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.relevance import Relevance, facts_read
from plancheck.checking.tracing import Tracer
from plancheck.errors import Source
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, UNKNOWN
from plancheck.law.cross_checks import CrossCheck, CrossCheckText
from plancheck.law.declarations import Declaration
from plancheck.law.model import DOUBT_PREFIX, Rule
from plancheck.law.plausibility import Plausible
from plancheck.law.text.provisions import Pack
from plancheck.law.vocabulary import Vocabulary
from plancheck.quantities.slips import likely_slip
from plancheck.quantities.units import NO_UNIT

_MOST_FACTS_TOLD = 6


class Doubt(NamedTuple):
    rule: Rule
    """A rule made up for the doubt, so that its finding can be explained and decided like any other."""
    finding: Finding


def doubt_rule(pack: Pack, kind: str, name: str, title: str, reason: str, source: Source) -> Rule:
    """A review rule that is the pack's own check, and so cites no clause."""
    return Rule(
        pack=pack.id,
        kind=kind,
        citation=pack.own_check(),
        unconfirmed=False,
        note="",
        source=source,
        id=DOUBT_PREFIX + name,
        title=title,
        scope=None,
        when=None,
        unless=None,
        require=tree.ToReview(reason),
        within=None,
        shows=None,
    )


def doubts(tracer: Tracer) -> Iterator[Doubt]:
    evaluation, doubter = tracer.evaluation, _Doubter(tracer)
    vocabulary = evaluation.law.vocabulary
    names = {kind: set().union(*[own.facts for own in listed]) for kind, listed in evaluation.building.elements.items()}
    stated = {(kind, name) for kind, own in names.items() for name in own}
    set_aside = evaluation.law.supplied.keys()
    for kind, ranges in vocabulary.plausible_ranges.items():
        for name in filter(names.get(kind, set()).__contains__, ranges):
            yield from doubter.implausible(vocabulary.kinds[kind][name], ranges[name])
    for check in vocabulary.cross_checks.values():
        is_stated = not stated.isdisjoint(check.facts) and evaluation.elements(check.text.kind)
        if is_stated and set_aside.isdisjoint(check.facts) and _may_be_broken(check, evaluation, stated):
            yield from doubter.contradictions(check)


def _may_be_broken(check: CrossCheck, evaluation: Evaluation, stated: set[tuple[str, str]]) -> bool:
    """Most checks lack a figure or are plainly met, and then their conditions need not be worked out."""
    kind, details = check.text.kind, check.text.details
    if details and not any((kind, name) in stated for name in details):
        return False
    vocabulary = evaluation.law.vocabulary
    given = (node for node, needed in check.expected if all(_is_given(vocabulary, stated, *fact) for fact in needed))
    return any(False in evaluation.column(node, kind).cells for node in given)


def _is_given(vocabulary: Vocabulary, stated: set[tuple[str, str]], kind: str, name: str) -> bool:
    fact = vocabulary.kinds[kind][name]
    if (kind, name) in stated or fact.default is not UNKNOWN:
        return True
    return fact.same_as is not None and _is_given(vocabulary, stated, kind, fact.same_as)


class _Doubter:
    def __init__(self, tracer: Tracer) -> None:
        self._tracer = tracer
        self._evaluation = tracer.evaluation
        self._relevance = Relevance(tracer)
        self._rules: dict[tuple[str, CrossCheckText], Rule] = {}

    def implausible(self, fact: Declaration, plausible: Plausible) -> Iterator[Doubt]:
        elements, least, most = self._evaluation.elements(fact.kind), plausible.least, plausible.most
        # Nearly every figure is plainly inside its range. The evaluator judges the rest, and those stated as bounds.
        suspects = [
            position
            for position, element in enumerate(elements)
            if not (isinstance(cell := element.facts.get(fact.name, least), float) and least <= cell <= most)
        ]
        if not suspects:
            return
        breach = _outside(fact, plausible)
        label = fact.label[0].lower() + fact.label[1:] if fact.label[1:2].islower() else fact.label
        title = f"The figure for {label} is not plausible"
        check = CrossCheckText(fact.name, title, fact.kind, (), (), "Check the figure and its unit.", fact.source)
        for position in suspects:
            element, point = elements[position], Point(breach, fact.kind, position)
            if self._tracer.cell(point) is not True or _is_measured_nothing(element, fact.name, plausible):
                continue
            if pack := self._relevance.pack_that_reads((fact.kind, position, fact.name)):
                cell, slip = element.facts[fact.name], ""
                if isinstance(cell, float):
                    slip = likely_slip(cell, element.stated[fact.name], fact.type.unit or NO_UNIT, plausible.holds)
                told = self._told(point, point, fact.name)
                reason = f"{told}, but a plausible figure is {plausible} ({fact.source}). {slip or check.hint}"
                yield self._doubt(pack, check, point, reason)

    def contradictions(self, check: CrossCheck) -> Iterator[Doubt]:
        kind, details = check.text.kind, check.text.details
        elements = self._evaluation.elements(kind)
        for position, breached in enumerate(self._evaluation.column(check.breach, kind).cells):
            if breached is not True or (details and details.isdisjoint(elements[position].facts)):
                continue
            start = Point(check.breach, kind, position)
            read = list(facts_read(self._tracer, start, set()))
            # A choice that is left open is "one of its choices" too, though nothing was stated.
            if details and details.isdisjoint(name for _, name in read):
                continue
            packs = (self._relevance.pack_that_reads((point.kind, point.position, name)) for point, name in read)
            if pack := next(filter(None, packs), None):
                figures = [(point, name) for point, name in read if point.node.type.sort != "reference"] or read
                # An assumed fact is named only where it is one side of the contradiction.
                stated = [(point, name) for point, name in figures if name in self._tracer.element(point).stated]
                figures = stated if len(stated) > 1 and not details else figures
                told = [self._told(start, point, name) for point, name in figures[:_MOST_FACTS_TOLD]]
                more = f"; and {len(figures) - len(told)} more" if len(figures) > len(told) else ""
                yield self._doubt(pack, check.text, start, f"{'; '.join(told)}{more}. {check.text.hint}")

    def _told(self, start: Point, point: Point, name: str) -> str:
        """A fact as it was written, and where."""
        element, fact = self._tracer.element(point), self._evaluation.law.vocabulary.kinds[point.kind][name]
        is_plain = element is self._tracer.element(start) or point.kind in SINGLE_KINDS
        whose = "" if is_plain else f" of {element_words(element.kind, element.label)}"
        value = fact.type.show(self._tracer.known(point))
        if name not in element.stated:
            basis = "going by other figures" if self._tracer.cell(point) is UNKNOWN else "assumed"
            basis = "going by other facts" if self._tracer.is_implied(point) else basis
            return f"{fact.label}{whose}: {value} ({basis})"
        text = element.stated[name]
        return f"{fact.label}{whose}: {text.strip() if fact.type.sort == 'number' else value} ({text.source})"

    def _doubt(self, pack: str, check: CrossCheckText, breach: Point, reason: str) -> Doubt:
        if (pack, check) not in self._rules:
            owner = next(item for item in self._evaluation.law.packs if item.id == pack)
            rule = doubt_rule(owner, check.kind, check.id, check.title, check.hint, check.source)
            self._rules[pack, check] = replace(rule, when=breach.node)
        rule, element = self._rules[pack, check], self._tracer.element(breach)
        named = (pack, rule.id, rule.title, rule.kind, element.id, element.label)
        return Doubt(rule, Finding(*named, Outcome.NEEDS_REVIEW, rule.citation, reason=reason))


def _outside(fact: Declaration, plausible: Plausible) -> Node:
    figure = tree.Fact(fact.kind, fact.name, type=fact.type)

    def compared(operator: str, limit: float, text: str) -> Node:
        return tree.Compare(operator, args=(figure, tree.Literal(limit, text, type=fact.type)), type=BOOLEAN)

    sides = (compared("<", plausible.least, plausible.least_text), compared(">", plausible.most, plausible.most_text))
    outside = tree.Logic("or", args=sides, type=BOOLEAN)
    return tree.Logic("and", args=(outside, compared("!=", 0.0, "0")), type=BOOLEAN) if plausible.or_zero else outside


def _is_measured_nothing(element: Element, name: str, plausible: Plausible) -> bool:
    """Whether a model measured a tiny figure where a drawing would say 0."""
    cell = element.facts[name]
    return element.has_from_model(name) and plausible.or_zero and isinstance(cell, float) and 0 < cell < plausible.least
