"""Which ordinances bear on a finding: those that change what it says about this element.

The rule is worked out as each ordinance found it and as it left it, by the one evaluator, and the two are compared.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.figures import Figures
from plancheck.checking.outcomes import Outcome
from plancheck.checking.tracing import Basis, Tracer
from plancheck.expressions.printing import show
from plancheck.law.citations import Ordinance
from plancheck.law.dependencies import dependencies, rule_dependencies
from plancheck.law.model import Change, Law, Rule, Value, Version
from plancheck.law.tables.table import Table

Explainer = Callable[[Tracer, Rule, int], tuple[Basis, Figures | None]]


class _Wording(NamedTuple):
    """One wording of a rule, with any values and tables of that time that differ from those in force."""

    rule: Rule
    others: tuple[Version, ...]


class _Trial(NamedTuple):
    """One rule before and after one ordinance. `readings` is empty if the two cannot be compared."""

    readings: tuple[_Wording, ...] = ()
    rewords: bool = False
    """It changed the clause number, the title, or nothing but words."""
    reaches_test: bool = False


_TRIALS: WeakKeyDictionary[Law, dict[Rule, dict[Ordinance, _Trial]]] = WeakKeyDictionary()
_TRACERS: WeakKeyDictionary[Tracer, dict[tuple[Version, ...], Tracer]] = WeakKeyDictionary()


def bearing_on(
    tracer: Tracer, rule: Rule, position: int, met: Sequence[Ordinance], explain: Explainer
) -> tuple[Ordinance, ...]:
    """The ordinances to cite.

    `met` are those that amended the rule, or a value or row that it read. Each of those is cited if its effect cannot
    be tested.
    """
    law = tracer.evaluation.law
    if not law.changes:
        return tuple(dict.fromkeys(met))
    known = _TRIALS.setdefault(law, {})
    if rule not in known:
        known[rule] = _trials(law, rule)
    trials = known[rule]

    def bears(ordinance: Ordinance) -> bool:
        trial = trials.get(ordinance, _Trial())
        if not trial.readings:
            return ordinance in met
        return trial.rewords or _makes_a_difference(tracer, trial, position, explain)

    return tuple(filter(bears, dict.fromkeys((*met, *trials))))


def _makes_a_difference(tracer: Tracer, trial: _Trial, position: int, explain: Explainer) -> bool:
    before, after = ((_tracer(tracer, reading), reading.rule) for reading in trial.readings)
    old, new = (each.evaluation.outcomes(rule)[position] for each, rule in (before, after))
    if old is not new:
        return True
    if new is Outcome.NOT_APPLICABLE or (new in (Outcome.PASS, Outcome.FAIL) and not trial.reaches_test):
        return False
    (old_basis, old_figures), (new_basis, new_figures) = explain(*before, position), explain(*after, position)
    if set(new_basis.gaps) - set(old_basis.gaps) or set(new_basis.reasons) - set(old_basis.reasons):
        return True
    return old_figures != new_figures or (new_figures is None and show(before[1].require) != show(after[1].require))


def _tracer(own: Tracer, reading: _Wording) -> Tracer:
    if not reading.others:
        return own
    known = _TRACERS.setdefault(own, {})
    if reading.others not in known:
        known[reading.others] = Tracer(Evaluation(_with(own.evaluation.law, reading.others), own.evaluation.building))
    return known[reading.others]


def _with(law: Law, others: Sequence[Version]) -> Law:
    values = {other.key: other for other in others if isinstance(other, Value)}
    tables = {other.key: other for other in others if isinstance(other, Table)}
    return replace(law, values={**law.values, **values}, tables={**law.tables, **tables})


def _with_former(law: Law, reading: _Wording) -> _Wording:
    """Adds the deleted values and tables that the reading needs."""
    needed = rule_dependencies(_with(law, (*law.former, *reading.others)), reading.rule)
    former = [item for item in law.former if item.key in (needed.values if isinstance(item, Value) else needed.tables)]
    return reading._replace(others=(*former, *reading.others))


def _trials(law: Law, rule: Rule) -> dict[Ordinance, _Trial]:
    needed = rule_dependencies(law, rule)
    keys = {"rule": {rule.key}, "value": needed.values.keys(), "table": needed.tables.keys()}
    ordinances = (change.ordinance for change in law.changes if change.key in keys[change.sort])
    # An adjustment, or a change that is not encoded, leaves no earlier wording to compare.
    comparable = {(change.key, change.ordinance) for change in law.changes}
    values = needed.values.items()
    untried = {by for key, value in values for by in value.citation.amendments if (key, by) not in comparable}
    return {by: _Trial() if by in untried else _trial(law, rule, by) for by in dict.fromkeys(ordinances)}


def _trial(law: Law, rule: Rule, ordinance: Ordinance) -> _Trial:
    changes = [c for c in law.changes if c.ordinance == ordinance and (c.sort != "rule" or c.key == rule.key)]
    before = _reading(rule, (change.before for change in changes))
    after = _reading(rule, (change.after for change in changes if not _is_last(law, change)))
    if not before.rule.kind == after.rule.kind == rule.kind or any(map(_rekeys, changes)):
        return _Trial()
    rewords = any(change.sort == "rule" for change in changes) and _rewords(before.rule, after.rule)
    before, after = _spliced(rule, before, after), _spliced(rule, after, before)
    try:
        before, after = _with_former(law, before), _with_former(law, after)
    except RecursionError:
        # A former value and a present one need each other.
        return _Trial()
    needed = rule_dependencies(_with(law, before.others), before.rule)
    in_use = {rule.key, *needed.values, *needed.tables}
    if any(change.key in in_use and not (change.before and change.after) for change in changes):
        return _Trial()
    tested = dependencies(law, (rule.test, rule.shows))
    in_test = {rule.key, *tested.values, *tested.tables}
    return _Trial((before, after), rewords, any(change.key in in_test for change in changes))


def _rekeys(change: Change) -> bool:
    """Whether it gave a table other keys, so that the formulas in force cannot read the old one."""
    before, after = change.before, change.after
    if not (isinstance(before, Table) and isinstance(after, Table)):
        return False
    return [key.name for key in before.keys] != [key.name for key in after.keys]


def _spliced(in_force: Rule, reading: _Wording, other: _Wording) -> _Wording:
    """The rule in force, with this reading's conditions or requirement only where the two readings differ."""
    rule, own = in_force, reading.rule
    if own is in_force:
        return reading
    if _conditions(own) != _conditions(other.rule):
        rule = replace(rule, when=own.when, unless=own.unless)
    if _requirement(own) != _requirement(other.rule):
        rule = replace(rule, require=own.require, within=own.within, shows=own.shows)
    return reading._replace(rule=rule)


def _is_last(law: Law, change: Change) -> bool:
    """Whether no later ordinance changed the same provision."""
    return change is [other for other in law.changes if (other.sort, other.key) == (change.sort, change.key)][-1]


def _reading(rule: Rule, versions: Iterable[Version | None]) -> _Wording:
    found = [version for version in versions if version]
    own = next((version for version in found if isinstance(version, Rule)), rule)
    return _Wording(own, tuple(version for version in found if version is not own))


def _rewords(before: Rule, after: Rule) -> bool:
    def heading(rule: Rule) -> tuple[str, ...]:
        return rule.citation.work, rule.citation.clause, rule.title

    same_logic = _conditions(before) == _conditions(after) and _requirement(before) == _requirement(after)
    return same_logic or heading(before) != heading(after)


def _conditions(rule: Rule) -> str:
    return show(rule.applies)


def _requirement(rule: Rule) -> tuple[str, str | None]:
    return show(rule.test), rule.review
