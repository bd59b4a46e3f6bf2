"""A building as a file states it: still text, and not yet checked against any vocabulary."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from plancheck.buildings.merged import Merged
from plancheck.buildings.model import Claim, InputFile, OpenMatter, Project, Proposed, Rereading
from plancheck.buildings.views import Plan, StairSection
from plancheck.documents.nodes import Section, Text
from plancheck.errors import Source
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Vocabulary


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
    overrides: dict[str, Text] | None = None
    """Facts that take the place of what any file states."""
    typed: tuple[dict[str, Cell], Mapping[str, Text]] | None = None
    """Set by a reader that knew the vocabulary: the known facts, typed and as written.

    `facts` then holds only unknown ones.
    """
    proposed: dict[str, Proposed] | None = None
    """Facts that stand only where no file states them. Under `EXISTS`, "yes" proposes the element itself."""
    also_called: tuple[str, ...] = ()
    """Further names by which other files may refer to an element of a model."""
    type_name: str = ""


class DrawnTable(NamedTuple):
    """A box that a person has drawn round a schedule on a sheet of a plan set."""

    file: str
    page: int
    box: tuple[float, float, float, float]
    kind: str
    """Empty if the table's title tells."""
    source: Source


@dataclass
class Draft:
    project: Project = field(default_factory=Project)
    types: dict[str, dict[str, Text]] = field(default_factory=dict)
    elements: list[DraftElement] = field(default_factory=list)
    empty_kinds: list[Text] = field(default_factory=list)
    """Kinds of which the building is said to have none."""
    accepted: list[DraftElement] = field(default_factory=list)
    """Proposals that a person has accepted, each with the value that they saw."""
    files: list[InputFile] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    """The paths of the files that were opened, in order."""
    notes: list[str] = field(default_factory=list)
    open_matters: list[OpenMatter] = field(default_factory=list)
    schedule_names: Section | None = None
    """The user's own names for the columns and cells of schedules."""
    drawn_tables: list[DrawnTable] = field(default_factory=list)
    rereadings: frozenset[Rereading] | None = None
    carried_answers: list[str] = field(default_factory=list)
    last_on_paper: str = ""
    from_ifc: bool = False
    corrections: dict[Text, Text] = field(default_factory=dict)
    """What elements of a model really are, by id or name."""
    afterwards: Callable[[Merged], None] | None = None
    """Adds to the facts once all the files are merged."""
    plans: list[Plan] = field(default_factory=list)
    stair_sections: list[StairSection] = field(default_factory=list)
    overrides_all: bool = False
    """A reviewer's answers: every fact counts as an override."""
    parts: list["Draft | Callable[[Vocabulary], Draft]"] = field(default_factory=list)
    """Further files of the same building. A schedule or a model can be read only once the vocabulary is known."""
