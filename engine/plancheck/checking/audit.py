"""Sets the designer's own figures beside the recomputed ones."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from plancheck.buildings.model import Claim
from plancheck.checking.figures import Figures
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.tracing import Gap, Tracer
from plancheck.documents.scalars import spaced
from plancheck.errors import Problems, Refusal, Source, quoted
from plancheck.expressions.types import UNKNOWN, Cell, Open, show_value
from plancheck.law.citations import Citation
from plancheck.law.model import CLAIM_PREFIX, Value
from plancheck.law.typed_cells import read_cell
from plancheck.quantities.printing import Quantity, show_number
from plancheck.quantities.reading import read_as
from plancheck.quantities.units import NO_UNIT

ROUNDING_ALLOWANCE = 0.01
"""The share by which a claim may differ because the designer rounded along the way, beyond half its last digit."""

_UNIT_SLIPS = {
    12: "feet and inches",
    144: "square feet and square inches",
    1728: "cubic feet and cubic inches",
    1000: "a thousand and one, such as kN and N, or m and mm",
    25.4: "inches and millimetres",
    1_000_000: "square metres and square millimetres",
}
_SLIP_TOLERANCE = 0.03
_COARSE = 0.1


@dataclass(frozen=True)
class AuditedClaim:
    pack: str
    kind: str
    element: str
    label: str
    name: str
    about: str
    citation: Citation
    written: str
    source: Source
    status: Literal["agrees", "differs", "not_computed"]
    claimed: Quantity | bool | str
    computed: Quantity | bool | str | None
    """The recomputed value, in the claim's own unit."""
    factor: float | None = None
    """The claimed value divided by the recomputed one."""
    flatters: bool | None = None
    """Whether the slip makes the design look better. None where the pack does not say which way is safe."""
    unit_slip: str = ""
    gaps: tuple[Gap, ...] = ()

    @property
    def is_coarse(self) -> bool:
        if not (isinstance(self.claimed, Quantity) and isinstance(self.computed, Quantity)):
            return False
        return not math.isclose(self.claimed.value, self.computed.value, rel_tol=_COARSE)

    @property
    def remark(self) -> str:
        if self.status == "agrees" and self.is_coarse:
            return "Agrees, but only because it is written with so few digits."
        if self.status != "differs":
            return "Agrees." if self.status == "agrees" else "It cannot be recomputed."
        sentences = ["Differs."]
        if self.factor:
            sentences = [f"The claim is {show_number(self.factor, 3)} times the recomputed value."]
        if self.flatters is not None:
            sentences.append("The slip flatters the design." if self.flatters else "The slip is on the safe side.")
        if self.unit_slip:
            sentences.append(f"That factor suggests a mix-up of {self.unit_slip}.")
        return " ".join(sentences)

    def finding(self) -> Finding:
        """The open item for a claim that does not agree."""
        claimed, computed = self.claimed, self.computed
        figures = None
        if isinstance(claimed, Quantity):
            figures = Figures(self.name, "==", claimed, computed if isinstance(computed, Quantity) else None)
        recomputed = "" if computed is None else f", recomputed {show_value(computed)}"
        return Finding(
            self.pack,
            CLAIM_PREFIX + self.name,
            f"The designer's figure for {spaced(self.name)}",
            self.kind,
            self.element,
            self.label,
            Outcome.NEEDS_INFO if self.gaps else Outcome.NEEDS_REVIEW,
            self.citation,
            gaps=self.gaps,
            figures=figures,
            reason=f"Claimed {self.written}{recomputed}. {self.remark}",
        )


def claim_findings(claims: Sequence[AuditedClaim]) -> list[Finding]:
    """One for each value that does not agree, however often the designer states it, so that it can be decided on."""
    differing = (claim.finding() for claim in reversed(claims) if claim.status != "agrees")
    return list({(found.pack, found.rule, found.kind, found.element): found for found in differing}.values())[::-1]


def value_point(value: Value, position: int) -> Point:
    return Point(value.reference, value.kind, position)


def audit(tracer: Tracer) -> tuple[list[AuditedClaim], list[tuple[str, Claim]]]:
    """The audited claims, and by kind those that name no value of the law in force."""
    audited, unmatched = [], []
    problems = Problems()
    for kind, elements in tracer.evaluation.building.elements.items():
        for position, claim in ((at, claim) for at, element in enumerate(elements) for claim in element.claims):
            with problems.gathering(claim.text.source, claim.name):
                values = tracer.evaluation.law.values_named(kind, claim.name)
                if len(values) > 1:
                    choices = " or ".join(f"{value.pack}/{value.name}" for value in values)
                    raise Refusal(f"Several packs compute {quoted(claim.name)}.", f"Write {choices}.")
                if values:
                    audited.append(_audit(tracer, values[0], position, claim))
                else:
                    unmatched.append((kind, claim))
    problems.raise_any()
    return audited, unmatched


def _audit(tracer: Tracer, value: Value, position: int, claim: Claim) -> AuditedClaim:
    point = value_point(value, position)
    element, cell = tracer.element(point), tracer.cell(point)
    compared = _compare_numbers if value.type.sort == "number" else _compare_words
    return AuditedClaim(
        value.pack,
        value.kind,
        element.id,
        element.label,
        value.name,
        value.about,
        value.citation,
        str(claim.text),
        claim.text.source,
        gaps=tracer.basis(point).gaps if cell is UNKNOWN else (),
        **compared(claim.text, value, cell),
    )


def _compare_words(text: str, value: Value, cell: Cell) -> dict[str, Cell]:
    claimed = read_cell(text, value.type)
    if isinstance(cell, Open):
        return {"status": "not_computed", "claimed": claimed, "computed": None}
    return {
        "status": "agrees" if claimed == cell else "differs",
        "claimed": claimed,
        "computed": str(cell) if isinstance(cell, str) else cell,
    }


def _compare_numbers(text: str, value: Value, cell: Cell) -> dict[str, Cell]:
    claim = read_as(text, value.type.unit or NO_UNIT)
    claimed = Quantity.of(claim.value, claim.unit)
    if isinstance(cell, Open):
        return {"status": "not_computed", "claimed": claimed, "computed": None}
    both = {"claimed": claimed, "computed": Quantity.of(cell, claim.unit)}
    if abs(claim.value - cell) <= claim.step / 2 + ROUNDING_ALLOWANCE * abs(cell - claim.unit.zero):
        return both | {"status": "agrees"}
    factor = claim.value / cell if cell else None
    return both | {
        "status": "differs",
        "factor": factor,
        "flatters": (claim.value < cell) == (value.stricter == "higher") if value.stricter else None,
        "unit_slip": _unit_slip(factor) if factor else "",
    }


def _unit_slip(factor: float) -> str:
    size = max(abs(factor), 1 / abs(factor))
    return next((words for slip, words in _UNIT_SLIPS.items() if math.isclose(size, slip, rel_tol=_SLIP_TOLERANCE)), "")
