"""A reviewer's note on a sheet: how its words are set, and where it hides least of the drawing."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from plancheck.buildings.readers.drawings.shapes import Box

if TYPE_CHECKING:
    from PIL.Image import Image

ENCODING = "cp1252"
LEADING = 1.25
_LINE_EMS = 24
_MOST_LINES = 12
_STAND_INS = str.maketrans({"≥": ">=", "≤": "<=", "\u2032": "'", "\u2033": '"', "\u2212": "-", "\u2044": "/"})
_WIDTHS = dict.fromkeys(" ijlftr.,:;'!()/I-", 0.34) | dict.fromkeys("mwMW@%—…½¼¾", 1.02)
_STEPS_ACROSS = 40


class Note(NamedTuple):
    page: int
    box: Box | None
    """None for the sheet as a whole."""
    number: str
    text: str

    def __str__(self) -> str:
        return f"{self.number}. {self.text}" if self.number else self.text


def ems(text: str) -> float:
    """A little more than the width of the text in Helvetica."""
    return sum(_WIDTHS.get(letter, 0.78 if letter.isupper() else 0.59) for letter in text)


def lines_of(note: Note) -> list[str]:
    """What is drawn. The annotation itself holds the whole text, in any script."""
    text = str(note).translate(_STAND_INS)
    if text.encode(ENCODING, "replace").decode(ENCODING) != text:
        text = f"{note.number}. Open this note, or see the letter."
    lines = [""]
    for word in text.split():
        if lines[-1] and ems(f"{lines[-1]} {word}") > _LINE_EMS:
            lines.append("")
        for letter in f" {word}" if lines[-1] else word:
            if ems(lines[-1] + letter) > _LINE_EMS:
                lines.append("")
            lines[-1] += letter
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "… The letter has the rest."]


def clear_place(picture: "Image", page: Box, size: tuple[float, float], near: Box, taken: Sequence[Box]) -> Box:
    """A place for a note: above all clear of other notes, then of the drawing, then close by.

    `picture` is the page in grey.
    """
    from PIL import ImageStat

    scale = picture.width / page.width

    def cost(box: Box) -> tuple[int, float]:
        part = picture.crop((box.left * scale, box.top * scale, box.right * scale + 1, box.bottom * scale + 1))
        ink = 1 - ImageStat.Stat(part).mean[0] / 255
        distance = box.gap_to(near) + math.dist(box.middle, near.middle) / 4
        return sum(not other.gap_to(box) for other in taken), 4 * math.sqrt(ink) + 3 * distance / page.width

    return min(_places(page, *size), key=cost, default=Box(0, 0, *size))


def _places(page: Box, width: float, height: float) -> Iterator[Box]:
    step = max(page.width, page.height) / _STEPS_ACROSS
    for row in range(1, math.floor((page.height - height) / step)):
        for column in range(1, math.floor((page.width - width) / step)):
            yield Box(column * step, row * step, column * step + width, row * step + height)
