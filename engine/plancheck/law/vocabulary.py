"""The kinds of element and the facts that a building may state about them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from plancheck.documents.scalars import plain_name, spaced
from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.tree import SharedNodes
from plancheck.law.cross_checks import CrossCheck, CrossCheckText, bind_check
from plancheck.law.declarations import Declaration
from plancheck.law.fact_bounds import Bound, FactKey, bind_bounds
from plancheck.law.letter_style import LetterStyle
from plancheck.law.metric_figures import MetricFigures
from plancheck.law.plausibility import Plausible
from plancheck.quantities.printing import Quantity
from plancheck.quantities.units import read_unit

_METRES_ABOVE = 30


@dataclass(frozen=True)
class KindWords:
    label: str
    plural: str
    question: str
    """Asked when the building lists none of the kind."""


def kind_words(label: str, plural: str | None = None, question: str | None = None) -> KindWords:
    return KindWords(str(label), str(plural or f"{label}s"), str(question or f"Does the work include any {label}?"))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    kinds: Mapping[str, Mapping[str, Declaration]] = field(default_factory=lambda: {kind: {} for kind in SINGLE_KINDS})
    topics: Mapping[str, str] = field(default_factory=dict)
    """Titles by id, in the order in which plans are read."""
    worded_kinds: Mapping[str, KindWords] = field(default_factory=dict)
    described_by: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By kind, the facts that have first claim on a choice that stands before the kind, as in 'a lime wall'."""
    cross_checks: Mapping[str, CrossCheck] = field(default_factory=dict)
    unlinked_checks: Mapping[str, CrossCheckText] = field(default_factory=dict)
    """Cross-checks that are still text. They may name facts of other files, so `linked` compiles them."""
    metric_figures: MetricFigures = field(default_factory=MetricFigures)
    letter: LetterStyle = field(default_factory=LetterStyle)

    @cached_property
    def bounds(self) -> Mapping[FactKey, list[Bound]]:
        return bind_bounds(self.kinds)

    def plausible(self, fact: Declaration) -> Plausible | None:
        return fact.plausible or (self.kinds[fact.kind][fact.same_as].plausible if fact.same_as else None)

    def as_asked(self, fact: Declaration) -> Declaration:
        """The fact in the units that this law's letters use, so that one vocabulary serves a metric code too."""
        if not (fact.type.unit and self.letter.units):
            return fact
        symbol = Quantity(1, fact.type.unit.symbol).in_system(self.letter.units).unit
        # As metric plans give them: a vent in square metres, a room or a span in millimetres, a lot in metres.
        change, plausible = (fact.type.unit.symbol, symbol), self.plausible(fact)
        if change == ("in2", "mm2"):
            symbol = "m2"
        elif change == ("ft", "m") and plausible and plausible.most <= read_unit("m").to_base(_METRES_ABOVE):
            symbol = "mm"
        return replace(fact, type=replace(fact.type, unit=read_unit(symbol)))

    def words(self, kind: str) -> KindWords:
        return self.worded_kinds.get(kind) or kind_words(spaced(kind))

    def declarations(self) -> list[Declaration]:
        return [fact for facts in self.kinds.values() for fact in facts.values()]

    def overlaid(self, other: "Vocabulary") -> "Vocabulary":
        kinds = {**self.kinds, **other.kinds}
        # A pack that declares a fact anew may mean something else by it, so the checks on the old one are dropped.
        anew = {(fact.kind, fact.name) for fact in other.declarations()}
        checks = {name: check for name, check in self.cross_checks.items() if check.facts.isdisjoint(anew)}
        return Vocabulary(
            {kind: {**self.kinds.get(kind, {}), **other.kinds.get(kind, {})} for kind in kinds},
            {**self.topics, **other.topics},
            {**self.worded_kinds, **other.worded_kinds},
            {**self.described_by, **other.described_by},
            {**checks, **other.cross_checks},
            {**self.unlinked_checks, **other.unlinked_checks},
            self.metric_figures | other.metric_figures,
            self.letter | other.letter,
        )

    def kind(self, spelling: str) -> str:
        """The kind that a name means, in any case or spacing, singular or plural."""
        name = plain_name(spelling)
        for candidate in (name, name.removesuffix("s"), name.removesuffix("es"), name.removesuffix("ies") + "y"):
            if candidate in self._kind_spellings:
                return self._kind_spellings[candidate]
        remedy = suggest(name, self.kinds, "Use a kind that the vocabulary or a pack in force declares.")
        raise Refusal(f"{quoted(spelling)} is not a kind of element.", remedy)

    def find(self, kind: str, spelling: str) -> Declaration | None:
        """The fact that a name means, in any case or spacing."""
        return self.kinds[kind].get(spelling) or self._fact_spellings[kind].get(plain_name(spelling))

    def fact(self, kind: str, spelling: str) -> Declaration:
        if found := self.find(kind, spelling):
            return found
        remedy = suggest(plain_name(spelling), self.kinds[kind], "Remove it, or name the pack that declares it.")
        raise Refusal(f"{quoted(spelling)} is not a fact of a {kind}.", remedy)

    @cached_property
    def links(self) -> dict[str, list[Declaration]]:
        """By kind, the facts that refer to another element."""
        return self._by_kind(lambda fact: fact.type.sort == "reference")

    @cached_property
    def asked_if_stated(self) -> dict[str, list[Declaration]]:
        return self._by_kind(lambda fact: fact.ask_if_stated)

    @cached_property
    def plausible_ranges(self) -> dict[str, dict[str, Plausible]]:
        """By kind and name."""
        return {
            kind: {name: own for name, fact in facts.items() if (own := self.plausible(fact))}
            for kind, facts in self.kinds.items()
        }

    def _by_kind(self, is_wanted: Callable[[Declaration], object]) -> dict[str, list[Declaration]]:
        return {kind: list(filter(is_wanted, facts.values())) for kind, facts in self.kinds.items()}

    @cached_property
    def cautions(self) -> dict[tuple[str, str], str]:
        return {(fact.kind, fact.name): fact.caution for fact in self.declarations() if fact.caution}

    @cached_property
    def _kind_spellings(self) -> dict[str, str]:
        return {plain_name(kind): kind for kind in self.kinds}

    @cached_property
    def _fact_spellings(self) -> dict[str, dict[str, Declaration]]:
        return {
            kind: {plain_name(alias): fact for fact in facts.values() for alias in fact.also_called}
            | {plain_name(name): fact for name, fact in facts.items()}
            for kind, facts in self.kinds.items()
        }

    def linked(self) -> "Vocabulary":
        """The whole vocabulary, with every name that it uses found."""
        self.check_links()
        declared, problems = {(fact.kind, fact.name) for fact in self.declarations()}, Problems()
        checks = {name: check for name, check in self.cross_checks.items() if check.facts <= declared}
        shared = SharedNodes()
        for text in self.unlinked_checks.values():
            with problems.gathering(text.source, text.id):
                checks[text.id] = bind_check(text, self.kinds, shared)
        problems.raise_any()
        return replace(self, cross_checks=checks, unlinked_checks={})

    def check_links(self) -> None:
        problems = Problems()
        for fact in self.declarations():
            if fact.type.sort == "reference" and fact.type.kind not in self.kinds:
                cause = f"{quoted(fact.type.kind)} is not a kind of element."
                problems.add(fact.source, cause, suggest(fact.type.kind, self.kinds, "Declare it under facts."))
            for name in (
                name for name in (*fact.ask_if_stated, *fact.written_with) if name not in self.kinds[fact.kind]
            ):
                remedy = suggest(name, self.kinds[fact.kind], "Declare it under facts.")
                problems.add(fact.source, f"{quoted(name)} is not a fact of a {fact.kind}.", remedy)
            if fact.same_as:
                with problems.gathering(fact.source):
                    other = self.fact(fact.kind, fact.same_as)
                    if other.name != fact.same_as or other.same_as or not other.type.agrees_with(fact.type):
                        remedy = "Name a fact of the same type that has no same_as of its own."
                        raise Refusal(f"'{fact.name}' cannot be the same as '{fact.same_as}'.", remedy)
        problems.raise_any()
        _ = self.bounds  # a slip in a bound shows when the law loads


def merge_agreeing(vocabularies: Iterable[Vocabulary]) -> Vocabulary:
    """Several packs' own facts as one vocabulary. Two that declare the same fact must mean the same by it."""

    whole = Vocabulary()
    problems = Problems()
    for vocabulary in vocabularies:
        for fact in vocabulary.declarations():
            twin = whole.kinds.get(fact.kind, {}).get(fact.name)
            if twin and not twin.means_the_same_as(fact):
                cause = f"'{fact.name}' is declared differently at {twin.source}."
                problems.add(fact.source, cause, "Make the two agree, or rename one.")
        whole = whole.overlaid(vocabulary)
    problems.raise_any()
    return whole
