"""Regular expressions that are compiled when first used. A run needs few of them, and each would slow its start."""

import re
from typing import Any, cast


class _Later:
    def __init__(self, text: str, flags: int) -> None:
        self._written = text, flags

    def __getattr__(self, name: str) -> Any:
        found = getattr(re.compile(*self._written), name)
        setattr(self, name, found)
        return found


def lazy_pattern(text: str, flags: int = 0) -> re.Pattern[str]:
    """Call its own methods: the functions of `re` do not accept it."""
    return cast(re.Pattern[str], _Later(text, flags))
