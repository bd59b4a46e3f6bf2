"""The usual names of columns, the usual words in cells, and a user's own."""

import io
import zipfile

import pytest

import plancheck
from sheds import pack, rule
from spreadsheets import notes, repacked, values, workbook

HUT = "format: 1\nproject: {packs: [ibc-strawbale-2012]}\nbuilding: {stories: 1}\n"
WALL = {
    "Mark": "A",
    "Construction": "straw-bale",
    "Height (ft)": 8,
    "Load bearing": "yes",
    "Vertical load (plf)": 480,
    "Bale thickness (in)": 18,
    "Plaster": "lime",
    "Plaster thickness (in)": 1,
    "Plaster strength (psi)": 650,
    "Mesh": "welded-wire-14-gage",
    "Staple spacing (in)": 2,
}


@pytest.fixture
def hut(write):
    def check(more, project=HUT):
        row = WALL | more
        walls = write("walls.csv", ",".join(row) + "\n" + ",".join(map(str, row.values())))
        return plancheck.check([write("hut.yaml", project), walls])

    return check


@pytest.mark.parametrize(
    ("kind", "header", "cell", "facts"),
    [
        ("room", "Area", "64 SF", {"floor_area": 64}),
        ("room", "CLG. HT.", "8'-0\" AFF", {"ceiling_height": 96}),
        ("stair", "Actual Riser Height", "0' - 8 1/4\"", {"riser_height": 8.25}),
        ("stair", "No. of Risers", "13", {"risers": 13}),
        ("stair", "Maximum Riser Height", '7"', {}),
        ("wall", "Unconnected Height", "9' - 0\"", {"height": 9}),
        ("wall", "Function", "Exterior", {"exterior": True}),
        ("wall", "Structural Usage", "Non-bearing", {"load_bearing": False}),
        ("door", "Size", "2-6x6-8", {"width": 30, "height": 80}),
        ("door", "Size", '3\'-0" x 6\'-8" x 1 3/4"', {"width": 36, "height": 80, "thickness": 1.75}),
        ("door", "H x W (in)", "80 x 36", {"width": 36, "height": 80}),
        ("door", "Width", "2/8", {"width": 32}),
        ("door", "Rough Width", '38"', {}),
        ("door", "Thk.", '1 3/4" TYP.', {"thickness": 1.75}),
        ("door", "Thickness", "--", {}),
        ("door", "Fire Rating", "NR", {"fire_rating": 0}),
        ("door", "Fire Rating (min)", "20 MIN", {"fire_rating": 20}),
        ("door", "Clear width", '32" CLR.', {"clear_width": 32}),
        ("window", "Egress", "X", {"escape_opening": True}),
        ("window", "Size", "21050 DH", {"width": 34, "height": 60}),
        ("window", "Clear opening size", '20" x 41"', {"clear_width": 20, "clear_height": 41}),
        ("window", "Clear opening size", "3050", {}),
        ("window", "Sill Height", "<varies>", {}),
    ],
)
def test_a_usual_column_gives_its_facts(read, kind, header, cell, facts):
    found = values(read(f"Mark\t{header}\nA\t{cell}\n", f"{kind}s.txt"))
    assert found == pytest.approx({("A", name): value for name, value in facts.items()})


@pytest.mark.parametrize(
    ("header", "cell", "advice"),
    [
        ("Width (in)", "2/8", "Write 2'-8\""),
        ("Width (ft)", "3/0", "Write 3'-0\""),
        ("Clear width", "2/8", "call size, which is nominal"),
        ("Clear width (in)", "2/8", "Write 2'-8\""),
    ],
)
def test_a_call_size_is_never_a_fraction_or_a_clear_size(read, header, cell, advice):
    result = read(f"Mark,{header}\nD1,{cell}\n", "doors.csv")
    assert result.code == 2
    assert "cell B2" in result.err
    assert advice in result.err


def test_a_band_says_whether_a_size_is_clear(read):
    found = values(read('Mark,Clear Opening,,Unit,\n,W,H,W,H\nA,20",41",24",48"\n', "windows.csv"))
    sizes = {"clear_width": 20, "clear_height": 41, "width": 24, "height": 48}
    assert found == pytest.approx({("A", name): size for name, size in sizes.items()})
    assert ("A", "clear_height") not in values(read(',Clear,\nMark,Width,Height\nA,20",48"\n', "windows.csv"))


def test_a_location_proposes_the_room(read, write):
    rooms = write("rooms.csv", "Number,Name,Area\n101,Bedroom 1,120 SF\n")
    assert values(read("Mark,Location\nW1,BEDROOM 1\nW2,Porch\n", "windows.csv", rooms))["W1", "room"] == "101"
    assert values(read('Mark,Location,Width\nW1,Porch,30"\n', "windows.csv")) == pytest.approx({("W1", "width"): 30})


def test_the_hut_complies_unless_its_inside_is_clay(hut):
    assert hut({"Cost": 900, "Comments": "clay"}).verdict == "complies"
    assert hut({"Inside plaster": "clay"}).verdict == hut({"Interior plaster": "clay"}).verdict == "does_not_comply"


@pytest.mark.parametrize("header", ["Inside plastr", "Plaster inside", "Inside plaster type", "Inside"])
def test_a_column_close_to_a_fact_keeps_the_verdict_open(hut, header):
    assert hut({header: "clay"}).verdict == "incomplete"
    assert hut({header: ""}).verdict == "complies"


@pytest.mark.parametrize("cell", ["TYP", "See plan", "VARIES"])
def test_a_cell_that_points_elsewhere_takes_no_default(hut, cell):
    report = hut({"Inside plaster": cell})
    assert report.verdict == "incomplete"
    assert "cell L2" in " ".join(report.notes)


def test_a_misspelt_column_is_a_finding_that_names_its_cell(hut):
    [finding] = hut({"Lenght (ft)": 20}).findings_with("needs_review")
    assert "cell L1" in finding.reason
    assert "'length'" in finding.reason


def test_a_user_names_columns_and_cells_once(hut, read, write):
    own = "schedules:\n  columns:\n    wall: {inside_plaster: Innen, not_used: Lenght}\n  cells:\n"
    own += "    inside_plaster: {clay: Lehm}\n"
    assert hut({"Innen": "Lehm"}, HUT + own).verdict == "does_not_comply"
    assert hut({"Lenght": "20 ft"}, HUT + own).verdict == "complies"
    names = write(
        "names.yaml", "format: 1\nschedules:\n  columns:\n    any: {id: Pos}\n    door:\n      width (mm): B\n"
    )
    assert values(read("B,Pos\n914.4,T1\n", "doors.csv", names)) == pytest.approx({("T1", "width"): 36})


def test_a_slip_in_a_users_names_is_refused_with_its_line(read, write):
    names = write("names.yaml", "format: 1\nschedules:\n  columns:\n    door:\n      widht: B\n")
    assert "names.yaml:5: 'widht' is not a fact of a door" in read("Mark,B\nA,3 ft\n", "doors.csv", names).err


def test_a_column_with_no_unit_is_one_problem(read):
    result = read("Mark,Width\nA,915\nB,762\n", "doors.csv")
    assert len(result.err.splitlines()) == 1
    assert "header" in result.err


def test_call_sizes_are_said_to_be_nominal(read):
    assert "3068 is 3'-0\" by 6'-8\"" in notes(read("Mark,Size\nA,3068\n", "doors.csv"))


def with_result(result):
    content = workbook(Walls=[list(WALL), list((WALL | {"Vertical load (plf)": "=240*2"}).values())])
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        empty = b"<v />" if b"<v />" in archive.read("xl/worksheets/sheet1.xml") else b"<v></v>"
    return repacked(content, b"*2</f>" + empty, b"*2</f><v>%d</v>" % result)


def test_a_result_that_nothing_calculated_is_refused(read):
    assert "saved without its result" in read(with_result(0), "a.xlsx").err


@pytest.mark.parametrize(
    ("result", "asks_to_recalculate", "verdict"),
    [(480, False, "complies"), (480, True, "incomplete"), (0, False, "incomplete")],
)
def test_a_result_that_may_be_stale_keeps_the_verdict_open(write, tmp_path, result, asks_to_recalculate, verdict):
    content = with_result(result)
    (tmp_path / "a.xlsx").write_bytes(content if asks_to_recalculate else repacked(content, b'fullCalcOnLoad="1"', b""))
    assert plancheck.check([write("hut.yaml", HUT), tmp_path / "a.xlsx"]).verdict == verdict


def test_a_number_format_may_scale_a_figure(read):
    rows = [["id", "Height (ft)"], ["W1", 3048]]
    assert values(read(workbook({"B2": '0.0,"m"'}, Walls=rows), "a.xlsx")) == pytest.approx({("W1", "height"): 10})
    assert read(workbook({"B2": '0"\'-"0\\"'}, Walls=rows), "a.xlsx").code == 2


@pytest.mark.parametrize(
    ("header", "cell", "outcome"),
    [
        ("height", "8'-6\" MAX.", "pass"),
        ("height", "8'-6\" max TYP", "pass"),
        ("height (ft)", "8 MAX", "pass"),
        ("height (ft)", "8 1/2 (max.)", "pass"),
        ("height (ft)", "8 MIN", "needs_info"),
        ("height (ft)", "10 MIN", "fail"),
        ("height (ft)", "min. 10", "fail"),
        ("height (ft)", ">= 10", "fail"),
        ("height (in)", "80 to 100", "pass"),
        ("height (in)", "80 to 120", "needs_info"),
    ],
)
def test_a_cell_may_be_a_bound(write, header, cell, outcome):
    law = write("law.yaml", pack(rule("height <= 9 ft")))
    assert plancheck.check(write("sheds.csv", f"id,{header}\nA,{cell}\n"), packs=law).findings[0].outcome == outcome
