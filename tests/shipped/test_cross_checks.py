"""Each shipped cross-check notices a wrong figure and lets the right one by. A case gives the two as wrong|right."""

import re
from pathlib import Path

import pytest

import plancheck

# Each paragraph of the file starts with the law, and then has one case a line.
PARAGRAPHS = Path(__file__).with_name("cross_check_cases.txt").read_text(encoding="utf-8").split("\n\n")
CASES = [(law, *line.split(": ", 1)) for law, *lines in map(str.splitlines, PARAGRAPHS) for line in lines]


def building_file(law, case):
    singles, elements = [], {}
    for kind, name, facts in re.findall(r"(\w+) (?:(\w+) )?(\{.*?\})", case):
        if name:
            elements.setdefault(kind, []).append(f"{name}: {facts}")
        else:
            singles.append(f"{kind}: {facts}")
    listed = ", ".join(f"{kind}: {{{', '.join(own)}}}" for kind, own in elements.items())
    return "\n".join(["format: 1", f"project: {{{law}}}", *singles, f"elements: {{{listed}}}"])


@pytest.mark.parametrize(("law", "check", "case"), CASES, ids=[check for _, check, _ in CASES])
def test_the_wrong_figure_is_doubted_and_the_right_one_is_not(write, law, check, case):
    def doubts(side):
        file = write("case.yaml", building_file(law, re.sub(r"(?<=: )([^:|]+)\|([^,}]+)", side, case)))
        return [finding.rule for finding in plancheck.check(file).other_findings]

    assert f"doubt:{check}" in doubts(r"\1")
    assert doubts(r"\2") == []
