"""The rafter and ceiling joist tables, held against beam theory and against their source."""

import csv
from collections import defaultdict

import pytest

from plancheck.law.library import Library

INCH = 0.0254
DEPTHS = {"2x4": 3.5, "2x6": 5.5, "2x8": 7.25, "2x10": 9.25, "2x12": 11.25}
# By table: the live load, the deflection limit and the factor for the load's duration.
CASES = {
    "Table R802.4.1(1)": (20, 180, 1.25),
    "Table R802.4.1(2)": (20, 240, 1.25),
    "Table R802.4.1(3)": (30, 180, 1.15),
    "Table R802.4.1(4)": (30, 240, 1.15),
    "Table R802.4.1(5)": (50, 180, 1.15),
    "Table R802.4.1(6)": (50, 240, 1.15),
    "Table R802.4.1(7)": (70, 180, 1.15),
    "Table R802.4.1(8)": (70, 240, 1.15),
    "Table R802.5.1(1)": (10, 240, 1.0),
    "Table R802.5.1(2)": (20, 240, 1.0),
}


def span_tables(pack):
    tables = Library().law([pack]).tables.values()
    return {table.citation.clause: table for table in tables if table.citation.clause in CASES and len(table.keys) > 1}


@pytest.fixture(scope="module")
def cells():
    """Each span in inches, with what bending and deflection would allow a lumber of unit strength and stiffness."""
    found = []
    for clause, table in span_tables("irc-2021-structure").items():
        live, deflection, duration = CASES[clause]
        for row in table.rows:
            if isinstance(row.cells[0], float):
                _, species, grade, *_, size = row.keys[: len(table.keys)]
                spacing = float(row.written[0])
                dead = float(row.written[3]) if len(table.keys) == 5 else live / 2
                bending = (duration / ((live + dead) * spacing)) ** 0.5
                stiffness = DEPTHS[size] / (live * spacing * deflection) ** (1 / 3)
                found.append((clause, row, row.cells[0] / INCH, (species, grade, size), bending, stiffness))
    return found


def misfits(cells):
    """A lumber's strength and stiffness are the most that any of its trusted cells implies, less its rounding."""
    strength, modulus = defaultdict(float), defaultdict(float)
    for _, row, span, lumber, bending, stiffness in cells:
        if not row.unconfirmed:
            strength[lumber] = max(strength[lumber], (span - 0.5) / bending)
            modulus[lumber[:2]] = max(modulus[lumber[:2]], (span - 0.5) / stiffness)
    for clause, row, span, lumber, bending, stiffness in cells:
        expected = min(strength[lumber] * bending, modulus[lumber[:2]] * stiffness)
        beyond_the_table = set(row.remarks[0].notes) & {"a", "b"}
        # Under the heaviest snow, end bearing shortens the strongest deep rafters.
        bearing = CASES[clause][0] == 70 and lumber[1] == "select-structural" and DEPTHS[lumber[2]] > 9
        if abs(span - expected) > 1.5 + 0.012 * expected and not (span < expected and (beyond_the_table or bearing)):
            yield clause, row.case


def test_the_spans_that_break_beam_theory_are_exactly_those_marked_as_doubtful(cells):
    marked = {(clause, row.case) for clause, row, *_ in cells if row.unconfirmed}
    assert len(cells) == 8 * 640 + 2 * 256 - 1
    assert len(marked) == 10
    assert set(misfits(cells)) == marked


@pytest.mark.parametrize("edition", ["2018", "2021", "2024"])
def test_every_span_is_the_sources(shared, edition):
    tables = span_tables(f"irc-{edition}-structure")
    assert set(tables) == set(CASES)
    for clause, table in tables.items():
        path = shared / "law/us" / f"irc-{edition}/tables/{clause.removeprefix('Table ')}.csv"
        lines = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))[1:]
        printed = [cell.replace(" -", "-") for line in lines for cell in line[3:]]
        wanted = ["26-0" if cell.startswith("Note") else "n/a" if cell == "12-12" else cell for cell in printed]
        assert [row.written[len(table.keys)].partition("^")[0].rstrip("?") for row in table.rows] == wanted, clause


def test_the_contracts_rafter(run, shared):
    findings = run("check", shared / "contract/framing.yaml", "--format", "json").json["findings"]
    (found,) = (finding for finding in findings if finding["rule"] == "rafter-span")
    assert (found["element"], found["outcome"], found["provisional"]) == ("R1", "pass", False)
    assert found["citation"]["clause"] == "Table R802.4.1(3)"
    assert found["limit"] == {"value": pytest.approx(12 + 4 / 12), "unit": "ft"}


@pytest.mark.parametrize(
    ("snow", "ceiling", "ties", "clause"),
    [
        ("20 psf", "no", "0 in", "Table R802.4.1(1)"),
        ("35 psf", "yes", "30 in", "Table R802.4.1(6)"),
        ("70 psf", "TBD", "30 in", "R802.4.1"),
        ("71 psf", "no", "0 in", "R802.4.1"),
    ],
)
def test_a_finding_cites_the_table_that_holds_its_case(run, tmp_path, snow, ceiling, ties, clause):
    rafter = "size: 2x8, spacing: 16 in, species: SPF, grade: No. 2, span: 5 ft, dead_load: 10 psf, ridge_rise: 10 ft"
    (tmp_path / "roof.yaml").write_text(
        f"format: 1\nsite: {{ground_snow_load: {snow}}}\n"
        f"elements: {{rafter: {{R1: {{{rafter}, ceiling_attached: {ceiling}, tie_height: {ties}}}}}}}\n"
    )
    findings = run("check", tmp_path / "roof.yaml", "-p", "irc-2021-structure", "-f", "json").json["findings"]
    assert [found["citation"]["clause"] for found in findings if found["rule"] == "rafter-span"] == [clause]
