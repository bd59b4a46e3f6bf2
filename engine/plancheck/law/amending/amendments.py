"""Reads amendments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from plancheck.documents.forms import keys_of, validate
from plancheck.documents.nodes import Section, Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems, Refusal, Source, quoted
from plancheck.law.amending.clauses import Clauses, read_clauses
from plancheck.law.citations import Ordinance
from plancheck.law.periods import Period
from plancheck.law.text.forms import AmendmentForm

Verb = Literal["replace", "delete", "add", "adjust", "not_encoded"]

_OWN_KEYS = keys_of(AmendmentForm)
_VERBS: tuple[Verb, ...] = ("replace", "delete", "add", "adjust", "not_encoded")
_KEYS_OF = {"delete": ("note", "evidence"), "not_encoded": ("note", "evidence", "about")}


@dataclass(frozen=True, eq=False)
class Amendment:
    action: Verb
    target: Text
    changes: Section
    row: object
    by: str | None
    period: Period
    source: Source
    additions: Mapping[str, tuple[Text, ...]] = field(default_factory=dict)
    """Conditions to add under `when` and `unless`."""
    clauses: Clauses | None = None
    """Set where the target is a clause, and not an id."""
    spared: tuple[Text, ...] = ()
    unchanged: tuple[str, ...] = ()
    corrects: bool = False
    """It brings the pack into line with the printed code. No ordinance changed the law, so none is cited."""
    in_place_of: str = ""
    """The `local_wording` that it corrects. It is passed over on a day when the wording is another."""

    @property
    def ordinances(self) -> tuple[Ordinance, ...]:
        return (Ordinance(self.by, self.period.since),) if self.by else ()


def read_amendments(sections: Iterable[Section], local: bool) -> list[Amendment]:
    """One amendment for each target. A jurisdiction's (`local`) name their ordinance; an edition's have no dates."""
    amendments = []
    problems = Problems()
    for section in sections:
        with problems.gathering(section.source):
            amendments += _read(section, local)
    problems.raise_any()
    return amendments


def _read(section: Section, local: bool) -> list[Amendment]:
    own = [key for key in section if plain_name(key) in _OWN_KEYS]
    changes = section.without(*own, *(key for key, value in section.items() if value is None))
    form = validate(AmendmentForm, section.without(*changes))
    changes = Section(section.source, ((_plain_key(key), value) for key, value in changes.items()))
    actions = [(action, targets) for action in _VERBS if (targets := getattr(form, action))]
    if len(actions) != 1:
        raise Refusal(
            "An amendment needs exactly one of replace, delete, add, adjust and not_encoded.", "Use just one."
        )
    if form.by and form.corrected_by:
        raise Refusal("An amendment is either an ordinance's or a correction.", "Keep 'by' or 'corrected_by'.")
    if local and not (form.by or form.corrected_by):
        raise Refusal("The amendment does not name its ordinance.", "Add it, as in 'by: Ordinance 12-34'.")
    if not local and (form.since or form.until):
        raise Refusal("An edition's differences have no dates.", "Date the adoption in a jurisdiction.")
    [(action, targets)] = actions
    _check_keys(action, form, changes, [read_clauses(target) for target in targets])
    by, period = str(form.by) if form.by else None, Period.of(form, section.source)
    additions = {key: tuple(more) for key, more in (("when", form.also_when), ("unless", form.also_unless)) if more}
    shared = changes, form.row, by, period, section.source, additions
    rest = tuple(form.spared), tuple(form.unchanged), bool(form.corrected_by), str(form.in_place_of or "")
    return [Amendment(action, target, *shared, read_clauses(target), *rest) for target in targets]


def _check_keys(action: Verb, form: AmendmentForm, changes: Section, clauses: list[Clauses | None]) -> None:
    if action == "replace" and not (changes or form.row or form.also_unless or form.also_when):
        raise Refusal("The amendment changes nothing.", "Give the keys that change.")
    if action == "adjust" and "formula" not in changes:
        raise Refusal("The adjustment has no formula.", "Add one, as in 'formula: max(snow_load, 25 psf)'.")
    if any(clauses) and (action in ("add", "adjust") or form.row):
        raise Refusal("A whole clause can be replaced, deleted or marked as not encoded.", "Give an id here.")
    allowed = _KEYS_OF.get("delete" if form.row else action)
    strays = [*changes.without(*allowed)] if allowed else []
    strays += ["except"] if form.spared and not any(clauses) else []
    strays += ["unchanged"] if form.unchanged and action != "not_encoded" else []
    strays += ["also_when"] if form.also_when and (action != "replace" or form.row) else []
    strays += ["also_unless"] if form.also_unless and action in ("adjust", "not_encoded") else []
    strays += ["in_place_of"] if form.in_place_of and not form.corrected_by else []
    strays += ["row"] if form.row and action in ("adjust", "not_encoded") else []
    for key in strays:
        raise Refusal(f"{quoted(key)} has no meaning in this amendment.", "Make it an amendment of its own.")


def _plain_key(key: Any) -> Text:
    return Text(plain_name(key), key.source)
