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


@pytest.mark.parametrize(
    ("old", "typed", "new"),
    [
        ("7/8 in", "1½", "1.5 in"),
        ("7/8 in", "1-1/2", "1-1/2 in"),
        ("7/8 in", "¾ in.", "0.75 in"),
        ("6 ft 8 in", "6’-10”", "82 in"),
        ("800 plf", "1,200", "1200 plf"),
        ("20 ft2", "25 sq ft", "25 ft2"),
        ("1", "1/2", "0.5"),
    ],
)
def test_a_figure_may_be_typed_as_the_book_prints_it(old, typed, new):
    assert read_figure(parse(old), typed) == new


@pytest.mark.parametrize(("old", "typed"), [("10 ft", "12-6"), ("2 m", "1,200"), ("20%", "1/2"), ("20%", "two")])
def test_a_figure_that_reads_in_two_ways_or_in_none_is_refused(old, typed):
    with pytest.raises(Refusal):
        read_figure(parse(old), typed)


@pytest.mark.parametrize("old", ["6 ft 8 in", "6 ft-8 in", "6'-8\""])
def test_feet_and_inches_have_no_one_unit_to_lend(old):
    with pytest.raises(Refusal, match="cannot take the place of"):
        read_figure(parse(old), "7")


def test_a_bare_number_cannot_stand_for_a_slope():
    with pytest.raises(Refusal, match="either side of 4:12"):
        read_figure(parse("4:12"), "3")
    assert read_figure(parse("4:12"), "3:12") == "3:12"
