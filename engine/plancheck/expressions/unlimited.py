"""A table's "not permitted" and "not required", as limits that nothing meets or that everything meets."""

import math
import operator
from collections.abc import Callable
from typing import NoReturn

NOT_PERMITTED = "not permitted"
NOT_REQUIRED = "not required"


def _keeping_words(operation: Callable[[float, float], float]) -> Callable[["Unlimited", float], "Unlimited"]:
    def apply(self: "Unlimited", other: float) -> "Unlimited":
        result = operation(float(self), float(other))
        if math.isnan(result) or (math.isinf(other) and operation is operator.mul):
            raise ArithmeticError
        return Unlimited(result, self.words)

    return apply


class Unlimited(float):
    """An infinite limit. It keeps its words through factors and allowances; other arithmetic has no answer."""

    words: str

    def __new__(cls, value: float, words: str) -> "Unlimited":
        limit = super().__new__(cls, value)
        limit.words = words
        return limit

    def __reduce__(self) -> tuple[type, tuple[float, str]]:
        return Unlimited, (float(self), self.words)

    __add__ = __radd__ = _keeping_words(operator.add)
    __mul__ = __rmul__ = _keeping_words(operator.mul)
    __sub__ = _keeping_words(operator.sub)
    __rsub__ = _keeping_words(lambda limit, other: other - limit)
    __truediv__ = _keeping_words(operator.truediv)

    def __neg__(self) -> "Unlimited":
        return self * -1.0

    def __rtruediv__(self, other: float) -> NoReturn:
        # A demand divided by "not permitted" would come to nothing, and pass.
        raise ArithmeticError

    def __abs__(self) -> NoReturn:
        raise ArithmeticError


def says(cell: object, words: str) -> bool:
    """Whether a cell of any type is "not permitted", or "not required"."""
    return (cell.words if isinstance(cell, Unlimited) else cell) == words
