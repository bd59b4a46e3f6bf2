"""What a pack or a jurisdiction says about its letters: their units, their terms and the names of its chapters."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from plancheck.errors import Refusal, quoted
from plancheck.law.citations import clause_order

if TYPE_CHECKING:
    from plancheck.law.text.forms import LetterForm

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class LetterStyle:
    units: Literal["us", "si"] | None = None
    terms: Mapping[str, str] = field(default_factory=dict)
    chapters: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """Names, by document and first clause."""

    @staticmethod
    def of(form: "LetterForm") -> "LetterStyle":
        starts = ((document, *entry) for document, named in form.chapters.items() for entry in named.items())
        return LetterStyle(
            form.units,
            {usual.lower(): str(local) for usual, local in form.terms.items()},
            {(str(document), str(first)): str(name) for document, first, name in starts},
        )

    def __or__(self, other: "LetterStyle") -> "LetterStyle":
        return LetterStyle(
            other.units or self.units, {**self.terms, **other.terms}, {**self.chapters, **other.chapters}
        )

    def say(self, text: str) -> str:
        """The text in the jurisdiction's own terms. Use it on plancheck's words only, never on a user's."""
        if not self.terms:
            return text

        def local(found: re.Match[str]) -> str:
            term = self.terms.get(found[0].lower(), found[0])
            return term[:1].upper() + term[1:] if found[0][0].isupper() else term

        longest_first = sorted(self.terms, key=len, reverse=True)
        return re.sub(rf"\b(?:{'|'.join(map(re.escape, longest_first))})\b", local, text, flags=re.IGNORECASE)

    def chapter(self, document: str, clause: str) -> str:
        """The last chapter that starts at or before the clause, among those lettered as it is. Empty if none does."""
        place = clause_order(clause)
        starts = ((clause_order(first), name) for (own, first), name in self.chapters.items() if own == document)
        return max(((at, name) for at, name in starts if at[0][0] == place[0][0] and at <= place), default=((), ""))[1]


def correction_wording(text: str | None) -> str:
    for name in PLACEHOLDER.findall(text or ""):
        if name not in ("found", "limit"):
            raise Refusal(f"A correction cannot fill in {quoted(name)}.", "Use {found} or {limit}.")
    return " ".join((text or "").split())
