"""The numbered items of a letter, and what has become of those of the last round."""

from plancheck.checking.outcomes import Outcome
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.document import Entry
from plancheck.reports.content.instructions import Instruction, instruction, remark_instruction
from plancheck.reports.content.phrases import capital, item_numbers, listed
from plancheck.reports.content.sampling import spread
from plancheck.reviews.decisions.record import Item
from plancheck.reviews.review import Review

MOST_CORRECTIONS = 1000


def numbered_entries(review: Review, units: UnitSystem | None) -> list[Entry]:
    """Like failures share one text, under the first of their numbers."""
    alike: dict[Instruction, dict[int, str]] = {}
    for finding in spread([each.finding for each in review.corrections], MOST_CORRECTIONS)[0]:
        said = instruction(review, finding, units)
        alike.setdefault(said._replace(place=""), {})[review.numbers[Item.of(finding)]] = said.place
    entries = [_entry(said, places) for said, places in alike.items()]
    for remark in review.remarks:
        said = remark_instruction(remark)
        entries.append(_entry(said, {remark.number: said.place}))
    return sorted(entries, key=lambda entry: entry.number)


def _entry(said: Instruction, places: dict[int, str]) -> Entry:
    several = [f"{place} (item {number})" if place else f"item {number}" for number, place in places.items()]
    said = said._replace(place=listed(several) if len(places) > 1 else "".join(places.values()))
    return Entry(said.after_place, said.place and f"{capital(said.place)}:", said.note, min(places))


def unlisted_note(review: Review) -> str:
    rest = spread([each.finding for each in review.corrections], MOST_CORRECTIONS)[1]
    clauses = listed(list(dict.fromkeys(finding.citation.clause for finding in rest)), 20)
    return f"{len(rest):,} more corrections, under {clauses}, are not listed here. Ask us for the list." if rest else ""


def since_last_round(review: Review) -> str:
    """What became of the last round's corrections. Empty in the first round."""
    earlier = [each for each in review.record.rounds if each.number < review.round]
    if not earlier:
        return ""
    before = {item: n for each in earlier if each.number == earlier[-1].number for item, n in each.corrections.items()}
    now = {each.number for each in review.corrections} | {each.number for each in review.remarks}
    fates: dict[str, list[int]] = {"Resolved": []}
    for item, number in before.items():
        fates.setdefault("Still to correct" if number in now else _fate(review, item), []).append(number)
    fates["New"] = sorted(now - set(before.values()))
    return " ".join(f"{fate}: {item_numbers(numbers)}." for fate, numbers in fates.items() if numbers)


def _fate(review: Review, item: Item) -> str:
    """An item is not resolved merely because the plans have stopped showing the fault."""
    if item.is_comment:
        comment = review.record.comments.get(item)
        return "Resolved" if comment and comment.status == "resolved" else "Withdrawn"
    if item == Item.of_line(item.rule):
        is_open = any(each.line.id == item.rule for each in review.checklist.open_lines)
        return "Not yet closed" if is_open else "Resolved"
    if (finding := review.finding(item)) is None:
        return "No longer part of the review"
    is_met = finding.outcome in (Outcome.PASS, Outcome.NOT_APPLICABLE) and not (finding.provisional or finding.proposed)
    return "Resolved" if is_met or review.action(finding) or review.is_ticked(finding) else "Not yet closed"
