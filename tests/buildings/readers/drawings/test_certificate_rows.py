import pytest

from plan_sheets import CERTIFIED_ASSEMBLIES, certificate

ROOF, WALL, WINDOWS, BASEMENT = (row[0] for row in CERTIFIED_ASSEMBLIES)


def test_each_row_is_proposed_with_its_net_area(building, stated):
    house = building(certificate("Passes"))
    assemblies = stated(house, "insulated_assembly")
    assert {name: (facts["part"], facts["area"]) for name, facts in assemblies.items()} == {
        ROOF: ("vaulted-ceiling", "2300 ft2"),
        WALL: ("wood-wall", f"{2127 - 470} ft2"),
        BASEMENT: ("basement-wall", "1150 ft2"),
    }
    assert stated(house, "fenestration") == {WINDOWS: {"product": "window", "area": "470 ft2", "u_factor": "0.28 U"}}


@pytest.mark.parametrize(
    ("row", "kind", "facts"),
    [
        (["Floor 1: Slab-On-Grade (Unheated)", "136", "", "10.0", "0.684", "93"], "insulated_assembly",
         {"part": "slab", "perimeter": "136 ft", "continuous_r_value": "10 R", "f_factor": "0.684"}),
        (["Window wall: Steel Frame", "90", "13.0", "", "0.120", "11"], "insulated_assembly",
         {"part": "steel-wall", "area": "90 ft2", "r_value": "13 R", "u_factor": "0.12 U"}),
        (["Door 1: Solid", "21", "", "", "0.200", "4"], "fenestration",
         {"product": "opaque-door", "area": "21 ft2", "u_factor": "0.2 U"}),
        (["Polycarbonate: Other", "435", "", "", "0.188", "82"], "insulated_assembly",
         {"area": "435 ft2", "u_factor": "0.188 U"}),
    ],
)  # fmt: skip
def test_other_rows(building, stated, row, kind, facts):
    house = building(certificate("Passes", [*CERTIFIED_ASSEMBLIES[:3], row]))
    assert stated(house, kind)[row[0]] == facts


def test_the_totals_are_audited(run, tmp_path):
    (tmp_path / "rescheck.pdf").write_bytes(certificate("Passes").pdf())
    site = "format: 1\nsite: {elevation: 500 ft, windborne_debris_region: no}\n"
    (tmp_path / "site.yaml").write_text(site)
    report = run("check", tmp_path / "rescheck.pdf", tmp_path / "site.yaml", "-p", "irc-2021-energy", "-f", "json").json
    proposed = 2300 * 0.019 + 1657 * 0.049 + 470 * 0.28 + 1150 * 0.048
    allowed = 2300 * 0.024 + 1657 * 0.045 + 470 * 0.30 + 1150 * 0.050
    found = {finding["rule"]: finding for finding in report["findings"]}
    assert found["total-ua"]["outcome"] == "pass"
    assert found["total-ua"]["provisional"]
    assert (found["total-ua"]["provided"]["value"], found["total-ua"]["limit"]["value"]) == pytest.approx(
        (proposed, allowed)
    )
    assert {claim["name"]: claim["status"] for claim in report["claims"]} == {
        "proposed_ua": "differs",
        "allowed_ua": "differs",
    }
