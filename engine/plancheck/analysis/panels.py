"""What the pushover of a panel is given, and what it finds. Figures are in metres, newtons and radians."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

Joint = tuple[float, float, float, float]


def _measured_in(unit: str, may_be_zero: bool = False) -> Any:
    return field(metadata={"unit": unit, "may_be_zero": may_be_zero})


@dataclass(frozen=True)
class Panel:
    """Each field is an input that a pack must give."""

    length: float = _measured_in("mm")
    height: float = _measured_in("mm")
    thickness: float = _measured_in("mm")
    modulus: float = _measured_in("MPa")
    poisson_ratio: float = _measured_in("", may_be_zero=True)
    compressive_strength: float = _measured_in("MPa")
    tensile_strength: float = _measured_in("MPa", may_be_zero=True)
    cohesion: float = _measured_in("MPa", may_be_zero=True)
    friction_angle: float = _measured_in("deg", may_be_zero=True)
    crushing_closure: float = _measured_in("mm")
    """How far a joint closes after it yields, before it carries nothing."""
    frame_bond: float = _measured_in("", may_be_zero=True)
    """The share of the panel's strength in tension and in shear that its joint with the frame has."""
    rails: float = _measured_in("", may_be_zero=True)
    rail_strength: float = _measured_in("kN/m")
    rail_yield_slip: float = _measured_in("mm")
    dowel_rows: float = _measured_in("", may_be_zero=True)
    dowel_strength: float = _measured_in("kN")
    dowel_stiffness: float = _measured_in("kN/m")
    block_size: float = _measured_in("mm")
    greatest_drift: float = _measured_in("")
    steps: float = _measured_in("")


class Pushover(NamedTuple):
    curve: tuple[tuple[float, float], ...]
    """The shear at each drift."""
    joints: dict[str, list[Joint]]
    """At the peak: those that are `whole`, `cracked` and `crushed`."""

    @property
    def peak(self) -> tuple[float, float]:
        return max(self.curve, key=lambda point: point[1])
