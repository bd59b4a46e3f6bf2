"""Counts results as they pass, and draws the counts as bars."""

from collections import Counter
from xml.sax.saxutils import escape

from plancheck.batch.result_lines import is_affected, transition
from plancheck.batch.work import Row
from plancheck.checking.outcomes import Verdict
from plancheck.documents.scalars import spaced
from plancheck.phrasing import counted
from plancheck.reports.formats.terminal import Screen, TerminalPage, printable

_MOST_BARS = 25
_BAR_CHARACTERS = 24
_BAR_PIXELS = 300


class Totals:
    def __init__(self, is_impact: bool) -> None:
        self.buildings = 0
        self.errors = 0
        self._is_impact = is_impact
        self._affected = 0
        self._verdicts: Counter[str] = Counter()
        self._clauses: Counter[str] = Counter()

    def add(self, row: Row) -> None:
        self.buildings += 1
        if "error" in row:
            self.errors += 1
        elif not self._is_impact:
            self._verdicts[spaced(row["verdict"])] += 1
            self._clauses.update({f"{failure['clause']}: fail" for failure in row["failures"]})
        else:
            self._affected += is_affected(row)
            if row["verdict_before"] != row["verdict_after"]:
                self._verdicts[spaced(f"{row['verdict_before']} -> {row['verdict_after']}")] += 1
            self._clauses.update({f"{change['clause']}: {transition(change)}" for change in row["changes"]})

    @property
    def worst_verdict(self) -> Verdict:
        worst_first = (Verdict.DOES_NOT_COMPLY, Verdict.INCOMPLETE)
        return next((verdict for verdict in worst_first if self._verdicts[verdict.words]), Verdict.COMPLIES)

    @property
    def _headline(self) -> str:
        checked = counted(self.buildings - self.errors, "building")
        unread = f" {self.errors:,} more could not be checked." if self.errors else ""
        return (
            f"{self._affected:,} of {checked} {'is' if self._affected == 1 else 'are'} affected."
            if self._is_impact
            else f"{checked} checked."
        ) + unread

    def _charts(self) -> list[tuple[str, list[tuple[str, int]]]]:
        cut = f" (the first {_MOST_BARS} of {len(self._clauses)})" if len(self._clauses) > _MOST_BARS else ""
        charts = {"Buildings by verdict": self._verdicts, f"Buildings by clause{cut}": self._clauses}
        return [
            (title, sorted(counts.items(), key=lambda bar: (-bar[1], bar[0]))[:_MOST_BARS])
            for title, counts in charts.items()
            if counts
        ]

    def text(self, screen: Screen) -> str:
        page = TerminalPage(screen)
        page.heading(self._headline)
        for title, bars in self._charts():
            page.heading(title)
            marks = ("#" * max(1, round(_BAR_CHARACTERS * count / bars[0][1])) for _, count in bars)
            page.table(
                ["", "", ""], ([name, f"{count:,}", mark] for (name, count), mark in zip(bars, marks, strict=True)), 2
            )
        return page.text()

    def svg(self) -> str:
        parts, y = [f'<text x="16" y="28" font-size="17" font-weight="bold">{self._headline}</text>'], 36
        for title, bars in self._charts():
            y += 30
            parts.append(f'<text x="16" y="{y}" font-weight="bold">{title}</text>')
            for name, count in bars:
                y, width = y + 24, max(1, round(_BAR_PIXELS * count / bars[0][1]))
                parts.append(f'<text x="420" y="{y}" text-anchor="end">{escape(printable(name))}</text>')
                parts.append(f'<rect x="430" y="{y - 13}" width="{width}" height="17" fill="#2a5d8f"/>')
                parts.append(f'<text x="{436 + width}" y="{y}">{count:,}</text>')
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="820" height="{y + 20}" font-family="sans-serif" '
            f'font-size="13"><rect width="100%" height="100%" fill="white"/>{"".join(parts)}</svg>\n'
        )
