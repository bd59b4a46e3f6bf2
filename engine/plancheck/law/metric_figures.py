"""The rounded metric figures that a code prints beside its own, as 914 mm beside 36 in."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from plancheck.documents.nodes import Text
from plancheck.errors import Problems, Refusal, quoted
from plancheck.quantities.dimensions import Dimension
from plancheck.quantities.reading import read_as, read_measurement

_GREATEST_ROUNDING = 0.03


def may_be_roundings(figures: Iterable[float], limits: Iterable[float]) -> bool:
    """Whether any figure is close enough to its limit to be a rounding of it."""
    for figure, limit in zip(figures, limits, strict=True):
        if figure != limit and math.isclose(figure, limit, rel_tol=_GREATEST_ROUNDING):
            return True
    return False


def _key(dimension: Dimension, figure: float) -> tuple[Dimension, str]:
    return dimension, f"{figure:.9g}"


@dataclass(frozen=True)
class MetricFigures:
    printed: dict[tuple[Dimension, str], tuple[float, ...]] = field(default_factory=dict)

    def beside(self, dimension: Dimension, figure: float) -> tuple[float, ...]:
        return self.printed.get(_key(dimension, figure), ())

    def __or__(self, other: "MetricFigures") -> "MetricFigures":
        keys = self.printed | other.printed
        return MetricFigures({key: tuple({*self.printed.get(key, ()), *other.printed.get(key, ())}) for key in keys})


def read_metric_figures(pairs: Iterable[tuple[Text, Text]]) -> MetricFigures:
    figures = MetricFigures()
    problems = Problems()
    for own_text, metric_text in pairs:
        with problems.gathering(own_text.source):
            own = read_measurement(own_text)
            metric = read_as(metric_text, own.unit).value
            if abs(metric - own.value) > _GREATEST_ROUNDING * abs(own.value):
                raise Refusal(f"{quoted(metric_text)} is not a rounding of {quoted(own_text)}.", "Check both figures.")
            figures |= MetricFigures({_key(own.unit.dimension, own.value): (metric,)})
    problems.raise_any()
    return figures
