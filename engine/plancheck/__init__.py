"""Checks a building against building-code provisions, and cites the clause behind each result.

The names in `__all__` are the whole public API. They load on first use, so that the command starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from plancheck.version import __version__

if TYPE_CHECKING:
    from plancheck.api import check
    from plancheck.checking.findings import Finding
    from plancheck.checking.outcomes import Outcome, Verdict
    from plancheck.checking.report import Report
    from plancheck.errors import InputError
    from plancheck.reports.formats.json_report import to_json

__all__ = ["Finding", "InputError", "Outcome", "Report", "Verdict", "__version__", "check", "to_json"]

_HOMES = {
    "Finding": "checking.findings",
    "InputError": "errors",
    "Outcome": "checking.outcomes",
    "Report": "checking.report",
    "Verdict": "checking.outcomes",
    "check": "api",
    "to_json": "reports.formats.json_report",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'plancheck' has no attribute '{name}'")
    return getattr(import_module(f"plancheck.{_HOMES[name]}"), name)
