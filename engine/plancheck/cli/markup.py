"""`plancheck markup`."""

from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse


def markup(
    files: options.Files,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The marked-up copy to write.")],
    plans: Annotated[
        str | None, typer.Option("--plans", metavar="NAME", help="Which PDF to mark, if there are several.")
    ] = None,
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer, as the author of the notes.")] = "",
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    decisions: options.Decisions = None,
    answers: options.Answers = None,
) -> None:
    """Mark the corrections on a copy of the applicant's PDF."""
    from plancheck.projects import check_files, read_files
    from plancheck.reports.content.sheet_marks import marked_up
    from plancheck.reviews.decisions.store import open_review
    from plancheck.reviews.plans.sheets import Sheets

    report = check_files(files, options.choice(packs, jurisdiction, date, climate), options.library(folders), answers)
    writing.protect_inputs(output, report.building, decisions)
    sheets = Sheets(read_files(files, options.library(folders)).paths)
    if not sheets.files:
        raise refuse(None, "None of these files is a PDF.", "Give the applicant's plans too.")
    chosen = [file for file in sheets.files if plans is None or file.name == Path(plans).name]
    if len(chosen) != 1:
        names = ", ".join(file.name for file in sheets.files)
        raise refuse(None, "It is not clear which PDF to mark.", f"With --plans, name one of: {names}.")
    writing.emit(marked_up(open_review(report, files, decisions), sheets, chosen[0], by), output)
