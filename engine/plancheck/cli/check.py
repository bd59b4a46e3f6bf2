"""`plancheck check`."""

from typing import Annotated

import typer

from plancheck.cli import options


def check(
    files: options.Files,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    format: options.Format = "text",
    output: options.Output = None,
    units: options.Units = None,
    everything: Annotated[bool, typer.Option("--all", help="Also list passes, values and all omissions.")] = False,
) -> None:
    """Check a building, clause by clause."""
    from plancheck.projects import check_files
    from plancheck.reports.json_report import to_json
    from plancheck.reports.text_report import text_report

    report = check_files(files, options.choice(packs, jurisdiction, date, climate), options.library(folders))
    content = to_json(report) if format == "json" else text_report(report, options.screen(output), units, everything)
    options.emit(content, output)
    raise typer.Exit(report.verdict.exit_code)
