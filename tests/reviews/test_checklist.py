import datetime

import pytest

import plancheck
import sheds
from plancheck.law.dependencies import rule_digest
from plancheck.law.library import Library
from plancheck.reviews.checklist.wording import worded

CHECKLIST = """\
checklist:
  scopes:
    new-shed: {title: New shed}
    reroofing: {title: Reroofing, assumes: {work: repair}}
  questions:
    sheds: {title: A shed, kind: shed}
    pond: {title: A pond}
  topics:
    siting:
      title: Siting
      scopes: [new-shed]
      lines:
        plan: {title: Site plan, show: a site plan, scopes: [new-shed, reroofing]}
        pond: {title: Distance to the pond, only_with: pond}
        setback: {title: Setback, says: "{setback} from the line", clause: "3", for: shed, only_with: sheds}
    size:
      title: Size
      scopes: [new-shed]
      lines:
        height: {title: Height, says: "Boarded {height}", rules: [height, wind], for: shed, typical: {cladding: board}}
"""
GOOD = "height: 8 ft, setback: 6 ft, cladding: board"


class Desk:
    def __init__(self, run, write):
        self._run, self._write = run, write
        self.pack(sheds.LAW + CHECKLIST)
        self.building()

    def pack(self, body):
        self._write("sheds.yaml", sheds.pack(body))

    def building(self, shed=None, scope="new-shed", more="", project="", name="b.yaml"):
        head = f"format: 1\nproject: {{packs: [sheds.yaml], scope: [{scope}]{project}}}\nsite: {{gust: 90 mph}}\n"
        listed = "" if shed is None else f"elements:\n  shed:\n    S1: {{{shed}}}\n{more}"
        self.file = self._write(name, head + listed)

    def do(self, command, *arguments):
        return self._run(command, self.file, *arguments, "--by", "Examiner", "--on", "2031-02-03")

    def tick(self, mark, *lines):
        result = self.do("tick", "--as", mark, *(word for line in lines for word in ("--line", line)))
        assert result.code == 0, result.err
        return result

    def check(self, *arguments):
        return self._run("check", self.file, *arguments)

    @property
    def report(self):
        return self.check("-f", "json").json

    @property
    def lines(self):
        return {line["id"]: line for line in self._run("checklist", self.file, "-f", "json").json["lines"]}


@pytest.fixture
def desk(run, write):
    return Desk(run, write)


def test_a_line_gives_the_limit_of_its_rule(desk):
    assert desk.lines["setback"]["requirement"] == "At least 5 ft from the line"
    assert desk.lines["height"]["requirement"] == "Boarded at most 10'-0\""


def test_a_review_with_no_elements_is_finished_by_ticks_alone(desk):
    desk.tick("fine", "plan", "setback")
    desk.tick("no", "pond")
    assert desk.check().code == 3
    desk.tick("fine", "height")
    assert desk.check().code == 0
    assert desk.report["verdict"] == "incomplete"
    assert desk.lines["plan"]["tick"] == {"mark": "fine", "by": "Examiner", "date": "2031-02-03"}
    desk.tick("cleared", "plan")
    assert desk.check().code == 3


def test_a_review_in_which_nothing_applied_approves_nothing(desk):
    desk.tick("not-applicable", "plan", "pond", "setback", "height")
    assert desk.check().code == 3


def test_the_files_settle_lines_but_not_those_with_no_rule(desk):
    desk.building(GOOD)
    assert {name: line["settled_by"] for name, line in desk.lines.items()} == {
        "plan": None,
        "pond": None,
        "setback": "files",
        "height": "files",
    }
    assert plancheck.check(desk.file).verdict == "incomplete"
    desk.building(GOOD, scope="")
    assert desk.check().code == 0
    assert desk.report["checklist"] is None


@pytest.mark.parametrize("tick", [("fine", "setback"), ("not-applicable", "setback"), ("no", "sheds")])
@pytest.mark.parametrize("first", [True, False])
def test_nothing_ticked_hides_a_failure(desk, tick, first):
    desk.building(None if first else "setback: 2 ft")
    desk.tick(*tick)
    desk.building("setback: 2 ft")
    assert desk.check().code == 1
    assert desk.lines["setback"]["status"] == "correct"


def test_a_tick_takes_its_questions_away(desk):
    desk.building("setback: 6 ft")
    assert "Questions (2)" in desk.check().out
    desk.tick("fine", "height")
    assert "Questions" not in desk.check().out


@pytest.mark.parametrize(
    ("shed", "more", "why"),
    [
        ("height: 9 ft", "", "shed S1, height: 8 ft, now 9 ft"),
        ("height: 20 ft", "", "shed S1, 4.10: now fails if the clause applies"),
        ("height: 8 ft", "    S2: {}\n", "shed S2, 4.10: now needs info"),
        ("height: 8 ft, cladding: turf", "", "shed S1, 4.10: now needs review"),
    ],
)
def test_a_tick_goes_stale(desk, shed, more, why):
    desk.building("height: 8 ft")
    desk.tick("fine", "height")
    desk.building("height: 96 in, setback: 7 ft")
    assert desk.lines["height"]["status"] == "fine"
    desk.building(shed, more=more)
    assert (desk.lines["height"]["status"], desk.lines["height"]["stale"]) == ("open", [why])


def test_a_tick_with_no_element_goes_stale_with_its_rule_or_when_one_is_listed(desk):
    desk.tick("fine", "setback", "height")
    desk.pack(sheds.LAW.replace("5 ft", "6 ft") + CHECKLIST)
    assert [desk.lines[name]["status"] for name in ("setback", "height")] == ["open", "fine"]
    desk.building("height: 8 ft")
    assert desk.lines["height"]["status"] == "open"


def test_an_element_that_the_reviewer_notes_speaks_only_for_itself(desk):
    desk.tick("fine", "height")
    desk.building("movable: yes", project=", partly_listed: [shed]")
    assert [desk.lines[name]["status"] for name in ("setback", "height")] == ["open", "fine"]


def test_nothing_is_concluded_from_a_partial_list(write):
    rule = sheds.rule("count(vent) >= 2")
    top, vent = "project: {partly_listed: [vent]}", "  vent:\n    V1: {shed: S1}\n"
    assert sheds.finding(write, rule, more=vent).outcome == "fail"
    assert sheds.finding(write, rule, more=vent, top=top).missing == ("elements.vent",)


def test_the_scope_says_what_it_leaves_out_of_a_listed_element(desk):
    desk.building("setback: 2 ft", scope="reroofing")
    assert ["shed S1 fails 3" in each["reason"] for each in desk.report["findings"]] == [True]
    desk.building(GOOD, scope="reroofing")
    report = desk.report
    assert (report["findings"], report["questions"], report["scope"]) == ([], [], ["reroofing"])
    assert "not checked for shed S1: Setback; Height." in report["not_checked"][0]["about"]
    assert plancheck.check(desk.file).building.elements["building"][0].facts["work"] == "repair"


def test_a_rule_that_no_line_takes_has_its_own_in_every_scope(desk):
    desk.pack(sheds.LAW + CHECKLIST.replace("[height, wind]", "[height]"))
    desk.building(scope="reroofing")
    assert list(desk.lines) == ["plan", "sheds/wind"]
    desk.pack(sheds.LAW)
    assert [line["requirement"] for line in desk.lines.values()] == ["Setback at least 5 ft", "", "Height at most 9 ft"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("only_with: pond", "only_with: pool", "no opening question 'pool'"),
        ("[new-shed, reroofing]", "[new-shed, roofing]", "Did you mean 'reroofing'"),
        ("cladding: board}", "cladding: brick}", "brick"),
        ("plan: {title: Site plan,", "plan: {", "no line 'plan' to add to"),
    ],
)
def test_a_slip_in_a_checklist_is_refused_with_its_line(desk, old, new, message):
    desk.pack(sheds.LAW + CHECKLIST.replace(old, new))
    result = desk.check()
    assert result.code == 2
    assert message in result.err
    assert "sheds.yaml:" in result.err


def test_an_unknown_scope_is_refused(desk):
    desk.building(scope="new-shad")
    assert "b.yaml:2: There is no scope 'new-shad'. Did you mean 'new-shed'?" in desk.check().err


def test_a_jurisdiction_adds_lines_and_standard_comments(desk, write, run):
    local = """\
checklist:
  topics:
    trees: {title: Trees, after: siting, lines: {oaks: {title: Oaks are kept, clause: Town 9}}}
    siting: {lines: {pond: {removed: yes}}}
  comments:
    oak: {text: Show the oak., clause: Town 9, line: oaks}
"""
    town = write("town.yaml", sheds.place("replace: setback, by: Ord. 1, require: setback >= 7 ft", more=local))
    law = ("-j", town, "--date", "2031-06-01")
    lines = run("checklist", desk.file, *law, "-f", "json").json["lines"]
    assert [line["id"] for line in lines] == ["plan", "setback", "oaks", "height"]
    assert lines[1]["requirement"] == "At least 7 ft from the line"
    desk.do("comment", "--standard", "oak", *law)
    (comment,) = desk.check(*law, "-f", "json").json["comments"]
    assert (comment["text"], comment["clause"], comment["topic"]) == ("Show the oak.", "Town 9", "Trees")


def test_comments_are_numbered_with_the_rest_and_carried_through_a_resubmittal(desk, run):
    desk.building("setback: 2 ft")
    desk.tick("not-shown", "plan")
    desk.do("comment", "--text", "Remove: the <pump>\n# now", "--sheet", "A2", "--page", "3", "--box", "0,.1,.5,1")
    desk.do("comment", "--number", "2", "--text", "Move the shed.")
    desk.check("--record")
    report, old = desk.report, desk.file
    assert [(each["number"], each["wording"]) for each in report["corrections"]] == [(2, "Move the shed.")]
    assert [(each["number"], each["text"]) for each in report["comments"]] == [
        (1, "Show a site plan."),
        (3, "Remove: the <pump>\n# now"),
    ]
    assert report["comments"][1]["pin"] == {"file": None, "page": 3, "box": [0, 0.1, 0.5, 1]}
    desk.building(GOOD, name="b2.yaml")
    assert run("compare", old, desk.file, "--record").code == 1
    desk.tick("fine", "plan")
    desk.tick("correct", "pond")
    fates = run("compare", old, desk.file, "-f", "json").json["comments"]
    assert [(each["number"], each["status"]) for each in fates] == [(1, "resolved"), (3, "open"), (4, "new")]
    desk.do("comment", "--number", "3", "--status", "resolved")
    desk.tick("fine", "pond")
    assert desk.check().code == 0


@pytest.mark.parametrize(
    "arguments",
    [
        ("comment", "--text", " "),
        ("comment", "--number", "9", "--text", "x"),
        ("comment", "--text", "x", "--page", "1", "--box", "1,2,3"),
        ("tick", "--line", "nowhere", "--as", "fine"),
        ("tick", "--line", "plan", "--as", "yes"),
    ],
)
def test_what_cannot_be_recorded_is_refused_and_nothing_is_written(desk, arguments):
    assert desk.do(*arguments).code == 2
    assert not desk.file.with_suffix(".decisions.yaml").exists()


def test_a_checklist_changes_no_digest(desk):
    def digests():
        law = Library().law([str(desk.file.with_name("sheds.yaml"))])
        return [rule_digest(law, rule) for rule in law.rules]

    with_lines = digests()
    desk.pack(sheds.LAW)
    assert digests() == with_lines


@pytest.mark.parametrize(("place", "riser", "tread"), [("new-jersey", "8 1/4", "9"), ("washington", "7 3/4", "10")])
def test_a_shipped_line_has_the_places_own_figures(place, riser, tread):
    law = Library().law([], place, datetime.date(2026, 6, 1))
    line = next(line for line in law.checklist.lines if line.id == "stair-steps")
    assert worded(law, line).requirement.startswith(f"Risers at most {riser} in; treads at least {tread} in")
