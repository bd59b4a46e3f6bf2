"""How much of a review an IFC model settles: python benchmarks/models.py MODEL.ifc...

A check is one rule on one element. Only the rules that irc-2021 had in the first release are counted, and only where
they may apply. An answer is one value of one fact, given for every element that is asked it, or one "none".
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path

import yaml

from plancheck.law.library import Library
from plancheck.projects import Choice, check_files

HERE = Path(__file__).parent
RELEASED = set((HERE.parent / "rules" / "first-release.txt").read_text(encoding="utf-8").splitlines())


def check(model, answers=None):
    return check_files([model], Choice(("irc-2021",)), Library(), answers)


def tally(report):
    counts = Counter()
    for finding in (item for item in report.findings if f"rule {item.pack}/{item.rule}" in RELEASED):
        if finding.outcome in ("pass", "fail"):
            counts["provisional" if finding.provisional else "firm"] += 1
        elif finding.outcome != "not_applicable":
            counts["open"] += 1
    return counts


def answered(model, report, answers):
    """`answers` holds `kind.fact: value`, or `kind: none`."""
    asked = {f"{question.kind}.{question.name}": question.elements for question in report.questions}
    content = {"format": 1, "elements": {}}
    for key, value in answers.items():
        kind, _, fact = key.partition(".")
        if not fact:
            content["elements"][kind] = value
        elif kind in ("site", "building"):
            content.setdefault(kind, {})[fact] = value
        else:
            for element in asked.get(key, ()):
                content["elements"].setdefault(kind, {}).setdefault(str(element), {})[fact] = value
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "answers.yaml"
        path.write_text(yaml.safe_dump(content), encoding="utf-8")
        return check(model, path)


def rows(model):
    """Each stage's name and report."""
    own = yaml.safe_load((HERE / "model_answers.yaml").read_text(encoding="utf-8")).get(model.stem, {})
    report, answers = check(model), {}
    yield "The model alone", report
    for stage, more in own.items():
        answers |= more
        yield f"{len(answers)} answers, {stage}", answered(model, report, answers)


if __name__ == "__main__":
    print("| Model | Given | Firm | Provisional | Open | Decided | Firm alone | Questions |\n" + "|---" * 8 + "|")
    for model in map(Path, sys.argv[1:]):
        for stage, report in rows(model):
            counts = tally(report)
            firm, provisional, total = counts["firm"], counts["provisional"], max(counts.total(), 1)
            shares = f"{(firm + provisional) / total:.0%} | {firm / total:.0%}"
            cells = (model.stem, stage, firm, provisional, counts["open"], shares, len(report.questions))
            print(f"| {' | '.join(map(str, cells))} |")
