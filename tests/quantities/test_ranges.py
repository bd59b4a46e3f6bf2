from contextlib import suppress
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck.errors import Refusal, Source
from plancheck.expressions.types import NUMBER, Type
from plancheck.law.declarations import Declaration
from plancheck.quantities.ranges import Range
from plancheck.quantities.units import read_unit

INCH = 0.0254


def fact(unit=None, **keys):
    return Declaration(
        "shed", "size", "Size", Type.measured_in(read_unit(unit)) if unit else NUMBER, Source("x"), **keys
    )


def in_inches(found):
    opening, closing = "(["[found.includes_low], ")]"[found.includes_high]
    return f"{opening}{found.low / INCH:g}, {found.high / INCH:g}{closing}"


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (
            ["36 in min", '36" MIN', '36" MIN.', '36"MIN', "3'-0\" min", "at least 36 in", ">= 36 in", "≥36 in"],
            "[36, inf]",
        ),
        (
            ["min 36 in", "Min. 3 ft", "36 in minimum", "36 in (min)", "not less than 36 in", "36 in or more"],
            "[36, inf]",
        ),
        (
            ["4 in max", '4" MAX.', "at most 4 in", "<= 4 in", "up to 4 in", "no more than 4 in", "maximum 4 in"],
            "[-inf, 4]",
        ),
        (["6' - 8\" MIN.", "6 ft - 8 in min", "6’ - 8” min", "min 6' - 8\""], "[80, inf]"),
        (["0' - 7 3/4\" MAX"], "[-inf, 7.75]"),
        (["3' - 4'", "3 ft - 4 ft", "3'-0\" - 4'-0\""], "[36, 48]"),
        (["under 4 in", "< 4 in", "less than 4 in"], "[-inf, 4)"),
        (["over 4 in", "> 4 in", "more than 4 in"], "(4, inf]"),
        (["34 in to 38 in", "34 to 38 in", '34"-38"', '34" - 38"', "34-38 in", "between 34 in and 38 in"], "[34, 38]"),
        (['34" MIN 38" MAX', '34" min, 38" max', '38" MAX / 34" MIN', '34" min to 38" max'], "[34, 38]"),
        (["36 in ± 2 in", "36 +/- 2 in", "2'-10\" to 3'-2\"", "2'-10\" - 3'-2\""], "[34, 38]"),
        (["over 34 in and under 38 in"], "(34, 38)"),
        (["7 3/4 in max"], "[-inf, 7.75]"),
    ],
)
def test_bounds_as_drawings_state_them(texts, expected):
    assert {text: in_inches(fact("in").read(text)) for text in texts} == dict.fromkeys(texts, expected)


def test_min_is_minutes_where_a_time_is_due():
    assert fact("min").read("20 min") == 1200
    assert fact("min").read("20 min min") == Range(1200, inf)
    assert fact("min").read("20 min to 45 min") == Range(1200, 2700)


def test_a_dash_between_feet_and_inches_is_no_range():
    assert fact("in").read("6'-8\"") == pytest.approx(80 * INCH)
    assert fact("in").read("1-1/2 in") == pytest.approx(1.5 * INCH)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("38 in to 34 in", "No figure lies within"),
        ('38" min 34" max', "No figure lies within"),
        ("36 min", "has no unit"),
        ("at least 36 psf", "where a length is needed"),
        ("under 0 in", "No figure that this fact can have"),
        ("6-8 ft", "not a known unit"),
        ("min", "not a measurement"),
    ],
)
def test_what_is_no_bound_is_refused(text, words):
    with pytest.raises(Refusal, match=words):
        fact("in").read(text)


@given(st.integers(0, 400), st.integers(1, 400), st.booleans(), st.booleans(), st.sampled_from(["in", "ft", "mm"]))
def test_a_range_reads_back_as_it_is_shown(low, size, includes_low, includes_high, unit):
    stated = Range(low * INCH / 4, (low + size) * INCH / 4, includes_low, includes_high)
    assert in_inches(fact(unit).read(fact(unit).type.show(stated, digits=12))) == in_inches(stated)


@settings(max_examples=1500)
@given(
    st.lists(
        st.sampled_from(
            [
                *[
                    "0",
                    "3",
                    "36",
                    "1/2",
                    ".",
                    "-",
                    "to",
                    "or",
                    "and",
                    "min",
                    "max",
                    "in",
                    "'",
                    '"',
                    "±",
                    "<",
                    ">=",
                    "under",
                    ",",
                    "1e999",
                    "mm",
                    "(",
                    ")",
                ],
                " ",
            ]
        ),
        max_size=9,
    )
)
def test_any_text_is_read_or_refused(words):
    for text in ("".join(words), " ".join(words)):
        with suppress(Refusal):
            found = fact("in").read(text)
            assert not isinstance(found, Range) or found.low <= found.high


@pytest.mark.parametrize("text", ["68 degF ± 2 degF", "68 ± 2 °F"])
def test_a_tolerance_on_a_temperature_is_a_difference(text):
    degrees = read_unit("degF")
    found = fact("degF").read(text)
    assert (degrees.from_base(found.low), degrees.from_base(found.high)) == pytest.approx((66, 70))
    assert found.show(degrees) == "68 °F ± 2 °F"
