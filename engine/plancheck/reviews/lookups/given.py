"""Reads the facts of a lookup as a builder writes them: `2x10`, `16 in o.c.`, `SPF`, `snow=30`."""

import re
from collections.abc import Sequence
from contextlib import suppress

from plancheck.buildings.assembly import assemble
from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import Building
from plancheck.buildings.shorthand import spelled_out
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, spaced
from plancheck.errors import Problems, Refusal, Source, quoted, refuse, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law
from plancheck.quantities.printing import Quantity
from plancheck.reviews.lookups.limits import Limit

SOURCE = Source("lookup")
_ON_CENTER = re.compile(r"\s*(o\.?/?c\.?|on cent(er|re)s?)$", re.IGNORECASE)
BARE_NUMBER = re.compile(r"[-+]?[\d.,]+( \d+/\d+)?|\d+/\d+")


def facts_of(law: Law, limit: Limit) -> dict[str, Declaration]:
    """All that could bear on the limit, by the name that a user gives: `spacing`, `site.ground_snow_load`."""
    nodes = [place.node for place in limit.places] + [own for r in limit.rules for own in (r.test, r.applies)]
    facts = (fact for fact in dependencies(law, nodes).facts.values() if fact.type.sort != "reference")
    found = {name_of(fact, limit): fact for fact in facts if fact.kind in (limit.kind, *SINGLE_KINDS)}
    site = {fact.name for fact in found.values() if fact.kind == "site"} - law.site_values.keys()
    for table in law.tables.values():
        if table.fills_site and any(column.name in site for column in table.columns):
            place = law.vocabulary.kinds["site"][table.keys[0].name]
            found[name_of(place, limit)] = place
    return found


def name_of(fact: Declaration, limit: Limit) -> str:
    return fact.name if fact.kind == limit.kind else f"{fact.kind}.{fact.name}"


def read_given(law: Law, limit: Limit, words: Sequence[str]) -> dict[str, str]:
    """Each word is `name=value`, or a value that only one of the facts could have."""
    if all(rule.review for rule in limit.rules):
        return {}  # no fact could change what is said
    facts, problems = facts_of(law, limit), Problems()
    given: dict[str, str] = {}
    for word in sorted((word.strip() for word in words), key=lambda word: "=" not in word):
        with problems.gathering():
            named = re.fullmatch(r"([^=<>]+)=(.*)", word, re.DOTALL)
            open_facts = {name: fact for name, fact in facts.items() if name not in given}
            pairs = [(_named(facts, named[1]), named[2].strip())] if named else _unnamed(law, limit, open_facts, word)
            for name, text in pairs:
                if name in given:
                    raise Refusal(f"{quoted(name)} is given twice.", "Keep one of the two.")
                given[name] = text
    problems.raise_any()
    return {name: _with_unit(law, facts[name], text) for name, text in given.items() if text}


def building_of(law: Law, limit: Limit, given: dict[str, str]) -> Building:
    """A building of one element, which holds the facts given."""
    facts = facts_of(law, limit)
    elements = {kind: DraftElement(Text(kind, SOURCE), kind, SOURCE) for kind in (*SINGLE_KINDS, limit.kind)}
    for name, text in given.items():
        elements[facts[name].kind].facts[facts[name].name] = Text(text, SOURCE)
    return assemble(Draft(elements=list(elements.values())), law.vocabulary)


def _with_unit(law: Law, fact: Declaration, text: str) -> str:
    text = _ON_CENTER.sub("", text) if fact.type.unit else text
    if not (fact.type.unit and BARE_NUMBER.fullmatch(text)):
        return text
    own = fact.type.unit.symbol
    metric = Quantity(1, own).in_system(law.vocabulary.letter.units).unit
    if law.vocabulary.letter.units != "si" or metric == own:
        return f"{text} {own}"
    # Under a metric code, a spacing of 400 is in millimetres and one of 16 in inches. A span of 4 could be either.
    readings = [f"{text} {unit}" for unit in (own, *(("mm", "m") if metric in ("mm", "m") else (metric,)))]
    plausible = law.vocabulary.plausible(fact)
    likely = [each for each in readings if not plausible or plausible.holds(fact.read(each))]
    if len(likely) == 1 or fact.read(readings[0]) == 0:
        return (likely or readings)[0]
    cause = f"The unit of {quoted(text)} for the {spaced(fact.name)} is not clear."
    raise refuse(None, cause, f"Write {' or '.join(likely or readings)}.")


def _named(facts: dict[str, Declaration], spelling: str) -> str:
    """By its name or its label, or by some words of them."""
    wanted = plain_name(spelling.strip().replace(".", "_"))
    names = {
        name: {plain_name(own.replace(".", "_")) for own in (name, fact.name, fact.label, *fact.also_called)}
        for name, fact in facts.items()
    }
    found = (
        [name for name in facts if plain_name(name.replace(".", "_")) == wanted]
        or [name for name in facts if wanted in names[name]]
        or [name for name in facts if f"_{wanted}_" in f"_{facts[name].name}_"]
        or [name for name in facts if any(f"_{wanted}_" in f"_{own}_" for own in names[name])]
    )
    if len(found) == 1:
        return found[0]
    if found:
        raise Refusal(f"{quoted(spelling)} fits several facts.", f"Write one of {', '.join(found)}.")
    remedy = suggest(wanted, facts, f"Its facts are {', '.join(facts)}.")
    raise Refusal(f"{quoted(spelling)} does not bear on this limit.", remedy)


def _unnamed(law: Law, limit: Limit, facts: dict[str, Declaration], word: str) -> list[tuple[str, str]]:
    first, at, spacing = word.partition("@")
    if at and not any(_reads(law, fact, word) for fact in facts.values()):
        rest = _unnamed(law, limit, facts, first.strip()) if first.strip() else []
        return [*rest, *_unnamed(law, limit, facts, _ON_CENTER.sub("", spacing.strip()) + " o.c.")]
    if _ON_CENTER.search(word) and not any(fact.type.choices and _reads(law, fact, word) for fact in facts.values()):
        return [(_named(facts, "spacing"), word)]
    found = [name for name, fact in facts.items() if _reads(law, fact, word)]
    if not BARE_NUMBER.fullmatch(word):
        found = [name for name in found if facts[name].type.choices] or found
    # A measurement is more likely a key of the table than the figure that is asked for.
    found = [name for name in found if facts[name] is not limit.subject] or found
    if len(found) == 1:
        return [(found[0], word)]
    if found:
        names = " or ".join(spaced(name) for name in found)
        raise Refusal(f"{quoted(word)} could be the {names}.", f"Say which, as in {quoted(f'{found[0]}={word}')}.")
    raise Refusal(f"{quoted(word)} is not a value of any fact here.", f"Write NAME=VALUE, with {', '.join(facts)}.")


def _reads(law: Law, fact: Declaration, word: str) -> bool:
    stated = {fact.name: Text(word, SOURCE)}
    if spelled_out(stated, law.vocabulary.kinds[fact.kind], Problems()) != stated:
        return True
    with suppress(Refusal):
        fact.read(word)
        return fact.type.sort != "text" or bool(fact.type.choices)
    return False
