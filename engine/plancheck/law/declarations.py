"""One fact as the vocabulary declares it: its type, its wording, and how its text is read."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, partial
from math import inf, isclose

from plancheck.documents.nodes import Text
from plancheck.errors import Refusal, Source, quoted, suggest
from plancheck.expressions.tokens import CONSTANTS, KEYWORDS
from plancheck.expressions.types import UNKNOWN, Cell, Type
from plancheck.law.partial_facts import read_partial
from plancheck.law.plausibility import Plausible
from plancheck.law.set_words import Direction
from plancheck.law.typed_cells import read_cell
from plancheck.quantities.ranges import Range

ELEMENT_KEYS = ("type", "name", "claims", "overrides")
"""Keys of an element that are not facts."""

_MOST_TEXTS_KEPT = 500


@dataclass(frozen=True)
class Declaration:
    kind: str
    name: str
    about: str
    type: Type
    source: Source
    whole: bool = False
    signed: bool = False
    least: float | None = None
    most: float | None = None
    default: Cell = UNKNOWN
    same_as: str | None = None
    stricter: Direction | None = None
    also_called: tuple[str, ...] = ()
    ask_if_stated: tuple[str, ...] = ()
    """If any of these facts is stated, the default no longer makes sense, and this fact is asked for."""
    written_with: tuple[str, ...] = ()
    """The facts that its shorthand may give, itself among them, in the order written."""
    topic: str = ""
    label: str = ""
    """A few words, to head a column or a box."""
    question: str = ""
    assumed: str = ""
    """The default, as a clause of a sentence."""
    caution: str = ""
    """Said with a failure that rests on this fact, where it is often measured in the wrong way."""
    is_worded: bool = False
    """The label and the question were written, and not made from the name and `about`."""
    plausible: Plausible | None = None
    only_if: Text | None = None
    """The condition without which it makes no sense to state this fact."""
    at_most: tuple[Text, ...] = ()
    at_least: tuple[Text, ...] = ()
    """Formulas of other facts, which bound this one where it is not stated exactly."""
    yes_if: tuple[Text, ...] = ()
    """Conditions of other facts, any of which settles this one where it is not stated."""
    optional: bool = False
    """Leaving it out leaves nothing unchecked, though a rule asks whether it is stated."""
    design_choice: bool | None = None
    """Whether a remedy may suggest changing it. If this is None, it depends on how the rule uses the fact."""
    later_choices: tuple[str, ...] = ()
    """Choices added after a release.

    A rule may send them to review without lapsing a user's decision or confirmation.
    """

    @property
    def allowed(self) -> Range:
        """The numbers that are not refused."""
        floor = -inf if self.signed else 0.0
        return Range(floor if self.least is None else max(floor, self.least), inf if self.most is None else self.most)

    def means_the_same_as(self, other: "Declaration") -> bool:
        own, theirs = ((set(fact.type.choices or ()), fact.default, fact.same_as) for fact in (self, other))
        return self.type.agrees_with(other.type) and own == theirs

    def read(self, text: str) -> Cell:
        """One value, or else a `Range` or a set of alternatives."""
        known = self._texts_read
        if (cell := known.get(text)) is None:
            if len(known) > _MOST_TEXTS_KEPT:
                known.clear()
            cell = known[str(text)] = self._read_any(text)
        return cell

    @cached_property
    def _texts_read(self) -> dict[str, Cell]:
        """Elements repeat the same few texts, and the web page reads them all again after each answer."""
        return {}

    def _read_any(self, text: str) -> Cell:
        try:
            return self._read_one(text)
        except Refusal:
            read = partial(read_cell, kind=self.type)
            found = read_partial(text, self.type, self.allowed, read, self._read_one)
            if found is None:
                raise
            return found

    def _read_one(self, text: str) -> Cell:
        cell = read_cell(text, self.type)
        if self.type.sort == "number":
            self.check(cell, text)
        return cell

    def check(self, cell: float, text: str) -> None:
        """Refuse a number that this fact cannot hold."""
        if cell < 0 and not self.signed:
            raise Refusal(f"{quoted(text)} is negative.", "Give its size without a sign.")
        if self.whole and cell % 1:
            raise Refusal(f"{quoted(text)} is not a whole number.", "Give a count.")
        for bound, side, sign in ((self.least, "below", -1), (self.most, "above", 1)):
            if bound is not None and sign * (cell - bound) > 0 and not isclose(cell, bound):
                raise Refusal(f"{quoted(text)} cannot be {side} {self.type.show(bound)}.", "Check it and its unit.")

    @property
    def expects(self) -> str:
        """What to type, in a few words."""
        if self.type.choices:
            return ", ".join(self.type.choices)
        if self.type.unit:
            return self.type.unit.symbol
        words = {"boolean": "yes or no", "text": "text", "reference": f"id of a {self.type.kind}, or none"}
        return words.get(self.type.sort, "whole number" if self.whole else "number")


def check_name(name: str) -> None:
    if not re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) or name in KEYWORDS or name in CONSTANTS:
        raise Refusal(f"{quoted(name)} cannot be a name.", "Use letters, digits and underscores, and no keyword.")


def declared_kind(name: str, kinds: Collection[str]) -> str:
    """For a pack's own text, which must spell a kind exactly as it is declared."""
    if name not in kinds:
        raise Refusal(f"{quoted(name)} is not a kind of element.", suggest(name, kinds, "Declare it under facts."))
    return str(name)
