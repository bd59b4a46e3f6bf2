"""Adds what was measured, and what the mapping's readings make of it, to the facts that no file has stated."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from plancheck.buildings.geometry.catalogue import METHODS
from plancheck.buildings.geometry.measures import Found, Measure
from plancheck.buildings.kind_assembly import type_called
from plancheck.buildings.merged import Merged
from plancheck.buildings.model import Element, Proposed
from plancheck.buildings.readers.ifc.conditions import bound, has_words, is_among
from plancheck.buildings.readers.ifc.mapping import Conditions, IfcMapping, ReadingForm, split_measure
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import spaced
from plancheck.errors import Source, located
from plancheck.expressions.intervals import as_range
from plancheck.expressions.types import Cell
from plancheck.law.declarations import Declaration
from plancheck.law.own_names import fact_meant, is_own_invention
from plancheck.law.partial_facts import common
from plancheck.quantities.printing import UnitSystem
from plancheck.quantities.ranges import Range

_NEARLY = 0.02
_MOST_TOLD = 4
_REFERENCES = {"room": "room", "room_beyond": "room"}


@dataclass
class Evidence:
    """What the model shows of one element, beyond the facts that it states."""

    source: Source
    found: Found | None = None
    names: str = ""
    operation: frozenset[str] = frozenset()
    nominal: dict[str, Text] = field(default_factory=dict)
    proposed: dict[str, Proposed] = field(default_factory=dict)
    is_worked_out: bool = False
    """The model has no such element of its own."""


class Known(NamedTuple):
    cell: Cell
    is_firm: bool


class Inference:
    def __init__(self, mapping: IfcMapping, system: UnitSystem, evidence: dict[tuple[str, str], Evidence]) -> None:
        self._mapping, self._system, self._evidence = mapping, system, evidence

    def __call__(self, merged: Merged) -> None:
        self._merged = merged
        self._unused: dict[Declaration, list[str]] = {}
        self._give_way()
        for kind, form in self._mapping.kinds.items():
            for element, evidence in self._own(kind):
                self._from_type(element)
                self._measure(element, evidence, form.measures)
        for kind, form in self._mapping.kinds.items():
            for reading in form.readings:
                self._apply(kind, reading)
        for fact, cases in self._unused.items():
            more = f", and {len(cases) - _MOST_TOLD} more" if len(cases) > _MOST_TOLD else ""
            words = f"{fact.label}: the model's shapes are used in place of what it states"
            merged.notes.append(f"{words}: {'; '.join(cases[:_MOST_TOLD])}{more}.")
        self._leave_lists_open()

    def _own(self, kind: str) -> Iterator[tuple[Element, Evidence]]:
        for element in self._merged.elements(kind):
            if evidence := self._evidence.get((kind, element.id)):
                yield element, evidence

    def _is_listed_elsewhere(self, kind: str) -> bool:
        return any(not (item.from_ifc or item.from_answers) for item in self._merged.elements(kind))

    def _give_way(self) -> None:
        """Stories and rooms that were only worked out would double those that another file lists by other names."""
        everything = [element for kind in self._merged.rosters for element in self._merged.elements(kind)]
        named = {cell for element in everything for cell in element.facts.values() if isinstance(cell, str)}
        for kind in (kind for kind in self._mapping.kinds if kind != "building" and self._is_listed_elsewhere(kind)):
            own = [element for element, evidence in self._own(kind) if evidence.is_worked_out]
            if own and not any(element.facts or element.id in named for element in own):
                for element in own:
                    del self._merged.rosters[kind].elements[element.id]
                labels = ", ".join(element.label for element in own)
                self._merged.notes.append(f"Another file lists each {spaced(kind)}, so these are left out: {labels}.")

    def _leave_lists_open(self) -> None:
        partial, building = self._mapping.partial, self._evidence.get(("building", "building"))
        whole = _measure_of(building, "is_whole") if building else None
        element = self._merged.find("building", "building")
        if not (partial and whole and not whole.value and element and (fact := self._fact(element, partial.fact))):
            return
        if element.facts.get(fact.name) is not True:
            for kind in partial.kinds:
                if any(self._own(kind)) and not self._is_listed_elsewhere(kind):
                    self._merged.unfinished[kind] = "" if fact.name in element.facts else fact.name

    def _fact(self, element: Element, name: Text) -> Declaration | None:
        vocabulary = self._merged.vocabulary
        fact = vocabulary.find(element.kind, fact_meant(vocabulary, element.kind, name, name.source))
        return None if fact and is_own_invention(vocabulary, fact, name.source) else fact

    def _from_type(self, element: Element) -> None:
        spelling = type_called(element.type_name, self._merged.types) if element.type_name else None
        for name, text in self._merged.types[spelling].items() if spelling else ():
            if fact := self._merged.vocabulary.find(element.kind, name):
                self._merged.supply(element, fact, text)

    def _measure(self, element: Element, evidence: Evidence, measures: dict[Text, Text]) -> None:
        for name, spelling in measures.items():
            fact, measure = self._fact(element, name), _measure_of(evidence, spelling)
            if fact and measure:
                # Where the model says yes and shows no, either may be the slip.
                is_disputed = self._differs(element, fact, measure, evidence) and fact.type.sort == "boolean"
                self._put(element, fact, measure.sure_if(not is_disputed), evidence, spelling)
        was_not_understood = evidence.found is not None and not evidence.found.measures
        facts = self._merged.vocabulary.kinds[element.kind]
        for fact, text in ((facts[name], text) for name, text in evidence.nominal.items()):
            if was_not_understood:
                self._merged.propose(
                    element,
                    fact,
                    Proposed(
                        text, text.source, "from the figure that the model states, as its shape could not be measured"
                    ),
                )
            elif fact.name not in element.proposals:
                self._merged.supply(element, fact, text)
        for fact, value in ((facts[name], value) for name, value in evidence.proposed.items()):
            self._merged.propose(element, fact, value)

    def _differs(self, element: Element, fact: Declaration, measure: Measure, evidence: Evidence) -> bool:
        if fact.name not in evidence.nominal or fact.type.sort == "reference":
            return False
        stated, shown = fact.read(evidence.nominal[fact.name]), _cell(measure)
        near = Range(stated * (1 - _NEARLY), stated * (1 + _NEARLY)) if isinstance(stated, float) else stated
        if common(near, shown) is not None:
            return False
        words = (fact.type.show(cell, self._system) for cell in (stated, shown))
        self._unused.setdefault(fact, []).append("{} states {} and shows {}".format(element.label, *words))
        return True

    def _put(self, element: Element, fact: Declaration, measure: Measure, evidence: Evidence, spelling: str) -> None:
        assert evidence.found
        method, text = METHODS[evidence.found.sort][split_measure(spelling)[0]], _written(measure)
        if fact.type.sort == "reference" and text != "none" and not self._merged.find(fact.type.kind, text):
            return
        if measure.sure:
            self._merged.measure(element, fact, Text(text, _with(evidence.source, f"measured {method}")))
        else:
            self._merged.propose(element, fact, Proposed(text, evidence.source, method))

    def _apply(self, kind: str, reading: ReadingForm) -> None:
        chosen = []
        for element, evidence in self._own(kind):
            met = self._met(element, reading.when)
            if None not in met and not any(self._met(element, reading.unless)):
                chosen.append((element, evidence, reading.certain and all(known and known.is_firm for known in met)))
        if reading.largest and reading.per:
            best: dict[Cell, tuple[Element, Evidence, bool]] = {}
            for entry in sorted(chosen, key=lambda entry: (-self._size(entry[0], reading.largest), entry[0].id)):
                if group := self._test(entry[0], reading.per, ["anything"]):
                    best.setdefault(group.cell, entry)
            chosen = list(best.values())
        for element, evidence, is_firm in chosen:
            for name, spelling in reading.measures.items():
                fact, measure = self._fact(element, name), _measure_of(evidence, spelling)
                if fact and measure and self._merged.is_open(element.as_filed or element, fact):
                    self._put(element, fact, measure.sure_if(is_firm), evidence, spelling)
            counted = {name: str(number) for name, where in reading.counts.items() if (number := self._count(where))}
            for name, text in (reading.facts | counted).items():
                if (fact := self._fact(element, name)) and self._merged.is_open(element.as_filed or element, fact):
                    if is_firm:
                        self._merged.supply(element, fact, Text(text, _with(evidence.source, reading.because)))
                    else:
                        self._merged.propose(element, fact, Proposed(text, evidence.source, str(reading.because)))

    def _size(self, element: Element, name: Text | None) -> float:
        known = name and self._known(element, name)
        return round(as_range(known.cell).low, 2) if known else 0.0

    def _count(self, conditions: Conditions) -> int:
        [(key, options)] = conditions.items()
        kind, name = _parted(key)
        return sum(bool(self._test(other, name, options)) for other in self._merged.elements(kind))

    def _met(self, element: Element, conditions: Conditions) -> list[Known | None]:
        """For each condition, what met it, or None if it is not known to hold."""
        met = []
        for key, options in conditions.items():
            word, _, rest = key.partition(" ")
            with located(key.source, key):
                if word == "any" and rest:
                    met.append(Known(True, False) if self._count({Text(rest, key.source): options}) else None)
                else:
                    met.append(self._test(element, key, options))
        return met

    def _test(self, element: Element, key: Text, options: Sequence[str]) -> Known | None:
        link, rest = _parted(key)
        evidence = self._evidence.get((element.kind, element.id))
        if rest:
            fact, target = self._fact(element, link), self._known(element, link)
            other = target and self._merged.find(fact.type.kind if fact else _REFERENCES.get(link, ""), target.cell)
            known = self._test(other, rest, options) if other else None
            return known and target and known._replace(is_firm=known.is_firm and target.is_firm)
        if key == "name":
            return Known(True, False) if has_words(evidence.names if evidence else element.label, options) else None
        if key in ("operation", "every_operation"):
            matches = [has_words(word, options) for word in evidence.operation] if evidence else []
            return Known(True, True) if matches and (any if key == "operation" else all)(matches) else None
        known = self._known(element, key)
        return known if known and ("anything" in options or is_among(known.cell, options)) else None

    def _known(self, element: Element, name: Text) -> Known | None:
        """A fact, as all the files leave it, or else a measure."""
        if (fact := self._fact(element, name)) and not element.is_silent_on(own := fact.name):
            return Known(element.facts[own], own not in element.proposals) if own in element.facts else None
        evidence = self._evidence.get((element.kind, element.id))
        measure = _measure_of(evidence, name) if evidence else None
        return Known(_cell(measure), measure.sure) if measure else None


def _parted(key: Text) -> tuple[Text, Text]:
    first, _, rest = key.partition(".")
    return Text(first, key.source), Text(rest, key.source)


def _measure_of(evidence: Evidence, spelling: str) -> Measure | None:
    name, length = split_measure(spelling)
    measure = evidence.found.measures.get(name) if evidence.found else None
    return measure(bound(length).low) if callable(measure) else measure


def _cell(measure: Measure) -> Cell:
    if isinstance(measure.value, bool | str):
        return measure.value
    found = bound(_written(measure))
    return found.low if found.low == found.high else found


def _written(measure: Measure) -> str:
    def figure(number: float) -> str:
        return f"{number:.5f}".rstrip("0").rstrip(".") + f" {measure.unit}".rstrip()

    if isinstance(measure.value, bool | str):
        return {True: "yes", False: "no"}.get(measure.value, measure.value)  # type: ignore[arg-type]
    if measure.low == measure.high:
        return figure(measure.low)
    if measure.value is not None:
        return f"{figure(measure.value)} ± {figure(measure.high - measure.value)}"
    return (
        f"at least {figure(measure.low)}"
        if math.isinf(measure.high)
        else f"{figure(measure.low)} to {figure(measure.high)}"
    )


def _with(source: Source, words: str) -> Source:
    return source._replace(detail=", ".join(filter(None, (source.detail, words))))
