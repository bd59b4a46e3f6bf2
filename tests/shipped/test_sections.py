"""Every section of chapters 3 to 11 is encoded, is a checklist line or an obligation, or is listed as left out.

A rule covers only the section that it cites, and none of the sections under it.
"""

from collections import Counter
from dataclasses import replace

import pytest
from tests.support.paths import ROOT

from code_sections import EDITIONS, listed, printed, read_elsewhere, runs, standings, whole_edition


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_section_is_passed_over_and_the_docs_count_them(edition):
    found = standings(whole_edition(edition), listed(edition), read_elsewhere(edition))
    assert [number for number, standing in found.items() if standing == "nothing"] == []
    counts = Counter(found.values())
    row = (len(found), counts["encoded"], counts["obligation"] + counts["line"], counts["left out"])
    page = (ROOT / "docs" / "irc.md").read_text(encoding="utf-8")
    assert f"| {edition} | {' | '.join(f'{count:,}' for count in row)} |" in page


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_section_that_the_packs_name_is_in_that_edition(edition):
    law, sections = whole_edition(edition), listed(edition)
    provisions = (*law.rules, *law.values.values(), *law.tables.values(), *law.obligations)
    clauses = [*(each.citation.clause for each in provisions), *(each.clause for each in law.omissions)]
    assert {end for run in runs(clauses) for end in run} - sections.keys() == set()
    assert read_elsewhere(edition).keys() <= sections.keys()
    assert set(read_elsewhere(edition).values()) <= {rule.id for rule in law.rules}


def test_a_rule_does_not_cover_the_sections_under_its_own():
    found = standings(replace(whole_edition(2021), omissions=()), listed(2021), {})
    assert (found["R403.1.7"], found["R403.1.7.3"]) == ("encoded", "nothing")


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_list_is_that_of_the_source(shared, edition):
    assert listed(edition) == printed(shared / "law" / "us" / f"irc-{edition}")
