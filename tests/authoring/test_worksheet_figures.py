"""The figure that a department types in place of one in a formula."""

import pytest

from plancheck.authoring.worksheet.figures import read_figure
from plancheck.errors import Refusal
from plancheck.expressions.parser import parse


@pytest.mark.parametrize(
    ("old", "typed", "new"),
    [
        ("36 in", "42", "42 in"),
        ("70 ft2", "80", "80 ft2"),
        ("7 3/4 in", "8 1/4", "8 1/4 in"),
        ("6 ft 8 in", "7 ft", "7 ft"),
    ],
)
def test_a_bare_number_takes_the_old_unit(old, typed, new):
    assert read_figure(parse(old), typed) == new


@pytest.mark.parametrize("old", ["6 ft 8 in", "6 ft-8 in", "6'-8\""])
def test_feet_and_inches_have_no_one_unit_to_lend(old):
    with pytest.raises(Refusal, match="cannot take the place of"):
        read_figure(parse(old), "7")


def test_a_bare_number_cannot_stand_for_a_slope():
    with pytest.raises(Refusal, match="either side of 4:12"):
        read_figure(parse("4:12"), "3")
    assert read_figure(parse("4:12"), "3:12") == "3:12"
