"""The elements after all files are merged, for a reader that fills in what the files leave unknown."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from plancheck.buildings.merging import Roster
from plancheck.buildings.model import Element, Proposed, fact_words
from plancheck.buildings.proposals import Proposer, read_among
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import says_undecided, says_unknown
from plancheck.errors import Refusal
from plancheck.expressions.intervals import hull
from plancheck.expressions.types import Cell
from plancheck.law.declarations import Declaration
from plancheck.law.partial_facts import common
from plancheck.law.vocabulary import Vocabulary


@dataclass
class Merged:
    vocabulary: Vocabulary
    rosters: Mapping[str, Roster]
    proposers: Mapping[str, Proposer]
    types: dict[str, dict[str, Text]]
    overridden: set[tuple[str, str, str]]
    """By kind, element and fact, what a person has settled in spite of any file."""
    notes: list[str]
    unfinished: dict[str, str] = field(default_factory=dict)
    """See `Building.unfinished`."""

    def elements(self, kind: str) -> Iterable[Element]:
        return self.rosters[kind].elements.values() if kind in self.rosters else ()

    def find(self, kind: str, name: str) -> Element | None:
        return self.rosters[kind].elements.get(name) if kind in self.rosters else None

    def is_open(self, element: Element, fact: Declaration) -> bool:
        return element.is_silent_on(fact.name) and element.is_silent_on(fact.same_as or fact.name)

    def propose(self, element: Element, fact: Declaration, value: Proposed) -> None:
        self.proposers[element.kind].fill_one(element, fact, [value], self.rosters)

    def supply(self, element: Element, fact: Declaration, text: Text) -> None:
        """Give the element a fact, unless a file states it."""
        if not (self.is_open(element, fact) or fact.name in element.proposals):
            return self._file(element, fact, text)
        if says_undecided(text):
            element.undecided |= {fact.name}
        elif not says_unknown(text) and (cell := self._read(element, fact, text)) is not None:
            _put(element, fact.name, cell, text)
        return None

    def _file(self, element: Element, fact: Declaration, text: Text) -> None:
        """Keep what a reviewer's answer has taken the place of."""
        if element.as_filed:
            replace(self, notes=[]).supply(element.as_filed, fact, text)

    def measure(self, element: Element, fact: Declaration, text: Text) -> None:
        """Add a measured figure.

        A stated one within its tolerance wins. If they differ, a rule is decided only if both give the same result.
        """
        name = fact.name if fact.name in element.facts else fact.same_as or fact.name
        if name not in element.facts or name in element.proposals:
            return self.supply(element, fact, text)
        self._file(element, fact, text)
        is_settled = fact.type.sort == "reference" or (element.kind, element.id, name) in self.overridden
        if is_settled or (cell := self._read(element, fact, text)) is None:
            return None
        stated, own = element.stated[name], element.facts[name]
        if (shared := common(own, cell)) is not None:
            return _put(element, fact.name, shared, text) if shared != own else None
        subject = fact_words(element, fact.name)
        self.notes.append(
            f"{subject} is {stated} at {stated.source}, but {fact.type.show(cell)} at {text.source}. "
            "A rule that turns on the difference is left open."
        )
        if fact.type.sort == "number" and not isinstance(own, frozenset):
            either = hull([own, cell])
            return _put(element, fact.name, either, Text(f"{stated}, or {text} as measured", stated.source))
        element.facts = {other: value for other, value in element.facts.items() if other != fact.name}
        element.undecided |= {fact.name}
        return None

    def _read(self, element: Element, fact: Declaration, text: Text) -> Cell | None:
        try:
            return read_among(fact, text, self.rosters)
        except Refusal as refusal:
            subject = fact_words(element, fact.name)
            self.notes.append(f"{subject} is not taken from {text.source}. {refusal.cause}")
            return None


def _put(element: Element, name: str, cell: Cell, text: Text) -> None:
    changed = element.with_fact(name, cell, text)
    element.facts, element.stated, element.proposals = changed.facts, changed.stated, changed.proposals
