"""Turns what a plan set shows into proposals, and says what could not be read."""

from collections import Counter
from collections.abc import Iterable
from pathlib import PurePath

from plancheck.buildings.draft import Draft, DraftElement, DrawnTable
from plancheck.buildings.model import EXISTS, Proposed
from plancheck.buildings.readers.drawings.certificate_rows import METHOD, certified_elements
from plancheck.buildings.readers.drawings.criteria import Statement
from plancheck.buildings.readers.drawings.gaps import Gaps, SheetsGiven
from plancheck.buildings.readers.drawings.labels import Label
from plancheck.buildings.readers.drawings.plan_set import PlanSet, open_plans
from plancheck.buildings.readers.drawings.schedules import read_found
from plancheck.buildings.readers.drawings.shapes import SheetPlace
from plancheck.buildings.readers.drawings.sources import source_on
from plancheck.buildings.readers.drawings.survey import survey
from plancheck.buildings.readers.drawings.wording import wording
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, spaced
from plancheck.errors import Problem, Source, located
from plancheck.law.own_names import renamed_facts
from plancheck.phrasing import first_few


def read_plans(content: bytes, file: str, names: Names, drawn: Iterable[DrawnTable], given: SheetsGiven) -> Draft:
    """`given` is shared by all the plan sets of one building."""
    own = tuple(table for table in drawn if PurePath(table.file).name == PurePath(file).name)
    for table in (table for table in own if table.kind):
        with located(table.source):
            names.vocabulary.kind(table.kind)
    with located(Source(file)):
        return _Reading(open_plans(content, file), file, names, own, given).draft()


class _Reading:
    def __init__(
        self, plans: PlanSet, file: str, names: Names, drawn: tuple[DrawnTable, ...], given: SheetsGiven
    ) -> None:
        self._file, self._names, self._drawn = file, names, drawn
        self._sheets, self._found, self._log = plans.sheets(), survey(plans, names, drawn), Log()
        self._given, self._gaps = given, Gaps(self._found, self._sheets, file, names.vocabulary, self._log)

    def draft(self) -> Draft:
        listed = [f"{sheet.number or sheet} {sheet.title}".strip() for sheet in self._sheets]
        self._log.notes.append(f"The sheets of {self._file}: {'; '.join(listed)}.")
        tables = list(read_found(self._found.schedules, self._file, self._names, self._log))
        for found in (found for found in self._found.schedules if found.repeats):
            others = first_few(list(dict.fromkeys(map(str, found.repeats))))
            self._log.notes.append(f"'{found.title}' on {found.sheet} is repeated on {others}, and counts once.")
        labelled = self._labelled([element for table in tables for element in table.elements])
        certified = [own for found in self._found.certificates for own in certified_elements(found, self._source)]
        worded = map(self._as_shipped, (*labelled, *self._criteria(), *certified))
        parts = [*tables, *(Draft(elements=[element]) for element in worded)]
        self._gaps.tell(self._drawn, self._given)
        self._tell_of_editions()
        return Draft(parts=[*parts], notes=self._log.notes, open_matters=self._log.open_matters)

    def _as_shipped(self, element: DraftElement) -> DraftElement:
        """The shipped words give the shipped facts, even where a user's pack has taken their names for others."""
        renamed, proposed = renamed_facts(self._names.vocabulary), element.proposed or {}
        element.proposed = {renamed.get((element.kind, name), name): value for name, value in proposed.items()}
        return element

    def _source(self, place: SheetPlace) -> Source:
        return source_on(self._file, self._sheets[place.page - 1], place.box)

    def _criteria(self) -> list[DraftElement]:
        statements = [(own, "from the design criteria") for own in self._found.criteria]
        for certificate in self._found.certificates:
            entries, source = certificate.entries, source_on(self._file, self._sheets[certificate.page - 1])
            facts = wording().certificate.facts.items()
            statements += [(entries[entry]._replace(name=fact), METHOD) for entry, fact in facts if entry in entries]
            said = "; ".join(f"{entry.name}: {entry.text}" for entry in entries.values())
            self._log.notes.append(f"The energy certificate on page {certificate.page} of {self._file} states: {said}.")
            if certificate.fails:
                problem = Problem(
                    source, "The certificate does not say that the house passes.", "Ask for one that does."
                )
                self._log.leave_open("The energy certificate does not pass", problem)
        return [self._single(statement, method) for statement, method in statements]

    def _single(self, statement: Statement, method: str) -> DraftElement:
        (kind, name), source = statement.name.split("."), self._source(statement.place)
        return DraftElement(Text(kind, source), kind, source, proposed={name: Proposed(statement.text, source, method)})

    def _labelled(self, scheduled: list[DraftElement]) -> list[DraftElement]:
        """Where a kind has a schedule, a label only adds to the row that has its number or its name."""
        kinds, elements = {element.kind for element in scheduled}, []
        counts: Counter[tuple[str, str]] = Counter()
        same: dict[tuple[object, ...], str] = {}
        on_sheet: Counter[tuple[object, ...]] = Counter()
        left_out: list[Label] = []
        for label in (label for label in self._found.labels if label.kind in self._names.vocabulary.kinds):
            name = _scheduled_as(label, scheduled) if label.kind in kinds else ""
            if label.kind in kinds and not name:
                left_out.append(label)
                continue
            sheet = self._sheets[label.place.page - 1]
            looks = (label.kind, plain_name(label.name), label.number, *(text for text, _ in label.facts.values()))
            on_sheet[sheet, looks] += 1
            # Two sheets show the same room if it has a number or a size, or if they show the same floor.
            is_particular = label.is_room and (label.number or len(label.facts) > 1 or label.name[-1].isdigit())
            identity = (looks, on_sheet[sheet, looks], None if is_particular else sheet.title or sheet)
            if not name and identity not in same:
                base = label.number or label.name
                counts[label.kind, base] += 1
                same[identity] = base + (f" #{counts[label.kind, base]}" if counts[label.kind, base] > 1 else "")
            elements.append(self._element(label, name or same[identity], is_new=not name))
        for kind in dict.fromkeys(kind for kind, _ in counts):
            cause = f"The {spaced(kind)}s were found from what is written on the plans, so some may have been missed."
            self._log.leave_open(
                f"The list of {spaced(kind)}s may be incomplete",
                Problem(Source(self._file), cause, "Count them on the plans, and add any others."),
            )
        self._gaps.tell_of_rooms(left_out, [row for row in scheduled if row.id not in {own.id for own in elements}])
        if left_out:
            told = first_few(list(dict.fromkeys(f"{label.kind} {label.name}" for label in left_out)))
            self._log.notes.append(f"Labels in {self._file} that are left out, as a schedule lists their kind: {told}.")
        return elements

    def _element(self, label: Label, name: str, is_new: bool) -> DraftElement:
        page, source = label.place.page, self._source(label.place)
        method = f"from the {'labels' if label.is_room else 'call sizes'} on {self._sheets[page - 1]}"
        facts = label.facts | {EXISTS: ("yes", label.place.box)} if is_new else label.facts
        proposed = {
            fact: Proposed(text, self._source(SheetPlace(page, box)), method) for fact, (text, box) in facts.items()
        }
        if not is_new:
            # The schedule's area is exact, and the label's is the product of two rounded sides.
            proposed = {fact: value for fact, value in proposed.items() if fact != wording().room_label.area}
            proposed[EXISTS] = Proposed("yes", source, method)
        return DraftElement(
            Text(label.kind, source), name, source, label=label.name if label.number else "", proposed=proposed
        )

    def _tell_of_editions(self) -> None:
        cited = {own.text.upper(): own for own in reversed(self._found.editions)}
        if cited:
            told = first_few([f"{own.text} ({self._sheets[own.place.page - 1]})" for own in reversed(cited.values())])
            years = {word for text in cited for word in text.replace("-", " ").split() if word.isdigit()}
            warning = " They are of different years, so check which was designed to." if len(years) > 1 else ""
            self._log.notes.append(f"The codes that {self._file} cites: {told}.{warning}")


def _scheduled_as(label: Label, scheduled: list[DraftElement]) -> str:
    rows = [element for element in scheduled if label.is_room and element.kind == label.kind]
    found = {row.id for row in rows if row.id == label.number}
    found = found or {row.id for row in rows if plain_name(row.label or row.id) == plain_name(label.name)}
    return min(found) if len(found) == 1 else ""
