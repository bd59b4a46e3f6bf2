"""Turns a model's elements into a draft, as the mapping says."""

import re
from collections.abc import Iterator
from typing import Any

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.buildings.readers.ifc.bodies import Bodies, Sizes
from plancheck.buildings.readers.ifc.mapping import IfcMapping, KindForm
from plancheck.buildings.readers.ifc.model_file import open_model
from plancheck.buildings.readers.ifc.properties import Layer, Property, attribute, layers, properties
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
_PROXY = "IfcBuildingElementProxy"
_MOST_NAMES = 8


def read_model(content: bytes, file: str, mapping: IfcMapping, vocabulary: Vocabulary) -> Draft:
    model = open_model(content, file)
    try:
        return _Model(model, file, mapping, vocabulary).read()
    except (AttributeError, TypeError, IndexError, RuntimeError, OverflowError, ZeroDivisionError) as error:
        # IfcOpenShell checks no attribute's type, so a malformed entity shows only when it is used.
        raise refuse(Source(file), f"The model is malformed: {error}.", "Export it again.") from None


class _Model:
    def __init__(self, model: Any, file: str, mapping: IfcMapping, vocabulary: Vocabulary) -> None:
        self.file = file
        self.mapping = mapping
        self.vocabulary = vocabulary
        self.units = Units(model)
        self.bodies = Bodies()
        self.draft = Draft(from_ifc=True)
        self.kinds: dict[int, Text] = {}
        self._model = model

    def read(self) -> Draft:
        if not self.units.has_length:
            raise refuse(Source(self.file), "The model does not state its unit of length.", "Export it again.")
        found = {kind: self._entities(form) for kind, form in self.mapping.kinds.items()}
        self.kinds = {entity.id(): kind for kind, entities in found.items() for entity in entities}
        for kind, entities in found.items():
            for entity in entities:
                if self.holds(entity, kind):
                    self.draft.elements.append(_Element(self, entity, kind).read())
        if proxies := [entity for entity in self._model.by_type(_PROXY) if entity.id() not in self.kinds]:
            names = list(dict.fromkeys(quoted(entity.Name or entity.GlobalId) for entity in proxies))
            listed = ", ".join(names[:_MOST_NAMES]) + (" and others" if len(names) > _MOST_NAMES else "")
            self.draft.notes.append(
                f"{self.file} does not say what these are ({_PROXY}), so they are not read: {listed}."
            )
        if not self.draft.elements:
            self.draft.notes.append(f"{self.file} holds no element of a class that the IFC mapping names.")
        return self.draft

    def holds(self, entity: Any, kind: str) -> bool:
        return self.kinds.get(entity.id()) == kind and self._counts(entity, kind)

    def fellow_parts(self, entity: Any) -> list[Any]:
        """The parts, itself among them, of a whole that gave way to this element."""
        kind = self.kinds[entity.id()]
        wholes = (relation.RelatingObject for relation in entity.Decomposes)
        return [part for whole in wholes if self.kinds.get(whole.id()) == kind for part in self._parts(whole, kind)]

    def _parts(self, whole: Any, kind: str) -> list[Any]:
        parts = (part for relation in whole.IsDecomposedBy for part in relation.RelatedObjects)
        return [part for part in parts if self.kinds.get(part.id()) == kind]

    def _entities(self, form: KindForm) -> list[Any]:
        found: dict[int, Any] = {}
        for name in form.classes:
            try:
                found |= {entity.id(): entity for entity in self._model.by_type(str(name))}
            except RuntimeError:
                cause = f"{quoted(name)} is not a class of {self._model.schema}."
                raise refuse(name.source, cause, "Name one such as IfcWall.") from None
        return [found[number] for number in sorted(found)]

    def _counts(self, entity: Any, kind: str) -> bool:
        """A whole gives way to its parts, as a stair to its flights. An opening counts only in a mapped host."""
        if self._parts(entity, kind):
            return False
        host = _host(entity)
        return not entity.is_a("IfcOpeningElement") or (host is not None and host.id() in self.kinds)


class _Element:
    def __init__(self, model: _Model, entity: Any, kind: Text) -> None:
        self._model = model
        self._entity = entity
        self._kind = kind
        self._form = model.mapping.kinds[kind]
        self._label = (entity.Name or getattr(entity, "LongName", None) or "").strip() or entity.GlobalId
        self._facts: dict[str, Cell] = {}
        self._stated: dict[str, Text] = {}
        self._undecided: dict[str, Text] = {}
        self._thickness = 0.0

    def read(self) -> DraftElement:
        """The first source to give a fact stands: the body, then properties, then layers."""
        if not self._entity.GlobalId:
            raise refuse(self._source(""), "The element has no GlobalId.", "Export the model again.")
        self._read_body()
        for name, stated in self._properties():
            try:
                self._offer(name, self._typed(name, stated).written(self._model.units), str(stated))
            except Refusal as refusal:
                self._note(f"{stated} is not used. {refusal.cause}")
                self._leave_open(name)
        self._read_layers(layers(self._entity) if self._form.layers else [])
        self._check_against_opening()
        for name, link in self._form.links.items():
            target = _host(self._entity) if link == "host" else _only_space(self._entity)
            fact = self._model.vocabulary.find(self._kind, name)
            if target is not None and fact and self._model.holds(target, fact.type.kind):
                self._offer(name, target.GlobalId, f"its {link}")
        name = self._kind if self._kind in SINGLE_KINDS else self._entity.GlobalId
        typed = (self._facts, self._stated)
        return DraftElement(self._kind, name, self._source(""), self._undecided, self._label, typed=typed)

    def _read_body(self) -> None:
        if not self._form.body:
            return
        sizes = self._model.bodies.sizes(self._entity, _host(self._entity))
        self._thickness = sizes.get("across", 0.0)
        stacked = self._model.bodies.stacked_height(self._model.fellow_parts(self._entity))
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

    def _properties(self) -> Iterator[tuple[str, Property]]:
        held = properties(self._entity)
        for (group, _), stated in held.items():
            if group in self._model.mapping.fact_sets:
                words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", stated.name)
                if fact := self._model.vocabulary.find(self._kind, words):
                    yield fact.name, stated
                else:
                    self._note(f"{stated} is not used. It is not a fact of a {self._kind}.")
        for name, places in self._form.properties.items():
            found = []
            for place in places:
                group, _, item = place.partition(".")
                found += [held.get((plain_name(group), plain_name(item))) if item else attribute(self._entity, group)]
            yield from ((name, stated) for stated in sorted(filter(None, found), key=lambda stated: stated.on_type)[:1])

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
            matching = [layer for layer in found if rule.matches(layer.material)]
            if rule.position == "only":
                matching = matching if len(found) == 1 else []
            elif rule.position == "faces":
                # A model does not say which face is inside, nor which layers are coats of one finish.
                faces = found[::2] if len(found) == 3 and found[1].material in used else []
                matching = faces if all(rule.matches(layer.material) for layer in faces) else []
            if not matching or used.intersection(layer.material for layer in matching):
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

    def _check_against_opening(self) -> None:
        """Some exports swap a door's width and height."""
        opening = _opening(self._entity) if self._form.fits_opening else None
        sizes = self._model.bodies.sizes(opening, _host(opening)) if opening is not None else {}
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
        joints = 2 * self._thickness if (name, "along") in self._form.body.items() else 0.0
        return bool(abs(cell - first) > max(_AGREEMENT * abs(first), joints) + 1e-9)

    def _length(self, metres: float) -> str:
        return Quantity(metres, "m").show(self._model.units.system)

    def _shown(self, name: str, cell: Cell) -> str:
        return self._model.vocabulary.fact(self._kind, name).type.show(cell, self._model.units.system)

    def _source(self, detail: str) -> Source:
        return Source(self._model.file, None, f"#{self._entity.id()} {detail}".strip())

    def _note(self, words: str) -> None:
        where = f"{self._model.file}, {self._entity.GlobalId}"
        self._model.draft.notes.append(f"The {self._kind} {self._label} ({where}): {words}")


def _written(sizes: Sizes, size: str) -> str:
    return f"{sizes[size]:.12g} {'m2' if size == 'footprint' else 'm'}"


def _opening(entity: Any) -> Any:
    return next((relation.RelatingOpeningElement for relation in getattr(entity, "FillsVoids", ())), None)


def _host(entity: Any) -> Any:
    """The element that an opening is cut in, or that a door or a window sits in."""
    opening = entity if entity.is_a("IfcOpeningElement") else _opening(entity)
    return next((relation.RelatingBuildingElement for relation in getattr(opening, "VoidsElements", ())), None)


def _only_space(entity: Any) -> Any:
    spaces = [relation.RelatingSpace for relation in getattr(entity, "ProvidesBoundaries", ())]
    inside = {space.id(): space for space in spaces if space.is_a("IfcSpace")}
    return next(iter(inside.values())) if len(inside) == 1 else None
