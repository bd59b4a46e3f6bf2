"""Which kind of element a title names, and which kind each row of a table is."""

import re
from collections.abc import Sequence
from contextlib import suppress

from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.layout import TITLE_WORD
from plancheck.buildings.readers.schedules.names import words
from plancheck.buildings.readers.schedules.rows import BodyRows
from plancheck.documents.sheets import own_cells
from plancheck.errors import Refusal, quoted
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.vocabulary import Vocabulary

NO_KIND = Refusal(
    "Nothing says which kind of element the rows are.",
    "Add a 'kind' column, or name the sheet, the file or the table after one kind, as in 'walls'.",
)
_OTHER_MATTER = re.compile(r"\b(types|legends?|notes|hardware( sets?| schedule| groups)?)$", re.IGNORECASE)


def is_other_matter(title: str) -> bool:
    return bool(_OTHER_MATTER.search(title.strip(" :")))


def kinds_in(title: str, vocabulary: Vocabulary) -> set[str]:
    """The kinds that a name such as `Wall Schedule` or `lot-7-doors` mentions."""
    with suppress(Refusal):
        return {vocabulary.kind(title)}
    parts = re.findall(r"[^\W\d_]+|[&/,+]", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title[:200]).casefold())
    found: dict[int, str] = {}
    titles = {str(word): str(kind) for word, kind in words().titles.items()}
    # A longer phrase takes the place of a shorter one that ends with the same word.
    for length in (1, 2, 3):
        for at in range(length - 1, len(parts)):
            phrase = " ".join(parts[at + 1 - length : at + 1])
            with suppress(Refusal):
                found[at] = vocabulary.kind(titles.get(phrase.removesuffix("s"), phrase))
    # In `Window Header Schedule` the first word only describes the second.
    is_joined = {"and", "&", "/", ",", "+"} & set(parts)
    is_pair = set(words().listed_together) == set(found.values())
    named = {kind for at, kind in found.items() if is_joined or is_pair or at + 1 not in found or parts[at][-1] == "s"}
    return named - set(SINGLE_KINDS) or named


def rows_by_kind(
    table: HeadedSheet, body: BodyRows, kinds: set[str], kind_column: int | None, id_column: int | None
) -> dict[str, list[int]]:
    """`kinds` are those that the table's title names."""
    sheet, vocabulary = table.sheet, table.names.vocabulary
    only = min(kinds) if len(kinds) == 1 else ""
    turns = _turns(table, body, kinds)
    if kind_column is None and only and not turns:
        return {only: body.elements} if body.elements else {}
    by_kind: dict[str, list[int]] = {}
    spelled: dict[str, str] = {}
    for row, spelling in zip(body.elements, table.texts(body.elements, kind_column), strict=True):
        try:
            if spelling and spelling not in spelled:
                spelled[spelling] = vocabulary.kind(spelling)
            kind = spelled.get(spelling) or next((turns[at] for at in reversed(turns) if at < row), only)
            kind = kind or _by_initial(sheet.cell(row, id_column) if id_column is not None else "", kinds)
            kind = kind or _by_description(sheet.rows[row], kinds)
            if not kind:
                raise NO_KIND if kind_column is None else Refusal("The row has no kind.", "Give one.")
            by_kind.setdefault(kind, []).append(row)
        except Refusal as refusal:
            table.log.problems.found.append(refusal.at(sheet.source(row, kind_column or 0)))
            if refusal is NO_KIND:
                break
    return by_kind


def _turns(table: HeadedSheet, body: BodyRows, kinds: set[str]) -> dict[int, str]:
    """Headings such as `WINDOWS`, after which the same columns list another kind."""
    turns = {}
    for row in body.headings:
        text = own_cells(table.sheet.rows[row])[0]
        named = kinds_in(text, table.names.vocabulary) - set(SINGLE_KINDS) if len(text.split()) < 5 else set()
        if len(named) != 1 or not body.elements or row > body.elements[-1]:
            continue
        if named <= kinds or TITLE_WORD.search(text):
            turns[row] = min(named)
        elif text.lower().endswith("s"):
            cause = f"{quoted(text)} could head a group of this table, or a table of another kind."
            remedy = "If it starts a table, end it with the word 'Schedule'. If not, remove the row."
            table.log.problems.add(table.sheet.source(row, 0), cause, remedy)
    return turns


def _by_initial(mark: str, kinds: Sequence[str] | set[str]) -> str:
    """In a schedule of doors and windows, `D1` is a door."""
    initial = re.match(r"([A-Za-z])[-. ]?\d", mark)
    found = [kind for kind in kinds if initial and kind[0] == initial[1].lower()]
    return found[0] if len(found) == 1 else ""


def _by_description(row: list[str], kinds: set[str]) -> str:
    said = " ".join(row)[:1000]
    found = [str(kind) for kind, form in words().describes.items() if re.search(form, said, re.IGNORECASE)]
    return found[0] if len(found) == 1 and found[0] in kinds else ""
