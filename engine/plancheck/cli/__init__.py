"""The command line. Commands import what they need when they run, so that `--help` is quick."""

import atexit
import gc
import os
import sys
import traceback
from collections.abc import Callable, Iterable
from typing import Annotated

import typer

from plancheck.buildings.progress import telling
from plancheck.cli import (
    analyse,
    batch,
    book,
    check,
    checklist,
    diff,
    inspect,
    law,
    lookup,
    markup,
    options,
    proposals,
    review,
    serve,
    specs,
    templates,
)
from plancheck.cli.writing import keep_every_letter
from plancheck.errors import InputError
from plancheck.version import __version__

INTERNAL_FAULT = 70
_MOST_PROBLEMS = 50
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000

_COMMANDS: tuple[Callable[..., None], ...] = (
    serve.serve,
    check.check,
    inspect.explain,
    inspect.facts,
    proposals.proposals,
    proposals.accept,
    templates.init,
    templates.schema,
    templates.ids,
    checklist.checklist,
    checklist.tick,
    checklist.renew,
    checklist.comment,
    markup.markup,
    review.decide,
    review.compare,
    lookup.lookup,
    analyse.analyse,
    law.packs,
    law.jurisdictions,
    law.rules,
    law.confirm,
    specs.spec,
    specs.lint,
    book.book,
    diff.diff,
    batch.batch,
    batch.impact,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"plancheck {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def _app_of(commands: Iterable[Callable[..., None]]) -> typer.Typer:
    made = typer.Typer(
        callback=_options,
        help="Check house plans against the building code. To review in your browser, run: plancheck serve",
        epilog="Exit codes: 0 complies, 1 does not comply, 2 unusable input, 3 incomplete.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    for command in commands:
        made.command()(command)
    return made


app = _app_of(_COMMANDS)


def _show_progress(words: str) -> None:
    """On one line that is written over, and only where a person is watching."""
    if sys.stderr.isatty():
        print(f"\r{''.join(filter(str.isprintable, words)):<79.79}\r", end="", file=sys.stderr, flush=True)


def main(arguments: list[str] | None = None) -> None:
    # Starting up makes many objects and little garbage, and the collector's default pace walks them again and again.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # nor is there any point in a last collection
    keep_every_letter()
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package's record
    # Setting up every command's options takes longer than a small check.
    first = (sys.argv[1:] if arguments is None else arguments)[:1]
    named = [command for command in _COMMANDS if command.__name__ in first]
    try:
        with telling(_show_progress):
            (_app_of(named) if named else app)(arguments, prog_name="plancheck")
    except InputError as error:
        from plancheck.reports.formats.terminal import printable

        for problem in error.problems[:_MOST_PROBLEMS]:
            print(printable(problem), file=sys.stderr)
        if len(error.problems) > _MOST_PROBLEMS:
            print(f"... and {len(error.problems) - _MOST_PROBLEMS} more problems.", file=sys.stderr)
        sys.exit(options.UNUSABLE_INPUT)
    except Exception:
        # Python's own exit code for a crash is 1, which a permit system would read as "does not comply".
        traceback.print_exc()
        print("This is a fault in plancheck, not a verdict. Please report it.", file=sys.stderr)
        sys.exit(INTERNAL_FAULT)
