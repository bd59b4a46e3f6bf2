"""Saves what a reviewer has just typed, and tells the correction of one figure from an answer for many."""

from copy import deepcopy

from plancheck.web.answers import Answers
from plancheck.web.submittals import Submittal

REREAD = "reread"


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
    for each in tried.overruled:
        reread = each.rereading
        if (place := (reread.kind, reread.element, each.answered_name)) not in typed:
            continue
        if not is_for_one:
            new.put(*place, old.facts.get(place[:2], {}).get(place[2], ""))
        elif not each.is_bound:
            entries = new.other.get(REREAD) or ()
            others = [own for own in entries if (own["kind"], own["element"], own["fact"]) != reread[:3]]
            new.other[REREAD] = [*others, {key: str(text) for key, text in reread._asdict().items()}]
    submittal.keep_answers(new, tried if new == as_typed else submittal.try_answers(new))
