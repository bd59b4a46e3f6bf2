"""Types a draft and its parts against the vocabulary, and gives the building."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache

from plancheck.buildings.draft import Draft
from plancheck.buildings.kind_assembly import KindAssembly, Types, type_called
from plancheck.buildings.merged import Merged
from plancheck.buildings.model import EXISTS, Building, Element
from plancheck.buildings.proposals import denies_existence
from plancheck.documents.nodes import source_of
from plancheck.documents.scalars import says_unknown
from plancheck.errors import Problems, Refusal, Source, quoted, refuse, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.vocabulary import Vocabulary
from plancheck.limits import ELEMENTS


@contextmanager
def _without_collection() -> Iterator[None]:
    """A long schedule makes many objects and no garbage, and the collector would walk them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collection()
def assemble(draft: Draft, vocabulary: Vocabulary) -> Building:
    problems = Problems()
    parts = _read_parts(draft, vocabulary)
    types = _all_types(parts, problems)
    kinds: dict[str, KindAssembly] = {}
    notes = [note for part in parts for note in part.notes]

    @cache
    def kind_called(spelling: str) -> KindAssembly:
        name = vocabulary.kind(spelling)
        return kinds.setdefault(name, KindAssembly(name, vocabulary, types, problems, notes))

    denied = _denied(parts, vocabulary)
    # Models come first, so that the other files can name their elements.
    for part in sorted(parts, key=lambda part: (part.overrides_all, not part.from_ifc)):
        for entry in part.elements:
            if entry.proposed and EXISTS in entry.proposed and (entry.kind, entry.id) in denied:
                notes.append(f"The proposed {entry.kind} {entry.id} is left out, by {denied[entry.kind, entry.id]}.")
                continue
            try:
                kind = kind_called(entry.kind)
            except Refusal as refusal:
                problems.found.append(refusal.at(entry.kind.source))
                continue
            try:
                kind.add(entry, part)
            except Refusal as refusal:
                problems.found.append(refusal.at(entry.source))
    matters = [matter for part in parts for matter in part.open_matters]
    for spelling, is_answer in ((spelling, part.overrides_all) for part in parts for spelling in part.empty_kinds):
        with problems.gathering(spelling.source):
            matters += filter(None, [kind_called(spelling).check_empty(spelling.source, is_answer)])
    for single in SINGLE_KINDS:
        kind_called(single).roster.elements.setdefault(single, Element(single, single, single, {}, {}))
    for entry in (entry for part in parts for entry in part.accepted):
        with problems.gathering(entry.source):
            if accepting := kinds.get(vocabulary.kind(entry.kind)):
                accepting.proposer.accept(accepting.roster.id_of(entry.id), entry.facts)
    _check_unused_types(parts, types, vocabulary, problems)
    rosters = {name: kind.roster for name, kind in kinds.items()}
    for kind in kinds.values():
        kind.settle(rosters)
    problems.raise_any()
    unfinished = _finish(parts, kinds, types, vocabulary, notes)
    in_order = sorted(kinds, key=lambda name: name not in SINGLE_KINDS)
    elements = {name: list(kinds[name].roster.elements.values()) for name in in_order}
    has_answers = any(part.overrides_all and (part.elements or part.empty_kinds) for part in parts)
    return Building(
        *(draft.project, elements, tuple(draft.files), tuple(notes), has_answers),
        open_matters=tuple(matters),
        unfinished=unfinished,
        plans=tuple(plan for part in parts for plan in part.plans),
        stair_sections=tuple(section for part in parts for section in part.stair_sections),
        rereadings=next((part.rereadings for part in parts if part.overrides_all), None),
        carried_answers=tuple(line for part in parts for line in part.carried_answers),
        last_on_paper="".join(part.last_on_paper for part in parts),
        paths=tuple(draft.paths),
    )


def _finish(
    parts: list[Draft], kinds: dict[str, KindAssembly], types: Types, vocabulary: Vocabulary, notes: list[str]
) -> dict[str, str]:
    """Let each reader that waited for the merged facts add its own. Gives `Building.unfinished`."""
    if not (steps := [part.afterwards for part in parts if part.afterwards]):
        return {}
    rosters, proposers = {n: kind.roster for n, kind in kinds.items()}, {n: kind.proposer for n, kind in kinds.items()}
    overridden = set().union(*(kind.overridden for kind in kinds.values()))
    merged = Merged(vocabulary, rosters, proposers, types, overridden, notes)
    for step in steps:
        step(merged)
    return merged.unfinished


def _read_parts(draft: Draft, vocabulary: Vocabulary) -> list[Draft]:
    parts = [draft]
    problems = Problems()
    for part in draft.parts:
        with problems.gathering():
            read = part if isinstance(part, Draft) else part(vocabulary)
            parts += [read, *(sheet for sheet in read.parts if isinstance(sheet, Draft))]
    problems.raise_any()
    room = ELEMENTS
    for part in parts:
        if len(part.elements) > room:
            raise refuse(
                part.elements[room].source, f"There are more than {ELEMENTS:,} elements.", "Split the project."
            )
        room -= len(part.elements)
    return parts


def _denied(parts: list[Draft], vocabulary: Vocabulary) -> dict[tuple[str, str], Source]:
    """Proposed elements of which a person has said `exists: no`."""
    denied = {}
    for entry in (entry for part in parts for entry in part.accepted):
        if denies_existence(entry.facts):
            with suppress(Refusal):  # an unknown kind is reported when the acceptances are read
                denied[vocabulary.kind(entry.kind), entry.id] = entry.source
    return denied


def _all_types(parts: list[Draft], problems: Problems) -> Types:
    types: Types = {}
    for name, facts in (entry for part in parts for entry in part.types.items()):
        if types.setdefault(name, facts) != facts:
            first = next(source_of(other, Source("")) for other in types if other == name)
            cause = f"The type {quoted(name)} is given differently at {first}."
            problems.add(source_of(name, first), cause, "Keep one of the two.")
    return types


def _check_unused_types(parts: list[Draft], types: Types, vocabulary: Vocabulary, problems: Problems) -> None:
    """A type that no element uses has no kind, so each of its facts must suit some kind."""
    used = {type_called(name, types) for name in {entry.type for part in parts for entry in part.elements} if name}
    for name, text in (fact for type_name in types.keys() - used for fact in types[type_name].items()):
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
