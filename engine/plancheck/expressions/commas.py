"""A comma between digits may mark thousands, as in `1,000 sf`, or part two values, as in `[100,200]`."""

import re
from collections.abc import Iterator
from itertools import product

from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import is_unit_word

_GROUPED = re.compile(r"\"[^\"]*\"|(?<![\w.])([1-9]\d{0,2}(?:,\d{3})+)(?!\d)(?=( ?[A-Za-z]+)?)", re.ASCII)
_COMMA_IN_DIGITS = re.compile(r"\d,\d")
_INCH_MARK = re.compile(r"(?<=\d)\"")
_MOST_TRIED = 4


def readings(expression: str) -> Iterator[str]:
    """The ways to read the commas: first as parting values, last as marking thousands."""
    if not _COMMA_IN_DIGITS.search(expression):
        yield expression
        return
    found = [match for match in _GROUPED.finditer(_INCH_MARK.sub("'", expression)) if match[1]]
    # No value starts with a zero, so `1,050` is one number wherever it stands.
    choices = [(True,) if ",0" in match[1] or len(found) > _MOST_TRIED else (False, True) for match in found]
    if len(found) > _MOST_TRIED:
        yield expression
    for joins in sorted(product(*choices), key=sum):
        text = expression
        for match in reversed([match for match, joined in zip(found, joins, strict=True) if joined]):
            if is_unit_word((match[2] or "").strip()):
                read_measurement(match[1] + match[2])  # refuses `1,500 kN`, where the comma may be a decimal mark
            text = text[: match.start()] + match[1].replace(",", "") + text[match.end() :]
        yield text
