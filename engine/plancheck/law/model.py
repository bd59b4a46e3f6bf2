"""The law in force: compiled rules, values, tables and obligations. It is plain data, and can be pickled."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, Source, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Cell, Type
from plancheck.law.checklists.model import Checklist
from plancheck.law.citations import Citation, Ordinance
from plancheck.law.confirmations import Confirmation
from plancheck.law.places import Place, SiteValue
from plancheck.law.set_words import Category, Direction
from plancheck.law.tables.table import Table
from plancheck.law.text.provisions import Deletion, Omission, Pack, Sort
from plancheck.law.vocabulary import Vocabulary

NOT_APPLIED = "is not applied on"
"""Stands before the day, in the note on a pack that is adopted for other days."""
CLAIM_PREFIX = "claim:"
"""Stands before a value's name, in place of a rule's id, in the finding on a designer's figure."""
DOUBT_PREFIX = "doubt:"
"""Stands before a fact's name or a cross-check's id, in the finding on something that cannot be right."""


@dataclass(frozen=True, eq=False)
class Cited:
    pack: str
    kind: str
    citation: Citation
    unconfirmed: bool
    note: str
    source: Source


@dataclass(frozen=True, eq=False)
class Value(Cited):
    name: str
    about: str
    type: Type
    formula: Node
    within: Node | None
    stricter: Direction | None

    @property
    def key(self) -> str:
        return f"{self.pack}/{self.kind}.{self.name}"

    @cached_property
    def expression(self) -> Node:
        return tree.guarded(self.formula, self.within)

    @cached_property
    def reference(self) -> Node:
        """The node that reads this value."""
        return tree.Derived(self.key, self.name, type=self.type)


@dataclass(frozen=True, eq=False)
class ConditionalProvision(Cited):
    id: str
    title: str
    scope: Node | None
    """The pack's `applies` condition for this kind."""
    when: Node | None
    unless: Node | None

    @property
    def key(self) -> str:
        return f"{self.pack}/{self.id}"

    @cached_property
    def applies(self) -> Node:
        return tree.applicability(tree.joined("and", [node for node in (self.scope, self.when) if node]), self.unless)


@dataclass(frozen=True, eq=False)
class Rule(ConditionalProvision):
    require: Node
    """A `tree.ToReview` for a review rule."""
    within: Node | None
    shows: Node | None
    correction: str = ""
    """What a letter tells the builder, if not the usual words. It is no part of the rule's meaning."""
    cites_table: bool = False
    """A finding cites whichever of the clause's tables holds its case."""

    @cached_property
    def test(self) -> Node:
        return tree.guarded(self.require, self.within)

    @property
    def formulas(self) -> tuple[Node, ...]:
        """All that is worked out for a finding."""
        return (self.applies, self.test, self.shows) if self.shows else (self.applies, self.test)

    @property
    def review(self) -> str | None:
        return self.require.reason if isinstance(self.require, tree.ToReview) else None


@dataclass(frozen=True, eq=False)
class Obligation(ConditionalProvision):
    category: Category
    after: tuple[str, ...]
    raises: tuple[str, ...]
    """Its own id, and the tags that it names."""


Version = Rule | Value | Table


@dataclass(frozen=True, eq=False)
class Change:
    """A provision before and after one ordinance.

    A side is `None` if it did not exist, or can no longer be compiled.
    """

    ordinance: Ordinance
    sort: Sort
    key: str
    before: Version | None
    after: Version | None


@dataclass(frozen=True, eq=False)
class Law:
    vocabulary: Vocabulary
    packs: tuple[Pack, ...]
    """The packs in force."""
    used_packs: tuple[Pack, ...]
    """Packs that only lend their values and tables to those in force."""
    rules: tuple[Rule, ...]
    values: Mapping[str, Value]
    tables: Mapping[str, Table]
    obligations: tuple[Obligation, ...]
    scopes: Mapping[tuple[str, str], Node]
    """By pack and kind."""
    supplied: Mapping[tuple[str, str], str]
    """The key of the value that supplies a fact, by kind and name."""
    omissions: tuple[Omission, ...]
    place: Place | None = None
    date: datetime.date | None = None
    site_values: Mapping[str, tuple[Cell, SiteValue]] = field(default_factory=dict)
    confirmed: Mapping[str, Confirmation] = field(default_factory=dict)
    """By rule key. Only confirmations that still hold."""
    deletions: tuple[Deletion, ...] = ()
    changes: tuple[Change, ...] = ()
    """What each ordinance changed. The changes to one provision are in the order in which they were made."""
    former: tuple[Value | Table, ...] = ()
    """Values and tables that are no longer in force, but that a provision needed before it was amended."""
    notes: tuple[str, ...] = ()
    checklist: Checklist = field(default_factory=Checklist)

    @cached_property
    def _rules_by_name(self) -> dict[str, list[Rule]]:
        named: dict[str, list[Rule]] = {}
        for rule in self.rules:
            for name in (rule.id, rule.key):
                named.setdefault(name, []).append(rule)
        return named

    def rule(self, name: str) -> Rule:
        """The rule called `id` or `pack/id`."""
        found = self._rules_by_name.get(name)
        if not found:
            remedy = suggest(name, (rule.id for rule in self.rules), "'plancheck rules' lists them.")
            raise Refusal(f"No rule {quoted(name)} is in force.", remedy)
        if len(found) > 1:
            raise Refusal(f"Several packs have a rule {quoted(name)}.", f"Write {' or '.join(r.key for r in found)}.")
        return found[0]

    def rules_named(self, name: str) -> list[Rule]:
        """The rules with that id, or else those of that clause."""
        by_id = list(self._rules_by_name.get(name, ()))
        return by_id or [rule for rule in self.rules if rule.citation.filed_under.clause == name] or [self.rule(name)]

    def values_named(self, kind: str, name: str) -> list[Value]:
        """The values called `name` or `pack/name`."""
        pack, _, short = plain_name(name).rpartition("/")
        return [
            value
            for value in self.values.values()
            if value.kind == kind and plain_name(value.name) == short and pack in ("", plain_name(value.pack))
        ]


@lru_cache(maxsize=64)
def on_day(law: Law, day: datetime.date) -> Law:
    """The same law, for another day on which it holds."""
    notes = tuple(note.replace(f"{NOT_APPLIED} {law.date}", f"{NOT_APPLIED} {day}") for note in law.notes)
    return law if day == law.date else replace(law, date=day, notes=notes)
