"""The proposals that are waiting for a person, for a terminal and as JSON."""

from collections import Counter

from plancheck.buildings.model import EXISTS, Building
from plancheck.buildings.proposals import proposal_groups, shown
from plancheck.documents.scalars import spaced
from plancheck.law.vocabulary import Vocabulary
from plancheck.reports.formats import json_model as model
from plancheck.reports.formats.terminal import Screen, TerminalPage

_HOW = "To accept them, run 'plancheck accept' with --all, --group or --element. To correct one, state the fact."


def proposals_text(building: Building, vocabulary: Vocabulary, screen: Screen) -> str:
    page, groups = TerminalPage(screen), proposal_groups(building)
    words = shown(building, vocabulary)
    for group in groups:
        page.heading(f"{group.title}  [{group.key}]")
        for item in group.proposals:
            own = "" if item.element == item.label else f"{item.element}, "
            page.line(f"{item.label}: {words(item)}  ({own}{item.value.source})", indent=2, hang=2)
    page.heading(_HOW if groups else "No proposal is waiting to be accepted.")
    return page.text().lstrip("\n")


def proposals_summary(page: TerminalPage, building: Building) -> None:
    if groups := proposal_groups(building):
        page.heading(f"Proposed facts ({sum(len(group.proposals) for group in groups)})", "yellow")
        for kind in dict.fromkeys(group.kind for group in groups):
            counts = Counter(item.name for group in groups if group.kind == kind for item in group.proposals)
            told = (f"{'that it exists' if name == EXISTS else spaced(name)} ({n})" for name, n in counts.items())
            page.line(f"{spaced(kind).capitalize()}: {', '.join(told)}.", indent=2, hang=2)
        advice = "'plancheck proposals' lists them, and 'plancheck accept' accepts them."
        page.line(f"Results that rest on these are provisional. {advice}", indent=2, style="dim")


def proposals_json(building: Building) -> list[model.Proposal]:
    return [
        {
            "kind": item.kind,
            "element": item.element,
            "label": item.label,
            "name": item.name,
            "value": item.value,
            "group": group.key,
            "method": group.method,
            "source": str(item.value.source),
        }
        for group in proposal_groups(building)
        for item in group.proposals
    ]
