"""What a spreadsheet's number format makes a figure mean."""

import re
from functools import lru_cache

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_MARKS_BETWEEN_DIGITS = re.compile(r"[0#?].*(?:['′]|ft).*[0#?]")


@lru_cache(maxsize=256)
def shown_with(number_format: str) -> tuple[float, str]:
    """The scale and the unit that a format shows: 0.015 is 1.5% under `0.0%`, and 2400 is 2.4 m under `0.0," m"`."""
    positive = re.sub(r"\[[^\]]*\]|[_*].", "", number_format.partition(";")[0])
    codes = _LITERAL.sub(lambda found: "\0" * len(found[0]), positive)
    if "%" in codes:
        return 100, "%"
    if _MARKS_BETWEEN_DIGITS.search(positive):
        return 1, " (formatted as feet and inches)"  # 68 shows as 6'-8", and is neither 68 ft nor 68 in
    after_digits = re.split(r"[0#?]|General", codes)[-1]
    thousands = sum(map(len, re.findall(r"(?<=[0#?]),+(?![0#?,])", codes)))
    literals = _LITERAL.findall(positive[len(positive) - len(after_digits) :])
    unit = "".join(quoted or escaped for quoted, escaped in literals).strip()
    return 1000.0**-thousands, f" {unit}" if unit else ""
