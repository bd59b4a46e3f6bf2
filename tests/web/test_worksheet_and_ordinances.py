"""What a department has checked against its book must not undo the ordinances of another day. The code is made up."""

import html
import re
from datetime import date

import pytest

from desk import Browser
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files
from plancheck.web.app import create_app
from plancheck.web.boxes import page_id

SOURCE = 'format: 1\ntitle: Walls\nsource: {document: Wall Code, edition: "1", standing: adopted}\n'
LENDER = "pack: limits\nvalues: {wall: {longest: {formula: 40 ft, unit: ft, clause: '3', evidence: unconfirmed}}}\n"
WALLS = """pack: walls
uses: limits
tables:
  least:
    {clause: '2', evidence: unconfirmed, keys: {construction: {like: wall.construction}},
     columns: {thickness: {unit: in}}, rows: [[masonry, 4]]}
rules:
  - {id: tall, clause: '1', title: Height, for: wall, require: height <= 20 ft, evidence: unconfirmed}
  - {id: thick, clause: '2', title: Thickness, for: wall, require: thickness >= least(construction), evidence: read}
  - {id: long, clause: '3', title: Length, for: wall, require: length <= longest, evidence: read}
"""
HOUSE = "format: 1\nelements: {wall: {N: {height: 15 ft, length: 30 ft, thickness: 6 in, construction: masonry}}}"
LATER, EARLIER = date(2999, 6, 1), date(2001, 6, 1)


@pytest.fixture
def town(folder, write, monkeypatch):
    monkeypatch.delenv("PLANCHECK_PATH", raising=False)
    write("law/limits.yaml", SOURCE + LENDER)
    law, house = write("law/walls.yaml", SOURCE + WALLS).parent, write("house.yaml", HOUSE)

    class Town:
        def ordains(self, amendments="", more="", top=""):
            adopts = f"adopts: [{{pack: walls, amendments: [{amendments}]}}{more}]"
            write("law/town.yaml", f"format: 1\njurisdiction: town\nname: Town\n{adopts}\n{top}")

        def checks(self, pack, target="", place="", text=""):
            web, address = (
                Browser(create_app(folder, [law]), base_url="http://127.0.0.1:8750"),
                f"/worksheet/town/{pack}",
            )
            page = web.get(address).text
            form = {
                html.unescape(key): html.unescape(text)
                for key, text in re.findall(r'name="([^"]+)" value="([^"]*)"', page)
            }
            form |= {"by": "R", "printing": "First", "clause": re.findall(r'data-clause="([^"]+)"', page)}
            form |= {f"{page_id(f'{pack}/{target}')} {place}": text} if target else {}
            assert "Saved." in web.post(address, data=form).text

        def report(self, day=None):
            return check_files([house], Choice((), "town", day), Library([law, folder / "department_law"]))

        def result(self, rule, day=None):
            [found] = [each for each in self.report(day).findings if each.rule == rule]
            return f"{found.outcome}{'?' * found.provisional}"

    own = Town()
    own.ordains()
    return own


@pytest.mark.parametrize(
    ("ordinance", "result"),
    [
        ("replace: tall, require: height <= 12 ft", "fail?"),
        ("replace: tall, review: Ask the board", "needs_review"),
        ("not_encoded: tall", "needs_review"),
    ],
)
def test_an_ordinance_that_comes_after_a_correction_governs(town, ordinance, result):
    town.checks("walls", "rule tall", "require 0", "18")
    town.ordains(f"{{{ordinance}, by: Ordinance 9, from: 2999-01-01}}")
    assert (town.result("tall"), town.result("tall", LATER)) == ("pass", result)


def test_a_correction_outlives_an_ordinance_on_another_part_of_the_rule(town):
    town.checks("walls", "rule tall", "require 0", "14")
    town.ordains("{replace: tall, also_unless: length < 3 ft, by: Ordinance 9}")
    assert town.result("tall") == "fail?"


def test_a_correction_of_an_ordinance_holds_only_for_that_wording(town):
    old = "{replace: tall, require: height <= 10 ft, by: Ordinance 1, from: 2000-01-01}"
    town.ordains(f"{old}, {{replace: tall, require: height <= 14 ft, by: Ordinance 2, from: 2010-01-01}}")
    town.checks("walls", "rule tall", "require 0", "16")
    assert (town.result("tall"), town.result("tall", EARLIER)) == ("pass", "fail?")
    town.ordains(f"{old}, {{replace: tall, require: height <= 13 ft, by: Ordinance 2, from: 2010-01-01}}")
    assert town.result("tall") == "fail?"


def test_a_corrected_row_gives_way_to_an_ordinance(town):
    town.checks("walls", "table least", "cell 0 1", "5")
    assert town.result("thick") == "pass"
    town.ordains("{replace: least, row: {construction: masonry, thickness: 8}, by: Ordinance 9}")
    assert town.result("thick").startswith("fail")


def test_a_confirmed_site_value_gives_way_to_a_later_one(town):
    now = "{value: 30 psf, from: 2000-01-01, evidence: unconfirmed}"
    town.ordains(top=f"site: {{ground_snow_load: [{now}, {{value: 50 psf, from: 2999-01-01}}]}}")
    town.checks("site")
    values = [town.report(day).law.site_values["ground_snow_load"][1] for day in (None, LATER)]
    assert [(value.text, value.unconfirmed) for value in values] == [("30 psf", False), ("50 psf", False)]


def test_a_correction_reaches_a_pack_that_only_lends_its_values(town):
    town.checks("limits", "value wall.longest", "formula 0", "25")
    assert town.result("long") == "fail"
    town.ordains(more=", {pack: limits}")
    assert "limits" in [pack.id for pack in town.report().law.packs]
