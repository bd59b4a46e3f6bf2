"""The templates' folder, and an environment in which users' text stays text."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from plancheck.reports.formats.xml_text import legal

TEMPLATES = Path(__file__).parent / "templates"


def stylesheet() -> str:
    return (TEMPLATES / "report.css").read_text(encoding="utf-8")


def environment(*folders: Path) -> Environment:
    """Templates in `folders` can import the shared ones."""
    return Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: legal(value) if isinstance(value, str) and not isinstance(value, Markup) else value,
    )
