"""Carries packs and jurisdictions to workers, which therefore need no disk in common for the law.

A worker that lacks one says so, and is sent its buildings again with it added.
"""

import hashlib
import pickle
from collections.abc import Mapping, Sequence
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from plancheck.errors import InputError
from plancheck.law.compiling.in_force import resolve
from plancheck.law.index import LawSort
from plancheck.law.jurisdictions import Jurisdiction
from plancheck.law.library import Library, shared_vocabulary
from plancheck.law.model import Law
from plancheck.law.text.provisions import PackText


class Address(NamedTuple):
    what: LawSort
    reference: str
    base: str
    """The folder that a path starts from. Empty for an id."""


class SentLaw(NamedTuple):
    content: bytes
    digest: str


class LawWanted(Exception):
    """Its one argument is the address of the missing pack or jurisdiction."""


def law_to_send(address: Address, library: Library) -> SentLaw:
    """A pack that does not load travels as its error, which is then reported for each building that needs it."""
    load = library.pack if address.what == "pack" else library.jurisdiction
    try:
        loaded = load(address.reference, Path(address.base))
    except InputError as error:
        return SentLaw(pickle.dumps(error), str(error))
    return SentLaw(pickle.dumps(loaded), hashlib.sha256(_identity(loaded).encode()).hexdigest())


def _identity(loaded: PackText | Jurisdiction) -> str:
    if isinstance(loaded, PackText):
        return loaded.pack.digest + "".join(map(_identity, loaded.uses))
    packs = "".join(_identity(adoption.text) for adoption in loaded.adoptions)
    # A building with no permit date gets today's law, which may change overnight.
    today = [period.holds(date.today()) for period in loaded.periods]
    return f"{loaded.place.digest}{packs}{loaded.confirmations}{today}"


_unpack = lru_cache(maxsize=64)(pickle.loads)


class DeliveredLibrary(Library):
    """A worker's library. It reads no law from disk."""

    def __init__(self, ids: Mapping[LawSort, Sequence[str]]) -> None:
        super().__init__()
        self.sent: Mapping[Address, SentLaw] = {}
        self.used: set[Address] = set()
        self._ids = ids
        self._laws: dict[tuple[object, ...], Law] = {}

    @property
    def laws_kept(self) -> int:
        return len(self._laws)

    def ids(self, what: LawSort) -> list[str]:
        return list(self._ids[what])

    def _open(self, what: LawSort, reference: str, base: Path) -> Any:
        address = Address(what, str(reference), "" if reference in self._ids[what] else str(base))
        if address not in self.sent:
            raise LawWanted(address)
        self.used.add(address)
        content = _unpack(self.sent[address].content)
        if isinstance(content, InputError):
            raise InputError(*content.problems)
        return content

    def pack(self, reference: str, base: Path = Path()) -> PackText:
        text: PackText = self._open("pack", reference, base)
        return text

    def jurisdiction(self, reference: str, base: Path = Path()) -> Jurisdiction:
        place: Jurisdiction = self._open("jurisdiction", reference, base)
        return place

    def law(
        self, packs: Sequence[str] = (), jurisdiction: str | None = None, day: date | None = None, base: Path = Path()
    ) -> Law:
        """An archive has thousands of permit dates, and the law changes on few, so days with the same law share it."""
        texts = [self.pack(reference, base) for reference in packs]
        place = self.jurisdiction(jurisdiction, base) if jurisdiction else None
        day = (day or date.today()) if place else None
        state = (*texts, place, *(period.holds(day) for period in place.periods)) if place and day else (*texts,)
        if state not in self._laws:
            self._laws[state] = resolve(texts, place, day, shared_vocabulary())
        return self._laws[state]
