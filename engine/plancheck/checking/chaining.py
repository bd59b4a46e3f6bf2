"""Forward chaining over tags, with durable-rules where it is installed."""

import threading
from collections.abc import Iterable
from functools import lru_cache
from importlib.util import find_spec
from itertools import count
from typing import Any, NamedTuple

_RULES_A_RULESET = 20  # keeps a ruleset's conditions, and a fact's tags, below the 256 that crash durable-rules
_ruleset_numbers = count()
_lock = threading.Lock()


class Implication(NamedTuple):
    needs: tuple[str, ...]
    """Never empty."""
    gives: tuple[str, ...]


Implications = tuple[Implication, ...]


def fired(implications: Implications, given: Iterable[str]) -> set[int]:
    """The positions of the implications that the given tags set off."""
    return (durable_fixpoint if find_spec("durable_rules_engine") else plain_fixpoint)(implications, given)


def plain_fixpoint(implications: Implications, given: Iterable[str]) -> set[int]:
    tags, done = set(given), set[int]()
    while new := {at for at, implication in enumerate(implications) if tags.issuperset(implication.needs)} - done:
        done |= new
        tags.update(tag for at in new for tag in implications[at].gives)
    return done


def durable_fixpoint(implications: Implications, given: Iterable[str]) -> set[int]:
    with _lock:
        return _network(implications).run(given)


class _Network:
    """Each rule is a pure conjunction over one fact that holds all the tags so far."""

    def __init__(self, implications: Implications) -> None:
        from durable.engine import Host

        class QuietHost(Host):  # type: ignore[misc]
            def _run(self) -> None:
                """The stock host starts timer threads, which nothing here needs."""

        self._implications = implications
        self._fired: list[int] = []
        self._codes: dict[str, dict[str, str]] = {}
        rulesets: dict[str, dict[str, Any]] = {}
        for start in range(0, len(implications), _RULES_A_RULESET):
            name = f"s{next(_ruleset_numbers)}"
            positions = range(start, min(start + _RULES_A_RULESET, len(implications)))
            needed = dict.fromkeys(tag for at in positions for tag in implications[at].needs)
            # Packs' own tags never reach the C engine, which is safe only with short ASCII ones.
            codes = self._codes[name] = {tag: f"t{number}" for number, tag in enumerate(needed)}
            rulesets[name] = {f"r{at}": self._rule(at, codes) for at in positions}
            # durable-rules frees a stray pointer on deleting a state in which no rule fired, so one always does.
            rulesets[name]["always"] = {"all": [{"m": {"always": 1}}], "run": lambda _: None}
        self._host = QuietHost(rulesets)

    def _rule(self, position: int, codes: dict[str, str]) -> dict[str, Any]:
        def action(_: object) -> None:
            self._fired.append(position)

        conjunction = [{codes[tag]: 1} for tag in dict.fromkeys(self._implications[position].needs)]
        return {"all": [{"m": {"$and": conjunction}}], "run": action}

    def run(self, given: Iterable[str]) -> set[int]:
        tags, new = set[str](), set(given)
        self._fired.clear()
        while new:
            tags |= new
            for ruleset, codes in self._codes.items():
                if not new.isdisjoint(codes):
                    self._assert(ruleset, {code: 1 for tag, code in codes.items() if tag in tags})
            new = {tag for at in self._fired for tag in self._implications[at].gives} - tags
        return set(self._fired)

    def _assert(self, ruleset: str, fact: dict[str, int]) -> None:
        try:
            state = self._host.assert_fact(ruleset, {"sid": 1, "always": 1, **fact})
        finally:
            self._host.delete_state(ruleset, 1)
        if state and "exception" in state:
            raise RuntimeError(state["exception"])


_network = lru_cache(maxsize=32)(_Network)
