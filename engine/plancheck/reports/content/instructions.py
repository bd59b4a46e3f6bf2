"""A correction as an instruction to a builder: where, what is wrong, what to do, and the clause."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from plancheck.checking.figures import Figures, governing
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.tracing import Point
from plancheck.expressions import tree
from plancheck.law.dependencies import dependencies
from plancheck.law.letter_style import PLACEHOLDER
from plancheck.law.vocabulary import Declaration
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.measures import found_and_limit, typeset
from plancheck.reports.content.phrases import capital, cited, clause_of, element_name, listed, plain_words, uncapital
from plancheck.reviews.facts_read import places_read, rule_of
from plancheck.reviews.remedies.proposing import Remedy
from plancheck.reviews.review import Review

_MOST_REMEDIES = 2
_SHEET = re.compile(r"\bsheet ([^\s,;]+)")
_MISREAD = "Provisional: this is how we read the plans. Tell us if we have misread them."
_UNCONFIRMED = "Provisional: we have still to confirm this requirement. Ask us before you change the design."


class Instruction(NamedTuple):
    place: str
    """The element and its sheet. Empty for the whole building."""
    text: str
    """Sentences, which end with the clause."""
    note: str = ""
    is_edited: bool = False

    @property
    def after_place(self) -> str:
        return uncapital(self.text) if self.place and not self.is_edited else self.text

    def __str__(self) -> str:
        return f"{capital(self.place)}: {self.after_place}" if self.place else self.text


def instruction(review: Review, finding: Finding, units: UnitSystem | None = None) -> Instruction:
    report, own = review.report, review.wording(finding)
    sheet = (own and own.sheet) or _sheet(review, finding)
    place = ", ".join(filter(None, (element_name(report, finding.kind, finding.element), sheet and f"sheet {sheet}")))
    clause = (own and own.clause) or clause_of(finding.citation)
    if clause and finding.citation.amendments and not (own and own.clause):
        clause += ", as amended"
    note = "" if not finding.provisional else _MISREAD if finding.proposed else _UNCONFIRMED
    text = (own and own.text) or usual_wording(review, finding, units)
    return Instruction(place, cited(text, clause), report.law.vocabulary.letter.say(note), bool(own and own.text))


def usual_wording(review: Review, finding: Finding, units: UnitSystem | None = None) -> str:
    """What the letter says unless the reviewer has worded it, without the place and the clause."""
    if finding.outcome is not Outcome.FAIL and (ruling := review.ruling(finding)):
        return f"Not accepted: {uncapital(finding.title).removesuffix('.')}. {capital(ruling.decision.reason)}"
    units = units or review.report.law.vocabulary.letter.units or _designers_units(review, finding)
    return " ".join(_Wording(review, finding, units).sentences())


def _designers_units(review: Review, finding: Finding) -> UnitSystem | None:
    """A size drawn in millimetres is answered in millimetres."""
    element = review.report.evaluation.elements(finding.kind)[review.report.position_of(finding)]
    stated = element.stated.get(finding.figures.subject, "") if finding.figures else ""
    return "si" if re.search(r"\d ?[mc]?m\b", stated) and not element.from_ifc else None


def _sheet(review: Review, finding: Finding) -> str:
    """Of an element that was read from the drawings."""
    element = review.report.evaluation.elements(finding.kind)[review.report.position_of(finding)]
    sources = (element.source, *(text.source for text in element.stated.values()))
    drawn = (_SHEET.search(source.detail) for source in sources if source and source.file.lower().endswith(".pdf"))
    return next((found[1] for found in drawn if found), "")


class _Wording:
    def __init__(self, review: Review, finding: Finding, units: UnitSystem | None) -> None:
        self._review = review
        self._finding = finding
        self._units = units
        self._report = report = review.report
        self._say = report.law.vocabulary.letter.say
        self._rule = rule_of(report, finding)
        self._unmet = list(self._parts_unmet(Point(self._rule.require, finding.kind, report.position_of(finding))))

    def _parts_unmet(self, point: Point) -> Iterator[Point]:
        """To mend them all is to meet the rule."""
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
            return _closed([", or ".join([plain[0][1], *self._remedies(besides=plain[0][0])])])
        if len(plain) == len(measured):
            return _closed([words for _, words in plain])
        title = uncapital(self._finding.title).removesuffix(".")
        remedies = ", or ".join(self._remedies()) or "revise the plans to meet it"
        shown = _closed([words for point in self._unmet if (words := self._shown(point))])
        return [self._say(f"This requirement is not met: {title}."), *shown, f"{capital(remedies)}."]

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

    def _measured(self, point: Point) -> tuple[Declaration, str] | None:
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
        return fact, f"{capital(self._noun(fact))} {wrong}. {capital(_verb(fact, figures.operator))} it to {limit}"

    def _shown(self, point: Point) -> str:
        """What the plans give for a part that is not met."""
        if figures := governing(self._report.tracer, point):
            found, limit = found_and_limit(figures, self._units)
            if not (found and limit):
                return ""
            if fact := self._report.law.vocabulary.kinds[point.kind].get(figures.subject):
                return f"{capital(self._noun(fact))} is {found}, and must be {limit}"
            return f"The plans give {found}, where it must be {limit}"
        if not isinstance(point.node, tree.Compare | tree.Member):
            return ""
        for kind, position, name in places_read(self._report.tracer, point)[:1]:
            fact = self._report.law.vocabulary.kinds[kind].get(name)
            if fact and isinstance(cell := self._report.evaluation.fact(kind, name).cells[position], str):
                return f"The plans give “{plain_words(cell)}” for {self._noun(fact)}" if fact.type.choices else ""
        return ""

    def _remedies(self, besides: Declaration | None = None) -> list[str]:
        """One that would upset something else is offered only for want of any other."""
        found = self._review.remedies(self._finding, self._units)
        if besides:
            own = (self._finding.kind, self._finding.element)
            same = (besides.name, besides.same_as)
            found = tuple(each for each in found if not ((each.kind, each.element) == own and each.fact in same))
        clean = [each for each in found if not (each.breaks or (besides and (each.exception or each.opens)))]
        by_fact: dict[tuple[str, str, str], list[Remedy]] = {}
        for remedy in clean or ([] if besides else found[:1]):
            by_fact.setdefault((remedy.kind, remedy.element, remedy.fact), []).append(remedy)
        return [self._remedy(alike) for alike in list(by_fact.values())[: _MOST_REMEDIES - bool(besides)]]

    def _remedy(self, alike: list[Remedy]) -> str:
        remedy = alike[0]
        fact = self._report.law.vocabulary.kinds[remedy.kind][remedy.fact]
        is_own = (remedy.kind, remedy.element) == (self._finding.kind, self._finding.element)
        owner = "" if is_own else element_name(self._report, remedy.kind, remedy.element)
        noun = self._noun(fact) + (f" of {owner}" if owner else "")
        if fact.type.sort == "boolean":
            statement = self._say(uncapital(fact.about).removesuffix(".")) + (f" ({owner})" if owner else "")
            words = f"revise the plans so that {'' if remedy.value == 'yes' else 'this is no longer so: '}{statement}"
        elif fact.type.choices:
            words = f"change {noun} to {listed([plain_words(each.value) for each in alike[:2]], last='or')}"
        else:
            operator = {"at least": ">=", "at most": "<="}.get(remedy.relation, "==")
            words = f"{_verb(fact, operator)} {noun} to {typeset(f'{remedy.relation} {remedy.value}'.strip())}"
        upset = list(dict.fromkeys(filter(None, (clause_of(each.citation) for each in remedy.breaks))))
        return f"{words}, and revise what then fails {listed(upset, 3)}" if upset else words

    def _noun(self, fact: Declaration) -> str:
        label = self._say(uncapital(fact.label))
        is_count = fact.whole and not label.startswith("number") and any(w.endswith("s") for w in label.split()[:2])
        return f"the number of {label}" if is_count else f"the {label}"


def _closed(sentences: list[str]) -> list[str]:
    return [f"{sentence}." for sentence in sentences]


def _verb(fact: Declaration, operator: str) -> str:
    is_height = fact.label.lower().endswith("height")
    if operator[0] == ">":
        return "raise" if is_height else "increase"
    return "change" if operator[0] != "<" else "lower" if is_height else "reduce"
