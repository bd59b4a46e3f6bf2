import html
import re
import shlex
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from desk import HERE, PACK, fact, saved, words, yard
from paths import ROOT
from plancheck.web.pages import examples
from plancheck.web.review_view import VIEWS

EXAMPLES = ROOT / "examples"


@pytest.mark.parametrize("example", examples())
def test_an_example_opens_with_the_command_lines_totals(web, run, example):
    totals = run("check", examples()[example][1][0], "-f", "json").json["totals"]
    opened = web.post("/projects", data={"example": example})
    assert web.get(f"/api/v1{opened.url.path}").json()["totals"] == totals
    # The page counts apart the passes that may not apply.
    shown = re.search(r"(\d+) pass(?:, (\d+) more would pass)?", words(opened).partition("own checks")[2])
    assert example == "plan-set" or sum(map(int, shown.groups("0"))) == totals["pass"]


@pytest.mark.parametrize("pattern", ["cottage/*", "cottage.xlsx"])
def test_schedules_are_kept_untouched(web, folder, pattern):
    files = {path.name: path.read_bytes() for path in (EXAMPLES / "schedules").glob(pattern)}
    assert "Complies with" in words(web.upload(files))
    assert {path.name: path.read_bytes() for path in folder.glob("*/submittal-1/files/*")} == files


def test_a_climate_table_is_not_taken_for_a_schedule(web):
    building = yard("A: {setback: 6 ft}", "packs: [sheds], climate_table: c.csv") + "site: {location: Fork}\n"
    assert "Complies with" in words(web.upload({"c.csv": "location,ss_kpa\nFork,3\n", "yard.yaml": building}))


def test_answers_change_the_verdict_and_the_command_line_agrees(web, folder, run, monkeypatch):
    web.upload(yard())
    assert web.verdict() == "incomplete"
    web.save("answers", {fact("A"): "4 ft", fact(""): "6 ft"})
    assert web.verdict() == "does_not_comply"
    web.decide("setback", "accept")
    assert web.verdict() == "complies"
    page = web.get(f"{HERE}?view=project")
    monkeypatch.chdir(folder / "yard")
    result = run(*shlex.split(html.unescape(re.search(r'id="command">(.*?)<', page.text)[1]))[1:], "-f", "json")
    assert (result.code, result.json["totals"]["fail"], result.json["totals"]["pass"]) == (0, 1, 1)
    assert all(b"format: 1" in content for content in saved(folder).values())


def test_a_bad_answer_is_told_and_kept_in_the_form(web, folder):
    web.upload(yard())
    before = saved(folder)
    page = web.save("answers", {fact("A"): "4 psi", fact("B"): "7 ft"})
    assert page.status_code == 422 and "answers.yaml:6: setback: '4 psi'" in words(page)
    assert "shed A, setback: 4 psi shed B, setback: 7 ft" in words(page)
    assert saved(folder) == before


def test_a_stale_tab_saves_nothing_and_keeps_what_it_typed(web, folder):
    web.upload(yard("A: {setback: 4 ft}, B: {}"))
    stale = web.version()
    web.save("answers", {fact("B"): "6 ft"})
    before = saved(folder)
    for page, typed in (
        (web.save("answers", {fact("B"): "3 ft"}, stale), "shed B, setback: 3 ft"),
        (web.save("facts?kind=shed&element=B", {fact("B"): "2 ft"}, stale), "shed B, setback: 2 ft"),
        (web.decide("setback", "accept", stale, "A long reason"), "A long reason"),
        (web.save("law", {"jurisdiction": "hill-town"}, stale), ""),
        (web.save("letter", {}, stale), ""),
        (web.upload(yard(), f"{HERE}/resubmittals", version=stale), ""),
    ):
        assert page.status_code == 409 and "another tab" in words(page) and typed in words(page)
    assert saved(folder) == before


def test_of_simultaneous_saves_one_wins(web):
    web.upload(yard())
    version = web.version()
    with ThreadPoolExecutor(4) as pool:
        pages = pool.map(lambda feet: web.save("answers", {fact("A"): f"{feet} ft"}, version), range(4))
    assert sorted(page.status_code for page in pages) == [200, 409, 409, 409]


@pytest.mark.parametrize("step", ["replace", "rename"])
def test_a_save_that_stops_short_leaves_the_project_as_it_was(web, monkeypatch, step):
    web.upload(yard("A: {setback: 4 ft}"))
    before = web.version()
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(Path, step, lambda *_: 1 / 0)
        patch.setattr("tempfile.TemporaryDirectory._rmtree", lambda *_, **__: None)  # a kill tidies nothing
        web.resubmit(yard("A: {setback: 6 ft}"))
    assert (web.version(), web.verdict()) == (before, "does_not_comply")
    assert "Resolved" in words(web.resubmit(yard("A: {setback: 6 ft}")))


def test_old_answers_give_way_to_new_files(web, folder):
    web.upload(yard("A: {}, B: {}, C: {}"))
    web.save("answers", {fact(""): "6 ft"})
    page = words(web.resubmit(yard("A: {setback: 4 ft}, B: {}")))
    assert "1 fail, 0 needs info, 0 needs review, 1 pass" in words(web.get(HERE))
    assert "no longer have the element: shed A, setback: 6 ft shed C, setback: 6 ft" in page
    assert (folder / "yard/submittal-1/answers.yaml").read_text().count("6 ft") == 3


def test_the_same_files_again_resolve_nothing(web):
    files = yard("A: {setback: 6 ft}")
    web.upload(files)
    web.save("facts?kind=shed&element=A", {fact("A"): "2 ft"})
    web.save("facts?kind=shed", {"id": "B", fact(""): "1 ft"})
    page = words(web.resubmit(files))
    assert page.count("Still open") == 2 and "Resolved" not in page
    assert "2 fail" not in words(web.resubmit(yard("A: {setback: 7 ft}")))


@pytest.mark.parametrize(
    ("now", "verdict"),
    [
        ("", "complies"),
        ("inside_plaster: clay, outside_plaster: clay", "does_not_comply"),
        ("plaster: TBD", "incomplete"),
    ],
)
def test_an_old_answer_does_not_overrule_what_the_new_files_say_in_other_words(web, now, verdict):
    wall = "construction: straw-bale, load_bearing: no, bale_thickness: 18 in, height: 10 ft"

    def files(more):
        return yard(project="packs: [ibc-strawbale-2012]").replace(
            "shed: {A: {}, B: {}", f"wall: {{A: {{{wall}, {more}}}"
        )

    web.upload(files(""))
    web.save("answers", {fact("A", "plaster", "wall"): "lime"})
    web.resubmit(files(now))
    assert web.verdict() == verdict


def test_a_resubmittal_that_names_no_law_keeps_the_last_rounds(web):
    web.upload(yard("A: {setback: 4 ft}"))
    assert "Resolved" in words(web.resubmit({"sheds.csv": "id,setback\nA,5 ft\n"}))


def test_a_resubmittal_with_no_project_file_keeps_the_permits_details_and_scope(web):
    web.upload({"yard.yaml": "format: 1\nproject: {name: Yard, packs: [irc-2021], scope: deck, applicant: Builders}"})
    web.resubmit({"guards.csv": "id,height\nA,36 in\n"})
    report = web.get(f"/api/v1{HERE}").json()
    assert (report["round"], report["scope"]) == (2, ["deck"])
    assert report["project"] == {"name": "Yard", "applicant": "Builders"}


def test_a_stale_form_shows_the_other_tabs_value_in_a_field_that_it_left_alone(web):
    web.upload(yard("A: {}"))
    form = "facts?kind=shed&element=A"
    web.save(form, {fact("A"): "6 ft"})
    stale = web.version()
    assert 'name="was:fact:' in web.get(f"{HERE}/{form}").text
    web.save(form, {fact("A"): "2 ft"})
    page = web.save(form, {fact("A"): "6 ft", "was:" + fact("A"): "6 ft", fact("A", "listed"): "yes"}, stale)
    assert page.status_code == 409
    assert 'value="2 ft"' in page.text and "6 ft" not in page.text and "shed A, listed: yes" in words(page)


def test_a_report_says_which_facts_are_the_reviewers(web):
    web.upload(yard("A: {}"))
    web.save("answers", {fact("A"): "6 ft"})
    report = words(web.get(f"{HERE}/report/html"))
    assert "Some facts are the reviewer's answers" in report and "answered for shed A: setback 6 ft." in report


def test_a_reason_of_two_lines_reads_as_two_sentences(web):
    web.upload(yard("A: {setback: 4 ft}"))
    assert "One. Two." in words(web.decide("setback", "accept", reason="One.\r\nTwo."))


@pytest.mark.parametrize(("query", "fields"), [("?jurisdiction=hill-town", {}), ("", {"jurisdicton": "hill-town"})])
def test_the_json_route_drops_nothing_that_it_is_sent(web, query, fields):
    reply = web.upload(yard("A: {setback: 5 ft}"), f"/api/v1/check{query}", **fields)
    assert reply.status_code == 422
    assert "jurisdict" in reply.json()["problems"][0]["cause"]


def test_corrections_keep_their_numbers(web):
    web.upload(yard("A: {setback: 4 ft}, B: {setback: 4 ft}"))
    web.resubmit(yard("A: {setback: 5 ft}, B: {setback: 4 ft}"))
    assert "2. Shed B" in words(web.resubmit(yard("C: {setback: 1 ft}, B: {setback: 3 ft}")))


def test_a_resubmittal_under_other_law_says_so(web):
    web.upload(yard())
    assert "The law has changed" not in words(web.resubmit(yard()))
    assert "was checked against: Garden sheds." in words(web.resubmit(yard(project="jurisdiction: hill-town")))


def test_a_person_rejects_and_withdraws(web):
    web.upload(yard("A: {setback: 6 ft, listed: yes}"))
    assert web.decide("look", "accept", reason=" ").status_code == 422
    web.decide("look", "reject")
    assert web.verdict() == "does_not_comply"
    web.decide("look", "withdraw")
    assert web.verdict() == "incomplete"


def test_jurisdiction_and_date(web):
    web.upload(yard("A: {setback: 5.5 ft}"))
    for date, verdict in (("2032-06-30", "complies"), ("2032-07-01", "does_not_comply")):
        assert web.save("law", {"jurisdiction": "hill-town", "date": date}).status_code == 200
        assert web.verdict() == verdict
    assert web.save("law", {"date": "soon"}).status_code == 422


def test_starting_from_nothing(web):
    assert "Pick a jurisdiction" in words(web.post("/projects", data={"start": "blank"}))
    web.post("/projects", data={"start": "blank", "name": "Yard", "pack": "sheds"})
    assert "Distance to the lot line" in words(web.get(f"{HERE}/facts?kind=shed"))
    web.save("facts?kind=shed", {"id": "no: 1", fact(""): "5 ft"})
    assert web.verdict() == "complies"
    assert "is taken" in words(web.save("facts?kind=shed", {"id": "no: 1"}))
    web.save("facts?kind=shed&element=no: 1", {fact("no: 1"): ""})
    assert "1 needs info" in words(web.get(HERE))
    assert "No shed is described" in words(web.save("facts?kind=shed&element=no: 1", {"remove": "yes"}))


def test_filters_and_pages(web):
    web.upload(yard(", ".join(f"S{n}: {{setback: {4 if n < 30 else 6} ft}}" for n in range(32))))
    for query, count in {
        "show=": 25,
        "page=2": 5,
        "show=pass": 2,
        "words=s29": 1,
        "kind=site": 0,
        "page=x": 25,
    }.items():
        assert web.get(f"{HERE}?{query}").text.count("<article") == count, query


def test_users_text_stays_text_and_every_field_has_a_label(web):
    web.upload(yard('"<i>A": {setback: 1 ft}, "<i>\\"B": {}'))
    views = [f"{HERE}?view={view}&open=sheds/setback" for view in VIEWS]
    for address in ("/", "/rules", "/settings", f"{HERE}/facts?kind=shed&element=<i>A", "/projects/<i>", *views):
        page = web.get(address).text
        assert "<i>" not in page
        fields = re.findall(r'<(?:input|select|textarea)(?![^>]*(?:type="(?:hidden|checkbox)"|aria-label))[^>]*>', page)
        ids = {re.search(r' id="([^"]+)"', field)[1] for field in fields}
        assert ids <= set(re.findall(r'<label for="([^"]+)"', page))


@pytest.mark.parametrize(
    ("files", "told"),
    [
        ({"yard.yaml": yard("A: {setbak: 1 ft}")}, "yard.yaml:4: 'setbak' is not a fact"),
        ({"yard.yaml": yard(), "yard.Decisions.yaml": "format: 1"}, "cannot bring decisions"),
        ({"yard.yaml": yard(), "town.confirmations.yaml": "format: 1"}, "cannot bring decisions"),
        ({"yard.yaml": yard(), "sheds.yaml": PACK}, "cannot bring a pack"),
        ({"yard.yaml": yard(project="packs: [own.txt], climate_table: own.txt"), "own.txt": PACK}, "no pack 'own.txt'"),
        ({"../yard.yaml": yard()}, "cannot be a file's name"),
        ({"yard.yaml": yard(), "YARD.yaml": yard()}, "Two files have this name"),
        ({"yard.yaml": yard(project="packs: [sheds], files: ../../../../other.yaml")}, "outside the working folder"),
        ({"yard.yaml": yard(project="packs: [sheds], climate_table: ../x.csv")}, "outside the working folder"),
        ({"plans.pdf": "%PDF"}, "plans.pdf: It is damaged"),
    ],
)
def test_a_bad_upload_is_told_and_changes_nothing(web, folder, write, files, told):
    write("other.yaml", "format: 1")
    web.upload(yard())
    before = saved(folder)
    for page in (web.upload(files), web.resubmit(files)):
        assert page.status_code == 422 and told in words(page) and ".incoming" not in page.text
    assert web.upload(files, "/api/v1/check").status_code == 422
    assert saved(folder) == before


def test_a_damaged_project_has_no_verdict(web, folder):
    web.upload(yard())
    (folder / "yard/submittal-1/files/yard.yaml").write_text("format: 9")
    assert "there is no verdict" in words(web.get(HERE)) and web.get("/").status_code == 200


@pytest.mark.parametrize(
    "headers",
    [{"Host": "desk.example"}, {"Origin": "http://127.0.0.1:9"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}],
)
def test_other_sites_are_refused(web, folder, headers):
    assert web.post("/projects", data={"example": "cottage"}, headers=headers).status_code == 403
    assert not saved(folder)


def test_uploads_are_capped_with_or_without_a_stated_length(web):
    assert web.upload("#" * 200_001).status_code == 413
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    assert web.post("/projects", content=iter([b"name=" + b"x" * 200_001]), headers=headers).status_code == 413


def test_unknown_addresses(web):
    web.upload(yard())
    for address in ("/projects/%2e%2e", f"{HERE}/facts?kind=x", f"{HERE}/report/x", "/docs", "/redoc"):
        assert web.get(address).status_code == 404


def test_the_json_route(web, folder):
    reply = web.upload(yard("A: {setback: 5.5 ft}"), "/api/v1/check", jurisdiction="hill-town", date="2033-01-01")
    assert reply.json()["verdict"] == "does_not_comply" and not saved(folder)
    problem = web.upload(yard("A: {setback: 5}"), "/api/v1/check").json()["problems"][0]
    assert (problem["file"], problem["line"]) == ("yard.yaml", 4)
    assert "files" in web.post("/api/v1/check").json()["problems"][0]["cause"]
    openapi = web.get("/api/v1/openapi.json").json()
    assert set(openapi["paths"]) == {
        "/api/v1/check",
        "/api/v1/projects/{project}",
        "/api/v1/projects/{project}/actions",
    }
    assert set(openapi["components"]["schemas"]["Report"]["required"]) <= reply.json().keys()


def test_the_rule_book(web):
    assert "A shed stands clear" in words(web.get("/rules?jurisdiction=hill-town&date=2033-01-01"))


def test_the_rule_book_takes_no_path(web, tmp_path):
    assert web.get("/rules", params={"pack": str(tmp_path / "law/sheds.yaml")}).status_code == 422
