"""`plancheck batch` and `plancheck impact`."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from plancheck.cli import options, writing
from plancheck.errors import Source, refuse
from plancheck.phrasing import first_few

if TYPE_CHECKING:
    from plancheck.batch.totals import Totals
    from plancheck.law.library import Library
    from plancheck.projects import Choice

RowFormat = Literal["text", "jsonl", "csv"]
Folder = Annotated[Path, typer.Argument(metavar="FOLDER", help="The buildings, in this folder and under it.")]
Format = Annotated[
    RowFormat | None,
    typer.Option("--format", "-f", case_sensitive=False, help="Output format. By default, set by the suffix of -o."),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file. A stopped run resumes.")
]
Scheduler = Annotated[str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")]
Chart = Annotated[Path | None, typer.Option("--chart", metavar="FILE.svg", help="Also draw the totals in this file.")]

_FORMATS: dict[str, RowFormat] = {".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "jsonl", ".csv": "csv"}


@dataclass(frozen=True)
class _Settings:
    format: RowFormat | None
    output: Path | None
    chart: Path | None
    jobs: int | None
    scheduler: str | None


def batch(
    folder: Folder,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    format: Format = None,
    output: Output = None,
    chart: Chart = None,
    jobs: options.Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Check every building in a folder."""
    choice = options.choice(packs, jurisdiction, date, climate)
    totals = _run(folder, [choice], options.library(folders), _Settings(format, output, chart, jobs, scheduler))
    raise typer.Exit(options.UNUSABLE_INPUT if totals.errors else totals.worst_verdict.exit_code)


def impact(
    old: options.OldLaw,
    new: options.NewLaw,
    folder: Folder,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    format: Format = None,
    output: Output = None,
    chart: Chart = None,
    jobs: options.Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Show what a change of law would affect. It lists the buildings and clauses whose outcome would change."""
    from plancheck.authoring.diff.sides import read_side

    library, common = options.library(folders), options.choice(packs, jurisdiction, date, climate)
    sides = [read_side(text, common, library) for text in (old, new)]
    totals = _run(folder, sides, library, _Settings(format, output, chart, jobs, scheduler))
    raise typer.Exit(options.UNUSABLE_INPUT if totals.errors else 0)


def _run(folder: Path, choices: "list[Choice]", library: "Library", settings: _Settings) -> "Totals":
    from plancheck.batch.building_files import list_buildings, stamp_of
    from plancheck.batch.journal import Journal
    from plancheck.batch.result_lines import header, row_text
    from plancheck.batch.running import BatchRun
    from plancheck.batch.totals import Totals
    from plancheck.batch.work import Job
    from plancheck.batch.workers import Cluster, Pool

    output, is_impact = settings.output, len(choices) == 2
    format = writing.format_for(output, settings.format, _FORMATS, "text")
    if settings.chart and settings.chart.suffix.lower() != ".svg":
        raise refuse(Source(str(settings.chart)), "The chart is an SVG file.", "End its name with .svg.")
    choices = [_prepared(choice, library) for choice in choices]
    climates = [choice.climate for choice in choices if choice.climate]
    entries, passed_over = list_buildings(folder, library, climates, output)
    job = Job(folder.resolve(), tuple(choices), tuple(library.ids("pack")), tuple(library.ids("jurisdiction")))
    if output and output.exists() and not output.is_file():
        raise refuse(Source(str(output)), "This is not a plain file, so a run could not resume in it.", "Leave -o out.")
    state = " ".join([f"{job} {format}", *map(stamp_of, climates)])
    totals, journal = Totals(is_impact), Journal(output, state) if output else None
    write: Callable[[str], None] = journal.write if journal else writing.emit
    pool = Cluster(settings.scheduler) if settings.scheduler else Pool(settings.jobs)
    with closing(pool), _advising_to_resume(bool(journal)):
        if done := journal.resume(entries, library, totals.add) if journal else 0:
            print(f"Resuming after {done:,} of {len(entries):,} buildings.", file=sys.stderr)
        else:
            write(header(format, is_impact))
        progress = _progress(
            len(entries), in_place=sys.stderr.isatty() and not (output is None and sys.stdout.isatty())
        )
        for finished in BatchRun(job, library, pool).results(entries[done:]):
            write("".join(row_text(row, format, is_impact) for row in finished.rows))
            if journal:
                journal.record(finished)
            for row in finished.rows:
                totals.add(row)
            progress(totals.buildings)
    if journal:
        journal.close()
    if settings.chart:
        writing.emit(totals.svg(), settings.chart)
    summary = totals.text(writing.screen())
    if passed_over:
        summary += f"\nNot checked, as no project file names them: {first_few(passed_over)}.\n"
    if output or format == "text":
        writing.emit(summary)
    else:
        print(summary, end="", file=sys.stderr)
    return totals


@contextmanager
def _advising_to_resume(can_resume: bool) -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        if can_resume:
            print("\nStopped. The same command goes on from here.", file=sys.stderr)
        raise


def _prepared(choice: "Choice", library: "Library") -> "Choice":
    """Refuse a law that does not load once, here, and not once for each building."""
    if choice.names_law:
        days = library.jurisdiction(choice.jurisdiction).dates() if choice.jurisdiction else []
        library.law(choice.packs, choice.jurisdiction, choice.date or max(days, default=None))
    return replace(choice, climate=choice.climate and choice.climate.resolve())


def _progress(total: int, in_place: bool) -> Callable[[int], None]:
    shown = time.monotonic()

    def show(done: int) -> None:
        nonlocal shown
        if done == total or time.monotonic() - shown > (0.1 if in_place else 5):
            shown = time.monotonic()
            print(f"Checked {done:,} of {total:,}", end="\r" if in_place and done < total else "\n", file=sys.stderr)

    return show
