"""The days on which an adoption, an amendment or a site value holds."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

from plancheck.errors import Source, refuse

if TYPE_CHECKING:
    from plancheck.law.text.forms import PeriodForm


@dataclass(frozen=True)
class Period:
    since: date | None = None
    until: date | None = None

    @staticmethod
    def of(form: "PeriodForm", source: Source) -> "Period":
        if form.since and form.until and form.until < form.since:
            raise refuse(source, f"'until' ({form.until}) is before 'from' ({form.since}).", "Correct the dates.")
        return Period(form.since, form.until)

    def holds(self, day: date) -> bool:
        return (self.since or date.min) <= day <= (self.until or date.max)

    def __str__(self) -> str:
        ends = [f"{word} {day}" for word, day in (("from", self.since), ("until", self.until)) if day]
        return " ".join(ends) or "on any date"
