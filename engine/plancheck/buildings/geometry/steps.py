"""The size of each step of a flight, and the shape of its front."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from plancheck.buildings.geometry.flights import Flight, Nosing
from plancheck.buildings.geometry.measures import FLAT_FACES, Measure, Measures, about, between, count, says
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Array, raised

_SCAN = 0.001
_STAND_OFF = 0.06
_THROUGH = 0.15
"""A ray that gets this far behind a nosing has passed between the treads."""
_NEWEL = 0.35


class Front(NamedTuple):
    """The face of one step, from rays sent at it at every height."""

    projection: float | None
    gap: float
    slope: float


def measure_steps(scene: Scene, flight: Flight) -> Measures:
    fronts = [_front(scene, flight, index) for index in range(len(flight.nosings))]
    return _risers(flight) | _treads(flight) | _fronts(flight, fronts)


def _risers(flight: Flight) -> Measures:
    levels = [*([flight.bottom.level] if flight.bottom else []), *(nosing.level for nosing in flight.nosings)]
    risers = np.diff(levels)
    sizes = {"tallest_riser": risers.max(), "riser_spread": np.ptp(risers), "rise": risers.sum()}
    sizes["riser_jump"] = _greatest_jump(risers)
    if not (flight.bottom and flight.top):
        # A step to a floor that is not drawn can only add to these.
        bounds: Measures = {name: between(max(size - FLAT_FACES, 0.0), np.inf) for name, size in sizes.items()}
        return bounds | {"risers": Measure(None, "", len(flight.nosings), len(flight.nosings) + (not flight.top))}
    measures: Measures = {name: about(size) for name, size in sizes.items()}
    return measures | {"risers": count(len(risers)), "first_riser": about(risers[0]), "last_riser": about(risers[-1])}


def _greatest_jump(sizes: Array) -> float:
    """The greatest difference in size between one step and the next."""
    return float(np.abs(np.diff(sizes)).max(initial=0.0))


def _treads(flight: Flight) -> Measures:
    pairs = list(pairwise(flight.nosings))
    own = len(flight.treads)
    depths = [float((upper.middle - lower.middle) @ lower.ahead) for lower, upper in pairs if not lower.turns_to(upper)]
    # The floor's edge is taken from the back of the last tread, so a winder there is not measured.
    turning = [(lower, upper) for lower, upper in pairs[: own - 1] if lower.turns_to(upper)]
    measures: Measures = {"has_winders": says(turning), "shape": says("winding" if turning else "straight")}
    if depths:
        measures |= {"least_tread": about(min(depths)), "tread_spread": about(np.ptp(depths))}
        measures["tread_jump"] = between(0.0, np.ptp(depths)) if turning else about(_greatest_jump(np.array(depths)))
    if not turning:
        return measures

    def depths_at(offset: float) -> list[float]:
        return [_depth_from_narrow_end(lower, upper, offset) for lower, upper in turning]

    turns = np.array([lower.turn_to(upper) for lower, upper in turning])
    radius = float(np.median(np.array(depths_at(0.0)) / (2 * np.sin(np.abs(turns) / 2))))
    if len(turning) == own - 1 > 4 and abs(turns.sum()) > 2 and np.ptp(np.sign(turns)) == 0 and radius < _NEWEL:
        measures |= {"shape": says("spiral"), "radius": lambda offset: about(radius + offset, 0.01)}
    return measures | {
        "turning_tread": lambda offset: about(min(depths_at(offset)), 0.003),
        "turning_spread": lambda offset: about(np.ptp(np.round(depths_at(offset), 3)), 0.003),
        "narrow_end": about(min(depths_at(0.0)), 0.003),
        "treads_alike": says(np.ptp(turns) < 0.01 and np.ptp(depths_at(0.0)) < 0.005),
        "turn": about(np.degrees(np.abs(turns).mean()), 0.2, "deg"),
    }


def _depth_from_narrow_end(lower: Nosing, upper: Nosing, offset: float) -> float:
    turns_left = lower.turn_to(upper) > 0
    one, other = (
        nosing.left + nosing.across * offset if turns_left else nosing.right - nosing.across * offset
        for nosing in (lower, upper)
    )
    return float(np.linalg.norm(other - one))


def _front(scene: Scene, flight: Flight, index: int) -> Front:
    nosing = flight.nosings[index]
    foot = flight.nosings[index - 1].level if index else flight.bottom.level if flight.bottom else nosing.level - 0.1
    heights = np.arange(nosing.level - _SCAN / 2, foot, -_SCAN)
    # Off the middle, where a carriage may run.
    start = nosing.middle + nosing.across * nosing.width / 4 - nosing.ahead * _STAND_OFF
    hits = scene.rays("stair", "slab").cast(raised(start, heights), raised(nosing.ahead))
    behind = np.minimum(hits.distances - _STAND_OFF, 1.0)
    gap = float((behind > _THROUGH).sum() * _SCAN)
    slopes = np.degrees(np.arcsin(np.clip(np.abs(hits.normals[len(heights) // 2 :, 2]), 0, 1)))
    if gap <= 0.01:
        # A sloping riser is followed down to the tread, half a step below the last ray.
        projection = float(behind[-1] + (behind[-1] - behind[-2]) * (heights[-1] - foot) / _SCAN)
    elif index:
        line = shapely.LineString([start, start + nosing.ahead])
        lap = shapely.get_coordinates(line & flight.treads[index - 1].plan) @ nosing.ahead
        projection = max(float(lap.max() - nosing.middle @ nosing.ahead), 0.0) if len(lap) else 0.0
    else:
        return Front(None, gap, 0.0)
    return Front(max(projection, 0.0), gap, float(np.median(slopes)))


def _fronts(flight: Flight, fronts: list[Front]) -> Measures:
    own = fronts[: len(flight.treads)]
    open_levels = [nosing.level for nosing, front in zip(flight.nosings, fronts, strict=True) if front.gap > 0.01]
    rounding = max(nosing.rounding for nosing in flight.nosings)
    measures: Measures = {
        "open_risers": says(open_levels),
        "riser_gap": about(max(front.gap for front in fronts), 2 * _SCAN),
        "riser_slope": None if open_levels else about(max(front.slope for front in own), 0.5, "deg"),
        "nosing_rounding": between(0.0, rounding if rounding > 2e-4 else 0.0, 0.0),
        "tread_slope": about(0.0, unit="%"),
    }
    if open_levels and flight.bottom:
        # How high the stair stands over what is under it is not followed, so this is only from its own foot.
        height = max(open_levels) - flight.bottom.level
        measures["highest_gap"] = between(max(height - 0.3, 0.0), np.inf)
    of_treads, of_all = ([f.projection for f in some if f.projection is not None] for some in (own, fronts))
    turns = any(lower.turns_to(upper) for lower, upper in pairwise(flight.nosings))  # open winders lap unevenly
    if of_treads:
        # Models seldom draw the nosing of the floor at the top. Where it differs, either may be meant.
        for name, pick in (("least_nosing", min), ("greatest_nosing", max), ("nosing_spread", np.ptp)):
            size = between(pick(np.round(of_treads, 4)), pick(np.round(of_all, 4)))
            measures[name] = size.sure_if(not (open_levels and turns))
    return measures
