"""What the HTML report and the letter both say, as plain words. Their templates only lay it out."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.buildings.model import element_words
from plancheck.checking.audit import AuditedClaim
from plancheck.checking.findings import Finding
from plancheck.checking.obligations import TriggeredObligation
from plancheck.checking.questions import Question
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import show_value
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.instructions import remark_instruction
from plancheck.reports.content.letter import extent
from plancheck.reports.content.provenance import PROGRAM, Ingredient, ingredients, notes_without_folders, project_name
from plancheck.reports.content.sampling import left_out, spread
from plancheck.reports.content.worded_findings import WordedFinding, entry
from plancheck.reports.content.wording import some
from plancheck.reviews.review import Review

IN_FULL = 100
"""Corrections that are set out in full. Further ones get a line each, up to `IN_BRIEF`."""
IN_BRIEF = 1000
_MOST_ITEMS = 200
_MOST_NAMES = 30
_MONTHS = "January February March April May June July August September October November December"
_ANSWERED = "Some facts are the reviewer's answers, and not from the files submitted. The notes list them."
_PROVISIONAL = "A provisional result rests on a proposed fact, or on a value not confirmed against the published text."


@dataclass(frozen=True)
class Ask:
    question: str
    subject: str
    expects: str
    clauses: str


@dataclass(frozen=True)
class Matter:
    """Findings that one reason leaves to a person."""

    title: str
    citation: str
    reason: str
    elements: list[str]
    is_doubt: bool = False


@dataclass(frozen=True)
class Figure:
    """A designer's figure beside the recomputed one."""

    subject: str
    claimed: str
    computed: str
    remark: str
    agrees: bool


@dataclass(frozen=True)
class Duty:
    title: str
    category: str
    required: bool
    clause: str
    citation: str
    remark: str


@dataclass(frozen=True)
class Headed:
    heading: str
    lines: list[str]


@dataclass(frozen=True)
class Contents:
    project: str
    details: dict[str, str]
    letterhead: list[str]
    date: str
    round: int
    law: str
    works: list[str]
    verdict: str
    """After decisions."""
    verdict_sentence: str
    decided_sentence: str
    totals: dict[str, int]
    totals_sentence: str
    cautions: list[str]
    limits: str
    """What was not checked, in brief."""
    progress: str
    open_lines: list[Headed]
    remarks: list[str]
    correction_count: int
    corrections: list[WordedFinding]
    brief_corrections: list[WordedFinding]
    corrections_note: str
    questions: list[Ask]
    matters: list[Matter]
    decisions: list[Headed]
    figures: list[Figure]
    figures_note: str
    duties: list[Duty]
    notes: list[str]
    defaults: list[Headed]
    not_checked: list[Headed]
    program: str
    ingredients: list[Ingredient]
    disclaimer: str = wording.DISCLAIMER


def corrections_in_full(review: Review) -> tuple[list[Finding], list[Finding]]:
    """Those that are set out in full, and the rest."""
    return spread([correction.finding for correction in review.corrections], IN_FULL)


def contents(review: Review, units: UnitSystem | None, date: datetime.date | None) -> Contents:
    report, law = review.report, review.report.law
    full, rest = corrections_in_full(review)
    brief, unlisted = spread(rest, IN_BRIEF)
    claims = sorted(report.claims, key=lambda claim: claim.status == "agrees")
    return Contents(
        project=project_name(report.building),
        details=dict(report.building.project.details),
        letterhead=list(law.place.letterhead or [law.place.name]) if law.place else [],
        date=long_date(date) if date else "",
        round=review.round,
        law=f"{law.place.name}, as in force on {long_date(law.date)}" if law.place and law.date else "",
        works=list(dict.fromkeys(pack.cite("").work for pack in law.packs)),
        verdict=review.verdict.value,
        verdict_sentence=wording.verdict_sentence(report),
        decided_sentence=wording.decided_sentence(review),
        totals={outcome.value: count for outcome, count in report.totals.items()},
        totals_sentence=wording.totals_sentence(report),
        cautions=_cautions(report),
        limits=extent.not_checked(review),
        progress=wording.progress_sentence(review),
        open_lines=[Headed(*topic) for topic in extent.open_lines(review).items()],
        remarks=[f"{each.number}. {remark_instruction(each)}" for each in review.remarks],
        correction_count=len(review.corrections),
        corrections=[entry(review, finding, units) for finding in full],
        brief_corrections=[entry(review, finding, units) for finding in brief],
        corrections_note=f"{left_out(unlisted, 'corrections')} {review.remedies_note}".strip(),
        questions=[_ask(report, question) for question in review.questions],
        matters=_matters(review, units),
        decisions=_decisions(review),
        figures=[_figure(claim, units) for claim in claims[:_MOST_ITEMS]],
        figures_note=wording.AGREEMENT
        + (f" {len(claims) - _MOST_ITEMS} more are in the JSON report." if len(claims) > _MOST_ITEMS else ""),
        duties=[_duty(report, item) for item in sorted(report.obligations, key=lambda item: not item.required)],
        notes=_first([*notes_without_folders(report), *wording.confirmation_notes(law)], _MOST_ITEMS),
        defaults=_defaults(report, units),
        not_checked=_not_checked(report),
        program=PROGRAM,
        ingredients=ingredients(report),
    )


def long_date(day: datetime.date) -> str:
    """In English whatever the machine's locale."""
    return f"{_MONTHS.split()[day.month - 1]} {day.day}, {day.year}"


def _first(lines: Sequence[str], most: int) -> list[str]:
    return [*lines[:most], *([f"and {len(lines) - most} more"] if len(lines) > most else [])]


def _cautions(report: Report) -> list[str]:
    standings = dict.fromkeys(f"[{pack.standing}]" for pack in report.law.packs if pack.standing != "adopted")
    return [
        *([_ANSWERED] if report.building.has_answers else []),
        *([_PROVISIONAL] if any(report.provisional_totals.values()) else []),
        *([f"A source marked {' or '.join(standings)} is not a code now adopted."] if standings else []),
    ]


def _ask(report: Report, question: Question) -> Ask:
    kind = report.law.vocabulary.words(question.kind).label
    whole = question.kind in SINGLE_KINDS or not question.name
    subject = ("the building" if not question.name else f"the {kind}") if whole else kind
    names = "" if whole else f" {some(question.subjects, _MOST_NAMES)}"
    measured = question.name and report.law.vocabulary.kinds[question.kind][question.name].type.unit
    expects = (
        f"Answer in {question.expects}, or name another unit" if measured else f"Answer: {spaced(question.expects)}"
    )
    return Ask(question.question, subject + names, expects, some(question.needed_for))


def _matters(review: Review, units: UnitSystem | None) -> list[Matter]:
    """A designer's figure that differs is shown with the other figures instead."""
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in review.undecided:
        if not finding.claimed_value:
            groups.setdefault((finding.title, str(finding.citation), finding.reason), []).append(finding)

    def line(finding: Finding) -> str:
        return ": ".join(
            filter(None, (element_words(finding.kind, finding.label), wording.figures_sentence(finding, units)))
        )

    listed = list(groups.items())
    matters = [
        Matter(*key, _first([*map(line, alike)], _MOST_NAMES), alike[0].citation.is_own_check)
        for key, alike in listed[:_MOST_ITEMS]
    ]
    if rest := [finding for _, alike in listed[_MOST_ITEMS:] for finding in alike]:
        matters.append(Matter("Further items", "", left_out(rest, "items"), []))
    return matters


def _decisions(review: Review) -> list[Headed]:
    decisions = []
    for ruling in review.rulings:
        finding, item = ruling.finding, ruling.decision.item
        if finding is None:
            decisions.append(Headed(f"{item.rule}, {element_words(item.kind, item.element)}", [ruling.sentence]))
            continue
        number, element = review.number(finding), element_words(finding.kind, finding.label)
        heading = f"{f'Item {number}, ' if number else ''}{finding.citation.clause}, {element}: {finding.title}"
        decisions.append(Headed(heading, [f"Result of the check: {wording.outcome_words(finding)}.", ruling.sentence]))
    return decisions


def _figure(claim: AuditedClaim, units: UnitSystem | None) -> Figure:
    return Figure(
        f"{element_words(claim.kind, claim.label)}, {spaced(claim.name)}",
        show_value(claim.claimed, units) if units else claim.written,
        "" if claim.computed is None else show_value(claim.computed, units),
        claim.remark,
        claim.status == "agrees",
    )


def _duty(report: Report, item: TriggeredObligation) -> Duty:
    causes = "; ".join(f"{link.title} ({link.citation.clause})" for link in item.chain[:-1])
    doubt = f" (still needed: {some(wording.missing_words(report, item.gaps), 3, '; ')})" if item.missing else ""
    remarks = (
        "" if item.required else f"May be required{doubt}.",
        "Provisional." if item.provisional else "",
        "" if item.kind in SINGLE_KINDS else f"For {spaced(item.kind)} {some(item.elements)}.",
        f"Follows from: {causes}." if causes else "",
    )
    remark = " ".join(filter(None, remarks))
    return Duty(item.title, item.category, item.required, item.citation.clause, str(item.citation), remark)


def _defaults(report: Report, units: UnitSystem | None) -> list[Headed]:
    return [Headed(kind, lines) for kind, lines in wording.assumptions(report, units).items()]


def _not_checked(report: Report) -> list[Headed]:
    law = report.law
    owners = {pack.id: pack.cite("").work for pack in (*law.packs, *law.used_packs)}
    owners |= {"building": "Not described in the submittal"} | ({law.place.id: law.place.name} if law.place else {})
    groups: dict[str, list[str]] = {}
    for omission in report.not_checked:
        groups.setdefault(owners.get(omission.owner, omission.owner), []).append(str(omission))
    return [Headed(owner, lines) for owner, lines in groups.items()]
