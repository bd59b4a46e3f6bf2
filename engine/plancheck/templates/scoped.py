"""The facts that a blank file asks for when the permit's scope is known."""

from collections.abc import Sequence

from plancheck.buildings.model import Building, Element, Project
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.documents.nodes import Text
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.model import Law
from plancheck.reviews.checklist.asking import facts_on_lines, most_asked
from plancheck.templates.building_file import Asked, asked_facts

_MOST_FACTS = 12


def asked_within(law: Law, scope: Sequence[Text], everything: bool = False) -> Asked:
    """For each kind, the few facts that decide the most rules. `check` asks for any others that turn out to matter."""
    kinds = dict.fromkeys((*SINGLE_KINDS, *asked_facts(law)))
    blank = Building(Project(scope=tuple(scope)), {kind: [Element(kind, kind, kind, {}, {})] for kind in kinds})
    report = Report(law, blank)
    asked = asked_facts(report.law)
    if everything or not report.scopes:
        return asked
    weighed, few = most_asked(report.findings_with(Outcome.NEEDS_INFO)), {}
    for kind, facts in asked.items():
        on_lines = facts_on_lines(report.law, kind)
        names = [*dict.fromkeys([*on_lines, *(name for of, name in weighed if of == kind)])]
        chosen = names[: max(_MOST_FACTS, len(on_lines))]
        few[kind] = [fact for fact in facts if fact.name in chosen]
    return {kind: facts for kind, facts in few.items() if facts}
