"""An SVG drawing to scale. It needs no style sheet, so it looks the same in a page, a PDF and a file of its own."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup

from plancheck.buildings.views import Point
from plancheck.reports.formats.xml_text import legal

INK, SOFT, FAIL = "#1d2126", "#555d66", "#a4231a"
LETTER = 0.56
"""The usual width of a letter, as a share of its size."""

_FONTS = "Helvetica, Arial, DejaVu Sans, Libertinus Serif, sans-serif"
"""A letter is set without the machine's fonts, and then has only the last that is named."""

_REACHES = (14, 34, 58, 84)
"""How far a tag may stand from what it is about."""

Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Drawing:
    title: str
    caption: str
    svg: Markup
    width: int
    height: int
    """Its natural size, in pixels."""
    numbers: tuple[int, ...]
    """The numbers of the corrections that are marked on it."""


def spans_of(points: Sequence[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return max(max(xs) - min(xs), 1.0), max(max(ys) - min(ys), 1.0)


def scale_to_fit(points: Sequence[Point], most: Point) -> float:
    """The largest scale at which the points fit, in pixels to the metre."""
    width, height = spans_of(points)
    return min(most[0] / width, most[1] / height, 110.0)


class Canvas:
    def __init__(self, points: Sequence[Point], most: Point, margins: Box, scale: float = math.inf) -> None:
        """`points` must fit within the size `most`. The margins are left, top, right and bottom."""
        xs, ys = zip(*points, strict=True)
        spans = spans_of(points)
        self.scale = min(scale_to_fit(points, most), scale)
        self._west, self._north, self._margins = min(xs), max(ys), margins
        self.width = round(spans[0] * self.scale + margins[0] + margins[2])
        self.height = round(spans[1] * self.scale + margins[1] + margins[3])
        self.root = Element(
            "svg", {"xmlns": "http://www.w3.org/2000/svg", "viewBox": f"0 0 {self.width} {self.height}"}
        )
        self._taken: list[Box] = []
        self._shapes: list[Box] = []

    def at(self, point: Point) -> Point:
        left, top, *_ = self._margins
        return left + (point[0] - self._west) * self.scale, top + (self._north - point[1]) * self.scale

    def add(self, tag: str, parent: Element | None = None, text: str = "", **attributes: Any) -> Element:
        written = {
            name.rstrip("_").replace("_", "-"): f"{value:.1f}" if isinstance(value, float) else legal(str(value))
            for name, value in attributes.items()
        }
        node = SubElement(self.root if parent is None else parent, tag, written)
        node.text = legal(text) or None
        return node

    def path(
        self, lines: Iterable[Sequence[Point]], parent: Element | None = None, end: str = "Z", **style: Any
    ) -> None:
        steps = ("M" + "L".join("{:.1f} {:.1f}".format(*self.at(point)) for point in line) + end for line in lines)
        self.add("path", parent, d="".join(steps), fill_rule="evenodd", **style)

    def write(self, words: str, x: float, y: float, size: int = 12, anchor: str = "middle", **style: Any) -> None:
        """Write text on the drawing. The corrections' tags then keep clear of it."""
        width = len(words) * size * LETTER
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._taken.append((left, y - size, left + width, y + 3))
        looks = {"fill": INK, "pointer_events": "none"} | style
        self.add("text", None, words, x=float(x), y=float(y), font_size=size, text_anchor=anchor, **looks)

    def keep_in_view(self, points: Sequence[Point]) -> None:
        """Tags stay off the box round these points, if there is room elsewhere."""
        xs, ys = zip(*map(self.at, points), strict=True)
        self._shapes.append((min(xs), min(ys), max(xs), max(ys)))

    def tag(self, words: str, point: Point, parent: Element | None = None) -> None:
        """A correction's number, at the nearest free place, with a line to what it is about."""
        (x, y), half = self.at(point), max(11.0, len(words) * 13 * LETTER / 2 + 6)
        turns = [math.radians(degrees) for degrees in (-45, 45, -135, 135, -90, 90, 0, 180)]
        places = [(x + (far + half) * math.cos(t), y + (far + 11) * math.sin(t)) for far in _REACHES for t in turns]
        free = [place for place in places if self._is_free(_around(place, half))] or places[:1]
        left, top = next((place for place in free if _is_clear(_around(place, half), self._shapes)), free[0])
        self._taken.append(_around((left, top), half))
        self.add("path", parent, d=f"M{x:.1f} {y:.1f}L{left:.1f} {top:.1f}", stroke=FAIL, stroke_width=1.2)
        self.add("circle", parent, cx=x, cy=y, r=2.5, fill=FAIL)
        self.add("rect", parent, x=left - half, y=top - 11, width=2 * half, height=22, rx=11, fill=FAIL, stroke="#fff")
        looks = {"font_size": 13, "font_weight": "bold", "text_anchor": "middle", "fill": "#fff"}
        self.add("text", parent, words, x=left, y=top + 4.5, **looks)

    def _is_free(self, box: Box) -> bool:
        within = box[0] > 0 and box[1] > 0 and box[2] < self.width and box[3] < self.height
        return within and _is_clear(box, self._taken)

    def finished(self, title: str, caption: str, numbers: Iterable[int]) -> Drawing:
        self.root.attrib |= {"width": str(self.width), "height": str(self.height), "role": "group"}
        self.root.attrib |= {"aria-label": legal(title), "font-family": _FONTS}
        svg = Markup(tostring(self.root, encoding="unicode"))
        return Drawing(title, caption, svg, self.width, self.height, tuple(sorted(set(numbers))))


def _is_clear(box: Box, others: Iterable[Box]) -> bool:
    return all(box[2] < o[0] or box[0] > o[2] or box[3] < o[1] or box[1] > o[3] for o in others)


def _around(place: Point, half: float) -> Box:
    return place[0] - half - 2, place[1] - 13, place[0] + half + 2, place[1] + 13
