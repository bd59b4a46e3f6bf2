"""Schedules on sheets, in the layouts that drawing programs print."""

import pytest

import plancheck
from plan_sheets import Drawing
from plancheck.buildings.proposals import proposal_groups
from plancheck.buildings.readers.drawings.sources import place_of
from plancheck.buildings.readers.drawings.survey import survey
from plancheck.buildings.readers.schedules.names import Names
from plancheck.documents.sheets import own_cells
from plancheck.law.library import shared_vocabulary

TURNINGS = [{}, {"rotate": 90}, {"rotate": 180}, {"rotate": 270}, {"turn": 90}, {"turn": 180}, {"shrink": 0.5}]
COLUMNS = ["Type Mark", "Family", "Type", "Count", "Width", "Height", "Comments"]
WIDTHS = [55, 170, 130, 40, 70, 70, 110]
WINDOWS = [
    ["01", "Window-Casement-Single", "2'-9 1/4\"X7'-11 1/4\"", "2", '33 1/4"', '95 1/4"', "TEMPERED GLASS"],
    ["02", "Window-Picture", '33-1/4" x 47-1/4"', "1", '33 1/4"', '47 1/4"', ""],
    ["03", "Window-Awning", "Small", "1", '24"', '18"', ""],
]
DOORS = [
    ["01", "Door-Single", "Entry", "1", "3' - 0 1/8\"", "6' - 8\"", ""],
    ["02", "Door-Sliding", "Patio", "1", "6' - 0\"", "7' - 0\"", "TEMPERED GLASS"],
]
SIMPLE = [
    ["MARK", "WIDTH", "HEIGHT", "REMARKS"],
    ["D1", "3'-0\"", "6'-8\"", "SOLID CORE"],
    ["D2", "2'-6\"", "7'-0\"", ""],
    ["D3", "2'-8\"", "6'-8\"", "PAIR OF HINGES"],
]
SIZES = {mark: {"width": width, "height": height} for mark, width, height, _ in SIMPLE[1:]}


def titled(title, rows):
    return [[title, *[None] * (len(rows[0]) - 1)], *rows]


def plan(drawing):
    """Walls, a grid line that runs through the tables' place, and labels."""
    for at in range(12):
        drawing.frame(1250 + 30 * at, 100 + 20 * at, 2200 - 30 * at, 1200 - 20 * at)
    drawing.line(40, 131, 2400, 131)
    drawing.line(600, 40, 600, 1400)
    drawing.text(1500, 104, "WALL")
    drawing.text(1600, 104, "HEIGHT")


def found(drawing):
    return {own.title: own for own in survey(drawing.opened(), Names(shared_vocabulary())).schedules}


def texts(rows):
    return [cells for row in rows if (cells := [cell.replace("\n", " ") for cell in own_cells(filter(None, row))])]


def revit_sheet(**turning):
    drawing = Drawing(**turning)
    drawing.title_block("A600", "Schedules")
    plan(drawing)
    rooms = [
        ["Level", "Name", "Area"],
        "",
        ["BASEMENT", "Bedroom", "120 SF"],
        ["BASEMENT", "Bath", "45 SF"],
        "BASEMENT: 2",
        "",
    ]
    drawing.table(
        119,
        81,
        titled("ROOM SCHEDULE - SIMPLIFIED", [*rooms, ["MAIN", "Bedroom", "140 SF"], "MAIN: 1"]),
        [100, 140, 78],
    )
    drawing.text(434, 158.5, "165 SF", align=1)
    drawing.table(473, 81, titled("WINDOW SCHEDULE - SIMPLIFIED", [COLUMNS, "", *WINDOWS, "Grand total: 4"]), WIDTHS)
    drawing.table(473, 190, titled("EXTERIOR DOORS", [["Type\nMark", *COLUMNS[1:]], *DOORS]), WIDTHS)
    return drawing


@pytest.mark.parametrize("turning", TURNINGS)
def test_a_revit_sheet_gives_every_cell(turning):
    tables = {title: texts(own.grid.rows) for title, own in found(revit_sheet(**turning)).items()}
    rooms = [
        ["BASEMENT", "Bedroom", "120 SF"],
        ["BASEMENT", "Bath", "45 SF"],
        ["BASEMENT: 2 165 SF"],
        ["MAIN", "Bedroom", "140 SF"],
    ]
    assert tables == {
        "ROOM SCHEDULE - SIMPLIFIED": [["Level", "Name", "Area"], *rooms],
        "WINDOW SCHEDULE - SIMPLIFIED": texts([COLUMNS, *WINDOWS]),
        "EXTERIOR DOORS": texts([COLUMNS, *DOORS]),
    }


def test_each_fact_is_a_proposal_that_keeps_its_sheet_and_box(building, stated):
    house = building(revit_sheet())
    large = {"width": '33 1/4"', "height": '95 1/4"'}
    small = {"02": {"width": '33 1/4"', "height": '47 1/4"'}, "03": {"width": '24"', "height": '18"'}}
    assert stated(house, "window") == {"01": large, "01 #2": large, **small}
    assert stated(house, "door")["01"] == {"width": "3' - 0 1/8\"", "height": "6' - 8\""}
    assert [facts["floor_area"] for facts in stated(house, "room").values()] == ["120 SF", "45 SF", "140 SF"]
    source = house.elements["window"][0].stated["width"].source
    assert source.detail.startswith("sheet A600, page 1")
    assert place_of(source) == (1, pytest.approx((868, 121.5, 938, 135), abs=1))
    assert {group.method for group in proposal_groups(house) if group.kind == "door"} == {
        "from 'EXTERIOR DOORS' on sheet A600"
    }
    assert not house.open_matters


@pytest.mark.parametrize("turning", [{}, {"rotate": 270}, {"turn": 90}])
@pytest.mark.parametrize("style", ["grid", "cells", "rows", "columns", "bare"])
def test_any_ruling(building, stated, style, turning):
    drawing = Drawing(**turning)
    plan(drawing)
    drawing.text(700, 290, "DOOR SCHEDULE", 14)
    drawing.table(700, 300, SIMPLE, [50, 60, 60, 120], style)
    assert stated(building(drawing), "door") == SIZES


@pytest.mark.parametrize("style", ["grid", "rows", "bare"])
def test_bands_over_two_rows_of_headers(building, stated, style):
    drawing = Drawing()
    heading = [["MARK", "ROUGH OPENING", None, "DOOR SIZE", None], ["^", "WIDTH", "HEIGHT", "WIDTH", "HEIGHT"]]
    rows = [[mark, '40"', '90"', width, height] for mark, width, height, _ in SIMPLE[1:]]
    drawing.table(700, 300, titled("DOOR SCHEDULE", heading + rows), [50, 45, 45, 40, 45], style)
    assert stated(building(drawing), "door") == SIZES


def test_a_table_with_a_column_for_each_element(building, stated):
    drawing = Drawing()
    rows = [
        ["Element ID", "W01", "W02"],
        ["Quantity", "1", "1"],
        ["W x H Size", "3'×5'", "2'×4'"],
        ["Sill height", "2'", "3'"],
        ["3D Front View", "\n\n\n\n\n\n\n\n\n\n\n\n", ""],
    ]
    drawing.table(700, 300, titled("Window List", rows), [90, 90, 90])
    assert stated(building(drawing), "window")["W02"] == {"width": "2'", "height": "4'", "sill_height": "3'"}


def test_a_header_schedule_with_its_title_below(building, stated):
    drawing = Drawing()
    bottom = drawing.table(
        700, 300, [["MARK", "SIZE", "SPAN"], ["H1", "(2) 2x8", "5'-6\""], ["H2", "3-2X10", "8'-0\""]], [50, 70, 60]
    )
    drawing.text(700, bottom + 25, "WINDOW HEADER SCHEDULE", 14)
    assert stated(building(drawing), "header")["H2"] == {"plies": "3", "size": "2x10", "span": "8'-0\""}


def test_wrapped_cells_and_small_fractions(building, stated):
    drawing = Drawing()
    rows = [SIMPLE[0][:3], ["D10\n1A", "2'-8\n1/2\"", "6'-8\""], ["D2", "", "\n"]]
    drawing.table(700, 300, titled("DOOR SCHEDULE", rows), [50, 60, 60])
    end = drawing.text(drawing.text(753, 363, "2'-2"), 360.5, "5/8", 5)
    drawing.text(end, 363, '"')
    end = drawing.text(813, 363, "6'-7")
    drawing.text(end + 1, 359, "3", 6)
    drawing.line(end + 1, 360, end + 4.5, 360)
    drawing.text(drawing.text(end + 1, 366, "4", 6), 363, '"')
    assert stated(building(drawing), "door") == {
        "D101A": {"width": "2'-8 1/2\"", "height": "6'-8\""},
        "D2": {"width": "2'-2 5/8\"", "height": "6'-7 3/4\""},
    }


def test_stroke_lettering_and_rules_drawn_as_thin_shapes(building, stated):
    drawing, lettering = Drawing(), [((700, 280, 800, 290), "DOOR SCHEDULE")]
    for at in range(5):
        for left, top, right, bottom in (
            (700, 300 + 16 * at, 1020, 300.6 + 16 * at),
            (700 + 80 * at, 300, 700.6 + 80 * at, 364),
        ):
            drawing.fill((left, top), (right, top), (right, bottom), (left, bottom))
    for row, cells in enumerate(SIMPLE):
        for column, words in enumerate(cells):
            x, y = 704 + 80 * column, 304 + 16 * row
            lettering.append(((x, y, x + 5 * len(words), y + 8), words))
            drawing.frame(x, y, x + 5, y + 7)
    assert stated(building(drawing, lettering=lettering), "door") == SIZES


def test_a_repeated_schedule_counts_once(building, stated):
    drawing = Drawing()
    for number in ("A1", "A2"):
        drawing.title_block(number, "Floor Plan")
        drawing.table(473, 81, titled("WINDOW SCHEDULE", [COLUMNS, *WINDOWS]), WIDTHS)
        if number == "A1":
            drawing.next_sheet()
    house = building(drawing)
    assert list(stated(house, "window")) == ["01", "01 #2", "02", "03"]
    assert "repeated on sheet A2" in " ".join(house.notes)


@pytest.mark.parametrize(("second", "count", "width"), [("DOOR SCHEDULE", 3, None), ("INTERIOR DOORS", 4, "3'-0\"")])
def test_one_mark_with_two_sizes(building, stated, second, count, width):
    drawing = Drawing()
    drawing.table(700, 300, titled("DOOR SCHEDULE", SIMPLE), [50, 60, 60, 120])
    drawing.table(700, 600, titled(second, [SIMPLE[0], ["D1", "2'-4\"", "6'-8\"", ""]]), [50, 60, 60, 120])
    doors = stated(building(drawing), "door")
    assert (len(doors), doors["D1"].get("width")) == (count, width)


def test_a_cell_that_cannot_be_read_is_left_open_with_its_place(building, stated):
    drawing = Drawing()
    drawing.table(700, 300, titled("DOOR SCHEDULE", [*SIMPLE, ["D4", "PR 2'-6\"", "6'-8\"", ""]]), [50, 60, 60, 120])
    house = building(drawing)
    assert stated(house, "door") == SIZES | {"D4": {"height": "6'-8\""}}
    [matter] = house.open_matters
    assert place_of(matter.problem.source).box.holds((780, 374))


@pytest.mark.parametrize("style", ["grid", "bare"])
def test_a_table_with_no_title_is_read_from_a_drawn_box(building, stated, write, style):
    def sheet():
        drawing = Drawing(rotate=90)
        plan(drawing)
        drawing.table(700, 300, SIMPLE, [50, 60, 60, 120], style)
        return drawing

    assert [matter.title for matter in building(sheet()).open_matters] == ["A table was not read"]
    boxes = "format: 1\ndrawn_tables:\n  - {file: plans.pdf, page: 1, box: [690, 292, 1000, 365], kind: door}\n"
    house = building(sheet(), write("boxes.yaml", boxes))
    assert (stated(house, "door"), house.open_matters) == (SIZES, ())
    missed = building(sheet(), write("boxes.yaml", boxes.replace("292", "700").replace("365", "800")))
    assert "A box holds no schedule" in [matter.title for matter in missed.open_matters]
    with pytest.raises(plancheck.InputError, match=r"boxes\.yaml:3: A drawn table needs"):
        building(sheet(), write("boxes.yaml", boxes.replace("292", "nan")))


def test_a_title_with_no_table_never_means_none(building):
    drawing = Drawing()
    drawing.text(700, 300, "WINDOW SCHEDULE", 14)
    drawing.text(700, 600, "SEE DOOR SCHEDULE")
    house = building(drawing)
    assert "window" not in house.elements
    assert ["WINDOW SCHEDULE" in matter.problem.cause for matter in house.open_matters] == [True]


def test_unruled_tables_side_by_side_stay_apart(building, stated):
    drawing = Drawing()
    drawing.table(700, 300, titled("DOOR SCHEDULE", SIMPLE), [50, 60, 60, 120], "bare")
    drawing.table(1010, 300, titled("WINDOW SCHEDULE", [SIMPLE[0][:3], ["W1", '24"', '36"']]), [50, 60, 60], "bare")
    house = building(drawing)
    assert (stated(house, "door"), stated(house, "window")) == (SIZES, {"W1": {"width": '24"', "height": '36"'}})


def test_a_table_in_a_form_on_a_cropped_page(building, stated):
    drawing = Drawing()
    drawing.canvas.beginForm("table")
    drawing.table(700, 300, titled("DOOR SCHEDULE", SIMPLE), [50, 60, 60, 120])
    drawing.canvas.endForm()
    drawing.canvas.setCropBox((100, 50, 2448, 1500))
    drawing.canvas.translate(200, -100)
    drawing.canvas.doForm("table")
    house = building(drawing)
    assert stated(house, "door") == SIZES
    assert place_of(house.elements["door"][0].source).box == pytest.approx((800, 343, 850, 356.5), abs=1)


def test_letters_with_no_meaning_are_not_read_as_a_size(building, stated):
    drawing = Drawing()
    drawing.table(700, 300, titled("DOOR SCHEDULE", [*SIMPLE, ["D4", "", "6'-8\"", ""]]), [50, 60, 60, 120])
    drawing.canvas.addLiteral('BT /F1 8 Tf 753 1206.5 Td (3\\001\\003") Tj ET')
    house = building(drawing)
    assert stated(house, "door") == SIZES | {"D4": {"height": "6'-8\""}}
    assert len(house.open_matters) == 1


@pytest.mark.parametrize("beside", [-1.5, 1.2])
def test_a_line_of_the_plan_close_beside_a_rule_does_not_join_two_columns(beside):
    drawing = Drawing()
    drawing.table(200, 150, titled("DOOR SCHEDULE", SIMPLE), [60, 70, 70, 110])
    drawing.line(260 + beside, 40, 260 + beside, 1300)
    assert found(drawing)["DOOR SCHEDULE"].grid.rows == SIMPLE
