"""`plancheck analyse`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from plancheck.cli import options, writing

Format = Literal["text", "json", "html"]


@options.with_project(without=("climate", "decisions"))
def analyse(
    *,
    element: Annotated[
        str | None,
        typer.Option("--element", "-e", metavar="ID", help="One wall. By default, all that can be analyzed."),
    ] = None,
    project: options.ProjectOptions,
    format: Annotated[
        Format | None, typer.Option("--format", "-f", help="html draws the curve and the cracks.")
    ] = None,
    output: options.Output = None,
    save: Annotated[
        Path | None,
        typer.Option("--save", metavar="FILE", help="Save each peak shear in a file that you can give to check."),
    ] = None,
) -> None:
    """Run a pushover analysis of a wall. It gives the load-drift curve, the peak shear and the cracks."""
    from plancheck.analysis.peaks import save_peaks, with_peaks
    from plancheck.analysis.running import analyses
    from plancheck.checking.report import Report
    from plancheck.reports.formats import analysis_report
    from plancheck.reports.formats.json_report import dump

    chosen = writing.format_for(output, format, {".json": "json", ".html": "html"}, "text")
    report = project.check()
    writing.protect_inputs(output, report.building)
    found = analyses(report, element)
    if save:
        save_peaks(save, found)
    after = Report(report.law, with_peaks(report.submitted, found))
    if chosen == "json":
        writing.emit(dump(analysis_report.analyses_json(found)), output)
    elif chosen == "html":
        writing.emit(analysis_report.analyses_html(after, found), output)
    else:
        writing.emit(analysis_report.analyses_text(after, found, writing.screen(output)), output)
