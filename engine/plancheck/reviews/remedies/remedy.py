"""A change to one fact that has been proved to mend a failure, with what else it would upset."""

from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.checking.findings import Finding

_MOST_CLAUSES_TOLD = 2


@dataclass(frozen=True)
class Remedy:
    kind: str
    element: str
    label: str
    fact: str
    value: str
    """The very text that was proved."""
    relation: str
    exception: bool
    """The clause would not apply."""
    provisional: bool
    breaks: tuple[Finding, ...]
    opens: tuple[Finding, ...]
    """Findings that are settled now, and would need a fact or a decision."""
    text: str

    @property
    def caveat(self) -> str:
        parts = [f"would break {_clauses(self.breaks)}"] if self.breaks else []
        parts += [f"would leave {_clauses(self.opens)} open"] if self.opens else []
        return "; ".join([*parts, "the result would be provisional"] if self.provisional else parts)

    @property
    def sentence(self) -> str:
        return f"{self.text} ({self.caveat})" if self.caveat else self.text


def _clauses(findings: Sequence[Finding]) -> str:
    """With their titles, since one clause may hold several rules."""
    clauses = list(dict.fromkeys(f"{finding.citation.clause} “{finding.title}”" for finding in findings))
    more = len(clauses) - _MOST_CLAUSES_TOLD
    return ", ".join(clauses[:_MOST_CLAUSES_TOLD]) + (f" and {more} more" if more > 0 else "")
