"""Generates small IFC models. Sizes are given in metres, and written in the model's own unit."""

import math
import uuid

import ifcopenshell
import ifcopenshell.guid

METRES_IN = {"m": 1.0, "mm": 0.001, "ft": 0.3048}


class House:
    def __init__(self, schema="IFC4", unit="m", turned=0.0, moved=(0.0, 0.0, 0.0)):
        """`turned` and `moved` site the parts that `part` makes."""
        self._siting = (turned, moved)
        self.model = ifcopenshell.file(schema=schema)
        self.scale = 1 / METRES_IN[unit]
        self._count = 0
        new = self.model.create_entity
        length = new("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE", Prefix="MILLI" if unit == "mm" else None)
        area = new("IfcSIUnit", UnitType="AREAUNIT", Name="SQUARE_METRE")
        if unit == "ft":
            length = self.converted(length, "FOOT", 0.3048, 1)
            area = self.converted(area, "SQUARE FOOT", 0.3048**2, 2)
        pressure = new("IfcSIUnit", UnitType="PRESSUREUNIT", Name="PASCAL", Prefix="MEGA")
        self.context = new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-6, self._axes())
        self.units = new("IfcUnitAssignment", [length, area, pressure])
        self.rooted("IfcProject", "House", RepresentationContexts=[self.context], UnitsInContext=self.units)

    def converted(self, base, name, size, power):
        new = self.model.create_entity
        factor = new("IfcMeasureWithUnit", new("IfcRatioMeasure", size), base)
        exponents = new("IfcDimensionalExponents", power, 0, 0, 0, 0, 0, 0)
        return new("IfcConversionBasedUnit", exponents, base.UnitType, name, factor)

    def rooted(self, ifc_class, name=None, **attributes):
        self._count += 1
        global_id = ifcopenshell.guid.compress(uuid.UUID(int=self._count).hex)
        return self.model.create_entity(ifc_class, GlobalId=global_id, Name=name, **attributes)

    def _axes(self, degrees=0.0, origin=(0.0, 0.0, 0.0)):
        new, turn = self.model.create_entity, math.radians(degrees)
        up, along = new("IfcDirection", (0.0, 0.0, 1.0)), new("IfcDirection", (math.cos(turn), math.sin(turn), 0.0))
        return new("IfcAxis2Placement3D", new("IfcCartesianPoint", [x * self.scale for x in origin]), up, along)

    def part(self, ifc_class, name, *solids, **attributes):
        """A part of a whole house, from `block`, `prism` and `profile`."""
        shapes = [self.model.create_entity("IfcShapeRepresentation", self.context, "Body", "SweptSolid", solids)]
        shape = self.model.create_entity("IfcProductDefinitionShape", None, None, shapes)
        placement = self.model.create_entity("IfcLocalPlacement", None, self._axes(*self._siting))
        return self.rooted(ifc_class, name, ObjectPlacement=placement, Representation=shape, **attributes)

    def storey(self, name, level):
        turned, (x, y, z) = self._siting
        placement = self.model.create_entity("IfcLocalPlacement", None, self._axes(turned, (x, y, z + level)))
        return self.rooted("IfcBuildingStorey", name, ObjectPlacement=placement, Elevation=level * self.scale)

    def block(self, x, y, z):
        """Each is a least and a greatest."""
        return self.prism([(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], z)

    def prism(self, plan, z):
        return self._swept(plan, self._axes(origin=(0.0, 0.0, z[0])), z[1] - z[0])

    def profile(self, section, y):
        """A section in x and z, drawn out along y."""
        new = self.model.create_entity
        origin = new("IfcCartesianPoint", (0.0, y[1] * self.scale, 0.0))
        axes = new(
            "IfcAxis2Placement3D", origin, new("IfcDirection", (0.0, -1.0, 0.0)), new("IfcDirection", (1.0, 0.0, 0.0))
        )
        return self._swept(section, axes, y[1] - y[0])

    def _swept(self, outline, axes, depth):
        new = self.model.create_entity
        points = [new("IfcCartesianPoint", (float(x * self.scale), float(y * self.scale))) for x, y in outline]
        profile = new("IfcArbitraryClosedProfileDef", "AREA", None, new("IfcPolyline", [*points, points[0]]))
        return new("IfcExtrudedAreaSolid", profile, axes, new("IfcDirection", (0.0, 0.0, 1.0)), depth * self.scale)

    def glass(self, solid):
        new = self.model.create_entity
        shading = new(
            "IfcSurfaceStyleRendering", new("IfcColourRgb", None, 0.5, 0.7, 0.9), 0.8, ReflectanceMethod="FLAT"
        )
        style = new("IfcSurfaceStyle", "Clear", "BOTH", [shading])
        new(
            "IfcStyledItem",
            solid,
            [new("IfcPresentationStyleAssignment", [style]) if self.model.schema == "IFC2X3" else style],
        )
        return solid

    def fill(self, wall, filler, hole):
        opening = self.part("IfcOpeningElement", filler.Name, hole)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=opening)
        self.rooted("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=filler)
        return filler

    def solid(self, ifc_class, name, outline, height, turned=0.0, askew=0.0):
        """`turned` turns the element's placement; `askew` turns its body within that placement."""
        new = self.model.create_entity
        body = self._swept(outline, self._axes(askew), height)
        shapes = [new("IfcShapeRepresentation", self.context, "Body", "SweptSolid", [body])]
        placement = new("IfcLocalPlacement", None, self._axes(turned))
        shape = new("IfcProductDefinitionShape", None, None, shapes)
        return self.rooted(ifc_class, name, ObjectPlacement=placement, Representation=shape)

    def box(self, ifc_class, name, length, depth, height, **turns):
        return self.solid(ifc_class, name, [(0, 0), (length, 0), (length, depth), (0, depth)], height, **turns)

    def wall(self, name, length=6.0, thickness=0.5, height=2.5, **turns):
        return self.box("IfcWall", name, length, thickness, height, **turns)

    def property_set(self, name, **values):
        """Each value is an IFC type and what it holds."""
        new = self.model.create_entity
        held = [new("IfcPropertySingleValue", key, None, new(*value)) for key, value in values.items()]
        return self.rooted("IfcPropertySet", name, HasProperties=held)

    def state(self, element, group, **values):
        held = self.property_set(group, **values)
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=held)

    def state_on_type(self, walls, group, **values):
        kind = self.rooted("IfcWallType", "Type", HasPropertySets=[self.property_set(group, **values)])
        self.rooted("IfcRelDefinesByType", RelatedObjects=walls, RelatingType=kind)

    def layer(self, walls, *layers):
        new = self.model.create_entity
        built = [new("IfcMaterialLayer", new("IfcMaterial", name), size * self.scale) for name, size in layers]
        self.rooted(
            "IfcRelAssociatesMaterial", RelatedObjects=walls, RelatingMaterial=new("IfcMaterialLayerSet", built)
        )

    def door(self, name, wall, hole, stated, turned=0.0):
        """`hole` and `stated` are each a width and a height."""
        opening = self.box("IfcOpeningElement", name, hole[0], 0.5, hole[1], turned=turned)
        door = self.rooted("IfcDoor", name, OverallWidth=stated[0] * self.scale, OverallHeight=stated[1] * self.scale)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=opening)
        self.rooted("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=door)
        return door

    def save(self, path):
        path.write_text(self.model.to_string(), encoding="ascii")
        return path


def bale_house(schema="IFC4", unit="m"):
    """Four walls of 18 in bales under 1 in of lime. The north one is 4.2 m high, the others 2.5 m."""
    house = House(schema, unit)
    sides = {"North": (4.2, 0), "East": (2.5, 90), "South": (2.5, 180), "West": (2.5, 270)}
    walls = [house.wall(name, 6.0, 0.508, height, turned=turn) for name, (height, turn) in sides.items()]
    house.layer(walls, ("Lime plaster", 0.0254), ("Straw bale", 0.4572), ("Lime plaster", 0.0254))
    house.state_on_type(walls, "Pset_WallCommon", IsExternal=("IfcBoolean", True), LoadBearing=("IfcBoolean", False))
    house.door("Front door", walls[1], (0.95, 2.1), (0.9, 2.05), turned=90)
    return house
