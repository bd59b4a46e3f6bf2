"""Prints the tables of docs/performance.md. To run only some measures, name them, as in `startup tables`."""

import compileall
import json
import os
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from itertools import product
from pathlib import Path

from benchmarks.batches import costs
from benchmarks.desk import answering
from benchmarks.engines import ENGINES
from benchmarks.large_inputs import write_copies, write_too_many
from benchmarks.large_table import FAILURES, write_job
from benchmarks.plan_set import DOORS, SHEETS, write_plans
from benchmarks.timing import best_times, peak_megabytes, process
from benchmarks.workload import PACK, RULES, generate, write_schedule

WALLS = 10_000
SLOW_ENGINES = ("durable-rules", "ifctester")
PLANCHECK = (sys.executable, "-m", "plancheck")
FARMHOUSE = Path(__file__).parents[1] / "examples" / "farmhouse.yaml"
WHOLE_HOUSE = FARMHOUSE.with_name("whole-house")
STATE = "connecticut"

Row = tuple[str, str, str, bool]
"""Measure, target, what was measured, and whether the target was met."""


def against(seconds: float, other: float) -> str:
    return f"{seconds / other:.2f}× ({seconds:.2f} s against {other:.2f} s)"


def engines(_: Path) -> Iterator[Row]:
    walls = generate(WALLS)
    ready = {name: build(walls) for name, build in ENGINES.items()}
    times = best_times({name: engine.run for name, engine in ready.items() if name not in SLOW_ENGINES}, rounds=25)
    times |= best_times({name: ready[name].run for name in SLOW_ENGINES}, rounds=1)
    expected = ready["Generated Python"].failures(times["Generated Python"][1])
    speeds = {}
    for name, engine in ready.items():
        ids = {rule.id for rule in engine.rules}
        if engine.failures(times[name][1]) != {failure for failure in expected if failure[0] in ids}:
            raise SystemExit(f"{name} disagrees on the failures.")
        speeds[name] = WALLS * len(ids) / times[name][0]
    print(f"All engines agree: {len(expected):,} failures in {WALLS * len(RULES):,} checks.\n")
    print("| Engine | Checks a second | plancheck is |\n|---|--:|--:|")
    for name, speed in sorted(speeds.items(), key=lambda item: -item[1]):
        rounded, ratio = float(f"{speed:.3g}"), float(f"{speeds['plancheck'] / speed:.2g}")
        print(f"| {name} | {rounded:,.0f} | {ratio:g}× |")
    ratio = speeds["plancheck"] / max(speed for name, speed in speeds.items() if name.startswith("zen"))
    yield "Outcome of every check, building loaded", "10× zen-engine's fastest form", f"{ratio:.1f}×", ratio >= 10


def schedule(folder: Path) -> Iterator[Row]:
    path = write_schedule(folder / "walls.csv", generate(WALLS))
    ours = process(*PLANCHECK, "check", path, "--pack", PACK, "--format", "summary")
    times = best_times({"ours": ours, "zen": process(sys.executable, "-m", "benchmarks.zen_job", path)}, rounds=25)
    (seconds, summary), (rival, count) = times["ours"], times["zen"]
    if re.findall(r"(\d+) fail", summary.output) != [count.output.strip()]:
        raise SystemExit("The two processes disagree on the failures.")
    measured = against(seconds, rival)
    yield "Schedule on disk to a summary, whole process", "At most 2× zen-engine", measured, seconds <= 2 * rival


def startup(folder: Path) -> Iterator[Row]:
    imports = process(sys.executable, "-c", "import pydantic, yaml, pint; pint.UnitRegistry()")
    check = (*PLANCHECK, "check", WHOLE_HOUSE / "project.yaml", "--jurisdiction", STATE)

    def first() -> object:
        return process("env", f"PLANCHECK_CACHE={tempfile.mkdtemp(dir=folder)}", *check)()

    times = best_times({"first": first, "second": process(*check), "imports": imports}, rounds=15)
    for run, most in (("second", 1.5), ("first", 4)):
        seconds, floor = times[run][0], times["imports"][0]
        measure = f"The whole house under {STATE.title()}'s whole code, {run} run"
        yield measure, f"At most {most}× the stack's start", against(seconds, floor), seconds <= most * floor


def large_report(folder: Path) -> Iterator[Row]:
    building, report = write_copies(FARMHOUSE, 100, folder / "large.json"), folder / "report.json"
    megabytes = peak_megabytes(*PLANCHECK, "check", building, "--output", report)
    measured = f"{megabytes:.0f} MB, for a report of {report.stat().st_size / 1e6:.0f} MB"
    yield "JSON report of 100 farmhouses' elements", "Under 200 MB of memory", measured, megabytes < 200


def refusals(folder: Path) -> Iterator[Row]:
    files = write_too_many(folder)
    jobs = {file.suffix: process(*PLANCHECK, "check", file, "--pack", "irc-2021", codes=(2,)) for file in files}
    times = best_times({**jobs, "normal": process(*PLANCHECK, "check", FARMHOUSE)}, rounds=3)
    seconds, normal = max(times[suffix][0] for suffix in jobs), times["normal"][0]
    measure = "Refusing one element too many, the slowest of CSV, YAML, JSON and XLSX"
    yield measure, "Under 3× `check` of the farmhouse", against(seconds, normal), seconds < 3 * normal


def answer(folder: Path) -> Iterator[Row]:
    with answering(folder, FARMHOUSE) as change:
        times = best_times({"answer": change, "check": process(*PLANCHECK, "check", FARMHOUSE)}, rounds=9)
    seconds, whole = times["answer"][0], times["check"][0]
    measured = against(seconds, whole)
    measure = "An answer on the farmhouse's web page, from sending it to the redrawn page's arrival"
    yield measure, "Under a third of `check`", measured, seconds < whole / 3


def scaling(folder: Path) -> Iterator[Row]:
    jobs = {}
    for count in (WALLS, 10 * WALLS):
        (home := folder / str(count)).mkdir()
        rows = (f"O{number},W{number},3,{4 + number % 4}\n" for number in range(count))
        (home / "openings.csv").write_text("id,wall,width (ft),height (ft)\n" + "".join(rows))
        files = (write_schedule(home / "walls.csv", generate(count)), home / "openings.csv")
        packs = ("--pack", PACK, "--pack", PACK.with_name("openings.yaml"))
        jobs[str(count)] = process(*PLANCHECK, "check", *files, *packs, "--format", "summary")
    (small, _), (large, finished) = best_times(jobs, rounds=3).values()
    measured = f"{large / small:.1f}× ({small:.2f} s, then {large:.2f} s)"
    yield "10× the elements, with aggregates, whole process", "At most 12× the time", measured, large <= 12 * small
    megabytes = finished.megabytes
    yield "100,000 walls and 100,000 openings", "Under 1 GB", f"{megabytes:.0f} MB", megabytes < 1000


def tables(folder: Path) -> Iterator[Row]:
    jobs = {}
    for rows, as_grid in product((12, 12_000), (True, False)):
        building, pack = write_job(folder / f"{rows}-{as_grid}", rows, as_grid)
        jobs[f"{rows}-{as_grid}"] = process(*PLANCHECK, "check", building, "--pack", pack)
    best_times(jobs, rounds=1)  # The first run fills the cache.
    times = best_times(jobs, rounds=5)
    for form, as_grid in (("a grid", True), ("a list", False)):
        (small, _), (large, finished) = times[f"12-{as_grid}"], times[f"12000-{as_grid}"]
        if " ".join(finished.output.split()).count("change the size to") != FAILURES:
            raise SystemExit("Not every failure has its remedy.")
        measure = f"{FAILURES} failures and their remedies, 12,000 rows in {form}, second run"
        measured = f"{large / small:.2f}× ({small:.2f} s, then {large:.2f} s)"
        yield measure, "At most 1.5× the time of 12 rows", measured, large <= 1.5 * small


def batch(folder: Path) -> Iterator[Row]:
    for number in range(1000):
        shutil.copy(FARMHOUSE, folder / f"house-{number}.yaml")
    times = best_times({jobs: process(*PLANCHECK, "batch", folder, "--jobs", jobs) for jobs in "12"}, rounds=2)
    one, two = times["1"][0], times["2"][0]
    measured = f"{one / two:.2f}× ({one:.1f} s, then {two:.1f} s)"
    yield "`batch` of 1,000 farmhouses on 2 cores", "At least 1.6× one core", measured, one >= 1.6 * two


def whole_batch(folder: Path) -> Iterator[Row]:
    old, new = costs(WHOLE_HOUSE, STATE, folder)
    measured = f"{new.each_check * 1e6:.0f} µs a check and {new.each_house * 1e3:.0f} ms a house, against "
    measured += f"{old.each_check * 1e6:.0f} µs and {old.each_house * 1e3:.0f} ms"
    measure = f"`batch` of whole houses under {STATE.title()}'s whole code, on one core"
    yield measure, "A check no slower than in the first release", measured, new.each_check <= old.each_check


def plans(folder: Path) -> Iterator[Row]:
    job = (sys.executable, "-m", "benchmarks.plan_set", write_plans(folder / "plans.pdf"))
    found = json.loads(process("env", "PLANCHECK_CACHE=off", *job)().output)
    if found["doors"] != DOORS * SHEETS // 4:
        raise SystemExit("The plan set's doors were not all read.")
    name = f"A plan set of {SHEETS} dense sheets, with no cache"
    yield f"{name}: the first sheet's picture", "Within 3 s", f"{found['shown']:.1f} s", found["shown"] < 3
    measured = f"{found['megabytes']:.0f} MB, in {found['read']:.0f} s"
    yield f"{name}: reading it all", "Under 1 GB", measured, found["megabytes"] < 1000


def main(names: list[str]) -> None:
    rivals = ("zen-engine", "openfisca-core", "durable-rules", "ifctester")
    has_rivals = not names or {"engines", "schedule"} & set(names)
    peers = ", ".join(f"{name} {version(name)}" for name in rivals) if has_rivals else "no peers"
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores; {peers}\n")
    # pip compiles what it installs, so the peers start from bytecode. A checkout may not.
    for folder in ("engine", "benchmarks"):
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    rows: list[Row] = []
    for measure in (
        engines,
        schedule,
        startup,
        answer,
        scaling,
        tables,
        batch,
        whole_batch,
        large_report,
        refusals,
        plans,
    ):
        if not names or measure.__name__ in names:
            with tempfile.TemporaryDirectory() as folder:
                for row in measure(Path(folder)):
                    print(f"{row[0]}: {row[2]}", file=sys.stderr, flush=True)  # a whole run takes minutes
                    rows.append(row)
    print("\n| Measure | Target | Measured | |\n|---|---|---|---|")
    for name, target, measured, met in rows:
        print(f"| {name} | {target} | {measured} | {'Met' if met else '**Missed**'} |")


main(sys.argv[1:])
