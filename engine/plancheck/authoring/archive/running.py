"""Hands buildings to workers a few at a time, and gives the results back in order."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from typing import NamedTuple

from plancheck.authoring.archive.listing import Entry
from plancheck.authoring.archive.parcels import Address, Parcel, pack_parcel
from plancheck.authoring.archive.work import Done, Job, Row, check_chunk, error_row
from plancheck.authoring.archive.workers import Pool
from plancheck.packs.library import Library

_LARGEST_CHUNK = 16
_CHUNKS_A_WORKER = 3
_PARCELS_SENT = 64

Attempt = Future[Done | set[Address]]


class Finished(NamedTuple):
    entries: Sequence[Entry]
    rows: list[Row]
    law: dict[Address, str]
    """The digest of each pack and jurisdiction that was used."""


class Run:
    def __init__(self, job: Job, library: Library, pool: Pool) -> None:
        self._job = job
        self._library = library
        self._pool = pool
        self._parcels: dict[Address, Parcel] = {}

    def results(self, entries: Sequence[Entry]) -> Iterator[Finished]:
        """Little is in flight at any time, so memory does not grow with the archive."""
        if not entries:
            return
        # The first building goes alone, and finds out which law the others are likely to need.
        yield self._finish(entries[:1], self._submit(entries[:1]))
        window = self._pool.size * _CHUNKS_A_WORKER
        size = max(1, min(_LARGEST_CHUNK, len(entries) // window))
        waiting: deque[tuple[Sequence[Entry], Attempt]] = deque()
        for start in range(1, len(entries), size):
            chunk = entries[start : start + size]
            waiting.append((chunk, self._submit(chunk)))
            if len(waiting) >= window:
                yield self._finish(*waiting.popleft())
        while waiting:
            yield self._finish(*waiting.popleft())

    def _submit(self, chunk: Sequence[Entry], also: dict[Address, Parcel] | None = None) -> Attempt:
        names, parcels = [entry.name for entry in chunk], self._parcels | (also or {})
        try:
            return self._pool.executor.submit(check_chunk, self._job, names, parcels)
        except self._pool.deaths:
            self._pool.recover()
            return self._pool.executor.submit(check_chunk, self._job, names, parcels)

    def _finish(self, chunk: Sequence[Entry], attempt: Attempt, last_try: bool = False) -> Finished:
        wanted: dict[Address, Parcel] = {}
        try:
            while not isinstance(result := attempt.result(), Done):
                wanted |= {address: self._parcel(address) for address in result}
                attempt = self._submit(chunk, wanted)
        except self._pool.deaths:
            if last_try:
                return Finished(chunk, [error_row(chunk[0].name, "The worker died while it checked this file.")], {})
            # One file may be the cause, so each goes again by itself.
            alone = [self._finish([entry], self._submit([entry]), last_try=True) for entry in chunk]
            law = {address: digest for part in alone for address, digest in part.law.items()}
            return Finished(chunk, [row for part in alone for row in part.rows], law)
        return Finished(chunk, result.rows, {address: self._parcel(address).digest for address in result.used})

    def _parcel(self, address: Address) -> Parcel:
        parcel = self._parcels.pop(address) if address in self._parcels else pack_parcel(address, self._library)
        self._parcels[address] = parcel
        if len(self._parcels) > _PARCELS_SENT:
            del self._parcels[next(iter(self._parcels))]
        return self._parcels[address]
