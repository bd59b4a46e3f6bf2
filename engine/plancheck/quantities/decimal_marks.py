"""What `1,200` and `1.200` mean in a table, judged by its other numbers."""

import re
from collections.abc import Iterable
from typing import Literal

from plancheck.errors import Refusal, quoted
from plancheck.patterns import lazy_pattern

DecimalMark = Literal["point", "comma", "open"]

_DECIMAL_COMMA = lazy_pattern(r"\d,(?!\d{3}(?!\d))\d|(?<![\d,.])(?:0|\d{4,}),\d|\d\.\d{3},\d")
_DECIMAL_POINT = lazy_pattern(r"\d\.(?!\d{3}(?!\d))\d|(?<![\d,.])(?:0|\d{4,})\.\d|\d,\d{3}\.\d")
_THOUSANDS_OR_DECIMALS = lazy_pattern(r"(?<![\d,.])[1-9]\d{0,2}([,.])\d{3}(?![\d,.eE])")


def decimal_mark(numbers: Iterable[str], delimiter: str) -> DecimalMark:
    """Semicolons part the columns where the comma is taken, but not only there."""
    joined = "\n".join(numbers)
    comma, point = "," in joined and _DECIMAL_COMMA.search(joined), _DECIMAL_POINT.search(joined)
    if comma:
        return "open" if point else "comma"
    return "open" if delimiter == ";" and not point else "point"


def settled(raw: str, text: str, mark: DecimalMark) -> str:
    """`text` is the cell `raw` with its unit. It comes back in a form that reads one way only."""
    if mark == "point" or not (number := _THOUSANDS_OR_DECIMALS.search(raw)):
        return text
    if (mark, number[1]) == ("comma", ","):
        return re.sub(r"(?<=\d),(?=\d)", ".", text)
    name = "comma" if number[1] == "," else "point"
    remedy = f"Write {number[0].replace(number[1], '')}, or add a fourth decimal as in {number[0]}0."
    raise Refusal(f"The {name} in {quoted(text)} could mark thousands or decimals.", remedy)
