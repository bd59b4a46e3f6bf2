import pytest

import plancheck
from plancheck.reviews.remedies.proposing import remedies

JOIST = "size: 2x8, spacing: 24 in, species: hem-fir, grade: No. 2, span: 11-2, live_load: 40 psf, dead_load: 10 psf"
HEADER = (
    "size: 2x8, plies: 2, species: hem-fir, grade: No. 2, span: 5-6, exterior: yes, supports: roof-and-ceiling, "
    "top_braced: yes"
)


@pytest.mark.parametrize(
    ("kind", "facts", "offered"),
    [
        ("floor_joist", JOIST, ["size: 2x10", "spacing: 19.2 in", "grade: select-structural", "span at most 10'-2\""]),
        ("header", HEADER, ["size: 2x10", "plies: 3", "span at most 5'-3\""]),
    ],
)
def test_a_member_is_offered_the_next_entry_of_the_table_that_works(write, kind, facts, offered):
    top = "format: 1\nsite: {ground_snow_load: 30 psf}\nbuilding: {width: 30 ft}\n"
    report = plancheck.check(
        write("b.yaml", f"{top}elements: {{{kind}: {{M: {{{facts}}}}}}}"), packs="irc-2021-structure"
    )
    [failure] = report.findings_with(plancheck.Outcome.FAIL)
    assert [remedy.text for remedy in remedies(report, failure)] == offered
