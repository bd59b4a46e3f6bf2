"""Types the elements of one kind, with their types, overrides and references."""

from collections import ChainMap
from collections.abc import Mapping
from dataclasses import replace

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.merging import Roster
from plancheck.buildings.model import Element, OpenMatter, element_words
from plancheck.buildings.proposals import Proposer
from plancheck.buildings.shorthand import spelled_out
from plancheck.documents.nodes import Text, source_of
from plancheck.documents.scalars import plain_name, says_undecided, says_unknown, spaced
from plancheck.errors import Problem, Problems, Refusal, Source, quoted, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import NOTHING, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.vocabulary import Vocabulary

Types = dict[str, dict[str, Text]]

_MOST_SUGGESTIONS = 50


class KindAssembly:
    """The elements of one kind, as they are typed."""

    def __init__(self, name: str, vocabulary: Vocabulary, types: Types, problems: Problems, notes: list[str]) -> None:
        self._name = name
        self._vocabulary = vocabulary
        self._facts = vocabulary.kinds[name]
        self._types = types
        self._problems = problems
        self._notes = notes
        self._typed: dict[str, tuple[dict[str, Cell], dict[str, Text]]] = {}
        self._type_texts: Types = {}
        self._part: Draft | None = None
        self._in_part: dict[str, Source] = {}
        self._overrides: list[tuple[str, dict[str, Text], bool]] = []
        self._only_overridden: dict[str, Source] = {}
        self._answered: set[Source] = set()
        self.roster = Roster(name, self._facts)
        self.proposer = Proposer(name, vocabulary, notes)

    def add(self, entry: DraftElement, part: Draft) -> None:
        if self._name in SINGLE_KINDS and entry.id != self._name:
            raise Refusal(f"There is only one {self._name}.", f"State its facts under '{self._name}:', without an id.")
        if part is not self._part:
            self._part, self._in_part = part, {}
        name = entry.id if part.from_ifc else self.roster.id_of(entry.id)
        if twin := self._in_part.get(name):
            raise Refusal(f"The {self._name} {quoted(entry.id)} is already given at {twin}.", "Give each its own id.")
        self._in_part[name] = entry.source
        self._note_stranger(name, entry, part)
        self.proposer.offer(name, entry.proposed)
        named = self._named(entry.facts) if entry.facts else {}
        facts, stated = self._facts_of(entry, named)
        undecided = self._undecided(entry, named) if named or entry.type else frozenset()
        if part.overrides_all:
            self._answered.add(entry.source)
            self._overrides.append((name, {**stated, **named}, True))
            facts, stated = {}, {}
        if entry.overrides:
            self._overrides.append((name, self._named(entry.overrides), part.overrides_all))
        naming = (self._name, name, entry.label or name)
        element = Element(*naming, facts, stated, entry.source, entry.claims, undecided=undecided)
        element.from_ifc, element.from_answers = part.from_ifc, part.overrides_all
        element.type_name = entry.type_name or entry.type or ""
        self.roster.add(element, entry.also_called)

    @property
    def overridden(self) -> set[tuple[str, str, str]]:
        return {(self._name, name, fact) for name, texts, _ in self._overrides for fact in texts}

    def check_empty(self, source: Source, is_answer: bool) -> OpenMatter | None:
        """Check a statement that there are none of this kind.

        A reviewer's "none" hides no element, as it may be out of date.
        """
        first = next(iter(self.roster.elements.values()), None)
        if first is None:
            self._notes += [f"The reviewer answered that there is no {spaced(self._name)}."] if is_answer else []
            return None
        cause = f"says there is no {self._name}, but one is listed at {first.source}."
        if first.from_ifc and not is_answer:
            remedy = "What the model holds is checked. If it is not a part of the work, leave it out under 'model'."
            return OpenMatter(f"The model holds a {spaced(self._name)}", Problem(source, f"This {cause}", remedy))
        if not is_answer and first.source and first.source.file.lower().endswith(".pdf"):
            remedy = "What was found is checked. If it is a misreading, give it 'exists: no' under 'accepted'."
            return OpenMatter(f"The plans show a {spaced(self._name)}", Problem(source, f"This {cause}", remedy))
        if not (is_answer or first.source in self._answered):
            raise Refusal(f"This {cause}", "Keep one.")
        self._notes.append(f"{source} {cause} The list is used.")
        return None

    def _note_stranger(self, name: str, entry: DraftElement, part: Draft) -> None:
        """Note an element that no other file has. A mistyped name would silently make a second element."""
        if name in self.roster.elements or part.from_ifc or self._name in SINGLE_KINDS:
            self._only_overridden.pop(name, None)
        elif entry.overrides and not (entry.facts or entry.type):
            self._only_overridden[name] = entry.source
        elif part.overrides_all or self.roster.has_model:
            where = "any other file" if part.overrides_all else "the model"
            self._notes.append(f"The {self._name} {quoted(name)} ({entry.source}) is not in {where}, so it is added.")

    def _undecided(self, entry: DraftElement, named: dict[str, Text]) -> frozenset[str]:
        of_type = self._type_texts.get(entry.type or "", {})
        return frozenset(name for name, text in (of_type | named).items() if says_undecided(text))

    def _facts_of(self, entry: DraftElement, named: dict[str, Text]) -> tuple[dict[str, Cell], Mapping[str, Text]]:
        facts, stated = entry.typed or self._read_known(named)
        if entry.type is None:
            return facts, stated
        mentioned = facts.keys() | named.keys()
        # An element that states the general fact means it, whatever its type says of the particular ones.
        cells, texts = self._type(entry.type)
        kept = [
            name for name in cells if name not in mentioned and (self._facts[name].same_as or name) not in mentioned
        ]
        if len(kept) < len(cells):
            cells, texts = {name: cells[name] for name in kept}, {name: texts[name] for name in kept}
        return cells | facts, ChainMap(stated, texts) if entry.typed else {**texts, **stated}  # type: ignore[arg-type]

    def _read_known(self, named: dict[str, Text]) -> tuple[dict[str, Cell], dict[str, Text]]:
        stated = {name: text for name, text in named.items() if not leaves_unknown(self._facts[name], text)}
        return self._read(stated), stated

    def _named(self, facts: dict[str, Text]) -> dict[str, Text]:
        named: dict[str, Text] = {}
        for spelling, text in facts.items():
            try:
                name = (self._facts.get(spelling) or self._vocabulary.fact(self._name, spelling)).name
                if name in named:
                    raise Refusal(f"'{name}' is already given at {named[name].source}.", "Keep one of the two.")
                named[name] = text
            except Refusal as refusal:
                self._problems.found.append(refusal.at(source_of(spelling, text.source)))
        return spelled_out(named, self._facts, self._problems)

    def _type(self, name: Text) -> tuple[dict[str, Cell], dict[str, Text]]:
        if name not in self._typed:
            spelling = type_called(name, self._types)
            if spelling is None:
                remedy = suggest(name, self._types, "Add it under types.")
                self._problems.add(name.source, f"There is no type {quoted(name)}.", remedy)
                return {}, {}
            self._type_texts[name] = self._named(self._types[spelling])
            self._typed[name] = self._read_known(self._type_texts[name])
        return self._typed[name]

    def _read(self, stated: dict[str, Text]) -> dict[str, Cell]:
        facts: dict[str, Cell] = {}
        for name, text in stated.items():
            try:
                facts[name] = self._facts[name].read(text)
            except Refusal as refusal:
                self._problems.found.append(refusal.at(text.source, name))
        return facts if len(facts) == len(stated) else {}

    def settle(self, rosters: Mapping[str, Roster]) -> None:
        """Apply the overrides, a reviewer's last, and check what is left."""
        for name, source in self._only_overridden.items():
            del self.roster.elements[name]
            remedy = self.roster.nearest(name, "Give the file that holds it.")
            self._problems.add(source, f"No other file has a {self._name} {quoted(name)} to override.", remedy)
        done: dict[tuple[str, str, bool], Text] = {}
        for name, texts, is_answer in self._overrides:
            for fact, text in texts.items():
                if (first := done.setdefault((name, fact, is_answer), text)) != text:
                    self._problems.add(text.source, f"{fact}: It is also overridden at {first.source}.", "Keep one.")
            if element := self.roster.elements.get(name):
                if is_answer and texts:
                    element.as_filed = element.as_filed or replace(element, facts=dict(element.facts))
                    element.answered |= set(texts)
                    answers = ", ".join(f"{spaced(fact)} {text or 'unknown'}" for fact, text in texts.items())
                    self._notes.append(
                        f"The reviewer answered for {element_words(self._name, element.label)}: {answers}."
                    )
                self._notes += self.roster.override(element, self._read_known(texts)[0], texts)
        self.proposer.fill(self.roster, rosters)
        for link in self._vocabulary.links[self._name]:
            self._resolve(link, rosters.get(link.type.kind) or Roster(link.type.kind, {}))
        self.roster.report_disputes(self._problems)
        for asked in self._vocabulary.asked_if_stated[self._name]:
            for element in self.roster.elements.values():
                if not element.facts.keys().isdisjoint(asked.ask_if_stated):
                    element.undecided |= {asked.name}

    def _resolve(self, fact: Declaration, targets: Roster) -> None:
        self.roster.accept_aliases(fact.name, targets)
        for element in self.roster.elements.values():
            target = element.facts.get(fact.name, NOTHING)
            if target == NOTHING or target in targets.elements:
                continue
            with self._problems.gathering(element.stated[fact.name].source, fact.name):
                element.facts[fact.name] = targets.id_of(target)
                if element.facts[fact.name] not in targets.elements:
                    remedy = f"Add that {fact.type.kind}, or write 'none'."
                    if len(self._problems.found) < _MOST_SUGGESTIONS:
                        remedy = targets.nearest(target, remedy)
                    raise Refusal(f"There is no {fact.type.kind} {quoted(target)}.", remedy)


def leaves_unknown(fact: Declaration, text: str) -> bool:
    return says_unknown(text) and text not in (fact.type.choices or ())


def type_called(name: str, types: Types) -> str | None:
    return name if name in types else next((other for other in types if plain_name(other) == plain_name(name)), None)
