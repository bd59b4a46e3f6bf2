"""A thing that is not built at all is one correction, though it also fails every rule on its size."""

from collections.abc import Sequence

from plancheck.checking.findings import Finding
from plancheck.reviews.decisions.record import Item


def sizes_of_absent_things(failures: Sequence[Finding]) -> dict[Item, Finding]:
    """For each failure on a size of nothing, the failure that says that the thing is missing."""
    of_nothing = [each for each in failures if each.provided and each.provided.value == 0]
    absences = {_size(each): each for each in of_nothing if _asks_for_any_size(each)}
    return {
        Item.of(each): absence
        for each in of_nothing
        if (absence := absences.get(_size(each)))
        and not _asks_for_any_size(each)
        and absence.provisional == each.provisional
    }


def _size(finding: Finding) -> tuple[str, str, str]:
    return finding.kind, finding.element, finding.figures.subject if finding.figures else ""


def _asks_for_any_size(finding: Finding) -> bool:
    return bool(finding.figures and finding.figures.operator == ">" and finding.limit and finding.limit.value == 0)
