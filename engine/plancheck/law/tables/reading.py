"""Builds a table from its text and from the amendments to its rows."""

from collections.abc import Collection
from dataclasses import replace

from plancheck.documents.forms import blank
from plancheck.documents.nodes import Text, source_of
from plancheck.errors import Problems, Refusal, located, quoted, refuse, suggest
from plancheck.expressions.types import BOOLEAN, NUMBER, TEXT, Type
from plancheck.law.citations import Citation
from plancheck.law.declarations import check_name
from plancheck.law.own_names import fact_meant
from plancheck.law.tables.grid import read_grid
from plancheck.law.tables.headings import Heading
from plancheck.law.tables.row_builder import RowBuilder
from plancheck.law.tables.table import Table
from plancheck.law.text.forms import ColumnForm, HeadingForm, KeyForm, TableForm
from plancheck.law.text.provisions import Provision
from plancheck.law.typed_cells import declared_type
from plancheck.law.vocabulary import Vocabulary


def build_table(pack: str, provision: Provision, form: TableForm, citation: Citation, vocabulary: Vocabulary) -> Table:
    check_name(provision.name)
    keys = tuple(key_heading(name, key or blank(KeyForm), vocabulary) for name, key in form.keys.items())
    columns = tuple(
        column_heading(name, column or blank(ColumnForm), form, vocabulary) for name, column in form.columns.items()
    )
    is_whole = keys and not all(column.note for column in columns) and bool(form.rows) != bool(form.grid)
    if not is_whole or form.keys.keys() & form.columns.keys():
        remedy = "Give rows or a grid, but not both, and give each key and column a name of its own."
        raise Refusal("A table needs keys, columns and rows.", remedy)
    notes = {str(mark): str(words).strip() for mark, words in form.notes.items()}
    builder = RowBuilder(keys, columns, notes, in_grid=bool(form.grid), doubted=form.evidence == "unconfirmed")
    layout = read_grid(form.grid, builder) if form.grid else None
    problems = Problems()
    for node in form.rows:
        source = source_of(node, provision.source)
        with problems.gathering(source, provision.name):
            builder.add_written(node, source)
    for change in provision.row_changes:
        with problems.gathering(change.source, provision.name):
            builder.change(change)
    problems.raise_any()
    layout = layout and layout._replace(changes=tuple(map(builder.in_words, provision.row_changes)))
    name, title, note = provision.name, str(form.title or provision.name), str(form.note or "")
    rows = builder.rows()
    if form.fills_site:
        _check_fills_site(keys, columns, vocabulary)
    table = Table(f"{pack}/{name}", pack, name, title, citation, note, keys, columns, rows, provision.source, notes)
    return replace(table, layout=layout, fills_site=form.fills_site)


def _check_fills_site(keys: tuple[Heading, ...], columns: tuple[Heading, ...], vocabulary: Vocabulary) -> None:
    if len(keys) != 1 or keys[0].type.sort != "text":
        raise Refusal("A table that fills in the site has one key, the name of a place.", "Use 'location: {}'.")
    facts = vocabulary.kinds["site"]
    for heading in (*keys, *columns):
        if heading.name not in facts or not facts[heading.name].type.agrees_with(heading.type):
            remedy = suggest(heading.name, facts, "Give it the name and the unit of one.")
            raise Refusal(f"The site has no fact {quoted(heading.name)} of this type.", remedy)


def _type(form: HeadingForm, vocabulary: Vocabulary) -> Type | None:
    if form.like is None:
        return declared_type(form)
    with located(form.like.source):
        kind, _, name = form.like.partition(".")
        if declared_type(form) or not name:
            raise Refusal(
                "'like' takes the place of unit, type and one_of.", "Write it alone, as in 'like: wall.height'."
            )
        kind = vocabulary.kind(kind)
        return vocabulary.fact(kind, fact_meant(vocabulary, kind, name, form.like.source)).type


def key_heading(name: str, form: KeyForm, vocabulary: Vocabulary) -> Heading:
    declared = _type(form, vocabulary) or (TEXT if form.match == "exact" else NUMBER)
    if form.match != "exact" and declared.sort != "number":
        raise Refusal(f"The key '{name}' is not a number, so it has no bands or points.", "Use 'match: exact'.")
    return Heading(str(name), declared, form.match, borrowed=bool(form.like))


def column_heading(name: str, form: ColumnForm, table: TableForm, vocabulary: Vocabulary) -> Heading:
    check_name(name)
    for key in (*form.rises_with, *form.falls_with):
        _check_known(key, table.keys, "key")
    if form.has_note:
        _check_known(form.has_note, table.notes, "note")
        return Heading(str(name), BOOLEAN, between=form.between, note=str(form.has_note))
    rises, falls = tuple(map(str, form.rises_with)), tuple(map(str, form.falls_with))
    return Heading(str(name), _type(form, vocabulary) or NUMBER, None, form.limit, form.between, "", rises, falls)


def _check_known(name: Text, known: Collection[str], what: str) -> None:
    if name not in known:
        raise refuse(name.source, f"The table has no {what} {quoted(name)}.", suggest(name, known, "Add it."))
