"""Hands buildings to workers a few at a time, and gives the results back in order."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from typing import NamedTuple

from plancheck.batch.building_files import BuildingFile
from plancheck.batch.law_delivery import Address, SentLaw, law_to_send
from plancheck.batch.work import Done, Job, Row, check_chunk, error_row
from plancheck.batch.workers import Pool
from plancheck.law.library import Library

_LARGEST_CHUNK = 16
_CHUNKS_A_WORKER = 3
_MOST_SENT = 64

Attempt = Future[Done | set[Address]]


class Finished(NamedTuple):
    entries: Sequence[BuildingFile]
    rows: list[Row]
    law: dict[Address, str]
    """The digest of each pack and jurisdiction that was used."""


class BatchRun:
    def __init__(self, job: Job, library: Library, pool: Pool) -> None:
        self._job = job
        self._library = library
        self._pool = pool
        self._sent: dict[Address, SentLaw] = {}

    def results(self, entries: Sequence[BuildingFile]) -> Iterator[Finished]:
        """Little is in flight at any time, so memory does not grow with the archive."""
        if not entries:
            return
        # The first building goes alone, and finds out which law the others are likely to need.
        yield self._finish(entries[:1], self._submit(entries[:1]))
        window = self._pool.size * _CHUNKS_A_WORKER
        size = max(1, min(_LARGEST_CHUNK, len(entries) // window))
        waiting: deque[tuple[Sequence[BuildingFile], Attempt]] = deque()
        for start in range(1, len(entries), size):
            chunk = entries[start : start + size]
            waiting.append((chunk, self._submit(chunk)))
            if len(waiting) >= window:
                yield self._finish(*waiting.popleft())
        while waiting:
            yield self._finish(*waiting.popleft())

    def _submit(self, chunk: Sequence[BuildingFile], also: dict[Address, SentLaw] | None = None) -> Attempt:
        names, sent = [entry.name for entry in chunk], self._sent | (also or {})
        try:
            return self._pool.executor.submit(check_chunk, self._job, names, sent)
        except self._pool.deaths:
            self._pool.recover()
            return self._pool.executor.submit(check_chunk, self._job, names, sent)

    def _finish(self, chunk: Sequence[BuildingFile], attempt: Attempt, last_try: bool = False) -> Finished:
        wanted: dict[Address, SentLaw] = {}
        try:
            while not isinstance(result := attempt.result(), Done):
                wanted |= {address: self._to_send(address) for address in result}
                attempt = self._submit(chunk, wanted)
        except self._pool.deaths:
            if last_try:
                return Finished(chunk, [error_row(chunk[0].name, "The worker died while it checked this file.")], {})
            # One file may be the cause, so each goes again by itself.
            alone = [self._finish([entry], self._submit([entry]), last_try=True) for entry in chunk]
            law = {address: digest for part in alone for address, digest in part.law.items()}
            return Finished(chunk, [row for part in alone for row in part.rows], law)
        return Finished(chunk, result.rows, {address: self._to_send(address).digest for address in result.used})

    def _to_send(self, address: Address) -> SentLaw:
        law = self._sent.pop(address) if address in self._sent else law_to_send(address, self._library)
        self._sent[address] = law
        if len(self._sent) > _MOST_SENT:
            del self._sent[next(iter(self._sent))]
        return self._sent[address]
