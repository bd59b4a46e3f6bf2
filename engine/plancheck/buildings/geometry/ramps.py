"""The slope and width of a ramp, and the floor at its ends."""

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.landings import landing
from plancheck.buildings.geometry.measures import Found, Measures, about, between
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import LEVEL, covered, square_to, unit


def measure_ramp(scene: Scene, body: Body) -> Found:
    sloping = (body.normals[:, 2] > 0.7) & (body.normals[:, 2] < LEVEL)
    sloping &= body.areas > 0.01 * body.areas[sloping].sum()
    measures: Measures = {}
    if sloping.any():
        normals, triangles = body.normals[sloping], body.triangles[sloping]
        measures["slope"] = about(100 * (np.hypot(normals[:, 0], normals[:, 1]) / normals[:, 2]).max(), 0.02, "%")
        downhill = unit(normals[:, :2])
        if (downhill @ downhill[0] > 0.999).all():
            corners = shapely.get_coordinates(covered(triangles))
            run, across = corners @ downhill[0], corners @ square_to(downhill[0])
            width, middle = float(np.ptp(across)), square_to(downhill[0]) * (across.min() + across.max()) / 2
            heights = triangles[..., 2]
            ends = [
                landing(scene, middle + downhill[0] * reach, downhill[0] * way, width, level + 0.1, level - 0.1)
                for reach, way, level in ((run.max(), 1, heights.min()), (run.min(), -1, heights.max()))
            ]
            measures |= {"width": about(width), "rise": about(np.ptp(heights))}
            if ends[0] and ends[1]:
                for name, sizes in (
                    ("width", [end.width for end in ends if end]),
                    ("depth", [end.depth for end in ends if end]),
                ):
                    measures[f"landing_{name}"] = between(min(s.low for s in sizes), min(s.high for s in sizes), 0.011)
    return Found("ramp", body.id, body.id, "", measures, True, body.outline, body.bottom)
