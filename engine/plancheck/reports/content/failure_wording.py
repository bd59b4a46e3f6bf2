"""Says what is wrong and what to do, from the labels of facts, the rule and its proved remedies."""

from collections.abc import Iterator
from typing import NamedTuple

from plancheck.checking.figures import Figures, governing
from plancheck.checking.findings import Finding
from plancheck.checking.parts import Point
from plancheck.expressions import tree
from plancheck.expressions.unlimited import Unlimited
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.letter_style import PLACEHOLDER
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import fact_words
from plancheck.reports.content.measures import found_and_limit, typeset
from plancheck.reports.content.phrases import capital, element_name, listed, plain_words, uncapital
from plancheck.reviews.facts_read import places_read, rule_of
from plancheck.reviews.remedies.remedy import Remedy
from plancheck.reviews.review import Review

_MOST_REMEDIES = 2


class _Measured(NamedTuple):
    fact: Declaration
    operator: str
    words: str


class FailureWording:
    def __init__(self, review: Review, finding: Finding, units: UnitSystem | None) -> None:
        self._review = review
        self._finding = finding
        self._units = units
        self._report = report = review.report
        self._say = report.law.vocabulary.letter.say
        self._rule = rule_of(report, finding)
        self._unmet = list(self._parts_unmet(Point(self._rule.require, finding.kind, report.position_of(finding))))

    def _parts_unmet(self, point: Point) -> Iterator[Point]:
        """The parts of the requirement that fail. Correcting all of them would meet the rule."""
        node, cell = point.node, self._report.tracer.cell
        parts = [point.at(argument) for argument in node.args]
        if isinstance(node, tree.Logic) and node.operator == "and":
            parts = [part for part in parts if cell(part) is False]
        elif isinstance(node, tree.Logic):
            parts = [part for part in parts if self._measured(part)][:1]
        elif isinstance(node, tree.Conditional) and isinstance(holds := cell(parts[0]), bool):
            parts = [parts[1 if holds else 2]]
        else:
            parts = []
        yield from (each for part in parts for each in self._parts_unmet(part)) if parts else (point,)

    def sentences(self) -> list[str]:
        if written := self._written():
            return [written]
        measured = [self._measured(point) for point in self._unmet]
        plain = [each for each in measured if each]
        if len(plain) == len(measured) == 1:
            return _closed([", or ".join([plain[0].words, *self._remedies(besides=plain[0])])])
        if len(plain) == len(measured):
            return _closed([each.words for each in plain])
        title = uncapital(self._finding.title).removesuffix(".")
        remedies = ", or ".join(self._remedies())
        if remedies and [type(point.node) for point in self._unmet] == [tree.Fact]:
            return [f"{capital(remedies)}."]
        shown = _closed([words for point in self._unmet if (words := self._shown(point))])
        change = f"{capital(remedies)}," if remedies else "Revise the plans"
        return [*shown, f"{change} to meet this requirement: {self._say(title)}."]

    def requirement(self) -> str:
        """What it must be once it is built, for a thing that the plans leave out."""
        figures = self._finding.figures
        fact = self._report.law.vocabulary.kinds[self._finding.kind].get(figures.subject) if figures else None
        if fact and figures and (limit := found_and_limit(figures, self._units)[1]):
            return f"{capital(self._noun(fact))} must be {limit}."
        return f"Also meet this requirement: {self._say(uncapital(self._finding.title).removesuffix('.'))}."

    def _written(self) -> str:
        """The rule's own wording, unless it needs a figure that this failure does not have."""
        text, figures = self._rule.correction, self._finding.figures
        known = dict(zip(("found", "limit"), found_and_limit(figures, self._units), strict=True)) if figures else {}
        if not all(map(known.get, PLACEHOLDER.findall(text))):
            return ""
        return PLACEHOLDER.sub(lambda name: known[name[1]], self._say(text))

    def _subject(self, point: Point) -> tuple[Point, Figures] | None:
        """The side of a comparison that the design provides."""
        if not isinstance(point.node, tree.Compare) or not (figures := governing(self._report.tracer, point)):
            return None
        return point.at(next(side for side in point.node.args if not isinstance(side, tree.Literal))), figures

    def _measured(self, point: Point) -> _Measured | None:
        """For a limit on one of the element's own figures, which needs no title to explain it."""
        subject = self._subject(point)
        if not subject or not isinstance(node := subject[0].node, tree.Fact) or subject[1].operator == "!=":
            return None
        fact, figures = self._report.law.vocabulary.kinds[node.kind][node.name], subject[1]
        found, limit = found_and_limit(figures, self._units)
        # A limit that moves with the figure itself is no target. Only a proved remedy is.
        bounds = dependencies(self._report.law, (side for side in point.node.args if side is not node)).facts
        if not limit or fact.design_choice is False or (fact.kind, fact.name) in bounds:
            return None
        wrong = f"is {found}" if found else f"is too {'great' if '<' in figures.operator else 'small'}"
        mend = f"{capital(fact_words.verb(fact, figures.operator))} it to {limit}"
        return _Measured(fact, figures.operator, f"{capital(self._noun(fact))} {wrong}. {mend}")

    def _shown(self, point: Point) -> str:
        """What the plans give for a part that is not met."""
        if figures := governing(self._report.tracer, point):
            found, limit = found_and_limit(figures, self._units)
            if not (found and limit):
                sides = (self._report.tracer.cell(point.at(side)) for side in point.node.args)
                is_barred = any(isinstance(cell, Unlimited) for cell in sides)
                return "The code's table does not permit this case" if is_barred else ""
            if fact := self._report.law.vocabulary.kinds[point.kind].get(figures.subject):
                return f"{capital(self._noun(fact))} is {found}, and must be {limit}"
            return f"The plans give {found}, where it must be {limit}"
        node = point.node.args[0] if isinstance(point.node, tree.Not) else point.node
        if isinstance(node, tree.Fact):
            statement = self._say(fact_words.statement(self._report.law.vocabulary.kinds[node.kind][node.name]))
            return f"{'It is required' if node is point.node else 'The plans show'} that {statement}"
        if not isinstance(point.node, tree.Compare | tree.Member):
            return ""
        for kind, position, name in places_read(self._report.tracer, point)[:1]:
            fact = self._report.law.vocabulary.kinds[kind].get(name)
            if fact and isinstance(cell := self._report.evaluation.fact(kind, name).cells[position], str):
                return f"The plans give “{plain_words(cell)}” for {self._noun(fact)}" if fact.type.choices else ""
        return ""

    def _remedies(self, besides: _Measured | None = None) -> list[str]:
        """The remedies that break no other rule, in words. `besides` is a change that has been asked for already."""
        by_fact: dict[tuple[str, str, str], list[Remedy]] = {}
        for remedy in self._review.remedies(self._finding, self._units):
            if not remedy.breaks and (not besides or self._is_alternative(remedy, besides)):
                by_fact.setdefault((remedy.kind, remedy.element, remedy.fact), []).append(remedy)
        worded = filter(None, map(self._remedy, by_fact.values()))
        return list(worded)[: _MOST_REMEDIES - bool(besides)]

    def _is_own(self, remedy: Remedy) -> bool:
        return (remedy.kind, remedy.element) == (self._finding.kind, self._finding.element)

    def _is_alternative(self, remedy: Remedy, first: _Measured) -> bool:
        """Whether to offer it beside the first change. Nobody narrows a door because its landing is too small."""
        is_same = self._is_own(remedy) and remedy.fact in (first.fact.name, first.fact.same_as)
        shrinks_the_need = ">" in first.operator and remedy.relation == "at most"
        return not (is_same or shrinks_the_need or remedy.exception or remedy.opens)

    def _remedy(self, alike: list[Remedy]) -> str:
        remedy = alike[0]
        fact = self._report.law.vocabulary.kinds[remedy.kind][remedy.fact]
        owner = "" if self._is_own(remedy) else element_name(self._report, remedy.kind, remedy.element)
        if fact.type.sort == "boolean":
            statement = self._say(fact_words.statement(fact)) + (f" ({owner})" if owner else "")
            return f"revise the plans so that {statement}" if remedy.value == "yes" else ""
        noun = self._noun(fact) + (f" of {owner}" if owner else "")
        if fact.type.choices:
            return f"change {noun} to {listed([self._say(plain_words(each.value)) for each in alike[:2]], last='or')}"
        verb = fact_words.verb(fact, {"at least": ">=", "at most": "<="}.get(remedy.relation, "=="))
        return f"{verb} {noun} to {typeset(f'{remedy.relation} {remedy.value}'.strip())}"

    def _noun(self, fact: Declaration) -> str:
        return self._say(fact_words.noun(fact))


def _closed(sentences: list[str]) -> list[str]:
    return [f"{sentence}." for sentence in sentences]
