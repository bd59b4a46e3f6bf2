"""One place's worksheet, and the files that it keeps in the department's folder."""

import hashlib
import re
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from plancheck.authoring.worksheet.amending import fits, jurisdiction_text
from plancheck.authoring.worksheet.items import WorksheetItem, doubts, items_of
from plancheck.authoring.worksheet.record import WorksheetEntry, read_entries, record_path, record_text
from plancheck.documents.files import read_bytes, write_atomically
from plancheck.errors import InputError, Problem, Source, quoted, refuse
from plancheck.law.confirmations import Confirmation, confirmations_file, confirmations_text, read_confirmations
from plancheck.law.dependencies import as_rule, confirmation_key, rule_digest
from plancheck.law.library import Library
from plancheck.law.model import Law
from plancheck.reviews.assessments import methods_admitted


class Worksheet:
    def __init__(self, place: str, folder: Path, law_folders: Sequence[Path]) -> None:
        """`law_folders` leave out `folder`: the items are those of the law before the department corrected it."""
        self._place = place
        self._folder = folder
        self._law_folders = law_folders
        self._library = Library(law_folders)
        stem = place if re.fullmatch(r"[a-z0-9-]{1,60}", place) else hashlib.sha256(place.encode()).hexdigest()[:12]
        self.path = folder / f"{stem}.yaml"

    @cached_property
    def _methods(self) -> list[str]:
        return sorted(methods_admitted(self._library.law((), self._place)) & {*self._library.ids("pack")})

    @cached_property
    def law(self) -> Law:
        """Today's law, with the methods that it admits as evidence."""
        return self._library.law(self._methods, self._place)

    @cached_property
    def items(self) -> dict[str, WorksheetItem]:
        return items_of(self.law)

    @cached_property
    def stored(self) -> dict[str, WorksheetEntry]:
        return read_entries(self.path)

    @cached_property
    def entries(self) -> dict[str, WorksheetEntry]:
        """The stored entries whose items have not changed since they were checked."""
        current = self._current(self.stored)
        for key in (key for key, entry in current.items() if not fits(self.items[key], entry.reading)):
            cause = f"The entry for {quoted(key)} has figures or rows that the item does not have."
            raise refuse(Source(str(record_path(self.path))), cause, "Remove that entry, and check the clause again.")
        return current

    def _current(self, entries: Mapping[str, WorksheetEntry]) -> dict[str, WorksheetEntry]:
        return {
            key: entries[key]
            for key, item in self.items.items()
            if key in entries and entries[key].digest == item.digest
        }

    @property
    def version(self) -> str:
        path = record_path(self.path)
        return hashlib.sha256(read_bytes(path) if path.exists() else b"").hexdigest()[:20]

    def save(self, entries: Mapping[str, WorksheetEntry]) -> None:
        """Save the entries, if the law compiles with them.

        A crash between two of the files can only leave a rule unconfirmed.
        """
        current = self._current(entries)
        checked = [(self.items[key], entry) for key, entry in current.items()]
        text = jurisdiction_text(self._library.jurisdiction(self._place), self.law, checked)
        confirmations = self._confirmations(text, current)
        self._folder.mkdir(exist_ok=True)
        write_atomically(self.path, text)
        write_atomically(confirmations_file(self.path), confirmations_text(confirmations))
        write_atomically(record_path(self.path), record_text(entries))

    def _confirmations(self, text: bytes, entries: Mapping[str, WorksheetEntry]) -> list[Confirmation]:
        """A rule is confirmed once all that it rests on is. One that was confirmed in another way stays so."""
        withdrawn = self.entries.keys() - entries.keys()
        undone = {confirmation_key(owner) for owner, items in doubts(self.law) if withdrawn & {i.key for i in items}}
        found: dict[tuple[str, str], Confirmation] = {}
        for law in self._laws_with(text):
            for owner, items in doubts(law):
                if all(item.key in entries and not entries[item.key].reading.differs for item in items):
                    last = max((entries[item.key] for item in items), key=lambda entry: entry.date)
                    key, digest = confirmation_key(owner), rule_digest(law, as_rule(owner))
                    found[key, digest] = Confirmation(key, last.by, last.date, last.printing, digest)
        renewed = undone | {key for key, _ in found}
        return [*(each for each in read_confirmations(self.path) if each.rule not in renewed), *found.values()]

    def _laws_with(self, text: bytes) -> list[Law]:
        """The laws that result from this file.

        A method's digests differ when another method feeds it, so it is also tried alone.
        """
        with TemporaryDirectory(ignore_cleanup_errors=True) as name:
            trial = Path(name)
            for other in self._folder.glob("*.yaml"):
                if other not in (self.path, confirmations_file(self.path)):
                    shutil.copy(other, trial)
            write_atomically(trial / self.path.name, text)
            library = Library([*self._law_folders, trial])
            try:
                laws = [library.law(self._methods, self._place)]
            except InputError as error:
                raise InputError(*map(_without_file, error.problems)) from None
            supplied = {key.partition("/")[0] for key in self.law.supplied.values()} & {*self._methods}
            if supplied:
                with suppress(InputError):
                    laws.append(library.law([pack for pack in self._methods if pack not in supplied], self._place))
            return laws


def _without_file(problem: Problem) -> Problem:
    """The trial file is gone by the time that anyone reads this."""
    return Problem(None, problem.cause, problem.remedy)
