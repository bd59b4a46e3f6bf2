"""A blank building file that asks only for what a law checks."""

import json
import textwrap
from collections.abc import Mapping

from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import UNKNOWN
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import law_dependencies
from plancheck.law.model import Law
from plancheck.reports.content.wording import law_words
from plancheck.reports.formats.terminal import printable
from plancheck.version import FORMAT

Heading = Mapping[str, str | list[str]]
"""The keys of `project:` that are known already."""

Asked = dict[str, list[Declaration]]
"""The facts to ask for, by kind."""

BLANK_KEYS = {
    "name": "The project's name",
    "address": "Where it is to be built",
    "applicant": "Who applies for the permit",
    "permit_date": "Year-month-day. The law of that day applies",
}
_WIDTH = 116


def asked_facts(law: Law) -> Asked:
    """The facts that the law reads, in the vocabulary's order, less those that it works out or sets itself."""
    reached = law_dependencies(law).facts
    wanted = reached.keys() - {*law.supplied, *(("site", name) for name in law.site_values)}
    kinds = {rule.kind for rule in law.rules} | {kind for kind, _ in reached}
    asked = {
        kind: [law.vocabulary.as_asked(fact) for name, fact in facts.items() if (kind, name) in wanted]
        for kind, facts in law.vocabulary.kinds.items()
        if kind in kinds
    }
    return {kind: facts for kind, facts in asked.items() if facts or kind not in SINGLE_KINDS}


def guidance(fact: Declaration) -> str:
    """What the fact is, what to type, and what a blank means."""
    words = f"{fact.about.strip().rstrip('.')} ({fact.expects})."
    if fact.same_as:
        return f"{words} Same as {fact.same_as} if blank."
    if fact.default is UNKNOWN:
        return words
    unless = f", unless {' or '.join(fact.ask_if_stated)} is given" if fact.ask_if_stated else ""
    return f"{words} Taken as {fact.type.show(fact.default)} if blank{unless}."


def yaml_template(law: Law, heading: Heading, asked: Asked) -> str:
    lines = _comment(f"A building to check against: {law_words(law)}.", 0)
    lines += _comment("Give each measurement its unit, as in 8'-6\" or 2.4 m. Leave blank what you do not know:", 0)
    lines += _comment("'plancheck check' asks for the facts that still matter.", 0)
    lines += [f"format: {FORMAT}", "", "project:"]
    lines += [f"  {key}:  # {about}" for key, about in BLANK_KEYS.items() if key not in heading]
    lines += [f"  {key}: {json.dumps(value, ensure_ascii=False)}" for key, value in heading.items()]
    for kind in SINGLE_KINDS:
        if kind in asked:
            lines += ["", f"{kind}:", *_blanks(asked[kind], 2)]
    if listed := [kind for kind in asked if kind not in SINGLE_KINDS]:
        lines += ["", "elements:"]
    for kind in listed:
        advice = f"Copy the block for each {spaced(kind)}, with its own id. With none, write '{kind}: none'."
        lines += [*_comment(advice, 2), f"  {kind}:", f"    {kind}-1:", *_blanks(asked[kind], 6), ""]
    return "\n".join(lines).rstrip() + "\n"


def _blanks(facts: list[Declaration], indent: int) -> list[str]:
    lines = []
    for fact in facts:
        key, words = f"{' ' * indent}{fact.name}:", printable(guidance(fact))
        fits = len(key) + len(words) + 4 <= _WIDTH
        lines += [f"{key}  # {words}"] if fits else [*_comment(words, indent), key]
    return lines


def _comment(words: str, indent: int) -> list[str]:
    start = " " * indent + "# "
    return textwrap.wrap(
        printable(words), _WIDTH, initial_indent=start, subsequent_indent=start, break_on_hyphens=False
    )
