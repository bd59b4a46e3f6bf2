"""Fits a fact's label into a sentence. Labels are written to head a column, so not all of them are nouns."""

import re

from plancheck.law.declarations import Declaration
from plancheck.reports.content.phrases import uncapital

_AFTER_THE_NOUN = re.compile(r" (?:of|in|to|from|at|on|under|over|above|below|between|with|for) |,| \(")
_ASKING = ("how ", "what ", "where ", "which ")
_DANGLING = (" on", " to", " from", " by", " in", " with")


def noun(fact: Declaration) -> str:
    """A singular phrase, such as "the clear width" or "the number of posts"."""
    label = uncapital(fact.label)
    is_plural = bool(re.search(r"[^sui]s$", _AFTER_THE_NOUN.split(label)[0]))
    if label.startswith(_ASKING):
        return label
    if fact.type.sort != "number" and (label.endswith(_DANGLING) or (is_plural and " " not in label)):
        # A label such as "Opens on" or "Serves" is half a sentence.
        about = uncapital(re.split(r" \(|[:;,]", fact.about)[0].removesuffix("."))
        return about if about.startswith((*_ASKING, "the ", "whether ")) else f"the {about}"
    if is_plural and fact.whole:
        return f"the number of {label}"
    if fact.type.sort == "number" and (is_plural or re.match(r"(?!distance|drop|step)[\w ]+ to ", label)):
        return f"the figure for “{label}”"
    return f"the {label}"


def statement(fact: Declaration) -> str:
    """The statement that is true when a yes-or-no fact is yes."""
    return uncapital(fact.about).removesuffix(".")


def asked_about(fact: Declaration) -> str:
    """The words for a fact that follow "show" or "confirm"."""
    return f"whether {statement(fact)}" if fact.type.sort == "boolean" else noun(fact)


def verb(fact: Declaration, operator: str) -> str:
    """What to do to the figure so that it comes to stand in that relation to its limit."""
    is_level = fact.label.lower().endswith("height") and "clear" not in fact.label.lower()
    if operator[0] == ">":
        return "raise" if is_level else "increase"
    return "change" if operator[0] != "<" else "lower" if is_level else "reduce"
