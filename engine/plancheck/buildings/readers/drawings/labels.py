"""Finds what is written on the floor plans: the rooms' labels, and the call sizes of doors and windows."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from plancheck.buildings.readers.drawings.dimensions import INCH
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace, Word
from plancheck.buildings.readers.drawings.views import View, find_views, view_at
from plancheck.buildings.readers.drawings.wording import compiled, pattern, room_use, wording
from plancheck.buildings.readers.schedules.call_sizes import read_size
from plancheck.errors import Refusal
from plancheck.quantities.reading import read_measurement

_LENGTH = re.compile(r"""\d+\.\d+'|\d+'(?: ?-? ?\d\d?(?: \d+/\d+)?"?)?|\d{2,3}(?: \d+/\d+)?\"""")
_AREA = re.compile(r"[\d,]+(?:\.\d+)? ?(?:s\.?f\.?|sq\.? ?ft\.?|ft[2²]|m[2²])", re.IGNORECASE)
_ROOM_NUMBER = re.compile(r"[A-Z]?\d{1,3}[A-Z]?")
_YEAR = re.compile(r"19\d\d|20[0-2]\d")
_MOST_LINES = 4


class Label(NamedTuple):
    kind: str
    name: str
    place: SheetPlace
    facts: dict[str, tuple[str, Box]]
    number: str = ""

    @property
    def is_room(self) -> bool:
        return self.kind == wording().room_label.kind


class PlanLabels:
    """`tables` are the boxes of the sheet's schedules, whose text is not a label."""

    def __init__(self, page: Page, title: str, tables: list[Box]) -> None:
        self._page, self._title = page, title
        self._phrases = [own for own in page.phrases if not any(box.holds(own.middle) for box in tables)]

    @cached_property
    def _views(self) -> list[View]:
        return [view for view in find_views(self._page) if view.title]

    def _is_on_plan(self, phrase: Word, is_plainly_a_label: bool) -> bool:
        view = view_at(self._views, phrase.middle)
        title = view.title if view and pattern("drawing_name").search(view.title) else self._title
        if pattern("other_view").search(title) or self._is_aside(phrase):
            return False
        return is_plainly_a_label or bool(pattern("floor_plan").search(title))

    def _is_aside(self, phrase: Word) -> bool:
        """Whether it stands in a legend or among notes: under such a heading, with no break in the column."""
        for heading in (
            own for own in self._phrases if own.angle == phrase.angle and pattern("aside").fullmatch(own.text)
        ):
            reach = Box(-6 * heading.size, 0, heading.length + 14 * heading.size, 0)
            column = [(heading.offset(own.x, own.y), own) for own in self._phrases]
            last = 0.0
            for (along, below), own in sorted(column, key=lambda item: item[0][1]):
                if reach.left < along < reach.right and 0 < below < last + 5 * heading.size:
                    last = below
                    if own is phrase:
                        return True
        return False

    def _stacked(self, phrase: Word, step: int) -> Word | None:
        """The line right under it, or over it."""
        near = [
            (step * below, own)
            for own in self._phrases
            if own.angle == phrase.angle and abs(own.x - phrase.x) + abs(own.y - phrase.y) < 20 * phrase.size
            for along, below in [phrase.offset(own.x, own.y)]
            if 0.5 < step * below / max(phrase.size, own.size) < 2.2 and -own.length < along < phrase.length
        ]
        return min(near)[1] if near else None

    def rooms(self) -> Iterator[Label]:
        gives = wording().room_label
        taken: set[Word] = set()
        named = [phrase for phrase in self._phrases if len(phrase.text) < 40 and room_use(phrase.text)]
        for phrase in sorted(named, key=lambda own: own.turned(own.angle).y):
            if phrase in taken:
                continue
            lines = [phrase]
            if (over := self._stacked(phrase, -1)) and over not in taken and room_use(f"{over.text} {phrase.text}"):
                lines.insert(0, over)
            while (under := self._stacked(lines[-1], 1)) and room_use(" ".join(own.text for own in (*lines, under))):
                lines.append(under)
            taken.update(lines)
            name, box = " ".join(own.text for own in lines), Box.round_boxes(own.box for own in lines)
            use = room_use(name)
            if under and pattern("also_a_bedroom").fullmatch(under.text):
                use, lines = str(gives.bedroom), [*lines, under]
                taken.add(under)
            facts, number = self._under(lines[-1])
            if self._is_on_plan(phrase, bool(facts)):
                facts = {str(gives.name): (use, box)} | facts
                yield Label(str(gives.kind), name, SheetPlace(self._page.number, box), facts, number)

    def _under(self, name: Word) -> tuple[dict[str, tuple[str, Box]], str]:
        facts: dict[str, tuple[str, Box]] = {}
        number, line = "", self._stacked(name, 1)
        ceiling, heights = str(wording().room_label.ceiling), set()
        for _ in range(_MOST_LINES):
            if not line:
                break
            own, is_hidden = _room_facts(line.text), self._page.is_marked_over(line.box)
            if _is_of_the_ceiling(line.text):
                heights.add(own.get(ceiling))
            elif not (own or _ROOM_NUMBER.fullmatch(line.text)):
                break
            own = {} if is_hidden else own
            # A printed area is better than the product of two sides.
            kept = {fact: value for fact, value in facts.items() if not _AREA.fullmatch(line.text) or fact not in own}
            facts = {fact: (text, line.box) for fact, text in own.items()} | kept
            number, line = line.text if _ROOM_NUMBER.fullmatch(line.text) else number, self._stacked(line, 1)
        # A ceiling that is given twice, or is lower in part, has no one height.
        return {fact: value for fact, value in facts.items() if fact != ceiling or len(heights) == 1}, number

    def call_sizes(self) -> list[Label]:
        words = wording().call_sizes
        known = "|".join([*(kind.letters for kind in words.kinds.values()), words.other_letters])
        letters = rf"(?:[ ,(/-]*(?:{known})(?![a-z])[.)]?)*"
        found = []
        for phrase in self._phrases:
            parts = compiled(
                rf"(?P<size>\d{{4,6}}|\d\d?/\d\d? ?x ?\d\d?/\d\d?|(?:\d\d?[⁰¹²³⁴-⁹]+ ?){{2}})(?P<letters>{letters})"
            ).fullmatch(phrase.text)
            if not parts or (_YEAR.fullmatch(phrase.text)) or not (sides := _sides(parts["size"])):
                continue
            under = self._stacked(phrase, 1)
            if self._page.is_marked_over(phrase.box) or (
                under and pattern("not_built").fullmatch(under.text.strip("()"))
            ):
                continue
            said = f"{parts['letters']} {under.text if under and compiled(letters).fullmatch(under.text) else ''}"
            if not self._is_a_number(phrase) and self._is_on_plan(phrase, bool(said.strip())):
                found.append((self._opening(phrase, sides, said), bool(said.strip())))
        # One bare figure alone on a sheet is likelier something else.
        return [label for label, has_letters in found if has_letters or len(found) > 1]

    def _is_a_number(self, phrase: Word) -> bool:
        """Whether the figure is a reference, such as a job number, with its label before it or over it."""
        close = (own for own in self._phrases if own is not phrase and own.box.gap_to(phrase.box) < 3 * phrase.size)
        return any(len(own.text) < 20 and compiled(wording().call_sizes.not_after).search(own.text) for own in close)

    def _opening(self, phrase: Word, sides: tuple[str, str], said: str) -> Label:
        words = wording().call_sizes

        def says(options: str) -> bool:
            return bool(compiled(rf"(?<![a-z])(?:{options})(?![a-z])").search(said))

        by_letters = [kind for kind, own in words.kinds.items() if says(own.letters)]
        by_height = [kind for kind, own in words.kinds.items() if sides[1] in own.heights]
        kind = (by_letters or by_height or list(words.kinds)[-1:])[0]
        facts = dict(zip(words.sides, sides, strict=True))
        facts |= {name: text for options, own in words.facts.items() if says(options) for name, text in own.items()}
        boxed = {str(name): (str(text), phrase.box) for name, text in facts.items()}
        return Label(str(kind), phrase.text, SheetPlace(self._page.number, phrase.box), boxed)


def _sides(text: str) -> tuple[str, str] | None:
    with suppress(Refusal):
        width, height = read_size(text).sides
        return width, height
    return None


def _is_of_the_ceiling(text: str) -> bool:
    has_height = _LENGTH.search(text)
    if pattern("ceiling").search(text):
        return bool(has_height and not pattern("ceiling_fitting").search(text)) or bool(
            pattern("sloped_ceiling").search(text)
        )
    return bool(pattern("sloped_alone").match(text) or pattern("lower_ceiling").search(text))


def _room_facts(text: str) -> dict[str, str]:
    gives = wording().room_label
    if _AREA.fullmatch(text):
        return {str(gives.area): re.sub(r"(?i)s\.f\.?", "sf", text)}
    is_ceiling, heights = pattern("ceiling").search(text), _LENGTH.findall(text)
    if (pattern("sloped_ceiling").search if is_ceiling else pattern("sloped_alone").match)(text):
        return {str(fact): str(value) for fact, value in gives.sloped_ceiling.items()}
    if is_ceiling:
        is_plain = len(heights) == 1 and pattern("beside_a_ceiling").fullmatch(_LENGTH.sub(" ", text))
        return {str(gives.ceiling): heights[0]} if is_plain else {}
    with suppress(Refusal, ValueError):
        # No room is hundreds of feet across.
        sides = read_size(text, "mm" if re.fullmatch(r"\d{3,5} ?[xX×] ?\d{3,5}", text) else "ft").sides
        narrow, wide = sorted(sides, key=lambda side: read_measurement(side).value)
        area = read_measurement(narrow).value * read_measurement(wide).value / (12 * INCH) ** 2
        return (
            {str(gives.shorter_side): narrow, str(gives.area): f"{math.floor(area * 100 + 1e-6) / 100:g} ft2"}
            if not text.isdigit()
            else {}
        )
    return {}
