"""Applies amendments to a pack's provisions, for editions and for jurisdictions alike."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import groupby
from typing import cast

from plancheck.documents.nodes import Items, Section, Text
from plancheck.errors import Problems, Refusal, Source, quoted
from plancheck.law.amending.amendments import Amendment
from plancheck.law.amending.blame import still_needed
from plancheck.law.amending.clauses import Clauses, sections_of
from plancheck.law.amending.targets import ADJUSTED, check_clashes, creates, in_clause, named, new_key, only_one
from plancheck.law.own_names import make_room
from plancheck.law.text.law_files import written_by_user
from plancheck.law.text.provisions import (
    Action,
    Deletion,
    Key,
    Omission,
    PackText,
    Provision,
    Provisions,
    RowChange,
    Unsettled,
)

_OPPOSITES = {"require": ("review", "shows"), "review": ("require",), "rows": ("grid",), "grid": ("rows",)}
_SUBSTANCE = {"require", "review", "formula", "rows", "grid"}


def amend(text: PackText, amendments: Sequence[Amendment]) -> PackText:
    """Apply one author's amendments, oldest first."""
    if not amendments:
        return text
    draft = _Draft(text)
    problems = Problems()
    for _, same_day in groupby(sorted(amendments, key=_order), key=_start):
        draft.start_day()
        for amendment in same_day:
            with problems.gathering(amendment.source):
                draft.apply(amendment)
    problems.raise_any()
    draft.provisions |= still_needed(draft.deleted_by_user, draft.provisions)
    changes, deletions, removed = tuple(draft.changes), tuple(draft.deletions), tuple(draft.removed)
    text = replace(text, omissions=_still_left_out(text.omissions, amendments, draft.provisions))
    return replace(text, provisions=draft.provisions, changes=changes, deletions=deletions, removed=removed)


def _still_left_out(
    omissions: Sequence[Omission], amendments: Sequence[Amendment], provisions: Provisions
) -> tuple[Omission, ...]:
    """A clause that a place deletes outright has nothing left to check."""
    standing = [item for item in provisions.values() if not (item.unsettled and item.unsettled.deleted)]
    deleted = [item.clauses for item in amendments if item.action == "delete" and item.clauses and item.by]

    def is_gone(omission: Omission, clauses: Clauses) -> bool:
        """What is spared of a long run of clauses keeps only the omissions of its own section."""
        if clauses.share_of(omission) < 1:
            return False
        left = [item for item in standing if clauses.share_of(item) and item.sort in ("rule", "obligation")]
        return not any(section.share_of(item) for section in sections_of(omission) for item in left)

    return tuple(item for item in omissions if not any(is_gone(item, clauses) for clauses in deleted))


def left_out(amendment: Amendment, owner: str) -> Omission:
    """A change that is not encoded, as the report lists it."""
    about = amendment.changes.get("about")
    what = (
        "How the printed code differs" if amendment.corrects else f"The change made by {amendment.by or 'this edition'}"
    )
    words = what + (f": {about.strip()}" if about else "")
    return Omission(owner, str(amendment.clauses or amendment.target), words)


def _start(amendment: Amendment) -> date:
    return amendment.period.since or date.min


def _order(amendment: Amendment) -> tuple[date, int]:
    """On one day, a clause is deleted before anything is added to it, and `not_encoded` is applied last."""
    whole = amendment.clauses is not None
    return _start(amendment), 3 if amendment.action == "not_encoded" else (amendment.action != "delete") if whole else 2


class _Draft:
    def __init__(self, text: PackText) -> None:
        self.provisions = dict(text.provisions)
        self.changes = list(text.changes)
        self.deletions = list(text.deletions)
        self.removed = list(text.removed)
        self.deleted_by_user: Provisions = {}
        self._pack = text.pack.id
        self._added: set[Key] = set()
        self.start_day()

    def start_day(self) -> None:
        self._before = dict(self.provisions)
        self._hits: dict[Key, list[Amendment]] = {}
        self._cleared: dict[Key, Source] = {}

    def apply(self, amendment: Amendment) -> None:
        if amendment.clauses:
            for key in in_clause(amendment, self.provisions):
                if amendment.action != "not_encoded" or key not in self._added:
                    self._change(amendment, key)
            return
        if not creates(amendment) and self._is_gone(amendment):
            return
        key = new_key(amendment) if creates(amendment) else only_one(amendment.target, self._before | self.provisions)
        if key in self._cleared and not creates(amendment):
            if amendment.action == "delete":
                return
            cause = f"{quoted(amendment.target)} is deleted with its clause at {self._cleared[key]}."
            raise Refusal(cause, "Name it there under 'except'.")
        self._hits.setdefault(key, []).append(amendment)
        check_clashes(self._hits[key])
        if creates(amendment):
            self._create(amendment, key)
        else:
            self._change(amendment, key)

    def _is_gone(self, amendment: Amendment) -> bool:
        """Whether a parent has already deleted the target.

        Deleting it again is harmless; any other change is refused.
        """
        if named(amendment.target, self._before | self.provisions):
            return False
        name = amendment.target.rpartition(" ")[2]
        earlier = next((gone for gone in self.deletions if name in (gone.name, gone.name.partition(".")[2])), None)
        if earlier and amendment.action != "delete":
            cause = f"The amendment has nothing to change: {quoted(name)} is deleted at {earlier.target.source}."
            raise Refusal(cause, "Remove this amendment, or bring the provision back with 'add' and all its keys.")
        return earlier is not None

    def _create(self, amendment: Amendment, key: Key) -> None:
        sort, name = key
        twin, adjusts = self.provisions.get(key), amendment.action == "adjust"
        replaceable = twin and (key in self._cleared or (adjusts and twin.adjusts))
        if twin and not replaceable and not make_room(self.provisions, key, amendment.source):
            raise Refusal(f"There is already a {sort} {quoted(name)}.", "Use 'replace', or another id.")
        fields = amendment.changes.without("for") if sort == "value" else amendment.changes
        if sort in ("rule", "obligation"):
            fields = fields.updated({"id": amendment.target})
        if adjusts and "clause" not in fields:
            fields = fields.updated({"clause": Text(amendment.by or "", amendment.source)})
        fact = name.partition(".")[2].removeprefix(ADJUSTED) if adjusts else ""
        new = Provision(sort, name, fields, amendment.source, amendment.ordinances, adjusts=fact)
        self.provisions[key] = new if adjusts else new.succeeding(None, amendment.ordinances)
        self._cleared.pop(key, None)
        self._added.add(key)
        self.changes.append(Text(name, amendment.source))

    def _change(self, amendment: Amendment, key: Key) -> None:
        old = self.provisions[key]
        self.changes.append(Text(old.name, amendment.source))
        if amendment.action == "not_encoded":
            self.provisions[key] = _unsettled(old, amendment, _not_encoded(amendment, old))
        elif amendment.row:
            if old.sort != "table":
                raise Refusal(f"{quoted(old.name)} is a {old.sort}, which has no rows.", "Name a table.")
            same_day = frozenset(other.source for other in self._hits[key][:-1])
            evidence, ordinances = amendment.changes.get("evidence"), amendment.ordinances
            action = cast(Action, amendment.action)
            change = RowChange(action, amendment.row, evidence, ordinances, amendment.source, same_day)
            self.provisions[key] = replace(old, row_changes=(*old.row_changes, change)).succeeding(old, ordinances)
        elif amendment.action == "delete":
            self._delete(amendment, key)
        else:
            self.provisions[key] = replace(
                old,
                fields=_changed(old.fields, amendment),
                amendments=old.amendments + amendment.ordinances,
                row_changes=() if {"rows", "grid"} & amendment.changes.keys() else old.row_changes,
                unsettled=None if _SUBSTANCE & set(amendment.changes) else old.unsettled,
            ).succeeding(old, amendment.ordinances)

    def _delete(self, amendment: Amendment, key: Key) -> None:
        old, clauses = self.provisions[key], amendment.clauses
        reason = (
            f"{amendment.by or 'This edition'} deletes {clauses or old.name}, which this rests on. Decide what applies."
        )
        if clauses and clauses.share_of(old) < 1:
            self.provisions[key] = _unsettled(old, amendment, Unsettled(reason, ("when", "unless")))
            return
        if clauses and old.sort in ("value", "table"):
            # Another clause may still need it.
            self.provisions[key] = _unsettled(old, amendment, Unsettled(reason, deleted=True))
        else:
            del self.provisions[key]
            if old.sort in ("value", "table") and written_by_user(amendment.source):
                self.deleted_by_user[key] = _unsettled(old, amendment, Unsettled(reason, deleted=True))
            self.removed += [old] if amendment.ordinances else []
        if clauses:
            self._cleared[key] = amendment.source
        self.changes += [Text(tag, amendment.source) for tag in _listed(old.fields.get("raises"))]
        self.deletions += [
            Deletion(self._pack, old.name, old.clause, by, amendment.target) for by in amendment.ordinances
        ]


def _not_encoded(amendment: Amendment, old: Provision) -> Unsettled:
    about = amendment.changes.get("about")
    change = f" ({about.strip().rstrip('.')})" if about else ""
    if amendment.corrects:
        return Unsettled(f"The printed {old.clause} differs{change}. Check it in the book.", amendment.unchanged)
    reason = f"{amendment.by or 'This edition'} amends {amendment.clauses or old.clause or old.name}{change}"
    return Unsettled(f"{reason}, and the change is not encoded. Check the amended text.", amendment.unchanged)


def _unsettled(old: Provision, amendment: Amendment, mark: Unsettled) -> Provision:
    if earlier := old.unsettled:
        reason = earlier.reason if mark.reason in earlier.reason else f"{earlier.reason} {mark.reason}"
        unchanged = tuple(key for key in mark.unchanged if key in earlier.unchanged)
        mark = Unsettled(reason, unchanged, earlier.deleted or mark.deleted)
    return replace(
        old, unsettled=mark, amendments=tuple(dict.fromkeys(old.amendments + amendment.ordinances)), history=()
    )


def _changed(fields: Section, amendment: Amendment) -> Section:
    changes = amendment.changes
    if "id" in changes:
        raise Refusal("An amendment cannot change an id.", "Delete the old provision and add a new one.")
    removed = [key for key, value in changes.items() if value == "none"]
    displaced = [other for key in changes.without(*removed) for other in _OPPOSITES.get(key, ())]
    # The words of a correction were written for the old requirement.
    displaced += ["correction"] if "require" in changes or "review" in changes else []
    fields = fields.without(*displaced).updated(changes).without(*removed)
    for key, more in amendment.additions.items():
        conditions = Items(amendment.source, [*_listed(fields.get(key)), *more])
        fields = fields.updated({Text(key, amendment.source): conditions})
    return fields


def _listed(node: object) -> list[Text]:
    return [item for item in (node if isinstance(node, list) else [node]) if isinstance(item, Text)]
