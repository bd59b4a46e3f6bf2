"""Records which files a piece of work read, so that its result can be reused until one of them changes."""

import hashlib
import os
import stat
import time
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from plancheck.limits import TEXT_FILE_BYTES

T = TypeVar("T")
Question = tuple[Callable[..., Any], tuple[Hashable, ...]]
"""A function of the disk, and its arguments."""
Observations = dict[Question, object]

_CLOCK_STEP_NS = 2_500_000_000
_open: ContextVar[Observations | None] = ContextVar("observations", default=None)
_digests: dict[str, tuple[tuple[int, ...], bytes]] = {}
_MOST_DIGESTS = 20_000


@contextmanager
def observing() -> Iterator[Observations]:
    seen: Observations = {}
    token = _open.set(seen)
    try:
        yield seen
    finally:
        _open.reset(token)


def note(observations: Mapping[Question, object]) -> None:
    if (seen := _open.get()) is not None:
        for question, answer in observations.items():
            # A file that changed between two readings matches nothing.
            seen[question] = answer if seen.get(question, answer) == answer else NotImplemented


def observe(function: Callable[..., T], *arguments: Hashable) -> T:
    answer = function(*arguments)
    note({(function, arguments): answer})
    return answer


def note_content(path: str, content: bytes) -> None:
    if _open.get() is not None:
        note({(file_digest, (path,)): hashlib.sha256(content).digest()})


def file_digest(path: str) -> bytes | None:
    """A hash of the file's content. Within one process, a file is read again only if its size or times have changed."""
    try:
        now, status = time.time_ns(), os.stat(path)  # noqa: PTH116 (this runs for every file, on every request)
        if not stat.S_ISREG(status.st_mode) or status.st_size > TEXT_FILE_BYTES:
            return None
        marks = status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
        if (known := _digests.get(path)) and known[0] == marks:
            return known[1]
        with open(path, "rb") as file:  # noqa: PTH123
            digest = hashlib.sha256(file.read()).digest()
    except (OSError, ValueError):
        return None
    # Some disks keep coarse times, so a file that is this fresh could change again and look the same.
    if now - max(marks[-2:]) > _CLOCK_STEP_NS and len(_digests) < _MOST_DIGESTS:
        _digests[path] = marks, digest
    return digest
