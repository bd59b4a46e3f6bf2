"""Facts that a reader only suggests. They fill what no file states, and stay proposals until a person accepts them."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from plancheck.buildings.merging import Roster
from plancheck.buildings.model import EXISTS, Building, Element, Proposed, fact_words
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_unknown, spaced, yes_or_no
from plancheck.errors import Refusal
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NOTHING, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.vocabulary import Vocabulary


class Proposal(NamedTuple):
    kind: str
    element: str
    label: str
    name: str
    """The name of the fact, or `EXISTS` if the element itself is proposed."""
    value: Proposed


@dataclass(frozen=True)
class ProposalGroup:
    """Proposals that were made in the same way, so that a person can look them over together."""

    kind: str
    name: str
    method: str
    proposals: tuple[Proposal, ...]

    @property
    def key(self) -> str:
        return f"{self.kind}.{self.name}"

    @property
    def title(self) -> str:
        subject = spaced(self.kind) + ("" if self.name == EXISTS else f" {spaced(self.name)}")
        return f"{subject.capitalize()}, {self.method}"


def proposal_groups(building: Building) -> list[ProposalGroup]:
    """The proposals that nobody has accepted yet, in groups."""
    groups: dict[tuple[str, str, str], list[Proposal]] = {}
    for kind, elements in building.elements.items():
        for element in elements:
            for name, value in element.proposals.items():
                proposal = Proposal(kind, element.id, element.label, name, value)
                groups.setdefault((kind, name, value.method), []).append(proposal)
    return [ProposalGroup(*key, tuple(members)) for key, members in groups.items()]


def shown(building: Building, vocabulary: Vocabulary) -> Callable[[Proposal], str]:
    """Words a proposal's value for a person: in the fact's own unit, and with a name in place of an id."""
    elements = building.by_kind_and_id()

    def words(proposal: Proposal) -> str:
        if proposal.name == EXISTS:
            return "it is there"
        kind = vocabulary.kinds[proposal.kind][proposal.name].type
        cell = elements[proposal.kind, proposal.element].facts[proposal.name]
        target = elements.get((kind.kind, cell)) if kind.sort == "reference" else None
        return target.label if target else kind.show(cell)

    return words


class Proposer:
    """Holds the proposals for one kind until every file has had its say."""

    def __init__(self, kind: str, vocabulary: Vocabulary, notes: list[str]) -> None:
        self._kind = kind
        self._vocabulary = vocabulary
        self._notes = notes
        self._offered: dict[tuple[str, str], list[Proposed]] = {}
        self._unproposed: set[str] = set()
        self._accepted: dict[tuple[str, str], list[Text]] = {}

    def offer(self, element: str, proposed: Mapping[str, Proposed] | None) -> None:
        if not proposed or EXISTS not in proposed:
            self._unproposed.add(element)
        for spelling, value in proposed.items() if proposed else ():
            if (name := self._name(spelling)) and not says_unknown(value):
                self._offered.setdefault((element, name), []).append(value)

    def accept(self, element: str, values: Mapping[str, Text]) -> None:
        for spelling, value in values.items():
            if name := self._name(spelling):
                self._accepted.setdefault((element, name), []).append(value)

    def fill(self, roster: Roster, rosters: Mapping[str, Roster]) -> None:
        facts = self._vocabulary.kinds[self._kind]
        # The particular facts go first, so that a proposal for the whole does not shut them out.
        for (own, name), values in sorted(self._offered.items(), key=lambda item: not self._general(item[0][1])):
            element = roster.elements.get(own)
            if element is None:
                continue
            if name == EXISTS:
                is_accepted = any(map(yes_or_no, self._accepted.get((own, name), ())))
                if own not in self._unproposed and not is_accepted:
                    element.proposals = {**element.proposals, name: values[0]}
            else:
                self.fill_one(element, facts[name], values, rosters)

    def fill_one(
        self, element: Element, fact: Declaration, values: list[Proposed], rosters: Mapping[str, Roster]
    ) -> None:
        """Give the element the proposed fact, unless a file states it."""
        if element.is_silent_on(fact.name) and element.is_silent_on(fact.same_as or fact.name):
            self._give(element, fact, values, rosters)
        elif element.as_filed:
            unheard = copy(self)
            unheard._notes = []
            unheard.fill_one(element.as_filed, fact, values, rosters)

    def _give(self, element: Element, fact: Declaration, values: list[Proposed], rosters: Mapping[str, Roster]) -> None:
        subject = fact_words(element, fact.name)
        if fact.type.sort == "reference" and fact.type.kind not in rosters:
            return
        try:
            cell, *others = (read_among(fact, value, rosters) for value in values)
        except Refusal as refusal:
            self._notes.append(f"{subject} is not taken from {values[0].source}. {refusal.cause}")
            return
        if not all(equal(cell, other) for other in others):
            rivals = " and ".join(f"{value} by {value.source}" for value in values)
            self._notes.append(f"{subject} is proposed as {rivals}, so it is left open.")
            element.undecided |= {fact.name}
            return
        value, accepted = values[0], self._accepted.get((element.id, fact.name), ())
        same = next((text for text in accepted if _says(fact, text, cell, rosters)), None)
        if same is None:
            element.proposals = {**element.proposals, fact.name: value}
            lapsed = (f"{subject} was accepted as {text} ({text.source})" for text in accepted)
            self._notes += [f"{words}, but is now proposed as {value}. Look at it again." for words in lapsed]
        standing = f"proposed {value.method}" + ("" if same is None else ", and accepted")
        source = value.source._replace(detail=", ".join(filter(None, (value.source.detail, standing))))
        element.facts = element.facts | {fact.name: cell}
        element.stated = {**element.stated, fact.name: Text(value, source)}

    def _name(self, spelling: str) -> str | None:
        """A reader may propose a fact that the law in force has no use for."""
        fact = self._vocabulary.find(self._kind, spelling)
        return fact.name if fact else EXISTS if plain_name(spelling) == EXISTS else None

    def _general(self, name: str) -> str | None:
        fact = self._vocabulary.kinds[self._kind].get(name)
        return fact.same_as if fact else None


def read_among(fact: Declaration, text: str, rosters: Mapping[str, Roster]) -> Cell:
    cell = fact.read(text)
    if fact.type.sort != "reference" or cell == NOTHING:
        return cell
    targets = rosters.get(fact.type.kind)
    if targets and targets.id_of(cell) in targets.elements:
        return targets.id_of(cell)
    listed = targets.elements.values() if targets else ()
    named = [item.id for item in listed if plain_name(text) in map(plain_name, (item.id, item.label))]
    if len(named) != 1:
        raise Refusal(f"There is {'more than one' if named else 'no'} {spaced(fact.type.kind)} {text}.")
    return named[0]


def _says(fact: Declaration, text: str, cell: Cell, rosters: Mapping[str, Roster]) -> bool:
    with suppress(Refusal):
        return equal(read_among(fact, text, rosters), cell)
    return False


Acceptances = dict[str, dict[str, dict[str, str]]]
"""By kind, element and fact, the value that was accepted. This is the `accepted` section of a building file."""


def denies_existence(accepted: Mapping[str, str]) -> bool:
    return any(plain_name(name) == EXISTS and yes_or_no(text) is False for name, text in accepted.items())


def with_accepted(old: Acceptances, proposals: Iterable[Proposal]) -> Acceptances:
    new = {kind: {element: dict(values) for element, values in listed.items()} for kind, listed in old.items()}
    for proposal in proposals:
        new.setdefault(proposal.kind, {}).setdefault(str(proposal.element), {})[proposal.name] = str(proposal.value)
    return new
