"""Schedules in the layouts that Revit, AutoCAD, Archicad and Chief Architect print.

Each function draws one on a sheet, and gives the facts that it states, by kind and mark.
"""

import math
from itertools import accumulate, pairwise

from reportlab.pdfbase.pdfmetrics import stringWidth

from plan_sheets import FONT, Drawing

LEFT, TOP, SIZE = 500, 300, 8
LOOKALIKES = {}


def lookalike(draw):
    LOOKALIKES[draw.__name__] = draw
    return draw


class Stroked(Drawing):
    """AutoCAD's stroke fonts: each text is lines, with an annotation a little larger that holds its words."""

    def __init__(self):
        super().__init__()
        self._lettering = []

    def text(self, x, y, words, size=8, align=0, angle=0, mode=0):
        length = stringWidth(words, FONT, size)
        left, top, margin = x - align * length, y - 0.72 * size, 0.09 * size
        self._lettering.append(((left - margin, top - margin, left + length + margin, y + margin), words))
        for step in range(len(words)):
            start = left + step * length / len(words)
            self.line(start + 0.5, top, start + 0.5, y)
            self.line(start + 0.5, top, start + 0.45 * size, top)
        return left + length

    def pdf(self):
        return super().pdf(lettering=self._lettering)


class Printed:
    """Rows are written with bars. `<` joins a cell to the one on its left, and `^` to the one above."""

    def __init__(self, drawing, text, left=LEFT, top=TOP, pitch=15, tall=None, least=30, pad=10):
        self.drawing = drawing
        self.rows = [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]
        count = max(map(len, self.rows))
        self.rows = [row + ["<"] * (count - len(row)) for row in self.rows]
        single = [["" if after == "<" else cell for cell, after in pairwise([*row, ""])] for row in self.rows]
        widths = [max(least, *(_width(row[at]) + pad for row in single)) for at in range(count)]
        heights = [
            (tall or {}).get(at, pitch + 9 * max(cell.count("\\") for cell in row)) for at, row in enumerate(self.rows)
        ]
        self.xs, self.ys = list(accumulate(widths, initial=left)), list(accumulate(heights, initial=top))
        self.left, self.top, self.right, self.bottom = left, top, self.xs[-1], self.ys[-1]

    def cells(self):
        for row, cells in enumerate(self.rows):
            for column, cell in enumerate(cells):
                if cell not in ("<", "^"):
                    last = next(at for at, other in enumerate([*cells, ""]) if at > column and other != "<")
                    under = [*(other[column] for other in self.rows), ""]
                    lowest = next(at for at, other in enumerate(under) if at > row and other != "^")
                    yield row, cell, (self.xs[column], self.ys[row], self.xs[last], self.ys[lowest])

    def box(self, row, column):
        return self.xs[column], self.ys[row], self.xs[column + 1], self.ys[row + 1]

    def rule(self, skip=(), past=0.0):
        for row, _, (left, top, right, bottom) in self.cells():
            for y in (top, bottom) if row not in skip else ():
                self.drawing.line(left - past * (left == self.left), y, right + past * (right == self.right), y)
            for x in (left, right) if row not in skip else ():
                self.drawing.line(x, top - past * (top == self.top), x, bottom + past * (bottom == self.bottom))
        return self

    def write(self, align=0.5, down=0.5, pen=None):
        """A backslash breaks a line, and a cell that starts with `@` stands on end."""
        pen = pen or self.drawing.text
        for _, cell, (left, top, right, bottom) in self.cells():
            if cell.startswith("@"):
                self.drawing.text((left + right) / 2 + 3, bottom - 3, cell[1:], SIZE, angle=90)
                continue
            lines = cell.split("\\")
            first = top + 10 + down * (bottom - top - 6 - 9 * len(lines))
            for at, words in enumerate(lines):
                x = left + 3 + align * (right - left - 6 - stringWidth(words, FONT, SIZE))
                if words:
                    pen(x, first + 9 * at, words, SIZE)
        return self


def _width(cell):
    return 0 if cell.startswith("@") else max(stringWidth(line, FONT, SIZE) for line in cell.split("\\"))


def by_letter(drawing, spread=0.0):
    """As a printer driver does, which places each letter and writes no spaces."""

    def pen(x, y, words, size):
        for letter in words:
            x = spread + (drawing.text(x, y, letter, size) if letter != " " else x + stringWidth(" ", FONT, size))

    return pen


def sized(*sizes, **more):
    return {mark: {"width": width, "height": height, **more} for mark, width, height in sizes}


REVIT_DOORS = r"""
Door Schedule
Door\Number | Door | < | < | < | Rough Opening | < | Frame | < | Fire\Rating | Comments
^ | Type | Width | Height | Thickness | Width | Height | Type | Material | ^ | ^

Level 1
101A | A | 3' - 0" | 6' - 8" | 0' - 1 3/4" | 3' - 2" | 6' - 10 1/2" | F1 | WD | 20 MIN | SELF CLOSING, SEE\NOTE 3
102 | B | 2' - 6" | 6' - 8" | 0' - 1 3/8" | 2' - 8" | 6' - 10 1/2" | F1 | WD | |

Level 2
201 | B | 2' - 8" | 7' - 0" | 0' - 1 3/8" | 2' - 10" | 7' - 2 1/2" | F2 | HM | |
Grand total: 3
"""
REVIT_DOOR_FACTS = {
    "101A": {"width": 36, "height": 80, "thickness": 1.75, "fire_rating": "20 MIN"},
    "102": {"width": 30, "height": 80, "thickness": 1.375},
    "201": {"width": 32, "height": 84, "thickness": 1.375},
}
THREE = sized(("A", 36, 60), escape_opening="yes") | sized(("B", 24, 36), ("C", 72, 48))
PLAIN = r"""
Type Mark | Width | Height | Description | Comments
A | 3' - 0" | 5' - 0" | Double Hung | EGRESS
B | 2' - 0" | 3' - 0" | Awning | TEMPERED, NOT EGRESS
C | 6' - 0" | 4' - 0" | Fixed |
"""


@lookalike
def revit_grouped_by_level(drawing):
    Printed(drawing, REVIT_DOORS).rule(skip=(3, 4, 7, 8, 10)).write(0, 1)
    return {"door": REVIT_DOOR_FACTS}


@lookalike
def revit_through_a_printer_driver(drawing):
    Printed(drawing, REVIT_DOORS, pitch=12).rule().write(pen=by_letter(drawing))
    return {"door": REVIT_DOOR_FACTS}


@lookalike
def revit_striped_with_no_grid(drawing):
    table = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}")
    for top, bottom in list(pairwise(table.ys))[2::2]:
        drawing.fill((table.left, top), (table.right, top), (table.right, bottom), (table.left, bottom), grey=0.9)
    table.write(0)
    drawing.frame(table.left, table.top, table.right, table.bottom)
    return {"window": THREE}


@lookalike
def revit_with_ruled_headers_only(drawing):
    table = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule(skip=(2, 3, 4)).write()
    drawing.frame(table.left, table.top, table.right, table.bottom)
    return {"window": THREE}


@lookalike
def revit_with_headers_on_end(drawing):
    text = PLAIN.replace("Type Mark | Width | Height | Description", "@Type Mark | @Width | @Height | @Description")
    Printed(drawing, f"WINDOW SCHEDULE{text}", tall={1: 60}).rule().write()
    return {"window": THREE}


@lookalike
def revit_split_in_two(drawing):
    head, *rows = PLAIN.strip().splitlines()
    first = Printed(drawing, "\n".join(["WINDOW SCHEDULE", head, *rows[:2]])).rule().write()
    Printed(drawing, "\n".join(["WINDOW SCHEDULE", head, rows[2]]), left=first.right + 9).rule().write()
    return {"window": THREE}


@lookalike
def revit_stacked_edge_to_edge(drawing):
    first = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule().write()
    Printed(drawing, f"DOOR SCHEDULE{PLAIN}".replace("5' - 0", "7' - 0"), top=first.bottom).rule().write()
    return {"window": THREE, "door": THREE | sized(("A", 36, 84))}


@lookalike
def revit_with_a_view_title_and_no_title_row(drawing):
    table = Printed(drawing, PLAIN).rule().write()
    drawing.canvas.circle(LEFT, drawing.height - table.bottom - 62, 16)
    drawing.view_title(LEFT + 20, table.bottom + 58, "Window Schedule", "N.T.S.")
    return {"window": THREE}


@lookalike
def revit_windows_with_sills_and_counts(drawing):
    text = r"""
    Window Schedule - Proposed
    Type\Mark | Count | R.O. | < | Unit Size | < | Sill\Height | Head\Height | Glazing | < | Egress | U-Factor
    ^ | ^ | Width | Height | Width | Height | ^ | ^ | Thickness | Type | ^ | ^
    W-1 | 2 | 36 1/2" | 60 1/2" | 36" | 60" | 1' - 8" | 6' - 8" | 3/4" | LOW-E | Yes | 0.30
    W-2 | 1 | 24 1/2" | 36 1/2" | 24" | 36" | <varies> | <varies> | 3/4" | LOW-E | No | 0.30
    """
    Printed(drawing, text).rule().write()
    large = sized(("W-1", 36, 60), ("W-1 #2", 36, 60), sill_height=20, escape_opening="Yes")
    return {"window": large | sized(("W-2", 24, 36), escape_opening="No")}


@lookalike
def revit_room_finishes(drawing):
    text = r"""
    ROOM FINISH SCHEDULE
    Room\Number | Room Name | Area | Finish | < | < | < | Ceiling\Height | Comments
    ^ | ^ | ^ | Floor | Base | Wall | Ceiling | ^ | ^
    101 | BEDROOM 1 | 132 SF | CPT | WD | PT | GYP | 8' - 0" |
    102 | BATH | 48.50 SF | TILE | TILE | PT | GYP | 7' - 6" | SEE A501
    """
    Printed(drawing, text).rule().write(0)
    return {
        "room": {
            "101": {"floor_area": "132 SF", "ceiling_height": 96},
            "102": {"floor_area": "48.50 SF", "ceiling_height": 90},
        }
    }


@lookalike
def autocad_door_and_frame(drawing):
    text = r"""
    DOOR AND FRAME SCHEDULE
    MARK | DOOR | < | < | < | < | < | < | FRAME | < | < | < | FIRE\RATING\LABEL | HARDWARE | < | NOTES
    ^ | SIZE | < | < | MATL | GLAZING | LOUVER | < | MATL | DETAIL | < | < | ^ | SET\NO | KEYSIDE\RM NO | ^
    ^ | WD | HGT | THK | ^ | ^ | WD | HGT | ^ | HEAD | JAMB | SILL | ^ | ^ | ^ | ^
    1 | 3'-0" | 6'-8" | 1 3/4" | WD | -- | 0" | 0" | WD | 1/A5 | 2/A5 | -- | 20 MIN | 1 | 101 | --
    2 | 2'-6" | 7'-0" | 1 3/8" | WD | -- | 12" | 8" | WD | 1/A5 | 2/A5 | -- | -- | 2 | 102 | --
    """
    Printed(drawing, text, tall={0: 30, 1: 15, 2: 15}).rule().write()
    first = sized(("1", 36, 80), thickness=1.75, fire_rating="20 MIN")
    return {"door": first | sized(("2", 30, 84), thickness=1.375)}


DRAFTED = r"""
SYM. | SIZE (W x H) | TYPE | GLAZING | REMARKS
A | 3'-0" x 5'-0" | SINGLE HUNG | DUAL | EGRESS
B | 2'-0"X3'-0" | AWNING | " | OBSCURE
C | 6040 | SLIDER | " |
  | | | |
  | | | |
NOTE: VERIFY ALL SIZES IN THE FIELD.
"""


@lookalike
def autocad_with_marks_in_hexagons(drawing):
    table = Printed(drawing, DRAFTED, pitch=22).rule().write()
    drawing.text(LEFT, TOP - 12, "WINDOW SCHEDULE", 18)
    drawing.line(LEFT, TOP - 8, LEFT + 180, TOP - 8)
    for left, top, right, bottom in (table.box(row, 0) for row in (1, 2, 3)):
        turns = (math.radians(60 * at) for at in range(7))
        corners = [
            ((left + right) / 2 + 11 * math.cos(turn), (top + bottom) / 2 + 11 * math.sin(turn)) for turn in turns
        ]
        for start, end in pairwise(corners):
            drawing.line(*start, *end)
    return {"window": THREE}


@lookalike
def autocad_with_crossed_corners_and_a_double_line(drawing):
    table = Printed(drawing, f"WINDOW SCHEDULE{DRAFTED}", pitch=20).rule(past=6).write()
    drawing.line(table.left, table.ys[2] + 3.5, table.right, table.ys[2] + 3.5)
    return {"window": THREE}


@lookalike
def autocad_in_a_double_border_with_a_spaced_title(drawing):
    table = Printed(drawing, DRAFTED, pitch=18).rule().write()
    drawing.frame(table.left - 4, table.top - 34, table.right + 4, table.bottom + 4)
    drawing.text(LEFT + 10, TOP - 10, "W I N D O W   S C H E D U L E", 14)
    return {"window": THREE}


@lookalike
def autocad_with_tracked_letters(drawing):
    Printed(drawing, DRAFTED, pitch=18, pad=40).rule().write(0, pen=by_letter(drawing, 0.7))
    by_letter(drawing, 5)(LEFT, TOP - 10, "WINDOW SCHEDULE", 14)
    return {"window": THREE}


@lookalike
def autocad_in_a_grid_of_details(drawing):
    """The table's rules run to the lines that part the sheet."""
    table = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule().write()
    for x in (table.left, table.right):
        drawing.line(x, 30, x, 1400)
    for y in (table.top, table.bottom):
        drawing.line(30, y, 2400, y)
    return {"window": THREE}


@lookalike
def autocad_doors_beside_windows_under_one_title(drawing):
    text = r"""
    DOOR & WINDOW SCHEDULE
    MARK | WIDTH | HEIGHT | DESCRIPTION
    DOORS
    1 | 3'-0" | 6'-8" | ENTRY
    2 | 2'-6" | 6'-8" | HOLLOW CORE
    WINDOWS
    A | 3'-0" | 5'-0" | CASEMENT
    """
    Printed(drawing, text).rule().write()
    return {"door": sized(("1", 36, 80), ("2", 30, 80)), "window": sized(("A", 36, 60))}


@lookalike
def autocad_side_by_side_with_one_rule_between(drawing):
    first = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule().write()
    text = f"DOOR SCHEDULE{PLAIN}".replace("5' - 0", "7' - 0")
    Printed(drawing, text, left=first.right).rule().write()
    return {"window": THREE, "door": THREE | sized(("A", 36, 84))}


@lookalike
def autocad_with_ditto_marks(drawing):
    text = """
    DOOR SCHEDULE
    NO. | WIDTH | HEIGHT | THICK. | TYPE
    1 | 3'-0" | 6'-8" | 1-3/4" | S.C.
    2 | 2'-6" | " | 1-3/8" | H.C.
    3 | 2'-8" | " | DO. | H.C.
    """
    Printed(drawing, text).rule().write()
    return {"door": sized(("1", 36, 80), thickness=1.75) | sized(("2", 30, 80), ("3", 32, 80), thickness=1.375)}


@lookalike
def autocad_with_stacked_fractions(drawing):
    text = "WINDOW SCHEDULE\nMARK | WIDTH | HEIGHT | TYPE\nA | | | CASEMENT\nB | | | AWNING"
    table = Printed(drawing, text, pitch=20, least=60).rule().write()
    for row, column, whole, top, bottom in (
        (2, 1, "2'-11", 1, 2),
        (2, 2, "4'-11", 15, 16),
        (3, 1, "23", 5, 8),
        (3, 2, "35", 3, 4),
    ):
        left, _, _, foot = table.box(row, column)
        end = drawing.text(left + 4, foot - 7, whole)
        drawing.text(end + 1, foot - 11, str(top), 5.6)
        after = drawing.text(end + 1, foot - 4, str(bottom), 5.6)
        drawing.line(end + 1, foot - 9.8, after, foot - 9.8)
        drawing.text(after + 0.5, foot - 7, '"')
    return {"window": sized(("A", 35.5, 59.9375), ("B", 23.625, 35.75))}


@lookalike
def autocad_headers(drawing):
    text = r"""
    HEADER SCHEDULE
    MARK | HEADER SIZE | MAX. SPAN | JACK\STUDS | KING\STUDS
    H-1 | (2) 2x8 | 4'-0" | 1 | 1
    H-2 | (3) 2X10 SPF #2 | 6'-6" | 2 | 2
    """
    Printed(drawing, text).rule().write()
    return {
        "header": {
            "H-1": {"plies": "2", "size": "2x8", "span": 48, "jack_studs": "1", "full_height_studs": "1"},
            "H-2": {"plies": "3", "size": "2x10", "span": 78, "jack_studs": "2", "full_height_studs": "2"},
        }
    }


def _preview(drawing, box, width, height):
    """An elevation with its dimensions."""
    left, top, right, bottom = box
    drawing.frame(left + 25, top + 25, right - 12, bottom - 10)
    drawing.frame(left + 29, top + 29, right - 16, bottom - 14)
    drawing.line(left + 25, (top + bottom) / 2, right - 12, (top + bottom) / 2)
    drawing.dimension((left + 25, top + 14), (right - 12, top + 14), width)
    drawing.dimension((left + 14, bottom - 10), (left + 14, top + 25), height)


@lookalike
def archicad_with_a_column_for_each(drawing):
    text = r"""
    Window List
    Element ID | W01 | W02 | W03
    Quantity | 1 | 1 | 1
    From Room Number | 101 | 102 | 102
    W x H Size | 3'×5' | 2'×3' | 6'×4'-1/2"
    Orientation | L | R |
    Window sill height | 1'-8" | 3'-8" | 2'-8"
    Window head height | 6'-8" | 6'-8" | 6'-8 1/2"
    2D Symbol | | |
    View from Side\Opposite to\Opening Side | | |
    """
    table = Printed(drawing, text, tall={8: 60, 9: 130}, least=100).rule().write()
    for column, size in enumerate((("3'", "5'"), ("2'", "3'"), ("6'", "4'")), 1):
        _preview(drawing, table.box(9, column), *size)
    sills = {"W01": (36, 60, 20), "W02": (24, 36, 44), "W03": (72, 48.5, 32)}
    return {
        "window": {mark: dict(zip(("width", "height", "sill_height"), own, strict=True)) for mark, own in sills.items()}
    }


@lookalike
def archicad_with_a_picture_in_each_row(drawing):
    text = r"""
    ID | ELEVATION | DOOR | < | < | TYPE | NOTES
    ^ | ^ | W | HT | THK | ^ | ^
    D01 | | 3' | 6'-8" | 1 3/4" | Swing | Weatherstrip
    D02 | | 2'-6" | 7' | 1 3/8" | Pocket |
    """
    table = Printed(drawing, text, tall={2: 130, 3: 130}, least=90).rule().write()
    _preview(drawing, table.box(2, 1), "3'", "6'-8\"")
    _preview(drawing, table.box(3, 1), "2'-6\"", "7'")
    drawing.text(LEFT, table.bottom + 40, "1", 20)
    drawing.view_title(LEFT + 30, table.bottom + 32, "IES-01 Door Schedule", "SCALE: 1' = 1'-0\"")
    return {"door": sized(("D01", 36, 80), thickness=1.75) | sized(("D02", 30, 84), thickness=1.375)}


@lookalike
def archicad_with_its_picture_first_and_its_title_below(drawing):
    text = r"""
    3D Front View | |
    ID | D01 | D02
    Width | 3'-0" | 2'-6"
    Height | 6'-8" | 7'-0"
    Leaf Thickness | 1 3/4" | 1 3/8"
    Notes | Entry | Pocket
    """
    table = Printed(drawing, text, tall={0: 130}, least=100).rule().write()
    _preview(drawing, table.box(0, 1), "3'", "6'-8\"")
    _preview(drawing, table.box(0, 2), "2'-6\"", "7'")
    drawing.view_title(LEFT, table.bottom + 32, "Door Schedule", "NOT TO SCALE")
    return {"door": sized(("D01", 36, 80), thickness=1.75) | sized(("D02", 30, 84), thickness=1.375)}


@lookalike
def archicad_in_millimetres(drawing):
    text = r"""
    Door List
    ID | Qty | Width (mm) | Height (mm) | Library Part Name
    D01 | 1 | 900 | 2,100 | Door 26
    D02 | 1 | 762 | 2,032 | Pocket Door 26
    """
    Printed(drawing, text).rule().write(1)
    return {"door": sized(("D01", 900 / 25.4, 2100 / 25.4), ("D02", 30, 80))}


@lookalike
def archicad_zones_with_a_merged_story(drawing):
    text = r"""
    Zone Schedule
    Home Story | Zone Number | Zone Name | Measured Area
    First Floor | 101 | Bedroom | 132.50 sq ft
    ^ | 102 | Bath | 48.00 sq ft
    | | | 180.50 sq ft
    """
    Printed(drawing, text).rule().write()
    return {"room": {"101": {"floor_area": "132.50 sq ft"}, "102": {"floor_area": "48.00 sq ft"}}}


@lookalike
def archicad_with_uniform_items_merged(drawing):
    text = r"""
    Window Schedule
    ID | Width | Height | Type
    A | 3' | 5' | Casement
    B | ^ | 3' | ^
    C | 6' | ^ | Fixed
    """
    Printed(drawing, text).rule().write()
    return {"window": sized(("A", 36, 60), ("B", 36, 36), ("C", 72, 36))}


@lookalike
def chief_architect(drawing):
    text = r"""
    WINDOW SCHEDULE
    NUMBER | LABEL | QTY | FLOOR | SIZE | WIDTH | HEIGHT | R/O | EGRESS | DESCRIPTION | HEADER
    W01 | 3050DH | 1 | 1 | 3050DH | 36 " | 60 " | 37"X61" | YES | DOUBLE HUNG | 2X6X40" (2)
    W02 | 2030AW | 1 | 2 | 2030AW | 24 " | 36 " | 25"X37" | | SINGLE AWNING | 2X6X28" (2)
    """
    Printed(drawing, text, pitch=10.5, pad=5).rule().write(0, 0.5)
    return {"window": sized(("W01", 36, 60), escape_opening="YES") | sized(("W02", 24, 36))}


@lookalike
def with_a_note_under_a_long_title(drawing):
    text = """
    DOOR, FRAME AND HARDWARE SCHEDULE (SEE NOTES)
    NOTE: SEE THE SPECIFICATIONS FOR ALL HARDWARE
    DR # | DOOR SIZE | REMARKS
    1 | 16'-0" x 7'-0" O.H. | INSULATED
    2 | 3°x7° | ENTRY
    """
    Printed(drawing, text, least=90).rule().write()
    return {"door": sized(("1", 192, 84), ("2", 36, 84))}


@lookalike
def glazing_of_both_kinds(drawing):
    text = """
    GLAZING SCHEDULE
    TYPE | WINDOW SIZE | WIDTH | HEIGHT | CLEAR OPENING | DESCRIPTION
    A | | 3'-0" | 5'-0" | 32" x 26" | SINGLE HUNG
    B | | 6'-0" | 6'-8" | 32" x 76" | SLIDING GLASS DOOR
    """
    Printed(drawing, text).rule().write()
    window = sized(("A", 36, 60), clear_width=32, clear_height=26)
    return {"window": window, "door": sized(("B", 72, 80), clear_width=32, clear_height=76)}


@lookalike
def finishes_of_rooms_and_not_of_paints_or_demolition(drawing):
    rooms = "FINISH SCHEDULE\nROOM | AREA, INTERIOR (SQ FT) | WALLS | CLG. HT.\nDEN | 120 | GYP | 8'-0\""
    Printed(drawing, rooms).rule().write()
    Printed(drawing, "FINISH SCHEDULE\nMARK | COLOR | AREA\nP1 | WHITE | 900 SF", top=600).rule().write()
    Printed(drawing, f"WINDOW DEMOLITION SCHEDULE{PLAIN}", top=800).rule().write()
    return {"room": {"DEN": {"floor_area": "120 ft2", "ceiling_height": 96}}}


@lookalike
def printed_twice_to_look_bold(drawing):
    def pen(x, y, words, size):
        for off in (0, 0.25):
            drawing.text(x + off, y, words, size)

    Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule().write(pen=pen)
    return {"window": THREE}


@lookalike
def with_cells_that_nearly_touch(drawing):
    text = """
    DOOR SCHEDULE
    MARK | WIDTH | HEIGHT | TYPE
    101001 | 2'-11 1/2" | 6'-11 1/4" | 12 LITE
    2 | 2'-6" | 6'-8" | 6 PANEL
    """
    Printed(drawing, text, pad=1.6, least=0).rule().write()
    return {"door": sized(("101001", 35.5, 83.25), ("2", 30, 80))}


@lookalike
def with_a_revision_cloud_and_its_tag(drawing):
    table = Printed(drawing, f"WINDOW SCHEDULE{PLAIN}").rule().write()
    left, top, right, bottom = table.box(3, 1)
    for x in range(int(left), int(right), 8):
        for y in (top, bottom):
            drawing.canvas.arc(x, drawing.height - y - 4, x + 8, drawing.height - y + 4, 0, 180)
    for start, end in pairwise([(table.right + 4, bottom), (table.right + 22, bottom), (table.right + 13, top)] * 2):
        drawing.line(*start, *end)
    drawing.text(table.right + 11, bottom - 3, "1")
    return {"window": THREE}
