"""Turns a model's bodies into triangles, once: they are kept in the cache folder by the model's content."""

import hashlib
import pickle
from typing import Any, NamedTuple, cast

import ifcopenshell
import ifcopenshell.geom
import numpy as np

from plancheck.law.cache.folder import CacheFolder

_LAYOUT = "meshes 3"
_QUICK, _THOROUGH = "hybrid-cgal-simple-opencascade", "opencascade"
_SEE_THROUGH = 0.2
_GLASS = ("glas", "verre", "vitr", "vidrio", "cristal")
_BODIES = ("Body", "Facetation", "Body-FallBack")


class Mesh(NamedTuple):
    points: Any
    """In metres, turned to the model's axes, and measured from `origin`."""
    faces: Any
    clear: Any
    origin: Any
    own_axis: Any

    @property
    def triangles(self) -> Any:
        return self.points[self.faces] + self.origin


class Meshes:
    def __init__(self, content: bytes) -> None:
        self.name = hashlib.sha256(f"{_LAYOUT} {ifcopenshell.version} ".encode() + content).hexdigest()
        self._folder = CacheFolder.find()
        stored = self._folder.load(self.name) if self._folder else None
        self._made: dict[tuple[int, bool], Mesh | None] = pickle.loads(stored) if stored else {}
        self._kept = len(self._made)
        self._settings: dict[bool, Any] = {cut: cast(Any, ifcopenshell.geom).settings() for cut in (True, False)}
        self._settings[False].set("disable-opening-subtractions", True)

    def of(self, entity: Any, with_openings: bool = True) -> Mesh | None:
        key = (entity.id(), with_openings and bool(getattr(entity, "HasOpenings", ())))
        if key not in self._made:
            self._made[key] = self._make(entity, key[1])
        return self._made[key]

    def keep(self) -> None:
        if self._folder and len(self._made) > self._kept:
            self._folder.store(self.name, pickle.dumps(self._made))

    def _make(self, entity: Any, with_openings: bool) -> Mesh | None:
        named = {shape.RepresentationIdentifier or "Body": shape for shape in reversed(shapes_of(entity))}
        body = next((named[name] for name in _BODIES if name in named), None)
        if body is None:
            return None
        # A body that is already made of flat faces needs no solid modelling, which is ten times slower.
        kernels = (_QUICK, _THOROUGH) if _is_faceted(body) and not with_openings else (_THOROUGH,)
        shape = next(filter(None, (self._shape(entity, body, with_openings, kernel) for kernel in kernels)), None)
        if shape is None:
            return None
        placement, geometry = np.array(shape.transformation.matrix).reshape(4, 4), shape.geometry
        points, faces = np.array(geometry.verts).reshape(-1, 3), np.array(geometry.faces, np.int32).reshape(-1, 3)
        if not len(faces) or not np.isfinite(points).all():
            return None
        # A face with no style has the index -1, and so takes the last entry.
        clear = np.array([*map(_is_glass, geometry.materials), False])[np.array(geometry.material_ids)]
        return Mesh(points @ placement[:3, :3], faces, clear, placement[3, :3], placement[0, :3])

    def _shape(self, entity: Any, body: Any, with_openings: bool, kernel: Any) -> Any:
        try:
            return ifcopenshell.geom.create_shape(self._settings[with_openings], entity, body, geometry_library=kernel)
        except RuntimeError:
            return None


def shapes_of(entity: Any) -> Any:
    return entity.Representation.Representations if getattr(entity, "Representation", None) else ()


def _is_faceted(body: Any, depth: int = 0) -> bool:
    if body.RepresentationType != "MappedRepresentation" or depth > 3:
        return body.RepresentationType in ("Brep", "Tessellation")
    sources = (item.MappingSource.MappedRepresentation for item in body.Items if item.is_a("IfcMappedItem"))
    return all(_is_faceted(source, depth + 1) for source in sources)


def _is_glass(style: Any) -> bool:
    """IfcOpenShell makes up a transparent style, named for the class, for a window that has none."""
    name = style.name.casefold()
    is_own = not (name.startswith("ifc") and "style" not in name) and name != "defaultmaterial"
    return is_own and (
        style.transparency > _SEE_THROUGH or ("fiberglas" not in name and any(w in name for w in _GLASS))
    )
