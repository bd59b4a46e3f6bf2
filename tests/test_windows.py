"""What Windows does differently, acted out on any system."""

import ast
import errno
import mimetypes
import os
import re
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import sheds
from desk import HERE, PACK, Browser, words, yard
from paths import ROOT
from plancheck import InputError
from plancheck.cli import writing
from plancheck.cores import processes
from plancheck.documents import portable
from plancheck.documents.files import read_bytes, write_atomically
from plancheck.law.text.law_files import read_document
from plancheck.web.app import create_app

SHIPPED = ("engine", "rules", "jurisdictions", "features", "examples")


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(portable, "ON_WINDOWS", True)
    monkeypatch.setattr(portable, "_SECONDS_BETWEEN_TRIES", (0, 0, 0))


@pytest.fixture
def web(tmp_path, write):
    (tmp_path / "desk").mkdir()
    return Browser(create_app(tmp_path / "desk", [write("law/sheds.yaml", PACK).parent]), base_url="http://127.0.0.1")


def held_open(monkeypatch, method, times):
    """Another program has the file for the first so many tries."""
    real, tries = getattr(Path, method), iter(range(times))

    def denied(path, *arguments):
        if next(tries, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(path, *arguments)

    monkeypatch.setattr(Path, method, denied)


def test_a_save_and_a_read_outlast_a_virus_scan(windows, write, monkeypatch):
    file = write("answers.yaml", "old")
    held_open(monkeypatch, "replace", 2)
    write_atomically(file, b"new")
    held_open(monkeypatch, "open", 2)
    assert read_bytes(file) == b"new"


def test_a_new_project_outlasts_a_virus_scan(windows, web, monkeypatch):
    held_open(monkeypatch, "rename", 2)
    assert web.upload(yard()).url.path == HERE


def test_a_letter_that_is_open_in_a_viewer_is_kept_and_named(windows, write, monkeypatch):
    letter = write("letter.pdf", "old")
    held_open(monkeypatch, "replace", 99)
    with pytest.raises(InputError, match="open in another program"):
        write_atomically(letter, b"new")
    assert [(file.name, file.read_bytes()) for file in letter.parent.iterdir()] == [("letter.pdf", b"old")]


def test_a_path_that_is_too_long_is_named(windows, tmp_path):
    with pytest.raises(InputError, match="too long for Windows"):
        write_atomically(tmp_path / ("a" * 150) / ("b" * 150), b"")


def test_scripts_are_served_as_scripts_whatever_the_registry_says(tmp_path):
    for suffix in (".js", ".css"):
        mimetypes.add_type("text/plain", suffix)
    web = Browser(create_app(tmp_path), base_url="http://127.0.0.1")
    served = [web.get(f"/static/{name}").headers["content-type"].split(";")[0] for name in ("desk.js", "desk.css")]
    assert served == ["text/javascript", "text/css"]


def test_a_project_named_like_a_device_gets_another_folder(web):
    assert web.upload(yard().replace("Yard", "Aux")).url.path == "/projects/aux-2"


def test_no_saved_folder_is_made_inside_a_private_one(web, monkeypatch):
    """There, a folder made with mode 700 shuts other users out of all that is ever put in it."""
    modes, real = [], os.mkdir
    web.upload(yard())  # the law's cache is private on purpose
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: (modes.append((str(path), mode)), real(path, mode)))
    web.resubmit({"yard.yaml": yard("A: {}")})
    web.upload(yard())
    assert {mode for path, mode in modes if f"{os.sep}desk{os.sep}" in path} == {0o777}


def test_what_a_file_browser_leaves_is_no_part_of_a_submittal(web, tmp_path):
    web.upload(yard())
    files = tmp_path / "desk/yard/submittal-1/files"
    for name in ("Thumbs.db", "desktop.ini", ".DS_Store", "~$doors.xlsx", "._plans.pdf"):
        (files / name).write_bytes(b"\0\1")
    page = web.upload({"more.yaml": "format: 1\nelements: {shed: {C: {}}}"}, f"{HERE}/files", version=web.version())
    assert page.status_code == 200 and (files / "more.yaml").exists() and "Thumbs" not in words(page)


def test_a_pool_is_no_larger_than_windows_allows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert (processes(128), processes(4)) == (61, 4)


@pytest.mark.parametrize("is_old", [True, False])
def test_the_old_console_gets_no_colour_codes(monkeypatch, is_old):
    writing.screen()
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: is_old)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setattr(sys, "platform", "win32")
    assert writing.screen().colour is not is_old


def test_a_pipe_that_windows_has_closed_is_no_fault(monkeypatch):
    def closed():
        raise OSError(errno.EINVAL, "Invalid argument")
        yield

    silenced = []
    with monkeypatch.context() as patch:
        patch.setattr(os, "dup2", lambda null, stream: silenced.append(os.close(null)))
        writing.emit(closed())
    assert len(silenced) == 1


def test_law_saved_with_windows_line_ends_is_the_same_law(tmp_path):
    digests = []
    for name, end in (("unix", "\n"), ("windows", "\r\n")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "sheds.yaml").write_bytes(sheds.pack().replace("\n", end).encode())
        digests.append(read_document(tmp_path / name / "sheds.yaml").digest)
    assert digests[0] == digests[1]


def test_every_shipped_name_can_be_checked_out_and_installed():
    files = [path.relative_to(ROOT) for top in SHIPPED for path in (ROOT / top).rglob("*")]
    names = [file.as_posix() for file in files if "__pycache__" not in file.parts]
    assert len({name.casefold() for name in names}) == len(names)
    # Of 260 characters, 160 are left for the folder that plancheck is installed in.
    assert [name for name in names if not re.fullmatch(r"[\w./-]{1,100}", name, re.ASCII)] == []
    assert [file for file in files if portable.windows_misreads(file.name)] == []


def test_the_engine_names_every_encoding_and_uses_no_unix_date_flag():
    faults = []
    for file in (ROOT / "engine").rglob("*.py"):
        text = file.read_text(encoding="utf-8")
        faults += [(file.name, flag) for flag in re.findall(r"%-[dmHI]", text)]
        if not re.search(r"(read|write)_text\(|text=True", text):
            continue
        for call in (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call)):
            name, keys = getattr(call.func, "attr", ""), {keyword.arg for keyword in call.keywords}
            is_text = name == "write_text" or (name == "read_text" and not call.args)
            if (is_text or (name in ("run", "Popen") and "text" in keys)) and "encoding" not in keys:
                faults.append((file.name, call.lineno))
    assert faults == []


@pytest.mark.parametrize("system", ["Windows", "Darwin"])
def test_a_plain_install_has_the_pdf_libraries_and_nothing_to_compile(system):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    computer = {"platform_system": system, "python_version": "3.11"}
    needs = map(Requirement, project["dependencies"])
    names = {need.name for need in needs if not need.marker or need.marker.evaluate(computer)}
    assert names >= {"typst", "pypdfium2", "pypdf", "pillow", "numpy"} and "durable-rules" not in names
    assert "pdf" in project["optional-dependencies"]
