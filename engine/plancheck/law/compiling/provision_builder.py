"""Makes a rule, a value or an obligation from its keys."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import spaced
from plancheck.errors import Refusal, located, quoted
from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, Type
from plancheck.law.compiling.unsettled import (
    unsettled_obligation,
    unsettled_rule,
    unsettled_value,
)
from plancheck.law.declarations import check_name, declared_kind
from plancheck.law.letter_style import correction_wording
from plancheck.law.model import CLAIM_PREFIX, DOUBT_PREFIX, Obligation, Rule, Value
from plancheck.law.text.forms import CitedForm, ConditionalForm, ObligationForm, RuleForm, ValueForm
from plancheck.law.text.provisions import PackText, Provision
from plancheck.law.vocabulary import Vocabulary
from plancheck.limits import TAGS_BEFORE_AN_OBLIGATION
from plancheck.quantities.units import read_unit


@dataclass
class ProvisionBuilder:
    text: PackText
    provision: Provision
    vocabulary: Vocabulary
    scopes: Mapping[tuple[str, str], Node]
    """Each pack's `applies` condition, by pack and kind."""
    bind: Callable[[str, Text, Type | None], Node]
    """Compiles one of the pack's formulas, given the kind of element and any type that it must have."""

    def value(self, adjusted: Type | None) -> Value:
        """`adjusted` is the type of the fact that the value adjusts, if it adjusts one."""
        kind, _, name = self.provision.name.partition(".")
        check_name(name)
        form = validate(ValueForm, self.provision.fields)
        declared = Type.measured_in(read_unit(form.unit)) if form.unit else None
        declared = adjusted or declared
        formula = self.bind(self._kind(kind), form.formula, declared)
        if declared is None and formula.type.dimension.powers:
            raise Refusal(f"The formula gives {formula.type}, but the value has no unit.", "Add 'unit'.")
        value = Value(
            **self._cited(form, kind),
            name=name,
            about=str(form.about or spaced(name).capitalize()).strip(),
            type=declared or replace(formula.type, unit=None),
            formula=formula,
            within=self._conditions(kind, "and", form.within),
            stricter=form.stricter,
        )
        return unsettled_value(value, self.provision.unsettled)

    def rule(self) -> Rule:
        form = validate(RuleForm, self.provision.fields)
        if bool(form.require) == bool(form.review) or (form.shows and not form.review):
            raise Refusal("A rule needs either require or review.", "Give one; 'shows' goes with review.")
        for prefix, named in ((CLAIM_PREFIX, "a designer's figure"), (DOUBT_PREFIX, "a doubt")):
            if form.id.startswith(prefix):
                raise Refusal(f"An id that starts with '{prefix}' names {named}.", "Choose another.")
        with located(form.kind.source):
            kind = self._kind(form.kind)
        shows = self.bind(kind, form.shows, None) if form.shows else None
        if shows and shows.type.sort != "number":
            raise Refusal(f"{quoted(show(shows))} is not a figure.", "Show a number.")
        rule = Rule(
            **self._conditional(form, kind),
            require=self._conditions(kind, "and", form.require) or tree.ToReview(str(form.review).strip()),
            within=self._conditions(kind, "and", form.within),
            shows=shows,
            correction=correction_wording(form.correction),
            cites_table=form.cites_table,
        )
        return unsettled_rule(rule, self.provision.unsettled)

    def obligation(self) -> Obligation:
        form = validate(ObligationForm, self.provision.fields)
        if len(form.after) > TAGS_BEFORE_AN_OBLIGATION:
            raise Refusal(f"'after' lists more than {TAGS_BEFORE_AN_OBLIGATION} tags.", "Chain two obligations.")
        obligation = Obligation(
            **self._conditional(form, self._kind(form.kind or "building")),
            category=form.category,
            after=tuple(dict.fromkeys(map(str, form.after))),
            raises=tuple(dict.fromkeys(map(str, (self.provision.former_name or form.id, form.id, *form.raises)))),
        )
        return unsettled_obligation(obligation, self.provision.unsettled)

    def _cited(self, form: CitedForm, kind: str) -> dict[str, Any]:
        citation = self.text.pack.cite(form.clause, form.document, form.edition, self.provision.amendments)
        citation = replace(citation, formerly=str(form.formerly)) if form.formerly else citation
        return {
            "pack": self.text.pack.id,
            "kind": kind,
            "citation": self.text.pack.own_check(citation)
            if isinstance(form, RuleForm) and form.own_check
            else citation,
            "unconfirmed": form.evidence == "unconfirmed",
            "note": str(form.note or "").strip(),
            "source": self.provision.source,
        }

    def _conditional(self, form: ConditionalForm, kind: str) -> dict[str, Any]:
        return self._cited(form, kind) | {
            "id": str(form.id),
            "title": str(form.title).strip(),
            "scope": self.scopes.get((self.text.pack.id, kind)),
            "when": self._conditions(kind, "and", form.when),
            "unless": self._conditions(kind, "or", form.unless),
        }

    def _conditions(self, kind: str, operator: str, conditions: Sequence[Text]) -> Node | None:
        return tree.joined(operator, [self.bind(kind, condition, BOOLEAN) for condition in conditions])

    def _kind(self, name: str) -> str:
        return declared_kind(name, self.vocabulary.kinds)
