"""What a reviewer settled by eye does not outlast the sheet that it was seen on."""

import re

import pytest

from desk import HERE, words
from ifc_houses import House
from plan_sheets import Drawing

LAW = """
format: 1
pack: huts
title: Huts
source: {document: Example Hut Code, edition: "2030", standing: adopted}
facts:
  hut:
    setback: {unit: ft, about: Distance to the lot line}
    listed: {type: boolean, default: false, about: The hut is historic}
rules:
  - {id: setback, clause: "3.1", title: A hut stands clear, for: hut, require: setback >= 5 ft, evidence: read}
  - {id: look, clause: "3.2", title: A hut suits its street, for: hut, when: listed, review: Judge it, evidence: read}
checklist:
  scopes: {hut: {title: A hut}}
  questions: {jetty: {title: A jetty}}
  topics:
    site:
      title: Site
      lines:
        siting: {title: Siting, clause: "3.1", for: hut, asks: [setback]}
        path: {title: Path, clause: ["3.2", "4.1"], words: [path], by_eye: true}
        stove: {title: Stove, clause: "4.2", words: [stove], by_eye: true}
        jetty-rail: {title: Jetty rail, clause: "4.3", only_with: jetty, by_eye: true}
"""


def files(site="PATH 36 IN", plan="STOVE 18 IN CLEAR", hut="{}"):
    drawing = Drawing()
    for number, note in (("A1", site), ("A2", plan)):
        drawing.title_block(number, "PLAN")
        drawing.text(300, 300, note)
        if number == "A1":
            drawing.next_sheet()
    project = f"format: 1\nproject: {{name: Yard, packs: [huts], scope: [hut]}}\nelements: {{hut: {{A: {hut}}}}}\n"
    return {"yard.yaml": project, "plans.pdf": drawing.pdf()}


@pytest.fixture
def web(web, write):
    write("law/huts.yaml", LAW)
    web.post("/settings", data={"reviewer": "Examiner"})
    return web


def approve(web, submitted):
    web.upload(submitted)
    web.act("tick", line="jetty", mark="no")
    web.act("tick", line="path", mark="fine", sheets=["A1"])
    web.act("tick", line="stove", mark="fine", sheets=["A2"])
    web.act("answer", kind="hut", fact="setback", text="6", elements=["A"], line="siting", sheets=["A1"])


def waiting(web):
    found = re.search(r"since you made these: (.*?)\. Until", words(web.get(HERE)))
    return found and found[1]


def stale(web):
    return {line["id"]: line["stale"] for line in web.report()["checklist"]["lines"] if line["stale"]}


def test_only_what_was_seen_on_a_changed_sheet_waits_and_one_press_renews_it(web):
    approve(web, files())
    web.resubmit(files())
    assert (web.verdict(), waiting(web)) == ("complies", None)

    web.resubmit(files(plan="STOVE 13 IN CLEAR"))
    # That there is no jetty was seen on the whole set.
    assert (web.verdict(), waiting(web), stale(web)) == ("incomplete", "2 ticks", {"stove": ["sheet A2 has changed"]})
    undo = web.act("renew").json()["undo"]
    assert (web.verdict(), waiting(web)) == ("complies", None)
    web.act(**undo)
    assert (web.verdict(), waiting(web)) == ("incomplete", "2 ticks")
    web.act("renew")
    assert web.act("renew").status_code == 422

    web.resubmit(files(site="PATH 30 IN", plan="STOVE 13 IN CLEAR"))
    assert (waiting(web), list(stale(web))) == ("2 ticks, 1 answer", ["path"])
    assert "hut A, setback: 6 ft" in words(web.get(HERE))


def test_an_answer_waits_until_it_is_renewed_or_typed_again(web):
    approve(web, files())
    for plan in ("STOVE 18 IN CLEAR", "STOVE 19 IN CLEAR"):
        web.resubmit(files(site="PATH 30 IN", plan=plan))
    for line, mark in (("jetty", "no"), ("path", "fine"), ("stove", "fine")):
        web.act("tick", line=line, mark=mark)
    assert (web.verdict(), waiting(web)) == ("incomplete", "1 answer")
    web.act("answer", kind="hut", fact="setback", text="7", elements=["A"])
    assert web.verdict() == "complies"


def test_a_tick_also_rests_on_each_sheet_that_mentions_its_line(web):
    approve(web, files())
    web.act("tick", line="stove", mark="fine", sheets=["A1"])
    web.resubmit(files(plan="STOVE 13 IN CLEAR"))
    assert list(stale(web)) == ["stove"]


def test_plans_that_come_back_on_paper_may_have_changed_anywhere(web):
    approve(web, files(hut="{listed: yes}"))
    web.act("decide", item=["huts", "look", "hut", "A"], decision="accept", reason="It suits")
    assert web.verdict() == "complies"
    web.save("resubmittals", {"paper": "yes"})
    assert (web.verdict(), waiting(web)) == ("incomplete", "3 ticks, 1 decision, 1 answer")
    web.act("renew")
    assert web.verdict() == "complies"


def test_a_tick_that_records_no_plans_is_of_the_round_in_which_it_is_found(web, folder):
    approve(web, files())
    stored = folder / "yard" / "review.decisions.yaml"
    stored.write_text(re.sub(r"  (plans|sheets): .*\n", "", stored.read_text()))
    assert web.verdict() == "complies"
    web.resubmit(files(plan="STOVE 13 IN CLEAR"))
    assert list(stale(web)) == ["path", "stove"]


def test_from_a_terminal(run, write, tmp_path):
    law, plans = write("huts.yaml", LAW), tmp_path / "plans.pdf"
    plans.write_bytes(files()["plans.pdf"])
    project = (write("yard.yaml", files(hut="{setback: 6 ft}")["yard.yaml"]), plans, "--pack", law)
    run("tick", *project, "-l", "jetty", "--as", "no", "--by", "Examiner")
    for line, sheet in (("path", "A1"), ("stove", "a-2")):
        run("tick", *project, "-l", line, "--as", "fine", "--sheet", sheet, "--by", "Examiner")
    assert "no sheet 'A3'" in run("tick", *project, "-l", "path", "--as", "fine", "--sheet", "A3", "--by", "E").err
    assert run("check", *project).code == 0
    plans.write_bytes(files(site="PATH 30 IN")["plans.pdf"])
    result = run("check", *project)
    assert result.code == 3 and "A jetty?; Path\n" in result.out
    assert "Renewed 2 ticks" in run("renew", *project, "--by", "Examiner").out
    assert run("check", *project).code == 0


def with_window(remark):
    drawing = Drawing()
    drawing.title_block("A1", "PLAN")
    rows = [["WINDOW SCHEDULE", None, None], ["MARK", "WIDTH", "REMARKS"], ["W1", '30"', ""], ["W2", '12"', remark]]
    drawing.table(300, 200, rows, [50, 100, 200])
    project = "format: 1\nproject: {name: Yard, packs: [panes]}\n"
    return {"yard.yaml": project, "plans.pdf": drawing.pdf()}


@pytest.mark.parametrize("denial", ["exists: no", "Exists: No"])
def test_an_element_that_was_left_out_waits_when_the_plans_change(web, folder, write, denial):
    rule = '{id: wide, clause: "1", title: Wide, for: window, require: width >= 20 in, evidence: read}'
    write("law/panes.yaml", LAW.partition("facts:")[0].replace("huts", "panes") + f"rules: [{rule}]\n")
    web.upload(with_window("SAMPLE ROW"))
    (folder / "yard/submittal-1/answers.yaml").write_text(f"format: 1\naccepted: {{window: {{W2: {{{denial}}}}}}}\n")
    web.act("accept", group="window")
    web.resubmit(with_window("SAMPLE ROW"))
    assert web.verdict() == "complies"
    web.resubmit(with_window("NEW"))
    assert (web.verdict(), waiting(web)) == ("incomplete", "1 answer")
    assert "window W2: left out" in words(web.get(HERE))


def test_a_part_of_a_model_that_was_left_out_waits_when_the_model_changes(web, tmp_path):
    def model(height):
        house = House()
        house.wall("Screen", height=height)
        return {"yard.yaml": files(hut="{setback: 6 ft}")["yard.yaml"], "h.ifc": house.model.to_string()}

    web.upload(model(1))
    assert web.act("recast", element="Screen", kind="none").status_code == 200
    web.resubmit(model(2.5))
    assert waiting(web) == "1 answer"
    assert "Screen in the model: left out" in words(web.get(HERE))


def test_what_was_seen_on_one_sheet_waits_when_another_comes_to_mention_it(web):
    approve(web, files())
    web.resubmit(files(site="PATH 36 IN. STOVE 6 IN CLEAR"))
    assert stale(web)["stove"] == ["sheet A1 now mentions it"]
    assert "Stove: sheet A1 now mentions it" in words(web.get(HERE))
    web.act("renew")
    web.resubmit(files(site="PATH 36 IN. STOVE 6 IN CLEAR", plan="STOVE 18 IN CLEAR. SITING: 3 FT"))
    assert (stale(web), waiting(web)) == ({"stove": ["sheet A2 has changed"]}, "2 ticks, 1 answer")


def test_answers_whose_keys_were_put_in_another_case_keep_their_meaning(web, folder):
    approve(web, files(hut="{setback: 4 ft}"))
    stored = folder / "yard/submittal-1/answers.yaml"
    measured = "measured: [{kind: hut, element: A, fact: setback, value: 9, file: a.pdf, page: 1, box: [1,2,3,4]}]"
    keys = r"\b(reread|typed_on|measured|kind|element|fact|file|page|in_place_of):"
    stored.write_text(re.sub(keys, lambda key: key[0].title(), stored.read_text() + measured))
    assert web.act("answer", kind="hut", fact="listed", text="no", elements=["A"], sheets=["A1"]).status_code == 200
    assert web.act("answer", kind="hut", fact="setback", text="7", elements=["A"], sheets=["A1"]).status_code == 200
    stored.write_text(re.sub(keys, lambda key: key[0].title(), stored.read_text()))
    assert web.resubmit(files(hut="{setback: 4 ft}", plan="STOVE 13 IN CLEAR")).status_code == 200
    assert waiting(web) == "2 ticks"


def test_a_list_of_rereadings_that_was_emptied_by_hand_vouches_for_none(web, folder):
    approve(web, files(hut="{setback: 4 ft}"))
    stored = folder / "yard/submittal-1/answers.yaml"
    stored.write_text(stored.read_text().replace("in_place_of: 4 ft", "in_place_of: 4\u00a0FT"), "utf-8")
    assert web.verdict() == "complies"
    stored.write_text(re.sub(r"(?<=reread:\n)([- ].*\n)+", "", stored.read_text("utf-8")))
    assert web.verdict() == "incomplete"
