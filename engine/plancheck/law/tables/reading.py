"""Builds a table from its text and from the amendments to its rows."""

import re
from collections.abc import Sequence
from dataclasses import replace

from plancheck.documents.forms import scalar
from plancheck.documents.nodes import Items, Section, source_of
from plancheck.errors import Problems, Refusal, Source, quoted, suggest
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NO_ANSWER, NUMBER, TEXT, Cell
from plancheck.law.citations import Citation
from plancheck.law.tables.table import Band, Heading, Table, TableRow
from plancheck.law.text.forms import KeyForm, TableForm, TypedForm
from plancheck.law.text.provisions import Provision, RowChange
from plancheck.law.typed_cells import declared_type, read_column_cell
from plancheck.law.vocabulary import check_name

_BOUND = re.compile(r"(<=|>=|<|>)?\s*(.+)", re.DOTALL)
_BAND_REMEDY = "Write a band as '< 3', '>= 3', '3 to 5', '> 3 to 5', '3 to < 5' or 'any'."


def build_table(pack: str, provision: Provision, form: TableForm, citation: Citation) -> Table:
    check_name(provision.name)
    keys = tuple(_key(name, key or KeyForm.model_construct()) for name, key in form.keys.items())
    columns = tuple(_column(name, column or TypedForm.model_construct()) for name, column in form.columns.items())
    if not (keys and columns and form.rows) or form.keys.keys() & form.columns.keys():
        raise Refusal("A table needs keys, columns and rows.", "Give each key and column a name of its own.")
    if sum(key.interpolates for key in keys) > 1:
        raise Refusal("Only one key of a table can be interpolated.", "Match the others exactly or by band.")
    rows = _Rows(keys, columns, unconfirmed=form.evidence == "unconfirmed")
    problems = Problems()
    for node in form.rows:
        source = source_of(node, provision.source)
        with problems.gathering(source, provision.name):
            rows.add(rows.read(rows.named(node), source))
    for change in provision.row_changes:
        with problems.gathering(change.source, provision.name):
            rows.change(change)
    problems.raise_any()
    title, note = str(form.title or provision.name), str(form.note or "")
    key = f"{pack}/{provision.name}"
    return Table(key, pack, provision.name, title, citation, note, keys, columns, tuple(rows.rows), provision.source)


def read_table_cell(text: str, heading: Heading) -> Cell:
    if heading.match == "band":
        return _read_band(text, heading)
    if heading.match is None and text.strip().lower() == "n/a":
        return NO_ANSWER
    cell = read_column_cell(text, heading.type)
    if heading.match == "interpolate-log" and cell <= 0:
        raise Refusal(f"{quoted(text)} has no place on a logarithmic axis.", "Give a value above zero.")
    return cell


def same_cells(first: Sequence[Cell], second: Sequence[Cell]) -> bool:
    return all(same_cells(x, y) if isinstance(x, Band) else equal(x, y) for x, y in zip(first, second, strict=True))


def _key(name: str, form: KeyForm) -> Heading:
    declared = declared_type(form) or (TEXT if form.match == "exact" else NUMBER)
    if form.match != "exact" and declared.sort != "number":
        raise Refusal(f"The key '{name}' is not a number, so it has no bands or points.", "Use 'match: exact'.")
    return Heading(str(name), declared, form.match)


def _column(name: str, form: TypedForm) -> Heading:
    check_name(name)
    return Heading(str(name), declared_type(form) or NUMBER)


def _read_band(text: str, heading: Heading) -> Band:
    if text.strip().lower() == "any":
        return Band()
    ends = [_BOUND.fullmatch(end.strip()) for end in text.replace("≤", "<=").replace("≥", ">=").split(" to ")]
    match [(end[1], read_column_cell(end[2], heading.type)) if end else None for end in ends]:
        case [("<" | "<=" as sign, high)]:
            return Band(high=high, includes_high=sign == "<=")
        case [(">" | ">=" as sign, low)]:
            return Band(low=low, includes_low=sign == ">=")
        case [(None, point)]:
            return Band(point, point)
        case [(None | ">" | ">=" as start, low), (None | "<" | "<=" as stop, high)] if low < high:
            return Band(low, high, start != ">", stop != "<")
    raise Refusal(f"{quoted(text)} is not a band.", _BAND_REMEDY)


class _Rows:
    def __init__(self, keys: tuple[Heading, ...], columns: tuple[Heading, ...], unconfirmed: bool) -> None:
        self._keys = keys
        self._headings = (*keys, *columns)
        self._names = [heading.name for heading in self._headings]
        self._unconfirmed = unconfirmed
        self.rows: list[TableRow] = []

    def named(self, node: object) -> dict[str, str]:
        if isinstance(node, Items) and len(node) == len(self._names):
            return dict(zip(self._names, map(scalar, node), strict=True))
        if not isinstance(node, Section):
            raise Refusal(f"A row needs {len(self._names)} cells.", f"Give {', '.join(self._names)}.")
        for name in node:
            if name not in (*self._names, "evidence"):
                raise Refusal(f"{quoted(name)} is not a key or a column.", suggest(name, self._names))
        return {name: scalar(text) for name, text in node.items()}

    def _cells(self, texts: dict[str, str], headings: Sequence[Heading]) -> tuple[Cell, ...]:
        if absent := [heading.name for heading in headings if heading.name not in texts]:
            raise Refusal(f"The row lacks {', '.join(absent)}.", "Add it; write n/a where the table has no value.")
        return tuple(read_table_cell(texts[heading.name], heading) for heading in headings)

    def read(self, texts: dict[str, str], source: Source) -> TableRow:
        evidence = texts.get("evidence", "unconfirmed" if self._unconfirmed else "read")
        if evidence not in ("read", "unconfirmed"):
            raise Refusal(f"{quoted(evidence)} is not a mark of evidence.", "Use read or unconfirmed.")
        cells = self._cells(texts, self._headings)
        written = tuple(str(texts[name]) for name in self._names)
        return TableRow(cells[: len(self._keys)], cells[len(self._keys) :], written, evidence == "unconfirmed", source)

    def _with_keys(self, keys: Sequence[Cell]) -> TableRow | None:
        return next((row for row in self.rows if same_cells(row.keys, keys)), None)

    def add(self, row: TableRow) -> None:
        if twin := self._with_keys(row.keys):
            raise Refusal(f"The row at {twin.source} has the same keys.", "Keep one of the two.")
        self.rows.append(row)

    def change(self, change: RowChange) -> None:
        texts = self.named(change.row) | ({"evidence": change.evidence} if change.evidence else {})
        if change.action == "add":
            self.add(replace(self.read(texts, change.source), amendments=change.amendments))
            return
        old = self._with_keys(self._cells(texts, self._keys))
        if old is None:
            raise Refusal("The table has no row with these keys.", "Copy them from the table, or use 'add'.")
        if change.clashes_with(old.source):
            raise Refusal(f"The amendment at {old.source} changes this row from the same date.", "Keep one.")
        position = self.rows.index(old)
        if change.action == "delete":
            del self.rows[position]
            return
        kept = dict(zip(self._names, old.written, strict=True), evidence="unconfirmed" if old.unconfirmed else "read")
        new = self.read(kept | texts, change.source)
        self.rows[position] = replace(new, amendments=old.amendments + change.amendments)
