"""Says which IFC classes, properties, materials and measures give which facts."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from plancheck.buildings.geometry.bodies import ROLES, Role
from plancheck.buildings.geometry.catalogue import METHODS, TAKE_A_LENGTH
from plancheck.buildings.readers.ifc.conditions import bound
from plancheck.documents.forms import Boolean, Form, OneOrMore, Scalar, Word, validate
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.law.own_names import fact_meant
from plancheck.law.text.law_files import SHIPPED, read_document
from plancheck.law.vocabulary import Vocabulary

Size = Literal["along", "across", "up", "footprint"]
Sort = Literal["building", "story", "room", "wall", "window", "door", "stair", "guard", "ramp"]
Conditions = dict[Scalar, OneOrMore[Scalar]]

_CLASS_RULE = re.compile(r"(\w+)(?: +(in|of type) +(\w+))?")
_SPECIAL_KEYS = ("name", "operation", "every_operation")


class LayerForm(Form):
    material: OneOrMore[Scalar]
    unless: OneOrMore[Scalar] = Field(default_factory=list)
    position: Word[Literal["any", "only", "faces"]] = "any"
    facts: dict[Scalar, Scalar] = Field(default_factory=dict)
    thickness: Scalar | None = None
    at_least: Scalar | None = None
    proposed: Boolean = False

    def matches(self, material: str) -> bool:
        name = plain_name(material)
        found, barred = (any(plain_name(word) in name for word in words) for words in (self.material, self.unless))
        return found and not barred


class ReadingForm(Form):
    because: Scalar
    when: Conditions = Field(default_factory=dict)
    unless: Conditions = Field(default_factory=dict)
    largest: Scalar | None = None
    per: Scalar | None = None
    facts: dict[Scalar, Scalar] = Field(default_factory=dict)
    measures: dict[Scalar, Scalar] = Field(default_factory=dict)
    counts: dict[Scalar, Conditions] = Field(default_factory=dict)
    certain: Boolean = False


class LeaveOutForm(Form):
    types: OneOrMore[Scalar] = Field(default_factory=list)
    names: OneOrMore[Scalar] = Field(default_factory=list)
    unless: OneOrMore[Scalar] = Field(default_factory=list)


class KindForm(Form):
    classes: OneOrMore[Scalar] = Field(default_factory=list)
    glazed_classes: OneOrMore[Scalar] = Field(default_factory=list)
    facts_from: Scalar | None = None
    leave_out: LeaveOutForm = Field(default_factory=LeaveOutForm.model_construct)
    measured_as: Word[Sort] | None = None
    measures: dict[Scalar, Scalar] = Field(default_factory=dict)
    body: dict[Scalar, Word[Size]] = Field(default_factory=dict)
    fits_opening: dict[Scalar, Word[Size]] = Field(default_factory=dict)
    links: dict[Scalar, Word[Literal["host", "space"]]] = Field(default_factory=dict)
    properties: dict[Scalar, OneOrMore[Scalar]] = Field(default_factory=dict)
    nominal: dict[Scalar, OneOrMore[Scalar]] = Field(default_factory=dict)
    layers: list[LayerForm] = Field(default_factory=list)
    readings: list[ReadingForm] = Field(default_factory=list)

    def over(self, base: "KindForm") -> "KindForm":
        words = {key: getattr(base.leave_out, key) + getattr(self.leave_out, key) for key in LeaveOutForm.model_fields}
        return KindForm.model_construct(
            classes=self.classes or base.classes,
            glazed_classes=self.glazed_classes or base.glazed_classes,
            facts_from=None if self.classes else self.facts_from or base.facts_from,
            leave_out=LeaveOutForm.model_construct(**words),
            measured_as=self.measured_as or base.measured_as,
            measures={name: own for name, own in base.measures.items() if name not in self.body} | self.measures,
            body=base.body | self.body,
            fits_opening=base.fits_opening | self.fits_opening,
            links=base.links | self.links,
            properties=base.properties | self.properties,
            nominal={name: own for name, own in base.nominal.items() if name not in self.properties} | self.nominal,
            layers=self.layers + base.layers,
            readings=self.readings + base.readings,
        )

    def with_names(self, meant: Callable[[Text], Text]) -> "KindForm":
        """A copy in which `meant` has renamed each fact."""

        def changed(part: Any, keys: tuple[str, ...], **more: Any) -> Any:
            named = {key: {meant(name): own for name, own in getattr(part, key).items()} for key in keys}
            return part.model_copy(update=named | more)

        layers = [changed(own, ("facts",), thickness=own.thickness and meant(own.thickness)) for own in self.layers]
        readings = [changed(own, ("facts", "measures", "counts")) for own in self.readings]
        keys = ("measures", "body", "fits_opening", "links", "properties", "nominal")
        form: KindForm = changed(self, keys, layers=layers, readings=readings)
        return form


class PartialForm(Form):
    fact: Scalar
    kinds: OneOrMore[Scalar]


class MappingForm(Form):
    fact_sets: OneOrMore[Scalar] = Field(default_factory=list)
    roles: dict[Scalar, OneOrMore[Scalar]] = Field(default_factory=dict)
    partial: PartialForm | None = None
    kinds: dict[Scalar, KindForm] = Field(default_factory=dict)


@dataclass(frozen=True)
class IfcMapping:
    fact_sets: tuple[str, ...]
    """Property sets whose properties are named as facts."""
    roles: list[tuple[Role, tuple[str, ...]]]
    partial: PartialForm | None
    kinds: dict[Text, KindForm]


def split_measure(spelling: str) -> tuple[str, str]:
    """`area_with_ceiling at 5 ft` is a name and a length."""
    name, _, length = spelling.strip().partition(" at ")
    return name.strip(), length


def read_mapping(own: Path | None, vocabulary: Vocabulary) -> IfcMapping:
    """The shipped mapping, with a user's laid over it."""
    sets: list[str] = []
    roles, partial, problems = [], None, Problems()
    kinds: dict[Text, KindForm] = {}
    for path in filter(None, (SHIPPED / "rules" / "ifc-mapping.yaml", own)):
        form = validate(MappingForm, read_document(path).section)
        sets += form.fact_sets
        partial = form.partial or partial
        for role, rule in ((role, rule) for role, rules in form.roles.items() for rule in rules):
            with problems.gathering(rule.source):
                roles.append(_role(role, rule))
        for spelling, entry in form.kinds.items():
            with problems.gathering(spelling.source):
                kind = Text(vocabulary.kind(spelling), spelling.source)
                entry = _as_meant(entry, kind, vocabulary)
                kinds[kind] = entry.over(kinds[kind]) if kind in kinds else entry
                if path is own:
                    check_names(kind, entry, kinds[kind].measured_as, vocabulary, problems)
    problems.raise_any()
    return IfcMapping(tuple(sets), roles, partial, kinds)


def _as_meant(entry: KindForm, kind: str, vocabulary: Vocabulary) -> KindForm:
    """The shipped mapping gives the shipped fact, even where a user's pack has taken its name for another."""
    return entry.with_names(lambda name: Text(fact_meant(vocabulary, kind, name, name.source), name.source))


def _role(name: str, rule: str) -> tuple[Role, tuple[str, ...]]:
    role = next((role for role in ROLES if role == plain_name(name)), None)
    if role is None:
        raise Refusal(f"{quoted(name)} is not a part of a house.", f"Use one of: {', '.join(ROLES)}.")
    if not (parts := _CLASS_RULE.fullmatch(rule.strip())):
        remedy = "Write it as in IfcSlab, 'IfcSlab of type ROOF' or 'IfcMember in IfcStair'."
        raise Refusal(f"{quoted(rule)} names no class.", remedy)
    return role, tuple(filter(None, parts.groups()))


def check_names(kind: str, entry: KindForm, sort: str | None, vocabulary: Vocabulary, problems: Problems) -> None:
    known = METHODS.get(sort or "", {})
    measures = [pair for part in (entry, *entry.readings) for pair in part.measures.items()]  # type: ignore[attr-defined]
    names = [*entry.body, *entry.fits_opening, *entry.links, *entry.properties, *entry.nominal]
    names += [layer.thickness for layer in entry.layers if layer.thickness] + [name for name, _ in measures]
    for name in (*names, *(name for reading in entry.readings for name in reading.counts)):
        with problems.gathering(name.source):
            vocabulary.fact(kind, name)
    for name, text in (fact for part in (*entry.layers, *entry.readings) for fact in part.facts.items()):  # type: ignore[attr-defined]
        with problems.gathering(name.source):
            vocabulary.fact(kind, name).read(text)
    for _, spelling in measures:
        with problems.gathering(spelling.source):
            _check_measure(spelling, known)
    for text in (layer.at_least for layer in entry.layers if layer.at_least):
        with problems.gathering(text.source):
            bound(text)
    for reading in entry.readings:
        for key in filter(None, (*reading.when, *reading.unless, reading.largest, reading.per)):
            with problems.gathering(key.source):
                if not ("." in key or key in _SPECIAL_KEYS or key in vocabulary.kinds[kind]):
                    _check_measure(key, known)
        for name in (name for name, where in reading.counts.items() if len(where) != 1):
            problems.add(name.source, "A count has one condition.", "Write it as in {room.use: kitchen}.")


def _check_measure(spelling: str, known: dict[str, str]) -> None:
    name, length = split_measure(spelling)
    if name not in known:
        raise Refusal(f"{quoted(name)} is not measured on this kind.", suggest(name, known, "See docs/ifc.md."))
    if bool(length) != (name in TAKE_A_LENGTH):
        cause = f"'{name}' takes {'no' if length else 'a'} length."
        raise Refusal(cause, f"Write it as '{name}{'' if length else ' at 12 in'}'.")
    if length:
        bound(length)
