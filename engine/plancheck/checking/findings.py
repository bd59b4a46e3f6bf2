"""The result of one rule on one element."""

from dataclasses import dataclass, replace

from plancheck.buildings.model import EXISTS
from plancheck.checking.figures import Figures, governing
from plancheck.checking.ordinances import bearing_on
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.relevance import cautions, unmeasured_first
from plancheck.checking.table_citations import clause_cited
from plancheck.checking.tracing import PROPOSED, Basis, Gap, Tracer
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.printing import show
from plancheck.expressions.types import Open
from plancheck.law.citations import Citation
from plancheck.law.model import CLAIM_PREFIX, Rule
from plancheck.quantities.printing import Quantity


@dataclass(frozen=True)
class Finding:
    pack: str
    rule: str
    title: str
    kind: str
    element: str
    label: str
    """What people call the element."""
    outcome: Outcome
    citation: Citation
    provisional: bool = False
    gaps: tuple[Gap, ...] = ()
    figures: Figures | None = None
    reason: str = ""
    """What a person must decide, followed by the `notes`."""
    proposed: bool = False
    """It rests on a proposal that nobody has accepted. Unlike `provisional`, this can be true of any outcome."""
    notes: tuple[str, ...] = ()
    """What the tables say of the cells that were read."""
    may_not_apply: bool = False
    """It passes, but it is not known whether the rule applies at all."""

    @property
    def claimed_value(self) -> str | None:
        """The name of the value, if this is about a designer's figure and not about a rule."""
        return self.rule.removeprefix(CLAIM_PREFIX) if self.rule.startswith(CLAIM_PREFIX) else None

    @property
    def missing(self) -> tuple[str, ...]:
        """The facts that still matter: `height`, `site.gust_speed`, `window.W1.width`, or `elements.window`."""
        return tuple(gap_name(gap, self.kind, self.element) for gap in self.gaps)

    @property
    def provided(self) -> Quantity | None:
        return self.figures.provided if self.figures else None

    @property
    def limit(self) -> Quantity | None:
        return self.figures.limit if self.figures else None


def gap_name(gap: Gap, kind: str, element: str) -> str:
    if not gap.name:
        return f"elements.{gap.kind}"
    if gap.kind in SINGLE_KINDS:
        return f"{gap.kind}.{gap.name}"
    return gap.name if (gap.kind, gap.element) == (kind, element) else ".".join(gap)


def deciding_points(rule: Rule, position: int, outcome: Outcome) -> list[Point]:
    """A pass does not rest on whether the rule applies, nor does `not_applicable` on what it requires."""
    nodes = {Outcome.PASS: (rule.test,), Outcome.NOT_APPLICABLE: (rule.applies,)}.get(outcome)
    return [Point(node, rule.kind, position) for node in nodes or (rule.applies, rule.test)]


def find(tracer: Tracer, rule: Rule, position: int) -> Finding:
    outcome = tracer.evaluation.outcomes(rule)[position]
    basis, figures = _explain(tracer, rule, position)
    ordinances = bearing_on(tracer, rule, position, (*rule.citation.amendments, *basis.amendments), _explain)
    element = tracer.evaluation.elements(rule.kind)[position]
    if EXISTS in element.proposals:
        basis = Basis.of((basis, PROPOSED))
    if len(basis.gaps) > 1:
        basis = basis._replace(gaps=unmeasured_first(tracer.evaluation, basis.gaps))
    if outcome is Outcome.FAIL:
        warned = cautions(tracer, Point(rule.test, rule.kind, position), figures.subject if figures else "")
        basis = basis._replace(notes=(*basis.notes, *warned))
    citation = rule.citation
    if rule.cites_table and outcome is not Outcome.NOT_APPLICABLE:
        citation = replace(citation, clause=clause_cited(tracer, rule, position))
    return Finding(
        rule.pack,
        rule.id,
        rule.title,
        rule.kind,
        element.id,
        element.label,
        outcome,
        citation if ordinances == citation.amendments else replace(citation, amendments=ordinances),
        provisional=outcome in (Outcome.PASS, Outcome.FAIL) and _is_unconfirmed(tracer, rule, basis),
        gaps=basis.gaps,
        figures=figures,
        reason=" ".join((*basis.reasons, *basis.notes)),
        proposed=basis.proposed,
        notes=basis.notes,
        may_not_apply=outcome is Outcome.PASS and tracer.cell(Point(rule.applies, rule.kind, position)) is not True,
    )


def may_be_provisional(tracer: Tracer, rule: Rule, position: int) -> bool:
    """Much quicker than making the finding, which also works out what to cite."""
    is_proposed = EXISTS in tracer.evaluation.elements(rule.kind)[position].proposals
    return is_proposed or _is_unconfirmed(tracer, rule, _explain(tracer, rule, position)[0])


def _is_unconfirmed(tracer: Tracer, rule: Rule, basis: Basis) -> bool:
    doubtful_law = (rule.unconfirmed or basis.unconfirmed_law) and rule.key not in tracer.evaluation.law.confirmed
    return doubtful_law or basis.unconfirmed_input


def _explain(tracer: Tracer, rule: Rule, position: int) -> tuple[Basis, Figures | None]:
    outcome = tracer.evaluation.outcomes(rule)[position]
    basis = Basis.of(map(tracer.basis, deciding_points(rule, position, outcome)))
    return basis, None if outcome is Outcome.NOT_APPLICABLE else _figures(tracer, rule, position)


def _figures(tracer: Tracer, rule: Rule, position: int) -> Figures | None:
    if rule.shows is None:
        return governing(tracer, Point(rule.test, rule.kind, position))
    cell = tracer.cell(Point(rule.shows, rule.kind, position))
    shown = None if isinstance(cell, Open) else rule.shows.type.public(cell)
    return Figures(show(rule.shows), "", shown, None) if isinstance(shown, Quantity) else None
