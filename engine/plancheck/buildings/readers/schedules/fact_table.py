"""Reads the columns of facts of one kind, and says what became of the others."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice, repeat
from operator import itemgetter

from plancheck.buildings.model import OpenMatter
from plancheck.buildings.readers.schedules.cells import CellReader, is_blank
from plancheck.buildings.readers.schedules.column_notes import report_column
from plancheck.buildings.readers.schedules.columns import FactColumn, StatedRow
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.headers import Meaning, akin, meaning_of, misspelt
from plancheck.buildings.readers.schedules.names import key, without_unit
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import says_unknown, spaced
from plancheck.errors import Refusal, quoted
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.declarations import Declaration
from plancheck.quantities.decimal_marks import decimal_mark

_MOST_AKIN = 3


class FactTable:
    def __init__(self, table: HeadedSheet, rows: Sequence[int], kind: str) -> None:
        self._table, self._sheet, self._log = table, table.sheet, table.log
        self._rows, self._kind = rows, kind
        self._body = [table.sheet.rows[number] for number in rows]
        self.columns: dict[str, FactColumn] = {}
        self.links: dict[str, list[int]] = {}
        """Columns such as `Location` and `Level`, which may name another element."""
        self._doubted: dict[str, int] = {}
        self._match_headers()
        texts = {name: list(map(itemgetter(column.position), self._body)) for name, column in self.columns.items()}
        numbers = (
            set(texts[name]) for name, column in self.columns.items() if column.reader.fact.type.sort == "number"
        )
        mark = decimal_mark(chain.from_iterable(numbers), self._sheet.delimiter)
        self._cells = [column.read(texts[name], mark) for name, column in self.columns.items()]
        for name, column in self.columns.items():
            report_column(column, rows, texts[name], table.headers[column.position], self._log)
        doubted = (table.names.vocabulary.kinds[kind][name] for name in self._doubted)
        could_be_filled = any(fact.default is not UNKNOWN or fact.same_as for fact in doubted)
        self.has_undecided = could_be_filled or any(column.undecided for column in self.columns.values())

    def __iter__(self) -> Iterator[tuple[dict[str, Cell], StatedRow]]:
        """The known facts of each row, typed and as written."""
        columns, has_blanks = self.columns, any(column.has_blanks for column in self.columns.values())
        for number, values in zip(self._rows, zip(*self._cells, strict=True) if columns else repeat(()), strict=False):
            known = dict(zip(columns, values, strict=True))
            if has_blanks:
                known = {name: cell for name, cell in known.items() if cell is not None}
            yield known, StatedRow(columns, number)

    def in_doubt(self, row: int) -> dict[str, Text]:
        """The facts that an unused column may hold for this row. No default must stand in for them."""
        held = ((name, at) for name, at in self._doubted.items() if not says_unknown(self._sheet.cell(row, at)))
        return {name: Text("unknown", self._sheet.source(row, at)) for name, at in held}

    def _match_headers(self) -> None:
        table = self._table
        meant: list[tuple[Meaning, int]] = []
        unused = []
        for position, header in enumerate(table.headers):
            if position not in table.taken and any(row[position] for row in self._body):
                with self._log.problems.gathering(table.header_source(position)):
                    found = meaning_of(header, self._kind, table.names)
                    meant += [(found, position)] if found else []
                    unused += [] if found else [position]
        for meaning, position in sorted(meant, key=lambda item: (len(item[0].facts) > 1, item[0].rank)):
            unused += [] if self._add(meaning, position) else [position]
        self.columns = dict(sorted(self.columns.items(), key=lambda item: item[1].position))
        matched = {position for _, position in meant}
        listed = [self._unused(position, position in matched) for position in sorted(unused)]
        if any(any(row[len(table.headers) :]) for row in self._body if len(row) > len(table.headers)):
            listed.append("those past the last header")
        if listed:
            self._log.notes.append(f"Columns of {self._sheet} not used for the kind {self._kind}: {', '.join(listed)}.")

    def _add(self, meaning: Meaning, position: int) -> bool:
        """A fact's own name comes before a usual name for it, and a side's own column before a size."""
        first = meaning.facts[0]
        if meaning.rank and first.type.sort == "reference":
            self.links.setdefault(first.name, []).append(position)
            return True
        if (old := self.columns.get(first.name)) and old.reader.meaning.rank == meaning.rank:
            self._table.repeated(first.name, old.position, position)
            return True
        new = [fact for fact in meaning.facts if fact.name not in self.columns]
        if {fact.name for fact in meaning.facts[:2]}.isdisjoint(fact.name for fact in new):
            return False
        for fact in new:
            reader = CellReader(fact, meaning, self._table.names.cell_values(fact.name))
            self.columns[fact.name] = FactColumn(self._sheet, position, reader, meaning.rank > 0)
        return True

    def _unused(self, position: int, is_known: bool) -> str:
        table = self._table
        header, source = table.headers[position], table.header_source(position)
        values = list(islice((row[position] for row in self._body if not says_unknown(row[position])), 20))
        values = [value for value in values if not is_blank(value)]
        if not header or is_known or not values:
            return quoted(header) if header else f"the one under {source.detail}"
        if (fact := misspelt(header, self._kind, table.names)) and fact.name not in self.columns:
            self._doubted[fact.name] = position
            matter = OpenMatter(f"The column {quoted(header)} was not read", near_miss(header, fact).at(source))
            self._log.open_matters.append(matter)
            return f"{quoted(header)} (did you mean {fact.name}?)"
        others = akin(header, self._kind, table.names)
        suited = [fact for fact in others if any(self._suits(fact, header, value) for value in values)]
        # `Clear width (typ)` holds the words of two facts, and is nearer to the longer.
        shared = {fact.name: len(set(key(header).split()) & set(key(fact.name).split())) for fact in suited}
        suited = [fact for fact in suited if shared[fact.name] == max(shared.values())]
        open_facts = [fact.name for fact in suited if fact.name not in self.columns]
        self._doubted |= dict.fromkeys(open_facts if len(open_facts) == len(suited) else (), position)
        if not open_facts or len(open_facts) < len(suited):
            return quoted(header)
        return f"{quoted(header)} (if it is {' or '.join(open_facts[:_MOST_AKIN])}, give it that header)"

    def _suits(self, fact: Declaration, header: str, value: str) -> bool:
        reader = CellReader(fact, Meaning((fact,), ""), self._table.names.cell_values(fact.name))
        for text in (value, f"{value} {without_unit(header)[1]}") if fact.type.sort != "reference" else ():
            with suppress(Refusal):
                fact.read(reader.as_written(text, "point"))
                return fact.type.sort != "text" or bool(fact.type.choices)
        return False


def near_miss(header: str, fact: Declaration) -> Refusal:
    cause = f"{quoted(header)} holds values and is close to '{spaced(fact.name)}', but was not read."
    return Refusal(cause, "Correct its name, or say what it is under 'schedules:' in the project file.")
