"""Finds packs and jurisdictions by id or by path, and resolves them into law."""

import os
from collections.abc import Callable, Hashable, Iterable, Sequence
from contextvars import ContextVar
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.documents.observations import Question, note
from plancheck.errors import InputError, Problems, Source, quoted, refuse, suggest
from plancheck.law.cache.keeping import kept
from plancheck.law.index import PATH_VARIABLE, IdSort, Index, LawSort, ids_in, index_of
from plancheck.law.model import Law, on_day
from plancheck.law.text.law_files import SHIPPED, YAML_SUFFIXES, read_document, yaml_files
from plancheck.law.text.provisions import PackText
from plancheck.law.vocabulary import Vocabulary

# A run that finds its law in the cache reads and compiles nothing, so that code is imported only where it is used.
if TYPE_CHECKING:
    from plancheck.law.jurisdictions import Jurisdiction

__all__ = ["LawSort", "Library", "ids_in", "shared_vocabulary"]

T = TypeVar("T")


_underway: ContextVar[tuple[Path, ...]] = ContextVar("underway", default=())


def shared_vocabulary() -> Vocabulary:
    return kept("vocabulary", _read_shared_vocabulary, on_disk=not _underway.get())


def _read_shared_vocabulary() -> Vocabulary:
    from plancheck.law.text.forms import VocabularyForm
    from plancheck.law.text.vocabulary_reading import read_vocabulary

    files = sorted(yaml_files(SHIPPED / "rules" / "vocabulary"), key=lambda file: file.stem not in ("topics", "kinds"))
    return read_vocabulary(validate(VocabularyForm, read_document(file).section) for file in files).linked()


class Library:
    """Gives the law as its files now stand. What was read before, by any library or in any run, is reused if unchanged.

    A reference is an id or a path. A path is taken from `base`, the folder of the file that names it.
    With `confined_to`, a path outside that folder is refused unread.
    """

    def __init__(self, folders: Iterable[str | Path] = (), confined_to: Path | None = None) -> None:
        configured = filter(None, os.environ.get(PATH_VARIABLE, "").split(os.pathsep))
        self._folders = [Path(folder) for folder in (*folders, *configured)]
        self._confined_to = confined_to.resolve() if confined_to else None
        self._index: Index = {}

    def ids(self, what: LawSort) -> list[str]:
        self._look_again()
        return sorted(self._index[what])

    def pack(self, reference: str, base: Path = Path()) -> PackText:
        from plancheck.law.text.pack_reading import read_pack

        self._look_again()
        path = self._locate("pack", reference, base)
        if path.stem == "pack" and path.is_file():
            path = path.parent
        folder = path if path.is_dir() else path.parent
        return self._read("pack", path, reference, lambda: read_pack(path, lambda other: self.pack(other, folder)))

    def jurisdiction(self, reference: str, base: Path = Path()) -> "Jurisdiction":
        self._look_again()
        return self._jurisdiction(self._locate("jurisdiction", reference, base), reference)

    def _jurisdiction(self, path: Path, reference: str) -> "Jurisdiction":
        from plancheck.law.jurisdictions import read_jurisdiction

        def parent(name: str) -> "Jurisdiction":
            is_own_id = ("jurisdiction", name) in ids_in(path) and name in self._index["beneath"]
            return self._jurisdiction(self._locate("beneath" if is_own_id else "jurisdiction", name, path.parent), name)

        def read() -> "Jurisdiction":
            return read_jurisdiction(path, lambda pack: self.pack(pack, path.parent), parent)

        return self._read("jurisdiction", path, reference, read)

    def law(
        self, packs: Sequence[str] = (), jurisdiction: str | None = None, day: date | None = None, base: Path = Path()
    ) -> Law:
        """The jurisdiction's law on that day (today if none is given), with the packs added."""
        self._look_again()
        day = (day or date.today()) if jurisdiction else None
        try:
            key: list[object] = ["law", *(_spellings(self._locate("pack", pack, base)) for pack in packs)]
            if jurisdiction and day:
                key += self._state(jurisdiction, day, base)
        except InputError:
            # Reading the rest as well reports every fault at once.
            return self._resolve(packs, jurisdiction, day, base)
        law = self._kept(tuple(key), lambda: self._resolve(packs, jurisdiction, day, base))
        return on_day(law, day) if day else law

    def _state(self, jurisdiction: str, day: date, base: Path) -> list[object]:
        """Permit dates are many and the law changes on few, so days on which the same things hold share one law."""
        place = _spellings(self._locate("jurisdiction", jurisdiction, base))
        periods = self._kept(("periods", place), lambda: dict.fromkeys(self.jurisdiction(jurisdiction, base).periods))
        return [place, tuple((period, period.holds(day)) for period in periods)]

    def _resolve(self, packs: Sequence[str], jurisdiction: str | None, day: date | None, base: Path) -> Law:
        from plancheck.law.compiling.in_force import resolve

        texts, place = [], None
        problems = Problems()
        for reference in packs:
            with problems.gathering():
                texts.append(self.pack(reference, base))
        with problems.gathering():
            place = self.jurisdiction(jurisdiction, base) if jurisdiction else None
        problems.raise_any()
        return resolve(texts, place, day, shared_vocabulary())

    def allowed(self, path: Path, source: Source | None) -> Path:
        """The path, if this library may read it."""
        try:
            inside = self._confined_to is None or path.resolve().is_relative_to(self._confined_to)
        except (OSError, ValueError, RuntimeError):
            inside = False
        if not inside:
            raise refuse(source, "That path is outside the working folder.", "Put the file inside it.")
        return path

    def _read(self, what: LawSort, path: Path, reference: str, read: Callable[[], T]) -> T:
        if path.resolve() in _underway.get():
            source = reference.source if isinstance(reference, Text) else None
            raise refuse(
                source,
                f"{quoted(reference)} leads back to itself, in a cycle.",
                "Check 'extends', 'uses' and 'parent'.",
            )
        return self._kept((what, _spellings(path)), read, path.resolve())

    def _kept(self, key: Hashable, make: Callable[[], T], path: Path = Path()) -> T:
        """Only the outermost result is cached on disk.

        The packs and parents that it is made from are kept in memory.
        """
        outer = _underway.get()
        token = _underway.set((*outer, path))
        try:
            return kept(key, make, self._ask, on_disk=not outer)
        finally:
            _underway.reset(token)

    def _ask(self, question: Question) -> object:
        """Where a reference leads, and whether it may be followed, depends on the library that asks."""
        function, arguments = question
        return function(self, *arguments) if function is Library._find else function(*arguments)

    def _locate(self, what: IdSort, reference: str, base: Path) -> Path:
        source = reference.source if isinstance(reference, Text) else None
        path = self._find(what, reference, base, source)
        # The references that a caller gives are in the key. Those written in files are checked again on each use.
        if any(reading != Path() for reading in _underway.get()):
            note({(Library._find, (what, str(reference), base, source)): path})
        return path

    def _find(self, what: IdSort, reference: str, base: Path, source: Source | None) -> Path:
        if reference in self._index[what]:
            return self._index[what][reference]
        for name in (reference, *(reference + suffix for suffix in YAML_SUFFIXES)):
            path = self.allowed(base / name.replace("\\", "/"), source)
            if os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
                return path
        remedy = suggest(reference, self._index[what], f"Give a path, or an id from 'plancheck {what}s'.")
        raise refuse(source, f"There is no {what} {quoted(reference)}.", remedy)

    def _look_again(self) -> None:
        if not (_underway.get() and self._index):
            self._index = index_of(self._folders)


def _spellings(path: Path) -> tuple[str, str]:
    """Sources name a file as it was given, so two spellings of one path are two entries."""
    return str(path), str(path.absolute())
