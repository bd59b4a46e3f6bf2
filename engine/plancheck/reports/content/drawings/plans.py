"""Each story's plan, with its rooms' names and the numbers of the corrections."""

import textwrap
from collections.abc import Mapping
from typing import Any

from plancheck.buildings.views import Figure, Plan, Style
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content.drawings.canvas import FAIL, INK, LETTER, SOFT, Canvas, Drawing
from plancheck.reports.content.drawings.marks import Link, Marks, number_list

_LOOKS: dict[Style, dict[str, Any]] = {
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
"""In the order in which they are drawn."""

_KEY: dict[Style, str] = {
    "window": "window",
    "skylight": "skylight",
    "door": "door",
    "guard": "guard",
    "open-edge": "open edge",
    "void": "no floor",
}
_FAILING = {"fill": "#f6cfcb", "stroke": FAIL}


def plan_drawing(plan: Plan, marks: Mapping[str, Marks], units: UnitSystem | None, link: Link | None) -> Drawing:
    points = [point for figure in plan.figures for ring in figure.rings for point in ring]
    xs = [x for x, _ in points]
    narrow = 40 if max(xs) - min(xs) > 7 else 110  # the key needs its room
    canvas = Canvas(points, (760, 720), (narrow, 36, narrow, 78))
    order = list(_LOOKS)
    for figure in sorted(plan.figures, key=lambda figure: order.index(figure.style)):
        own, looks = marks.get(figure.element), _LOOKS[figure.style]
        if own and own.corrections and figure.style != "open-edge":
            looks = looks | _FAILING | ({"fill": "#fdf0ee"} if figure.style == "room" else {})
            looks |= {"fill": FAIL} if figure.style in ("wall", "guard") else {}
        canvas.path(figure.rings, own.holder(canvas, link) if own else None, **looks)
    for figure in (figure for figure in plan.figures if figure.style == "room" and figure.element in marks):
        _name_room(canvas, figure, marks[figure.element])
    _key(canvas, plan, units)
    numbers = []
    for figure in plan.figures:
        if (own := marks.get(figure.element)) and own.corrections:
            x, y = figure.middle
            under_name = 26 / canvas.scale if figure.style == "room" else 0.0
            canvas.tag(number_list(own.numbers), (x, y - under_name), own.holder(canvas, link))
            numbers += own.numbers
    whole = marks[plan.story].numbers if plan.story in marks else []
    caption = f"For the story as a whole, see {number_list(whole)}." if whole else ""
    return canvas.finished(f"Plan of {plan.name}", caption, [*numbers, *whole])


def _name_room(canvas: Canvas, figure: Figure, own: Marks) -> None:
    room = max(figure.room_for_text * canvas.scale - 4, 1)
    label = own.element.label
    longest = max(map(len, label.split()), default=1)
    size = int(max(8, min(13, room / (longest * LETTER))))
    lines = textwrap.wrap(label, max(int(room / (size * LETTER)), min(longest, 18)), max_lines=3, placeholder="…")
    x, y = canvas.at(figure.middle)
    for number, line in enumerate(lines):
        canvas.write(line, x, y + (number - (len(lines) - 1) / 2) * (size + 2) + size / 3, size)


def _key(canvas: Canvas, plan: Plan, units: UnitSystem | None) -> None:
    """A scale bar, and under it what each color stands for."""
    unit, metres, steps = ("m", 1.0, (1, 2, 5, 10, 50)) if units == "si" else ("ft", 0.3048, (5, 10, 20, 50, 200))
    size = next((step for step in steps if step * metres * canvas.scale > 70), steps[-1])
    x, y, length = 14.0, canvas.height - 42.0, size * metres * canvas.scale
    canvas.add("path", d=f"M{x} {y - 5}v5h{length:.1f}v-5", fill="none", stroke=INK)
    canvas.write(Quantity(size, unit).decimal(3), x + length + 6, y + 1, 11, "start")
    for style in (style for style in _KEY if any(figure.style == style for figure in plan.figures)):
        canvas.add("rect", x=x, y=y + 17, width=16, height=8, **_LOOKS[style])
        canvas.write(_KEY[style], x + 20, y + 25, 11, "start", fill=SOFT)
        x += 30 + len(_KEY[style]) * 11 * LETTER
