"""Takes in an applicant's files. They describe a building, and may bring nothing else."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from plancheck.buildings.readers.files import named_path
from plancheck.documents.files import write_atomically
from plancheck.documents.portable import windows_misreads
from plancheck.errors import InputError, Problems, Source, quoted, refuse, suggest
from plancheck.law.library import LawSort, Library, ids_in
from plancheck.law.text.law_files import YAML_SUFFIXES
from plancheck.limits import FILES
from plancheck.projects import Choice, read_files
from plancheck.web.progress import open_first

_PLAIN_NAME = re.compile(r'[^.\\/:*?"<>|\x00-\x1f][^\\/:*?"<>|\x00-\x1f]*')
_REVIEWERS_OWN = re.compile(r"\.(decisions|confirmations)\.ya?ml$", re.IGNORECASE)
_MOST_NAME_BYTES = 200


class Upload(NamedTuple):
    name: str
    content: bytes


class DeskLibrary(Library):
    """Confined, except that the department's own law files may name each other by path."""

    def allowed(self, path: Path, source: Source | None) -> Path:
        if source and self._confined_to:
            author = Path(source.file).resolve()
            is_law = any(author.is_relative_to(folder.resolve()) for folder in self._folders)
            if is_law and not author.is_relative_to(self._confined_to):
                return path
        return super().allowed(path, source)


def store(uploads: Sequence[Upload], folder: Path) -> list[Path]:
    """Write the files as they came."""
    if len(uploads) > FILES:
        raise refuse(None, f"There are more than {FILES} files.", "Join some of them.")
    folder.mkdir(parents=True, exist_ok=True)
    problems, stored = Problems(), dict[str, Path]()
    for name, content in uploads:
        source = Source(name[:_MOST_NAME_BYTES])
        if not _PLAIN_NAME.fullmatch(name) or len(name.encode(errors="replace")) > _MOST_NAME_BYTES:
            problems.add(source, "This cannot be a file's name here.", "Give it a short, plain name with no folder.")
        elif windows_misreads(name):
            problems.add(source, "Windows cannot keep a file under this name.", "Rename the file.")
        elif _REVIEWERS_OWN.search(name):
            problems.add(source, "A submittal cannot bring decisions or confirmations.", "Leave this file out.")
        elif name.casefold() in stored:
            problems.add(source, "Two files have this name.", "Rename one, or leave it out.")
        else:
            path = stored[name.casefold()] = folder / name
            write_atomically(path, content)
            if path.suffix.lower() in YAML_SUFFIXES and ids_in(path):
                remedy = "Leave this file out. Your own law is given with 'plancheck serve --library'."
                problems.add(source, "A submittal cannot bring a pack or a jurisdiction.", remedy)
    problems.raise_any()
    open_first(list(stored.values()))
    return list(stored.values())


def building_files(paths: Sequence[Path], library: Library) -> list[Path]:
    """All but a climate table or an IFC mapping, which are read through the file that names them."""
    aids = set()
    for path in paths if len(paths) > 1 else ():
        with suppress(InputError):  # the check itself reports it
            project = read_files([path], library).project
            names = filter(None, (project.climate_table, project.ifc_mapping))
            aids |= {named_path(name, library.allowed).resolve() for name in names} - {path.resolve()}
    return [path for path in paths if path.resolve() not in aids] or list(paths)


def check_law_named(paths: Sequence[Path], choice: Choice, library: Library) -> None:
    """Law is named by id alone: by a path, an applicant could write their own."""
    named = choice if choice.names_law else read_files(paths, library).project if paths else choice
    references: list[tuple[LawSort, str]] = [("pack", pack) for pack in named.packs]
    if named.jurisdiction:
        references.append(("jurisdiction", named.jurisdiction))
    if not references:
        raise refuse(None, "Nothing says which law to check against.", "Pick a jurisdiction or a pack.")
    problems = Problems()
    for what, name in references:
        if name not in library.ids(what):
            remedy = suggest(name, library.ids(what), f"Pick a {what} from the list.")
            problems.add(getattr(name, "source", None), f"There is no {what} {quoted(name)} here.", remedy)
    problems.raise_any()
