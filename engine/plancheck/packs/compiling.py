"""Compiles the text of packs into law, refusing unknown names, cycles and dimension errors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.errors import InputError, Problems, Refusal, located, quoted, refuse, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import BUILT_INS, SINGLE_KINDS, bind, expect
from plancheck.expressions.parser import parse
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, Type
from plancheck.limits import EXPRESSION_DEPTH, TAGS_BEFORE_AN_OBLIGATION
from plancheck.packs.forms import CitedForm, ConditionalForm, ObligationForm, RuleForm, TableForm, ValueForm
from plancheck.packs.law import Law, Obligation, Rule, Value
from plancheck.packs.provisions import PackText, Provision, Sort
from plancheck.packs.table_reading import build_table
from plancheck.packs.tables import Table
from plancheck.packs.vocabulary import Vocabulary, check_name
from plancheck.quantities.units import read_unit

_TOO_DEEP = Refusal(
    f"The formula, with the values that it needs, is more than {EXPRESSION_DEPTH} steps deep.", "Simplify it."
)


def compile_law(in_force: Sequence[PackText], shared: Vocabulary, local: Vocabulary) -> Law:
    """`shared` is the shipped vocabulary, and `local` the jurisdiction's."""
    texts = {text.pack.id: text for top in in_force for text in _with_used(top)}
    texts |= {text.pack.id: text for text in in_force}
    return _Compiler(in_force, texts, _vocabulary(list(texts.values()), shared).overlaid(local)).law()


def _with_used(text: PackText) -> Iterator[PackText]:
    yield text
    for used in text.uses:
        yield from _with_used(used)


def _vocabulary(texts: Sequence[PackText], shared: Vocabulary) -> Vocabulary:
    own = Vocabulary()
    problems = Problems()
    for text in texts:
        for fact in text.vocabulary.declarations():
            twin = own.kinds.get(fact.kind, {}).get(fact.name)
            if twin and not (twin.type.agrees_with(fact.type) and _meaning(twin) == _meaning(fact)):
                cause = f"'{fact.name}' is declared differently at {twin.source}."
                problems.add(fact.source, cause, "Make the two agree, or rename one.")
        own = own.overlaid(text.vocabulary)
    problems.raise_any()
    return shared.overlaid(own)


def _meaning(fact: Any) -> tuple[object, ...]:
    return set(fact.type.choices or ()), fact.default, fact.same_as


class _Compiler:
    def __init__(self, in_force: Sequence[PackText], texts: dict[str, PackText], vocabulary: Vocabulary) -> None:
        vocabulary.check_links()
        self.vocabulary = vocabulary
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
        self.suppliers: dict[tuple[str, str], PackText] = {}

    def law(self) -> Law:
        for text, provision in self._each("table", self.texts.values()):
            with self._problems.gathering(provision.source, provision.name):
                form = validate(TableForm, provision.fields)
                citation = text.pack.cite(form.clause, form.document, form.edition, provision.amendments)
                table = build_table(text.pack.id, provision, form, citation)
                self.tables[table.key] = table
        self._find_suppliers()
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
            supplied={fact: f"{text.pack.id}/{'.'.join(fact)}" for fact, text in self.suppliers.items()},
            omissions=tuple(omission for text in self._in_force for omission in text.omissions),
        )

    @staticmethod
    def _each(sort: Sort, texts: Any) -> Iterator[tuple[PackText, Provision]]:
        return ((text, item) for text in texts for item in text.provisions.values() if item.sort == sort)

    def visible(self, text: PackText) -> list[PackText]:
        return self._visible[text.pack.id]

    def kind(self, name: str) -> str:
        if name not in self.vocabulary.kinds:
            remedy = suggest(name, self.vocabulary.kinds, "Declare it under facts.")
            raise Refusal(f"{quoted(name)} is not a kind of element.", remedy)
        return str(name)

    def _find_suppliers(self) -> None:
        for text, provision in self._each("value", self._in_force):
            kind, _, name = provision.name.partition(".")
            fact = self.vocabulary.kinds.get(kind, {}).get(name)
            if fact is None:
                continue
            with self._problems.gathering(provision.source, name):
                form = validate(ValueForm, provision.fields)
                # A later vocabulary may add an unrelated fact with this name. The pack must still load.
                if form.unit and read_unit(form.unit).dimension != fact.type.dimension:
                    continue
                if rival := self.suppliers.get((kind, name)):
                    other = rival.provisions["value", provision.name].source
                    cause = f"{text.pack.id} and {rival.pack.id} (at {other}) both supply this fact."
                    raise Refusal(cause, "Check with one of the two packs at a time.")
                self.suppliers[kind, name] = text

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
        formula = self._bound(text, self.kind(kind), form.formula, declared)
        if declared is None and formula.type.dimension.powers:
            raise Refusal(f"The formula gives {formula.type}, but the value has no unit.", "Add 'unit'.")
        return Value(
            **self._cited(text, provision, form, kind),
            name=name,
            about=str(form.about or name.replace("_", " ").capitalize()).strip(),
            type=declared or replace(formula.type, unit=None),
            formula=formula,
            within=self._conditions(text, kind, "and", form.within),
            stricter=form.stricter,
        )

    def _rule(self, text: PackText, provision: Provision) -> Rule:
        form = validate(RuleForm, provision.fields)
        if bool(form.require) == bool(form.review) or (form.shows and not form.review):
            raise Refusal("A rule needs either require or review.", "Give one; 'shows' goes with review.")
        with located(form.kind.source):
            kind = self.kind(form.kind)
        shows = self._bound(text, kind, form.shows) if form.shows else None
        if shows and shows.type.sort != "number":
            raise Refusal(f"{quoted(show(shows))} is not a figure.", "Show a number.")
        return Rule(
            **self._conditional(text, provision, form, kind),
            require=self._conditions(text, kind, "and", form.require) or tree.Review(str(form.review).strip()),
            within=self._conditions(text, kind, "and", form.within),
            shows=shows,
        )

    def _obligation(self, text: PackText, provision: Provision) -> Obligation:
        form = validate(ObligationForm, provision.fields)
        if len(form.after) > TAGS_BEFORE_AN_OBLIGATION:
            raise Refusal(f"'after' lists more than {TAGS_BEFORE_AN_OBLIGATION} tags.", "Chain two obligations.")
        return Obligation(
            **self._conditional(text, provision, form, self.kind(form.kind or "building")),
            category=form.category,
            after=tuple(dict.fromkeys(map(str, form.after))),
            raises=tuple(dict.fromkeys(map(str, (form.id, *form.raises)))),
        )

    def _check_tags(self, obligations: Sequence[Obligation]) -> None:
        tags = {tag for obligation in obligations for tag in obligation.raises}
        for obligation in obligations:
            for tag in sorted(set(obligation.after) - tags):
                remedy = suggest(tag, tags, "Name an obligation, or a tag that one raises.")
                self._problems.add(obligation.source, f"No obligation in force raises {quoted(tag)}.", remedy)
        self._problems.raise_any()

    @staticmethod
    def _cited(text: PackText, provision: Provision, form: CitedForm, kind: str) -> dict[str, Any]:
        return {
            "pack": text.pack.id,
            "kind": kind,
            "citation": text.pack.cite(form.clause, form.document, form.edition, provision.amendments),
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
        with located(expression.source):
            node = parse(str(expression))
            # Binding recurses through the values that a formula needs, so depth is checked before as well as after.
            if self._underway:
                self._underway[next(reversed(self._underway))] = self._depth(node) + 2
            if max(sum(self._underway.values()), self._depth(node)) > EXPRESSION_DEPTH:
                raise _TOO_DEEP
            node = bind(node, kind, _Scope(self, text))
            if self._depth(node) > EXPRESSION_DEPTH:
                raise _TOO_DEEP
            return expect(node, wanted) if wanted else node

    def _depth(self, node: Node) -> int:
        deepest, stack = 0, [(node, 1)]
        while stack:
            node, level = stack.pop()
            deepest = max(deepest, level + (self._depths[node.key] if isinstance(node, tree.Derived) else 0))
            stack += [(argument, level + 1) for argument in node.args]
        return deepest


@dataclass
class _Scope:
    """The names that one pack can see."""

    compiler: _Compiler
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
