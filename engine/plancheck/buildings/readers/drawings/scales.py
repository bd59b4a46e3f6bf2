"""The true scale at a place on a sheet. A stated scale is never trusted by itself, as sheets get printed smaller."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from plancheck.buildings.readers.drawings.dimensions import INCH, PrintedDimension
from plancheck.buildings.readers.drawings.shapes import Box, Point
from plancheck.buildings.readers.drawings.views import View, Viewport, view_at
from plancheck.errors import Refusal, quoted
from plancheck.quantities.reading import read_as
from plancheck.quantities.units import read_unit

SNAPPED = 0.15
"""How far, in points, a drawn line may be from where it should be."""
BY_EYE = 1.0
_ROUNDING = 1 / 16
"""How much a printed dimension may be rounded, in inches."""
_DIFFERS = 0.01
_VIEWPORT_ERROR = 0.0005
_FAR = 0.5
"""As a share of the size of a view, so far as its dimensions and its title show that."""
_STEPS = (4 / 3, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12)
"""The ratios between one usual scale and another."""

Basis = Literal["dimensions", "viewport", "sheet", "calibration"]


@dataclass(frozen=True)
class Scale:
    points_per_inch: float | None
    """Points of paper for an inch of building. None if the reviewer must calibrate."""
    basis: Basis | None = None
    """`sheet` is the view's stated scale, corrected by the dimensions of the other views."""
    error: float = 0
    """How far it may be off, as a share of itself."""
    dimensions: tuple[PrintedDimension, ...] = ()
    """The printed dimensions that it was worked out from."""
    view: str = ""
    stated: str = ""
    warning: str = ""
    view_identity: object = None


def calibrated(start: Point, end: Point, length: str, slack: float = BY_EYE) -> Scale:
    """From two points and the length between them, as the reviewer types it. `slack` is how far each may be off."""
    known = PrintedDimension(length, read_as(length, read_unit("in")).value / INCH, start, end)
    if known.inches <= 0 or known.span < 10 * slack:
        raise Refusal(f"{quoted(length)} between these points gives no scale.", "Pick the ends of a long dimension.")
    return Scale(known.points_per_inch, "calibration", 2 * slack / known.span, (known,))


class SheetScales:
    def __init__(self, dimensions: list[PrintedDimension], views: list[View], viewports: list[Viewport]) -> None:
        self._views = views
        self._placed = [(dimension, view_at(views, dimension.middle)) for dimension in dimensions]
        self._viewports = [viewport for viewport in viewports if not self._is_outdated(viewport)]

    @cached_property
    def _print_size(self) -> Scale | None:
        """The size at which the sheet was printed, in place of points to the inch: 0.5 for half size."""
        stated = [(own, view.points_per_inch) for own, view in self._placed if view and view.points_per_inch]
        on_paper = {own._replace(inches=own.inches * ratio): own for own, ratio in stated}
        agreed = _agreeing(list(on_paper))
        rival = _agreeing([own for own in on_paper if own not in agreed])
        if _sizes(agreed) < 2 * max(_sizes(rival), 1):
            return None
        return replace(_fitted(agreed), dimensions=tuple(on_paper[own] for own in agreed))

    def at(self, point: Point) -> Scale:
        view = view_at(self._views, point)
        stated = view.points_per_inch if view else None
        scale = self._measured(point, view)
        scale = replace(scale, view=view.title, stated=view.stated, view_identity=view.identity) if view else scale
        if scale.points_per_inch is None:
            why = "The stated scale could not be checked" if stated else "No scale could be worked out here"
            return replace(scale, warning=f"{why}. Calibrate on a length that you know.")
        warnings = []
        if stated and abs(scale.points_per_inch / stated - 1) > max(_DIFFERS, scale.error):
            share = scale.points_per_inch / stated
            warnings.append(
                f"The view states {scale.stated}, but is drawn at {share:.1%} of that. The true scale is used."
            )
        if view and not stated:
            warnings.append("The view is marked as not to scale, though its dimensions agree with each other.")
        if scale.basis == "sheet" and len({other.stated for other in self._views}) > 1:
            warnings.append(f"The sheet has several scales. Check that this place is in the view at {scale.stated}.")
        if (
            scale.basis == "viewport"
            and (own := self._within(point))
            and not any(_agrees(dimension, scale.points_per_inch) for dimension in own)
        ):
            warnings.append(f"This scale does not fit the dimension {own[0].text}. Check it on a length that you know.")
        if scale.basis == "dimensions" and self._is_far(point, scale, view):
            warnings.append("This place is far from the dimensions that gave the scale. Is it in the same view?")
        return replace(scale, warning=" ".join(warnings))

    def _is_far(self, point: Point, scale: Scale, view: View | None) -> bool:
        """A view that states no scale, or states it in a way that is not known, is taken for part of its neighbour."""
        assert scale.points_per_inch
        fitting = (own for own, _ in self._placed if _agrees(own, scale.points_per_inch))
        ends = [end for own in (*scale.dimensions, *fitting) for end in (own.start, own.end)]
        if not ends:
            return False
        known = Box.round_points([*ends, *([view.label.middle] if view else [])])
        return known.gap_to(Box(*point, *point)) > _FAR * max(known.width, known.height)

    def _viewport(self, point: Point) -> Viewport | None:
        return next((port for port in self._viewports if port.box.holds(point)), None)

    def _within(self, point: Point) -> list[PrintedDimension]:
        """The dimensions in the same viewport."""
        viewport = self._viewport(point)
        return [own for own, _ in self._placed if viewport and viewport.box.holds(own.middle)]

    def _is_outdated(self, viewport: Viewport) -> bool:
        """Whether it still gives a stated scale, on a sheet whose dimensions show that it was printed smaller."""
        size = self._print_size
        if not (size and size.points_per_inch) or abs(size.points_per_inch - 1) <= max(_DIFFERS, size.error):
            return False
        stated = (view.points_per_inch for view in self._views if view.points_per_inch)
        return any(math.isclose(viewport.points_per_inch, own, rel_tol=_DIFFERS) for own in stated)

    def _measured(self, point: Point, view: View | None) -> Scale:
        viewport = self._viewport(point)
        own = self._within(point) if viewport else [dimension for dimension, other in self._placed if other is view]
        expected, size = None, self._print_size
        if viewport:
            expected = Scale(viewport.points_per_inch, "viewport", _VIEWPORT_ERROR)
        elif size and size.points_per_inch and view and view.points_per_inch:
            expected = replace(size, points_per_inch=size.points_per_inch * view.points_per_inch, basis="sheet")
        agreed = _agreeing(own) if viewport else _nearest_group(own, point)
        sizes = _sizes(agreed)
        if expected and expected.points_per_inch:
            support = [dimension for dimension in own if _agrees(dimension, expected.points_per_inch)]
            is_ruling = 2 * len(agreed) > len(own) and sizes > 2 * _sizes(support)
            is_own_view = not viewport and agreed != _agreeing(own)
            if sizes > 1 and (is_ruling or is_own_view) and agreed[0] not in support:
                return _fitted(agreed)
            best = min(_fitted(support), expected, key=lambda scale: scale.error) if support else expected
            return replace(best, basis="dimensions") if support and best.basis == "sheet" else best
        # Alone, a dimension may be typed over. It counts only if it bears out the stated scale.
        is_borne_out = agreed and view and view.points_per_inch and _agrees(agreed[0], view.points_per_inch)
        return _fitted(agreed) if is_borne_out or (sizes > 1 and 3 * len(agreed) >= len(own)) else Scale(None)


def _sizes(dimensions: Sequence[PrintedDimension]) -> int:
    """A dimension that is repeated is no further evidence."""
    return len({dimension.inches for dimension in dimensions})


def _agrees(dimension: PrintedDimension, points_per_inch: float) -> bool:
    slack = 2 * SNAPPED + 2 * _ROUNDING * points_per_inch + 0.002 * dimension.span
    return abs(dimension.span - dimension.inches * points_per_inch) <= min(slack, 0.04 * dimension.span)


def _agreeing(dimensions: Sequence[PrintedDimension]) -> list[PrintedDimension]:
    """The largest group that gives one scale, the longest first."""
    ordered = sorted(dimensions, key=lambda dimension: -dimension.span)
    groups = ([other for other in ordered if _agrees(other, own.points_per_inch)] for own in ordered)
    return max(groups, key=_sizes, default=[])


def _nearest_group(dimensions: list[PrintedDimension], point: Point) -> list[PrintedDimension]:
    """Two views may have been taken for one. Then the dimensions nearer the point are its own."""
    agreed = _agreeing(dimensions)
    rival = _agreeing([dimension for dimension in dimensions if dimension not in agreed])
    if _sizes(rival) < 2:
        return agreed
    step = rival[0].points_per_inch / agreed[0].points_per_inch
    groups = (
        [agreed, rival]
        if any(math.isclose(max(step, 1 / step), usual, rel_tol=0.005) for usual in _STEPS)
        else [agreed]
    )
    return min(groups, key=lambda group: min(math.dist(own.middle, point) for own in group))


def _fitted(dimensions: list[PrintedDimension]) -> Scale:
    """By least squares, so that long dimensions count for more."""
    ratio = sum(own.span * own.inches for own in dimensions) / sum(own.inches**2 for own in dimensions)
    longest = max(own.span for own in dimensions)
    worst = max(abs(own.span - own.inches * ratio) for own in dimensions)
    return Scale(ratio, "dimensions", max(worst, 2 * SNAPPED) / longest, tuple(dimensions))
