"""Finds the buildings in a folder."""

import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from plancheck.buildings.readers.files import MODELS, PLANS, TEXTS, WORKBOOKS, files_named, may_name_files
from plancheck.documents.files import decode, read_bytes
from plancheck.documents.folders import walk
from plancheck.documents.portable import is_clutter
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Source, refuse
from plancheck.law.library import Library

_SUFFIXES = (*TEXTS, ".csv", ".tsv", *WORKBOOKS, *MODELS, PLANS)
_NOT_A_BUILDING = re.compile(r"^(pack|jurisdiction|confirmations|survivors|history) *:", re.MULTILINE)
_A_BUILDING = re.compile(r"^(project|building|types|elements) *:", re.MULTILINE | re.IGNORECASE)
_RESULTS = re.compile(rb'building,verdict|\{"format": \d+, "building"|\Z')


class BuildingFile(NamedTuple):
    name: str
    """Its path from the folder."""
    stamp: str
    """Changes when one of its files does."""


class Listing(NamedTuple):
    buildings: list[BuildingFile]
    passed_over: list[str]
    """The PDFs that no project file names. Any of them may be a plan set, or only a letter."""


def list_buildings(folder: Path, library: Library, ignored: Collection[Path], output: Path | None) -> Listing:
    """The buildings in the folder. `output` may be in the folder too, but only if it holds an earlier run's results."""
    if not folder.is_dir():
        raise refuse(Source(str(folder)), "This is not a folder.", "Name the folder that holds the buildings.")
    stamps: dict[Path, str] = {}
    real = cache(Path.resolve)
    companions = set(map(real, ignored))
    root = folder.resolve()
    candidates = list(_candidates(root))
    for path in (path for path in candidates if path.suffix.lower() != PLANS):
        text = _text_of(path)
        if _A_BUILDING.search(text) or not _NOT_A_BUILDING.search(text):
            named = _files_named(path, library) if may_name_files(text) or _has_project_sheet(path) else []
            # Of files that name each other, the first stands for them all.
            if named and real(path) not in companions:
                companions.update(set(map(real, named)) - {real(path)})
            stamps[path] = " ".join(map(stamp_of, (path, *named)))
    if output and output.resolve() in companions | stamps.keys():
        if not _holds_results(output):
            raise refuse(Source(str(output)), "The results would replace one of the buildings.", "Give -o a new name.")
        companions.add(output.resolve())
    found = [
        BuildingFile(path.relative_to(root).as_posix(), stamp)
        for path, stamp in stamps.items()
        if (path if path.is_symlink() else real(path)) not in companions
    ]
    if not found:
        raise refuse(Source(str(folder)), "The folder holds no building.", "Name another folder.")
    plans = (path for path in candidates if path.suffix.lower() == PLANS and real(path) not in companions)
    return Listing(found, [path.relative_to(root).as_posix() for path in plans])


def _holds_results(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return bool(_RESULTS.match(file.read(100)))
    return False


def _candidates(folder: Path) -> Iterator[Path]:
    for home, folders, files in walk(str(folder)):
        is_pack = "pack.yaml" in files
        folders[:] = sorted(name for name in folders if not is_pack and not name.startswith("."))
        for name in () if is_pack else sorted(files):
            if name.lower().endswith(_SUFFIXES) and not is_clutter(name) and ".decisions." not in name:
                yield Path(home, name)


def _text_of(path: Path) -> str:
    """A file that cannot be read is still listed, so that its check says why."""
    with suppress(InputError):
        return decode(read_bytes(path), str(path)) if path.suffix.lower() in TEXTS else ""
    return ""


def _has_project_sheet(path: Path) -> bool:
    """Such a sheet may name other files. Only a workbook's list of sheets is read, which is quick."""
    if path.suffix.lower() in (".csv", ".tsv"):
        return plain_name(path.stem) == "project"
    if path.suffix.lower() in WORKBOOKS:
        unreadable = (OSError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error)
        with suppress(*unreadable), zipfile.ZipFile(path) as book, book.open("xl/workbook.xml") as sheets:
            return bool(re.search(rb'name=" *project *"', sheets.read(100_000), re.IGNORECASE))
    return False


def _files_named(path: Path, library: Library) -> list[Path]:
    with suppress(InputError):
        return files_named(path, library.allowed)
    return []


def stamp_of(path: Path) -> str:
    with suppress(OSError):
        status = path.stat()
        return f"{status.st_size}:{status.st_mtime_ns}"
    return "unreadable"
