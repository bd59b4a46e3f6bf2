"""The ids of the packs and jurisdictions that are shipped, or that lie in a user's folders."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from plancheck.documents.files import decode, read_bytes
from plancheck.errors import Source, refuse
from plancheck.law.cache.keeping import kept
from plancheck.law.text.law_files import SHIPPED, yaml_files

PATH_VARIABLE = "PLANCHECK_PATH"

LawSort = Literal["pack", "jurisdiction"]
Index = dict[LawSort, dict[str, Path]]


def index_of(folders: Sequence[Path]) -> Index:
    for folder in (folder for folder in folders if not folder.is_dir()):
        raise refuse(Source(str(folder)), "This is not a folder.", f"Correct --library or {PATH_VARIABLE}.")
    index: Index = {
        "pack": {file.parent.name: file.parent for file in (SHIPPED / "rules").glob("*/pack.yaml")},
        "jurisdiction": {file.stem: file for file in (SHIPPED / "jurisdictions").glob("*.yaml")},
    }
    for (what, name), file in kept(("index", *folders), lambda: _own_ids(folders)).items():
        index[what][name] = file
    return index


def _own_ids(folders: Sequence[Path]) -> dict[tuple[LawSort, str], Path]:
    own: dict[tuple[LawSort, str], Path] = {}
    for file in (file for folder in folders for file in yaml_files(folder)):
        for what, name in ids_in(file):
            twin = own.get((what, name), file)
            if twin.resolve() != file.resolve():
                raise refuse(Source(str(file)), f"The {what} '{name}' is also in {twin}.", "Keep one of the two.")
            own[what, name] = file
    return own


def ids_in(file: Path) -> list[tuple[LawSort, str]]:
    """Read from the text, so that one broken file does not hide the others."""
    text = decode(read_bytes(file), str(file))
    found = re.findall(r"^(pack|jurisdiction) *: *[\"']?([^\s\"'#]+)", text, re.MULTILINE)
    return [("pack" if what == "pack" else "jurisdiction", name) for what, name in found]
