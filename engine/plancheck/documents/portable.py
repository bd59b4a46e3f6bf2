"""File names and command lines that mean the same on Windows as elsewhere."""

import os
import re
import shlex
from collections.abc import Iterable

_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL)
_BARE = re.compile(r"[\w./:-]+")
_READ_WITHIN_QUOTES = re.compile(r'["$`!\\\n]')


def windows_misreads(name: str) -> bool:
    """Windows takes CON.yaml for a device, and drops a dot or a space from the end of a name."""
    return bool(_DEVICE.fullmatch(name)) or name.endswith((".", " "))


def shell_line(words: Iterable[str]) -> str:
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    if _BARE.fullmatch(word):
        return word
    # Every shell reads double quotes, but each gives its own meaning to a few signs within them.
    return shlex.quote(word) if _READ_WITHIN_QUOTES.search(word) and os.name != "nt" else f'"{word}"'
