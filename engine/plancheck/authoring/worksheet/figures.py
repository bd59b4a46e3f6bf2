"""A formula in plain words, with its figures taken out so that each can be corrected."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from plancheck.authoring.book.words import in_words
from plancheck.errors import Refusal, quoted
from plancheck.expressions import tree
from plancheck.expressions.parser import parse
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.law.model import Law
from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import read_unit

_PLACE = re.compile("\0(\\d+)\0")
# `12-6` is no bare number, since it may be feet and inches.
_BARE = re.compile(r"[\d ,./]*[¼-¾⅐-⅞]?|\d+-\d+/\d+")
_UNIT = re.compile(r"[\d\s./-]*(.*)")


def figures(node: Node) -> list[tree.Literal]:
    found = (part for part in tree.walk(node) if isinstance(part, tree.Literal) and part.type.sort == "number")
    return list(dict.fromkeys(found))


def worded(node: Node, law: Law) -> list[str | int]:
    """Words, and between them the position of each figure."""
    places = {figure: at for at, figure in enumerate(figures(node))}

    def marked(part: Node) -> Node:
        if isinstance(part, tree.Literal):
            return replace(part, text=f"\0{places[part]}\0") if part in places else part
        return replace(part, args=tuple(map(marked, part.args))) if part.args else part

    pieces = _PLACE.split(in_words(marked(node), law))
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces) if piece]


def read_figure(old: tree.Literal, typed: str) -> str:
    """As a formula writes it. A bare number takes the old figure's unit."""
    text = " ".join(typed.split())
    unit = _UNIT.sub(r"\1", old.text, count=1)
    is_bare = _BARE.fullmatch(text)
    if is_bare and ":" in unit:
        raise Refusal(f"{quoted(text)} could be either side of {old.text}.", "Type both figures, with a colon.")
    # Of `6 ft 8 in` that leaves `ft 8 in`, which would turn a typed 7 into 7 ft 8 in.
    takes_unit = is_bare and not re.search(r"[ -]\d", unit)
    written = f"{text}{'' if unit == '%' else ' '}{unit}" if takes_unit else text
    for attempt in (written, _as_in_a_formula(written)):
        try:
            new = parse(attempt)
        except Refusal:
            continue
        if isinstance(new, tree.Literal) and new.type.sort == "number" and new.type.dimension == old.type.dimension:
            return attempt.strip()
    raise Refusal(
        f"{quoted(text)} cannot take the place of {old.text}.",
        "Type one figure, with a unit of the same sort as the old one.",
    )


def _as_in_a_formula(text: str) -> str:
    """A book prints `1½ in`, `1,200 plf` and `6’-10”`, which a formula cannot hold as they are."""
    try:
        measured = read_measurement(text)
    except Refusal:
        return text
    number, unit = measured.unit.from_base(measured.value), measured.unit
    if unit.symbol == "ft" and not math.isclose(number, round(number, 6), rel_tol=1e-12):
        number, unit = number * 12, read_unit("in")
    return f"{number:.12g} {unit.symbol.rstrip('.')}"


def corrected(node: Node, changes: Mapping[int, str]) -> str:
    texts: dict[Node, str] = {figure: changes[at] for at, figure in enumerate(figures(node)) if at in changes}
    return show(node, texts.get)
