"""Reads yes or no, dates and names, however they are spelled."""

import re
import unicodedata
from datetime import date, datetime
from functools import lru_cache

from plancheck.errors import Refusal, quoted

_TRUTHS = dict.fromkeys(("true", "yes", "y", "t", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "f", "off", "0"), False
)
_UNDECIDED = {"unknown", "tbd", "?"}
_UNKNOWNS = {"", "n/a", "na", "n.a.", "#n/a", "null", "-", "–", "—", *_UNDECIDED}
_TIME_OF_DAY = re.compile(r"(?:T|,? +)\d{1,2}:\d\d.*$")
_NUMERIC_DATE = re.compile(r"(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})", re.ASCII)
_WORDED_DATES = ("%B %d %Y", "%b %d %Y", "%d %B %Y", "%d %b %Y", "%Y %b %d", "%Y%m%d")


def says_unknown(text: str) -> bool:
    return text.strip().lower() in _UNKNOWNS


def says_undecided(text: str) -> bool:
    """Unlike a blank, this says that there is an answer still to come."""
    return text.strip().lower() in _UNDECIDED


@lru_cache(maxsize=4096)
def plain_name(text: str) -> str:
    """A name without its case and spacing: `Post  Width` is `post_width`."""
    return re.sub(r"[\s_\-–\u200b\ufeff]+", "_", unicodedata.normalize("NFKC", text).casefold()).strip("_")


def same_words(first: str, second: str) -> bool:
    return plain_name(first) == plain_name(second)


def spaced(name: str) -> str:
    """A name as people read it: `post_width` is `post width`."""
    return name.replace("_", " ")


def yes_or_no(text: str) -> bool | None:
    """None for any other text."""
    return _TRUTHS.get(text.strip().lower())


def read_boolean(text: str) -> bool:
    try:
        return _TRUTHS[text.strip().lower()]
    except KeyError:
        raise Refusal(f"{quoted(text)} is neither yes nor no.", "Write yes or no.") from None


def read_date(text: str) -> date:
    day = _TIME_OF_DAY.sub("", text.strip())
    try:
        if parts := _NUMERIC_DATE.fullmatch(day):
            return _numeric_date(parts[1], parts[3], parts[4], text)
    except Refusal:
        raise
    except ValueError:
        pass
    words = " ".join(re.sub(r"(?<=\d)(st|nd|rd|th)\b|[-,.]", " ", day).split())
    for layout in _WORDED_DATES if len(words) >= len("YYYYMMDD") else ():
        try:
            return datetime.strptime(words, layout).date()
        except ValueError:
            continue
    raise Refusal(f"{quoted(text)} is not a date.", "Write year-month-day, as in 2031-05-01.")


def _numeric_date(first: str, middle: str, last: str, text: str) -> date:
    if len(first) == 4:
        return date(int(first), int(middle), int(last))
    month, day = sorted((int(first), int(middle)))
    if len(last) != 4 or month < day <= 12:
        raise Refusal(f"The date {quoted(text)} can be read in two ways.", "Write year-month-day, as in 2031-05-01.")
    return date(int(last), month, day)
