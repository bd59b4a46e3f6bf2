"""The `lookup` command."""

from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse

_INCOMPLETE = 3


def lookup(
    name: Annotated[
        str | None, typer.Argument(metavar="[LIMIT]", help="What to look up. Leave it out for the list.")
    ] = None,
    facts: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FACT]...", help="NAME=VALUE, or a value that only one fact can have."),
    ] = None,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    units: options.Units = None,
    whole_tables: Annotated[bool, typer.Option("--whole-table", help="Print every line of the tables.")] = False,
    format: options.Format = "text",
) -> None:
    """Look up one limit from the tables, with no project."""
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.lookup_report import answer_json, answer_text, limits_json, limits_text
    from plancheck.reviews.lookups.answers import look_up
    from plancheck.reviews.lookups.limits import limit_named, limits

    choice, as_json = options.choice(packs, jurisdiction, date), format == "json"
    if not choice.names_law:
        raise refuse(None, "Nothing says which law to look in.", "Give --jurisdiction or --pack.")
    law = options.library(folders).law(choice.packs, choice.jurisdiction, choice.date)
    if name is None:
        every = limits(law)
        writing.emit(dump(limits_json(law, every)) if as_json else limits_text(law, every, writing.screen()))
        return
    answer = look_up(law, limit_named(law, name), facts or ())
    screen = writing.screen()
    writing.emit(dump(answer_json(answer, units)) if as_json else answer_text(answer, units, screen, whole_tables))
    if answer.status in ("needs_info", "needs_review"):
        raise typer.Exit(_INCOMPLETE)
