"""Lists the mutants of what one pack or jurisdiction itself says in a law. What it inherits is left alone."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from plancheck.authoring.mutation.changes import cell_changes, expression_changes, quote
from plancheck.authoring.mutation.counts import Counts
from plancheck.authoring.mutation.deletions import deletions
from plancheck.authoring.mutation.table_changes import TableChange, table_changes
from plancheck.authoring.subjects import Subject
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Source
from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.law.library import Library
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.tables.table import Table
from plancheck.law.text.provisions import PackText, Provision

_PARTS = {"when": "and", "unless": "or", "require": "and", "within": "and", "formula": "", "shows": ""}
"""The keys that hold expressions, and how a list of them is joined."""


class Mutant(NamedTuple):
    """One small change to one provision. It is the same mutant in every law that holds the provision."""

    source: Source
    provision: str
    change: str


@dataclass(frozen=True)
class Alteration:
    """A mutant, as made in one law."""

    mutant: Mutant
    trigger: Node | str | None
    """The expression or the table's key that a step must use in order to notice. None if any step might."""
    make: Callable[[], Law]


def alterations(library: Library, subject: Subject, law: Law) -> Iterator[Alteration]:
    seen: Counter[tuple[str, str, str]] = Counter()
    mutator = _Mutator(law, subject.files)
    found = [(text.pack.id, item) for text in subject.texts(library, law) for item in mutator.of_pack(text)]
    for pack, item in [*found, *(("", item) for item in mutator.of_site())]:
        _, provision, change = item.mutant
        seen[pack, provision, change] += 1
        times = seen[pack, provision, change]
        yield item if times == 1 else replace(item, mutant=item.mutant._replace(change=f"{change}, place {times}"))
    for source, name, restored in deletions(library, subject, law):
        yield Alteration(Mutant(source, name, "keep it in force (delete)"), None, partial(replace, restored))


class _Mutator:
    def __init__(self, law: Law, own_files: set[str]) -> None:
        self._law = law
        self._own_files = own_files
        self._counts = Counts(law)
        self._items: dict[tuple[str, str], Rule | Obligation | Value] = {
            **{("rule", rule.key): rule for rule in law.rules},
            **{("obligation", item.key): item for item in law.obligations},
            **{("value", key): value for key, value in law.values.items()},
        }

    def of_pack(self, text: PackText) -> Iterator[Alteration]:
        for kind, condition in text.applies.items():
            scope = self._law.scopes[text.pack.id, kind]
            for source, words, new in self._changes(scope, [condition], "and"):
                mutant = Mutant(source, f"applies {kind}", words)
                yield Alteration(mutant, scope, partial(self._with_scope, text.pack.id, kind, new))
        for provision in text.provisions.values():
            key = text.key_of(provision)
            item = self._items.get((provision.sort, key))
            if provision.sort == "table" and key in self._law.tables:
                yield from self._of_table(self._law.tables[key], provision)
            # A scenario may apply a pack as some jurisdiction amends it, and then the text is no longer the pack's.
            elif item and item.citation.amendments == provision.amendments:
                yield from self._of_provision(item, provision)

    def of_site(self) -> Iterator[Alteration]:
        for name, (cell, value) in self._law.site_values.items():
            if value.text.source.file in self._own_files:
                fact = self._law.vocabulary.kinds["site"][name]
                for words, new in cell_changes(cell, fact.type, fact.whole):
                    site_values = {**self._law.site_values, name: (new, value)}
                    mutant = Mutant(value.text.source, f"site {name}", words)
                    yield Alteration(mutant, None, partial(replace, self._law, site_values=site_values))

    def _of_provision(self, item: Rule | Obligation | Value, provision: Provision) -> Iterator[Alteration]:
        name = f"{provision.sort} {provision.name}"
        written = {
            plain_name(key): texts if isinstance(texts, list) else [texts] for key, texts in provision.fields.items()
        }
        for part, operator in _PARTS.items():
            node = getattr(item, part, None)
            if node and any(written.get(part, ())):
                counted = part == "formula" and item.key in self._counts.values
                for source, words, new in self._changes(node, written[part], operator, counted):
                    change = {part: new or (tree.TRUE if part == "require" else None)}
                    yield Alteration(Mutant(source, name, f"{words} ({part})"), node, partial(self._with, item, change))
        if isinstance(item, Obligation):
            for tag in (tag for tag in written.get("after", ()) if tag and tag.source.file in self._own_files):
                rest = {"after": tuple(other for other in item.after if other != tag)}
                mutant = Mutant(tag.source, name, f"drop {tag} (after)")
                yield Alteration(mutant, item.applies, partial(self._with, item, rest))

    def _changes(
        self, node: Node, texts: Sequence[Text], operator: str, counted: bool = False
    ) -> Iterator[tuple[Source, str, Node | None]]:
        """`node` is the `texts` joined by `operator`."""
        entries = node.args if len(texts) > 1 else (node,)
        for at, (text, entry) in enumerate(zip(texts, entries, strict=True)):
            if text.source.file not in self._own_files:
                continue
            before, after = entries[:at], entries[at + 1 :]
            # A longer list in one line loses its operands one by one, below.
            if operator and not (isinstance(entry, tree.Logic) and entry.operator == operator):
                yield text.source, f"drop {quote(entry)}", tree.joined(operator, before + after)
            for words, new in expression_changes(entry, self._counts, counted):
                yield text.source, words, tree.joined(operator, (*before, new, *after))

    def _of_table(self, table: Table, provision: Provision) -> Iterator[Alteration]:
        for change in table_changes(table, provision, self._own_files, self._counts):
            mutant = Mutant(change.source, f"table {table.name}", change.words)
            yield Alteration(mutant, table.key, partial(self._with_table, change))

    def _with(self, old: Rule | Obligation | Value, change: dict[str, Any]) -> Law:
        law, new = self._law, replace(old, **change)
        if isinstance(new, Value):
            return replace(law, values={**law.values, new.key: new})
        if isinstance(new, Rule):
            return replace(law, rules=tuple(new if rule is old else rule for rule in law.rules))
        return replace(law, obligations=tuple(new if item is old else item for item in law.obligations))

    def _with_scope(self, pack: str, kind: str, scope: Node | None) -> Law:
        def scoped(items: Sequence[Any]) -> tuple[Any, ...]:
            return tuple(
                replace(item, scope=scope) if (item.pack, item.kind) == (pack, kind) else item for item in items
            )

        law = self._law
        scopes = {**law.scopes, (pack, kind): scope or tree.TRUE}
        return replace(law, scopes=scopes, rules=scoped(law.rules), obligations=scoped(law.obligations))

    def _with_table(self, change: TableChange) -> Law:
        table = change.make()
        return replace(self._law, tables={**self._law.tables, table.key: table})
