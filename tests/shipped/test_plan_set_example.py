"""What `make example` does."""

import pypdf

from paths import ROOT

EXAMPLE = ROOT / "examples" / "plan-set"
REVIEW = (
    EXAMPLE / "project.yaml",
    "--answers",
    EXAMPLE / "answers.yaml",
    "--decisions",
    EXAMPLE / "review.decisions.yaml",
)


def test_the_review_marks_each_fault_on_its_sheet(run, tmp_path):
    run("markup", *REVIEW, "-o", tmp_path / "marked.pdf")
    assert (tmp_path / "marked.pdf").read_bytes().startswith((EXAMPLE / "larch-cottage.pdf").read_bytes())
    _, plans, stair, schedules = (
        " ".join(note["/Contents"] for note in sheet.annotations or ())
        for sheet in pypdf.PdfReader(tmp_path / "marked.pdf").pages
    )
    assert "Sheet A1: Add a smoke alarm in bedroom 3" in plans
    assert "sheet A2: the riser height is 8 1/2 in" in stair
    assert "W7, sheet A3: the net clear height is 20 in" in schedules
    assert "Provisional" not in plans + stair + schedules
