"""Joins words into lines and phrases, and puts stacked and raised figures back together."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from plancheck.buildings.readers.drawings.shapes import Word

_MARKS = str.maketrans(dict.fromkeys("′’‘´", "'") | dict.fromkeys("″”“", '"') | dict.fromkeys("−‐‑", "-") | {"⁄": "/"})
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_DENOMINATORS = ("2", "4", "8", "16", "32", "64")
_CUT_MARK = re.compile(r"(?:[A-Z]{1,2}\d*|\d+) (?:\d+[A-Z]?|[A-Z])")
_FEWEST_SPACED_LETTERS = 4
_WORD_GAP = 0.9
"""In letter heights. A wider gap ends a phrase."""


def plain_marks(text: str) -> str:
    return text.translate(_MARKS).replace("''", '"')


def mended(words: Iterable[Word]) -> list[Word]:
    """The words in the order drawn, with each small or stacked fraction, and each raised digit, set on the baseline."""
    found: list[Word] = []
    waiting = [word if word.text.isalnum() else word._replace(text=plain_marks(word.text)) for word in words][::-1]
    while waiting:
        word = waiting.pop()
        if not word.text[0].isdigit():
            found.append(word)
            continue
        before = found[-1] if found and _runs_on(found[-1], word) else None
        word = _fraction(before, word, waiting)
        if before and word.size < 0.9 * before.size and re.fullmatch(r'\d\d?(/\d\d?"?)?', word.text):
            along, below = before.offset(word.x, word.y)
            is_raised = "/" not in word.text and below < -0.2 * before.size
            x, y = before.at(along, 0)
            word = word._replace(
                text=word.text.translate(_RAISED) if is_raised else word.text, x=x, y=y, size=before.size
            )
        found.append(word)
    return list(_closed_up(found))


def _closed_up(words: list[Word]) -> Iterator[Word]:
    """A title may be set as `D O O R`."""
    run: list[Word] = []
    for word in words:
        if run and not _is_next_letter(run, word):
            yield from _as_one(run)
            run = []
        run.append(word)
    yield from _as_one(run)


def _is_next_letter(run: list[Word], word: Word) -> bool:
    def gap(first: Word, second: Word) -> float:
        return first.offset(second.x, second.y)[0] - first.length

    last = run[-1]
    if len(last.text + word.text) > 2 or not (last.text + word.text).isalpha() or last.angle != word.angle:
        return False
    widest = min(0.7 * word.size, 1.5 * gap(*run[:2])) if len(run) > 1 else 0.7 * word.size
    return abs(last.offset(word.x, word.y)[1]) < 0.1 * word.size and 0 < gap(last, word) < widest


def _as_one(run: list[Word]) -> list[Word]:
    if len(run) < _FEWEST_SPACED_LETTERS:
        return run
    # Its last letter has a space after it as the others do, so that the next word is still of its phrase.
    length = (
        run[0].offset(run[-1].x, run[-1].y)[0] + run[-1].length + run[0].offset(run[1].x, run[1].y)[0] - run[0].length
    )
    return [run[0]._replace(text="".join(word.text for word in run), length=length)]


def _runs_on(first: Word, second: Word) -> bool:
    along, below = first.offset(second.x, second.y)
    is_level = first.angle == second.angle and abs(below) < 0.8 * first.size
    return is_level and abs(along - first.length) < 0.6 * max(first.size, second.size)


def _fraction(before: Word | None, top: Word, waiting: list[Word]) -> Word:
    """Takes the rest of a fraction off `waiting`, if this word is its numerator."""
    rest = waiting[:-3:-1]
    count = 2 if rest and rest[0].text == "/" else 1
    if len(rest) < count or not top.text.rstrip("/").isdecimal():
        return top
    bottom = rest[count - 1]
    digits = bottom.text.lstrip("/")
    if digits not in _DENOMINATORS or bottom.angle != top.angle or int(top.text.rstrip("/")[:3]) >= int(digits):
        return top
    along, below = top.offset(bottom.x, bottom.y)
    after = waiting[-count - 1] if len(waiting) > count else None
    has_slash = count == 2 or "/" in top.text + bottom.text
    # Two figures down a column of a table are not a fraction. One that is has its inches or its mark beside it.
    is_inches = after and after.text.startswith('"') and 0 < top.offset(after.x, after.y)[0] < 3 * top.size
    is_set_in = is_inches or (before and before.size > 1.1 * top.size)
    if not (-top.size < along < top.length + top.size and -0.1 < below < 1.7 * top.size and (has_slash or is_set_in)):
        return top
    del waiting[-count:]
    host = before or (after if is_inches else None)
    x, y = top.at(min(along, 0), top.offset(host.x, host.y)[1] if host else below)
    length = max(top.length, along + bottom.length) - min(along, 0)
    return Word(
        f"{top.text.rstrip('/')}/{digits}", x, y, length, host.size if host else top.size, top.angle, top.is_ocr
    )


def lines_of(words: Iterable[Word]) -> list[list[Word]]:
    """Level words, from the top, each line from the left."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.y):
        if lines and word.y - lines[-1][0].y < 0.4 * min(word.size, lines[-1][0].size):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: word.x) for line in lines]


def joined(line: list[Word]) -> Word:
    """Level words as one."""
    text, end = line[0].text, line[0].x + line[0].length
    for before, word in pairwise(line):
        is_tight = word.x - end < 0.12 * word.size or word.text.startswith('"')
        # Digits that touch are one figure only if they were placed one by one, in one size.
        is_one_figure = abs(word.x - end) < 0.03 * word.size and word.size == before.size and "/" not in word.text
        is_parted = text[-1].isdecimal() and word.text[0].isdecimal() and not is_one_figure
        text += word.text if is_tight and not is_parted else f" {word.text}"
        end = max(end, word.x + word.length)
    return line[0]._replace(text=text, length=end - line[0].x, size=max(word.size for word in line))


def phrases_in(line: list[Word], gap: float = _WORD_GAP) -> Iterator[Word]:
    run = line[:1]
    for word in line[1:]:
        last = run[-1]
        is_alike = 0.6 < word.size / last.size < 1.67
        if not is_alike or not -0.5 * word.size < word.x - last.x - last.length < gap * max(word.size, last.size):
            yield joined(run)
            run = []
        run.append(word)
    yield joined(run)


def phrases(words: Iterable[Word]) -> list[Word]:
    """The words joined into phrases, at whatever angle they stand."""
    by_angle: dict[int, list[Word]] = defaultdict(list)
    for word in words:
        by_angle[word.angle].append(word.turned(word.angle) if word.angle else word)
    return [
        phrase.turned(-angle) if angle else phrase
        for angle, level in by_angle.items()
        for line in lines_of(level)
        for phrase in phrases_in(line)
    ]


def cell_text(words: Iterable[Word]) -> str:
    """The words of one cell, over however many lines. They may stand on end."""
    text = ""
    words = list(words)
    if words and words[0].angle and all(word.angle == words[0].angle for word in words):
        words = [word.turned(word.angle) for word in words]
    for line in (joined(line).text for line in lines_of(words)):
        is_cut = text.endswith(("-", "/")) or _CUT_MARK.fullmatch(f"{text} {line}")
        text += line if not text or is_cut else f" {line}"
    return text
