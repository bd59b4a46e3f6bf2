"""What there is to compare with the book, in the book's order."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.law.citations import clause_order
from plancheck.law.dependencies import as_rule, confirmation_key, rule_dependencies
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.places import SiteValue
from plancheck.law.tables.table import Table
from plancheck.law.text.worksheet_forms import MissingTableForm

SITE = "site"
"""Stands in place of a pack, for the jurisdiction's own figures."""

Provision = Rule | Obligation | Value | Table


@dataclass(frozen=True, eq=False)
class WorksheetItem:
    pack: str
    target: str
    """The item as an amendment names it, such as `rule guard-height`."""
    clause: str
    title: str
    subject: Provision | MissingTableForm | SiteValue

    @property
    def key(self) -> str:
        return f"{self.pack}/{self.target}"

    @property
    def name(self) -> str:
        return self.target.partition(" ")[2]

    @property
    def formulas(self) -> dict[str, Node]:
        """The item's formulas, by the key under which an amendment gives each."""
        match own := self.subject:
            case Rule():
                parts = {"when": own.when, "unless": own.unless, "require": own.require, "within": own.within}
            case Obligation():
                parts = {"when": own.when, "unless": own.unless}
            case Value():
                parts = {"formula": own.formula, "within": own.within}
            case _:
                parts = {}
        return {key: node for key, node in parts.items() if node}

    @property
    def digest(self) -> str:
        """A hash of what the department saw. Its worksheet stores this, so that a tick lapses if the item changes."""
        match own := self.subject:
            case Table():
                lines = own.rows.digest_lines
            case SiteValue():
                lines = [own.text]
            case MissingTableForm():
                lines = [*own.keys, *own.columns]
            case _:
                lines = [f"{key}: {show(node)}" for key, node in self.formulas.items()] or [self.title]
        return hashlib.sha256("\n".join([self.clause, *lines]).encode()).hexdigest()[:16]


def _item(own: Provision) -> WorksheetItem:
    clause = own.citation.filed_under.clause
    if isinstance(own, Table):
        return WorksheetItem(own.pack, f"table {own.name}", clause, own.title, own)
    if isinstance(own, Value):
        return WorksheetItem(own.pack, f"value {own.kind}.{own.name}", clause, own.about, own)
    return WorksheetItem(
        own.pack, f"{'rule' if isinstance(own, Rule) else 'obligation'} {own.id}", clause, own.title, own
    )


def doubts(law: Law) -> Iterator[tuple[Rule | Obligation, list[WorksheetItem]]]:
    """Each rule and obligation that is still to be confirmed, with the unconfirmed things that it rests on."""
    owners: list[Rule | Obligation] = [*(rule for rule in law.rules if not rule.review), *law.obligations]
    for owner in (owner for owner in owners if confirmation_key(owner) not in law.confirmed):
        found = rule_dependencies(law, as_rule(owner))
        parts: list[Provision] = [*found.values.values(), *found.tables.values(), owner]
        if items := [_item(part) for part in parts if part.unconfirmed]:
            yield owner, items


@lru_cache(maxsize=8)
def items_of(law: Law) -> dict[str, WorksheetItem]:
    """The items to check, by key, in the book's order. Within a clause, a table comes before the rules that read it."""
    items = [item for _, own in doubts(law) for item in own]
    for pack in law.packs:
        missing = pack.worksheet.tables if pack.worksheet else {}
        items += [
            WorksheetItem(pack.id, f"table {name}", str(form.clause), str(form.title), form)
            for name, form in missing.items()
            if f"{pack.id}/{name}" not in law.tables
        ]
    for name, (_, value) in law.site_values.items():
        if value.unconfirmed:
            fact = law.vocabulary.kinds["site"][name]
            items.append(WorksheetItem(SITE, f"site {name}", fact.label, fact.about, value))
    items.sort(key=lambda item: (clause_order(item.clause), item.clause, not item.target.startswith("table")))
    return {item.key: item for item in items}


def clauses_of(law: Law, pack: str) -> dict[str, list[WorksheetItem]]:
    own = (item for item in items_of(law).values() if item.pack == pack)
    return {clause: list(alike) for clause, alike in groupby(own, lambda item: item.clause)}
