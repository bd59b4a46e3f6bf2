"""A department goes through the worksheet. Every figure typed here is made up, and is not the appendix's."""

import html
import json
import re

import pytest

from desk import Browser, saved, words
from paths import ROOT
from plancheck.authoring.worksheet.figures import corrected
from plancheck.authoring.worksheet.items import items_of
from plancheck.law.library import Library
from plancheck.reviews.decisions.store import record_decision
from plancheck.web.app import create_app
from plancheck.web.boxes import page_id

PACK = "irc-strawbale-2021"
SHEET = f"/worksheet/bale-town/{PACK}"
TOWN = f"format: 1\njurisdiction: bale-town\nname: Bale Town\nadopts: [{{pack: {PACK}, from: 2020-01-01}}]\n"
LINES = (
    "bale_panel_length: 12 ft\n    bale_line_spacing: 25 ft\n    bale_line_length: 32 ft\n    bale_panel_wind_factor: 1"
)
HOUSE = (
    (ROOT / "examples" / "appendix-s-house.yaml")
    .read_text()
    .replace("packs: [irc-strawbale-2018]", "jurisdiction: bale-town")
    .replace("braced_panel_type: A2", f"braced_panel_type: A2\n    {LINES}")
)
WIND = [["", "", "A2, A3", "B"], ["≤ 115", "20", "9", "5"], ["", "30", "13", "7"], ["≤ 140", "30", "20", "NP"]]
SEISMIC = [["", "", "A2, A3"], ["A, B", "any", "NR"], ["C", "40", "15"]]


@pytest.fixture
def web(folder, write, monkeypatch):
    monkeypatch.delenv("PLANCHECK_PATH", raising=False)
    client = Browser(create_app(folder, [write("law/town.yaml", TOWN).parent]), base_url="http://127.0.0.1:8750")
    client.post("/projects", files={"files": ("house.yaml", HOUSE)}, follow_redirects=False)
    return client


def name(target, place, pack=PACK):
    return f"{page_id(f'{pack}/{target}')} {place}"


def cells(table, rows):
    return {name(f"table {table}", f"cell {r} {c}"): text for r, row in enumerate(rows) for c, text in enumerate(row)}


def send(web, typed=(), ticks=None, address=SHEET):
    """The form as the page has it, with every clause ticked unless some are named."""
    page = web.get(address).text
    form = {
        html.unescape(key): html.unescape(value) for key, value in re.findall(r'name="([^"]+)" value="([^"]*)"', page)
    }
    ticks = re.findall(r'data-clause="([^"]+)"', page) if ticks is None else ticks
    return web.post(address, data=form | {"by": "R", "printing": "Made-up printing", "clause": ticks, **dict(typed)})


def report(web):
    return web.get("/api/v1/projects/bale-cottage").json()


def found(web, rule):
    return next(each for each in report(web)["findings"] if (each["rule"], each["element"]) == (rule, "North"))


def test_with_the_worksheet_done_a_sound_house_complies_after_decisions(web):
    assert found(web, "bale-density")["provisional"]
    typed = cells("panel_wind_length", WIND) | cells("panel_seismic_length", SEISMIC)
    typed[name("table panel_wind_length", "interpolated")] = "on"
    assert send(web, typed).status_code == 200
    now = report(web)
    assert not any(each["provisional"] for each in (*now["findings"], *now["obligations"]))
    assert found(web, "panel-wind-table")["limit"] == {"value": pytest.approx(11), "unit": "ft"}  # halfway from 9 to 13
    assert found(web, "panel-seismic-table")["outcome"] == "not_applicable"
    assert now["verdict"] == "incomplete" and not now["questions"]
    case = web.app.state.desk.case("bale-cottage")
    review = case.review()
    for finding in review.undecided:
        record_decision(case.decisions_path, review.report, finding, "accept", "R", "Checked in the book")
    assert report(web)["verdict_after_decisions"] == "complies"


def test_corrections_give_firm_results_and_cite_no_ordinance(web, folder, run):
    typed = {name("rule bale-density", "require 0"): "7.5", name("table bearing", "cell 0 3"): "350"}
    typed[name("rule bale-moisture", "differs")] = "It is by dry weight"
    assert send(web, typed).status_code == 200
    for rule, limit in (("bale-density", 7.5), ("bearing-load", 350)):
        result = found(web, rule)
        assert (result["outcome"], result["provisional"], result["limit"]["value"]) == (
            "fail",
            False,
            pytest.approx(limit),
        )
        assert result["citation"]["amended_by"] is None
    assert found(web, "bale-moisture")["outcome"] == "needs_review"
    assert "by dry weight" in found(web, "bale-moisture")["reason"]
    assert "Specify at least 7.5 pcf" in words(web.get("/projects/bale-cottage"))
    # The same files serve the command line.
    house = folder / "bale-cottage" / "submittal-1" / "files" / "house.yaml"
    assert run("check", house, "--library", folder.parent / "law", "--library", folder / "department_law").code == 1
    assert run("check", house, "--library", folder.parent / "law").code == 3


def test_a_rule_is_firm_only_while_all_that_it_rests_on_is_ticked(web):
    send(web, ticks=["AS103.5", "Table AS106.12"])
    assert not found(web, "bale-density")["provisional"]
    assert found(web, "bearing-load")["provisional"]  # it also rests on the definition in AS102
    send(web, ticks=["AS102", "Table AS106.12"])
    assert found(web, "bale-density")["provisional"] and not found(web, "bearing-load")["provisional"]


SLIPS = [
    ({name("rule bale-density", "require 0"): "7 ft"}, "'7 ft' cannot take the place of 6.5 pcf"),
    ({name("rule bale-density", "require 0"): "1 pcf or true"}, "cannot take the place"),
    ({name("table bearing", "cell 0 3"): "lots"}, "Row 'clay'"),
    (cells("panel_wind_length", [["", "", "Z9"], ["115", "20", "9"]]), "Heading of column 3"),
    (cells("panel_wind_length", [["", "", "B", "A2"], ["115", "20", "9"]]), "Row 1, column 4"),
    (cells("panel_wind_length", [["", "", ""], ["Speed", "Spacing", "B"], ["115", "20", "9"]]), "any title above"),
    ({"printing": "", name("rule bale-moisture", "differs"): "<i>"}, "needs your name and the book's printing"),
    ({"version": "old", name("rule bale-density", "require 0"): "9"}, "another tab"),
]


def test_a_slip_saves_nothing_and_loses_nothing(web, folder):
    before = saved(folder)
    for typed, told in SLIPS:
        response = send(web, typed)
        assert told in words(response) and saved(folder) == before
        kept = [text for key, text in typed.items() if text and key != "version"]
        assert all(f'value="{html.escape(text)}"' in response.text for text in kept)


HUTS = """
format: 1
pack: huts
title: Huts
source: {document: Hut Code, edition: "1", standing: adopted}
rules: [{id: odd, clause: "1", title: An odd wall, for: wall, review: Judge it, evidence: read}]
assessment: {title: Odd walls, rule: odd, opening: A, closing: B, methods: [csa-a23.3-94], sections: []}
"""


def test_a_methods_corrections_reach_the_places_below_and_do_not_adopt_it(web, folder, write):
    csa, law = "csa-a23.3-94", write("law/huts.yaml", HUTS).parent
    site = "site: {ultimate_wind_speed: {value: 100 mph, evidence: unconfirmed}}"
    write("law/county.yaml", f"format: 1\njurisdiction: county\nname: County\nadopts: [{{pack: huts}}]\n{site}")
    write("law/village.yaml", "format: 1\njurisdiction: village\nname: Village\nparent: county")
    assert not Library([law]).law([csa], "village").confirmed
    send(web, {name("rule slenderness-cap", "require 0", csa): "90"}, address=f"/worksheet/county/{csa}")
    send(web, {name("site ultimate_wind_speed", "site", "site"): "105"}, address="/worksheet/county/site")
    library = Library([law, folder / "department_law"])
    assert [pack.id for pack in library.law((), "village").packs] == ["huts"]
    named = library.law([csa], "village")
    assert named.rule("slenderness-cap").require.args[1].value == 90 and f"{csa}/slenderness-cap" in named.confirmed
    wind = named.site_values["ultimate_wind_speed"][1]
    assert (wind.text, wind.unconfirmed) == ("105 mph", False)


def test_a_record_that_was_spoilt_by_hand_is_told_and_kept(web, folder):
    send(web, {name("rule bale-density", "require 0"): "7"}, ticks=[])
    record = folder / "department_law" / "bale-town.worksheet.yaml"
    record.write_text(record.read_text().replace("require 0", "require 9"))
    assert "bale-town.worksheet.yaml: The entry for" in words(web.get(SHEET))


def test_a_bale_walls_form_grows_as_it_is_answered(web):
    def labels(wall):
        files = {
            "files": (
                "b.yaml",
                f"format: 1\nproject: {{jurisdiction: bale-town}}\nelements: {{wall: {{N: {{{wall}}}}}}}",
            )
        }
        address = web.post("/projects", files=files, follow_redirects=False).headers["location"]
        return re.findall(r'class="sentence">([^<]+)</label>', web.get(f"{address}/facts?kind=wall&element=N").text)

    first = labels("construction: straw-bale")
    assert first[:3] == ["Construction", "Plaster", "Mesh"] and len(first) == 7
    answers = "plaster: lime, mesh: none, vertical_load: 0 plf, shear_wall: no, exterior: no"
    then = labels(f"construction: straw-bale, out_of_plane_method: finish-only, {answers}")
    assert "Plaster coats" in then and "Pin spacing" not in then and len(then) < 45


def test_every_formula_can_be_written_back(write):
    items = [item for item in items_of(Library().law([PACK])).values() if item.formulas]
    amendments = [
        {"replace": item.target, "corrected_by": "R"}
        | {key: corrected(node, {}) for key, node in item.formulas.items()}
        for item in items
    ]
    place = {"format": 1, "jurisdiction": "t", "name": "T", "adopts": [{"pack": PACK, "amendments": amendments}]}
    again = items_of(Library().law((), str(write("t.yaml", json.dumps(place)))))
    assert len(items) > 100 and [again[item.key].digest for item in items] == [item.digest for item in items]
