"""The trade's shorthand: 2x10, No. 2, (2) 2x10, #4 @ 24" and 15-5."""

import re
from functools import lru_cache

from plancheck.errors import Refusal, quoted
from plancheck.patterns import lazy_pattern

_UNIT_MARK = r"""(?:\s*(?:"|”|″|''|in\b\.?|mm(?![a-wyz])))?"""
_SIZE = lazy_pattern(rf"(\d){_UNIT_MARK}\s*(?:[x×✕*]|by)\s*(\d+){_UNIT_MARK}(?:'?s\b)?", re.IGNORECASE)
_NUMBERED = lazy_pattern(r"(?:#|№|\b(?:no|num|number)\.?)[\s_-]*(?=\d)", re.IGNORECASE)
_COUNTED = lazy_pattern(
    r"(?:\(\s*(\d+)\s*\)\s*[-–—]?|(\d+)\s*[-–—]?\s*pl(?:y|ies)\b|(\d+)\s*[-–—](?=\s*\d+\s*\"?\s*[A-Za-z×]))\s*(.+)",
    re.IGNORECASE,
)
_SPACED = lazy_pattern(r"\s*@\s*|\s+at\s+", re.IGNORECASE)
_PAIRED = (re.compile(r"\s*[&+]\s*"), re.compile(r"\s*[x×]\s*", re.IGNORECASE), re.compile(r"\s*/\s*"))
_CONTINUOUS = lazy_pattern(r"([&+][^&+]*\d)\s*c\.?i\.?$", re.IGNORECASE)
_DASHED_FEET = lazy_pattern(r"(\d{1,3}) ?[-–—] ?(\d{1,2})((?: \d{1,2}/\d{1,2})?)", re.ASCII)


@lru_cache(maxsize=4096)
def standard_notation(text: str) -> str:
    """One spelling for each size and numbered grade: `2 × 10` is `2x10`, `38 x 89 mm` is `38x89`, `#2` is `No. 2`."""
    return _COUNTED.sub(_with_count, _NUMBERED.sub("No. ", _SIZE.sub(r"\1x\2", text.strip())))


def _with_count(found: re.Match[str]) -> str:
    return f"({found[1] or found[2] or found[3]}) {found[4]}"


def without_number_sign(text: str) -> str:
    """`#4` and `No. 4` are 4."""
    sign = _NUMBERED.match(text.strip())
    return text.strip()[sign.end() :] if sign else text


def split_notation(text: str, count: int) -> list[str] | None:
    """The `count` things that the shorthand says, in the order written, or None if it does not hold so many."""
    parts = _SPACED.split(_CONTINUOUS.sub(r"\1", text.strip()))
    if len(parts) < count and (counted := _COUNTED.fullmatch(parts[0])):
        parts[:1] = [counted[1] or counted[2] or counted[3], counted[4]]
    for mark in _PAIRED:
        if len(parts) < count:
            parts[:1] = mark.split(parts[0])
    return parts if len(parts) == count and all(parts) else None


def split_sum(text: str, count: int) -> list[str] | None:
    """Amounts of one kind are joined by a plus alone: `13 + 5ci` is two of them, and `21 @ 16` and `2x6` are not."""
    parts = _PAIRED[0].split(_CONTINUOUS.sub(r"\1", text.strip()))
    return parts if len(parts) == count and all(parts) else None


def with_feet_marks(text: str) -> str:
    """A span table's `15-5` as 15'-5". Other text is left alone."""
    found = _DASHED_FEET.fullmatch(text.strip())
    if found is None:
        return text
    if int(found[2]) >= 12:
        raise Refusal(f"{quoted(text)} would be feet and inches, but has 12 inches or more.", "Correct the figure.")
    return f"{found[1]}'-{found[2]}{found[3]}\""
