"""`plancheck check`."""

from typing import Annotated, Literal

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse

Format = Annotated[
    Literal[
        "text",
        "summary",
        "json",
        "html",
        "pdf",
        "docx",
        "calculations",
        "handout",
        "alternative",
        "csv",
        "junit",
        "bcf",
    ]
    | None,
    typer.Option("--format", "-f", case_sensitive=False, help="Output format. By default, set by the suffix of -o."),
]
Everything = Annotated[
    bool, typer.Option("--all", help="Also list the passes. The calculations then show their working.")
]
LetterDate = Annotated[
    str | None,
    typer.Option("--letter-date", metavar="YYYY-MM-DD", help="The date to print. By default, the date of the law."),
]
Reviewer = Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer who signs the letter.")]
Record = Annotated[bool, typer.Option("--record", help="Save the corrections' numbers, so the next round keeps them.")]


@options.with_project()
def check(
    *,
    project: options.ProjectOptions,
    format: Format = None,
    output: options.Output = None,
    units: options.Units = None,
    everything: Everything = False,
    letter_date: LetterDate = None,
    record: Record = False,
    reviewer: Reviewer = "",
) -> None:
    """Check a building, clause by clause."""
    from plancheck.reports.rendering import FORMATS, Settings, render_in_pieces
    from plancheck.reviews.decisions.store import decisions_path, open_review, read_record, record_round
    from plancheck.reviews.review import Review

    by_suffix: dict[str, str] = {}
    for name, each in FORMATS.items():
        by_suffix |= {suffix: name for suffix in each.suffixes if name != "text" and suffix not in by_suffix}
    name = writing.format_for(output, format, by_suffix, "text")
    if output and by_suffix.get(output.suffix.lower()) == "html" and f"{name}-html" in FORMATS:
        name = f"{name}-html"
    if FORMATS[name].binary and not output:
        remedy = f"Name a file, as in: -o review{FORMATS[name].suffixes[0]}"
        raise refuse(None, f"{name.upper()} cannot be shown in a terminal.", remedy)
    day = options.day("--letter-date", letter_date)

    report = project.check()
    stored = decisions_path(project.files, project.decisions)
    writing.protect_inputs(output, report.building, stored)
    review = Review(report, read_record(stored)) if record else open_review(report, project.files, project.decisions)
    pieces = render_in_pieces(review, name, Settings(units, everything, day, writing.screen(output), reviewer))
    # Text follows the terminal's encoding. The other formats declare their own.
    writing.emit(b"".join(pieces).decode() if name in ("text", "summary") else pieces, output)
    if record:
        record_round(stored, report, day)
    raise typer.Exit(review.verdict.exit_code)
