"""Recognises a shipped rule whose conditions were corrected, but that requires what it did in the first release."""

from dataclasses import replace
from functools import cache

from plancheck.law.dependencies import rule_digest
from plancheck.law.model import Law, Rule
from plancheck.law.text.law_files import SHIPPED

_DIGITS = 16


@cache
def _requirements() -> dict[str, str]:
    lines = (SHIPPED / "rules" / "first-release-digests.txt").read_text(encoding="utf-8").splitlines()
    return {line[:_DIGITS]: line[-_DIGITS:] for line in lines if not line.startswith("#")}


def requires_as_before(law: Law, rule: Rule, old_digest: str) -> bool:
    requirement = replace(rule, scope=None, when=None, unless=None)
    return _requirements().get(old_digest[:_DIGITS]) == rule_digest(law, requirement)[:_DIGITS]
