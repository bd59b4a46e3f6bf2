"""The desk's folder. Every save is one rename, so a kill leaves the old state or the new."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from plancheck.documents.files import move, passing_folder, read_bytes
from plancheck.documents.portable import windows_misreads, windows_remedy
from plancheck.errors import Problem, Source, refuse
from plancheck.law.library import Library
from plancheck.projects import Choice
from plancheck.reports.content.provenance import project_name
from plancheck.reviews.decisions.store import SUFFIX, Conflict, read_record, record_entries, record_round
from plancheck.reviews.renewals import Renewals, with_plans_recorded
from plancheck.reviews.review import Review
from plancheck.web.answers import Answers
from plancheck.web.settings import DeskSettings
from plancheck.web.submittals import INDEX, Submittal
from plancheck.web.uploads import DeskLibrary, Upload

_SECONDS_TO_WAIT = 60


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    try:
        with FileLock(folder / ".desk.lock", timeout=_SECONDS_TO_WAIT):
            yield
    except Timeout:
        raise refuse(None, "Another save is still running.", "Try again in a moment.") from None
    except OSError as error:
        cause = f"The folder cannot be written: {error.strerror}."
        remedy = windows_remedy(error, Path(error.filename or folder)) or "Check its permissions and free space."
        raise refuse(Source(str(folder)), cause, remedy) from None


@dataclass(frozen=True)
class ReviewFolder:
    """A project on the desk, with all its submittals."""

    folder: Path
    law_folders: Sequence[Path]

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def decisions_path(self) -> Path:
        return self.folder / f"review{SUFFIX}"

    def numbers(self) -> list[int]:
        names = (path.parent.name.removeprefix("submittal-") for path in self.folder.glob(f"submittal-*/{INDEX}"))
        return sorted(int(name) for name in names if name.isdecimal())

    def _folder_of(self, number: int) -> Path:
        return self.folder / f"submittal-{number}"

    def submittal(self, position: int = -1) -> Submittal:
        return Submittal.read(self._folder_of(self.numbers()[position]), self.law_folders)

    def review(self) -> Review:
        return Review(self.submittal().check(), read_record(self.decisions_path))

    def recent_review(self) -> Review:
        return Review(self.submittal().recent_check(), read_record(self.decisions_path))

    def version(self) -> str:
        """Changes with every save but the issue of a letter, which leaves the page as it was."""
        latest = self.submittal()
        saved = [read_bytes(path) for path in (latest.folder / INDEX, latest.answers_path) if path.exists()]
        record = read_record(self.decisions_path)
        state = (latest.folder.name, saved, len(record.history) - len(record.rounds))
        return hashlib.sha256(repr(state).encode()).hexdigest()[:20]

    @contextmanager
    def changing(self, seen: str | None) -> Iterator[Submittal]:
        """`seen` is the version that the reviewer's page showed."""
        with locked(self.folder):
            if seen not in (None, self.version()):
                cause = "This project was changed in another tab or window."
                raise Conflict(Problem(None, cause, "The page now shows that change. Look it over, then try again."))
            yield self.submittal()

    def resubmit(self, old: Submittal, files: Sequence[Upload]) -> None:
        with passing_folder(self.folder, ".incoming-") as staging:
            folder, review = staging / "submittal", Review(old.recent_check(), read_record(self.decisions_path))
            unrenewed = Renewals.of(review).answer_lines
            new = (
                Submittal.receive(folder, self.law_folders, old.choice, files).following(old, unrenewed)
                if files
                else old.again(folder)
            )
            new.save()
            record_entries(self.decisions_path, review.report, with_plans_recorded)
            record_round(self.decisions_path, review.report)
            move(new.folder, self._folder_of(self.numbers()[-1] + 1))


@dataclass(frozen=True)
class Desk:
    folder: Path
    given_folders: Sequence[Path] = ()

    @property
    def own_law(self) -> Path:
        """Holds what the worksheet writes. No project's folder has an underscore in its name."""
        return self.folder / "department_law"

    @property
    def law_folders(self) -> Sequence[Path]:
        return [*self.given_folders, *([self.own_law] if self.own_law.is_dir() else [])]

    def library(self) -> Library:
        return DeskLibrary(self.law_folders, confined_to=self.folder)

    def cases(self) -> list[ReviewFolder]:
        cases = (ReviewFolder(folder, self.law_folders) for folder in self._folders())
        return [case for case in cases if case.numbers()]

    def case(self, name: str) -> ReviewFolder | None:
        is_listed = name in (path.name for path in self._folders())
        return case if is_listed and (case := ReviewFolder(self.folder / name, self.law_folders)).numbers() else None

    def _folders(self) -> list[Path]:
        """A request picks from these, and so never names a path."""
        return sorted(path for path in self.folder.iterdir() if not (path.name.startswith(".") or path.is_symlink()))

    def settings(self) -> DeskSettings:
        return DeskSettings.read(self.folder)

    def change_settings(self, change: Callable[[DeskSettings], DeskSettings]) -> None:
        with locked(self.folder):
            old = self.settings()
            if (new := change(old)) != old:
                new.save(self.folder)

    def create(self, heading: Answers, choice: Choice, files: Sequence[Upload]) -> ReviewFolder:
        with locked(self.folder), passing_folder(self.folder, ".incoming-") as staging:
            first = Submittal.receive(staging / "project" / "submittal-1", self.law_folders, choice, files)
            if not (heading.name or first.project().name):
                named = " ".join(filter(None, map(heading.details.get, ("permit_number", "address"))))
                heading = replace(heading, name=named or (Path(first.names[0]).stem if files else "New project"))
            if heading != Answers():
                first.save_answers(heading)
            first.save()
            folder = self._free_folder(project_name(first.recent_check().building))
            move(first.folder.parent, folder)
        return ReviewFolder(folder, self.law_folders)

    def _free_folder(self, name: str) -> Path:
        stem = "-".join(re.findall(r"[^\W_]+", name.lower()))[:50].strip("-") or "project"
        folders = (self.folder / (f"{stem}-{number}" if number > 1 else stem) for number in count(1))
        usable = (folder for folder in folders if not windows_misreads(folder.name))
        return next(folder for folder in usable if not (folder.exists() or folder.is_symlink()))
