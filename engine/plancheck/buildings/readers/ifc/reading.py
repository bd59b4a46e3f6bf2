"""Turns a model into a draft: the elements that it holds, and those that measuring finds."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.geometry.measures import Found, Measure
from plancheck.buildings.geometry.survey import ODD_SHAPES, Survey
from plancheck.buildings.model import EXISTS, OpenMatter, Proposed
from plancheck.buildings.progress import tell
from plancheck.buildings.readers.ifc.elements import ElementReader, OpenModel
from plancheck.buildings.readers.ifc.inferring import Evidence, Inference
from plancheck.buildings.readers.ifc.mapping import IfcMapping
from plancheck.buildings.readers.ifc.meshes import Meshes
from plancheck.buildings.readers.ifc.model_file import open_model, unpacked
from plancheck.buildings.readers.ifc.properties import properties
from plancheck.buildings.readers.ifc.relations import short_name
from plancheck.buildings.readers.ifc.sizes import Bodies
from plancheck.buildings.readers.ifc.sorting import Sorting
from plancheck.buildings.readers.ifc.surveys import surveyed
from plancheck.buildings.readers.ifc.units import Units
from plancheck.buildings.readers.ifc.upkeep import by_own_id
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problem, Source, located, quoted, refuse
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.vocabulary import Vocabulary

_PROXY = "IfcBuildingElementProxy"
_MOST_NAMES = 8
_FOUND_BY = {
    "story": "from its floor and walls",
    "room": "from the walls around it",
    "guard": "from a drop at the edge of a floor or stair",
}


def read_model(
    content: bytes, file: str, mapping: IfcMapping, vocabulary: Vocabulary, corrections: Mapping[Text, Text]
) -> Draft:
    """`corrections` says what elements really are, by id or name."""
    tell(f"Opening {PurePath(file).name}")
    try:
        content = unpacked(content, file)
        model = open_model(content, file)
        return _ModelReader(model, file, Meshes(content), mapping, vocabulary).read(corrections)
    except (AttributeError, TypeError, IndexError, RuntimeError, OverflowError, ZeroDivisionError) as error:
        # IfcOpenShell checks no attribute's type, so a malformed entity shows only when it is used.
        raise refuse(Source(file), f"The model is malformed: {error}.", "Export it again.") from None
    finally:
        tell("")


class _ModelReader:
    def __init__(self, model: Any, file: str, meshes: Meshes, mapping: IfcMapping, vocabulary: Vocabulary) -> None:
        units = Units(model)
        with located(Source(file)):
            units.settle_length(model)
        self._model, self._file, self._meshes, self._mapping = model, file, meshes, mapping
        self._by_id = by_own_id(model)
        self._sorting = Sorting(model, mapping, meshes)
        self._draft = Draft(from_ifc=True)
        self._open = OpenModel(file, mapping, vocabulary, units, self._sorting, Bodies(meshes), self._draft.notes)
        self._evidence: dict[tuple[str, str], Evidence] = {}
        self._long_names = Counter((item.LongName or "").strip() for item in model.by_type("IfcSpace"))

    def read(self, corrections: Mapping[Text, Text]) -> Draft:
        strangers = self._sorting.correct(corrections, self._open.vocabulary)
        survey = self._survey(PurePath(self._file).name)
        by_body: dict[str, list[Found]] = {}
        for found in survey.found:
            by_body.setdefault(found.body, []).append(found)
        for kind, form in self._mapping.kinds.items():
            held = [self._model.by_id(number) for number, own in sorted(self._sorting.kinds.items()) if own == kind]
            for entity in (entity for entity in held if self._sorting.holds(entity, kind)):
                if entity.GlobalId not in survey.left_out:
                    for part in by_body.pop(entity.GlobalId, None) or [None]:  # type: ignore[list-item]
                        self._add(kind, entity, part)
            if kind in SINGLE_KINDS and form.facts_from:
                self._add_single(kind, form.facts_from)
            for found in (item for item in survey.found if item.sort == form.measured_as and item.body in by_body):
                self._add_worked_out(kind, found, corrections, strangers)
        self._meshes.keep()
        self._add_notes(survey, strangers)
        self._draft.afterwards = Inference(self._mapping, self._open.units.system, self._evidence)
        return self._draft

    def _survey(self, name: str) -> Survey:
        try:
            survey, self._draft.plans, sections = surveyed(self._sorting, self._meshes.name, name)
        except ODD_SHAPES as error:
            problem = Problem(Source(self._file), f"Its shapes cannot be measured: {error}.", "Check it by eye.")
            self._draft.open_matters.append(OpenMatter("The model was not measured", problem))
            return Survey([], [])
        forms = (form for form in self._mapping.kinds.values() if form.measured_as == "stair")
        fact = next((str(fact) for form in forms for fact, own in form.measures.items() if own == "headroom"), "")
        self._draft.stair_sections = [replace(section, headroom_fact=fact) for section in sections]
        return survey

    def _add(self, kind: Text, entity: Any, found: Found | None) -> DraftElement:
        reader = ElementReader(
            self._open, entity, kind, self._label(entity) + (f", {found.part}" if found and found.part else "")
        )
        element = reader.read()
        reader.evidence.found = found
        if found and found.id != found.body:
            element.id, element.also_called = found.id, ()
        self._draft.elements.append(element)
        self._evidence[kind, element.id] = reader.evidence
        return element

    def _add_single(self, kind: Text, ifc_class: str) -> None:
        """The site or the building, if the model states any fact of it."""
        sets = set(map(plain_name, self._mapping.fact_sets))
        stating = [own for own in self._model.by_type(str(ifc_class)) if any(key[0] in sets for key in properties(own))]
        if len(stating) > 1:
            self._draft.notes.append(
                f"{self._file} states facts of {len(stating)} {ifc_class} entities, so none is used."
            )
        elif stating:
            self._add(kind, stating[0], None).label = kind

    def _add_worked_out(
        self, kind: Text, found: Found, corrections: Mapping[Text, Text], strangers: list[Text]
    ) -> None:
        beside = found.measures.get("beside")
        labels = {element.id: element.label for element in self._draft.elements} if beside else {}
        label = found.part + (
            f" of {labels[beside.value]}" if isinstance(beside, Measure) and beside.value in labels else ""
        )
        if dropped := [name for name in corrections if name == found.id or plain_name(name) == plain_name(label)]:
            strangers[:] = [name for name in strangers if name not in dropped]
            self._draft.notes.append(f"The {kind} {label or found.id} is left out by {dropped[0].source}.")
            return
        if found.sort == "story" and found.body:
            element = self._add(kind, self._by_id[found.body], found)
        elif found.body:
            return
        else:
            element = DraftElement(kind, found.id, Source(self._file), label=label)
            self._evidence.setdefault((kind, found.id), Evidence(element.source)).found = found
            if found.sort == "building":
                return
            self._draft.elements.append(element)
        self._evidence[kind, found.id].is_worked_out = True
        if not found.sure:
            element.proposed = {EXISTS: Proposed("yes", element.source, _FOUND_BY[found.sort])}

    def _label(self, entity: Any) -> str:
        """A space's name is its number, which is shown only where two have the same long name."""
        name, long_name = short_name(entity), (getattr(entity, "LongName", None) or "").strip()
        if entity.is_a("IfcSpace") and long_name:
            return long_name if self._long_names[long_name] == 1 or name == long_name else f"{name} {long_name}".strip()
        return name or long_name or f"{entity.is_a().removeprefix('Ifc')} #{entity.id()}"

    def _add_notes(self, survey: Survey, strangers: list[Text]) -> None:
        notes, file, sorting = self._draft.notes, self._file, self._sorting
        reasons = {self._model.by_id(number): why for number, why in sorting.left_out.items()}
        reasons |= {self._by_id[name]: why for name, why in survey.left_out.items()}
        for why in dict.fromkeys(reasons.values()):
            names = self._listed([entity for entity, own in reasons.items() if own == why])
            notes.append(f"In {file}, each of these is left out, because {why}: {names}.")
        if odd := [self._by_id[name] for name in survey.not_understood]:
            notes.append(
                f"In {file}, the shape of these is not understood, so they are not measured: {self._listed(odd)}."
            )
        if unbuilt := sorting.unbuilt():
            cause = f"These have no usable shape, so no height was measured to them: {self._listed(unbuilt)}."
            problem = Problem(Source(file), cause, "Check the ceilings and the headroom there by eye.")
            self._draft.open_matters.append(OpenMatter("Part of the model was not measured", problem))
        has_role = {number for number, role in sorting.roles.items() if role != "other"}
        is_known = sorting.kinds.keys() | has_role | sorting.left_out.keys()
        if proxies := [entity for entity in self._model.by_type(_PROXY) if entity.id() not in is_known]:
            notes.append(
                f"{file} does not say what these are ({_PROXY}), so they are not read: {self._listed(proxies)}."
            )
        if survey.missing and survey.stories:
            lacks = ", ".join(survey.missing)
            notes.append(f"{file} shows only part of a building (it has no {lacks}), so what it lacks is asked about.")
        notes += [
            f"{name.source}: {file} has no element {quoted(name)}, so this changes nothing." for name in strangers
        ]
        if not self._draft.elements:
            notes.append(f"{file} holds no element of a class that the IFC mapping names.")

    def _listed(self, entities: list[Any]) -> str:
        names = list(dict.fromkeys(quoted(self._label(entity)) for entity in entities))
        return ", ".join(names[:_MOST_NAMES]) + (" and others" if len(names) > _MOST_NAMES else "")
