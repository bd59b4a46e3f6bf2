"""Draws a grid's merged headings and its marks."""

import re
from collections.abc import Sequence

from markupsafe import Markup

_NOTE = re.compile(r"\^\{?([\w,]+)\}?")


def merged(line: Sequence[str], side: int) -> list[tuple[str, int]]:
    """Each heading with the number of columns that it spans. The first `side` columns are as one."""
    cells = [("".join(line[:side]), side)] if side else []
    for text in line[side:]:
        if text or not cells or not side:
            cells.append((text, 1))
        else:
            cells[-1] = (cells[-1][0], cells[-1][1] + 1)
    return cells


def marked(text: str) -> Markup:
    parts = _NOTE.split(text.replace("<=", "≤").replace(">=", "≥"))
    return Markup().join(Markup("<sup>{}</sup>").format(part) if at % 2 else part for at, part in enumerate(parts))
