"""Makes the checklist of the law in force, and puts every rule on a line."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from plancheck.documents.nodes import Text
from plancheck.law.checklists.clause_index import ClauseIndex, lineage
from plancheck.law.checklists.forms import LineForm
from plancheck.law.checklists.model import Checklist, Line, OpeningQuestion, Scope, StandardComment, Topic
from plancheck.law.checklists.names import check_names
from plancheck.law.checklists.parts import ChecklistPart, JoinedChecklist, join
from plancheck.law.model import ConditionalProvision, Law, Rule
from plancheck.law.own_names import fact_meant


def with_checklist(law: Law, parts: Iterable[ChecklistPart]) -> Law:
    whole = join(parts)
    check_names(whole, law.vocabulary)
    forms = _lines_in_order(whole)
    claims = [(whole.homes[name][1], clause, name) for name, form in forms.items() for clause in _claimed(form)]
    by_clause = ClauseIndex(claims)
    by_id = {str(rule): name for name, form in forms.items() for rule in form.rules}
    held: dict[str | None, list[ConditionalProvision]] = defaultdict(list)
    for item in (*law.rules, *law.obligations):
        named = by_id.get(item.key) or by_id.get(item.id)
        filed = item.citation.filed_under
        held[named or by_clause.owner(filed.document, filed.clause)].append(item)
    deleted = _clauses_deleted(law)
    lines = {name: _line(law, name, whole, held[name], deleted) for name in forms}
    lines = {name: line for name, line in lines.items() if not _is_deleted(line, forms[name])}
    own_lines, own_questions = _own_lines(law, held[None], bool(lines))
    checklist = Checklist(
        {
            str(name): Scope(
                str(name),
                str(form.title),
                {(str(kind), _meant(law, kind, fact)): value for kind, fact, value in form.facts},
                frozenset(map(str, form.leaves_out)),
            )
            for name, form in whole.scopes.items()
            if form.title
        },
        tuple(
            OpeningQuestion(
                str(name),
                str(form.title),
                frozenset(form.scopes),
                form.kind or "",
                tuple(_meant(law, "building", fact) for fact in form.fact),
            )
            for name, form in whole.questions.items()
            if form.title
        )
        + own_questions,
        (*lines.values(), *own_lines),
        tuple(
            StandardComment(str(name), form.text.strip(), str(form.clause or ""), str(form.line or ""))
            for name, form in whole.comments.items()
        ),
        tuple((str(clause), lines[name]) for _, clause, name in claims if name in lines),
    )
    return replace(law, checklist=checklist)


def _meant(law: Law, kind: str, name: Text | None) -> str:
    return str(fact_meant(law.vocabulary, kind, name, name.source)) if name else ""


def _by_name(law: Law, kind: str, facts: dict[Text, Text]) -> dict[str, Text]:
    return {_meant(law, kind, name): text for name, text in facts.items()}


def _cited(form: LineForm) -> list[Text]:
    return [clause for clause in form.clause if clause != "none"]


def _claimed(form: LineForm) -> list[Text]:
    return [*_cited(form), *form.covers]


def _lines_in_order(whole: JoinedChecklist) -> dict[Text, LineForm]:
    """An entry with no title only adds to a line, whose pack may not be in force."""
    order = list(whole.topics)
    for name, topic in whole.topics.items():
        if topic.after in order and topic.after != name:
            order.remove(name)
            order.insert(order.index(topic.after) + 1, name)
    names = sorted(whole.lines, key=lambda name: order.index(whole.homes[name][0]))
    return {name: form for name in names if (form := whole.lines[name]).title and not form.removed}


def _line(
    law: Law, name: Text, whole: JoinedChecklist, held: Sequence[ConditionalProvision], deleted: set[str]
) -> Line:
    form, (home, document) = whole.lines[name], whole.homes[name]
    topic, rules = whole.topics[home], [item for item in held if isinstance(item, Rule)]
    clauses = tuple(str(clause) for clause in _cited(form) if deleted.isdisjoint(lineage(clause)))
    encoded = {part for rule in rules if not rule.review for part in lineage(rule.citation.clause)}
    only_with = form.only_with or topic.only_with or ""
    return Line(
        str(name),
        Topic(str(home), str(topic.title or home.replace("-", " ").capitalize())),
        str(form.title).strip(),
        name.source,
        says=tuple(phrase.strip() for phrase in form.says),
        show=(form.show or "").strip(),
        words=tuple(map(str, form.words)),
        clauses=clauses,
        document=document,
        rules=tuple(rule.key for rule in rules),
        obligations=tuple(item.key for item in held if not isinstance(item, Rule)),
        scopes=frozenset(map(str, form.scopes or topic.scopes)),
        only_with="" if only_with == "none" else str(only_with),
        kind=str(form.kind or ""),
        typical=_by_name(law, form.kind or "", form.typical),
        asks=tuple(_meant(law, form.kind or "", fact) for fact in form.asks),
        by_eye=form.by_eye or not rules or not encoded.issuperset(clauses),
        asks_first=form.asks_first,
    )


def _own_lines(
    law: Law, unclaimed: Sequence[ConditionalProvision], has_others: bool
) -> tuple[list[Line], tuple[OpeningQuestion, ...]]:
    """A line for each rule that is on none. A pack for one sort of construction also gets an opening question."""
    topics = {pack.id: Topic(pack.id, pack.title) for pack in law.packs}
    special = {pack for pack, _ in law.scopes if has_others}
    lines = [_own_line(rule, topics[rule.pack], rule.pack in special) for rule in unclaimed if isinstance(rule, Rule)]
    asked = dict.fromkeys(line.topic for line in lines if line.only_with)
    return lines, tuple(OpeningQuestion(topic.id, f"Work under {topic.title}", frozenset(), "", ()) for topic in asked)


def _own_line(rule: Rule, topic: Topic, is_special: bool) -> Line:
    cited = rule.citation
    line = Line(rule.key, topic, rule.title, rule.source, clauses=(cited.clause,), document=cited.document)
    return replace(line, rules=(rule.key,), kind=rule.kind, only_with=topic.id if is_special else "")


def _clauses_deleted(law: Law) -> set[str]:
    """The clauses that the jurisdiction has deleted whole."""
    standing = {
        part
        for item in (*law.rules, *law.obligations)
        for part in lineage(item.citation.clause)
        if " " not in item.citation.clause.removeprefix("Table ")
    }
    return {part for deletion in law.deletions for part in lineage(deletion.clause)[:2]} - standing


def _is_deleted(line: Line, form: LineForm) -> bool:
    """A line is dropped once all its rules are deleted. One that is checked by eye stays, without its clause."""
    return bool(_cited(form)) and not (line.clauses or line.rules or form.by_eye)
