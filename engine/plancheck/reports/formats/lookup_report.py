"""A lookup, and the list of what can be looked up, as text and as JSON."""

from collections.abc import Sequence

from plancheck.expressions.types import Cell, Type
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content.lookup_wording import WordedAnswer, law_in_words
from plancheck.reports.formats.json_report import citation_json, finding_json, value_json
from plancheck.reports.formats.terminal import Screen, TerminalPage
from plancheck.reviews.lookups.answers import Answer
from plancheck.reviews.lookups.given import facts_of, name_of
from plancheck.reviews.lookups.limits import Limit
from plancheck.reviews.lookups.marked_tables import MarkedTable

Json = dict[str, object]


def limits_text(law: Law, limits: Sequence[Limit], screen: Screen) -> str:
    page = TerminalPage(screen)
    if not limits:
        page.line(f"No limit comes from a table in {law_in_words(law)}.")
        return page.text()
    page.line(f"What can be looked up in {law_in_words(law)}", style="bold")
    page.grid([(own.id, f"{own.title} ({', '.join(own.clauses)})") for own in limits])
    page.line()
    page.line("Add a name, and any facts as NAME=VALUE. The answer says what else it needs.")
    return page.text()


def limits_json(law: Law, limits: Sequence[Limit]) -> Json:
    return {
        "format": 1,
        "limits": [
            _limit(own) | {"facts": [_fact(fact, own) for fact in facts_of(law, own).values()]} for own in limits
        ],
    }


def answer_text(answer: Answer, units: UnitSystem | None, screen: Screen, whole_tables: bool) -> str:
    page, worded = TerminalPage(screen), WordedAnswer(answer, units)
    page.line(f"{answer.limit.title} ({law_in_words(answer.law)})")
    page.line(worded.headline, style="bold")
    for sentence in (*worded.results, str(answer.citation), *filter(None, [worded.evidence])):
        page.line(sentence)
    if answer.needs:
        page.heading("Still needed")
        needs = [
            (f"{name_of(own, answer.limit)}=", f"{own.question or own.about} ({own.expects})") for own in answer.needs
        ]
        page.table(["", ""], needs, indent=2)
    if worded.cases:
        page.line()
        page.table(worded.cases[0], worded.cases[1:], indent=2)
    for title, rows in (("Facts used", worded.facts), ("Working", worded.steps)):
        if rows:
            page.heading(title)
            page.table(["", ""], rows, indent=2)
    for own in (own for own in answer.tables if own.read or whole_tables):
        page.heading(own.title)
        lines = own.lines if whole_tables else own.excerpt
        page.grid([*own.head, *([f"[{c.text}]" if c.is_marked else c.text for c in line] for line in lines)])
    if worded.notes:
        page.heading("Notes")
    for note in worded.notes:
        page.line(note, indent=2, hang=2)
    return page.text()


def answer_json(answer: Answer, units: UnitSystem | None) -> Json:
    def figure(own: Type, cell: Cell) -> object:
        value = own.public(cell)
        return value_json(value.in_system(units) if isinstance(value, Quantity) else value)

    limit, worded = answer.limit, WordedAnswer(answer, units)
    ends = answer.range and [figure(answer.type, end) for end in answer.range]
    return {
        "format": 1,
        **_limit(limit),
        "status": answer.status,
        "answer": worded.headline,
        "limit": figure(answer.type, answer.figure) if answer.status == "answered" else None,
        "range": {"from": ends[0], "to": ends[1]} if ends else None,
        "provisional": answer.provisional,
        "citation": citation_json(answer.citation),
        "missing": [*(name_of(fact, limit) for fact in answer.needs), *answer.out_of_reach],
        "reasons": answer.reasons,
        "notes": worded.notes,
        "cases": [
            {
                "facts": {name_of(f, limit): figure(f.type, c) for f, c in zip(answer.needs, case, strict=True)},
                "limit": figure(answer.type, cell),
            }
            for case, cell in answer.cases
        ],
        "facts": [
            {"name": name_of(fact, limit), "value": figure(fact.type, cell), "origin": origin}
            for fact, cell, origin in answer.used
        ],
        "working": [{"name": own.name, "value": figure(own.type, cell)} for own, cell in answer.steps],
        "tables": [_table(own) for own in answer.tables],
        "findings": [finding_json(found) for found in answer.findings],
    }


def _limit(limit: Limit) -> Json:
    sense = limit.sense or None
    return {"id": limit.id, "title": limit.title, "kind": limit.kind, "sense": sense, "clauses": limit.clauses}


def _fact(fact: Declaration, limit: Limit) -> Json:
    return {"name": name_of(fact, limit), "question": fact.question or fact.about, "expects": fact.expects}


def _table(marked: MarkedTable) -> Json:
    table = marked.table
    cells = [
        {
            "keys": {key.name: text for key, text in zip(table.keys, row.written, strict=False)},
            "column": table.columns[column].name,
            "text": row.written[len(table.keys) + column],
            "evidence": "unconfirmed" if row.remarks[column].unconfirmed else "read",
            "amended_by": [ordinance.by for ordinance in row.remarks[column].amendments],
        }
        for row, column in marked.read
    ]
    return {"name": table.name, "title": table.title, "citation": citation_json(table.citation), "cells": cells}
