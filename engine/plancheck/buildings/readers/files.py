"""Opens a building's files, and those that they name."""

import hashlib
import os
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import fields, replace
from functools import partial
from pathlib import Path
from typing import Any

from plancheck.buildings.draft import Draft
from plancheck.buildings.model import InputFile, Project
from plancheck.buildings.readers.project import read_project_file
from plancheck.buildings.readers.schedules.listings import is_project_sheet, read_project_sheet
from plancheck.buildings.readers.schedules.names import Names
from plancheck.buildings.readers.schedules.reading import KEY_HEADERS, read_schedules
from plancheck.documents.delimited import read_delimited
from plancheck.documents.files import decode, encoding_notes, read_bytes
from plancheck.documents.json_text import parse_json
from plancheck.documents.nodes import Text
from plancheck.documents.sheets import Sheet
from plancheck.documents.yaml_text import checked_format, parse_yaml
from plancheck.errors import Problems, Source, quoted, refuse
from plancheck.extras import require
from plancheck.law.vocabulary import Vocabulary
from plancheck.limits import FILES, IFC_FILE_BYTES, PDF_FILE_BYTES, TEXT_FILE_BYTES

Guard = Callable[[Path, Source | None], Path]
"""Gives back a path that may be read, and refuses any other."""

TEXTS = (".yaml", ".yml", ".json")
_NAMING_KEYS = [re.compile(key) for key in ("files", "climate.table", "ifc.mapping")]
MODELS = (".ifc", ".ifczip")
PLANS = ".pdf"
_MOST_BYTES = dict.fromkeys(MODELS, IFC_FILE_BYTES) | {PLANS: PDF_FILE_BYTES}
WORKBOOKS = (".xlsx", ".xlsm")
_DELIMITED = (".csv", ".tsv", ".txt")
_UNREAD = {
    **dict.fromkeys((".xls", ".xlsb", ".ods", ".numbers"), "Save it as .xlsx or .csv."),
    ".zip": "Unpack it, and give the files inside.",
    **dict.fromkeys((".ifcxml", ".rvt", ".pln", ".dwg", ".dxf", ".skp"), "Export the model as .ifc."),
}


def read_project(paths: Sequence[Path], allowed: Guard, answers: Path | None = None) -> Draft:
    reader = _Reader(allowed, answers)
    reader.whole.project = Project(folder=paths[0].parent)
    for path in paths:
        reader.open(path)
    if answers:
        reader.open(answers, is_answers=True)
    reader.problems.raise_any()
    reader.find_ifc_mapping()
    return reader.whole


def may_name_files(text: str) -> bool:
    lower = text.lower()
    return any(key.search(lower) for key in _NAMING_KEYS)


def files_named(path: Path, allowed: Guard) -> list[Path]:
    """The files that a project's file leads to. Those that cannot name any others are not parsed."""
    reader = _Lister(allowed, None)
    reader.open(path)
    reader.problems.raise_any()
    own = (reader.whole.project.climate_table, reader.whole.project.ifc_mapping)
    return [*reader.whole.paths[1:], *(named_path(name, allowed) for name in own if name)]


def named_path(name: Text, allowed: Guard) -> Path:
    """A path that a file names starts from that file's folder."""
    path = allowed(Path(name.source.file).parent / name.strip().replace("\\", "/"), name.source)
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        raise refuse(name.source, f"There is no file {quoted(name)}.", "Give its path from this file's folder.")
    return path


def read_sheets(path: Path, content: bytes, keys: Collection[str]) -> list[Sheet]:
    if path.suffix.lower() in WORKBOOKS:
        from plancheck.documents.workbooks import read_workbook

        return read_workbook(content, str(path))
    return [read_delimited(decode(content, str(path)), str(path), keys)]


def input_file(path: Path, content: bytes) -> InputFile:
    return InputFile(path.name, hashlib.sha256(content).hexdigest())


class _Reader:
    def __init__(self, allowed: Guard, answers: Path | None) -> None:
        self._allowed = allowed
        self._seen = {os.path.realpath(answers)} if answers else set()
        self._stated_in: dict[str, Path] = {}
        self._ifc_mapping: Path | None = None
        self._sheets_given: dict[tuple[str, str], tuple[str, int]] = {}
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
        if remedy := _UNREAD.get(suffix):
            raise refuse(Source(file), f"A {suffix} file cannot be read.", remedy)
        content = read_bytes(path, _MOST_BYTES.get(suffix, TEXT_FILE_BYTES))
        self.whole.files.append(input_file(path, content))
        self.whole.paths.append(path)
        if suffix not in (*WORKBOOKS, ".ifczip", PLANS):
            self.whole.notes += encoding_notes(content, file)
        if suffix in MODELS:
            self.whole.parts.append(partial(self._read_model, content, file))
            return Draft()
        if suffix == PLANS:
            self.whole.parts.append(partial(self._read_plans, content, file))
            return Draft()
        if suffix in WORKBOOKS + _DELIMITED:
            return self._read_schedules(read_sheets(path, content, KEY_HEADERS), path)
        parse = parse_json if suffix == ".json" else parse_yaml
        draft = read_project_file(checked_format(parse(decode(content, file), file), file), path.parent)
        self.whole.parts.append(draft)
        return draft

    def _read_schedules(self, sheets: list[Sheet], path: Path) -> Draft:
        headings = [sheet for sheet in sheets if is_project_sheet(sheet)][:1]
        others = [sheet for sheet in sheets if sheet not in headings]
        self.whole.parts.append(partial(self._read_rows, others, not headings))
        return Draft(read_project_sheet(headings[0]) if headings else Project(folder=path.parent))

    def _read_rows(self, sheets: list[Sheet], must_give: bool, vocabulary: Vocabulary) -> Draft:
        has_types = any(part.types for part in self.whole.parts if isinstance(part, Draft))
        return read_schedules(sheets, has_types, must_give, self._schedule_names(vocabulary))

    def _schedule_names(self, vocabulary: Vocabulary) -> Names:
        own = (part.schedule_names for part in self.whole.parts if isinstance(part, Draft))
        return Names(vocabulary, filter(None, own))

    def _read_plans(self, content: bytes, file: str, vocabulary: Vocabulary) -> Draft:
        from plancheck.buildings.readers.drawings.reading import read_plans

        drawn = (table for part in self.whole.parts if isinstance(part, Draft) for table in part.drawn_tables)
        return read_plans(content, file, self._schedule_names(vocabulary), drawn, self._sheets_given)

    def _read_model(self, content: bytes, file: str, vocabulary: Vocabulary) -> Draft:
        require("ifc", "Reading an IFC model", "ifcopenshell", "shapely", "trimesh", "embreex")
        from plancheck.buildings.readers.ifc.mapping import read_mapping
        from plancheck.buildings.readers.ifc.reading import read_model

        stated = (part.corrections for part in self.whole.parts if isinstance(part, Draft))
        corrections = {name: word for own in stated for name, word in own.items()}
        return read_model(content, file, read_mapping(self._ifc_mapping, vocabulary), vocabulary, corrections)

    def find_ifc_mapping(self) -> None:
        if name := self.whole.project.ifc_mapping:
            self._ifc_mapping = named_path(name, self._allowed)
            self.whole.files.append(input_file(self._ifc_mapping, read_bytes(self._ifc_mapping)))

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


class _Lister(_Reader):
    def _read(self, path: Path) -> Draft:
        if path.suffix.lower() in TEXTS and not may_name_files(decode(read_bytes(path), str(path))):
            self.whole.paths.append(path)
            return Draft()
        return super()._read(path)


def _shown(value: object) -> str:
    return quoted(", ".join(value) if isinstance(value, tuple) else value)
