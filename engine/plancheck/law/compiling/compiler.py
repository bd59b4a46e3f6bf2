"""Compiles the text of packs into law, refusing unknown names, cycles and dimension errors."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import spaced
from plancheck.errors import InputError, Problems, Refusal, located, quoted, refuse, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import bind, expect
from plancheck.expressions.commas import readings
from plancheck.expressions.parser import parse
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, Type
from plancheck.law.amending.blame import blamed
from plancheck.law.compiling.changes import built_if_possible, compile_changes, with_removed
from plancheck.law.compiling.names import PackResolver
from plancheck.law.compiling.stand_ins import find_adjusters, find_suppliers
from plancheck.law.compiling.unsettled import (
    unsettled_obligation,
    unsettled_rule,
    unsettled_value,
    without_tables,
    without_unused,
)
from plancheck.law.compiling.vocabularies import whole_vocabulary
from plancheck.law.declarations import check_name
from plancheck.law.letter_style import correction_wording
from plancheck.law.model import CLAIM_PREFIX, DOUBT_PREFIX, Law, Obligation, Rule, Value
from plancheck.law.tables.reading import build_table
from plancheck.law.tables.table import Table
from plancheck.law.text.forms import CitedForm, ConditionalForm, ObligationForm, RuleForm, TableForm, ValueForm
from plancheck.law.text.provisions import PackText, Provision, Sort
from plancheck.law.vocabulary import Vocabulary
from plancheck.limits import EXPRESSION_DEPTH, TAGS_BEFORE_AN_OBLIGATION
from plancheck.quantities.units import read_unit

_TOO_DEEP = Refusal(
    f"The formula, with the values that it needs, is more than {EXPRESSION_DEPTH} steps deep.", "Simplify it."
)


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
    deleted = {f"{text.pack.id}/{item.name}" for text, item in provisions if item.unsettled and item.unsettled.deleted}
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
        self._in_force = in_force
        self._values: dict[str, Value] = {}
        self._failures: dict[str, InputError] = {}
        self._depths: dict[str, int] = {}
        self._underway: dict[str, int] = {}
        self._scopes: dict[tuple[str, str], Node] = {}
        self._problems = Problems()
        self._visible = {
            pack: [texts[other] for other in dict.fromkeys(used.pack.id for used in _with_used(text))]
            for pack, text in texts.items()
        }
        self.suppliers = find_suppliers(self._each("value", in_force), vocabulary, self._problems)
        self.adjusters = find_adjusters(self._each("value", in_force), vocabulary, self._problems)
        self._unsettled_tables = {
            f"{text.pack.id}/{table.name}": table.unsettled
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
                    self._scopes[text.pack.id, str(kind)] = self._bound(text, self.kind(kind), condition, BOOLEAN)
        rules, obligations = [], []
        for text, provision in self._each("rule", self._in_force):
            with self._problems.gathering(provision.source, provision.name):
                rules.append(self._rule(text, provision))
        for text, provision in self._each("obligation", self._in_force):
            with self._problems.gathering(provision.source, provision.name):
                obligations.append(self._obligation(text, provision))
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
        """The last step: from here on, what has been deleted can be named again."""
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

    def kind(self, name: str) -> str:
        if name not in self.vocabulary.kinds:
            remedy = suggest(name, self.vocabulary.kinds, "Declare it under facts.")
            raise Refusal(f"{quoted(name)} is not a kind of element.", remedy)
        return str(name)

    def value(self, text: PackText, provision: Provision) -> Value:
        key = f"{text.pack.id}/{provision.name}"
        if key in self._underway:
            names = [*self._underway, key][list(self._underway).index(key) :]
            circle = " needs ".join(name.rpartition(".")[2] for name in names)
            raise refuse(provision.source, f"The values form a cycle: {circle}.", "Break the cycle.")
        if key in self._failures:
            raise self._failures[key]
        if key not in self._values:
            self._underway[key] = 0
            try:
                with located(provision.source, provision.name):
                    self._values[key] = self._build_value(text, provision)
                self._depths[key] = self._depth(self._values[key].expression)
            except InputError as error:
                self._failures[key] = error
                raise
            finally:
                del self._underway[key]
        return self._values[key]

    def _build_value(self, text: PackText, provision: Provision) -> Value:
        kind, _, name = provision.name.partition(".")
        check_name(name)
        form = validate(ValueForm, provision.fields)
        declared = Type.measured_in(read_unit(form.unit)) if form.unit else None
        if provision.adjusts:
            declared = next(
                self.vocabulary.kinds[kind][fact].type
                for (_, fact), by in self.adjusters.items()
                if by.key == f"{text.pack.id}/{provision.name}"
            )
        formula = self._bound(text, self.kind(kind), form.formula, declared)
        if declared is None and formula.type.dimension.powers:
            raise Refusal(f"The formula gives {formula.type}, but the value has no unit.", "Add 'unit'.")
        value = Value(
            **self._cited(text, provision, form, kind),
            name=name,
            about=str(form.about or spaced(name).capitalize()).strip(),
            type=declared or replace(formula.type, unit=None),
            formula=formula,
            within=self._conditions(text, kind, "and", form.within),
            stricter=form.stricter,
        )
        return unsettled_value(value, provision.unsettled)

    def _rule(self, text: PackText, provision: Provision) -> Rule:
        form = validate(RuleForm, provision.fields)
        if bool(form.require) == bool(form.review) or (form.shows and not form.review):
            raise Refusal("A rule needs either require or review.", "Give one; 'shows' goes with review.")
        for prefix, named in ((CLAIM_PREFIX, "a designer's figure"), (DOUBT_PREFIX, "a doubt")):
            if form.id.startswith(prefix):
                raise Refusal(f"An id that starts with '{prefix}' names {named}.", "Choose another.")
        with located(form.kind.source):
            kind = self.kind(form.kind)
        shows = self._bound(text, kind, form.shows) if form.shows else None
        if shows and shows.type.sort != "number":
            raise Refusal(f"{quoted(show(shows))} is not a figure.", "Show a number.")
        rule = Rule(
            **self._conditional(text, provision, form, kind),
            require=self._conditions(text, kind, "and", form.require) or tree.Review(str(form.review).strip()),
            within=self._conditions(text, kind, "and", form.within),
            shows=shows,
            correction=correction_wording(form.correction),
            cites_table=form.cites_table,
        )
        return unsettled_rule(rule, provision.unsettled)

    def _obligation(self, text: PackText, provision: Provision) -> Obligation:
        form = validate(ObligationForm, provision.fields)
        if len(form.after) > TAGS_BEFORE_AN_OBLIGATION:
            raise Refusal(f"'after' lists more than {TAGS_BEFORE_AN_OBLIGATION} tags.", "Chain two obligations.")
        obligation = Obligation(
            **self._conditional(text, provision, form, self.kind(form.kind or "building")),
            category=form.category,
            after=tuple(dict.fromkeys(map(str, form.after))),
            raises=tuple(dict.fromkeys(map(str, (provision.former_name or form.id, form.id, *form.raises)))),
        )
        return unsettled_obligation(obligation, provision.unsettled)

    def _check_tags(self, obligations: Sequence[Obligation]) -> None:
        tags = {tag for obligation in obligations for tag in obligation.raises}
        for obligation in obligations:
            for tag in sorted(set(obligation.after) - tags):
                remedy = suggest(tag, tags, "Name an obligation, or a tag that one raises.")
                self._problems.add(obligation.source, f"No obligation in force raises {quoted(tag)}.", remedy)
        self._problems.raise_any()

    @staticmethod
    def _cited(text: PackText, provision: Provision, form: CitedForm, kind: str) -> dict[str, Any]:
        citation = text.pack.cite(form.clause, form.document, form.edition, provision.amendments)
        citation = replace(citation, formerly=str(form.formerly)) if form.formerly else citation
        return {
            "pack": text.pack.id,
            "kind": kind,
            "citation": text.pack.own_check(citation) if isinstance(form, RuleForm) and form.own_check else citation,
            "unconfirmed": form.evidence == "unconfirmed",
            "note": str(form.note or "").strip(),
            "source": provision.source,
        }

    def _conditional(self, text: PackText, provision: Provision, form: ConditionalForm, kind: str) -> dict[str, Any]:
        return self._cited(text, provision, form, kind) | {
            "id": str(form.id),
            "title": str(form.title).strip(),
            "scope": self._scopes.get((text.pack.id, kind)),
            "when": self._conditions(text, kind, "and", form.when),
            "unless": self._conditions(text, kind, "or", form.unless),
        }

    def _conditions(self, text: PackText, kind: str, operator: str, conditions: Sequence[Text]) -> Node | None:
        return tree.joined(operator, [self._bound(text, kind, condition, BOOLEAN) for condition in conditions])

    def _bound(self, text: PackText, kind: str, expression: Text, wanted: Type | None = None) -> Node:
        scope = PackResolver(self, text, expression, next(reversed(self._underway), ""))
        with located(expression.source):
            for reading in readings(scope.words):
                try:
                    node = self._bound_reading(reading, kind, scope)
                    node = expect(node, wanted) if wanted else node
                except Refusal as refusal:
                    fault = refusal
                else:
                    return without_tables(node, self._unsettled_tables) if self._unsettled_tables else node
            raise fault

    def _bound_reading(self, reading: str, kind: str, scope: PackResolver) -> Node:
        node = parse(reading)
        # Binding recurses through the values that a formula needs, so depth is checked before as well as after.
        if self._underway:
            self._underway[next(reversed(self._underway))] = self._depth(node) + 2
        if max(sum(self._underway.values()), self._depth(node)) > EXPRESSION_DEPTH:
            raise _TOO_DEEP
        node = bind(node, kind, scope)
        if self._depth(node) > EXPRESSION_DEPTH:
            raise _TOO_DEEP
        return node

    def _depth(self, node: Node) -> int:
        deepest, stack = 0, [(node, 1)]
        while stack:
            node, level = stack.pop()
            deepest = max(deepest, level + (self._depths[node.key] if isinstance(node, tree.Derived) else 0))
            stack += [(argument, level + 1) for argument in node.args]
        return deepest
