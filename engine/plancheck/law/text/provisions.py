"""A pack as text, before it is compiled. Editions and amendments work on this form."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from plancheck.documents.nodes import Section, Text
from plancheck.errors import Source
from plancheck.law.citations import OWN_CHECK, Citation, Ordinance
from plancheck.law.set_words import Standing
from plancheck.law.vocabulary import Vocabulary

if TYPE_CHECKING:
    from plancheck.law.checklists.parts import ChecklistPart
    from plancheck.law.text.analysis_forms import AnalysisForm
    from plancheck.law.text.assessment_forms import AssessmentForm
    from plancheck.law.text.worksheet_forms import WorksheetForm

Sort = Literal["rule", "value", "table", "obligation"]
Action = Literal["replace", "delete", "add"]
Key = tuple[Sort, str]


@dataclass(frozen=True)
class RowChange:
    action: Action
    row: object
    evidence: str | None
    amendments: tuple[Ordinance, ...]
    source: Source
    same_day: frozenset[Source]
    """The other amendments that take effect together with this one."""

    def clashes_with(self, other: Source) -> bool:
        return other in self.same_day


@dataclass(frozen=True)
class Unsettled:
    """Marks a provision that no longer states the law here, so that whatever rests on it goes to review."""

    reason: str
    unchanged: tuple[str, ...] = ()
    """Which of `when` and `unless` still hold."""
    deleted: bool = False


@dataclass(frozen=True)
class Provision:
    sort: Sort
    name: str
    """The id, or `kind.name` for a value."""
    fields: Section
    source: Source
    amendments: tuple[Ordinance, ...] = ()
    row_changes: tuple[RowChange, ...] = ()
    history: tuple[tuple[Ordinance, "Provision | None"], ...] = ()
    """Each ordinance that touched it, with the provision as that ordinance found it."""
    unsettled: Unsettled | None = None
    adjusts: str = ""
    """The fact in whose place every rule reads this value."""
    former_name: str = ""
    """What shipped formulas call it, if it has given up its name to a user's own."""

    @property
    def clause(self) -> str:
        clause = self.fields.get("clause")
        return str(clause) if isinstance(clause, str) else ""

    def succeeding(self, old: "Provision | None", ordinances: tuple[Ordinance, ...]) -> "Provision":
        return replace(self, history=(*self.history, *((ordinance, old) for ordinance in ordinances)))


Provisions = dict[Key, Provision]


@dataclass(frozen=True)
class Deletion:
    pack: str
    name: str
    clause: str
    ordinance: Ordinance
    target: Text
    """What the amendment names."""


@dataclass(frozen=True)
class Omission:
    """Something that a pack or a jurisdiction leaves out."""

    owner: str
    clause: str
    about: str

    def __str__(self) -> str:
        return f"{self.clause}: {self.about}" if self.clause else self.about


@dataclass(frozen=True)
class Pack:
    id: str
    title: str
    about: str
    document: str
    edition: str
    standing: Standing
    digest: str
    """SHA-256 of its files, and of those of the edition that it extends."""
    source: Source
    analyses: "tuple[AnalysisForm, ...]" = field(default=(), compare=False)
    assessment: "AssessmentForm | None" = field(default=None, compare=False)
    worksheet: "WorksheetForm | None" = field(default=None, compare=False)

    def cite(
        self, clause: str, document: str | None = None, edition: str | None = None, by: tuple[Ordinance, ...] = ()
    ) -> Citation:
        return Citation(str(document or self.document), str(edition or self.edition), str(clause), self.standing, by)

    def own_check(self, guards: Citation | None = None) -> Citation:
        by = guards.amendments if guards else ()
        return Citation(f"The {self.id} pack's own check", self.edition, OWN_CHECK, self.standing, by, guards)


@dataclass(frozen=True, eq=False)
class PackText:
    pack: Pack
    path: Path
    vocabulary: Vocabulary
    applies: Mapping[Text, Text]
    uses: tuple["PackText", ...]
    provisions: Provisions
    omissions: tuple[Omission, ...]
    changes: tuple[Text, ...] = ()
    """The names that amendments have touched, in order, each with its amendment's place."""
    deletions: tuple[Deletion, ...] = ()
    removed: tuple[Provision, ...] = ()
    """What ordinances have deleted. The earlier wording of a rule may need it."""
    base: "PackText | None" = None
    """The edition that it extends."""
    checklist: "tuple[ChecklistPart, ...]" = ()

    def key_of(self, provision: Provision) -> str:
        """What the compiled law calls one of this pack's provisions."""
        return f"{self.pack.id}/{provision.name}"
