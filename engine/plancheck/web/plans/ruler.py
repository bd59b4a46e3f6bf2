"""A measurement that the reviewer has laid on a sheet, with its scale in words."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BaseModel, Field

from plancheck.buildings.readers.drawings.shapes import Box, Point
from plancheck.phrasing import counted
from plancheck.quantities.lengths import show_us_length
from plancheck.reviews.plans.sheets import SubmittedSheet

if TYPE_CHECKING:
    from plancheck.buildings.readers.drawings.scales import Scale

Coordinate = Annotated[float, Field(ge=-1e5, le=1e5)]
_SCALES_AGREE = 0.01
_LEAST_SLOPE = 0.02
_BASES = {
    "viewport": "the viewport stored in the file",
    "sheet": "the stated scale, checked against the sheet's other views",
    "calibration": "your calibration",
}


class PickedPoint(BaseModel):
    point: tuple[Coordinate, Coordinate]
    by_eye: Annotated[float, Field(ge=0, le=1000)] = 0
    """For a point that did not snap, how far off it may be at the zoom at which it was picked."""


class Calibration(BaseModel):
    ends: tuple[PickedPoint, PickedPoint]
    length: str


class RulerRequest(BaseModel):
    tool: Literal["ruler", "area"]
    points: Annotated[list[PickedPoint], Field(min_length=2, max_length=200)]
    calibrations: Annotated[list[Calibration], Field(max_length=50)] = []


def measure(sheet: SubmittedSheet, laid: RulerRequest) -> dict[str, object]:
    """With no scale, there are no `ways`, and the warning asks for a calibration."""
    from plancheck.buildings.readers.drawings.measuring import measure_area, measure_length

    points = [picked.point for picked in laid.points]
    scale = _scale(sheet, Box.round_points(points).middle, laid.calibrations)
    if not scale.points_per_inch:
        return {"warning": scale.warning}
    others = (_scale(sheet, point, laid.calibrations).points_per_inch for point in points)
    is_mixed = any(other and abs(other / scale.points_per_inch - 1) > _SCALES_AGREE for other in others)
    warning = " ".join(filter(None, (scale.warning, "The points are in views of different scales." * is_mixed)))
    slack = _slack(laid.points)
    if laid.tool == "area":
        ways = [{"name": "Area", "text": str(measure_area(scale, points, slack)), "points": points}]
    else:
        lengths = {name: (measure_length(scale, ends, slack), ends) for name, ends in _ways(points).items()}
        ways = [
            {"name": name, "text": str(length), "feet": _in_feet(length.value), "points": ends}
            for name, (length, ends) in lengths.items()
        ]
    return {"ways": ways, "basis": _basis(scale), "warning": warning}


def _ways(points: list[Point]) -> dict[str, list[Point]]:
    """A sloping ruler also gives its rise and its run, so that one from nosing to nosing measures a step."""
    start, end = points[0], points[-1]
    sides = sorted(abs(one - other) for one, other in zip(start, end, strict=True))
    if len(points) > 2 or sides[0] <= _LEAST_SLOPE * sides[1]:
        return {"Length": points}
    corner = (start[0], end[1])
    return {"Along": points, "Up": [start, corner], "Across": [corner, end]}


def _in_feet(inches: float) -> str:
    """To the nearest eighth, as a drawing would print it."""
    return show_us_length(round(inches * 8) / 8, in_feet=True, digits=4) if inches >= 12 else ""


def _slack(points: list[PickedPoint]) -> float:
    from plancheck.buildings.readers.drawings.scales import BY_EYE, SNAPPED

    return max(max(picked.by_eye, BY_EYE) if picked.by_eye else SNAPPED for picked in points)


def _scale(sheet: SubmittedSheet, place: Point, calibrations: list[Calibration]) -> "Scale":
    """A calibration holds for the view in which it was made, or for all of a sheet whose views are not known."""
    from plancheck.buildings.readers.drawings.scales import calibrated

    found = sheet.file.plans.scale_at(sheet.page, place)
    for own in reversed(calibrations):
        start, end = (picked.point for picked in own.ends)
        there = sheet.file.plans.scale_at(sheet.page, Box.round_points((start, end)).middle)
        if there.view_identity == found.view_identity:
            scale = calibrated(start, end, own.length, _slack(list(own.ends)))
            assert scale.points_per_inch
            share = scale.points_per_inch / (found.points_per_inch or scale.points_per_inch)
            warning = (
                ""
                if found.view
                else "Your calibration is used all over this sheet. Calibrate again in a view of another scale."
            )
            if abs(share - 1) > scale.error + _SCALES_AGREE:
                warning = f"Your calibration is {share:.1%} of the scale that the sheet itself gives."
            return replace(scale, view=found.view, stated=found.stated, warning=warning)
    return found


def _basis(scale: "Scale") -> str:
    source = _BASES.get(scale.basis or "", counted(len(scale.dimensions), "printed dimension"))
    view = ", ".join(filter(None, (scale.view, scale.stated)))
    return f"Scale from {source}{f' ({view})' if view else ''}."
