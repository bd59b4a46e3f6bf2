"""What a shipped fact must say of itself. A user's own facts are held to none of it."""

from collections.abc import Iterator

from plancheck.errors import Problem, quoted, suggest
from plancheck.law.vocabulary import Vocabulary


def undescribed(vocabulary: Vocabulary) -> Iterator[Problem]:
    facts = vocabulary.declarations()
    for fact in facts:
        name = f"{fact.kind}.{fact.name}"
        if fact.topic not in vocabulary.topics:
            cause = f"{quoted(fact.topic)} is not a topic." if fact.topic else f"The fact {name} has no topic."
            yield Problem(fact.source, cause, suggest(fact.topic, vocabulary.topics, "Give the file a 'topic'."))
        if not fact.is_worded:
            yield Problem(fact.source, f"The fact {name} lacks a label or a question.", "Give it both.")
        if fact.type.sort == "number" and not vocabulary.plausible(fact):
            yield Problem(fact.source, f"The fact {name} has no plausible range.", "Add 'plausible'.")
    for kind, fact in {fact.kind: fact for fact in reversed(facts)}.items():
        if kind not in vocabulary.worded_kinds:
            yield Problem(fact.source, f"The kind {kind} has no label.", "Give it one under 'kinds', with a question.")
