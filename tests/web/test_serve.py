"""Starting the page. No browser is opened, and the server returns at once."""

import socket
import sys
import threading
import webbrowser
from contextlib import contextmanager
from queue import SimpleQueue

import pytest
import uvicorn

from plancheck.version import __version__
from plancheck.web.running import Running, announced, running_on


@pytest.fixture(autouse=True)
def opened(monkeypatch):
    addresses = SimpleQueue()
    monkeypatch.setattr(webbrowser, "open", addresses.put)
    monkeypatch.setattr(uvicorn.Server, "run", lambda server, sockets: None)
    monkeypatch.setattr(threading.Thread, "start", threading.Thread.run)
    return lambda: [addresses.get() for _ in range(addresses.qsize())]


@contextmanager
def taken():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener.getsockname()[1]


@pytest.mark.parametrize(
    ("is_terminal", "flags", "opens"),
    [(True, [], True), (True, ["--no-browser"], False), (False, [], False), (False, ["--browser"], True)],
)
def test_the_page_opens_for_a_person_and_not_for_a_program(run, folder, monkeypatch, opened, is_terminal, flags, opens):
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    address = run("serve", folder, "--port", 0, *flags).out.split()[1]
    assert address.startswith("http://127.0.0.1:") and opened() == [address] * opens


@pytest.mark.skipif(sys.platform != "linux", reason="the other systems always have a desktop")
def test_nothing_opens_where_there_is_no_desktop(run, folder, monkeypatch, opened):
    for name in ("DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert (run("serve", folder, "--port", 0).code, opened()) == (0, [])


def test_a_port_that_another_program_has_is_told(run, folder):
    with taken() as port:
        result = run("serve", folder, "--port", port)
    assert result.code == 2 and "another program" in result.err and "--port" in result.err


def test_the_same_command_again_opens_the_page_that_is_running(run, folder, opened):
    with taken() as port, announced(port, Running(str(folder.resolve()), [], __version__)):
        assert run("serve", folder, "--port", port, "--browser").code == 0
        assert opened() == [f"http://127.0.0.1:{port}/"]
        assert run("serve", folder, "--port", port).code == 2  # a program asked for a server of its own


@pytest.mark.parametrize("change", [{"folder": "elsewhere"}, {"law_folders": ["law"]}, {"version": "0"}])
def test_a_page_with_other_work_or_law_is_named_and_not_opened(run, folder, opened, change):
    earlier = Running(str(folder.resolve()), [], __version__)._replace(**change)
    with taken() as port, announced(port, earlier):
        result = run("serve", folder, "--port", port, "--browser")
    assert (result.code, opened()) == (2, []) and f"saves its work in {earlier.folder}" in result.err


def test_a_server_is_known_only_while_it_runs(run, folder, monkeypatch):
    with taken() as port:
        seen = []
    monkeypatch.setattr(uvicorn.Server, "run", lambda server, sockets: seen.append(running_on(port)))
    run("serve", folder, "--port", port)
    assert (seen[0].folder, running_on(port)) == (str(folder.resolve()), None)
