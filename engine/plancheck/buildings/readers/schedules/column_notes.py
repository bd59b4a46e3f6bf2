"""Tells of a column's faults, and of whatever in it was not plain."""

from collections.abc import Callable, Sequence

from plancheck.buildings.readers.schedules.columns import FactColumn
from plancheck.buildings.readers.schedules.log import Log
from plancheck.documents.scalars import says_undecided, spaced
from plancheck.documents.sheets import MergedText, Stale
from plancheck.errors import Problem, quoted
from plancheck.phrasing import first_few

_MOST_PROBLEMS = 200


def report_column(column: FactColumn, rows: Sequence[int], texts: Sequence[str], header: str, log: Log) -> None:
    sheet, at, name = column.sheet, column.position, column.reader.fact.name

    def holding(wanted: Callable[[str], bool]) -> list[tuple[int, str]]:
        return [(row, raw) for row, raw in zip(rows, texts, strict=True) if wanted(raw)]

    if column.faults:
        faulty = holding(column.faults.__contains__)
        found = [column.faults[raw].at(sheet.source(row, at), name) for row, raw in faulty[:_MOST_PROBLEMS]]
        if len(faulty) > 1 and all("has no unit" in problem.cause for problem in found):
            remedy = f"Add the right one to the header, as in '{header} ({column.reader.fact.expects})'."
            found = [Problem(found[0].source, found[0].cause, remedy)]
        if column.is_lenient or log.is_lenient:
            more = f" The same holds for {len(faulty) - 1} more in this column." if len(faulty) > 1 else ""
            first = Problem(found[0].source, found[0].cause, found[0].remedy + more)
            log.leave_open(f"Cells under {quoted(header)} were not read", first)
        else:
            log.problems.found += found
    if worded := sorted(raw for raw in column.undecided - column.faults.keys() if not says_undecided(raw)):
        cells = [f"{quoted(raw)} at {sheet.source(row, at).detail}" for row, raw in holding(worded.__contains__)[:1]]
        log.notes.append(f"In {sheet}, the {spaced(name)} is left open where a cell gives no value, as {cells[0]}.")
    if column.reader.called and column.reader.fact is column.reader.meaning.facts[0]:
        raw, reading = column.reader.called
        log.notes.append(
            f"In {sheet}, {quoted(header)} holds call sizes, in feet and inches: {raw} is {reading}."
            " They are nominal, and give no clear opening."
        )
    if MergedText in column.sorts and not log.is_lenient:  # on a drawing, the merged cell is plain to see
        places = first_few([sheet.source(row, at).detail for row, _ in holding(lambda raw: type(raw) is MergedText)], 6)
        log.notes.append(f"In {sheet}, a merged cell gives its {spaced(name)} to each cell that it covers: {places}.")
    if Stale in column.sorts:
        cause = f"The formulas under {quoted(header)} may not have been recalculated before the workbook was saved."
        remedy = "Open it in a spreadsheet program, recalculate it and save it, or type the values."
        source = sheet.source(holding(lambda raw: type(raw) is Stale)[0][0], at)
        log.leave_open(f"The results under {quoted(header)} may be out of date", Problem(source, cause, remedy))
