import os
import pickle
import shutil
import subprocess
import sys
from datetime import date

import pytest

import plancheck
from plancheck import InputError
from plancheck.law.cache import folder, keeping
from plancheck.law.compiling import in_force
from plancheck.law.library import Library
from sheds import building, pack, place, rule

LOW = rule("height <= 8 ft")


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("PLANCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(keeping, "_memory", type(keeping._memory)())
    return tmp_path / "cache"


@pytest.fixture
def builds(monkeypatch):
    """Grows each time that law is compiled."""
    made, resolve = [], in_force.resolve
    monkeypatch.setattr(in_force, "resolve", lambda *arguments: made.append(1) or resolve(*arguments))
    return made


@pytest.fixture
def verdict(write):
    """Checks as a new run would, with nothing in memory."""
    sheds, house = write("sheds.yaml", pack(LOW)), write("b.yaml", building("height: 9 ft"))

    def verdict():
        keeping._memory.clear()
        return plancheck.check(house, packs=sheds).verdict

    return verdict


def test_a_second_run_compiles_nothing(verdict, builds):
    assert [verdict(), verdict(), len(builds)] == ["does_not_comply", "does_not_comply", 1]


def test_a_second_run_reads_no_pack_and_needs_no_pint():
    script = (
        "import sys, plancheck; from plancheck.law.text import law_files as f; from paths import ROOT\n"
        "from plancheck.cli import main\n"
        "try: main(['check', str(ROOT / 'examples/cottage.yaml'), '-joregon', '--date', sys.argv[1], '-fjson'])\n"
        "finally: print('pint' in sys.modules, f._parse.cache_info().misses > 0, file=sys.stderr)"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    first, second = (
        subprocess.run([sys.executable, "-c", script, day], capture_output=True, text=True, env=environment)
        for day in ("2026-05-01", "2026-05-02")
    )
    assert (first.stderr, second.stderr) == ("True True\n", "False False\n")
    assert first.stdout.replace("2026-05-01", "2026-05-02") == second.stdout


def test_an_edit_of_the_same_size_and_time_is_seen(verdict, write, tmp_path):
    verdict()
    before = (tmp_path / "sheds.yaml").stat()
    os.utime(write("sheds.yaml", pack(LOW.replace("8", "9"))), ns=(before.st_atime_ns, before.st_mtime_ns))
    assert verdict() == "complies"


def test_another_engine_does_not_use_the_entry(verdict, builds, monkeypatch):
    verdict()
    monkeypatch.setattr(keeping, "_ENGINE", "another")
    verdict()
    assert len(builds) == 2


def test_one_library_and_many_share_the_law_and_see_edits(write, builds, tmp_path):
    write("law/sheds/pack.yaml", pack(LOW))
    town = write("law/town.yaml", place().replace("sheds.yaml", "sheds"))
    one = Library([town.parent])

    def rules():
        law = one.law(jurisdiction="town", day=date(2033, 1, 1))
        assert Library([town.parent]).law(jurisdiction="town", day=date(2033, 1, 1)) is law
        return [rule.id for rule in law.rules]

    assert (rules(), rules(), len(builds)) == (["it"], ["it"], 1)
    more = write("law/sheds/more/rules.yaml", "format: 1\n" + LOW.replace("id: it", "id: more"))
    assert rules() == ["it", "more"]
    more.unlink()
    assert rules() == ["it"]
    shutil.rmtree(tmp_path / "law/sheds")
    write("law/elsewhere.yaml", pack(LOW.replace("id: it", "id: moved")))
    assert rules() == ["moved"]


def test_days_share_a_law_only_while_the_same_things_hold(write, builds):
    write("sheds.yaml", pack(LOW))
    later = "  - {pack: moab-strawbale, from: 2040-01-01}\n"
    town = str(write("town.yaml", place("delete: it, by: O, from: 2032-01-01", more=later)))
    laws = [Library().law(jurisdiction=town, day=date(*day, 1)) for day in ((2031, 2), (2031, 3), (2032, 1))]
    assert ([len(law.rules) for law in laws], len(builds)) == ([1, 1, 0], 2)
    assert (laws[1].date, "not applied on 2031-03-01" in laws[1].notes[0]) == (date(2031, 3, 1), True)


def test_kept_law_does_not_let_a_confined_library_out(write):
    write("sheds.yaml", pack(LOW))
    town = write("inside/town.yaml", place().replace("sheds.yaml", "../sheds.yaml"))
    Library().law(jurisdiction=str(town), day=date(2033, 1, 1))
    with pytest.raises(InputError, match="outside the working folder"):
        Library(confined_to=town.parent).law(jurisdiction=str(town), day=date(2033, 1, 1))


def test_constants_keep_their_identity(write):
    sheds, house = write("sheds.yaml", pack(rule("listed(vent)", kind="building"))), write("b.yaml", building())
    for _ in range(2):
        keeping._memory.clear()
        assert plancheck.check(house, packs=sheds).law.rules[0].require.is_listing


@pytest.mark.parametrize(
    "spoil",
    [lambda old: b"", lambda old: old[: len(old) // 2], lambda old: old.replace(b"height", b"setbac"), bytes.swapcase],
)
def test_a_damaged_entry_is_made_again(verdict, cache, builds, spoil):
    verdict()
    for file in cache.iterdir():
        file.write_bytes(spoil(file.read_bytes()))
    assert [verdict(), verdict(), len(builds)] == ["does_not_comply", "does_not_comply", 2]


class Trace:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return os.mkdir, (self.path,)


def test_an_entry_that_someone_else_wrote_is_never_loaded(verdict, cache, tmp_path):
    verdict()
    stranger = folder.CacheFolder(cache, b"another user's key")
    for file in list(cache.iterdir()):
        stranger.store(file.name.removeprefix("law-"), pickle.dumps(Trace(str(tmp_path / "loaded"))))
    assert verdict() == "does_not_comply"
    assert not (tmp_path / "loaded").exists()


def test_a_key_that_others_can_read_is_replaced(verdict, builds, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    verdict()
    (tmp_path / "state/plancheck/cache-key").chmod(0o644)
    assert [verdict(), verdict(), len(builds)] == ["does_not_comply", "does_not_comply", 2]


@pytest.mark.parametrize("setting", ["off", "b.yaml/cache"])
def test_no_cache_changes_no_result(verdict, builds, tmp_path, monkeypatch, setting):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PLANCHECK_CACHE", setting)
    assert [verdict(), verdict(), len(builds)] == ["does_not_comply", "does_not_comply", 2]
    assert sorted(file.name for file in tmp_path.iterdir()) == ["b.yaml", "sheds.yaml"]


def test_the_entries_longest_unused_go_and_other_files_stay(cache, monkeypatch):
    monkeypatch.setattr(folder, "MOST_BYTES", 3500)
    kept, names = folder.CacheFolder.find(), [letter * 64 for letter in "abcd"]
    for age, name in enumerate(names[:3]):
        kept.store(name, bytes(1000))
        os.utime(cache / f"law-{name}", (age, age))
    (cache / "notes.txt").write_bytes(bytes(9000))
    kept.load(names[0])
    kept.store(names[3], bytes(1000))
    assert [kept.load(name) is not None for name in names] == [True, False, True, True]
    assert (cache / "notes.txt").exists()


def test_processes_that_write_at_once_leave_whole_entries(cache):
    script = (
        "import sys; from plancheck.law.cache.folder import CacheFolder\n"
        "for _ in range(100):\n"
        "    kept = CacheFolder.find(); kept.store('a' * 64, sys.argv[1].encode() * 200_000)\n"
        "    assert kept.load('a' * 64) in (b'x' * 200_000, b'y' * 200_000)"
    )
    folder.CacheFolder.find()
    writers = [subprocess.Popen([sys.executable, "-c", script, letter]) for letter in "xy"]
    assert [writer.wait() for writer in writers] == [0, 0]
    assert len(list(cache.iterdir())) == 1


@pytest.mark.skipif(sys.platform == "win32", reason="a link needs a privilege there")
def test_rules_in_a_linked_folder_are_in_force(write):
    home = write("sheds/pack.yaml", pack(rule("height <= 20 ft"))).parent
    house = write("b.yaml", building("height: 9 ft"))
    assert plancheck.check(house, packs=home).verdict == "complies"
    low = "{id: low, clause: '2', title: Low, for: shed, require: height <= 8 ft, evidence: read}"
    (home / "more").symlink_to(write("elsewhere/low.yaml", f"format: 1\nrules: [{low}]").parent)
    (home / "up").symlink_to(home.parent)
    assert plancheck.check(house, packs=home).verdict == "does_not_comply"
