"""Options that several commands share, and the printing of their output."""

import hashlib
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from plancheck.errors import Source, located, refuse

if TYPE_CHECKING:
    from plancheck.checking.report import Report
    from plancheck.packs.library import Library
    from plancheck.projects import Choice
    from plancheck.reports.page import Screen

UNUSABLE_INPUT = 2

Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="The building's files.", show_default=False)]
Packs = Annotated[
    list[str] | None, typer.Option("--pack", "-p", metavar="ID|PATH", help="A pack to apply. Repeat it for several.")
]
Jurisdiction = Annotated[
    str | None, typer.Option("--jurisdiction", "-j", metavar="ID|PATH", help="Apply the law of this place.")
]
Date = Annotated[
    str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="The law of this day, in place of the permit date.")
]
Folders = Annotated[
    list[Path] | None, typer.Option("--library", metavar="FOLDER", help="A folder of your own packs and jurisdictions.")
]
Climate = Annotated[
    Path | None, typer.Option("--climate", metavar="FILE", help="A table of site values, with a row for each location.")
]
Decisions = Annotated[
    Path | None,
    typer.Option("--decisions", metavar="FILE", help="The decisions file, if not NAME.decisions.yaml beside NAME."),
]
Units = Annotated[
    Literal["us", "si"] | None, typer.Option("--units", case_sensitive=False, help="Show measurements in this system.")
]
Format = Annotated[Literal["text", "json"], typer.Option("--format", "-f", case_sensitive=False, help="Output format.")]
OldLaw = Annotated[
    str, typer.Argument(metavar="A", help="A pack, a jurisdiction or a date. Join them as in town+pack@2032-07-01.")
]
NewLaw = Annotated[str, typer.Argument(metavar="B", help="What to compare it with, written in the same way.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]


def choice(
    packs: list[str] | None, jurisdiction: str | None, date: str | None, climate: Path | None = None
) -> "Choice":
    from plancheck.documents.scalars import read_date
    from plancheck.projects import Choice

    with located(None, "--date"):
        return Choice(tuple(packs or ()), jurisdiction, read_date(date) if date is not None else None, climate)


def library(folders: list[Path] | None) -> "Library":
    from plancheck.packs.library import Library

    return Library(folders or ())


def screen(output: Path | None = None) -> "Screen":
    from plancheck.reports.page import Screen

    return Screen() if output else Screen.of_terminal(sys.stdout.isatty())


def emit(content: str | bytes, output: Path | None = None) -> None:
    from plancheck.documents.files import write_atomically

    if output:
        write_atomically(output, content.encode() if isinstance(content, str) else content)
        return
    try:
        encoded = content.encode(sys.stdout.encoding, "replace") if isinstance(content, str) else content
        sys.stdout.flush()
        sys.stdout.buffer.write(encoded)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        # A reader such as `head` has seen enough. The exit code must still be the verdict's.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def protect_inputs(output: Path, report: "Report", decisions: Path) -> None:
    """A schedule and a report can both be CSV, or JSON, so a slip in `-o` could destroy a submittal."""
    try:
        digest = hashlib.sha256(output.read_bytes()).hexdigest() if output.is_file() else ""
    except OSError:
        digest = ""
    is_input = any(file.digest == digest for file in report.building.files)
    if is_input or os.path.realpath(output) == os.path.realpath(decisions):
        raise refuse(Source(str(output)), "The report would replace one of the project's files.", "Give -o a new name.")
