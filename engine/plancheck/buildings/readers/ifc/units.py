"""A model's units. Worked out here, as IfcOpenShell's own conversion of areas can be 1000 times off."""

import math
from typing import Any

from plancheck.errors import Refusal
from plancheck.quantities.printing import UnitSystem

_PREFIXES = {"GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1, "DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_MEASURES = {
    "Length": ("LENGTHUNIT", "m"),
    "Area": ("AREAUNIT", "m2"),
    "Volume": ("VOLUMEUNIT", "m3"),
    "PlaneAngle": ("PLANEANGLEUNIT", "rad"),
    "Mass": ("MASSUNIT", "kg"),
    "Time": ("TIMEUNIT", "s"),
    "Force": ("FORCEUNIT", "N"),
    "Pressure": ("PRESSUREUNIT", "Pa"),
    "LinearForce": ("LINEARFORCEUNIT", "N/m"),
    "PlanarForce": ("PLANARFORCEUNIT", "Pa"),
    "ModulusOfElasticity": ("MODULUSOFELASTICITYUNIT", "Pa"),
    "MassDensity": ("MASSDENSITYUNIT", "kg/m3"),
}
_DEEPEST = 10


class Units:
    def __init__(self, model: Any) -> None:
        assignments = [project.UnitsInContext for project in model.by_type("IfcProject") if project.UnitsInContext]
        self._assigned = {getattr(unit, "UnitType", None): unit for item in assignments for unit in item.Units}
        units = (unit for item in assignments for unit in item.Units)
        self._lengths = [unit for unit in units if getattr(unit, "UnitType", None) == "LENGTHUNIT"]

    def settle_length(self, model: Any) -> None:
        """Make sure that the bodies are built at the size at which the properties are read."""
        if not self._lengths:
            raise Refusal("The model does not state its unit of length.", "Export it again.")
        try:
            sizes = list(map(_size, self._lengths))
        except Refusal:
            raise Refusal("The model's unit of length has no known size.", "Export it again.") from None
        if not math.isclose(min(sizes), max(sizes)):
            raise Refusal("The model states two different units of length.", "Export it again.")
        # IfcOpenShell follows one conversion only, and would take a foot of 12 inches for a metre.
        for factor in filter(None, (getattr(unit, "ConversionFactor", None) for unit in self._lengths)):
            if not factor.UnitComponent.is_a("IfcSIUnit"):
                factor.ValueComponent = model.create_entity("IfcRatioMeasure", sizes[0])
                factor.UnitComponent = model.create_entity("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE")

    @property
    def system(self) -> UnitSystem:
        return "si" if self._assigned["LENGTHUNIT"].is_a("IfcSIUnit") else "us"

    def written(self, number: float, measure: str, own_unit: Any = None) -> str:
        """The number as a measurement in SI units. `measure` is its IFC type, such as IfcPositiveLengthMeasure."""
        name = measure.removeprefix("Ifc").removesuffix("Measure")
        name = name.removeprefix("Positive").removeprefix("NonNegative").removeprefix("Normalised")
        if name == "Ratio":
            return f"{number:.10g}:1"
        if name not in _MEASURES:
            return f"{number:.10g}"
        unit_type, symbol = _MEASURES[name]
        unit = own_unit or self._assigned.get(unit_type)
        if unit is None or getattr(unit, "UnitType", None) != unit_type:
            raise Refusal(f"The model does not state its {unit_type}.")
        return f"{number * _size(unit):.12g} {symbol}"


def _size(unit: Any, depth: int = 0) -> float:
    if depth < _DEEPEST and unit.is_a("IfcSIUnit") and (not unit.Prefix or unit.Prefix in _PREFIXES):
        power = _PREFIXES.get(unit.Prefix, 0) * _POWERS.get(unit.Name, 1) - (3 if unit.Name == "GRAM" else 0)
        return float(10.0**power)
    if depth < _DEEPEST and unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * _size(factor.UnitComponent, depth + 1)
    if depth < _DEEPEST and unit.is_a("IfcDerivedUnit"):
        size = 1.0
        for element in unit.Elements:
            size *= _size(element.Unit, depth + 1) ** element.Exponent
        return size
    raise Refusal("Its unit has no known size.")
