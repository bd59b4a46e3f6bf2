import pickle

import pytest

import plancheck
from plancheck import InputError
from rails import GRID, GRID_LINE, building, csv_pack, findings, pack


@pytest.mark.parametrize(
    ("facts", "span", "nails"),
    [
        ({}, 8, 2),
        ({"grade": "Sel Str", "size": "2 × 6"}, 10, 2),
        ({"grade": "#3", "size": "2 x 6", "height": "6 ft"}, 7, 2),
        ({"wind": "90 mph", "height": "1 ft"}, 8, 2),
        ({"wind": "111 mph"}, 7, 2),
        ({"height": "4-6"}, 7.75, 4),
        ({"wind": "130 mph"}, None, None),
        ({"height": "6.1 ft"}, None, None),
        ({"plies": 2}, None, None),
        ({"grade": "3", "size": "2x6", "wind": "120 mph"}, None, None),
        ({"grade": "No 3", "wind": "120 mph", "height": "5 ft"}, None, "not permitted"),
    ],
)
@pytest.mark.parametrize("in_file", [False, True])
def test_a_grid_is_read_as_it_is_printed(write, in_file, facts, span, nails):
    found = findings(write, {"packs": csv_pack(write)} if in_file else None, **facts)
    for rule, limit in (("span", span), ("nails", nails)):
        if limit is None:
            assert found[rule].outcome == "needs_review"
        elif limit == "not permitted":
            assert found[rule].outcome == "fail"
        else:
            assert found[rule].limit.value == pytest.approx(limit)


def test_not_permitted_fails_and_says_so_in_every_format(write, run):
    file = write("b.yaml", building(grade="No. 3", wind="120 mph", height="6 ft"))
    law = ("--pack", write("rails.yaml", pack()))
    words = "Not permitted by Table 6 for grade #3, plies 1, size 2x4, wind &lt; 130 mph, height 6 ft."
    assert words in run("check", file, *law, "--format", "html").words
    words = words.replace("&lt;", "<")
    assert words in run("check", file, *law).words
    assert words in run("explain", file, *law, "--rule", "span").words
    report = run("check", file, *law, "--format", "json")
    span = next(item for item in report.json["findings"] if item["rule"] == "span")
    assert (span["outcome"], span["limit"], span["notes"]) == ("fail", None, [words])
    assert report.json["values"][0]["value"] == "not permitted"
    assert "Infinity" not in report.out


def test_not_required_passes(write):
    nails = findings(write, grade="No. 3", nails=0)["nails"]
    assert (nails.outcome, nails.limit) == ("pass", None)
    assert nails.reason.startswith("Not required by Table 6")


@pytest.mark.parametrize(
    ("require", "outcome"),
    [
        ("span <= 0.7 * allowed + 1 ft", "fail"),
        ("span - allowed <= 0 ft", "fail"),
        ("not (span > allowed / 2)", "fail"),
        ("span <= min(allowed, 9 ft)", "fail"),
        ("span <= max(allowed, 9 ft)", "pass"),
        ("span / allowed <= 1", "needs_review"),
        ("span <= abs(allowed)", "needs_review"),
        ("span * span <= allowed ^ 2", "needs_review"),
        ("span * span <= allowed * allowed", "needs_review"),
        ("span <= 0 * allowed", "needs_review"),
        ("not not_permitted(allowed)", "fail"),
        ("not_required(allowed)", "fail"),
    ],
)
def test_no_arithmetic_turns_not_permitted_into_a_pass(write, require, outcome):
    law = {"packs": write("rails.yaml", pack().replace("span <= allowed}", f'"{require}"}}'))}
    assert findings(write, law, grade="No. 3", wind="120 mph", height="6 ft")["span"].outcome == outcome


def test_notes_and_doubt_go_with_their_own_cell(write):
    between = findings(write, wind="120 mph", height="5 ft")
    assert between["span"].notes == ("Table 6, note a: The rail is let into the post.",)
    assert between["nails"].notes == ("Table 6, note b: Use galvanized nails.",)
    assert not findings(write, wind="120 mph")["span"].notes
    doubted = findings(write, size="2x6", wind="120 mph", height="5 ft")
    assert (doubted["span"].provisional, doubted["nails"].provisional) == (True, False)
    assert not findings(write, size="2x6", wind="120 mph")["span"].provisional


@pytest.mark.parametrize(("size", "outcome"), [("2x4", "pass"), ("2x6", "fail")])
def test_a_rule_can_ask_whether_a_cell_has_a_note(write, size, outcome):
    text = pack().replace("span <= allowed}", '"rails.let_in(grade, plies, size, wind, height)"}')
    found = findings(write, {"packs": write("rails.yaml", text)}, size=size, wind="120 mph", height="6 ft")
    assert found["span"].outcome == outcome


def test_several_keys_are_interpolated(write):
    text = pack(GRID.replace("< 130", "130")).replace("next-up", "interpolate")
    found = findings(write, {"packs": write("rails.yaml", text)}, wind="115 mph", height="5.5 ft")
    # 7.25 ft at 110 mph and 6.25 ft at 130 mph, a quarter of the way.
    assert found["span"].limit.value == pytest.approx(7.0)


@pytest.mark.parametrize(("wind", "limit"), [(109, None), (110, 8), (130, 8), (131, 7), (200, 7)])
def test_the_next_row_down(write, wind, limit):
    text = pack(GRID.replace("< 130", "> 130")).replace("next-up", "next-down")
    found = findings(write, {"packs": write("rails.yaml", text)}, wind=f"{wind} mph")["span"]
    assert (found.limit and found.limit.value) == limit


def test_any_holds_every_case(write):
    grid = "grade | plies + size | wind | height | span + nails\nany | any | any | any | 9 x 2\n"
    assert findings(write, {"packs": write("rails.yaml", pack(grid))}, plies=7)["span"].limit.value == 9


def test_a_state_amends_one_cell_for_one_item_of_a_list(write):
    csv_pack(write)
    town = """\
        format: 1
        jurisdiction: town
        name: Town
        adopts:
          - pack: rails
            amendments:
              - replace: rails
                row: {grade: "#2", plies: 1, size: 2 x 4, wind: 110, height: 6, span: 5-6}
                by: Ordinance 7
        """
    law = {"jurisdiction": write("town.yaml", town.replace("pack: rails", "pack: ./rails"))}
    amended = findings(write, law, height="6 ft")
    assert (amended["span"].limit.value, amended["span"].citation.amended_by) == (5.5, "Ordinance 7")
    assert (amended["nails"].limit.value, amended["nails"].citation.amended_by) == (4, None)
    other = findings(write, law, height="6 ft", grade="No. 1")["span"]
    assert (other.limit.value, other.citation.amended_by) == (7, None)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("10-0", "10-12", 4, "12 inches or more"),
        ("10-0", "10-Jan", 4, "looks like a date"),
        ("10-0", "", 4, "blank"),
        ("10-0", "10-0 | 1", 4, "has 11 cells"),
        ("6-0^a", "6-0^c", 3, "no note 'c'"),
        ("#3  ", "#4  ", 5, "'#4' is not a choice"),
        ("#3  ", "#2  ", 5, "has the same keys"),
        ("1-2 × 6", "6", 4, "does not hold 2 things"),
        ("height", "hieght", 1, "Did you mean 'height'"),
        ("nails^b", "span", 2, "2 columns of the grid hold span for < 130, 6"),
        ("plies + size", "size", 2, "Add plies|should name every key"),
    ],
)
@pytest.mark.parametrize("in_file", [False, True])
def test_a_slip_is_reported_at_its_line(write, in_file, old, new, line, message):
    grid = GRID.replace(old, new, 1)
    law = csv_pack(write, grid) if in_file else write("rails.yaml", pack(grid))
    with pytest.raises(InputError, match=message) as error:
        findings(write, {"packs": law})
    source = error.value.problems[0].source
    assert source.file.endswith("rails.csv" if in_file else "rails.yaml")
    assert source.line == line + (2 if in_file else GRID_LINE)


@pytest.mark.parametrize(
    ("name", "message"), [("../other.csv", "outside the pack's folder"), ("rail.csv", "Did you mean 'rails.csv'")]
)
def test_a_grid_file_is_in_the_pack(write, name, message):
    write("other.csv", "format,1\n")
    with pytest.raises(InputError, match=message):
        findings(write, {"packs": csv_pack(write, name=name)})


@pytest.mark.parametrize(("first", "message"), [("", "does not give its format"), ("format,2", "of format '2'")])
def test_a_grid_file_gives_its_format(write, first, message):
    file = csv_pack(write) / "rails.csv"
    file.write_text(file.read_text().replace("format,1", first))
    with pytest.raises(InputError, match=message):
        findings(write, {"packs": file.parent})


def law_of(write, grid=GRID):
    return plancheck.check(write("b.yaml", building()), packs=csv_pack(write, grid)).law


def test_a_grid_file_counts_in_the_packs_digest(write):
    assert law_of(write).packs[0].digest != law_of(write, GRID.replace("10-0", "10-1")).packs[0].digest


def test_a_pickled_table_gives_the_same_answers(write):
    table = law_of(write).tables["rails/rails"]
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(table))))
    assert list(copy.rows) == list(table.rows)
    assert copy.look_up(0, ("No. 1", 1.0, "2x6", 1.0, 1.0)) == pytest.approx(3.048)
    assert copy.breakpoints(4) == pytest.approx((1.2192, 1.8288))
    assert copy.breakpoints(2) == ("2x4", "2x6")


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-8-sig", ";"), ("utf-16", "\t"), ("cp1252", ",")])
def test_a_grid_file_is_read_as_a_spreadsheet_saves_it(write, encoding, delimiter):
    file = csv_pack(write) / "rails.csv"
    text = file.read_text().replace("format,1", f"format{delimiter}1{delimiter * 8}\nSpans of rails\n")
    file.write_text(text.replace('","', f'"{delimiter}"'), encoding=encoding, newline="\r\n")
    assert findings(write, {"packs": file.parent}, size="2x6")["span"].limit.value == 10


def test_an_edited_grid_file_takes_effect_at_once(write):
    for cell, limit in (("10-0", 10), ("10-6", 10.5)):
        law = {"packs": csv_pack(write, GRID.replace("10-0", cell))}
        assert findings(write, law, size="2x6")["span"].limit.value == limit


@pytest.mark.parametrize(
    ("facts", "outcome"),
    [
        ({"span": None}, "fail"),
        ({"height": "4 ft to 6 ft"}, "needs_info"),
        ({"grade": None}, "needs_info"),
        ({"wind": "115 mph to 125 mph"}, "fail"),
    ],
)
def test_not_permitted_fails_whatever_is_unknown_but_only_if_the_case_is_certain(write, facts, outcome):
    case = {"grade": "No. 3", "wind": "120 mph", "height": "6 ft"}
    assert findings(write, **(case | facts))["span"].outcome == outcome
