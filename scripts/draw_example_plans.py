"""Draws examples/plan-set: a small invented house, as first submitted and as revised.

The first set has three faults: risers of 8 1/2 in, a window in bedroom 3 that is too small to escape by, and no smoke
alarm in that room. Its handrail is 32 in high, which New Jersey allows and the model code does not.
"""

import math
from itertools import pairwise
from pathlib import Path

from plan_pen import HEIGHT, WIDTH, Pen, feet
from reportlab.pdfgen.canvas import Canvas

FOLDER = Path(__file__).parents[1] / "examples" / "plan-set"
LONG, DEEP, RISE, TREAD = 408, 312, 102, 10
PLAN_SCALE = '3/8" = 1\'-0"'
NOTES = """1. ALL WORK SHALL COMPLY WITH THE 2021 IRC AS LOCALLY AMENDED.
2. SMOKE ALARMS (SD) SHALL BE HARD-WIRED, INTERCONNECTED AND BATTERY-BACKED.
3. CARBON MONOXIDE ALARM (CO) OUTSIDE THE BEDROOMS.
4. FOOTINGS: 16" X 8" CONTINUOUS, 3,000 PSI CONCRETE ON UNDISTURBED SOIL.
5. 1/2" ANCHOR BOLTS AT 6'-0" O.C., 7" EMBEDMENT, IN A TREATED SILL PLATE.
6. EXTERIOR WALLS: 2X6 STUDS AT 16" O.C., 7/16" OSB SHEATHING, R-21 INSULATION.
7. FLOOR JOISTS: 2X10 AT 16" O.C. ROOF: TRUSSES AT 24" O.C., ASPHALT SHINGLES.
8. EXHAUST FANS IN BATHROOMS: 50 CFM, DUCTED TO THE OUTSIDE."""
# A window is its mark, middle and width. A door is its mark, hinge, width, and its angles when shut and open.
FIRST = {
    "walls": [(180, 0, 180, 110), (180, 110, 276, 110), (276, 0, 276, 110), (276, 110, 408, 110), (362, 138, 362, 248)],
    "rooms": [
        ("KITCHEN", 96, 75),
        ("POWDER", 228, 52),
        ("UTILITY", 342, 52),
        ("LIVING", 110, 225),
        ("ENTRY", 290, 215),
    ],
    "windows": [("W1", 60, DEEP, 36), ("W2", 150, DEEP, 36), ("W3", 96, 0, 48), ("W4", 0, 220, 36)],
    "doors": [("D1", 270, DEEP, 36, 0, -90), ("D2", 190, 110, 30, 0, -90), ("D3", 288, 110, 32, 0, -90)],
    "alarms": [("SD", 225, 160)],
}
SECOND = {
    "walls": [
        (168, 0, 168, 312),
        (0, 150, 168, 150),
        (168, 100, 408, 100),
        (300, 0, 300, 100),
        (168, 164, 362, 164),
        (362, 164, 362, 312),
    ],
    "rooms": [
        ("BEDROOM 2", 78, 66),
        ("BEDROOM 3", 84, 236),
        ("BATH", 240, 48),
        ("CLOSET", 354, 48),
        ("BEDROOM 1", 280, 240),
    ],
    "windows": [("W5", 270, DEEP, 36), ("W6", 0, 76, 36), ("W7", 105, DEEP, 36)],
    "doors": [
        ("D4", 178, 164, 32, 0, 90),
        ("D5", 168, 144, 32, -90, -180),
        ("D6", 168, 156, 32, 90, 180),
        ("D7", 184, 100, 30, 0, -90),
        ("D8", 312, 100, 30, 0, -90),
    ],
    "alarms": [("SD", 300, 195), ("SD", 70, 116), ("SD", 236, 136), ("CO", 262, 136)],
}


def title_block(pen, number, title, issue):
    left, right = WIDTH - 330, WIDTH - 40
    pen.box(60, 40, right, HEIGHT - 40, weight=2.5)
    pen.line((left, 40), (left, HEIGHT - 40), weight=1.5)
    for y in (260, 480, 1300, 1420, 1550):
        pen.line((left, y), (right, y))
    pen.text(left + 20, 130, "EXAMPLE\nDRAFTING CO.", 28, bold=True)
    pen.text(left + 20, 330, "LARCH COTTAGE", 24, bold=True)
    pen.text(left + 20, 365, "1 Example Street\nAn invented house\nNot for construction", 15)
    pen.text(left + 20, 1340, f"ISSUED: {issue}\nDRAWN: EX", 14)
    pen.text(left + 20, 1442, "SHEET TITLE", 10)
    pen.text(left + 20, 1495, title, 22, bold=True)
    pen.text(left + 20, 1572, "SHEET NUMBER", 10)
    pen.text(left + 145, 1660, number, 80, 0.5, bold=True)


def cover(pen, _):
    pen.text(140, 170, "LARCH COTTAGE", 64, bold=True)
    pen.text(140, 220, "NEW TWO-STORY DWELLING", 24)
    criteria = [
        *(
            ("ITEM", "VALUE"),
            ("ULTIMATE WIND SPEED", "115 MPH"),
            ("WIND EXPOSURE", "B"),
            ("GROUND SNOW LOAD", "30 PSF"),
        ),
        ("SEISMIC DESIGN CATEGORY", "B"),
        ("FROST DEPTH", '36"'),
        ("CLIMATE ZONE", "5A"),
    ]
    pen.table(140, 330, "DESIGN CRITERIA", (320, 180), criteria)
    pen.text(140, 680, "GENERAL NOTES", 20, bold=True)
    pen.text(140, 716, NOTES, 16)
    lot = pen.view((1350, 240), 0.75)
    lot.box(0, 0, 840, 1440, weight=1.5, dashed=True)
    lot.box(180, 768, 180 + LONG, 768 + DEEP, weight=2, fill=0.88)
    lot.box(444, 1080, 492, 1440)
    for x, y, words in ((384, 930, "NEW DWELLING"), (420, 40, "PROPERTY LINE"), (420, 1510, "EXAMPLE STREET")):
        lot.text(x, y, words, 16, 0.5)
    for start, end in (((0, 860), (180, 860)), ((588, 860), (840, 860)), ((260, 1080), (260, 1440))):
        lot.dimension(start, end, 8)
    lot.dimension((0, -50), (840, -50), 40)
    lot.dimension((-50, 0), (-50, 1440), 40)
    pen.title(1350, 1470, "SITE PLAN", '1/8" = 1\'-0"')


def floor(pen, parts, risers, going):
    pen.box(0, 0, LONG, DEEP, fill=0.3)
    pen.box(6, 6, LONG - 6, DEEP - 6, fill=1)
    for x0, y0, x1, y1 in parts["walls"]:
        pen.box(max(x0 - 2, 0), max(y0 - 2, 0), min(x1 + 2, LONG), min(y1 + 2, DEEP), fill=0.3, weight=0)
    for name, x, y in parts["rooms"]:
        pen.text(x, y, name, 15, 0.5, bold=True)
        pen.text(x, y + 8, "7'-8\" CLG", 12, 0.5)
    for mark, x, y, width in parts["windows"]:
        top = min(y, DEEP - 6)
        left, top, right, bottom = (
            (x - width / 2, top, x + width / 2, top + 6) if x else (0, y - width / 2, 6, y + width / 2)
        )
        pen.box(left, top, right, bottom, fill=1)
        pen.line(*([(left, top + 3), (right, top + 3)] if x else [(3, top), (3, bottom)]))
        pen.text(x or 18, y + (2 if not x else -13 if y else 40), mark, 12, 0.5)
    for door in parts["doors"]:
        swing(pen, *door)
    for name, x, y in parts["alarms"]:
        pen.circle(x, y, 12)
        pen.text(x, y + 1.6, name, 10, 0.5)
    for step in range(risers):
        pen.line((364, 138 + TREAD * step), (402, 138 + TREAD * step))
    pen.text(383, 133 if going == "DN" else 136 + TREAD * risers, f"{going} {risers}R", 11, 0.5)
    pen.dimension((0, -52), (LONG, -52), 46)
    pen.dimension((-52, 0), (-52, DEEP), 46)
    uprights = sorted({0, LONG, *(x0 for x0, y0, x1, _ in parts["walls"] if x0 == x1 and not y0)})
    for start, end in pairwise(uprights):
        pen.dimension((start, -26), (end, -26), 20)
    for start, end in pairwise([0, *(y0 for x0, y0, _, y1 in parts["walls"] if y0 == y1 and not x0), DEEP]):
        if end - start < DEEP:
            pen.dimension((-26, start), (-26, end), 20)
    pen.dimension((364, DEEP + 26), (402, DEEP + 26), -20)


def swing(pen, mark, x, y, width, shut, opened):
    def towards(degrees, length=width):
        return x + length * math.cos(math.radians(degrees)), y + length * math.sin(math.radians(degrees))

    far = towards(shut)
    across, down = (0, 7 if y == DEEP else 2.4) if shut == 0 else (2.4, 0)
    pen.box(
        min(x, far[0]) - across, min(y, far[1]) - down, max(x, far[0]) + across, max(y, far[1]) + down, fill=1, weight=0
    )
    pen.line((x, y), towards(opened), weight=1.6)
    pen.line(*(towards(shut + (opened - shut) * step / 12) for step in range(13)), weight=0.4)
    label = towards((shut + opened) / 2, 0.55 * width)
    pen.text(label[0], label[1] + 2, mark, 11, 0.5)


def floor_plans(pen, is_revised):
    risers = 14 if is_revised else 12
    first = pen.view((240, 400), 2.25)
    floor(first, FIRST, risers, "UP")
    for fixture in ((6, 6, 176, 30), (6, 30, 30, 120), (78, 10, 112, 26), (236, 8, 256, 34), (374, 8, 400, 36)):
        first.box(*fixture)
    first.text(387, 24, "WH", 11, 0.5)
    second = pen.view((1320, 400), 2.25)
    floor(second, SECOND | {"alarms": SECOND["alarms"] + [("SD", 70, 196)] * is_revised}, risers, "DN")
    for fixture in ((268, 6, 298, 66), (230, 8, 250, 34), (172, 6, 214, 27)):
        second.box(*fixture)
    pen.title(240, 1260, "FIRST FLOOR PLAN", PLAN_SCALE)
    pen.title(1320, 1260, "SECOND FLOOR PLAN", PLAN_SCALE)


def stair_section(pen, is_revised):
    risers, rail = (14, 36) if is_revised else (12, 32)
    section, riser, run = pen.view((620, 1320), 6), RISE / risers, TREAD * (risers - 1)
    steps = [(TREAD * step, -riser * (step + up)) for step in range(risers) for up in (0, 1)]
    section.line(*steps, (run, 14 - RISE), (14, 0), fill=0.88, weight=1.4)
    for step in range(1, risers):
        section.box(TREAD * (step - 1) - 1, -riser * step, TREAD * step, 1 - riser * step, fill=0.45, weight=0.5)
    for left, top, right, depth in ((-60, 0, 200, 10), (run, -RISE, 200, 10), (-60, -RISE, -12, 10)):
        section.box(left, top, right, top + depth, fill=0.75, weight=1.4)
    low, high = -riser - rail, -RISE - rail
    section.line((-1, low), (run - 1, high), (run - 1, high + 1.5), (-1, low + 1.5), fill=0.6)
    section.line((-1, -riser), (run - 1, -RISE), weight=0.3, dashed=True)
    section.dimension((216, -RISE), (216, 0), -13)
    section.dimension((0, 24), (run, 24), -11)
    section.dimension((-40, 0), (-40, 10 - RISE), 3)
    section.dimension((run, 24), (run + 42, 24), -11)
    section.note(run + 10, high - 8, '1 1/2" ROUND HANDRAIL,\nRETURNED TO THE WALL', (run - 4, high + 3))
    section.note(
        run - 20,
        -44,
        f'STAIR: {risers} EQUAL RISERS, {risers - 1} TREADS,\n1" NOSING, ON THREE 2X12 STRINGERS',
        (63, -42),
    )
    section.note(run - 10, -24, '1/2" GYPSUM BOARD UNDER THE STAIR', (42, -23))
    section.text(160, -3, "FIRST FLOOR", 14, bold=True)
    section.text(160, -RISE - 3, "SECOND FLOOR", 14, bold=True)
    pen.title(260, 1570, "STAIR SECTION", '1" = 1\'-0"')


def schedules(pen, is_revised):
    casement = ("CASEMENT", 36, 48, '29"', '43"', "8.6 SF", '34"')
    hung = ("SINGLE HUNG", 36, 48, '32"', '20"', "4.4 SF", '34"')
    listed = [
        *(
            ("LIVING", casement, "NO"),
            ("LIVING", casement, "NO"),
            ("KITCHEN", ("SLIDER", 48, 36, '21"', '32"', "4.6 SF", '44"'), "NO"),
        ),
        ("LIVING", casement, "NO"),
        ("BEDROOM 1", casement, "YES"),
        ("BEDROOM 2", casement, "YES"),
        ("BEDROOM 3", casement if is_revised else hung, "YES"),
    ]
    heads = ("MARK", "ROOM", "TYPE", "WIDTH", "HEIGHT", "CLEAR WIDTH", "CLEAR HEIGHT", "CLEAR AREA", "SILL HEIGHT")
    rows = [
        (f"W{at}", room, sort, feet(width), feet(height), *clear, egress)
        for at, (room, (sort, width, height, *clear), egress) in enumerate(listed, 1)
    ]
    pen.table(140, 140, "WINDOW SCHEDULE", (70, 130, 130, 80, 80, 115, 120, 110, 110, 85), [(*heads, "EGRESS"), *rows])
    rows = [
        (mark, feet(width), feet(80), *(("EXTERIOR", "INSULATED STEEL") if mark == "D1" else ("INTERIOR", "WOOD")))
        for mark, _, _, width, *_ in FIRST["doors"] + SECOND["doors"]
    ]
    pen.table(
        1300,
        140,
        "DOOR SCHEDULE",
        (80, 100, 100, 130, 190),
        [("MARK", "WIDTH", "HEIGHT", "FUNCTION", "MATERIAL"), *rows],
    )
    front = pen.view((700, 1420), 2.25)
    front.box(0, -216, LONG, 0, weight=1.4)
    for y in range(-208, 0, 8):
        front.line((0, y), (LONG, y), weight=0.2)
    front.line((-12, -210), (-12, -294), (LONG + 12, -294), (LONG + 12, -210), fill=0.8, weight=1.4)
    for parts, level in ((FIRST, -8), (SECOND, -8 - RISE)):
        for x, width in ((x, width) for _, x, y, width in parts["windows"] if y == DEEP):
            front.box(x - width / 2, level - 82, x + width / 2, level - 34, fill=1, weight=1.4)
            front.box(x - width / 2 + 3, level - 79, x + width / 2 - 3, level - 37)
    front.box(270, -88, 306, -8, fill=1, weight=1.4)
    front.box(264, -7, 312, 0, fill=0.8)
    front.line((-60, 0), (LONG + 60, 0), weight=3)
    front.dimension((-40, 0), (-40, -294), 22)
    front.dimension((0, 26), (LONG, 26), -20)
    front.note(LONG + 40, -140, "LAP SIDING OVER A WEATHER BARRIER", (LONG - 20, -130))
    pen.title(700, 1560, "FRONT ELEVATION", PLAN_SCALE)


def draw(path, is_revised):
    canvas = Canvas(str(path), (WIDTH, HEIGHT), invariant=True)
    canvas.setTitle("Larch Cottage")
    sheets = [("A0", "COVER AND SITE", cover), ("A1", "FLOOR PLANS", floor_plans)]
    for number, title, fill in [*sheets, ("A2", "STAIR SECTION", stair_section), ("A3", "SCHEDULES", schedules)]:
        title_block(Pen(canvas), number, title, "REVISION 1" if is_revised and fill is not cover else "FOR PERMIT")
        fill(Pen(canvas), is_revised)
        canvas.showPage()
    canvas.save()


if __name__ == "__main__":
    draw(FOLDER / "larch-cottage.pdf", is_revised=False)
    draw(FOLDER / "larch-cottage-revised.pdf", is_revised=True)
