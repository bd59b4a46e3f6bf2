"""The functions of the public Python API."""

import datetime
import os
from collections.abc import Iterable
from pathlib import Path

from plancheck.checking.report import Report
from plancheck.documents.scalars import read_date
from plancheck.errors import located, refuse
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files

Named = str | os.PathLike[str]


def check(
    files: Named | Iterable[Named],
    *,
    packs: Named | Iterable[Named] = (),
    jurisdiction: Named | None = None,
    date: datetime.date | str | None = None,
    library: Named | Iterable[Named] = (),
) -> Report:
    """Check the building in `files`. Raises `InputError` for unusable input.

    `packs` and `jurisdiction` are ids or paths; if neither is given, the building's own are used. `date` takes the
    place of its permit date, and `library` names folders of your own packs and jurisdictions.
    """
    paths = [Path(file) for file in _several(files)]
    if not paths:
        raise refuse(None, "No building file is given.", "Name at least one.")
    with located(None, "date"):
        day = read_date(str(date)) if date else None
    choice = Choice(_several(packs), os.fspath(jurisdiction) if jurisdiction else None, day)
    return check_files(paths, choice, Library(_several(library)))


def _several(names: Named | Iterable[Named]) -> tuple[str, ...]:
    return (os.fspath(names),) if isinstance(names, str | os.PathLike) else tuple(os.fspath(name) for name in names)
