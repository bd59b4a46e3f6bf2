"""What columns and cells are called: the shipped names, with a user's laid over them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache

from pydantic import Field

from plancheck.documents.forms import Form, OneOrMore, Scalar, validate
from plancheck.documents.nodes import Section, Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems, Refusal, quoted
from plancheck.law.cache.keeping import kept
from plancheck.law.text.law_files import SHIPPED, read_document
from plancheck.law.vocabulary import Vocabulary
from plancheck.patterns import lazy_pattern

ANY_KIND = "any"
ID_KEYS = ("id", "globalid", "global id", "mark")
"""The headers, as `key` spells them, that always stand over a column of ids."""
ROLES = ("id", "count", "name", "not_used")
"""What a column may be, other than a fact."""
_SILENT_MARK = lazy_pattern(r"(?<=\b\w)\.(?=\w\b)|['’]")
_WORD = lazy_pattern(r"[^\W_]+")
_UNIT = lazy_pattern(r"\s*(?:[(\[]([^()\[\]]*)[)\]]|, ([^,()\[\]]+))$")


class NamesForm(Form):
    columns: dict[Scalar, dict[Scalar, OneOrMore[Scalar]]] = Field(default_factory=dict)
    cells: dict[Scalar, dict[Scalar, OneOrMore[Scalar]]] = Field(default_factory=dict)


class SizesForm(Form):
    several: Scalar
    of_an_opening: Scalar
    after_lumber: Scalar
    widest_feet: int
    tallest_feet: int


class WordsForm(Form):
    short: dict[Scalar, Scalar]
    titles: dict[Scalar, Scalar]
    describes: dict[Scalar, Scalar]
    listed_together: list[Scalar]
    plain_bands: list[Scalar]
    other_parts: list[Scalar]
    limit_bands: list[Scalar]
    groups: Scalar
    unused: list[Scalar]
    blank: list[Scalar]
    open: list[Scalar]
    ticks: list[Scalar]
    remarks: list[Scalar]
    call_sizes: list[Scalar]
    never_fractions: list[Scalar]
    sizes: SizesForm
    sums: list[Scalar]


class _ShippedForm(Form):
    schedules: NamesForm
    words: WordsForm


@cache
def _shipped() -> _ShippedForm:
    path = SHIPPED / "rules" / "schedule-names.yaml"
    return kept("schedule names", lambda: validate(_ShippedForm, read_document(path).section), on_disk=True)


def words() -> WordsForm:
    return _shipped().words


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """A header without its case, punctuation and abbreviations: `CLG. HT.` is `ceiling height`."""
    plain = unicodedata.normalize("NFKC", text[:200]).casefold().replace("×", " x ").replace("#", " number ")
    short = words().short
    return " ".join(short.get(word, word) for word in _WORD.findall(_SILENT_MARK.sub("", plain)))


def cell_key(text: str) -> str:
    return " ".join(re.sub(r"(?<=[a-z])-(?=[a-z])", " ", text.casefold().replace(".", "")).split())


def without_unit(header: str) -> tuple[str, str]:
    """`Height (ft)` as its name and what may be its unit."""
    found = _UNIT.search(header)
    return (header[: found.start()], (found[1] or found[2] or "").strip()) if found else (header, "")


class Names:
    def __init__(self, vocabulary: Vocabulary, own: Iterable[Section] = ()) -> None:
        self.vocabulary = vocabulary
        self._own = [validate(NamesForm, section) for section in own]
        self._own_columns: dict[str, dict[str, str]] = {}
        problems = Problems()
        for kind, meanings in (entry for form in self._own for entry in form.columns.items()):
            with problems.gathering(kind.source):
                name = ANY_KIND if plain_name(kind) == ANY_KIND else vocabulary.kind(kind)
                self._add_own(name, meanings, problems)
        for fact in (fact for form in self._own for fact in form.cells):
            if not any(vocabulary.find(kind, fact) for kind in vocabulary.kinds):
                problems.add(fact.source, f"{quoted(fact)} is not a fact of any kind.", "Correct its name.")
        problems.raise_any()

    def _add_own(self, kind: str, meanings: dict[Text, list[Text]], problems: Problems) -> None:
        columns = self._own_columns.setdefault(kind, {})
        for meaning, headers in meanings.items():
            with problems.gathering(meaning.source):
                role = plain_name(meaning)
                if role not in ROLES and kind == ANY_KIND:
                    raise Refusal(f"{quoted(meaning)} needs a kind.", "Put it under one, such as 'door'.")
                for name in without_unit(meaning)[0].split(" x ") if role not in ROLES else ():
                    self.vocabulary.fact(kind, name)
                for header in headers:
                    if columns.setdefault(key(header), role if role in ROLES else meaning) not in (role, meaning):
                        raise Refusal(f"The header {quoted(header)} has two meanings.", "Keep one of the two.")

    def own(self, kind: str) -> dict[str, str]:
        """The meaning of each header that the user has named."""
        return self._own_columns.get(ANY_KIND, {}) | self._own_columns.get(kind, {})

    def usual(self, kind: str) -> dict[str, str]:
        """The meaning of each usual header, best first."""
        return _usual(kind)

    def cell_values(self, fact: str) -> dict[str, str]:
        """Words that stand for a value of this fact."""
        forms = (_shipped().schedules, *self._own)
        entries = (values for form in forms for name, values in form.cells.items() if plain_name(name) == fact)
        return {cell_key(word): str(value) for values in entries for value, said in values.items() for word in said}

    @cached_property
    def of_facts(self) -> frozenset[str]:
        """The key of every header that gives a fact of some kind."""
        return _fact_keys(self.vocabulary) | {header for header, meaning in self._listed if meaning not in ROLES}

    @cached_property
    def known(self) -> frozenset[str]:
        return self.of_facts | {header for header, _ in self._listed} | {*ID_KEYS, "kind"}

    @cached_property
    def _listed(self) -> list[tuple[str, str]]:
        shipped = map(_usual, _shipped().schedules.columns)
        return [entry for columns in (*shipped, *self._own_columns.values()) for entry in columns.items()]


@cache
def _usual(kind: str) -> dict[str, str]:
    columns: dict[str, dict[Text, list[Text]]] = {str(name): own for name, own in _shipped().schedules.columns.items()}
    found: dict[str, str] = {}
    for meaning, headers in (entry for name in (kind, ANY_KIND) for entry in columns.get(name, {}).items()):
        for header in headers:
            found.setdefault(key(header), str(meaning))
    return found


@lru_cache(maxsize=16)
def _fact_keys(vocabulary: Vocabulary) -> frozenset[str]:
    return frozenset(key(name) for fact in vocabulary.declarations() for name in (fact.name, *fact.also_called))
