"""The files that the second release added keep their meaning. Expected figures are worked from frozen/release-2/law."""

import json
import re
import shutil

import pytest
import yaml

from desk import HERE, Browser, words
from frozen_files import FROZEN, holds
from plancheck.authoring.worksheet.sheet import Worksheet
from plancheck.web.app import create_app
from plancheck.web.standard_comments import standard_comments
from plancheck.web.summaries import kept_summary

STORED = FROZEN / "release-2"
# Wording may improve.
WORDED = {"requirement", "remedies_note", "about", "title"}


def opened(folder, stored=STORED):
    """A copy of the desk, as a server writes lock files in it."""
    shutil.copytree(stored, folder, dirs_exist_ok=True)
    return Browser(create_app(folder / "desk", [folder / "law"]), base_url="http://127.0.0.1:8750")


@pytest.fixture(scope="module")
def web(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PLANCHECK_PATH", raising=False)
        yield opened(tmp_path_factory.mktemp("release-2"))


@pytest.fixture(scope="module")
def desk(web):
    return web.app.state.desk


@pytest.fixture(scope="module")
def shore(web):
    return web.get("/api/v1/projects/shore").json()


def results(report, rule):
    """Each element's outcome, with `?` if it is provisional, and its limit."""
    found = (each for each in report["findings"] if each["rule"] == rule)
    return [
        (each["outcome"] + "?" * each["provisional"], each["limit"] and round(each["limit"]["value"], 6))
        for each in found
    ]


def test_every_stored_file_gives_its_format():
    files = [*STORED.rglob("*.yaml"), *(STORED / "law").rglob("*.csv")]
    unmarked = [file for file in files if not re.search(r"^format(: |,)1$", file.read_text(encoding="utf-8"), re.M)]
    assert len(files) > 20 and unmarked == []


SKIPPED = ("not_applicable", None)
# Cabins A, B and C are 15 by 12, 12 by 10 and 10 by 11 ft. The town raises the wind from 90 to 120 mph.
EXPECTED = {
    # 8 ft as measured, 6 ft as resubmitted, and C is too short for the town's added condition.
    "setback": [("pass", 5), ("pass", 5), SKIPPED],
    # No area is stated, but they are at most 180, 120 and 110 ft2.
    "area": [("pass", 200)] * 3,
    # They start at 0, 30 and 20 ft, which leaves 5 ft after A, no cabin after B, and nothing after C.
    "gap": [("pass", 3), SKIPPED, ("fail", 3)],
    # Spans of 12, 7 and 6 ft, in the 130 mph column: 11-6, an unconfirmed 8-0, and NP.
    "rafter": [("fail", 11.5), ("pass?", 8), ("fail", None)],
    # 6, 4 and 3 in, from the office's own headers. The department corrected 6 in to 7 in, and confirmed the table.
    "sill": [("fail", 7), ("pass", 4), ("fail", 4)],
    # 5, 4 and 4, against the table that the department typed: 4 at 10 ft, rising evenly to 8 at 20 ft.
    "anchors": [("fail", 6), ("fail", 4.8), ("pass", 4)],
    # The department corrected 36 in to 38 in. A's is "37 in max", and stating B's sets aside the default of `raised`.
    "rail": [("fail", 38), ("needs_info", 38), SKIPPED],
    "flue": [("needs_review", None)] * 3,  # amended, and not encoded
    "vents": [("needs_review", None)] * 3,  # the book says something else
    "paint": [],  # deleted
    # 3'-0" and 2'-4", in the table that the reviewer drew a box round and accepted.
    "door": [("pass", 30), ("fail", 30)],
}


@pytest.mark.parametrize("rule", EXPECTED)
def test_the_law_the_files_and_the_answers_keep_their_meaning(shore, rule):
    assert results(shore, rule) == EXPECTED[rule]


def test_renumbering_and_doubts(shore):
    assert {each["citation"]["clause"] for each in shore["findings"] if each["rule"] == "setback"} == {"13.1"}
    doubts = {(each["rule"], each["element"]) for each in shore["findings"] if each["rule"].startswith("doubt:")}
    assert doubts == {("doubt:length-and-width", "C"), ("doubt:sill_width", "C")}


def test_ticks_and_decisions_are_still_current(shore):
    assert [(each["status"], each["changes"]) for each in shore["decisions"]] == [("current", [])] * 3
    lines = {line["id"]: line for line in shore["checklist"]["lines"]}
    ticked = {name: line["status"] for name, line in lines.items() if line["settled_by"] in ("tick", "question")}
    assert ticked == {
        "stove": "fine",
        "path": "fine",
        "jetty": "not_applicable",
        "well": "not_applicable",
        "trees": "correct",
        "fee": "not_shown",
    }
    assert lines["sign"]["status"] == "open"  # its tick was cleared
    assert "finish" not in lines and "bedrooms" not in lines  # deleted, and in the other scope
    assert not any(line["stale"] for line in lines.values())


def test_the_second_round_keeps_its_numbers_wording_and_pins(shore, desk):
    history = yaml.safe_load((STORED / "desk" / "shore" / "review.decisions.yaml").read_bytes())["history"]
    issued = {each["number"]: each["rule"] for each in history[-1]["corrections"]}
    assert shore["round"] == 2
    assert all(issued[each["number"]] == each["rule"] for each in shore["corrections"])
    # 1 was put right, 7 was accepted as an alternative, and 14 was resolved.
    assert sorted(each["number"] for each in (*shore["corrections"], *shore["comments"])) == [
        2,
        3,
        4,
        5,
        6,
        *range(8, 14),
    ]
    worded = [(each["element"], each["wording"], each["sheet"]) for each in shore["corrections"] if each["wording"]]
    assert worded == [("D2", "Widen the back door.", "A1")]
    pin = {"file": "plans.pdf", "page": 1, "box": [0.1, 0.2, 0.3, 0.25]}
    own = [(each["text"], each["clause"], each["pin"]) for each in shore["comments"] if each["sort"] == "comment"]
    assert own == [("Show the high water line.", "13.1", pin)]  # the other one was resolved
    assert desk.case("shore").submittal().answers_not_kept == ("cabin B, setback: 4 1/2 ft",)


def test_the_first_round_still_opens(desk):
    report = desk.case("shore").submittal(-2).check()
    assert [each.outcome for each in report.findings if each.rule == "setback"] == ["pass", "fail", "not_applicable"]


def test_the_pages_show_the_details_the_letter_issued_and_the_measurement(web, desk):
    summary = kept_summary(desk.case("shore"))
    assert (summary.permit_number, summary.address, summary.applicant) == ("B-17", "1 Example Shore", "Example Cabins")
    assert "issued on 2026-12-20" in summary.status
    assert web.get("/projects/shore").status_code == 200
    assert "[900.0,600.0,1044.0,600.0]" in web.get("/projects/shore/plans/marks").text


def test_settings_standard_comments_and_the_worksheet(desk):
    settings = desk.settings()
    assert (settings.reviewer, settings.jurisdiction) == ("Plans examiner", "lake-town")
    assert settings.letterhead == ["Lake Town", "Permit desk"]
    sheet = Worksheet("lake-town", desk.own_law, desk.given_folders)
    assert len(sheet.stored) == 4 and sheet.entries == sheet.stored  # none has lapsed
    law = desk.case("shore").submittal().recent_check().law
    assert set(law.confirmed) == {"cabins/sill", "cabins/rail"}
    assert [(each.text, each.line) for each in standard_comments(settings, law)] == [
        ("Show where the boat is kept.", "path"),
        ("Show the high water line.", "siting"),
        ("Show the ladder.", ""),
    ]


def test_saving_the_worksheet_again_changes_no_result(tmp_path, shore):
    web = opened(tmp_path)
    desk = web.app.state.desk
    sheet = Worksheet("lake-town", desk.own_law, desk.given_folders)
    sheet.path.unlink()
    sheet.save(sheet.stored)
    again = web.get("/api/v1/projects/shore").json()
    assert {rule: results(again, rule) for rule in EXPECTED} == EXPECTED and again["decisions"] == shore["decisions"]


def test_a_model_with_an_own_mapping(web):
    report = web.get("/api/v1/projects/bunkhouse").json()
    # 9 m2 is 96.9 ft2, and that room's use was accepted. 6 m2 is 64.6 ft2. The third room was left out.
    assert results(report, "bedroom") == [("pass", 70), ("fail?", 70)]
    assert results(report, "door") == [("pass", 30)]  # 760 mm is the code's own metric figure
    assert [line["id"] for line in report["checklist"]["lines"]] == ["doors", "bedrooms"]


def unworded(node):
    if isinstance(node, list):
        return list(map(unworded, node))
    if isinstance(node, dict):
        return {key: None if key in WORDED else unworded(value) for key, value in node.items()}
    return node


def test_the_json_report_keeps_its_keys_and_values(shore):
    old = json.loads((STORED / "report.json").read_text(encoding="utf-8"))
    assert [key for key in old if not holds(unworded(shore), unworded({key: old[key]}))] == []


CHANGED_PLANS = FROZEN / "release-2-changed-plans"


def test_what_waited_for_another_look_still_waits_and_is_renewed(tmp_path):
    web = opened(tmp_path, CHANGED_PLANS)
    stale = {line["id"]: line["stale"] for line in web.report()["checklist"]["lines"]}
    assert (web.verdict(), stale["path"]) == ("incomplete", ["sheet A1 has changed"])
    assert "ticks, 1 decision, 1 answer." in words(web.get(HERE))
    web.act("renew")
    assert web.verdict() == "complies"


def test_what_was_settled_on_the_same_plans_still_stands(tmp_path):
    web = opened(tmp_path, CHANGED_PLANS)
    shutil.rmtree(tmp_path / "desk" / "yard" / "submittal-2")
    assert web.verdict() == "complies"
