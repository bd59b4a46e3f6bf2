"""One finding in words, as every document states it."""

from dataclasses import dataclass
from itertools import islice

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.relevance import facts_read
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.types import UNKNOWN
from plancheck.law.model import Rule
from plancheck.quantities.printing import UnitSystem, digits_to_tell_apart, show_number
from plancheck.reports.content import wording
from plancheck.reports.content.instructions import instruction
from plancheck.reviews.facts_read import rule_of
from plancheck.reviews.review import Review

_MOST_FACTS = 10


@dataclass(frozen=True)
class DecidingFact:
    name: str
    about: str
    value: str

    def __str__(self) -> str:
        return f"{self.name}: {self.value}"


@dataclass(frozen=True)
class WordedFinding:
    number: int | None
    outcome: str
    outcome_words: str
    provisional: bool
    clause: str
    citation: str
    title: str
    element: str
    figures: str
    provided: str
    limit: str
    margin: str
    utilisation: float | None
    percent: str
    reason: str
    missing: str
    facts: list[DecidingFact]
    """What a failure rests on. A yes-or-no rule has nothing else to show."""
    more_facts: bool
    requirement: str
    """The rule's own test, for a failure that has neither figures nor facts."""
    remedies: list[str]
    decision: str
    brief: str
    """A summary that fits in one line of a table."""
    instruction: str
    """For a correction, what the letter says."""

    @property
    def details(self) -> list[str]:
        """Its figures, facts, remedies and decision, for formats that hold plain text."""
        facts = "; ".join(map(str, self.facts)) + ("; and others" if self.more_facts else "")
        labelled = {"Facts": facts, "Not met": self.requirement, "Missing": self.missing}
        return [
            *filter(None, (self.figures, self.reason)),
            *(f"{label}: {text}" for label, text in labelled.items() if text),
            *(f"Remedy: {remedy}" for remedy in self.remedies),
            *filter(None, (self.decision,)),
        ]


def worded_finding(review: Review, finding: Finding, units: UnitSystem | None) -> WordedFinding:
    shown, ruling = wording.shown_figures(finding, units), review.ruling(finding)
    utilisation = finding.figures.utilisation if finding.figures else None
    failed = finding.outcome is Outcome.FAIL
    facts, requirement = grounds(review.report, finding, units) if failed else ([], "")
    figures = "" if finding.claimed_value else wording.figures_sentence(finding, units)
    decision = ruling.sentence if ruling else ""
    gist = figures or "; ".join(map(str, facts[:3])) or finding.reason
    return WordedFinding(
        number=review.number(finding),
        outcome=finding.outcome.value,
        outcome_words=wording.outcome_words(finding),
        provisional=finding.provisional,
        clause=finding.citation.clause,
        citation=str(finding.citation),
        title=finding.title,
        element=element_words(finding.kind, finding.label),
        figures=figures,
        provided=f"{spaced(shown.subject)} {shown.provided}" if shown.provided else "",
        limit=shown.limit,
        margin=shown.margin,
        utilisation=utilisation,
        percent=percent(utilisation),
        reason=finding.reason,
        missing=wording.some(wording.missing_words(review.report, finding.gaps)),
        facts=facts[:_MOST_FACTS],
        more_facts=len(facts) > _MOST_FACTS,
        requirement="" if shown.provided else requirement,
        remedies=[remedy.sentence for remedy in review.remedies(finding, units)] if failed else [],
        decision=decision,
        brief=f"{finding.title}: {gist}{' (provisional)' if finding.provisional else ''}. {decision}".strip(),
        instruction=str(instruction(review, finding, units)) if failed or review.action(finding) == "reject" else "",
    )


def percent(utilisation: float | None) -> str:
    """Never rounded to 100% from either side."""
    if utilisation is None:
        return ""
    whole = round(utilisation * 100)
    return f"{show_number(utilisation * 100, digits_to_tell_apart(utilisation, 1)) if whole == 100 else whole}%"


def rule_and_test(report: Report, finding: Finding) -> tuple[Rule, Point]:
    rule = rule_of(report, finding)
    return rule, Point(rule.test, rule.kind, report.position_of(finding))


def grounds(report: Report, finding: Finding, units: UnitSystem | None) -> tuple[list[DecidingFact], str]:
    rule, test = rule_and_test(report, finding)
    if facts := _facts_behind(report, test, units):
        return facts, ""
    # An outright ban, or a demand for an element that is absent, rests on what made the rule apply.
    requirement = "" if isinstance(rule.require, tree.Literal) else spaced(show(rule.require))
    return _facts_behind(report, test.at(rule.applies), units), requirement


def _facts_behind(report: Report, start: Point, units: UnitSystem | None) -> list[DecidingFact]:
    tracer, facts = report.tracer, []
    for point, name in islice(facts_read(tracer, start, set()), _MOST_FACTS + 1):
        element, fact = tracer.element(point), report.law.vocabulary.kinds[point.kind][name]
        own = (point.kind, point.position) == (start.kind, start.position)
        whose = "" if own else f" ({element_words(element.kind, element.label)})"
        value = fact.type.show(tracer.known(point), units, digits=6)
        assumed = "" if name in element.stated else " (not stated, so assumed)"
        assumed = " (going by other figures)" if assumed and tracer.cell(point) is UNKNOWN else assumed
        assumed = " (going by other facts)" if tracer.is_implied(point) else assumed
        facts.append(DecidingFact(spaced(name) + whose, fact.about + whose, value + assumed))
    return facts
