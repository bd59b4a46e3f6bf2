"""How the entities of a model are related, and what they are called."""

import re
from typing import Any

from ifcopenshell.util.element import get_type

_REVIT_NAME = re.compile(r"([^:]+):([^:]+)(?::\2)?:(\d{4,})((?::\d+)?(?: (?:Run|Stair) \d+)?)")


def opening_of(entity: Any) -> Any:
    return next((relation.RelatingOpeningElement for relation in getattr(entity, "FillsVoids", ())), None)


def host_of(entity: Any) -> Any:
    """The element that an opening is cut in, or that a door or a window sits in."""
    opening = entity if entity.is_a("IfcOpeningElement") else opening_of(entity)
    return next((relation.RelatingBuildingElement for relation in getattr(opening, "VoidsElements", ())), None)


def only_space_of(entity: Any) -> Any:
    spaces = [relation.RelatingSpace for relation in getattr(entity, "ProvidesBoundaries", ())]
    inside = {space.id(): space for space in spaces if space.is_a("IfcSpace")}
    return next(iter(inside.values())) if len(inside) == 1 else None


def parts_of(whole: Any) -> list[Any]:
    return [part for relation in whole.IsDecomposedBy for part in relation.RelatedObjects]


def wholes_of(part: Any) -> list[Any]:
    return [relation.RelatingObject for relation in part.Decomposes]


def type_name(entity: Any) -> str:
    """An export with no type objects names the type in each element, before the element's own number."""
    name = getattr(get_type(entity), "Name", None) or getattr(entity, "ObjectType", None) or ""
    return re.sub(r":\d+$", "", name.strip())


def names_of(entity: Any) -> str:
    """The names that may say what it is. A space's number and type are left out, as they often mislead."""
    if long_name := (getattr(entity, "LongName", None) or "").strip():
        return long_name
    return " / ".join(filter(None, (entity.Name, "" if entity.is_a("IfcSpace") else type_name(entity))))


def operation_of(entity: Any) -> frozenset[str]:
    """How a door or a window opens, in the standard's words, as its type and its panels say."""
    kind = get_type(entity)
    own = [item.RelatingPropertyDefinition for item in entity.IsDefinedBy if item.is_a("IfcRelDefinesByProperties")]
    holders = [entity, kind, *own, *(getattr(kind, "HasPropertySets", None) or ())]
    holders = [holder for holder in holders if hasattr(holder, "is_a") and not holder.is_a("IfcWindowStyle")]
    words = {getattr(holder, name, None) for holder in holders for name in ("OperationType", "PanelOperation")}
    words |= {"FIXEDCASEMENT"} if entity.is_a("IfcPlate") else set()
    return frozenset(word for word in words if word not in (None, "NOTDEFINED", "USERDEFINED", "OTHEROPERATION"))


def short_name(entity: Any) -> str:
    """Revit writes `Family:Type:Id`. A designer finds an element by its id, and one name is enough beside it."""
    name = (entity.Name or "").strip()
    if not (parts := _REVIT_NAME.fullmatch(name)):
        return name
    family, own_type, number, run = parts.groups()
    return f"{own_type if entity.is_a('IfcWall') else family} {number}{run}"
