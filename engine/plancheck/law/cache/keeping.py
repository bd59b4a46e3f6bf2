"""Keeps each result with a record of the files that it came from, and reuses it only while they are unchanged."""

import hashlib
import os
import pickle
import sys
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from plancheck.documents.observations import Observations, Question, note, observing
from plancheck.errors import InputError
from plancheck.law.cache.folder import CacheFolder
from plancheck.law.cache.packing import packed
from plancheck.quantities import units
from plancheck.version import __version__

T = TypeVar("T")
Asker = Callable[[Question], object]

_MOST_IN_MEMORY = 128


class _Kept(NamedTuple):
    seen: Observations
    result: Any


def _engine_digest() -> str:
    """In a checkout the engine changes while its version does not, so the state of its source files counts too."""
    package = Path(__file__).parents[2]
    digest = hashlib.sha256(f"{__version__} {sys.version} {package}".encode())
    for folder, subfolders, names in os.walk(package):
        subfolders[:] = sorted(name for name in subfolders if name not in ("__pycache__", "shipped"))
        for name in sorted(name for name in names if name.endswith(".py")):
            with suppress(OSError):
                status = os.stat(f"{folder}/{name}")  # noqa: PTH116 (this runs for every module, on every start)
                digest.update(f"{name} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}".encode())
    return digest.hexdigest()


# Taken now, as a server may still be running when its source is replaced.
_ENGINE = _engine_digest()
_memory: OrderedDict[Hashable, _Kept] = OrderedDict()
_lock = threading.Lock()


def ask_disk(question: Question) -> object:
    function, arguments = question
    return function(*arguments)


def kept(key: Hashable, make: Callable[[], T], ask: Asker = ask_disk, on_disk: bool = False) -> T:
    """What `make` gives. The key's repr must be the same in every process, and a failure is never kept."""
    entry = _memory.get(key)
    if entry is None or not _still_so(entry.seen, ask):
        folder = CacheFolder.find() if on_disk else None
        name = hashlib.sha256(ascii((_ENGINE, key)).encode()).hexdigest()
        entry = _load(folder, name, ask) if folder else None
        if entry is None:
            with observing() as seen:
                entry = _Kept(seen, make())
            if folder:
                _store(folder, name, entry)
    with _lock:
        _memory[key] = entry
        _memory.move_to_end(key)
        if len(_memory) > _MOST_IN_MEMORY:
            _memory.popitem(last=False)
    note(entry.seen)
    result: T = entry.result
    return result


def _still_so(seen: Observations, ask: Asker) -> bool:
    try:
        with observing():
            return all(ask(question) == answer for question, answer in seen.items())
    except (InputError, OSError):
        return False


def _store(folder: CacheFolder, name: str, entry: _Kept) -> None:
    with suppress(RecursionError):
        folder.store(name, packed((entry.seen, units.all_measures(), packed(entry.result))))


def _load(folder: CacheFolder, name: str, ask: Asker) -> _Kept | None:
    body = folder.load(name)
    if body is None:
        return None
    try:
        seen, measures, result = pickle.loads(body)
        units.MEASURES.update(measures)
        return _Kept(seen, pickle.loads(result)) if _still_so(seen, ask) else None
    except (pickle.UnpicklingError, ImportError, AttributeError, TypeError):
        # A library that the entry was made with has been replaced.
        return None
