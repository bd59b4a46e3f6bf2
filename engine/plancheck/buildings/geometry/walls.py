"""Where a wall stands: indoors or out, and on which floor."""

import numpy as np

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.measures import Found, Measures, about, between, says
from plancheck.buildings.geometry.rooms import Room, room_at
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Array, sides, spread_over
from plancheck.buildings.geometry.stories import Story

_SAMPLES = 40
_EXPOSED_SHARE = 0.12
_DEEPEST_FLOOR = 0.6


def measure_wall(scene: Scene, wall: Body, rooms: list[Room], stories: list[Story], is_whole: bool) -> Found:
    measures: Measures = {}
    if is_whole:
        measures["exposed"] = says(_exposed_share(scene, wall, rooms) > _EXPOSED_SHARE)
    sloping = (wall.normals[:, 2] > 0.2) & (wall.normals[:, 2] < 0.99)
    lengthwise = np.abs(wall.normals[:, :2] @ wall.facing_in_plan) < 0.1
    measures["is_gable"] = says(wall.areas[sloping & lengthwise].sum() > 0.3 * wall.outline.area)
    own = [story for story in stories if wall.bottom - _DEEPEST_FLOOR < story.level < wall.top - 0.3]
    own = own or [story for story in stories if story.level < wall.bottom][-1:]  # a parapet, or a bulkhead
    if own:
        measures["on_lowest_floor"] = says(own[0] is stories[0])
        measures["stories_passed"] = about(len(own), 0, "")
        heights = [_story_height(scene, wall, story, stories) for story in own]
        low, high = max(low for low, _ in heights), max(high for _, high in heights)
        measures["story_height"] = between(low, high, 0.02) if np.isfinite(high) else None
    level = own[0].level if own else wall.bottom
    return Found("wall", wall.id, wall.id, "", measures, True, wall.outline, level)


def _story_height(scene: Scene, wall: Body, story: Story, stories: list[Story]) -> tuple[float, float]:
    """The least and greatest height to the next floor. A top story ends somewhere within its roof or ceiling."""
    upper = next((other for other in stories if other.level > story.level), None)
    if upper and (not upper.rooms or upper.outline.distance(wall.outline) < 0.5):
        return upper.level - story.level, upper.level - story.level
    if wall.outline.is_empty:
        return 0.0, np.inf
    ceilings = scene.above(spread_over(wall.outline.buffer(0.2), 0.15), story.level + 0.3)
    lowest = min(float(ceilings.min()), wall.top) - story.level
    return (lowest, lowest + _DEEPEST_FLOOR) if np.isfinite(ceilings).any() else (0.0, np.inf)


def _exposed_share(scene: Scene, wall: Body, rooms: list[Room]) -> float:
    """The share of the wall's two faces that is outdoors. Its ends and the reveals of its openings do not count."""
    long, short, _ = sides(wall.outline)
    is_straight = wall.outline.area > 0.6 * long * short
    faces = np.abs(wall.normals[:, :2] @ wall.facing_in_plan) > 0.9 if is_straight else np.abs(wall.normals[:, 2]) < 0.3
    if not wall.areas[faces].sum():
        return 0.0
    shares = np.cumsum(wall.areas[faces]) / wall.areas[faces].sum()
    chosen = np.searchsorted(shares, (np.arange(_SAMPLES) + 0.5) / _SAMPLES)
    normals = wall.normals[faces][chosen]
    points = _scattered(wall.triangles[faces][chosen]) + normals * 0.08
    outdoors = scene.in_the_open(points[:, :2], points[:, 2], normals[:, :2])
    return sum(not room_at(rooms, point, point[2]) for point in points[outdoors]) / _SAMPLES


def _scattered(triangles: Array) -> Array:
    """A point in each, at places that do not repeat."""
    first, second = np.arange(1, len(triangles) + 1) * np.array([[0.7548776662], [0.5698402910]]) % 1
    weights = np.stack([1 - np.sqrt(first), np.sqrt(first) * (1 - second), np.sqrt(first) * second], axis=1)
    return np.einsum("ij,ijk->ik", weights, triangles)
