import pytest

import plancheck
from plancheck.reviews.decisions import store
from yard import PACK, yard

TALL, FELT, LOOSE = {"height": "9 ft"}, {"roof": "felt"}, {"anchors": 1}
SIGNED = ("--by", "Reviewer", "--reason", "Tested")


def fates(run, old, new, *more):
    entries = run("compare", old, new, "-f", "json", *more).json["corrections"]
    return [(entry["number"], entry["rule"], entry["element"], entry["status"]) for entry in entries]


def numbers(run, path):
    return [(item["number"], item["rule"]) for item in run("check", path, "-f", "json").json["corrections"]]


def test_numbers_last_through_three_rounds_and_are_never_reused(run, tmp_path):
    first = yard(tmp_path, "v1.yaml", A=TALL | FELT, B={"anchors": None})
    second = yard(tmp_path, "v2.yaml", A=TALL, B=LOOSE)
    third = yard(tmp_path, "v3.yaml", A={"rail": "2 in"} | FELT, B=LOOSE)
    assert numbers(run, first) == [(1, "height"), (2, "roof")]
    expected = [(1, "height", "A", "open"), (2, "roof", "A", "resolved"), (3, "anchors", "B", "new")]
    assert fates(run, first, second) == expected
    assert not list(tmp_path.glob("*.decisions.yaml"))
    assert fates(run, first, second, "--record") == expected
    stored = (tmp_path / "v2.decisions.yaml").read_text()
    assert fates(run, first, second, "--record") == expected
    assert (tmp_path / "v2.decisions.yaml").read_text() == stored
    assert numbers(run, second) == [(1, "height"), (3, "anchors")]
    assert fates(run, second, third, "--record") == [
        (1, "height", "A", "resolved"),
        (2, "roof", "A", "new"),
        (3, "anchors", "B", "open"),
        (4, "rail", "A", "new"),
    ]
    assert run("check", third, "-f", "json").json["round"] == 3


def test_a_file_changed_in_place_keeps_its_numbers(run, tmp_path):
    path = yard(tmp_path, A=TALL | FELT)
    store.record_round(store.decisions_path([path]), plancheck.check(path))
    assert numbers(run, yard(tmp_path, A=FELT | LOOSE)) == [(2, "roof"), (3, "anchors")]


def test_a_decision_moves_no_other_number(run, tmp_path):
    path = yard(tmp_path, A=TALL | {"roof": "thatch", "rail": "2 in"})
    run("decide", path, "-r", "height", "--accept", *SIGNED)
    run("decide", path, "-r", "thatch", "--reject", *SIGNED)
    assert numbers(run, path) == [(2, "rail"), (3, "thatch")]


@pytest.mark.parametrize(
    ("sheds", "status", "code"),
    [
        ({"A": {}}, "resolved", 0),
        ({"A": TALL | {"engineered": True}}, "resolved", 0),
        ({"A": {"height": None}}, "unsettled", 3),
        ({"B": {}}, "removed", 0),
        ({"A": {"height": "108 in"}}, "open", 1),
    ],
)
def test_only_a_correction_that_is_met_is_resolved(run, tmp_path, sheds, status, code):
    old, new = yard(tmp_path, "v1.yaml", A=TALL), yard(tmp_path, "v2.yaml", **sheds)
    assert fates(run, old, new) == [(1, "height", "A", status)]
    assert run("compare", old, new).code == code


def test_a_rule_that_is_gone_resolves_nothing(run, tmp_path):
    (tmp_path / "later").mkdir()
    new = yard(tmp_path / "later", pack=PACK.replace("id: height", "id: tallness"), A={})
    assert fates(run, yard(tmp_path, A=TALL), new) == [(1, "height", "A", "removed")]


def test_the_facts_that_changed_are_listed_whatever_their_units(run, tmp_path):
    old = yard(tmp_path, "v1.yaml", A=TALL, B={})
    new = yard(tmp_path, "v2.yaml", A={"post": "152.4 mm", "colour": "red"}, C={})
    words = run("compare", old, new).words
    assert "Resolved (1) 1. 1 Height: shed A" in words
    assert "Facts that changed (2) shed A, height: 9 ft, now 8 ft shed A, colour: not stated, now red" in words
    assert "Added: shed C, pane PC Removed: shed B, pane PB" in words


def test_decisions_are_carried_to_the_resubmittal_while_they_hold(run, tmp_path):
    old = yard(tmp_path, "v1.yaml", A=TALL, B=TALL)
    new = yard(tmp_path, "v2.yaml", A=TALL, B={"height": "10 ft"})
    for shed in "AB":
        run("decide", old, "-r", "height", "-e", shed, "--accept", *SIGNED)
    assert fates(run, old, new, "--record") == [(1, "height", "A", "accepted"), (2, "height", "B", "open")]
    assert numbers(run, new) == [(2, "height")]
    run("decide", new, "-r", "height", "-e", "A", "--withdraw", *SIGNED)
    assert fates(run, old, new)[0] == (1, "height", "A", "open")


def test_letters_numbered_apart_are_not_silently_joined(run, tmp_path):
    old, new = yard(tmp_path, "v1.yaml", A=TALL | FELT), yard(tmp_path, "v2.yaml", A=FELT)
    store.record_round(store.decisions_path([new]), plancheck.check(new))
    result = run("compare", old, new)
    assert (result.code, "numbered separately" in result.err) == (2, True)
    named = fates(run, old, new, "--decisions", store.decisions_path([new]))
    assert named == [(1, "roof", "A", "open"), (2, "height", "A", "resolved")]


def test_one_number_for_two_corrections_is_refused(run, tmp_path):
    path = yard(tmp_path, A=TALL | FELT)
    file = store.decisions_path([path])
    store.record_round(file, plancheck.check(path))
    file.write_text(file.read_text().replace("number: 2", "number: 1"))
    assert "Correction 1 does not agree" in run("check", path).err
