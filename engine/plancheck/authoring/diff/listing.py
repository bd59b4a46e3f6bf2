"""Differences for a terminal, and as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import get_args

from plancheck.authoring.diff.provisions import Difference, Status
from plancheck.reports.formats.json_report import Json
from plancheck.reports.formats.terminal import Screen, TerminalPage

_EFFECT_WORDS = {"same": "asks the same", "undecided": "stricter or laxer cannot be decided"}


def differences_json(found: Sequence[Difference]) -> Json:
    entries = [vars(item) | {"changes": [change._asdict() for change in item.changes]} for item in found]
    return {"totals": dict(Counter(item.status for item in found)), "differences": entries}


def differences_text(old: str, new: str, found: Sequence[Difference], screen: Screen) -> str:
    page = TerminalPage(screen)
    page.line(f"From {old} to {new}", style="bold")
    for status in get_args(Status):
        if alike := [item for item in found if item.status == status]:
            page.heading(f"{status.capitalize()} ({len(alike)})")
        for item in alike:
            clause = ", now ".join(dict.fromkeys(filter(None, (item.old_clause, item.new_clause))))
            effect = f": {_EFFECT_WORDS.get(item.effect, item.effect)}" if status == "changed" else ""
            sort = "" if item.sort == "rule" else f"{item.sort} "
            page.line(f"{clause}  {item.title}  [{sort}{item.id}]{effect}", indent=2, hang=4)
            for what, before, after in item.changes:
                both = f"{before or 'none'}  ->  {after or 'none'}"
                page.line(f"{what}: {both if status == 'changed' else before or after}", indent=4, style="dim", hang=2)
    if not found:
        page.line("No rule, obligation or site value differs.")
    return page.text()
