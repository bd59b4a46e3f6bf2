import pytest

import plancheck
from sheds import building, check, pack, rule

POSTS = """\
  post:
    shed: {refers_to: shed, about: Its shed}
    start: {unit: ft, about: Where it starts}
    across: {unit: ft, about: How far in it stands}
    width: {unit: ft, about: Width}
    braced: {type: boolean, about: It is braced}
values:
  post:
    other: {clause: "2", formula: %s}
    gap: {clause: "2", unit: ft, formula: other.start - start - width}
"""
ROW = """\
    S2: {}
  post:
    C: {shed: S1, start: 20 ft, across: 0 ft, width: 1 ft, braced: yes}
    A: {shed: S1, start: 0 ft, across: 0 ft, width: 2 ft, braced: yes}
    B: {shed: S1, start: 8 ft, across: 30 ft, width: 1 ft, braced: no}
    X: {shed: S2, start: 9 ft, across: 0 ft, width: 1 ft, braced: yes}
"""


def law(formula):
    return POSTS % f'"{formula}"' + rule("gap <= 10 ft", kind="post", when="has(other)")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("next(by start via shed)", {"A": "B", "B": "C", "C": "none", "X": "none"}),
        ("previous(by start via shed)", {"A": "none", "B": "A", "C": "B", "X": "none"}),
        ("next(by start)", {"A": "B", "B": "X", "X": "C", "C": "none"}),
        ("next(by start via shed where braced)", {"A": "C", "B": "C", "C": "none", "X": "none"}),
        ("nearest(by start via shed)", {"A": "B", "B": "A", "C": "B", "X": "none"}),
        ("nearest(by start, across via shed)", {"A": "C", "B": "A", "C": "A", "X": "none"}),
    ],
)
def test_neighbours_along_a_line(write, formula, expected):
    report = check(write, law(formula), more=ROW)
    assert {value.element: value.value for value in report.values if value.name == "other"} == expected


def test_the_gap_to_the_next_is_checked_and_has_a_remedy(run, write):
    files = write("b.yaml", building(more=ROW)), "-p", write("sheds.yaml", pack(law("next(by start via shed)")))
    report = run("check", *files, "--format", "json").json
    assert [(found["element"], found["outcome"]) for found in report["findings"] if found["provided"]] == [
        ("A", "pass"),
        ("B", "fail"),
    ]
    assert report["findings"][2]["provided"]["value"] == pytest.approx(20 - 8 - 1)
    assert ("C", "start", "19'-0\"") in [
        (r["element"], r["fact"], r["value"]) for r in report["corrections"][0]["remedies"]
    ]
    assert "next(by start via shed)" in run("explain", *files, "--rule", "it", "--element", "B").out


@pytest.mark.parametrize(("stray", "missing"), [("{shed: S1}", "post.D.start"), ("{start: 4 ft}", "post.D.shed")])
def test_a_sibling_that_could_stand_anywhere_leaves_the_line_open(write, stray, missing):
    found = check(write, law("next(by start via shed)"), more=f"{ROW}    D: {stray}\n").findings[1]
    assert (found.element, found.outcome, found.missing) == ("A", "needs_info", (missing,))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("next(by braced)", "a number is needed"),
        ("next(by start, across)", "one position"),
        ("next(by start via width)", "which line"),
    ],
)
def test_slips_are_refused(write, formula, words):
    with pytest.raises(plancheck.InputError, match=words):
        check(write, law(formula), more=ROW)
