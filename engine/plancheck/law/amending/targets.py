"""Works out which provisions an amendment names."""

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.law.amending.amendments import Amendment
from plancheck.law.amending.clauses import citing, read_clauses
from plancheck.law.text.provisions import Key, Provisions, Sort

ADJUSTED = "adjusted_"
"""Stands before a fact's name, in the name of the value that rules read in its place."""


def creates(amendment: Amendment) -> bool:
    return amendment.action == "adjust" or (amendment.action == "add" and amendment.row is None)


def new_key(amendment: Amendment) -> Key:
    name, changes = str(amendment.target), amendment.changes
    if "formula" not in changes:
        return "table" if "rows" in changes or "keys" in changes else _conditional_sort(amendment), name
    if "." not in name and "for" not in changes:
        raise Refusal(f"Nothing says what kind of element {quoted(name)} belongs to.", "Add 'for', as in 'for: wall'.")
    kind, _, short = (name if "." in name else f"{changes['for']}.{name}").partition(".")
    return "value", f"{kind}.{ADJUSTED if amendment.action == 'adjust' else ''}{short}"


def _conditional_sort(amendment: Amendment) -> Sort:
    return "obligation" if "category" in amendment.changes else "rule"


def named(target: str, known: Iterable[Key]) -> list[Key]:
    def names(sort: Sort, name: str) -> tuple[str, ...]:
        short = name.partition(".")[2] if sort == "value" else name
        return name, short, f"{sort} {name}", f"{sort} {short}"

    ending = target.rpartition(" ")[2]
    return [key for key in known if key[1].endswith(ending) and target in names(*key)]


def only_one(target: str, known: Collection[Key]) -> Key:
    hits = named(target, known)
    if not hits:
        otherwise = f"Name a rule, value, table or obligation of the pack, or write 'clause {target[:60]}'."
        remedy = suggest(target, (name for _, name in known), otherwise)
        raise Refusal(f"The amendment has nothing to change: there is no {quoted(target)} to amend.", remedy)
    if len(hits) > 1:
        choices = " or ".join(f"'{sort} {name}'" for sort, name in sorted(hits))
        raise Refusal(f"{quoted(target)} could mean more than one thing.", f"Write {choices}.")
    return hits[0]


def in_clause(amendment: Amendment, provisions: Provisions) -> list[Key]:
    """The provisions of the amendment's clause, less its exceptions."""
    assert amendment.clauses
    spared: list[Key] = []
    for name in amendment.spared:
        spared += citing(clauses, provisions) if (clauses := read_clauses(name)) else named(name, provisions)
    # A rule that cites a clause may stand for the clauses under it too.
    clauses = amendment.clauses.nearest_in(provisions) if amendment.action == "not_encoded" else amendment.clauses
    keys = citing(clauses, provisions, spared)
    if amendment.action == "not_encoded":
        return [key for key in keys if "own_check" not in provisions[key].fields]
    return [key for key in keys if key[0] in ("rule", "obligation")] if amendment.action == "replace" else keys


def check_targets(editions: Sequence[Provisions], amendments: Sequence[Amendment]) -> None:
    """Refuse amendments that could hit nothing on any date, so that a slip shows before it comes into force.

    `editions` holds the provisions under each numbering that they go by.
    """
    known, problems = set(editions[0]), Problems()
    for amendment in filter(creates, amendments):
        with problems.gathering(amendment.source):
            known.add(new_key(amendment))
    added_clauses = {amendment.changes.get("clause") for amendment in amendments}
    for amendment in (amendment for amendment in amendments if not creates(amendment)):
        with problems.gathering(amendment.source):
            clauses = amendment.clauses
            if clauses is None:
                only_one(amendment.target, known)
            elif amendment.action != "not_encoded":
                if str(clauses) not in added_clauses and not any(citing(clauses, each) for each in editions):
                    raise no_such_clause(amendment, editions[-1])
                for name in (name for name in amendment.spared if not read_clauses(name)):
                    only_one(name, known)
    problems.raise_any()


def no_such_clause(amendment: Amendment, provisions: Provisions) -> Refusal:
    cited = (provision.clause for provision in provisions.values())
    remedy = suggest(str(amendment.clauses), cited, "'plancheck rules' lists the clauses.")
    return Refusal(
        f"The amendment has nothing to change: nothing in the pack cites {quoted(amendment.clauses)}.", remedy
    )


def check_clashes(hits: Sequence[Amendment]) -> None:
    """Refuse the last of one day's amendments to a provision, if its place in the order would matter."""

    def touched(amendment: Amendment) -> set[str]:
        keys = {"require" if key == "review" else key for key in amendment.changes}
        return {"row"} if amendment.row else keys - {"note", "evidence"}

    for first, second in combinations(hits, 2):
        removed = any(amendment.action == "delete" and not amendment.row for amendment in (first, second))
        both = touched(first) | touched(second)
        undone = touched(second) & set(first.additions) or {"row", "rows"} <= both or {"row", "grid"} <= both
        if second is hits[-1] and (removed or undone or (touched(first) & touched(second)) - {"row"}):
            cause = f"This amendment of {quoted(second.target)} clashes with the one at {first.source}."
            raise Refusal(cause, "Join them, or give the later one its own date.")
