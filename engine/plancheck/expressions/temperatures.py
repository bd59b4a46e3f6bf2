"""Zero on a temperature scale is arbitrary, so only some arithmetic on temperatures has a meaning."""

from dataclasses import replace

from plancheck.errors import Refusal
from plancheck.expressions.tree import Literal, Node
from plancheck.expressions.types import Type
from plancheck.quantities.dimensions import TEMPERATURE, WARMING
from plancheck.quantities.units import difference_unit, read_unit


def temperature_arithmetic(operator: str, first: Type, second: Type) -> Type:
    if operator == "-" and first.dimension == second.dimension:
        return Type.measured_in(difference_unit(first.unit or read_unit("degC")))
    if operator in "+-" and (first.dimension, second.dimension) == (TEMPERATURE, WARMING):
        return first
    remedy = "Take one temperature from another, or follow it with a difference, as in '+ 5 deltaF'."
    raise Refusal("Temperatures cannot be added to each other, multiplied or divided.", remedy)


def below_zero(node: Node) -> Node:
    """A temperature with a minus sign before it, such as `-10 degF`."""
    if not (isinstance(node, Literal) and node.type.unit):
        raise Refusal(
            "Only a written temperature can take a minus sign.", "Put the sign before a number, as in -10 degF."
        )
    return replace(node, value=2 * node.type.unit.zero - node.value, text=f"-{node.text}")
