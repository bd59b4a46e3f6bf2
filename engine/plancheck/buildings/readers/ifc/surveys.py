"""Measures and draws a model. The last few are remembered, as a reviewer's every answer reads the model again."""

from threading import Lock

from plancheck.buildings.geometry.drawing import plans, stair_section
from plancheck.buildings.geometry.survey import Survey
from plancheck.buildings.progress import tell
from plancheck.buildings.readers.ifc.sorting import Sorting
from plancheck.buildings.views import Plan, StairSection

Surveyed = tuple[Survey, list[Plan], list[StairSection]]

_MOST_REMEMBERED = 2
_RECENT: dict[object, Surveyed] = {}
_LOCK = Lock()


def surveyed(sorting: Sorting, digest: str, name: str) -> Surveyed:
    key = (digest, frozenset(sorting.roles.items()), frozenset(sorting.kinds.items()), frozenset(sorting.left_out))
    if (found := _RECENT.get(key)) is None:
        bodies = list(sorting.bodies(name))
        tell(f"Measuring {name}")
        survey = Survey(bodies, sorting.datums())
        found = survey, plans(survey), [stair_section(survey.scene, *item) for item in survey.flights.items()]
    with _LOCK:
        _RECENT.pop(key, None)
        _RECENT[key] = found
        while len(_RECENT) > _MOST_REMEMBERED:
            del _RECENT[next(iter(_RECENT))]
    return found
