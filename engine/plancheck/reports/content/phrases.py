"""Small pieces of English: names, lists and sentences."""

import datetime
import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from plancheck.buildings.model import Element
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.citations import Citation
from plancheck.law.model import Law
from plancheck.reports.content.whereabouts import STAND_IN, is_unnamed, whereabouts

STANDINGS = {"proposed": "a proposal", "historical": "no longer in force", "research": "not a code"}
_MONTHS = "January February March April May June July August September October November December"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapital(text: str) -> str:
    """Leaves alone a first word such as CO, R-value or I-joist."""
    first = text.partition(" ")[0]
    is_plain = first == "A" or (first[1:2].isalpha() and first[1:].islower())
    return text[:1].lower() + text[1:] if is_plain else text


def plain_words(name: str) -> str:
    """An id or a choice as ordinary words. A mark such as W-1 keeps its hyphen."""
    return re.sub(r"(?<=[a-z]{2})-(?=[a-z0-9])", " ", spaced(name))


def listed(words: Sequence[str], most: int = 1000, last: str = "and") -> str:
    """As in "a, b and c". Semicolons part phrases that hold commas."""
    words = [*words[: most - 1], f"{len(words) - most + 1} more"] if len(words) > most else words
    if len(words) < 2:
        return "".join(words)
    if len(words) > 2 and any(re.search(", | and ", each.partition(" (")[0]) for each in words):
        return f"{'; '.join(words[:-1])}; {last} {words[-1]}"
    return f"{', '.join(words[:-1])} {last} {words[-1]}"


def item_numbers(numbers: Iterable[int]) -> str:
    """As in "items 1 to 4 and 7"."""
    ordered, parts = sorted(numbers), []
    for _, pairs in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in pairs]
        parts += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return f"item{'s' * (len(ordered) > 1)} {listed(parts)}"


def long_date(day: datetime.date) -> str:
    """In English whatever the machine's locale."""
    return f"{_MONTHS.split()[day.month - 1]} {day.day}, {day.year}"


def cited(text: str, clause: str) -> str:
    """The clause goes inside the last full stop."""
    text = text.strip()
    if not clause:
        return text if text.endswith((".", "?", "!")) else f"{text}."
    return f"{text} ({clause})" if text.endswith(("?", "!")) else f"{text.removesuffix('.')} ({clause})."


def clause_of(citation: Citation, law: Law | None = None) -> str:
    """Given the law, it also says where the clause is, if a reader would take it for the code's own."""
    if citation.is_own_check:
        return ""
    codes = [pack.document for pack in law.packs if pack.standing == "adopted"] if law else []
    if law and citation.standing != "adopted" and (codes or citation.standing == "research"):
        return f"{citation.document}, {citation.edition}, {citation.clause}; {STANDINGS[citation.standing]}"
    part = next((citation.document[len(code) + 2 :] for code in codes if citation.document.startswith(f"{code}, ")), "")
    return f"{part}, {citation.clause}" if part else citation.clause


def element_name(report: Report, kind: str, element_id: str) -> str:
    """What a builder calls it: "Bedroom 2", "stair S1". Empty for the building and the site."""
    if kind in SINGLE_KINDS:
        return ""
    vocabulary = report.law.vocabulary
    element = report.evaluation.elements(kind)[report.evaluation.positions(kind)[element_id]]
    noun = vocabulary.letter.say(vocabulary.words(kind).label)
    where = whereabouts(report, element)
    if where and is_unnamed(element):
        name = f"{noun} {where.which}" if where.which else f"the {noun}" if where.words else f"an unnamed {noun}"
        return f"{name} {where.words}".strip()
    if element.from_ifc and element.source and not element.source.detail and " of " in element.label:
        # It was found by measuring, and its label describes it: "Open edge of Gallery".
        return STAND_IN.sub(lambda owner: _owner_name(report, owner[0]), f"the {uncapital(element.label)}")
    return f"{_with_noun(report, element, noun)} {where.words if where else ''}".strip()


def _owner_name(report: Report, stand_in: str) -> str:
    elements = (element for listed in report.building.elements.values() for element in listed)
    owner = next((each for each in elements if each.label.partition(",")[0] == stand_in), None)
    return element_name(report, owner.kind, owner.id) if owner else "an unnamed element"


def _with_noun(report: Report, element: Element, noun: str) -> str:
    facts = report.law.vocabulary.kinds[element.kind]
    label = plain_words(element.label) if element.label == element.id else element.label
    # A name such as Kitchen or Back stair already says what the thing is.
    stated = (cell for name, cell in element.facts.items() if facts[name].design_choice is False)
    head = re.split(r" (?:on|of|in|with) ", noun)[0].split()[-1]
    telling = (head, *(cell for cell in stated if isinstance(cell, str)))
    if any(word.lower() in label.lower() for word in telling):
        return label
    # Two phrases in a row read as one: "wall covering vinyl siding".
    return f"{noun} “{label}”" if " " in noun and re.fullmatch(r"[a-z]+( [a-z]+)+", label) else f"{noun} {label}"


def element_names(report: Report, kind: str, ids: Sequence[str], most: int) -> str:
    """As in "walls North and South"."""
    words, say = report.law.vocabulary.words(kind), report.law.vocabulary.letter.say
    names, noun = [element_name(report, kind, each) for each in dict.fromkeys(ids)], f"{say(words.label)} "
    if len(names) > 1 and all(name.startswith(noun) for name in names):
        return f"{say(words.plural)} {listed([name.removeprefix(noun) for name in names], most)}"
    return listed(names, most)
