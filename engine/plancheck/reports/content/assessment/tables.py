"""The document's tables. Elements with the same figures share a row or a column."""

from collections.abc import Iterable, Mapping, Sequence

from plancheck.checking.audit import AuditedClaim, value_point
from plancheck.checking.findings import Finding, gap_name
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.tracing import Gap
from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import UNKNOWN, Open, show_value
from plancheck.law.citations import Citation
from plancheck.law.model import Value
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content.document import TableBlock
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import capital, element_names, listed, plain_words
from plancheck.reviews.assessments import Assessment
from plancheck.reviews.review import Review

_DIGITS = 3
_LEAST_MPA = 0.5
_MOST_NAMES = 6
_MOST_MISSING = 3
_NONE = "–"
_EXCEEDED = "Exceeded"


class Tables:
    def __init__(self, review: Review, assessment: Assessment, units: UnitSystem | None) -> None:
        self._review = review
        self._report = review.report
        self._assessment = assessment
        self._units = units
        self._say = review.report.law.vocabulary.letter.say

    def names(self, kind: str, elements: Sequence[str]) -> str:
        is_all = kind == self._assessment.rule.kind and len(elements) > 1 and elements == self._assessment.elements
        if is_all:
            return f"All {self._say(self._report.law.vocabulary.words(kind).plural)}"
        return capital(element_names(self._report, kind, elements, _MOST_NAMES) or kind)

    def _grouped(self, kind: str, rows: Iterable[tuple[str, tuple[str, ...]]]) -> list[tuple[str, tuple[str, ...]]]:
        alike: dict[tuple[str, ...], list[str]] = {}
        for element, cells in rows:
            alike.setdefault(cells, []).append(element)
        return [(self.names(kind, elements), cells) for cells, elements in alike.items()]

    def _heading(self) -> str:
        return capital(self._say(self._report.law.vocabulary.words(self._assessment.rule.kind).label))

    def description(self) -> TableBlock:
        kind, report = self._assessment.rule.kind, self._report
        known = report.law.vocabulary.kinds[kind]
        facts = [known[name] for name in self._assessment.form.describes if name in known]

        def words(element: str, name: str) -> str:
            position = report.evaluation.positions(kind)[element]
            cell = report.tracer.known(Point(tree.Fact(kind, name), kind, position))
            if isinstance(cell, str):  # "cob" says more than the choice that it is filed under
                return plain_words(str(report.evaluation.elements(kind)[position].stated.get(name, cell)))
            return _NONE if cell is UNKNOWN else typeset(known[name].type.show(cell, self._units, _DIGITS))

        elements = self._assessment.elements
        facts = [fact for fact in facts if any(words(each, fact.name) != _NONE for each in elements)]
        rows = self._grouped(kind, ((each, tuple(words(each, fact.name) for fact in facts)) for each in elements))
        if len(rows) == 1:
            rows = [(capital(element_names(report, kind, elements, _MOST_NAMES)), rows[0][1])]
        head = [self._heading(), *(self._say(fact.label) for fact in facts)]
        widths = [1.5, *(1.45 if fact.type.choices else 1.0 for fact in facts)]
        return TableBlock(head, [[name, *cells] for name, cells in rows], widths)

    def demands(self, values: Mapping[Value, str]) -> TableBlock:
        rows = []
        for value, words in values.items():
            elements = [value.kind] if value.kind in SINGLE_KINDS else self._assessment.elements
            if value.kind in (*SINGLE_KINDS, self._assessment.rule.kind):
                figures = self._grouped(value.kind, ((each, (self._demand(value, each),)) for each in elements))
                for at, (name, cells) in enumerate(figures):
                    rows.append([*(("", "") if at else (self._say(words), value.citation.clause)), name, *cells])
        return TableBlock(["Load", "Clause", "On", "Value"], rows, [3.1, 1.2, 1.5, 1.3])

    def _demand(self, value: Value, element: str) -> str:
        point = value_point(value, self._report.evaluation.positions(value.kind)[element])
        cell = self._report.tracer.cell(point)
        if cell is UNKNOWN:
            return self._needs(self._report.tracer.basis(point).gaps)
        return "No answer" if isinstance(cell, Open) else typeset(value.type.show(cell, self._units, _DIGITS))

    def _needs(self, gaps: Sequence[Gap]) -> str:
        names = dict.fromkeys(spaced(gap.name or gap_name(gap, "", "")) for gap in gaps)
        return f"Needs {listed(list(names), _MOST_MISSING)}"

    def checks(self, findings: Sequence[Finding]) -> TableBlock:
        by_rule: dict[tuple[str, str], list[Finding]] = {}
        for finding in findings:
            by_rule.setdefault((finding.pack, finding.rule), []).append(finding)
        rows = []
        for own in by_rule.values():
            first = own[0]
            for at, (name, cells) in enumerate(self._grouped(first.kind, ((f.element, self._result(f)) for f in own))):
                rows.append(["" if at else f"{first.title} ({self.source(first.pack, first.citation)})", name, *cells])
        head = ["Check", "On", "Demand", "Capacity", "Ratio", "Result"]
        marked = [at for at, row in enumerate(rows) if row[-1].startswith(_EXCEEDED)]
        return TableBlock(head, rows, [2.4, 1.2, 0.9, 0.9, 0.55, 1.25], marked)

    def source(self, pack: str, citation: Citation) -> str:
        """A method goes by its letter in the list of methods, so that its sections are not taken for the code's."""
        methods = [each.id for each in self._assessment.methods]
        return f"method {method_letter(methods.index(pack))}, {citation.clause}" if pack in methods else citation.clause

    def _result(self, finding: Finding) -> tuple[str, ...]:
        figures, sides = finding.figures, [finding.provided, finding.limit]
        if figures and ">" in figures.operator:
            sides.reverse()
        ratio = figures.utilisation if figures else None
        sides = [side and side.in_system(self._units) for side in sides]
        if all(side.unit == "MPa" and side.value < _LEAST_MPA for side in sides if side):
            sides = [side and Quantity(side.value * 1000, "kPa") for side in sides]
        return *map(self._figure, sides), _NONE if ratio is None else _ratio(ratio), self._outcome(finding)

    def _figure(self, quantity: Quantity | None) -> str:
        return typeset(quantity.show(digits=_DIGITS)) if quantity else _NONE

    def _outcome(self, finding: Finding) -> str:
        if finding.outcome is Outcome.PASS:
            return "Within"
        if finding.outcome is Outcome.NEEDS_INFO:
            return self._needs(finding.gaps)
        decided = {"accept": "accepted", "reject": "not accepted"}.get(self._review.action(finding) or "", "")
        if finding.outcome is Outcome.FAIL:
            return ", ".join(filter(None, (_EXCEEDED, decided)))
        return capital(decided or ("ticked" if self._review.is_ticked(finding) else "to decide"))

    def audit(self, claims: Sequence[AuditedClaim]) -> TableBlock:
        alike: dict[tuple[str, ...], list[str]] = {}
        for claim in sorted(claims, key=lambda claim: claim.status == "agrees"):
            ours = _NONE if claim.computed is None else typeset(show_value(claim.computed))
            what = f"{capital(spaced(claim.name))} ({self.source(claim.pack, claim.citation)})"
            alike.setdefault((claim.kind, what, claim.written, ours, claim.remark), []).append(claim.element)
        rows = [[what, self.names(kind, elements), *rest] for (kind, what, *rest), elements in alike.items()]
        return TableBlock(["Figure", "On", "Designer's", "Recomputed", "Finding"], rows, [2.0, 1.2, 0.95, 1.05, 2.0])


def method_letter(position: int) -> str:
    return chr(ord("A") + position)


def _ratio(ratio: float) -> str:
    """A demand that is over its capacity never reads as 1.00."""
    return f"{max(ratio, 1.01) if ratio > 1 + 1e-9 else ratio:.2f}"
