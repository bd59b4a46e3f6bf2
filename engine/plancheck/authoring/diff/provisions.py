"""Lists what was added, removed, renumbered and changed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from plancheck.authoring.diff.direction import Shift, Shifts, cell_shift, opposite, together
from plancheck.authoring.diff.pairing import paired
from plancheck.expressions.printing import show
from plancheck.law.dependencies import Dependencies, dependencies, rule_dependencies
from plancheck.law.model import ConditionalProvision, Law, Obligation, Rule
from plancheck.reports.formats.law_listings import evidence, rule_parts

Status = Literal["added", "removed", "changed", "renumbered"]
Effect = Literal["stricter", "laxer", "same", "undecided"]
_EFFECTS: dict[Shift, Effect] = {1: "stricter", -1: "laxer", 0: "same", None: "undecided"}


class ChangedPart(NamedTuple):
    what: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Difference:
    sort: Literal["rule", "obligation", "site value"]
    id: str
    title: str
    status: Status
    effect: Effect
    old_clause: str | None
    new_clause: str | None
    changes: tuple[ChangedPart, ...]


def differences(old: Law, new: Law) -> list[Difference]:
    shifts = Shifts(old, new)
    pairs = [*paired(old.rules, new.rules), *paired(old.obligations, new.obligations)]
    found = (_difference(before, after, old, new, shifts) for before, after in pairs)
    return [*filter(None, found), *_site_differences(old, new)]


def _difference(
    before: ConditionalProvision | None, after: ConditionalProvision | None, old: Law, new: Law, shifts: Shifts
) -> Difference | None:
    either = after or before
    assert either
    clauses = [item.citation.clause if item else None for item in (before, after)]
    status: Status
    if before and after:
        old_reach, new_reach = _reach(old, before), _reach(new, after)
        assumed = _changed_defaults(old_reach, new_reach)
        changes = _changes(_wording(old, before, old_reach), _wording(new, after, new_reach)) + assumed
        if not changes and clauses[0] == clauses[1]:
            return None
        status, shift = "changed" if changes else "renumbered", None if assumed else _strictness(before, after, shifts)
    else:
        changes = _changes(_parts(before) if before else {}, _parts(after) if after else {})
        status, shift = ("added", 1) if after else ("removed", -1)
    sort: Literal["rule", "obligation"] = "rule" if isinstance(either, Rule) else "obligation"
    return Difference(sort, either.id, either.title, status, _EFFECTS[shift], clauses[0], clauses[1], changes)


def _strictness(old: ConditionalProvision, new: ConditionalProvision, shifts: Shifts) -> Shift:
    if old.kind != new.kind:
        return None
    applies = shifts.of(old.applies, new.applies)
    if isinstance(old, Rule) and isinstance(new, Rule):
        return together((applies, opposite(shifts.of(old.test, new.test)))) if old.review == new.review else None
    assert isinstance(old, Obligation) and isinstance(new, Obligation)
    return applies if (old.title, old.after, old.raises) == (new.title, new.after, new.raises) else None


def _changes(old: Mapping[str, str], new: Mapping[str, str]) -> tuple[ChangedPart, ...]:
    return tuple(
        ChangedPart(what, old.get(what), new.get(what)) for what in {**old, **new} if old.get(what) != new.get(what)
    )


def _parts(item: ConditionalProvision) -> dict[str, str]:
    if isinstance(item, Rule):
        return rule_parts(item)
    assert isinstance(item, Obligation)
    parts = {name: show(node) for name, node in (("when", item.when), ("unless", item.unless)) if node}
    return parts | {"category": item.category} | ({"after": ", ".join(item.after)} if item.after else {})


def _wording(law: Law, item: ConditionalProvision, behind: Dependencies) -> dict[str, str]:
    """All that a provision says, with all that it rests on."""
    mark = evidence(law, item) if isinstance(item, Rule) else "unconfirmed" if item.unconfirmed else "read"
    return {"title": item.title, "for": item.kind, **_parts(item), **dict(_behind(behind)), "evidence": mark}


def _reach(law: Law, item: ConditionalProvision) -> Dependencies:
    return rule_dependencies(law, item) if isinstance(item, Rule) else dependencies(law, (item.applies,))


def _changed_defaults(old: Dependencies, new: Dependencies) -> tuple[ChangedPart, ...]:
    """The changes to the default or the `same_as` of each fact that both sides read."""

    def defaults(side: Dependencies) -> dict[str, str]:
        facts = (fact for key, fact in side.facts.items() if key in old.facts and key in new.facts)
        return {
            f"default of {fact.name}": fact.same_as or fact.type.show_decimal(fact.default, digits=9) for fact in facts
        }

    return _changes(defaults(old), defaults(new))


def _behind(found: Dependencies) -> Iterator[tuple[str, str]]:
    for value in found.values.values():
        yield value.name, show(value.expression)
    for table in found.tables.values():
        for row in table.rows:
            for column, cell in zip(table.columns, row.cells, strict=True):
                yield (
                    f"{table.name}.{column.name} for {row.case}",
                    (column.type.show if table.layout else column.type.show_decimal)(cell, digits=9),
                )


def _site_differences(old: Law, new: Law) -> Iterator[Difference]:
    for name in {**old.site_values, **new.site_values}:
        before, after = old.site_values.get(name), new.site_values.get(name)
        fact = (new if after else old).vocabulary.kinds["site"][name]
        shift = cell_shift(before[0], after[0]) if before and after else None
        if shift == 0:
            continue
        shift = {"higher": shift, "lower": opposite(shift), None: None}[fact.stricter]
        status: Status = "changed" if before and after else "added" if after else "removed"
        change = ChangedPart(name, *(str(side[1].text) if side else None for side in (before, after)))
        old_by, new_by = (side[1].by if side else None for side in (before, after))
        yield Difference("site value", name, fact.about, status, _EFFECTS[shift], old_by, new_by, (change,))
