"""Reads a check of a model back in metres, by label."""

from plancheck.law.library import Library
from plancheck.projects import Choice, check_files
from plancheck.quantities.ranges import Range


class Checked:
    def __init__(self, *paths, answers=None, pack="irc-2021"):
        self.report = check_files(paths, Choice((pack,)), Library(), answers)
        self.building = self.report.building

    def element(self, kind, name):
        [found] = [item for item in self.building.elements[kind] if name in (item.id, item.label)]
        return found

    def labels(self, kind):
        return [item.label for item in self.building.elements.get(kind, ())]

    def facts(self, kind, name, *names):
        """A measured figure stands for its range, another range for its two ends, and a reference for its label."""
        labels = {item.id: item.label for listed in self.building.elements.values() for item in listed}
        cells = [self.element(kind, name).facts.get(fact) for fact in names]
        values = [_plain(cell) if isinstance(cell, Range) else labels.get(cell, cell) for cell in cells]
        return values[0] if len(values) == 1 else values

    def outcome(self, rule, name):
        [found] = [item for item in self.report.findings if item.rule == rule and name in (item.element, item.label)]
        return f"{found.outcome}{'?' * found.provisional}"

    @property
    def failures(self):
        return [item for item in self.report.findings if item.outcome == "fail"]


def _plain(cell):
    return (cell.low, cell.high) if cell.measured is None else cell.measured
