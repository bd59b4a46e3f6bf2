"""Finds the letters that no font can draw. Typst prints a box for each, and says nothing."""

import logging
import unicodedata
from collections.abc import Sequence

_LATIN = range(0x180)
_USUAL_SIGNS = set("‘’“”–—…•′″≤≥≠−√")
_MOST_NAMED = 10
_PROBE = b'#set text(font: "Libertinus Serif")\n#sys.inputs.letters'


def warn_of_missing_letters(text: str, system_fonts: bool) -> None:
    unusual = [letter for letter in dict.fromkeys(text) if ord(letter) not in _LATIN and letter not in _USUAL_SIGNS]
    if missing := _missing([letter for letter in unusual if letter.isprintable()], system_fonts, _MOST_NAMED + 1):
        names = [f"{letter} ({unicodedata.name(letter, hex(ord(letter))).lower()})" for letter in missing[:_MOST_NAMED]]
        logging.getLogger("plancheck").warning(
            "No font here can draw these letters, so the PDF shows a box for each: %s%s. "
            "Install a font that has them, or write the report as HTML.",
            ", ".join(names),
            " and others" if len(missing) > _MOST_NAMED else "",
        )


def _missing(letters: Sequence[str], system_fonts: bool, most: int) -> list[str]:
    if not letters or most <= 0 or _can_draw(letters, system_fonts):
        return []
    if len(letters) == 1:
        return list(letters)
    first = _missing(letters[: len(letters) // 2], system_fonts, most)
    return first + _missing(letters[len(letters) // 2 :], system_fonts, most - len(first))


def _can_draw(letters: Sequence[str], system_fonts: bool) -> bool:
    import typst

    # An archival PDF may not hold a box, so here Typst refuses.
    try:
        inputs = {"letters": " ".join(letters)}
        typst.compile(_PROBE, sys_inputs=inputs, ignore_system_fonts=not system_fonts, pdf_standards=["a-2b"])
    except RuntimeError:
        return False
    return True
