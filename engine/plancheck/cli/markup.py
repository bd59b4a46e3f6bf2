"""`plancheck markup`."""

from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse


@options.with_project()
def markup(
    *,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The marked-up copy to write.")],
    plans: Annotated[
        str | None, typer.Option("--plans", metavar="NAME", help="Which PDF to mark, if there are several.")
    ] = None,
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer, as the author of the notes.")] = "",
    project: options.ProjectOptions,
) -> None:
    """Mark the corrections on a copy of the applicant's PDF."""
    from plancheck.reports.content.sheet_marks import marked_up
    from plancheck.reviews.decisions.store import open_review
    from plancheck.reviews.plans.sheets import Sheets

    report = project.check()
    writing.protect_inputs(output, report.building, project.decisions)
    sheets = Sheets(report.building.paths)
    if not sheets.files:
        raise refuse(None, "None of these files is a PDF.", "Give the applicant's plans too.")
    chosen = [file for file in sheets.files if plans is None or file.name == Path(plans).name]
    if len(chosen) != 1:
        names = ", ".join(file.name for file in sheets.files)
        raise refuse(None, "It is not clear which PDF to mark.", f"With --plans, name one of: {names}.")
    writing.emit(marked_up(open_review(report, project.files, project.decisions), sheets, chosen[0], by), output)
