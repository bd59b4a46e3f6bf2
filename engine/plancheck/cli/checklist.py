"""`plancheck checklist`, `plancheck tick`, `plancheck renew` and `plancheck comment`."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from plancheck.cli import options, writing
from plancheck.errors import located, quoted, refuse, suggest

if TYPE_CHECKING:
    from plancheck.reviews.decisions.record import HistoryEntry, Mark
    from plancheck.reviews.review import Review

By = Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer.")]
Marks = Literal["fine", "not-applicable", "not-shown", "correct", "yes", "no", "cleared"]


@options.with_project()
def checklist(
    *,
    only_open: Annotated[bool, typer.Option("--open", help="Show only what is left to do.")] = False,
    project: options.ProjectOptions,
    format: options.Format = "text",
) -> None:
    """Show a permit's checklist. Each line says whether it is settled."""
    from plancheck.reports.formats.checklist_report import checklist_json, checklist_text
    from plancheck.reports.formats.json_report import dump
    from plancheck.reviews.decisions.store import open_review

    report = project.check()
    review = open_review(report, project.files, project.decisions)
    writing.emit(
        dump(checklist_json(review)) if format == "json" else checklist_text(review, writing.screen(), only_open)
    )


@options.with_project()
def tick(
    *,
    lines: Annotated[
        list[str], typer.Option("--line", "-l", metavar="ID", help="A line or an opening question. May be repeated.")
    ],
    mark: Annotated[
        Marks, typer.Option("--as", case_sensitive=False, help="The mark. Yes and no are for opening questions.")
    ],
    by: By,
    sheets: Annotated[
        list[str] | None, typer.Option("--sheet", metavar="SHEET", help="A sheet that shows it. May be repeated.")
    ] = None,
    on: options.On = None,
    project: options.ProjectOptions,
) -> None:
    """Mark a line of the checklist. It also answers the opening questions."""
    from plancheck.reviews.decisions.store import decisions_path, record_entries

    day, path = options.day("--on", on), decisions_path(project.files, project.decisions)
    spelled: Mark = "not_applicable" if mark == "not-applicable" else "not_shown" if mark == "not-shown" else mark
    report = project.check()
    review = record_entries(
        path, report, lambda now: [now.checklist.tick(line, spelled, by, day, sheets or ()) for line in lines]
    )
    ticked = {getattr(entry, "line", "") for entry in review.record.history[-len(lines) :]}
    failing = [each.line.title for each in review.checklist.lines if each.line.id in ticked and each.failures]
    warnings = [f"{title}: a failure on this line stands, whatever the tick." for title in failing]
    _confirm(review, [*warnings, f"Recorded in {path}. {len(review.checklist.open_lines)} line(s) are open."])


@options.with_project()
def renew(*, by: By, on: options.On = None, project: options.ProjectOptions) -> None:
    """Renew what you settled on plans that have since changed. Look at the new plans first."""
    from plancheck.reviews.decisions.store import decisions_path, open_review, record_entries
    from plancheck.reviews.renewals import Renewals

    day, path = options.day("--on", on), decisions_path(project.files, project.decisions)
    report = project.check()
    waiting = str(Renewals.of(open_review(report, project.files, project.decisions)))
    review = record_entries(path, report, lambda now: Renewals.of(now).entries(by, day))
    _confirm(review, [f"Renewed {waiting}. Recorded in {path}."])


@options.with_project()
def comment(
    *,
    by: By,
    text: Annotated[str | None, typer.Option("--text", metavar="TEXT", help="What the applicant must do.")] = None,
    standard: Annotated[
        str | None, typer.Option("--standard", metavar="ID", help="Use one of the department's standard comments.")
    ] = None,
    number: Annotated[
        int | None, typer.Option("--number", metavar="N", help="Change this correction, in place of adding one.")
    ] = None,
    clause: Annotated[str | None, typer.Option("--clause", metavar="CLAUSE", help="The clause to cite.")] = None,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="SHEET", help="The sheet of the plans.")] = None,
    page: Annotated[
        int | None, typer.Option("--page", metavar="N", min=1, help="The page of the drawings' PDF.")
    ] = None,
    box: Annotated[
        str | None,
        typer.Option("--box", metavar="L,T,R,B", help="Left, top, right and bottom on that page, from 0 to 1."),
    ] = None,
    line: Annotated[
        str | None, typer.Option("--line", "-l", metavar="ID", help="The line that it belongs under.")
    ] = None,
    status: Annotated[
        Literal["open", "resolved", "withdrawn"],
        typer.Option("--status", case_sensitive=False, help="With --number, close a comment or undo a rewording."),
    ] = "open",
    on: options.On = None,
    project: options.ProjectOptions,
) -> None:
    """Add a correction in your own words. With --number, it rewords one that is there."""
    from plancheck.reviews.comments import written
    from plancheck.reviews.decisions.record import Comment, Pin
    from plancheck.reviews.decisions.record_file import read_box
    from plancheck.reviews.decisions.store import decisions_path, record_entries
    from plancheck.reviews.plans.sheets import Sheets

    if box and not page:
        raise refuse(None, "A place on a sheet needs its page.", "Add --page.")
    if status != "open" and number is None:
        raise refuse(None, f"Nothing says which comment is {status}.", "Add --number.")
    with located(None, "--box"):
        pin = Pin(page, read_box(box) if box else ()) if page else None
    day, path = options.day("--on", on), decisions_path(project.files, project.decisions)
    report = project.check()
    if pin and (sheets := Sheets(report.building.paths)).files:
        pinned = sheets.sheet("", pin.page)
        pin, sheet = pin._replace(file=pinned.file.name, sheet=pinned.number), sheet or pinned.name
    usual = {each.id: each for each in report.law.checklist.comments}
    if standard is not None:
        if standard not in usual:
            remedy = suggest(standard, usual, "They are declared in the jurisdiction's file.")
            raise refuse(None, f"There is no standard comment {quoted(standard)}.", remedy)
        text, clause = text or usual[standard].text, clause or usual[standard].clause

    def write(now: "Review") -> list["HistoryEntry"]:
        home = now.checklist.line(line).line.id if line else usual[standard].line if standard else None
        fields = {"text": text, "clause": clause, "sheet": sheet, "pin": pin, "line": home, "status": status}
        return [written(now.record, now.item_numbered(number), by, day, **fields)]

    review = record_entries(path, report, write)
    saved = [entry for entry in review.record.history if isinstance(entry, Comment)][-1]
    outcome = f"Correction {review.numbers[saved.item]} is saved." if status == "open" else f"It is {status}."
    _confirm(review, [outcome, f"Recorded in {path}."])


def _confirm(review: "Review", lines: list[str]) -> None:
    from plancheck.reports.content import wording
    from plancheck.reports.formats.terminal import TerminalPage

    page = TerminalPage(writing.screen())
    for line in (*lines, f"The project: {wording.verdict_words(review)}."):
        page.line(line)
    writing.emit(page.text())
