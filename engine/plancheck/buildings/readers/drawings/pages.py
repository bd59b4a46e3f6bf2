"""The text of one page."""

import json
from dataclasses import dataclass, field
from functools import cached_property

from plancheck.buildings.readers.drawings.phrases import mended, phrases
from plancheck.buildings.readers.drawings.shapes import GARBLED, Box, Word
from plancheck.buildings.readers.drawings.wording import pattern

_MARGIN = 0.14
_FEW_WORDS = 4
_FEW_WORDS_ON_A_PICTURE = 12
_MANY_STROKES = 1500
_PICTURE_SHARE = 0.1
_WATERMARK_SHARE = 0.25


@dataclass(eq=False)
class Page:
    number: int
    width: float
    height: float
    all_words: list[Word] = field(default_factory=list)
    """All words, including a scanner's guesses, which may be searched but are never read as facts."""
    picture_area: float = 0
    strokes: int = 0
    label: str = ""
    """What the file itself calls the page."""
    fault: str = ""
    markups: list[tuple[Box, str]] = field(default_factory=list)
    """The comments that are typed, stamped or struck over the page, each with its words."""

    @staticmethod
    def from_answer(number: int, size: tuple[float, float], answer: bytes) -> "Page":
        words, markups, *rest = json.loads(answer)
        page = Page(number, *size, mended(Word(*word) for word in words), *rest)
        page.markups = [(Box(*box), text) for box, text in markups]
        return page

    def is_marked_over(self, box: Box) -> bool:
        """Whether a comment hides or strikes out some of the text in the box, so that a person sees other words."""
        largest = _WATERMARK_SHARE * self.width * self.height
        small = ((own, text) for own, text in self.markups if own.width * own.height < largest and not own.gap_to(box))
        near = [own for own, text in small if not pattern("watermark").search(text)]
        return bool(near) and any(box.holds(w.middle) and own.holds(w.middle) for w in self.words for own in near)

    @property
    def box(self) -> Box:
        return Box(0, 0, self.width, self.height)

    @cached_property
    def words(self) -> list[Word]:
        return [word for word in self.all_words if not word.is_ocr and self.box.holds((word.x, word.y))]

    @cached_property
    def phrases(self) -> list[Word]:
        return phrases(self.words)

    def level(self, angle: int) -> list[Word]:
        """The phrases at this angle, as seen by someone to whom they are level."""
        return [phrase.turned(angle) for phrase in self.phrases if phrase.angle == angle]

    @cached_property
    def angles(self) -> list[int]:
        """The right angles at which there is text."""
        return sorted({word.angle for word in self.words if word.angle % 90 == 0})

    @cached_property
    def unreadable(self) -> str:
        """Why the sheet cannot be read, if it cannot. A title block in real text does not make it readable."""
        if self.fault:
            return self.fault
        if sum(GARBLED in word.text for word in self.words) * 2 > len(self.words):
            return "The fonts do not say which letters they draw."
        inner = Box(*(side * share for share in (_MARGIN, 1 - _MARGIN) for side in (self.width, self.height)))
        count = sum(inner.holds(word.middle) for word in self.words)
        if count < _FEW_WORDS_ON_A_PICTURE and self.picture_area > _PICTURE_SHARE * self.width * self.height:
            return "The drawing is a picture, with little or no text."
        return (
            "The letters are drawn as lines, with no text."
            if count < _FEW_WORDS and self.strokes > _MANY_STROKES
            else ""
        )
