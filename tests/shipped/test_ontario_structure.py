"""What Ontario's structural rules give a reviewer beyond an outcome: the town's figures, remedies and lookups."""

import pytest

import plancheck
from pdfs import pdf_text
from plancheck.reviews.remedies.proposing import remedies

LUMBER = "species: SPF, grade: No. 2"
RAFTER = f"rafter: {{R1: {{size: 38x235, spacing: 400 mm, {LUMBER}, span: 5.5 m, ceiling_attached: no}}}}"


@pytest.fixture
def house(write):
    def house(site="", elements=RAFTER, project="jurisdiction: ontario"):
        return write(
            "house.yaml",
            f"""
            format: 1
            project: {{{project}, permit_date: 2026-06-01}}
            site: {{{site}}}
            building: {{width: 8 m, length: 12 m, heavy_roofing: no, topped_floors: no}}
            elements: {{{elements}}}
            """,
        )

    return house


def rafter_span(run, *arguments):
    report = run("check", *arguments, "-f", "json").json
    [found] = [each for each in report["findings"] if each["rule"] == "rafter-span"]
    return found["outcome"], found["provisional"]


# The rafter may span 5.82 m under 2.0 kPa and 5.27 m under 2.5 kPa. Barrie has Ss = 2.5 and Sr = 0.4, so 1.775 kPa.
@pytest.mark.parametrize(
    ("site", "expected"),
    [
        ("town: Barrie", ("pass", True)),
        ("town: st catharines", ("pass", True)),
        ("town: Bracebridge", ("fail", True)),
        ("town: Bracebridge, ss: 1 kPa, sr: 0.4 kPa", ("fail", True)),
        ("town: Barrie, ss: 2.5 kPa, sr: 0.4 kPa", ("pass", False)),
        ("town: Hamilton", ("needs_info", False)),
    ],
)
def test_the_town_fills_in_the_snow(run, house, site, expected):
    assert rafter_span(run, house(site)) == expected


def test_a_mistyped_town_is_named_with_the_nearest(run, house):
    words = run("check", house("town: Barie")).words
    assert "'Barie' is not in the table" in words and "Barrie" in words


def test_a_departments_own_figures_take_the_place_of_the_towns(run, house, write):
    town = write(
        "town.yaml", "format: 1\njurisdiction: own\nname: Own\nparent: ontario\nsite: {ss: 2 kPa, sr: 0.4 kPa}"
    )
    table = write("sb1.csv", "location,ss_kpa,sr_kpa\nBracebridge,2.0,0.4\n")
    assert rafter_span(run, house("town: Bracebridge"), "-j", town) == ("pass", False)
    assert rafter_span(run, house("town: Bracebridge"), "--climate", table) == ("pass", False)


def test_the_town_serves_part_4_too(run, house):
    def asked(site):
        wall = "wall: {W1: {construction: wood-frame, engineered: yes, exterior: yes, roof_tributary_width: 4 m}}"
        return {each["name"] for each in run("check", house(site, wall), "-f", "json").json["questions"]}

    assert "hourly_wind_1_in_50" in asked("") - asked("town: Barrie")


def test_a_table_of_places_must_name_facts_of_the_site(run, write):
    pack = write(
        "places.yaml",
        """
        format: 1
        pack: places
        title: Places
        source: {document: Made up, edition: "1", standing: adopted}
        tables:
          towns: {clause: "1", evidence: read, fills_site: true, keys: {location: {}},
                  columns: {frost_dept: {unit: in}}, rows: [[North Fork, 48]]}
        """,
    )
    result = run("rules", "--pack", pack)
    assert result.code == 2 and "frost_depth" in result.err


def test_the_letter_names_the_next_metric_size_spacing_and_ply(run, house, tmp_path):
    members = (
        f"floor_joist: {{J1: {{size: 2x8, spacing: 16 in, {LUMBER}, span: 3.7 m, restraint: strapping}},"
        f" J2: {{size: 38x286, spacing: 600 mm, {LUMBER}, span: 4.8 m, restraint: both}}}},"
        f" header: {{B1: {{size: 3-38x235, {LUMBER}, span: 3.5 m, supports: one-floor, supported_length: 3.6 m}}}}"
    )
    run("check", house(elements=members), "-o", tmp_path / "letter.pdf")
    letter = pdf_text(tmp_path / "letter.pdf")
    assert "at most 3360 mm, or change the size to 38 x 235 mm" in letter
    assert "change the spacing to 400 mm" in letter
    assert "change the number of plies to 4" in letter


def test_a_beam_too_small_for_the_table_is_no_remedy(house):
    # Three plies span 2.98 m, five 3.84 m, and three of the next size 3.46 m. So no one change of member serves.
    beam = f"size: 3-38x235, {LUMBER}, span: 4 m, supports: one-floor, supported_length: 4.2 m"
    report = plancheck.check(house(elements=f"header: {{B1: {{{beam}}}}}"))
    [failure] = report.findings_with(plancheck.Outcome.FAIL)
    assert [remedy.fact for remedy in remedies(report, failure) if remedy.fact in ("size", "plies", "span")] == ["span"]


@pytest.mark.parametrize("joist", ["38x235@400", "2x10@16", "38 x 235 mm @ 16 in"])
def test_a_lookup_answers_in_metric_however_it_is_asked(run, joist):
    words = run("lookup", "-j", "ontario", "floor joist span", joist, "SPF", "#2", "bridging", "topping=0").words
    assert "At most 4170 mm" in words
    assert ("are taken as the 300, 400 and 600 mm columns" in words) is ("16" in joist)


def test_a_lookup_takes_the_town(run):
    facts = ("38x235@400", "SPF", "#2", "town=Barrie", "ceiling=no", "roof_width=9", "heavy=no")
    assert "At most 5820 mm (provisional)" in run("lookup", "-j", "ontario", "rafter span", *facts).words


def test_a_lookup_does_not_guess_between_feet_and_metres(run):
    result = run("lookup", "-j", "ontario", "floor joist span", "span=4.2")
    assert result.code == 2 and "4.2 ft or 4.2 m" in result.err


def test_one_joist_is_checked_in_both_countries(run, write):
    # The IRC allows 15'-5" (4.70 m) and Ontario 4.17 m.
    joist = f"size: 38 x 235 mm, spacing: 16 in, {LUMBER}, span: 4.5 m, live_load: 40 psf, dead_load: 10 psf"
    file = write("joist.yaml", f"format: 1\nelements: {{floor_joist: {{J1: {{{joist}, restraint: bridging}}}}}}")
    for pack, outcome in (("irc-2021-structure", "pass"), ("ontario-part-9-2024", "fail")):
        findings = run("check", file, "--pack", pack, "-f", "json", "--all").json["findings"]
        assert [each["outcome"] for each in findings if each["rule"] == "floor-joist-span"] == [outcome]
