"""`plancheck check`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from plancheck.cli import options
from plancheck.errors import located, refuse

Format = Annotated[
    Literal["text", "summary", "json", "html", "pdf", "csv", "junit", "bcf"] | None,
    typer.Option("--format", "-f", case_sensitive=False, help="Output format. By default, the one that -o names."),
]
Everything = Annotated[bool, typer.Option("--all", help="Also show passes in text, and their working in a PDF.")]
LetterDate = Annotated[
    str | None, typer.Option("--letter-date", metavar="YYYY-MM-DD", help="The date on the document, if not the law's.")
]
Answers = Annotated[
    Path | None, typer.Option("--answers", metavar="FILE", help="A building file whose facts override all others.")
]
Record = Annotated[bool, typer.Option("--record", help="Store the corrections' numbers, for the next round to keep.")]


def check(
    files: options.Files,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    decisions: options.Decisions = None,
    answers: Answers = None,
    format: Format = None,
    output: options.Output = None,
    units: options.Units = None,
    everything: Everything = False,
    letter_date: LetterDate = None,
    record: Record = False,
) -> None:
    """Check a building, clause by clause."""
    from plancheck.documents.scalars import read_date
    from plancheck.projects import check_files
    from plancheck.reports.formats import FORMATS, Settings, format_for, render
    from plancheck.reviews.review import Review
    from plancheck.reviews.store import decisions_path, open_review, read_record, record_round

    name = format or (format_for(output) if output else "text")
    if FORMATS[name].binary and not output:
        remedy = f"Name a file, as in: -o review{FORMATS[name].suffixes[0]}"
        raise refuse(None, f"{name.upper()} cannot be shown in a terminal.", remedy)
    with located(None, "--letter-date"):
        day = None if letter_date is None else read_date(letter_date)

    report = check_files(files, options.choice(packs, jurisdiction, date, climate), options.library(folders), answers)
    stored = decisions_path(files, decisions)
    if output:
        options.protect_inputs(output, report, stored)
    review = Review(report, read_record(stored)) if record else open_review(report, files, decisions)
    content = render(review, name, Settings(units, everything, day, options.screen(output)))
    # Text follows the terminal's encoding. The other formats declare their own.
    options.emit(content.decode() if name in ("text", "summary") else content, output)
    if record:
        record_round(stored, report, day)
    raise typer.Exit(review.verdict.exit_code)
