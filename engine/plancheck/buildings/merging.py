"""Joins what several files say of one element."""

from collections.abc import Mapping
from contextlib import suppress

from plancheck.buildings.model import Element
from plancheck.documents.nodes import Text
from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.operations import equal
from plancheck.expressions.types import Cell
from plancheck.law.declarations import Declaration
from plancheck.law.partial_facts import common, is_partial
from plancheck.quantities.ranges import Range
from plancheck.quantities.reading import read_measurement

_GREATEST_ROUNDING = 0.003


class Roster:
    """The elements of one kind, from all files."""

    def __init__(self, kind: str, facts: Mapping[str, Declaration]) -> None:
        self.elements: dict[str, Element] = {}
        self._kind = kind
        self._facts = facts
        self._model_names: dict[str, list[str]] = {}
        self._disputes: dict[tuple[str, str], list[Text]] = {}

    @property
    def has_model(self) -> bool:
        return bool(self._model_names)

    def id_of(self, name: str) -> str:
        """An element of a model also answers to its name, if no other has it."""
        if name in self.elements or not (ids := self._model_names.get(name.casefold())):
            return name
        if len(ids) > 1:
            remedy = f"Use the GlobalId of one: {', '.join(ids[:6])}{' ...' if len(ids) > 6 else '.'}"
            raise Refusal(f"The model has {len(ids)} of the kind {self._kind} named {quoted(name)}.", remedy)
        return ids[0]

    def nearest(self, name: str, otherwise: str = "") -> str:
        return suggest(name, [element.label for element in list(self.elements.values())[:500]], otherwise)

    def add(self, new: Element, also_called: tuple[str, ...] = ()) -> None:
        old = self.elements.setdefault(new.id, new)
        if new.from_ifc and old is new:
            for name in {name.casefold() for name in (new.label, *also_called)}:
                self._model_names.setdefault(name, []).append(new.id)
        if old is new:
            return
        self._compare_with_general(old, new)
        self._compare_with_general(new, old)
        facts, stated = dict(old.facts), dict(old.stated)
        for name, cell in new.facts.items():
            text = new.stated[name]
            if name not in facts:
                facts[name], stated[name] = cell, text
            elif (shared := self._narrowed(old, name, cell, text)) is not None:
                facts[name], stated[name] = shared
            elif not (equal(facts[name], cell) or self._rounds_the_model(old, name, text)):
                exact = self._unrounded(name, stated[name], text)
                if exact is None:
                    self._disputes.setdefault((new.id, name), [stated[name]]).append(text)
                elif exact is text:
                    facts[name], stated[name] = cell, text
        old.facts, old.stated, old.claims = facts, stated, (*old.claims, *new.claims)
        old.undecided |= new.undecided
        if old.label == old.id:
            old.label = new.label

    def _narrowed(self, element: Element, name: str, cell: Cell, text: Text) -> tuple[Cell, Text] | None:
        """A bound and a figure within it agree, and so do two ranges that overlap."""
        own = element.facts[name]
        shared = common(own, cell) if is_partial(own) or is_partial(cell) else None
        if shared is None:
            return None
        words = Text(self._facts[name].type.show(shared, digits=12), text.source)
        return shared, element.stated[name] if shared == own else text if shared == cell else words

    def _compare_with_general(self, particular: Element, general: Element) -> None:
        """A file that states a fact for the whole thereby states each `same_as` fact on which it is silent."""
        for name, cell in particular.facts.items():
            whole = self._facts[name].same_as or ""
            if whole in general.facts and general.is_silent_on(name):
                texts = [general.stated[whole], particular.stated[name]]
                if common(cell, general.facts[whole]) is None and not self._unrounded(name, *texts):
                    self._disputes.setdefault((particular.id, name), texts)

    def override(self, element: Element, cells: dict[str, Cell], texts: Mapping[str, Text]) -> list[str]:
        """Put these facts in place of any others, and say what changed. A text with no cell withdraws the fact."""
        notes = []
        facts, stated = dict(element.facts), dict(element.stated)
        # An override of the general fact means it, as it does against a type.
        implied = {
            name: fact.same_as
            for name, fact in self._facts.items()
            if fact.same_as and fact.same_as in texts and name not in texts and not element.is_silent_on(name)
        }
        element.undecided = (element.undecided | texts.keys()) - cells.keys() - implied.keys()
        cells = cells | {name: cells[whole] for name, whole in implied.items() if whole in cells}
        for name, text in {**texts, **{name: texts[whole] for name, whole in implied.items()}}.items():
            rivals = self._disputes.pop((element.id, name), None)
            changed = name in facts and not (name in cells and equal(facts[name], cells[name]))
            if rivals or changed:
                others = " and ".join(f"{other} at {other.source}" for other in rivals or [stated[name]])
                notes.append(
                    f"{self._subject(element, name)} is {text or 'unknown'} by {text.source}, in place of {others}."
                )
            if name in cells:
                facts[name], stated[name] = cells[name], text
            elif name in facts:
                del facts[name], stated[name]
        element.facts, element.stated = facts, stated
        return notes

    def accept_aliases(self, reference: str, targets: "Roster") -> None:
        """A GlobalId and the name of the same element do not disagree."""
        for key, texts in list(self._disputes.items()):
            with suppress(Refusal):
                if key[1] == reference and len({targets.id_of(text.strip()) for text in texts}) == 1:
                    del self._disputes[key]

    def report_disputes(self, problems: Problems) -> None:
        for (element, name), (first, *others) in self._disputes.items():
            subject = self._subject(self.elements[element], name)
            remedy = "Correct one, or settle it under the element's 'overrides:' in the project file."
            for other in others:
                problems.add(other.source, f"{subject} is {other} here, but {first} at {first.source}.", remedy)

    def _subject(self, element: Element, name: str) -> str:
        return f"The {name} of " + (
            f"the {self._kind}" if self._kind in SINGLE_KINDS else f"{self._kind} {element.label}"
        )

    def _rounds_the_model(self, element: Element, name: str, text: Text) -> bool:
        """Whether the text is the model's own figure, rounded as a schedule would give it.

        The model's figure is then kept.
        """
        if not element.has_from_model(name) or self._facts[name].type.sort != "number":
            return False
        if is_partial(self._facts[name].read(text)):
            return False
        exact, rounded = element.facts[name], read_measurement(text)
        exact = exact.measured if isinstance(exact, Range) else exact
        is_alike = rounded.unit.dimension == self._facts[name].type.dimension
        return is_alike and isinstance(exact, float) and _within_rounding(exact, rounded.value, rounded.step)

    def _unrounded(self, name: str, first: Text, second: Text) -> Text | None:
        """The original of two figures, if the other is its rounded conversion: 8 ft, given 8 ft and 2438 mm."""
        fact = self._facts[name]
        if fact.type.sort != "number" or any(is_partial(fact.read(text)) for text in (first, second)):
            return None
        one, other = read_measurement(first), read_measurement(second)
        if one.unit.size == other.unit.size or one.is_ratio or other.is_ratio:
            return None
        step = min(filter(None, (one.step, other.step)), default=0.0)
        if not _within_rounding(one.value, other.value, step):
            return None
        return second if step == one.step else first


def _within_rounding(value: float, other: float, step: float) -> bool:
    return abs(value - other) <= min(step / 2, _GREATEST_ROUNDING * abs(value))
