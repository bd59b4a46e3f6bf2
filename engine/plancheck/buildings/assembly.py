"""Types a draft against the vocabulary, and gives the building."""

from collections.abc import Callable
from functools import cache

from pydantic_core import SchemaValidator, ValidationError, core_schema

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import Building, Element
from plancheck.documents.nodes import Text, source_of
from plancheck.documents.scalars import plain_name, says_unknown
from plancheck.errors import Problems, Refusal, quoted, refuse, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import NOTHING, Cell
from plancheck.limits import ELEMENTS
from plancheck.packs.vocabulary import Declaration, Vocabulary


def assemble(draft: Draft, vocabulary: Vocabulary) -> Building:
    if len(draft.elements) > ELEMENTS:
        raise refuse(
            draft.elements[ELEMENTS].source, f"There are more than {ELEMENTS:,} elements.", "Split the project."
        )
    problems = Problems()
    kinds: dict[str, _Kind] = {}

    @cache
    def kind_called(spelling: str) -> _Kind:
        name = vocabulary.kind(spelling)
        return kinds.setdefault(name, _Kind(name, vocabulary, draft, problems))

    for entry in draft.elements:
        try:
            kind_called(entry.kind).add(entry)
        except Refusal as refusal:
            problems.found.append(refusal.at(entry.kind.source))
    for spelling in draft.empty_kinds:
        with problems.gathering(spelling.source):
            if first := next(iter(kind_called(spelling).elements.values()), None):
                raise Refusal(f"This says there is no {first.kind}, but one is listed at {first.source}.", "Keep one.")
    for single in SINGLE_KINDS:
        kind_called(single).elements.setdefault(single, Element(single, single, single, {}, {}))
    _check_unused_types(draft, vocabulary, problems)
    for kind in kinds.values():
        kind.check_references(kinds)
    problems.raise_any()
    in_order = sorted(kinds, key=lambda name: name not in SINGLE_KINDS)
    elements = {name: list(kinds[name].elements.values()) for name in in_order}
    return Building(draft.project, elements, tuple(draft.files), tuple(draft.notes))


class _Kind:
    """The elements of one kind, as they are typed."""

    def __init__(self, name: str, vocabulary: Vocabulary, draft: Draft, problems: Problems) -> None:
        self._name = name
        self._vocabulary = vocabulary
        self._facts = vocabulary.kinds[name]
        self._types = draft.types
        self._problems = problems
        self._typed: dict[str, dict[str, Text]] = {}
        self._readers: dict[tuple[str, ...], SchemaValidator] = {}
        self._reader = cache(lambda fact: _remembering(self._facts[fact]))
        self.elements: dict[str, Element] = {}

    def add(self, entry: DraftElement) -> None:
        if self._name in SINGLE_KINDS and entry.id != self._name:
            raise Refusal(f"There is only one {self._name}.", f"State its facts under '{self._name}:', without an id.")
        if twin := self.elements.get(entry.id):
            cause = f"The {self._name} {quoted(entry.id)} is already given at {twin.source}."
            self._problems.add(entry.source, cause, "Give each its own id.")
            return
        stated = self._named(entry.facts)
        if entry.type:
            # An element that states the general fact means it, whatever its type says of the particular ones.
            inherited = self._type(entry.type).items()
            stated = {name: text for name, text in inherited if self._facts[name].same_as not in stated} | stated
        stated = {name: text for name, text in stated.items() if not self._is_unknown(name, text)}
        label = entry.label or entry.id
        self.elements[entry.id] = Element(
            self._name, entry.id, label, self._read(stated), stated, entry.source, entry.claims
        )

    def _is_unknown(self, name: str, text: str) -> bool:
        return says_unknown(text) and text not in (self._facts[name].type.choices or ())

    def _named(self, facts: dict[str, Text]) -> dict[str, Text]:
        named: dict[str, Text] = {}
        for spelling, text in facts.items():
            try:
                name = self._vocabulary.fact(self._name, spelling).name
                if name in named:
                    raise Refusal(f"'{name}' is already given at {named[name].source}.", "Keep one of the two.")
                named[name] = text
            except Refusal as refusal:
                self._problems.found.append(refusal.at(source_of(spelling, text.source)))
        return named

    def _type(self, name: Text) -> dict[str, Text]:
        if name not in self._typed:
            spelling = type_called(name, self._types)
            if spelling is None:
                remedy = suggest(name, self._types, "Add it under types.")
                self._problems.add(name.source, f"There is no type {quoted(name)}.", remedy)
                return {}
            self._typed[name] = self._named(self._types[spelling])
        return self._typed[name]

    def _read(self, stated: dict[str, Text]) -> dict[str, Cell]:
        names = tuple(stated)
        if names not in self._readers:
            fields = {
                name: core_schema.typed_dict_field(core_schema.no_info_plain_validator_function(self._reader(name)))
                for name in names
            }
            self._readers[names] = SchemaValidator(core_schema.typed_dict_schema(fields))
        try:
            facts: dict[str, Cell] = self._readers[names].validate_python(stated)
        except ValidationError as error:
            for detail in error.errors():
                name = str(detail["loc"][0])
                self._problems.found.append(detail["ctx"]["error"].at(stated[name].source, name))
            return {}
        return facts

    def check_references(self, kinds: dict[str, "_Kind"]) -> None:
        for fact in (fact for fact in self._facts.values() if fact.type.sort == "reference"):
            targets = kinds[fact.type.kind].elements if fact.type.kind in kinds else {}
            for element in self.elements.values():
                target = element.facts.get(fact.name, NOTHING)
                if target != NOTHING and target not in targets:
                    remedy = suggest(target, list(targets)[:500], f"Add that {fact.type.kind}, or write 'none'.")
                    cause = f"{fact.name}: There is no {fact.type.kind} {quoted(target)}."
                    self._problems.add(element.stated[fact.name].source, cause, remedy)


def type_called(name: str, types: dict[str, dict[str, Text]]) -> str | None:
    return name if name in types else next((other for other in types if plain_name(other) == plain_name(name)), None)


def _remembering(fact: Declaration) -> Callable[[str], Cell]:
    """Schedules repeat the same few texts down a column."""
    return cache(fact.read)


def _check_unused_types(draft: Draft, vocabulary: Vocabulary, problems: Problems) -> None:
    """A type that no element uses has no kind, so each of its facts must suit some kind."""
    used = {type_called(name, draft.types) for name in {entry.type for entry in draft.elements} if name}
    for name, text in (fact for type_name in draft.types.keys() - used for fact in draft.types[type_name].items()):
        candidates = [fact for kind in vocabulary.kinds if (fact := vocabulary.find(kind, name))]
        faults = Problems()
        for fact in candidates if not says_unknown(text) else ():
            with faults.gathering(text.source, name):
                fact.read(text)
        if not candidates:
            remedy = suggest(name, (fact.name for fact in vocabulary.declarations()), "Remove it.")
            problems.add(text.source, f"{quoted(name)} is not a fact of any kind.", remedy)
        elif len(faults.found) == len(candidates):
            problems.found.append(faults.found[0])
