"""The facts that one element of a model states: its sizes, properties and layers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from plancheck.buildings.draft import DraftElement
from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.buildings.model import Proposed
from plancheck.buildings.readers.ifc.conditions import bound
from plancheck.buildings.readers.ifc.inferring import Evidence
from plancheck.buildings.readers.ifc.mapping import IfcMapping, LayerForm
from plancheck.buildings.readers.ifc.properties import Layer, Property, attribute, layers, properties
from plancheck.buildings.readers.ifc.relations import (
    host_of,
    names_of,
    only_space_of,
    opening_of,
    operation_of,
    short_name,
    type_name,
    wholes_of,
)
from plancheck.buildings.readers.ifc.sizes import Bodies, Sizes
from plancheck.buildings.readers.ifc.sorting import Sorting
from plancheck.buildings.readers.ifc.units import Units
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_undecided
from plancheck.errors import Refusal, Source, quoted, refuse
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Vocabulary
from plancheck.quantities.dimensions import LENGTH
from plancheck.quantities.printing import Quantity
from plancheck.quantities.reading import read_measurement

_AGREEMENT = 0.02
_ROUGH_OPENING = 1.15
_JOINTS = 0.4


@dataclass
class OpenModel:
    file: str
    mapping: IfcMapping
    vocabulary: Vocabulary
    units: Units
    sorting: Sorting
    bodies: Bodies
    notes: list[str]


class ElementReader:
    def __init__(self, model: OpenModel, entity: Any, kind: Text, label: str) -> None:
        self._model = model
        self._entity = entity
        self._kind = kind
        self._form = model.mapping.kinds[kind]
        self._label = label
        self._facts: dict[str, Cell] = {}
        self._stated: dict[str, Text] = {}
        self._undecided: dict[str, Text] = {}
        self._thickness = 0.0
        self.evidence = Evidence(self._source(""), None, names_of(entity), operation_of(entity))

    def read(self) -> DraftElement:
        """The first source to give a fact stands: the body, then properties, then layers."""
        if not self._entity.GlobalId:
            raise refuse(self._source(""), "The element has no GlobalId.", "Export the model again.")
        self._read_body()
        for name, stated, is_nominal in self._properties():
            try:
                text = self._typed(name, stated).written(self._model.units)
                (self._keep_nominal if is_nominal else self._offer)(name, text, str(stated))
            except Refusal as refusal:
                self._note(f"{stated} is not used. {refusal.cause}")
                if not is_nominal:
                    self._leave_open(name)
        self._read_layers(layers(self._entity) if self._form.layers else [])
        self._check_against_opening()
        for name, link in self._form.links.items():
            target = host_of(self._entity) if link == "host" else only_space_of(self._entity)
            fact = self._model.vocabulary.find(self._kind, name)
            if target is not None and fact and self._model.sorting.holds(target, fact.type.kind):
                offer = self._keep_nominal if name in self._form.measures else self._offer
                offer(name, target.GlobalId, f"its {link}")
        name = self._kind if self._kind in SINGLE_KINDS else self._entity.GlobalId
        typed = (self._facts, self._stated)
        element = DraftElement(self._kind, name, self._source(""), self._undecided, self._label, typed=typed)
        names = dict.fromkeys((self._entity.Name, short_name(self._entity), getattr(self._entity, "LongName", None)))
        element.also_called, element.type_name = tuple(name.strip() for name in names if name), type_name(self._entity)
        return element

    def _read_body(self) -> None:
        if not self._form.body:
            return
        sizes = self._model.bodies.sizes(self._entity, host_of(self._entity))
        if self._entity.is_a("IfcOpeningElement") and (host := host_of(self._entity)) is not None:
            # An export may cut with a box that reaches past the wall.
            most = self._model.bodies.sizes(host, None)
            sizes = {name: min(size, most.get(name, size)) for name, size in sizes.items()}
        self._thickness = sizes.get("across", 0.0)
        stacked = self._model.bodies.stacked_height(self._model.sorting.fellow_parts(self._entity))
        for name, size in self._form.body.items():
            if size == "up" and stacked:
                self._leave_open(name)
                whole = self._length(stacked)
                self._note(f"it is one of the stacked parts of a whole {whole} high, so its {name} must be stated.")
            elif size in sizes:
                self._offer(name, _written(sizes, size), "body")
        if missing := [name for name, size in self._form.body.items() if size not in sizes]:
            why = "is curved or bent" if sizes else "is absent or cannot be built"
            self._note(f"its body {why}, so only a stated {' or '.join(missing)} is used.")

    def _properties(self) -> Iterator[tuple[str, Property, bool]]:
        """Each property, with the fact that it gives, and whether a measurement overrides it."""
        held = properties(self._entity)
        sets = set(map(plain_name, self._model.mapping.fact_sets))
        if fellows := self._model.sorting.fellow_parts(self._entity):
            # The only flight of a stair is that stair. One of several takes only what is stated as a fact.
            whole = properties(wholes_of(self._entity)[0])
            held = {key: item for key, item in whole.items() if len(fellows) == 1 or key[0] in sets} | held
        for (group, _), stated in held.items():
            if group in sets:
                words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", stated.name)
                if fact := self._model.vocabulary.find(self._kind, words):
                    yield fact.name, stated, False
                else:
                    self._note(f"{stated} is not used. It is not a fact of a {self._kind}.")
        for name, places in (*self._form.properties.items(), *self._form.nominal.items()):
            found = []
            for place in places:
                group, _, item = place.partition(".")
                found += [held.get((plain_name(group), plain_name(item))) if item else attribute(self._entity, group)]
            for stated in sorted(filter(None, found), key=lambda stated: stated.on_type)[:1]:
                yield name, stated, places is self._form.nominal.get(name)

    def _keep_nominal(self, spelling: str, text: str, detail: str) -> None:
        fact = self._model.vocabulary.find(self._kind, spelling)
        if fact is None or leaves_unknown(fact, text):
            return
        cell, plausible = fact.read(text), self._model.vocabulary.plausible(fact)
        if plausible and isinstance(cell, float) and not plausible.holds(cell):
            raise Refusal(f"{self._shown(fact.name, cell)} is not plausible, so it may be in the wrong unit.")
        self.evidence.nominal.setdefault(fact.name, Text(text, self._source(detail)))

    def _typed(self, name: str, stated: Property) -> Property:
        """The standard's own sets hold lengths in the model's unit, even where an export calls them plain numbers."""
        fact = self._model.vocabulary.find(self._kind, name)
        is_length = fact is not None and fact.type.dimension == LENGTH and stated.group.startswith("Pset_")
        return stated._replace(measure="IfcLengthMeasure") if is_length and stated.measure == "IfcReal" else stated

    def _read_layers(self, found: list[Layer]) -> None:
        def length(layer: Layer) -> str:
            return self._model.units.written(layer.thickness, "IfcLengthMeasure")

        total = sum(read_measurement(length(layer)).value for layer in found)
        is_too_thick = bool(self._thickness) and total > (1 + _AGREEMENT) * self._thickness
        used: set[str] = set()
        for rule in self._form.layers:
            least = bound(rule.at_least).low - 1e-6 if rule.at_least else 0.0
            matching = [layer for layer in found if rule.matches(layer.material)]
            matching = [layer for layer in matching if not 0 < read_measurement(length(layer)).value < least]
            if rule.position == "only":
                matching = matching if len(found) == 1 else []
            elif rule.position == "faces":
                # A model does not say which face is inside, nor which layers are coats of one finish.
                faces = found[::2] if len(found) == 3 and found[1].material in used else []
                matching = faces if all(rule.matches(layer.material) for layer in faces) else []
            if not matching or used.intersection(layer.material for layer in matching):
                continue
            if rule.proposed:
                self._propose(rule, matching[0])
                continue
            used.update(layer.material for layer in matching)
            detail = f"material {quoted(matching[0].material)}"
            for name, text in rule.facts.items():
                self._offer(name, text, detail)
            is_one = (
                len({layer.thickness for layer in matching}) == 1 if rule.position == "faces" else len(matching) == 1
            )
            if rule.thickness and is_too_thick:
                layered, body = self._length(total), self._length(self._thickness)
                self._note(f"its layers add up to {layered} in a body of {body}, so they give no {rule.thickness}.")
            elif rule.thickness and is_one and matching[0].thickness:
                self._offer(rule.thickness, length(matching[0]), detail)

    def _propose(self, rule: LayerForm, layer: Layer) -> None:
        source = self._source(f"material {quoted(layer.material)}")
        for name, text in rule.facts.items():
            if fact := self._model.vocabulary.find(self._kind, name):
                self.evidence.proposed.setdefault(fact.name, Proposed(text, source, "from the materials of its layers"))

    def _check_against_opening(self) -> None:
        """Some exports swap a door's width and height."""
        opening = opening_of(self._entity) if self._form.fits_opening else None
        sizes = self._model.bodies.sizes(opening, host_of(opening)) if opening is not None else {}
        pairs = {name: size for name, size in self._form.fits_opening.items() if name in self._facts and size in sizes}
        if any(self._facts[name] > _ROUGH_OPENING * sizes[size] for name, size in pairs.items()):
            stated = " and ".join(f"{name} of {self._shown(name, self._facts[name])}" for name in pairs)
            hole = " by ".join(self._shown(name, sizes[size]) for name, size in pairs.items())
            self._note(f"its stated {stated} cannot fit its opening of {hole}, and are not used.")
            for name in pairs:
                del self._facts[name], self._stated[name]

    def _offer(self, spelling: str, text: str, detail: str) -> None:
        fact = self._model.vocabulary.find(self._kind, spelling)
        if fact is None or fact.name in self._undecided:
            return
        if leaves_unknown(fact, text):
            if says_undecided(text):
                self._leave_open(fact.name)
            return
        try:
            cell = fact.read(text)
        except Refusal as refusal:
            self._note(f"{detail} is not used for {fact.name}. {refusal.cause}")
            self._leave_open(fact.name)
            return
        if fact.name not in self._facts:
            self._facts[fact.name], self._stated[fact.name] = cell, Text(text, self._source(detail))
        elif self._conflicts(fact.name, cell):
            first = self._stated[fact.name].source.detail.partition(" ")[2]
            kept, other = self._shown(fact.name, self._facts[fact.name]), self._shown(fact.name, cell)
            self._note(f"its {fact.name} is {kept} by its {first}, which is used, but {other} by {detail}.")

    def _leave_open(self, spelling: str) -> None:
        """No later source in the model, and no default, stands in for what could not be used."""
        fact = self._model.vocabulary.find(self._kind, spelling)
        if fact and fact.name not in self._facts:
            self._undecided[fact.name] = Text("unknown", self._source(""))

    def _conflicts(self, name: str, cell: Cell) -> bool:
        first = self._facts[name]
        if not isinstance(cell, float):
            return bool(cell != first)
        # A stated length runs along the axis, and the body reaches into or stops at the walls that it meets.
        joints = max(2 * self._thickness, _JOINTS) if (name, "along") in self._form.body.items() else 0.0
        return bool(abs(cell - first) > max(_AGREEMENT * abs(first), joints) + 1e-9)

    def _length(self, metres: float) -> str:
        return Quantity(metres, "m").show(self._model.units.system)

    def _shown(self, name: str, cell: Cell) -> str:
        return self._model.vocabulary.fact(self._kind, name).type.show(cell, self._model.units.system)

    def _source(self, detail: str) -> Source:
        return Source(self._model.file, None, f"#{self._entity.id()} {detail}".strip())

    def _note(self, words: str) -> None:
        where = f"{self._model.file}, {self._entity.GlobalId}"
        self._model.notes.append(f"The {self._kind} {self._label} ({where}): {words}")


def _written(sizes: Sizes, size: str) -> str:
    return f"{sizes[size]:.12g} {'m2' if size == 'footprint' else 'm'}"
