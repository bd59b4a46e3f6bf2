"""What a header means: a fact with its unit, the sides of a size, or something close to a fact."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from difflib import get_close_matches
from typing import NamedTuple

from plancheck.buildings.readers.schedules.names import ROLES, Names, key, without_unit, words
from plancheck.documents.scalars import plain_name
from plancheck.documents.sheets import header_name
from plancheck.errors import Refusal, quoted
from plancheck.law.declarations import Declaration
from plancheck.law.own_names import renamed_facts
from plancheck.law.vocabulary import Vocabulary
from plancheck.patterns import lazy_pattern
from plancheck.quantities.dimensions import PLAIN
from plancheck.quantities.units import is_thermal_letter, read_unit

_NOT_A_UNIT = lazy_pattern(r"y(es)? ?(/|or) ?no?|true ?/ ?false|f(ee)?t ?(-|/|&|and) ?in(ches)?|-?", re.IGNORECASE)
_KEYS = ("id", "mark", "kind", "quantity", "count")
_CLOSE = 0.8
_MOST_LETTERS_LOST = 3


class Meaning(NamedTuple):
    facts: tuple[Declaration, ...]
    """One fact, or several where each cell is a size such as 36" x 80"."""
    unit: str
    rank: int = 0
    """0 if the header is the fact's name or the user's word for it. Else its place among the usual names."""


class Header(NamedTuple):
    text: str
    bands: tuple[str, ...] = ()
    """The headers above it that span several columns, from the top."""
    is_band_guessed: bool = False
    """The band starts over another column, and nothing shows where it ends."""

    def joined(self, kind: str, names: Names) -> str:
        """As one name: `Width` under `Size` is the width, but under `Rough Opening` it is not."""
        plain = {key(band) for band in (*words().plain_bands, kind, f"{kind}s", f"{kind} size")}
        text, unit = without_unit(self.text)
        bands = [without_unit(band) for band in self.bands]
        unit = unit or next((own for _, own in reversed(bands) if is_unit(own)), "")
        telling = " ".join(band for band, _ in bands if key(band) not in plain)
        alone = self.text if text != self.text or not unit else f"{text} ({unit})"
        whole = f"{telling} {alone}".strip()
        if not telling or key(f"{telling} {text}") in names.known:
            is_open = self.is_band_guessed and key(text) in names.of_facts and len(telling.split()) == 1
            return f"{alone}, or {whole}" if is_open else whole
        stands_alone = " " in key(text) or key(text) in _KEYS
        if any(f" {key(word)} " in f" {key(telling)} " for word in words().limit_bands) and key(text) not in _KEYS:
            return whole
        if is_other_part(telling):
            return alone if stands_alone and self.is_band_guessed else whole
        fact = names.vocabulary.find(kind, text) if kind else None
        return alone if stands_alone or (fact and fact.type.sort != "number") else whole


def is_unit(text: str) -> bool:
    try:
        return bool(text and read_unit(text[:100])) and not is_thermal_letter(text)
    except Refusal:
        return False


def is_other_part(header: str) -> bool:
    return any(f" {key(part)} " in f" {key(header)} " for part in words().other_parts)


def role_of(header: str, kind: str, names: Names) -> tuple[str, int]:
    """`id`, `count`, `name`, `not_used` or nothing, and its rank."""
    usual, own = names.usual(kind), names.own(kind)
    for spelling in (key(header), key(header).removeprefix(f"{key(kind)} ")):
        if spelling in own:
            return (own[spelling], 0) if own[spelling] in ROLES else ("", 0)
        if kind and names.vocabulary.find(kind, header_name(header)):
            break
        if usual.get(spelling) in ROLES:
            return usual[spelling], list(usual).index(spelling) + 1
    return "", 0


def meaning_of(header: str, kind: str, names: Names) -> Meaning | None:
    vocabulary, own = names.vocabulary, names.own(kind)
    header = " ".join(unicodedata.normalize("NFKC", header).strip(" :?*").split())[:200]
    name, unit = without_unit(header)
    if (meaning := own.get(key(header))) or (meaning := own.get(key(name))):
        stated = without_unit(meaning)[1] if key(header) in own else unit
        return _listed(without_unit(meaning)[0], stated or (unit if is_unit(unit) else ""), 0, kind, vocabulary)

    def by_name(text: str) -> Declaration | None:
        text = header_name(text)
        return vocabulary.find(kind, text) or vocabulary.find(kind, text.removeprefix(f"{plain_name(kind)}_"))

    usual = names.usual(kind)
    is_lumber = by_name(header) and " x " in usual.get(key(header), "")
    if not is_lumber and (found := _fact_and_unit(header, by_name)):
        return found
    spelled_out = {key(fact): fact for fact in vocabulary.kinds[kind]}
    for text, stated in ((header, ""), (name, unit), header.rpartition(" ")[::2]):
        for spelling in (key(text), key(text).removeprefix(f"{key(kind)} ")):
            meaning = spelled_out.get(spelling) if not is_lumber else None
            rank = list(usual).index(spelling) + 2 if spelling in usual and not meaning else 1
            with suppress(Refusal):
                if found := _listed(meaning or usual.get(spelling, ""), stated, rank, kind, vocabulary):
                    return found
    return _fact_and_unit(header, by_name)


def _listed(meaning: str, unit: str, rank: int, kind: str, vocabulary: Vocabulary) -> Meaning | None:
    # A usual name means the shipped fact, even where a user's pack has taken that fact's name for another.
    renamed = renamed_facts(vocabulary) if rank > 1 else {}
    facts = [vocabulary.find(kind, renamed.get((kind, name), name)) for name in meaning.split(" x ")]
    if meaning in ROLES or not (facts[0] and all(facts)):
        return None
    found = Meaning((), "") if _NOT_A_UNIT.fullmatch(unit) else _with_unit(facts[0], [unit], unit)
    return Meaning(tuple(filter(None, facts)), found.unit, rank) if found else None


def _fact_and_unit(header: str, find: Callable[[str], Declaration | None]) -> Meaning | None:
    """For a header such as `Height (ft)` or `height_ft`."""
    if fact := find(header):
        return Meaning((fact,), "")
    name, unit = without_unit(header)
    if fact := find(name):
        return Meaning((fact,), "") if _NOT_A_UNIT.fullmatch(unit) else _with_unit(fact, [unit], header)
    for gap in re.finditer("[ _]", header):
        unit = header[gap.end() :]
        spellings = [unit.replace("_", " "), unit.replace("_", "/")]
        # `Height min` names something else, so here a unit must suit the fact.
        with suppress(Refusal):
            if (fact := find(header[: gap.start()])) and (found := _with_unit(fact, spellings, header)):
                return found
    return None


def _with_unit(fact: Declaration, spellings: list[str], header: str) -> Meaning | None:
    units = {}
    for spelling in filter(None, spellings) if fact.type.unit else ():
        with suppress(Refusal):
            unit = read_unit(spelling)
            if unit.dimension == fact.type.dimension or not is_thermal_letter(spelling):
                units[spelling] = unit
    for spelling, unit in units.items():
        if unit.dimension == fact.type.dimension:
            return Meaning((fact,), unit.symbol if unit.dimension != PLAIN else spelling)
    for unit in units.values():
        cause = f"The unit in {quoted(header)} is {unit.dimension}, where {fact.type.dimension} is needed."
        raise Refusal(cause, f"Use a unit such as {fact.expects}.")
    return None


def misspelt(header: str, kind: str, names: Names) -> Declaration | None:
    """The fact whose name this is, but for a few letters or the order of its words."""
    facts = {key(name): fact for name, fact in names.vocabulary.kinds[kind].items()}
    spelling = key(re.split(r"[(\[]", header)[0]).removeprefix(f"{key(kind)} ")
    if role_of(without_unit(header)[0], kind, names)[0] or is_other_part(header):
        return None
    reordered = [name for name in facts if sorted(name.split()) == sorted(spelling.split())]
    close = reordered or get_close_matches(spelling, facts, n=1, cutoff=_CLOSE)
    return facts[close[0]] if close and abs(len(close[0]) - len(spelling)) <= _MOST_LETTERS_LOST else None


def akin(header: str, kind: str, names: Names) -> list[Declaration]:
    """The facts whose names hold this header's words, or lie within it: `Load (plf)` and `Design vertical load`."""
    name = without_unit(header)[0]
    own = set(key(name).split()) - {key(kind)}
    if not own or role_of(name, kind, names)[0] or is_other_part(header):
        return []
    named = ((set(key(fact.name).split()), fact) for fact in names.vocabulary.kinds[kind].values())
    return [fact for other, fact in named if own <= other or other <= own]
