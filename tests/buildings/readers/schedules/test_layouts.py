"""Schedules laid out as Revit, Archicad, Chief Architect and Excel export them."""

import pytest

import plancheck
from sheds import pack, rule
from spreadsheets import notes, values, workbook

A, B = "3' - 0\",6' - 8\"", "2' - 6\",7' - 0\""
DOORS = {("101", "width"): 36, ("101", "height"): 80, ("102", "width"): 30, ("102", "height"): 84}
LAYOUTS = {
    "three rows of headers": f"Door Schedule,,\nDoor,,,Frame,,Comments\nMark,Size,,Type,Width,\n"
    ",Width,Height,,,\n,,,,,\n"
    f'101,{A},HM,2",\n102,{B},HM,2",new\n',
    "band above the id": f",Size,,Rough Opening,\nMark,Width,Height,Width,Height\n101,{A},{B}\n102,{B},{A}\n",
    "rough opening first": f"Mark,R.O.,,Door,\n,W,H,W,H\n101,{B},{A}\n102,{A},{B}\n",
    "unit in the band": "Mark,Size (in),\n,Width,Height\n101,36,80\n102,30,84\n",
    "header on two lines": f"Type,Nominal,Nominal\nMark,Width,Height\n101,{A}\n102,{B}\n",
    "groups with footers": f"Mark,Width,Height\n,,\nLevel 1,,\n101,{A}\nLevel 1: 1,,\n,,\nGarage,,\n"
    f"102,{B}\nGarage: 1,,\n"
    "Grand total: 2,,\n",
    "groups with no gaps": f"Mark,Width,Height\nFIRST FLOOR,,\n101,{A}\nSECOND FLOOR,,\n102,{B}\n",
    "levels that start with a figure": f"Mark,Width,Height\n01 - Entry,,\n101,{A}\n01 - Entry: 1,,\n"
    f"2ND FLOOR,,\n102,{B}\n",
    "a group for each unit": f"Mark,Width,Height\n101,{A}\nUnit B,,\n102,{B}\n",
    "bare sums": f"Level,Mark,Width,Height\nL1,101,{A}\nL1,102,{B}\n,,5' - 6\",13' - 8\"\n",
    "a count and a sum": f"Mark,Width,Height\n101,{A}\n102,{B}\n2,5' - 6\",\n",
    "a title and a sum": f"Mark,Width,Height\nInside,,\n101,{A}\n102,{B}\nInside,5' - 6\",\n",
    "a mark not used": f"Mark,Width,Height\n101,{A}\n101A,NOT USED,\n102,{B}\n",
    "notes below": f"Mark,Width,Height\n101,{A}\n102,{B}\n\nNOTES:,,\n1. All doors are to be painted white,,\n",
    "a title block": f"Project:,Hut,Number:,A\nName,Owner,Date,2026\n\nDoor No.,Width,Height\n101,{A}\n102,{B}\n",
    "through Power Query": f"Column1,Column2,Column3\nDoor Schedule,,\nWidth,Height,Number\n,,\n{A},101\n{B},102\n",
    "Revit's text file": '"Door Schedule"\t""\t""\r\n"Mark"\t"Width"\t"Height"\r\n""\t""\t""\r\n'
    '"101"\t"3\' - 0"""\t"6\' - 8"""\r\n"102"\t"2\' - 6"""\t"7\' - 0"""\r\n'.encode("utf-16"),
    "Chief Architect": "DOOR SCHEDULE\nNUMBER\tLABEL\tQTY\tFLOOR\tSIZE\tR/O\tDESCRIPTION\n"
    '101\t3068\t1\t1\t3068 R EX\t38"X83"\tEXT. HINGED, PANEL\n102\t2670\t1\t2\t2670 L IN\t32"X87"\tHINGED\n',
    "Archicad": "Element ID\tQuantity\tW x H Size\n101\t1\t3'×6'-8\"\n102\t1\t2'-6\"×7'\n",
    "Archicad, turned": "Door List\nElement ID\t101\t102\nQuantity\t1\t1\nW x H Size\t3'×6'-8\"\t2'-6\"×7'\n"
    "Orientation\tL\tR\n",
    "a table for each floor": f"First floor doors\nMark,Width,Height\n101,{A}\n\nUpstairs\n"
    f"Mark,Width,Height\n102,{B}\n",
    "hardware below": f"Mark,Width,Height\n101,{A}\n102,{B}\n\nHardware Schedule,,\nSet,Hinges,Lock\nA1,3,keyed\n",
}


def elements(result):
    assert result.code == 0, result.err
    return list(dict.fromkeys((fact["kind"], fact["element"]) for fact in result.json["facts"]))


@pytest.mark.parametrize("name", LAYOUTS)
def test_an_export_gives_its_doors_and_no_others(read, tmp_path, name):
    assert values(read(LAYOUTS[name], "doors.txt")) == pytest.approx(DOORS)
    report = plancheck.check(tmp_path / "doors.txt", packs="ibc-strawbale-2012")
    assert [door.id for door in report.building.elements["door"]] == ["101", "102"]
    assert not report.building.open_matters


def test_rows_passed_over_are_told(read):
    assert "totals or comments: 3, 5, 7, 9, 10." in notes(read(LAYOUTS["groups with footers"], "doors.csv"))


@pytest.mark.parametrize("mark", ["S3", "garage", "back shed"])
def test_a_mark_with_no_facts_is_still_an_element(write, mark):
    sheds = write("sheds.csv", f"id,height (ft)\nS1,8\n{mark},\nS4,8\n")
    report = plancheck.check(sheds, packs=write("law.yaml", pack(rule("height <= 9 ft"))))
    assert {found.element: found.outcome for found in report.findings}[mark] == "needs_info"


@pytest.mark.parametrize(
    "content",
    [
        f"Door Schedule,,\nMark,Width,Height\nD1,{A}\n,,\nWindow Schedule,,\nMark,Width,Height\nW1,{B}\n",
        f"Mark,Width,Height\nD1,{A}\nWINDOWS\nType Mark,Count,Width,Height\nW1,1,{B}\n",
        f"Mark,Width,Height\nD1,{A}\nWindow Schedule,,\nW1,{B}\n",
        f"Door and Window Schedule\nMark,Width,Height\nDOORS,,\nD1,{A}\nWINDOWS,,\nW1,{B}\n",
        f"Door & Window Schedule\nMark,Width,Height\nD1,{A}\nW1,{B}\n",
    ],
)
def test_each_table_has_its_own_kind(read, content):
    assert elements(read(content, "export.csv" if "Door" in content else "doors.csv")) == [
        ("door", "D1"),
        ("window", "W1"),
    ]


@pytest.mark.parametrize(
    ("below", "place"),
    [
        (f"\nMark,Height,Width\nW1,{B}\n", "cell A4"),
        (f"Windows,,\nW1,{B}\n", "cell A3"),
        (f"Glazing Schedule\nMark,Width,Height\nW1,{B}\n", "cell A3"),
    ],
)
def test_a_second_table_of_no_certain_kind_is_refused(read, below, place):
    result = read(f"Mark,Width,Height\nD1,{A}\n{below}", "doors.csv")
    assert result.code == 2
    assert place in result.err


def test_a_type_mark_may_repeat_and_a_count_multiplies(read):
    result = read(f"Count,Width,Height,Type Mark\n2,{A},A\n1,{A},A\n0,{B},B\n,{B},C\n", "windows.csv")
    assert [name for _, name in elements(result)] == ["A", "A #2", "A #3", "C"]


def test_a_count_adds_to_a_sum(write):
    law = write("law.yaml", pack(rule("height <= 9 ft")))
    report = plancheck.check(write("sheds.csv", "Mark,Qty,Height\nS,3,10 ft\n"), packs=law)
    assert [(found.element, found.outcome) for found in report.findings] == [
        (name, "fail") for name in ("S", "S #2", "S #3")
    ]


def test_rows_with_no_id_are_called_by_number(read):
    walls = 'Wall Schedule\nArea,Family and Type,Length,Width\n,,,\n90 SF,Basic Wall: 6",10\',6"\n'
    walls += "9 SF,Basic,1',4\"\n99 SF,,11',\n"
    assert values(read(walls, "a.csv")) == pytest.approx(
        {("a row 4", "length"): 10, ("a row 4", "thickness"): 6, ("a row 5", "length"): 1, ("a row 5", "thickness"): 4}
    )
    assert ("doors row 2", "width") in values(read(f"Mark,Width,Height\n,{A}\n102,{B}\n", "doors.csv"))


def test_a_merged_cell_covers_its_range(read):
    rows = [["Wall Schedule"], ["Mark", "Size", None, "Plaster"], [None, "Height", "Length"], ["Ground floor"]]
    rows += [["A", "8 ft", "9 ft", "clay"], ["B", "7 ft", "6 ft"]]
    result = read(workbook(merged=["A1:D1", "A2:A3", "B2:C2", "D2:D3", "A4:D4", "D5:D6"], Sheet1=rows), "a.xlsx")
    expected = {"A": (8, 9, "clay"), "B": (7, 6, "clay")}
    names = ("height", "length", "plaster")
    assert values(result) == pytest.approx(
        {(wall, name): value for wall, own in expected.items() for name, value in zip(names, own, strict=True)}
    )
    assert "Sheet1!D6" in notes(result)


def test_too_many_rows_are_refused_before_any_is_read(read, monkeypatch):
    for module in ("workbooks", "delimited"):
        monkeypatch.setattr(f"plancheck.documents.{module}.ELEMENTS", 2)
    rows = [["id", "Height"], ["A", "bad"], ["B", "bad"], ["C", "bad"]]
    assert "has rows for more than" in read(workbook(Walls=rows), "a.xlsx").err
    assert "has rows for more than" in read("\n".join(map(",".join, rows))).err
    assert read("id\nA\n\n,\nB\n\n").code == 0
    assert "has rows for more than" in read("id,Qty\nA,999999999\n").err


def test_rooms_that_are_not_placed_and_their_footer_are_not_refused(read):
    rows = "Number,Area,Ceiling Height\n1,90 SF,VAULTED\n,90 SF,\n\n2,Not Placed,8 ft\n,0 SF,\n"
    assert elements(result := read(rows, "rooms.csv")) == [("room", "1"), ("room", "2")]
    assert "'VAULTED'" in notes(result)


def test_a_word_for_no_rating_is_read_with_or_without_its_hyphen(read):
    found = values(read("Mark,Fire Rating\n1,Non Rated\n2,NOT-RATED\n", "doors.csv"))
    assert found == {("1", "fire_rating"): 0, ("2", "fire_rating"): 0}


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [("Fire Rating", "B label", "as in '20 min'"), ("Width", "(2) 2'-6\"", "each of several units")],
)
def test_the_hint_for_a_cell_fits_its_column(read, header, cell, words):
    assert words in read(f"Mark,{header}\n1,{cell}\n", "doors.csv").err
