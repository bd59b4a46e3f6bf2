import html
import json
import re
import shutil

import pytest

from desk import HERE, Browser, saved, words, yard
from paths import ROOT
from plan_sheets import Drawing
from plancheck.law.library import shared_vocabulary
from plancheck.web.app import create_app
from plancheck.web.entering import completed

LINE = "sheds/setback"


@pytest.fixture
def web(web):
    web.post("/settings", data={"reviewer": "Examiner", "letterhead": "Hill Town\nBuilding Office"})
    return web


def stated(web, name="setback"):
    found = (each for each in web.report()["findings"] if each["rule"] == name)
    return {each["label"]: each["provided"] and each["provided"]["value"] for each in found}


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("36", "36 in"),
        (" 7  3/4 ", "7 3/4 in"),
        ("36 min", "36 in min"),
        ("under 4", "under 4 in"),
        ("34 to 38", "34 in to 38 in"),
        ("3'-0\"", "3'-0\""),
        ("3 ft 2 in", "3 ft 2 in"),
        ("914 mm", "914 mm"),
        ("TBD", "TBD"),
    ],
)
def test_a_bare_number_takes_the_unit_of_its_box(typed, stored):
    assert completed(shared_vocabulary().kinds["guard"]["height"], typed) == stored


def test_under_a_metric_code_a_bare_number_is_metric(web):
    web.post("/projects", data={"start": "review", "name": "Yard", "jurisdiction": "ontario", "scope": "deck"})
    reply = web.act("answer", kind="stair", fact="riser_height", text="195", line="stair-steps").json()
    assert re.search(r'value="195"[^>]*> <span class="unit">mm<', reply["html"])
    assert stated(web, "stair-riser-height") == {"1": pytest.approx(195 / 25.4)}


def test_a_figure_on_a_line_creates_its_element_and_can_be_undone(web):
    web.post("/projects", data={"start": "review", "name": "Yard", "pack": "sheds"})
    reply = web.act("answer", kind="shed", fact="setback", text="4", line=LINE).json()
    assert "Shed 1" in reply["html"] and web.verdict() == "does_not_comply"
    web.act("answer", kind="shed", fact="setback", text="5 min", line=LINE)
    assert [each["outcome"] for each in web.report()["findings"] if each["rule"] == "setback"] == ["pass"]
    web.act(**reply["undo"])
    assert web.report()["findings"] == []


def test_undo_puts_back_a_stale_tick_as_stale(web):
    web.upload(yard("A: {}"))
    web.act("tick", line=LINE, mark="fine")
    web.resubmit(yard("A: {}, B: {}"))
    undo = web.act("tick", line=LINE, mark="fine").json()["undo"]
    assert web.verdict() == "complies"
    assert "Look again" in web.act(**undo).json()["html"] and web.verdict() == "incomplete"


@pytest.mark.parametrize(
    "action",
    [
        {"do": "answer", "kind": "shed", "fact": "setback", "text": "4 psi", "elements": ["A"]},
        {"do": "answer", "kind": "shed", "fact": "setback", "text": "4", "elements": ["Z"]},
        {"do": "answer", "kind": "barn", "fact": "setback", "text": "4", "line": LINE},
        {"do": "answer", "kind": "shed", "fact": "setback", "text": "4", "line": LINE},
        {"do": "add", "kind": "shed", "element": "A"},
        {"do": "tick", "line": "nowhere", "mark": "fine"},
        {"do": "tick", "line": LINE, "mark": "splendid"},
        {"do": "comment", "text": " "},
        {"do": "comment", "text": "x", "page": 1, "box": [0, 0, 2, 2]},
        {"do": "revert", "position": 7},
        {"do": "accept", "group": "shed.setback"},
        {"do": "paste", "kind": "shed", "text": "mark\tsetback\tcolour\nC\t6\tred"},
        {"do": "paste", "kind": "shed", "text": "mark\tsetback\nC\t6\nD\tfar"},
        {"do": "paste", "kind": "shed", "text": "mark\tsetback\nC\t6\nC\t7"},
        {"do": "paste", "kind": "shed", "text": "1\t2\t3", "facts": ["setback"]},
    ],
)
def test_an_action_that_cannot_be_done_says_why_and_saves_nothing(web, folder, action):
    web.upload(yard())
    before = saved(folder)
    reply = web.act(**action)
    assert reply.status_code == 422 and saved(folder) == before


def test_a_stale_tab_ticks_nothing_and_is_brought_up_to_date(web, folder):
    web.upload(yard())
    stale = web.version()
    web.act("comment", text="First")
    before = saved(folder)
    reply = web.act("tick", stale, line=LINE, mark="fine")
    assert (reply.status_code, reply.json()["version"]) == (409, web.version())
    assert "First" in reply.json()["html"] and saved(folder) == before


@pytest.mark.parametrize(
    ("pasted", "expected"),
    [
        ({"text": "Mark\tSetback (in)\r\nB\t72\r\nC\t5'-6\"\r\n"}, {"A": None, "B": 6, "C": 5.5}),
        ({"text": "7\n8\n9\n", "elements": ["A", "B"], "facts": ["setback"]}, {"A": 7, "B": 8, "1": 9}),
        ({"text": "C\t3\nA\t", "facts": ["name", "setback"]}, {"A": None, "B": None, "C": 3}),
    ],
)
def test_pasting_from_a_spreadsheet(web, pasted, expected):
    web.upload(yard())
    assert web.act("paste", kind="shed", **pasted).status_code == 200
    assert stated(web) == expected


def test_copying_naming_and_removing_a_row(web):
    web.upload(yard("A: {setback: 4 ft}"))
    web.act("copy", kind="shed", element="A")
    web.act("answer", kind="shed", fact="name", text="Potting", elements=["1"])
    web.act("answer", kind="shed", fact="listed", text="n", elements=["A", "1"])
    assert stated(web) == {"A": 4, "Potting": 4}
    web.act("remove", kind="shed", element="1")
    assert stated(web) == {"A": 4}


def test_the_grid_offers_one_answer_for_a_type(web):
    web.upload(yard("A: {type: small}, B: {type: small}, C: {}") + "types: {small: {listed: no}}\n")
    assert "All of type small" in words(web.get(f"{HERE}?view=elements&of=shed"))


def test_plans_that_come_back_on_paper_start_the_next_round(web):
    web.post("/projects", data={"start": "review", "name": "Yard", "pack": "sheds", "permit_number": "B-7"})
    web.act("answer", kind="shed", fact="setback", text="4", line=LINE)
    web.act("comment", text="Show the gate.")
    assert "Still open" in words(web.save("resubmittals", {"paper": "yes"}))
    web.act("answer", kind="shed", fact="setback", text="6", line=LINE)
    report = web.report()
    assert (report["round"], report["corrections"], report["comments"][0]["number"]) == (2, [], 2)
    assert report["project"]["permit_number"] == "B-7"


def test_the_applicants_list_takes_the_place_of_what_the_reviewer_noted(web):
    web.post("/projects", data={"start": "review", "name": "Yard", "pack": "sheds"})
    web.act("answer", kind="shed", fact="setback", text="4", line=LINE)
    assert "shed 1, setback: 4 ft" in words(web.resubmit(yard("A: {setback: 6 ft}")))
    assert (stated(web), web.verdict()) == ({"A": 6}, "complies")


@pytest.mark.parametrize(
    ("law", "file"), [("jurisdiction: hill-town", "law/hill-town.comments.yaml"), ("packs: [sheds]", "desk/desk.yaml")]
)
def test_a_comment_is_kept_as_a_standard_one(web, tmp_path, law, file):
    web.upload(yard(project=law))
    for _ in range(2):
        web.act("comment", text="Show the gate: both leaves.", clause="3.9", standard=True)
    assert (tmp_path / file).read_text().count("Show the gate") == 1
    web.upload(yard(project=law).replace("Yard", "Other"))
    assert "Show the gate: both leaves." in web.get("/projects/other").text


def test_the_home_page_lists_and_finds_projects(web):
    for permit, street in (("B-1", "1 Elm Row"), ("B-2", "2 Oak Row")):
        web.upload(yard("A: {setback: 4 ft}"), permit_number=permit, address=street)
    assert "B-1 1 Elm Row 1 correction 1" in words(web.get("/"))
    web.act("answer", kind="shed", fact="setback", text="6", elements=["A"])
    found = words(web.get("/?words=elm"))
    assert "ready to approve" in found and "B-2" not in found


def test_a_permit_system_ticks_and_comments(web):
    web.upload(yard("A: {}"))
    change = {"by": "Permit desk", "action": {"do": "tick", "line": LINE, "mark": "not_shown"}}
    (comment,) = web.post(f"/api/v1{HERE}/actions", json=change).json()["comments"]
    assert (comment["sort"], comment["by"]) == ("not_shown", "Permit desk")
    assert web.post(f"/api/v1{HERE}/actions", json=change | {"by": " "}).status_code == 422
    assert web.post(f"/api/v1{HERE}/actions", json=change, headers={"Origin": "null"}).status_code == 403


def test_the_json_route_takes_a_scope(web):
    files = "format: 1\nelements: {door: none}\n"
    report = web.upload(files, "/api/v1/check", pack="irc-2021", scope="deck").json()
    assert (report["scope"], report["corrections"]) == (["deck"], [])


def test_a_folder_of_the_first_release_opens_whole(tmp_path):
    old = shutil.copytree(ROOT / "tests" / "frozen" / "format-1-desk", tmp_path / "old")
    web = Browser(create_app(old / "desk", [old / "law"]), base_url="http://127.0.0.1:8750")

    def assert_whole():
        report = web.report()
        assert [(each["number"], each["element"]) for each in report["corrections"]] == [(2, "B"), (3, "C")]
        assert (report["round"], [each["status"] for each in report["decisions"]]) == (2, ["current"])

    assert_whole()
    assert "B-17" in words(web.get("/")) and "Resolved" in words(web.get(f"{HERE}?view=resubmittal"))
    web.post("/settings", data={"reviewer": "Examiner"})
    web.act("comment", text="Show the gate.")
    assert_whole()
    assert web.report()["comments"][0]["number"] == 4


def test_sections_written_by_hand_outlast_an_answer_and_its_undoing(web, folder):
    web.upload(yard("A: {}"), permit_number="B-1")
    answers = folder / "yard/submittal-1/answers.yaml"
    answers.write_text(answers.read_text() + "types: {small: {setback: 8 ft}}\n")
    web.act(**web.act("answer", kind="shed", fact="setback", text="6", elements=["A"]).json()["undo"])
    assert "setback: 8 ft" in answers.read_text() and "B-1" in answers.read_text()


def test_one_click_accepts_what_was_read_from_a_drawing(web):
    drawing = Drawing()
    drawing.title_block("A1", "First Floor Plan")
    for at, label in enumerate(("BEDROOM", "8'-0\" x 8'-0\"")):
        drawing.text(500, 400 + 11 * at, label, 9, align=0.5)
    page = web.upload({"plans.pdf": drawing.pdf()}, name="Yard", pack="irc-2021", scope="basement-finish").text
    buttons = re.findall(r'class="quiet small" type="button" data-action="(.*?)">Accept', page)
    assert buttons and web.verdict() == "incomplete"
    for button in buttons:
        reply = web.act(**json.loads(html.unescape(button))).json()
    assert 'id="proposals"' not in reply["html"] and web.verdict() == "does_not_comply"
    web.act("answer", kind="room", fact="ceiling_height", text="96", elements=["BEDROOM"])
    assert 'id="proposals"' not in web.get(HERE).text


def test_a_lines_box_is_in_the_unit_in_which_the_line_gives_its_limit(web):
    hall = "elements: {room: {Hall: {use: hallway}}}"
    web.upload(f"format: 1\nproject: {{name: Yard, packs: [irc-2021], scope: [basement-finish]}}\n{hall}\n")
    line = web.get(HERE).text.partition('data-line="hallways"')[2].partition('class="settle"')[0]
    assert "At least 36 in wide" in line and '<span class="unit">in</span>' in line
    web.act(**json.loads(html.unescape(re.search('data-answer="(.*?)"', line)[1])), text="32")
    [width] = [each for each in web.report()["findings"] if each["rule"] == "hallway-width"]
    assert width["outcome"] == "fail"
