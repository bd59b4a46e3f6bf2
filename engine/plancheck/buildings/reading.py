"""Opens a building's files, and those that they name."""

import hashlib
import os
from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from plancheck.buildings.draft import Draft
from plancheck.buildings.model import InputFile, Project
from plancheck.buildings.project_file import read_project_file
from plancheck.documents.files import decode, read_bytes
from plancheck.documents.json_text import parse_json
from plancheck.documents.nodes import Text
from plancheck.documents.yaml_text import checked_format, parse_yaml
from plancheck.errors import Problems, Source, quoted, refuse
from plancheck.limits import FILES

Guard = Callable[[Path, Source | None], Path]
"""Gives back a path that may be read, and refuses any other."""


def read_project(paths: Sequence[Path], allowed: Guard, answers: Path | None = None) -> Draft:
    reader = _Reader(allowed, answers)
    for path in paths:
        reader.open(path)
    if answers:
        reader.open(answers, is_answers=True)
    reader.problems.raise_any()
    return reader.whole


def named_path(name: Text, allowed: Guard) -> Path:
    """A path that a file names starts from that file's folder."""
    path = allowed(Path(name.source.file).parent / name.strip().replace("\\", "/"), name.source)
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        raise refuse(name.source, f"There is no file {quoted(name)}.", "Give its path from this file's folder.")
    return path


def input_file(path: Path, content: bytes) -> InputFile:
    return InputFile(path.name, hashlib.sha256(content).hexdigest())


class _Reader:
    def __init__(self, allowed: Guard, answers: Path | None) -> None:
        self._allowed = allowed
        self._seen = {os.path.realpath(answers)} if answers else set()
        self._stated_in: dict[str, Path] = {}
        self.whole = Draft()
        self.problems = Problems()

    def open(self, path: Path, is_answers: bool = False) -> None:
        with self.problems.gathering():
            if os.path.realpath(path) in self._seen and not is_answers:
                return
            if len(self._seen) >= FILES:
                raise refuse(Source(str(path)), f"The project has more than {FILES} files.", "Join some of them.")
            self._seen.add(os.path.realpath(path))
            draft = self._read(path)
            draft.overrides_all = is_answers
            self._join(draft.project, path, is_answers)
            for name in draft.project.files:
                with self.problems.gathering():
                    self.open(named_path(name, self._allowed))

    def _read(self, path: Path) -> Draft:
        file, suffix = str(path), path.suffix.lower()
        content = read_bytes(path)
        self.whole.files.append(input_file(path, content))
        parse = parse_json if suffix == ".json" else parse_yaml
        draft = read_project_file(checked_format(parse(decode(content, file), file), file), path.parent)
        self.whole.parts.append(draft)
        return draft

    def _join(self, new: Project, path: Path, overrides: bool) -> None:
        old = self.whole.project
        had = {item.name: getattr(old, item.name) for item in fields(old)} | dict(old.details)
        given = {item.name: getattr(new, item.name) for item in fields(new)} | dict(new.details)
        changes: dict[str, Any] = {}
        for key, value in given.items():
            if not value or key in ("folder", "files", "details"):
                continue
            if had.get(key) and had[key] != value and not overrides:
                cause = (
                    f"The project's {key} is {_shown(value)} here, but {_shown(had[key])} in {self._stated_in[key]}."
                )
                self.problems.add(getattr(value, "source", Source(str(path))), cause, "Keep one of the two.")
            elif had.get(key) != value:
                self._stated_in[key] = path
                changes |= {} if key in new.details else {key: value}
        if changes.keys() & {"packs", "jurisdiction"}:
            changes["folder"] = new.folder
        self.whole.project = replace(old, details={**old.details, **new.details}, **changes)


def _shown(value: object) -> str:
    return quoted(", ".join(value) if isinstance(value, tuple) else value)
