"""What the names in one pack's formulas mean."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NoReturn, Protocol

from plancheck.documents.nodes import Text
from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import BUILT_INS, SINGLE_KINDS
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Type
from plancheck.law.compiling.stand_ins import StandIn, StandIns
from plancheck.law.declarations import Declaration, declared_kind
from plancheck.law.model import Value
from plancheck.law.own_names import fact_meant, is_newly_shipped, renamed_facts
from plancheck.law.tables.table import Table
from plancheck.law.text.law_files import written_by_user
from plancheck.law.text.provisions import Key, PackText, Provision
from plancheck.law.vocabulary import Vocabulary

_VIA = re.compile(r"(\w+) via (\w+)")


class Compiler(Protocol):
    vocabulary: Vocabulary
    tables: dict[str, Table]
    nodes: tree.SharedNodes
    suppliers: StandIns
    adjusters: StandIns

    def visible(self, text: PackText) -> list[PackText]: ...

    def value(self, text: PackText, provision: Provision) -> Value: ...


@dataclass
class PackResolver:
    """Where a user and a later release have taken the same name, it means whichever the formula's author knew."""

    compiler: Compiler
    text: PackText
    expression: Text
    value_key: str = ""
    """The key of the value that the expression belongs to, if it belongs to one."""

    @property
    def words(self) -> str:
        """The expression, with any link that it names under its present name."""
        if not renamed_facts(self.compiler.vocabulary):
            return str(self.expression)
        return _VIA.sub(lambda found: f"{found[1]} via {self._fact_name(found[1], found[2])}", self.expression)

    @property
    def _by_user(self) -> bool:
        return written_by_user(self.expression.source)

    def _fact_name(self, kind: str, name: str) -> str:
        return fact_meant(self.compiler.vocabulary, kind, name, self.expression.source)

    def name(self, kind: str, name: str) -> Node:
        facts, adjusters = self.compiler.vocabulary.kinds[kind], self.compiler.adjusters
        fact = facts.get(self._fact_name(kind, name))
        if fact is None:
            return self._derived(self._value(kind, name, None) or self._refuse(kind, name))
        supplier = self.compiler.suppliers.get((kind, fact.name))
        if (value := self._value(kind, name, fact)) and not (supplier and value.key == supplier.key):
            return self._derived(value)
        # Within an adjustment, the fact's name means the fact as it was stated.
        for (of_kind, adjusted), own in adjusters.items():
            if of_kind == kind and own.key == self.value_key and own.provision.adjusts == name:
                fact, supplier = facts[adjusted], self.compiler.suppliers.get((kind, adjusted))
                break
        else:
            supplier = adjusters.get((kind, fact.name), supplier)
        return self._derived(supplier) if supplier else tree.Fact(kind, fact.name, type=fact.type)

    def shared(self, node: Node) -> Node:
        return self.compiler.nodes.shared(node)

    def _value(self, kind: str, name: str, fact: Declaration | None) -> StandIn | None:
        for text in self.compiler.visible(self.text):
            value = self._provision(text, ("value", f"{kind}.{name}"))
            if value and not (fact and self._means_the_fact(value, fact)):
                return StandIn(text, value)
        return None

    def _means_the_fact(self, value: Provision, fact: Declaration) -> bool:
        if self._by_user:
            return written_by_user(fact.source) and is_newly_shipped(value)
        return written_by_user(value.source) and is_newly_shipped(fact)

    def _provision(self, text: PackText, key: Key) -> Provision | None:
        found = text.provisions.get(key)
        if found and not self._by_user and written_by_user(found.source):
            return next((item for item in text.provisions.values() if (item.sort, item.former_name) == key), found)
        return found

    def _derived(self, found: StandIn) -> Node:
        return self.compiler.value(*found).reference

    def _refuse(self, kind: str, name: str) -> NoReturn:
        remedy = suggest(name, self._names(kind), "Declare it under facts or values.")
        for single in SINGLE_KINDS:
            if name in self._names(single):
                remedy = f"Did you mean '{single}.{name}'?"
        raise Refusal(f"{quoted(name)} is not a fact or a value of a {kind}.", remedy)

    def _names(self, kind: str) -> list[str]:
        values = (
            name for text in self.compiler.visible(self.text) for sort, name in text.provisions if sort == "value"
        )
        own = [name.partition(".")[2] for name in values if name.startswith(f"{kind}.")]
        return [*self.compiler.vocabulary.kinds[kind], *own]

    def lookup(self, name: str) -> tuple[tree.Lookup, Sequence[Type]]:
        table_name, _, column = name.partition(".")
        packs = [text.pack.id for text in self.compiler.visible(self.text)]
        tables = self.compiler.tables
        found = ((text, self._provision(text, ("table", table_name))) for text in self.compiler.visible(self.text))
        table = next((tables[text.key_of(item)] for text, item in found if item), None)
        if table is None:
            known = [*BUILT_INS, *(table.name for table in tables.values() if table.pack in packs)]
            remedy = suggest(table_name, known, "Declare it under tables.")
            raise Refusal(f"{quoted(table_name)} is not a function or a table.", remedy)
        columns = [heading.name for heading in table.columns]
        if column not in columns and (column or len(columns) > 1):
            raise Refusal(f"{quoted(name)} does not name a column of the table.", suggest(column, columns))
        position = columns.index(column) if column else 0
        node = tree.Lookup(table.key, position, name, type=table.columns[position].type)
        return node, [key.type for key in table.keys]

    def references(self, kind: str, target: str) -> Sequence[str]:
        kinds = self.compiler.vocabulary.kinds
        facts = kinds[declared_kind(kind, kinds)]
        links = [fact for fact in facts.values() if fact.type.sort == "reference" and fact.type.kind == target]
        # A link that the author could not have known of must not make the expression ambiguous.
        strange = is_newly_shipped if self._by_user else lambda fact: written_by_user(fact.source)
        known = [fact for fact in links if not strange(fact)]
        return [fact.name for fact in links if not known or fact in known or f"via {fact.name}" in self.words]
