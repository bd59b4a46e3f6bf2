"""How a project stands, in a few words. The home page keeps these, so as not to check every project again."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass

from plancheck.documents.files import write_atomically
from plancheck.errors import InputError
from plancheck.phrasing import counted
from plancheck.reports.content.letter.composing import is_approval
from plancheck.reports.content.provenance import project_name
from plancheck.reviews.review import Review
from plancheck.version import FORMAT, __version__
from plancheck.web.storage import ReviewFolder

_FILE = ".summary.json"


@dataclass(frozen=True)
class Summary:
    name: str
    status: str
    tone: str
    permit_number: str = ""
    address: str = ""
    applicant: str = ""
    round: int = 1

    def mentions(self, words: str) -> bool:
        said = f"{self.permit_number} {self.address} {self.applicant} {self.name} {self.status}".casefold()
        return all(word in said for word in words.casefold().split())


def summary_of(review: Review) -> Summary:
    details = review.report.building.project.details
    named = (details.get(key, "") for key in ("permit_number", "address", "applicant"))
    permit_number, address, applicant = named
    name = project_name(review.report.building)
    return Summary(name, *_status(review), permit_number, address, applicant, review.round)


def _status(review: Review) -> tuple[str, str]:
    rounds, corrections = review.record.rounds, len(review.corrections) + len(review.remarks)
    is_issued = bool(rounds) and review.record.history[-1] is rounds[-1] and rounds[-1].inputs == review.inputs
    left = len(review.checklist.open_lines)
    if is_approval(review):
        return f"Approved on {rounds[-1].date}" if is_issued else "Nothing open: ready to approve", "pass"
    if is_issued:
        return f"Letter issued on {rounds[-1].date}, {counted(corrections, 'correction')}", "fail"
    parts = [f"{counted(left, 'line')} open" if left else "", counted(corrections, "correction") if corrections else ""]
    return ", ".join(filter(None, parts)) or "Incomplete", "needs_info" if left or not corrections else "fail"


def _state(case: ReviewFolder) -> list[object]:
    submittal = case.submittal()
    paths = (case.decisions_path, *submittal.folder.glob("*.yaml"), *submittal.files())
    return [__version__, *(f"{path.name} {path.stat().st_mtime_ns}" for path in sorted(paths) if path.exists())]


def kept_summary(case: ReviewFolder) -> Summary:
    try:
        state = _state(case)
        with suppress(OSError, ValueError, KeyError, TypeError):
            kept = json.loads((case.folder / _FILE).read_bytes())
            if kept["state"] == state:
                return Summary(**kept["summary"])
        summary = summary_of(case.review())
    except InputError:
        return Summary(case.id, "Cannot be checked", "fail")
    with suppress(InputError):
        write_atomically(
            case.folder / _FILE, json.dumps({"format": FORMAT, "state": state, "summary": asdict(summary)}).encode()
        )
    return summary


def forget_summary(case: ReviewFolder) -> None:
    """The law may have changed since, which the files' dates do not show."""
    with suppress(OSError):
        (case.folder / _FILE).unlink(missing_ok=True)
