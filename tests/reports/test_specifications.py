"""Each machine-read format against its specification. `make schemas` fetches the XML schemas."""

import io
import os
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import openapi_spec_validator
import pytest
import xmlschema
from fastapi.testclient import TestClient
from pydantic import TypeAdapter

from paths import ROOT
from plancheck.reports.formats import json_model
from plancheck.web.app import create_app

EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
DECIDED = ROOT / "tests/frozen/format-1/yard.yaml"
JUNIT_ATTRIBUTES = {
    "testsuites": {"name", "tests", "failures", "errors"},
    "testsuite": {"name", "tests", "failures", "errors", "skipped"},
    "property": {"name", "value"},
    "testcase": {"name", "classname"},
} | {tag: {"type", "message"} for tag in ("failure", "error", "skipped")}


def xml_schema(pattern):
    folder = os.environ.get("XML_SCHEMAS") or pytest.skip("the XML schemas are absent")
    [file] = Path(folder).glob(pattern)
    return xmlschema.XMLSchema(file)


@pytest.fixture
def commented(run, write):
    """A model with a failing wall, and a correction of the reviewer's own."""
    pytest.importorskip("ifcopenshell")
    from ifc_houses import bale_house

    project = write("p.yaml", "format: 1\nproject: {packs: [ibc-strawbale-2012], files: [house.ifc]}")
    bale_house().save(project.with_name("house.ifc"))
    assert run("comment", project, "--by", "Examiner", "--text", "Show the <north> arrow.").code != 2
    return project


@pytest.fixture
def junit(run, commented):
    return [run("check", file, "-f", "junit").out for file in (commented, DECIDED)]


@pytest.fixture
def bcf(run, commented):
    run("check", commented, "-o", commented.with_suffix(".bcf"))
    archive = zipfile.ZipFile(io.BytesIO(commented.with_suffix(".bcf").read_bytes()))
    return {name: archive.read(name).decode() for name in archive.namelist()}


def test_junit_has_only_the_attributes_that_jenkins_allows(junit):
    nodes = [node for text in junit for node in ElementTree.fromstring(text).iter()]
    assert {node.tag for node in nodes} >= JUNIT_ATTRIBUTES.keys()
    assert [node for node in nodes if not node.attrib.keys() <= JUNIT_ATTRIBUTES.get(node.tag, set())] == []


def test_junit_meets_its_schema(junit):
    schema = xml_schema("**/junit-10.xsd")
    assert [error for text in junit for error in schema.iter_errors(text)] == []


@pytest.mark.parametrize(("ending", "name"), [(".version", "version"), (".bcf", "markup"), (".bcfv", "visinfo")])
def test_bcf_meets_its_schemas(bcf, ending, name):
    schema, texts = xml_schema(f"**/v2/xsd/{name}.xsd"), [text for file, text in bcf.items() if file.endswith(ending)]
    assert texts
    assert [error for text in texts for error in schema.iter_errors(text)] == []


def test_the_reviewers_own_correction_reaches_junit_and_bcf(junit, bcf):
    assert ElementTree.fromstring(junit[0]).find(".//*[@classname='reviewer']/failure") is not None
    assert sum("Show the &lt;north&gt; arrow." in text for text in bcf.values()) == 1


@pytest.mark.parametrize("what", ["building", "pack", "jurisdiction"])
def test_each_json_schema_meets_the_draft_that_it_names(run, what):
    schema = run("schema", what).json
    jsonschema.validators.validator_for(schema, default=None).check_schema(schema)


def test_the_replies_meet_the_openapi_description(tmp_path):
    web = TestClient(create_app(tmp_path, []), base_url="http://127.0.0.1:8750")
    description = web.get("/api/v1/openapi.json").json()
    openapi_spec_validator.validate(description)
    responses = description["paths"]["/api/v1/check"]["post"]["responses"]
    for content, status in (((ROOT / "examples/tall-walls.yaml").read_bytes(), "200"), (b"format: 9", "4XX")):
        reply = web.post("/api/v1/check", files={"files": ("house.yaml", content)})
        schema = responses[status]["content"]["application/json"]["schema"]
        assert str(reply.status_code)[0] == status[0]
        jsonschema.validate(reply.json(), schema | {"components": description["components"]})


@pytest.mark.parametrize("file", [*EXAMPLES, DECIDED], ids=lambda file: file.name)
def test_the_model_describes_the_whole_report(run, file):
    result, model = run("check", file, "-f", "json"), TypeAdapter(json_model.Report)
    assert model.dump_python(model.validate_json(result.out, strict=True), mode="json") == result.json


def test_a_bound_is_given_as_a_range(run, write):
    house = write("b.yaml", "format: 1\nelements: {guard: {G: {height: over 3 ft}}}")
    [fact] = run("facts", house, "-f", "json").json["facts"]
    assert fact["range"].items() >= {"at_most": None, "unit": "in", "includes_least": False}.items()
    assert fact["range"]["at_least"] == pytest.approx(36)
