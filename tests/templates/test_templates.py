import json

import jsonschema
import openpyxl
import pytest
import yaml

from paths import ROOT

PACK = """
    format: 1
    pack: sheds
    title: "=Sheds: a made-up code"
    source: {document: Shed Code, edition: "2030", standing: adopted}
    facts:
      site:
        gust: {unit: mph, about: Gust speed}
        soil: {one_of: [rock, clay], about: The ground}
      garden_wall:
        height: {unit: ft, about: Height above grade}
        capped: {type: boolean, about: The wall has a cap}
        colour: {type: text, about: Its colour}
    rules:
      - {id: low, clause: "1", title: Low, for: garden_wall, evidence: read,
         when: [site.gust > 90 mph, site.soil == "clay"], require: [height <= 4 ft, capped]}
"""
TOWN = "format: 1\njurisdiction: town\nname: Town\nadopts: [{pack: sheds.yaml}]\nsite: {gust: 100 mph}\n"


@pytest.fixture
def town(write):
    write("law/sheds.yaml", PACK)
    return write("law/town.yaml", TOWN)


def test_the_yaml_asks_only_for_what_is_checked_and_can_be_filled_in(run, town, tmp_path):
    file = tmp_path / "job.yaml"
    assert run("init", "-j", town, "-o", file).code == 0
    text = file.read_text()
    blank = yaml.safe_load(text)
    assert blank["site"] == {"soil": None}
    assert blank["elements"] == {"garden_wall": {"garden_wall-1": {"height": None, "capped": None}}}
    assert "height:  # Height above grade (ft)." in text
    assert run("check", file).code == 3
    file.write_text(text.replace("soil:", "soil: clay").replace("height:", "height: 5 ft"))
    assert run("check", file).code == 1


def test_the_workbook_has_units_notes_and_drop_downs_and_can_be_filled_in(run, town, tmp_path):
    file = tmp_path / "job.xlsx"
    run("init", "-j", town, "-o", file)
    assert run("check", file).code == 3
    book = openpyxl.load_workbook(file)
    walls = book["Garden wall"]
    assert book.sheetnames == ["Project", "Site", "Garden wall"]
    assert [cell.value for cell in walls[1]] == ["ID", "Height (ft)", "Capped"]
    assert walls["B1"].comment.text == "Height above grade (ft)."
    assert [item.formula1 for page in book for item in page.data_validations.dataValidation] == [
        '"rock,clay"',
        '"yes,no"',
    ]
    book["Site"]["B2"] = "clay"
    walls.append(["G1", "3 1/2", "yes"])
    book.save(file)
    assert run("check", file).code == 0


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
@pytest.mark.parametrize("place", ["oregon", "orillia"])
def test_a_blank_file_for_a_shipped_jurisdiction_is_incomplete(run, tmp_path, place, suffix):
    run("init", "-j", place, "--date", "2026-06-01", "-o", tmp_path / f"a.{suffix}")
    report = run("check", tmp_path / f"a.{suffix}", "-f", "json").json
    assert (report["verdict"], report["date"]) == ("incomplete", "2026-06-01")
    assert not [note for note in report["notes"] if "not used" in note]


def test_init_replaces_nothing(run, write, town):
    file = write("job.yaml", "my work")
    assert (run("init", "-j", town, "-o", file).code, file.read_text()) == (2, "my work")
    assert "--jurisdiction" in run("init").err


class Yaml12(yaml.SafeLoader):
    """As editors read YAML: 6:12 and dates are text."""


for tag in ("timestamp", "int"):
    Yaml12.add_constructor(
        f"tag:yaml.org,2002:{tag}",
        lambda _, node: int(node.value) if node.value.lstrip("-").isdecimal() else node.value,
    )
Yaml12.add_constructor(
    "tag:yaml.org,2002:bool", lambda _, node: {"true": True, "false": False}.get(node.value, node.value)
)


def faults(run, text, *arguments):
    schema = run("schema", *arguments).json
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    documents = {name: json.loads(json.dumps(yaml.load(item, Yaml12))) for name, item in text.items()}
    return {name: error.message[-200:] for name, item in documents.items() for error in validator.iter_errors(item)}


@pytest.mark.parametrize(
    ("what", "patterns"),
    [
        ("building", ["examples/*.yaml", "examples/schedules/*/*.yaml"]),
        ("pack", ["rules/*/*.yaml"]),
        ("jurisdiction", ["jurisdictions/*.yaml"]),
    ],
)
def test_the_schema_accepts_every_shipped_file(run, what, patterns):
    files = {str(file): file.read_text(encoding="utf-8") for pattern in patterns for file in ROOT.glob(pattern)}
    assert len(files) > 3
    assert faults(run, files, what) == {}


def test_the_schema_refuses_slips(run, town):
    walls = ("hieght: 8 ft", "height: 8", "plaster: mud", "exterior: maybe")
    slips = {facts: f"{{format: 1, elements: {{wall: {{W1: {{{facts}}}}}}}}}" for facts in walls}
    assert faults(run, slips, "building").keys() == slips.keys()
    packs = {"key": PACK.replace("require:", "requires:"), "word": PACK.replace("read", "seen"), "sound": PACK}
    assert faults(run, packs, "pack").keys() == {"key", "word"}
    assert faults(run, {"nameless": TOWN.replace("name: Town", "")}, "jurisdiction").keys() == {"nameless"}
    own = {"own": "{format: 1, site: {soil: clay}}"}
    assert faults(run, own, "building")
    assert not faults(run, own, "building", "-j", town)


@pytest.mark.parametrize("name", ["deck.yaml", "deck.xlsx"])
def test_a_scoped_template_asks_little_and_keeps_its_scope(run, tmp_path, name):
    assert run("init", "-p", "irc-2021", "--scope", "deck", "-o", tmp_path / name).code == 0
    assert run("check", tmp_path / name, "-f", "json").json["scope"] == ["deck"]
    few, every = (run("init", "-p", "irc-2021", "--scope", "deck", *more).out for more in ((), ["--all"]))
    assert "riser_height:" in few and "winder_variation:" in every and "winder_variation:" not in few
    assert " room:" not in every
