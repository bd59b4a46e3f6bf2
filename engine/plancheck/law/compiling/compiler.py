"""Compiles the text of packs into law, refusing unknown names, cycles and dimension errors."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.errors import InputError, Problems, Refusal, located, quoted, refuse, suggest
from plancheck.expressions.binding import expect
from plancheck.expressions.commas import readings
from plancheck.expressions.parser import parse
from plancheck.expressions.tree import Node, SharedNodes
from plancheck.expressions.types import BOOLEAN, Type
from plancheck.law.amending.blame import blamed
from plancheck.law.compiling.changes import built_if_possible, compile_changes, with_removed
from plancheck.law.compiling.depth import Depths
from plancheck.law.compiling.names import PackResolver
from plancheck.law.compiling.provision_builder import ProvisionBuilder
from plancheck.law.compiling.stand_ins import find_adjusters, find_suppliers
from plancheck.law.compiling.unsettled import (
    without_tables,
    without_unused,
)
from plancheck.law.compiling.vocabularies import whole_vocabulary
from plancheck.law.declarations import declared_kind
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.tables.reading import build_table
from plancheck.law.tables.table import Table
from plancheck.law.text.forms import TableForm
from plancheck.law.text.provisions import PackText, Provision, Sort
from plancheck.law.vocabulary import Vocabulary


def compile_law(in_force: Sequence[PackText], shared: Vocabulary, local: Sequence[Vocabulary]) -> Law:
    """`shared` is the shipped vocabulary, and `local` those of the jurisdiction and its parents."""
    texts = {text.pack.id: text for top in in_force for text in _with_used(top)}
    texts |= {text.pack.id: text for text in in_force}
    compiler = _Compiler(in_force, texts, whole_vocabulary(shared, texts.values(), local))
    try:
        law = compiler.law()
    except InputError as error:
        raise blamed(error, list(texts.values())) from None
    provisions = ((text, item) for text in texts.values() for item in text.provisions.values())
    deleted = {text.key_of(item) for text, item in provisions if item.unsettled and item.unsettled.deleted}
    return compiler.with_changes(without_unused(law, deleted))


def _with_used(text: PackText) -> Iterator[PackText]:
    yield text
    for used in text.uses:
        yield from _with_used(used)


class _Compiler:
    def __init__(self, in_force: Sequence[PackText], texts: dict[str, PackText], vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary.linked()
        self.texts = texts
        self.tables: dict[str, Table] = {}
        self.nodes = SharedNodes()
        self._in_force = in_force
        self._values: dict[str, Value] = {}
        self._failures: dict[str, InputError] = {}
        self._depths = Depths()
        self._scopes: dict[tuple[str, str], Node] = {}
        self._problems = Problems()
        self._visible = {
            pack: [texts[other] for other in dict.fromkeys(used.pack.id for used in _with_used(text))]
            for pack, text in texts.items()
        }
        self.suppliers = find_suppliers(self._each("value", in_force), vocabulary, self._problems)
        self.adjusters = find_adjusters(self._each("value", in_force), vocabulary, self._problems)
        self._unsettled_tables = {
            text.key_of(table): table.unsettled
            for text, table in self._each("table", texts.values())
            if table.unsettled
        }

    def law(self) -> Law:
        for text, provision in self._each("table", self.texts.values()):
            with self._problems.gathering(provision.source, provision.name):
                table = self._table(text, provision)
                self.tables[table.key] = table
        self._problems.raise_any()
        for text, provision in self._each("value", self.texts.values()):
            with self._problems.gathering():
                self.value(text, provision)
        for text in self.texts.values():
            for kind, condition in text.applies.items():
                with self._problems.gathering(kind.source):
                    name = declared_kind(kind, self.vocabulary.kinds)
                    self._scopes[text.pack.id, name] = self._bound(text, name, condition, BOOLEAN)
        rules, obligations = [], []
        for text, provision in self._each("rule", self._in_force):
            with self._problems.gathering(provision.source, provision.name):
                rules.append(self._rule(text, provision))
        for text, provision in self._each("obligation", self._in_force):
            with self._problems.gathering(provision.source, provision.name):
                obligations.append(self._builder(text, provision).obligation())
        self._problems.raise_any()
        self._check_tags(obligations)
        return Law(
            self.vocabulary,
            packs=tuple(text.pack for text in self._in_force),
            used_packs=tuple(text.pack for text in self.texts.values() if text not in self._in_force),
            rules=tuple(rules),
            values=self._values,
            tables=self.tables,
            obligations=tuple(obligations),
            scopes=self._scopes,
            supplied={fact: supplier.key for fact, supplier in self.suppliers.items()},
            omissions=tuple(omission for text in self._in_force for omission in text.omissions),
        )

    def with_changes(self, law: Law) -> Law:
        """Add each provision's earlier wordings. This must come last, as it lets formulas name deleted things again."""
        self._values, self.tables = dict(self._values), dict(self.tables)
        self._visible = {pack: list(map(with_removed, texts)) for pack, texts in self._visible.items()}
        for text in self.texts.values():
            for provision in (item for item in text.removed if item.sort == "table"):
                if table := built_if_possible(text, provision, self._table):
                    self.tables.setdefault(table.key, table)
        changes = (
            *compile_changes(self._each("table", self.texts.values()), self._table),
            *compile_changes(self._each("value", self.texts.values()), self._build_value),
            *compile_changes(self._each("rule", self._in_force), self._rule),
        )
        values = [value for key, value in self._values.items() if key not in law.values]
        tables = [table for key, table in self.tables.items() if key not in law.tables]
        return replace(law, changes=changes, former=(*values, *tables))

    def _table(self, text: PackText, provision: Provision) -> Table:
        form = validate(TableForm, provision.fields)
        citation = text.pack.cite(form.clause, form.document, form.edition, provision.amendments)
        return build_table(text.pack.id, provision, form, citation, self.vocabulary)

    @staticmethod
    def _each(sort: Sort, texts: Iterable[PackText]) -> Iterator[tuple[PackText, Provision]]:
        return ((text, item) for text in texts for item in text.provisions.values() if item.sort == sort)

    def visible(self, text: PackText) -> list[PackText]:
        return self._visible[text.pack.id]

    def value(self, text: PackText, provision: Provision) -> Value:
        key = text.key_of(provision)
        if key in self._depths.underway:
            names = [*self._depths.underway, key][list(self._depths.underway).index(key) :]
            circle = " needs ".join(name.rpartition(".")[2] for name in names)
            raise refuse(
                provision.source, f"The values form a cycle: {circle}.", "Change one so that it does not need the next."
            )
        if key in self._failures:
            raise self._failures[key]
        if key not in self._values:
            self._depths.underway[key] = 0
            try:
                with located(provision.source, provision.name):
                    self._values[key] = self._build_value(text, provision)
                self._depths.record(self._values[key])
            except InputError as error:
                self._failures[key] = error
                raise
            finally:
                del self._depths.underway[key]
        return self._values[key]

    def _builder(self, text: PackText, provision: Provision) -> ProvisionBuilder:
        return ProvisionBuilder(text, provision, self.vocabulary, self._scopes, partial(self._bound, text))

    def _build_value(self, text: PackText, provision: Provision) -> Value:
        adjusted = None
        if provision.adjusts:
            kind, name = next(fact for fact, by in self.adjusters.items() if by.key == text.key_of(provision))
            adjusted = self.vocabulary.kinds[kind][name].type
        return self._builder(text, provision).value(adjusted)

    def _rule(self, text: PackText, provision: Provision) -> Rule:
        return self._builder(text, provision).rule()

    def _check_tags(self, obligations: Sequence[Obligation]) -> None:
        tags = {tag for obligation in obligations for tag in obligation.raises}
        for obligation in obligations:
            for tag in sorted(set(obligation.after) - tags):
                remedy = suggest(tag, tags, "Name an obligation, or a tag that one raises.")
                self._problems.add(obligation.source, f"No obligation in force raises {quoted(tag)}.", remedy)
        self._problems.raise_any()

    def _bound(self, text: PackText, kind: str, expression: Text, wanted: Type | None) -> Node:
        scope = PackResolver(self, text, expression, self._depths.innermost)
        with located(expression.source):
            for reading in readings(scope.words):
                try:
                    node = self._depths.bound(parse(reading), kind, scope)
                    node = expect(node, wanted) if wanted else node
                except Refusal as refusal:
                    fault = refusal
                else:
                    return without_tables(node, self._unsettled_tables) if self._unsettled_tables else node
            raise fault
