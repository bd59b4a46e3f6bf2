"""Decides what each entity of a model is: which kind of element, and which part of the house."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from ifcopenshell.util.element import get_predefined_type

from plancheck.buildings.geometry.bodies import ROLES, Body, Datum, Role
from plancheck.buildings.progress import tell
from plancheck.buildings.readers.ifc.conditions import has_words
from plancheck.buildings.readers.ifc.mapping import IfcMapping, KindForm
from plancheck.buildings.readers.ifc.meshes import Meshes, shapes_of
from plancheck.buildings.readers.ifc.relations import (
    host_of,
    names_of,
    opening_of,
    parts_of,
    short_name,
    type_name,
    wholes_of,
)
from plancheck.buildings.readers.ifc.upkeep import demolished
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, located, quoted, refuse, suggest
from plancheck.law.vocabulary import Vocabulary

_ROLE_OF_SORT: dict[str | None, Role] = {role: role for role in ROLES} | {"room": "space", "guard": "railing"}
_OVERHEAD = ("slab", "roof", "beam")
_FLAT_DRAWINGS = ("Axis", "FootPrint", "Annotation", "Plan")
_DROPPED = ("none", "ignore", "drop")


class Sorting:
    def __init__(self, model: Any, mapping: IfcMapping, meshes: Meshes) -> None:
        self._model, self._mapping, self._meshes = model, mapping, meshes
        self.kinds: dict[int, Text] = {}
        self.roles: dict[int, Role] = {}
        self.left_out: dict[int, str] = {}
        """The reason why each of these entities is not read."""
        for entity in model.by_type("IfcProduct"):
            if rules := [(len(rule), role) for role, rule in mapping.roles if _fits(entity, *rule)]:
                self.roles[entity.id()] = max(reversed(rules), key=lambda found: found[0])[1]
        for kind, form in mapping.kinds.items():
            for entity in self._entities(form):
                self._make(entity, kind)
                own = form.leave_out
                if own.types and _type_words(entity) & {str(word).upper() for word in own.types}:
                    self._drop(entity, f"the model marks it as {' '.join(sorted(_type_words(entity))).lower()}")
                elif has_words(names_of(entity), own.names) and not has_words(names_of(entity), own.unless):
                    self._drop(entity, "its name says that it is outdoors or is no room")
        for entity in demolished(model):
            if entity.id() in self.kinds or entity.id() in self.roles:
                self._drop(entity, "the model marks it as demolished or temporary")

    def correct(self, corrections: Mapping[Text, Text], vocabulary: Vocabulary) -> list[Text]:
        """Apply what a person says that elements really are. Gives back the names that this model does not have."""
        products, strangers = self._model.by_type("IfcProduct") if corrections else (), []
        for name, word in corrections.items():
            named = [entity for entity in products if entity.GlobalId == name.strip()] or [
                entity for entity in products if plain_name(name) in map(plain_name, _called(entity))
            ]
            strangers += [] if named else [name]
            for entity in named:
                self._drop(entity, f"{word.source} leaves it out")
                if plain_name(word) not in _DROPPED:
                    with located(word.source, name):
                        self._recast(entity, word, vocabulary)
        return strangers

    def _recast(self, entity: Any, word: Text, vocabulary: Vocabulary) -> None:
        del self.left_out[entity.id()]
        kinds = {plain_name(kind): kind for kind, form in self._mapping.kinds.items() if form.classes}
        roles = {str(role): role for role in ROLES}
        if plain_name(word) in kinds or plain_name(word) not in roles:
            try:
                self._make(entity, kinds[plain_name(vocabulary.kind(word))])
            except (Refusal, KeyError):
                choices = ["none", *kinds, *(role for role in roles if role not in kinds)]
                remedy = suggest(word, choices, f"Use one of: {', '.join(choices)}.")
                raise Refusal(f"An element of a model cannot be made a {quoted(word)}.", remedy) from None
        else:
            self.roles[entity.id()] = role = roles[plain_name(word)]
            for kind, form in self._mapping.kinds.items():
                if _ROLE_OF_SORT.get(form.measured_as) == role:
                    self._make(entity, kind)

    def _make(self, entity: Any, kind: Text) -> None:
        self.kinds[entity.id()] = kind
        if role := _ROLE_OF_SORT.get(self._mapping.kinds[kind].measured_as):
            self.roles[entity.id()] = role

    def _drop(self, entity: Any, why: str) -> None:
        self.kinds.pop(entity.id(), None)
        self.roles.pop(entity.id(), None)
        self.left_out[entity.id()] = why

    def _entities(self, form: KindForm) -> list[Any]:
        found: dict[int, Any] = {}
        for name in (*form.classes, *form.glazed_classes):
            try:
                entities = self._model.by_type(str(name))
            except RuntimeError:
                cause = f"{quoted(name)} is not a class of {self._model.schema}."
                raise refuse(name.source, cause, "Name one such as IfcWall.") from None
            found |= {entity.id(): entity for entity in entities if name in form.classes or self._is_glazed(entity)}
        return [found[number] for number in sorted(found)]

    def _is_glazed(self, entity: Any) -> bool:
        mesh = self._meshes.of(entity)
        return mesh is not None and bool(mesh.clear.any())

    def holds(self, entity: Any, kind: str) -> bool:
        """A whole gives way to its parts, as a stair to its flights. An opening counts only in a mapped host."""
        if self.kinds.get(entity.id()) != kind or self._like_parts(entity):
            return False
        host = host_of(entity)
        return not entity.is_a("IfcOpeningElement") or (host is not None and host.id() in self.kinds)

    def fellow_parts(self, entity: Any) -> list[Any]:
        """The parts, itself among them, of a whole that gave way to this element."""
        wholes = (whole for whole in wholes_of(entity) if self.kinds.get(whole.id()) == self.kinds.get(entity.id()))
        return [part for whole in wholes for part in self._like_parts(whole)]

    def _like_parts(self, whole: Any) -> list[Any]:
        kind = self.kinds.get(whole.id())
        return [part for part in parts_of(whole) if kind and self.kinds.get(part.id()) == kind]

    def bodies(self, file: str) -> Iterator[Body]:
        for done, (number, role) in enumerate(sorted(self.roles.items())):
            tell(f"Reading the shapes in {file}: {done} of {len(self.roles)}")
            entity = self._model.by_id(number)
            own = self._meshes.of(entity)
            is_assembled = own is None and role not in ("space", "ground")
            meshes = list(filter(None, map(self._meshes.of, self._plain_parts(entity)) if is_assembled else [own]))
            opening, host = opening_of(entity), host_of(entity)
            hole = self._meshes.of(opening) if opening is not None else None
            # A door or a window with no body of its own is as large as its hole.
            meshes = meshes or ([hole] if hole else [])
            if meshes and not self._like_parts(entity):
                triangles = np.concatenate([mesh.triangles for mesh in meshes])
                clear = np.concatenate([mesh.clear & (mesh is not hole) for mesh in meshes])
                yield Body(
                    entity.GlobalId, role, triangles, clear, host.GlobalId if host else "", hole and hole.triangles
                )

    def unbuilt(self) -> list[Any]:
        """Floors, ceilings, roofs and beams that are drawn, but give no solid. Nothing else would miss them."""
        overhead = (self._model.by_id(at) for at, role in sorted(self.roles.items()) if role in _OVERHEAD)
        return [
            entity
            for entity in overhead
            if any(shape.RepresentationIdentifier not in _FLAT_DRAWINGS for shape in shapes_of(entity))
            and not (self._meshes.of(entity) or parts_of(entity))
        ]

    def _plain_parts(self, whole: Any, depth: int = 0) -> list[Any]:
        """The parts that have no role of their own, such as the layers of a wall or the boards of a stair."""
        plain = (None, "other", "stringer") if self.roles.get(whole.id()) == "stair" else (None, "other")
        parts = [own for own in parts_of(whole) if self.roles.get(own.id()) in plain and own.id() not in self.left_out]
        return parts + [inner for part in parts if depth < 3 for inner in self._plain_parts(part, depth + 1)]

    def datums(self) -> list[Datum]:
        from ifcopenshell.util.placement import get_storey_elevation
        from ifcopenshell.util.unit import calculate_unit_scale

        scale = calculate_unit_scale(self._model)
        storeys = (item for item in self._model.by_type("IfcBuildingStorey") if item.id() not in self.left_out)
        return [
            Datum(item.GlobalId, item.Name or item.GlobalId, get_storey_elevation(item) * scale) for item in storeys
        ]


def _called(entity: Any) -> tuple[str, ...]:
    return entity.Name or "", short_name(entity), getattr(entity, "LongName", "") or "", type_name(entity)


def _fits(entity: Any, ifc_class: str, joint: str = "", other: str = "") -> bool:
    """As in `IfcSlab`, `IfcSlab of type ROOF` or `IfcMember in IfcStair`."""
    if not entity.is_a(ifc_class):
        return False
    if joint == "in":
        return any(whole.is_a(other) for whole in wholes_of(entity))
    return not joint or other.upper() in _type_words(entity)


def _type_words(entity: Any) -> set[str]:
    words = (get_predefined_type(entity), getattr(entity, "InteriorOrExteriorSpace", None))
    if entity.is_a("IfcOpeningElement"):
        words += (entity.ObjectType,)  # type: ignore[assignment]
    return {word.upper() for word in words if word and word != "NOTDEFINED"}
