"""What an IFC element states: attributes, properties, quantities and material layers."""

import re
from functools import cache
from typing import Any, NamedTuple

import ifcopenshell
from ifcopenshell.util.element import get_material, get_type

from plancheck.buildings.readers.ifc.units import Units
from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, quoted


class Clash(NamedTuple):
    first: object
    second: object


class Property(NamedTuple):
    group: str
    """Its property set. Empty for an attribute."""
    name: str
    value: object
    measure: str
    unit: Any = None
    on_type: bool = False

    def __str__(self) -> str:
        return (f"{self.group}.{self.name}" if self.group else self.name) + (" of its type" if self.on_type else "")

    def written(self, units: Units) -> str:
        if isinstance(self.value, Clash):
            raise Refusal(f"It is stated twice, as {quoted(self.value.first)} and as {quoted(self.value.second)}.")
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        if isinstance(self.value, int | float):
            return units.written(self.value, self.measure, self.unit)
        if not isinstance(self.value, str):
            raise Refusal("It is not a single value.")
        return self.value


class Layer(NamedTuple):
    material: str
    thickness: float
    """In the model's unit of length."""


def properties(entity: Any) -> dict[tuple[str, str], Property]:
    """The properties, keyed by their set and name. An element's own value overrides that of its type."""
    kind = get_type(entity)
    groups = [(group, True) for group in getattr(kind, "HasPropertySets", None) or ()]
    for relation in entity.IsDefinedBy:
        if relation.is_a("IfcRelDefinesByProperties"):
            held = relation.RelatingPropertyDefinition
            several = held if isinstance(held, tuple) else getattr(held, "wrappedValue", (held,))
            groups += [(group, False) for group in several]
    found: dict[tuple[str, str], Property] = {}
    for group, on_type in groups:
        for item in getattr(group, "HasProperties", None) or getattr(group, "Quantities", None) or ():
            value, measure = _value(item)
            if value is not None:
                stated = Property(
                    group.Name or "", item.Name or "", value, measure, getattr(item, "Unit", None), on_type
                )
                key = plain_name(stated.group), plain_name(stated.name)
                if (twin := found.get(key)) and twin.on_type == on_type and twin.value != value:
                    stated = twin if isinstance(twin.value, Clash) else twin._replace(value=Clash(twin.value, value))
                found[key] = stated
    return found


def attribute(entity: Any, name: str) -> Property | None:
    measure = _attribute_types(entity.is_a(True)).get(name)
    value = None if measure is None else getattr(entity, name)
    return None if value is None else Property("", name, value, measure or "")


@cache
def _attribute_types(full_class: str) -> dict[str, str]:
    schema, name = full_class.split(".")
    declaration: Any = ifcopenshell.schema_by_name(schema).declaration_by_name(name)
    return {
        item.name(): "".join(re.findall(r"Ifc\w+", str(item.type_of_attribute()))[:1])
        for item in declaration.all_attributes()
    }


def layers(entity: Any) -> list[Layer]:
    """A plain material counts as one layer of unknown thickness."""
    material: Any = get_material(entity, should_skip_usage=True)
    if material is None:
        return []
    if material.is_a("IfcMaterialLayerSet"):
        return [
            Layer(getattr(layer.Material, "Name", None) or "", layer.LayerThickness)
            for layer in material.MaterialLayers
        ]
    if material.is_a("IfcMaterialConstituentSet"):
        parts = [part.Material for part in material.MaterialConstituents or ()]
    else:
        parts = material.Materials if material.is_a("IfcMaterialList") else [material]
    return [Layer(getattr(part, "Name", None) or "", 0.0) for part in parts]


def _value(item: Any) -> tuple[object, str]:
    if item.is_a("IfcPhysicalSimpleQuantity"):
        return item[3], item.is_a().replace("Quantity", "").replace("Weight", "Mass") + "Measure"
    held = getattr(item, "NominalValue", None)
    if item.is_a("IfcPropertyEnumeratedValue") and len(item.EnumerationValues or ()) == 1:
        [held] = item.EnumerationValues
    return (None, "") if held is None else (held.wrappedValue, held.is_a())
