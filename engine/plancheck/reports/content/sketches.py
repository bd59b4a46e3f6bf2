"""Draws an element to scale against the limit on its height. It knows only height, length and thickness."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.relevance import facts_read
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.quantities.printing import Quantity, UnitSystem, show_apart
from plancheck.quantities.units import read_unit
from plancheck.reports.content import wording
from plancheck.reports.content.sampling import gravity
from plancheck.reports.content.worded_findings import rule_and_test
from plancheck.reports.formats.templating import environment

_TALLEST, _LONGEST, _THICKEST = 130, 250, 40
"""The room on the drawing, in its own units."""


@dataclass(frozen=True)
class Size:
    name: str
    metres: float
    words: str


@dataclass(frozen=True)
class Outline:
    finding: Finding
    height: Size
    limit: Size
    length: Size | None
    thickness: Size | None


@dataclass(frozen=True)
class Sketch:
    element: str
    outcome: str
    outcome_words: str
    caption: str
    svg: Markup


def outlines(report: Report, findings: Iterable[Finding], units: UnitSystem | None) -> list[Outline]:
    """For each element whose height is limited, the limit that governs it. The worst come first."""
    found: dict[tuple[str, str], Outline] = {}
    for finding in sorted(findings, key=gravity):
        if (finding.kind, finding.element) not in found and (outline := _outline(report, finding, units)):
            found[finding.kind, finding.element] = outline
    return list(found.values())


def sketches(shapes: list[Outline], units: UnitSystem | None) -> list[Sketch]:
    """Elements of one kind share a scale, so that they can be compared by eye."""
    scales: dict[str, float] = {}
    for shape in shapes:
        scales[shape.finding.kind] = min(_scale(shape), scales.get(shape.finding.kind, math.inf))
    template, drawn = environment().get_template("sketch.svg"), []
    for shape in shapes:
        finding, margin = shape.finding, wording.shown_figures(shape.finding, units).margin
        caption = f"{shape.height.words}, {shape.limit.words} by {finding.citation.clause}: {margin}."
        svg = Markup(template.render(shape=shape, scale=scales[finding.kind], caption=caption))
        element = element_words(finding.kind, finding.label)
        drawn.append(Sketch(element, finding.outcome.value, wording.outcome_words(finding), caption, svg))
    return drawn


def _scale(shape: Outline) -> float:
    sides = ((_TALLEST, shape.height), (_TALLEST, shape.limit), (_LONGEST, shape.length), (_THICKEST, shape.thickness))
    return min(room / size.metres for room, size in sides if size)


def _metres(quantity: Quantity | None) -> float:
    """Zero for anything that cannot be drawn as a length."""
    if quantity is None or not quantity.unit:
        return 0
    unit, metre = read_unit(quantity.unit), read_unit("m")
    return max(0, quantity.value * unit.size / metre.size) if unit.dimension == metre.dimension else 0


def _outline(report: Report, finding: Finding, units: UnitSystem | None) -> Outline | None:
    figures = finding.figures
    if finding.outcome not in (Outcome.PASS, Outcome.FAIL) or not figures or figures.operator not in ("<", "<="):
        return None
    if not (figures.provided and figures.limit and _metres(figures.provided) and _metres(figures.limit)):
        return None
    _, test = rule_and_test(report, finding)
    facts, sizes = report.law.vocabulary.kinds[finding.kind], {}
    for name, cell in report.tracer.element(test).facts.items():
        if name.rpartition("_")[2] in ("height", "length", "thickness"):
            value = facts[name].type.public(cell)
            if isinstance(value, Quantity) and _metres(value):
                sizes[name] = Size(name, _metres(value), f"{spaced(name)} {value.show(units)}")
    own = (name for point, name in facts_read(report.tracer, test, set()) if point[1:] == test[1:])
    heights = (sizes[name] for name in own if name in sizes and name.endswith("height"))
    height = next((size for size in heights if math.isclose(size.metres, _metres(figures.provided))), None)
    # Without an overall thickness, the thickest layer is drawn under its own name.
    layers = (size for size in sizes.values() if size.name.endswith("thickness"))
    thickness = sizes.get("thickness") or max(layers, key=lambda size: size.metres, default=None)
    if height is None or not (thickness or "length" in sizes):
        return None
    provided, limit = show_apart(figures.provided, figures.limit, units)
    return Outline(
        finding,
        Size(height.name, height.metres, f"{spaced(height.name)} {provided}"),
        Size("limit", _metres(figures.limit), f"limit {limit}"),
        sizes.get("length"),
        thickness,
    )
