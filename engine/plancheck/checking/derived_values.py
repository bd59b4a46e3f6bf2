"""The values that the law works out for each element, as a report lists them."""

from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.checking.evaluation import Evaluation
from plancheck.expressions.types import Cell, Open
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


def derived_values(evaluation: Evaluation) -> Iterator[DerivedValue]:
    """Each derived value that could be worked out, for the elements that its pack applies to."""
    for value in evaluation.law.values.values():
        elements = evaluation.elements(value.kind)
        scope = evaluation.law.scopes.get((value.pack, value.kind))
        in_scope = evaluation.column(scope, value.kind).cells if scope else [True] * len(elements)
        cells = evaluation.column(value.expression, value.kind).cells
        for element, applies, cell in zip(elements, in_scope, cells, strict=True):
            if applies is not False and not isinstance(cell, Open):
                yield DerivedValue.of(value, element.id, cell)
