import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck import InputError
from plancheck.errors import Refusal
from plancheck.expressions.types import Type
from plancheck.law.typed_cells import read_cell
from plancheck.quantities.notation import split_notation
from plancheck.quantities.printing import Quantity, show_apart
from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import read_unit
from sheds import finding, rule

CHOICES = Type("text", choices=("2x10", "2x12", "No. 1", "No. 2", "(2) 2x10"))


@pytest.mark.parametrize(
    ("choice", "texts"),
    [
        ("2x10", ["2 x 10", "2×10", "2X10", '2"x10"', "2 in x 10 in", "2 by 10", "2x10s"]),
        ("No. 2", ["#2", "# 2", "No 2", "no.2", "NO. 2", "number 2", "2"]),
        ("(2) 2x10", ["(2)2 x 10", "2-2x10", "2 — 2 × 10", "2-ply 2x10"]),
    ],
)
def test_a_choice_is_known_however_it_is_typed(choice, texts):
    assert [read_cell(text, CHOICES) for text in texts] == [choice] * len(texts)


@pytest.mark.parametrize("text", ["2x100", "22x10", "No. 12", "(3) 2x10", "2x10x2"])
def test_a_near_miss_is_no_choice(text):
    with pytest.raises(Refusal):
        read_cell(text, CHOICES)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("(2) 2x10", ["2", "2x10"]),
        ('#4 @ 24"', ["#4", '24"']),
        ("12 × 6", ["12", "6"]),
        ("13 & 5", ["13", "5"]),
        ("R-20+5ci", ["R-20", "5"]),
        ("R-13 & R-10 c.i.", ["R-13", "R-10"]),
        ("1-15M at 1 800", ["1", "15M", "1 800"]),
    ],
)
def test_shorthand_is_parted(text, parts):
    assert split_notation(text, len(parts)) == parts


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("15-5", "ft", 15 + 5 / 12),
        ("5-3 1/2", "ft", 5 + 3.5 / 12),
        *((text, "R", 20) for text in ("R-20", "R20", "r 20", "20", "20 ft2*°F*h/Btu")),
        ("RSI 1", "R", 5.678263),
        ("U-0.30", "USI", 1.703479),
        ("1.703479 W/(m²·K)", "U", 0.3),
        ("0.3 Btu/(h ft2 °F)", "U", 0.3),
        ("1 kW", "Btu/h", 3412.1416),
        *((text, "degF", 68) for text in ("20 °C", "20°C", "68 F", "68 deg F", "68 degrees Fahrenheit", "68℉")),
        ("-40 °F", "degC", -40),
        ("0 degC", "degF", 32),
        ("18 °F", "K", 10),
    ],
)
def test_measurements_of_the_trade(text, unit, number):
    kind = Type.measured_in(read_unit(unit))
    assert kind.public(read_cell(text, kind)).value == pytest.approx(number)


@pytest.mark.parametrize(
    ("text", "unit"), [("15-12", "ft"), ("6-8", "in"), ("R-20", "U"), ("68", "degF"), ("3", "RSI")]
)
def test_doubtful_shorthand_is_refused(text, unit):
    with pytest.raises(Refusal):
        read_cell(text, Type.measured_in(read_unit(unit)))


def test_thermal_figures_print_as_the_trade_writes_them():
    assert [Quantity(20, "R").show(system) for system in (None, "si")] == ["R-20", "RSI 3.522"]
    assert [Quantity(32, "degF").show(system) for system in (None, "si")] == ["32 °F", "0 °C"]
    assert Quantity(50, "degF").difference(18).show("si") == "10 K"


@pytest.mark.parametrize(
    "truth", ["-40 degF == -40 degC", "50 degF - 0 degC == 10 K", "0 degC + 18 deltaF == 50 degF", "1 / 20 R == 0.05 U"]
)
def test_formulas_mind_the_zero_of_a_scale(write, truth):
    assert finding(write, rule(truth)).outcome == "pass"


@pytest.mark.parametrize("nonsense", ["2 * 10 degC > 0 degC", "1 degC + 1 degC > 0 degC"])
def test_temperatures_are_not_added_or_scaled(write, nonsense):
    with pytest.raises(InputError, match="Temperatures cannot"):
        finding(write, rule(nonsense))


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (15 + 5 / 12, "ft", "15'-5\""),
        (5 + 3.5 / 12, "ft", "5'-3 1/2\""),
        (6 + 0.5 / 12, "ft", "6'-0 1/2\""),
        (6.928203, "ft", "6'-11.14\""),
        (6.99999, "ft", "7'-0\""),
        (-1.5, "ft", "-1'-6\""),
        (0.5, "ft", "6 in"),
        (0, "ft", "0 in"),
        (150, "ft", "150 ft"),
        (7.75, "in", "7 3/4 in"),
        (19.2, "in", "19.2 in"),
        (44, "in", "44 in"),
        (82, "in", "6'-10\""),
    ],
)
def test_us_lengths_print_as_on_a_drawing(value, unit, shown):
    assert Quantity(value, unit).show() == shown


@given(st.floats(0.01, 2000), st.floats(1e-8, 0.1), st.sampled_from(["in", "ft", "mm", "m"]))
def test_two_lengths_print_in_their_true_order(size, excess, unit):
    for larger, smaller in ((size * (1 + excess), size), (round(size + 1), round(size + 1) / (1 + excess))):
        over, under = show_apart(Quantity(larger, unit), Quantity(smaller, unit), "us")
        assert read_measurement(over).value > read_measurement(under).value
