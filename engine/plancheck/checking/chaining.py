"""Forward chaining over tags, with durable-rules where it is installed."""

import threading
from collections.abc import Callable, Iterable
from functools import lru_cache
from importlib.util import find_spec
from itertools import count
from typing import Any, NamedTuple

_RULES_A_RULESET = 50  # many rules on one condition crash durable-rules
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
    def __init__(self, implications: Implications) -> None:
        from durable.engine import Host

        class QuietHost(Host):  # type: ignore[misc]
            def _run(self) -> None:
                """The stock host starts timer threads, which nothing here needs."""

        self._implications = implications
        self._fired: list[int] = []
        # Packs' own tags never reach the C engine, which is safe only with short ASCII ones.
        needed = dict.fromkeys(tag for implication in implications for tag in implication.needs)
        self._codes = {tag: f"t{number}" for number, tag in enumerate(needed)}
        self._listeners: dict[str, dict[str, None]] = {tag: {} for tag in needed}
        rulesets: dict[str, dict[str, Any]] = {}
        for start in range(0, len(implications), _RULES_A_RULESET):
            name = f"s{next(_ruleset_numbers)}"
            positions = range(start, min(start + _RULES_A_RULESET, len(implications)))
            rulesets[name] = {f"r{at}": self._rule(at) for at in positions}
            for tag in (tag for at in positions for tag in implications[at].needs):
                self._listeners[tag][name] = None
        self._host = QuietHost(rulesets)

    def _rule(self, position: int) -> dict[str, Any]:
        needs = dict.fromkeys(self._implications[position].needs)
        conditions = [{f"m{at}": {"$and": [{"tag": self._codes[tag]}]}} for at, tag in enumerate(needs)]
        action: Callable[[Any], None] = lambda _: self._fired.append(position)  # noqa: E731
        return {"all": conditions, "run": action}

    def run(self, given: Iterable[str]) -> set[int]:
        waiting, seen, touched, done = list(given), set[str](), set[str](), set[int]()
        try:
            while waiting:
                tag = waiting.pop()
                for ruleset in () if tag in seen else self._listeners.get(tag, ()):
                    touched.add(ruleset)
                    state = self._host.assert_fact(ruleset, {"sid": 1, "tag": self._codes[tag]})
                    if state and "exception" in state:
                        raise RuntimeError(state["exception"])
                seen.add(tag)
                waiting += [new for at in self._fired for new in self._implications[at].gives]
                done.update(self._fired)
                self._fired.clear()
        finally:
            self._fired.clear()
            for ruleset in touched:
                self._host.delete_state(ruleset, 1)
        return done


_network = lru_cache(maxsize=32)(_Network)
