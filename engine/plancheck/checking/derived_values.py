"""The values that the law works out for each element, as a report lists them."""

from dataclasses import dataclass

from plancheck.expressions.types import Cell
from plancheck.law.citations import Citation
from plancheck.law.model import Value
from plancheck.quantities.printing import Quantity


@dataclass(frozen=True)
class DerivedValue:
    pack: str
    kind: str
    element: str
    name: str
    about: str
    value: float | bool | str
    unit: str | None
    citation: Citation

    @staticmethod
    def of(value: Value, element: str, cell: Cell) -> "DerivedValue":
        result = value.type.public(cell)
        plain, unit = (result.value, result.unit or None) if isinstance(result, Quantity) else (result, None)
        return DerivedValue(value.pack, value.kind, element, value.name, value.about, plain, unit, value.citation)
