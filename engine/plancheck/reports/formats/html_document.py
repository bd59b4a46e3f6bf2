"""Draws a document as one HTML file, which loads nothing."""

from plancheck.reports.content.document import Document
from plancheck.reports.formats.templating import environment, stylesheet


def html_document(document: Document) -> str:
    blocks = [(type(block).__name__, block) for block in document.blocks]
    return environment().get_template("document.html").render(document=document, blocks=blocks, stylesheet=stylesheet())
