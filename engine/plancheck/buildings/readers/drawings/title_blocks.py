"""Finds each sheet's number and title."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.shapes import Box, Word, turned
from plancheck.buildings.readers.drawings.wording import compiled, pattern

_EDGE = 0.2
_MOST_TITLE_LINES = 4


@dataclass(frozen=True)
class PlanSheet:
    page: int
    number: str
    """Empty if none was found."""
    title: str
    width: float
    height: float
    unreadable: str = ""
    """Why nothing can be read from it."""

    def __str__(self) -> str:
        return f"sheet {self.number}" if self.number else f"page {self.page}"


def identify(pages: Sequence[Page]) -> list[PlanSheet]:
    # The project's name and address are on every sheet, and so is a job number that looks like a sheet's.
    seen = Counter(text for page in pages for text in {_placed(phrase) for phrase in page.phrases})
    constant = {text for text, count in seen.items() if count > max(1, 0.7 * len(pages))}
    names = [_named(page, constant) for page in pages]
    # A handout counts its pages, and whatever else looks like a number is the handout's own.
    if 2 * sum(number == str(page.number) for page, (number, _) in zip(pages, names, strict=True)) > len(pages):
        names = [(str(page.number), title) for page, (_, title) in zip(pages, names, strict=True)]
    named = zip(pages, names, strict=True)
    return [PlanSheet(page.number, *name, page.width, page.height, page.unreadable) for page, name in named]


def _placed(phrase: Word) -> tuple[str, int, int]:
    return phrase.text, round(phrase.x / 20), round(phrase.y / 20)


def _named(page: Page, constant: set[tuple[str, int, int]]) -> tuple[str, str]:
    number, label = pattern("sheet_number").pattern, pattern("sheet_number_label")
    form = compiled(
        rf"(?:(?P<label>{label.pattern}) ?)?(?P<number>{number}|\d{{1,3}})"
        r"(?: (?:of|/) ?\d+)?(?: ?[-–—:] (?P<title>.+))?"
    )
    labels = [phrase for phrase in page.phrases if label.fullmatch(phrase.text)]
    best: tuple[float, Word, re.Match[str]] | None = None
    for phrase in page.phrases:
        if phrase.angle % 90 or not (found := form.fullmatch(phrase.text)):
            continue
        is_labelled = bool(found["label"]) or any(phrase.box.gap_to(other.box) < 2 * phrase.size for other in labels)
        is_coded = not found["number"].isdigit() and found["number"][0].isupper()
        weight = _corner_weight(page, phrase) if is_labelled or is_coded else 0
        weight *= (2.5 if is_labelled else 1) * (1.5 if is_coded else 1) * (0.3 if _placed(phrase) in constant else 1)
        if weight and (not best or weight * phrase.size > best[0]):
            best = weight * phrase.size, phrase, found
    if best:
        return best[2]["number"], best[2]["title"] or _title(page, best[1], constant)
    own = compiled(rf"(?:\[\d+\] )?({number})(?:[-–—: ]+(.+))?").fullmatch(page.label)
    return (own[1], own[2] or "") if own else ("", "")


def _corner_weight(page: Page, phrase: Word) -> float:
    """Title blocks run along the right or the bottom, and end in the number."""
    weights = [0.0]
    for angle in {0, phrase.angle}:
        sheet, (x, y) = page.box.turned(angle), turned(phrase.middle, angle)
        right, bottom = (sheet.right - x) / sheet.width, (sheet.bottom - y) / sheet.height
        if min(right, bottom) < _EDGE:
            weights.append(1 / (0.15 + math.hypot(right, bottom)) ** 2)
    return max(weights)


def _title(page: Page, number: Word, constant: set[tuple[str, int, int]]) -> str:
    reach = 0.3 * max(page.width, page.height)
    strips = _strips(page, number)
    near = [
        phrase
        for phrase in page.phrases
        if phrase is not number
        and phrase.box.gap_to(number.box) < reach
        and any(strip.holds(phrase.middle) for strip in strips)
    ]
    labels = [phrase for phrase in near if pattern("sheet_title_label").fullmatch(phrase.text)]
    for phrase in near:
        if inline := compiled(rf"{pattern('sheet_title_label').pattern}(?<=:) (.+)").fullmatch(phrase.text):
            return inline[1]
    names = pattern("drawing_name")
    lines = [
        phrase
        for phrase in near
        if phrase not in labels
        and sum(map(str.isalpha, phrase.text)) > 2
        and not pattern("not_a_title").fullmatch(phrase.text)
        and not pattern("sheet_number_label").fullmatch(phrase.text)
        and (_placed(phrase) not in constant or (names.search(phrase.text) and len(phrase.text.split()) < 3))
    ]

    def weight(phrase: Word) -> float:
        under = [label for label in labels if label.offset(*phrase.middle)[1] > -label.size]
        gap = min((phrase.box.gap_to(label.box) for label in under), default=math.inf)
        is_named = 3 if names.search(phrase.text) else 1
        nearness = 1 / (phrase.box.gap_to(number.box) + 0.1 * reach)
        return phrase.size * is_named * nearness * (1 + 20 / (1 + (gap / phrase.size) ** 2))

    return " ".join(line.text for line in _with_neighbours(max(lines, key=weight), lines)) if lines else ""


def _strips(page: Page, number: Word) -> list[Box]:
    """The title block lies along whichever edges the number is near."""
    sheet, box = page.box, number.box
    across, down = max(0.08 * page.width, box.width / 2), max(0.06 * page.height, box.height)
    return [
        Box(box.left - across, sheet.top, box.right + across, sheet.bottom),
        Box(sheet.left, box.top - down, sheet.right, box.bottom + down),
    ]


def _with_neighbours(first: Word, lines: list[Word]) -> list[Word]:
    """A long title wraps."""
    block = [first]
    for _ in range(_MOST_TITLE_LINES - 1):
        block += [
            line
            for line in lines
            if line not in block
            and line.angle == first.angle
            and abs(line.size - first.size) < 0.05 * first.size
            and any(line.box.gap_to(own.box) < 0.6 * first.size for own in block)
        ][:1]
    return sorted(block, key=lambda line: first.offset(line.x, line.y)[::-1])
