"""Design criteria, labels, call sizes and certificates, and a plan set through the commands."""

import pytest

from plan_sheets import CERTIFIED_ASSEMBLIES, Drawing, certificate, label
from plancheck.buildings.readers.drawings.survey import survey
from plancheck.buildings.readers.schedules.names import Names
from plancheck.law.library import shared_vocabulary

SITE = {
    "ultimate_wind_speed": "115 mph",
    "ground_snow_load": "30 psf",
    "seismic_design_category": "d1",
    "frost_depth": '42"',
}


def sheet(number="A1", title="First Floor Plan", **turning):
    drawing = Drawing(**turning)
    drawing.title_block(number, title)
    return drawing


def site(building, stated, drawing):
    return {name: text.lower() for name, text in stated(building(drawing), "site")["site"].items()}


@pytest.mark.parametrize(
    "lines",
    [
        [
            "ULTIMATE DESIGN WIND SPEED (3-SEC GUST)      115 MPH",
            "GROUND SNOW LOAD" + " " * 40 + "30 PSF",
            "SEISMIC DESIGN CATEGORY      D1",
            'FROST DEPTH        42"',
        ],
        [
            "Wind: Vult = 115 mph",
            "Ground snow load, Pg = 30 psf; roof snow load 21 psf",
            "SDC: D-1",
            'Frost line depth ........ 42" below grade',
        ],
    ],
)
def test_criteria_in_notes(building, stated, lines):
    drawing = sheet(rotate=90)
    rules = [
        "IN SEISMIC DESIGN CATEGORY C, PROVIDE WASHERS",
        "SEISMIC DESIGN CATEGORY D0, D1 AND D2 NEED TIES",
        "GROUND SNOW LOAD OF 70 PSF OR LESS",
    ]
    for at, words in enumerate([*lines, *rules]):
        drawing.text(500, 400 + 12 * at, words)
    assert site(building, stated, drawing) == SITE


def test_criteria_in_the_codes_own_form(building, stated):
    drawing = sheet()
    rows = [
        ["GROUND\nSNOW\nLOAD", "WIND DESIGN", None, "SEISMIC\nDESIGN\nCATEGORY", "SUBJECT TO DAMAGE FROM", None],
        ["^", "Speed (mph)", "Topographic\neffects", "^", "Weathering", "Frost line\ndepth"],
        ["30", "115", "NO", "D1", "SEVERE", '42"'],
    ]
    drawing.table(500, 400, rows, [70] * 6)
    assert site(building, stated, drawing) == SITE


def test_a_nominal_speed_is_not_the_ultimate_one_and_two_values_are_left_open(building, stated):
    drawing = sheet()
    notes = [
        "NOMINAL DESIGN WIND SPEED: 90 MPH",
        "GROUND SNOW LOAD: 30 PSF",
        "GROUND SNOW LOAD: 40 PSF",
        "FROST DEPTH: 4",
    ]
    for at, words in enumerate([*notes, "COMPLY WITH THE 2018 IRC", "PER 2021 INTERNATIONAL RESIDENTIAL CODE"]):
        drawing.text(500, 400 + 12 * at, words)
    house = building(drawing)
    assert stated(house, "site")["site"] == {"nominal_wind_speed": "90 MPH"}
    assert "2018 IRC (sheet A1), 2021 INTERNATIONAL RESIDENTIAL CODE (sheet A1). They are of different" in " ".join(
        house.notes
    )


def test_room_labels(building, stated):
    drawing = sheet()
    for number, title in (("A1", ""), ("E1", "Electrical Plan")):
        if title:
            drawing.next_sheet()
            drawing.title_block(number, title)
        label(drawing, 500, 400, "MASTER", "BEDROOM", "12'-6\" x 14'-0\"", "9'-0\" CLG.")
        label(drawing, 800, 400, "BEDROOM #2", "10' X 11'", "CLG. HT. 7'-6\"", angle=90)
        label(drawing, 500, 700, "GREAT ROOM", "320 SF", "VAULTED CLG.", angle=180)
        label(drawing, 800, 700, "BATH")
        label(drawing, 1000, 700, "BATH")
        label(drawing, 1200, 700, "EACH BEDROOM SHALL HAVE AN ALARM")
    house = building(drawing)
    assert stated(house, "room") == {
        "MASTER BEDROOM": {
            "use": "bedroom",
            "least_width": "12'-6\"",
            "floor_area": "175 ft2",
            "ceiling_height": "9'-0\"",
        },
        "BEDROOM #2": {"use": "bedroom", "least_width": "10'", "floor_area": "110 ft2", "ceiling_height": "7'-6\""},
        "GREAT ROOM": {"use": "living", "floor_area": "320 SF", "ceiling_form": "sloped"},
        "BATH": {"use": "bathroom"},
        "BATH #2": {"use": "bathroom"},
    }
    assert [matter.title for matter in house.open_matters] == ["The list of rooms may be incomplete"]


def test_a_label_adds_to_its_row_in_the_schedule(building, stated):
    drawing = sheet()
    drawing.text(1500, 290, "ROOM SCHEDULE", 12)
    drawing.table(1500, 300, [["NUMBER", "NAME", "AREA"], ["101", "BEDROOM", "118 SF"]], [60, 80, 60])
    label(drawing, 500, 400, "BEDROOM", "101", "10' x 12'", "8' CLG")
    facts = {"floor_area": "118 SF", "use": "bedroom", "least_width": "10'", "ceiling_height": "8'"}
    assert stated(building(drawing), "room") == {"101": facts}


def test_call_sizes_but_not_years_job_numbers_or_the_legend(building, stated):
    drawing = sheet()
    label(drawing, 500, 400, "4030", "EGRESS")
    label(drawing, 700, 400, "3040T", angle=90)
    label(drawing, 900, 400, "6068T SLIDER")
    label(drawing, 1100, 400, "2868", angle=180)
    label(drawing, 500, 800, "2021")
    label(drawing, 700, 800, "JOB NO.", "3050")
    label(drawing, 1800, 300, "LEGEND", "", "2040", "", "2040T")
    house = building(drawing)
    assert stated(house, "window") == {
        "4030": {"width": "4'-0\"", "height": "3'-0\"", "escape_opening": "yes"},
        "3040T": {"width": "3'-0\"", "height": "4'-0\""},
    }
    assert stated(house, "door") == {
        "6068T SLIDER": {"width": "6'-0\"", "height": "6'-8\""},
        "2868": {"width": "2'-8\"", "height": "6'-8\""},
    }


def test_a_certificate(building, stated):
    [found] = survey(certificate("Passes").opened(), Names(shared_vocabulary())).certificates
    assert {name: entry.text for name, entry in found.entries.items()} == {
        "Energy code": "2009 IECC",
        "Conditioned floor area": "4,090 ft2",
        "Glazing area": "14%",
        "Climate zone": "6",
        "Compliance": "Passes using UA trade-off",
        "Path": "UA trade-off",
        "Better than code": "0.7%",
        "Maximum UA": "458",
        "Your UA": "455",
    }
    [(_, grid)] = found.assemblies
    assert grid.rows[-5:-1] == CERTIFIED_ASSEMBLIES
    house = building(certificate("Passes"))
    assert (stated(house, "site")["site"], house.open_matters) == ({"climate_zone": "6"}, ())
    assert [matter.title for matter in building(certificate("Fails")).open_matters] == [
        "The energy certificate does not pass"
    ]


def test_a_sheet_of_strokes_is_named_and_keeps_the_verdict_open(run, tmp_path, write):
    drawing = sheet("A3")
    for at in range(900):
        drawing.line(500 + at, 500, 502 + at, 506)
    (tmp_path / "plans.pdf").write_bytes(drawing.pdf())
    project = "format: 1\nproject: {packs: [ibc-strawbale-2012]}\nbuilding: {stories: 1}\n"
    report = run("check", write("hut.yaml", project), tmp_path / "plans.pdf", "-f", "json").json
    assert report["verdict"] == "incomplete"
    assert any("Sheet A3 cannot be read" in finding["reason"] for finding in report["findings"] if finding["reason"])


def test_a_failure_read_from_a_set_is_provisional_until_it_is_accepted(run, tmp_path):
    drawing = sheet()
    label(drawing, 500, 400, "BEDROOM", "8'-0\" x 8'-0\"")
    plans, answers = tmp_path / "plans.pdf", tmp_path / "answers.yaml"
    plans.write_bytes(drawing.pdf())
    assert "sheet A1" in run("facts", plans).out

    def failures(*more):
        findings = run("check", plans, "-p", "irc-2021", "-f", "json", *more).json["findings"]
        return [
            found["provisional"] for found in findings if found["outcome"] == "fail" and found["element"] == "BEDROOM"
        ]

    answers.write_text("format: 1\nbuilding: {dwelling_units: 1}\n")
    assert failures("--answers", answers) == [True]
    assert run("accept", plans, "-p", "irc-2021", "--all", "--answers", answers).code == 0
    assert failures("--answers", answers) == [False]


@pytest.mark.parametrize("name", ["county-sample-raster", "city-sample-outlines", "revit-house-reduced"])
def test_a_real_set_with_no_schedule_lists_no_elements(run, shared, name):
    result = run("facts", shared / "plans" / f"{name}.pdf", "-f", "json").json
    assert result["facts"] == []
    assert ("cannot be read" in " ".join(result["notes"])) == (not name.startswith("revit"))


def test_a_misread_element_can_be_left_out_and_never_refuses_the_project(building, stated, write):
    def plan():
        drawing = sheet()
        label(drawing, 500, 400, "3050")
        label(drawing, 700, 400, "3040T")
        return drawing

    denial = write("answers.yaml", "format: 1\naccepted:\n  window:\n    '3050': {exists: no}\n")
    assert list(stated(building(plan(), denial), "window")) == ["3040T"]
    house = building(plan(), write("house.yaml", "format: 1\nelements: {window: none}\n"))
    assert len(house.elements["window"]) == 2
    assert "The plans show a window" in [matter.title for matter in house.open_matters]


def test_a_criterion_gives_the_shipped_fact_where_a_user_has_taken_its_name(building, stated, write):
    source = "{document: Own Code, edition: '1', standing: adopted}"
    facts = "{site: {frost_depth: {type: boolean, about: x}}}"
    write("own.yaml", f"format: 1\npack: own\ntitle: Own\nsource: {source}\nfacts: {facts}")
    drawing = sheet()
    drawing.text(100, 100, 'FROST DEPTH: 42"')
    found = building(drawing, write("p.yaml", "format: 1\nproject: {packs: [own.yaml]}"))
    assert stated(found, "site") == {"site": {"standard_frost_depth": '42"'}}
