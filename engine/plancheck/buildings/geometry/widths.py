"""How wide a room is, whatever its shape."""

from collections.abc import Callable, Sequence

from plancheck.buildings.geometry.shapes import Shape, pieces, sides

_HALVINGS = 15
_NOOK = 0.45


def is_rectangle(outline: Shape) -> bool:
    long, short, _ = sides(outline)
    return bool(outline.area > 0.999 * long * short)


def largest_square(outline: Shape) -> float:
    return _greatest(outline, lambda size: not _shrunk(outline, size).is_empty)


def passage_width(outline: Shape, doorways: Sequence[Shape]) -> float:
    """The widest square that can travel between all the ways in. With only one, it must reach all but nooks."""

    def travels(size: float) -> bool:
        for path in pieces(_shrunk(outline, size)):
            swept = path.buffer(size / 2, join_style="mitre")
            if len(doorways) > 1 and all(swept.distance(doorway) < _NOOK for doorway in doorways):
                return True
            if swept.buffer(_NOOK, join_style="mitre").contains(outline):
                return True
        return False

    return _greatest(outline, travels)


def _shrunk(outline: Shape, size: float) -> Shape:
    return outline.buffer(-size / 2, join_style="mitre")


def _greatest(outline: Shape, fits: Callable[[float], bool]) -> float:
    low, high = 0.0, sides(outline)[1]
    if is_rectangle(outline):
        return high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low
