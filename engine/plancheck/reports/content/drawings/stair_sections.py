"""A section through a flight, with its risers, its headroom, and the line that the ceiling must stay above."""

from collections.abc import Iterable
from itertools import pairwise

from plancheck.buildings.views import StairSection
from plancheck.checking.findings import Finding
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.quantities.units import read_unit
from plancheck.reports.content.drawings.canvas import FAIL, INK, SOFT, Canvas, Drawing
from plancheck.reports.content.drawings.marks import Link, Marks, number_list

_CLEAR = "#17508f"


def section_drawing(
    section: StairSection, own: Marks, findings: Iterable[Finding], units: UnitSystem | None, link: Link | None
) -> Drawing:
    """`findings` are the flight's own. The one that limits its headroom gives the line."""

    def length(metres: float) -> str:
        inches = round(metres / 0.0254 * 16) / 16
        in_us_units = Quantity(inches / 12, "ft") if inches > 48 else Quantity(inches, "in")
        return f"{metres * 1000:.0f} mm" if units == "si" else in_us_units.show()

    limits = [
        (_limit(item), item) for item in findings if item.figures and item.figures.subject == section.headroom_fact
    ]
    needed, finding = max(limits, key=lambda pair: pair[0], default=(0.0, None))
    line = [(x, z + needed) for x, z in section.nosings]
    points = [point for figure in section.figures for ring in figure.rings for point in ring]
    canvas = Canvas([*points, *line], (520, 400), (130, 30, 130, 20))
    for figure in section.figures:
        parent = own.holder(canvas, link) if figure.style == "steps" else None
        canvas.path(figure.rings, parent, fill="#e4e7ea" if figure.style == "steps" else "#9aa1a9", stroke=INK)
    canvas.path([section.nosings], end="", fill="none", stroke=SOFT, stroke_dasharray="2 3")
    for low, high in pairwise(section.nosings):
        canvas.keep_in_view([(low[0], low[1] - 0.4), high])
    caption = ["The flight turns, and is drawn unrolled."] if section.turns else []
    if finding and finding.limit and needed:
        canvas.path([line], end="", fill="none", stroke=_CLEAR, stroke_width=1.6, stroke_dasharray="8 4")
        x, y = canvas.at(line[0])
        canvas.write(f"{finding.limit.show(units)} required", x - 6, y + 14, 12, "end", fill=_CLEAR)
        caption.append(f"The dashed line is the headroom that {finding.citation.clause} requires above the nosings.")
    if section.tightest:
        (along, foot), clear = section.tightest
        colour = FAIL if finding and finding.outcome == "fail" else INK
        canvas.path([[(along, foot), (along, foot + clear)]], end="", stroke=colour, stroke_width=1.6)
        x, y = canvas.at((along, foot + clear * 0.5))
        canvas.write(f"{length(clear)} headroom", x - 6, y, 12, "end", fill=colour, font_weight="bold")
    else:
        caption.append("Nothing is drawn close over this flight.")
    _risers(canvas, section, [length(size) if size else "" for size in section.risers])
    if own.corrections:
        x, z = section.nosings[len(section.nosings) * 2 // 3]
        canvas.tag(number_list(own.numbers), (x + 0.15, z - 0.15), own.holder(canvas, link))
    return canvas.finished(f"Section of {own.name}", " ".join(caption), own.numbers)


def _risers(canvas: Canvas, section: StairSection, sizes: list[str]) -> None:
    """Label the first and last risers, which are the ones that differ, and one from the middle."""
    middle = len(sizes) // 2
    for at, word in {middle: "riser", 0: "first riser", len(sizes) - 1: "last riser"}.items():
        x, y = canvas.at(section.nosings[at])
        if sizes[at] and at == 0:
            canvas.write(f"{word} {sizes[at]}", x - 6, y + 2, 11, "end")
        elif sizes[at] and at == len(sizes) - 1:
            canvas.write(f"{word} {sizes[at]}", x + 4, y - 6, 11, "start")
        elif sizes[at]:
            canvas.write(f"{word} {sizes[at]}", x + 8 + 0.2 * canvas.scale, y + 0.6 * canvas.scale, 11, "start")


def _limit(finding: Finding) -> float:
    """In metres."""
    return read_unit(finding.limit.unit).to_base(finding.limit.value) if finding.limit and finding.limit.unit else 0.0
