"""A generated plan set of 36 by 24 in sheets, and a job that opens it as the review page does."""

import json
import random
import resource
import sys
import time
from pathlib import Path

SHEETS, LINES, NOTES, DOORS = 40, 40_000, 400, 30
WIDTH, HEIGHT = 2592, 1728
NOTE = 'PROVIDE BLOCKING AT 24" O.C. WHERE THE WALL MEETS THE FLOOR'


def write_plans(path: Path) -> Path:
    """Each sheet is a dense drawing with notes. Every fourth has a door schedule of its own."""
    from reportlab.pdfgen.canvas import Canvas

    chance, canvas = random.Random(1), Canvas(str(path), (WIDTH, HEIGHT))
    for sheet in range(1, SHEETS + 1):
        canvas.setLineWidth(0.3)
        for _ in range(LINES):
            x, y = chance.uniform(60, 1500), chance.uniform(100, 1600)
            across, up = chance.choice(((1, 0), (0, 1), (0.7, 0.7)))
            length = chance.expovariate(1 / 20)
            canvas.line(x, y, x + across * length, y + up * length)
        canvas.setFont("Helvetica", 7)
        for at in range(NOTES):
            canvas.drawString(60 + 300 * (at % 5), 100 + 19 * (at // 5), NOTE)
        rows = [(f"{sheet}-{door}", "3'-0\"", "6'-8\"") for door in range(DOORS)]
        if sheet % 4 == 0:
            canvas.drawString(1900, 1606, "DOOR SCHEDULE")
            canvas.grid([1900, 1980, 2060, 2140], [1600 - 14 * at for at in range(DOORS + 2)])
            for at, row in enumerate([("MARK", "WIDTH", "HEIGHT"), *rows]):
                for column, words in enumerate(row):
                    canvas.drawString(1903 + 80 * column, 1590 - 14 * at, words)
        canvas.setFont("Helvetica", 40)
        canvas.drawString(2400, 60, f"A{100 + sheet}")
        canvas.showPage()
    canvas.save()
    return path


def job(path: Path) -> dict[str, float]:
    start = time.perf_counter()
    from plancheck.buildings.readers.drawings.plan_set import open_plans
    from plancheck.law.library import Library
    from plancheck.projects import Choice, open_project

    plans = open_plans(path.read_bytes(), path.name)
    plans.render(1, 1600 / WIDTH)
    shown = time.perf_counter() - start
    doors = len(open_project([path], Choice(), Library())[1].elements["door"])
    read = time.perf_counter() - start
    plans.close()
    # The system gives only the largest child's peak, so both are counted at that.
    own, child = (resource.getrusage(who).ru_maxrss / 1000 for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return {"shown": shown, "read": read, "doors": doors, "megabytes": own + 2 * child}


if __name__ == "__main__":
    print(json.dumps(job(Path(sys.argv[1]))))
