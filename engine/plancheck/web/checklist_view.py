"""The checklist as the page shows it."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby

from plancheck.checking.figures import Figures
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.law.checklists.model import Line, Topic
from plancheck.law.dependencies import dependencies, rests_on_unconfirmed
from plancheck.law.model import Law
from plancheck.quantities.printing import Quantity
from plancheck.reports.content.measures import found_and_limit, typeset
from plancheck.reports.content.phrases import capital, element_names, uncapital
from plancheck.reports.content.sampling import gravity
from plancheck.reviews.checklist.asking import as_asked_now, most_asked
from plancheck.reviews.checklist.shortfalls import Shortfall, beyond_tables
from plancheck.reviews.checklist.standing import LineStanding
from plancheck.reviews.checklist.ticks import falls_short
from plancheck.reviews.checklist.wording import worded
from plancheck.reviews.facts_read import rule_of
from plancheck.reviews.review import Review
from plancheck.web.boxes import AnswerBox, QuestionBoxes, asked_of, box, page_id, questions_for
from plancheck.web.corrections import ListedCorrection
from plancheck.web.entering import typical_elements
from plancheck.web.listing import ListedFinding, listed_finding

_MOST_FINDINGS = 20
_MOST_INLINE = 3
_MOST_NAMES = 6


@dataclass(frozen=True)
class Details:
    questions: list[QuestionBoxes]
    findings: list[ListedFinding]
    more_findings: int
    unlisted: list[str]
    """Kinds that the line's rules need, and that are not listed in full."""


@dataclass(frozen=True)
class LineView:
    id: str
    standing: LineStanding
    requirement: str
    boxes: list[AnswerBox]
    deciding: list[QuestionBoxes]
    """What decides whether a figure that falls short is a failure."""
    shortfalls: list[str]
    """Figures that no case of a table allows."""
    lacking: list[str]
    """What a figure in one of its boxes still needs before it can be judged."""
    leading: list[QuestionBoxes]
    """What the rest of the topic depends on, where the line has no boxes for it."""
    reasons: list[str]
    """What a person must decide."""
    corrections: list[ListedCorrection]
    passes: int
    subjects: list[dict[str, str]]
    """The elements that the line is about, for the side panel's scripts."""
    details: Details | None
    quotes_unconfirmed: bool


@dataclass(frozen=True)
class TopicView:
    id: str
    topic: Topic
    lines: list[LineView]

    @property
    def open(self) -> int:
        return sum(each.standing.is_open for each in self.lines)


def is_set_aside(each: LineStanding) -> bool:
    return each.status == "not_applicable" and each.settled_by in ("files", "question")


def topics(review: Review, corrections: list[ListedCorrection], opened: Collection[str]) -> list[TopicView]:
    """`opened` are the lines whose details are shown."""
    lines = (each for each in review.checklist.lines if not is_set_aside(each))
    return [
        TopicView(page_id("topic", topic.id), topic, [_line(review, each, corrections, opened) for each in alike])
        for topic, alike in groupby(lines, lambda each: each.line.topic)
    ]


def _line(review: Review, each: LineStanding, corrections: list[ListedCorrection], opened: Collection[str]) -> LineView:
    report, line = review.report, each.line
    waiting = each.unsettled if each.is_open else ()
    short = [finding for finding in waiting if falls_short(report, finding)]
    judged = (finding for finding in waiting if finding.outcome is Outcome.NEEDS_REVIEW)
    subjects = dict.fromkeys(
        (finding.kind, finding.element) for finding in (*each.failures, *each.unsettled, *each.findings)
    )
    boxes = _boxes(review, each)
    return LineView(
        page_id("line", line.id),
        each,
        typeset(worded(report.law, line).requirement),
        boxes,
        questions_for(report, short, f"deciding {line.id}")[:_MOST_INLINE],
        [_shortfall(report, own) for finding in short[:_MOST_INLINE] if (own := beyond_tables(report, finding))],
        [] if short or each.failures else _lacking(report, waiting, boxes),
        _leading(review, line) if line.asks_first and not boxes else [],
        _reasons(report, judged)[:_MOST_INLINE],
        [correction for correction in corrections if correction.line == line.id],
        sum(finding.outcome is Outcome.PASS for finding in each.findings),
        [{"kind": kind, "element": element} for kind, element in list(subjects)[:_MOST_FINDINGS]],
        _details(review, each) if line.id in opened else None,
        _quotes_unconfirmed(report.law, line),
    )


def _reasons(report: Report, findings: Iterable[Finding]) -> list[str]:
    """Each matter for a person to decide, stated once, with the elements that it is about."""
    alike: dict[tuple[str, str], list[str]] = {}
    for finding in findings:
        alike.setdefault((finding.kind, f"{finding.title}. {finding.reason}"), []).append(finding.element)
    named = ((words, element_names(report, kind, ids, _MOST_NAMES)) for (kind, words), ids in alike.items())
    return [f"{words} ({capital(names)})" if names else words for words, names in named]


def _shortfall(report: Report, short: Shortfall) -> str:
    fact = report.law.vocabulary.kinds[short.fact.kind][short.fact.name]
    figure, limit = fact.type.public(short.figure), fact.type.public(short.limit)
    if not (math.isfinite(short.limit) and isinstance(figure, Quantity) and isinstance(limit, Quantity)):
        return f"{fact.label}: the code's tables permit no such case."
    found, best = found_and_limit(Figures("", short.operator, figure, limit), report.law.vocabulary.letter.units)
    return f"{fact.label} {found} is outside the code's tables. In the best case it must be {best}."


def _lacking(report: Report, waiting: Sequence[Finding], boxes: Sequence[AnswerBox]) -> list[str]:
    given = {(each.action["kind"], each.action["fact"]) for each in boxes if each.value and not each.options}
    if not given:
        return []
    reading = [
        finding
        for finding in waiting
        if finding.gaps and not given.isdisjoint(dependencies(report.law, [rule_of(report, finding).test]).facts)
    ]
    facts = most_asked(as_asked_now(report, reading))
    return list(dict.fromkeys(uncapital(report.law.vocabulary.kinds[kind][name].label) for kind, name in facts))


@lru_cache(maxsize=4096)
def _quotes_unconfirmed(law: Law, line: Line) -> bool:
    says = " ".join(line.says)
    quoted = (rule for rule in law.rules if rule.key in line.rules and re.search(rf"{{{re.escape(rule.id)}[.}}]", says))
    return any(rests_on_unconfirmed(law, rule) for rule in quoted)


def _leading(review: Review, line: Line) -> list[QuestionBoxes]:
    """One row of boxes for all the elements that the line is worded for, and one for each."""
    report, elements = review.report, typical_elements(review.report, line)
    facts = (report.law.vocabulary.kinds[line.kind][name] for name in line.asks)
    return [asked_of(report, fact, elements, f"leading {line.id}") for fact in facts if elements]


def _boxes(review: Review, standing: LineStanding) -> list[AnswerBox]:
    """The line's boxes for figures. There are none unless it is clear which element a figure would belong to."""
    report, line = review.report, standing.line
    asks = worded(report.law, line).asks if line.kind else ()
    elements = typical_elements(report, line) if asks else []
    if len(elements) > 1 or (not elements and report.building.lists_all(line.kind)):
        return []
    if report.first_questions.leader(line) not in (None, line):
        ready = {gap.name for finding in as_asked_now(report, standing.unsettled) for gap in finding.gaps}
        asks = tuple(name for name in asks if name in ready or any(name in each.facts for each in elements))
    # Under "at least 36 in", a 32 that was taken for feet would pass.
    units = worded(report.law, line).units
    facts = (report.law.vocabulary.kinds[line.kind][name] for name in asks)
    boxes = (box(report, fact, elements, line.id, unit=units.get(fact.name, "")) for fact in facts)
    return [replace(each, action=each.action | {"line": line.id}) for each in boxes]


def _details(review: Review, each: LineStanding) -> Details:
    report = review.report
    shown = sorted((found for found in each.findings if found.outcome is not Outcome.NEEDS_INFO), key=gravity)
    kinds = [rule.kind for rule in report.law.rules if rule.key in each.line.rules]
    kinds += [gap.kind for finding in each.unsettled for gap in finding.gaps if not gap.name]
    return Details(
        questions_for(report, each.unsettled, f"details {each.line.id}"),
        [listed_finding(review, finding) for finding in shown[:_MOST_FINDINGS]],
        max(len(shown) - _MOST_FINDINGS, 0),
        [kind for kind in dict.fromkeys(kinds) if not report.building.lists_all(kind)],
    )
