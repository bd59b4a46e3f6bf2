"""Reads a table that has no rules between its columns, by the white space there."""

from bisect import bisect
from itertools import pairwise
from statistics import median

from plancheck.buildings.readers.drawings.grids import DrawnGrid, GridCell
from plancheck.buildings.readers.drawings.phrases import cell_text, lines_of, phrases_in
from plancheck.buildings.readers.drawings.ruled_lines import RuledLines, Stretch
from plancheck.buildings.readers.drawings.shapes import Box, Word
from plancheck.buildings.readers.schedules.layout import FIGURE, TITLE_WORD
from plancheck.documents.sheets import MergedText

# In letter heights.
_WIDEST_GUTTER = 12
_WIDEST_ROW_GAP = 4
_WRAP = 1.45
_HEADER_PITCH = 1.9

_MOST_HEADER_LINES = 5

Line = list[Word]


def spaced_table(
    anchor: Word,
    words: list[Word],
    level_rules: RuledLines | None,
    within: Box | None = None,
    gutter: float = _WIDEST_GUTTER,
) -> DrawnGrid | None:
    """`anchor` is one of its headers. The words are seen so that the table is level."""
    size = anchor.size
    lines = lines_of(word for word in words if not word.angle)
    narrowest = _narrowest_gutter(lines)
    lines = [list(phrases_in(line, narrowest)) for line in lines]
    sides = Stretch(within.left, within.right) if within else _sides(anchor, lines, gutter)
    heading, body = _lines_between(sides, anchor, lines, is_boxed=bool(within))
    # The text of the first and the last column may reach past their headers.
    reach = _spans([word for line in body if len(line) > 1 for word in line])
    if reach and not within:
        sides = Stretch(min(sides.low, reach[0].low), max(sides.high, reach[-1].high))
        heading, body = _lines_between(sides, anchor, lines, is_boxed=False)
    edges = _edges(heading, [line for line in body if len(line) > 1])
    if len(edges) < 3 or not any(len(line) > 1 for line in body):
        return None
    rows = _rows(body, edges, size, level_rules)
    return DrawnGrid([_header_cells(line, edges) for line in heading] + [_cells(row, edges) for row in rows])


def _narrowest_gutter(lines: list[Line]) -> float:
    """A little more than this lettering's space between words."""
    gaps = [(right.x - left.box.right) / left.size for line in lines for left, right in pairwise(line)]
    return min(1.7 * median([gap for gap in gaps if 0.15 < gap < 0.7] or [0.3]), 0.9)


def _sides(anchor: Word, lines: list[Line], gutter: float) -> Stretch:
    """As far as headers stand beside this one, with no wide strip of white down through the first rows."""
    size = anchor.size
    near = [word for line in lines if -_HEADER_PITCH * size < line[0].y - anchor.y < 8 * size for word in line]
    near = [word for word in near if abs(word.size - size) < 0.15 * size]
    block = _spans([word._replace(length=word.length + gutter * size) for word in near])
    own = next((span for span in block if _overlaps(anchor, span)), Stretch(anchor.x, anchor.x))
    # Two titles head two tables, which part where there is most white between them.
    above = (word for line in lines if 0 < anchor.y - line[0].y < 6 * size for word in line)
    titles = sorted(word.middle[0] for word in above if TITLE_WORD.search(word.text) and _overlaps(word, own))
    gaps = [Stretch(left.high, right.low) for left, right in pairwise(_spans(near))]
    for first, second in pairwise(titles):
        if between := [gap for gap in gaps if first < gap.high and gap.low < second]:
            widest = max(between, key=lambda gap: gap.high - gap.low)
            cut = (widest.low + widest.high) / 2
            own = Stretch(own.low, min(own.high, cut)) if anchor.x < cut else Stretch(max(own.low, cut), own.high)
    level = (word for word in near if word.y - anchor.y < _HEADER_PITCH * size and not FIGURE.match(word.text))
    box = Box.round_boxes([anchor.box, *(word.box for word in level if _overlaps(word, own))])
    return Stretch(box.left - size, box.right + size)


def _lines_between(sides: Stretch, anchor: Word, lines: list[Line], is_boxed: bool) -> tuple[list[Line], list[Line]]:
    """Those of the headers, and those of the body."""
    lines = [own for line in lines if (own := [word for word in line if _overlaps(word, sides)])]
    top = bottom = min(range(len(lines)), key=lambda at: abs(lines[at][0].y - anchor.y))

    def is_more_header(line: Line, neighbour: Line) -> bool:
        first, size = line[0], anchor.size
        is_title = TITLE_WORD.search(first.text) or first.size > 1.1 * size or first.x < sides.low + 3 * size
        has_digit = any(character.isdigit() for word in line for character in word.text)
        return not (has_digit or (is_title and len(line) == 1)) and abs(first.y - neighbour[0].y) < _HEADER_PITCH * size

    while top and bottom - top < _MOST_HEADER_LINES and is_more_header(lines[top - 1], lines[top]):
        top -= 1
    while (
        bottom + 1 < len(lines)
        and bottom - top < _MOST_HEADER_LINES
        and is_more_header(lines[bottom + 1], lines[bottom])
    ):
        bottom += 1
    body: list[Line] = []
    for before, line in pairwise(lines[bottom:]):
        is_far = not is_boxed and line[0].y - before[0].y > _WIDEST_ROW_GAP * anchor.size
        if is_far or (len(line) == 1 and TITLE_WORD.search(line[0].text)):
            break
        body.append(line)
    return lines[top : bottom + 1], body


def _edges(heading: list[Line], body: list[Line]) -> list[float]:
    """Midway between the columns, and at the two sides."""
    filled = _spans([word for line in body for word in line])
    # A band over several columns must not join them.
    lowest = _spans([*heading[-1], *(word for line in body for word in line)])
    over = (word for line in heading[:-1] for word in line if sum(_overlaps(word, span) for span in lowest) < 2)
    headers = [word for word in (*over, *heading[-1]) if sum(_overlaps(word, span) for span in filled) < 2]
    spans: list[Stretch] = []
    was_lone = None
    for span in _spans([*headers, *(word for line in body for word in line)]):
        has = (any(_overlaps(word, span) for word in headers), any(span.low <= own.low <= span.high for own in filled))
        # A header may be set to the left of figures that are centred.
        if was_lone and has == was_lone[::-1] and not all(has):
            spans[-1], was_lone = Stretch(spans[-1].low, span.high), None
        else:
            spans, was_lone = [*spans, span], None if all(has) else has
    between = [(left.high + right.low) / 2 for left, right in pairwise(spans)]
    return [spans[0].low - 2, *between, spans[-1].high + 2] if spans else []


def _spans(words: list[Word]) -> list[Stretch]:
    spans: list[Stretch] = []
    for word in sorted(words, key=lambda word: word.x):
        if spans and word.x <= spans[-1].high:
            spans[-1] = Stretch(spans[-1].low, max(spans[-1].high, word.box.right))
        else:
            spans.append(Stretch(word.x, word.box.right))
    return spans


def _overlaps(word: Word, span: Stretch) -> bool:
    return word.x < span.high and word.box.right > span.low


def _rows(body: list[Line], edges: list[float], size: float, rules: RuledLines | None) -> list[Line]:
    """A line with nothing in the first column carries on the row above, unless rules show where rows end."""
    middle = (edges[0] + edges[-1]) / 2
    ruled = rules.positions(Stretch(body[0][0].y, body[-1][0].y), Stretch(middle, middle)) if rules else []
    ruled = [y for y in ruled if rules and rules.covering(y, edges[1], edges[-2])]
    rows = [list(body[0])]
    for before, line in pairwise(body):
        if 3 * len(ruled) >= len(body):
            is_wrapped = bisect(ruled, before[0].y) == bisect(ruled, line[0].y)
        else:
            is_wrapped = line[0].x > edges[1] and line[0].y - before[0].y < _WRAP * size
        rows[-1:] = [rows[-1] + line] if is_wrapped else [rows[-1], list(line)]
    return rows


def _boxes(words: Line, edges: list[float]) -> list[Box]:
    whole = Box.round_boxes(word.box for word in words).grown(1)
    return [Box(left, whole.top, right, whole.bottom) for left, right in pairwise(edges)]


def _header_cells(line: Line, edges: list[float]) -> list[GridCell]:
    cells: list[GridCell] = []
    for box in _boxes(line, edges):
        over = [word for word in line if _overlaps(word, Stretch(box.left + 2, box.right - 2))]
        is_covered = bool(cells and over) and over[0].x < box.left - 2 and cells[-1].text.endswith(over[0].text)
        cells.append(GridCell(MergedText(over[0].text) if is_covered else cell_text(over), box))
    return cells


def _cells(words: Line, edges: list[float]) -> list[GridCell]:
    inner = edges[1:-1]
    boxes = _boxes(words, edges)
    if len(words) == 1 and words[0].x < edges[1] < words[0].box.right:
        return [GridCell(MergedText(words[0].text) if at else words[0].text, box) for at, box in enumerate(boxes)]
    own = ([word for word in words if bisect(inner, word.x + 1) == column] for column in range(len(boxes)))
    return [GridCell(cell_text(column), box) for column, box in zip(own, boxes, strict=True)]
