"""Keeps a user's own names working when a later release ships something of the same name.

The user's buildings, formulas and decisions already use the name, so they keep it, and the shipped thing takes another.
"""

from collections.abc import Container, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import cache

from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, Source
from plancheck.expressions.types import UNKNOWN
from plancheck.law.declarations import Declaration
from plancheck.law.text.law_files import SHIPPED, written_by_user
from plancheck.law.text.provisions import Key, Provision, Provisions
from plancheck.law.vocabulary import Vocabulary

Facts = dict[str, Declaration]


@cache
def _first_release() -> frozenset[str]:
    return frozenset((SHIPPED / "rules" / "first-release.txt").read_text(encoding="utf-8").splitlines())


def is_newly_shipped(item: Declaration | Provision) -> bool:
    """Whether a user could have chosen its name without knowing of it."""
    if written_by_user(item.source):
        return False
    if isinstance(item, Declaration):
        return f"fact {item.kind}.{item.name}" not in _first_release()
    owner = item.source.file.partition("/")[2].partition("/")[0].removesuffix(".yaml")
    return f"{item.sort} {owner}/{item.name}" not in _first_release()


def make_room(provisions: Provisions, key: Key, newcomer: Source) -> bool:
    """Rename a newly shipped provision whose name a user has taken. Both then stay in force."""
    old = provisions[key]
    if not (written_by_user(newcomer) and is_newly_shipped(old)):
        return False
    kind, dot, short = old.name.partition(".") if old.sort == "value" else ("", "", old.name)
    has_id = old.sort in ("rule", "obligation")
    name = kind + dot + _free_name(short, {other.rpartition(".")[2] for _, other in provisions}, "-" if has_id else "_")
    keys = old.fields.updated({"id": Text(name, old.source)}) if has_id else old.fields
    provisions[old.sort, name] = replace(provisions.pop(key), name=name, fields=keys, former_name=old.name)
    return True


def _free_name(name: str, taken: Container[str], joint: str = "_") -> str:
    while (name := f"standard{joint}{name}") in taken:
        pass
    return name


@dataclass(frozen=True, eq=False)
class JoinedVocabulary(Vocabulary):
    renamed: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The new names of shipped facts that have made way for a user's own, by kind and former name."""
    invented: frozenset[tuple[str, str]] = frozenset()
    """By kind and name, the user's facts that are not shipped ones declared again."""
    known_to_user: Vocabulary | None = None
    """The kinds that the user's files knew. They keep every spelling that they had."""

    def kind(self, spelling: str) -> str:
        if self.known_to_user:
            with suppress(Refusal):
                return self.known_to_user.kind(spelling)
        return super().kind(spelling)


def renamed_facts(vocabulary: Vocabulary) -> Mapping[tuple[str, str], str]:
    return vocabulary.renamed if isinstance(vocabulary, JoinedVocabulary) else {}


def fact_meant(vocabulary: Vocabulary, kind: str, name: str, written_at: Source) -> str:
    """The present name of the fact that a file names."""
    return name if written_by_user(written_at) else renamed_facts(vocabulary).get((kind, name), name)


def is_own_invention(vocabulary: Vocabulary, fact: Declaration, named_at: Source) -> bool:
    """Whether a shipped file cannot have meant this fact, as where a user's fact has the name of a measure."""
    is_invented = isinstance(vocabulary, JoinedVocabulary) and (fact.kind, fact.name) in vocabulary.invented
    return is_invented and not written_by_user(named_at)


def with_own_facts(shipped: Vocabulary, own: Vocabulary) -> Vocabulary:
    """The user's facts beside the shipped ones."""
    whole = shipped.overlaid(own)
    kinds = dict(whole.kinds)
    renamed: dict[tuple[str, str], str] = {}
    for kind, facts in own.kinds.items():
        mine = {name: fact for name, fact in facts.items() if written_by_user(fact.source)}
        theirs = dict(shipped.kinds.get(kind, {}))
        kinds[kind], new_names = _joined_facts(theirs, mine) if mine else (theirs, {})
        renamed |= {(kind, old): new for old, new in new_names.items()}
    named = ((kind, name) for kind, facts in own.kinds.items() for name in facts)
    invented = frozenset(key for key in named if key in renamed or key[1] not in shipped.kinds.get(key[0], {}))
    own_kinds = [kind for kind in own.kinds if f"kind {kind}" not in _first_release()]
    older = [kind for kind in kinds if f"kind {kind}" in _first_release()]
    known = Vocabulary({kind: {} for kind in (*older, *own_kinds)}) if own_kinds else None
    parts = {part.name: getattr(whole, part.name) for part in fields(whole)} | {"kinds": kinds}
    return JoinedVocabulary(**parts, renamed=renamed, invented=invented, known_to_user=known)


def _joined_facts(theirs: Facts, mine: Facts) -> tuple[Facts, dict[str, str]]:
    spellings = _spellings(mine.values())
    facts: Facts = {}
    renamed: dict[str, str] = {}
    for name, fact in theirs.items():
        twin = mine.get(name)
        if twin and _is_shared(fact, twin):
            facts[name] = _with_choices_of(fact, twin)
            continue
        fact = replace(fact, also_called=tuple(word for word in fact.also_called if plain_name(word) not in spellings))
        if twin or (plain_name(name) in spellings and is_newly_shipped(fact)):
            renamed[name] = _free_name(name, {*theirs, *spellings})
            label = f"{fact.label} (standard)"
            fact = replace(fact, name=renamed[name], label=label)
        facts[fact.name] = fact
    facts = {name: fact if name in mine else _relinked(fact, renamed) for name, fact in facts.items()}
    facts |= {name: fact for name, fact in mine.items() if name not in facts}
    for old, new in renamed.items():
        if old in mine and _can_fill(mine[old], facts[new]):
            facts[new] = replace(facts[new], same_as=old)
    # A fact cannot be the same as one that is itself the same as another.
    linked = {name for name, fact in facts.items() if fact.same_as and (name in mine or name in renamed.values())}
    chained = [name for name, fact in facts.items() if name not in mine and fact.same_as in linked]
    return facts | {name: replace(facts[name], same_as=None) for name in chained}, renamed


def _spellings(facts: Iterable[Declaration]) -> set[str]:
    return {plain_name(word) for fact in facts for word in (fact.name, *fact.also_called)}


def _is_shared(shipped: Declaration, own: Declaration) -> bool:
    """A user may declare a fact of the first release again, to change it. A later fact must mean the very same."""

    return shipped.means_the_same_as(own) if is_newly_shipped(shipped) else shipped.type.agrees_with(own.type)


def _with_choices_of(shipped: Declaration, own: Declaration) -> Declaration:
    """Shipped rules may name a choice that was added after the user copied the list."""
    if not (shipped.type.choices and own.type.choices):
        return own
    return replace(own, type=replace(own.type, choices=tuple(dict.fromkeys(own.type.choices + shipped.type.choices))))


def _can_fill(own: Declaration, shipped: Declaration) -> bool:
    """Whether what a building states for the user's fact serves the shipped one. The user's default must not."""
    choices = shipped.type.choices
    fits = choices is None or (own.type.choices is not None and set(own.type.choices) <= set(choices))
    return (
        own.type.agrees_with(shipped.type) and fits and own.default is UNKNOWN and not (own.same_as or shipped.same_as)
    )


def _relinked(fact: Declaration, renamed: dict[str, str]) -> Declaration:
    if not renamed:
        return fact
    return replace(
        fact,
        same_as=renamed.get(fact.same_as or "", fact.same_as),
        ask_if_stated=tuple(renamed.get(name, name) for name in fact.ask_if_stated),
        written_with=tuple(renamed.get(name, name) for name in fact.written_with),
    )
