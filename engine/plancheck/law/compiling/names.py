"""What the names in one pack's formulas mean."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import BUILT_INS, SINGLE_KINDS
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Type
from plancheck.law.model import Value
from plancheck.law.tables.table import Table
from plancheck.law.text.provisions import PackText, Provision
from plancheck.law.vocabulary import Vocabulary


class Compiler(Protocol):
    vocabulary: Vocabulary
    tables: dict[str, Table]
    suppliers: dict[tuple[str, str], PackText]

    def visible(self, text: PackText) -> list[PackText]: ...

    def kind(self, name: str) -> str: ...

    def value(self, text: PackText, provision: Provision) -> Value: ...


@dataclass
class PackScope:
    compiler: Compiler
    text: PackText

    def name(self, kind: str, name: str) -> Node:
        visible = self.compiler.visible(self.text)
        supplier = self.compiler.suppliers.get((kind, name))
        for text in (*visible, supplier) if supplier else visible:
            if provision := text.provisions.get(("value", f"{kind}.{name}")):
                value = self.compiler.value(text, provision)
                return tree.Derived(value.key, name, type=value.type)
        facts = self.compiler.vocabulary.kinds[kind]
        if name in facts:
            return tree.Fact(kind, name, type=facts[name].type)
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
        table = next((tables[key] for pack in packs if (key := f"{pack}/{table_name}") in tables), None)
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
        facts = self.compiler.vocabulary.kinds[self.compiler.kind(kind)]
        return [name for name, fact in facts.items() if fact.type.sort == "reference" and fact.type.kind == target]
