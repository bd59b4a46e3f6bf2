"""A building as a file states it: still text, and not yet checked against any vocabulary."""

from dataclasses import dataclass, field

from plancheck.buildings.model import Claim, InputFile, Project
from plancheck.documents.nodes import Text
from plancheck.errors import Source


@dataclass(slots=True)
class DraftElement:
    kind: Text
    id: str
    """For the site and the building, the same as the kind."""
    source: Source
    facts: dict[str, Text] = field(default_factory=dict)
    """Keyed by the name as written. Empty text says that the fact is unknown."""
    label: str = ""
    type: Text | None = None
    claims: tuple[Claim, ...] = ()


@dataclass
class Draft:
    project: Project = field(default_factory=Project)
    types: dict[str, dict[str, Text]] = field(default_factory=dict)
    elements: list[DraftElement] = field(default_factory=list)
    empty_kinds: list[Text] = field(default_factory=list)
    """Kinds of which the building is said to have none."""
    files: list[InputFile] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
