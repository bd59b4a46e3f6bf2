"""The results of specs, mutation runs and lint, as text and as JSON."""

from collections.abc import Sequence
from math import floor

from plancheck.authoring.lint.linting import Lint
from plancheck.authoring.mutation.running import Score
from plancheck.authoring.specs.results import Result
from plancheck.errors import Source
from plancheck.reports.formats.json_report import Json
from plancheck.reports.formats.terminal import Screen, TerminalPage, printable

_EMPTY = "(empty)"


def _some(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _place(source: Source | None) -> Json:
    return {"file": source.file if source else None, "line": source.line if source else None}


def results_text(results: Sequence[Result], screen: Screen) -> str:
    page = TerminalPage(screen)
    failed = [result for result in results if not result.passed]
    _write_failures(page, failed)
    summary = f"{_some(len(results), 'scenario')}: {len(results) - len(failed):,} passed, {len(failed):,} failed."
    page.line(summary, style="bold red" if failed else "bold green")
    return page.text()


def _write_failures(page: TerminalPage, failed: Sequence[Result]) -> None:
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
            page.line(f"The same for {_some(len(others), 'more scenario')}, at line {lines}.", 2)
        page.line()


def results_json(results: Sequence[Result]) -> Json:
    failures = [_failure_json(result) for result in results if not result.passed]
    return {"passed": len(results) - len(failures), "failed": len(failures), "failures": failures}


def _failure_json(result: Result) -> Json:
    assert result.failure
    case, step = result.case, result.failure.step
    return _place(case.source) | {
        "scenario": case.name,
        "example": dict(case.example),
        "step": f"{step.keyword} {step.text}",
        "step_line": step.line,
        "message": result.failure.message,
    }


def _percent(score: Score) -> float:
    """Rounded down, so that a miss never looks like the mark."""
    return floor(score.percent * 10 + 1e-9) / 10


def score_text(score: Score, screen: Screen) -> str:
    # Not wrapped, so that a change can be copied into survivors.yaml, and each line found with a search.
    lines = [f"{score.subject.id}: {score.caught:,} of {score.total:,} caught ({_percent(score)}%)"]
    if not score.total:
        lines = [f"{score.subject.id}: it has nothing of its own to change"]
    for mutant, reason in score.survivors:
        lines.append(f"  {mutant.source}: {mutant.provision}: {mutant.change}")
        lines += [f"      Reason: {reason}"] if reason else []
    for item in score.unmatched:
        lines.append(f"  {item.source}: This reason matches no survivor of {item.subject}. Correct it or remove it.")
    page = TerminalPage(screen)
    if score.failures:
        page.heading(f"{_some(len(score.failures), 'scenario')} of {score.subject.id} failed before any change:")
        _write_failures(page, score.failures)
    return "".join(f"{printable(line)}\n" for line in lines) + (page.text() or "\n")


def scores_text(scores: Sequence[Score], at_least: float, screen: Screen) -> str:
    page = TerminalPage(screen)
    if len(scores) > 1:
        rows = [(s.subject.id, f"{s.caught:,}", f"{s.total:,}", f"{_percent(s)}%" if s.total else "") for s in scores]
        page.table(("", "Caught", "Changes", "Share"), rows)
        page.line()
    if short := [score.subject.id for score in scores if score.percent < at_least]:
        page.line(
            f"Below {at_least:g}%: {', '.join(short)}. Add scenarios that notice the changes listed.", style="red"
        )
    if failing := [score.subject.id for score in scores if score.failures]:
        page.line(f"Scenarios fail in: {', '.join(failing)}. Mend them first.", style="red")
    if not (short or failing):
        page.line(f"The scenarios catch at least {at_least:g}% of the changes.", style="green")
    return page.text()


def scores_json(scores: Sequence[Score], at_least: float) -> Json:
    return {
        "at_least": at_least,
        "met": all(score.meets(at_least) for score in scores),
        "scores": [
            {
                score.subject.what: score.subject.id,
                "caught": score.caught,
                "total": score.total,
                "percent": _percent(score),
                "survivors": [
                    _place(mutant.source) | {"provision": mutant.provision, "change": mutant.change, "reason": reason}
                    for mutant, reason in score.survivors
                ],
                "unmatched_reasons": [
                    _place(item.source) | {"provision": item.provision, "change": item.change}
                    for item in score.unmatched
                ],
                "failures": [_failure_json(result) for result in score.failures],
            }
            for score in scores
        ],
    }


def lint_text(found: Lint) -> str:
    lines = [f"{remark.problem} [{remark.check}]" for remark in found.remarks]
    names = ", ".join(subject.id for subject in found.subjects)
    scope = names if len(found.subjects) <= 3 else f"{len(found.subjects)} packs and jurisdictions"
    count = _some(len(lines), "problem") if lines else "No problems"
    lines.append(
        f"{count} found in {scope}." if found.loads else f"{count} found. What does not load was not examined."
    )
    return "".join(f"{printable(line)}\n" for line in lines)


def lint_json(found: Lint) -> Json:
    return {
        "checked": [{subject.what: subject.id} for subject in found.subjects],
        "problems": [
            {"check": check, **_place(problem.source), "cause": problem.cause, "remedy": problem.remedy}
            for check, problem in found.remarks
        ],
    }
