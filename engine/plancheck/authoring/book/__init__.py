"""The rule book: one printable HTML document for a pack or a jurisdiction."""

from plancheck.authoring.book.page import book_html

__all__ = ["book_html"]
