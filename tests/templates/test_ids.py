import pytest

pytest.importorskip("ifctester")

from ifctester import ids

from ifc_cottage import cottage
from ifc_results import Checked


@pytest.fixture
def written(run, tmp_path):
    def written(*law):
        assert run("ids", *law, "-o", tmp_path / "law.ids").code == 0
        return ids.open(str(tmp_path / "law.ids"), validate=True)

    return written


def failures(document, house):
    document.validate(house.model)
    return {
        (failure["element"].Name, str(facet.baseName))
        for specification in document.specifications
        for facet in specification.requirements
        for failure in facet.failures
    }


def test_a_checker_asks_for_what_shapes_cannot_give_and_plancheck_reads_the_answers(written, tmp_path):
    house = cottage()
    casement, stair = house.model.by_type("IfcWindow")[1], house.model.by_type("IfcStair")[0]
    house.state(casement, "Plancheck", escape_opening=("IfcBoolean", True))
    house.state(stair, "Plancheck", light_control=("IfcLabel", "clapper"))
    building = house.rooted("IfcBuilding", "House")
    before = failures(written("-p", "irc-2021"), house)
    assert {("Casement", "opens_without_key"), ("Stair", "light_control"), ("House", "levels_without_exit")} <= before
    assert ("Picture window", "opens_without_key") not in before
    held = casement.IsDefinedBy[0].RelatingPropertyDefinition
    held.HasProperties += house.property_set("More", opens_without_key=("IfcBoolean", True)).HasProperties
    house.state(building, "Plancheck", levels_without_exit=("IfcInteger", 0))
    after = failures(written("-p", "irc-2021"), house)
    assert before - after == {("Casement", "opens_without_key"), ("House", "levels_without_exit")}
    checked = Checked(house.save(tmp_path / "house.ifc"))
    assert checked.outcome("escape-operation", "Casement") == checked.outcome("vertical-egress", "building") == "pass"


def test_nothing_that_is_measured_or_that_the_jurisdiction_sets_is_asked_for(written, write):
    town = "format: 1\njurisdiction: town\nname: Town\nadopts: [{pack: irc-2021, from: 2020-01-01}]\n"
    town += "site: {wind_design_region: no}"

    def names(*law):
        return {
            str(getattr(facet, "baseName", "")) for own in written(*law).specifications for facet in own.requirements
        }

    assert names("-p", "irc-2021") - names("-j", write("town.yaml", town)) == {"wind_design_region"}
    assert names("-p", "irc-2021").isdisjoint({"riser_height", "ceiling_height", "floor_area", "headroom"})


def test_a_standard_property_is_asked_for_by_its_own_name(written):
    assert ("South", "LoadBearing") in failures(written("-p", "ibc-strawbale-2012"), bales())


def bales():
    house = cottage()
    house.state(house.model.by_type("IfcWall")[0], "Plancheck", construction=("IfcLabel", "straw-bale"))
    return house
