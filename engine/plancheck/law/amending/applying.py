"""Applies amendments to a pack's provisions, for editions and for jurisdictions alike."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from itertools import combinations, groupby

from plancheck.documents.nodes import Items, Section
from plancheck.errors import Problems, Refusal, Source, quoted, suggest
from plancheck.law.amending.amendments import Amendment
from plancheck.law.citations import Ordinance
from plancheck.law.text.provisions import Provision, Provisions, RowChange, Sort

_OPPOSITES = {"require": ("review", "shows"), "review": ("require",)}


def amend(provisions: Provisions, amendments: Sequence[Amendment]) -> Provisions:
    """Apply one author's amendments, oldest first."""
    result = dict(provisions)
    problems = Problems()
    for _, group in groupby(sorted(amendments, key=_start), key=_start):
        same_day = list(group)
        hits: dict[tuple[Sort, str], list[Amendment]] = {}
        before = dict(result)
        for amendment in same_day:
            with problems.gathering(amendment.source):
                key = _new_key(amendment) if _creates(amendment) else _target(amendment.target, before | result)
                hits.setdefault(key, []).append(amendment)
                _check_clashes(hits[key])
                old = result.get(key)
                _apply(amendment, key, result, frozenset(other.source for other in hits[key][:-1]))
                if key in result:
                    result[key] = result[key].succeeding(old, amendment.ordinances)
    problems.raise_any()
    return result


def deleted_by(amendments: Sequence[Amendment], before: Provisions) -> list[tuple[Provision, Ordinance]]:
    """The provisions of `before` that the amendments remove whole."""
    return [
        (before[key], ordinance)
        for amendment in amendments
        if amendment.action == "delete" and amendment.row is None
        for key in _hits(amendment.target, before)
        for ordinance in amendment.ordinances
    ]


def check_targets(provisions: Provisions, amendments: Sequence[Amendment]) -> None:
    """Refuse amendments that could hit nothing on any date, so that a slip shows before it comes into force."""
    known = {*provisions, *(_new_key(amendment) for amendment in amendments if _creates(amendment))}
    problems = Problems()
    for amendment in amendments:
        with problems.gathering(amendment.source):
            if not _creates(amendment):
                _target(amendment.target, known)
    problems.raise_any()


def _start(amendment: Amendment) -> date:
    return amendment.period.since or date.min


def _creates(amendment: Amendment) -> bool:
    return amendment.action == "add" and amendment.row is None


def _new_key(amendment: Amendment) -> tuple[Sort, str]:
    name, changes = str(amendment.target), amendment.changes
    if "formula" in changes:
        return "value", name if "." in name else f"{changes.get('for')}.{name}"
    return "table" if "rows" in changes else "obligation" if "category" in changes else "rule", name


def _hits(target: str, known: Iterable[tuple[Sort, str]]) -> list[tuple[Sort, str]]:
    def names(sort: Sort, name: str) -> tuple[str, ...]:
        short = name.partition(".")[2] if sort == "value" else name
        return name, short, f"{sort} {name}", f"{sort} {short}"

    ending = target.rpartition(" ")[2]
    return [key for key in known if key[1].endswith(ending) and target in names(*key)]


def _target(target: str, known: Collection[tuple[Sort, str]]) -> tuple[Sort, str]:
    hits = _hits(target, known)
    if not hits:
        remedy = suggest(target, (name for _, name in known), "Name a rule, value, table or obligation of the pack.")
        raise Refusal(f"The amendment hits nothing: there is no {quoted(target)} to amend.", remedy)
    if len(hits) > 1:
        choices = " or ".join(f"'{sort} {name}'" for sort, name in sorted(hits))
        raise Refusal(f"{quoted(target)} could mean more than one thing.", f"Write {choices}.")
    return hits[0]


def _check_clashes(hits: Sequence[Amendment]) -> None:
    def touched(amendment: Amendment) -> set[str]:
        keys = {"require" if key == "review" else key for key in amendment.changes}
        return {"row"} if amendment.row else keys - {"note", "evidence"}

    for first, second in combinations(hits, 2):
        removed = any(amendment.action == "delete" and not amendment.row for amendment in (first, second))
        both = touched(first) | touched(second)
        excepted = ("unless" in touched(second) and first.exceptions) or {"row", "rows"} <= both
        if second is hits[-1] and (removed or excepted or (touched(first) & touched(second)) - {"row"}):
            cause = f"This amendment of {quoted(second.target)} clashes with the one at {first.source}."
            raise Refusal(cause, "Join them, or give the later one its own date.")


def _apply(amendment: Amendment, key: tuple[Sort, str], provisions: Provisions, same_day: frozenset[Source]) -> None:
    sort, name = key
    if _creates(amendment):
        if key in provisions:
            raise Refusal(f"There is already a {sort} {quoted(name)}.", "Use 'replace', or another id.")
        fields = amendment.changes.without("for") if sort == "value" else amendment.changes
        if sort in ("rule", "obligation"):
            fields = fields.updated({"id": amendment.target})
        provisions[key] = Provision(sort, name, fields, amendment.source, amendment.ordinances)
    elif amendment.row:
        if sort != "table":
            raise Refusal(f"{quoted(name)} is a {sort}, which has no rows.", "Name a table.")
        evidence = amendment.changes.get("evidence")
        change = RowChange(amendment.action, amendment.row, evidence, amendment.ordinances, amendment.source, same_day)
        provisions[key] = replace(provisions[key], row_changes=(*provisions[key].row_changes, change))
    elif amendment.action == "delete":
        del provisions[key]
    else:
        old = provisions[key]
        provisions[key] = replace(
            old,
            fields=_changed(old.fields, amendment),
            amendments=old.amendments + amendment.ordinances,
            row_changes=() if "rows" in amendment.changes else old.row_changes,
        )


def _changed(fields: Section, amendment: Amendment) -> Section:
    changes = amendment.changes
    if "id" in changes:
        raise Refusal("An amendment cannot change an id.", "Delete the old provision and add a new one.")
    removed = [key for key, value in changes.items() if value == "none"]
    displaced = [other for key in changes.without(*removed) for other in _OPPOSITES.get(key, ())]
    fields = fields.without(*displaced).updated(changes).without(*removed)
    if amendment.exceptions:
        old = fields.get("unless") or []
        exceptions = [*(old if isinstance(old, list) else [old]), *amendment.exceptions]
        fields = fields.updated({"unless": Items(amendment.source, exceptions)})
    return fields
