"""The finished floors, the stories that they make, and the ground."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Datum
from plancheck.buildings.geometry.measures import Found, Measures, about, area, says
from plancheck.buildings.geometry.rooms import Room
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import LEVEL, Array, Shape, commonest, covered, joined, pieces, spread_over

_SAME_STORY = 1.1
_LEAST_FLOOR = 6.0
_STANDING = 1.8


@dataclass(eq=False)
class Story:
    level: float
    rooms: list[Room] = field(default_factory=list)
    id: str = ""
    name: str = ""
    has_datum: bool = False

    @property
    def outline(self) -> Shape:
        """The story's floor, within the outside walls."""
        return joined((room.floor for room in self.rooms), 0.3)


def find_stories(scene: Scene, rooms: list[Room], datums: Sequence[Datum]) -> list[Story]:
    """Lowest first. Floors a few steps apart make one story, at the level of the largest."""
    stories: list[Story] = []
    for room in sorted(rooms, key=lambda room: (room.is_stairwell, -round(room.floor.area, 2), room.level)):
        near = min(stories, key=lambda story: abs(story.level - room.level), default=None)
        if near and (abs(near.level - room.level) < _SAME_STORY or room.is_stairwell):
            near.rooms.append(room)
        else:
            stories.append(Story(room.level, [room]))
    sills = [door.bottom for door in scene.of("door")]
    shared = [sill for sill in sorted(sills) if sum(abs(other - sill) < 0.3 for other in sills) > 1]
    # Where no floor is drawn, the doors that stand on it still show that it is there.
    for level in (*_floors_with_walls(scene), *shared):
        if all(abs(story.level - level) >= _SAME_STORY for story in stories):
            stories.append(Story(level))
    stories.sort(key=lambda story: story.level)
    unused = list(datums)
    for number, story in enumerate(stories, 1):
        datum = min(unused, key=lambda datum: abs(datum.height - story.level), default=None)
        story.id, story.name = f"story-{number}", f"Story {number}"
        if datum and abs(datum.height - story.level) < _SAME_STORY:
            story.id, story.name, story.has_datum = datum.id, datum.name, True
            unused.remove(datum)
    return stories


def _floors_with_walls(scene: Scene) -> list[float]:
    """The tops of slabs on which one could stand between walls, largest first."""
    found = []
    for slab in scene.of("slab"):
        tops = slab.normals[:, 2] > LEVEL
        if slab.areas[tops].sum() < _LEAST_FLOOR:
            continue
        level = commonest(slab.triangles[tops, 0, 2], slab.areas[tops])
        plan = covered(slab.triangles[tops])
        clear = scene.above(spread_over(plan, 0.5), level + 0.15) - level
        walls = (wall for wall in scene.of("wall") if wall.bottom < level + 0.5 and wall.top > level + _STANDING)
        is_thick = slab.top - slab.bottom > 0.07  # a ceiling's boards are no floor
        if is_thick and (clear > _STANDING).mean() > 0.3 and any(wall.outline.distance(plan) < 0.3 for wall in walls):
            found.append((plan.area, level))
    return [level for _, level in sorted(found, reverse=True)]


class Grade:
    """The ground. Where none is drawn, it is taken to lie at the floor of the entrance."""

    def __init__(self, scene: Scene, entrances: Sequence[float]) -> None:
        self._scene = scene
        self._sky = max((body.top for body in scene.bodies.values()), default=0.0) + 1
        walls = joined(wall.outline for wall in scene.of("wall"))
        ring = shapely.convex_hull(walls).buffer(0.5, join_style="mitre").boundary
        around = [] if walls.is_empty else shapely.line_interpolate_point(ring, np.arange(80) / 80, normalized=True)
        levels = scene.below(shapely.get_coordinates(around), self._sky, ("ground",))
        self.is_drawn = bool(len(levels) and np.isfinite(levels).mean() > 0.7)
        self.mean: float | None = float(levels[np.isfinite(levels)].mean()) if self.is_drawn else None
        self.tolerance = 0.02 + (float(np.ptp(levels[np.isfinite(levels)])) / 10 if self.is_drawn else 0.0)
        if entrances and not self.is_drawn:
            self.mean = commonest(np.array(entrances), within=0.3)

    def at(self, point: Array) -> float | None:
        if not self.is_drawn:
            return self.mean
        level = float(self._scene.below(point, self._sky, ("ground",)))
        return level if np.isfinite(level) else None


def measure_story(story: Story, stories: list[Story], grade: Grade) -> Found:
    measures: Measures = {"floor_level": about(story.level), "is_top": says(story is stories[-1])}
    if story.rooms:
        measures["floor_area"] = area(sum(part.area for part in pieces(story.outline)), 0.03).sure_if(False)
    if grade.mean is not None:
        over = [other.level for other in stories if other.level > story.level] or [room.top for room in story.rooms]
        for name, level in (("floor_above_grade", story.level), ("top_above_grade", min(over, default=None))):
            if level is not None:
                measures[name] = about(level - grade.mean, grade.tolerance).sure_if(grade.is_drawn)
    is_sure = any(room.is_drawn for room in story.rooms)
    body, part = (story.id, "") if story.has_datum else ("", story.name)
    return Found("story", story.id, body, part, measures, is_sure, level=story.level)
