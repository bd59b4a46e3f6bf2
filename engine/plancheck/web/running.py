"""Lets a second `plancheck serve` learn that the first one has its port.

A server holds a lock for as long as it runs, so the note of one that was killed is never believed.
"""

import json
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import platformdirs
from filelock import FileLock, Timeout


class Running(NamedTuple):
    folder: str
    law_folders: list[str]
    version: str


@contextmanager
def announced(port: int, server: Running) -> Iterator[None]:
    with ExitStack() as held:
        with suppress(OSError, RuntimeError):  # the page works without the note
            note = _note(port)
            note.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            held.enter_context(FileLock(note.with_suffix(".lock"), timeout=1))
            note.write_text(json.dumps(server), encoding="utf-8")
        yield


def running_on(port: int) -> Running | None:
    with suppress(OSError, RuntimeError, ValueError, TypeError):
        server = Running(*json.loads(_note(port).read_bytes()))
        try:
            with FileLock(_note(port).with_suffix(".lock"), timeout=0):
                return None
        except Timeout:
            return server
    return None


def _note(port: int) -> Path:
    return platformdirs.user_state_path("plancheck", appauthor=False) / f"port-{port}.json"
