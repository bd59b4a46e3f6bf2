"""What lint found, as text and as JSON."""

from plancheck.authoring.lint.linting import Lint
from plancheck.authoring.specs.listing import source_json
from plancheck.phrasing import counted
from plancheck.reports.formats.json_report import Json
from plancheck.reports.formats.terminal import printable


def lint_text(found: Lint) -> str:
    lines = [f"{remark.problem} [{remark.check}]" for remark in found.remarks]
    names = ", ".join(subject.id for subject in found.subjects)
    scope = names if len(found.subjects) <= 3 else f"{len(found.subjects)} packs and jurisdictions"
    count = counted(len(lines), "problem") if lines else "No problems"
    lines.append(
        f"{count} found in {scope}." if found.loads else f"{count} found. What does not load was not examined."
    )
    return "".join(f"{printable(line)}\n" for line in lines)


def lint_json(found: Lint) -> Json:
    return {
        "checked": [{subject.what: subject.id} for subject in found.subjects],
        "problems": [
            {"check": check, **source_json(problem.source), "cause": problem.cause, "remedy": problem.remedy}
            for check, problem in found.remarks
        ],
    }
