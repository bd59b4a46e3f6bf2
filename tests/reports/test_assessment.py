"""The document that sets demand against capacity."""

import datetime
import html
import re
from pathlib import Path

import pytest

import plancheck
from paths import ROOT
from plancheck.law.library import Library
from plancheck.reports.rendering import render
from plancheck.reviews.decisions.record import Record
from plancheck.reviews.review import Review

FILES = sorted((ROOT / "examples" / "orillia-straw-house").glob("*.yaml"))
COB = """
format: 1
project: {name: <b>Hut, jurisdiction: orillia, permit_date: 2026-06-01, packs: [dick-2002, csa-a23.3-94]}
elements: {wall: {North: {construction: cob, height: 2.4 m}}}
"""


def text(subject):
    page = render(subject, "alternative-html").decode().partition("<main")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


@pytest.fixture(scope="module")
def house():
    return plancheck.check(FILES)


def test_part_4_loads_are_set_against_the_methods_capacity(house):
    dead, snow = 0.3 + 0.6 * 5.1 + 2.3 * 2.4, (2.4 + 0.4) * 5.1
    words = text(house)
    assert f"Walls North and South {dead:.2f} kN/m" in words and f"Walls North and South {snow:.1f} kN/m" in words
    demand, ratio = re.search(
        r"design value \(method A, 3.1\) Walls North and South (\S+) kN/m 29.2 kN/m (\S+) Exceeded", words
    ).groups()
    assert 0 < float(demand) - (1.25 * dead + 1.5 * snow) < 0.5  # the rest is the wind's share
    assert float(ratio) == pytest.approx(float(demand) / 29.19, abs=0.01)  # 2,000 plf
    assert "700 N 0.41 Within" in words  # a rule that names the capacity first is turned round
    assert "2.32 kPa 2.8 kPa The claim is 0.829 times the recomputed value. The slip flatters the design." in words
    assert "Method A. Dick, Report to the Ontario Building Code Commission, 2002 (not a code)." in words


def test_only_a_persons_decision_accepts_it(house):
    walls = [each for each in house.findings_with(plancheck.Outcome.NEEDS_REVIEW) if each.rule == "alternative-wall"]

    def after(*actions):
        record = Record()
        for finding, action in zip(walls, actions, strict=False):
            record = record.adding(
                Review(house).decision(finding, action, "R", "Tests seen", datetime.date(2026, 6, 2))
            )
        return text(Review(house, record))

    assert "Not decided yet." in after("accept", "accept", "accept")
    assert "Accepted. Checks: 1 exceeded" in after(*["accept"] * 4)
    assert "Not accepted." in after("accept", "reject")


def test_a_wall_that_no_method_reaches_is_given_no_capacity(write, run, tmp_path):
    assert run("check", write("hut.yaml", COB), "-f", "alternative", "-o", tmp_path / "a.html").code == 3
    assert "<b>Hut" not in (tmp_path / "a.html").read_text()
    words = text(plancheck.check(tmp_path / "hut.yaml"))
    assert "No capacity has been checked." in words and "Wall North cob 2.4 m" in words
    assert words.count("No capacity is shown.") == 7


def test_there_is_no_document_for_an_ordinary_wall(write, run, tmp_path):
    result = run(
        "check", write("b.yaml", COB.replace("cob", "wood-frame")), "-f", "alternative", "-o", tmp_path / "a.pdf"
    )
    assert result.code == 2 and not Path(tmp_path / "a.pdf").exists()


def test_the_ontario_document_names_only_what_exists():
    form = Library().pack("ontario-part-9-2024").pack.assessment
    known = set()
    for pack in (*form.methods, "ontario-loads-2024"):
        known |= {
            pack,
            *(f"{pack}/{name}" if sort == "rule" else name for sort, name in Library().pack(pack).provisions),
        }
    assert {name for section in form.sections for name in (*section.rules, *section.values)} <= known
