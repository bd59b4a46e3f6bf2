"""Where the shipped files are, and the reading of one law file."""

import hashlib
import os
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from plancheck.documents.files import decode, read_bytes
from plancheck.documents.folders import walk
from plancheck.documents.nodes import Section
from plancheck.documents.observations import observe
from plancheck.documents.yaml_text import parse_document
from plancheck.errors import Source

YAML_SUFFIXES = (".yaml", ".yml")
SURVIVORS_FILE = "survivors.yaml"
"""Belongs to a pack's features, and is no part of the pack even when it is in its folder."""

_PACKAGE = Path(__file__).resolve().parents[2]
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent.parent
"""Holds rules/, jurisdictions/, features/ and examples/: inside the wheel, or at the root of a checkout."""


class LawFile(NamedTuple):
    section: Section
    digest: str


def files_under(folder: Path, *suffixes: str) -> list[Path]:
    """In order, leaving out what is hidden."""
    return [folder / name for name in observe(_names_under, str(folder), suffixes)]


def _names_under(folder: str, suffixes: tuple[str, ...]) -> list[str]:
    names: list[str] = []
    for place, subfolders, files in walk(folder):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        inside = place[len(folder) :].strip(os.sep)
        shown = (name for name in files if not name.startswith(".") and name.lower().endswith(suffixes))
        names += [f"{inside}{os.sep}{name}" if inside else name for name in shown]
    return sorted(names, key=lambda name: os.path.normcase(name).split(os.sep))  # noqa: PTH206


def yaml_files(folder: Path) -> list[Path]:
    return [file for file in files_under(folder, *YAML_SUFFIXES) if file.name != SURVIVORS_FILE]


def is_shipped(path: Path) -> bool:
    return any(path.is_relative_to(SHIPPED / folder) for folder in ("rules", "jurisdictions", "features"))


class ShippedName(str):
    """The name of a shipped file. A user's file may be spelt the same, so the type tells them apart."""

    __slots__ = ()


def written_by_user(source: Source) -> bool:
    return not isinstance(source.file, ShippedName)


def label(path: Path) -> str:
    """A shipped file is named the same wherever plancheck is installed."""
    if is_shipped(path):
        return ShippedName(path.relative_to(SHIPPED).as_posix())
    return ShippedName(path) if is_shipped(path.absolute()) else str(path)


def read_document(path: Path) -> LawFile:
    return _parse(read_bytes(path), label(path))


@lru_cache(maxsize=2048, typed=True)
def _parse(content: bytes, file: str) -> LawFile:
    text = decode(content, file)
    return LawFile(parse_document(text, file), hashlib.sha256(text.encode()).hexdigest())
