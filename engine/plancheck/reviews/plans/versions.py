"""Which version of the plans a reviewer was looking at, and whether they have changed since."""

import hashlib
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import cached_property

from plancheck.buildings.model import Building
from plancheck.buildings.readers.files import MODELS, PLANS
from plancheck.errors import InputError, Refusal, quoted, refuse, suggest
from plancheck.law.checklists.model import Line
from plancheck.reviews.plans.mentions import sheets_mentioning
from plancheck.reviews.plans.sheets import Sheets, plain_number

PLANS_CHANGED = "the plans have changed"


def _digest(*parts: object) -> str:
    return hashlib.sha256(" ".join(map(str, parts)).encode()).hexdigest()[:16]


class PlanVersion:
    """The drawings of one submittal: its PDFs and models, and any round that came back on paper.

    A building file or a schedule is no part of it, since a change there is seen fact by fact.
    """

    def __init__(self, building: Building) -> None:
        self._files = [file for file in building.files if file.name.lower().endswith((PLANS, *MODELS))]
        self._paths, self._on_paper = building.paths, building.last_on_paper
        self.digest = _digest(self._on_paper, *sorted(file.digest for file in self._files))
        """Stored in users' files."""

    @property
    def has_sheets(self) -> bool:
        return any(file.name.lower().endswith(PLANS) for file in self._files)

    @cached_property
    def _sheets(self) -> Sheets:
        return Sheets(self._paths)

    def _look_of(self, name: str) -> str:
        """Empty if there is no such sheet, or it cannot be drawn."""
        with suppress(InputError, Refusal, OSError):
            named = (sheet for sheet in self._sheets.all if plain_number(sheet.name) == plain_number(name))
            if looks := sorted(sheet.file.plans.fingerprint(sheet.page) for sheet in named):
                return _digest(self._on_paper, *looks)
        return ""

    def check_names(self, names: Iterable[str]) -> None:
        for name in names:
            known = [sheet.name for sheet in self._sheets.all]
            if plain_number(name) not in map(plain_number, known):
                remedy = suggest(name, known, "Give its number as the title block has it, or leave it out.")
                raise refuse(None, f"The plans have no sheet {quoted(name)}.", remedy)

    def _also_mentioning(self, names: Collection[str], lines: Iterable[Line]) -> list[str]:
        known = set(map(plain_number, names))
        found = (name for line in lines for name in sheets_mentioning(self._sheets, line))
        return list(dict.fromkeys(name for name in found if plain_number(name) not in known))

    def looks(self, names: Collection[str], lines: Iterable[Line] = ()) -> dict[str, str]:
        """A digest of the picture of each sheet, and of each other one that mentions the lines.

        If one cannot be had there are none, and the whole set counts.
        """
        others = self._also_mentioning(names, lines) if names else ()
        looks = {name: self._look_of(name) for name in (*names, *others)}
        return looks if all(looks.values()) else {}

    def changes_since(self, digest: str, looks: Mapping[str, str], lines: Iterable[Line] = ()) -> list[str]:
        """Nothing can be said of an entry that records no version."""
        if digest in ("", self.digest):
            return []
        if not looks:
            return [PLANS_CHANGED]
        changed = [f"sheet {name} has changed" for name, look in looks.items() if self._look_of(name) != look]
        return [*changed, *(f"sheet {name} now mentions it" for name in self._also_mentioning(looks, lines))]
