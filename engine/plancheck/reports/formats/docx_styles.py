"""The styles and the numbering of a Word document, which a department changes to restyle all of it."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor

_FONT = "Times New Roman"
_STYLES = {
    # Size, then space before and after, in points.
    "Normal": (11, 0, 5),
    "Title": (14, 8, 6),
    "Heading 1": (12.5, 10, 4),
    "Letterhead": (15, 0, 0),
    "Letterhead Address": (10, 0, 0),
    "Particulars": (11, 0, 1),
    "Outcome": (11, 12, 10),
    "Small Print": (9.5, 0, 4),
    "Item": (11, 0, 4),
    "Signature": (11, 0, 0),
    "Caption": (9.5, 0, 6),
    "Footer": (9, 0, 0),
}
_COUNTING = {"number": "decimal", "letter": "upperLetter"}
_BULLETS = {"bullet": "•", "box": "□"}


def element(tag: str, inner: str = "", attributes: str = "") -> Any:
    return parse_xml(f"<w:{tag} {nsdecls('w')} {attributes}>{inner}</w:{tag}>")


def set_styles(document: Any) -> None:
    page, styles = document.sections[0], document.styles
    page.left_margin = page.right_margin = Inches(1)
    page.top_margin, page.bottom_margin = Inches(0.8), Inches(0.9)
    for name, (size, before, after) in _STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for inherited in style.element.xpath("w:rPr | w:pPr[not(w:outlineLvl)]"):
            style.element.remove(inherited)
        if name == "Normal":
            style.font.name, style.font.color.rgb = _FONT, RGBColor(0, 0, 0)
        else:
            style.base_style = styles["Normal"]
        if name == "Outcome":
            sides = ("top", "left", "bottom", "right")
            edges = "".join(f'<w:{side} w:val="single" w:sz="6" w:space="6"/>' for side in sides)
            style.element.get_or_add_pPr().append(element("pBdr", edges))
        style.font.size, style.font.bold = Pt(size), name in ("Title", "Heading 1", "Letterhead")
        shape = style.paragraph_format
        shape.space_before, shape.space_after, shape.line_spacing = Pt(before), Pt(after), 1
        if name.startswith(("Letterhead", "Caption")):
            shape.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["Signature"].paragraph_format.keep_with_next = True
    styles["Footer"].paragraph_format.tab_stops.add_tab_stop(Inches(6.5), WD_TAB_ALIGNMENT.RIGHT)


def new_list(document: Any, marker: str, start: int) -> int:
    """The id of a list that Word numbers, so that an item added to it takes the next number."""
    numbering = document.part.numbering_part.element
    pattern = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    is_bullet = marker in _BULLETS
    text = _BULLETS.get(marker, "%1.")
    indent = 300 if is_bullet else 520
    level = (
        f'<w:lvl w:ilvl="0"><w:start w:val="{start}"/><w:numFmt w:val="{_COUNTING.get(marker, "bullet")}"/>'
        f'<w:lvlText w:val="{text}"/><w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr>'
        f"<w:rPr>{'' if is_bullet else '<w:b/>'}</w:rPr></w:lvl>"
    )
    numbering.insert(0, element("abstractNum", level, f'w:abstractNumId="{pattern}"'))
    return int(numbering.add_num(pattern).numId)
