"""Reads sizes as the trade writes them: `3068`, `2/8 x 6/8`, `36" x 80"` and `(2) 2x10`."""

import re
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from plancheck.buildings.readers.schedules.names import words
from plancheck.errors import Refusal, quoted
from plancheck.limits import MEASUREMENT_CHARACTERS
from plancheck.patterns import lazy_pattern
from plancheck.quantities.dimensions import LENGTH
from plancheck.quantities.reading import read_measurement

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_INCHES = r"(1[01]|\d)"
_CALLED = lazy_pattern(rf"([1-9]\d?) ?[-/] ?{_INCHES}", re.ASCII)
# Letters after a size give the hand, the operation or the glass.
_LETTERS = r"(?:[ -]?(?!(?:mm|cm)\b)[A-Z][A-Z/.]*(?:[ -][A-Z/.]+)*)?"
_RUN_TOGETHER = lazy_pattern(rf"(\d{{4,6}}){_LETTERS}", re.ASCII | re.IGNORECASE)
_SIDE = "(?P<width>w|wide|width)|h|ht|high|height|tall"
_AFTER_INCHES = lazy_pattern(rf'(?<=") (?!.*(?<![.\w])(?:{_SIDE})\b)[A-Z][A-Z/. -]*$', re.IGNORECASE)
_IN_INCHES = lazy_pattern(r"\d{4,6} ?(?:in\.?|inch(?:es)?)", re.IGNORECASE)
_BOUND = lazy_pattern(r"(?<![a-z])(?:(?:min|max)(?:imum)?|or (?:larger|smaller|more|less|greater))\b", re.IGNORECASE)
_TWO_CALLED = lazy_pattern(r"(\d\d?/\d\d?)[ -]+(\d\d?/\d\d?)", re.ASCII)
_BY = lazy_pattern(r"(?<![a-z])[x×*](?![a-z])|(?<=[mnt])x(?= ?\d)|\bby\b", re.IGNORECASE)
_SIDE_NAMED = lazy_pattern(rf"(.*?(?:[\d\"'”″’′.]|mm|in|ft)) ?\(?(?:{_SIDE})\)?\.?", re.IGNORECASE)
_LAST_UNIT = lazy_pattern(r"[\d./ ]+?(mm|cm|m|in|ft|[\"”″'’′])\.?", re.IGNORECASE)
_BARE = lazy_pattern(r"[\d.,]+(?:[ -]\d+/\d+)?", re.ASCII)
_LUMBER = r"(?:\(?([1-9])(?:\) ?-?| ?-|[ -]?ply| )|(dbl|double)\.?)? ?(\d) ?[x×] ?(\d\d?)(?:'?s)?"


class _Wording(NamedTuple):
    several: re.Pattern[str]
    of_an_opening: re.Pattern[str]
    lumber: re.Pattern[str]


@cache
def _wording() -> _Wording:
    sizes = words().sizes
    return _Wording(
        re.compile(rf"\(\d\)|\b(?:{sizes.several})\b|^\d ?[-@] ?\d{{4}}", re.IGNORECASE),
        re.compile(rf"(?<![a-z])(?:{sizes.of_an_opening})\b", re.IGNORECASE),
        re.compile(_LUMBER + sizes.after_lumber, re.IGNORECASE),
    )


class WrittenSize(NamedTuple):
    sides: tuple[str, ...]
    """Each as a measurement with its unit, in the order written."""
    is_called: bool


def called_length(text: str) -> str | None:
    """`2/8`, `2-8` and `2⁸` as 2'-8"."""
    parts = _CALLED.fullmatch(_lowered(text).strip())
    return f"{parts[1]}'-{parts[2]}\"" if parts else None


def _call_size_readings(digits: str) -> list[tuple[str, str]]:
    """Each way in which digits such as `3068` or `21050` can be the feet and inches of a width and a height."""

    def lengths(part: str, most: int) -> list[str]:
        splits = ((part[:at], part[at:]) for at in (1, 2))
        return [found for feet, rest in splits if (found := called_length(f"{feet}-{rest}")) and int(feet) <= most]

    return [
        (width, height)
        for middle in range(2, len(digits) - 1)
        for width in lengths(digits[:middle], words().sizes.widest_feet)
        for height in lengths(digits[middle:], words().sizes.tallest_feet)
    ]


def read_size(text: str, unit: str = "", is_height_first: bool = False) -> WrittenSize:
    """`unit` is the header's, for sides that have none."""
    plain = " ".join(_lowered(text[: MEASUREMENT_CHARACTERS + 1]).split())
    if len(text) > MEASUREMENT_CHARACTERS:
        raise _no_size(text)
    check_is_one_unit(text)
    if _wording().of_an_opening.search(plain):
        raise Refusal(f"{quoted(text)} is the size of an opening, and not of the unit.", "Give it a column of its own.")
    if _BOUND.search(plain):
        raise Refusal(f"{quoted(text)} is a limit, and not a size.", "Give the width and the height a column each.")
    if together := _RUN_TOGETHER.fullmatch(plain):
        return _run_together(together[1], text, "in" if _IN_INCHES.fullmatch(plain) else unit)
    plain = _AFTER_INCHES.sub("", plain)
    called = _TWO_CALLED.fullmatch(plain)
    sides = list(called.groups()) if called else [side.strip() for side in _BY.split(plain)]
    if len(sides) not in (2, 3):
        raise _no_size(text)
    return _with_units(_in_order(sides, is_height_first), text, unit)


def check_is_one_unit(text: str) -> None:
    if _wording().several.search(text.strip()):
        raise Refusal(f"{quoted(text)} could be the size of each of several units, or of all.", "Give one size.")


def read_lumber(text: str) -> tuple[str, str]:
    """The plies, if they are given, and the nominal size."""
    if not (parts := _wording().lumber.fullmatch(" ".join(text.split()))):
        raise Refusal(f"{quoted(text)} is not a size of sawn lumber.", "Write it as in (2) 2x10.")
    return parts[1] or ("2" if parts[2] else ""), f"{parts[3]}x{parts[4]}"


def _lowered(text: str) -> str:
    # A drafter types a raised zero as a degree sign.
    text = re.sub(r"(?<=\d)[°º]", "⁰", text)
    return re.sub("[⁰¹²³⁴-⁹]+", lambda raised: f"/{raised[0].translate(_RAISED)} ", text)


def _run_together(digits: str, text: str, unit: str) -> WrittenSize:
    readings = _call_size_readings(digits)
    if not readings:
        raise _no_size(text)
    ways = [" x ".join(reading) for reading in readings]
    ways += [f"{digits[:2]} x {digits[2:]} {unit}"] if unit and unit != "ft" else []
    if len(ways) > 1:
        raise Refusal(f"{quoted(text)} could be {' or '.join(ways)}.", "Write the one that is meant.")
    return WrittenSize(readings[0], True)


def _in_order(sides: list[str], is_height_first: bool) -> list[str]:
    """`48"H x 36"W` says its own order, whatever the header's is."""
    named = [_SIDE_NAMED.fullmatch(side) for side in sides[:2]]
    says_height_first = {bool(side["width"]) == bool(at) for at, side in enumerate(named) if side}
    if len(says_height_first) != 1:
        return sides
    pair = [side[1] if side else written for side, written in zip(named, sides, strict=False)]
    return (pair if says_height_first == {is_height_first} else pair[::-1]) + sides[2:]


def _with_units(sides: list[str], text: str, unit: str) -> WrittenSize:
    first, second = map(called_length, sides[:2])
    if first and second:
        return WrittenSize((first, second, *sides[2:]), True)
    shared = last[1] if (last := _LAST_UNIT.fullmatch(sides[-1] if len(sides) == 2 else sides[1])) else unit
    if len(sides) == 3 and not shared and (last := _LAST_UNIT.fullmatch(sides[2])) and last[1] == "mm":
        shared = "mm"
    if not shared and all(map(_BARE.fullmatch, sides)):
        raise Refusal(f"{quoted(text)} has no unit.", "Add one, in the cell or in the header.")
    measured = tuple(f"{side} {shared}" if _BARE.fullmatch(side) else side for side in sides)
    with suppress(Refusal):
        if not (first or second) and all(read_measurement(side).unit.dimension == LENGTH for side in measured):
            return WrittenSize(measured, False)
    raise _no_size(text)


def _no_size(text: str) -> Refusal:
    return Refusal(f"{quoted(text)} is not a size.", "Write it as in 3'-0\" x 6'-8\", or as a call size such as 3068.")
