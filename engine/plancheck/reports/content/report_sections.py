"""The parts of the full report other than its corrections, each in words."""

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
from plancheck.reports.content.sampling import left_out
from plancheck.reports.content.wording import some
from plancheck.reviews.review import Review

MOST_ITEMS = 200
_MOST_NAMES = 30
_ANSWERED = "Some facts are the reviewer's answers, and not from the files submitted. The notes list them."
_PROVISIONAL = "A provisional result rests on a proposed fact, or on a value not confirmed against the published text."


@dataclass(frozen=True)
class WordedQuestion:
    question: str
    subject: str
    expects: str
    clauses: str


@dataclass(frozen=True)
class MatterToDecide:
    """Findings that one reason leaves to a person."""

    title: str
    citation: str
    reason: str
    elements: list[str]
    is_doubt: bool = False


@dataclass(frozen=True)
class AuditedFigure:
    """A designer's figure beside the recomputed one."""

    subject: str
    claimed: str
    computed: str
    remark: str
    agrees: bool


@dataclass(frozen=True)
class WordedObligation:
    title: str
    category: str
    required: bool
    clause: str
    citation: str
    remark: str


@dataclass(frozen=True)
class HeadedList:
    heading: str
    lines: list[str]


def cut_short(lines: Sequence[str], most: int) -> list[str]:
    return [*lines[:most], *([f"and {len(lines) - most} more"] if len(lines) > most else [])]


def cautions_of(report: Report) -> list[str]:
    standings = dict.fromkeys(f"[{pack.standing}]" for pack in report.law.packs if pack.standing != "adopted")
    return [
        *([_ANSWERED] if report.building.has_answers else []),
        *filter(None, [wording.overruled_sentence(report)]),
        *([_PROVISIONAL] if any(report.provisional_totals.values()) else []),
        *([f"A source marked {' or '.join(standings)} is not a code now adopted."] if standings else []),
    ]


def worded_question(report: Report, question: Question) -> WordedQuestion:
    kind = report.law.vocabulary.words(question.kind).label
    whole = question.kind in SINGLE_KINDS or not question.name
    subject = ("the building" if not question.name else f"the {kind}") if whole else kind
    names = "" if whole else f" {some(question.subjects, _MOST_NAMES)}"
    measured = question.name and report.law.vocabulary.kinds[question.kind][question.name].type.unit
    expects = (
        f"Answer in {question.expects}, or name another unit" if measured else f"Answer: {spaced(question.expects)}"
    )
    return WordedQuestion(question.question, subject + names, expects, some(question.needed_for))


def matters_to_decide(review: Review, units: UnitSystem | None) -> list[MatterToDecide]:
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
        MatterToDecide(*key, cut_short([*map(line, alike)], _MOST_NAMES), alike[0].citation.is_own_check)
        for key, alike in listed[:MOST_ITEMS]
    ]
    if rest := [finding for _, alike in listed[MOST_ITEMS:] for finding in alike]:
        matters.append(MatterToDecide("Further items", "", left_out(rest, "items"), []))
    return matters


def worded_decisions(review: Review) -> list[HeadedList]:
    decisions = []
    for ruling in review.rulings:
        finding, item = ruling.finding, ruling.decision.item
        if finding is None:
            decisions.append(HeadedList(f"{item.rule}, {element_words(item.kind, item.element)}", [ruling.sentence]))
            continue
        number, element = review.number(finding), element_words(finding.kind, finding.label)
        heading = f"{f'Item {number}, ' if number else ''}{finding.citation.clause}, {element}: {finding.title}"
        decisions.append(
            HeadedList(heading, [f"Result of the check: {wording.outcome_words(finding)}.", ruling.sentence])
        )
    return decisions


def audited_figure(claim: AuditedClaim, units: UnitSystem | None) -> AuditedFigure:
    return AuditedFigure(
        f"{element_words(claim.kind, claim.label)}, {spaced(claim.name)}",
        show_value(claim.claimed, units) if units else claim.written,
        "" if claim.computed is None else show_value(claim.computed, units),
        claim.remark,
        claim.status == "agrees",
    )


def worded_obligation(report: Report, item: TriggeredObligation) -> WordedObligation:
    causes = "; ".join(f"{link.title} ({link.citation.clause})" for link in item.chain[:-1])
    doubt = f" (still needed: {some(wording.missing_words(report, item.gaps), 3, '; ')})" if item.missing else ""
    remarks = (
        "" if item.required else f"May be required{doubt}.",
        "Provisional." if item.provisional else "",
        "" if item.kind in SINGLE_KINDS else f"For {spaced(item.kind)} {some(item.elements)}.",
        f"Follows from: {causes}." if causes else "",
    )
    remark = " ".join(filter(None, remarks))
    return WordedObligation(item.title, item.category, item.required, item.citation.clause, str(item.citation), remark)


def defaults_assumed(report: Report, units: UnitSystem | None) -> list[HeadedList]:
    return [HeadedList(kind, lines) for kind, lines in wording.assumptions(report, units).items()]


def omissions_by_source(report: Report) -> list[HeadedList]:
    law = report.law
    owners = {pack.id: pack.cite("").work for pack in (*law.packs, *law.used_packs)}
    owners |= {"building": "Not described in the submittal"} | ({law.place.id: law.place.name} if law.place else {})
    groups: dict[str, list[str]] = {}
    for omission in report.not_checked:
        groups.setdefault(owners.get(omission.owner, omission.owner), []).append(str(omission))
    return [HeadedList(owner, lines) for owner, lines in groups.items()]
