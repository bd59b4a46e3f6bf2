"""Says which IFC classes, properties and materials give which facts."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import Field

from plancheck.documents.forms import Form, OneOrMore, Scalar, Word, validate
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems
from plancheck.law.text.law_files import SHIPPED, read_document
from plancheck.law.vocabulary import Vocabulary

Size = Literal["along", "across", "up", "footprint"]


class LayerForm(Form):
    material: OneOrMore[Scalar]
    unless: OneOrMore[Scalar] = Field(default_factory=list)
    position: Word[Literal["any", "only", "faces"]] = "any"
    facts: dict[Scalar, Scalar] = Field(default_factory=dict)
    thickness: Scalar | None = None

    def matches(self, material: str) -> bool:
        name = plain_name(material)
        found, barred = (any(plain_name(word) in name for word in words) for words in (self.material, self.unless))
        return found and not barred


class KindForm(Form):
    classes: OneOrMore[Scalar] = Field(default_factory=list)
    body: dict[Scalar, Word[Size]] = Field(default_factory=dict)
    fits_opening: dict[Scalar, Word[Size]] = Field(default_factory=dict)
    links: dict[Scalar, Word[Literal["host", "space"]]] = Field(default_factory=dict)
    properties: dict[Scalar, OneOrMore[Scalar]] = Field(default_factory=dict)
    layers: list[LayerForm] = Field(default_factory=list)

    def over(self, base: "KindForm") -> "KindForm":
        return KindForm.model_construct(
            classes=self.classes or base.classes,
            body=base.body | self.body,
            fits_opening=base.fits_opening | self.fits_opening,
            links=base.links | self.links,
            properties=base.properties | self.properties,
            layers=self.layers + base.layers,
        )


class MappingForm(Form):
    fact_sets: OneOrMore[Scalar] = Field(default_factory=list)
    kinds: dict[Scalar, KindForm] = Field(default_factory=dict)


@dataclass(frozen=True)
class IfcMapping:
    fact_sets: frozenset[str]
    """Property sets whose properties are named as facts."""
    kinds: dict[Text, KindForm]


def read_mapping(own: Path | None, vocabulary: Vocabulary) -> IfcMapping:
    """The shipped mapping, with a user's laid over it."""
    sets: set[str] = set()
    kinds: dict[Text, KindForm] = {}
    problems = Problems()
    for path in filter(None, (SHIPPED / "rules" / "ifc-mapping.yaml", own)):
        form = validate(MappingForm, read_document(path).section)
        sets.update(map(plain_name, form.fact_sets))
        for spelling, entry in form.kinds.items():
            with problems.gathering(spelling.source):
                kind = Text(vocabulary.kind(spelling), spelling.source)
                if path is own:
                    _check_names(kind, entry, vocabulary, problems)
                kinds[kind] = entry.over(kinds[kind]) if kind in kinds else entry
    problems.raise_any()
    return IfcMapping(frozenset(sets), kinds)


def _check_names(kind: str, entry: KindForm, vocabulary: Vocabulary, problems: Problems) -> None:
    thicknesses = [layer.thickness for layer in entry.layers if layer.thickness]
    for name in (*entry.body, *entry.fits_opening, *entry.links, *entry.properties, *thicknesses):
        with problems.gathering(name.source):
            vocabulary.fact(kind, name)
    for name, text in (fact for layer in entry.layers for fact in layer.facts.items()):
        with problems.gathering(name.source):
            vocabulary.fact(kind, name).read(text)
