"""What is said of a lookup, on the terminal and on the page alike."""

from plancheck.checking.figures import Figures
from plancheck.checking.outcomes import Outcome
from plancheck.documents.scalars import spaced
from plancheck.expressions.types import Cell
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content.measures import found_and_limit
from plancheck.reviews.lookups.answers import Answer

_RELATIONS = {"greatest": "At most ", "least": "At least ", "": ""}
_RESULTS = {
    Outcome.PASS: "passes",
    Outcome.FAIL: "fails",
    Outcome.NEEDS_INFO: "cannot be judged yet under",
    Outcome.NEEDS_REVIEW: "must be reviewed by a person under",
}
_MOST_CASES_LISTED = 24


def law_in_words(law: Law) -> str:
    return f"{law.place.name}, on {law.date}" if law.place else "; ".join(pack.title for pack in law.packs)


def label(fact: Declaration) -> str:
    return fact.label or spaced(fact.name).capitalize()


class WordedAnswer:
    def __init__(self, answer: Answer, units: UnitSystem | None = None) -> None:
        self.answer = answer
        self._units = units or answer.law.vocabulary.letter.units

    def _figure(self, cell: Cell) -> str:
        """Rounded so that the limit is never loosened."""
        value, sense = self.answer.type.public(cell), self.answer.limit.sense
        if not (sense and isinstance(value, Quantity)):
            return self.answer.type.show(cell, self._units)
        figures = Figures("", "<=" if sense == "greatest" else ">=", None, value)
        return found_and_limit(figures, self._units)[1].removeprefix(figures.relation).strip()

    @property
    def headline(self) -> str:
        answer = self.answer
        if answer.status == "answered":
            words = self._figure(answer.figure)
            is_figure = any(letter.isdigit() for letter in words)
            words = _RELATIONS[answer.limit.sense] + words if is_figure else words.capitalize()
            return words + (" (provisional)" if answer.provisional else "")
        if answer.status != "needs_info":
            return "A person must decide" if answer.status == "needs_review" else "No limit applies to this case"
        if answer.range is None:
            return "More facts are needed"
        ends = " to ".join(dict.fromkeys(map(self._figure, answer.range)))
        return f"More facts are needed. The cases that the tables list give {ends}"

    @property
    def results(self) -> list[str]:
        """Why there is no figure, or how the figure that was given stands against it."""
        answer, fact = self.answer, self.answer.limit.subject
        given = next((fact.type.show(own.cell, self._units) for own in answer.used if fact and own.fact is fact), "")
        judged = [
            f"The {given} that you gave {_RESULTS[found.outcome]} {found.citation.clause}"
            + (", provisionally." if found.provisional else ".")
            for found in answer.findings
            if found.outcome in _RESULTS
        ]
        elsewhere = f"It also rests on other elements, so check it in a project: {', '.join(answer.out_of_reach)}."
        assumed = answer.status == "not_applicable" and any(own.origin == "assumed" for own in answer.used)
        judged += ["That rests on an assumed fact. See the facts used."] if assumed else []
        return [*answer.reasons, *judged, *([elsewhere] if answer.out_of_reach else [])]

    @property
    def evidence(self) -> str:
        if self.answer.status != "answered":
            return ""
        if self.answer.provisional:
            return "Unconfirmed: a figure behind this answer is in doubt or was not read in its source. Check the book."
        return "Every figure behind this answer was read in the pack's source, or confirmed."

    @property
    def cases(self) -> list[list[str]]:
        """A row of headings, then a row for each case. Empty if there are so many that the table is clearer."""
        answer = self.answer
        rows = [
            [
                *(fact.type.show(cell, self._units) for fact, cell in zip(answer.needs, case, strict=True)),
                self._figure(own),
            ]
            for case, own in answer.cases
        ]
        return [[*map(label, answer.needs), "Limit"], *rows] if 0 < len(rows) <= _MOST_CASES_LISTED else []

    @property
    def facts(self) -> list[tuple[str, str]]:
        return [
            (label(fact), fact.type.show(cell, self._units) + ("" if origin == "given" else f" ({origin})"))
            for fact, cell, origin in self.answer.used
        ]

    @property
    def steps(self) -> list[tuple[str, str]]:
        """The steps of the working. A single step is left out, since it would only repeat the answer."""
        answer = self.answer
        steps = [
            (
                own.about or spaced(own.name),
                self._figure(cell) if cell == answer.figure else own.type.show(cell, self._units),
            )
            for own, cell in answer.steps
        ]
        return steps if len(steps) > 1 else []

    @property
    def notes(self) -> list[str]:
        tables = [own.table for own in self.answer.tables if own.read]
        general = [f"{table.citation.clause}: {table.note}" for table in tables if table.note]
        return list(dict.fromkeys([*self.answer.notes, *general]))
