"""What must hold of any building."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from paths import ROOT
from plancheck import Report
from plancheck.buildings.assembly import assemble
from plancheck.buildings.draft import Draft, DraftElement
from plancheck.documents.nodes import Text
from plancheck.errors import Source
from plancheck.law.library import Library
from plancheck.projects import Choice, open_project

EXAMPLES = ROOT / "examples"
LIBRARY = Library()
HERE = Source("generated")


def report_of(law, elements):
    drafts = [
        DraftElement(Text(kind, HERE), name, HERE, {fact: Text(text, HERE) for fact, text in facts.items()})
        for kind, name, facts in elements
    ]
    return Report(law, assemble(Draft(elements=drafts), law.vocabulary))


def outcomes(report):
    return {(found.pack, found.rule, found.element): found.outcome for found in report.findings}


WALLS = st.lists(
    st.tuples(
        st.sampled_from(["clay", "lime", "cement", "gypsum"]),
        st.sampled_from([96, 120, 131, 132, 151, 152]),
        st.sampled_from([15, 18, 24]),
        st.sampled_from([0.75, 0.875, 1.5]),
        st.sampled_from([400, 500, 800, 801]),
    ),
    min_size=1,
    max_size=4,
)


@given(WALLS, st.randoms(use_true_random=False))
def test_findings_are_the_same_in_any_units_and_any_order(walls, chance):
    def described(length, load):
        return [
            (
                "wall",
                f"W{number}",
                {"construction": "straw-bale", "load_bearing": "yes", "plaster": plaster, "vertical_load": load(plf)}
                | {"height": length(height), "bale_thickness": length(bale), "plaster_thickness": length(skin)},
            )
            for number, (plaster, height, bale, skin, plf) in enumerate(walls)
        ]

    law = LIBRARY.law(["ibc-strawbale-2012"])
    customary = report_of(law, described(lambda inches: f"{inches} in", lambda plf: f"{plf} plf"))
    metric = described(lambda inches: f"{inches * 25.4} mm", lambda plf: f"{plf * 4.4482216152605 / 304.8} kN/m")
    chance.shuffle(metric)
    assert outcomes(report_of(law, metric)) == outcomes(customary)
    assert report_of(law, metric).verdict == customary.verdict


@pytest.mark.parametrize("example", ["tall-walls", "farmhouse", "ontario-residence", "appendix-s-house"])
def test_removing_facts_never_turns_a_fail_into_a_pass_nor_settles_what_was_open(example):
    law, building = open_project([EXAMPLES / f"{example}.yaml"], Choice(), LIBRARY)
    whole = [(kind, item.id, item.stated) for kind, items in building.elements.items() for item in items]
    before = outcomes(report_of(law, whole))

    @given(st.randoms(use_true_random=True), st.sampled_from([0.02, 0.1, 0.4]))
    def holds(chance, share):
        def stays(kind, name):
            # Taking away a fact that has a fallback states something else; it does not leave it unknown.
            fact = law.vocabulary.kinds[kind][name]
            return chance.random() > share or fact.same_as or repr(fact.default) != "unknown"

        fewer = [(kind, item, {k: v for k, v in facts.items() if stays(kind, k)}) for kind, item, facts in whole]
        report = report_of(law, fewer)
        named = {each.rule for each in report.unasked}
        for rule in law.rules:
            for element, after in zip(
                building.elements.get(rule.kind, ()), report.evaluation.outcomes(rule), strict=True
            ):
                was = before[rule.pack, rule.id, element.id]
                if after == "not_applicable" and rule in named:
                    continue  # silence may set a rule aside only where the first page says that it was not checked
                assert after == was or after == "needs_info" or (was == "not_applicable" and after == "pass")

    holds()
