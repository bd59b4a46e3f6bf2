"""The ids of the packs and jurisdictions that are shipped, or that lie in a user's folders."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal

from plancheck.documents.files import decode, read_bytes
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Source, refuse
from plancheck.law.cache.keeping import kept
from plancheck.law.text.law_files import SHIPPED, read_document, yaml_files

PATH_VARIABLE = "PLANCHECK_PATH"

LawSort = Literal["pack", "jurisdiction"]
IdSort = Literal["pack", "jurisdiction", "beneath"]
"""A user's file may name its own id as its parent. `beneath` holds the jurisdictions that such files build on."""
Index = dict[IdSort, dict[str, Path]]


def index_of(folders: Sequence[Path]) -> Index:
    for folder in (folder for folder in folders if not folder.is_dir()):
        raise refuse(Source(str(folder)), "This is not a folder.", f"Correct --library or {PATH_VARIABLE}.")
    index: Index = {
        "pack": {file.parent.name: file.parent for file in (SHIPPED / "rules").glob("*/pack.yaml")},
        "jurisdiction": {file.stem: file for file in (SHIPPED / "jurisdictions").glob("*.yaml")},
    }
    own = kept(("index", *folders), lambda: _own_ids(folders))
    for (what, name, is_layer), file in own.items():
        if not is_layer:
            index[what][name] = file
    index["beneath"] = dict(index["jurisdiction"])
    index["jurisdiction"] |= {name: file for (_, name, is_layer), file in own.items() if is_layer}
    return index


def _own_ids(folders: Sequence[Path]) -> dict[tuple[LawSort, str, bool], Path]:
    own: dict[tuple[LawSort, str, bool], Path] = {}
    for file in (file for folder in folders for file in yaml_files(folder)):
        for what, name in ids_in(file):
            key = (what, name, what == "jurisdiction" and name in _named(file, "parent"))
            twin = own.get(key, file)
            if twin.resolve() != file.resolve():
                raise refuse(Source(str(file)), f"The {what} '{name}' is also in {twin}.", "Keep one of the two.")
            own[key] = file
    return own


def ids_in(file: Path) -> list[tuple[LawSort, str]]:
    """Read from the text, so that one broken file does not hide the others."""
    sorts: tuple[LawSort, ...] = ("pack", "jurisdiction")
    return [(what, name) for what in sorts for name in _named(file, what)]


def _named(file: Path, key: str) -> list[str]:
    """In any spelling that the file's reader accepts. A file that was missed would leave the shipped law in force."""
    text = decode(read_bytes(file), str(file))
    first = re.search(r"^(?!---|%)( *)([^\s#])", text, re.MULTILINE)
    if first and first[2] == "{":
        with suppress(InputError):
            entries = read_document(file).section.items()
            return [str(value) for name, value in entries if plain_name(name) == key and isinstance(value, str)]
    start = rf"^{first[1] if first else ''}[\"']?{key}[\"']? *:"
    return re.findall(rf"{start} *[\"']?([^\s\"'#]+)", text, re.MULTILINE | re.IGNORECASE)
