from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck.buildings.readers.schedules.call_sizes import read_lumber, read_size
from plancheck.errors import Refusal
from plancheck.quantities.reading import read_measurement


def inches(text, unit=""):
    return [read_measurement(side).value / 0.0254 for side in read_size(text, unit).sides]


@pytest.mark.parametrize(
    ("text", "sides"),
    [
        ("3068", [36, 80]),
        ("4040T", [48, 48]),
        ("2668 L IN", [30, 80]),
        ("30410DH", [36, 58]),
        ("16070", [192, 84]),
        ("2/8 x 6/8", [32, 80]),
        ("3/0 6/8", [36, 80]),
        ("3⁰6⁸", [36, 80]),
        ("2'11 1/4\"x6'-7 1/4\"", [35.25, 79.25]),
        ('33-1/4" X 95-1/4"', [33.25, 95.25]),
        ('48"H x 36"W', [36, 48]),
        ("0914.4 x 2032mm", [36, 80]),
        ("36 x 80 in", [36, 80]),
    ],
)
def test_a_size(text, sides):
    assert inches(text) == pytest.approx(sides)


@pytest.mark.parametrize(
    "text", ["11068", "(2) 3068", "PR 2668", "2-3050", "36 x 80", "3050 RO", "3 x 6'-8\"", "2/8 x 80 in", "0000"]
)
def test_a_size_that_reads_two_ways_is_refused(text):
    with pytest.raises(Refusal):
        read_size(text)


def test_digits_under_a_header_in_inches_could_be_either():
    with pytest.raises(Refusal, match="30 x 60 in"):
        read_size("3060", "in")


@pytest.mark.parametrize(
    ("text", "parts"),
    [("(2) 2x10", ("2", "2x10")), ("3-2X8", ("3", "2x8")), ("DBL 2 x 6", ("2", "2x6")), ("4x12", ("", "4x12"))],
)
def test_lumber(text, parts):
    assert read_lumber(text) == parts


@settings(derandomize=True, deadline=None, database=None)
@given(st.integers(12, 240), st.integers(12, 150), st.sampled_from(["{}{}{}{}", "{}/{} x {}/{}", "{}-{}X{}-{}"]))
def test_a_call_size_is_read_as_written_or_refused(width, height, form):
    try:
        assert inches(form.format(*divmod(width, 12), *divmod(height, 12))) == pytest.approx([width, height])
    except Refusal as refusal:
        assert "could be" in refusal.cause


@settings(derandomize=True, deadline=None, database=None)
@given(
    st.lists(st.sampled_from([*"0123456789/-xX×'\" .,()WH⁰⁸²٣", "mm", "in", "ft", "10", " x "]), max_size=14).map(
        "".join
    )
)
def test_any_text_gives_two_or_three_sides_or_a_refusal(text):
    with suppress(Refusal):
        assert len(inches(text)) in (2, 3)
