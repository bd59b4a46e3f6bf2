import os
import random
from importlib.util import find_spec

import pytest

from plancheck import InputError
from plancheck.checking import chaining
from plancheck.checking.chaining import Implication, durable_fixpoint, plain_fixpoint
from sheds import check

CHAIN = """\
obligations:
  - {id: inspect, clause: "3", title: Inspect, category: inspection, after: [seal, power], evidence: read}
  - {id: seal, clause: "2", title: Seal, category: submittal, after: engineered, evidence: read}
  - id: design
    clause: "1"
    title: Design
    category: design
    for: shed
    when: area > 400 ft2
    raises: engineered
    evidence: read
  - {id: power, clause: "4", title: Power, category: test, for: shed, when: wired, evidence: unconfirmed}
"""

needs_durable = pytest.mark.skipif(
    not find_spec("durable_rules_engine") and not os.environ.get("CI"), reason="durable-rules is not installed"
)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ("area: 401 ft2, wired: yes", {"inspect": True, "seal": True, "design": True, "power": True}),
        ("area: 401 ft2, wired: no", {"seal": True, "design": True}),
        ("wired: yes", {"inspect": False, "seal": False, "design": False, "power": True}),
        ("area: 400 ft2, wired: no", {}),
    ],
)
def test_obligations_chain(write, facts, expected):
    assert {item.id: item.required for item in check(write, CHAIN, facts).obligations} == expected


def test_an_obligation_carries_its_chain_of_citations_and_what_it_hangs_on(write):
    inspection = check(write, CHAIN, "wired: yes").obligations[0]
    assert [link.citation.clause for link in inspection.chain] == ["1", "2", "4", "3"]
    assert (inspection.missing, inspection.provisional) == (("shed.S1.area",), True)


def test_a_tag_that_nothing_raises_is_refused(write):
    with pytest.raises(InputError, match="Did you mean 'engineered'"):
        check(write, CHAIN.replace("after: engineered", "after: enginered"))


@needs_durable
def test_checks_go_through_durable_rules(write, monkeypatch):
    monkeypatch.delattr(chaining, "plain_fixpoint")
    assert len(check(write, CHAIN, "area: 401 ft2, wired: no").obligations) == 2


@needs_durable
@pytest.mark.parametrize("seed", range(25))
def test_durable_rules_agrees_with_the_plain_fixpoint(seed):
    chance = random.Random(seed)
    tags = [f"tag é{number}" for number in range(chance.choice([12, 40, 150]))]
    implications = tuple(
        Implication(tuple(chance.choices(tags, k=chance.choice([1, 1, 2, 3, 11]))), tuple(chance.sample(tags, 2)))
        for _ in range(chance.choice([3, 30, 300]))
    )
    for _ in range(8):
        given = chance.choices(tags, k=chance.randrange(len(tags)))
        assert durable_fixpoint(implications, given) == plain_fixpoint(implications, given)
