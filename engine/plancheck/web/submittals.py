"""One round of a project: the applicant's files, the law chosen and the reviewer's answers."""

import shutil
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import Field

from plancheck.buildings.model import Building, Project
from plancheck.checking.report import Report
from plancheck.documents.files import move, passing_folder, read_bytes, write_atomically
from plancheck.documents.forms import Day, Form, OneOrMore, Scalar, validate
from plancheck.documents.portable import is_clutter
from plancheck.errors import InputError
from plancheck.law.library import Library
from plancheck.law.text.law_files import read_document
from plancheck.limits import UPLOAD_BYTES
from plancheck.projects import Choice, check_files, law_for, read_files
from plancheck.reviews.assessments import methods_admitted
from plancheck.reviews.plans.sheets import Sheets
from plancheck.reviews.plans.versions import PlanVersion
from plancheck.web import uploads
from plancheck.web.answers import Answers, document
from plancheck.web.plans.looking import to_look_at_again
from plancheck.web.plans.places import on_new_sheets

INDEX = "submittal.yaml"
_MOST_RECENT = 4
_RECENT: dict[tuple[object, ...], Report] = {}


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
    number: int = 1

    @staticmethod
    def read(folder: Path, law_folders: Sequence[Path]) -> "Submittal":
        form = validate(_IndexForm, read_document(folder / INDEX).section)
        choice = Choice(tuple(form.packs), form.jurisdiction, form.date)
        number = int(folder.name.rpartition("-")[2])
        return Submittal(folder, law_folders, choice, tuple(form.files), tuple(form.answers_not_kept), number)

    @staticmethod
    def receive(
        folder: Path, law_folders: Sequence[Path], choice: Choice, files: Sequence[uploads.Upload]
    ) -> "Submittal":
        empty = Submittal(folder, law_folders, choice)
        paths = uploads.building_files(uploads.store(files, empty.files_folder), empty.library())
        return replace(empty, names=tuple(path.name for path in paths))._with_methods()

    def _with_methods(self) -> "Submittal":
        """Choosing the place sets aside the law that the files name, but not a method that they offer as evidence."""
        choice = self.choice
        if choice.packs or not (self.names and choice.jurisdiction in self.library().ids("jurisdiction")):
            return self
        if not (project := self.project()).packs:
            return self
        admitted = methods_admitted(law_for(project, choice, self.library()))
        return replace(self, choice=replace(choice, packs=tuple(pack for pack in project.packs if pack in admitted)))

    @property
    def files_folder(self) -> Path:
        return self.folder / "files"

    @property
    def answers_path(self) -> Path:
        return self.folder / "answers.yaml"

    def library(self) -> Library:
        """Confined to the upload itself, so that a file cannot name another project's."""
        return uploads.DeskLibrary(self.law_folders, confined_to=self.files_folder)

    def files(self) -> list[Path]:
        return sorted(
            path for path in self.files_folder.glob("*") if path.name in self.names or not is_clutter(path.name)
        )

    def sheets(self) -> Sheets:
        return Sheets(self.files())

    def add(self, files: Sequence[uploads.Upload]) -> None:
        """More files for this round. They are tried beside the others before any is kept."""
        old = [uploads.Upload(path.name, read_bytes(path, UPLOAD_BYTES)) for path in self.files()]
        with passing_folder(self.folder, ".trial-") as staging:
            trial = Submittal.receive(staging, self.law_folders, self.choice, [*sorted(old), *files])
            trial._check(self.answers_path if self.answers_path.exists() else None)
            self.files_folder.mkdir(exist_ok=True)
            for file in files:
                move(trial.files_folder / file.name, self.files_folder / file.name)
        replace(self, names=trial.names).save()

    def answers(self) -> Answers:
        return Answers.read(self.answers_path) if self.answers_path.exists() else Answers()

    def check(self) -> Report:
        return self._check(self.answers_path if self.answers_path.exists() else None)

    def recent_check(self) -> Report:
        """The last check, if nothing has changed since. Its notes may name the folder in which answers were tried."""
        report = _RECENT.get(self._state())
        if report is None or law_for(report.submitted.project, self.choice, self.library()) is not report.whole_law:
            report = self._remember(self.check())
        return report

    def _state(self) -> tuple[object, ...]:
        files = [(path.name, path.stat().st_mtime_ns, path.stat().st_size) for path in self.files()]
        answers = read_bytes(self.answers_path) if self.answers_path.exists() else None
        return self.folder, self.choice, self.names, answers, *sorted(files)

    def _remember(self, report: Report) -> Report:
        _RECENT[self._state()] = report
        for state in list(_RECENT)[:-_MOST_RECENT]:
            _RECENT.pop(state, None)
        return report

    def _paths(self) -> list[Path]:
        library = self.library()
        return [library.allowed(self.files_folder / name, None) for name in self.names]

    def _check(self, answers: Path | None) -> Report:
        library, paths = self.library(), self._paths()
        uploads.check_law_named(paths, self.choice, library)
        return check_files(paths or [answers or self.answers_path], self.choice, library, answers)

    def save_answers(self, answers: Answers) -> None:
        """Save the answers, unless the building cannot be checked with them."""
        self.keep_answers(answers, self.try_answers(answers))

    def try_answers(self, answers: Answers) -> Report:
        with passing_folder(self.folder, ".trial-") as staging:
            trial = staging / self.answers_path.name
            write_atomically(trial, answers.content(self.number))
            return self._check(trial)

    def keep_answers(self, answers: Answers, tried: Report) -> None:
        write_atomically(self.answers_path, answers.content(self.number))
        self._remember(tried)

    def _as_submitted(self) -> Building | None:
        """The building without the reviewer's answers. None if there are no files, or they cannot be read alone."""
        with suppress(InputError):
            return self._check(None).submitted if self.names else None
        return None

    def following(self, last: "Submittal", unrenewed: Sequence[str] = ()) -> "Submittal":
        """With the last round's law if nothing names any, and with those of its answers that still stand.

        `unrenewed` are the answers that were still waiting for another look in that round.
        """
        return replace(self, choice=self._law_after(last), number=last.number + 1)._inheriting(last, unrenewed)

    def again(self, folder: Path) -> "Submittal":
        """The same files and answers as the next round, for plans that come back on paper."""
        shutil.copytree(self.files_folder, folder / self.files_folder.name)
        new = replace(self, folder=folder, answers_not_kept=(), number=self.number + 1)
        answers = self.answers()
        new.save_answers(replace(answers, last_on_paper=str(new.number), look_again=answers.lines(but_for="site")))
        return new

    def _law_after(self, last: "Submittal") -> Choice:
        if self.choice.names_law or (own := self.project()).packs or own.jurisdiction:
            return self.choice
        named = last.project()
        return Choice(named.packs, named.jurisdiction, self.choice.date or named.permit_date)

    def project(self) -> Project:
        return read_files(self._paths(), self.library()).project if self.names else Project()

    def _inheriting(self, last: "Submittal", unrenewed: Sequence[str]) -> "Submittal":
        report, old = self.check(), last.answers().with_heading_of(last.project(), self.project())
        moved = on_new_sheets(old, last.sheets(), self.sheets()) if old.other else old
        kept = moved.carried(last._as_submitted() if old.facts else None, report.submitted, report.law.vocabulary)
        now = PlanVersion(replace(report.submitted, last_on_paper=old.last_on_paper))
        redrawn = to_look_at_again(kept, report.law, PlanVersion(last.recent_check().submitted), now)
        kept.look_again = list(dict.fromkeys([*unrenewed, *redrawn]))
        try:
            if kept != Answers():
                self.save_answers(kept)
        except InputError:  # one refers to an element that has gone
            kept = old.heading()
            self.save_answers(kept)
        still = set(kept.lines())
        return replace(self, answers_not_kept=tuple(line for line in old.lines() if line not in still))

    def save(self) -> None:
        """Save the submittal, unless it cannot be checked."""
        self.recent_check()
        content = {
            "files": list(map(str, self.names)),
            "jurisdiction": str(self.choice.jurisdiction or ""),
            "packs": list(map(str, self.choice.packs)),
            "date": self.choice.date,
            "answers_not_kept": list(map(str, self.answers_not_kept)),
        }
        stated = {key: value for key, value in content.items() if value}
        write_atomically(self.folder / INDEX, document("What was submitted, and the law chosen for it.", stated))
