"""A building: elements of each kind, with their facts and where each was stated."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple, Self

from plancheck.buildings.views import Plan, StairSection
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import spaced
from plancheck.errors import Problem, Source
from plancheck.expressions.types import Cell


@dataclass(frozen=True)
class Project:
    name: str = ""
    permit_date: date | None = None
    packs: tuple[Text, ...] = ()
    jurisdiction: Text | None = None
    folder: Path = Path()
    """Where the paths that the project names start from."""
    details: Mapping[str, str] = field(default_factory=dict)
    """Address, applicant and the like, for the heads of reports."""
    files: tuple[Text, ...] = ()
    """Companion files. These paths, and the two below, start from the file that names them."""
    climate_table: Text | None = None
    ifc_mapping: Text | None = None
    scope: tuple[Text, ...] = ()
    """What the permit covers. With none, all the law applies."""
    partly_listed: tuple[Text, ...] = ()
    """Kinds of which there may be more elements than are listed."""


@dataclass(frozen=True)
class InputFile:
    name: str
    digest: str


@dataclass(frozen=True)
class Claim:
    """A designer's figure for a derived value."""

    name: Text
    text: Text


EXISTS = "exists"
"""Stands among an element's proposals, in place of a fact's name, when the element itself is only proposed."""


class Proposed(Text):
    """A value that a reader suggests. `method` ends a heading, as in "Room use, from the room's name"."""

    __slots__ = ("method",)
    method: str

    def __new__(cls, text: str, source: Source, method: str) -> Self:
        value = super().__new__(cls, text, source)
        value.method = method
        return value

    def __reduce__(self) -> tuple[type, Any]:
        return Proposed, (str(self), self.source, self.method)


@dataclass(slots=True)
class Element:
    kind: str
    id: str
    label: str
    """What people call it: its name if it has one, else its id."""
    facts: dict[str, Cell]
    stated: Mapping[str, Text]
    """Each fact as it was written, with its source."""
    source: Source | None = None
    claims: tuple[Claim, ...] = ()
    unconfirmed: frozenset[str] = frozenset()
    """Facts that come from a jurisdiction's unconfirmed site values."""
    from_ifc: bool = False
    """The id is a GlobalId, and `source` names the model."""
    undecided: frozenset[str] = frozenset()
    """Facts that stay unknown unless they are stated: no default and no `same_as` fills them."""
    proposals: Mapping[str, Proposed] = field(default_factory=dict)
    """Those of its facts that are proposed, and that nobody has accepted yet."""
    type_name: str = ""
    """Its type, in a model or a file. Facts given under `types` for that name serve every element of it."""
    from_answers: bool = False
    """No file but the reviewer's answers lists it."""
    answered: frozenset[str] = frozenset()
    """The facts that the reviewer gave."""
    as_filed: "Element | None" = field(default=None, compare=False, repr=False)
    """Where the reviewer gave any, the element as the files alone give it."""

    def is_silent_on(self, name: str) -> bool:
        return name not in self.facts and name not in self.undecided

    def has_from_model(self, name: str) -> bool:
        """Whether a fact that is stated came from the model that holds this element, and not from another file."""
        return self.from_ifc and self.source is not None and self.stated[name].source.file == self.source.file

    def with_fact(self, name: str, cell: Cell, stated: Text) -> "Element":
        proposals = {other: value for other, value in self.proposals.items() if other != name}
        return replace(self, facts=self.facts | {name: cell}, stated={**self.stated, name: stated}, proposals=proposals)


class SiteDispute(NamedTuple):
    """A site fact on which the building and an authority differ, where nothing says which way is stricter."""

    name: str
    own: Cell
    stated: Text
    imposed: str
    """In words: the authority's value, and who set it."""


class Rereading(NamedTuple):
    """A reviewer's word that one figure in the files is to be read as another. Both are as written."""

    kind: str
    element: str
    fact: str
    value: str
    in_place_of: str


class OpenMatter(NamedTuple):
    """Something in the files that was not read, and may bear on the verdict. A person must look at it."""

    title: str
    problem: Problem


@dataclass(frozen=True, eq=False)
class Building:
    project: Project
    elements: Mapping[str, Sequence[Element]]
    """By kind. `site` and `building` have one each. A kind that is absent is unknown; an empty one has none."""
    files: tuple[InputFile, ...] = ()
    notes: tuple[str, ...] = ()
    has_answers: bool = False
    """Some facts are the reviewer's."""
    has_climate_table: bool = False
    """The user's own table of places has given the site's values."""
    site_disputes: tuple[SiteDispute, ...] = ()
    """Until the rules settle them, the site holds the authority's values."""
    open_matters: tuple[OpenMatter, ...] = ()
    unfinished: Mapping[str, str] = field(default_factory=dict)
    """Kinds that a partial model may not list whole, each with the building's fact that would say that it does."""
    plans: tuple[Plan, ...] = ()
    stair_sections: tuple[StairSection, ...] = ()
    rereadings: frozenset[Rereading] | None = None
    """The answers that are meant to replace a failing figure. If the answers keep no such list, all are."""
    carried_answers: tuple[str, ...] = ()
    """In words, the reviewer's answers that were typed on plans that have changed since."""
    last_on_paper: str = ""
    """The number of the last submittal that came with no files, so that what it changed is not known."""
    paths: tuple[Path, ...] = ()
    """Where its files were read from."""

    def lists_all(self, kind: str) -> bool:
        return kind in self.elements and kind not in self.project.partly_listed and kind not in self.unfinished

    def by_kind_and_id(self) -> dict[tuple[str, str], Element]:
        return {(kind, element.id): element for kind, listed in self.elements.items() for element in listed}

    def with_element(self, new: Element) -> "Building":
        changed = [new if element.id == new.id else element for element in self.elements[new.kind]]
        return replace(self, elements={**self.elements, new.kind: changed})


def element_words(kind: str, label: str) -> str:
    return label if label == kind else f"{spaced(kind)} {label}"


def fact_words(element: Element, name: str) -> str:
    """Starts a sentence, as in "The clear width of window W1"."""
    return f"The {spaced(name)} of {element_words(element.kind, element.label)}"
