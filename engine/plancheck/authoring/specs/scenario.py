"""The world that one Gherkin scenario builds up: a law, and a building to check against it."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from pathlib import Path

from plancheck.authoring.specs.nearby_files import law_near
from plancheck.buildings.assembly import assemble
from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import Building, Claim
from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Refusal, Source, quoted, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.library import LawSort, Library
from plancheck.law.model import Law, Rule


@lru_cache(maxsize=64)
def _law_near(library: Library, folder: Path) -> dict[tuple[LawSort, str], Path]:
    """Kept for each library, so that a new library sees new files."""
    return law_near(folder)


@lru_cache(maxsize=64)
def _laws(library: Library, folder: Path) -> dict[tuple[object, ...], Law | InputError]:
    """Each law that a run's scenarios name, or why it does not load. It is read once for them all."""
    return {}


class Scenario:
    def __init__(self, library: Library, feature: Path) -> None:
        self.packs: tuple[str, ...] = ()
        self.jurisdiction: str | None = None
        self.date: date | None = None
        self.source = Source(str(feature))
        """Where the step that is being run is written."""
        self.asserted: list[Finding] = []
        """The findings whose outcomes the scenario has stated."""
        self.obligations_named: list[str] = []
        self._library = library
        self._folder = feature.parent
        self._draft = Draft()
        self._building: tuple[Law, Building] | None = None
        self._report: Report | None = None

    @property
    def law(self) -> Law:
        if not (self.packs or self.jurisdiction):
            raise Refusal("The scenario names no law.", "Start with 'Given the pack X' or 'Given the jurisdiction X'.")
        choice = (self.packs, self.jurisdiction, self.date)
        laws = _laws(self._library, self._folder)
        if choice not in laws:
            try:
                laws[choice] = self._library.law(*choice, self._folder)
            except InputError as error:
                laws[choice] = error
        if isinstance(law := laws[choice], InputError):
            raise InputError(*law.problems)
        return law

    @property
    def building(self) -> Building:
        law = self.law
        if self._building is None or self._building[0] is not law:
            self._building, self._report = (law, assemble(self._draft, law.vocabulary)), None
        return self._building[1]

    @property
    def report(self) -> Report:
        building = self.building
        if self._report is None:
            self._report = Report(self.law, building)
        return self._report

    def reference(self, what: LawSort, name: str) -> str:
        """An id means the user's own file near the feature, before any other of that id."""
        return str(_law_near(self._library, self._folder).get((what, name), name))

    def _text(self, words: str) -> Text:
        return Text(words, self.source)

    def add(self, description: str, name: str | None) -> DraftElement:
        """`description` is a kind, after any choices and yes-or-no facts."""
        words = description.split()
        start = next((at for at in range(len(words)) if self._is_kind(words[at:])), len(words) - 1)
        kind = self.law.vocabulary.kind(" ".join(words[start:]))
        if kind in SINGLE_KINDS:
            element = self.element(kind)
        else:
            element = DraftElement(self._text(kind), name or kind, self.source)
            self._draft.elements.append(element)
        self.state(element, [self._qualifier(kind, word.rstrip(",")) for word in words[:start]])
        return element

    def _is_kind(self, words: Sequence[str]) -> bool:
        return plain_name(" ".join(words)) in map(plain_name, self.law.vocabulary.kinds)

    def _qualifier(self, kind: str, word: str) -> tuple[str, str]:
        vocabulary = self.law.vocabulary
        if (fact := vocabulary.find(kind, word)) and fact.type.sort == "boolean":
            return fact.name, "yes"
        owners = [
            fact.name
            for fact in vocabulary.kinds[kind].values()
            if not fact.same_as and plain_name(word) in map(plain_name, fact.type.choices or ())
        ]
        if not owners:
            raise Refusal(f"{quoted(word)} is not a choice or a yes-or-no fact of a {kind}.", "Put it in the table.")
        # The order is fixed, so that a later fact with the same choice does not change what a scenario means.
        return next((name for name in vocabulary.described_by.get(kind, ()) if name in owners), owners[0]), word

    def element(self, name: str) -> DraftElement:
        """The element with this id, or the only one of this kind."""
        elements = self._draft.elements
        found = [item for item in elements if item.id == name] or [e for e in elements if e.kind == plain_name(name)]
        if not found and name in SINGLE_KINDS:
            elements.append(DraftElement(self._text(name), name, self.source))
            return elements[-1]
        if len(found) != 1:
            remedy = suggest(name, (item.id for item in elements), "Describe it first.")
            raise Refusal(f"{quoted(name)} is not the name of one element of the scenario.", remedy)
        return found[0]

    def state(self, element: DraftElement, rows: Sequence[Sequence[str]]) -> None:
        self._building = None
        for row in rows:
            if len(row) != 2:
                raise Refusal("Each row needs a fact and its value.", "Give the table two columns.")
            name, text = row
            if [other[0] for other in rows].count(name) > 1:
                raise Refusal(f"{quoted(name)} is repeated.", "Keep one of the two.")
            if name.startswith("claim "):
                claimed = self._text(plain_name(name.removeprefix("claim ")))
                others = tuple(claim for claim in element.claims if claim.name != claimed)
                element.claims = (*others, Claim(claimed, self._text(text))) if text else others
            else:
                element.facts[self.law.vocabulary.fact(element.kind, name).name] = self._text(text)

    def declare_none(self, kind: str) -> None:
        self._building = None
        self._draft.empty_kinds.append(self._text(kind))

    def position(self, kind: str, name: str | None) -> int:
        positions = self.report.evaluation.positions(kind)
        name = name.removeprefix("the ") if name else None
        if name in positions:
            return positions[name]
        if name is None and len(positions) == 1:
            return 0
        if name is None and positions:
            raise Refusal(f"The scenario has more than one {kind}.", "Say which, as in 'for W1' or 'of W1'.")
        raise Refusal(f"The scenario has no {kind}{f' {quoted(name)}' if name else ''}.", "Describe it first.")

    def finding(self, rule: Rule, element: str | None) -> Finding:
        return self.report.finding(rule, self.position(rule.kind, element))


class Replay(Scenario):
    """A scenario stopped at one of its expectations, so that the expectation can be put to any law."""

    def __init__(self, law: Law, building: Building) -> None:
        self.source, self.asserted, self.obligations_named = Source(""), [], []
        self._fixed = law
        self._building, self._report = (law, building), None

    @property
    def law(self) -> Law:
        return self._fixed
