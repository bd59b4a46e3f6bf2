"""`plancheck book`."""

from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse

Law = Annotated[str | None, typer.Argument(metavar="[LAW]", help="A pack or a jurisdiction, by id or path.")]


def book(
    name: Law = None,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    output: options.Output = None,
) -> None:
    """Write the rule book of a pack or a jurisdiction. It is one HTML file."""
    from plancheck.authoring.book import book_html
    from plancheck.authoring.diff.sides import read_side

    library, choice = options.library(folders), options.choice(packs, jurisdiction, date)
    choice = read_side(name, choice, library) if name else choice
    if not choice.names_law:
        raise refuse(None, "Nothing says which law to show.", "Give --pack or --jurisdiction.")
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise refuse(None, "The book is an HTML file.", "End its name with .html; a browser can print it as PDF.")
    writing.emit(book_html(library.law(choice.packs, choice.jurisdiction, choice.date), library).encode(), output)
