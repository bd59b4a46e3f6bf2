"""Files, names and output on other systems, and at the limits."""

import json
import os
import shlex
import subprocess
import sys

import pytest

import sheds
from plancheck import InputError
from plancheck.documents import element_count
from plancheck.documents.files import write_atomically
from plancheck.documents.json_text import parse_json
from plancheck.documents.portable import shell_line
from plancheck.documents.yaml_text import parse_yaml
from plancheck.web.uploads import Upload, store

NAME = "Nhà Nguyễn"


@pytest.mark.parametrize(("facts", "stream"), [("wired: no", "stdout"), (f"cladding: {NAME}", "stderr")])
def test_redirected_output_keeps_every_letter(write, facts, stream):
    write("sheds.yaml", sheds.pack(sheds.rule("wired")))
    house = write("b.yaml", sheds.building(facts, top=f"project: {{name: {NAME}, packs: sheds.yaml}}"))
    command, environment = [sys.executable, "-m", "plancheck", "check", house], {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(command, capture_output=True, env=os.environ | environment)
    assert NAME in getattr(done, stream).decode()


@pytest.mark.parametrize("name", ["CON.yaml", "nul.yaml", "Aux .tar.csv", "com1.csv", "LPT²", "h.yaml.", "h.yaml "])
def test_a_name_that_windows_misreads_is_refused(tmp_path, name):
    with pytest.raises(InputError, match="Windows cannot keep"):
        store([Upload(name, b"format: 1")], tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_a_name_that_only_starts_like_a_device_is_kept(tmp_path):
    assert len(store([Upload(name, b"") for name in ("condo.yaml", "com10.csv", "my con.yaml")], tmp_path)) == 3


def test_a_command_line_suits_every_shell():
    assert shell_line(["check", "a/My house.yaml", "O'Neil & Co.csv"]) == 'check "a/My house.yaml" "O\'Neil & Co.csv"'
    assert shlex.split(shell_line(["$HOME `x`", 'a"b', ""])) == ["$HOME `x`", 'a"b', ""]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no umask")
@pytest.mark.parametrize(("umask", "mode"), [(0o077, 0o600), (0o002, 0o664)])
def test_a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode(tmp_path, umask, mode):
    new, old = tmp_path / "new", tmp_path / "old"
    old.touch()
    old.chmod(0o640)
    before = os.umask(umask)
    try:
        write_atomically(new, b"")
        write_atomically(old, b"")
    finally:
        os.umask(before)
    assert [file.stat().st_mode & 0o777 for file in (new, old)] == [mode, 0o640]


@pytest.mark.parametrize(("name", "told"), [("Café Жук", False), ("House \U0001e2d0", True)])
def test_a_letter_that_no_font_has_is_named(run, write, caplog, name, told):
    if told and "wancho" in subprocess.getoutput("fc-list").lower():
        pytest.skip("this machine can draw the letter")
    write("sheds.yaml", sheds.pack(sheds.rule("wired")))
    house = write("b.yaml", sheds.building("wired: no", top=f"project: {{name: {name}, packs: sheds.yaml}}"))
    assert run("check", house, "-o", house.with_suffix(".pdf")).code == 1
    assert ["wancho letter" in message for message in caplog.messages] == [True] * told


def listed(count):
    return {
        "format": 1,
        "elements": {"a": {f"e{n}": {"x": 1, "y": 2} for n in range(count - 2)}, "b": {"p": 0, "q": 0}},
    }


def block(count):
    lines = "".join(f"   e{n}:\n     x: 1\n   # a: remark\n\n" for n in range(count - 1))
    return f"elements:  # all\n a:\n{lines} b:\n      p: {{x: 1}}\ntypes:\n a:\n   x: 1\n"


@pytest.mark.parametrize(
    ("parse", "text"),
    [(parse_json, lambda n: json.dumps(listed(n))), (parse_yaml, lambda n: json.dumps(listed(n))), (parse_yaml, block)],
)
def test_too_many_elements_are_refused_before_any_is_read(monkeypatch, parse, text):
    monkeypatch.setattr(element_count, "ELEMENTS", 5)
    assert "elements" in parse(text(5), "f")
    with pytest.raises(InputError, match="more than 5 elements"):
        parse(text(6), "f")


@pytest.mark.parametrize("stranger", [sheds.building(), sheds.place()])
def test_a_file_beside_pack_yaml_is_said_to_be_read_as_law(run, write, stranger):
    write("other.yaml", stranger)
    assert "was read as part of the pack" in run("rules", "-p", write("pack.yaml", sheds.pack())).err


def test_a_header_too_far_down_is_told_of_the_limit(run, write):
    assert "first 50 rows" in run("facts", write("walls.csv", "note\n" * 50 + "Mark,Height (ft)\na,8\n")).err
