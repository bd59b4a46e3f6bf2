"""Rewrites the generated parts of the docs: the tables of packs.md and of commands.md."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import astuple
from pathlib import Path
from typing import Any

import typer

from plancheck.cli import app
from plancheck.law.library import Library
from plancheck.law.text.law_files import SHIPPED
from plancheck.reports.formats.law_listings import Tally

DOCS = Path(__file__).resolve().parent.parent / "docs"
_SHARED_BY = 5
"""An option that this many commands take is described once."""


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


def commands_tables(_: Library) -> str:
    group: Any = typer.main.get_command(app)
    rows = {name: [_row(item, command) for item in command.params] for name, command in group.commands.items()}
    uses = Counter(row for own in rows.values() for row in own)
    shared = [row for row, count in uses.items() if count >= _SHARED_BY and row[0].startswith("`-")]
    text = "Many commands share these options.\n\n" + markdown_table(["Option", "Meaning"], shared)
    for name, command in group.commands.items():
        arguments = [_spelling(item, command) for item in command.params if item.param_type_name == "argument"]
        text += f"\n### {name}\n\n`{' '.join(['plancheck', name, *arguments])}`\n\n{command.help}\n"
        if own := [row for row in rows[name] if row not in shared]:
            text += "\n" + markdown_table(["Argument or option", "Meaning"], own)
        flags = [max(item.opts, key=len) for item in command.params if _row(item, command) in shared]
        if flags:
            text += f"\nShared options: {', '.join(f'`{flag}`' for flag in flags)}.\n"
    return text


def _row(item: Any, command: Any) -> tuple[str, str]:
    return f"`{_spelling(item, command)}`".replace("|", "\\|"), item.help or ""


def _spelling(item: Any, command: Any) -> str:
    if item.param_type_name == "argument":
        return str(item.metavar or item.name.upper())
    return str(item.get_help_record(typer.Context(command))[0])


PARTS = {
    "packs.md": {"packs": packs_table, "jurisdictions": jurisdictions_table},
    "commands.md": {"commands": commands_tables},
}


def updated(file: str, page: str) -> str:
    library = Library()
    for name, part in PARTS[file].items():
        start, end = f"<!-- {name}: written by scripts/update_docs.py -->\n", f"<!-- end of {name} -->"
        old = re.search(f"{re.escape(start)}.*?{re.escape(end)}", page, re.DOTALL)
        if not old:
            raise SystemExit(f"{file} has lost its markers for the table of {name}.")
        page = page.replace(old[0], f"{start}\n{part(library)}\n{end}")
    return page


if __name__ == "__main__":
    for file in PARTS:
        (DOCS / file).write_text(updated(file, (DOCS / file).read_text(encoding="utf-8")), encoding="utf-8")
