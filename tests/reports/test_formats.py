"""The HTML, PDF, CSV, JUnit and BCF reports."""

import csv
import hashlib
import io
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from collections import Counter
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

import plancheck
import sheds
from paths import ROOT
from pdfs import pdf_pages
from plancheck.reports.content import contents
from plancheck.reports.content.worded_findings import percent
from plancheck.reports.formats import html_report
from plancheck.reports.rendering import render
from plancheck.reviews.decisions.store import record_decision
from plancheck.version import __version__

TALL_WALLS = ROOT / "examples" / "tall-walls.yaml"
# Setback: fail, pass, unknown. Height: fail, pass, no row for turf. Wind: does not apply at 90 mph.
YARD = """
    format: 1
    project: {name: Yard, packs: [sheds.yaml]}
    site: {gust: 90 mph}
    elements:
      shed:
        S1: {height: 11 ft, setback: 4 ft, cladding: board}
        S2: {height: 8 ft, setback: 6 ft, cladding: board}
        S3: {height: 8 ft, cladding: turf}
"""
TOTALS = "2 fail, 1 needs info, 1 needs review, 2 pass, 3 not applicable"
COUNTS = {"fail": 2, "needs_info": 1, "needs_review": 1, "pass": 2, "not_applicable": 3}
AWKWARD = '=1+1 <script>x</script> #panic("x") *b* $y$ ]]> &amp; {{7*7}}'


class Html(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def of_class(self, name):
        return [attributes for _, attributes in self.tags if attributes.get("class") == name]


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def pdf_words(content):
    return " ".join(" ".join(pdf_pages(content)).split())


WORDS = {
    "html": lambda content: " ".join(Html(content).text.split()),
    "pdf": pdf_words,
    "csv": lambda content: " ".join(cell for row in rows(content) for cell in row.values()),
    "xml": lambda content: " ".join(
        text for node in ElementTree.fromstring(content).iter() for text in (node.text or "", *node.attrib.values())
    ),
}


@pytest.fixture
def document(run, tmp_path):
    def document(suffix, *arguments):
        # The letter has tests of its own. It gives no totals and names no file.
        named = ("-f", "calculations") if suffix == "pdf" else ()
        result = run("check", *arguments, *named, "-o", tmp_path / f"out.{suffix}")
        assert result.code in (0, 1, 3), result.err
        return (tmp_path / f"out.{suffix}").read_bytes()

    return document


@pytest.fixture
def yard(write):
    write("sheds.yaml", sheds.pack())
    return write("yard.yaml", YARD)


def test_every_format_agrees_on_totals(document, yard):
    for suffix in ("html", "pdf", "csv"):
        assert TOTALS in WORDS[suffix](document(suffix, yard))
    assert TOTALS in " ".join(document("txt", yard).decode().split())
    assert json.loads(document("json", yard))["totals"] == COUNTS | {"provisional": 0}
    assert Counter(row["outcome"] for row in rows(document("csv", yard))) == COUNTS
    junit = ElementTree.fromstring(document("xml", yard)).find("testsuite")
    assert [junit.get(name) for name in ("tests", "failures", "errors", "skipped")] == ["9", "2", "2", "3"]
    assert len(Html(document("html", yard)).of_class("check")) == 6


@pytest.mark.parametrize("suffix", WORDS)
def test_a_document_names_its_sources_but_not_their_folder(document, yard, suffix):
    words = WORDS[suffix](document(suffix, yard)).replace(" ", "")
    pack = json.loads(document("json", yard))["packs"][0]["sha256"]
    for expected in (f"plancheck{__version__}", hashlib.sha256(yard.read_bytes()).hexdigest(), pack):
        assert expected in words
    assert yard.parent.name not in words


def test_another_process_elsewhere_writes_the_same_bytes(document, tmp_path):
    expected = {suffix: document(suffix, TALL_WALLS) for suffix in WORDS}
    shutil.copy(TALL_WALLS, tmp_path)
    script = (
        "import pathlib, plancheck; from plancheck.reports.rendering import render\n"
        "report = plancheck.check('tall-walls.yaml')\n"
        "for suffix, format in {'html': 'html', 'pdf': 'calculations', 'csv': 'csv', 'xml': 'junit'}.items():\n"
        "    pathlib.Path('b.' + suffix).write_bytes(render(report, format))"
    )
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=elsewhere, check=True)
    assert [suffix for suffix in WORDS if (tmp_path / f"b.{suffix}").read_bytes() != expected[suffix]] == []


@pytest.mark.parametrize("suffix", WORDS)
def test_users_text_stays_text(document, write, suffix):
    write("sheds.yaml", sheds.pack())
    shed = {"name": AWKWARD + "\x01\uffff", "height": "11 ft", "setback": "4 ft", "cladding": "board"}
    project = {"name": AWKWARD, "applicant": AWKWARD, "packs": ["sheds.yaml"]}
    path = write("b.json", json.dumps({"format": 1, "project": project, "elements": {"shed": {"S1": shed}}}))
    content = document(suffix, path)
    words = WORDS[suffix](content)
    assert AWKWARD in words
    assert "\x01" not in words
    if suffix == "html":
        assert "script" not in [tag for tag, _ in Html(content).tags]
    if suffix == "csv":
        setback = rows(content)[0]
        assert setback["label"].startswith("'=1+1")
        assert (setback["provided"], setback["limit"], setback["margin"]) == ("4.0", "5.0", "-1.0")


def test_a_failed_yes_or_no_rule_shows_only_the_facts_that_decided_it(document, write):
    pack = write("sheds.yaml", sheds.pack(sheds.rule("wired and heated")))
    words = WORDS["html"](document("html", write("b.yaml", sheds.building("wired: no, heated: yes")), "-p", pack))
    assert "It is wired: no" in words
    assert "It is heated: yes" not in words


def test_the_sketch_is_to_scale_and_the_page_needs_nothing_else(document):
    page = Html(document("html", TALL_WALLS))
    wall, section, limit = (page.of_class(name)[0] for name in ("elevation", "section", "limit"))
    foot = float(wall["width"]) / 30
    ground = float(wall["y"]) + float(wall["height"])
    drawn = [float(wall["height"]), float(section["width"]), ground - float(limit["y1"])]
    assert [size / foot for size in drawn] == pytest.approx([12.5, 1.5, (80 * 1.5) ** 0.5], abs=0.01)
    assert len(page.of_class("elevation")) == 4
    assert {found[name][0] for _, found in page.tags for name in ("href", "src") if name in found} == {"#"}


@pytest.mark.parametrize(("share", "shown"), [(0.5, "50%"), (1, "100%"), (1.002, "100.2%"), (0.9996, "99.96%")])
def test_a_share_of_the_limit_is_never_rounded_to_the_limit(share, shown):
    assert percent(share) == shown


def test_a_large_report_says_what_it_leaves_out_and_drops_no_clause(document, write, monkeypatch):
    monkeypatch.setattr(contents, "IN_FULL", 4)
    monkeypatch.setattr(contents, "IN_BRIEF", 6)
    monkeypatch.setattr(html_report, "MOST_CHECKS", 8)
    many = "".join(f"    T{n}: {{setback: 4 ft, height: 8 ft, cladding: board}}\n" for n in range(19))
    path = write("b.yaml", sheds.building("setback: 4 ft, height: 11 ft, cladding: board", many, "site: {gust: 9 mph}"))
    arguments = (path, "-p", write("sheds.yaml", sheds.pack()))
    page = Html(document("html", *arguments))
    assert (len(page.of_class("card fail")), len(page.of_class("check"))) == (4, 8)
    assert "21. shed S1, 4.10" in page.text
    assert "32 more checks are not listed here" in page.text
    assert "11 more corrections are not listed here: 11 under 3.1." in page.text


def test_an_accepted_alternative_shows_beside_the_engines_outcome(run, document, write):
    pack, path = write("sheds.yaml", sheds.pack(sheds.rule("wired"))), write("b.yaml", sheds.building("wired: no"))
    report = plancheck.check(path, packs=pack)
    record_decision(path.with_name("b.decisions.yaml"), report, report.findings[0], "accept", "A. Name", "Solar lamp")
    assert run("check", path, "-p", pack, "-f", "html").code == 0
    for suffix, words in WORDS.items():
        text = words(document(suffix, path, "-p", pack))
        assert "Solar lamp" in text
        assert re.search("Does not comply|does_not_comply", text)
    junit = ElementTree.fromstring(document("xml", path, "-p", pack)).find("testsuite")
    assert (junit.get("failures"), junit.get("errors"), junit.get("skipped")) == ("0", "0", "1")


@pytest.mark.parametrize("keys", [{"evidence": "unconfirmed"}, {"when": "not wired"}])
def test_junit_is_not_green_while_the_verdict_is_incomplete(write, keys):
    report = sheds.check(write, sheds.rule("wired", **keys), "wired: yes")
    assert ElementTree.fromstring(render(report, "junit")).get("errors") == "1"


def test_bcf_selects_the_failing_element(document, write, tmp_path):
    pytest.importorskip("ifcopenshell")
    from ifc_houses import bale_house

    house = bale_house()
    house.save(tmp_path / "house.ifc")
    project = write("p.yaml", "format: 1\nproject: {packs: [ibc-strawbale-2012], files: [house.ifc]}")
    content = document("bcf", project)
    assert content == document("bcfzip", project)
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert {member.date_time for member in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
    files = {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}
    assert files["bcf.version"].get("VersionId") == "2.1"
    topics = {root.find("Topic").get("TopicType"): root for root in files.values() if root.tag == "Markup"}
    issue, totals = topics["Issue"], json.loads(document("json", project))["totals"]
    assert issue.findtext("Topic/Title").startswith("1. 2405.12, wall North")
    assert issue.findtext("Header/File/Filename") == "house.ifc"
    view = files[f"{issue.find('Topic').get('Guid')}/{issue.findtext('Viewpoints/Viewpoint')}"]
    assert view.find("Components/Selection/Component").get("IfcGuid") == house.model.by_type("IfcWall")[0].GlobalId
    summary = topics["Comment"].findtext("Topic/Description")
    assert all(f"{totals[name]} {name.replace('_', ' ')}" in summary for name in COUNTS)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-f", "pdf"], "-o review.pdf"),
        (["-o", "out.bcf"], "IFC model"),
        (["-o", "out.xlsx"], ".pdf, .docx, .csv"),
        (["-o", "yard.yaml"], "would replace"),
        (["-o", "yard.decisions.yaml"], "cannot be written as .yaml"),
        (["--decisions", "log.txt", "-o", "log.txt"], "would replace"),
        (["--letter-date", "soon"], "--letter-date"),
    ],
)
def test_a_report_that_cannot_be_written_changes_nothing(run, yard, monkeypatch, arguments, message):
    monkeypatch.chdir(yard.parent)
    before = {path: path.read_bytes() for path in yard.parent.iterdir()}
    result = run("check", yard, "--record", *arguments)
    assert (result.code, result.out) == (2, "")
    assert message in result.err
    assert {path: path.read_bytes() for path in yard.parent.iterdir()} == before


def test_a_named_format_wins_over_the_suffix(document, yard):
    assert json.loads(document("html", yard, "-f", "json"))["verdict"] == "does_not_comply"


def test_a_missing_extra_is_named(run, yard, monkeypatch):
    monkeypatch.setattr("plancheck.extras.find_spec", lambda module: None)
    (model := yard.with_suffix(".ifc")).write_text("ISO-10303-21;")
    result = run("check", yard, model)
    assert result.code == 2
    assert "needs the 'ifc' extra" in result.err


def test_record_keeps_numbers_for_the_next_round(run, document, write, yard):
    stored = yard.with_name("office.yaml")
    assert run("check", yard, "--record", "--decisions", stored).code == 1
    write("yard.yaml", YARD.replace("setback: 4 ft", "setback: 5 ft"))
    failures = [row for row in rows(document("csv", yard, "--decisions", stored)) if row["outcome"] == "fail"]
    assert [(row["correction"], row["rule"]) for row in failures] == [("2", "height")]
