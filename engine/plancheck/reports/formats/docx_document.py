"""Draws a document for Word, in named styles and automatic numbering."""

import datetime
import io
import zipfile
from typing import Any

import docx
from docx.shared import Inches, Pt

from plancheck.reports.content.document import (
    Block,
    Document,
    Entries,
    OutcomeBox,
    Paragraph,
    Picture,
    SectionHeading,
    Signature,
)
from plancheck.reports.formats.docx_styles import element, new_list, set_styles
from plancheck.reports.formats.typesetting import png_of
from plancheck.reports.formats.xml_text import legal

_BLANK = "_" * 24
_COLUMNS = (0.75, 2.5, 0.75, 2.5)
_NO_DATE = datetime.datetime(1980, 1, 1)


def docx_document(content: Document) -> bytes:
    document = docx.Document()
    set_styles(document)
    about = document.core_properties
    about.title, about.author = legal(content.title)[:255], legal("".join(content.letterhead[:1]))[:255]
    about.comments, about.created, about.modified = "", _NO_DATE, _NO_DATE
    for position, words in enumerate(content.letterhead):
        _paragraph(document, "Letterhead Address" if position else "Letterhead", words)
    _paragraph(document, "Title", content.title)
    _particulars(document, content.particulars)
    for block in content.blocks:
        _block(document, block)
    _footer(document.sections[0].footer.paragraphs[0], content.footer)
    return _saved(document)


def _paragraph(document: Any, style: str, text: str, lead: str = "") -> Any:
    paragraph = document.add_paragraph(style=style)
    if lead:
        paragraph.add_run(f"{legal(lead)} ", "Strong")
    paragraph.add_run(legal(text))
    return paragraph


def _particulars(document: Any, particulars: list[tuple[str, str]]) -> None:
    table = document.add_table((len(particulars) + 1) // 2, len(_COLUMNS))
    table.autofit = False
    for column, width in zip(table.columns, _COLUMNS, strict=True):
        column.width = Inches(width)
        for cell in column.cells:
            cell.width, cell.paragraphs[0].style = Inches(width), "Particulars"
    cells = (cell for row in table.rows for cell in row.cells)
    for cell, words in zip(cells, (words for pair in particulars for words in pair), strict=False):
        cell.paragraphs[0].add_run(legal(words) or _BLANK)


def _block(document: Any, block: Block) -> None:
    match block:
        case SectionHeading():
            _paragraph(document, "Heading 1", block.text)
        case Paragraph():
            paragraph = _paragraph(document, "Small Print" if block.small else "Normal", block.text, block.lead)
            paragraph.paragraph_format.keep_with_next = True
        case OutcomeBox():
            _paragraph(document, "Outcome", block.text, block.lead)
        case Entries():
            _entries(document, block)
        case Picture():
            document.add_picture(io.BytesIO(png_of(block.svg, block.height)), width=Inches(6.5))
            _paragraph(document, "Caption", block.caption)
        case Signature():
            document.paragraphs[-1].paragraph_format.keep_with_next = True
            closing = _paragraph(document, "Signature", block.closing).paragraph_format
            closing.space_before, closing.space_after = Pt(10), Pt(18)
            for words in (_BLANK * 2, *block.lines):
                _paragraph(document, "Signature", words)


def _entries(document: Any, block: Entries) -> None:
    """Numbers skip those of items that are resolved, and a new list starts after each gap."""
    expected, current = None, 0
    for entry in block.entries:
        if entry.number != expected:
            current = new_list(document, block.marker, entry.number or 1)
        expected = entry.number and entry.number + 1
        paragraph = _paragraph(document, "Item", entry.text, entry.lead)
        numbering = paragraph._p.get_or_add_pPr().get_or_add_numPr()
        numbering.get_or_add_ilvl().val, numbering.get_or_add_numId().val = 0, current
        if entry.note:
            paragraph.add_run(f"\n{legal(entry.note)}", "Emphasis")


def _footer(paragraph: Any, words: str) -> None:
    for text, field in ((f"{legal(words)}\tPage ", "PAGE"), (" of ", "NUMPAGES")):
        paragraph.add_run(text)
        paragraph._p.append(element("fldSimple", "<w:r><w:t>1</w:t></w:r>", f'w:instr="{field}"'))


def _saved(document: Any) -> bytes:
    """Without the time of saving, so that the same review gives the same bytes."""
    stamped, plain = io.BytesIO(), io.BytesIO()
    document.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
