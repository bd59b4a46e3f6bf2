"""The views on a sheet, as their titles and viewports give them."""

import json
import math
import re
from contextlib import suppress
from typing import NamedTuple

from plancheck.buildings.readers.drawings.dimensions import INCH
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.shapes import Box, Point, Word
from plancheck.buildings.readers.drawings.wording import pattern
from plancheck.errors import Refusal
from plancheck.quantities.reading import read_measurement

POINTS_IN_AN_INCH = 72
_STATED = re.compile(
    r"""(?:(?P<title>.*?)\(?scale ?[:=]? ?)?(?P<scale>"""
    r"""(?P<paper>(?:\d[ -])?\d\d?/\d\d?|(?:\d ?)?[½¼¾⅛⅜]|\d*\.?\d+) ?(?:"|in(?:ch)?\.?) ?[=:] ?"""
    r"""(?:(?P<feet>\d+) ?(?:'(?: ?-? ?0 ?"?)?|ft\.?|foot|feet)|12 ?")|"""
    r"""1 ?: ?(?P<ratio>\d{1,4}))\)?"""
    # The size of paper for which it holds is passed over, as the dimensions show how the sheet was printed.
    r"""(?: scale)?(?: ?\(?(?:(?:@|at|on) ?)?(?:\d\d"? ?[x×] ?\d\d"?|A[0-4])(?: sheet| paper)?\)?)?""",
    re.IGNORECASE,
)
_OVERHANG = 1.05
_USUAL_RATIOS = (1, 2, 5, 10, 20, 25, 30, 40, 48, 50, 75, 96, 100, 125, 200, 250, 500, 1000)
_INCHES_IN = {"in": 1.0, "ft": 12.0, "mm": 1 / 25.4, "cm": 1 / 2.54, "m": 1 / 0.0254, '"': 1.0, "'": 12.0}


class View(NamedTuple):
    title: str
    stated: str
    """The scale as it is printed."""
    points_per_inch: float | None
    """By the stated scale. None if the view is not to scale."""
    label: Word

    @property
    def identity(self) -> object:
        """Views may share a title. Those that state no scale may each have their own."""
        return (self.title, self.points_per_inch) if self.points_per_inch else self.label


class Viewport(NamedTuple):
    box: Box
    points_per_inch: float


def find_views(page: Page) -> list[View]:
    views = []
    for phrase in page.phrases:
        found = _STATED.fullmatch(phrase.text)
        if pattern("not_to_scale").fullmatch(phrase.text):
            views.append(View(_title_over(phrase, page), phrase.text, None, phrase))
        elif found and (ratio := _ratio(found)):
            title = (found["title"] or "").strip(" -–") or _title_over(phrase, page)
            views.append(View(title, found["scale"], POINTS_IN_AN_INCH / ratio, phrase))
    return views


def _ratio(found: re.Match[str]) -> float | None:
    if found["ratio"]:  # 1:12 is a slope
        return int(found["ratio"]) if found["title"] is not None or int(found["ratio"]) in _USUAL_RATIOS else None
    with suppress(Refusal, ZeroDivisionError):
        feet = int(found["feet"] or 1)
        return 12 * feet * INCH / read_measurement(f"{found['paper']} in").value
    return None


def _title_over(label: Word, page: Page) -> str:
    above = [
        phrase
        for phrase in page.phrases
        if phrase.angle == label.angle
        and label.offset(phrase.x, phrase.y)[1] < -0.5 * label.size
        and phrase.box.gap_to(label.box) < 1.5 * max(label.size, phrase.size)
        and sum(map(str.isalpha, phrase.text)) > 2
    ]
    return min(above, key=lambda phrase: phrase.box.gap_to(label.box)).text if above else ""


def view_at(views: list[View], point: Point) -> View | None:
    """A view's title stands under it, at its left or in its middle."""

    def distance(view: View) -> float:
        along, below = view.label.offset(*point)
        return math.hypot(along * (0.6 if along > 0 else 1.5), below) if below < view.label.size else math.inf

    nearest = min(views, key=distance, default=None)
    is_alone = len({view.stated for view in views}) == 1
    return nearest if nearest and (is_alone or math.isfinite(distance(nearest))) else None


def read_viewports(answer: bytes, views: list[View], page: Box) -> list[Viewport]:
    """The smallest first. AutoCAD names no unit, so a stated scale or its viewport for the paper must tell."""
    entries = [(Box(*box), factor, unit.lower()) for box, factor, unit in json.loads(answer) if factor > 0]
    # A program that shrinks a page may leave its viewports as they were.
    if any(box.width > _OVERHANG * page.width or box.height > _OVERHANG * page.height for box, _, _ in entries):
        return []

    def giving(factor: float, wanted: float | None) -> list[float]:
        return [
            size for size in _INCHES_IN.values() if wanted and math.isclose(1 / factor / size, wanted, rel_tol=0.002)
        ]

    paper = [size for _, factor, _ in entries for size in giving(factor, POINTS_IN_AN_INCH)]
    found = []
    for box, factor, unit in (entry for entry in entries if not giving(entry[1], POINTS_IN_AN_INCH)):
        stated = [size for view in views for size in giving(factor, view.points_per_inch)]
        sizes = [_INCHES_IN[unit]] if unit in _INCHES_IN else stated or paper
        found += [Viewport(box, 1 / factor / size) for size in sizes[:1]]
    return sorted(found, key=lambda viewport: viewport.box.width * viewport.box.height)
