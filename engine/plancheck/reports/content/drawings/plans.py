"""Each story's plan, with its rooms' names and the numbers of the corrections."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from plancheck.buildings.views import Plan, PlanShape, Point, Style
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content.drawings.canvas import FAIL, INK, LETTER, SOFT, Canvas, Drawing, scale_to_fit, spans_of
from plancheck.reports.content.drawings.marks import Link, Marks, number_list
from plancheck.reports.content.whereabouts import is_unnamed

_LOOKS: dict[Style, dict[str, Any]] = {
    "floor": {"fill": "#f7f5ef", "stroke": "#d5d0c2"},
    "room": {"fill": "#f7f5ef", "stroke": "#d5d0c2"},
    "skylight": {"fill": "#cfe6f7", "fill_opacity": 0.3, "stroke": "#17508f", "stroke_dasharray": "5 3"},
    "void": {"fill": "#fff", "stroke": "#8b929a", "stroke_dasharray": "4 3"},
    "ramp": {"fill": "#e4e7ea", "stroke": SOFT},
    "stair": {"fill": "#e4e7ea", "stroke": SOFT, "stroke_width": 0.7},
    "wall": {"fill": "#41474e", "stroke": "#41474e", "stroke_width": 0.5},
    "window": {"fill": "#cfe6f7", "stroke": "#17508f"},
    "door": {"fill": "#f3e2c3", "stroke": "#8a6420"},
    "guard": {"fill": "#1c6437", "stroke": "#1c6437"},
    "open-edge": {"fill": "#fff", "stroke": FAIL, "stroke_width": 1.5, "stroke_dasharray": "3 2"},
}
"""How each style looks, in the order in which the styles are drawn."""

_KEY: dict[Style, str] = {
    "window": "window",
    "skylight": "skylight",
    "door": "door",
    "guard": "guard",
    "open-edge": "open edge",
    "void": "no floor",
}
_FAILING = {"fill": "#f6cfcb", "stroke": FAIL}
_MOST = (760.0, 720.0)
_LEAST_WIDTH = 640
"""The key needs this much, and it leaves room for tags beside a narrow plan."""


def plan_drawings(
    plans: Sequence[Plan], marks: Mapping[str, Marks], units: UnitSystem | None, link: Link | None
) -> list[Drawing]:
    """A drawing of each story, all to one scale."""
    scale = min((scale_to_fit(_points(plan), _MOST) for plan in plans), default=1.0)
    return [_plan_drawing(plan, scale, marks, units, link) for plan in plans]


def _points(plan: Plan) -> list[Point]:
    return [point for figure in plan.figures for ring in figure.rings for point in ring]


def _plan_drawing(
    plan: Plan, scale: float, marks: Mapping[str, Marks], units: UnitSystem | None, link: Link | None
) -> Drawing:
    points = _points(plan)
    side = max(40.0, (_LEAST_WIDTH - spans_of(points)[0] * scale) / 2)
    canvas = Canvas(points, _MOST, (side, 36, side, 78), scale)
    order = list(_LOOKS)
    for figure in sorted(plan.figures, key=lambda figure: order.index(figure.style)):
        own, looks = marks.get(figure.element), _LOOKS[figure.style]
        if own and own.corrections and figure.style != "open-edge":
            looks = looks | _FAILING | ({"fill": "#fdf0ee"} if figure.style == "room" else {})
            looks |= {"fill": FAIL} if figure.style in ("wall", "guard") else {}
        canvas.path(figure.rings, own.holder(canvas, link) if own else None, **looks)
        if figure.style not in ("floor", "room", "void"):
            canvas.keep_in_view([point for ring in figure.rings for point in ring])
    for figure in (figure for figure in plan.figures if figure.style == "room" and figure.element in marks):
        _name_room(canvas, figure, marks[figure.element])
    _key(canvas, plan, units, any(own.corrections for f in plan.figures if (own := marks.get(f.element))))
    numbers = []
    for figure in plan.figures:
        if (own := marks.get(figure.element)) and own.corrections:
            x, y = figure.middle
            under_name = 26 / canvas.scale if figure.style == "room" else 0.0
            canvas.tag(number_list(own.numbers), (x, y - under_name), own.holder(canvas, link))
            numbers += own.numbers
    whole = marks[plan.story].numbers if plan.story in marks else []
    caption = f"For the story as a whole, see {number_list(whole)}." if whole else ""
    if all(figure.style != "room" for figure in plan.figures):
        caption = f"The model shows no room on this story. {caption}".strip()
    return canvas.finished(f"Plan of {plan.name}", caption, [*numbers, *whole])


def _name_room(canvas: Canvas, figure: PlanShape, own: Marks) -> None:
    room = max(figure.room_for_text * canvas.scale * 0.92 - 4, 1)
    label = own.name.partition(" on ")[0] if is_unnamed(own.element) else own.element.label
    longest = max(map(len, label.split()), default=1)
    size = int(max(8, min(13, room / (longest * LETTER))))
    lines = textwrap.wrap(label, max(int(room / (size * LETTER)), min(longest, 18)), max_lines=3, placeholder="…")
    x, y = canvas.at(figure.middle)
    for number, line in enumerate(lines):
        canvas.write(line, x, y + (number - (len(lines) - 1) / 2) * (size + 2) + size / 3, size)


def _key(canvas: Canvas, plan: Plan, units: UnitSystem | None, has_corrections: bool) -> None:
    """A scale bar, and under it what each color stands for."""
    unit, metres, steps = ("m", 1.0, (1, 2, 5, 10, 50)) if units == "si" else ("ft", 0.3048, (5, 10, 20, 50, 200))
    size = next((step for step in steps if step * metres * canvas.scale > 70), steps[-1])
    x, y, length = 14.0, canvas.height - 42.0, size * metres * canvas.scale
    canvas.add("path", d=f"M{x} {y - 5}v5h{length:.1f}v-5", fill="none", stroke=INK)
    canvas.write(Quantity(size, unit).decimal(3), x + length + 6, y + 1, 11, "start")
    entries = {words: _LOOKS[style] for style, words in _KEY.items() if any(f.style == style for f in plan.figures)}
    for words, looks in (entries | ({"to be corrected": _FAILING} if has_corrections else {})).items():
        canvas.add("rect", x=x, y=y + 17, width=16, height=8, **looks)
        canvas.write(words, x + 20, y + 25, 11, "start", fill=SOFT)
        x += 36 + len(words) * 11 * LETTER
