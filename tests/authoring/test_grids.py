"""Lint, the book, diff and mutation, on a grid."""

import re

import pytest

from rails import GRID, GRID_LINE, csv_pack, pack

BY_WIND = """\
     |               | height | 4    |       | 6    |
wind | plies + size  | grade  | span | nails | span | nails
110  | (1) 2x4       | #1     | 8-0  | 2     | 7-0  | 2
     |               | #2     | 8-0  | 2     | 7-0  | 2
     |               | #3     | 8-0  | 2     | 7-0  | 2
120  |               | #1     | 7-0  | 2     | 6-0  | 2
12   |               | #2     | 8-0  | 2     | 7-0  | 2
120  |               | #3     | 7-0  | 2     | 6-0  | 2
130  |               | #1, #2, #3 | 6-0 | 2  | 5-0  | 2
"""


def slips(run, file):
    found = run("lint", file, "--format", "json").json["problems"]
    return [item for item in found if item["check"] not in ("untested-rule", "unused-fact")]


def test_a_sound_grid_has_no_slips(run, write):
    assert slips(run, write("rails.yaml", pack())) == []


@pytest.mark.parametrize(("cell", "count"), [("19-0", 1), ("19-0!", 0), ("19-0?", 0)])
def test_lint_finds_a_cell_that_breaks_the_trend_unless_it_is_owned_up_to(run, write, cell, count):
    found = slips(
        run,
        write("rails.yaml", pack(GRID.replace("8-0  | 2     | 7-0   | 2     | n/a", f"8-0 | 2 | {cell} | 2 | n/a"))),
    )
    assert [item["check"] for item in found] == ["trend"] * count
    for item in found:
        assert "has 19-0 for #3, 1, 2x6, 110, 6" in str(item)
        assert str(GRID_LINE + 6) in str(item)


def test_lint_finds_a_mistyped_number_among_the_keys(run, write):
    [found] = slips(run, write("rails.yaml", pack(BY_WIND)))
    assert "has wind '12' just where '120' is missing" in str(found)


def test_lint_finds_a_word_that_no_building_can_give(run, write):
    text = pack(GRID.replace("SS,", "selct,")).replace("{like: rail.grade}", "").replace("[grade, wind", "[wind")
    [found] = slips(run, write("rails.yaml", text))
    assert "Did you mean 'select'" in str(found)


def edition(write, amendment):
    csv_pack(write)
    heading = 'format: 1\npack: later\ntitle: Later\nsource: {document: Code, edition: "2033", standing: adopted}\n'
    return write("later.yaml", f"{heading}extends: ./rails\namendments:\n  - {{replace: rails, {amendment}}}\n")


CELL = "row: {grade: No. 3, plies: 1, size: 2x4, wind: 110, height: 6, span: %s}"


@pytest.mark.parametrize(("span", "shown"), [("4-6", "4'-6\""), ("NP", "not permitted")])
def test_diff_names_the_one_cell_that_an_edition_changes(run, write, tmp_path, span, shown):
    later = edition(write, CELL % span)
    words = run("diff", tmp_path / "rails", later).words
    assert re.search(rf"stricter.*rails.span for #3, 1, 2x4, 110, 6: 5'-0\" \S+ {shown}", words)
    assert words.count("rails.span for") <= 2


def test_the_book_draws_the_grid_with_its_notes_and_amendments(run, write, tmp_path):
    run("book", "--pack", edition(write, CELL % "4-6"), "-o", tmp_path / "book.html")
    page = (tmp_path / "book.html").read_text()
    assert '<th colspan="4">&lt; 130</th>' in page
    assert "<td>6-0<sup>a</sup></td>" in page
    assert "The rail is let into the post." in page
    assert "changes the cell for grade No. 3, plies 1, size 2x4, wind 110, height 6: span 4-6." in page


@pytest.mark.parametrize(
    ("total", "survives"), [("", True), ("Then table rails has 60 figures under span, which add up to 2190 ft", False)]
)
def test_mutation_samples_a_large_grid_and_a_total_catches_each_change(run, write, total, survives):
    lines = "".join(f"any | any | {100 + n} | any | {66 - n} | NR\n" for n in range(60))
    folder = csv_pack(write, "grade | plies + size | wind | height | span | nails\n" + lines)
    scenario = f"Scenario: One\nGiven the pack rails\nThen rule gone is not in force\n{total}"
    write("rails/rails.feature", f"Feature: Rails\n{scenario}\n")
    out = run("spec", "--mutate", folder, "--jobs", "1").out
    assert out.count("under span") == (40 if survives else 0)
