"""Makes PDFs. Typst is given the words as JSON, so nothing in them is ever read as markup."""

import json
from dataclasses import asdict
from typing import Any

from plancheck.reports.content.document import Document
from plancheck.reports.formats.pdf_fonts import warn_of_missing_letters
from plancheck.reports.formats.templating import TEMPLATES
from plancheck.reports.formats.xml_text import legal

_BUILT_IN_LETTERS = range(0x0530)
_BUILT_IN_SIGNS = range(0x2000, 0x2300)
_PICTURE = b"""#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg", width: 6.5in, height: float(sys.inputs.height) * 1in, fit: "contain")"""


def typeset_pdf(template: str, content: dict[str, Any]) -> bytes:
    import typst

    data = json.dumps(_cleaned(content), ensure_ascii=False)
    # Typst's own fonts give the same bytes on every machine. The machine's are let in only for other scripts.
    built_in = all(code in _BUILT_IN_LETTERS or code in _BUILT_IN_SIGNS for code in map(ord, set(data)))
    warn_of_missing_letters(data, system_fonts=not built_in)
    return typst.compile(str(TEMPLATES / template), sys_inputs={"data": data}, ignore_system_fonts=built_in)


def pdf_document(document: Document) -> bytes:
    blocks = [asdict(block) | {"sort": type(block).__name__} for block in document.blocks]
    return typeset_pdf("document.typ", asdict(document) | {"blocks": blocks})


def png_of(svg: str, height: float) -> bytes:
    """The drawing as a PNG picture, for a format that cannot hold an SVG."""
    import typst

    inputs = {"svg": svg, "height": str(height)}
    picture = typst.compile(_PICTURE, format="png", ppi=200, sys_inputs=inputs, ignore_system_fonts=True)
    return picture[0] if isinstance(picture, list) else picture


def _cleaned(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _cleaned(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_cleaned(item) for item in value]
    return legal(value) if isinstance(value, str) else value
