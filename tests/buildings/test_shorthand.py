import pytest

import plancheck


def header(write, facts):
    file = write("b.yaml", f"format: 1\nelements: {{header: {{H1: {{{facts}}}}}}}")
    return plancheck.check(file, packs="irc-2021-structure").building.elements["header"][0].facts


@pytest.mark.parametrize(
    "facts", ["size: (2) 2x10", "size: 2-2 x 10", "size: 2-ply 2×10, plies: 2", "size: 2x10, plies: 2"]
)
def test_a_size_may_state_the_plies_too(write, facts):
    assert header(write, facts) == {"size": "2x10", "plies": 2}


@pytest.mark.parametrize(
    ("facts", "cause"),
    [("size: (2) 2x10, plies: 3", "gives plies 2, but 3 is stated too"), ("size: 2x11", "'2x11' is not a choice")],
)
def test_shorthand_that_cannot_be_right_is_refused(write, facts, cause):
    with pytest.raises(plancheck.InputError, match=cause):
        header(write, facts)
