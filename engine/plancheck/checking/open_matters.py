"""What the files hold that was not read or not checked. Each matter goes to review, so that it cannot be missed."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from plancheck.buildings.model import OpenMatter
from plancheck.checking.doubts import Doubt, doubt_rule
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.errors import Problem, Source

_KIND = "building"


def open_matters(evaluation: Evaluation, others: Iterable[OpenMatter] = ()) -> Iterator[Doubt]:
    matters = dict.fromkeys((*evaluation.building.open_matters, *others))
    for pack, (title, problem) in ((pack, matter) for pack in evaluation.law.packs[:1] for matter in matters):
        # A decision on it is stored, and must still hold when the folder has moved.
        source = problem.source or Source("")
        place = source._replace(file=PurePath(source.file).name) if problem.source else None
        reason = str(Problem(place, problem.cause, problem.remedy))
        name = f"unread-{hashlib.sha256(reason.encode()).hexdigest()[:6]}"
        rule = doubt_rule(pack, _KIND, name, title, reason, source)
        named = (pack.id, rule.id, title, _KIND, _KIND, _KIND)
        yield Doubt(rule, Finding(*named, Outcome.NEEDS_REVIEW, rule.citation, reason=reason))
