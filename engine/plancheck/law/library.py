"""Finds packs and jurisdictions by id or by path, and resolves them into law."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import cache, cached_property
from pathlib import Path
from typing import Literal, TypeVar

from plancheck.documents.files import decode, read_bytes
from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.errors import Problems, Source, quoted, refuse, suggest
from plancheck.law.compiling.in_force import resolve
from plancheck.law.jurisdictions import Jurisdiction, read_jurisdiction
from plancheck.law.model import Law
from plancheck.law.text.forms import VocabularyForm
from plancheck.law.text.law_files import SHIPPED, YAML_SUFFIXES, read_document, yaml_files
from plancheck.law.text.pack_reading import read_pack
from plancheck.law.text.provisions import PackText
from plancheck.law.vocabulary import Vocabulary, read_vocabulary

PATH_VARIABLE = "PLANCHECK_PATH"

LawSort = Literal["pack", "jurisdiction"]
T = TypeVar("T")


@cache
def shared_vocabulary() -> Vocabulary:
    files = sorted(yaml_files(SHIPPED / "rules" / "vocabulary"), key=lambda file: file.stem not in ("topics", "kinds"))
    return read_vocabulary(validate(VocabularyForm, read_document(file).section) for file in files).linked()


class Library:
    """Reads each file once, so make a new library to see edits.

    A reference is an id or a path. A path is taken from `base`, the folder of the file that names it.
    With `confined_to`, a path outside that folder is refused unread.
    """

    def __init__(self, folders: Iterable[str | Path] = (), confined_to: Path | None = None) -> None:
        configured = filter(None, os.environ.get(PATH_VARIABLE, "").split(os.pathsep))
        self._folders = [Path(folder) for folder in (*folders, *configured)]
        self._confined_to = confined_to.resolve() if confined_to else None
        self._packs: dict[Path, PackText | None] = {}
        self._jurisdictions: dict[Path, Jurisdiction | None] = {}
        self._laws: dict[tuple[object, ...], Law] = {}

    @property
    def laws_kept(self) -> int:
        return len(self._laws)

    def ids(self, what: LawSort) -> list[str]:
        return sorted(self._index[what])

    def pack(self, reference: str, base: Path = Path()) -> PackText:
        path = self._locate("pack", reference, base)
        if path.stem == "pack" and path.is_file():
            path = path.parent
        folder = path if path.is_dir() else path.parent
        return _once(self._packs, path, reference, lambda: read_pack(path, lambda other: self.pack(other, folder)))

    def jurisdiction(self, reference: str, base: Path = Path()) -> Jurisdiction:
        path = self._locate("jurisdiction", reference, base)

        def read() -> Jurisdiction:
            folder = path.parent
            return read_jurisdiction(path, lambda p: self.pack(p, folder), lambda j: self.jurisdiction(j, folder))

        return _once(self._jurisdictions, path, reference, read)

    def law(
        self, packs: Sequence[str] = (), jurisdiction: str | None = None, day: date | None = None, base: Path = Path()
    ) -> Law:
        """The jurisdiction's law on that day (today if none is given), with the packs added."""
        texts, place = [], None
        problems = Problems()
        for reference in packs:
            with problems.gathering():
                texts.append(self.pack(reference, base))
        with problems.gathering():
            place = self.jurisdiction(jurisdiction, base) if jurisdiction else None
        problems.raise_any()
        day = (day or date.today()) if place else None
        key = (*texts, place, day)
        if key not in self._laws:
            self._laws[key] = resolve(texts, place, day, shared_vocabulary())
        return self._laws[key]

    def allowed(self, path: Path, source: Source | None) -> Path:
        """The path, if this library may read it."""
        try:
            inside = self._confined_to is None or path.resolve().is_relative_to(self._confined_to)
        except (OSError, ValueError, RuntimeError):
            inside = False
        if not inside:
            raise refuse(source, "That path is outside the working folder.", "Put the file inside it.")
        return path

    def _locate(self, what: LawSort, reference: str, base: Path) -> Path:
        if reference in self._index[what]:
            return self._index[what][reference]
        source = reference.source if isinstance(reference, Text) else None
        for name in (reference, *(reference + suffix for suffix in YAML_SUFFIXES)):
            path = self.allowed(base / name.replace("\\", "/"), source)
            if os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
                return path
        remedy = suggest(reference, self._index[what], f"Give a path, or an id from 'plancheck {what}s'.")
        raise refuse(source, f"There is no {what} {quoted(reference)}.", remedy)

    @cached_property
    def _index(self) -> dict[LawSort, dict[str, Path]]:
        index: dict[LawSort, dict[str, Path]] = {
            "pack": {file.parent.name: file.parent for file in (SHIPPED / "rules").glob("*/pack.yaml")},
            "jurisdiction": {file.stem: file for file in (SHIPPED / "jurisdictions").glob("*.yaml")},
        }
        own: dict[tuple[str, str], Path] = {}
        for folder in self._folders:
            if not folder.is_dir():
                raise refuse(Source(str(folder)), "This is not a folder.", f"Correct --library or {PATH_VARIABLE}.")
            for file in yaml_files(folder):
                for what, name in ids_in(file):
                    twin = own.setdefault((what, name), file)
                    if twin.resolve() != file.resolve():
                        raise refuse(
                            Source(str(file)), f"The {what} '{name}' is also in {twin}.", "Keep one of the two."
                        )
                    index[what][name] = file
        return index


def ids_in(file: Path) -> list[tuple[LawSort, str]]:
    """Read from the text, so that one broken file does not hide the others."""
    text = decode(read_bytes(file), str(file))
    found = re.findall(r"^(pack|jurisdiction) *: *[\"']?([^\s\"'#]+)", text, re.MULTILINE)
    return [("pack" if what == "pack" else "jurisdiction", name) for what, name in found]


def _once(done: dict[Path, T | None], path: Path, reference: str, read: Callable[[], T]) -> T:
    key = path.resolve()
    if key not in done:
        done[key] = None
        try:
            done[key] = read()
        finally:
            if done[key] is None:
                del done[key]
    result = done[key]
    if result is None:
        source = reference.source if isinstance(reference, Text) else None
        raise refuse(source, f"{quoted(reference)} leads back to itself, in a cycle.", "Break the cycle.")
    return result
