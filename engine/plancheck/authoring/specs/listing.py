"""The results of scenarios, as text and as JSON."""

from collections.abc import Sequence

from plancheck.authoring.specs.results import Result
from plancheck.errors import Source
from plancheck.phrasing import counted
from plancheck.reports.formats.json_report import Json
from plancheck.reports.formats.terminal import Screen, TerminalPage

_EMPTY = "(empty)"


def source_json(source: Source | None) -> Json:
    return {"file": source.file if source else None, "line": source.line if source else None}


def results_text(results: Sequence[Result], screen: Screen) -> str:
    page = TerminalPage(screen)
    failed = [result for result in results if not result.passed]
    write_failures(page, failed)
    summary = f"{counted(len(results), 'scenario')}: {len(results) - len(failed):,} passed, {len(failed):,} failed."
    page.line(summary, style="bold red" if failed else "bold green")
    return page.text()


def write_failures(page: TerminalPage, failed: Sequence[Result]) -> None:
    """A step that fails in the same way for many scenarios, as one in a background does, is shown once."""
    groups: dict[tuple[object, ...], list[Result]] = {}
    for result in failed:
        groups.setdefault((result.case.path, result.failure), []).append(result)
    for first, *others in groups.values():
        assert first.failure
        case, step = first.case, first.failure.step
        page.line(f"{case.source}: {case.name}", style="bold", hang=4)
        if case.example:
            page.line(f"For {'; '.join(f'{name}: {cell or _EMPTY}' for name, cell in case.example.items())}", 2, hang=2)
        page.line(f"{step.keyword} {step.text} (line {step.line})", 2, hang=2)
        for line in first.failure.message.splitlines():
            page.line(line, 2, "red")
        if others:
            lines = ", ".join(str(other.case.line) for other in others)
            page.line(f"The same for {counted(len(others), 'more scenario')}, at line {lines}.", 2)
        page.line()


def results_json(results: Sequence[Result]) -> Json:
    failures = [failure_json(result) for result in results if not result.passed]
    return {"passed": len(results) - len(failures), "failed": len(failures), "failures": failures}


def failure_json(result: Result) -> Json:
    assert result.failure
    case, step = result.case, result.failure.step
    return source_json(case.source) | {
        "scenario": case.name,
        "example": dict(case.example),
        "step": f"{step.keyword} {step.text}",
        "step_line": step.line,
        "message": result.failure.message,
    }
