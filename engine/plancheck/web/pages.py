"""Draws the pages."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from starlette.datastructures import FormData
from starlette.responses import HTMLResponse

from plancheck.buildings.model import element_words
from plancheck.checking.report import Report
from plancheck.documents.portable import shell_line
from plancheck.documents.scalars import spaced
from plancheck.errors import InputError, Problem
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.library import Library
from plancheck.law.text.law_files import SHIPPED
from plancheck.projects import Choice, read_files
from plancheck.reports.content import wording
from plancheck.reports.content.contents import contents
from plancheck.reports.content.provenance import PROGRAM
from plancheck.reports.formats.templating import environment
from plancheck.reviews.decisions.store import Conflict
from plancheck.reviews.resubmittals import HEADINGS, compare
from plancheck.web import fields, forms
from plancheck.web.listing import listing
from plancheck.web.storage import Desk, ReviewFolder

_TEMPLATES = environment(Path(__file__).parent / "templates")
_TEMPLATES.globals.update(
    program=PROGRAM, wording=wording, element_words=element_words, spaced=spaced, single_kinds=SINGLE_KINDS
)
_NOTICES = {
    "answers": "Your answers are saved, and the building has been checked again.",
    "decision": "The decision is recorded.",
    "law": "The building has been checked against the law that you chose.",
    "resubmittal": "The resubmittal is saved and checked.",
}
_PASSING_FOLDERS = re.compile(r"\.incoming-\w+[/\\](project[/\\])?submittal(-1)?[/\\]|\.trial-\w+[/\\]")


@dataclass(frozen=True)
class Refused:
    """A form that was not saved. It is drawn again with all that was typed."""

    error: InputError | None = None
    form: FormData = field(default_factory=FormData)

    @property
    def status(self) -> int:
        return 200 if self.error is None else 409 if isinstance(self.error, Conflict) else 422

    @property
    def typed(self) -> dict[str, str]:
        """A field that was left alone shows what is saved now, which another tab may have changed."""
        return {name: forms.text(self.form, name) for name in self.form if not forms.is_untouched(self.form, name)}

    def lines(self) -> list[str]:
        """After another tab's change, the field that held something may have gone from the page."""
        lines = [f"{name}: {words}" for name in ("by", "reason") if (words := forms.text(self.form, name))]
        with suppress(InputError):
            for (kind, element, fact), words in forms.typed_facts(FormData(self.typed)).items():
                if words:
                    lines.append(f"{element_words(kind, element or kind)}, {spaced(fact) or 'any'}: {words}")
        return lines if isinstance(self.error, Conflict) else []


def plain(problem: Problem, folder: Path) -> str:
    """Files go by the names that the reviewer knows."""
    words = _PASSING_FOLDERS.sub("", str(problem))
    sep = re.escape(os.sep)
    return re.sub(rf"{re.escape(str(folder))}{sep}([^\s/\\]+{sep}submittal-\d+{sep})?(files{sep})?", "", words)


def address(case: ReviewFolder) -> str:
    return f"/projects/{quote(case.id, safe='')}"


def page(template: str, folder: Path, refused: Refused, **values: Any) -> HTMLResponse:
    problems = [plain(problem, folder) for problem in refused.error.problems] if refused.error else []
    common = {"problems": problems, "typed": refused.typed, "typed_lines": refused.lines(), "notice": ""}
    return HTMLResponse(_TEMPLATES.get_template(template).render(common | values), refused.status)


@cache
def examples() -> dict[str, tuple[str, Path]]:
    paths = sorted((SHIPPED / "examples").glob("*.yaml"))
    return {path.stem: (read_files([path]).project.name or path.stem, path) for path in paths}


def _law_form(library: Library, choice: Choice, refused: Refused) -> dict[str, Any]:
    """A broken pack is listed by its id, and tells its fault when it is picked."""
    places, packs = ({id: id for id in library.ids(what)} for what in ("jurisdiction", "pack"))
    for id in places:
        with suppress(InputError):
            places[id] = library.jurisdiction(id).place.name
    for id in packs:
        with suppress(InputError):
            packs[id] = library.pack(id).pack.title
    form = refused.form
    chosen: dict[str, object] = {"jurisdiction": choice.jurisdiction, "picked": choice.packs, "date": choice.date or ""}
    if "jurisdiction" in form:
        chosen = {**refused.typed, "date": forms.text(form, "date"), "picked": forms.texts(form, "pack")}
    return {**chosen, "places": places, "packs": packs}


def home(desk: Desk, refused: Refused) -> HTMLResponse:
    projects = [(address(case), case.id, len(case.numbers())) for case in desk.cases().values()]
    law = _law_form(desk.library(), Choice(), refused)
    return page("home.html", desk.folder, refused, projects=projects, examples=examples(), law=law, saved=desk.folder)


def book_choice(desk: Desk, refused: Refused) -> HTMLResponse:
    return page("rules.html", desk.folder, refused, law=_law_form(desk.library(), Choice(), refused))


def review_page(case: ReviewFolder, query: Mapping[str, str], refused: Refused) -> HTMLResponse:
    # The version is read first: a save that lands while the page is drawn must make it stale.
    version, submittal = case.version(), case.submittal()
    law = _law_form(submittal.library(), submittal.choice, refused)
    common = {"here": address(case), "version": version, "law": law}
    try:
        review = case.review()
    except InputError as error:
        return page("unusable.html", case.folder.parent, Refused(refused.error or error, refused.form), **common)
    report, comparison, comparison_fault = review.report, None, ""
    try:
        if len(case.numbers()) > 1:
            comparison = compare(case.submittal(-2).check(), report, review.record)
    except InputError as error:
        comparison_fault = plain(error.problems[0], case.folder.parent)
    return page(
        "review.html",
        case.folder.parent,
        refused,
        **common,
        notice=_NOTICES.get(query.get("saved", ""), "") if refused.error is None else "",
        report=contents(review, None, report.law.date),
        submittal=submittal,
        number=case.numbers()[-1],
        has_model=any(file.name.lower().endswith(".ifc") for file in report.building.files),
        file_names=sorted(path.name for path in submittal.files_folder.glob("*")),
        command=command_line(case),
        listing=listing(review, query),
        kinds={kind: report.building.elements.get(kind) for kind in fields.kinds_to_describe(report)},
        questions=[fields.question_fields(report, question, refused.typed) for question in report.questions],
        answers=submittal.answers(),
        book=_book_query(report, submittal.choice),
        reviewer=next((decision.by for decision in reversed(review.record.decisions)), ""),
        comparison=comparison,
        comparison_fault=comparison_fault,
        headings=HEADINGS,
    )


def _book_query(report: Report, choice: Choice) -> str:
    named = choice if choice.names_law else report.building.project
    query = {"jurisdiction": named.jurisdiction or "", "date": report.law.date or "", "pack": named.packs}
    return urlencode(query, doseq=True)


def facts_page(case: ReviewFolder, kind: str, id: str, refused: Refused) -> HTMLResponse | None:
    version, submittal = case.version(), case.submittal()
    report, answers = submittal.check(), submittal.answers()
    if kind not in report.law.vocabulary.kinds:
        return None
    element = next((each for each in report.building.elements.get(kind, ()) if each.id == id), None)
    saved = answers.facts.get((kind, id))
    return page(
        "facts.html",
        case.folder.parent,
        refused,
        here=address(case),
        version=version,
        project=report.building.project.name or case.id,
        kind=kind,
        element=element,
        has_answers=saved is not None,
        fields=fields.element_fields(report, kind, element, saved or {}, refused.typed),
    )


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
