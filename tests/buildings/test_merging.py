import json
import pickle

import pytest

from plancheck.errors import InputError
from plancheck.law.library import Library
from plancheck.projects import Choice, open_project


def opened(*paths, answers=None, library=None, climate=None):
    return open_project(paths, Choice(climate=climate), library or Library(), answers)[1]


def wall(facts):
    return f"format: 1\nelements:\n  wall:\n    W1: {{{facts}}}\n"


def test_files_merge_by_element_and_each_fact_keeps_its_source(write):
    building = opened(write("p.yaml", wall("exterior: yes")), write("walls.csv", "id,Height (m)\nW1,3\nW2,4\n"))
    first, second = building.elements["wall"]
    assert (first.facts, second.facts) == ({"exterior": True, "height": 3}, {"height": 4})
    assert (first.stated["exterior"].source.line, first.stated["height"].source.detail) == (4, "cell B2")
    assert [file.name for file in building.files] == ["p.yaml", "walls.csv"]


@pytest.mark.parametrize("own", ["height: 8 ft", "type: low"])
def test_two_sources_that_disagree_are_both_shown(run, write, own):
    project = write("p.yaml", wall(own) + "types: {low: {height: 8 ft}}")
    result = run("facts", project, write("walls.csv", "id,Height (ft)\nW1,9\n"))
    assert result.code == 2
    assert f"walls.csv:2 (cell B2): The height of wall W1 is 9 ft here, but 8 ft at {project}:" in result.err


@pytest.mark.parametrize("other", ["96 in", "2.4384 m", "2438 mm", "2.44 m"])
def test_a_conversion_does_not_disagree_and_the_unrounded_figure_stands(write, other):
    files = write("a.yaml", wall("height: 8 ft")), write("b.yaml", wall(f"height: {other}"))
    for order in (files, files[::-1]):
        assert opened(*order).elements["wall"][0].facts["height"] == pytest.approx(8 * 0.3048, rel=1e-9)


@pytest.mark.parametrize("other", ["2.4 m", "2440 mm", "8.01 ft"])
def test_a_near_figure_disagrees(write, other):
    with pytest.raises(InputError, match="but 8 ft"):
        opened(write("a.yaml", wall("height: 8 ft")), write("b.yaml", wall(f"height: {other}")))


def test_an_override_settles_a_dispute_and_is_reported(write):
    project = write("p.yaml", wall("overrides: {height: 3 m, length: unknown}"))
    one, other = write("walls.csv", "id,height,length\nW1,8 ft,9 m\n"), write("b.yaml", wall("height: 9 ft"))
    building = opened(project, one, other)
    assert building.elements["wall"][0].facts == {"height": 3}
    assert all(words in building.notes[0] for words in ("is 3 m by", "8 ft at", "9 ft at"))


def test_an_override_that_hits_nothing_is_refused(write):
    with pytest.raises(InputError, match=r"No other file has a wall 'W1' to override\. Did you mean 'W-1'"):
        opened(write("p.yaml", wall("overrides: {height: 3 m}")), write("walls.csv", "id\nW-1\n"))


def test_answers_override_everything(write):
    project = write("p.yaml", wall("height: 1 m, length: 5 m, overrides: {height: 2 m}") + "project: {name: A}")
    answers = write("answers.yaml", wall("height: 3 m, exterior: no") + "building: {stories: 2}\nproject: {name: B}")
    building = opened(project, answers=answers)
    assert building.elements["wall"][0].facts == {"height": 3, "length": 5, "exterior": False}
    assert (building.elements["building"][0].facts, building.project.name) == ({"stories": 2}, "B")


def test_an_old_answer_of_none_hides_no_element(write):
    building = opened(write("walls.csv", "id\nW1\n"), answers=write("a.yaml", "format: 1\nelements: {wall: none}"))
    assert len(building.elements["wall"]) == 1
    assert "The list is used" in building.notes[0]


def test_a_scheduled_element_is_pickled_without_its_sheet(write):
    rows = "".join(f"W{number},3\n" for number in range(500))
    packed = pickle.dumps(opened(write("walls.csv", f"id,Height (m)\n{rows}")).elements["wall"][1])
    assert b"W499" not in packed
    assert pickle.loads(packed).stated["height"].source.detail == "cell B3"


def test_a_project_names_its_files_and_each_is_read_once(write):
    schedule = write("plans/walls.csv", "id,height\nW1,3 m\n")
    write("plans/more.yaml", "format: 1\nproject: {files: [../p.yaml, walls.csv]}")
    building = opened(write("p.yaml", "format: 1\nproject: {files: ['plans\\more.yaml']}"), schedule)
    assert [file.name for file in building.files] == ["p.yaml", "more.yaml", "walls.csv"]


@pytest.mark.parametrize("key", ["files", "climate_table", "ifc_mapping"])
def test_a_named_path_stays_inside_a_confined_library(write, key):
    write("outside.csv", "location\nHere\n")
    project = write("job/p.yaml", f"format: 1\nproject: {{{key}: ../outside.csv}}\nsite: {{location: Here}}")
    with pytest.raises(InputError, match=r"p\.yaml:2: That path is outside the working folder"):
        opened(project, library=Library(confined_to=project.parent))


def test_project_files_that_disagree_are_refused(write):
    one, other = (write(f"{day}.yaml", f"format: 1\nproject: {{permit_date: 2026-01-0{day}}}") for day in (1, 2))
    with pytest.raises(InputError, match="permit_date is '2026-01-02' here, but '2026-01-01' in"):
        opened(one, other)


def test_none_of_a_kind_disagrees_with_a_schedule_of_it(write):
    with pytest.raises(InputError, match="says there is no wall"):
        opened(write("p.yaml", "format: 1\nelements: {wall: none}"), write("walls.csv", "id\nW1\n"))


def test_json_is_read_as_json(write):
    content = {"format": 1, "project": {"name": 'é/😀 "x"', "address": ""}, "building": {"stories": 2, "width": None}}
    building = opened(write("b.json", json.dumps(content, indent="\t").replace("/", "\\/")))
    assert (building.project.name, building.project.details) == ('é/😀 "x"', {})
    [element] = building.elements["building"]
    assert (element.facts, element.stated["stories"].source.line) == ({"stories": 2}, 8)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (
            "b.json",
            '{"format": 1,\n"site": {},\n"site": {}}',
            "b.json:3: 'site' is repeated; it was first given on line 2",
        ),
        ("b.json", '{"format": 1,\n"site": }', "b.json:2: This is not valid JSON"),
        ("b.json", "[" * 60 + "]" * 60, "nests more than"),
        ("b.json", "[" * 100_000, "nests more than"),
        ("b.yaml", "format: 1\nsite:\n\tlocation: x", "Line 3 is indented with a tab"),
        ("b.yaml", "format:\xa01\nsite: {}", "Line 1 holds a no-break space"),
    ],
    ids=lambda text: text[:20],
)
def test_faulty_syntax_is_placed(run, write, name, text, message):
    assert message in run("facts", write(name, text)).err


CLIMATE = "location,elevation_m,q_1_50_kpa,ss_kpa\nSt. Agathé,120,0.45,2.0\nNorth Fork,300,0.30,3.1\n"


def site(write, facts):
    write("climate.csv", CLIMATE)
    return write("p.yaml", f"format: 1\nproject: {{climate_table: climate.csv}}\nsite: {{{facts}}}")


def test_a_climate_table_gives_the_values_of_the_location(write):
    building = opened(site(write, "location: st agathe"))
    [found] = building.elements["site"]
    expected = {"elevation": 120, "hourly_wind_1_in_50": 450, "ground_snow_1_in_50": 2000, "location": "st agathe"}
    assert found.facts == pytest.approx(expected)
    assert found.stated["hourly_wind_1_in_50"].source.detail == "cell C2"
    assert building.files[-1].name == "climate.csv"


def test_a_laxer_value_gives_way_to_the_table_and_a_stricter_one_stands(write):
    building = opened(site(write, "location: North Fork, ss: 2.5 kPa, q_1_50: 0.5 kPa"))
    facts = building.elements["site"][0].facts
    assert (facts["ground_snow_1_in_50"], facts["hourly_wind_1_in_50"]) == pytest.approx((3100, 500))
    [note] = building.notes
    assert "is laxer than the 3.1 kPa" in note


def test_the_climate_option_takes_the_place_of_the_projects_table(run, write):
    other = write("other.csv", "Location;Ss (kPa)\nNorth Fork;4,2\n")
    facts = run("facts", site(write, "location: North Fork"), "--climate", other, "-f", "json").json["facts"]
    assert {fact["name"]: fact["value"] for fact in facts} == {"location": "North Fork", "ground_snow_1_in_50": 4.2}


def test_a_location_must_be_in_the_table(run, write):
    assert "Did you mean 'North Fork'?" in run("facts", site(write, "location: Nort Fork")).err
    assert "Add 'location' under 'site'" in run("facts", site(write, "terrain: open")).err
