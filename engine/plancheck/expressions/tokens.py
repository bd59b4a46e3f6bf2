"""Splits an expression into tokens. A number and its unit are one."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from plancheck.errors import Refusal, quoted
from plancheck.expressions.tree import Literal
from plancheck.expressions.types import BOOLEAN, NUMBER, Type
from plancheck.patterns import lazy_pattern
from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import NO_UNIT, is_unit_word

KEYWORDS = frozenset({"and", "or", "not", "in", "if", "then", "else", "for", "where", "via"})
CONSTANTS = {
    "true": Literal(True, "true", type=BOOLEAN),
    "false": Literal(False, "false", type=BOOLEAN),
    "pi": Literal(math.pi, "pi", type=NUMBER),
}

_DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_FRACTION = r"(?:\d+[ -])?\d+/\d+"
_UNIT_WORD = r"(?:[A-Za-z]+(?:\^?\d+|[²³⁴])?(?![\w(.])|[%°])"
_MEASURED = lazy_pattern(rf"(?:{_FRACTION}|{_DECIMAL}) ?({_UNIT_WORD})", re.ASCII)
_MORE_UNIT = lazy_pattern(rf"[*/·-]({_UNIT_WORD})", re.ASCII)
_MORE_INCHES = lazy_pattern(rf"[ -](?:{_FRACTION}|{_DECIMAL}) ?in\b", re.ASCII)
_PRIMED = lazy_pattern(rf"(?:{_DECIMAL}' ?-? ?)?(?:{_FRACTION}|{_DECIMAL})\"|{_DECIMAL}'", re.ASCII)
_PLAIN = lazy_pattern(rf"{_DECIMAL}(?::{_DECIMAL})?", re.ASCII)
_OTHER = lazy_pattern(r"\"([^\"]*)\"|'([^']*)'|[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*|\*\*|[<>=!]=|[-+*/^<>()\[\],]", re.ASCII)
_SYMBOLS = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "−": "-", "“": '"', "”": '"'})


class Token(NamedTuple):
    text: str
    literal: Literal | None = None


def tokenize(expression: str) -> list[Token]:
    text = " ".join(expression.translate(_SYMBOLS).split())
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        token = _number(text, position) or _other(text, position)
        tokens.append(token)
        position += len(token.text)
        position += text.startswith(" ", position)
    return tokens


def _number(text: str, start: int) -> Token | None:
    if not (plain := _PLAIN.match(text, start)):
        return None
    primed = _PRIMED.match(text, start)
    written = text[start : primed.end() if primed else _end_of_unit(text, start) or plain.end()]
    return _figure(written)


@lru_cache(maxsize=4096)
def _figure(written: str) -> Token:
    """Formulas share a figure's node, so that it is read and stored once."""
    measurement = read_measurement(written)
    kind = NUMBER if measurement.unit is NO_UNIT else Type.measured_in(measurement.unit)
    return Token(written, Literal(measurement.value, written, type=kind))


def _end_of_unit(text: str, start: int) -> int | None:
    measured = _MEASURED.match(text, start)
    if measured is None:
        return None
    word, end = measured[1], measured.end()
    if word in KEYWORDS and (word != "in" or text[end:].lstrip().startswith("[")):
        return None
    if word == "ft" and (inches := _MORE_INCHES.match(text, end)):
        return inches.end()
    while (more := _MORE_UNIT.match(text, end)) and is_unit_word(more[1]):
        end = more.end()
    return end


def _other(text: str, start: int) -> Token:
    found = _OTHER.match(text, start)
    if found is None:
        remedy = "Write == to compare." if text[start] == "=" else "Correct it, or close the quotation."
        raise Refusal(f"The expression cannot be read from {quoted(text[start:])}.", remedy)
    return _word(found[0])


@lru_cache(maxsize=4096)
def _word(written: str) -> Token:
    if written.startswith(("'", '"')):
        return Token(written, Literal(written[1:-1], written, type=Type("text", choices=(written[1:-1],))))
    return Token(written, CONSTANTS.get(written))
