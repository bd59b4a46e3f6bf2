"""What a department has still to compare with its code book, for a terminal."""

from collections.abc import Sequence

from plancheck.expressions.printing import show
from plancheck.law.dependencies import rule_dependencies
from plancheck.law.model import Law, Rule
from plancheck.law.tables.table import Table
from plancheck.reports.formats.law_listings import rule_parts
from plancheck.reports.formats.terminal import Screen, TerminalPage


def worksheet_text(law: Law, rules: Sequence[Rule], screen: Screen) -> str:
    page = TerminalPage(screen)
    page.line("Compare each line with the code book. Lines marked [ ] have not been read in it.")
    tables: dict[str, Table] = {}
    for rule in rules:
        found = rule_dependencies(law, rule)
        tables |= found.tables
        page.heading(f"{_box(rule.unconfirmed)} {rule.key}: {rule.title}")
        page.line(rule.citation, indent=4, style="dim")
        for name, text in rule_parts(rule).items():
            page.line(f"{name}: {text}", indent=4, hang=2)
        for value in found.values.values():
            text = f"{value.name} = {show(value.expression)}  ({value.citation.clause})"
            page.line(f"{_box(value.unconfirmed)} {text}", indent=4, hang=4)
        for table in found.tables.values():
            page.line(f"{_box(table.unconfirmed)} {table.name} ({table.citation.clause}), below", indent=4, hang=4)
    for table in tables.values():
        page.heading(f"{table.name}: {table.title}")
        page.line(table.citation, style="dim")
        _table(page, table)
    return page.text()


def _table(page: TerminalPage, table: Table) -> None:
    headings = (*table.keys, *table.columns)
    if layout := table.layout:
        page.line("; ".join(heading.words for heading in headings if not heading.note), style="dim")
        page.grid([*layout.head, *layout.body])
        for words in (*layout.legend, *layout.changes):
            page.line(words, hang=2)
    else:
        headers = [item.name + (f" ({item.type.unit.symbol})" if item.type.unit else "") for item in headings]
        page.table(["", *headers], ([_box(row.unconfirmed), *row.written] for row in table.rows))
    for mark, words in table.notes.items():
        page.line(f"{mark}. {words}", hang=2)


def site_worksheet_text(law: Law, screen: Screen) -> str:
    """Empty if no site value is unconfirmed."""
    page = TerminalPage(screen)
    if doubtful := {name: value for name, (_, value) in law.site_values.items() if value.unconfirmed}:
        page.heading("Site values")
        for name, value in doubtful.items():
            page.line(f"{_box(True)} {name} = {value.text}, set by {value.by}", indent=4, hang=4)
        page.line("To confirm one, state it under 'site' in your jurisdiction's file, with 'evidence: read'.")
    return page.text()


def _box(unconfirmed: bool) -> str:
    return "[ ]" if unconfirmed else "[x]"
