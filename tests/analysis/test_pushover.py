from dataclasses import replace

import pytest
import yaml

from paths import ROOT
from plancheck.analysis.panels import Panel
from plancheck.analysis.rigid_bodies.solving import push_over
from plancheck.analysis.running import analyses
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files

SPECIMENS = ROOT / "scripts" / "specimens" / "mud-wall-shear.yaml"
# Table 3 of the paper, in kN.
TESTED = {"D2": 7.78, "D2N": 7.60, "D2T": 10.96, "D2L": 4.38, "D2V": 3.98, "E2": 2.05, "E2N": 2.53, "E2T": 2.78}
UNBREAKABLE = Panel(
    *(1.2, 2.4, 0.03, 200e6, 0.0, 1e12, 1e12, 1e12, 0.0, 1.0, 1.0),
    *(0, 5e3, 1e-3, 0, 200, 2e5, 0.2, 0.002, 2),
)
WALL = """
    format: 1
    project: {packs: [mud-wall-shear]}
    elements:
      wall:
        W1:
          name: <b>West</b>
          construction: mud-plastered-frame
          shear_wall: yes
          panel_clear_length: 805 mm
          panel_load_height: 2730 mm
          arakabe_thickness: 30 mm
          nakanuri_thickness: 32 mm
          nakanuri_strength: 0.54 MPa
          nuki_count: 3
          nuki_thickness: 15 mm
          mawatashi_count: 8
          mawatashi_strength: 0.2 kN
        W2: {construction: wood-frame}
"""


def test_a_bonded_elastic_panel_is_in_pure_shear():
    shear_modulus = 200e6 / 2
    found = push_over(replace(UNBREAKABLE, block_size=0.05)).peak[1]
    assert found == pytest.approx(shear_modulus * 0.002 * 0.03 * 1.2, rel=0.015)


def test_a_loose_plastic_panel_reaches_the_limit_load_of_a_rocking_block():
    crushing = 0.5e6 * 0.03
    panel = replace(
        UNBREAKABLE, compressive_strength=0.5e6, frame_bond=0.0, rails=2, dowel_rows=5, greatest_drift=0.3, steps=30
    )
    # It turns with the columns. Half of its top and half of its bottom bear, and every rail and dowel yields.
    moment = (crushing + 2 * 5e3) * 1.2**2 / 4 + 5 * 200 * 1.2
    assert push_over(panel).peak[1] == pytest.approx(moment / 2.4, rel=0.025)


@pytest.fixture(scope="module")
def specimens():
    return {own.element.id: own for own in analyses(check_files([SPECIMENS], Choice(), Library()))}


def test_one_set_of_constants_is_within_a_quarter_of_all_eight_tests(specimens):
    assert {name: own.result.peak[1] / 1000 for name, own in specimens.items()} == pytest.approx(TESTED, rel=0.25)


@pytest.mark.parametrize("name", ["E2", "E2T"])
def test_halving_the_blocks_moves_the_peak_little(specimens, name):
    own = specimens[name]
    finer = push_over(replace(own.panel, block_size=own.panel.block_size / 2))
    assert finer.peak[1] == pytest.approx(own.result.peak[1], rel=0.15)


def test_the_peak_returns_as_a_fact_and_not_for_a_changed_wall(run, write, tmp_path):
    wall, peaks = write("wall.yaml", WALL), tmp_path / "peaks.yaml"
    [found] = run("analyse", wall, "--save", peaks, "-f", "json").json["analyses"]
    saved = yaml.safe_load(peaks.read_text())["elements"]["wall"]["W1"]["panel_analysed_strength"]
    assert float(saved.removesuffix(" kN")) == pytest.approx(found["peak"]["shear"]["value"], abs=0.005)

    def outcome(*files):
        findings = run("check", *files, "-f", "json").json["findings"]
        return next(own["outcome"] for own in findings if (own["rule"], own["element"]) == ("analysed-strength", "W1"))

    assert (outcome(wall), outcome(wall, peaks)) == ("not_applicable", "pass")
    thinner = run("check", write("wall.yaml", WALL.replace("32 mm", "20 mm")), peaks)
    assert (thinner.code, "32 mm here, but 20 mm" in thinner.err) == (2, True)


def test_the_page_draws_the_curve_and_the_cracks(run, write, tmp_path):
    run("analyse", write("wall.yaml", WALL), "-o", tmp_path / "wall.html")
    page = (tmp_path / "wall.html").read_text()
    assert 'class="cracked" d="M' in page
    assert "<polyline" in page
    assert "&lt;b&gt;West" in page


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("32 mm", "unknown", "needs an exact nakanuri_thickness"),
        ("32 mm", "32 mm min", "needs an exact nakanuri_thickness"),
        ("32 mm", "0 mm", "cannot run with nakanuri_thickness at 0 mm"),
        ("805 mm", "805 m", "at most 5,000 blocks"),
        ("mud-plastered-frame", "masonry", "No pack in force has an analysis"),
    ],
)
def test_what_cannot_be_analysed_is_refused(run, write, old, new, words):
    result = run("analyse", write("wall.yaml", WALL.replace(old, new)))
    assert (result.code, words in result.err) == (2, True), result.err


def test_saving_replaces_no_other_file(run, write):
    wall = write("wall.yaml", WALL)
    assert run("analyse", wall, "--save", wall).code == 2
    assert "W2" in wall.read_text()
