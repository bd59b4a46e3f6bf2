"""The sheets of a submittal, which may come in one PDF or in several."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, NamedTuple

from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.buildings.readers.files import PLANS
from plancheck.documents.files import read_bytes
from plancheck.errors import Source, located, quoted, refuse
from plancheck.limits import FILES, PDF_FILE_BYTES

if TYPE_CHECKING:
    from plancheck.buildings.readers.drawings.plan_set import PlanSet

_FILES_OPEN = 4


class PlanFile(NamedTuple):
    path: Path
    stamp: tuple[int, int]
    """Changes when the file does."""

    @staticmethod
    def at(path: Path) -> "PlanFile":
        status = path.stat()
        return PlanFile(path, (status.st_mtime_ns, status.st_size))

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def plans(self) -> "PlanSet":
        return _opened(self)


@dataclass(frozen=True)
class SubmittedSheet:
    file: PlanFile
    page: int
    number: str
    title: str
    width: float
    height: float
    unreadable: str

    @property
    def name(self) -> str:
        """The sheet's number as the letter cites it, or else its page."""
        return self.number or str(self.page)

    def box_of(self, shares: tuple[float, ...]) -> Box:
        return Box(*(share * side for share, side in zip(shares, (self.width, self.height) * 2, strict=True)))


def plan_files(paths: Iterable[Path]) -> list[PlanFile]:
    return [PlanFile.at(path) for path in dict.fromkeys(paths) if path.suffix.lower() == PLANS]


@lru_cache(_FILES_OPEN)
def _opened(file: PlanFile) -> "PlanSet":
    from plancheck.buildings.readers.drawings.plan_set import open_plans

    return open_plans(read_bytes(file.path, PDF_FILE_BYTES), file.name)


@lru_cache(2 * FILES)
def _sheets_in(file: PlanFile) -> tuple[SubmittedSheet, ...]:
    with located(Source(file.name)):
        return tuple(SubmittedSheet(file, **vars(sheet)) for sheet in file.plans.sheets())


def plain_number(number: str) -> str:
    """`A-1` and `a1` are one sheet. `A1.1` and `A11` are two."""
    return re.sub(r"(?<!\d)[-. ]", "", number).upper()


class Sheets:
    def __init__(self, paths: Iterable[Path]) -> None:
        self.files = plan_files(paths)
        self.all = [sheet for file in self.files for sheet in _sheets_in(file)]

    def on_page(self, file: str, page: int) -> SubmittedSheet | None:
        """With no file named, the first is meant."""
        name = PurePath(file).name or (self.files[0].name if self.files else "")
        return next((sheet for sheet in self.all if (sheet.file.name, sheet.page) == (name, page)), None)

    def sheet(self, file: str, page: int) -> SubmittedSheet:
        if sheet := self.on_page(file, page):
            return sheet
        raise refuse(None, f"There is no page {page} in {quoted(file) if file else 'the plans'}.", "Check its number.")

    def numbered(self, number: str) -> list[SubmittedSheet]:
        return [sheet for sheet in self.all if sheet.number and plain_number(sheet.number) == plain_number(number)]

    def following(self, number: str, file: str, page: int) -> SubmittedSheet | None:
        """What stands here for a sheet of any submittal: the one with its number, or failing a number, its page."""
        same_page = self.on_page(file if len(self.files) > 1 else "", page)
        if not number:
            return same_page
        alike = self.numbered(number)
        return alike[0] if len(alike) == 1 else same_page if same_page in alike else None
