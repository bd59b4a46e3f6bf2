"""The cache folder. Whatever goes wrong here, an entry is simply not found or not stored.

Each entry is signed with a key that only this user can read and that is kept elsewhere. So nothing is loaded that this
user's own plancheck did not write, even from a folder that came with a project or that others can write to.
"""

import hmac
import os
import re
import secrets
import stat
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import platformdirs

CACHE_VARIABLE = "PLANCHECK_CACHE"
MOST_BYTES = 256_000_000

_OFF = ("off", "no", "none", "false", "0")
_KEY_BYTES = 32
_OWN_FILE = re.compile(r"law-[0-9a-f]{64}(\.\w+\.tmp)?")
_SECONDS_TO_WRITE = 3600


@dataclass(frozen=True)
class CacheFolder:
    path: Path
    key: bytes

    @staticmethod
    def find() -> "CacheFolder | None":
        chosen = os.environ.get(CACHE_VARIABLE, "").strip()
        if chosen.lower() in _OFF:
            return None
        try:
            path = Path(chosen).expanduser() if chosen else platformdirs.user_cache_path("plancheck", appauthor=False)
            key = _signing_key(platformdirs.user_state_path("plancheck", appauthor=False), path)
        except (OSError, ValueError, RuntimeError):
            return None
        return CacheFolder(path, key) if key else None

    def load(self, name: str) -> bytes | None:
        file = self._file(name)
        try:
            content, _ = _read(file)
        except (OSError, ValueError):
            return None
        signature, body = content[:_KEY_BYTES], content[_KEY_BYTES:]
        if not hmac.compare_digest(signature, self._signature(name, body)):
            return None
        with suppress(OSError):
            os.utime(file)
        return body

    def store(self, name: str, body: bytes) -> None:
        if len(body) + _KEY_BYTES <= MOST_BYTES:
            with suppress(OSError, ValueError):
                _write(self._file(name), self._signature(name, body) + body)
                self._prune()

    def _file(self, name: str) -> Path:
        return self.path / f"law-{name}"

    def _signature(self, name: str, body: bytes) -> bytes:
        return hmac.digest(self.key, name.encode() + body, "sha256")

    def _prune(self) -> None:
        """Remove the entries that have gone longest unused, and what a killed process left half written."""
        files = []
        for file in (file for file in self.path.iterdir() if _OWN_FILE.fullmatch(file.name)):
            with suppress(OSError):
                status = file.lstat()
                files.append((status.st_mtime, status.st_size, file))
        room = MOST_BYTES
        for used, size, file in sorted(files, reverse=True):
            room -= size
            if room < 0 or (file.suffix == ".tmp" and time.time() - used > _SECONDS_TO_WRITE):
                with suppress(OSError):
                    file.unlink()


def _signing_key(folder: Path, cache: Path) -> bytes | None:
    file = folder / "cache-key"
    # A relative folder could be one that came with a project.
    if not folder.is_absolute() or folder.resolve() == cache.resolve():
        return None
    with suppress(FileNotFoundError):
        key, status = _read(file)
        is_private = os.name == "nt" or (status.st_uid == os.geteuid() and not status.st_mode & 0o077)
        if is_private and len(key) == _KEY_BYTES:
            return key
    key = secrets.token_bytes(_KEY_BYTES)
    _write(file, key)
    return key


def _read(file: Path) -> tuple[bytes, os.stat_result]:
    flags = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)
    with open(file, "rb", opener=lambda path, _: os.open(path, flags)) as opened:
        status = os.fstat(opened.fileno())
        return opened.read() if stat.S_ISREG(status.st_mode) and status.st_size <= MOST_BYTES else b"", status


def _write(file: Path, content: bytes) -> None:
    """Whole or not at all, and readable by this user alone."""
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(dir=file.parent, prefix=f"{file.name}.", suffix=".tmp")
    try:
        with os.fdopen(handle, "wb") as opened:
            opened.write(content)
        Path(name).replace(file)
    finally:
        Path(name).unlink(missing_ok=True)
