"""The scores of a mutation run, as text and as JSON."""

from collections.abc import Sequence
from math import floor

from plancheck.authoring.mutation.running import Score
from plancheck.authoring.specs.listing import failure_json, source_json, write_failures
from plancheck.phrasing import counted
from plancheck.reports.formats.json_report import Json
from plancheck.reports.formats.terminal import Screen, TerminalPage, printable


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
        page.heading(f"{counted(len(score.failures), 'scenario')} of {score.subject.id} failed before any change:")
        write_failures(page, score.failures)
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
                    source_json(mutant.source)
                    | {"provision": mutant.provision, "change": mutant.change, "reason": reason}
                    for mutant, reason in score.survivors
                ],
                "unmatched_reasons": [
                    source_json(item.source) | {"provision": item.provision, "change": item.change}
                    for item in score.unmatched
                ],
                "failures": [failure_json(result) for result in score.failures],
            }
            for score in scores
        ],
    }
