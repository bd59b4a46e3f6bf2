"""What a set prints but does not mean, and what it holds beyond what was read. None of it may help a design pass."""

import io

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText

from plan_sheets import Drawing, label
from plancheck.law.library import Library
from plancheck.projects import Choice, open_project

HEADERS, WIDTHS = ["MARK", "NET CLEAR WIDTH", "SILL HEIGHT", "REMARKS"], [50, 100, 80, 200]


def sheet(number="A6", title="Schedules"):
    drawing = Drawing()
    drawing.title_block(number, title)
    return drawing


def windows(drawing, *remarks, title="WINDOW SCHEDULE", top=200, first=1):
    """Each row is 13.5 high, under two of titles and headers."""
    rows = [[f"W{at}", '30"', '36"', remark] for at, remark in enumerate(remarks, first)]
    drawing.table(300, top, [[title, None, None, None], HEADERS, *rows], WIDTHS)
    return drawing


def opened(tmp_path, *contents):
    paths = [tmp_path / f"plans-{at}.pdf" for at in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    return open_project(paths, Choice(), Library())[1]


def matters(house):
    return [matter.title for matter in house.open_matters]


def test_a_note_with_no_one_value_for_this_site_gives_none(building, stated):
    drawing = sheet()
    notes = [
        "GROUND SNOW LOAD: 30-50 PSF",
        "GROUND SNOW LOAD: 30 PSF TO 50 PSF",
        "GROUND SNOW LOAD: 30 PSF (50 PSF ABOVE 1500 FT)",
        "EXISTING HOUSE: GROUND SNOW LOAD 30 PSF",
        "NOMINAL WIND SPEED (m/s): 58",
        "WIND EXPOSURE: B/C",
        "DO NOT USE WIND EXPOSURE B",
        "SEISMIC DESIGN CATEGORY: A  B  C  D1",
        "CLIMATE ZONE 4-5",
        "ULTIMATE WIND SPEED: 115 MPH (89 MPH ASD)",
    ]
    for at, words in enumerate(notes):
        drawing.text(500, 400 + 12 * at, words)
    house = building(drawing)
    assert stated(house, "site")["site"] == {"ultimate_wind_speed": "115 MPH"}
    assert not house.elements["site"][0].undecided


@pytest.mark.parametrize(("depth", "inches"), [("3 FT 6 IN", 42), ("3'-6", 42), ("3' 6 1/2\"", 42.5)])
def test_a_frost_depth_keeps_its_inches(building, depth, inches):
    drawing = sheet()
    drawing.text(500, 400, f"FROST DEPTH: {depth}")
    assert building(drawing).elements["site"][0].facts["frost_depth"] == pytest.approx(inches * 0.0254)


def test_a_label_gives_a_ceiling_height_only_if_it_has_just_one(building, stated):
    drawing = sheet("A1", "First Floor Plan")
    lines = [
        ["6.9' CLG"],
        ["8'-0\" CLG", "6'-4\" CLG AT SOFFIT"],
        ["8'-0\" CLG", "(6'-2\" UNDER DUCT)"],
        ["8'-0\" CLG", "SLOPES TO 4'"],
        ["8'-0\" CLG (EXISTING)", "NEW CLG 6'-8\""],
        ["7'-0\" MAX CLG"],
        ["CLG JOISTS SPAN 12'"],
        ["8'-0\" CLG", '52" CLG FAN'],
    ]
    for at, own in enumerate(lines, 1):
        label(drawing, 200 * at, 400, f"BEDROOM {at}", *own)
    heights = [facts.get("ceiling_height") for facts in stated(building(drawing), "room").values()]
    assert heights == ["6.9'", *[None] * 6, "8'-0\""]


def test_a_row_that_is_taken_out_gives_no_window(tmp_path):
    kept = ["EGRESS", "REMOVABLE SASH", "EXISTING REMOVED, REPLACE IN KIND", ""]
    drawing = windows(sheet(), *kept, "EGRESS, TO BE REMOVED", "DEMO", "FUTURE", "", "")
    drawing.line(300, 328.5, 730, 328.5)  # through the eighth row
    writer, buffer = PdfWriter(clone_from=io.BytesIO(drawing.pdf())), io.BytesIO()
    writer.add_annotation(0, FreeText(text='52"', rect=(451, 1584 - 348, 520, 1584 - 336)))  # over the ninth's sill
    writer.add_annotation(0, FreeText(text="PRELIMINARY", rect=(200, 1584 - 400, 900, 1584 - 100)))
    writer.write(buffer)
    house = opened(tmp_path, buffer.getvalue())
    assert [window.id for window in house.elements["window"]] == ["W1", "W2", "W3", "W4"]
    assert matters(house) == ["Part of a schedule may not be built"]
    assert "W8 (struck out), W9 (covered over)" in house.open_matters[0].problem.cause


def test_a_superseded_sheet_is_not_read(building, stated):
    drawing = windows(sheet(), "EGRESS", "")
    drawing.text(900, 900, "SUPERSEDED", 90, angle=30)
    drawing.next_sheet()
    drawing.title_block("A6", "Schedules")
    drawing.text(900, 900, "VOID")
    house = building(windows(drawing, "", "", first=2))
    assert (list(stated(house, "window")), matters(house)) == (["W2", "W3"], ["A sheet is superseded"])


def test_an_old_sheet_beside_its_revision_is_told(tmp_path):
    old, new = windows(sheet(), "EGRESS", ""), windows(sheet(), "", "", first=2)
    assert matters(opened(tmp_path, old.pdf(), new.pdf())) == ["A sheet is given twice"]


def test_existing_windows_beside_new_ones_are_told(building):
    drawing = windows(sheet(), "EGRESS", "", title="EXISTING WINDOW SCHEDULE")
    assert matters(building(windows(drawing, "", "", top=600, first=3))) == ["Existing work may not remain"]


def test_one_schedule_does_not_stand_for_another_that_was_missed(building):
    drawing = windows(sheet(title="Window Schedules"), "", "", title="FIRST FLOOR WINDOW SCHEDULE")
    drawing.text(300, 600, "BASEMENT WINDOW SCHEDULE", 12)
    [matter] = building(drawing).open_matters
    assert "'BASEMENT WINDOW SCHEDULE', but no such table" in matter.problem.cause


@pytest.mark.parametrize(("name", "told"), [("BEDROOM 2", True), ("CLOSET", False), ("KIT.", False)])
def test_a_room_that_the_schedule_lacks_is_told(building, name, told):
    drawing = sheet("A1", "First Floor Plan")
    rows = [["NUMBER", "NAME", "AREA"], ["101", "BEDROOM 1", "120 SF"], ["102", "KITCHEN", "120 SF"]]
    drawing.table(1300, 200, [["ROOM SCHEDULE", None, None], *rows], [60, 90, 70])
    label(drawing, 400, 600, "BEDROOM 1")
    label(drawing, 600, 600, name)
    assert matters(building(drawing)) == ["A room is not in the schedule"] * told


def test_what_the_code_requires_is_not_what_is_provided(building, stated):
    drawing = sheet()
    rows = [
        ["WINDOW SCHEDULE", None, None, None, None],
        ["MARK", "REQUIRED", None, "PROVIDED", None],
        ["^", "CLEAR WIDTH", "CLEAR HEIGHT", "CLEAR WIDTH", "CLEAR HEIGHT"],
        ["W1", '20"', '24"', '18"', '22"'],
    ]
    drawing.table(300, 200, rows, [50, 90, 90, 90, 90])
    assert stated(building(drawing), "window") == {"W1": {"clear_width": '18"', "clear_height": '22"'}}


def test_text_that_is_struck_or_whited_out_is_not_read(building, stated):
    drawing = windows(sheet(), "", "")
    drawing.text(500, 400, "GROUND SNOW LOAD: 30 PSF")
    drawing.text(500, 420, "WIND EXPOSURE: B")
    drawing.line(498, 417, 620, 417)
    drawing.fill((590, 390), (630, 390), (630, 403), (590, 403), grey=1)
    drawing.fill((300, 241), (730, 241), (730, 254), (300, 254), grey=1)  # over the second row
    drawing.fill((490, 430), (700, 430), (700, 445), (490, 445), grey=1)  # behind what follows
    drawing.text(500, 440, "SEISMIC DESIGN CATEGORY: C")
    house = building(drawing)
    assert stated(house, "site")["site"] == {"seismic_design_category": "C"}
    assert (list(stated(house, "window")), matters(house)) == (["W1"], ["Part of a schedule may not be built"])


@pytest.mark.parametrize("turn", [0, 90])
def test_rows_that_stand_apart_from_their_table_are_told(building, turn):
    drawing = Drawing(turn=turn)
    rows = [[f"W{at}", '30"', '36"', ""] for at in range(1, 5)]
    bottom = drawing.table(300, 200, [["WINDOW SCHEDULE", None, None, None], HEADERS, *rows[:2]], WIDTHS, "bare")
    drawing.table(300, bottom + 40, rows[2:3], WIDTHS, "bare")
    drawing.next_sheet()
    drawing.table(900, 700, [rows[3], ["F1", '30"', '36"', ""]], WIDTHS)
    causes = [matter.problem.cause.rpartition(": ")[2] for matter in building(drawing).open_matters]
    assert causes == ["W3.", "W4."]


def test_a_remark_that_is_denied_claims_no_escape_window_and_an_option_is_told(building, stated):
    house = building(windows(sheet(), "NON/EGRESS", "EGRESS, NO", "EGRESS", title="WINDOW SCHEDULE - OPTION B"))
    assert [facts.get("escape_opening") for facts in stated(house, "window").values()] == [None, None, "yes"]
    assert matters(house) == ["A schedule is of an option"]


def test_labels_in_millimetres_and_of_rooms_that_are_also_slept_in(building, stated):
    drawing = sheet("A1", "First Floor Plan")
    label(drawing, 400, 400, "BEDROOM", "2100 x 2400")
    label(drawing, 700, 400, "STUDY", "(GUEST BED)")
    label(drawing, 1000, 400, "DEN/BEDROOM")
    label(drawing, 400, 700, "3050 EGRESS", "TO BE REMOVED")
    house = building(drawing)
    assert [room.facts["use"] for room in house.elements["room"]] == ["bedroom"] * 3
    assert house.elements["room"][0].facts["floor_area"] == pytest.approx(2.1 * 2.4, abs=0.01)
    assert "window" not in house.elements
