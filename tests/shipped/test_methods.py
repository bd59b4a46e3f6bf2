"""The example and the specimen files behind docs/methods.md. Expected figures come from separate arithmetic."""

from math import log10
from statistics import mean

import pytest

import plancheck
from paths import ROOT

PSF_PER_KPA = 20.88543


def test_ontario_wind_reaches_the_seven_steps_of_the_tall_wall():
    report = plancheck.check(ROOT / "examples/tall-engineered-wall.yaml")
    values = {value.name: value.value for value in report.values}
    # q Ce (CgCp + Cgi Cpi) inward, on a strip of 14 ft2
    pressure = 0.36 * 0.7 * (1.8 - 0.5 * log10(1.30064) / log10(50) + 2 * 0.45) * PSF_PER_KPA
    assert values["skin_reaction"] == pytest.approx(pressure * 14 / 4, rel=1e-4)
    assert values["mesh_tension_stress"] == pytest.approx(1.4 * pressure * 14 / 4 * 168 / 24.5 / 0.030 / 1000, rel=1e-4)
    # The example describes one wall, so Part 9's questions about the rest of the building stay open.
    of_the_wall = [found for found in report.findings if found.pack != "ontario-part-9-2024"]
    unsettled = {found.rule: found.outcome for found in of_the_wall if found.outcome not in ("pass", "not_applicable")}
    assert unsettled == {"bale-tension": "needs_review", "tensile-bond": "needs_review"}
    assert report.verdict == "incomplete"


@pytest.mark.parametrize(
    ("pack", "name", "count", "least", "greatest", "average"),
    [
        ("bale-lintels", "lintel_load_ratio", 12, 0.825, 1.610, 1.137),
        ("mud-wall-shear", "panel_load_ratio", 8, 0.967, 1.322, 1.085),
    ],
)
def test_the_plotted_specimens_give_the_documented_ratios(pack, name, count, least, greatest, average):
    values = plancheck.check(ROOT / f"scripts/specimens/{pack}.yaml").values
    ratios = [value.value for value in values if value.name == name]
    assert len(ratios) == count
    assert (min(ratios), max(ratios), mean(ratios)) == pytest.approx((least, greatest, average), abs=0.001)
