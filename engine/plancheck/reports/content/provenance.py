"""What a document was made from, so that anyone can tell whether it is about their files."""

from dataclasses import dataclass
from pathlib import PurePath

from plancheck.buildings.model import Building
from plancheck.checking.report import Report
from plancheck.errors import Source
from plancheck.version import __version__

PROGRAM = f"plancheck {__version__}"


@dataclass(frozen=True)
class Ingredient:
    role: str
    name: str
    sha256: str

    def __str__(self) -> str:
        return f"{self.role} {self.name} sha256:{self.sha256}"


def ingredients(report: Report) -> list[Ingredient]:
    law = report.law
    return [
        *([Ingredient("jurisdiction", law.place.id, law.place.digest)] if law.place else []),
        *(Ingredient("pack", pack.id, pack.digest) for pack in (*law.packs, *law.used_packs)),
        *(Ingredient("input", file.name, file.digest) for file in report.building.files),
    ]


def provenance_lines(report: Report) -> list[str]:
    day = [f"law of {report.law.date}"] if report.law.date else []
    return [PROGRAM, *day, *map(str, ingredients(report))]


def project_name(building: Building) -> str:
    return building.project.name or ", ".join(file.name for file in building.files)


def short_source(source: Source) -> str:
    """A document leaves the office, so it names files but not the folders that they were kept in."""
    return str(source._replace(file=PurePath(source.file).name))


def notes_without_folders(report: Report) -> list[str]:
    notes = list(report.notes)
    if notes:
        elements = [element for kind in report.building.elements.values() for element in kind]
        paths = {text.source.file for element in elements for text in element.stated.values()}
        paths.update(element.source.file for element in elements if element.source)
        for path in sorted(paths, key=len, reverse=True):
            notes = [note.replace(path, PurePath(path).name) for note in notes]
    return notes
