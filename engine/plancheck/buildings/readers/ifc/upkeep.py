"""Two things in a model that would otherwise go unseen: parts that share an id, and parts that are to be taken out."""

import hashlib
from typing import Any

import ifcopenshell.guid

from plancheck.documents.scalars import plain_name

_STATUSES = ("status", "renovation_status")
_GONE = ("demolish", "to_be_demolished", "demolished", "temporary")
_PHASE = "phase_demolished"


def by_own_id(model: Any) -> dict[str, Any]:
    """Each product by its GlobalId. One that has another's is given a new one, so that both are measured."""
    found: dict[str, Any] = {}
    for entity in sorted(model.by_type("IfcProduct"), key=lambda entity: entity.id()):
        name = entity.GlobalId
        if name and name in found:
            name = ifcopenshell.guid.compress(hashlib.sha256(f"{name} {entity.id()}".encode()).hexdigest()[:32])
            entity.GlobalId = name
        found[name] = entity
    return found


def demolished(model: Any) -> list[Any]:
    """By the standard's own Status, or as Archicad and Revit mark them."""
    found = []
    for relation in model.by_type("IfcRelDefinesByProperties"):
        if any(map(_says_gone, getattr(relation.RelatingPropertyDefinition, "HasProperties", None) or ())):
            found += relation.RelatedObjects
    return found


def _says_gone(item: Any) -> bool:
    name = item.Name or ""
    if not name.lower().endswith(("status", "demolished")):
        return False
    held = getattr(item, "EnumerationValues", None) or [getattr(item, "NominalValue", None)]
    values = [plain_name(str(value.wrappedValue)) for value in held if value is not None]
    if plain_name(name) == _PHASE:
        return any(value not in ("", "none", "<none>") for value in values)
    return plain_name(name) in _STATUSES and any(value in _GONE for value in values)
