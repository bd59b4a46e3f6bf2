"""The workload for zen-engine. Run as a program, it goes from a schedule on disk to a count of failures."""

import csv
import sys
from pathlib import Path
from typing import Any

from benchmarks.workload import FINISHES, RULES, formula


def compiled(all_walls: bool = False) -> Any:
    """All the rules as one expression, which is its fastest form."""
    import zen

    prefix = "#." if all_walls else ""

    def look_up(column: str) -> str:
        *rows, (_, last) = FINISHES.items()
        cases = "".join(f"{prefix}finish == '{finish}' ? {row[column]} : " for finish, row in rows)
        return f"({cases}{last[column]})"

    tests = [formula((rule.operator, rule.fact, rule.limit), prefix + "{}", "<{}>", "({} ^ 0.5)") for rule in RULES]
    text = f"[{', '.join(tests)}]"
    for column in FINISHES["a"]:
        text = text.replace(f"<{column}>", look_up(column))
    return zen.compile_expression(f"map(walls, {text})" if all_walls else text)


def main(schedule: Path) -> None:
    expression = compiled()
    with schedule.open(newline="", encoding="utf-8") as file:
        rows = csv.reader(file)
        facts = [header.split()[0] for header in next(rows)[2:]]
        walls = ({"finish": row[1], **dict(zip(facts, map(float, row[2:]), strict=True))} for row in rows)
        print(sum(expression.evaluate(wall).count(False) for wall in walls))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
