"""A state never silently gives the model code's answer for a section that it changes.

state_changes/NAME.txt lists the sections. Each one on which something in force rests must be named in the `by` of an
amendment, sent to review, or recorded in state_changes/NAME.yaml under the reason why it needs neither.
"""

import pytest

from paths import ROOT
from plancheck.law.library import Library
from state_changes import FOLDER, Change, listed, passages, recorded, unanswered

STATES = sorted(record.stem for record in FOLDER.glob("*.yaml"))
TOWN = "format: 1\njurisdiction: town\nname: Town\nadopts:\n  - pack: irc-2021\n    amendments: [%s]\n"


def test_every_shipped_state_has_a_list_and_a_record():
    states = Library().law(["irc-2021"]).vocabulary.kinds["site"]["state"].type.choices
    shipped = sorted(path.stem for path in (ROOT / "jurisdictions").glob("*.yaml") if path.stem in states)
    assert shipped == STATES == sorted(path.stem for path in FOLDER.glob("*.txt"))


@pytest.mark.parametrize("state", STATES)
def test_every_changed_section_is_encoded_in_review_or_recorded_as_read(state):
    read = recorded(state)
    unread = unanswered(state, [change for change in listed(state) if change.section not in read])
    assert not unread, "\n".join(f"{change}: {', '.join(names)}" for change, names in unread.items())


@pytest.mark.parametrize("state", STATES)
def test_the_record_names_only_sections_that_change_and_each_once(state):
    read, changed = recorded(state), {change.section for change in listed(state)}
    assert [section for section in read if section not in changed or read.count(section) > 1] == []


@pytest.mark.parametrize("state", sorted(path.stem for path in FOLDER.glob("*.txt")))
def test_the_list_is_that_of_the_source(shared, state):
    copy = (shared / "law" / "us" / "states" / f"{state}.md").read_text(encoding="utf-8")
    assert listed(state) == list(passages(copy))


@pytest.mark.parametrize(
    ("amendment", "caught"),
    [
        ("", True),
        ("{replace: stair-tread-depth, by: Code R311.7.5.2, require: tread_depth >= 9 in}", True),
        ("{not_encoded: stair-riser-slope, by: Code R311.7.5.1}", True),
        ("{replace: stair-riser-height, by: Code R311.7.5.1, require: riser_height <= 8 in}", False),
        ("{not_encoded: clause R311.7.5, by: Code}", False),
    ],
)
def test_a_change_that_is_passed_over_is_caught(write, amendment, caught):
    found = unanswered(str(write("town.yaml", TOWN % amendment)), [Change("changed", "R311.7.5.1")])
    assert any("stair-riser-height" in names for names in found.values()) == caught


def test_a_new_subsection_and_a_renumbered_section_reach_the_rules_of_the_old_one(write):
    changes = [Change("added", "R311.7.5.1.9"), Change("changed", "R399.1", "R311.7.5.1")]
    found = unanswered(str(write("town.yaml", TOWN % "")), changes)
    assert all("stair-riser-height" in found[change] for change in changes)
