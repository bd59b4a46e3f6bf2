import csv
import datetime
import json
import os
import random
import subprocess
import sys
import time
from fractions import Fraction

import openpyxl
import pytest

from paths import ROOT
from plancheck.batch import journal, law_delivery, work
from sheds import HEADING, building, pack

PROPOSAL = """\
format: 1
pack: lower-walls
title: A lower limit for hard plasters
source: {document: A proposal, edition: draft, standing: proposed}
extends: ibc-strawbale-2012
amendments:
  - replace: slenderness
    rows: [[clay, 65], [soil-cement, 70], [lime, 70], [cement-lime, 70], [cement, 70]]
"""


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """A thousand houses, the proposal, and the houses that exact arithmetic says it would fail."""
    home, chance, newly_failing = tmp_path_factory.mktemp("town"), random.Random(7), set()
    (home / "houses").mkdir()
    (home / "proposal.yaml").write_text(PROPOSAL)
    for number in range(1000):
        text = "format: 1\nelements:\n  wall:\n"
        for wall in range(chance.randint(1, 3)):
            plaster, height, bale = (
                chance.choice(["clay", "lime", "cement"]),
                chance.randint(96, 156),
                chance.randint(14, 24),
            )
            text += f"    W{wall}: {{construction: straw-bale, load_bearing: no, plaster: {plaster}, "
            text += f"height: {height} in, bale_thickness: {bale} in}}\n"
            if plaster != "clay" and 70 < Fraction(height, 12) ** 2 / Fraction(bale, 12) <= 80:
                newly_failing.add((f"house-{number:04}.yaml", f"W{wall}"))
        (home / "houses" / f"house-{number:04}.yaml").write_text(text)
    return home, newly_failing


def rows_of(text):
    return [json.loads(line) for line in text.splitlines()]


def test_impact_names_exactly_the_houses_that_arithmetic_names(run, town, tmp_path):
    home, expected = town
    output, chart = tmp_path / "impact.jsonl", tmp_path / "impact.svg"
    result = run(
        "impact", "ibc-strawbale-2012", home / "proposal.yaml", home / "houses", "-o", output, "--chart", chart
    )
    changes = [(row["building"], change) for row in rows_of(output.read_text()) for change in row["changes"]]
    assert len(expected) > 100
    assert {(name, change["element"]) for name, change in changes} == expected
    assert {(change["clause"], change["before"], change["after"]) for _, change in changes} == {
        ("2405.12", "pass", "fail")
    }
    houses = len({name for name, _ in expected})
    assert (result.code, f"{houses} of 1,000 buildings are affected" in result.out) == (0, True)
    assert f">{houses}<" in chart.read_text()


@pytest.fixture
def sheds(write):
    """Forty sheds that name their own pack by path. The odd ones fail."""
    write("sheds/sheds.yaml", pack())
    top = "project: {packs: sheds.yaml}\nsite: {gust: 90 mph}"
    facts = "height: 8 ft, cladding: board, setback: {} ft"
    for number in range(40):
        shed = write(f"sheds/shed-{number:02}.yaml", building(facts.format(5 - number % 2), top=top))
    return shed.parent


VERDICTS = ["complies", "does_not_comply"] * 20


def test_batch_reports_a_bad_file_and_goes_on(run, sheds, write):
    write("sheds/=bad.yaml", building("height: 8", top="project: {packs: sheds.yaml}"))
    write("sheds/shed-00.decisions.yaml", "format: 1\nhistory: []")
    result = run("batch", sheds, "--format", "csv")
    bad, *rows = csv.DictReader(result.out.splitlines())
    assert (result.code, bad["building"]) == (2, "'=bad.yaml")
    assert "=bad.yaml:5: height: '8' has no unit" in bad["error"]
    assert [row["verdict"] for row in rows] == VERDICTS
    assert "Checked 41 of 41" in result.err


def test_a_project_of_several_files_is_one_building(run):
    result = run("batch", ROOT / "examples/schedules/cottage", "--format", "jsonl")
    assert [(row["building"], row["verdict"]) for row in rows_of(result.out)] == [("project.yaml", "complies")]


def test_each_building_gets_the_law_of_its_own_date(run, write):
    write("sheds.yaml", pack())
    amendment = "{replace: setback, by: O, from: 2032-01-01, require: setback >= 6 ft}"
    adopts = f"adopts: [{{pack: sheds.yaml, from: 2030-01-01, amendments: [{amendment}]}}]"
    place = write("town.yaml", f"format: 1\njurisdiction: town\nname: Town\n{adopts}")
    for day in ("2029-05-05", "2031-01-01", "2031-12-31", "2032-01-01"):
        shed = write(f"all/{day}.yaml", building("setback: 5 ft", top=f"project: {{permit_date: {day}}}"))
    rows = rows_of(run("batch", shed.parent, "-j", place, "--format", "jsonl", "--jobs", "1").out)
    assert [row.get("verdict") for row in rows] == [None, "incomplete", "incomplete", "does_not_comply"]
    assert "Nothing is in force in Town on 2029-05-05" in rows[0]["error"]


def test_results_never_replace_a_building(run, sheds):
    assert run("batch", sheds, "-o", sheds / "shed-01.yaml").code == 2
    assert (sheds / "shed-01.yaml").read_text().startswith("format: 1")


def test_results_never_replace_a_schedule_that_a_project_names(run, sheds, write):
    schedule = write(sheds / "sheds.csv", "id,height (ft)\nS9,8\n")
    write(sheds / "project.yaml", "format: 1\nproject: {files: [sheds.csv]}\n")
    assert "would replace" in run("batch", sheds, "-o", schedule).err
    assert schedule.read_text() == "id,height (ft)\nS9,8\n"


def test_earlier_results_in_the_folder_are_replaced_and_are_no_building(run, sheds):
    results = sheds / "results.csv"
    run("batch", sheds, "-o", results, "--jobs", "1")
    first = results.read_text()
    run("batch", sheds, "-o", results, "--jobs", "1")
    assert results.read_text() == first
    assert "results.csv" not in first


@pytest.fixture
def interrupted(run, sheds, tmp_path, monkeypatch):
    """The output of a run that was stopped midway, with a half-written line in it and in its journal."""
    output, record, chunks = tmp_path / "out.jsonl", journal.Journal.record, []

    def record_then_stop(self, finished):
        chunks.append(finished)
        if len(chunks) == 3:
            raise KeyboardInterrupt
        record(self, finished)

    with monkeypatch.context() as patch:
        patch.setattr(journal.Journal, "record", record_then_stop)
        run("batch", sheds, "-o", output, "--jobs", "1")
    for path in (output, tmp_path / "out.jsonl.progress"):
        path.write_bytes(path.read_bytes() + b'{"half')
    return output


def test_a_run_resumes_after_an_interruption(run, sheds, interrupted):
    result = run("batch", sheds, "-o", interrupted)
    assert "Resuming after 14 of 40" in result.err
    assert [row["verdict"] for row in rows_of(interrupted.read_text())] == VERDICTS
    assert (result.code, "40 buildings checked" in result.out) == (1, True)
    assert not interrupted.with_name("out.jsonl.progress").exists()


@pytest.mark.parametrize(
    ("file", "old", "new"), [("sheds.yaml", ">= 5 ft", ">= 3 ft"), ("shed-01.yaml", "4 ft", "14 ft")]
)
def test_what_changed_since_the_interruption_is_checked_again(run, sheds, interrupted, file, old, new):
    (sheds / file).write_text((sheds / file).read_text().replace(old, new))
    run("batch", sheds, "-o", interrupted)
    rows = rows_of(interrupted.read_text())
    assert (len(rows), rows[1]["verdict"]) == (40, "complies")


def resumed(run, monkeypatch, change, *arguments):
    """The verdicts of a run that was stopped at its very end, and given again after the change."""
    output = arguments[0].parent / "out.jsonl"
    with monkeypatch.context() as patch:
        patch.setattr(journal.Journal, "close", lambda self: None)
        assert run("batch", *arguments, "-o", output, "--jobs", "1").code == 0
    change()
    run("batch", *arguments, "-o", output, "--jobs", "1")
    return [row.get("verdict") for row in rows_of(output.read_text())]


SHED = "height: 8 ft, cladding: board, setback: 5 ft"
IN_A_GALE = "rules: [{id: gale, clause: '9', title: Gale, for: shed, require: site.gust <= 100 mph, evidence: read}]"


def test_a_changed_climate_table_is_applied_on_resuming(run, write, monkeypatch):
    law, table = write("gales.yaml", HEADING + IN_A_GALE), write("climate.csv", "location,gust (mph)\nHill,90\n")
    folder = write("all/shed.yaml", building(SHED, top="site: {location: Hill}")).parent

    def change():
        table.write_text("location,gust (mph)\nHill,120\n")

    assert resumed(run, monkeypatch, change, folder, "-p", law, "--climate", table) == ["does_not_comply"]


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info >= (3, 14), reason="workers must inherit the patch")
def test_law_that_has_come_into_force_is_applied_on_resuming(run, write, monkeypatch):
    class Later(datetime.date):
        @classmethod
        def today(cls):
            return cls(2999, 6, 1)

    def change():
        monkeypatch.setattr(law_delivery, "date", Later)

    write("gales.yaml", HEADING + IN_A_GALE)
    amendment = "{replace: gale, by: O, from: 2999-01-01, require: site.gust <= 80 mph}"
    town = f"format: 1\njurisdiction: town\nname: Town\nadopts: [{{pack: gales.yaml, amendments: [{amendment}]}}]"
    folder = write("all/shed.yaml", building(SHED, top="site: {gust: 90 mph}")).parent
    assert resumed(run, monkeypatch, change, folder, "-j", write("town.yaml", town)) == ["does_not_comply"]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_file_that_a_project_sheet_names_is_part_of_its_building(run, write, monkeypatch, suffix):
    law = write("gales.yaml", HEADING + IN_A_GALE)
    part = write("all/shed.yaml", building(SHED, top="site: {gust: 90 mph}"))
    if suffix == "csv":
        write("all/project.csv", "fact,value\nfiles,shed.yaml\n")
    else:
        book = openpyxl.Workbook()
        book.active.title = "Project"
        for row in (("fact", "value"), ("files", "shed.yaml")):
            book.active.append(row)
        book.save(part.with_name("permit.xlsx"))

    def change():
        part.write_text(part.read_text().replace("90 mph", "120 mph"))

    assert resumed(run, monkeypatch, change, part.parent, "-p", law) == ["does_not_comply"]


def test_a_plan_set_that_is_passed_over_is_named(run, write):
    folder = write("all/shed.yaml", building(SHED, top="site: {gust: 90 mph}")).parent
    write("all/lot 2/plans.pdf", "%PDF")
    result = run("batch", folder, "-p", write("gales.yaml", HEADING + IN_A_GALE), "--jobs", "1")
    assert "Not checked, as no project file names them: lot 2/plans.pdf." in result.words


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info >= (3, 14), reason="workers must inherit the patch")
def test_a_file_that_kills_its_worker_costs_only_its_own_result(run, sheds, monkeypatch):
    check_files = work.check_files
    monkeypatch.setattr(
        work,
        "check_files",
        lambda paths, *rest: os._exit(1) if paths[0].name == "shed-07.yaml" else check_files(paths, *rest),
    )
    rows = rows_of(run("batch", sheds, "--format", "jsonl", "--jobs", "1").out)
    assert [row.get("verdict") for row in rows] == [*VERDICTS[:7], None, *VERDICTS[8:]]


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("it never happened")


def test_a_dask_cluster_gives_the_pools_results_even_when_a_worker_is_killed(run, town, tmp_path):
    distributed = pytest.importorskip("distributed")
    home, _ = town
    address_file, output = tmp_path / "scheduler.json", tmp_path / "cluster.jsonl"
    dask = [sys.executable, "-m", "dask"]
    local = [
        "--host",
        "127.0.0.1",
        "--no-dashboard",
        "--dashboard-address",
        "127.0.0.1:0",
        "--scheduler-file",
        address_file,
    ]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    processes = [subprocess.Popen([*dask, "scheduler", "--port", "0", *local], cwd=tmp_path, **quiet)]
    try:
        wait_until(lambda: address_file.exists() and address_file.read_text().rstrip().endswith("}"))
        address = json.loads(address_file.read_text())["address"]
        worker = [*dask, "worker", "--nthreads", "1", "--no-nanny", "--local-directory", tmp_path, *local]
        processes += [subprocess.Popen(worker, cwd=tmp_path, **quiet) for _ in range(2)]
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        # The workers start in another folder, so the proposal's relative path means nothing to them.
        command = ["impact", "ibc-strawbale-2012", "proposal.yaml", "houses", "-o", output, "--scheduler", address]
        processes.append(subprocess.Popen([sys.executable, "-m", "plancheck", *command], cwd=home, **quiet))
        wait_until(lambda: output.exists() and output.stat().st_size > 2000)
        processes[1].kill()
        size_at_the_kill = output.stat().st_size
        assert processes[-1].wait(300) == 0
    finally:
        for process in processes:
            process.kill()
            process.wait()
    pool = run("impact", "ibc-strawbale-2012", home / "proposal.yaml", home / "houses", "--format", "jsonl")
    assert output.read_text() == pool.out
    assert size_at_the_kill < len(pool.out)


def test_no_building_is_passed_over(run, write):
    law = write("sheds.yaml", pack())
    write("all/misplaced.yaml", building("setback: 1 ft", top="jurisdiction: oregon"))
    write("all/one.yaml", building("setback: 1 ft", top="project: {files: [two.yaml]}"))
    folder = write("all/two.yaml", building("height: 8 ft", top="project: {files: [one.yaml]}")).parent
    rows = rows_of(run("batch", folder, "-p", law, "--format", "jsonl", "--jobs", "1").out)
    assert {row["building"]: row.get("verdict") for row in rows} == {
        "misplaced.yaml": None,
        "one.yaml": "does_not_comply",
    }


def test_a_cluster_with_no_workers_is_said_to_have_none(capsys):
    distributed = pytest.importorskip("distributed")
    from plancheck.batch.workers import Cluster

    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        Cluster(cluster.scheduler_address).close()
    assert "has no workers" in capsys.readouterr().err
