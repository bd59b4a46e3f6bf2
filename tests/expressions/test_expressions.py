import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck import InputError
from plancheck.errors import Refusal
from plancheck.expressions.parser import parse
from plancheck.expressions.printing import show
from sheds import check, finding, rule


@pytest.mark.parametrize(
    "truth",
    [
        "1 + 2 * 3 == 7",
        "10 - 4 - 3 == 3",
        "2^3^2 == 512",
        "-2^2 == -4",
        "6 in / 1 ft == 0.5",
        "7/8 in * 8 == 7 in",
        "1 1/2 in == 38.1 mm",
        "6 ft 8 in == 80 in",
        "6'-8\" == 80 in",
        "(3 in)^2 == 9 in^2",
        "2 kN/m2 * 1 m == 2 kN/m",
        "sqrt(9 ft2) == 3 ft",
        "152.4 mm <= 6 in and 152.4 mm >= 6 in",
        "not 152.4 mm < 6 in and not 152.4 mm > 6 in",
        "152.4 mm - 6 in <= 0 in and 6 in - 152.4 mm <= 0 in",
        "ceil(152.4 mm / 1 in) == 6 and floor(152.4 mm / 1 in) == 6",
        "152.401 mm > 6 in",
        "1:12 < 10% < 1:8",
        "min(3 ft, 1 m) == 3 ft and max(3 ft, 1 m, 2 in) == 1 m and abs(-3 ft) == 3 ft",
        "tan(45 deg) == 1 and atan(1) == 45 deg and sin(30 deg) == 0.5 and cos(60 deg) == 0.5",
        "log10(1000) == 3 and ln(exp(2)) == 2",
        "2 in [1, 2] and 2 in in [2 in] and 3 not in [1, 2]",
        "(if 1 > 2 then 1 else if 2 > 1 then 2 else 3) == 2",
        "true or false and false",
    ],
)
def test_arithmetic(write, truth):
    assert finding(write, rule(truth)).outcome == "pass"
    assert finding(write, rule(f"not ({truth})")).outcome == "fail"
    assert finding(write, rule(show(parse(truth)))).outcome == "pass"


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("hieght < 3 ft", "Did you mean 'height'"),
        ("gust < 3 mph", "Did you mean 'site.gust'"),
        ("height < 3", "is a length, but '3' is a plain number"),
        ("height + area > 1 ft", "is an area"),
        ("height", "where a yes or no is needed"),
        ('cladding == "bord"', "Did you mean 'board'"),
        ("height = 3 ft", "Write == to compare"),
        ("height < 3 furlongs", "not a known unit"),
        ("height^bays > 1 ft", "only to a fixed number"),
        ("9**9**9 > 1", "too large"),
        ("__import__('os')", "not a function or a table"),
        ("height.real > 0", "does not refer to another element"),
        ("(" * 200 + "true" + ")" * 200, "nests more than"),
        ("1" + " + 1" * 1000 + " > 0", "steps deep"),
        ("1" + " + 1" * 2000 + " > 0", "longer than"),
        ("sum(height for shed) > 1 ft", "Nothing relates a shed to a shed"),
        ("min(height) > 1 ft", "two values or more"),
        ("heated and", "its end where a name or a number is needed"),
    ],
)
def test_a_bad_expression_is_refused_on_loading_with_its_line(write, expression, cause):
    with pytest.raises(InputError, match=cause) as error:
        check(write, rule(expression))
    assert error.value.problems[0].source.line == 32


PIECES = [*"()[],+-*/^<>=.:%\"' 012", "<=", " and ", " or ", "not ", " in ", "if ", " then ", " else ", " for ", " ft"]
PIECES += ["height", "sum(", "count(", "min(", " where ", "vent", "1/2", "e9"]


@settings(max_examples=1500)
@given(st.one_of(st.text(max_size=20), st.lists(st.sampled_from(PIECES), max_size=12).map("".join)))
def test_the_parser_answers_or_refuses_cleanly(text):
    try:
        printed = show(parse(text))
    except Refusal as refusal:
        assert refusal.cause and refusal.remedy
    else:
        assert show(parse(printed)) == printed
