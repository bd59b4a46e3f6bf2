"""The building as a whole: its size, its roof, and whether the model shows all of it."""

import numpy as np
import shapely

from plancheck.buildings.geometry.measures import Found, Measures, about, count, says
from plancheck.buildings.geometry.rooms import Room
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Shape, commonest, joined, sides, spread_over, square_to, unit
from plancheck.buildings.geometry.stories import Grade, Story

_FLAT_ROOF = 5.0


def what_is_missing(scene: Scene, rooms: list[Room], stories: list[Story]) -> list[str]:
    """Empty if the model seems to show a whole building."""
    covered = sum(
        room.floor.area * np.isfinite(scene.above(spread_over(room.floor, 0.5), room.level + 0.5)).mean()
        for room in rooms
    )
    has = {
        "walls": scene.of("wall"),
        "floors": scene.of("slab"),
        "roof": covered > 0.8 * sum(room.floor.area for room in rooms) or (not rooms and scene.of("roof")),
        "enclosed rooms": stories and sum(bool(story.rooms) for story in stories) > len(stories) / 2,
        "doors": scene.of("door"),
        "windows": scene.of("window"),
    }
    return [name for name, there in has.items() if not there]


def measure_building(scene: Scene, stories: list[Story], grade: Grade, is_whole: bool) -> Found:
    measures: Measures = {"is_whole": says(is_whole)}
    walls = joined(wall.outline for wall in scene.of("wall") if stories and wall.top > stories[0].level + 1)
    if is_whole and not walls.is_empty:
        long, short, _ = sides(walls)
        measures |= {"length": about(long, 0.02), "width": about(short, 0.02), "floors": count(len(stories))}
        measures |= _roof(scene, walls, grade)
    return Found("building", "building", measures=measures)


def _roof(scene: Scene, walls: Shape, grade: Grade) -> Measures:
    roofs = scene.of("roof")
    if not roofs:
        return {}
    normals = np.concatenate([roof.normals for roof in roofs])
    areas = np.concatenate([roof.areas for roof in roofs]) * (normals[:, 2] > 0.2)
    slopes = np.degrees(np.arccos(np.clip(normals[:, 2], -1, 1)))
    slope = commonest(np.round(slopes, 2), areas, 0.2)
    downhill = unit(normals[np.argmax(areas * (np.abs(slopes - slope) < 0.3)), :2])
    toward = unit(normals[:, :2]) @ downhill
    one, other = (areas[toward * way > 0.99].sum() / max(areas.sum(), 1e-9) for way in (1, -1))
    shape = "flat" if slope < _FLAT_ROOF else "shed" if one > 0.95 else "gable" if one + other > 0.95 else "other"
    measures: Measures = {"roof_slope": about(slope, 0.2, "deg"), "roof_shape": says(shape)}
    if shape in ("shed", "gable"):
        corners = shapely.get_coordinates(walls)
        measures["length"] = about(np.ptp(corners @ square_to(downhill)), 0.02)
        measures["width"] = about(np.ptp(corners @ downhill), 0.02)
    ridge = max(roof.top for roof in roofs)
    ring = shapely.get_coordinates(shapely.segmentize(walls.convex_hull.buffer(-0.001).boundary, 0.25))
    tops = scene.below(ring, ridge + 1, ("roof",))
    if grade.mean is not None:
        eave = float(tops[np.isfinite(tops)].min()) if np.isfinite(tops).any() else ridge
        heights = {"ridge_height": ridge, "eave_height": eave, "mean_roof_height": (ridge + eave) / 2}
        measures |= {
            name: about(z - grade.mean, grade.tolerance).sure_if(grade.is_drawn) for name, z in heights.items()
        }
    return measures
