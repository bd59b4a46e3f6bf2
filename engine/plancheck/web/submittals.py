"""One round of a project: the applicant's files, the law chosen and the reviewer's answers."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import Field

from plancheck.buildings.model import Building, Project
from plancheck.checking.report import Report
from plancheck.documents.files import write_atomically
from plancheck.documents.forms import Day, Form, OneOrMore, Scalar, validate
from plancheck.errors import InputError
from plancheck.law.library import Library
from plancheck.law.text.law_files import read_document
from plancheck.projects import Choice, check_files, read_files
from plancheck.web import uploads
from plancheck.web.answers import Answers, document

INDEX = "submittal.yaml"


class _IndexForm(Form):
    files: OneOrMore[Scalar] = Field(default_factory=list)
    jurisdiction: Scalar | None = None
    packs: OneOrMore[Scalar] = Field(default_factory=list)
    date: Day | None = None
    answers_not_kept: OneOrMore[Scalar] = Field(default_factory=list)


@dataclass(frozen=True)
class Submittal:
    folder: Path
    law_folders: Sequence[Path]
    choice: Choice
    names: tuple[str, ...] = ()
    answers_not_kept: tuple[str, ...] = ()

    @staticmethod
    def read(folder: Path, law_folders: Sequence[Path]) -> "Submittal":
        form = validate(_IndexForm, read_document(folder / INDEX).section)
        choice = Choice(tuple(form.packs), form.jurisdiction, form.date)
        return Submittal(folder, law_folders, choice, tuple(form.files), tuple(form.answers_not_kept))

    @staticmethod
    def receive(
        folder: Path, law_folders: Sequence[Path], choice: Choice, files: Sequence[uploads.Upload]
    ) -> "Submittal":
        empty = Submittal(folder, law_folders, choice)
        paths = uploads.building_files(uploads.store(files, empty.files_folder), empty.library())
        return replace(empty, names=tuple(path.name for path in paths))

    @property
    def files_folder(self) -> Path:
        return self.folder / "files"

    @property
    def answers_path(self) -> Path:
        return self.folder / "answers.yaml"

    def library(self) -> Library:
        """Confined to the upload itself, so that a file cannot name another project's."""
        return uploads.DeskLibrary(self.law_folders, confined_to=self.files_folder)

    def answers(self) -> Answers:
        return Answers.read(self.answers_path) if self.answers_path.exists() else Answers()

    def check(self) -> Report:
        return self._check(self.answers_path if self.answers_path.exists() else None)

    def _paths(self) -> list[Path]:
        library = self.library()
        return [library.allowed(self.files_folder / name, None) for name in self.names]

    def _check(self, answers: Path | None) -> Report:
        library, paths = self.library(), self._paths()
        uploads.check_law_named(paths, self.choice, library)
        return check_files(paths or [answers or self.answers_path], self.choice, library, answers)

    def save_answers(self, answers: Answers) -> None:
        """Only if the building can still be checked with them."""
        content = answers.content()
        with TemporaryDirectory(dir=self.folder, prefix=".trial-") as name:
            trial = Path(name) / self.answers_path.name
            write_atomically(trial, content)
            self._check(trial)
        write_atomically(self.answers_path, content)

    def _as_submitted(self) -> Building | None:
        """Without the answers. None if there are no files, or they cannot be read alone."""
        with suppress(InputError):
            return self._check(None).submitted if self.names else None
        return None

    def following(self, last: "Submittal") -> "Submittal":
        """With the last round's law if nothing names any, and with those of its answers that still stand."""
        return replace(self, choice=self._law_after(last))._inheriting(last)

    def _law_after(self, last: "Submittal") -> Choice:
        if self.choice.names_law or (own := self._project()).packs or own.jurisdiction:
            return self.choice
        named = last._project()
        return Choice(named.packs, named.jurisdiction, self.choice.date or named.permit_date)

    def _project(self) -> Project:
        return read_files(self._paths(), self.library()).project if self.names else Project()

    def _inheriting(self, last: "Submittal") -> "Submittal":
        report, old = self.check(), last.answers()
        kept = old.carried(last._as_submitted() if old.facts else None, report.submitted, report.law.vocabulary)
        try:
            if kept != Answers():
                self.save_answers(kept)
        except InputError:  # one refers to an element that has gone
            kept = Answers(old.name)
            self.save_answers(kept)
        still = set(kept.lines())
        return replace(self, answers_not_kept=tuple(line for line in old.lines() if line not in still))

    def save(self) -> None:
        """Only if it can be checked."""
        self.check()
        content = {
            "files": list(map(str, self.names)),
            "jurisdiction": str(self.choice.jurisdiction or ""),
            "packs": list(map(str, self.choice.packs)),
            "date": self.choice.date,
            "answers_not_kept": list(map(str, self.answers_not_kept)),
        }
        stated = {key: value for key, value in content.items() if value}
        write_atomically(self.folder / INDEX, document("What was submitted, and the law chosen for it.", stated))
