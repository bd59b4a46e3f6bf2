"""Scales, snapping and measuring."""

from types import SimpleNamespace

import pytest

from plan_sheets import Drawing
from plancheck.buildings.readers.drawings.measuring import measure_area, measure_length
from plancheck.buildings.readers.drawings.plan_set import open_plans
from plancheck.buildings.readers.drawings.scales import calibrated
from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.buildings.readers.drawings.views import find_views
from plancheck.errors import Refusal
from plancheck.law.library import shared_vocabulary
from plancheck.web.plans.ruler import RulerRequest, measure

QUARTER = '1/4" = 1\'-0"'
PRINTED = [
    ("revit-house-full-size", 130.75, (811.2, 900.8), (1007.2, 900.8), ""),
    ("revit-house-full-size", 79, (1007.2, 900.8), (1125.7, 900.8), ""),
    ("revit-house-full-size", 43.75, (1125.7, 900.8), (1191.2, 900.8), ""),
    ("revit-house-full-size", 157.5, (1191.2, 900.8), (1427.4, 900.8), ""),
    ("revit-house-reduced", 238.625, (513.2, 138.1), (676.0, 138.1), "45.5%"),
    ("revit-house-reduced", 233.625, (516.6, 300.1), (676.0, 300.1), "45.5%"),
    ("revit-house-reduced", 259.1875, (695.3, 149.6), (695.3, 326.4), "45.5%"),
    ("revit-stairs-shrunk", 36, (429.1, 208.8), (429.1, 307.0), "90.9%"),
    ("revit-stairs-shrunk", 11, (629.2, 586.2), (659.2, 586.2), "90.9%"),
    ("revit-stairs-shrunk", 7.375, (433.6, 733.6), (433.6, 753.7), "90.9%"),
    ("revit-stairs-shrunk", 42.375, (338.6, 518.8), (454.2, 518.8), "90.9%"),
]


@pytest.mark.parametrize(("name", "inches", "start", "end", "share"), PRINTED)
def test_real_dimensions_from_clicks_a_little_off(shared, name, inches, start, end, share):
    plans = open_plans((shared / "plans" / f"{name}.pdf").read_bytes(), name)
    points = [plans.snap(1, (x + 1, y - 1))[0].point for x, y in (start, end)]
    scale = plans.scale_at(1, points[0])
    measured = measure_length(scale, points)
    assert abs(measured.value - inches) <= min(0.25, measured.tolerance)
    assert share in scale.warning and bool(scale.warning) == bool(share)


def test_no_place_on_a_real_sheet_takes_its_scale_from_running_dimensions(shared):
    plans = open_plans((shared / "plans" / "revit-stairs-shrunk.pdf").read_bytes(), "stairs")
    ratios = [plans.scale_at(1, (x, y)).points_per_inch for x in range(200, 2100, 50) for y in range(150, 1350, 50)]
    assert ratios == pytest.approx([2.727] * len(ratios), rel=0.002)


def room(drawing, left=400, per_inch=1.5, arrows=False, stated=QUARTER):
    """12 ft by 10 ft."""
    right, bottom = left + 144 * per_inch, 400 + 120 * per_inch
    drawing.frame(left, 400, right, bottom)
    drawing.dimension((left, 370), (right, 370), "12'-0\"", arrows)
    drawing.dimension((left - 30, bottom), (left - 30, 400), "10' - 0\"", arrows)
    drawing.view_title(left, 900, f"View at {left}", stated)


@pytest.mark.parametrize("arrows", [False, True])
@pytest.mark.parametrize("printing", [{}, {"shrink": 0.5}, {"rotate": 270, "shrink": 0.909}, {"turn": 90}])
def test_the_scale_comes_from_the_dimensions(arrows, printing):
    drawing, shrink = Drawing(**printing), printing.get("shrink", 1)
    room(drawing, arrows=arrows)
    plans = drawing.opened()
    scale = plans.scale_at(1, plans.dimensions(1)[0].middle)
    assert (scale.points_per_inch, scale.basis) == (pytest.approx(1.5 * shrink, rel=0.001), "dimensions")
    assert (scale.view, scale.stated) == ("View at 400", QUARTER)
    assert (f"{shrink:.1%}" in scale.warning) if shrink < 1 else not scale.warning


@pytest.mark.parametrize(
    ("near", "end"),
    [((503, 398), (500, 400)), ((700, 202), (500, 200)), ((651, 301), (500, 300)), ((560, 372), None)],
    ids=["meets a sloping line", "level with a line", "level with a corner", "never slides off a sloping line"],
)
def test_a_ruler_held_plumb(near, end):
    drawing = Drawing()
    for line in ((400, 450, 600, 350), (600, 200, 800, 200), (650, 300, 750, 340)):
        drawing.line(*line)
    assert drawing.opened().square_snap(1, (500, 900), near) == (end and pytest.approx(end))


def test_each_view_has_its_own_scale():
    drawing = Drawing()
    room(drawing)
    room(drawing, 1000, 3, stated='SCALE: 1/2" = 1\'-0"')
    drawing.view_title(1800, 900, "Detail", '1 1/2" = 1\'-0"')
    drawing.text(1800, 600, '2R @ 7.25" = 1\'-2 1/2"')
    plans = drawing.opened()
    scales = [plans.scale_at(1, (x, 500)) for x in (500, 1200, 1900)]
    assert [scale.points_per_inch for scale in scales] == pytest.approx([1.5, 3, 9], rel=0.001)
    assert [scale.basis for scale in scales] == ["dimensions", "dimensions", "sheet"]


def test_metric_dimensions():
    drawing = Drawing()
    for top, millimetres in ((300, 3600), (400, 900)):
        drawing.dimension((400, top), (400 + millimetres / 50 / 25.4 * 72, top), str(millimetres))
    drawing.view_title(400, 900, "Plan", "1 : 50")
    scale = drawing.opened().scale_at(1, (450, 350))
    assert (scale.points_per_inch, scale.warning) == (pytest.approx(72 / 50, rel=0.001), "")


def test_a_viewport_gives_the_scale():
    drawing = Drawing(2592, 1728)
    drawing.view_title(300, 1000, "Site", "Scale: 1/8 \" = 1'")
    plans = drawing.opened(viewports=[((0, 0, 2592, 1728), 0.01389), ((200, 200, 1200, 950), 1.3333)])
    scale = plans.scale_at(1, (500, 500))
    assert (scale.points_per_inch, scale.basis, scale.warning) == (pytest.approx(0.75, rel=0.001), "viewport", "")
    assert plans.scale_at(1, (2000, 500)).points_per_inch is None


def test_a_stated_scale_or_one_typed_dimension_is_not_enough():
    drawing = Drawing()
    drawing.dimension((400, 370), (600, 370), "12'-0\"")
    drawing.view_title(400, 900, "Plan", QUARTER)
    scale = drawing.opened().scale_at(1, (500, 500))
    assert (scale.points_per_inch, scale.stated) == (None, QUARTER)
    with pytest.raises(Refusal, match="Calibrate"):
        measure_length(scale, [(0, 0), (9, 9)])


def test_a_ruler_snaps_to_corners_and_not_to_the_strokes_of_letters():
    drawing = Drawing()
    room(drawing)
    drawing.line(403, 403, 406, 407)
    plans = drawing.opened()
    corners = [plans.snap(1, near)[0].point for near in ((403, 403), (614, 402), (618, 578), (399, 583))]
    assert corners == [(400, 400), (616, 400), (616, 580), (400, 580)]
    assert plans.snap(1, (500, 402))[0] == ((500, 400), "line")
    assert plans.snap(1, (500, 500)) == []
    assert len(plans.lines(1).within(Box(490, 390, 510, 410)).segments(most=500)) == 1
    area = measure_area(plans.scale_at(1, (500, 500)), corners)
    assert area.value == pytest.approx(120, abs=0.01)
    assert 0 < area.tolerance < 1
    with pytest.raises(Refusal, match="one area"):
        measure_area(plans.scale_at(1, (500, 500)), [corners[at] for at in (0, 2, 1, 3)])


def test_a_calibrated_length_is_a_fact_with_its_tolerance():
    measured = measure_length(calibrated((0, 0), (200, 0), "10'-0\""), [(0, 0), (0, 60)], slack=1)
    assert measured[:2] == pytest.approx((36, 36 * 2 / 200 + 2 * 120 / 200))
    width = shared_vocabulary().fact("stair", "width").read(str(measured))
    assert (width.low / 0.0254, width.high / 0.0254) == pytest.approx((34.44, 37.56), abs=0.02)


HALF = '1/2" = 1\'-0"'


def undimensioned(drawing, stated=HALF, title="Section"):
    """12 ft wide at half an inch to the foot, from 1400 to 1832."""
    drawing.frame(1400, 400, 1832, 760)
    if stated:
        drawing.view_title(1400, 900, title, stated)
    return drawing


def ruled(plans, start, end, calibration=None):
    def picked(*points):
        return [{"point": point} for point in points]

    known = [{"ends": picked(*calibration), "length": "12'"}] if calibration else []
    laid = RulerRequest(tool="ruler", points=picked(start, end), calibrations=known)
    found = measure(SimpleNamespace(file=SimpleNamespace(plans=plans), page=1), laid)
    return "ways" in found and float(found["ways"][0]["text"].split()[0]), found["warning"]


def test_a_stated_scale_is_known_in_each_usual_spelling():
    spellings = [f"{HALF} SCALE", "SCALE 1/2 IN = 1 FT", 'SCALE: ½" = 1\'-0"', f"{HALF} (24x36)", '1/2" = 12"']
    drawing = Drawing()
    for at, words in enumerate([*spellings, "SCALE: 1/2\" : 1'", "SCALE 1:24 @ A1", '7" = 2 RISERS']):
        drawing.text(400, 200 + 100 * at, words)
    assert [view.points_per_inch for view in find_views(drawing.opened().page(1))] == pytest.approx([3] * 7)


def test_a_view_with_no_scale_of_its_own_is_warned_of():
    room(drawing := Drawing())
    plans = undimensioned(drawing, stated="").opened()
    assert "far from the dimensions" in ruled(plans, (1400, 450), (1832, 450))[1]
    assert ruled(plans, (400, 450), (616, 450)) == (144, "")


def test_a_calibration_stays_out_of_a_view_of_the_same_title_and_another_scale():
    drawing = Drawing()
    drawing.view_title(400, 900, "Section", QUARTER)
    plans, known = undimensioned(drawing).opened(), ((400, 450), (616, 450))
    assert ruled(plans, (400, 500), (508, 500), known)[0] == 72
    assert ruled(plans, (1400, 450), (1832, 450), known)[0] is False


def test_a_viewport_that_was_not_shrunk_with_its_sheet_is_not_used():
    """Half size moves x to 612 + x / 2, and y to 396 + y / 2."""
    room(drawing := Drawing(shrink=0.5))
    plans = undimensioned(drawing).opened(viewports=[((1250, 400, 1700, 950), 1 / 3)])
    assert ruled(plans, (1312, 621), (1528, 621))[0] == 144

    drawing = Drawing(1224, 792)
    drawing.view_title(200, 450, "Plan", QUARTER)
    assert ruled(drawing.opened(viewports=[((100, -700, 2300, 700), 1 / 1.5)]), (200, 200), (308, 200))[0] is False


def test_a_viewport_that_the_only_dimension_contradicts_is_warned_of():
    drawing = Drawing()
    drawing.dimension((400, 370), (508, 370), "12'-0\"")
    drawing.view_title(400, 900, "Plan", QUARTER)
    plans = drawing.opened(viewports=[((200, 200, 1200, 950), 1 / 1.5)])
    assert "does not fit the dimension 12'-0" in ruled(plans, (400, 450), (508, 450))[1]
