"""Gathers what the page of one review shows."""

from collections.abc import Mapping
from functools import partial
from typing import Any
from urllib.parse import urlencode

from plancheck.buildings.readers.files import MODELS, PLANS
from plancheck.checking.outcomes import Outcome
from plancheck.documents.portable import shell_line
from plancheck.errors import InputError
from plancheck.reports.content.contents import contents
from plancheck.reports.content.instructions import usual_wording
from plancheck.reports.content.letter.composing import is_approval
from plancheck.reviews.assessments import Assessment
from plancheck.reviews.renewals import Renewals
from plancheck.reviews.resubmittals import HEADINGS, Comparison, CorrectionFate, compare
from plancheck.reviews.review import Review
from plancheck.web import checklist_view, fields
from plancheck.web.corrections import corrections
from plancheck.web.grid import grid
from plancheck.web.listing import listed_finding, listing
from plancheck.web.proposals_view import proposal_views
from plancheck.web.standard_comments import standard_comments
from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.summaries import summary_of

VIEWS = {
    "checklist": "Checklist",
    "elements": "Elements",
    "findings": "Findings",
    "resubmittal": "Resubmittal",
    "project": "Project",
}
LETTERS = {"pdf": "PDF", "docx": "Word"}
DOCUMENTS = {
    "calculations": "Calculations",
    "handout": "Blank checklist",
    "html": "Full report",
    "csv": "CSV",
    "json": "JSON",
}
_MOST_DOUBTS = 20


def view_named(query: Mapping[str, str]) -> str:
    is_filtered = any(name in query for name in ("show", "kind", "words", "page"))
    return query["view"] if query.get("view") in VIEWS else "findings" if is_filtered else "checklist"


def review_values(desk: Desk, case: ReviewFolder, review: Review, query: Mapping[str, str]) -> dict[str, Any]:
    report, settings, view, listed = review.report, desk.settings(), view_named(query), corrections(review)
    has_model = any(file.name.lower().endswith(MODELS) for file in report.building.files)
    values: dict[str, Any] = {
        "case_id": case.id,
        "view": view,
        "views": VIEWS,
        "query": dict(query),
        "review": review,
        "vocabulary": report.law.vocabulary,
        "summary": summary_of(review),
        "is_approval": is_approval(review),
        "corrections": listed,
        "renewals": (renewals := Renewals.of(review)),
        "reviewer": settings.reviewer,
        "has_letterhead": bool(settings.letterhead or (report.law.place and report.law.place.letterhead)),
        "standard": [vars(each) for each in standard_comments(settings, report.law)],
        "letters": LETTERS,
        "assessment": Assessment.of(report),
        "plan_files": [file.name for file in report.building.files if file.name.lower().endswith(PLANS)],
        "documents": DOCUMENTS | ({"bcf": "BCF"} if has_model else {}),
    }
    if view == "checklist":
        on_lines = {key for line in report.law.checklist.lines for key in line.rules}
        doubts = [each for each in review.undecided if f"{each.pack}/{each.rule}" not in on_lines]
        doubts = [each for each in doubts if each != renewals.answers]
        return values | {
            "topics": checklist_view.topics(review, listed, query.get("open", "").split()),
            "set_aside": [each for each in review.checklist.lines if checklist_view.is_set_aside(each)],
            "proposals": proposal_views(report),
            "doubts": [listed_finding(review, finding) for finding in doubts[:_MOST_DOUBTS]],
        }
    if view == "elements":
        answers = case.submittal().answers()
        return values | {"answers": answers, "grid": grid(review, answers, query)}
    if view == "findings":
        return values | {"listing": listing(review, query), "kinds": fields.kinds_to_describe(report)}
    return values | (_resubmittal(case, review) if view == "resubmittal" else _project(case, review))


def _resubmittal(case: ReviewFolder, review: Review) -> dict[str, Any]:
    values = {"submittal": case.submittal(), "headings": HEADINGS, "comparison": None, "comparison_fault": ""}
    try:
        if len(case.numbers()) > 1:
            comparison = compare(case.submittal(-2).recent_check(), review.report, review.record)
            values |= {"comparison": comparison, "as_asked": partial(_as_asked, comparison)}
    except InputError as error:
        values["comparison_fault"] = str(error.problems[0])
    return values


def _as_asked(comparison: Comparison, fate: CorrectionFate) -> str:
    """A rule's title says that all is well, so the correction is given in the letter's words."""
    review, finding = (comparison.new, fate.new) if fate.status in ("open", "new") else (comparison.old, fate.old)
    assert finding
    own = review.wording(finding)
    if own and own.text:
        return own.text
    is_worded = finding.outcome is Outcome.FAIL or review.ruling(finding)
    return usual_wording(review, finding) if is_worded else f"To be shown: {finding.title}."


def _project(case: ReviewFolder, review: Review) -> dict[str, Any]:
    submittal, report = case.submittal(), review.report
    named = submittal.choice if submittal.choice.names_law else report.building.project
    book = {"jurisdiction": named.jurisdiction or "", "date": report.law.date or "", "pack": named.packs}
    return {
        "report": contents(review, None, report.law.date),
        "answers": submittal.answers(),
        "scopes": {scope.id: scope.title for scope in report.whole_law.checklist.scopes.values()},
        "file_names": [path.name for path in submittal.files()],
        "command": command_line(case),
        "book": urlencode(book, doseq=True),
    }


def command_line(case: ReviewFolder) -> str:
    """What checks the latest submittal, when run in the project's folder."""
    submittal = case.submittal()
    choice, answers = submittal.choice, f"{submittal.folder.name}/{submittal.answers_path.name}"
    words = [f"{submittal.folder.name}/files/{name}" for name in submittal.names] or [answers]
    options = [
        ("--answers", answers if submittal.answers_path.exists() else None),
        ("--decisions", case.decisions_path.name if case.decisions_path.exists() else None),
        ("--jurisdiction", choice.jurisdiction),
        ("--date", choice.date),
        *(("--pack", pack) for pack in choice.packs),
        *(("--library", folder) for folder in case.law_folders),
    ]
    return shell_line(["plancheck", "check", *words, *(str(word) for pair in options if pair[1] for word in pair)])
