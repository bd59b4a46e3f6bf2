"""Refuses a checklist that names a scope, a question, a line or a fact that does not exist."""

from collections.abc import Collection, Iterable

from plancheck.documents.nodes import Text
from plancheck.documents.scalars import says_unknown
from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.law.checklists.parts import JoinedChecklist
from plancheck.law.own_names import fact_meant
from plancheck.law.vocabulary import Vocabulary


def check_names(whole: JoinedChecklist, vocabulary: Vocabulary) -> None:
    problems = Problems()

    def known(names: Iterable[Text | None], declared: Collection[str], what: str) -> None:
        # With none declared, the pack that would declare them is not in force.
        for name in names if whole.scopes or declared else ():
            if name and name not in declared and name != "none":
                problems.add(name.source, f"There is no {what} {quoted(name)}.", suggest(name, declared, "Declare it."))

    def facts(kind: str, stated: dict[Text, Text]) -> None:
        for name, text in stated.items():
            with problems.gathering(name.source):
                fact = _exactly(vocabulary, kind, fact_meant(vocabulary, kind, name, name.source))
                if not says_unknown(text):
                    vocabulary.kinds[kind][fact].read(text)

    for kind, name, value in (fact for scope in whole.scopes.values() for fact in scope.facts):
        known([kind], vocabulary.kinds, "kind of element")
        facts(kind, {name: value} if kind in vocabulary.kinds else {})
    for question in whole.questions.values():
        known(question.scopes, whole.scopes, "scope")
        known([question.kind], vocabulary.kinds, "kind of element")
        facts("building", {fact: Text("yes", fact.source) for fact in question.fact})
    for topic in whole.topics.values():
        known(topic.scopes, whole.scopes, "scope")
        known([topic.only_with], whole.questions, "opening question")
    is_whole = any(scope.title for scope in whole.scopes.values())
    for name, line in whole.lines.items():
        known(line.scopes, whole.scopes, "scope")
        known([line.only_with], whole.questions, "opening question")
        known([line.kind], vocabulary.kinds, "kind of element")
        if line.kind and line.kind in vocabulary.kinds:
            facts(line.kind, {**{fact: Text("", fact.source) for fact in line.asks}, **line.typical})
        elif line.title and not line.kind and (line.asks or line.typical):
            problems.add(name.source, "The line names facts, but no kind of element.", "Add 'for'.")
        if line.asks_first and not line.asks:
            problems.add(name.source, "The line asks first, but names no facts.", "List them under 'asks'.")
        if not line.title and is_whole and not line.removed:
            remedy = suggest(name, (other for other, form in whole.lines.items() if form.title), "Give it a title.")
            problems.add(name.source, f"There is no line {quoted(name)} to add to.", remedy)
    problems.raise_any()


def _exactly(vocabulary: Vocabulary, kind: str, name: str) -> str:
    if (found := vocabulary.fact(kind, name).name) != name:
        raise Refusal(f"{quoted(name)} is another spelling of a fact.", f"Write '{found}'.")
    return found
