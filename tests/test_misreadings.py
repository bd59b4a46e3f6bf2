"""Texts that fuzzing found to be read as a wrong value. Each is now read rightly, or refused."""

import math

import pytest
from openpyxl import Workbook

import sheds
from plancheck import InputError
from plancheck.buildings.readers.schedules.call_sizes import read_size
from plancheck.errors import Refusal
from plancheck.law.library import Library, shared_vocabulary
from plancheck.projects import Choice, check_files
from plancheck.quantities.ranges import read_range
from plancheck.quantities.reading import read_measurement
from plancheck.web.answers import Answers
from plancheck.web.entering import Entering
from plancheck.web.pasting import paste

INCH, FOOT = 0.0254, 0.3048
VENT = "    width: {unit: in, about: Width}\n    rating: {unit: min, about: Rating}\n"


def in_inches(text):
    found = read_range(text, lambda figure: read_measurement(figure).value)
    return [found.low / INCH, found.high / INCH]


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("MIN 0' - 10\"", [10, math.inf]),
        ("≥0’ – 3½”", [3.5, math.inf]),
        ("3' - 0\" MIN", [36, math.inf]),
        ("<0 ft - 3 in", [-math.inf, 3]),
        ("2' - 10\" - 3' - 2\"", [34, 38]),
        ("3' - 4'", [36, 48]),
        ("2' - 3'-6\"", [24, 42]),
        ("0-4 in", [0, 4]),
    ],
)
def test_a_spaced_dash_within_feet_and_inches_is_no_range(text, ends):
    assert in_inches(text) == pytest.approx(ends)


@pytest.mark.parametrize("text", ['3-8"', "6 - 8 in", '2-10"'])
def test_a_length_that_may_have_lost_its_foot_mark_is_no_range(text):
    with pytest.raises(Refusal, match="feet and inches, or a range"):
        in_inches(text)


def test_a_tolerance_in_degrees_is_no_temperature():
    found = read_range("68 ± 9 degF", lambda figure: read_measurement(figure).value)
    assert [found.low, found.high] == pytest.approx([288.15, 298.15])


@pytest.mark.parametrize(
    "text",
    ["2424 IN", "3648in", "3068 MIN", "3068 OR LARGER", "3050 RGH OPG", '36" x 48" NET', "3050 M/O", "2040 QUAD"],
)
def test_a_word_that_changes_what_a_size_means_is_not_dropped(text):
    with pytest.raises(Refusal):
        read_size(text)


@pytest.mark.parametrize(
    "text",
    ['80" x 36" WIDTH', '80" HT x 36"', '36" x 80" TALL', '36" x 80" WD', "3068 TWO PANEL", "3068 CASED OPENING"],
)
def test_a_door_of_36_by_80(text):
    assert [read_measurement(side).value / INCH for side in read_size(text).sides] == pytest.approx([36, 80])


@pytest.mark.parametrize(("text", "is_sum"), [("R-13 + 5ci", 1), ("R-21 @ 16", 0), ("R-13/17", 0), ("2x6", 0)])
def test_only_a_sum_gives_continuous_insulation(run, write, text, is_sum):
    [kind] = (kind for kind, facts in shared_vocabulary().kinds.items() if "continuous_r_value" in facts)
    result = run("facts", write("b.yaml", f"format: 1\nelements: {{{kind}: {{A: {{r_value: '{text}'}}}}}}"))
    assert (result.code, "continuous_r_value = R-5" in result.out) == ((0, True) if is_sum else (2, False))


def limits(write, *lines):
    write("grid.csv", "\n".join(["format;1", "bays;greatest", *lines]))
    table = (
        "{clause: T, evidence: read, keys: {bays: {type: integer}}, columns: {greatest: {unit: ft}}, grid: grid.csv}"
    )
    law = write("sheds.yaml", sheds.pack(f"tables: {{heights: {table}}}\n" + sheds.rule("height <= heights(bays)")))
    [table] = Library().law([str(law)]).tables.values()
    return [row.cells[0] / FOOT for row in table.rows]


def test_a_grid_reads_a_figure_by_the_decimal_mark_of_the_others(write):
    assert limits(write, "1;8,125", "2;9,5") == pytest.approx([8.125, 9.5])
    assert limits(write, "1;1,200", "2, 3;9.5") == pytest.approx([1200, 9.5, 9.5])


@pytest.mark.parametrize(
    ("lines", "cause"),
    [(["1;1.200", "2;9,5"], "thousands or decimals"), (["1;1,200"], "thousands or"), (["2,3;9.5"], "could be a list")],
)
def test_a_cell_of_a_grid_that_reads_two_ways_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        limits(write, *lines)


@pytest.fixture
def pasted(write):
    write("sheds.yaml", sheds.HEADING + VENT + sheds.LAW)
    report = check_files([write("b.yaml", "format: 1\nproject: {packs: [sheds.yaml]}")], Choice(), Library())

    def pasted(text):
        entering = Entering(report, Answers())
        paste(entering, "vent", text, [], [])
        return {mark: facts for (_, mark), facts in entering.answers.facts.items()}

    return pasted


def test_pasted_minutes_are_no_minimum_and_a_blank_row_is_no_element(pasted):
    rows = pasted("Mark\tRating\nA\t20 min\n\t\nB\t45\nC\t20 min min")
    assert rows == {"A": {"rating": "20 min"}, "B": {"rating": "45 min"}, "C": {"rating": "20 min min"}}


@pytest.mark.parametrize("text", ["Mark\tWidth\nA\t3-8", "Mark\tWidth (mm)\nA\t1.200\nB\t812,5"])
def test_a_pasted_cell_that_reads_two_ways_is_refused(pasted, text):
    with pytest.raises(InputError, match=r"Row 1.*could"):
        pasted(text)


def test_text_in_a_workbook_is_read_by_the_decimal_mark_of_the_others(run, write, tmp_path):
    book = Workbook()
    for row in (["Mark", "Area (ft2)"], ["A", "1.200"], ["B", "1.250,5"]):
        book.active.append(row)
    book.save(tmp_path / "sheds.xlsx")
    result = run("facts", tmp_path / "sheds.xlsx", "-p", write("sheds.yaml", sheds.pack()))
    assert result.code == 2 and "thousands or decimals" in result.err


@pytest.mark.parametrize("units", [",-,-", ",ft,-"])
def test_a_row_of_units_that_adds_nothing_loses_nothing(run, write, units):
    schedule = write("sheds.csv", f"Mark,Height (ft),Bays\n{units}\nA,8,2\n")
    told = run("facts", schedule, "-p", write("sheds.yaml", sheds.pack())).out
    assert "height = 8'-0\"" in told and "row 2" not in told
