"""What the HTML report and the calculations both say, as plain words. Their templates only lay it out."""

import datetime
from dataclasses import dataclass

from plancheck.checking.findings import Finding
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.instructions import remark_instruction
from plancheck.reports.content.letter import extent
from plancheck.reports.content.phrases import long_date
from plancheck.reports.content.provenance import PROGRAM, Ingredient, ingredients, notes_without_folders, project_name
from plancheck.reports.content.report_sections import (
    MOST_ITEMS,
    AuditedFigure,
    HeadedList,
    MatterToDecide,
    WordedObligation,
    WordedQuestion,
    audited_figure,
    cautions_of,
    cut_short,
    defaults_assumed,
    matters_to_decide,
    omissions_by_source,
    worded_decisions,
    worded_obligation,
    worded_question,
)
from plancheck.reports.content.sampling import left_out, spread
from plancheck.reports.content.worded_findings import WordedFinding, worded_finding
from plancheck.reviews.review import Review

IN_FULL = 100
"""Corrections that are set out in full. Further ones get a line each, up to `IN_BRIEF`."""
IN_BRIEF = 1000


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
    """The verdict after the reviewer's decisions."""
    verdict_sentence: str
    decided_sentence: str
    totals: dict[str, int]
    totals_sentence: str
    cautions: list[str]
    limits: str
    """What was not checked, in brief."""
    progress: str
    open_lines: list[HeadedList]
    remarks: list[str]
    correction_count: int
    corrections: list[WordedFinding]
    brief_corrections: list[WordedFinding]
    corrections_note: str
    questions: list[WordedQuestion]
    matters: list[MatterToDecide]
    decisions: list[HeadedList]
    figures: list[AuditedFigure]
    figures_note: str
    duties: list[WordedObligation]
    notes: list[str]
    defaults: list[HeadedList]
    not_checked: list[HeadedList]
    program: str
    ingredients: list[Ingredient]
    disclaimer: str = wording.DISCLAIMER


def corrections_in_full(review: Review) -> tuple[list[Finding], list[Finding]]:
    """The corrections that are set out in full, and the remaining ones."""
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
        cautions=cautions_of(report),
        limits=extent.not_checked(review),
        progress=wording.progress_sentence(review),
        open_lines=[HeadedList(*topic) for topic in extent.open_lines(review).items()],
        remarks=[f"{each.number}. {remark_instruction(each)}" for each in review.remarks],
        correction_count=len(review.corrections),
        corrections=[worded_finding(review, finding, units) for finding in full],
        brief_corrections=[worded_finding(review, finding, units) for finding in brief],
        corrections_note=f"{left_out(unlisted, 'corrections')} {review.remedies_note}".strip(),
        questions=[worded_question(report, question) for question in review.questions],
        matters=matters_to_decide(review, units),
        decisions=worded_decisions(review),
        figures=[audited_figure(claim, units) for claim in claims[:MOST_ITEMS]],
        figures_note=wording.AGREEMENT
        + (f" {len(claims) - MOST_ITEMS} more are in the JSON report." if len(claims) > MOST_ITEMS else ""),
        duties=[
            worded_obligation(report, item) for item in sorted(report.obligations, key=lambda item: not item.required)
        ],
        notes=cut_short([*notes_without_folders(report), *wording.confirmation_notes(law)], MOST_ITEMS),
        defaults=defaults_assumed(report, units),
        not_checked=omissions_by_source(report),
        program=PROGRAM,
        ingredients=ingredients(report),
    )
