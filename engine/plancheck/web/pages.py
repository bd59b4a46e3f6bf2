"""Draws the pages."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.datastructures import FormData
from starlette.responses import HTMLResponse

from plancheck.authoring import book
from plancheck.buildings.model import element_words
from plancheck.documents.scalars import spaced
from plancheck.errors import InputError
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.library import Library
from plancheck.law.text.law_files import SHIPPED
from plancheck.phrasing import counted
from plancheck.projects import Choice, read_files
from plancheck.reports.content import wording
from plancheck.reports.content.provenance import PROGRAM
from plancheck.reports.formats.templating import environment
from plancheck.reviews.decisions.store import Conflict
from plancheck.web import fields, forms
from plancheck.web.boxes import element_title, page_id
from plancheck.web.law_titles import pack_titles, place_names
from plancheck.web.review_view import review_values
from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.summaries import forget_summary, kept_summary

STATIC = Path(__file__).parent / "static"
_TEMPLATES = environment(Path(__file__).parent / "templates", Path(book.__file__).parent / "templates")
_TEMPLATES.globals.update(
    counted=counted,
    page_id=page_id,
    element_title=element_title,
    program=PROGRAM,
    wording=wording,
    element_words=element_words,
    spaced=spaced,
    single_kinds=SINGLE_KINDS,
)
_NOTICES = {
    "answers": "Your answers are saved, and the building has been checked again.",
    "decision": "The decision is recorded.",
    "details": "The details are saved.",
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
        """The field that held something may have gone from the page."""
        lines = [f"{name}: {words}" for name in ("by", "reason") if (words := forms.text(self.form, name))]
        with suppress(InputError):
            for (kind, element, fact), words in forms.typed_facts(FormData(self.typed)).items():
                if words:
                    lines.append(f"{element_words(kind, element or kind)}, {spaced(fact) or 'any'}: {words}")
        return lines


def plain(words: str, folder: Path) -> str:
    """Files go by the names that the reviewer knows. A place on a sheet is shown, and needs no figures."""
    words = re.sub(r"(?<=\d), box(?: -?\d+){4}", "", _PASSING_FOLDERS.sub("", words))
    sep = re.escape(os.sep)
    return re.sub(rf"{re.escape(str(folder))}{sep}([^\s/\\]+{sep}submittal-\d+{sep})?(files{sep})?", "", words)


def address(case: ReviewFolder) -> str:
    return f"/projects/{quote(case.id, safe='')}"


def page(template: str, folder: Path, refused: Refused, **values: Any) -> HTMLResponse:
    problems = [plain(str(problem), folder) for problem in refused.error.problems] if refused.error else []
    common = {"problems": problems, "typed": refused.typed, "typed_lines": refused.lines(), "notice": ""}
    return HTMLResponse(_TEMPLATES.get_template(template).render(common | values), refused.status)


@cache
def examples() -> dict[str, tuple[str, tuple[Path, ...]]]:
    """The example projects, each with its name and its files. The project file comes first."""
    paths, plans = sorted((SHIPPED / "examples").glob("*.yaml")), SHIPPED / "examples" / "plan-set"
    return {
        "plan-set": ("Larch Cottage, a PDF plan set", (plans / "project.yaml", plans / "larch-cottage.pdf")),
        **{path.stem: (read_files([path]).project.name or path.stem, (path,)) for path in paths},
    }


def _law_form(library: Library, choice: Choice, refused: Refused) -> dict[str, Any]:
    form = refused.form
    chosen: dict[str, object] = {"jurisdiction": choice.jurisdiction, "picked": choice.packs, "date": choice.date or ""}
    if "jurisdiction" in form:
        chosen = {**refused.typed, "date": forms.text(form, "date"), "picked": forms.texts(form, "pack")}
    return {**chosen, "places": place_names(library), "packs": pack_titles(library)}


def _scopes(library: Library) -> dict[str, str]:
    """The scopes of every pack, since the law is chosen on the same form."""
    scopes: dict[str, str] = {}
    for id in library.ids("pack"):
        with suppress(InputError):
            for part in library.pack(id).checklist:
                scopes |= {str(name): str(scope.title) for name, scope in part.form.scopes.items() if scope.title}
    return scopes


def home(desk: Desk, refused: Refused, words: str = "") -> HTMLResponse:
    settings, library = desk.settings(), desk.library()
    cases = sorted(desk.cases(), key=lambda case: -case.folder.stat().st_mtime)
    projects = [(address(case), summary) for case in cases if (summary := kept_summary(case)).mentions(words)]
    return page(
        "home.html",
        desk.folder,
        refused,
        projects=projects,
        words=words,
        examples=examples(),
        law=_law_form(library, Choice(jurisdiction=settings.jurisdiction), refused),
        scopes=_scopes(library),
        scope=forms.texts(refused.form, "scope"),
        settings=settings,
        saved=desk.folder,
    )


def settings_page(desk: Desk, refused: Refused) -> HTMLResponse:
    return page("settings.html", desk.folder, refused, settings=desk.settings())


def book_choice(desk: Desk, refused: Refused) -> HTMLResponse:
    return page("rules.html", desk.folder, refused, law=_law_form(desk.library(), Choice(), refused))


def _review_values(desk: Desk, case: ReviewFolder, query: Mapping[str, str], refused: Refused) -> dict[str, Any]:
    # The version is read first: a save that lands while the page is drawn must make it stale.
    values = {"here": address(case), "version": case.version(), "typed": refused.typed}
    values |= review_values(desk, case, case.recent_review(), query)
    if values["view"] == "project":
        values["law"] = _law_form(desk.library(), case.submittal().choice, refused)
    return values | {"plain": lambda words: plain(words, desk.folder)}


def review_page(desk: Desk, case: ReviewFolder, query: Mapping[str, str], refused: Refused) -> HTMLResponse:
    forget_summary(case)
    try:
        values = _review_values(desk, case, query, refused)
    except InputError as error:
        law = _law_form(desk.library(), case.submittal().choice, refused)
        common = {"here": address(case), "version": case.version(), "law": law}
        return page("unusable.html", desk.folder, Refused(refused.error or error, refused.form), **common)
    notice = _NOTICES.get(query.get("saved", ""), "") if refused.error is None else ""
    panels = sorted(path.name for path in (STATIC / "panels").glob("*.js"))
    return page("review.html", desk.folder, refused, **values, notice=notice, panels=panels)


def review_part(desk: Desk, case: ReviewFolder, query: Mapping[str, str]) -> dict[str, Any]:
    """What the script puts in place of the review that the page shows."""
    values = _review_values(desk, case, query, Refused())
    return {"version": values["version"], "html": _TEMPLATES.get_template("workplace.html").render(values)}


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
