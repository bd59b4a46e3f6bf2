"""Rewrites the generated parts of the docs: the tables of packs.md, and all of commands.md."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import astuple
from pathlib import Path
from typing import Any

import typer

from plancheck.cli import app
from plancheck.law.library import Library
from plancheck.law.text.law_files import SHIPPED
from plancheck.reports.formats.law_listings import Tally

PAGE = Path(__file__).resolve().parent.parent / "docs" / "packs.md"
EXIT_CODES = """\
| Exit code | Meaning |
|---|---|
| 0 | Complies with the clauses checked; or, for a command that gives no verdict, success |
| 1 | Does not comply; or a spec or lint run found faults |
| 2 | Unusable input. Each message gives the file, the line, the cause and a remedy |
| 3 | Incomplete: something is open or provisional, or no rule applied |
| 70 | A fault in plancheck itself. It is not a verdict |
"""


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    first, *rest = ("| " + " | ".join(map(str, row)) + " |\n" for row in (headers, *rows))
    return first + "|---" * len(headers) + "|\n" + "".join(rest)


def packs_table(library: Library) -> str:
    rows = []
    for folder in sorted(file.parent for file in (SHIPPED / "rules").glob("*/pack.yaml")):
        law = library.law([str(folder)])
        pack = law.packs[0]
        rows.append([f"`{pack.id}`", pack.title, pack.standing, *astuple(Tally.of(law))])
    return markdown_table(["Pack", "Title", "Standing", "Read", "Unconfirmed", "Left to review", "Not encoded"], rows)


def jurisdictions_table(library: Library) -> str:
    rows = []
    for file in sorted((SHIPPED / "jurisdictions").glob("*.yaml")):
        item = library.jurisdiction(str(file))
        adopts = "; ".join(f"`{adoption.text.pack.id}`, {adoption.period}" for adoption in item.adoptions)
        amendments = sum(len(layer.amendments) for adoption in item.adoptions for layer in adoption.layers)
        rows.append([f"`{item.place.id}`", item.place.name, adopts, amendments, len(item.site_values)])
    return markdown_table(["Jurisdiction", "Name", "Adopts", "Amendments", "Site values"], rows)


def updated(page: str) -> str:
    library = Library()
    for name, table in (("packs", packs_table), ("jurisdictions", jurisdictions_table)):
        start, end = f"<!-- {name}: written by scripts/update_docs.py -->\n", f"<!-- end of {name} -->"
        old = re.search(f"{re.escape(start)}.*?{re.escape(end)}", page, re.DOTALL)
        if not old:
            raise SystemExit(f"{PAGE} has lost its markers for the table of {name}.")
        page = page.replace(old[0], f"{start}\n{table(library)}\n{end}")
    return page


def commands_page() -> str:
    group: Any = typer.main.get_command(app)
    page = "# Commands\n\n<!-- written by scripts/update_docs.py -->\n\n" + EXIT_CODES
    for name, command in group.commands.items():
        arguments = [item.metavar or item.name.upper() for item in command.params if item.param_type_name == "argument"]
        rows = [[f"`{_spelling(item, command)}`".replace("|", "\\|"), item.help or ""] for item in command.params]
        page += f"\n## {name}\n\n`{' '.join(['plancheck', name, *arguments])}`\n\n{command.help}\n\n"
        page += markdown_table(["Argument or option", "Meaning"], rows)
    return page


def _spelling(item: Any, command: Any) -> str:
    if item.param_type_name == "argument":
        return str(item.metavar or item.name.upper())
    return str(item.get_help_record(typer.Context(command))[0])


if __name__ == "__main__":
    PAGE.with_name("commands.md").write_text(commands_page(), encoding="utf-8")
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
