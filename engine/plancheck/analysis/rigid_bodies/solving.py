"""Leans the frame step by step, and balances the blocks at each step.

With the springs' strengths held fixed, balance is the least of a convex energy, which Newton's method finds. The
strengths are then brought up to date (cracks, crushing, friction), and the blocks are balanced again until none breaks.
"""

import numpy as np
from scipy import sparse
from scipy.optimize import brentq
from scipy.sparse.linalg import splu

from plancheck.analysis.panels import Joint, Panel, Pushover
from plancheck.analysis.rigid_bodies.mesh import BlockMesh, Numbers, hexagons
from plancheck.analysis.rigid_bodies.springs import springs_of

_MOST_ROUNDS = 12
_MOST_ITERATIONS = 40
_BALANCE = 1e-3
_SETTLED = 0.01
_LEAST_STIFFNESS = 1e-7
_SPENT = 0.7
"""The run ends when the shear has fallen to this share of its peak."""


def push_over(panel: Panel) -> Pushover:
    mesh = hexagons(panel.length, panel.height, panel.block_size)
    model = _Model(panel, mesh)
    curve, joints = [(0.0, 0.0)], model.joints(mesh)
    for drift in np.linspace(0, panel.greatest_drift, round(panel.steps) + 1)[1:]:
        shear, peak = model.lean_to(drift), max(shear for _, shear in curve)
        curve.append((float(drift), shear))
        if shear > peak:
            joints = model.joints(mesh)
        elif shear < _SPENT * peak:
            break
    return Pushover(tuple(curve), joints)


class _Model:
    def __init__(self, panel: Panel, mesh: BlockMesh) -> None:
        self._panel = panel
        self._springs = springs = springs_of(panel, mesh)
        self._to_blocks = springs.from_blocks.T.tocsr()
        count = len(springs.areas)
        self._across = slice(0, count)
        self._bond = np.where(springs.on_frame, panel.frame_bond, 1.0)
        self._cracked, self._crushed = np.zeros(count, bool), np.zeros(count, bool)
        self._pressing = np.zeros(count)
        self._slack = np.zeros(len(springs.stiffness))
        """The stretch that each spring keeps when its load is taken off."""
        self._movements = np.zeros(springs.from_blocks.shape[1])
        self._last_change = self._movements.copy()

    def lean_to(self, drift: float) -> float:
        """The shear that holds the frame at this drift."""
        springs, start = self._springs, self._movements
        self._movements, shear = start + self._last_change, np.inf
        for _ in range(_MOST_ROUNDS):
            low, high = self._limits()
            trial = self._balanced(drift, low, high)
            forces, last = np.clip(trial, low, high), shear
            shear = float(forces @ springs.from_drift) / self._panel.height
            if not self._damage(trial, forces) and abs(shear - last) <= _SETTLED * abs(shear):
                break
        slip = (trial - forces) / springs.stiffness
        # A crack that opens can close again, so it is no lasting stretch.
        slip[self._across] = np.minimum(slip[self._across], 0)
        self._slack += slip
        self._last_change = self._movements - start
        return shear

    def _limits(self) -> tuple[Numbers, Numbers]:
        panel, areas, links = self._panel, self._springs.areas, self._springs.link_strengths
        whole = areas * self._bond * ~self._cracked
        sliding = panel.cohesion * whole + np.tan(panel.friction_angle) * self._bond * self._pressing
        crushing = panel.compressive_strength * areas * ~self._crushed
        return -np.concatenate([crushing, sliding, links]), np.concatenate(
            [panel.tensile_strength * whole, sliding, links]
        )

    def _damage(self, trial: Numbers, forces: Numbers) -> bool:
        """Whether anything more has broken."""
        across = self._across
        beyond = (trial - forces)[across] / self._springs.stiffness[across]
        crushed = self._crushed | (self._slack[across] + beyond < -self._panel.crushing_closure)
        cracked = self._cracked | crushed | (beyond > 0)
        has_spread = bool((cracked != self._cracked).any() or (crushed != self._crushed).any())
        self._cracked, self._crushed, self._pressing = cracked, crushed, np.maximum(-forces[across], 0)
        return has_spread

    def _balanced(self, drift: float, low: Numbers, high: Numbers) -> Numbers:
        """Moves the blocks into balance, and gives the force that each spring would have if it did not yield."""
        springs = self._springs
        trial = springs.stiffness * (springs.from_blocks @ self._movements + springs.from_drift * drift - self._slack)
        damping = 1e-2
        for _ in range(_MOST_ITERATIONS):
            forces = np.clip(trial, low, high)
            unbalanced = self._to_blocks @ forces
            if np.linalg.norm(unbalanced) <= _BALANCE * np.linalg.norm(forces):
                break
            # A spring that has yielded keeps a trace of stiffness, or a loose block would have no position at all.
            tangent = springs.stiffness * np.where(trial == forces, 1.0, damping)
            matrix = (self._to_blocks @ sparse.diags_array(tangent) @ springs.from_blocks).tocsc()
            step = -splu(matrix, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True}).solve(unbalanced)
            stretch = springs.from_blocks @ step
            share = _least_along(trial, stretch, springs.stiffness, low, high)
            self._movements, trial = self._movements + share * step, trial + share * springs.stiffness * stretch
            damping = min(1e-2, max(_LEAST_STIFFNESS, damping * (0.2 if share > 0.6 else 3)))
        return np.asarray(trial)

    def joints(self, mesh: BlockMesh) -> dict[str, list[Joint]]:
        cracked, crushed = (flags.reshape(2, -1).any(axis=0) for flags in (self._cracked, self._crushed))
        states = {"whole": ~cracked, "cracked": cracked & ~crushed, "crushed": crushed}
        return {state: [(*start, *end) for start, end in mesh.ends[own].tolist()] for state, own in states.items()}


def _least_along(trial: Numbers, stretch: Numbers, stiffness: Numbers, low: Numbers, high: Numbers) -> float:
    """The share of a step at which the energy stops falling."""

    def slope(share: float) -> float:
        return float(np.clip(trial + share * stiffness * stretch, low, high) @ stretch)

    return 4.0 if slope(4.0) <= 0 else float(brentq(slope, 0, 4.0, xtol=1e-3)) if slope(0) < 0 else 0.0
