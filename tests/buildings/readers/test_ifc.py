import codecs
import math
from collections import Counter

import pytest

pytest.importorskip("ifcopenshell")

from ifc_houses import House, bale_house

FOOT, INCH = 0.3048, 0.0254
PROJECT = """
    format: 1
    project: {packs: [ibc-strawbale-2012], files: [house.ifc]}
    building: {stories: 1}
"""


@pytest.fixture
def read(run, tmp_path):
    """The facts of a model by label and name, and the notes."""

    def read(house, *others):
        result = run("facts", house.save(tmp_path / "house.ifc"), *others, "-f", "json")
        assert result.code == 0, result.err
        return {(fact["label"], fact["name"]): fact["value"] for fact in result.json["facts"]}, result.json["notes"]

    return read


@pytest.mark.parametrize(("schema", "unit"), [("IFC4", "m"), ("IFC4", "ft"), ("IFC2X3", "mm")])
def test_a_bale_wall_is_measured_in_its_own_axes(read, schema, unit):
    facts, notes = read(bale_house(schema, unit))
    assert {name: value for (label, name), value in facts.items() if label == "East"} == pytest.approx(
        {"height": 2.5 / FOOT, "length": 6 / FOOT, "thickness": 20, "exterior": True, "load_bearing": False}
        | {"construction": "straw-bale", "bale_thickness": 18, "plaster": "lime", "plaster_thickness": 1}
    )
    assert facts["Front door", "width"] == pytest.approx(0.9 / INCH)
    assert notes == []


def test_the_too_tall_wall_of_a_generated_house_fails(run, write, tmp_path):
    house = bale_house()
    house.save(tmp_path / "house.ifc")
    result = run("check", write("project.yaml", PROJECT), "-f", "json")
    [failure] = [finding for finding in result.json["findings"] if finding["outcome"] == "fail"]
    assert (result.code, failure["label"], failure["citation"]["clause"]) == (1, "North", "2405.12")
    assert failure["element"] == house.model.by_type("IfcWall")[0].GlobalId
    # A hard-plastered wall has H²/T of at most 80, with its height and its bales' thickness in feet.
    assert (failure["provided"]["value"], failure["limit"]["value"]) == pytest.approx((4.2 / FOOT, math.sqrt(80 * 1.5)))


def test_a_body_that_lies_askew_or_bends_is_not_taken_for_a_thick_wall(read):
    house = House()
    house.wall("Askew", turned=20, askew=30)
    house.wall("Across", askew=90)
    house.wall("Pier", length=0.3)
    house.solid("IfcWall", "Mitred", [(0, 0), (2, 0), (1.5, 0.5), (0.5, 0.5)], 2.5)
    house.solid("IfcWall", "Bent", [(0, 0), (4, 0), (4, 3), (3.5, 3), (3.5, 0.5), (0, 0.5)], 2.5)
    facts, [note] = read(house)
    for name, length in {"Askew": 6, "Across": 6, "Pier": 0.3, "Mitred": 2}.items():
        assert (facts[name, "length"], facts[name, "thickness"]) == pytest.approx((length / FOOT, 0.5 / INCH))
    assert [name for label, name in facts if label == "Bent"] == ["height"]
    assert "curved or bent" in note


def test_a_stated_size_far_from_the_body_is_reported(read):
    house = House()
    sizes = {"Height": ("IfcLengthMeasure", 3.2), "Length": ("IfcLengthMeasure", 6.5)}
    house.state(house.wall("A"), "Qto_WallBaseQuantities", **sizes)
    facts, [note] = read(house)
    assert facts["A", "height"] == pytest.approx(2.5 / FOOT)
    assert "its height is 2.5 m by its body, which is used, but 3.2 m by Qto_WallBaseQuantities.Height" in note


def test_an_area_has_a_unit_of_its_own(read):
    house = House(unit="mm")
    length, square_metre, _ = house.units.Units
    house.units.Units = [length, house.converted(square_metre, "SQUARE FOOT", FOOT**2, 2)]
    room = house.rooted("IfcSpace", "Den")
    area = house.model.create_entity("IfcQuantityArea", "NetFloorArea", AreaValue=120.0)
    quantities = house.rooted("IfcElementQuantity", "Qto_SpaceBaseQuantities", Quantities=[area])
    house.rooted("IfcRelDefinesByProperties", RelatedObjects=[room], RelatingPropertyDefinition=quantities)
    assert read(house)[0]["Den", "floor_area"] == pytest.approx(120)


def test_the_occurrence_wins_over_its_type_and_an_absent_property_is_unknown(read):
    house = House()
    typed, own, _, unsure = (house.wall(name) for name in ("Typed", "Own", "Silent", "Unsure"))
    house.state_on_type([typed, own], "Pset_WallCommon", LoadBearing=("IfcBoolean", False))
    house.state(own, "Pset_WallCommon", LoadBearing=("IfcBoolean", True))
    house.state(unsure, "Pset_WallCommon", LoadBearing=("IfcLogical", "UNKNOWN"))
    found = {label: value for (label, name), value in read(house)[0].items() if name == "load_bearing"}
    assert found == {"Typed": False, "Own": True}


@pytest.mark.parametrize(
    ("layers", "expected"),
    [
        (["Lime plaster", "Straw bale", "Clay plaster"], {"construction": "straw-bale"}),
        (["Lime plaster", "Clay plaster", "Strohballen", "Lime plaster"], {"construction": "straw-bale"}),
        (["Clay plaster with straw", "Light straw clay", "Clay plaster with straw"], {"construction": "other"}),
        (["Mud-lime plaster", "Straw bale", "Mud-lime plaster"], {"construction": "straw-bale"}),
        (["Paint - Strawberry", "Concrete"], {"construction": "concrete"}),
        (["Brick", "Insulation"], {"construction": "masonry"}),
        (["Brick", "2x4 wood studs", "Gypsum board"], {"construction": "wood-frame"}),
        (["Plasterboard", "Metal stud layer", "Concrete block"], {"construction": "masonry"}),
        (["Concrete block"], {"construction": "masonry"}),
    ],
)
def test_layers_claim_only_what_they_show(read, layers, expected):
    house = House()
    house.layer([house.wall("A")], *((name, 0.1) for name in layers))
    assert {
        name: value for (_, name), value in read(house)[0].items() if name in ("construction", "plaster")
    } == expected


@pytest.mark.parametrize("stated", [{"InsidePlaster": "TBD"}, {"InsidePlaster": "earthen"}, {"Plaster": "TBD"}])
def test_layers_do_not_fill_in_what_a_property_leaves_open(run, write, tmp_path, stated):
    house = House()
    wall = house.wall("A", thickness=0.508, height=3.2)
    house.layer([wall], ("Lime plaster", 0.0254), ("Straw bale", 0.4572), ("Lime plaster", 0.0254))
    house.state(wall, "Pset_WallCommon", LoadBearing=("IfcBoolean", False))
    house.save(tmp_path / "house.ifc")
    assert run("check", write("p.yaml", PROJECT)).code == 0
    house.state(wall, "Plancheck", **{name: ("IfcLabel", text) for name, text in stated.items()})
    house.save(tmp_path / "house.ifc")
    assert run("check", tmp_path / "p.yaml").code == 3


@pytest.mark.parametrize(("foot", "heights"), [(0.0, 2), (2.0, 0)])
def test_stacked_parts_do_not_pass_for_low_walls(read, foot, heights):
    house = House(unit="mm")
    parts = [house.wall("Lower", height=2.0), house.wall("Upper", height=1.8)]
    parts[1].ObjectPlacement.RelativePlacement.Location.Coordinates = (0.0, 0.0, foot * 1000)
    house.rooted("IfcRelAggregates", RelatingObject=house.rooted("IfcWall", "Whole"), RelatedObjects=parts)
    facts, notes = read(house)
    assert sum(name == "height" for _, name in facts) == heights
    assert sum("a whole 3.8 m high" in note for note in notes) == 2 - heights


def test_layers_thicker_than_their_wall_give_no_thickness(read):
    house = House()
    house.layer([house.wall("A", thickness=0.35)], ("Straw bale", 0.457))
    facts, [note] = read(house)
    assert ("A", "bale_thickness") not in facts
    assert "add up to 0.457 m in a body of 0.35 m" in note


def test_an_element_of_no_class_is_named(read):
    house = House()
    house.wall("A")
    house.box("IfcBuildingElementProxy", "Gable", 6.0, 0.5, 5.0)
    assert "not read: 'Gable'" in read(house)[1][0]


@pytest.mark.parametrize(("height", "agrees"), [("2.51 m", True), ("2.50 m", False), ("3 m", False)])
def test_a_schedule_may_round_the_models_size(run, write, tmp_path, height, agrees):
    house = House()
    house.wall("A", height=2.5124)
    result = run(
        "facts", house.save(tmp_path / "house.ifc"), write("walls.csv", f"id,height\nA,{height}\n"), "--units", "si"
    )
    assert (result.code, "height = 2.5124 m" in result.out) == ((0, True) if agrees else (2, False))


def test_a_door_that_cannot_fit_its_opening_takes_the_size_of_the_opening(read):
    house = House()
    wall = house.wall("A")
    house.door("Swapped", wall, (0.9, 2.1), (2.1, 0.9)).Name = "Door"
    facts, [note] = read(house)
    assert (facts["Door", "width"], facts["Door", "height"]) == pytest.approx((0.9 / INCH, 2.1 / INCH), rel=1e-4)
    assert facts["Swapped", "width"] == pytest.approx(0.9 / FOOT)
    assert "cannot fit its opening" in note


def test_stairs_give_way_to_their_flights_and_railings_are_guards(read):
    house = House(unit="mm")
    stair, flight = house.rooted("IfcStair", "Stair"), house.rooted("IfcStairFlight", "Flight", NumberOfRisers=14)
    house.rooted("IfcRelAggregates", RelatingObject=stair, RelatedObjects=[flight])
    house.state(stair, "Pset_StairCommon", NumberOfRiser=("IfcCountMeasure", 14))
    house.state(flight, "Pset_StairFlightCommon", RiserHeight=("IfcPositiveLengthMeasure", 177.8))
    house.state(house.rooted("IfcRailing", "Rail"), "Pset_RailingCommon", Height=("IfcReal", 914.4))
    expected = {("Flight", "risers"): 14, ("Flight", "riser_height"): 7, ("Rail", "height"): 36}
    assert read(house)[0] == pytest.approx(expected)


def test_a_users_mapping_and_fact_set_add_facts(read, write):
    house = House()
    wall = house.wall("A")
    house.layer([wall], ("Paja", 0.4572))
    house.state(wall, "Lab", Strength=("IfcPressureMeasure", 6.894757293))
    house.state(wall, "Plancheck", BaleOrientation=("IfcLabel", "on edge"), StapleSpacing=("IfcLabel", "2 in"))
    mapping = """
        format: 1
        kinds:
          wall:
            properties: {plaster_strength: Lab.Strength}
            layers: [{material: paja, facts: {construction: straw-bale}, thickness: bale_thickness}]
    """
    write("own.yaml", mapping)
    facts, _ = read(house, write("p.yaml", "format: 1\nproject: {ifc_mapping: own.yaml}"))
    names = ("plaster_strength", "bale_thickness", "bale_orientation", "staple_spacing", "height")
    assert [facts["A", name] for name in names] == pytest.approx([1000, 18, "on-edge", 2, 2.5 / FOOT])


def test_a_slip_in_a_mapping_is_refused(run, write, tmp_path):
    write("own.yaml", "format: 1\nkinds:\n  wall: {properties: {hieght: A.B}}")
    project = write("p.yaml", "format: 1\nproject: {ifc_mapping: own.yaml}")
    assert "own.yaml:3: 'hieght' is not a fact" in run("facts", project, House().save(tmp_path / "h.ifc")).err


def test_a_project_file_names_an_element_by_global_id_or_by_a_unique_name(read, run, write, tmp_path):
    house = House()
    _, twin, _ = house.wall("North"), house.wall("Twin"), house.wall("Twin")

    def project(elements):
        return write("p.yaml", f"format: 1\nelements: {elements}")

    walls = f"wall: {{north: {{overrides: {{height: 9 ft}}}}, '{twin.GlobalId}': {{exterior: no}}}}"
    facts, _ = read(house, project(f"{{{walls}, door: {{D1: {{wall: North}}}}}}"))
    assert (facts["North", "height"], facts["Twin", "exterior"]) == (9, False)
    assert facts["D1", "wall"] == house.model.by_type("IfcWall")[0].GlobalId
    model = tmp_path / "house.ifc"
    assert twin.GlobalId in run("facts", project("{wall: {Twin: {exterior: no}}}"), model).err
    assert "is 9 ft here, but 2.5 m at" in run("facts", project("{wall: {North: {height: 9 ft}}}"), model).err
    assert "is not in the model" in read(house, project("{wall: {Nroth: {exterior: no}}}"))[1][0]


@pytest.mark.parametrize("encode", [lambda text: codecs.BOM_UTF8 + text.encode(), lambda text: text.encode("cp1252")])
def test_a_byte_order_mark_and_raw_accents_are_read(run, tmp_path, encode):
    (tmp_path / "h.ifc").write_bytes(encode(bale_house().model.to_string().replace("North", "Façade süd")))
    assert run("facts", tmp_path / "h.ifc", "-f", "json").json["facts"][0]["label"] == "Façade süd"


def without_line(text, word):
    return "\n".join(line for line in text.split("\n") if word not in line)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) * 2 // 3], "cut short"),
        (lambda text: without_line(text, "'North'"), "is used but is not in the file"),
        (lambda text: text.replace("IFCWALL(", "IFCWALLL(", 1), "cannot be read"),
        (lambda text: text.replace("'IFC4'", "'IFC2X2_FINAL'"), "IFC2X3 or IFC4"),
        (lambda text: text.replace(".LENGTHUNIT.", ".TIMEUNIT."), "unit of length"),
        (
            lambda text: text.replace("'North',$,$,", "'North',$,$,'x');/*", 1).replace("$,$);\n#", "$,$);*/\n#"),
            "h.ifc",
        ),
        (lambda text: "a letter", "not an IFC model"),
    ],
)
def test_a_damaged_model_is_refused(run, write, damage, cause):
    result = run("facts", write("h.ifc", damage(bale_house().model.to_string())))
    assert result.code == 2
    assert cause in result.err


@pytest.mark.parametrize(("name", "walls"), [("AC20-FZK-Haus", 13), ("Duplex_A_20110907", 57), ("Aalseth_Lane_02", 70)])
def test_published_houses(run, shared, name, walls):
    facts = run("facts", shared / "ifc" / f"{name}.ifc", "-f", "json").json["facts"]
    counts = Counter(fact["name"] for fact in facts if fact["kind"] == "wall")
    assert [counts[size] for size in ("height", "length", "thickness")] == [walls] * 3
    if walls == 13:
        found = {fact["name"]: fact["value"] for fact in facts if fact["label"] == "Wand-Ext-ERDG-1"}
        assert (found["height"] * FOOT, found["thickness"] * INCH) == pytest.approx((2.7, 0.3))


def test_a_riser_in_the_wrong_unit_is_left_unknown(read):
    house = House(unit="mm")
    house.state(house.rooted("IfcStair", "S"), "Pset_StairCommon", RiserHeight=("IfcPositiveLengthMeasure", 0.6875))
    facts, [note] = read(house)
    assert (facts, "is not plausible" in note) == ({}, True)


def test_a_mass_has_its_unit(run, write, tmp_path):
    house = House()
    house.units.Units = [*house.units.Units, house.model.create_entity("IfcSIUnit", None, "MASSUNIT", "KILO", "GRAM")]
    house.state(house.wall("A"), "Plancheck", OwnMass=("IfcMassMeasure", 20.0))
    pack = """
        format: 1
        pack: own
        title: Own
        source: {document: D, edition: "1", standing: adopted}
        facts: {wall: {own_mass: {unit: kg, about: Mass}}}
        rules: [{id: mass, clause: "1", title: Light, for: wall, require: 19 kg < own_mass < 21 kg, evidence: read}]
    """
    assert run("check", house.save(tmp_path / "h.ifc"), "-p", write("own.yaml", pack)).code == 0


@pytest.mark.parametrize("mapping", ["{}", "{room: {body: {floor_area: footprint}}}"])
def test_stacked_solids_do_not_double_a_rooms_area(read, write, mapping):
    house = House()
    house.part("IfcSpace", "Den", house.block((0, 2), (0, 2), (0, 1)), house.block((0, 2), (0, 2), (1, 2.4)))
    write("own.yaml", f"format: 1\nkinds: {mapping}")
    facts, _ = read(house, write("p.yaml", "format: 1\nproject: {ifc_mapping: own.yaml}"))
    assert facts["Den", "floor_area"] == pytest.approx(4 / FOOT**2)


def test_spaces_that_are_no_rooms_and_recesses_are_left_out(read):
    house = House()
    for number, (name, kind) in enumerate(
        {"Bedroom": "SPACE", "Gross": "GFA", "Lawn": "EXTERNAL", "Balcón": None}.items()
    ):
        solid = house.block((4 * number, 4 * number + 3), (0, 3), (0, 2.4))
        house.part("IfcSpace", f"10{number}", solid, LongName=name, PredefinedType=kind)
    niche = house.part("IfcOpeningElement", "Niche", house.block((1, 2), (0, 0.1), (1, 2)), PredefinedType="RECESS")
    house.rooted("IfcRelVoidsElement", RelatingBuildingElement=house.wall("A"), RelatedOpeningElement=niche)
    facts, notes = read(house)
    assert {label for label, _ in facts} - {"Story 1"} == {"Bedroom", "A"}
    assert all(f"'{name}'" in " ".join(notes) for name in ("Gross", "Lawn", "Balcón", "Niche"))


def test_a_sole_flight_takes_the_properties_of_its_stair(read):
    house = House()
    stair, flight = house.rooted("IfcStair", "Stair"), house.rooted("IfcStairFlight", "Flight")
    house.rooted("IfcRelAggregates", RelatingObject=stair, RelatedObjects=[flight])
    house.state(stair, "Pset_StairCommon", NumberOfRiser=("IfcCountMeasure", 14))
    assert read(house)[0] == {("Flight", "risers"): 14}


def test_a_property_that_is_stated_both_ways_is_unknown(read):
    house = House()
    wall = house.wall("A")
    for value in (True, False, False):
        house.state(wall, "Pset_WallCommon", LoadBearing=("IfcBoolean", value))
    facts, [note] = read(house)
    assert (("A", "load_bearing") in facts, "stated twice" in note) == (False, True)


@pytest.mark.parametrize("schema", ["IFC4X3", "IFC4X3_ADD1", "IFC4X3_TC1", "IFC4X1", "IFC4_ADD2"])
def test_every_edition_of_a_schema_is_read(run, write, schema):
    model = write("h.ifc", bale_house().model.to_string().replace("'IFC4'", f"'{schema}'"))
    assert "wall North" in run("facts", model).out


@pytest.mark.parametrize(
    ("name", "use"),
    [
        *(("Master Bath", "bathroom"), ("Bedroom 2 Closet", "closet"), ("Living/Kitchen", "living")),
        *(("Gäste-WC", "toilet"), ("Kinderbad", "bathroom"), ("Wohnküche", "living"), ("KUECHE", "kitchen")),
        *(("Salle à manger", "dining"), ("Salle de bains", "bathroom"), ("Chambre 1", "bedroom")),
        *(("Baño", "bathroom"), ("Dormitorio", "bedroom"), ("Bed2", "bedroom"), ("Room", None), ("Badminton", None)),
    ],
)
def test_a_use_is_proposed_from_the_long_name(read, name, use):
    house = House()
    house.rooted("IfcSpace", "1", LongName=name)
    assert read(house)[0].get((name, "use")) == use


def test_the_shipped_mapping_names_only_facts_and_measures_that_exist():
    from plancheck.buildings.readers.ifc.mapping import check_names, read_mapping
    from plancheck.errors import Problems
    from plancheck.law.library import Library

    vocabulary, problems = Library().law([], None, None).vocabulary, Problems()
    for kind, form in read_mapping(None, vocabulary).kinds.items():
        check_names(kind, form, form.measured_as, vocabulary, problems)
    assert problems.found == []


def test_a_users_mapping_adds_words_and_roles(read, write):
    house = House()
    house.part("IfcSpace", "1", house.block((0, 3), (0, 3), (0, 2.4)), LongName="Slaapkamer 2")
    house.part(
        "IfcBuildingElementProxy",
        "Lid",
        house.block((0, 3), (0, 3), (2.2, 2.3)),
        ObjectType="Plafond",
        PredefinedType="USERDEFINED",
    )
    mapping = """
        format: 1
        roles: {slab: IfcBuildingElementProxy of type Plafond}
        kinds: {room: {readings: [{because: from its name, when: {name: slaapkamer*}, facts: {use: bedroom}}]}}
    """
    write("own.yaml", mapping)
    facts, _ = read(house, write("p.yaml", "format: 1\nproject: {ifc_mapping: own.yaml}"))
    assert (facts["Slaapkamer 2", "use"], facts["Slaapkamer 2", "ceiling_height"]) == (
        "bedroom",
        pytest.approx(2.2 / INCH),
    )


def test_a_foot_that_is_given_as_twelve_inches_sizes_the_bodies_too(read):
    house = House(unit="ft")
    foot, *others = house.units.Units
    inch = house.converted(foot.ConversionFactor.UnitComponent, "INCH", INCH, 1)
    house.units.Units = [house.converted(inch, "FOOT", 12.0, 1), *others]
    house.wall("A", height=2.5)
    stair = house.rooted("IfcStair", "S")
    house.state(stair, "Pset_StairCommon", RiserHeight=("IfcPositiveLengthMeasure", 7.5))
    stair.IsDefinedBy[0].RelatingPropertyDefinition.HasProperties[0].Unit = inch
    facts, _ = read(house)
    assert (facts["A", "height"], facts["S", "riser_height"]) == pytest.approx((2.5 / FOOT, 7.5))


@pytest.mark.parametrize("cause", ["two different units of length", "no known size"])
def test_a_model_whose_unit_of_length_is_in_doubt_is_refused(run, tmp_path, cause):
    house = House(unit="mm")
    new = house.model.create_entity
    metre = new("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE")
    pace = new("IfcContextDependentUnit", new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0), "LENGTHUNIT", "pace")
    house.units.Units = [*house.units.Units, metre] if "two" in cause else [pace]
    house.wall("A")
    assert cause in " ".join(run("facts", house.save(tmp_path / "h.ifc"), "-p", "irc-2021").err.split())
