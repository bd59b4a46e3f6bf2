"""Chooses the failures for which remedies are sought, since each search checks the whole building again."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice, zip_longest
from weakref import WeakKeyDictionary

from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.quantities.printing import UnitSystem
from plancheck.reviews.decisions.record import Item
from plancheck.reviews.remedies.remedy import Remedy

_MOST_REMEDIED = 40
_REMEDIED_TIMES_ELEMENTS = 20_000
"""A larger building gets remedies for fewer failures."""

# Remedies depend on the report alone, which the web page reviews afresh at every tick.
_FOUND: WeakKeyDictionary[Report, dict[tuple[Item, UnitSystem | None], tuple[Remedy, ...]]] = WeakKeyDictionary()


class RemedyBudget:
    def __init__(self, report: Report, failures: Sequence[Finding]) -> None:
        self._report = report
        self._found = _FOUND.setdefault(report, {})
        self._failure_count = len(failures)
        self._chosen = _chosen(report, failures)

    @property
    def note(self) -> str:
        """Empty if remedies are sought for every failure."""
        chosen, failures = len(self._chosen), self._failure_count
        return f"Remedies were sought for {chosen} of the {failures:,} failures." if chosen < failures else ""

    def for_finding(self, finding: Finding, units: UnitSystem | None) -> tuple[Remedy, ...]:
        key = (Item.of(finding), units)
        if key not in self._found and key[0] in self._chosen:
            from plancheck.reviews.remedies.proposing import remedies  # most summaries need none

            self._found[key] = remedies(self._report, finding, units)
        return self._found.get(key, ())


def _chosen(report: Report, failures: Sequence[Finding]) -> set[Item]:
    """The first failure of each rule comes before the second of any."""
    elements = sum(map(len, report.building.elements.values()))
    by_rule = defaultdict(list)
    for item in map(Item.of, failures):
        by_rule[item.pack, item.rule].append(item)
    in_turn = (item for row in zip_longest(*by_rule.values()) for item in row if item)
    return set(islice(in_turn, min(_MOST_REMEDIED, _REMEDIED_TIMES_ELEMENTS // elements)))
