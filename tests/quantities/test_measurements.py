import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck.errors import Refusal
from plancheck.quantities.printing import Quantity, show_apart
from plancheck.quantities.reading import read_as, read_measurement
from plancheck.quantities.units import NO_UNIT, read_unit


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *((text, "in", 102) for text in ("8'-6\"", "8′ 6″", "8 ft 6 in", "8’6”", "8' - 6''", "8'-6", "8 FT. 6 IN.")),
        *((text, "in", 1.5) for text in ('1-1/2"', "1 1/2 in", "1½ in", "1 ½″", "1,5 in", "38.1mm", "1.5\u00a0inches")),
        ("8'-6 1/2\"", "in", 102.5),
        ("8'-½\"", "in", 96.5),
        ('7/8"', "in", 0.875),
        ("2,000 plf", "lb/ft", 2000),
        ("2438mm", "m", 2.438),
        ("2,438 mm", "m", 2.438),
        ("2 438 mm", "m", 2.438),
        ("0,320 kPa", "Pa", 320),
        ("0.32 kN/m2", "kPa", 0.32),
        ("2 N/mm²", "MPa", 2),
        ("1 psf", "Pa", 47.880258980),
        ("1 ksi", "MPa", 6.894757293),
        ("1 plf", "N/m", 14.593902937),
        ("1 pcf", "kg/m3", 16.018463374),
        ("120 sq. ft.", "m2", 11.1483648),
        ("8 ft2", "in^2", 1152),
        ("1 kip-ft", "lb*in", 12000),
        ("60 mph", "km/h", 96.56064),
        ("4:12", "%", 100 / 3),
        ("1 in 12", "%", 100 / 12),
        ("12:12", "deg", 45),
        ("30°", "rad", math.pi / 6),
        ("20%", "%", 20),
        ("1.2e6 psi", "ksi", 1200),
    ],
)
def test_reads_what_builders_type(text, unit, expected):
    wanted = read_unit(unit)
    assert read_as(text, wanted).value / wanted.size == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("8", "has no unit"),
        ("8 psf", "is a pressure, where a length is needed"),
        ("8 ft2", "is an area"),
        ("4:12", "is a plain number"),
        ("NaN", "not a measurement"),
        ("inf ft", "not a measurement"),
        ("1e999 ft", "too large"),
        ("9**9**9 ft", "not a known unit"),
        ("6 mil", "not a known unit"),
        ("1,200 m", "could mark thousands or decimals"),
        ("1/0 in", "divides by zero"),
        ("1 3/2 in", "not less than one"),
        ("8-10 ft", "not a known unit"),
        ("1.2.3 ft", "not a measurement"),
        ("1 m^999", "too high a power"),
        ("1 kN/m m", "two ways"),
        ("1" * 200 + " ft", "too long"),
        ("", "not a measurement"),
    ],
)
def test_refuses_with_the_cause(text, cause):
    with pytest.raises(Refusal, match=cause):
        read_as(text, read_unit("ft"))


def test_a_plain_number_takes_no_unit():
    with pytest.raises(Refusal, match="Leave the unit out"):
        read_as("3 ft", NO_UNIT)


PIECES = [*"0123456789 .,/-:'\"e^*%½²′″°", "ft", "in", "m", "kPa", "sq", "per", "٣", "1/2", "000"]


@settings(max_examples=1500)
@given(st.one_of(st.text(max_size=20), st.lists(st.sampled_from(PIECES), max_size=10).map("".join)))
def test_answers_or_refuses_cleanly(text):
    try:
        assert math.isfinite(read_measurement(text).value)
    except Refusal as refusal:
        assert refusal.cause and refusal.remedy


def test_a_near_miss_is_not_rounded_into_a_pass():
    assert show_apart(Quantity(7.750001, "in"), Quantity(7.75, "in")) == ("7.750001 in", "7 3/4 in")


@pytest.mark.parametrize(
    ("quantity", "system", "shown"),
    [
        (Quantity(10, "ft"), "si", "3.048 m"),
        (Quantity(1000, "plf"), "si", "14.59 kN/m"),
        (Quantity(1, "kN/m"), "us", "68.52 plf"),
        (Quantity(1, "in^4"), "si", "416231 mm4"),
        (Quantity(20, "%"), "si", "20%"),
    ],
)
def test_prints_in_either_system(quantity, system, shown):
    assert quantity.show(system) == shown
