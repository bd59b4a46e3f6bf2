"""Brings the CSV files that a pack's tables name into the pack's text."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from plancheck.documents.files import decode, read_bytes
from plancheck.documents.nodes import Items, Section, Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Source, quoted, refuse, suggest
from plancheck.law.text.law_files import label, read_document

GRID_SUFFIX = ".csv"


def is_grid_file(text: str) -> bool:
    return "\n" not in text and text.lower().endswith(GRID_SUFFIX)


class GridFiles:
    def __init__(self, pack: Path) -> None:
        self._folder = pack if pack.is_dir() else pack.parent
        self.texts: list[Text] = []
        """The text of each grid file read so far."""

    def filled_in(self, document: Section, file: Path) -> Section:
        """The document, with each grid's text in place of the name of its file."""
        changes: dict[str, object] = {}
        for key, part in document.items():
            if plain_name(key) == "tables" and isinstance(part, Section):
                changes[key] = Section(part.source, ((name, self._table(item, file)) for name, item in part.items()))
            elif plain_name(key) == "amendments" and isinstance(part, Items):
                changes[key] = Items(part.source, (self._table(item, file) for item in part))
        return document.updated(changes)

    def _table(self, table: object, file: Path) -> object:
        if not isinstance(table, Section):
            return table
        named = {key: name for key, name in table.items() if plain_name(key) == "grid" and isinstance(name, Text)}
        return table.updated({key: self._read(name, file) for key, name in named.items() if is_grid_file(name)})

    def _read(self, name: Text, file: Path) -> Text:
        path = file.parent / name.replace("\\", "/")
        if "\0" in name or not path.resolve().is_relative_to(self._folder.resolve()):
            raise refuse(name.source, f"{quoted(name)} is outside the pack's folder.", "Move it beside the pack.")
        if not path.is_file():
            others = (other.name for other in path.parent.glob(f"*{GRID_SUFFIX}"))
            raise refuse(name.source, f"There is no file {quoted(name)}.", suggest(path.name, others, "Add it."))
        self.texts.append(Text(decode(read_bytes(path), label(path)), Source(label(path), 1)))
        if not self.texts[-1].strip():
            raise refuse(self.texts[-1].source, "The file is empty.", "Put the grid in it.")
        return self.texts[-1]


def grid_labels(pack: Path, files: Iterable[Path]) -> list[str]:
    """The names of the grid files that a pack's files refer to, so far as those files can be read."""
    grids = GridFiles(pack)
    for file in files:
        with suppress(InputError):
            grids.filled_in(read_document(file).section, file)
    return [text.source.file for text in grids.texts]
