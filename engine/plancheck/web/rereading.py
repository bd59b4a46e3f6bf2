"""Saves what a reviewer has just typed, and tells the correction of one figure from an answer for many."""

from copy import deepcopy

from plancheck.web.answers import REREAD, Answers
from plancheck.web.submittals import Submittal


def save_typed(submittal: Submittal, old: Answers, new: Answers, is_for_one: bool) -> None:
    """A figure typed for one element, over the one that the page showed, is meant to replace it.

    An answer for several elements is left off any whose figure in the files fails.
    """
    typed = {
        (*key, name)
        for key, stated in new.facts.items()
        for name, text in stated.items()
        if old.facts.get(key, {}).get(name) != text
    }
    tried, as_typed = submittal.try_answers(new), deepcopy(new)
    # Answers that were saved with no list of rereadings were all meant, so they start the list.
    was_all_meant = REREAD not in new.other
    entries = new.other.get(REREAD) or []
    for each in tried.overruled:
        reread = each.rereading
        is_typed = (place := (reread.kind, reread.element, each.answered_name)) in typed
        if is_typed and not is_for_one:
            new.put(*place, old.facts.get(place[:2], {}).get(place[2], ""))
        elif (is_typed or was_all_meant) and not each.is_bound:
            others = [own for own in entries if (own["kind"], own["element"], own["fact"]) != reread[:3]]
            entries = [*others, {key: str(text) for key, text in reread._asdict().items()}]
    new.other[REREAD] = entries
    submittal.keep_answers(new, tried if new == as_typed else submittal.try_answers(new))
