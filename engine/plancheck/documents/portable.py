"""Files, their names and command lines that behave the same on Windows as elsewhere."""

import os
import re
import shlex
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

ON_WINDOWS = sys.platform == "win32"
_LONGEST_WINDOWS_PATH = 247
"""For a folder. A file may have 12 characters more."""
_SECONDS_BETWEEN_TRIES = (0.01, 0.05, 0.1, 0.3, 0.6, 1.0)
_FILE_BROWSERS_OWN = ("thumbs.db", "desktop.ini")
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL)
_BARE = re.compile(r"[\w./:-]+")
_READ_WITHIN_QUOTES = re.compile(r'["$`!\\\n]')


def windows_misreads(name: str) -> bool:
    """Windows takes CON.yaml for a device, and drops a dot or a space from the end of a name."""
    return bool(_DEVICE.fullmatch(name)) or name.endswith((".", " "))


def is_clutter(name: str) -> bool:
    """What Explorer, Finder and Office leave in a folder that someone has looked into."""
    return name.startswith((".", "~$")) or name.lower() in _FILE_BROWSERS_OWN


def patiently(action: Callable[[], T]) -> T:
    """Windows will not rename what is open, and a virus scanner or a backup opens each new file for a moment."""
    for seconds in _SECONDS_BETWEEN_TRIES if ON_WINDOWS else ():
        try:
            return action()
        except PermissionError:
            time.sleep(seconds)
    return action()


def windows_remedy(error: Exception, path: Path) -> str:
    """Windows says only "Access is denied" of a file that is in use, and "No such file" of a long path."""
    if not ON_WINDOWS:
        return ""
    if isinstance(error, PermissionError) and not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir may raise)
        return "If it is open in another program, close it there and try again."
    is_long = max(len(str(path.absolute())), len(str(getattr(error, "filename", "")))) > _LONGEST_WINDOWS_PATH
    return "Its path is too long for Windows. Shorten its name, or the names of its folders." if is_long else ""


def shell_line(words: Iterable[str]) -> str:
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    if _BARE.fullmatch(word):
        return word
    # Every shell reads double quotes, but each gives its own meaning to a few signs within them.
    return shlex.quote(word) if _READ_WITHIN_QUOTES.search(word) and not ON_WINDOWS else f'"{word}"'
