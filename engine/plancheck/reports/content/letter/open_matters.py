"""What keeps a review open besides corrections: facts to show, figures to explain, and the department's own work."""

from dataclasses import dataclass, field

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.checking.selection import in_clause_order
from plancheck.checking.tracing import Gap
from plancheck.documents.scalars import spaced
from plancheck.expressions.types import show_value
from plancheck.law.checklists.model import Line
from plancheck.law.citations import Citation, clause_order
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import fact_words
from plancheck.reports.content.document import Entry
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import (
    STANDINGS,
    capital,
    cited,
    clause_of,
    element_name,
    element_names,
    listed,
    uncapital,
)
from plancheck.reviews.facts_read import rule_of
from plancheck.reviews.review import Review

_MOST_NAMES = 6
_MOST_CLAUSES = 5
_MOST_MATTERS = 30
_FEW_FIGURES = 2
_FEW_FACTS = 4


@dataclass
class _Topic:
    unshown: dict[str, None] = field(default_factory=dict)
    partly_shown: dict[str, None] = field(default_factory=dict)
    gaps: dict[Gap, None] = field(default_factory=dict)
    clauses: set[str] = field(default_factory=set)


def to_show(review: Review) -> list[Entry]:
    """One entry a topic. A line that the reviewer has marked is among the numbered items instead."""
    report, vocabulary = review.report, review.report.law.vocabulary
    lines = {key: line for line in report.law.checklist.lines for key in line.rules}
    marked = {remark.line for remark in review.remarks if remark.sort != "comment"}
    by_line: dict[Line, list[Finding]] = {line: [] for line in report.law.checklist.lines}
    for finding in report.findings_with(Outcome.NEEDS_INFO):
        line = lines[f"{finding.pack}/{finding.rule}"]
        if not (review.is_ticked(finding) or line.id in marked):
            by_line[line].append(finding)
    topics: dict[str, _Topic] = {}
    for line, findings in by_line.items():
        gaps = dict.fromkeys(gap for finding in findings for gap in _first_gaps(report, finding))
        if gaps and line.show and not _are_few(report, list(gaps), is_blank := _is_blank(review, line)):
            topic = topics.setdefault(line.topic.title, _Topic())
            (topic.unshown if is_blank else topic.partly_shown)[line.show] = None
            topic.clauses.update(line.clauses)
            continue
        for citation, gap in ((each.citation, gap) for each in findings for gap in _first_gaps(report, each)):
            own = "" if line.show or not gap.name else vocabulary.kinds[gap.kind][gap.name].topic
            topic = topics.setdefault(vocabulary.topics.get(own, line.topic.title), _Topic())
            topic.gaps[gap] = None
            topic.clauses.add(clause_of(citation, report.law))
    return [_show_entry(report, *topic, number) for number, topic in enumerate(topics.items(), 1)]


def _first_gaps(report: Report, finding: Finding) -> tuple[Gap, ...]:
    """A builder is not asked about the deck over a window before anyone knows that there is one."""
    applies = Point(rule_of(report, finding).applies, finding.kind, report.position_of(finding))
    is_open = report.tracer.cell(applies) is not True
    own = set(report.tracer.basis(applies).gaps) if is_open else set()
    return report.first_questions.opening(finding) or tuple(gap for gap in finding.gaps if gap in own) or finding.gaps


def _is_blank(review: Review, line: Line) -> bool:
    report = review.report
    outcomes = (report.evaluation.outcomes(rule) for rule in report.law.rules if rule.key in line.rules)
    return not any(Outcome.PASS in own or Outcome.FAIL in own for own in outcomes)


def _are_few(report: Report, gaps: list[Gap], is_blank: bool) -> bool:
    """Whether the missing facts are few enough to name. Otherwise the line's own words are used."""
    facts = {(gap.kind, gap.name) for gap in gaps}
    kinds = report.law.vocabulary.kinds
    if not is_blank:
        return len(facts) <= _FEW_FACTS
    return len(facts) <= _FEW_FIGURES and all(name and kinds[kind][name].type.sort == "number" for kind, name in facts)


def _show_entry(report: Report, title: str, topic: _Topic, number: int) -> Entry:
    say = report.law.vocabulary.letter.say
    openings = {"Show": topic.unshown, "Show, where it is still missing,": topic.partly_shown}
    sentences = [say(f"{opening} {'; '.join(phrases)}.") for opening, phrases in openings.items() if phrases]
    elements: dict[tuple[str, str], list[str]] = {}
    for gap in topic.gaps:
        elements.setdefault((gap.kind, gap.name), []).append(gap.element)
    wanted: dict[str, list[str]] = {}
    for (kind, name), ids in elements.items():
        wanted.setdefault(element_names(report, kind, ids if name else (), _MOST_NAMES), []).append(
            say(_missing_words(report, kind, name))
        )
    sentences += [f"{f'For {where}, show' if where else 'Show'} {listed(facts)}." for where, facts in wanted.items()]
    clauses = sorted(filter(None, topic.clauses), key=clause_order)
    told = ", ".join(clauses[:_MOST_CLAUSES]) + (" and others" if len(clauses) > _MOST_CLAUSES else "")
    return Entry(cited(" ".join(sentences), told), f"{say(title)}.", number=number)


def _missing_words(report: Report, kind: str, name: str) -> str:
    vocabulary = report.law.vocabulary
    if not name:
        return f"any {vocabulary.words(kind).plural}"
    return fact_words.asked_about(vocabulary.kinds[kind][name])


def to_explain(review: Review, units: UnitSystem | None) -> list[Entry]:
    """The designer's figures that do not agree with ours."""
    waiting = {(each.kind, each.element, each.claimed_value) for each in review.undecided}
    entries = []
    for claim in review.report.claims:
        if claim.status != "agrees" and (claim.kind, claim.element, claim.name) in waiting:
            ours = "We cannot yet check it"
            ours = ours if claim.computed is None else f"We get {show_value(claim.computed, units)}"
            text = f"you give the {spaced(claim.name)} as {claim.written}. {typeset(ours)}"
            place = element_name(review.report, claim.kind, claim.element) or "the building"
            entries.append(Entry(cited(text, clause_of(claim.citation, review.report.law)), f"{capital(place)}:"))
    return _first(entries)


def under_review(review: Review) -> list[Entry]:
    """What the department has still to do."""
    report, say = review.report, review.report.law.vocabulary.letter.say
    matters: dict[tuple[str, str, str], list[str]] = {}
    for finding in (each for each in review.undecided if not each.claimed_value):
        title = f"We have a doubt: {uncapital(finding.title)}" if finding.citation.is_own_check else finding.title
        matters.setdefault((finding.kind, title, clause_of(finding.citation, report.law)), []).append(finding.element)
    entries = []
    for (kind, title, clause), ids in matters.items():
        where = element_names(report, kind, ids, _MOST_NAMES) or f"the {kind}"
        entries.append(Entry(cited(say(title), clause), f"{capital(where)}."))
    passes = report.findings_with(Outcome.PASS) if report.provisional_totals[Outcome.PASS] else []
    doubtful = [*(each for each in passes if each.provisional), *report.set_aside_by_proposals]
    clauses = [_met(report, each.citation) for each in in_clause_order(doubtful) if not review.is_ticked(each)]
    if clauses:
        which = listed(list(dict.fromkeys(filter(None, clauses))), 12) or "some clauses"
        entries.insert(0, Entry(f"We have not yet confirmed that the plans meet {which}.", "Provisional."))
    return _first(entries)


def _met(report: Report, citation: Citation) -> str:
    """Beside a code, a method is named once and its sections are not listed."""
    clause = clause_of(citation, report.law)
    is_method = citation.standing != "adopted" and clause not in ("", citation.clause)
    return f"{citation.document} ({STANDINGS[citation.standing]})" if is_method else clause


def _first(entries: list[Entry]) -> list[Entry]:
    more = len(entries) - _MOST_MATTERS
    return [*entries[:_MOST_MATTERS], Entry(f"And {more:,} more. Ask us for the list.")] if more > 0 else entries
