import datetime
import io
import zipfile

import pytest

import plancheck
from paths import ROOT
from spreadsheets import repacked, values, workbook

EXAMPLES = ROOT / "examples"
CLEAN = "Mark,Height (ft),Length (m),Load bearing\nW1,8.5,9.75,yes\nFaçade,9,6.125,no\n"
EXPECTED = {
    ("W1", "height"): 8.5,
    ("W1", "length"): 9.75 / 0.3048,
    ("W1", "load_bearing"): True,
    ("Façade", "height"): 9,
    ("Façade", "length"): 6.125 / 0.3048,
    ("Façade", "load_bearing"): False,
}


@pytest.mark.parametrize("house", ["farmhouse", "cottage"])
@pytest.mark.parametrize("form", ["{}/project.yaml", "{}.xlsx"])
def test_the_examples_give_the_same_findings_in_every_form(run, house, form):
    expected = run("check", EXAMPLES / f"{house}.yaml", "-f", "json").json
    found = run("check", EXAMPLES / "schedules" / form.format(house), "-f", "json").json
    assert len(expected["findings"]) > 10
    for part in ("verdict", "findings", "values", "notes", "project"):
        assert found[part] == expected[part]


UNTIDY = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "Windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "declared delimiter": "sep=|\n" + CLEAN.replace(",", "|"),
    "title": "Walls; ground floor; rev. B\n\n" + CLEAN,
    "blank rows and totals": CLEAN.replace("\nW1", "\n,,,\n\nW1") + "Grand total: 2,17.5,15.875,\n",
    "repeated header": CLEAN + CLEAN.split("\n")[0],
    "spelling of headers": CLEAN.replace(CLEAN.split("\n")[0], " WALL ID ,height_ft,Wall length [m],Load-Bearing?"),
    "wide brackets": CLEAN.replace(" (ft)", "（ft）"),
    "row of units": CLEAN.replace(" (ft)", "").replace(" (m)", "").replace("\nW1", "\n,ft,(m),\nW1"),
    "units in cells": CLEAN.replace("8.5", "8'-6\"")
    .replace("9.75", "9750 mm")
    .replace("(ft)", "(ft-in)")
    .replace(",9,", ",9 ft,"),
    "fractions": CLEAN.replace("8.5", "8 1/2").replace("9.75", "9¾"),
    "yes and no": CLEAN.replace("yes", "TRUE").replace(",no", ",N").replace("bearing", "bearing (Y/N)"),
}


@pytest.mark.parametrize("name", UNTIDY)
def test_an_untidy_file_gives_the_clean_result(read, name):
    assert values(read(UNTIDY[name])) == pytest.approx(EXPECTED)


@pytest.mark.parametrize("cell", ["", "n/a", "N/A", "#N/A", "-", "TBD"])
def test_an_unknown_cell_gives_no_fact(read, cell):
    assert values(read(f"id,Height (ft),Exterior\nW1,{cell},Y\n")) == {("W1", "exterior"): True}


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        ('id,Length\nW1,"1,200 m"\n', "walls.csv:2 (cell B2)", "could mark thousands or decimals"),
        ("id;Height (ft)\nW1;8,125\n", "cell B2", "could mark thousands or decimals"),
        ("id;Height (m);Length (mm)\nW1;2,4;1.200\n", "cell C2", "could mark thousands or decimals"),
        ("id,Plaster thickness (in)\nW1,1\nW2,8-Jul\n", "cell B3", "is a date"),
        ("id,Plaster thickness (in)\nW1,7/8/2026\n", "cell B2", "is a date"),
        ("id,Height\nW1,8\n", "cell B2", "has no unit"),
        ("id,Height (psf)\nW1,8\n", "cell B1", "is a pressure, where a length is needed"),
        ("id,Height (ft),Height (m)\nW1,8,3\n", "cell C1", "already given"),
        ("id,Height (m)\nW1,2,4\n", "cell C2", "more cells than the header"),
        ("id,Height (ft)\nW1,8\nW1,9\n", "cell A3", "already given"),
        ("id,Height (ft)\nW1,8\n,9\n", "cell A3", "has no id"),
        ('id,Height (ft)\nW1,"8\nW2,9\n', "walls.csv:2", "Close each quoted cell"),
        ("Wall height (ft)\n8\n", "walls.csv", "No row has an 'id' or a 'mark' header"),
        ("kind,id\nwal,W1\n", "cell A2", "Did you mean 'wall'?"),
        ("id,Name\nW1,Façade é\nW2,".encode() + b"\xe9\n", "walls.csv:3", "not UTF-8"),
        ("", "walls.csv", "holds no schedule"),
    ],
)
def test_an_open_meaning_names_the_cell_and_the_cause(read, content, place, cause):
    result = read(content)
    assert result.code == 2
    assert place in result.err
    assert cause in result.err


def test_other_numbers_settle_what_a_comma_means(read):
    assert values(read("id;Height (ft)\nW1;8,125\nW2;9,5\n"))["W1", "height"] == 8.125
    assert values(read('id,Vertical load (plf)\nW1,"1,380"\n'))["W1", "vertical_load"] == 1380


def test_an_assumed_code_page_is_said(read):
    assert "Windows-1252" in read(CLEAN.encode("cp1252")).json["notes"][0]
    assert read(CLEAN).json["notes"] == []


def test_unused_columns_are_listed(read):
    result = read("id,Hieght (ft),Cost,Height (to eave),Type,Length (ft)\nW1,8,900,7,A,20\n")
    assert values(result) == {("W1", "length"): 20}
    assert "'Hieght (ft)' (did you mean height?), 'Cost', 'Height (to eave)'" in result.json["notes"][0]
    assert "'Type'" in result.json["notes"][0]


def test_the_kind_comes_from_a_column_or_a_name(read):
    mixed = read("Kind,ID,Width (in)\nDoor,A,36\nwindows,A,30\n", "lot-7.csv").json["facts"]
    assert [(fact["kind"], fact["value"]) for fact in mixed] == [("door", 36), ("window", 30)]
    assert read("id\tWidth (in)\nA\t36\n", "Building A DoorSchedule.tsv").json["facts"][0]["kind"] == "door"
    assert "which kind" in read("id,Width (in)\nA,36\n", "doors and windows.csv").err


def test_a_fact_keeps_its_cell(read):
    assert (
        read('Title\n\nid,Name,Height (ft)\nW1,"two\nlines",8\nW2,,9\n')
        .json["facts"][1]["source"]
        .endswith("walls.csv:6 (cell C5)")
    )
    [fact] = read(workbook(Walls=[["id", "Height (ft)"], ["W1", 8]]), "a.xlsx").json["facts"]
    assert (fact["written"], fact["source"].rpartition("/")[2]) == ("8 ft", "a.xlsx (Walls!B2)")


def test_a_type_fills_empty_cells_only(read, write):
    project = write("p.yaml", "format: 1\ntypes: {A: {height: 8 ft}}")
    found = values(read("id,Type,Height (ft)\nW1,A,\nW2,A,9\nW3,A,TBD\n", "walls.csv", project))
    assert found == {("W1", "height"): 8, ("W2", "height"): 9}
    assert "There is no type 'B'" in read("id,Type\nW1,B\n", "walls.csv", project).err


@pytest.mark.parametrize(
    ("header", "value", "number_format", "expected"),
    [
        ("Bale moisture (%)", 0.185, "0.0%", 18.5),
        ("Bale moisture", 0.185, "0%", 18.5),
        ("Bale moisture (%)", 18.5, "General", 18.5),
        ("Bale moisture", 18.5, '0.0"%"', 18.5),
        ("Height (ft)", 3048, '#,##0" mm"', 10),
        ("Height (ft)", 8.5, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_)', 8.5),
        ("Plaster thickness (in)", 0.875, "# ?/?", 0.875),
        ("Exterior", True, "General", True),
    ],
)
def test_a_workbook_cell_means_what_it_shows(read, header, value, number_format, expected):
    content = workbook({"B2": number_format}, Walls=[["id", header], ["W1", value]])
    assert list(values(read(content, "a.xlsx")).values()) == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["W1", datetime.datetime(2026, 7, 8)], "(Walls!B2): height: '2026-07-08' is a date"),
        (["W1", datetime.time(4, 12)], "(Walls!B2): height: '04:12:00' is a date or a time"),
        ([datetime.datetime(2026, 1, 2), 8], "(Walls!A2): id: '2026-01-02' is a date"),
        (["W1", "=4*2"], "(Walls!B2): height: The formula '=4*2' was saved without its result"),
    ],
)
def test_what_a_spreadsheet_changed_is_refused(read, row, message):
    assert message in read(workbook(Walls=[["id", "Height (ft)"], row]), "a.xlsx").err


def test_a_formula_gives_its_saved_result(read):
    content = workbook(Walls=[["id", "Height (ft)", "Cost"], ["W1", "=4*2", "=9*9"]])
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        empty = b"<v />" if b"<v />" in archive.read("xl/worksheets/sheet1.xml") else b"<v></v>"
    assert values(read(repacked(content, b"4*2</f>" + empty, b"4*2</f><v>8</v>"), "a.xlsx")) == {("W1", "height"): 8}


def test_a_wrongly_stated_size_drops_no_rows(read):
    content = repacked(workbook(Walls=[["id", "Height (ft)"], ["W1", 8], ["W2", 9]]), b'ref="A1:B3"', b'ref="A1:B2"')
    assert values(read(content, "a.xlsx")) == {("W1", "height"): 8, ("W2", "height"): 9}


def test_sheets_merge_and_only_a_sheet_of_other_matter_is_passed_over(read):
    walls = [["id", "Height (ft)", "Length (ft)"], ["W1", 8, 20]]
    loads = [["id", "Vertical load (plf)"], ["W1", 300]]
    result = read(workbook(Cover=[["A house"]], Walls=walls, **{"Wall loads": loads}), "a.xlsx")
    assert values(result) == {("W1", "height"): 8, ("W1", "length"): 20, ("W1", "vertical_load"): 300}
    assert "(Cover) is not a schedule" in result.json["notes"][0]
    assert "(Upstairs): Nothing says which kind" in read(workbook(Walls=walls, Upstairs=walls), "a.xlsx").err
    assert "(Doors): No row has an 'id'" in read(workbook(Walls=walls, Doors=[["Width"], [3]]), "a.xlsx").err


def test_runaway_and_damaged_workbooks_are_refused(read, monkeypatch):
    content = workbook(Walls=[["id"], ["W1"]])
    assert "not a readable workbook" in read(content[:-200], "a.xlsx").err
    assert "Save it as .xlsx" in read(content, "a.xls").err
    assert (
        "XML entities"
        in read(repacked(content, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "a.xlsx").err
    )
    monkeypatch.setattr("plancheck.documents.workbooks.SHEET_CELLS", 1)
    assert "more than 1 cells" in read(content, "a.xlsx").err
    monkeypatch.setattr("plancheck.documents.workbooks.UNPACKED_XLSX_BYTES", 1000)
    assert "unpacks to more than" in read(content, "a.xlsx").err


def test_too_many_elements_are_refused(write, monkeypatch):
    monkeypatch.setattr("plancheck.buildings.assembly.ELEMENTS", 2)
    with pytest.raises(plancheck.InputError, match=r"cell A4\): There are more than 2 elements"):
        plancheck.check(write("walls.csv", "id\nA\nB\nC\n"), packs="ibc-strawbale-2012")
