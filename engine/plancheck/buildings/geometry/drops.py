"""How far one could fall from an edge."""

import numpy as np

from plancheck.buildings.geometry.measures import Measure, about, between
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Array


def drops_beyond(scene: Scene, points: Array, levels: Array, outward: Array, offsets: Array) -> Array:
    """At each point, the drop at each offset. It is nothing beyond a wall, and infinite where no ground is drawn."""
    levels = np.broadcast_to(levels, points.shape[:-1])
    beyond = points[:, None] + np.broadcast_to(outward, points.shape)[:, None] * offsets[:, None]
    walls = scene.reach(points, levels + 1.5, outward)
    return np.where(offsets < walls[:, None], levels[:, None] - scene.below(beyond, levels[:, None] + 0.3), 0.0)


def greatest_drop(scene: Scene, points: Array, levels: Array, outward: Array, reach: float) -> Measure | None:
    drops = drops_beyond(scene, points, levels, outward, np.linspace(0.1, reach, 9))
    seen = max(float(drops[np.isfinite(drops)].max(initial=0.0)), 0.0)
    if np.isfinite(drops).mean() > 0.9:
        return about(seen, 0.02)
    # With no ground drawn, the fall is at least to the lowest floor that has a door.
    doors = [door.bottom for door in scene.of("door")]
    least = max(seen, float(np.max(levels)) - min(doors, default=np.inf))
    return between(least, np.inf).sure_if(least == seen) if least > 0 else None
