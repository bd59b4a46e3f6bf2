"""Options that several commands share."""

import datetime
import functools
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple

import typer

from plancheck.errors import located

if TYPE_CHECKING:
    from plancheck.checking.report import Report
    from plancheck.law.library import Library
    from plancheck.projects import Choice

UNUSABLE_INPUT = 2

Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="The building's files.", show_default=False)]
Packs = Annotated[
    list[str] | None, typer.Option("--pack", "-p", metavar="ID|PATH", help="A pack of rules. Repeat it for several.")
]
Jurisdiction = Annotated[
    str | None, typer.Option("--jurisdiction", "-j", metavar="ID|PATH", help="Apply the law of this place.")
]
Date = Annotated[
    str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Use the law of this day, not of the permit date.")
]
Folders = Annotated[
    list[Path] | None, typer.Option("--library", metavar="FOLDER", help="A folder of your own packs and jurisdictions.")
]
Climate = Annotated[
    Path | None, typer.Option("--climate", metavar="FILE", help="A table of site values, with a row for each location.")
]
Decisions = Annotated[
    Path | None,
    typer.Option("--decisions", metavar="FILE", help="Your ticks and decisions. By default, NAME.decisions.yaml."),
]
Units = Annotated[
    Literal["us", "si"] | None, typer.Option("--units", case_sensitive=False, help="Show US or metric (si) units.")
]
Format = Annotated[Literal["text", "json"], typer.Option("--format", "-f", case_sensitive=False, help="Output format.")]
FileFormat = Annotated[
    Literal["text", "json"] | None,
    typer.Option("--format", "-f", case_sensitive=False, help="Output format. By default, set by the suffix of -o."),
]
Answers = Annotated[
    Path | None, typer.Option("--answers", metavar="FILE", help="Your answers, which override the other files.")
]
Rule = Annotated[str, typer.Option("--rule", "-r", metavar="ID|CLAUSE", help="A rule's id, or its clause number.")]
On = Annotated[str | None, typer.Option("--on", metavar="YYYY-MM-DD", help="The date. By default, today.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", metavar="N", min=1, help="How many processes. One for each core if left out.")
]
OldLaw = Annotated[
    str, typer.Argument(metavar="A", help="A pack, a jurisdiction or a date. Join them as in town+pack@2032-07-01.")
]
NewLaw = Annotated[str, typer.Argument(metavar="B", help="What to compare it with, written in the same way.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]


def day(flag: str, text: str | None) -> datetime.date | None:
    from plancheck.documents.scalars import read_date

    with located(None, flag):
        return None if text is None else read_date(text)


def choice(
    packs: list[str] | None, jurisdiction: str | None, date: str | None, climate: Path | None = None
) -> "Choice":
    from plancheck.projects import Choice

    return Choice(tuple(packs or ()), jurisdiction, day("--date", date), climate)


def library(folders: list[Path] | None) -> "Library":
    from plancheck.law.library import Library

    return Library(folders or ())


class ProjectOptions(NamedTuple):
    """What a command needs to check one project. `with_project` turns the fields into its options."""

    files: Files
    packs: Packs = None
    jurisdiction: Jurisdiction = None
    date: Date = None
    folders: Folders = None
    climate: Climate = None
    decisions: Decisions = None
    answers: Answers = None

    def choice(self) -> "Choice":
        return choice(self.packs, self.jurisdiction, self.date, self.climate)

    def check(self) -> "Report":
        from plancheck.projects import check_files

        return check_files(self.files, self.choice(), library(self.folders), self.answers)


Command = Callable[..., None]


def with_project(*, without: tuple[str, ...] = ()) -> Callable[[Command], Command]:
    """Typer has no groups of options, so it is shown the fields in place of the command's parameter `project`."""
    files, *shared = (each for each in _parameters(ProjectOptions) if each.name not in without)

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def run(**given: Any) -> None:
            project = ProjectOptions(**{each.name: given.pop(each.name) for each in (files, *shared)})
            command(project=project, **given)

        shown = [files, *(new for old in _parameters(command) for new in (shared if old.name == "project" else [old]))]
        run.__signature__ = inspect.Signature(shown)  # type: ignore[attr-defined]
        run.__annotations__ = {each.name: each.annotation for each in shown}
        return run

    return decorate


def _parameters(function: Callable[..., object]) -> list[inspect.Parameter]:
    return [each.replace(kind=each.KEYWORD_ONLY) for each in inspect.signature(function).parameters.values()]
