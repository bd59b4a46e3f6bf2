import datetime
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import plancheck
from plancheck.reviews.decisions import store
from yard import PACK, yard

TALL = {"height": "9 ft"}
THATCHED = {"roof": "thatch"}


@pytest.fixture
def decide(run):
    def decide(path, rule, action="--accept", *more):
        return run("decide", path, "-r", rule, action, "--by", "Reviewer", "--reason", "Tested", "--on", DAY, *more)

    return decide


DAY = "2031-05-01"


def state(run, path):
    result = run("check", path, "-f", "json")
    statuses = [decision["status"] for decision in result.json["decisions"]]
    return result.code, result.json["verdict"], result.json["verdict_after_decisions"], statuses


def test_an_accepted_alternative_leaves_the_engines_outcome_in_view(run, decide, tmp_path):
    path = yard(tmp_path, A=TALL)
    assert decide(path, "height").code == 0
    assert state(run, path) == (0, "does_not_comply", "complies", ["current"])
    words = run("check", path).words
    assert "shed A: fail; height is 9'-0\"" in words
    assert "Alternative accepted by Reviewer on 2031-05-01: Tested" in words
    assert "Does not comply." in words
    assert "After the reviewer's decisions (1 current): complies with the clauses checked." in words


def test_an_item_is_accepted_rejected_and_withdrawn_and_the_history_is_kept(run, decide, tmp_path):
    path = yard(tmp_path, A=THATCHED)
    decide(path, "7")
    assert state(run, path) == (0, "incomplete", "complies", ["current"])
    decide(path, "7", "--reject")
    assert state(run, path) == (1, "incomplete", "does_not_comply", ["past", "current"])
    assert [item["rule"] for item in run("check", path, "-f", "json").json["corrections"]] == ["thatch"]
    decide(path, "7", "--withdraw")
    assert state(run, path) == (3, "incomplete", "incomplete", ["past", "past", "past"])


@pytest.mark.parametrize(
    ("other", "verdict"),
    [({"rail": None}, "incomplete"), (THATCHED, "incomplete"), ({"anchors": 1}, "does_not_comply")],
)
def test_a_decision_settles_nothing_else(run, decide, tmp_path, other, verdict):
    path = yard(tmp_path, A=TALL, B=other)
    decide(path, "height")
    assert state(run, path)[2] == verdict


def test_a_provisional_pass_stays_open_after_decisions(run, decide, tmp_path):
    path = yard(tmp_path, pack=PACK.replace("7 ft, evidence: read", "7 ft, evidence: unconfirmed"), A=TALL)
    decide(path, "height")
    assert state(run, path)[2] == "incomplete"


@pytest.mark.parametrize(
    ("facts", "pack", "status"),
    [
        ({"height": "2743.2 mm", "post": "0.5 ft"}, PACK, "current"),
        ({"colour": "red", "anchors": 9, "name": "North shed", "engineered": False}, PACK, "current"),
        ({}, PACK.replace("title: Height", "title: Tallness").replace("rules:", "\n\nrules:"), "current"),
        ({}, PACK.replace("height >= 7 ft", "height >= 6 ft"), "current"),
        ({"height": "9.001 ft"}, PACK, "stale"),
        ({"post": "5 in"}, PACK, "stale"),
        ({"post": None}, PACK, "stale"),
        ({}, PACK.replace("12 ft * sqrt", "11 ft * sqrt"), "stale"),
        ({"height": "8 ft"}, PACK, "moot"),
    ],
    ids=lambda value: "" if len(value) > 100 else str(value),
)
def test_a_decision_goes_stale_with_its_facts_or_rule_and_only_then(run, decide, tmp_path, facts, pack, status):
    decide(yard(tmp_path, A=TALL), "height")
    code, _, _, statuses = state(run, yard(tmp_path, pack=pack, Z={}, A=TALL | facts))
    assert statuses == [status]
    assert (code == 0) == (status != "stale")


def test_a_stale_decision_says_why(run, decide, tmp_path):
    decide(yard(tmp_path, A=TALL), "height")
    words = run("check", yard(tmp_path, A={"height": "10 ft"})).words
    assert "Stale, so it does not count (shed A, height: 9 ft, now 10 ft)" in words


def test_related_elements_count_and_others_do_not(run, decide, tmp_path):
    def panes(**changes):
        small = {"shed": "A", "width": "12 in", "depth": "12 in"}
        listed = {"P": small, "Q": small | {"shed": "B", "width": "99 in"}}
        return yard(tmp_path, panes=listed | {key: small | facts for key, facts in changes.items()}, A={}, B={})

    decide(panes(), "light", "--accept", "-e", "A")
    assert state(run, panes(R={"shed": "B"}))[3] == ["current"]
    assert state(run, panes(P={"width": "13 in"}))[3] == ["stale"]
    assert state(run, panes(R={}))[3] == ["stale"]
    assert state(run, panes(P={"shed": "B"}))[3] == ["stale"]


def test_restating_a_general_fact_for_each_face_changes_nothing(run, decide, tmp_path):
    decide(yard(tmp_path, A={"coat": "0.5 in"}), "coats")
    path = yard(tmp_path, A={"coat": None, "inner_coat": "1/2 in", "outer_coat": "12.7 mm"})
    assert state(run, path)[3] == ["current"]


@pytest.mark.parametrize(
    ("claim", "post", "status"),
    [("120 in", "6 in", "current"), ("11 ft", "6 in", "stale"), ("10 ft", "7 in", "stale"), ("8.5 ft", "6 in", "moot")],
)
def test_a_decision_on_a_designers_figure(run, decide, tmp_path, claim, post, status):
    assert decide(yard(tmp_path, A={"claims": {"height_limit": "10 ft"}}), "claim:height_limit").code == 0
    assert state(run, yard(tmp_path, A={"post": post, "claims": {"height_limit": claim}}))[3] == [status]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("headroom", "--accept", "-e", "A"), "nothing to decide"),
        (("height", "--reject", "-e", "A"), "already fails"),
        (("height", "--withdraw", "-e", "A"), "no decision"),
        (("height", "--accept"), "has 2 findings"),
        (("rail", "--accept", "-e", "B"), "lacks facts: rail"),
        (("heigth", "--accept"), "Did you mean 'height'?"),
        (("height", "--accept", "--reject"), "not clear what the decision is"),
        (("height", "--accept", "-e", "A", "--reason", " "), "a name and a reason"),
        (("height", "--accept", "-e", "A", "--by", "\udcff"), "cannot be stored"),
    ],
)
def test_what_cannot_be_decided(decide, tmp_path, arguments, message):
    result = decide(yard(tmp_path, A=TALL, B=TALL | {"rail": None}), *arguments)
    assert (result.code, message in result.err) == (2, True), result.err
    assert not (tmp_path / "yard.decisions.yaml").exists()


def test_a_damaged_file_is_refused_and_left_alone(run, decide, tmp_path):
    path, file = yard(tmp_path, A=TALL), tmp_path / "yard.decisions.yaml"
    decide(path, "height")
    damaged = file.read_text().replace("decision: accept", "decision: perhaps")
    file.write_text(damaged)
    for result in (run("check", path), decide(path, "height")):
        assert result.code == 2
        assert "yard.decisions.yaml:5: decision: 'perhaps' is not a choice" in result.err
    assert file.read_text() == damaged


def test_another_file_may_be_named_and_must_exist(run, decide, tmp_path):
    path, other = yard(tmp_path, A=TALL), tmp_path / "office.yaml"
    assert run("check", path, "--decisions", other).code == 2
    decide(path, "height", "--accept", "--decisions", other)
    assert (run("check", path).code, run("check", path, "--decisions", other).code) == (1, 0)


def test_comments_are_kept_and_another_layout_is_read(run, decide, tmp_path):
    path, file = yard(tmp_path, A=TALL), tmp_path / "yard.decisions.yaml"
    decide(path, "height")
    first = file.read_text() + "# Ask about the posts\n"
    file.write_text(first)
    decide(path, "height", "--withdraw")
    assert file.read_text().startswith(first)
    file.write_text(yaml.safe_dump(yaml.safe_load(file.read_text()), default_flow_style=True))
    decide(path, "height")
    assert state(run, path)[3] == ["past", "past", "current"]


@pytest.fixture
def failure(tmp_path):
    report = plancheck.check(yard(tmp_path, A=TALL))
    return tmp_path / "yard.decisions.yaml", report, report.findings_with("fail")[0]


@given(text=st.sampled_from(["no", "null", "~", "4:12", "a: b # c", "x\r\ny\x85z", "=1+1"]) | st.text(min_size=1))
def test_text_comes_back_as_typed(failure, text):
    failure[0].unlink(missing_ok=True)
    text = text.strip() or "blank"
    store.record_decision(*failure, "accept", text, text, datetime.date(2031, 5, 1))
    [decision] = store.read_record(failure[0]).decisions
    assert (decision.by, decision.reason) == (text, text)


def test_writers_at_once_lose_nothing(failure):
    names = [f"Reviewer {number}" for number in range(8)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda name: store.record_decision(*failure, "accept", name, "Tested"), names))
    assert sorted(decision.by for decision in store.read_record(failure[0]).decisions) == names


def test_a_writer_who_has_not_seen_the_last_entry_is_refused(failure):
    store.record_decision(*failure, "accept", "First", "Tested", seen=0)
    with pytest.raises(store.Conflict):
        store.record_decision(*failure, "accept", "Second", "Tested", seen=0)
    assert len(store.read_record(failure[0]).history) == 1
