"""`plancheck decide` and `plancheck compare`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from plancheck.cli import options, writing
from plancheck.errors import Source, located, quoted, refuse

if TYPE_CHECKING:
    from plancheck.checking.findings import Finding
    from plancheck.checking.report import Report
    from plancheck.reviews.decisions.record import Record


@options.with_project()
def decide(
    *,
    rule: options.Rule,
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer who decides.")],
    reason: Annotated[
        str, typer.Option("--reason", metavar="TEXT", help="The reason, which is kept with the decision.")
    ],
    element: Annotated[
        str | None, typer.Option("--element", "-e", metavar="ID", help="The element, if there are several.")
    ] = None,
    accept: Annotated[bool, typer.Option("--accept", help="Accept the item, or an alternative to the clause.")] = False,
    reject: Annotated[bool, typer.Option("--reject", help="Reject the item, which makes it a correction.")] = False,
    withdraw: Annotated[bool, typer.Option("--withdraw", help="Withdraw the last decision on it.")] = False,
    on: Annotated[
        str | None, typer.Option("--on", metavar="YYYY-MM-DD", help="The day of the decision. Today if left out.")
    ] = None,
    project: options.ProjectOptions,
) -> None:
    """Record a decision. It settles an item that needs review, or accepts an alternative to a failed clause."""
    from plancheck.buildings.model import element_words
    from plancheck.reports.content import wording
    from plancheck.reports.formats.terminal import TerminalPage
    from plancheck.reviews.decisions.store import decisions_path, record_decision

    if accept + reject + withdraw != 1:
        raise refuse(None, "It is not clear what the decision is.", "Give one of --accept, --reject and --withdraw.")
    action: Literal["accept", "reject", "withdraw"] = "accept" if accept else "reject" if reject else "withdraw"
    day = options.day("--on", on)
    report = project.check()
    finding, path = _chosen(report, rule, element), decisions_path(project.files, project.decisions)
    review = record_decision(path, report, finding, action, by, reason, day)
    page = TerminalPage(writing.screen())
    page.line(f"{finding.citation.clause}  {finding.title}: {element_words(finding.kind, finding.label)}")
    page.line(review.record.decisions[-1], indent=2, hang=2)
    page.line(f"Recorded in {path}. The project: {wording.verdict_words(review)}.")
    writing.emit(page.text())


def _chosen(report: "Report", rule: str, element: str | None) -> "Finding":
    """The one finding meant. A decision is never spread over several."""
    from plancheck.checking.outcomes import Outcome
    from plancheck.checking.selection import findings_named

    chosen = findings_named(report, rule, element)
    chosen = [item for item in chosen if item.outcome in (Outcome.FAIL, Outcome.NEEDS_REVIEW)] or chosen
    if len(chosen) > 1:
        ways = "; ".join(f"--rule {item.pack}/{item.rule} --element {item.element}" for item in chosen[:6])
        raise refuse(None, f"{quoted(rule)} has {len(chosen)} findings.", f"Name one, such as: {ways}.")
    return chosen[0]


def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier submittal's project file.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The resubmittal's project file.")],
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    decisions: options.Decisions = None,
    record: Annotated[
        bool, typer.Option("--record", help="Save the numbers and earlier decisions in NEW's decisions file.")
    ] = False,
    format: options.FileFormat = None,
    output: options.Output = None,
    units: options.Units = None,
) -> None:
    """Check a resubmittal. It shows which corrections are resolved, which are still open, and which are new."""
    from plancheck.projects import check_files
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.resubmittal_report import comparison_json, comparison_text
    from plancheck.reviews import resubmittals
    from plancheck.reviews.decisions import store
    from plancheck.reviews.review import Review

    as_json = writing.wants_json(output, format)
    choice, library = options.choice(packs, jurisdiction, date, climate), options.library(folders)
    old_report, new_report = (check_files([file], choice, library) for file in (old, new))
    before = Review(old_report, store.read_record(store.decisions_path([old], decisions)))
    path = store.decisions_path([new], decisions)
    writing.protect_inputs(output, old_report.building, store.decisions_path([old], decisions))
    writing.protect_inputs(output, new_report.building, path)

    def carried_on(stored: "Record") -> "Record":
        with located(Source(str(path))):
            return stored if decisions else resubmittals.carried_on(before, Review(new_report, stored))

    def issued(stored: "Record") -> "Record":
        return resubmittals.compare(old_report, new_report, carried_on(stored)).new.issued()

    if record:
        history = store.extend(path, issued)
    else:
        history = carried_on(store.open_review(new_report, [new], decisions).record)
    result = resubmittals.compare(old_report, new_report, history)
    if as_json:
        writing.emit(dump(comparison_json(result, units)), output)
    else:
        writing.emit(comparison_text(result, writing.screen(output), units), output)
    raise typer.Exit(result.new.verdict.exit_code)
