"""A later release ships something under a name that a user already has. The made-up shed code plays the release."""

import pytest

import plancheck
from paths import ROOT
from plancheck import InputError
from plancheck.law.dependencies import rule_digest
from plancheck.law.library import Library
from plancheck.law.own_names import is_newly_shipped
from plancheck.law.text import law_files
from plancheck.reports.rendering import render
from sheds import LAW, pack, place

OWN = "format: 1\npack: own\ntitle: Own\nsource: {document: Own Code, edition: '1', standing: adopted}\n"


@pytest.fixture
def check(write, tmp_path, monkeypatch):
    shipped = write("sheds.yaml", pack(LAW))
    monkeypatch.setattr(law_files, "is_shipped", lambda path: path == shipped)
    monkeypatch.setattr(law_files, "SHIPPED", tmp_path)

    def check(facts, elements, require="true", kind="shed", more="", with_shipped=True):
        rule = f"rules: [{{id: mine, clause: '1', title: Mine, for: {kind}, evidence: read, require: '{require}'}}]"
        own = write("own.yaml", f"{OWN}facts: {{{facts}}}\n{more}\n{rule}")
        house = write("b.yaml", f"format: 1\nelements: {{{elements}}}")
        return plancheck.check(house, packs=[own, shipped] if with_shipped else [own])

    return check


def results(report):
    return {found.rule: found.missing or found.outcome for found in report.findings}


@pytest.mark.parametrize(
    ("declared", "stated", "require", "shipped_result"),
    [
        ("setback: {type: boolean, about: x}", "setback: yes", "setback", ("standard_setback",)),
        ("setback: {unit: ft2, about: x}", "setback: 9 ft2", "setback > 1 ft2", ("standard_setback",)),
        ("setback: {unit: mm, about: x}", "setback: 900 mm", "setback > 1 mm", "fail"),
        ("setback: {unit: ft, default: 9 ft, about: x}", "", "setback > 1 ft", ("standard_setback",)),
        ("Setback: {unit: ft, about: x}", "setback: 9 ft", "Setback > 1 ft", ("standard_setback",)),
        ("gap: {unit: ft, also_called: setback, about: x}", "setback: 9 ft", "gap > 1 ft", ("standard_setback",)),
        ("setback: {type: boolean, about: x}", "setback: yes, standard_setback: 4 ft", "setback", "fail"),
    ],
)
def test_an_own_fact_keeps_its_meaning_beside_a_shipped_one(check, declared, stated, require, shipped_result):
    alone, beside = (
        check(f"shed: {{{declared}}}", f"shed: {{S: {{{stated}}}}}" if both else "shed: []", require, with_shipped=both)
        for both in (False, True)
    )
    assert (results(beside)["mine"], results(beside)["setback"]) == ("pass", shipped_result)
    assert len({rule_digest(report.law, report.law.rule("mine")) for report in (alone, beside)}) == 1
    assert any("standard_setback" in note for note in beside.notes) == ("mm" not in declared)


def test_neither_default_serves_the_other_side(check):
    found = results(
        check("shed: {movable: {type: boolean, default: yes, about: x}}", "shed: {S: {setback: 1 ft}}", "movable")
    )
    assert (found["mine"], found["setback"]) == ("pass", "fail")
    facts, sheds = "shed: {movable: {type: boolean, about: x}}", "shed: {S: {setback: 1 ft%s}}"
    found = results(check(facts, sheds % "", "movable"))
    assert (found["mine"], found["setback"]) == (("movable",), "fail")
    assert results(check(facts, sheds % ", movable: yes", "movable"))["setback"] == "not_applicable"


@pytest.mark.parametrize(("choices", "shipped_result"), [("board, tin", ("standard_cladding",)), ("board", "fail")])
def test_own_choices_serve_the_shipped_fact_only_if_it_has_them_all(check, choices, shipped_result):
    facts = f"shed: {{cladding: {{one_of: [{choices}], about: x}}}}"
    found = results(check(facts, "shed: {S: {cladding: board, height: 11 ft}}", 'cladding == "board"'))
    assert (found["mine"], found["height"]) == ("pass", shipped_result)


def test_an_own_kind_keeps_its_plural(check, write):
    write("sheds.yaml", pack(LAW).replace("  vent:\n", "  huts:\n"))
    assert results(check("hut: {low: {type: boolean, about: x}}", "huts: {H: {low: yes}}", "low", "hut")) == {
        "mine": "pass"
    }


@pytest.mark.parametrize(("said", "shipped_result"), [("", "fail"), (", supplies_fact: yes", "pass")])
def test_an_own_value_supplies_a_new_fact_only_if_it_says_so(check, said, shipped_result):
    value = f"values: {{shed: {{setback: {{clause: '1', unit: ft, formula: 9 ft{said}}}}}}}"
    found = results(check("shed: {}", "shed: {S: {setback: 1 ft}}", "setback == 9 ft", more=value))
    assert (found["mine"], found["setback"]) == ("pass", shipped_result)


def test_an_own_link_does_not_capture_a_shipped_sum(check, write):
    vents = "  - {id: vents, clause: '9', title: V, for: shed, evidence: read, require: count(vent) == 1}\n"
    write("sheds.yaml", pack(LAW + vents))
    facts, elements = "vent: {faces: {refers_to: shed, about: x}}", "shed: {S: {}}, vent: {V: {shed: S, faces: none}}"
    found = results(check(facts, elements, "count(vent) == 0"))
    assert (found["mine"], found["vents"]) == ("pass", "pass")


ADDED = "add: {}, by: O, clause: '9', evidence: read, "
RULE = ADDED + "title: Mine, for: shed, require: '{}'"


@pytest.mark.parametrize(
    ("amendments", "more", "expected"),
    [
        ([RULE.format("setback", "setback < 2 ft")], "", {"setback": "pass", "standard-setback": "fail"}),
        (
            [ADDED.format("height_limit") + "for: shed, unit: ft, formula: 20 ft"],
            "",
            {"height": "fail"},
        ),
        (
            [ADDED.format("heights") + "keys: {n: {type: number}}, columns: {m: }, rows: [[1, 2]]"],
            "",
            {"height": "fail"},
        ),
        ([ADDED.format("setback") + "for: shed, unit: ft, formula: 9 ft"], "", {"setback": "fail"}),
        (
            [RULE.format("mine", "height_limit == 3 ft")],
            "facts: {shed: {height_limit: {unit: ft, default: 3 ft, about: x}}}",
            {"mine": "pass", "height": "fail"},
        ),
    ],
)
def test_what_a_jurisdiction_adds_leaves_the_shipped_law_as_it_is(check, write, amendments, more, expected):
    house = write("b.yaml", "format: 1\nelements: {shed: {S: {setback: 1 ft, height: 11 ft, cladding: board}}}")
    report = plancheck.check(house, jurisdiction=write("town.yaml", place(*amendments, more=more)), date="2033-01-01")
    assert expected.items() <= results(report).items()


def test_an_own_edition_keeps_its_rule_and_its_fact(check, write):
    own = "extends: sheds.yaml\nfacts: {shed: {height: {type: boolean, about: x}}}\n"
    own += "rules: [{id: setback, clause: '1', title: Mine, for: shed, evidence: read, require: height}]"
    house = write("b.yaml", "format: 1\nelements: {shed: {S: {setback: 1 ft, height: yes, cladding: board}}}")
    found = results(plancheck.check(house, packs=write("own.yaml", OWN + own)))
    assert (found["setback"], found["standard-setback"], found["height"]) == ("pass", "fail", ("standard_height",))


def test_names_of_the_first_release_mean_the_shipped_thing(write):
    own = "facts: {wall: {construction: {one_of: [cob], about: x}}}\n"
    own += "values: {site: {ultimate_wind_speed: {clause: '1', unit: mph, formula: 90 mph}}}"
    law = Library().law([str(write("own.yaml", OWN + own)), "irc-2021"])
    assert law.supplied["site", "ultimate_wind_speed"] == "own/site.ultimate_wind_speed"
    assert {"cob", "masonry"} < set(law.vocabulary.kinds["wall"]["construction"].type.choices)
    town = place(RULE.format("guard-height", "true")).replace("sheds.yaml", "irc-2021")
    with pytest.raises(InputError, match="already a rule"):
        Library().law(jurisdiction=str(write("town.yaml", town.replace("from: 2031-01-01", ""))))


@pytest.mark.parametrize("declared", ["unit: lx", "one_of: [mine]"])
def test_a_user_may_have_taken_the_name_of_every_fact_shipped_since(write, declared):
    packs = ["irc-2021", "irc-2021-structure"]
    shipped = Library().law(packs)
    taken = [fact for fact in shipped.vocabulary.declarations() if is_newly_shipped(fact)]
    kinds = {fact.kind: [other.name for other in taken if other.kind == fact.kind] for fact in taken}
    lines = (f"  {kind}:\n" + "".join(f"    {n}: {{{declared}, about: x}}\n" for n in ns) for kind, ns in kinds.items())
    own = write("own.yaml", f"{OWN}facts:\n{''.join(lines)}")
    for files in ([ROOT / "examples/cottage.yaml"], sorted((ROOT / "examples/schedules/cottage").iterdir())):
        before, after = (plancheck.check(files, packs=[*packs, *more]) for more in ([], [own]))
        assert after.totals == before.totals
    assert len(after.law.vocabulary.renamed) == len(taken) > 10
    assert render(after, "html")


def test_a_new_rule_that_needs_what_a_user_deleted_goes_to_review(check, write):
    house = write("b.yaml", "format: 1\nelements: {shed: {S: {height: 1 ft, cladding: board}}}")
    town = write("town.yaml", place("delete: [height_limit, heights], by: O"))
    assert results(plancheck.check(house, jurisdiction=town, date="2033-01-01"))["height"] == "needs_review"
